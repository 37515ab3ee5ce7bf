"""The horizontal-to-vertical spectral ratio of microtremor, and its peak."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import reduce

import numpy as np

from ..arrays import Floats
from ..errors import YureError
from ..monitor import DEFAULT_MONITOR, Monitor, Problems
from .hv_peak import RELIABLE_CYCLES, Peak, find_peak
from .trace import EW, NS, UD, Station
from .windows import Windows, cut_windows, log_frequencies_hz, quiet, taper

FEWEST_WINDOWS, ADVISED_WINDOWS = 3, 10
_PER_DECADE = 200, 2000
_FEWEST_CYCLES = 3
_HIGHEST = 0.45  # of the sampling rate
_PADDING = 2
_LOPSIDED = 10  # one horizontal this many times weaker than the other has failed


class Smoothing(Enum):
    KONNO_OHMACHI = auto()
    PARZEN = auto()


class Horizontal(Enum):
    MEAN_OF_SMOOTHED = auto()
    SMOOTHED_MEAN = auto()
    NS = auto()
    EW = auto()


@dataclass(frozen=True)
class HvSettings:
    window_s: float = 81.92
    low_hz: float = 0.2  # the peak is sought between these two
    high_hz: float = 20.0
    smoothing: Smoothing = Smoothing.KONNO_OHMACHI
    konno_b: float = 40.0
    parzen_hz: float = 0.073242
    horizontal: Horizontal = Horizontal.MEAN_OF_SMOOTHED
    noise_limit: float = 2.5

    def __post_init__(self) -> None:
        if not 0 < self.low_hz < self.high_hz:
            raise YureError("The lowest frequency must be below the highest. Correct them.")

    @property
    def band_hz(self) -> tuple[float, float]:
        """What is searched. Below it no peak is reliable, and tilt would outdo the ground's."""
        return max(self.low_hz, RELIABLE_CYCLES / self.window_s), self.high_hz

    @property
    def per_decade(self) -> int:
        """Parzen's fixed bandwidth needs finer steps at high frequencies, or peaks fall between."""
        needed = 2 * np.log(10) * self.high_hz / self.parzen_hz
        return int(np.clip(needed if self.smoothing is Smoothing.PARZEN else 0, *_PER_DECADE))


DEFAULTS = HvSettings()


@dataclass(frozen=True)
class HvCurve:
    station: Station
    freq_hz: Floats
    ratio: Floats  # the geometric mean of the windows
    spread: Floats  # the factor of one standard deviation
    peak: Peak | None
    windows: int
    rejected: int


def hv_curves(
    stations: Sequence[Station], settings: HvSettings = DEFAULTS, monitor: Monitor = DEFAULT_MONITOR
) -> list[HvCurve]:
    """The stations that give a curve. The others are warned of."""
    if settings.band_hz[0] > settings.low_hz:
        monitor.warn(
            "Windows of {window:g} s resolve peaks only above {low:.2g} Hz, so the search starts "
            "there. Lengthen them to reach lower.",
            window=settings.window_s,
            low=settings.band_hz[0],
        )
    curves, problems = [], Problems()
    for station, share in monitor.shares(stations):
        try:
            curves.append(hv_curve(station, settings, share))
        except YureError as error:
            problems.add(error, station.name)
    problems.settle(bool(curves), monitor)
    return curves


def hv_curve(
    station: Station, settings: HvSettings = DEFAULTS, monitor: Monitor = DEFAULT_MONITOR
) -> HvCurve:
    parts = [UD, *_horizontals(station, settings, monitor)]
    cut = cut_windows([station.parts[part] for part in parts], settings.window_s)
    whole = reduce(np.intersect1d, [windows.numbers for windows in cut])
    calm = [w.numbers[quiet(w, settings.noise_limit, monitor.part(0, 0.3))] for w in cut]
    kept = reduce(np.intersect1d, calm)
    if len(kept) < FEWEST_WINDOWS:
        raise YureError(
            "Only {count} of {total} windows of {window:g} s are quiet and complete. Shorten the "
            "windows, or record for longer.",
            count=len(kept),
            total=len(whole),
            window=settings.window_s,
        )
    if len(kept) < ADVISED_WINDOWS:
        monitor.warn(
            "{name} has only {count} quiet windows; ten are customary.",
            name=station.name,
            count=len(kept),
        )
    # The test of a clear peak looks two octaves to either side.
    low_hz = max(settings.low_hz / 4, _FEWEST_CYCLES / settings.window_s)
    high_hz = min(settings.high_hz * 4, _HIGHEST * station.first.rate_hz)
    freq_hz = log_frequencies_hz(low_hz, high_hz, settings.per_decade)
    if np.count_nonzero((freq_hz >= settings.band_hz[0]) & (freq_hz <= settings.high_hz)) < 3:
        raise YureError(
            "The record and window resolve {low:.3g} to {high:.3g} Hz. Seek the peak in a band "
            "within that.",
            low=RELIABLE_CYCLES / settings.window_s,
            high=_HIGHEST * station.first.rate_hz,
        )
    used = [windows.only(np.isin(windows.numbers, kept)) for windows in cut]
    logs = _log_ratios(used, freq_hz, settings, monitor.part(0.3, 1))
    peak = find_peak(freq_hz, logs, settings.band_hz, settings.window_s)
    ratio, spread = np.exp(logs.mean(axis=0)), np.exp(logs.std(axis=0, ddof=1))
    return HvCurve(station, freq_hz, ratio, spread, peak, len(kept), len(whole) - len(kept))


def _horizontals(station: Station, settings: HvSettings, monitor: Monitor) -> list[str]:
    def activity(part: str) -> float:
        stretches = (trace.samples for trace in station.parts.get(part, []))
        longest = max(stretches, key=len, default=np.zeros(1))
        steps = abs(np.diff(longest[:1_000_000].astype(float)))
        return float(np.percentile(steps, 75)) if len(steps) else 0.0

    wanted = {Horizontal.NS: [NS], Horizontal.EW: [EW]}.get(settings.horizontal, [NS, EW])
    levels = {part: activity(part) for part in wanted}
    working = [part for part in wanted if levels[part] * _LOPSIDED > max(levels.values())]
    if not working or not activity(UD):
        raise YureError(
            "H/V needs a vertical and a horizontal component that move. The record has: {parts}. "
            "Add the files of the others, or check the sensor.",
            parts=", ".join(part for part in station.parts if activity(part)) or "-",
        )
    if working != wanted:
        monitor.warn(
            "{name}: one horizontal component is missing or hardly moves, so only {part} is used.",
            name=station.name,
            part=working[0],
        )
    return working


def _log_ratios(
    used: list[Windows], freq_hz: Floats, settings: HvSettings, monitor: Monitor
) -> Floats:
    """ln(H/V) of each window (rows); `used` starts with the vertical."""
    length = len(used[0].samples[0])
    bins_hz = np.fft.rfftfreq(_PADDING * length, 1 / used[0].rate_hz)
    kernels = [smoothing_kernel(bins_hz, centre_hz, settings) for centre_hz in freq_hz]
    logs = []
    for batches in zip(*(windows.batches(monitor) for windows in used)):
        spectra = abs(np.fft.rfft(np.array(batches) * taper(length), _PADDING * length))
        if settings.horizontal is Horizontal.SMOOTHED_MEAN and len(spectra) == 3:
            spectra = np.array([spectra[0], np.sqrt(spectra[1] * spectra[2])])
        smooth = np.stack([spectra[..., span] @ weights for span, weights in kernels], axis=-1)
        smooth = np.log(np.maximum(smooth, np.finfo(float).tiny))
        logs.append(smooth[1:].mean(axis=0) - smooth[0])
    return np.concatenate(logs)


def smoothing_kernel(
    bins_hz: Floats, centre_hz: float, settings: HvSettings
) -> tuple[slice, Floats]:
    """The main lobe of (sin z / z)^4, which is the form of both windows."""
    step_hz = bins_hz[1]
    if settings.smoothing is Smoothing.PARZEN:
        reach_hz = max(2 * 151 * settings.parzen_hz / 280, step_hz)
        span = slice(*np.searchsorted(bins_hz, [centre_hz - reach_hz, centre_hz + reach_hz]))
        lobes = (bins_hz[span] - centre_hz) / reach_hz
    else:
        reach = max(10 ** (np.pi / settings.konno_b), 1 + step_hz / centre_hz)
        span = slice(*np.searchsorted(bins_hz, [centre_hz / reach, centre_hz * reach]))
        lobes = np.log(bins_hz[span] / centre_hz) / np.log(reach)
    weights = np.sinc(lobes) ** 4
    return span, weights / weights.sum()
