"""Sums of delayed arrivals, by spreading them on a time grid and transforming once.

This is a non-uniform FFT with a cubic B-spline kernel, whose cost hardly grows with the number of
arrivals. Its error at a frequency f is (f / (rate - f))^4.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..optional import require

_TAPS = np.arange(-1, 3, dtype=np.int32)
_PASS_SAMPLES = 1 << 21  # a Nankai earthquake has twenty times as many, and 350 MB of them


def kernel_spectrum(frequency_hz: Floats, rate_hz: float) -> Floats:
    """What `grouped_sums` multiplies each sum by."""
    return np.asarray(np.sinc(frequency_hz / rate_hz) ** 4)


def grouped_sums(
    steps: Floats, weights: Floats, groups: Ints, shares: Floats, samples: int, bins: int
) -> Iterator[tuple[slice, Any]]:
    """The first `bins` of the real FFT of each group's sum, as (channel, group, frequency), for
    one run of groups after another.

    Arrival j comes after `steps[j]` samples, with `weights[j]` in the channels, and belongs to the
    groups `groups[j]` by the fractions `shares[j]`.
    """
    whole = steps.astype(np.int32)
    x = (steps - whole).astype(np.float32)
    y = 1 - x
    kernel = (
        np.array([y * y * y, 4 - x * x * (3 + 3 * y), 4 - y * y * (3 + 3 * x), x * x * x]).T / 6
    )
    first, span = whole.min() - 1, int(np.ptp(whole)) + 4
    count, each = int(groups.max()) + 1, groups.shape[1] * len(_TAPS)
    rows = (groups * span + (whole - first)[:, None])[:, :, None] + _TAPS
    entries = (shares[:, :, None] * kernel[:, None, :]).ravel()
    starts = np.arange(0, len(entries) + 1, each, dtype=np.int32)
    spread = require("scipy.sparse").csc_matrix(
        (entries, rows.ravel(), starts), shape=(count * span, len(steps))
    )
    most = max(_PASS_SAMPLES // (weights.shape[1] * samples), 1)
    spread = spread if count <= most else spread.tocsr()
    for start in range(0, count, most):
        part = slice(start, min(start + most, count))
        own = spread if count <= most else spread[part.start * span : part.stop * span]
        grid = np.zeros((weights.shape[1], part.stop - start, samples), np.float32)
        grid[:, :, first : first + span] = (own @ weights).T.reshape(len(grid), -1, span)
        yield part, require("scipy.fft").rfft(grid, overwrite_x=True)[:, :, :bins]
