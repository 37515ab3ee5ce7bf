"""Straight rays from the subfaults to one site, and what each radiates along its ray."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..geodesy import Position, local_offsets_km
from .subfaults import Subfaults

ISOTROPIC = 0.445  # 0.63 / sqrt(2), the mean S radiation shared by SH and SV
THEORETICAL_BELOW_HZ, ISOTROPIC_ABOVE_HZ = 0.5, 5.0


def theoretical_share(frequency_hz: Floats) -> Floats:
    """Weight of the double couple's pattern against the isotropic one, linear in log frequency."""
    log_hz = np.log(
        np.clip(frequency_hz, THEORETICAL_BELOW_HZ, ISOTROPIC_ABOVE_HZ) / ISOTROPIC_ABOVE_HZ
    )
    return log_hz / np.log(THEORETICAL_BELOW_HZ / ISOTROPIC_ABOVE_HZ)


@dataclass(frozen=True)
class Rays:
    distance_km: Floats
    sine: Floats  # of the angle from the vertical
    north: Floats  # the horizontal direction of travel
    east: Floats
    sh: Floats  # radiation coefficients; SH is positive to the right of the ray
    sv: Floats  # and SV away from the source
    in_plane: Floats  # the ray's parts along the strike and down the dip

    @classmethod
    def to(cls, site: Position, source: Subfaults) -> Rays:
        north_km, east_km = local_offsets_km(site, source.surface_km)
        level_km = np.hypot(north_km, east_km)
        overhead = level_km < 1e-6  # where any azimuth gives the same motion
        level_km = np.maximum(level_km, 1e-6)
        north = np.where(overhead, 1, -north_km / level_km)
        east = np.where(overhead, 0, -east_km / level_km)
        distance_km = np.hypot(level_km, source["depth_km"])
        sine, cosine = level_km / distance_km, source["depth_km"] / distance_km
        x, y, z = source.axes.transpose(1, 0, 2)
        radial = north * x + east * y
        ray = sine * radial - cosine * z
        right, outward = north * y[2:] - east * x[2:], cosine * radial[2:] + sine * z[2:]
        normal, slip = ray[2:]
        sh, sv = (normal * motion[1] + slip * motion[0] for motion in (right, outward))
        return cls(distance_km, sine, north, east, sh, sv, ray[:2])
