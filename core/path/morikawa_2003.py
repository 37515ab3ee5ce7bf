"""Anomalous intensity of deep Pacific-plate earthquakes (Morikawa et al. 2003, 2006).

Waves travel well in the cold slab and badly in the mantle above it, so north-east Japan shakes
more on the trench side. Si and Midorikawa's motion is multiplied by the ratio V1 V2. Xtr is the
distance to the trench axis, D the depth and R the distance, in km; log is base 10. V1 is 1 down
to 30 km. R is the shortest distance to the fault, as in OpenQuake: from a great fault's middle it
would raise sites right beside it. Checked against OpenQuake, not the papers; no range is enforced.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..geodesy import Position
from .distance import Plane, nearest_km

MIN_DEPTH_KM = 30.0

# The axis of the Izu-Bonin, Japan and Kuril trenches in the national hazard maps (NIED, 2009).
TRENCH = (
    Position(143.50, 24.00),
    Position(143.00, 29.00),
    Position(141.90, 33.80),
    Position(142.40, 35.80),
    Position(143.25, 36.55),
    Position(143.80, 37.70),
    Position(144.20, 39.20),
    Position(144.30, 40.10),
    Position(144.65, 41.00),
    Position(146.80, 42.00),
    Position(153.00, 45.50),
)
_TRENCH_LINES = [Plane(start, end, 0, 90, 0) for start, end in zip(TRENCH, TRENCH[1:])]


def trench_distance_km(sites_km: Floats) -> Floats:
    """Xtr: from Earth-centred sites to the nearest point of `TRENCH`."""
    return nearest_km(_TRENCH_LINES, sites_km)


def pgv_factor(depth_km: float, trench_km: Floats, distance_km: Floats) -> Floats:
    """log V1 = (-4.021e-5 Xtr + 9.905e-3)(D - 30) and V2 = max(1, 10^-0.012 (R/300)^2.064)."""
    log_v1 = (-4.021e-5 * trench_km + 9.905e-3) * max(depth_km - MIN_DEPTH_KM, 0)
    return 10**log_v1 * np.maximum(1, 10**-0.012 * (distance_km / 300) ** 2.064)


def pga_factor(depth_km: float, trench_km: Floats, distance_km: Floats) -> Floats:
    """log V1 = (-8.1e-5 Xtr + 2.0e-2)(D - 30) and V2 = max(1, 10^0.13 (R/300)^3.2)."""
    log_v1 = (-8.1e-5 * trench_km + 2.0e-2) * max(depth_km - MIN_DEPTH_KM, 0)
    return 10**log_v1 * np.maximum(1, 10**0.13 * (distance_km / 300) ** 3.2)
