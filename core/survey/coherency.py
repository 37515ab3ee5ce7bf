"""The real coherency of vertical motion between every two sensors of an array."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import YureError, listing
from ..monitor import Monitor
from .trace import UD, Station
from .windows import Windows, cut_windows, log_frequencies_hz, quiet, taper

ESTIMATES = 9
MAX_STATIONS = 50
PER_DECADE = 24
_FEWEST_CYCLES = 4
_HIGHEST_HZ, _HIGHEST = 50.0, 0.4  # the second of the sampling rate
_HALF_BAND = 0.05  # of the frequency


@dataclass(frozen=True)
class Coherency:
    freq_hz: Floats
    pairs: Ints  # (pair, 2): positions in the list of stations
    whole: Floats  # (pair, frequency), over the whole record
    spells: Floats  # (estimate, pair, frequency), over consecutive spells of it

    def only(self, kept: Bools) -> Coherency:
        return Coherency(self.freq_hz, self.pairs[kept], self.whole[kept], self.spells[:, kept])


def pair_coherency(
    stations: Sequence[Station], window_s: float, noise_limit: float, monitor: Monitor
) -> Coherency:
    """Each pair uses the windows that are quiet at both, so rings may be laid out in turn."""
    _check_timing(stations, monitor)
    cut = cut_windows([station.parts[UD] for station in stations], window_s)
    calm = [w.only(quiet(w, noise_limit, monitor.part(0, 0.1))) for w in cut]
    monitor.info(
        "Quiet windows of {window:g} s: {counts}",
        window=window_s,
        counts=", ".join(
            f"{s.name} {len(q.numbers)}/{len(w.numbers)}" for s, q, w in zip(stations, calm, cut)
        ),
    )
    rate_hz = cut[0].rate_hz
    length = round(window_s * rate_hz)
    high_hz = min(_HIGHEST_HZ, _HIGHEST * rate_hz)
    freq_hz = log_frequencies_hz(_FEWEST_CYCLES / window_s, high_hz, PER_DECADE)
    bins_hz = np.fft.rfftfreq(length, 1 / rate_hz)
    bins_hz = bins_hz[bins_hz < 1.2 * high_hz]
    # Triangles that are at least a bin wide keep their centre of weight at the frequency.
    reach_hz = np.maximum(1.5 * _HALF_BAND * freq_hz, bins_hz[1])
    bands = np.maximum(1 - abs(bins_hz[:, None] - freq_hz) / reach_hz, 0).astype(np.float32)
    spectra = [
        _spectra(windows, bins_hz, monitor.part(0.1, 0.3)) if windows.samples else np.zeros((0, 0))
        for windows in calm
    ]
    powers = [abs(one) ** 2 @ bands if len(one) else one for one in spectra]
    pairs, sums = [], []
    candidates = list(combinations(range(len(stations)), 2))
    for a, b in monitor.part(0.3, 1).each(candidates):
        _, in_a, in_b = np.intersect1d(calm[a].numbers, calm[b].numbers, return_indices=True)
        if len(in_a) >= ESTIMATES:
            cross = (spectra[a][in_a] * spectra[b][in_b].conj()).real @ bands
            starts = np.arange(ESTIMATES) * len(in_a) // ESTIMATES
            terms = np.array([cross, powers[a][in_a], powers[b][in_b]], dtype=float)
            sums.append(np.add.reduceat(terms, starts, axis=1))
            pairs.append((a, b))
    if not pairs:
        raise YureError(
            "No two stations share {count} quiet windows of {window:g} s. Check that they "
            "recorded at the same time, or shorten the windows.",
            count=ESTIMATES,
            window=window_s,
        )
    terms = np.transpose(sums, (1, 2, 0, 3))
    return Coherency(freq_hz, np.array(pairs), _normalised(terms.sum(axis=1)), _normalised(terms))


def _normalised(terms: Floats) -> Floats:
    return terms[0] / np.maximum(np.sqrt(terms[1] * terms[2]), np.finfo(float).tiny)


def _spectra(windows: Windows, bins_hz: Floats, monitor: Monitor) -> Any:
    """Flattened, so that a sloping spectrum does not pull a band off its centre."""
    hann = taper(len(windows.samples[0]), 1)
    spectra = np.concatenate(
        [np.fft.rfft(batch * hann)[:, : len(bins_hz)] for batch in windows.batches(monitor)]
    )
    spectra *= np.exp(-2j * np.pi * np.outer(windows.late_s, bins_hz))
    level = np.sqrt((abs(spectra) ** 2).mean(axis=0))
    return (spectra / np.where(level > 0, level, 1)).astype(np.complex64)


def _check_timing(stations: Sequence[Station], monitor: Monitor) -> None:
    rates_hz = [station.first.rate_hz for station in stations]
    if max(rates_hz) > 1.0001 * min(rates_hz):
        raise YureError(
            "The stations have different sampling rates ({rates} Hz). Export them at one rate.",
            rates=listing([f"{rate:g}" for rate in sorted(set(rates_hz))]),
        )
    undated = [station for station in stations if not station.first.dated]
    if 0 < len(undated) < len(stations):
        raise YureError(
            "{names} state no time of day, unlike the other stations. Give all in one format.",
            names=listing([station.name for station in undated]),
        )
    if len({station.first.file for station in undated}) > 1:
        monitor.warn(
            "The files state no time of day, and are taken to count from the same instant. If "
            "they do not, the velocities are wrong."
        )
