"""Rupture cases: an order of the asperities, and a starting point.

Generated cases are named by a letter and a number. A has the asperities in their listed order
along the strike and B reverses it; 1 starts in the largest asperity, 2 in the next, and so on.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Ints
from ..errors import YureError, listing
from ..monitor import Monitor
from ..source.recipe_fields import Settings
from ..tables.values import plain
from .curved_grid import CurvedGrid
from .inner import Inner
from .notation import parse_case_depths, parse_point
from .options import SourceOptions
from .rupture import Spot, down_dip_km, picked_start, start_in, start_on_surface
from .subfault_grid import Grid


@dataclass(frozen=True)
class Case:
    name: str
    layouts: Sequence[Ints]  # one for each segment
    start: Spot


def choose_cases(
    grids: Sequence[Grid],
    inner: Sequence[Inner],
    own: Sequence[Settings],
    orders: Sequence[Sequence[Ints]],
    options: SourceOptions,
    monitor: Monitor,
) -> list[Case]:
    """The named cases, or all, or the first. Published cases come before generated ones."""
    published = _published(grids, inner, own, orders[0], options)
    generated = [
        Case(f"{letter}{rank}", layouts, start)
        for letter, layouts in zip("AB", orders)
        for rank, start in enumerate(_starts(grids, inner, own, layouts, options), 1)
    ]
    if (
        published
        and not all("asp_pos" in settings for settings in own)
        and not options.drawn_asperities
    ):
        monitor.warn(
            "The fault gives its cases' starting segment and depth, but not where its asperities "
            "lie. Yure placed them, so the cases are not exactly the publisher's."
        )
    known = {plain(case.name): case for case in [*generated, *published]}
    names = listing([case.name for case in [*published, *generated]], 30)
    if not options.case_names:
        usual = published or generated
        if len(known) > 1 and not options.all_cases:
            monitor.info("This is case {name} of: {names}", name=usual[0].name, names=names)
        return usual if options.all_cases else usual[:1]
    for name in options.case_names:
        if plain(name) not in known:
            raise YureError(
                "There is no case “{name}”. Choose from: {names}", name=name, names=names
            )
    return [known[name] for name in dict.fromkeys(map(plain, options.case_names))]


def _by_size(inner: Sequence[Inner]) -> list[tuple[int, int]]:
    """Each asperity as its segment's position and its number in the layout, largest first."""
    sizes = [
        (-round(asperity.area_km2, 6), segment, number)
        for segment, parameters in enumerate(inner)
        for number, asperity in enumerate(parameters.asperities, 1)
    ]
    return [(segment, number) for _, segment, number in sorted(sizes)]


def _published(
    grids: Sequence[Grid],
    inner: Sequence[Inner],
    own: Sequence[Settings],
    layouts: Sequence[Ints],
    options: SourceOptions,
) -> list[Case]:
    """Reports give a case's segment and depth; its cases take that segment's asperities in turn."""
    cases: list[Case] = []
    for segment, (grid, settings) in enumerate(zip(grids, own)):
        numbers = [number for owner, number in _by_size(inner) if owner == segment]
        for turn, (name, depth_km) in enumerate(
            parse_case_depths(str(settings.get("hypo_km", "")))
        ):
            cells = layouts[segment] == numbers[turn % len(numbers)]
            start = start_in(segment, grid, cells, options.start_rule, depth_km)
            cases.append(Case(name or f"case{len(cases) + 1}", layouts, start))
    if len({case.name for case in cases}) < len(cases):
        raise YureError("Two rupture cases in hypo_km have the same name. Rename one.")
    return sorted(cases, key=lambda case: (len(case.name), case.name))


def _starts(
    grids: Sequence[Grid],
    inner: Sequence[Inner],
    own: Sequence[Settings],
    layouts: Sequence[Ints],
    options: SourceOptions,
) -> list[Spot]:
    depth_km = options.start_depth_km
    if options.start_point is not None:
        if isinstance(grids[0], CurvedGrid):
            return [start_on_surface(grids[0], options.start_point, depth_km)]
        bottoms_km = [
            (np.flatnonzero(layout.any(axis=1))[-1] + 1) * grid.width_km
            for grid, layout in zip(grids, layouts)
        ]
        segments = [grid.segment for grid in grids]
        return [picked_start(segments, options.start_point, depth_km, bottoms_km)]
    given = [
        Spot.at(number, grid.segment, parse_point(text))
        for number, (grid, settings) in enumerate(zip(grids, own))
        for text in str(settings.get("start_pos", "")).split(";")
        if text.strip()
    ]
    if given:
        downs_km = [None if depth_km is None else down_dip_km(s.segment, depth_km) for s in given]
        return [s if km is None else replace(s, down_km=km) for s, km in zip(given, downs_km)]
    ranked = _by_size(inner)
    if depth_km is not None:  # a segment that does not reach the depth cannot hold the start
        ranked = [pair for pair in ranked if _reaches(grids[pair[0]], depth_km)] or ranked
    return [
        start_in(segment, grids[segment], layouts[segment] == number, options.start_rule, depth_km)
        for segment, number in ranked
    ]


def _reaches(grid: Grid, depth_km: float) -> bool:
    return bool(grid.segment.top_km <= depth_km <= grid.segment.depth_km(grid.segment.width_km))
