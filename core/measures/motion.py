"""Measures of three-component acceleration: JMA intensity, peaks, response spectra and SI."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from ..arrays import Floats
from ..monitor import DEFAULT_MONITOR, Monitor
from ..optional import require

SI_DAMPING = 0.2
SPECTRUM_DAMPING = 0.05
G_GAL = 980.665
PERIOD_RANGE_S = (0.05, 10.0)
TABLE_PERIODS_S = np.geomspace(*PERIOD_RANGE_S, 70).round(3).tolist()
_SI_PERIODS_S = np.linspace(0.1, 2.5, 25)
_JMA_DURATION_S = 0.3
_DECAY_TIMES = 6  # of padding, after which an oscillator has come to rest
_SAMPLES_PER_CYCLE = 24  # which miss a peak by under 1 %
_MOST_CACHED_SAMPLES = 1 << 17  # the gains of longer records would fill the memory


def jma_filter(frequency_hz: Floats) -> Floats:
    """The gain of JMA's notice of 1996: F = √((1 - exp(-(f / 0.5)³)) / (f H)), and F(0) = 0.

    H = 1 + 0.694 y² + 0.241 y⁴ + 0.0557 y⁶ + 0.009664 y⁸ + 0.00134 y¹⁰ + 0.000155 y¹², y = f / 10.
    """
    y2 = (frequency_hz / 10) ** 2
    high_cut = np.polyval([0.000155, 0.00134, 0.009664, 0.0557, 0.241, 0.694, 1], y2)
    low_cut = -np.expm1(-((frequency_hz / 0.5) ** 3))
    return np.sqrt(low_cut / (high_cut * np.maximum(frequency_hz, 1e-30)))


@lru_cache(maxsize=32)
def _filters(samples: int, step_s: float) -> tuple[Any, Any]:
    """JMA's filter and the integrator, on the frequencies of a record."""
    frequency_hz = np.fft.rfftfreq(samples, step_s)
    integrator = np.append(0, 1 / (2j * np.pi * frequency_hz[1:]))
    return jma_filter(frequency_hz).astype(np.float32), integrator.astype(np.complex64)


@dataclass(frozen=True)
class Motion:
    """NS, EW and UD acceleration in gal, as its real FFT. Higher frequencies may be left out."""

    spectrum: Any
    samples: int
    step_s: float
    start_s: float = 0.0

    @classmethod
    def of(cls, acceleration_gal: Floats, step_s: float) -> Motion:
        spectrum = require("scipy.fft").rfft(acceleration_gal)
        return cls(spectrum, acceleration_gal.shape[-1], step_s)

    @property
    def frequency_hz(self) -> Floats:
        return np.arange(self.spectrum.shape[-1]) / (self.samples * self.step_s)

    @property
    def time_s(self) -> Floats:
        return self.start_s + np.arange(self.samples) * self.step_s

    def _filtered(self, gain: Any) -> Floats:
        spectrum = self.spectrum * gain[: self.spectrum.shape[-1]]
        return np.asarray(require("scipy.fft").irfft(spectrum, self.samples))

    @cached_property
    def acceleration_gal(self) -> Floats:
        return np.asarray(require("scipy.fft").irfft(self.spectrum, self.samples))

    @cached_property
    def velocity_cm_s(self) -> Floats:
        return self._filtered(_filters(self.samples, self.step_s)[1])

    def intensity(self) -> float:
        """JMA's I = 2 log10 a0 + 0.94, unrounded; NaN for a record under 0.3 s.

        The vector of all three components, after `jma_filter`, reaches a0 (gal) for 0.3 s in all.
        """
        squared = (self._filtered(_filters(self.samples, self.step_s)[0]) ** 2).sum(axis=0)
        rank = round(_JMA_DURATION_S / self.step_s)
        if rank > self.samples:
            return math.nan
        return math.log10(max(float(np.partition(squared, -rank)[-rank]), 1e-30)) + 0.94

    def pga_gal(self) -> float:
        """Of the larger horizontal component."""
        return float(abs(self.acceleration_gal[:2]).max())

    def pgv_cm_s(self) -> float:
        """Of the larger horizontal component, integrated as A(ω) / iω with a mean of zero."""
        return float(abs(self.velocity_cm_s[:2]).max())

    def response_gal(
        self,
        periods_s: Sequence[float],
        damping: float = SPECTRUM_DAMPING,
        monitor: Monitor = DEFAULT_MONITOR,
    ) -> Floats:
        """Peak |x'' + a| of x'' + 2hωx' + ω²x = -a, as (NS or EW, period). h is a decimal."""
        return self._oscillators(periods_s, damping, monitor, velocity=False)

    def si_cm_s(self, monitor: Monitor = DEFAULT_MONITOR) -> float:
        """Housner's SI = ∫ Sv dT / 2.4 over 0.1 to 2.5 s, by trapezoids of 0.1 s.

        Sv is peak relative velocity at 20 % damping. Taking the larger horizontal is Yure's choice.
        """
        peaks = self._oscillators(_SI_PERIODS_S.tolist(), SI_DAMPING, monitor, velocity=True)
        return float(((peaks[:, 1:] + peaks[:, :-1]) / 2).mean(axis=1).max())

    def _oscillators(
        self, periods_s: Sequence[float], damping: float, monitor: Monitor, velocity: bool
    ) -> Floats:
        fft = require("scipy.fft")
        peaks, padded = np.empty((2, len(periods_s))), {}
        for number, period_s in enumerate(periods_s):
            monitor.progress(number / len(periods_s))
            rest_s = _DECAY_TIMES * period_s / (2 * math.pi * damping)
            # In steps of a quarter of the record, so that most periods share one transform.
            quarters = math.ceil(4 * rest_s / (self.samples * self.step_s))
            samples = fft.next_fast_len(self.samples + quarters * self.samples // 4, real=True)
            if samples not in padded:
                padded[samples] = fft.rfft(self.acceleration_gal[:2], samples)
            finer = math.ceil(_SAMPLES_PER_CYCLE * self.step_s / max(period_s, 2 * self.step_s))
            oscillator = _cached_oscillator if samples <= _MOST_CACHED_SAMPLES else _oscillator
            gain = oscillator(samples, self.step_s, period_s, damping, velocity)
            response = fft.irfft(padded[samples] * gain, samples * finer)
            peaks[:, number] = finer * abs(response).max(axis=1)
        return peaks


def _oscillator(
    samples: int, step_s: float, period_s: float, damping: float, velocity: bool
) -> Any:
    """From ground acceleration to relative velocity, or to absolute acceleration."""
    s, natural = 2j * np.pi * np.fft.rfftfreq(samples, step_s), 2 * np.pi / period_s
    restoring = natural**2 + 2 * damping * natural * s
    return ((s if velocity else restoring) / (s**2 + restoring)).astype(np.complex64)


_cached_oscillator = lru_cache(maxsize=256)(_oscillator)
