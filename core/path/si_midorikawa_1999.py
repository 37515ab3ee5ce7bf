"""Si and Midorikawa (1999), shortest-distance form: median peak motion of the larger horizontal.

X is the shortest distance to the fault and D its depth, in km; d is the term of the event's type,
and log is base 10. The data span Mw 5.8 to 8.3, D 6 to 120 km and (unconfirmed) X up to 300 km.
Callers warn outside that, and cap Mw. Checked against OpenQuake, not the paper.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..source.fault import EventType

MW_RANGE = (5.8, 8.3)
DEPTH_RANGE_KM = (6.0, 120.0)
MAX_DISTANCE_KM = 300.0
PGA_SIGMA_LOG10 = 0.27

_PGV_TYPE_TERM = {EventType.CRUSTAL: 0.0, EventType.INTERPLATE: -0.02, EventType.INTRASLAB: 0.12}
_PGA_TYPE_TERM = {EventType.CRUSTAL: 0.0, EventType.INTERPLATE: 0.01, EventType.INTRASLAB: 0.22}
_LN_10 = float(np.log(10))


def pgv600_cm_s(mw: float, depth_km: float, distance_km: Floats, event_type: EventType) -> Floats:
    """On Vs = 600 m/s.

    log PGV = 0.58 Mw + 0.0038 D + d - 1.29 - log(X + 0.0028 × 10^(0.5 Mw)) - 0.002 X
    """
    source = 0.58 * mw + 0.0038 * depth_km + _PGV_TYPE_TERM[event_type] - 1.29
    spreading_km = distance_km + 0.0028 * 10 ** (0.5 * mw)
    return np.exp(_LN_10 * (source - 0.002 * distance_km)) / spreading_km


def pga_gal(mw: float, depth_km: float, distance_km: Floats, event_type: EventType) -> Floats:
    """At the surface of average soil.

    log PGA = 0.50 Mw + 0.0043 D + d + 0.61 - log(X + 0.0055 × 10^(0.5 Mw)) - 0.003 X
    """
    source = 0.50 * mw + 0.0043 * depth_km + _PGA_TYPE_TERM[event_type] + 0.61
    spreading_km = distance_km + 0.0055 * 10 ** (0.5 * mw)
    return np.exp(_LN_10 * (source - 0.003 * distance_km)) / spreading_km


def pgv_sigma_log10(median_cm_s: Floats, distance_km: Floats, event_type: EventType) -> Floats:
    """Standard deviation of log10 PGV as the national hazard maps model it (NIED, 2009).

    Crustal: 0.23 within 20 km, falling with log distance to 0.20 at 30 km. Otherwise: 0.20 up to
    a median bedrock PGV of 25 cm/s, falling linearly to 0.15 at 50 cm/s.
    """
    if event_type is EventType.CRUSTAL:
        return 0.23 - 0.03 * np.log(np.clip(distance_km, 20, 30) / 20) / np.log(30 / 20)
    return np.interp(median_cm_s, [25, 50], [0.20, 0.15])
