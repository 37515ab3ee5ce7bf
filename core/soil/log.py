"""A borehole log as it was written down. Depths are below the ground, and NaN is unknown."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from ..errors import Message, YureError
from ..geodesy import Position, check_position, in_japan

MAX_DEPTH_M = 3000.0
MAX_ITEMS = 3000  # strata, tests or samples of one log
FIRM_N = 50.0
HIGHEST_N = 300.0  # of a test that stopped short, scaled to 30 cm
OVERRUN_M = 0.5  # the last test is driven below the bottom of the hole
FLOODED_M = -1.0  # water that stands higher is rare, and its minus sign may mean a depth

RANGES = {
    "n_value": (Message("N value"), 0.0, HIGHEST_N),
    "vs_m_s": (Message("S-wave velocity (m/s)"), 20.0, 5000.0),
    "wet_kn_m3": (Message("Unit weight (kN/m³)"), 10.0, 30.0),
    "dry_kn_m3": (Message("Unit weight (kN/m³)"), 3.0, 30.0),
    "fc_percent": (Message("Fines content (%)"), 0.0, 100.0),
    "d50_mm": (Message("Mean grain size D50 (mm)"), 1e-4, 300.0),
    "d10_mm": (Message("Grain size D10 (mm)"), 1e-4, 300.0),
    "plasticity": (Message("Plasticity index"), 0.0, 1000.0),
    "generic_pi": (Message("Plasticity index"), 0.0, 1000.0),
}


class Stratum(NamedTuple):
    bottom_m: float
    name: str


class Test(NamedTuple):
    """A standard penetration test, at the middle of its travel."""

    depth_m: float
    n_value: float


class Span(NamedTuple):
    """A value, such as a measured velocity, between two depths."""

    top_m: float
    bottom_m: float
    value: float


class Sample(NamedTuple):
    depth_m: float
    weight_kn_m3: float = math.nan
    fc_percent: float = math.nan
    d50_mm: float = math.nan
    plasticity: float = math.nan
    gravel_percent: float = math.nan
    d10_mm: float = math.nan


@dataclass(frozen=True)
class Log:
    name: str
    file: str
    position: Position
    strata: tuple[Stratum, ...]
    tests: tuple[Test, ...] = ()
    velocities: tuple[Span, ...] = ()  # S waves, m/s
    samples: tuple[Sample, ...] = ()
    water_m: float = math.nan
    old_below_m: float = math.inf  # the top of what the log dates as older than alluvium
    elevation_m: float = math.nan

    def checked(self) -> Log:
        check_position(self.position)
        if not in_japan(*self.position):
            raise YureError("The position is not in Japan. Check the latitude and longitude.")
        if not self.strata:
            raise YureError("The log has no soil layers.")
        if max(map(len, (self.strata, self.tests, self.velocities, self.samples))) > MAX_ITEMS:
            raise YureError("A log may have up to {limit:,} layers or tests.", limit=MAX_ITEMS)
        top_m = 0.0
        for stratum in self.strata:
            if not top_m < stratum.bottom_m <= MAX_DEPTH_M:
                raise YureError(
                    "A layer ends at {bottom:g} m after one that ends at {top:g} m. List the "
                    "layers from the top, with depths in metres below the ground.",
                    bottom=stratum.bottom_m,
                    top=top_m,
                )
            top_m = stratum.bottom_m
        return self


def n_value(blows: float, penetration_cm: float) -> float:
    """N = 30 blows / penetration, at most 300 (Yure's cap); NaN if the test tells nothing."""
    if not 0 <= blows <= HIGHEST_N or penetration_cm < 0:
        return math.nan
    if math.isnan(penetration_cm):
        return blows
    if penetration_cm == 0:
        return HIGHEST_N if blows >= FIRM_N else math.nan
    return min(blows * 30 / penetration_cm, HIGHEST_N)
