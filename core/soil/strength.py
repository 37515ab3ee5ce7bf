"""Shear strength from the N value, and strain curves that reach it."""

from __future__ import annotations

import math

import numpy as np

from ..response.curves import Curve
from .log import FIRM_N
from .slices import Slice

_BEND_STRAIN = 0.001


def shear_strength_kpa(part: Slice, effective_kpa: float) -> float:
    """Cohesive soil: 12.5 N / 2. Else σv' tan(4.8 ln N1 + 21°), with N1 = 170 N / (σv' + 70).

    From Shiga Prefecture's study, with N held within 1 to 50; NaN without N. Two readings are
    Yure's: its LOG is natural, and its cohesion of 12.5 N is the unconfined strength, so halved.
    """
    n_value = min(max(part.n_value, 1), FIRM_N) if part.n_value >= 0 else math.nan
    if part.kind and part.kind.cohesive:
        return 12.5 * n_value / 2
    friction_deg = 4.8 * math.log(170 * n_value / (effective_kpa + 70)) + 21
    return effective_kpa * math.tan(math.radians(friction_deg))


def with_strength(curve: Curve, modulus_kpa: float, strength_kpa: float) -> Curve:
    """Beyond γ1 = 0.1 %, τ = τ1 + G1 x / (1 + G1 x / (strength - τ1)), with x = γ - γ1.

    τ1 and G1 are the stress and tangent modulus at γ1. After Yee et al. (2013), but not checked
    against the paper. Curves fitted at small strain imply far too weak a soil, and one thin layer
    would then take up all the motion. A curve is never made softer.
    """
    strains = _BEND_STRAIN * np.array([0.8, 1, 1.25])
    before, stress, after = strains * curve.at(strains)[0]  # in units of the modulus
    slope, spare = (after - before) / np.ptp(strains), strength_kpa / modulus_kpa - stress
    if not (slope > 0 and spare > 0):
        return curve
    beyond = np.maximum(curve.strain - _BEND_STRAIN, 0)
    ratio = (stress + slope * beyond / (1 + slope * beyond / spare)) / curve.strain
    stiffer = np.where(beyond > 0, np.maximum(ratio, curve.modulus_ratio), curve.modulus_ratio)
    return Curve(curve.strain, stiffer, curve.damping)
