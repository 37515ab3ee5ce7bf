"""Making a recorded motion fit for Fourier transforms, which take it to repeat for ever."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats
from ..optional import require
from .motion import Motion

LOW_CUT_HZ = 0.05  # takes 0.4 % at a period of 10 s
LOW_CUT_RANGE_HZ = (0.02, 1.0)
_TAPER_S, _TAPER_SHARE = 1.0, 0.05
_PAD_CYCLES = 1.5  # of the corner, at each end, in which the filter dies away
_CUT_OFF_SHARE = 1 / 3
_SPIKE_RATIO, _SPIKE_REACH = 5, 5  # to the samples within this reach


def levelled(acceleration_gal: Floats, step_s: float) -> Floats:
    """Gal, less the least-squares line, with a cosine taper of 1 s (at most 5 %) at each end."""
    gal = _without_trend(acceleration_gal)
    edge = _edge_samples(gal, step_s)
    rise = np.sin(np.pi / 2 * (np.arange(edge) + 0.5) / edge) ** 2
    gal[:, :edge] *= rise
    gal[:, -edge:] *= rise[::-1]
    return gal


def prepared(acceleration_gal: Floats, step_s: float, low_cut_hz: float = LOW_CUT_HZ) -> Motion:
    """Levelled, padded, and times 1 / (1 + (low cut / f)⁸). Time 0 is still the first sample."""
    gal = levelled(acceleration_gal, step_s)
    lead = math.ceil(_PAD_CYCLES / low_cut_hz / step_s)
    samples = require("scipy.fft").next_fast_len(gal.shape[1] + 2 * lead, real=True)
    padded = Motion.of(np.pad(gal, [(0, 0), (lead, samples - gal.shape[1] - lead)]), step_s)
    # A Butterworth filter of order 4, run forwards and backwards.
    power = (padded.frequency_hz / low_cut_hz) ** 8
    return Motion(padded.spectrum * (power / (1 + power)), samples, step_s, -lead * step_s)


def is_cut_off(acceleration_gal: Floats, step_s: float) -> bool:
    """Whether an end exceeds a third of the peak (Yure's rule), so the peak may be missing."""
    size = abs(_without_trend(acceleration_gal)).max(axis=0)
    edge = _edge_samples(acceleration_gal, step_s)
    return bool(max(size[:edge].max(), size[-edge:].max()) > _CUT_OFF_SHARE * size.max())


def has_spike(acceleration_gal: Floats) -> bool:
    """Whether a peak is over 5 times its 10 neighbours (Yure's rule), as no recorder allows."""
    for size in abs(acceleration_gal):
        at = int(size.argmax())
        near = np.sort(size[max(at - _SPIKE_REACH, 0) : at + _SPIKE_REACH + 1])
        if near[-1] > _SPIKE_RATIO * near[-2]:
            return True
    return False


def _edge_samples(gal: Floats, step_s: float) -> int:
    return math.ceil(min(_TAPER_S / step_s, _TAPER_SHARE * gal.shape[1]))


def _without_trend(gal: Floats) -> Floats:
    ramp = np.linspace(-1, 1, gal.shape[1])
    line = gal.mean(axis=1, keepdims=True) + np.outer(gal @ ramp / (ramp @ ramp), ramp)
    return np.asarray(gal - line)
