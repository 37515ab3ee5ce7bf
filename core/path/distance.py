"""Straight-line distances from sites at sea level to fault planes, on the GRS80 ellipsoid.

Conventions are those of `source.fault`. `sites_km` is Earth-centred x, y and z (first axis).
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..errors import YureError
from ..geodesy import MEAN_RADIUS_KM, Position, to_cartesian_km
from ..grid import coverage, mesh
from ..grid.coverage import Polygon
from ..monitor import Monitor
from ..source.fault import Fault, Segment
from .surface_distance import surface_distance_km

_HALF_CELL_KM = 0.75  # from the centre of a 1 km cell to its corner


class Plane:
    """A rectangle that follows the Earth's curve, in a frame at the middle of its top edge.

    The nearest point is found as if the Earth were flat, then set on the curved Earth to measure
    the distance. An error in choosing a minimum changes its value only to second order.
    """

    def __init__(
        self, start: Position, end: Position, top_km: float, dip_deg: float, width_km: float
    ) -> None:
        start_km, end_km = to_cartesian_km(*start), to_cartesian_km(*end)
        chord_km = float(np.linalg.norm(end_km - start_km))
        along = (end_km - start_km) / chord_km
        up = _vertical(start) + _vertical(end)
        up -= (up @ along) * along
        up /= np.linalg.norm(up)
        self._axes = np.array([along, np.cross(along, up), up])  # strike, right, up
        sag_km = chord_km**2 / (8 * MEAN_RADIUS_KM)
        self._origin_km = self._axes @ ((start_km + end_km) / 2 + sag_km * up)
        self._half_length_km = chord_km / 2
        self._top_km, self._width_km = top_km, width_km
        self._cos, self._sin = math.cos(math.radians(dip_deg)), math.sin(math.radians(dip_deg))

    @classmethod
    def of(cls, segment: Segment) -> Plane:
        return cls(segment.start, segment.end, segment.top_km, segment.dip_deg, segment.width_km)

    def squared_distance_km2(self, sites_km: Floats) -> Floats:
        """To the nearest point of the plane. The distance is tested to 20 m + 0.1 %."""
        # Written out: a matrix product this thin is slower in BLAS, and starts its threads.
        x, y, z = sites_km
        along, right, up = (
            axis[0] * x + axis[1] * y + axis[2] * z - origin_km
            for axis, origin_km in zip(self._axes, self._origin_km)
        )
        near_along = np.clip(along, -self._half_length_km, self._half_length_km)
        down_dip = np.clip(right * self._cos - self._top_km * self._sin, 0, self._width_km)
        near_right = down_dip * self._cos
        near_depth = self._top_km + down_dip * self._sin
        # Verticals converge with depth, and the surface falls away from the frame's origin.
        shrink = 1 - near_depth / MEAN_RADIUS_KM
        drop = near_depth + shrink * (near_along**2 + near_right**2) / (2 * MEAN_RADIUS_KM)
        return (
            (along - near_along * shrink) ** 2
            + (right - near_right * shrink) ** 2
            + (up + drop) ** 2
        )


def _vertical(position: Position) -> Floats:
    lon, lat = np.radians(position)
    return np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


def nearest_km(planes: Sequence[Plane], sites_km: Floats) -> Floats:
    """Distance from each site to the nearest of the planes."""
    nearest_km2 = planes[0].squared_distance_km2(sites_km)
    for plane in planes[1:]:
        nearest_km2 = np.minimum(nearest_km2, plane.squared_distance_km2(sites_km))
    return np.sqrt(nearest_km2)


def shortest_distance_km(segments: Sequence[Segment], lon_deg: Floats, lat_deg: Floats) -> Floats:
    """Si and Midorikawa's X: from each site to the nearest point of any segment."""
    planes = [Plane.of(segment) for segment in segments]
    return nearest_km(planes, to_cartesian_km(lon_deg, lat_deg))


def fault_distance_km(fault: Fault, lon_deg: Floats, lat_deg: Floats) -> Floats:
    """X for a fault of either shape."""
    if fault.surface is not None:
        return surface_distance_km(fault.surface, lon_deg, lat_deg)
    return shortest_distance_km(fault.segments, lon_deg, lat_deg)


def faults_near(
    faults: Sequence[Fault], area: Sequence[Polygon], reach_km: float, monitor: Monitor
) -> list[Fault]:
    """The faults whose planes, seen from above, come within about `reach_km` of an area."""
    lon_deg, lat_deg = mesh.centres(coverage.touching(area, 1000).index(), 1000)
    sites_km = to_cartesian_km(lon_deg, lat_deg)
    near = []
    for number, fault in enumerate(faults):
        monitor.progress(number / len(faults))
        if fault.surface is not None:
            distance_km = surface_distance_km(fault.surface, lon_deg, lat_deg, from_above=True)
        else:
            reaches = (s.width_km * math.cos(math.radians(s.dip_deg)) for s in fault.segments)
            planes = [Plane(s.start, s.end, 0, 0, km) for s, km in zip(fault.segments, reaches)]
            distance_km = nearest_km(planes, sites_km)
        if (distance_km <= reach_km + _HALF_CELL_KM).any():
            near.append(fault)
    if not near:
        raise YureError(
            "No fault lies within {reach:g} km of the area. Widen the distance.",
            reach=reach_km,
        )
    return near
