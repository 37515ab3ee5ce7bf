"""The soil of the nonlinear method, against Ramberg-Osgood and Masing written out plainly."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import brentq

from support.soil import generic_profile
from yure.core.response import hysteresis
from yure.core.response.chain import Chain
from yure.core.response.curves import STRAINS, Curve
from yure.core.response.hysteresis import RambergOsgood, Springs
from yure.core.response.relaxation import Relaxation

REFERENCE_STRAIN, STEP_S = 8e-4, 0.0025


def hyperbolic(hmax):
    ratio = 1 / (1 + STRAINS / REFERENCE_STRAIN)
    return Curve(STRAINS, ratio, 0.02 + hmax * (1 - ratio))


def backbone(strain, hmax):
    """Stress over G0."""
    power = 2 * np.pi * hmax / (2 - np.pi * hmax)
    return brentq(
        lambda stress: stress * (1 + abs(2 * stress / REFERENCE_STRAIN) ** power) - strain, -1, 1
    )


def masing(strains, hmax):
    """Masing's rules with a list of reversals."""
    reversals, stresses, last, heading = [], [], (0.0, 0.0), 0
    for strain in strains:
        way = np.sign(strain - last[0])
        if way * heading < 0:
            reversals.append(last)
        heading = way or heading
        while reversals:
            end = reversals[-2][0] if len(reversals) > 1 else -reversals[0][0]
            if heading * (strain - end) < 0:
                break
            del reversals[-2:]
        if reversals:
            stress = reversals[-1][1] + 2 * backbone((strain - reversals[-1][0]) / 2, hmax)
        else:
            stress = backbone(strain, hmax)
        last = (strain, stress)
        stresses.append(stress)
    return np.array(stresses)


def loaded(strains, hmax):
    """Stress over G0, as (step, element), in a column sheared evenly."""
    profile = replace(generic_profile([4], [150]), curves=(hyperbolic(hmax),))
    chain = Chain(profile, STEP_S, Relaxation(STEP_S))
    springs = Springs(chain.limit_m, chain.stiffness_pa_m)
    stress_pa = np.zeros((len(strains), chain.elements), np.float32)
    for increment, row in zip(np.diff(strains, prepend=0), stress_pa):
        springs.move(np.full(chain.elements, increment * 4 / chain.elements, np.float32), row)
    return stress_pa / (1800 * 150**2)


def test_parameters_of_a_hardin_drnevich_curve_are_recovered():
    soil = RambergOsgood.fit([hyperbolic(0.2), Curve.linear(0.02)])
    assert_allclose(soil.reference_strain[:, 0], [REFERENCE_STRAIN, np.inf], rtol=0.005)
    assert_allclose(soil.hmax[0], 0.2, rtol=0.005)


def test_a_curve_that_stops_above_half_is_met_at_its_last_point():
    curve = Curve(np.array([1e-6, 1e-3]), np.array([1, 0.7]), np.array([0.02, 0.08]))
    assert_allclose(RambergOsgood.fit([curve]).strain(0.7e-3), 1e-3)


@pytest.mark.parametrize("hmax", [0.12, 0.2, 0.3])
@pytest.mark.parametrize("amplitude", [1e-5, 1e-4, 1e-3, 1e-2, 5e-2])
def test_loops_give_the_modulus_and_damping_of_the_model(amplitude, hmax):
    strain = amplitude * np.cos(np.linspace(0, 2 * np.pi, 401))
    stress = loaded(strain, hmax)
    ratio = backbone(amplitude, hmax) / amplitude
    area = ((stress[1:] + stress[:-1]) / 2 * np.diff(strain)[:, None]).sum(axis=0)
    assert_allclose(stress[-1] / amplitude, ratio, rtol=0.01)
    damping = area / (2 * np.pi * stress[-1] * amplitude)
    assert_allclose(damping, hmax * (1 - ratio), atol=0.006)
    assert_allclose(damping.mean(), hmax * (1 - ratio), atol=0.002)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("corners", "within"), [(hysteresis.CORNERS, 0.02), (200, 0.001)])
def test_irregular_loading_follows_masing_with_its_memory(seed, corners, within, monkeypatch):
    monkeypatch.setattr(hysteresis, "CORNERS", corners)
    random = np.random.default_rng(seed)
    turns = random.normal(size=120) * 1e-3 * (1.1 + np.sin(np.arange(120) / 6))
    strain = np.interp(np.arange(0, 119, 0.125), np.arange(120), turns)
    expected = masing(strain, 0.2)
    error = loaded(strain, 0.2) - expected[:, None]
    assert np.abs(error).max() < within * np.abs(expected).max()


def test_an_element_across_layers_stretches_as_their_sum():
    profile = generic_profile([0.2, 0.25], [400, 80])
    profile = replace(profile, curves=(Curve.linear(0.02), hyperbolic(0.2)))
    chain, stress_pa = Chain(profile, STEP_S, Relaxation(STEP_S)), np.zeros(1, np.float32)
    expected_pa = backbone(2e-3, 0.2) * 1800 * 80**2
    stretch_m = 0.25 * 2e-3 + 0.2 * expected_pa / (1800 * 400**2)
    Springs(chain.limit_m, chain.stiffness_pa_m).move(np.float32([stretch_m]), stress_pa)
    assert_allclose(stress_pa, expected_pa, rtol=0.01)


def test_small_strain_damping_hardly_depends_on_frequency():
    factor = Relaxation(STEP_S).factor(0.03, np.geomspace(0.2, 25, 200))
    assert_allclose(factor.imag / 2, 0.03, rtol=0.04)
