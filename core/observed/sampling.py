"""A map's values at stations, whose positions may be rounded to the minute."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, take_or_nan
from ..geodesy import to_cartesian_km
from ..grid import mesh
from ..grid.cells import Cells
from ..monitor import Monitor
from ..path import distance
from ..source.fault import Fault
from .stations import Observations

MINUTE_REACH_KM = 1.2  # half the diagonal of a square minute in Japan
_ROWS, _COLUMNS = 8, 16  # places in a square minute: one in each row of 250 m cells, three a column


class Lookup:
    """For each station, the positions in a map's arrays that it may lie in; -1 is none."""

    def __init__(self, places: Ints) -> None:
        self._places = places

    @classmethod
    def in_cells(cls, cells: Cells, observations: Observations) -> Lookup:
        # A station without a position goes to 0°, 0°, which no map has.
        lon_deg, lat_deg = (np.nan_to_num(each)[:, None] for each in observations.positions())
        if observations.to_the_minute:
            east, north = np.meshgrid(*((np.arange(n) + 0.5) / n - 0.5 for n in (_COLUMNS, _ROWS)))
            lon_deg, lat_deg = lon_deg + east.ravel() / 60, lat_deg + north.ravel() / 60
        return cls(cells.locate(mesh.index_at(lon_deg, lat_deg, cells.size_m), cells.size_m))

    @classmethod
    def at_points(
        cls,
        lon_deg: Floats,
        lat_deg: Floats,
        observations: Observations,
        reach_km: float,
        monitor: Monitor,
    ) -> Lookup:
        """The nearest point within reach."""
        reach_km += MINUTE_REACH_KM if observations.to_the_minute else 0
        order = np.argsort(lat_deg)
        points_km, sorted_deg = to_cartesian_km(lon_deg[order], lat_deg[order]), lat_deg[order]
        places = np.full((len(observations), 1), -1)
        for number, (lon, lat) in enumerate(zip(*observations.positions())):
            monitor.progress(number / len(places))
            first, last = np.searchsorted(sorted_deg, lat + np.array([-1, 1]) * reach_km / 110)
            offsets_km = points_km[:, first:last] - to_cartesian_km(lon, lat)[:, None]
            if ((gap_km := np.linalg.norm(offsets_km, axis=0)) <= reach_km).any():
                places[number] = order[first + np.nanargmin(gap_km)]
        return cls(places)

    @property
    def on_map(self) -> Bools:
        return np.asarray((self._places >= 0).any(axis=1))

    def median(self, values: Floats, lower: bool = False) -> Floats:
        """Of the places that have a value. With `lower` it is never a mean of two."""
        found = np.sort(take_or_nan(values, self._places), axis=1)
        count, rows = np.count_nonzero(~np.isnan(found), axis=1), np.arange(len(found))
        low, high = found[rows, (count - 1) // 2], found[rows, count // 2]
        return np.asarray(low if lower else (low + high) / 2)


def fault_distance_km(fault: Fault, observations: Observations) -> Floats:
    return distance.fault_distance_km(fault, *observations.positions())


def hypocentral_distance_km(observations: Observations) -> Floats:
    """NaN where the hypocentre is unknown."""
    if observations.hypocentre is None:
        return np.full(len(observations), np.nan)
    epicentre, depth_km = observations.hypocentre
    offsets_km = to_cartesian_km(*observations.positions()) - to_cartesian_km(*epicentre)[:, None]
    return np.asarray(np.hypot(np.linalg.norm(offsets_km, axis=0), depth_km))
