"""What all records of one length share: their frequencies, and the spectra on them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..errors import YureError
from .gridding import kernel_spectrum
from .randomness import phase_randomness
from .rays import ISOTROPIC_ABOVE_HZ, theoretical_share
from .settings import STEP_S, WaveSettings, ramp
from .spectra import Region, high_cut
from .subfaults import Subfaults

MAX_SAMPLES = 1 << 17  # 22 minutes


def samples_for(duration_s: float) -> int:
    """The shortest of a few quick FFT lengths that holds a duration."""
    least = max(duration_s / STEP_S, 2048)
    if least > MAX_SAMPLES:
        raise YureError(
            "The record would last {length:,.0f} s; the limit is {limit:,.0f} s. Check the "
            "subfaults' rupture and rise times, and the depths of the deep model.",
            length=duration_s,
            limit=MAX_SAMPLES * STEP_S,
        )
    unit = 2 ** int(math.log2(least)) // 4
    return next(n * unit for n in (4, 5, 6, 8) if n * unit >= least)


class Band:
    """The frequencies up to `top_hz`, summed on a grid a little over three times as fast."""

    def __init__(
        self,
        record_samples: int,
        top_hz: float,
        decay_hz: float,
        source: Subfaults,
        settings: WaveSettings,
    ) -> None:
        duration_s = record_samples * STEP_S
        self.samples = round(record_samples * top_hz / 32)
        self.rate_hz = self.samples / duration_s
        self.bins = int(top_hz * duration_s) + 1
        self.frequency_hz = np.arange(self.bins) / duration_s
        beta_km_s = source.typical("beta_km_s")
        # Attenuation at one frequency goes exactly into each arrival, and the rest is interpolated.
        self.decay_per_km = float(settings.decay_per_km(np.array(decay_hz), beta_km_s))
        rest = settings.decay_per_km(self.frequency_hz, beta_km_s) - self.decay_per_km
        self.other_decay_per_km = rest.astype(np.float32)


class RecordPlan:
    def __init__(
        self, samples: int, source: Subfaults, regions: Sequence[Region], settings: WaveSettings
    ) -> None:
        self.samples = samples
        fmax_hz = source.typical("fmax_hz")
        top_hz = top_frequency_hz(fmax_hz, settings.fmax_exponent)
        self.low = Band(samples, ISOTROPIC_ABOVE_HZ, 0.5, source, settings)
        self.high = Band(samples, top_hz, 5.0, source, settings)
        frequency_hz, low = self.high.frequency_hz, slice(self.low.bins)
        self.randomness = phase_randomness(frequency_hz, settings)

        # From the source's spectrum in N m/s² at 1 km to the FFT of gal.
        rho_kg_m3, beta_m_s = 1000 * source.typical("rho_g_cm3"), 1000 * source.typical("beta_km_s")
        scale = 100 / (4 * np.pi * rho_kg_m3 * beta_m_s**3 * 1000 * STEP_S)
        gain = scale * high_cut(frequency_hz, fmax_hz, settings.fmax_exponent)
        gain *= 1 - ramp(frequency_hz, 0.85 * top_hz, top_hz)
        pairs = [region.spectra(frequency_hz, settings) for region in regions]
        self.plain, self.fill = np.array(pairs).transpose(1, 0, 2) * gain  # (region, frequency)

        pattern = theoretical_share(frequency_hz)
        isotropic = self.plain * (1 - pattern) / kernel_spectrum(frequency_hz, self.high.rate_hz)
        self.high_spectra: Any = isotropic.astype(np.complex64)
        # In the order of the low band's sets of weights.
        sets = np.array([self.plain * pattern, self.fill * pattern, self.fill * (1 - pattern)])
        sets = sets[..., low] / kernel_spectrum(frequency_hz[low], self.low.rate_hz)
        self.low_spectra: Any = sets.astype(np.complex64)


def top_frequency_hz(fmax_hz: float, exponent: float) -> float:
    """20 Hz if the high-cut has left under a tenth by then, else 40 Hz."""
    return 20.0 if high_cut(np.array(20.0), fmax_hz, exponent) < 0.1 else 40.0
