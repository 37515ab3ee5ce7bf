"""Cutting records into windows on one grid of time, and telling the quiet ones from the noisy."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import YureError
from ..monitor import Monitor
from .trace import Trace

_BATCH_SAMPLES = 1 << 19
_TAPER = 0.1  # of a window, both ends together
_FEWEST_SAMPLES = 64


@dataclass(frozen=True)
class Windows:
    """The whole windows of one component. Equal `numbers` of two components are the same time."""

    numbers: Ints
    late_s: Floats  # how much after its place on the grid each starts: under half a sample
    samples: list[Floats]
    rate_hz: float

    def only(self, kept: Bools) -> Windows:
        samples = [window for window, keep in zip(self.samples, kept) if keep]
        return Windows(self.numbers[kept], self.late_s[kept], samples, self.rate_hz)

    def batches(self, monitor: Monitor) -> Iterator[Floats]:
        """Some windows at a time, each without its straight line."""
        length = len(self.samples[0])
        ramp, step = np.linspace(-1, 1, length), max(_BATCH_SAMPLES // length, 1)
        for at in range(0, len(self.samples), step):
            monitor.progress(at / len(self.samples))
            batch = np.array(self.samples[at : at + step], dtype=float)
            batch -= batch.mean(axis=1, keepdims=True)
            yield batch - np.outer(batch @ ramp / (ramp @ ramp), ramp)


def cut_windows(components: Sequence[Sequence[Trace]], window_s: float) -> list[Windows]:
    """Windows end to end, from the moment when the last component has begun."""
    rate_hz = components[0][0].rate_hz
    length = round(window_s * rate_hz)
    if length < _FEWEST_SAMPLES:
        raise YureError(
            "At {rate:g} Hz a window of {window:g} s holds too few samples. Lengthen it.",
            rate=rate_hz,
            window=window_s,
        )
    origin_s, step_s = max(traces[0].start_s for traces in components), length / rate_hz
    cut = []
    for traces in components:
        numbers, late_s, samples = [], [], []
        for trace in traces:
            start_s = trace.start_s - origin_s
            stop = math.ceil((trace.end_s - origin_s) / step_s)
            for number in range(math.floor(start_s / step_s), stop):
                exact = (number * step_s - start_s) * trace.rate_hz
                if 0 <= (first := round(exact)) <= len(trace.samples) - length:
                    numbers.append(number)
                    late_s.append((first - exact) / trace.rate_hz)
                    samples.append(trace.samples[first : first + length])
        cut.append(Windows(np.array(numbers, dtype=np.int64), np.array(late_s), samples, rate_hz))
    return cut


def quiet(windows: Windows, noise_limit: float, monitor: Monitor) -> Bools:
    """Which windows neither stand still for a second nor have one that is unusually loud.

    Loudness is also judged on the differences, where ocean swell cannot hide a footstep.
    A limit of 0 keeps every window that moves.
    """
    if not windows.samples:
        return np.zeros(0, dtype=bool)
    length = len(windows.samples[0])
    second = min(max(round(windows.rate_hz), 16), length // 4)
    starts = np.minimum(np.arange(0, length - 1, second), length - 1 - second)
    seconds = starts[:, None] + np.arange(second)
    moving = np.array([np.ptp(w[seconds].astype(float), axis=1).all() for w in windows.samples])
    if not noise_limit or not moving.any():
        return moving
    loudest = np.hstack(
        [
            [(form[:, seconds] ** 2).mean(axis=2).max(axis=1) for form in (batch, np.diff(batch))]
            for batch in windows.batches(monitor)
        ]
    )
    usual = np.median(loudest[:, moving], axis=1, keepdims=True)
    return moving & (loudest <= noise_limit**2 * usual).all(axis=0)


def taper(length: int, share: float = _TAPER) -> Floats:
    """Tukey's window; with a share of 1, Hann's."""
    edge = 1 - abs(np.linspace(-1, 1, length))
    return np.sin(np.pi / 2 * np.minimum(edge / share, 1)) ** 2


def log_frequencies_hz(low_hz: float, high_hz: float, per_decade: int) -> Floats:
    """Steps that fall on the powers of ten, so that all stations share them."""
    first, last = per_decade * np.log10([low_hz, high_hz])
    return 10 ** (np.arange(math.ceil(first), math.floor(last) + 1) / per_decade)
