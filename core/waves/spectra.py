"""What each region's subfaults radiate: acceleration source spectra in N m/s², without noise.

A region of n subfaults has the element m0 = M0 / (n N), with N = sqrt(n), an omega-squared
spectrum and the region's stress. A correction function stretches its slip N times.

That sum reaches the region's moment at low and its short-period level at high frequency, but sags
in between, the deeper the smaller the subfaults: uniform slip lacks the unevenness that radiates
there. The missing power is put back as a second sum with random signs.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats
from ..monitor import Monitor
from ..site.layered import unit_phasors
from .settings import Correction, WaveSettings, ramp
from .subfaults import Subfaults

FILL_TOP_HZ = 5.0
_FILL_TAPER_HZ = 3.5
_DIRECTIONS = 64
_MEAN_HZ = np.geomspace(0.002, 50, 70)

# With this alpha, Onishi and Horike's slip starts as fast as Irikura's.
_ALPHA = 1 / (1 - 1 / math.e)


def corner_hz(moment_nm: float, stress_mpa: float, beta_km_s: float) -> float:
    """Brune's corner frequency."""
    return 0.4916 * beta_km_s * 1000 * (stress_mpa * 1e6 / moment_nm) ** (1 / 3)


def brune_nm_s2(frequency_hz: Floats, moment_nm: float, corner: float) -> Any:
    """The omega-squared spectrum, with the phase of a causal pulse."""
    return moment_nm * (2j * np.pi * frequency_hz / (1 + 1j * frequency_hz / corner)) ** 2


def correction(kind: Correction, frequency_hz: Floats, stretch: float, rise_s: float) -> Any:
    """`stretch` at low and 1 at high frequency. Irikura's sum is taken in its continuous limit."""
    lag = 2j * np.pi * frequency_hz * rise_s
    if kind is Correction.ONISHI_HORIKE:
        return 1 + (stretch - 1) / (1 + lag / _ALPHA)
    return 1 + (stretch - 1) * _ALPHA * (1 - np.exp(-1 - lag)) / (1 + lag)


def smooth_correction(
    kind: Correction, frequency_hz: Floats, stretch: float, rise_s: float
) -> Floats:
    """The power of `correction`, without the ripple from the sudden end of Irikura's slip."""
    power = abs(correction(kind, frequency_hz, stretch, rise_s)) ** 2
    if kind is Correction.IRIKURA_1997:
        start = (stretch - 1) * _ALPHA / (1 + 2j * np.pi * frequency_hz * rise_s)
        mean = abs(1 + start) ** 2 + abs(start / math.e) ** 2
        power += (mean - power) * ramp(frequency_hz * rise_s, 0.5, 1.5)
    return np.asarray(power)


def high_cut(frequency_hz: Floats, fmax_hz: float, exponent: float) -> Floats:
    return (1 + (frequency_hz / fmax_hz) ** exponent) ** -0.5


@dataclass(frozen=True)
class Region:
    count: int
    moment_nm: float
    stress_mpa: float
    rise_s: float
    beta_km_s: float
    mean_power: Floats  # of the sum of unit arrivals at `_MEAN_HZ`, over directions and jitter

    @property
    def element_nm(self) -> float:
        return self.moment_nm / self.count**1.5

    @property
    def element_corner_hz(self) -> float:
        return corner_hz(self.element_nm, self.stress_mpa, self.beta_km_s)

    def tail_s(self, kind: Correction) -> float:
        """How long a subfault goes on radiating."""
        slip_s = self.rise_s * (1 if kind is Correction.IRIKURA_1997 else 4 / _ALPHA)
        return max(slip_s, 1 / corner_hz(self.moment_nm, self.stress_mpa, self.beta_km_s))

    def spectra(self, frequency_hz: Floats, settings: WaveSettings) -> tuple[Any, Any]:
        """One subfault's share of the plain sum, and of the sum with random signs."""
        element = brune_nm_s2(frequency_hz, self.element_nm, self.element_corner_hz)
        slip = settings.correction, frequency_hz, self.count**0.5, self.rise_s
        plain = element * correction(*slip)
        if not settings.fill_sag or self.count < 2:
            return plain, 0 * plain
        corner = corner_hz(self.moment_nm, self.stress_mpa, self.beta_km_s)
        target = brune_nm_s2(frequency_hz, self.moment_nm, corner)
        log_hz = np.log(np.maximum(frequency_hz, _MEAN_HZ[0]))
        # Filling a ripple would put an echo one rise time ahead of the first wave.
        power = abs(element) ** 2 * smooth_correction(*slip)
        power *= np.exp(np.interp(log_hz, np.log(_MEAN_HZ), np.log(self.mean_power)))
        missing = np.maximum(abs(target) ** 2 - power, 0)
        # Higher up the plain sum is incoherent anyway, and can simply be raised.
        high = ramp(frequency_hz, _FILL_TAPER_HZ, FILL_TOP_HZ)
        raised = np.sqrt(1 + high * missing / np.maximum(power, 1e-300))
        # The fill is the target less its lowest frequencies, so it has a high-pass's causal phase.
        phase = np.angle(target * 1j / (1 + 1j * frequency_hz / corner))
        return plain * raised, np.sqrt((1 - high) * missing / self.count) * np.exp(1j * phase)


def regions_of(source: Subfaults, monitor: Monitor) -> list[Region]:
    regions = []
    for own in source.region_slices():
        moment_nm = source["m0_nm"][own]
        regions.append(
            Region(
                count=len(moment_nm),
                moment_nm=float(moment_nm.sum()),
                stress_mpa=float(source["stress_mpa"][own].mean()),
                rise_s=float(source["rise_s"][own].mean()),
                beta_km_s=source.typical("beta_km_s"),
                mean_power=_mean_power(source, own, monitor),
            )
        )
    return regions


def _mean_power(source: Subfaults, own: slice, monitor: Monitor) -> Floats:
    """Far from the source, each subfault radiating from a random point of its area."""
    number = np.arange(_DIRECTIONS) + 0.5  # a Fibonacci lattice, even over the sphere
    down, azimuth = 1 - 2 * number / _DIRECTIONS, number * np.pi * (3 - 5**0.5)
    level = np.sqrt(1 - down**2)
    rays = np.array([level * np.cos(azimuth), level * np.sin(azimuth), down]).T
    weight = (source["m0_nm"][own] / source["m0_nm"][own].mean()).astype(np.float32)
    sides_km = np.array([source["length_km"][own], source["width_km"][own]])
    frequency_hz, power = _MEAN_HZ[:, None].astype(np.float32), np.zeros(len(_MEAN_HZ))
    for ray in rays[:, :, None] / source.typical("beta_km_s"):
        monitor.progress(0)
        time_s = source["rupture_s"][own] - (ray * source.offsets_km[:, own]).sum(axis=0)
        slowness = source.rupture_slowness_s_km[:, own] - (ray * source.axes[:2, :, own]).sum(
            axis=1
        )
        along, across = (np.sinc(frequency_hz * s.astype(np.float32)) for s in sides_km * slowness)
        coherent = weight * along * across
        total = (coherent * unit_phasors(2 * np.pi * frequency_hz * time_s.astype(np.float32))).sum(
            1
        )
        power += abs(total) ** 2 + (weight**2 - coherent**2).sum(axis=1)
    return power / _DIRECTIONS
