"""Curved surfaces made from points that lie on them, or from an outline and a map of depths."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..errors import YureError
from ..geodesy import Position, check_position
from ..optional import require
from .surface import KM_PER_DEG, MOST_DEPTH_KM, Contour, Surface

_WIDEST_GAP = 1.75  # of the points' spacing: a square's diagonal is 1.41, and a missing point 2
_FEWEST_USED = 0.95  # of the points
_INTERVALS_KM = (0.1, 0.2, 0.5, 1.0)
_FEWEST_CONTOURS = 10
_TOLERANCE_KM = 0.25  # by which a line may be straightened


def surface_through(lon_deg: Floats, lat_deg: Floats, depth_km: Floats) -> Surface:
    """From evenly spaced points in any order, as J-SHIS gives them. The outermost are its edge."""
    places = np.column_stack([lon_deg, lat_deg])
    for corner in (places.min(axis=0), places.max(axis=0)):
        check_position(Position(*corner.tolist()))
    flat_km = _flat_km(places)
    triangles = _triangles(flat_km)
    spacing_km = np.median(require("scipy.spatial").cKDTree(flat_km).query(flat_km, [4])[0])
    sides_km = np.linalg.norm(flat_km[triangles] - flat_km[np.roll(triangles, 1, axis=1)], axis=2)
    triangles = triangles[sides_km.max(axis=1) < _WIDEST_GAP * spacing_km]
    # A sparser part would be lost without a word, and the fault would seem farther away.
    if len(np.unique(triangles)) < _FEWEST_USED * len(np.unique(places @ [1, 1j])):
        raise YureError("The points of the surface are not evenly spaced. Check them.")
    return meshed(places, depth_km, triangles)


def meshed(places: Floats, depth_km: Floats, triangles: Ints) -> Surface:
    """From anticlockwise triangles, whose corners are rows of longitude and latitude."""
    sides = np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=2).reshape(-1, 2)
    inner = np.isin(sides @ [len(places), 1], sides @ [1, len(places)])
    rings = [_straightened(places[chain]) for chain in _chains(sides[~inner].tolist())]
    outline = tuple(ring for ring in rings if len(ring) > 3)
    return Surface(outline, tuple(_contours(places, np.asarray(depth_km, float), triangles)))


def draped(outline: Sequence[Floats], depth_at: Callable[[Floats, Floats], Floats]) -> Surface:
    """The part of a map of depths (km) inside closed rings. `depth_at` gives NaN off the map."""
    level = Surface(tuple(outline), (Contour(10.0, outline[0]),))
    places = np.column_stack([np.concatenate(both) for both in zip(level.inside, level.edge)])[
        :, :2
    ]
    depth_km = depth_at(*places.T)
    if (lacking := ~np.isfinite(depth_km)).any():
        raise YureError(
            "There is no depth under {percent:.3g} % of the outline, as at {lon:.2f}° E, "
            "{lat:.2f}° N. Draw it inside the plate's data.",
            percent=100 * lacking.mean(),
            lon=places[lacking][0, 0],
            lat=places[lacking][0, 1],
        )
    triangles = _triangles(_flat_km(places))
    triangles = triangles[level.contains(*places[triangles].mean(axis=1).T)]
    return Surface(level.outline, tuple(_contours(places, depth_km, triangles)))


def _flat_km(places: Floats) -> Floats:
    return np.asarray(KM_PER_DEG * places * [np.cos(np.radians(places[:, 1].mean())), 1])


def _triangles(flat_km: Floats) -> Ints:
    """Each anticlockwise."""
    try:
        return np.asarray(require("scipy.spatial").Delaunay(flat_km).simplices, np.int64)
    except (RuntimeError, ValueError):
        raise YureError("The points do not span a surface. Check them.") from None


def _contours(places: Floats, depth_km: Floats, triangles: Ints) -> Iterator[Contour]:
    low_km, high_km = float(depth_km.min()), float(depth_km.max())
    if not 0 <= low_km <= high_km <= MOST_DEPTH_KM:
        raise YureError("A curved surface needs depth contours of 0 to 700 km. Check them.")
    fitting = [step for step in _INTERVALS_KM if high_km - low_km >= _FEWEST_CONTOURS * step]
    step_km, count = max(fitting, default=_INTERVALS_KM[0]), 0
    following = np.roll(triangles, -1, axis=1)
    for level_km in np.arange(np.ceil(low_km / step_km), high_km / step_km) * step_km:
        above_km = depth_km - level_km - 1e-6  # so that no vertex lies on the level
        is_deep = above_km > 0
        into, out = is_deep[following] > is_deep[triangles], is_deep[following] < is_deep[triangles]
        # A crossed side is known by its shallow and its deep end.
        starts = triangles[into] * len(places) + following[into]
        stops = following[out] * len(places) + triangles[out]
        for chain in _chains(zip(starts.tolist(), stops.tolist())):
            shallow, deep = np.divmod(np.array(chain, np.int64), len(places))
            share = above_km[shallow] / (above_km[shallow] - above_km[deep])
            line = places[shallow] + share[:, None] * (places[deep] - places[shallow])
            if np.ptp(_flat_km(line), axis=0).max() > _TOLERANCE_KM:
                count += 1
                yield Contour(round(float(level_km), 3), _straightened(line))
    if not count and len(triangles):  # it is level
        yield Contour(round((low_km + high_km) / 2, 3), places[triangles[0, :2]])


def _chains(links: Any) -> Iterator[list[int]]:
    """Directed links joined end to end: first the open lines, then the rings."""
    after: dict[int, list[int]] = {}
    for start, stop in links:
        after.setdefault(start, []).append(stop)
    reached = {stop for stops in after.values() for stop in stops}
    for first in sorted(after, key=lambda start: (start in reached, start)):
        while after[first]:
            chain = [first]
            while after.get(chain[-1]) and (len(chain) == 1 or chain[-1] != first):
                chain.append(after[chain[-1]].pop())
            yield chain


def _straightened(line: Floats) -> Floats:
    """Douglas and Peucker's simplification, of all the spans at once."""
    flat_km = _flat_km(line) @ [1, 1j]
    kept = np.zeros(len(line), bool)
    kept[[0, -1]] = True
    while True:
        knots, span = kept.nonzero()[0], kept[:-1].cumsum() - 1
        starts = flat_km[knots[span]]
        chord, offset = flat_km[knots[span + 1]] - starts, flat_km[:-1] - starts
        share = (offset / np.where(chord == 0, 1, chord)).real
        stray_km = abs(offset - chord * np.minimum(np.maximum(share, 0), 1))
        most_km = np.maximum.reduceat(stray_km, knots[:-1])[span]
        if not (worst := (stray_km == most_km) & (most_km > _TOLERANCE_KM)).any():
            return np.asarray(line[kept].round(5))
        kept[:-1] |= worst
