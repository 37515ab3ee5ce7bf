"""H/V and SPAC, on synthetic fields whose answer is known and on real records."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from support import tremor
from support.paths import SAMPLE_DATA, reference
from yure.core.errors import YureError
from yure.core.formats.records.microtremor import read_stations
from yure.core.formats.records.places import array_layout, read_places
from yure.core.survey.hv import (
    Horizontal,
    HvSettings,
    Smoothing,
    hv_curve,
    hv_curves,
    smoothing_kernel,
)
from yure.core.survey.spac import spac
from yure.core.survey.trace import PARTS, Station, Trace

REAL = SAMPLE_DATA / "microtremor"
real = pytest.mark.skipif(not REAL.exists(), reason="needs YURE_SAMPLE_DATA")


def station(rows, parts=PARTS, name="S", start_s=0.0):
    traces = {part: [Trace("f", name, part, start_s, 50, row)] for part, row in zip(parts, rows)}
    return Station(name, (name,), traces)


def array(counts, starts_s=None):
    starts_s = np.zeros(len(counts)) if starts_s is None else starts_s
    return [station([row], ["UD"], f"A{n}", starts_s[n]) for n, row in enumerate(counts)]


def errors(result):
    return result.c_m_s[result.usable] / tremor.velocity_m_s(result.freq_hz[result.usable]) - 1


@cache
def real_station(name):
    return read_stations([REAL / name])[0]


@real
@pytest.mark.parametrize("row", reference("hvsrpy_peaks.csv"), ids=lambda row: row["amplitude"])
def test_real_peaks_are_those_of_hvsrpy(row):
    kinds = {"smoothing": Smoothing[row["smoothing"]], "horizontal": Horizontal[row["horizontal"]]}
    peak = hv_curve(real_station(row["file"]), HvSettings(noise_limit=0, **kinds)).peak
    assert peak.freq_hz == pytest.approx(float(row["f0_hz"]), rel=0.05)
    assert peak.amplitude == pytest.approx(float(row["amplitude"]), rel=0.05)


@real
def test_the_real_array_agrees_with_the_fk_picks(log):
    table = REAL / "array_wghs_c50" / "nz_wghs_c50.txt"
    stations = read_stations([table.parent], ["UD"], not_records=[str(table)])
    xy_m, _ = array_layout(np.array(read_places([table]).of(stations, log.monitor)), False)
    result = spac(stations, xy_m)
    picks = np.array([[row["freq_hz"], row["c_m_s"]] for row in reference("geopsy_fk.csv")], float)
    k = 2 * np.pi * picks[:, 0] / picks[:, 1]
    freq_hz, c_m_s = picks[(k > 0.103076) & (k < 0.246412)].T
    used = result.freq_hz[result.usable], result.c_m_s[result.usable]
    assert len(freq_hz) == 6
    assert np.interp(freq_hz, *used, left=0, right=0) == pytest.approx(c_m_s, rel=0.1)


@pytest.mark.parametrize("f0_hz", [0.5, 3, 12])
def test_hv_is_the_resonator_that_made_the_record(f0_hz):
    curve = hv_curve(station(tremor.site_noise(f0_hz, 3000)))
    assert curve.peak.clear and curve.peak.freq_hz == pytest.approx(f0_hz, rel=0.04)
    above = curve.freq_hz > 0.3
    expected = tremor.resonance(curve.freq_hz[above], f0_hz)
    assert curve.ratio[above] == pytest.approx(expected, rel=0.2)


@pytest.mark.parametrize("seed", range(3))
def test_rock_has_no_clear_peak(seed):
    curve = hv_curve(station(tremor.site_noise(None, seed=seed)))
    assert not curve.peak.clear and np.median(curve.ratio) == pytest.approx(1, rel=0.03)


def test_a_band_that_holds_only_a_slope_has_no_peak():
    settings = HvSettings(low_hz=2.3, high_hz=2.8)
    assert hv_curve(station(tremor.site_noise(2)), settings).peak is None


def test_tilt_below_what_the_windows_resolve_does_not_hide_the_peak(log):
    counts = tremor.site_noise(0.6, 2000) + [[1e4], [1e4], [0]] * np.sin(np.arange(1e5) * 0.008)
    (curve,) = hv_curves([station(counts)], HvSettings(low_hz=0.05, high_hz=1), log.monitor)
    assert curve.peak.freq_hz == pytest.approx(0.6, rel=0.05) and "above 0.12 Hz" in log.warnings


def test_the_parzen_window_has_its_bandwidth():
    bins_hz = np.arange(0, 2, 0.001)
    _, weights = smoothing_kernel(bins_hz, 1, HvSettings(smoothing=Smoothing.PARZEN, parzen_hz=0.2))
    assert 0.001 / (weights**2).sum() == pytest.approx(0.2, rel=0.01)


def test_footsteps_under_swell_and_dropouts_are_rejected():
    counts = tremor.site_noise(2, 1300) + 1e5 * np.sin(np.arange(65000) / 50)
    counts[0, 5000:5050] += 1e5 * (-1) ** np.arange(50)
    counts[2, 20000:20200] = 0
    curve = hv_curve(station(counts))
    assert (curve.windows, curve.rejected) == (13, 2)
    assert hv_curve(station(counts), HvSettings(noise_limit=0)).rejected == 1


def test_no_window_crosses_a_gap():
    whole = station(tremor.site_noise(2, 1300))
    (up,) = whole.parts["UD"]
    after = replace(up, start_s=102, samples=up.samples[5100:] + 10**7)
    whole.parts["UD"] = [replace(up, samples=up.samples[:5000]), after]
    curve = hv_curve(whole)
    assert (curve.windows, curve.rejected) == (14, 0)


def test_a_failed_horizontal_is_left_out_and_a_failed_vertical_refused(log):
    counts = tremor.site_noise(2)
    curve = hv_curve(station(counts * [[1], [0.001], [1]]), monitor=log.monitor)
    assert curve.peak.amplitude == pytest.approx(5, rel=0.15) and "only NS" in log.warnings
    with pytest.raises(YureError, match="The record has: NS, EW"):
        hv_curve(station(counts * [[1], [1], [0]]))
    with pytest.raises(YureError, match="Only 2 of 2 windows"):
        hv_curve(station(counts[:, :9000]))


SCATTERED = np.random.default_rng(1).uniform(0, 80, (7, 2))
ELL = np.array([[0, 0], [10, 0], [25, 0], [50, 0], [0, 10], [0, 25], [0, 50.0]])


@pytest.mark.parametrize(
    "xy_m, sector_deg, noise, band_hz",
    [
        (tremor.rings(20), 360, 0.1, (4, 6)),
        (tremor.rings(15, 30), 5, 0.1, (3.5, 7)),
        (tremor.rings(15, 30) + SCATTERED / 15, 60, 0.1, (3.5, 6)),
        (tremor.rings(10, 40, 160, 640), 60, 0.1, (0.4, 10)),
        (SCATTERED, 360, 0.4, (2.5, 9)),
    ],
)
def test_spac_recovers_a_synthetic_wavefield(xy_m, sector_deg, noise, band_hz):
    result = spac(array(tremor.wavefield(xy_m, sector_deg=sector_deg, noise=noise)), xy_m)
    assert result.usable[(result.freq_hz > band_hz[0]) & (result.freq_hz < band_hz[1])].all()
    assert abs(errors(result)).max() < 0.1 and np.median(abs(errors(result))) < 0.02
    assert (result.sd_m_s[result.usable] > 0).all()


@pytest.mark.parametrize("xy_m", [ELL, SCATTERED, tremor.TRIANGLE * 20])
@pytest.mark.parametrize("sector_deg", [5, 60])
def test_one_sided_waves_do_not_give_wrong_usable_velocities(xy_m, sector_deg):
    result = spac(array(tremor.wavefield(xy_m, sector_deg=sector_deg)), xy_m)
    assert (abs(errors(result)) < 0.12).all()


def test_sensors_may_start_at_any_time_and_have_any_gain():
    xy_m, late_s = tremor.rings(10), np.array([0, 30.009, -7.511, 100.005])
    counts = tremor.wavefield(xy_m, late_s=late_s) * [[1], [50], [0.1], [1]]
    result = spac(array(counts, 1.7e9 + late_s), xy_m)
    assert result.usable.sum() > 4 and abs(errors(result)).max() < 0.03


def test_rings_may_be_recorded_one_after_another():
    xy_m = np.vstack([tremor.rings(15), tremor.rings(50)])
    result = spac(array(tremor.wavefield(xy_m), np.repeat([0, 5000], 4)), xy_m)
    assert result.usable.sum() > 12 and abs(errors(result)).max() < 0.05


@pytest.mark.parametrize("gain, late_s", [(-1, 0), (1, 18), (0, 0)])
def test_a_reversed_late_or_dead_sensor_is_left_out(gain, late_s, log):
    xy_m = tremor.rings(15, 30)
    counts = tremor.wavefield(xy_m)
    counts[6] = gain * np.roll(counts[6], 50 * late_s)
    result = spac(array(counts), xy_m, monitor=log.monitor)
    assert log.warnings.startswith("A6 never") and "A6" not in result.names
    assert result.usable.sum() > 6 and abs(errors(result)).max() < 0.05


def test_arrays_that_cannot_work_are_refused(log):
    xy_m = tremor.rings(20)
    counts = tremor.wavefield(xy_m, 500)
    unrelated = np.random.default_rng(0).normal(size=counts.shape)
    for stations, points, problem in [
        (array(counts[:2]), xy_m[:2], "but has 2"),
        (array(unrelated), xy_m, "but has 0"),
        (array(counts, np.arange(4) * 1000), xy_m, "at the same time"),
        (array(counts), xy_m[[0, 1, 2, 2]], "A2, A3 are at the same position"),
    ]:
        with pytest.raises(YureError, match=problem):
            spac(stations, points, monitor=log.monitor)
