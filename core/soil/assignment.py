"""Which log stands for each cell."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, find_sorted, take_or_nan
from ..geodesy import distances_m, to_cartesian_km
from ..grid import mesh
from ..grid.cells import Cells
from ..monitor import DEFAULT_MONITOR, Monitor
from ..optional import require

CELL_M = 250
DEFAULT_REACH_M = 1000.0
SAME_SPOT_M = 10.0
_BATCH = 200_000


@dataclass(frozen=True)
class Assignment:
    """For each cell; `log` is a position among the logs, or -1."""

    log: Ints
    distance_m: Floats  # from the cell's centre
    logs_inside: Ints


def nearest(
    lon_deg: Floats, lat_deg: Floats, to_lon_deg: Floats, to_lat_deg: Floats, reach_m: float
) -> Ints:
    """For each position, which of the others is nearest, or -1 if none is within reach."""
    found = np.full(len(lon_deg), -1, dtype=np.int64)
    asked = np.flatnonzero(~np.isnan(lon_deg + lat_deg))
    placed = np.flatnonzero(~np.isnan(to_lon_deg + to_lat_deg))
    if len(asked) and len(placed):
        targets_km = to_cartesian_km(to_lon_deg[placed], to_lat_deg[placed]).T
        tree = require("scipy.spatial").cKDTree(targets_km)
        points_km = to_cartesian_km(lon_deg[asked], lat_deg[asked]).T
        _, number = tree.query(points_km, distance_upper_bound=reach_m / 1000)
        found[asked] = np.append(placed, -1)[number]
    return found


def merit(depth_m: Floats, measured_m: Floats) -> Floats:
    """Yure's score (m): metres logged plus metres measured, each counted up to 30."""
    return np.minimum(depth_m, 30) + np.minimum(np.nan_to_num(measured_m), 30)


def assign_logs(
    cells: Cells,
    groups: Floats,
    lon_deg: Floats,
    lat_deg: Floats,
    merits: Floats,
    reach_m: float = DEFAULT_REACH_M,
    monitor: Monitor = DEFAULT_MONITOR,
) -> Assignment:
    """The best log inside each cell, else the nearest that stands in a cell of the same group.

    A cell whose group is NaN neither borrows nor lends.
    """
    centres = cells.centres()
    home = find_sorted(cells.index, mesh.index_at(lon_deg, lat_deg, cells.size_m))
    inside = np.flatnonzero(home >= 0)
    off_m = distances_m(lon_deg[inside], lat_deg[inside], *(c[home[inside]] for c in centres))
    ranked = inside[np.lexsort((off_m, -merits[inside]))]
    own, first = np.unique(home[ranked], return_index=True)
    log = np.full(len(cells), -1, dtype=np.int64)
    log[own] = ranked[first]

    log_groups = take_or_nan(groups, home)
    values = np.unique(log_groups[~np.isnan(log_groups)])
    for number, group in enumerate(values):
        # Of logs in one spot, the search keeps the first: the best.
        lenders = ranked[log_groups[ranked] == group]
        spots = np.unique([lon_deg[lenders], lat_deg[lenders]], axis=1, return_index=True)[1]
        lenders, lacking = lenders[spots], np.flatnonzero((groups == group) & (log < 0))
        for start in range(0, len(lacking), _BATCH):
            monitor.progress((number + start / len(lacking)) / len(values))
            part = lacking[start : start + _BATCH]
            found = nearest(
                centres[0][part], centres[1][part], lon_deg[lenders], lat_deg[lenders], reach_m
            )
            log[part] = np.append(lenders, -1)[found]
    distance_m = distances_m(*centres, take_or_nan(lon_deg, log), take_or_nan(lat_deg, log))
    return Assignment(log, distance_m, np.bincount(home[inside], minlength=len(cells)))
