from dataclasses import replace

import numpy as np
import pytest
from pyproj import Geod

from yure.core.errors import YureError
from yure.core.formats.catalogue import catalogue_faults
from yure.core.formats.faults import read_faults
from yure.core.geodesy import Position, travel
from yure.core.recipe.model import source_model
from yure.core.recipe.options import SourceOptions
from yure.core.recipe.outer import AsperityRule
from yure.core.recipe.rupture import StartRule
from yure.core.recipe.table import parameter_table
from yure.core.source.fault import EventType, Segment
from yure.core.source.moment import MomentRule, build_fault

GEOD = Geod(ellps="GRS80")
ORIGIN = Position(136.0, 35.0)
CATALOGUE = {fault.fault_id: fault for fault in catalogue_faults()}


def plane(length_km=40, dip_deg=45, rake_deg=90, origin=ORIGIN, strike_deg=0, name="1"):
    return Segment.from_origin(origin, strike_deg, dip_deg, length_km, 18, 2, rake_deg, name)


def fault(*segments, mw=None):
    return build_fault("f", "f", EventType.CRUSTAL, segments or [plane()], mw)


def build(source, log, **options):
    return source_model(source, SourceOptions(**options), log.monitor)


def values(model, segment=None):
    return {e.quantity: e.value for e in parameter_table(model) if e.segment == segment}


def blocks(model, case=0, segment=0):
    """Each asperity as from and to along the strike, and from and to down the dip, in km."""
    layout, grid, found = model.cases[case].layouts[segment], model.grids[segment], []
    for number in range(1, layout.max() + 1):
        rows, columns = np.nonzero(layout == number)
        along = np.array([columns.min(), columns.max() + 1]) * grid.length_km
        down = np.array([rows.min(), rows.max() + 1]) * grid.width_km
        found.append(tuple(np.round([*along, *down], 3)))
    return found


def start(model, case=0):
    spot = model.cases[case].start
    return spot.number, round(spot.along_km, 2), round(spot.down_km, 2)


def assert_sound(model):
    assert all(0 < entry.value < np.inf for entry in parameter_table(model))
    for case in model.cases:
        parts = [model.subfaults(case, number) for number in range(len(model.grids))]
        assert sum(p["m0_nm"].sum() for p in parts) == pytest.approx(
            model.outer.moment_nm, rel=1e-9
        )
        assert sum(p["is_start"].sum() for p in parts) == 1
        for part, inner, grid in zip(parts, model.inner, model.grids):
            assert all(
                (array >= 0).all() and np.isfinite(array).all()
                for n, array in part.items()
                if n != "rake_deg"
            )
            moments = np.bincount(part["asperity"].ravel(), part["m0_nm"].ravel())
            assert moments == pytest.approx(
                [r.moment_nm for r in (inner.background, *inner.asperities)]
            )
            rigidity = part["m0_nm"] / (part["slip_m"] * grid.cell_km2 * 1e6)
            np.testing.assert_allclose(rigidity, model.outer.medium.mu_pa)


@pytest.mark.parametrize("fault_id", CATALOGUE)
def test_every_catalogue_fault_gives_a_sound_model(fault_id, log):
    model = build(CATALOGUE[fault_id], log, all_cases=True)
    assert_sound(model)
    assert model.outer.mw == pytest.approx(CATALOGUE[fault_id].mw)
    for case in model.cases:
        part = model.subfaults(case, case.start.number)
        assert part["asperity"][part["is_start"] == 1] > 0
    assert "evaluated length" not in log.warnings
    assert "differ from the Recipe's" not in log.warnings


def test_every_jshis_fault_gives_a_sound_model(real_data, log):
    faults = read_faults([real_data / "jshis_faults"], monitor=log.monitor)
    assert sum(f.event_type is EventType.CRUSTAL for f in faults) == 411 and not log.warnings
    for source in faults:
        assert_sound(model := build(source, log))
        assert model.outer.mw == pytest.approx(source.mw)
    assert "differ from the Recipe's" not in log.warnings


@pytest.mark.parametrize("seed", range(60))
def test_random_faults_give_sound_models(seed, log):
    random, origin, segments = np.random.default_rng(seed), ORIGIN, []
    event_type = list(EventType)[seed % 3]
    for number in range(random.integers(1, 6)):
        sizes = (
            10 ** random.uniform(0.4, 2.0),
            10 ** random.uniform(0.6, 1.6),
            random.uniform(0, 20),
        )
        dip_deg = random.choice([0, 90, *random.uniform(5, 90, 3)])
        segments.append(
            Segment.from_origin(origin, random.uniform(0, 70), dip_deg, *sizes, None, str(number))
        )
        origin = segments[-1].end
    mw = build_fault("f", "f", EventType.INTERPLATE, segments).mw + random.uniform(-0.2, 0.3)
    source = build_fault("f", "f", event_type, segments, mw, monitor=log.monitor)
    assert_sound(build(source, log, all_cases=True))


def test_ikoma_from_its_published_inputs(log):
    ikoma = fault(Segment.from_origin(ORIGIN, 9.4, 35, 40, 18, 2, 90))
    found = values(build(ikoma, log, settings={"lte_km": 38}))
    printed = {
        "Mj": "7.5", "M0": "2.85e19", "Mw": "6.9", "S": "720", "stress_drop": "3.6", "D": "1.3",
        "A": "1.62e19", "Sa": "172", "Sa1": "114.7", "Sa2": "57.3", "sigma_a": "15.1",
        "Da2": "2.0", "Sb": "548", "Db": "0.9", "sigma_b": "2.8", "Vr": "2.4",
    }  # fmt: skip
    for name, text in printed.items():
        digits = len(text.split("e")[0].replace(".", "").lstrip("0"))
        assert float(f"{found[name]:.{digits}g}") == float(text), name
    # J-SHIS prints 2.6 and 2.9 for these, having rounded the mean slip to 1.3 m first.
    assert [round(found[name] * 1.3 / found["D"], 1) for name in ("Da", "Da1")] == [2.6, 2.9]


@pytest.mark.parametrize(("length_km", "count"), [(24, 1), (26, 2), (50, 2), (56, 3)])
def test_longer_segments_get_more_near_square_asperities(length_km, count, log):
    found = blocks(build(fault(plane(length_km)), log))
    assert len(found) == count
    assert all(0.6 < (right - left) / (bottom - top) < 1.7 for left, right, top, bottom in found)
    assert all(first[1] < second[0] for first, second in zip(found, found[1:]))
    if count == 1:
        assert sum(found[0][:2]) / 2 == pytest.approx(length_km / 2, abs=1)


def test_shigas_published_blocks_and_starting_depths_are_used(log):
    model = build(CATALOGUE["shi_biwako"], log, all_cases=True)
    areas = [values(model, n)[f"Sa{k}_grid"] for n, k in [(0, 1), (1, 1), (1, 2)]]
    assert areas == pytest.approx([144, 168, 80])
    starts = [(c.name, c.start.segment.name, round(c.start.depth_km, 1)) for c in model.cases]
    assert starts == [("case1", "north", 12.9), ("case2", "south", 12.2)]
    assert "not exactly the publisher's" in log.warnings
    assert blocks(model)[0][3] == pytest.approx(start(model)[2], abs=0.1)


@pytest.mark.parametrize(
    ("rake_deg", "rule", "along_km"),
    [
        (90, StartRule.CUSTOMARY, 11),
        (180, StartRule.CUSTOMARY, 4),
        (180, StartRule.MIDDLE, 11),
        (90, StartRule.LAST_CORNER, 18),
    ],
)
def test_rupture_starts_at_the_lower_edge_of_the_largest_asperity(rake_deg, rule, along_km, log):
    positions = "26-36,6-12; 4-18,4-12"
    model = build(
        fault(plane(rake_deg=rake_deg)), log, asperity_positions=positions, start_rule=rule
    )
    assert start(model) == (0, along_km, 12)


def test_cases_are_each_order_with_each_start(log):
    model = build(fault(), log, all_cases=True)
    assert [case.name for case in model.cases] == ["A1", "A2", "B1", "B2"]
    assert [(40 - right, 40 - left) for left, right, *_ in blocks(model, 2)] == [
        b[:2] for b in blocks(model)
    ]
    assert start(model, 3)[1] == 40 - start(model, 1)[1]
    assert start(build(fault(), log, case_names=["ｂ2"])) == start(model, 3)


def test_rupture_times_are_circles_that_run_on_across_segments(log):
    first = plane(20, name="a")
    whole = build(fault(plane(40)), log, start_position="5,11")
    split = build(fault(first, plane(20, origin=first.end, name="b")), log, start_position="a=5,11")
    part = whole.subfaults(whole.cases[0], 0)
    expected_s = np.hypot(part["along_km"] - 5, part["down_km"] - 11) / (0.72 * 3.4)
    np.testing.assert_allclose(part["rupture_s"], expected_s, atol=1e-3)
    halves = np.hstack([split.subfaults(split.cases[0], n)["rupture_s"] for n in (0, 1)])
    np.testing.assert_allclose(halves, expected_s, atol=1e-3)


def test_rupture_never_outruns_its_velocity_on_a_bent_fault(log):
    model = build(CATALOGUE["shi_hanaore"], log)
    parts = [model.subfaults(model.cases[0], n) for n in (0, 1)]
    lon, lat, depth, time = (
        np.concatenate([p[k].ravel() for p in parts])
        for k in ("lon", "lat", "depth_km", "rupture_s")
    )
    i, j = np.triu_indices(len(lon), 1)
    apart_km = np.hypot(GEOD.inv(lon[i], lat[i], lon[j], lat[j])[2] / 1000, depth[i] - depth[j])
    assert (abs(time[i] - time[j]) <= apart_km / 2.448 + 1e-3).all()
    assert parts[1]["rupture_s"].min() > 3


def test_a_picked_start_lies_below_the_point(log):
    place = travel(travel(ORIGIN, 0, 30), 90, 10 * np.cos(np.radians(45)))
    assert start(build(fault(), log, start_point=place)) == (0, 30, 10)
    near_line = travel(travel(ORIGIN, 0, 30), 270, 1)
    vertical = fault(plane(dip_deg=90))
    assert start(build(vertical, log, start_point=near_line, start_depth_km=9)) == (0, 30, 7)
    model = build(vertical, log, start_point=near_line)
    assert start(model) == (0, 30, blocks(model)[0][3])


def test_drawn_outlines_and_centres_become_asperities(log):
    segment = plane()
    ring = np.array([segment.position(*km) for km in [(4, 4), (18, 4), (18, 12), (4, 12), (4, 4)]])
    other = np.array(
        [segment.position(*km) for km in [(26, 6), (36, 6), (36, 12), (26, 12), (26, 6)]]
    )
    model = build(fault(), log, drawn_asperities=[[[ring]], [[other]]])
    assert blocks(model) == [(4, 18, 4, 12), (26, 36, 6, 12)]
    assert values(model)["Sa1"] / values(model)["Sa2"] == pytest.approx(28 / 15)
    ((left, right, top, bottom),) = blocks(
        build(fault(), log, drawn_asperities=[segment.position(25, 8)])
    )
    assert ((left + right) / 2, (top + bottom) / 2) == pytest.approx((25, 8), abs=1)
    assert not log.warnings


def test_a_block_far_from_the_recipes_size_keeps_its_moment_and_is_pointed_out(log):
    assert_sound(model := build(fault(), log, asperity_positions="4-10,4-10"))
    found = values(model)
    assert found["Da1_grid"] * 36 == pytest.approx(found["Da1"] * found["Sa1"])
    assert "is 36 km², but the Recipe gives 174" in log.warnings


def test_options_override_the_faults_own_settings(log):
    biwako = CATALOGUE["shi_biwako"]
    assert values(build(biwako, log, moment_rule=MomentRule.LENGTH))["M0"] == pytest.approx(
        6.51e19, rel=1e-3
    )
    model = build(
        biwako,
        log,
        asperity_ratios="south=1",
        settings={"sub_l_km": 1, "sub_w_km": 1, "beta_km_s": 3},
    )
    assert [len(inner.asperities) for inner in model.inner] == [1, 1]
    assert (model.grids[1].columns, model.grids[1].rows, values(model)["mu"]) == (
        40,
        18,
        pytest.approx(2.43e10),
    )
    assert values(build(biwako, log, settings={"m0_nm": 5e19}))["M0"] == 5e19


def test_an_edited_mw_wins_over_the_stored_rule_with_a_warning(log):
    assert values(build(replace(fault(), mw=7.0), log))["M0"] == pytest.approx(10**19.6)
    assert "rule “area” now gives 6.91" in log.warnings


def test_by_default_an_exhausted_background_switches_to_the_long_fault_rule(log):
    assert build(fault(mw=7.2), log).outer.asperity_rule is AsperityRule.LONG_FAULT
    assert "long-fault rule (22 %) is used" in log.warnings


def test_an_intraslab_plane_of_the_wrong_size_is_pointed_out(log):
    slab = CATALOGUE["sap_tomakomai"]
    build(slab, log)
    assert not log.warnings
    build(replace(slab, segments=(replace(slab.segments[0], width_km=48),)), log)
    assert "calls for a plane of 1,059 km²" in log.warnings


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (
            {"mw": 7.2, "settings": {"asp_rule": "short_period"}},
            "moment is negative.*use the long-fault",
        ),
        ({"asperity_positions": "4-18,4-12; 16-26,6-12"}, "Asperities 1 and 2 overlap. Move"),
        ({"asperity_positions": "18,8; 22,8"}, "overlap"),
        ({"asperity_positions": "30-46,4-12"}, "off the plane, which runs 0-40 km"),
        ({"asperity_positions": "0-40,0-18"}, "do not fit"),
        ({"asperity_positions": "4-4.5,4-12"}, "holds no subfault"),
        ({"asperity_positions": "18-4,4-12"}, "not a position on the plane"),
        ({"asperity_positions": "x=11,8"}, "must start with one of the segments"),
        ({"asperity_positions": "11,8", "asperity_ratios": "2:1"}, "Make them agree"),
        ({"asperity_count": 3, "settings": {"sub_l_km": 12}}, "do not fit.*smaller subfaults"),
        ({"asperity_ratios": "2"}, "not a list of area ratios"),
        ({"asperity_ratios": "2:01"}, "format the cell as text"),
        ({"asperity_ratios": "2:1", "asperity_count": 2}, "given in two ways"),
        ({"drawn_asperities": [Position(135, 35)]}, "Asperity 1: The asperity is not over a plane"),
        ({"start_point": Position(135.9, 35.1)}, "not over the fault. Pick it inside"),
        ({"start_point": Position(136.01, 35.1), "start_depth_km": 12}, "is 2.9 km deep, not 12"),
        ({"start_position": "11,25"}, "off the plane"),
        ({"start_depth_km": 20}, "the plane lies from 2 to 14.7 km"),
        ({"case_names": ["C1"]}, "Choose from: A1, A2, B1, B2"),
        ({"settings": {"net_km2": 900}}, "net area is 900"),
        ({"settings": {"m0_nm": 2.85e26}}, "Mw is 11.6"),
        ({"settings": {"m0_nm": -1}}, "Mw is"),
        ({"settings": {"a_nm_s2": 1.6e26}}, "short-period level"),
        ({"settings": {"mu_pa": 31.2}}, "Rigidity"),
        ({"settings": {"sub_l_km": 0.01}}, "the limit is 500,000"),
        ({"mw": 7, "moment_rule": MomentRule.LENGTH}, "“Seismic moment” is given in two ways"),
        ({"settings": {"drop_mpa": 10, "lte_km": 38}}, "two ways"),
        ({"start_position": "11,8", "start_rule": StartRule.MIDDLE}, "“Rupture start” is given"),
        ({"asperity_positions": "11,8; 30,8", "asperity_count": 2}, "two ways"),
        ({"settings": {"m0_nm": 2.85e20}}, "Mw 7.6 is far too large for 720 km²"),
        ({"settings": {"lte_km": 380}}, "far too large"),
    ],
)
def test_an_impossible_model_is_refused_with_the_way_out(options, message, log):
    with pytest.raises(YureError, match=message):
        build(fault(), log, **options)


def test_ratios_that_contradict_the_blocks_are_pointed_out(log):
    build(fault(), log, asperity_positions="4-18,4-12; 26-36,6-12", asperity_ratios="1:2")
    assert "is 60 km², but the Recipe gives 116" in log.warnings


def test_an_outline_across_two_segments_is_split_between_them(log):
    first = plane(20, name="a")
    ring = np.array(
        [plane().position(*km) for km in [(10, 4), (28, 4), (28, 14), (10, 14), (10, 4)]]
    )
    model = build(
        fault(first, plane(20, origin=first.end, name="b")), log, drawn_asperities=[[[ring]]]
    )
    assert blocks(model, 0, 0) + blocks(model, 0, 1) == [(10, 20, 4, 14), (0, 8, 4, 14)]


def test_a_new_start_leaves_the_asperities_and_new_asperities_move_the_start(log):
    source = CATALOGUE["shi_kizugawa"]
    assert blocks(build(source, log, start_depth_km=5)) == blocks(build(source, log))
    assert start(build(source, log, asperity_positions="4-14,0-6")) == (0, 9, 6)


def test_an_evaluated_length_that_no_longer_fits_the_line_is_pointed_out(log):
    source = CATALOGUE["herp_0202"]
    longer = replace(source.segments[0], end=source.segments[0].position(50, 0))
    build(replace(source, segments=(longer,)), log)
    assert "evaluated length of 26 km, but the model is 50.0 km" in log.warnings


def test_a_given_rigidity_sets_the_density(log):
    found = values(build(CATALOGUE["herp_0202"], log, settings={"mu_pa": 3.5e10}))
    assert found["mu"] == pytest.approx(found["rho"] * found["beta"] ** 2 * 1e9) == 3.5e10
