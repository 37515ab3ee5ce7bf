"""A curved fault, such as a plate boundary: an outline, and depth contours inside it.

Lines are (vertex, 2) arrays of longitude and latitude. Depth is positive downwards, and linear
between the contours. The surface has one depth under each place, so it cannot be vertical.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..errors import YureError
from ..geodesy import MEAN_RADIUS_KM, Position, check_position
from ..grid.overlay import points_inside
from ..optional import require

KM_PER_DEG = math.radians(MEAN_RADIUS_KM)
MOST_ACROSS_KM = 3000.0
MOST_DEPTH_KM = 700.0
_STEP_KM = 2.5  # the most between samples; ANN13 then has 22,000
_MOST_SAMPLES = 400_000
_SLOPE_KM = 5.0  # to either side: depths printed to 0.1 km are too rough for less


class Contour(NamedTuple):
    depth_km: float
    line: Floats


class Samples(NamedTuple):
    lon_deg: Floats
    lat_deg: Floats
    depth_km: Floats


@dataclass(frozen=True, eq=False)
class Surface:
    """`outline` has closed rings; a place inside an odd number of them is on the surface."""

    outline: tuple[Floats, ...]
    contours: tuple[Contour, ...]
    rake_deg: float | None = None

    def __post_init__(self) -> None:
        if not self.outline or any(len(r) < 4 or (r[0] != r[-1]).any() for r in self.outline):
            raise YureError("The outline of a curved surface is missing or not closed. Close it.")
        if not self.contours or not all(0 <= c.depth_km <= MOST_DEPTH_KM for c in self.contours):
            raise YureError("A curved surface needs depth contours of 0 to 700 km. Check them.")
        vertices = np.concatenate([*self.outline, *(c.line for c in self.contours)])
        for corner in (vertices.min(axis=0), vertices.max(axis=0)):
            check_position(Position(*corner.tolist()))
        if np.ptp(self.flat_km(*vertices.T), axis=0).max() > MOST_ACROSS_KM:
            raise YureError("The curved surface is over 3,000 km across. Check its lines.")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Surface) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def _key(self) -> tuple[Any, ...]:
        lines = [(c.depth_km, c.line.tobytes()) for c in self.contours]
        return self.rake_deg, *(ring.tobytes() for ring in self.outline), *lines

    @cached_property
    def _squeeze(self) -> float:
        lat_deg = np.concatenate(self.outline)[:, 1]
        return math.cos(math.radians((lat_deg.min() + lat_deg.max()) / 2))

    def flat_km(self, lon_deg: Any, lat_deg: Any) -> Floats:
        """East and north (last axis) on a rough plane, good only for finding neighbours."""
        return KM_PER_DEG * np.stack([np.multiply(lon_deg, self._squeeze), lat_deg], axis=-1)

    def contains(self, lon_deg: Floats, lat_deg: Floats) -> Bools:
        lon, lat = np.ravel(lon_deg), np.ravel(lat_deg)
        order, inside = np.argsort(lat), np.zeros(len(lat), bool)
        for ring in self.outline:
            inside[order[points_inside([ring], lon[order], lat[order])]] ^= True
        return inside.reshape(np.shape(lon_deg))

    def depth_km(self, lon_deg: Any, lat_deg: Any) -> Floats:
        """Outside the outline, that of the nearest part."""
        between, tree, depths_km = self._interpolation
        places = self.flat_km(lon_deg, lat_deg).reshape(-1, 2)
        found = np.full(len(places), np.nan) if between is None else between(places)
        if (beyond := np.isnan(found)).any():
            found[beyond] = depths_km[tree.query(places[beyond])[1]]
        return np.asarray(found.reshape(np.shape(lon_deg)))

    def strike_and_dip_deg(self, lon_deg: Any, lat_deg: Any) -> tuple[Floats, Floats]:
        """Of the plane that fits within about 5 km. It dips to the right of its strike."""
        lon, lat = np.ravel(lon_deg)[:, None], np.ravel(lat_deg)[:, None]
        reach_km = min(_SLOPE_KM, self.step_km * 4)
        east, north = (reach_km * axis.ravel() / 2 for axis in np.mgrid[-2:3, -2:3])
        around = lon + east / KM_PER_DEG / np.cos(np.radians(lat)), lat + north / KM_PER_DEG
        weight = np.where(self.contains(*around), 1, 1e-3)
        slope = _fitted_planes(east + 0 * lon, north + 0 * lon, self.depth_km(*around), weight)
        strike_deg = (np.degrees(np.arctan2(slope[:, 1], slope[:, 2])) - 90) % 360
        dip_deg = np.degrees(np.arctan(np.hypot(slope[:, 1], slope[:, 2])))
        return strike_deg.reshape(np.shape(lon_deg)), dip_deg.reshape(np.shape(lon_deg))

    @cached_property
    def step_km(self) -> float:
        """Between samples: fine enough for a small or shallow surface too."""
        size_km = np.ptp(self.flat_km(*np.concatenate(self.outline).T), axis=0)
        shallowest_km = min(contour.depth_km for contour in self.contours)
        step_km = min(_STEP_KM, max(shallowest_km / 2, 1), size_km.min() / 20)
        return float(max(step_km, math.sqrt(size_km.prod() / _MOST_SAMPLES), 0.01))

    @cached_property
    def inside(self) -> Samples:
        """On a lattice of longitude and latitude, `step_km` apart."""
        vertices, step_deg = np.concatenate(self.outline), self.step_km / KM_PER_DEG
        steps = step_deg / self._squeeze, step_deg
        axes = (np.arange(v.min() + step / 2, v.max(), step) for v, step in zip(vertices.T, steps))
        lon_deg, lat_deg = (axis.ravel() for axis in np.meshgrid(*axes))
        if not (on := self.contains(lon_deg, lat_deg)).any():
            raise YureError("The outline of the curved surface encloses nothing. Draw it again.")
        return Samples(lon_deg[on], lat_deg[on], self.depth_km(lon_deg[on], lat_deg[on]))

    @cached_property
    def edge(self) -> Samples:
        lon_deg, lat_deg = np.concatenate([self._filled(r, 0.5) for r in self.outline]).T
        return Samples(lon_deg, lat_deg, self.depth_km(lon_deg, lat_deg))

    @cached_property
    def _areas_km2(self) -> Floats:
        lon_deg, lat_deg, depth_km = self.inside
        east_km = self.step_km / self._squeeze * np.cos(np.radians(lat_deg))
        step_deg = self.step_km / KM_PER_DEG
        east = (self.depth_km(lon_deg + step_deg / self._squeeze, lat_deg) - depth_km) / east_km
        north = (self.depth_km(lon_deg, lat_deg + step_deg) - depth_km) / self.step_km
        return np.asarray(east_km * self.step_km * np.sqrt(1 + east**2 + north**2))

    @property
    def area_km2(self) -> float:
        """Along the slope."""
        return float(self._areas_km2.sum())

    @property
    def centre(self) -> tuple[Position, float]:
        """The mean position and depth (km), weighted by area."""
        lon_deg, lat_deg, depth_km = np.average(self.inside, axis=1, weights=self._areas_km2)
        return Position(float(lon_deg), float(lat_deg)), float(depth_km)

    @property
    def depth_range_km(self) -> tuple[float, float]:
        depths_km = np.concatenate([self.inside.depth_km, self.edge.depth_km])
        return float(depths_km.min()), float(depths_km.max())

    def _filled(self, line: Floats, steps: float) -> Floats:
        """The line with vertices at most so many steps apart."""
        lengths_km = np.linalg.norm(np.diff(self.flat_km(*line.T), axis=0), axis=1)
        counts = np.maximum(np.ceil(lengths_km / (steps * self.step_km)), 1).astype(np.int64)
        knots = np.concatenate([[0], np.cumsum(counts)])
        return np.column_stack([np.interp(np.arange(knots[-1] + 1), knots, v) for v in line.T])

    @cached_property
    def _interpolation(self) -> tuple[Any, Any, Floats]:
        spatial = require("scipy.spatial")
        # In one order, so that the order of a layer's rows changes nothing.
        contours = sorted(self.contours, key=lambda c: (c.depth_km, c.line[0].tolist()))
        lines = [self.flat_km(*self._filled(contour.line, 2).T) for contour in contours]
        places = np.concatenate(lines)
        depths_km = np.repeat([c.depth_km for c in contours], list(map(len, lines))).astype(float)
        if len(levels_km := np.unique(depths_km)) == 1:
            return None, spatial.cKDTree(places), depths_km
        rim = self.flat_km(*np.concatenate([self._filled(ring, 2) for ring in self.outline]).T)
        rim_km = _beside_contours(rim, places, depths_km, levels_km)
        places, depths_km = np.concatenate([places, rim]), np.concatenate([depths_km, rim_km])
        between = require("scipy.interpolate").LinearNDInterpolator(places, depths_km)
        return between, spatial.cKDTree(places), depths_km


def _fitted_planes(east: Floats, north: Floats, depth: Floats, weight: Floats) -> Floats:
    """For each row of points, the depth at the origin and its slopes east and north."""
    design = np.stack([np.ones_like(east), east, north], axis=-1) * weight[..., None]
    normal = design.transpose(0, 2, 1) @ design + 1e-9 * np.eye(3)
    return np.linalg.solve(normal, design.transpose(0, 2, 1) @ (depth * weight)[..., None])[..., 0]


def _beside_contours(places: Floats, known: Floats, depths_km: Floats, levels_km: Floats) -> Floats:
    """Depths on the plane through the nearest vertices of two levels, within a level of them."""
    tree = require("scipy.spatial").cKDTree
    level = np.searchsorted(levels_km, depths_km)
    near = []
    for own in (np.flatnonzero(level % 2 == parity) for parity in (0, 1)):
        near.append(own[tree(known[own]).query(places, list(range(1, min(len(own), 4) + 1)))[1]])
    index = np.concatenate(near, axis=1)
    east, north = (known[index] - places[:, None]).transpose(2, 0, 1)
    distance_km = np.hypot(east, north)
    fitted_km = _fitted_planes(east, north, depths_km[index], 1 / (distance_km + 0.2))[:, 0]
    nearest_km = depths_km[index[np.arange(len(index)), distance_km.argmin(axis=1)]]
    step_km = np.diff(levels_km).max()
    return np.asarray(np.clip(fitted_km, np.maximum(nearest_km - step_km, 0), nearest_km + step_km))
