import numpy as np
import pytest

from support.paths import reference
from yure.core.errors import Cancelled
from yure.core.geodesy import Position, to_cartesian_km, travel
from yure.core.measures.intensity import Relation, class_names, intensity_from_pgv
from yure.core.monitor import Monitor
from yure.core.path import morikawa_2003, si_midorikawa_1999
from yure.core.simple_method import SimpleSettings, simple_shaking
from yure.core.site.amplification import pgv_amplification
from yure.core.source.fault import EventType, Fault, Segment

ORIGIN = Position(136.0, 35.0)
TYPES = {"crustal": EventType.CRUSTAL, "interface": EventType.INTERPLATE}


def openquake(rupture):
    rows = [row for row in reference("openquake_pgv.csv") if row["rupture"] == rupture]
    names = list(rows[0])[3:]
    return TYPES[rows[0]["type"]], {n: np.array([float(row[n]) for row in rows]) for n in names}


def fault(mw=7.0, event_type=EventType.CRUSTAL, top_km=10.0, origin=ORIGIN):
    """A horizontal plane, so that its depth is also the distance from above it."""
    return Fault("f", "f", event_type, mw, (Segment.from_origin(origin, 0, 0, 10, 10, top_km),))


def shake(source, log, site=ORIGIN, avs30=200.0, **settings):
    result = simple_shaking(
        source, [site[0]], [site[1]], [avs30], SimpleSettings(**settings), log.monitor
    )
    return {name: values[0] for name, values in result.items()}


@pytest.mark.parametrize(
    "rupture", ["reverse_dip45", "vertical_strike_slip", "offshore_megathrust"]
)
def test_the_equation_matches_openquake_from_its_distances(rupture):
    event_type, c = openquake(rupture)
    source = c["mw_used"][0], c["depth_used_km"][0], c["rrup_km"], event_type
    pgv = si_midorikawa_1999.pgv600_cm_s(*source)
    np.testing.assert_allclose(pgv, c["pgv600_cm_s"], rtol=1e-4)
    np.testing.assert_allclose(si_midorikawa_1999.pga_gal(*source), c["pga_gal"], rtol=1e-4)
    sigma = si_midorikawa_1999.pgv_sigma_log10(pgv, c["rrup_km"], event_type)
    np.testing.assert_allclose(sigma, c["sigma_log10_pgv"], atol=1e-4)


@pytest.mark.parametrize(
    ("rupture", "tolerance"),
    [("reverse_dip45", 0.01), ("vertical_strike_slip", 0.01), ("offshore_megathrust", 0.07)],
)
def test_the_whole_method_matches_openquake(rupture, tolerance, log):
    event_type, c = openquake(rupture)
    sizes = [c[n][0] for n in ("strike_deg", "dip_deg", "length_km", "width_km", "top_depth_km")]
    segment = Segment.from_origin(Position(c["origin_lon"][0], c["origin_lat"][0]), *sizes)
    source = Fault("f", "f", event_type, c["mw"][0], (segment,))
    result = simple_shaking(
        source,
        c["site_lon"],
        c["site_lat"],
        600,
        settings=SimpleSettings(deep_correction=False),
        monitor=log.monitor,
    )
    np.testing.assert_allclose(result["pgv_base"], c["pgv600_cm_s"], rtol=tolerance)
    np.testing.assert_allclose(result["pga"], c["pga_gal"], rtol=tolerance)
    assert ("capped at 8.3" in log.warnings) == (c["mw"][0] > 8.3)


@pytest.mark.parametrize(
    ("relation", "intensity"),
    [
        (Relation.FUJIMOTO_MIDORIKAWA_2005, 6.213),
        (Relation.MIDORIKAWA_1999, 5.981),
        (Relation.TONG_YAMAZAKI_1996, 6.157),
    ],
)
def test_a_case_worked_separately(relation, intensity, log):
    expected = {"intensity": intensity, "pgv": 83.01, "pgv_base": 32.55, "pga": 484.6}
    expected.update(dist_km=10, avs30=200)
    assert shake(fault(), log, relation=relation) == pytest.approx(expected, rel=2e-4)
    assert not log.warnings


def test_intraslab_events_are_stronger_by_the_published_terms(log):
    crustal, slab = shake(fault(), log), shake(fault(event_type=EventType.INTRASLAB), log)
    assert np.log10(slab["pgv"] / crustal["pgv"]) == pytest.approx(0.12)
    assert np.log10(slab["pga"] / crustal["pga"]) == pytest.approx(0.22)


def test_amplification_is_one_on_bedrock_and_the_national_maps_factor_at_400():
    assert pgv_amplification(np.array([600, 400])) == pytest.approx([1.00, 1.41], abs=0.005)


def test_the_two_branches_of_the_default_relation_meet_near_intensity_4():
    below, above, weak = intensity_from_pgv(np.array([6.64, 6.66, 1.0]))
    assert (below, above, weak) == pytest.approx((4.025, 4.001, 2.165), abs=1e-3)


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
def test_classes_follow_jmas_rounding(dtype):
    cases = {
        -1: "0", 0.494: "0", 0.495: "1", 1.5: "2", 2.5: "3", 3.5: "4", 4.494: "4", 4.4949: "4",
        4.495: "5-", 4.994: "5-", 4.995: "5+", 5.0: "5+", 5.495: "6-", 5.994: "6-", 6.0: "6+",
        6.494: "6+", 6.495: "7", 7.4: "7", np.nan: None,
    }  # fmt: skip
    assert class_names(np.array(list(cases), dtype)) == list(cases.values())


@pytest.mark.parametrize("sigmas", [-1, 1])
def test_scatter_shifts_the_motion_by_the_standard_deviation(sigmas, log):
    median, shifted = shake(fault(), log), shake(fault(), log, sigmas=sigmas)
    assert np.log10(shifted["pgv"] / median["pgv"]) == pytest.approx(0.23 * sigmas)
    assert np.log10(shifted["pga"] / median["pga"]) == pytest.approx(0.27 * sigmas)


@pytest.mark.parametrize("avs30", [0, np.nan, -9999])
def test_water_has_bedrock_motion_but_none_at_the_surface(avs30, log):
    result = shake(fault(), log, avs30=avs30)
    assert np.isnan([result[name] for name in ("intensity", "pgv", "pga", "avs30")]).all()
    assert result["pgv_base"] == pytest.approx(32.55, rel=2e-4)
    assert "1 of 1 sites have no AVS30" in log.infos


def test_the_mean_depth_is_weighted_by_area():
    small, large = (Segment.from_origin(ORIGIN, 0, 90, n, 10, top) for n, top in [(10, 0), (30, 4)])
    assert Fault("f", "f", EventType.CRUSTAL, 7, (small, large)).mean_depth_km == pytest.approx(8)


@pytest.mark.parametrize(
    ("source", "options", "named"),
    [
        (fault(mw=5.5), {}, "Mw 5.8 to 8.3"),
        (fault(top_km=130), {}, "6 to 120 km"),
        (fault(), {"avs30": 80}, "100 to 1500 m/s"),
        (fault(), {"site": (141, 38)}, "up to 300 km"),
        (fault(), {"site": (138, 36), "relation": Relation.MIDORIKAWA_1999}, "4 to 7"),
        (fault(), {"deep_correction": True}, "not applied"),
    ],
)
def test_inputs_outside_the_data_run_with_a_warning_that_names_the_range(
    source, options, named, log
):
    assert np.isfinite(shake(source, log, **options)["intensity"])
    assert named in log.warnings


def test_the_trench_distance_is_zero_on_the_axis_and_grows_across_it():
    on_axis = Position(144.25, 39.65)
    sites = np.array([on_axis, travel(on_axis, 275, 200)]).T
    assert morikawa_2003.trench_distance_km(to_cartesian_km(*sites)) == pytest.approx(
        [0, 200], abs=0.3
    )


def test_the_deep_correction_matches_openquake(log):
    rows = reference("openquake_deep_correction.csv")
    for row in ({name: float(value) for name, value in row.items()} for row in rows):
        place = Position(row["hypo_lon"], row["hypo_lat"])
        point = Segment.from_origin(place, 0, 0, 0.1, 0.1, row["depth_km"])
        source, site = Fault("f", "f", EventType.INTRASLAB, 7.5, (point,)), (row["lon"], row["lat"])
        plain, deep = (shake(source, log, site, deep_correction=on) for on in (False, True))
        # OpenQuake's Earth is flat below the hypocentre, which tells in a third power of distance.
        assert deep["pgv"] / plain["pgv"] == pytest.approx(row["pgv_factor"], rel=0.04)
        assert deep["pga"] / plain["pga"] == pytest.approx(row["pga_factor"], rel=0.06)


def test_a_long_calculation_can_be_cancelled():
    def cancel(fraction):
        if fraction > 0:
            raise Cancelled

    with pytest.raises(Cancelled):
        simple_shaking(
            fault(), np.full(10**5, 136.0), np.full(10**5, 35.0), 300, monitor=Monitor(cancel)
        )
