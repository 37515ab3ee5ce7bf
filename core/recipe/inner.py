"""Inner source parameters (微視的震源パラメータ): each segment's asperities and background."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import YureError, errors_at
from ..source.recipe_fields import Settings
from .given import Given
from .outer import Outer, exhausted, radius_km
from .subfault_grid import Grid

ASPERITY_SLIP_RATIO = 2.0
_LEAST_REST = 1e-6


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
    given: tuple[Given, ...]  # for each asperity

    def gamma(self, asperity: Region) -> float:
        """An asperity's radius over that of all together."""
        return math.sqrt(asperity.area_km2 / self.combined.area_km2)


def combined_areas_km2(grids: Sequence[Grid], outer: Outer) -> list[float]:
    """Segments share the asperities' area by area."""
    whole_km2 = sum(grid.area_km2 for grid in grids)
    return [outer.asperity_km2 * grid.area_km2 / whole_km2 for grid in grids]


def inner_parameters(
    grids: Sequence[Grid],
    outer: Outer,
    own: Sequence[Settings],
    ratios: Sequence[Sequence[float]],
    given: Sequence[Sequence[Given]],
) -> list[Inner]:
    nets_km2, combined_km2 = _net_areas_km2(grids, outer, own), combined_areas_km2(grids, outer)
    result = []
    for grid, net_km2, area_km2, moment_nm, shares, values in zip(
        grids, nets_km2, combined_km2, _moments_nm(grids, outer, own), ratios, given
    ):
        stated = tuple(values) or (Given(),) * len(shares)
        areas_km2 = [g.area_km2 or area_km2 * s / sum(shares) for g, s in zip(stated, shares)]
        with errors_at(grid.label):
            result.append(_segment(outer, grid.breadth_km, net_km2, moment_nm, areas_km2, stated))
    return result


def _moments_nm(grids: Sequence[Grid], outer: Outer, own: Sequence[Settings]) -> list[float]:
    """As given for the segments; the rest is shared by area to the power 1.5."""
    given = [float(settings.get("seg_m0_nm", 0)) for settings in own]
    if all(given):
        return [outer.moment_nm * moment_nm / sum(given) for moment_nm in given]
    if (left_nm := outer.moment_nm - sum(given)) <= _LEAST_REST * outer.moment_nm:
        raise YureError(
            "The segments' own moments add up to {given:.3g} N m, which leaves the other segments "
            "nothing of the fault's {whole:.3g} N m. Give each its moment, or raise the whole.",
            given=sum(given),
            whole=outer.moment_nm,
        )
    weights = [0 if moment_nm else grid.area_km2**1.5 for grid, moment_nm in zip(grids, given)]
    return [m or left_nm * weight / sum(weights) for m, weight in zip(given, weights)]


def _segment(
    outer: Outer,
    width_km: float,
    net_km2: float,
    moment_nm: float,
    areas_km2: Sequence[float],
    given: tuple[Given, ...],
) -> Inner:
    def region(area_km2: float, own_nm: float, stress_mpa: float) -> Region:
        return Region(area_km2, own_nm, outer.medium.slip_m(own_nm, area_km2), stress_mpa)

    area_km2 = sum(areas_km2)
    cubes = [(own_km2 / area_km2) ** 1.5 for own_km2 in areas_km2]
    usual_nm = ASPERITY_SLIP_RATIO * moment_nm * area_km2 / net_km2
    asperities = tuple(
        region(
            own_km2,
            stated.moment_nm or usual_nm * cube / sum(cubes),
            stated.stress_mpa or outer.asperity_stress_mpa,
        )
        for own_km2, cube, stated in zip(areas_km2, cubes, given)
    )
    stress_mpa = sum(a.stress_mpa * a.area_km2 for a in asperities) / area_km2
    combined = region(area_km2, sum(a.moment_nm for a in asperities), stress_mpa)
    rest_km2, rest_nm = net_km2 - area_km2, moment_nm - combined.moment_nm
    if rest_km2 <= 0 or rest_nm <= _LEAST_REST * moment_nm:
        if not any(stated.has_size for stated in given):
            raise exhausted(area_km2 / net_km2)
        raise YureError(
            "The asperities add up to {moment:.3g} N m on {area:,.0f} km², which leaves the "
            "background nothing of the whole {whole:.3g} N m on {net:,.0f} km². Check their "
            "values and units, or give the whole fault its moment.",
            moment=combined.moment_nm,
            area=area_km2,
            whole=moment_nm,
            net=net_km2,
        )
    # Effective stress goes with slip over width.
    asperity_width_km = math.sqrt(math.pi) * radius_km(area_km2) * sum(cubes)
    rest_m = outer.medium.slip_m(rest_nm, rest_km2)
    strain_ratio = (rest_m / width_km) / (combined.slip_m / asperity_width_km)
    background = region(rest_km2, rest_nm, strain_ratio * stress_mpa)
    slip_m = outer.medium.slip_m(moment_nm, net_km2)
    return Inner(net_km2, moment_nm, slip_m, combined, asperities, background, given)


def _net_areas_km2(grids: Sequence[Grid], outer: Outer, own: Sequence[Settings]) -> list[float]:
    """As given for the segments; the rest of the net area is shared in proportion."""
    given = [float(settings.get("seg_km2", 0)) for settings in own]
    open_km2 = sum(s.area_km2 for s, area_km2 in zip(grids, given) if not area_km2)
    left_km2 = outer.net_km2 - sum(given)
    areas_km2 = [a or left_km2 * s.area_km2 / open_km2 for s, a in zip(grids, given)]
    fits = all(0 < a <= 1.001 * s.area_km2 for s, a in zip(grids, areas_km2))
    if not fits or not math.isclose(sum(areas_km2), outer.net_km2, rel_tol=0.005):
        raise YureError(
            "The segments' net areas do not fit their planes and the fault's net area of "
            "{net:,.0f} km². Correct them or leave them empty.",
            net=outer.net_km2,
        )
    return areas_km2
