"""Many asperities on a great fault, and asperities on any outline. These rules are Yure's own."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import YureError
from .subfault_grid import Grid

LARGEST_KM2 = 2000.0
DEPTHS_KM = (10.0, 50.0)
_MOST_CUSTOMARY = 3
_ROOM = 2.5  # times the asperities' area, which those depths must offer
_ROUNDS = 30


def great_count(area_km2: float) -> int | None:
    """The fewest equal asperities of at most `LARGEST_KM2`, if custom's three are not enough."""
    count = math.ceil(area_km2 / LARGEST_KM2)
    return count if count > _MOST_CUSTOMARY else None


def no_room() -> YureError:
    return YureError(
        "The asperities and a background do not fit on the subfaults. "
        "Choose smaller subfaults, or fewer or smaller asperities."
    )


def zone(grid: Grid, area_km2: float) -> Bools:
    """The subfaults at `DEPTHS_KM`, or all where those are too few."""
    depth_km = grid.places[2]
    cells = grid.on & (depth_km >= DEPTHS_KM[0]) & (depth_km <= DEPTHS_KM[1])
    return cells if grid.area_of_km2(cells) >= _ROOM * area_km2 else grid.on


def spread_layout(grid: Grid, areas_km2: Sequence[float]) -> Ints:
    """One in the middle of each of as many compact parts of the zone, numbered from the centre."""
    cells, count = zone(grid, sum(areas_km2)), len(areas_km2)
    points = np.column_stack([km.T[cells.T] for km in grid.centres_km()])  # along the strike
    if len(points) < 2 * count:
        raise no_room()
    # Lloyd's iteration, from a zigzag that lets a wide fault take two rows.
    centres = np.array([part.mean(axis=0) for part in np.array_split(points, count)])
    centres[::2, 1] += grid.width_km
    for _ in range(_ROUNDS):
        owner = np.linalg.norm(points[:, None] - centres, axis=2).argmin(axis=1)
        for number in np.unique(owner):
            centres[number] = points[owner == number].mean(axis=0)
    order = np.argsort(np.linalg.norm(centres - points.mean(axis=0), axis=1), kind="stable")
    layout = np.zeros(cells.shape, dtype=np.int64)
    for number, (centre, area_km2) in enumerate(zip(centres[order], areas_km2), 1):
        layout[grown(grid, cells & (layout == 0), centre, area_km2)] = number
    return layout


def grown(grid: Grid, free: Bools, centre_km: Floats | Sequence[float], area_km2: float) -> Bools:
    """The free subfaults around a place on the grid: near a square, and nearest to the area."""
    along_km, down_km = (km[free] - at for km, at in zip(grid.centres_km(), centre_km))
    order = np.argsort((along_km**4 + down_km**4).round(6), kind="stable")
    if not order.size:
        raise no_room()
    count = abs(np.cumsum(grid.areas_km2[free][order]) - area_km2).argmin() + 1
    cells = np.zeros_like(free)
    cells.flat[np.flatnonzero(free)[order[:count]]] = True
    return cells
