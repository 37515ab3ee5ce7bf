"""Where rupture starts, and when it reaches each subfault."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ..arrays import Bools, Floats
from ..errors import YureError
from ..geodesy import Position, to_cartesian_km
from ..source.fault import Segment
from ..source.surface import Surface
from .curved_grid import CurvedGrid
from .notation import Place
from .placement import STEEP_DEG, check_on_plane, place_below, place_on_surface
from .subfault_grid import Grid, rake_of

_NEAR_STEEP_PLANE_KM = 2.0
_DEPTH_ROUNDING_KM = 0.05


class StartRule(Enum):
    """Where on an asperity's lower edge rupture starts."""

    CUSTOMARY = 0  # the middle for dip slip, the outer corner for strike slip
    MIDDLE = 1
    FIRST_CORNER = 2
    LAST_CORNER = 3


@dataclass(frozen=True)
class Spot:
    """A point on the plane of the fault's segment `number` (from 0), or on a curved surface."""

    number: int
    segment: Segment
    along_km: float
    down_km: float
    surface: Surface | None = None

    @classmethod
    def at(cls, number: int, segment: Segment, place: Place) -> Spot:
        check_on_plane(segment, place)
        along_km = min(place.along.low_km, segment.length_km)
        return cls(number, segment, along_km, min(place.down.low_km, segment.width_km))

    @property
    def position(self) -> Position:
        return self.segment.position(self.along_km, self.down_km)

    @property
    def depth_km(self) -> float:
        if self.surface is not None:
            return float(self.surface.depth_km(*self.position))
        return float(self.segment.depth_km(self.down_km))

    def distance_km(self, lon_deg: Floats, lat_deg: Floats, depth_km: Floats) -> Floats:
        offset_km = to_cartesian_km(lon_deg, lat_deg).T - to_cartesian_km(*self.position)
        return np.hypot(np.linalg.norm(offset_km.T, axis=0), depth_km - self.depth_km)


@dataclass(frozen=True)
class Front:
    """The rupture front on a segment: a sphere that leaves `source` at `delay_s`.

    On a curved surface it keeps to the surface.
    """

    source: Spot
    delay_s: float
    speed_km_s: float

    def times_s(self, grid: Grid) -> Floats:
        distance_km = self.source.distance_km(*grid.places)
        if isinstance(grid, CurvedGrid):
            distance_km = grid.paths_km(distance_km)
        return self.delay_s + distance_km / self.speed_km_s


def front_on(start: Spot, entry: Spot | None, speed_km_s: float) -> Front:
    """Rupture spreads from the start across all segments, or anew from a segment's entry point."""
    if entry is None or entry.number == start.number:
        return Front(start, 0.0, speed_km_s)
    lon_deg, lat_deg, depth_km = np.array([*entry.position, entry.depth_km])
    return Front(
        entry, float(start.distance_km(lon_deg, lat_deg, depth_km)) / speed_km_s, speed_km_s
    )


def delayed_s(
    grid: Grid, times_s: Floats, cells: Bools, delay_s: float, speed_km_s: float
) -> Floats:
    """Times in an asperity that ruptures anew at `delay_s`, from where the front first meets it."""
    lon_deg, lat_deg, depth_km = (values[cells] for values in grid.places)
    points_km = np.column_stack([*to_cartesian_km(lon_deg, lat_deg), depth_km])
    distance_km = np.linalg.norm(points_km - points_km[times_s[cells].argmin()], axis=1)
    return np.asarray(delay_s + distance_km / speed_km_s)


def down_dip_km(segment: Segment, depth_km: float) -> float | None:
    """How far down the dip a depth is; None on a horizontal plane, which is all at one depth."""
    top_km, bottom_km = segment.top_km, segment.depth_km(segment.width_km)
    if not top_km - _DEPTH_ROUNDING_KM <= depth_km <= bottom_km + _DEPTH_ROUNDING_KM:
        raise YureError(
            "Rupture cannot start {depth:g} km down: the plane lies from {top:g} to {bottom:.1f} "
            "km. Give a depth in that range, or none.",
            depth=depth_km,
            top=top_km,
            bottom=bottom_km,
        )
    if bottom_km == top_km:
        return None
    return float(segment.width_km * np.clip((depth_km - top_km) / (bottom_km - top_km), 0, 1))


def start_in(
    number: int, grid: Grid, cells: Bools, rule: StartRule, depth_km: float | None
) -> Spot:
    """The start on an asperity's lower edge, or at the same place along the strike at a depth."""
    lowest = int(np.flatnonzero(cells.any(axis=1))[-1])
    columns = np.flatnonzero(cells[lowest])
    first, last = int(columns[0]), int(columns[-1]) + 1
    if rule is StartRule.CUSTOMARY:
        strike_slip = abs(math.sin(math.radians(rake_of(grid.segment)))) < math.sqrt(0.5) - 1e-9
        outer = StartRule.FIRST_CORNER if first <= grid.columns - last else StartRule.LAST_CORNER
        rule = outer if strike_slip else StartRule.MIDDLE
    column = {StartRule.FIRST_CORNER: first, StartRule.LAST_CORNER: last}.get(
        rule, (first + last) / 2
    )
    edge_km = (lowest + 1) * grid.width_km
    down_km = None if depth_km is None else down_dip_km(grid.segment, depth_km)
    # Reports print the edge's depth rounded, which must not put the start just outside.
    if (
        down_km is None
        or abs(grid.segment.depth_km(down_km) - grid.segment.depth_km(edge_km))
        <= _DEPTH_ROUNDING_KM
    ):
        down_km = edge_km
    spot = Spot(number, grid.segment, column * grid.length_km, down_km)
    if not isinstance(grid, CurvedGrid):
        return spot
    if place_on_surface(grid, spot.position) is None:  # only a subfault's centre must be on it
        along_km = (columns[len(columns) // 2] + 0.5) * grid.length_km
        spot = replace(spot, along_km=along_km, down_km=edge_km - grid.width_km / 2)
    return replace(spot, surface=grid.surface)


def start_on_surface(grid: CurvedGrid, position: Position, depth_km: float | None) -> Spot:
    if (place := place_on_surface(grid, position)) is None:
        raise YureError("The starting point is not over the fault. Pick it inside the outline.")
    return _at_depth(Spot(0, grid.segment, *place, grid.surface), depth_km)


def picked_start(
    segments: Sequence[Segment],
    position: Position,
    depth_km: float | None,
    usual_km: Sequence[float],
) -> Spot:
    """The start below a place on the map.

    On a steep plane the place gives only the distance along the strike; the depth is then
    `depth_km`, or else `usual_km` down that segment's dip.
    """
    spots = []
    for number, segment in enumerate(segments):
        if (place := place_below(segment, position)) is not None:
            spots.append((0.0, Spot.at(number, segment, place)))
        elif segment.dip_deg > STEEP_DEG:
            along_km, across_km = segment.plan_km(position)
            on_edge_km = min(max(along_km, 0), segment.length_km)
            reach_km = segment.width_km * math.cos(math.radians(segment.dip_deg))
            miss_km = math.hypot(along_km - on_edge_km, max(-across_km, across_km - reach_km, 0))
            if miss_km <= _NEAR_STEEP_PLANE_KM:
                spots.append((miss_km, Spot(number, segment, on_edge_km, usual_km[number])))
    if not spots:
        raise YureError(
            "The starting point is not over the fault. Pick it inside the dashed outline, or "
            "within {near:g} km of the line of a vertical fault.",
            near=_NEAR_STEEP_PLANE_KM,
        )
    # Where planes overlap, the one nearest to the given depth, else the deepest.
    wanted_km = 1e3 if depth_km is None else depth_km
    _, spot = min(spots, key=lambda pair: (pair[0], abs(pair[1].depth_km - wanted_km)))
    if depth_km is None:
        return spot
    down_km = down_dip_km(spot.segment, depth_km)
    if spot.segment.dip_deg > STEEP_DEG and down_km is not None:
        return Spot(spot.number, spot.segment, spot.along_km, down_km)
    return _at_depth(spot, depth_km)


def _at_depth(spot: Spot, depth_km: float | None) -> Spot:
    if depth_km is not None and abs(spot.depth_km - depth_km) > 1:
        raise YureError(
            "Below the starting point the plane is {actual:.1f} km deep, not {depth:g} km. "
            "Leave the depth empty, or move the point.",
            actual=spot.depth_km,
            depth=depth_km,
        )
    return spot
