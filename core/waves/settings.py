"""The choices of the detailed method. The defaults are customary values, fitted to nothing here."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..arrays import Floats
from ..errors import Message
from ..source.fault import check_range

STEP_S = 0.01
MAX_REALISATIONS = 50


class Correction(Enum):
    """How an element's slip is stretched to the region's rise time."""

    IRIKURA_1997 = 0
    ONISHI_HORIKE = 1


@dataclass(frozen=True)
class WaveSettings:
    seed: int = 1
    realisations: int = 5
    correction: Correction = Correction.IRIKURA_1997
    fill_sag: bool = True
    fmax_exponent: float = 4.0
    q0: float = 110.0  # Q = q0 f^q_exponent above 1 Hz, and q0 below (Satoh et al. 1994)
    q_exponent: float = 0.69
    path_duration_s_km: float = 0.05
    coherent_below_hz: float = 1.0  # the middle of the change from coherent to random phase

    def __post_init__(self) -> None:
        check_range(Message("Number of realisations"), self.realisations, 1, MAX_REALISATIONS)

    def decay_per_km(self, frequency_hz: Floats, beta_km_s: float) -> Floats:
        """Amplitude falls as exp(-this × distance)."""
        q = self.q0 * np.maximum(frequency_hz, 1) ** self.q_exponent
        return np.pi * frequency_hz / (q * beta_km_s)


def ramp(values: Floats, low: float, high: float) -> Floats:
    """0 up to `low` and 1 from `high`, with a half cosine between."""
    return 0.5 - 0.5 * np.cos(np.pi * np.clip((values - low) / (high - low), 0, 1))
