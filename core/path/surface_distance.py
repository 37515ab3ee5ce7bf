"""Distances from sites at sea level to a curved surface.

They are searched at the nodes of a fixed lattice of 2 km and interpolated, which is far quicker
than a search for each cell, and gives a site the same distance on any map.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Floats
from ..geodesy import to_cartesian_km
from ..monitor import DEFAULT_MONITOR, Monitor
from ..optional import require
from ..source.surface import Surface

_COLUMNS_PER_DEG, _ROWS_PER_DEG = 40, 60
_ROW = 1 << 16  # more than the columns round the Earth
_SITES, _NODES = 1 << 19, 1 << 13  # at a time, for memory and for Cancel


def underground_km(lon_deg: Any, lat_deg: Any, depth_km: Any) -> Floats:
    """Earth-centred x, y, z (first axis) of points below the ellipsoid."""
    lon, lat = np.radians(lon_deg), np.radians(lat_deg)
    up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    return np.asarray(to_cartesian_km(lon_deg, lat_deg) - depth_km * up)


def surface_distance_km(
    surface: Surface,
    lon_deg: Floats,
    lat_deg: Floats,
    monitor: Monitor = DEFAULT_MONITOR,
    from_above: bool = False,
) -> Floats:
    """To the nearest point of the surface, tested to 1 km. NaN for a site without a position."""
    lon, lat, depth_km = (np.concatenate(both) for both in zip(surface.inside, surface.edge))
    points_km = underground_km(lon, lat, 0 if from_above else depth_km).T
    tree = require("scipy.spatial").cKDTree(points_km, 64, balanced_tree=False)
    lon_deg, lat_deg = np.asarray(lon_deg, float), np.asarray(lat_deg, float)
    distance_km = np.full(len(lon_deg), np.nan)
    placed = np.flatnonzero(np.isfinite(lon_deg + lat_deg))
    for start in range(0, len(placed), _SITES):
        own = placed[start : start + _SITES]
        column, east = np.divmod(lon_deg[own] % 360 * _COLUMNS_PER_DEG, 1)
        row, north = np.divmod((lat_deg[own] + 90) * _ROWS_PER_DEG, 1)
        cells, of_site = np.unique((row * _ROW + column).astype(np.int64), return_inverse=True)
        nodes, of_corner = np.unique(cells[:, None] + [0, 1, _ROW, _ROW + 1], return_inverse=True)
        nodes_km = to_cartesian_km(
            nodes % _ROW / _COLUMNS_PER_DEG, nodes // _ROW / _ROWS_PER_DEG - 90
        ).T
        found = []
        for first in range(0, len(nodes), _NODES):
            monitor.progress(start / len(placed))
            found.append(tree.query(nodes_km[first : first + _NODES])[0])
        sw, se, nw, ne = np.concatenate(found)[of_corner.reshape(-1, 4)][of_site].T
        south_km, north_km = sw + east * (se - sw), nw + east * (ne - nw)
        distance_km[own] = south_km + north * (north_km - south_km)
    return distance_km
