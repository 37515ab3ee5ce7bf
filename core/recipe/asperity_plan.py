"""From a segment's settings, or drawn shapes, to the number, sizes and places of asperities."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Ints
from ..errors import Message, YureError, errors_at
from ..geodesy import Position
from ..grid.coverage import Polygon
from ..monitor import Monitor
from ..source.recipe_fields import Settings
from . import notation, placement, spreading
from .curved_grid import CurvedGrid
from .given import Given
from .inner import Inner
from .placement import Wish
from .rupture import down_dip_km
from .subfault_grid import Grid

# A block may differ from the Recipe's area by this factor before it counts as another size.
_SAME_SIZE = 1.35
MOST_IN_A_ROW = 9


@dataclass(frozen=True)
class AsperityPlan:
    """One segment's asperities; without `wishes` they are placed automatically."""

    grid: Grid
    settings: Settings
    wishes: Sequence[Wish]
    ratios: Sequence[float]
    given: Sequence[Given] = ()  # for each, or for none
    is_great: bool = False  # their number follows `spreading.great_count`

    @property
    def can_swap(self) -> bool:
        is_free = not self.wishes and not isinstance(self.grid, CurvedGrid)
        return is_free and list(self.ratios) != list(self.ratios)[::-1]

    def layouts(self, inner: Inner, monitor: Monitor) -> tuple[Ints, Ints]:
        """With the asperities in their listed order, and reversed where that is possible."""
        areas_km2 = [asperity.area_km2 for asperity in inner.asperities]
        with errors_at(self.grid.label):
            if self.wishes:
                layout = placement.wished_layout(self.grid, self.wishes, areas_km2)
            else:
                layout = self._automatic(areas_km2, monitor)
            if layout[self.grid.on].all():
                raise spreading.no_room()
        snapped_km2 = np.bincount(layout.ravel(), self.grid.areas_km2.ravel())[1:].tolist()
        # Automatic blocks are as near to the Recipe's as the grid allows, so only their sum tells.
        sizes_km2 = (
            zip(snapped_km2, areas_km2) if self.wishes else [(sum(snapped_km2), sum(areas_km2))]
        )
        is_given = any(given.area_km2 for given in self.given)
        for actual_km2, wanted_km2 in sizes_km2:
            if not _same_size(actual_km2, wanted_km2):
                monitor.warn(
                    "{place}: an asperity area is {actual:,.0f} km², but {origin} gives "
                    "{wanted:,.0f} km². Its moment and stress are kept, so slip and short-period "
                    "radiation differ from what was meant.",
                    place=self.grid.label,
                    origin=Message("its own value") if is_given else Message("the Recipe"),
                    actual=actual_km2,
                    wanted=wanted_km2,
                )
        return layout, layout[:, ::-1] if self.can_swap else layout

    def _automatic(self, areas_km2: Sequence[float], monitor: Monitor) -> Ints:
        grid, is_curved = self.grid, isinstance(self.grid, CurvedGrid)
        if not self.is_great and len(areas_km2) <= MOST_IN_A_ROW:
            if not is_curved:
                return self._in_a_row(areas_km2)
            with suppress(YureError):
                if grid.on[(layout := self._in_a_row(areas_km2)) > 0].all():
                    monitor.warn(
                        "Yure placed the asperities in a row along the strike. This is no "
                        "published model: draw or tabulate them to follow one."
                    )
                    return layout
        layout = spreading.spread_layout(grid, areas_km2)
        depths_km = grid.places[2][spreading.zone(grid, sum(areas_km2))]
        monitor.warn(
            "Yure spread {count} asperities (strong-motion generation areas) evenly over the "
            "fault between {top:.0f} and {bottom:.0f} km deep. This is no published model: draw "
            "or tabulate them to follow one.",
            count=len(areas_km2),
            top=depths_km.min(),
            bottom=depths_km.max(),
        )
        return layout

    def _in_a_row(self, areas_km2: Sequence[float]) -> Ints:
        text = str(self.settings.get("asp_km2", ""))
        published = notation.parse_shares(text) if text else ()
        # A report's own blocks are used as long as the model still has asperities of that size.
        exact = len(published) == len(areas_km2) and all(map(_same_size, published, areas_km2))
        # Rupture starts at an asperity's lower edge, so a published depth also places that edge.
        depths = notation.parse_case_depths(str(self.settings.get("asp_depths", "")))
        bottom_km = down_dip_km(self.grid.segment, depths[0][1]) if depths else None
        return placement.automatic_layout(
            self.grid, published if exact else areas_km2, exact, bottom_km
        )


def asperity_plans(
    grids: Sequence[Grid],
    own: Sequence[Settings],
    drawn: Sequence[Position | Sequence[Polygon]],
    values: Sequence[Given],
    combined_km2: Sequence[float],
    monitor: Monitor,
) -> list[AsperityPlan]:
    """Any `values` go with `drawn`. `combined_km2` is each segment's area by the Recipe."""
    wishes: list[list[Wish]] = [[] for _ in grids]
    given: list[list[Given]] = [[] for _ in grids]
    sized = any(value.has_size for value in values)
    for count, (shape, value) in enumerate(zip(drawn, values or [Given()] * len(drawn)), 1):
        with errors_at(Message("Asperity {number}", number=count)):
            found = placement.drawn_wishes(grids, shape)
        outlined_km2 = [
            0 if isinstance(wish, notation.Place) else grids[number].area_of_km2(wish)
            for number, wish in found
        ]
        for (number, wish), area_km2 in zip(found, outlined_km2):
            part = value.part(area_km2 / sum(outlined_km2)) if area_km2 else value
            if sized and area_km2 and not part.area_km2:
                part = replace(part, area_km2=area_km2)
            wishes[number].append(wish)
            given[number].append(part)
    plans = []
    for grid, settings, its, stated, area_km2 in zip(grids, own, wishes, given, combined_km2):
        if drawn and not its:
            monitor.warn(
                "No asperity is drawn on segment {name}, so its own are placed automatically.",
                name=grid.segment.name,
            )
        with errors_at(grid.label):
            its += notation.parse_places(str(settings.get("asp_pos", "")))
            if (
                not its
                and not settings.get("asp_ratios")
                and (n := spreading.great_count(area_km2))
            ):
                monitor.warn(
                    "Three asperities would have {mean:,.0f} km² each. By Yure's own rule there "
                    "are {count} equal ones of at most {largest:,.0f} km² instead. To change "
                    "this, give their number or their area ratios.",
                    mean=area_km2 / 3,
                    count=n,
                    largest=spreading.LARGEST_KM2,
                )
                plans.append(AsperityPlan(grid, settings, its, (1.0,) * n, is_great=True))
            else:
                ratios = _ratios(grid, settings, its, monitor)
                plans.append(AsperityPlan(grid, settings, its, ratios, stated))
                if drawn and not any(value.area_km2 for value in stated):
                    _warn_of_vast(its, area_km2, monitor)
    return plans


def _warn_of_vast(wishes: Sequence[Wish], combined_km2: float, monitor: Monitor) -> None:
    """A few points on a great fault share all of the Recipe's area."""
    points = [wish for wish in wishes if isinstance(wish, notation.Place) and wish.is_point]
    if points and (spreading.great_count(combined_km2) or 0) > 1.5 * len(wishes):
        monitor.warn(
            "The asperities that you placed share the Recipe's area, {mean:,.0f} km² each on "
            "average. Place more of them, or give each its area.",
            mean=combined_km2 / len(wishes),
        )


def _ratios(
    grid: Grid, settings: Settings, wishes: Sequence[Wish], monitor: Monitor
) -> Sequence[float]:
    if text := str(settings.get("asp_ratios", "")):
        ratios = notation.parse_ratios(text)
        if wishes and len(wishes) != len(ratios):
            raise YureError(
                "{count} asperities are placed, but the ratios are “{ratios}”. Make them agree.",
                count=len(wishes),
                ratios=text,
            )
        if "|" in text:
            monitor.info(
                "The fault has the alternative asperity ratios {ratios}; the first is used.",
                ratios=text,
            )
        return ratios
    if wishes and not any(isinstance(wish, notation.Place) and wish.is_point for wish in wishes):
        return [float(placement.wished_cells(grid, wish).sum()) for wish in wishes]
    return notation.customary_ratios(
        len(wishes) or notation.customary_count(grid.segment.length_km)
    )


def _same_size(first_km2: float, second_km2: float) -> bool:
    return 1 / _SAME_SIZE < first_km2 / second_km2 < _SAME_SIZE
