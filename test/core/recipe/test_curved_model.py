"""Source models of curved and of great faults. Every surface and table here is synthetic."""

import numpy as np
import pytest

from yure.core.errors import YureError
from yure.core.geodesy import Position, course
from yure.core.monitor import Monitor
from yure.core.path.distance import fault_distance_km
from yure.core.recipe.given import Given
from yure.core.recipe.model import source_model
from yure.core.recipe.options import SourceOptions
from yure.core.recipe.table import parameter_table
from yure.core.source.contouring import draped, surface_through
from yure.core.source.fault import EventType, Fault, Segment
from yure.core.source.scaling import moment_from_mw_nm
from yure.core.waves.subfaults import Subfaults

PLANE = Segment.from_origin(Position(136, 33), 250, 20, 120, 60, 8, None, "1")
WEST, EAST = Position(134.5, 33.6), Position(137.5, 33.6)


def fault_of(shape, mw):
    curved = {} if isinstance(shape, Segment) else {"surface": shape}
    return Fault("f", "f", EventType.INTERPLATE, mw, () if curved else (shape,), ({},), **curved)


def model_of(fault, warnings=None, **options):
    monitor = Monitor(on_warning=([] if warnings is None else warnings).append)
    return source_model(fault, SourceOptions(**options), monitor)


def ring(*corners):
    return np.array([*corners, corners[0]], float)


def box(west, south, east, north):
    return ring((west, south), (east, south), (east, north), (west, north))


@pytest.fixture(scope="module")
def flat():
    along_km, down_km = (axis.ravel() for axis in np.mgrid[0:121:4, 0:61:4])
    return fault_of(
        surface_through(*PLANE.positions(along_km, down_km), PLANE.depth_km(down_km)), 8
    )


@pytest.fixture(scope="module")
def great():
    """It dips north, and bulges so that its strike turns."""

    def depth_km(lon, lat):
        return 6 + 14 * (lat - 32.5) + 1.2 * (lon - 136) ** 2

    return fault_of(draped([box(133, 32.5, 139, 34.5)], depth_km), 9)


def test_a_flat_cloud_gives_the_rectangles_model(flat):
    curved, plane = model_of(flat), model_of(fault_of(PLANE, 8))
    wanted = {entry.quantity: entry.value for entry in parameter_table(plane)}
    found = {entry.quantity: entry.value for entry in parameter_table(curved)}
    for quantity, value in wanted.items():  # a block may differ by a row of subfaults
        snapped = "grid" in quantity or "rise" in quantity
        assert found[quantity] == pytest.approx(value, rel=0.07 if snapped else 0.02)
    one, two = (model.subfaults(model.cases[0], 0) for model in (curved, plane))
    assert (one["asperity"] == two["asperity"]).mean() > 0.95
    for key, error in (("lon", 0.005), ("lat", 0.005), ("depth_km", 0.3), ("rupture_s", 0.8)):
        assert one[key] == pytest.approx(two[key], abs=error)
    assert np.median(one["dip_deg"]) == pytest.approx(20, abs=0.2)
    assert np.median(one["rake_deg"]) == pytest.approx(90, abs=0.5)


def test_areas_and_moments_add_up(great):
    source = Subfaults.from_model(model_of(great))
    assert (source["length_km"] * source["width_km"]).sum() == pytest.approx(great.area_km2)
    assert source["m0_nm"].sum() == pytest.approx(moment_from_mw_nm(9))
    assert source["length_km"] == pytest.approx(10, abs=0.3)
    assert source["depth_km"] == pytest.approx(
        6 + 14 * (source["lat"] - 32.5) + 1.2 * (source["lon"] - 136) ** 2, abs=0.3
    )
    assert np.ptp(source["strike_deg"]) > 50


@pytest.mark.parametrize("given_deg", [305, 125])
def test_the_hanging_wall_slips_against_the_convergence(great, given_deg):
    north, east, down = Subfaults.from_model(model_of(great, convergence_deg=given_deg)).axes[3]
    assert np.degrees(np.arctan2(east, north)) == pytest.approx(125)
    assert np.median(down) < 0


def test_without_convergence_it_is_thrust_and_said(great):
    warnings = []
    north, east, _ = Subfaults.from_model(model_of(great, warnings)).axes[3]
    assert np.degrees(np.arctan2(east, north)) % 360 == pytest.approx(180, abs=2)
    assert any("convergence" in str(warning) for warning in warnings)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"convergence_deg": 275}, "not as a thrust"),
        ({"asperity_values": [Given(900, 2e21), Given(1600, 4e21, 30)]}, "a stress: a1."),
        ({"asperity_values": []}, "share the Recipe's area"),
        ({}, ""),
    ],
)
def test_likely_slips_of_the_user_are_warned_of(great, options, words):
    sound = {"drawn_asperities": [WEST, EAST], "convergence_deg": 330}
    sound["asperity_values"] = [Given(900, 2e21, 40), Given(1600, 4e21, 30)]
    model_of(great, warnings := [], **{**sound, **options})
    said = " ".join(map(str, warnings))
    known = ("not as a thrust", "a stress: a1.", "share the Recipe's area")
    assert "".join(each for each in known if each in said) == words


def test_times_are_distance_over_velocity(flat):
    start = PLANE.position(30, 40)
    source = Subfaults.from_model(model_of(flat, start_point=start))
    level_km = [course(start, Position(*at))[1] for at in zip(source["lon"], source["lat"])]
    distance_km = np.hypot(level_km, source["depth_km"] - PLANE.depth_km(40))
    assert source["rupture_s"] == pytest.approx(distance_km / (0.72 * 3.4), rel=0.015, abs=0.1)


def test_rupture_goes_round_a_bay_and_jumps_to_an_island():
    bay = ring(
        (135, 33), (137, 33), (137, 35), (136.3, 35), (136.3, 33.5), (135.7, 33.5), (135.7, 35),
        (135, 35),
    )  # fmt: skip
    fault = fault_of(draped([bay, box(137.5, 33, 138, 33.5)], lambda _, lat: lat - 20), 8.4)
    start = Position(135.6, 34.9)
    source = Subfaults.from_model(model_of(fault, start_point=start))
    across = np.hypot(source["lon"] - 136.4, source["lat"] - 34.9).argmin()
    way = [start, Position(135.7, 33.5), Position(136.3, 33.5), Position(136.4, 34.9)]
    way_km = sum(course(*leg)[1] for leg in zip(way, way[1:]))
    assert source["rupture_s"][across] == pytest.approx(way_km / (0.72 * 3.4), rel=0.04)
    assert np.isfinite(source["rupture_s"]).all()
    # There the front runs north, which is down the dip, although the start is due west.
    assert source.rupture_slowness_s_km[1, across] * 0.72 * 3.4 > 0.95
    assert len(source.fault().surface.outline) == 2


def test_every_case_starts_on_a_narrow_surface():
    band = ring((134, 33), (136, 34), (138, 33), (138, 33.3), (136, 34.3), (134, 33.3))
    surface = draped([band], lambda _, lat: 10 * (lat - 32))
    cases = model_of(fault_of(surface, 8.2), asperity_count=6, all_cases=True).cases
    assert len(cases) == 6
    assert surface.contains(*np.array([case.start.position for case in cases]).T).all()


def test_subfaults_give_the_surface_back(great):
    again = Subfaults.from_model(model_of(great)).fault()
    assert again.mw == pytest.approx(9)
    assert again.area_km2 == pytest.approx(great.area_km2, rel=0.02)
    lon, lat = np.array([[136, 134, 136, 140.0], [33.5, 33, 35.5, 33]])
    gap_km = abs(fault_distance_km(again, lon, lat) - fault_distance_km(great, lon, lat))
    assert (gap_km < [0.5, 0.5, 5, 5]).all()


@pytest.mark.parametrize("curved", [True, False])
def test_a_great_earthquake_has_many_asperities(great, curved):
    fault = great if curved else fault_of(Segment.from_origin(WEST, 250, 12, 600, 200, 5), 9)
    model = model_of(fault)
    _, *asperities = model.regions(0)
    assert len(asperities) >= 8
    assert max(a.area_km2 for a in asperities) < 2060
    assert sum(a.area_km2 for a in asperities) == pytest.approx(model.outer.asperity_km2, rel=0.03)
    values = model.subfaults(model.cases[0], 0)
    depth_km = values["depth_km"][values["asperity"] > 0]
    assert 10 <= depth_km.min() < depth_km.max() <= 50
    assert np.ptp(values["along_km"][values["asperity"] > 0]) > 400
    assert len(model_of(fault, asperity_count=3).regions(0)) == 4


@pytest.mark.parametrize("curved", [True, False])
def test_asperities_keep_their_own_values(great, curved):
    fault = (
        great
        if curved
        else fault_of(Segment.from_origin(Position(139, 32.5), 272, 10, 560, 220, 5), 9)
    )
    values = [Given(900, 2e21, 40, 70), Given(1600, 4e21, 30)]
    model = model_of(fault, drawn_asperities=[WEST, EAST], asperity_values=values, start_point=EAST)
    found = {k: v[model.grids[0].on] for k, v in model.subfaults(model.cases[0], 0).items()}
    assert found["m0_nm"].sum() == pytest.approx(moment_from_mw_nm(9))
    for number, (given, place) in enumerate(zip(values, [WEST, EAST]), 1):
        own = {key: column[found["asperity"] == number] for key, column in found.items()}
        assert own["m0_nm"].sum() == pytest.approx(given.moment_nm)
        assert own["stress_mpa"] == pytest.approx(given.stress_mpa)
        assert (own["length_km"] * own["width_km"]).sum() == pytest.approx(given.area_km2, rel=0.06)
        assert course(place, Position(own["lon"].mean(), own["lat"].mean()))[1] < 6
        assert own["rupture_s"].min() == pytest.approx(
            given.delay_s or 0, abs=0 if number == 1 else 3
        )


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"drawn_asperities": [WEST], "asperity_values": [Given(900, 5e22)]}, "add up to"),
        ({"drawn_asperities": [WEST, WEST]}, "overlap"),
        ({"drawn_asperities": [Position(130, 30)]}, "not over the surface"),
        ({"start_point": Position(130, 30)}, "not over the fault"),
        ({"start_position": "10,10"}, "curved surface"),
    ],
)
def test_what_cannot_be_is_refused(great, options, words):
    with pytest.raises(YureError, match=words):
        model_of(great, **options)
