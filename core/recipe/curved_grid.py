"""A curved surface cut into subfaults, which follow its strike and dip.

The grid lies on the surface's *mean plane*, which just covers it on the map. A cell whose centre
is over the surface is a subfault, and takes its depth, strike and dip from there.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Bools, Floats
from ..errors import Message, YureError
from ..geodesy import Position, course, to_cartesian_km, travel, travel_all
from ..optional import require
from ..source.fault import MAX_LENGTH_KM, MAX_WIDTH_KM, Segment
from ..source.surface import Surface
from .subfault_grid import Grid

SURFACE = "surface"  # the segment's name, by which a layer of subfaults is known to be curved
_SAMPLES = 2000
_REACH = 4  # cells in one step of a path, which is then at most 0.8 % too long


def mean_plane(surface: Surface) -> Segment:
    """It has the mean slope, and reaches as far as the outline does."""
    lon_deg, lat_deg, _ = surface.inside
    # Scattered, since every n-th sample of a lattice can be a single column of it.
    some = (np.arange(_SAMPLES) * 0.6180339887 % 1 * len(lon_deg)).astype(np.int64)
    strike, dip = np.radians(surface.strike_and_dip_deg(lon_deg[some], lat_deg[some]))
    strike_deg = math.degrees(np.angle((np.tan(dip) * np.exp(1j * strike)).sum()))
    cos = float(1 / (1 / np.cos(dip)).mean())
    centre = surface.centre[0]
    courses = [course(centre, Position(*at)) for at in np.concatenate(surface.outline).tolist()]
    azimuth_deg, distance_km = np.transpose(courses)
    plan_km = distance_km * np.exp(1j * np.radians(azimuth_deg - strike_deg))
    width_km = float(np.ptp(plan_km.imag)) / cos
    if np.ptp(plan_km.real) > MAX_LENGTH_KM or width_km > MAX_WIDTH_KM:
        raise YureError(
            "The surface reaches over {length:,.0f} km along its strike and {width:,.0f} km down "
            "its dip, but a source model can have 2,000 by 500 km. Draw a smaller outline.",
            length=np.ptp(plan_km.real),
            width=width_km,
        )
    lon, lat, up_deg = map(float, travel_all(*centre, strike_deg - 90, -plan_km.imag.min()))
    start = travel(Position(lon, lat), up_deg - 90, -plan_km.real.min())
    end = travel(Position(lon, lat), up_deg + 90, plan_km.real.max())
    top_km, dip_deg = surface.depth_range_km[0], math.degrees(math.acos(min(cos, 1)))
    return Segment(start, end, top_km, dip_deg, width_km, surface.rake_deg, SURFACE)


def converging_rake_deg(strike_deg: Any, dip_deg: Any, convergence_deg: float) -> Any:
    """The hanging wall slips, on the map, against the direction in which the plate goes under."""
    turn = np.radians(convergence_deg - strike_deg)
    return np.degrees(np.arctan2(np.sin(turn), -np.cos(turn) * np.cos(np.radians(dip_deg))))


def downwards_deg(strike_deg: float, convergence_deg: float) -> float:
    """Of the two senses of a direction of convergence, the one that leads down the dip."""
    return (convergence_deg + 180 * ((convergence_deg - strike_deg) % 360 > 180)) % 360


@dataclass(frozen=True)
class CurvedGrid(Grid):
    """Without `convergence_deg`, every subfault has the plane's rake."""

    surface: Surface
    convergence_deg: float | None

    @cached_property
    def places(self) -> tuple[Floats, Floats, Floats]:
        lon_deg, lat_deg = self.segment.positions(*self.centres_km())
        return lon_deg, lat_deg, self.surface.depth_km(lon_deg, lat_deg)

    @cached_property
    def on(self) -> Bools:
        on = self.surface.contains(*self.places[:2])
        if min(on.any(axis=0).sum(), on.any(axis=1).sum()) < 2:
            raise YureError("The subfaults are too large for the surface. Choose smaller ones.")
        return on

    @property
    def label(self) -> Message:
        return Message("curved surface")

    @property
    def area_km2(self) -> float:
        return self.surface.area_km2

    @property
    def breadth_km(self) -> float:
        return self.mean_width_km(self.on)

    @cached_property
    def areas_km2(self) -> Floats:
        """Equal on the map, and together as large as the surface."""
        sloping = self.on / np.cos(np.radians(self._strike_and_dip_deg[1]))
        return np.asarray(sloping * self.area_km2 / sloping.sum())

    @cached_property
    def _strike_and_dip_deg(self) -> Floats:
        angles_deg = np.zeros((2, self.rows, self.columns))
        lon_deg, lat_deg, _ = self.places
        angles_deg[:, self.on] = self.surface.strike_and_dip_deg(lon_deg[self.on], lat_deg[self.on])
        return angles_deg

    def shapes(self) -> dict[str, Any]:
        strike_deg, dip_deg = self._strike_and_dip_deg
        rake_deg = self.segment.rake_deg
        if self.convergence_deg is not None:
            rake_deg = converging_rake_deg(strike_deg, dip_deg, self.convergence_deg)
        return {
            "strike_deg": strike_deg,
            "dip_deg": dip_deg,
            "rake_deg": rake_deg,
            "length_km": self.length_km,
            "width_km": self.areas_km2 / self.length_km,
        }

    def nodes(self) -> tuple[Floats, Floats, Floats]:
        lon_deg, lat_deg, _ = super().nodes()
        return lon_deg, lat_deg, self.surface.depth_km(lon_deg, lat_deg)

    def mean_width_km(self, cells: Bools) -> float:
        return self.area_of_km2(cells) / int(cells.any(axis=0).sum()) / self.length_km

    def area_of_km2(self, cells: Bools) -> float:
        return float(self.areas_km2[cells].sum())

    def paths_km(self, straight_km: Floats) -> Floats:
        """The shortest ways over the surface, from a point that is `straight_km` from each cell.

        They go round bays and holes, and jump to a detached part where it is nearest.
        """
        sparse, graphs = require("scipy.sparse"), require("scipy.sparse.csgraph")
        first, second, length_km = self._steps
        straight_km, count = straight_km[self.on], len(self._points_km)
        near = np.flatnonzero(straight_km <= straight_km.min() + _REACH / 2 * self.length_km)
        links = [(first, second, length_km), (np.full(len(near), count), near, straight_km[near])]
        while True:
            one, other, km = map(np.concatenate, zip(*links))
            graph = sparse.csr_matrix((km + 1e-9, (one, other)), shape=(count + 1, count + 1))
            way_km = graphs.dijkstra(graph, directed=False, indices=count)[:count]
            reached, cut_off = (np.flatnonzero(np.isinf(way_km) == is_) for is_ in (False, True))
            if not cut_off.size:
                break
            tree = require("scipy.spatial").cKDTree(self._points_km[reached])
            gap_km, nearest = tree.query(self._points_km[cut_off])
            jumps = gap_km <= gap_km.min() + self.length_km
            links.append((reached[nearest[jumps]], cut_off[jumps], gap_km[jumps]))
        result = np.zeros(self.on.shape)
        result[self.on] = way_km
        return result

    @cached_property
    def _points_km(self) -> Floats:
        lon_deg, lat_deg, depth_km = (values[self.on] for values in self.places)
        return np.column_stack([*to_cartesian_km(lon_deg, lat_deg), depth_km])

    @cached_property
    def _steps(self) -> tuple[Any, Any, Floats]:
        """Pairs of subfaults with only subfaults between them, and how far apart they are."""
        number = np.full(self.on.shape, -1, np.int32)
        number[self.on] = np.arange(self.on.sum())
        number = np.pad(number, _REACH, constant_values=-1)
        row, column = np.nonzero(number >= 0)
        pairs = []
        for down, along in np.ndindex(_REACH + 1, 2 * _REACH + 1):
            along -= _REACH
            if math.gcd(down, along) == 1 and (down, along) > (0, 0):
                shares = np.linspace(0, 1, max(down, abs(along)) + 1)[:, None]
                rows, columns = (np.rint(shares * n).astype(np.int64) for n in (down, along))
                passed = number[row + rows, column + columns]
                pairs.append(passed[[0, -1]][:, (passed >= 0).all(axis=0)])
        first, second = np.concatenate(pairs, axis=1)
        points_km = self._points_km
        return first, second, np.linalg.norm(points_km[first] - points_km[second], axis=1)
