"""The four site-response methods, against pyStrata, closed forms and one another."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from support.paths import reference
from support.soil import CASE, STEP_S, burst_gal, case_motion_gal, case_profile, generic_profile
from yure.core.errors import Cancelled, YureError
from yure.core.monitor import DEFAULT_MONITOR, Monitor
from yure.core.response import equivalent, hysteresis, nonlinear
from yure.core.response.curves import Curve, darendeli
from yure.core.response.profile import Profile
from yure.core.response.relaxation import Relaxation
from yure.core.response.solve import Method, padded, site_response

PYSTRATA = CASE["results"]["seed"]
THIN_LAYERS = generic_profile(
    [2, 0.2, 3, 3, 0.3, 4, 4, 0.2, 5], [90, 400, 120, 140, 70, 180, 220, 500, 300]
)


def solve(profile, outcrop_gal, method, step_s=STEP_S, **options):
    return site_response([profile], outcrop_gal[None], step_s, method, **options)[0]


def pga(response):
    return np.abs(response.surface_gal).max()


def misfit(found, expected):
    return np.std(found - expected) / np.std(expected)


def uniform(curve, layers=4):
    """20 m of one soil."""
    values = (np.full(layers, value) for value in (20 / layers, 160.0, 1700.0))
    return Profile(*values, (curve,) * layers, 600, 2000, 0)


def one_layer(outcrop_gal, step_s, modulus_factor, depth_m):
    """Acceleration and strain in `uniform`, in closed form."""
    hz = np.fft.rfftfreq(len(outcrop_gal), step_s)
    vs, omega = 160 * np.sqrt(modulus_factor(hz)), 2 * np.pi * np.maximum(hz, 1e-9)
    k, contrast = omega / vs, 1700 * vs / (2000 * 600)
    surface = np.fft.rfft(outcrop_gal) / (np.cos(20 * k) + 1j * contrast * np.sin(20 * k))
    kz = np.outer(depth_m, k)
    strain = surface / 100 * k * np.sin(kz) / omega**2
    return np.fft.irfft(surface * np.cos(kz)), np.fft.irfft(strain)


def assert_one_layer(response, outcrop_gal, step_s, modulus_factor, within):
    tops_m = np.arange(4) * 5
    motion_gal, _ = one_layer(outcrop_gal, step_s, modulus_factor, tops_m)
    _, strain = one_layer(outcrop_gal, step_s, modulus_factor, tops_m + 2.5)
    assert misfit(response.surface_gal, motion_gal[0]) < within
    assert_allclose(response.peak_gal, np.abs(motion_gal).max(axis=1), rtol=within)
    assert_allclose(response.peak_strain, np.abs(strain).max(axis=1), rtol=within)


def test_darendeli_agrees_with_pystrata():
    rows = reference("pystrata_darendeli.csv")
    assert len(rows) == 18
    for row in rows:
        stress_kpa, index, ocr, strain, *expected = map(float, row.values())
        assert_allclose(darendeli(stress_kpa, index, ocr).at(strain), expected, rtol=1e-3)


def test_curves_are_linear_in_log_strain_and_hold_their_ends():
    curve = Curve(np.array([1e-4, 1e-2]), np.array([1, 0.2]), np.array([0.02, 0.2]))
    assert_allclose(curve.at(np.array([0, 1e-3, 1])), [[1, 0.6, 0.2], [0.02, 0.11, 0.2]])


def test_linear_transfer_function_agrees_with_pystrata():
    expected, impulse = PYSTRATA["linear_transfer"], np.eye(1, 2000)[0]
    gain = np.abs(np.fft.rfft(solve(case_profile(), impulse, Method.LINEAR).surface_gal))
    bins = np.rint(np.array(expected["freq_hz"]) * 20).astype(int)
    assert_allclose(gain[bins], expected["surface_over_outcrop"], rtol=1e-4)


@pytest.mark.parametrize("expected", PYSTRATA["equivalent_linear"])
def test_equivalent_linear_agrees_with_pystrata(expected):
    profile, motion_gal = case_profile(), case_motion_gal(expected["a0_m_s2"])
    found = solve(profile, motion_gal, Method.EQUIVALENT_LINEAR, tolerance=1e-4)
    assert found.converged
    assert_allclose(pga(found), 100 * expected["surface_pga_m_s2"], rtol=1e-3)
    assert_allclose(found.peak_strain, expected["max_strain"], rtol=1e-3)
    assert_allclose(found.damping, expected["damping"], rtol=1e-3)
    assert_allclose(profile.vs_m_s * found.modulus_ratio**0.5, expected["vs_m_s"], rtol=1e-3)
    assert_allclose(pga(solve(profile, motion_gal, Method.EQUIVALENT_LINEAR)), pga(found), 0.01)


@pytest.mark.parametrize("method", list(Method)[:3])
def test_one_layer_that_never_yields(method):
    motion_gal = burst_gal(300)
    found = solve(uniform(Curve.linear(0.04)), motion_gal, method, depth=True)
    assert_one_layer(found, motion_gal, STEP_S, lambda _: 1 + 0.08j, within=1e-4)


@pytest.mark.parametrize(("damping", "step_s"), [(0, 0.01), (0.04, 0.01), (0.15, 0.005)])
def test_one_layer_in_time(damping, step_s):
    motion_gal = burst_gal(300, step_s=step_s, corner_hz=4)
    found = solve(uniform(Curve.linear(damping)), motion_gal, Method.NONLINEAR, step_s, depth=True)
    relaxation = Relaxation(nonlinear.LONGEST_STEP_S)
    assert_one_layer(found, motion_gal, step_s, lambda hz: relaxation.factor(damping, hz), 0.015)


def test_frequency_dependent_result_is_consistent_with_its_own_strain():
    curve, motion_gal = darendeli(80, 15), burst_gal(200)
    found = solve(uniform(curve, 1), motion_gal, Method.FREQUENCY_DEPENDENT, tolerance=1e-4)
    peak, cycle_hz = 1e-3, 1.0

    def factor(hz):
        place = np.log(np.clip(hz, cycle_hz, 15) / cycle_hz) / np.log(15 / cycle_hz)
        ratio, damping = curve.at(peak * (1 - place**2))
        return ratio * (1 + 2j * damping)

    for _ in range(40):
        (surface_gal, _), (_, strain) = one_layer(motion_gal, STEP_S, factor, [0, 10])
        at, peak = np.abs(strain).argmax(), np.abs(strain).max()
        before = np.flatnonzero(strain[1:] * strain[:-1] < 0)
        zeros = before + strain[before] / (strain[before] - strain[before + 1])
        cycle_hz = 0.5 / STEP_S / (zeros[zeros > at][0] - zeros[zeros < at][-1])
    assert found.converged
    assert misfit(found.surface_gal, surface_gal) < 0.005
    assert_allclose(found.peak_strain, peak, rtol=0.005)


def test_frequency_dependence_lowers_strong_peaks_and_keeps_short_periods():
    """The two faults of the ordinary form that Yoshida et al. (2002) set out to mend."""
    profile, motion_gal = uniform(darendeli(80, 15)), burst_gal(600, corner_hz=2)
    ordinary, by_frequency = (
        solve(profile, motion_gal, method)
        for method in (Method.EQUIVALENT_LINEAR, Method.FREQUENCY_DEPENDENT)
    )
    short = np.fft.rfftfreq(len(motion_gal), STEP_S) > 8
    low, high = (np.abs(np.fft.rfft(r.surface_gal))[short].sum() for r in (ordinary, by_frequency))
    assert high > low and pga(by_frequency) < pga(ordinary)


def test_cycle_frequency_of_a_sine_whose_peak_is_at_the_edge():
    t = np.arange(1000) * STEP_S
    strain = np.cos(2 * np.pi * 2.3 * t) * (2 + np.cos(2 * np.pi * t / 10))
    assert_allclose(equivalent.cycle_frequency_hz(np.array([strain, -strain]), STEP_S), 2.3, 0.005)


def test_nonlinear_matches_linear_at_small_strain():
    motion_gal = case_motion_gal(1e-5)[:2500]
    linear, found = (
        solve(case_profile(), motion_gal, method, depth=True)
        for method in (Method.LINEAR, Method.NONLINEAR)
    )
    assert_allclose(found.peak_gal, linear.peak_gal, rtol=0.03)
    assert_allclose(found.peak_strain, linear.peak_strain, rtol=0.03)
    assert_allclose(found.damping, linear.damping, rtol=0.03)


def test_nonlinear_converges_with_mesh_step_and_springs(monkeypatch):
    job = [case_profile(), THIN_LAYERS], np.array([burst_gal(400, 1, 500)] * 2), STEP_S
    coarse, usual = (
        nonlinear.solve_in_time(*job, DEFAULT_MONITOR, False, step_s)
        for step_s in (0.005, nonlinear.LONGEST_STEP_S)
    )
    monkeypatch.setattr(hysteresis, "CORNERS", 100)
    fine = nonlinear.solve_in_time(*job, DEFAULT_MONITOR, False, 0.000625)
    for rough, found, exact in zip(coarse, usual, fine):
        error = misfit(found.surface_gal, exact.surface_gal)
        assert error < min(0.06, 0.75 * misfit(rough.surface_gal, exact.surface_gal))
        assert_allclose(pga(found), pga(exact), rtol=0.06)
        assert_allclose(found.peak_strain, exact.peak_strain, rtol=0.05)


def test_slow_push_strains_each_layer_along_its_backbone():
    t = np.arange(2000) * STEP_S
    found = solve(THIN_LAYERS, 150 * np.sin(np.pi * t / 20) ** 2, Method.NONLINEAR)
    depth_m = np.cumsum(THIN_LAYERS.thickness_m) - THIN_LAYERS.thickness_m / 2
    # At rest, stress is the acceleration times the mass above.
    stress = 1.5 * depth_m / THIN_LAYERS.vs_m_s**2
    # The fading memories carry a share of it, as they do at a period of 20 s.
    relaxation = Relaxation(nonlinear.LONGEST_STEP_S)
    stress /= [
        abs(relaxation.factor(h, np.array([0.05]))[0]) for h in THIN_LAYERS.small_strain_damping
    ]
    expected = hysteresis.RambergOsgood.fit(THIN_LAYERS.curves).strain(stress[:, None])[:, 0]
    assert_allclose(found.peak_strain, expected, rtol=0.05)


@pytest.mark.parametrize("method", Method)
def test_a_column_does_not_depend_on_its_batch(method, monkeypatch):
    monkeypatch.setattr(equivalent, "_BATCH_SAMPLES", 1500)
    monkeypatch.setattr(nonlinear, "_BATCH_NODES", 150)
    profiles = [case_profile(), THIN_LAYERS, generic_profile([0.1], [400]), THIN_LAYERS]
    motions_gal = np.array([burst_gal(100 * (1 + seed), seed, 405) for seed in range(4)])
    together = site_response(profiles, motions_gal, STEP_S, method, depth=True)
    for profile, motion_gal, found in zip(profiles, motions_gal, together):
        alone = solve(profile, motion_gal, method)
        assert misfit(found.surface_gal, alone.surface_gal) < 1e-4
        assert_allclose(found.peak_strain, alone.peak_strain, rtol=1e-4)
        assert_allclose(found.peak_gal[0], pga(alone), rtol=1e-4)
        assert (found.iterations, alone.peak_gal) == (alone.iterations, None)


@pytest.mark.parametrize("method", Method)
def test_extreme_columns_and_motions_stay_finite(method):
    deep = generic_profile([1] * 120, [60] * 120)
    striped = generic_profile([1] * 120, [50, 900] * 60)
    strong_gal = burst_gal(1000, samples=1200, step_s=0.005, corner_hz=30)
    motions_gal = np.array([strong_gal, strong_gal, 0 * strong_gal])
    *shaken, still = site_response([deep, striped, deep], motions_gal, 0.005, method, depth=True)
    for found in shaken:
        assert 0 < pga(found) < 3000
        assert np.isfinite([found.peak_strain, found.modulus_ratio, found.peak_gal]).all()
    assert still.converged
    assert not still.surface_gal.any()
    assert not still.peak_strain.any()


def test_running_out_of_iterations_is_reported():
    found = solve(THIN_LAYERS, burst_gal(500), Method.EQUIVALENT_LINEAR, max_iterations=3)
    assert (found.converged, found.iterations) == (False, 3)


@pytest.mark.parametrize("method", Method)
def test_cancelling(method):
    def cancel(_):
        raise Cancelled

    with pytest.raises(Cancelled):
        solve(THIN_LAYERS, burst_gal(100), method, monitor=Monitor(on_progress=cancel))


def test_padding_keeps_the_record_and_adds_quiet():
    longer = padded(np.ones((2, 1013)), STEP_S)
    assert longer.shape == (2, 2025)  # 3^4 5^2, the first quick length with 10 s more
    assert longer[:, :1013].all()
    assert not longer[:, 1013:].any()


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: Curve.linear(2), "not per cent"),
        (lambda: Curve(np.array([1e-3, 1e-4]), np.ones(2), np.zeros(2)), "rising strains"),
        (lambda: darendeli(0, 15), "stress"),
        (lambda: replace(THIN_LAYERS, vs_m_s=np.full(9, np.nan)), "above 0"),
        (lambda: solve(THIN_LAYERS, np.full(10, np.nan), Method.LINEAR), "missing values"),
        (lambda: solve(uniform(Curve.linear(0.3)), np.ones(10), Method.NONLINEAR), "up to 0.15"),
    ],
)
def test_impossible_input_is_refused(call, words):
    with pytest.raises(YureError, match=words):
        call()
