"""Putting asperities on a segment's subfaults.

A *layout* is an array on the grid: 0 for the background, and 1, 2, … for the asperities.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Union

import numpy as np

from ..arrays import Bools, Ints
from ..errors import YureError
from ..geodesy import Position
from ..grid.coverage import Polygon, contains_points
from ..source.fault import Segment
from .curved_grid import CurvedGrid
from .notation import Place, point
from .spreading import grown, no_room
from .subfault_grid import Grid

# Where the user wants an asperity: its centre, its block, or the very subfaults.
Wish = Union[Place, Bools]

STEEP_DEG = 80.0  # a steeper plane is too narrow on the map to draw or click on
_EDGE_KM = 0.5  # how far beyond a plane's edge a click or a typed position may lie


def automatic_layout(
    grid: Grid, areas_km2: Sequence[float], exact: bool, bottom_km: float | None
) -> Ints:
    """Blocks evenly spaced along the strike, in the given order.

    Their lower edges line up, at `bottom_km` down the dip or so that the widest is centred.
    """
    room = grid.columns - (len(areas_km2) - 1)  # a column of background parts neighbours
    if room < len(areas_km2):
        raise no_room()
    spare = room - len(areas_km2)
    shapes = [
        grid.block_shape(area_km2, 1 + int(spare * area_km2 / sum(areas_km2)), exact)
        for area_km2 in areas_km2
    ]
    widest = max(rows for rows, _ in shapes)
    bottom = math.ceil((grid.rows + widest) / 2)
    if bottom_km is not None:
        bottom = min(max(round(bottom_km / grid.width_km), widest), grid.rows)
    free = room - sum(columns for _, columns in shapes)
    blocks, taken = [], 0
    for number, (rows, columns) in enumerate(shapes, 1):
        column = taken + round(free * number / (len(shapes) + 1))
        blocks.append(grid.block(bottom - rows, column, rows, columns))
        taken += columns + 1
    return _stacked(blocks)


def wished_layout(grid: Grid, wishes: Sequence[Wish], areas_km2: Sequence[float]) -> Ints:
    """A centre gets a block of its area, moved inwards if it would cross the plane's edge."""
    blocks: list[Bools] = []
    for wish, area_km2 in zip(wishes, areas_km2):
        if isinstance(wish, Place) and isinstance(grid, CurvedGrid):
            blocks.append(_around(grid, wish, area_km2, blocks))
        elif isinstance(wish, Place) and wish.is_point:
            check_on_plane(grid.segment, wish)
            rows, columns = grid.block_shape(area_km2, grid.columns, exact=False)
            row = round(wish.down.low_km / grid.width_km - rows / 2)
            column = round(wish.along.low_km / grid.length_km - columns / 2)
            row, column = np.clip([row, column], 0, [grid.rows - rows, grid.columns - columns])
            blocks.append(grid.block(row, column, rows, columns))
        else:
            blocks.append(wished_cells(grid, wish))
    return _stacked(blocks)


def _around(grid: Grid, centre: Place, area_km2: float, earlier: Sequence[Bools]) -> Bools:
    """Coarse subfaults make neighbours collide, so it gives way to earlier ones, up to half."""
    centre_km = centre.along.low_km, centre.down.low_km
    cells, taken = grown(grid, grid.on, centre_km, area_km2), np.any([~grid.on, *earlier], axis=0)
    return cells if taken[cells].mean() >= 0.5 else grown(grid, ~taken, centre_km, area_km2)


def wished_cells(grid: Grid, wish: Wish) -> Bools:
    """The subfaults of a wish that has a size of its own."""
    if not isinstance(wish, Place):
        return wish
    check_on_plane(grid.segment, wish)
    left, right = (int(km / grid.length_km + 0.5) for km in wish.along)
    top, bottom = (int(km / grid.width_km + 0.5) for km in wish.down)
    if not (cells := grid.block(top, left, bottom - top, right - left)).any():
        raise YureError(
            "The asperity at {place} holds no subfault. Enlarge it, or choose smaller subfaults.",
            place=str(wish),
        )
    return cells


def check_on_plane(segment: Segment, place: Place) -> None:
    if (
        place.along.high_km > segment.length_km + _EDGE_KM
        or place.down.high_km > segment.width_km + _EDGE_KM
    ):
        raise YureError(
            "The position {place} is off the plane, which runs 0-{length:.4g} km along the strike "
            "and 0-{width:.4g} km down the dip.",
            place=str(place),
            length=segment.length_km,
            width=segment.width_km,
        )


def _stacked(blocks: Sequence[Bools]) -> Ints:
    layout = np.zeros(blocks[0].shape, dtype=np.int64)
    for number, cells in enumerate(blocks, 1):
        if layout[cells].any():
            raise YureError(
                "Asperities {first} and {second} overlap. Move them apart, or make them smaller.",
                first=layout[cells].max(),
                second=number,
            )
        layout[cells] = number
    if layout.all():
        raise no_room()
    return layout


def place_below(segment: Segment, position: Position, edge_km: float = _EDGE_KM) -> Place | None:
    """The point of a plane below a place on the map, if the plane is there and not too steep."""
    along_km, across_km = segment.plan_km(position)
    cos = math.cos(math.radians(segment.dip_deg))
    if segment.dip_deg > STEEP_DEG or not (
        -edge_km <= along_km <= segment.length_km + edge_km
        and -edge_km <= across_km <= segment.width_km * cos + edge_km
    ):
        return None
    along_km, down_km = np.clip(
        [along_km, across_km / cos], 0, [segment.length_km, segment.width_km]
    )
    return point(float(along_km), float(down_km))


def place_on_surface(grid: CurvedGrid, position: Position) -> tuple[float, float] | None:
    """Along and down the mean plane (km), if the surface is below the place."""
    if not grid.surface.contains(*np.array([position]).T)[0]:
        return None
    plane = grid.segment
    stretch = np.array([1, 1 / math.cos(math.radians(plane.dip_deg))])
    place_km = (wanted_km := np.array(plane.plan_km(position))) * stretch
    # Over hundreds of kilometres, `plan_km` is not quite the inverse of `position`.
    place_km += (wanted_km - plane.plan_km(plane.position(*place_km))) * stretch
    return float(place_km[0]), float(place_km[1])


def drawn_wishes(
    grids: Sequence[Grid], drawn: Position | Sequence[Polygon]
) -> list[tuple[int, Wish]]:
    """The segments under a point or a shape on the map, each with the wish on it."""
    if isinstance(curved := grids[0], CurvedGrid):
        if not isinstance(drawn, Position):
            if (cells := contains_points(drawn, *curved.places[:2]) & curved.on).any():
                return [(0, cells)]
        elif (place_km := place_on_surface(curved, drawn)) is not None:
            return [(0, point(*place_km))]
        raise YureError(
            "The asperity is not over the surface, or covers no subfault's centre. Put it inside "
            "the outline, or choose smaller subfaults."
        )
    if isinstance(drawn, Position):
        places = [(n, place_below(grid.segment, drawn)) for n, grid in enumerate(grids)]
        found = [(number, place) for number, place in places if place is not None]
        if found:  # where planes overlap, the one that has the point nearer its middle
            return [
                min(
                    found,
                    key=lambda f: abs(f[1].along.low_km / grids[f[0]].segment.length_km - 0.5),
                )
            ]
    elif wishes := _outlined(grids, drawn):
        return wishes
    raise YureError(
        "The asperity is not over a plane, or covers no subfault's centre. Draw it inside the "
        "dashed outline; on a plane steeper than {dip:g}°, type its position instead.",
        dip=STEEP_DEG,
    )


def _outlined(grids: Sequence[Grid], outline: Sequence[Polygon]) -> list[tuple[int, Wish]]:
    """A shape across a boundary is split. Where planes overlap, the one under most of it wins."""
    centres = [grid.segment.positions(*grid.centres_km()) for grid in grids]
    covered = [
        contains_points(outline, *positions) & (grid.segment.dip_deg <= STEEP_DEG)
        for grid, positions in zip(grids, centres)
    ]
    wishes: list[tuple[int, Wish]] = []
    for number in sorted(range(len(grids)), key=lambda n: -covered[n].sum() * grids[n].cell_km2):
        cells, (lon_deg, lat_deg) = covered[number], centres[number]
        for cell in zip(*np.nonzero(cells)):
            position = Position(lon_deg[cell], lat_deg[cell])
            cells[cell] = all(place_below(grids[n].segment, position, 0) is None for n, _ in wishes)
        if cells.any():
            wishes.append((number, cells))
    return wishes
