"""Measures of records with the faults of real ones, against other programs and exact velocity."""

import json

import numpy as np
import pytest

from support.paths import ROOT
from support.record_files import centred, quake
from yure.core.errors import Cancelled
from yure.core.formats.records.record import Record
from yure.core.measures.preparation import has_spike, prepared
from yure.core.monitor import Monitor
from yure.core.record_study import Doubt, measure_records
from yure.core.waves.batches import spectrum_field

PEERS = json.loads((ROOT / "test" / "reference" / "record_peers.json").read_text("ascii"))
GAL, CM_S = quake()
PGV = abs(CM_S[:2]).max()
FILTERED = 0.02  # of the exact velocity, which has some motion below the corner
TIME = np.arange(GAL.shape[1]) / 100


def measured(gal, log, rate_hz=100, **options):
    record = Record("synthetic", "a.csv", centred(gal), 1 / rate_hz)
    [result] = measure_records([record], monitor=log.monitor, **options)
    return result


@pytest.mark.parametrize(
    ("rate_hz", "seconds"), [(50, 40), (100, 40), (100, 40.01), (128, 37.3), (200, 40)]
)
def test_spectra_and_si_agree_with_eqsig(rate_hz, seconds, log):
    gal = quake(rate_hz, seconds)[0]
    for row in (0, 1):
        alone = gal * (np.arange(3) == row)[:, None]
        values = measured(alone, log, rate_hz, periods_s=PEERS["periods_s"]).values
        found = [values[spectrum_field(period_s)] for period_s in PEERS["periods_s"]]
        assert found == pytest.approx(PEERS["sa_gal"][row], rel=0.01)
        assert values["si"] == pytest.approx(PEERS["si_cm_s"][row], rel=0.01)


@pytest.mark.parametrize("rate_hz", [50, 100, 200])
def test_intensity_agrees_with_pysgm_and_pgv_with_the_exact_velocity(rate_hz, log):
    gal, cm_s = quake(rate_hz)
    result = measured(gal, log, rate_hz)
    assert result.values["intensity"] == pytest.approx(PEERS["intensity"][str(rate_hz)], abs=1e-4)
    assert result.values["pgv"] == pytest.approx(abs(cm_s[:2]).max(), rel=FILTERED)
    assert not result.flag


@pytest.mark.parametrize(
    ("fault_gal", "tolerance"),
    [
        (50 + 0.5 * TIME, FILTERED),
        (np.sin(2 * np.pi * TIME / 60), 0.02),
        (2.0 * (TIME > 10), 0.05),
    ],
    ids=["drift", "long-period noise", "tilt"],
)
def test_a_wandering_baseline_is_removed(fault_gal, tolerance, log):
    values = measured(GAL + fault_gal, log, periods_s=[3]).values
    assert values["pgv"] == pytest.approx(PGV, rel=tolerance)
    assert values["si"] == pytest.approx(max(PEERS["si_cm_s"]), rel=0.01)
    assert values["sa_3_00"] == pytest.approx(max(sa[11] for sa in PEERS["sa_gal"]), abs=1)


def test_the_prepared_motion_keeps_its_times():
    motion = prepared(GAL, 0.01)
    within = (motion.time_s > -0.005) & (motion.time_s < 39.995)
    assert motion.velocity_cm_s[:, within] == pytest.approx(CM_S, abs=FILTERED * PGV)


@pytest.mark.parametrize("kept", [slice(0, 1101), slice(650, None)])
def test_an_abrupt_end_is_flagged_and_spares_the_peak(kept, log):
    result = measured(GAL[:, kept], log)
    assert result.values["pgv"] == pytest.approx(PGV, rel=0.05)
    assert result.flag == Doubt.CUT_OFF and "(flag 2): synthetic" in log.warnings


def test_noise_that_rules_the_velocity_is_flagged_and_a_higher_corner_removes_it(log):
    noisy = GAL / 100 + 0.5 * np.sin(2 * np.pi * TIME / 16) * np.hanning(len(TIME))
    assert measured(noisy, log).flag == Doubt.LONG_PERIODS
    result = measured(noisy, log, low_cut_hz=0.15)
    assert result.values["pgv"] == pytest.approx(PGV / 100, rel=0.1) and not result.flag


def test_a_lost_decimal_point_that_changes_a_peak_is_flagged(log):
    rng = np.random.default_rng(4)
    for row, at in zip(rng.integers(0, 3, 20), rng.integers(2200, 3000, 20)):
        damaged = GAL.copy()
        damaged[row, at] *= 1000
        changed = abs(damaged[row]).max() > abs(GAL[row]).max()
        assert has_spike(damaged) == changed
    damaged[0, 100] = 999
    assert Doubt.SPIKE in measured(damaged, log).flag


def test_what_cannot_be_measured_is_not_zero(log):
    upward = measured(GAL * [[0], [0], [1]], log, spectra=True)
    assert {name for name, v in upward.values.items() if v == v} == {"intensity", "pga_ud"}
    assert upward.flag == Doubt.INCOMPLETE and np.isnan(upward.spectra_gal).all()
    assert np.isnan(measured(GAL[:, 900:920], log).values["intensity"])
    assert measured(GAL[:, ::5], log, 20).flag == Doubt.COARSE


def test_cancel_is_heard_between_periods():
    asked = []

    def cancel_later(_):
        asked.append(True)
        if len(asked) > 10:
            raise Cancelled

    with pytest.raises(Cancelled):
        next(measure_records([Record("a", "a", GAL, 0.01)], monitor=Monitor(cancel_later)))
