"""Sources and sites for checking the detailed method, shared with the benchmarks."""

import numpy as np

from yure.core.detailed_method import CHECKED_KM
from yure.core.formats.catalogue import catalogue_faults
from yure.core.geodesy import Position, to_cartesian_km, travel, travel_all
from yure.core.monitor import Monitor
from yure.core.path.distance import Plane, nearest_km
from yure.core.recipe.model import source_model
from yure.core.recipe.options import SourceOptions
from yure.core.source.fault import EventType, Segment
from yure.core.source.moment import build_fault
from yure.core.waves.subfaults import Subfaults

QUIET = Monitor(on_warning=lambda _: None)
ORIGIN = Position(136, 35)


def model_of(segment, event_type=EventType.CRUSTAL, **options):
    fault = build_fault("synthetic", "synthetic", event_type, [segment], monitor=QUIET)
    return source_model(fault, SourceOptions(**options), QUIET)


def band_model(subfault_km=2):
    """The source of reference/sgf_band.csv: 192 subfaults of 2 km, or 3,888 of 0.444 km."""
    return model_of(
        Segment.from_origin(ORIGIN, 0, 45, 32, 24, 2, 90, "1"),
        settings={"sub_l_km": subfault_km},
        asperity_positions="8-24,4-18",
        start_position="16,18",
    )


def band_source(subfault_km=2):
    return Subfaults.from_model(band_model(subfault_km))


def great_source():
    """A synthetic Mw 8.7 on a plate boundary."""
    plane = Segment.from_origin(ORIGIN, 0, 15, 400, 140, 8, 90, "1")
    return Subfaults.from_model(
        model_of(plane, EventType.INTERPLATE, mw=8.7, settings={"sub_l_km": 10})
    )


def site(east_km, north_km=16):
    return travel(travel(ORIGIN, 0, north_km), 90, east_km)


def catalogue_sources():
    for fault in catalogue_faults():
        yield fault, Subfaults.from_model(source_model(fault, monitor=QUIET))


def sites_around(fault, count, by_area):
    """Longitudes and latitudes within 100 km of a fault: even in area, or else in log distance."""
    random = np.random.default_rng(1)
    middle = fault.segments[len(fault.segments) // 2]
    reach_km = CHECKED_KM + sum(s.length_km for s in fault.segments) + middle.width_km
    azimuth_deg, share = 360 * random.random(40_000), random.random(40_000)
    lon, lat, _ = travel_all(*middle.start, azimuth_deg, reach_km * np.sqrt(share))
    distance_km = nearest_km([Plane.of(s) for s in fault.segments], to_cartesian_km(lon, lat))
    limit_km = max(CHECKED_KM, distance_km.min() + 50)  # a deep source has no nearer site
    near = np.flatnonzero(distance_km <= limit_km)
    near = near[np.argsort(distance_km[near])]
    if by_area:
        chosen = near[((np.arange(count) + 0.5) * len(near) / count).astype(int)]
    else:
        wanted_km = np.geomspace(distance_km[near[0]], distance_km[near[-1]], 2 * count + 1)[1::2]
        chosen = near[np.searchsorted(distance_km[near], wanted_km)]
    return lon[chosen], lat[chosen]
