"""Curved surfaces against planes and a cone, whose geometry is known, and against J-SHIS."""

import numpy as np
import pytest
from scipy.spatial import cKDTree

from yure.core.errors import YureError
from yure.core.geodesy import Position, to_cartesian_km, travel_all
from yure.core.path.distance import shortest_distance_km
from yure.core.path.surface_distance import surface_distance_km, underground_km
from yure.core.source.contouring import draped, surface_through
from yure.core.source.fault import Segment

PLANE = Segment.from_origin(Position(137, 33.5), 250, 15, 200, 100, 6)
SITES = np.random.default_rng(1).uniform((133.5, 32), (138, 36), (500, 2)).T


def cloud(step_km):
    along, down = (a.ravel() for a in np.mgrid[0:200.1:step_km, 0:100.1:step_km])
    order = np.random.default_rng(2).permutation(len(along))
    return (*PLANE.positions(along[order], down[order]), PLANE.depth_km(down[order]))


@pytest.mark.parametrize("step_km", [2.5, 10])
def test_points_of_a_plane_give_that_plane(step_km):
    surface = surface_through(*cloud(step_km))
    assert surface.area_km2 == pytest.approx(200 * 100, rel=0.02)
    assert surface.centre[1] == pytest.approx(PLANE.depth_km(50), abs=0.2)
    assert surface.depth_range_km == pytest.approx((6, PLANE.depth_km(100)), abs=0.3)
    strike_deg, dip_deg = surface.strike_and_dip_deg(*PLANE.position(20, 50))
    assert (strike_deg, dip_deg) == pytest.approx((250, 15), abs=1)
    expected_km = shortest_distance_km([PLANE], *SITES)
    assert surface_distance_km(surface, *SITES) == pytest.approx(expected_km, abs=0.6)


def test_a_gap_in_the_points_is_a_gap_in_the_surface():
    lon, lat, depth = cloud(5)
    middle = PLANE.position(100, 50)
    kept = np.hypot(lon - middle.lon_deg, lat - middle.lat_deg) > 0.3
    surface = surface_through(lon[kept], lat[kept], depth[kept])
    assert len(surface.outline) == 2 and not surface.contains(*np.array([middle]).T)[0]


def cone_km(lon_deg, lat_deg):
    reach_km = np.linalg.norm(
        to_cartesian_km(lon_deg, lat_deg).T - to_cartesian_km(136, 32), axis=1
    )
    return np.where(reach_km < 400, 5 + (reach_km / 50) ** 2, np.nan)


def test_distance_to_a_draped_surface_is_within_a_kilometre_of_a_fine_search():
    ring = np.column_stack(travel_all(135.5, 33.8, np.arange(0, 361, 30) % 360, 90)[:2])
    surface = draped([ring], cone_km)
    lon, lat = (a.ravel() for a in np.mgrid[134.4:136.6:0.005, 32.9:34.7:0.004])
    on = surface.contains(lon, lat)
    fine = cKDTree(underground_km(lon[on], lat[on], cone_km(lon[on], lat[on])).T)
    expected_km = fine.query(to_cartesian_km(*SITES).T)[0]
    assert surface_distance_km(surface, *SITES) == pytest.approx(expected_km, abs=1)
    assert surface_distance_km(surface, *SITES[:, :3]).tolist() == (
        surface_distance_km(surface, *SITES)[:3].tolist()
    )
    with pytest.raises(YureError, match="no depth under"):
        draped([ring + np.array([0, 2])], cone_km)


def test_a_level_surface_has_its_one_depth():
    lon, lat, _ = cloud(10)
    assert surface_through(lon, lat, 0 * lon + 20.05).depth_range_km == (20.05, 20.05)
