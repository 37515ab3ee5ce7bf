from dataclasses import replace

import numpy as np
import pytest
from pyproj import Geod

from yure.core.geodesy import Position, travel
from yure.core.path.distance import shortest_distance_km
from yure.core.source.fault import Segment

GEOD = Geod(ellps="GRS80")
ORIGIN = Position(136.0, 35.0)


def distance(segments, *positions):
    return shortest_distance_km(segments, *np.array(positions).T)


def random_case(seed, longest_km=80):
    random = np.random.default_rng(seed)
    origin = Position(random.uniform(125, 148), random.uniform(25, 45))
    length_km = random.uniform(2, longest_km)
    segment = Segment.from_origin(
        origin,
        strike_deg=random.uniform(0, 360),
        dip_deg=random.choice([0, 90, *random.uniform(0, 180, 4)]),
        length_km=length_km,
        width_km=random.uniform(1, length_km / 2 + 1),
        top_km=random.uniform(2, 120 if seed % 4 == 0 else 8),
    )
    middle = segment.position(length_km / 2, segment.width_km / 2)
    reaches = 10 ** random.uniform(0, 2.7, 30)
    return segment, [travel(middle, random.uniform(0, 360), reach) for reach in reaches]


def cartesian_km(lon, lat, depth_km):
    lon, lat = np.radians(lon), np.radians(lat)
    normal = GEOD.a / 1000 / np.sqrt(1 - GEOD.es * np.sin(lat) ** 2)
    ring = (normal - depth_km) * np.cos(lat)
    z = (normal * (1 - GEOD.es) - depth_km) * np.sin(lat)
    return np.stack([ring * np.cos(lon), ring * np.sin(lon), z], axis=-1)


def brute_force_km(segment, site):
    """Search a grid of points on the plane, laid out by geodesics, closing in on the nearest."""
    dip, low, high = np.radians(segment.dip_deg), np.zeros(2), [segment.length_km, segment.width_km]
    limit = np.array(high)
    for _ in range(5):
        along, down = (g.ravel() for g in np.meshgrid(*np.linspace(low, high, 15).T))
        start = [np.full(along.size, value) for value in (*segment.start, segment.strike_deg)]
        lon, lat, back = GEOD.fwd(*start, along * 1000)
        lon, lat, _ = GEOD.fwd(lon, lat, back - 90, down * np.cos(dip) * 1000)
        points = cartesian_km(lon, lat, segment.top_km + down * np.sin(dip))
        distances = np.linalg.norm(points - cartesian_km(*site, 0), axis=1)
        best = np.array([along, down])[:, distances.argmin()]
        step = (high - low) / 14
        low, high = np.maximum(best - step, 0), np.minimum(best + step, limit)
    return distances.min()


@pytest.mark.parametrize("seed", range(24))
def test_the_distance_is_the_minimum_over_the_plane(seed):
    segment, sites = random_case(seed, longest_km=80 if seed < 16 else 500)
    expected = [brute_force_km(segment, site) for site in sites]
    np.testing.assert_allclose(distance([segment], *sites), expected, rtol=1e-3, atol=0.02)


@pytest.mark.parametrize("seed", range(20))
def test_splitting_a_fault_changes_no_distance(seed):
    segment, sites = random_case(seed)
    cut = segment.position(0.3 * segment.length_km, 0)
    halves = [replace(segment, end=cut), replace(segment, start=cut)]
    np.testing.assert_allclose(distance(halves, *sites), distance([segment], *sites), rtol=5e-4)


@pytest.mark.parametrize("seed", range(20))
def test_distance_is_at_least_the_top_depth_and_changes_no_faster_than_the_site_moves(seed):
    segment, sites = random_case(seed)
    here = distance([segment], *sites)
    moved = distance([segment], *(travel(site, seed * 17, 1) for site in sites))
    assert (here >= segment.top_km - 0.005).all()
    assert (abs(moved - here) <= 1.001).all()


def test_sites_whose_distance_is_known_by_hand():
    segment = Segment.from_origin(ORIGIN, 0, 45, 20, 10, 3)
    middle = travel(ORIGIN, 0, 10)
    sites = [middle, travel(middle, 270, 4), travel(middle, 90, 7), travel(ORIGIN, 180, 4)]
    expected = [3, 5, (7 + 3) / np.sqrt(2), 5]  # above the edge; foot wall; hanging wall; beyond
    np.testing.assert_allclose(distance([segment], *sites), expected, atol=0.01)


def test_a_dip_above_90_is_the_mirror_image():
    right, left = (Segment.from_origin(ORIGIN, 0, dip, 20, 10, 3) for dip in (30, 150))
    east, west = (travel(travel(ORIGIN, 0, 6), side, 8) for side in (90, 270))
    assert left.dip_deg == 30
    assert distance([left], west, east) == pytest.approx(distance([right], east, west), abs=1e-3)
