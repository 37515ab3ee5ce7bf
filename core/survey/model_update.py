"""A deep model re-interpolated inside an area, through control points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import YureError, listing
from ..grid.coverage import Polygon
from ..monitor import DEFAULT_MONITOR, Monitor
from ..site.deep_model import MAX_DEPTH_M, DeepGrid
from . import update_checks
from .control_points import ControlPoint, boundary_depths_m
from .curvature import Plate, pieces
from .model_cells import cell_index, cells_at, centred_in, spread_around

MAX_AREA_CELLS = 25_000  # any prefecture but Hokkaido; the solver cannot be cancelled midway
MARGIN_KM = 50.0
_DECIMALS = 3


@dataclass(frozen=True)
class UpdateSettings:
    keep_relief: bool = False
    tension: float = 0.0
    margin_km: float = MARGIN_KM  # of the cells made for a model of one column


@dataclass(frozen=True)
class Update:
    """Two models on the same cells, and the points that were used."""

    before: DeepGrid
    after: DeepGrid
    inside: Bools
    points: list[ControlPoint]
    depths_m: Floats  # (point, boundary), NaN where it gives none


def update_model(
    grid: DeepGrid,
    points: Sequence[ControlPoint],
    area: Sequence[Polygon],
    settings: UpdateSettings = UpdateSettings(),
    monitor: Monitor = DEFAULT_MONITOR,
) -> Update:
    """Cells whose centre is in the area may change, and a point's cell takes its depths."""
    if grid.index is None:
        grid = spread_around(grid, area, settings.margin_km)
        monitor.info(
            "The model is one column. It is repeated on cells up to {km:g} km around the area, "
            "and sites must lie on those.",
            km=settings.margin_km,
        )
    inside = centred_in(grid, area)
    if not inside.any():
        raise YureError("No cell of the deep model has its centre in the area. Check the area.")
    if (count := np.count_nonzero(inside)) > MAX_AREA_CELLS:
        raise YureError(
            "The area has {count:,} cells of 1 km; the limit is {limit:,}. Draw it closely around "
            "the control points, or update one basin at a time.",
            count=count,
            limit=MAX_AREA_CELLS,
        )
    used, cells, depths_m = _usable(grid, points, inside, monitor)
    index, bottoms_m = cell_index(grid), grid.bottoms_m.copy()
    piece = np.full(len(grid), -1)
    piece[inside] = pieces(index[inside])
    surveyed = np.unique(piece[cells])
    for number, share in monitor.shares(surveyed):
        own, mine = np.flatnonzero(piece == number), piece[cells] == number
        pinned, known_m = _by_cell(np.searchsorted(own, cells[mine]), depths_m[mine])
        bottoms_m[own] = _update_piece(grid, own, pinned, known_m, settings, share)
    if count := np.count_nonzero(inside & ~np.isin(piece, surveyed)):
        monitor.warn(
            "{count:,} cells lie in separate parts of the area that have no control point, and "
            "are unchanged.",
            count=count,
        )
    after = replace(grid, bottoms_m=bottoms_m)
    names = [point.name for point in used]
    update_checks.check_points(grid, after, names, cells, depths_m, monitor)
    update_checks.check_surfaces(grid, after, cells, depths_m, monitor)
    return Update(grid, after, inside, used, depths_m)


def _usable(
    grid: DeepGrid, points: Sequence[ControlPoint], inside: Bools, monitor: Monitor
) -> tuple[list[ControlPoint], Ints, Floats]:
    positions = np.reshape([(point.lon_deg, point.lat_deg) for point in points], (-1, 2))
    cells = cells_at(grid, *positions.T)
    depths_m = boundary_depths_m(points, grid.materials, monitor)
    within, telling = (cells >= 0) & inside[cells], ~np.isnan(depths_m).all(axis=1)
    names = np.array([point.name for point in points], dtype=str)
    if not within.all():
        monitor.warn(
            "{count:,} control points are not used, as the centre of their cell is outside the "
            "area or the model: {names}",
            count=np.count_nonzero(~within),
            names=listing(names[~within].tolist()),
        )
    if not telling.all():
        monitor.warn(
            "{count:,} control points are not used, as they reach no boundary of the model: "
            "{names}",
            count=np.count_nonzero(~telling),
            names=listing(names[~telling].tolist()),
        )
    if not len(used := np.flatnonzero(within & telling)):
        raise YureError(
            "No control point can be used. Check that the points have a position and a depth, and "
            "draw the area well around them."
        )
    return [points[n] for n in used], cells[used], depths_m[used]


def _by_cell(cells: Ints, depths_m: Floats) -> tuple[Ints, Floats]:
    """The cells that have points, and the mean of those points' depths."""
    pinned, group = np.unique(cells, return_inverse=True)
    sums, counts = np.zeros((2, len(pinned), depths_m.shape[1]))
    np.add.at(sums, group, np.nan_to_num(depths_m))
    np.add.at(counts, group, ~np.isnan(depths_m))
    return pinned, sums / np.where(counts, counts, np.nan)


def _update_piece(
    grid: DeepGrid,
    own: Ints,
    pinned: Ints,
    known_m: Floats,
    settings: UpdateSettings,
    monitor: Monitor,
) -> Floats:
    plate = Plate(cell_index(grid), own, settings.tension)
    led = np.flatnonzero(~np.isnan(known_m).all(axis=0))
    around_m, known_m = grid.bottoms_m[plate.cells][:, led], known_m[:, led]
    surfaces_m = np.empty((len(own), len(led)))
    sets, group = np.unique(~np.isnan(known_m.T), axis=0, return_inverse=True)
    for number, has in enumerate(sets):
        monitor.progress(number / (len(sets) + 1))
        alike = group.ravel() == number
        surfaces_m[:, alike] = plate.through(
            around_m[:, alike], pinned[has], known_m[has][:, alike], settings.keep_relief
        )
    if len(sets) > 1:
        # A boundary that a point does not give must pass above those it gives below, and bend
        # there as smoothly as anywhere.
        monitor.progress(len(sets) / (len(sets) + 1))
        floors_m = np.fmin.accumulate(known_m[:, ::-1], axis=1)[:, ::-1]
        whole_m = np.where(np.isnan(known_m), np.fmin(surfaces_m[pinned], floors_m), known_m)
        surfaces_m = plate.through(around_m, pinned, _in_order(whole_m), settings.keep_relief)
    old_m = grid.bottoms_m[own]
    usual_m = np.diff(grid.bottoms_m.mean(axis=0), prepend=0)
    new_m = _carry_along(old_m, led, _in_order(surfaces_m), usual_m).round(_DECIMALS)
    # A layer appears where it was absent only if the points have it.
    unseen = ~(np.diff(new_m[pinned], axis=1, prepend=0) > 0).any(axis=0)
    shut = (np.diff(old_m, axis=1, prepend=0) == 0) & unseen
    return np.asarray(np.maximum.accumulate(np.where(shut, 0, new_m), axis=1))


def _in_order(bottoms_m: Floats) -> Floats:
    """A boundary pushes down those that it would cross."""
    return np.asarray(np.maximum.accumulate(np.clip(bottoms_m, 0, MAX_DEPTH_M), axis=1))


def _carry_along(old_m: Floats, led: Ints, surfaces_m: Floats, usual_m: Floats) -> Floats:
    """All the boundaries, from the new surfaces of those that points lead.

    Layers between two such surfaces keep their shares of the thickness, or take the model's usual
    shares where they had none. Boundaries below the last stay, unless they are pushed down.
    """
    thickness_m, new_m = np.diff(old_m, axis=1, prepend=0), old_m.copy()
    top_m = np.zeros((len(old_m), 1))
    for first, last, bottom_m in zip([0, *(led + 1)], led, surfaces_m.T[:, :, None]):
        layers = slice(first, last + 1)
        usual = usual_m[layers] if usual_m[layers].any() else 1
        had = thickness_m[:, layers].any(axis=1, keepdims=True)
        sums = np.cumsum(np.where(had, thickness_m[:, layers], usual), axis=1)
        new_m[:, layers] = top_m + (bottom_m - top_m) * (sums / sums[:, -1:])
        top_m = bottom_m
    below = slice(led[-1] + 1, None)
    new_m[:, below] *= thickness_m[:, below] > 0  # the bottom of an absent layer follows its top
    return _in_order(new_m)
