"""Measures of a record, against JMA's check values, closed forms and scipy's integrator."""

import numpy as np
import pytest
from scipy import signal

from yure.core.measures.motion import Motion, jma_filter
from yure.core.site.amplification import intensity_increment

TIME = np.arange(4000) * 0.01
PHASE = 2 * np.pi * TIME


def test_jmas_filter():
    expected = [0, 1.1234, 0.99637, 0.41005, 0.22350]
    assert jma_filter(np.array([0, 0.5, 1, 5, 10])) == pytest.approx(expected, abs=5e-5)


def test_circular_motion_of_100_gal_at_1_hz():
    motion = Motion.of(100 * np.array([np.cos(PHASE), np.sin(PHASE), 0 * TIME]), 0.01)
    assert motion.intensity() == pytest.approx(4.937, abs=5e-4)


def test_peaks_are_of_the_larger_horizontal_and_intensity_is_of_all_three():
    motion = Motion.of(np.outer([30, 40, 120], np.sin(PHASE)), 0.01)
    assert motion.pga_gal() == pytest.approx(40)
    assert motion.pgv_cm_s() == pytest.approx(40 / (2 * np.pi))
    assert motion.intensity() == pytest.approx(2 * np.log10(130 * 0.99637) + 0.94, abs=1e-3)


@pytest.fixture(scope="module")
def burst():
    noise = np.random.default_rng(1).normal(0, 100, (3, 2000))
    smooth = signal.sosfiltfilt(signal.butter(4, [0.2, 6], "band", fs=100, output="sos"), noise)
    return smooth * np.hanning(2000)


def oscillator_peak(gal, period_s, damping, velocity):
    w, padded = 2 * np.pi / period_s, np.pad(gal, (0, 1000))
    top = [1, 0] if velocity else [2 * damping * w, w**2]
    fine = signal.resample(padded, 3 * len(padded))
    _, out, _ = signal.lsim((top, [1, 2 * damping * w, w**2]), fine, np.arange(len(fine)) / 300)
    return abs(out).max()


@pytest.mark.parametrize("period_s", [0.05, 0.2, 1, 8])
def test_response_spectra(burst, period_s):
    expected = [oscillator_peak(gal, period_s, 0.05, False) for gal in burst[:2]]
    assert Motion.of(burst, 0.01).response_gal([period_s])[:, 0] == pytest.approx(
        expected, rel=0.01
    )


def test_si_is_the_mean_velocity_response_of_the_larger_horizontal(burst):
    peaks = [oscillator_peak(burst[0], period, 0.2, True) for period in np.arange(0.15, 2.5, 0.1)]
    motion = Motion.of(np.outer([0.5, 1, 3], burst[0]), 0.01)
    assert motion.si_cm_s() == pytest.approx(np.mean(peaks), rel=0.01)


def test_the_intensity_increment():
    assert intensity_increment(np.array(32.55), np.array(200.0)) == pytest.approx(0.761, abs=1e-3)
