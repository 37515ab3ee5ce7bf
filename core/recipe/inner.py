"""Inner source parameters (微視的震源パラメータ): each segment's asperities and background."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import YureError
from ..source.fault import Fault
from ..source.recipe_fields import Settings
from .outer import Outer, exhausted, radius_km

ASPERITY_SLIP_RATIO = 2.0


@dataclass(frozen=True)
class Region:
    area_km2: float
    moment_nm: float
    slip_m: float
    stress_mpa: float


@dataclass(frozen=True)
class Inner:
    """One segment."""

    net_km2: float
    moment_nm: float
    slip_m: float
    combined: Region  # all of its asperities
    asperities: tuple[Region, ...]
    background: Region

    def gamma(self, asperity: Region) -> float:
        """An asperity's radius over that of all together."""
        return math.sqrt(asperity.area_km2 / self.combined.area_km2)


def inner_parameters(
    fault: Fault, outer: Outer, own: Sequence[Settings], ratios: Sequence[Sequence[float]]
) -> list[Inner]:
    """Segments share the moment by area to the power 1.5, and the asperities' area by area."""
    weights = [segment.area_km2**1.5 for segment in fault.segments]
    result = []
    for segment, net_km2, weight, shares in zip(
        fault.segments, _net_areas_km2(fault, outer, own), weights, ratios
    ):
        moment_nm = outer.moment_nm * weight / sum(weights)
        slip_m = outer.medium.slip_m(moment_nm, net_km2)
        area_km2 = outer.asperity_km2 * segment.area_km2 / fault.area_km2
        combined = _slipping(outer, area_km2, ASPERITY_SLIP_RATIO * slip_m)
        if combined.moment_nm >= moment_nm:
            raise exhausted(area_km2 / net_km2).at(segment.name)
        gammas = [math.sqrt(share / sum(shares)) for share in shares]
        cubes = sum(gamma**3 for gamma in gammas)
        asperities = tuple(
            _slipping(outer, area_km2 * gamma**2, combined.slip_m * gamma / cubes)
            for gamma in gammas
        )
        rest_km2, rest_nm = net_km2 - area_km2, moment_nm - combined.moment_nm
        rest_m = outer.medium.slip_m(rest_nm, rest_km2)
        # Effective stress goes with slip over width.
        asperity_width_km = math.sqrt(math.pi) * radius_km(area_km2) * cubes
        strain_ratio = (rest_m / segment.width_km) / (combined.slip_m / asperity_width_km)
        background = Region(rest_km2, rest_nm, rest_m, strain_ratio * combined.stress_mpa)
        result.append(Inner(net_km2, moment_nm, slip_m, combined, asperities, background))
    return result


def _slipping(outer: Outer, area_km2: float, slip_m: float) -> Region:
    moment_nm = outer.medium.mu_pa * area_km2 * 1e6 * slip_m
    return Region(area_km2, moment_nm, slip_m, outer.asperity_stress_mpa)


def _net_areas_km2(fault: Fault, outer: Outer, own: Sequence[Settings]) -> list[float]:
    """As given for the segments; the rest of the net area is shared in proportion."""
    given = [float(settings.get("seg_km2", 0)) for settings in own]
    open_km2 = sum(s.area_km2 for s, area_km2 in zip(fault.segments, given) if not area_km2)
    left_km2 = outer.net_km2 - sum(given)
    areas_km2 = [a or left_km2 * s.area_km2 / open_km2 for s, a in zip(fault.segments, given)]
    fits = all(0 < a <= 1.001 * s.area_km2 for s, a in zip(fault.segments, areas_km2))
    if not fits or not math.isclose(sum(areas_km2), outer.net_km2, rel_tol=0.005):
        raise YureError(
            "The segments' net areas do not fit their planes and the fault's net area of "
            "{net:,.0f} km². Correct them or leave them empty.",
            net=outer.net_km2,
        )
    return areas_km2
