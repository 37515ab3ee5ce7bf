"""The people of small areas shared out to 250 m cells. Every area keeps its total."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..errors import BadValue, YureError, errors_at
from ..geodesy import in_japan
from ..grid import mesh
from ..grid.cells import Cells
from ..grid.overlay import cell_areas, points_inside
from ..monitor import DEFAULT_MONITOR, Monitor
from .small_areas import SmallArea

SIZE_M = 250


@dataclass(frozen=True)
class Buildings:
    lon_deg: Floats
    lat_deg: Floats
    weight: Floats


def clean_weights(weights: Floats) -> Floats:
    """The weights, none of which may be negative."""
    if len(wrong := np.flatnonzero((weights < 0) | np.isinf(weights))):
        raise BadValue(
            "{value:g} is not a weight. Use 0 for a building where nobody lives.",
            position=int(wrong[0]),
            value=weights[wrong[0]],
        )
    return weights


def allocate(
    areas: Sequence[SmallArea],
    buildings: Buildings | None = None,
    land: Cells | None = None,
    monitor: Monitor = DEFAULT_MONITOR,
) -> Cells:
    """Cells with `population`: by the weights of an area's buildings, and without any by area.

    By area, only cells in `land` receive people, unless the area has none there.
    """
    areas = [area for area in areas if area.people > 0]
    if not areas:
        raise YureError("Nobody lives in these areas. Check the field of population.")
    homes = None if buildings is None else _Homes(buildings)
    indexes, counts, by_area, size, moved = [], [], [], 0, 0.0
    for area in monitor.each(areas):
        with errors_at(area.label):
            _check_place(area)
            if (shares := None if homes is None else homes.shares(area)) is None:
                shares, wet_share = _on_land(*_area_shares(area), land)
                moved += area.people * wet_share
                by_area.append(area.people)
        index, weight = shares
        mesh.check_count(size := size + len(index))
        indexes.append(index)
        counts.append(area.people * (weight / weight.sum()))
    if homes is not None:
        homes.report(by_area, monitor)
    if moved:
        monitor.info(
            "{people:,.0f} people go from cells without AVS30 to the land of their own area. If "
            "they are many, check that the ground covers all the areas.",
            people=moved,
        )
    cells = Cells.summed(SIZE_M, np.concatenate(indexes), {"population": np.concatenate(counts)})
    monitor.info(
        "{people:,.0f} people of {areas:,} areas are shared among {cells:,} cells.",
        people=cells.values["population"].sum(),
        areas=len(areas),
        cells=len(cells),
    )
    return cells


def _check_place(area: SmallArea) -> None:
    if not area.polygons:
        raise YureError(
            "The area has {people:,.0f} people but no shape. Draw it or delete it.",
            people=area.people,
        )
    if not all(in_japan(*polygon[0].T).all() for polygon in area.polygons):
        raise YureError("The area lies outside Japan. Check its coordinate reference system.")


def _area_shares(area: SmallArea) -> tuple[Ints, Floats]:
    parts = [cell_areas(polygon, SIZE_M) for polygon in area.polygons]
    index, covered = (np.concatenate(values) for values in zip(*parts))
    if not len(index):  # a sliver without an area still has a place
        lon_deg, lat_deg = area.polygons[0][0][:1].T
        return mesh.index_at(lon_deg, lat_deg, SIZE_M), np.ones(1)
    return index, covered


def _on_land(index: Ints, covered: Floats, land: Cells | None) -> tuple[tuple[Ints, Floats], float]:
    """The cells on land, if there are any, and the share of the area that is left out."""
    if land is None or not (dry := land.locate(index, SIZE_M) >= 0).any():
        return (index, covered), 0.0
    return (index[dry], covered[dry]), float(covered[~dry].sum() / covered.sum())


class _Homes:
    """Buildings from south to north, and an account of how they were used."""

    def __init__(self, buildings: Buildings) -> None:
        order = np.argsort(buildings.lat_deg)
        self._lon_deg, self._lat_deg = buildings.lon_deg[order], buildings.lat_deg[order]
        self._weight = np.nan_to_num(clean_weights(buildings.weight))[order]
        self._used = np.zeros(len(order), dtype=bool)
        self._unweighted: list[float] = []
        self._fullest: tuple[float, object] = (0.0, "")

    def shares(self, area: SmallArea) -> tuple[Ints, Floats] | None:
        found = [points_inside(polygon, self._lon_deg, self._lat_deg) for polygon in area.polygons]
        if not len(inside := np.unique(np.concatenate(found))):
            return None
        self._used[inside] = True
        if not (weight := self._weight[inside]).any():
            weight = np.ones(len(inside))
            self._unweighted.append(area.people)
        if (most := area.people * weight.max() / weight.sum()) > self._fullest[0]:
            self._fullest = most, area.label
        index = mesh.index_at(self._lon_deg[inside], self._lat_deg[inside], SIZE_M)
        cells = Cells.summed(SIZE_M, index[weight > 0], {"weight": weight[weight > 0]})
        return cells.index, cells.values["weight"]

    def report(self, by_area: Sequence[float], monitor: Monitor) -> None:
        if self._fullest[0]:  # shows an area that the buildings only graze
            monitor.info(
                "The fullest building gets {people:,.0f} people ({place}).",
                people=self._fullest[0],
                place=self._fullest[1],
            )
        if unused := np.count_nonzero(~self._used):
            monitor.info(
                "{count:,} of {total:,} buildings are in no inhabited area and get nobody.",
                count=unused,
                total=len(self._used),
            )
        if self._unweighted:
            monitor.warn(
                "In {count:,} areas no building has a weight, so their {people:,.0f} people are "
                "shared equally among the buildings.",
                count=len(self._unweighted),
                people=sum(self._unweighted),
            )
        if by_area:
            monitor.warn(
                "{count:,} areas have no building, so their {people:,.0f} people are shared by "
                "area. If they are many, check that the buildings cover all the areas.",
                count=len(by_area),
                people=sum(by_area),
            )
