"""The Rayleigh forward model, the search, and tables of phase velocity."""

import numpy as np
import pytest

from support.dispersion import awkward_models, column, noisy_curve, reference_cases
from support.log import Log
from support.synthetic import write
from yure.core.errors import YureError
from yure.core.formats.observations.dispersion import COLUMNS, read_curves
from yure.core.site.column import GENERIC
from yure.core.survey.inversion import InversionSettings, invert
from yure.core.survey.observed_curve import ObservedCurve
from yure.core.survey.rayleigh import Models, phase_velocity
from yure.core.tables.table import read_tables

FREQ_HZ = np.geomspace(0.1, 50, 12)
BASIN = column((600, 200), (1400, 600), 3100)
START = column((600, 100), (1400, 250), 3100)
QUICK = {"added_layers": 0, "restarts": 1, "generations": 30}


@pytest.mark.parametrize("name", reference_cases())
def test_disba_is_reproduced(name):
    models, freq_hz, c_m_s = reference_cases()[name]
    assert phase_velocity(models, freq_hz)[0] == pytest.approx(c_m_s, rel=1e-4)


@pytest.mark.parametrize("thickness_m", [[], [0.0], [0.01, 30, 20_000]])
def test_a_poisson_solid_has_rayleighs_velocity(thickness_m):
    same = np.ones((1, len(thickness_m) + 1))
    models = Models(np.array([thickness_m]), 1000 * 3**0.5 * same, 1000 * same, 2000 * same)
    expected = 1000 * (2 - 2 / 3**0.5) ** 0.5
    assert phase_velocity(models, FREQ_HZ) == pytest.approx(expected, rel=1e-6)


def test_cutting_layers_in_two_changes_nothing():
    whole = awkward_models(100, 6, seed=1)
    cut = Models(
        np.repeat(whole.thickness_m, 2, axis=1) * np.tile([0.3, 0.7], 5),
        *(np.repeat(values, 2, axis=1)[:, :-1] for values in whole[1:]),
    )
    assert phase_velocity(cut, FREQ_HZ) == pytest.approx(phase_velocity(whole, FREQ_HZ), rel=6e-4)


def test_crowded_modes_of_a_buried_soft_layer_give_the_lowest():
    # Many wavelengths thick, the layer guides mode n with about n half wavelengths across it.
    c_m_s = phase_velocity(Models.of(column((600, 50), (200, 100), 3100)), np.array([20.0]))[0, 0]
    assert 2 * 20 * 100 * np.sqrt(200**-2 - c_m_s**-2) == pytest.approx(1, abs=0.1)


def test_a_mode_that_folds_back_gives_its_slowest_root():
    models, freq_hz = awkward_models(500, 3, seed=3), np.array([5.888749408])
    lid = Models(*(values[173:174] for values in models))
    assert phase_velocity(lid, freq_hz)[0, 0] == pytest.approx(296.4, rel=1e-3)  # from disba


def test_a_wave_that_leaks_into_the_half_space_is_missing():
    c_m_s = phase_velocity(Models.of(column((2000, 100), 600)), np.array([0.05, 50]))[0]
    assert c_m_s[0] < 600 and np.isnan(c_m_s[1])


def test_the_misfit_is_the_reports():
    curve = ObservedCurve("", np.array([1.0, 2]), np.array([1000.0, 500]), np.array([39.0, 9]))
    expected = (0.02**2 + (0.01 * 0.04 / 0.01) ** 2) / 2
    assert curve.misfit(np.array([[980, 510], [980, np.nan]])) == pytest.approx([expected, np.inf])


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_bedrock_is_recovered_from_noisy_data(seed):
    log = Log()
    result = invert(
        noisy_curve(BASIN, 0.3, 5, seed), START, InversionSettings(**QUICK), log.monitor
    )
    assert result.bedrock_m == pytest.approx(800, rel=0.1)
    low, high = result.depth_range_m[:, -1]
    assert low < 800 < high
    assert result.misfits.max() <= 2 * result.misfits[0]
    assert not log.warnings


def test_the_seed_decides_the_result():
    curve = noisy_curve(BASIN, 0.3, 5, 1, count=8)
    first, again, other = (
        invert(curve, START, InversionSettings(**QUICK, seed=seed)).models for seed in (1, 1, 2)
    )
    assert first == again != other


def test_a_free_velocity_and_an_added_layer_are_found():
    curve = noisy_curve(column((200, 20), (720, 200), (1400, 600), 3100), 0.3, 15, 1, noise=0.01)
    settings = InversionSettings(added_layers=1, free_vs=(1,), restarts=1, generations=60)
    best = invert(curve, START, settings, Log().monitor).best
    assert [m.vs_m_s for m in best.materials] == pytest.approx([200, 720, 1400, 3100], rel=0.05)
    assert best.bottoms_m == pytest.approx([20, 220, 820], rel=0.1)


def test_a_small_array_gives_no_bedrock():
    log = Log()
    result = invert(noisy_curve(BASIN, 1.5, 10, 1), START, InversionSettings(**QUICK), log.monitor)
    assert result.bedrock_m is None
    assert result.control.bottoms_m == pytest.approx([200], rel=0.1)
    assert "resolves no boundary below" in log.warnings


def test_a_poor_fit_gives_no_control_point():
    log, curve = Log(), noisy_curve(column((200, 900), 3100), 0.3, 5, 1)
    assert invert(curve, START, InversionSettings(**QUICK), log.monitor).control is None
    assert "misses the curve" in log.warnings and "limit of the search" in log.warnings


def test_a_dense_curve_is_averaged_without_bias():
    dense = noisy_curve(BASIN, 0.3, 5, 1, noise=0, count=900).condensed()
    assert len(dense.freq_hz) == 60
    assert dense.c_m_s == pytest.approx(
        phase_velocity(Models.of(BASIN), dense.freq_hz)[0], rel=2e-3
    )


def read(tmp_path, header, row, encoding="utf-8", log=None):
    text = "\n".join([header, *(row(f, 1000 / f) for f in (5, 4, 2, 1, 0.5))])
    path, monitor = write(tmp_path / "A1.csv", text.encode(encoding)), (log or Log()).monitor
    return read_curves(read_tables([path], COLUMNS, monitor), monitor)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("freq_hz,c_m_s,c_sd", lambda f, c: f"{f},{c},{c / 20}"),
        ("Frequency (Hz);Velocity (m/s)", lambda f, c: f"{f};{c}"),
        ("周期(秒),位相速度(km/s),標準偏差", lambda f, c: f"{1 / f},{c / 1000},{c / 20_000}"),
        ("T,c (km/s),sd (m/s)", lambda f, c: f"{1 / f},{c / 1000},{c / 20}"),
        ("f,c,sd", lambda f, c: f"{f},{c},{c / 20 * (f != 2)}"),
        ("f,c,usable\n9,99999,0\n8,,1", lambda f, c: f"{f},{c},1"),
    ],
)
def test_tables_give_the_same_curve(tmp_path, header, row):
    (curve,) = read(tmp_path, header, row, "cp932")
    assert curve.name == "A1"
    assert curve.freq_hz == pytest.approx([0.5, 1, 2, 4, 5])
    assert curve.c_m_s == pytest.approx([2000, 1000, 500, 250, 200])
    assert curve.sd_m_s == pytest.approx(curve.c_m_s / 20)


def test_sites_are_told_apart_and_a_short_one_is_reported(tmp_path):
    log, header = Log(), "地点名,経度,緯度,f,c\n短,136,35,1,500"
    curves = read(tmp_path, header, lambda f, c: f"甲,136,35,{f},{c}\n乙,137,36,{f},{c}", log=log)
    assert [(c.name, c.position) for c in curves] == [("甲", (136, 35)), ("乙", (137, 36))]
    assert "短 has fewer than 5" in log.warnings


@pytest.mark.parametrize(
    ("header", "row", "problem"),
    [
        ("f,c\n9,0.2", lambda f, c: f"{f},{c}", "row 2, column c: A phase velocity"),
        ("period,c\n0,200", lambda f, c: f"{f},{c}", "row 2, column period: A frequency"),
        ("f,c,sd", lambda f, c: f"{f},{c / 1000},30", "column sd: A standard deviation"),
        ("x,c", lambda f, c: f"{f},{c}", "No column was found for freq_hz"),
        ("f,c,lon,lat", lambda f, c: f"{f},{c},35,136", "swapped"),
        ("f,c,lon,lat", lambda f, c: f"{f},{c},{130 + f},35", "different places"),
        ("f,c,usable", lambda f, c: f"{f},{c},0", "No site has"),
    ],
)
def test_doubtful_tables_are_refused(tmp_path, header, row, problem):
    with pytest.raises(YureError, match=problem):
        read(tmp_path, header, row)


def test_bedrock_that_the_thinnest_layers_hold_down_is_not_resolved():
    log, curve = Log(), noisy_curve(column((600, 60), (1100, 40), 3100), 1, 20, 1, count=12)
    result = invert(curve, GENERIC, InversionSettings(**QUICK), log.monitor)
    assert result.fits and result.best.bottoms_m[-1] > 200  # the truth is 100
    assert result.bedrock_m is None and "limit of the search" in log.warnings
    assert result.control.bottoms_m[0] == pytest.approx(60, rel=0.1)
