"""Response of damped flat layers to a plane S wave from below (Haskell 1953), SH and P-SV.

Haskell's product of matrices loses all digits where P waves are evanescent. So only what the
solution needs is carried up from the half-space: the row of its upgoing P wave, and the 2 × 2
minors of its two upgoing rows (Dunkin 1965), scaled so that no exponential grows. Damping is
V (1 + i / 2Q), a delay t is exp(-iωt), z points down, and p = sin(incidence) / Vs in every layer.
The equations were checked by their limits, not against the papers.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Floats
from .column import Column

_FIRST, _SECOND = np.triu_indices(4, 1)  # the pairs of rows or columns that make the minors
_PASS_BINS = 880  # on more, OpenBLAS starts threads of its own, which only get in the way


def unit_phasors(angle: Floats) -> Any:
    """exp(i angle); numpy's complex exp is some twenty times slower."""
    result = np.empty(angle.shape, np.result_type(angle, np.complex64))
    result.real, result.imag = np.cos(angle), np.sin(angle)
    return result


def direct_delay_s(column: Column, slowness_s_m: Floats) -> Floats:
    """Σ h √max(1/Vs² - p², 0): how much later the direct S wave is at the top than below it."""
    vs_m_s = np.array([layer.vs_m_s for layer in column.materials[:-1]])
    vertical_s_m = np.sqrt(np.maximum(vs_m_s**-2.0 - slowness_s_m[:, None] ** 2, 0))
    return np.asarray((vertical_s_m * column.thickness_m).sum(axis=1))


def layer_response(column: Column, slowness_s_m: Floats, frequency_hz: Floats) -> Any:
    """Motion of the top over the incident wave's, as (transverse, radial or up; p; frequency).

    SV is positive away from the source. The free surface is included: SH at 0 Hz gives 2. The
    direct wave's delay is taken out, which leaves a response that changes slowly with p. The
    precision is that of `frequency_hz`.
    """
    dtype = np.result_type(frequency_hz, np.complex64)
    vp, vs, rho, qp, qs = np.array(column.materials, dtype=float).T[..., None]
    velocity = np.array([vp * (1 + 0.5j / qp), vs * (1 + 0.5j / qs)])
    vertical = np.sqrt(velocity**-2 - slowness_s_m**2)  # (P or S, layer, slowness)
    crossings = _crossings(velocity, vertical, rho, slowness_s_m).astype(dtype)
    time_s = vertical[:, :-1] * np.array(column.thickness_m)[:, None]
    rest_s = time_s[1].sum(axis=0) - direct_delay_s(column, slowness_s_m)
    parts = np.array_split(frequency_hz, -(-len(frequency_hz) // _PASS_BINS))
    delays_s = np.array([rest_s, rest_s - time_s[1].sum(axis=0)])
    return np.concatenate([_carry_up(crossings, time_s, delays_s, part) for part in parts], axis=-1)


def _passage(time_s: Any, frequency_hz: Floats) -> Any:
    """exp(-i ω t) for complex times, with a frequency axis added."""
    angle = (-2 * np.pi * time_s)[..., None]
    size = np.exp(-angle.imag.astype(frequency_hz.dtype) * frequency_hz)
    turn = angle.real.astype(frequency_hz.dtype) * frequency_hz
    result = np.empty(turn.shape, np.result_type(turn, np.complex64))
    np.multiply(np.cos(turn), size, out=result.real)
    np.multiply(np.sin(turn, out=turn), size, out=result.imag)
    return result


def _carry_up(crossings: Any, time_s: Any, delays_s: Any, frequency_hz: Floats) -> Any:
    """The state is (minors or rows, 6, slowness, frequency); the rows are P-SV's and then SH's."""
    start = np.zeros((2, 1, 6, 1), crossings.dtype)
    start[0, :, 5] = start[1, :, 2] = start[1, :, 5] = 1
    state, spare = np.empty((2, 2, 6, time_s.shape[-1], len(frequency_hz)), crossings.dtype)
    state[:] = (crossings[-1] @ start).swapaxes(1, 2)
    for layer in reversed(range(len(crossings) - 1)):
        p, s = _passage(time_s[:, layer], frequency_hz)
        pp, ss, ps = p * p, s * s, p * s
        factors = (ps * ps, ps, pp, ss, ps), (ps * p, ps * s, s, p, ss)  # the sixth is 1
        for half, row in zip(state, factors):
            for element, factor in zip(half, row):
                element *= factor
        np.matmul(crossings[layer], state.swapaxes(1, 2), out=spare.swapaxes(1, 2))
        state, spare = spare, state
    minors, rows = state
    transverse, advance = _passage(delays_s, frequency_hz)
    advance /= minors[0]
    return np.array([transverse / rows[4], -rows[1] * advance, -rows[0] * advance])


def _crossings(velocity: Any, vertical: Any, rho: Floats, p: Floats) -> Any:
    """What takes the state over each layer's top: (layer, minors or rows, slowness, 6, 6)."""
    waves = _wave_vectors(velocity, vertical, rho, p)
    # The waves are orthogonal in the product of motion and stress, which gives their inverse.
    swapped = waves[..., [2, 3, 0, 1], :]
    inverse = swapped / (swapped * waves).sum(axis=-2, keepdims=True)
    step = inverse.copy()
    step[1:] = waves[:-1].swapaxes(-1, -2) @ inverse[1:]
    first, second = step[..., _FIRST, :], step[..., _SECOND, :]
    result = np.zeros((len(waves), 2, len(p), 6, 6), complex)
    result[:, 0] = (
        first[..., _FIRST] * second[..., _SECOND] - first[..., _SECOND] * second[..., _FIRST]
    )
    result[:, 1, :, :4, :4] = step
    impedance = rho * velocity[1] ** 2 * vertical[1]
    contrast = np.concatenate([0 * impedance[:1], impedance[:-1]]) / impedance
    result[:, 1, :, 4, 4] = result[:, 1, :, 5, 5] = (1 + contrast) / 2
    result[:, 1, :, 4, 5] = result[:, 1, :, 5, 4] = (1 - contrast) / 2
    return result


def _wave_vectors(velocity: Any, vertical: Any, rho: Floats, p: Floats) -> Any:
    """Radial and downward motion and two stresses (rows) of down P, down S, up P and up S."""
    (a, b), (qa, qb) = velocity, vertical
    rho = rho / 1e7  # any stress unit will do, and this one balances the matrices
    g = 1 - 2 * (b * p) ** 2
    shear_p, normal_p = 2 * rho * b**2 * a * p * qa, rho * a * g
    shear_s, normal_s = rho * b * g, -2 * rho * b**3 * p * qb
    rows = [
        [a * p, b * qb, a * p, b * qb],
        [a * qa, -b * p, -a * qa, b * p],
        [shear_p, shear_s, -shear_p, -shear_s],
        [normal_p, normal_s, normal_p, normal_s],
    ]
    return np.moveaxis(np.array(rows), (0, 1), (-2, -1))
