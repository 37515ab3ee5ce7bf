"""Rayleigh-wave phase velocity from an array of any shape, by spatial autocorrelation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..errors import YureError, listing
from ..monitor import DEFAULT_MONITOR, Monitor
from .coherency import MAX_STATIONS, PER_DECADE, Coherency, pair_coherency
from .spac_fit import LEAST_SIGNAL, directional_bias, fit_rings
from .trace import Station

_LEAST_EXPLAINED = 0.5
_MOST_SCATTER = 0.2
_MOST_BIAS = 0.1
_MOST_MISFIT = 0.15
_FEWEST_USABLE = 3
_WIDEST_HOLE = 2  # frequencies in a row that a machine may spoil without ending the band
_IN_A_LINE = 0.8
_CLOSEST_M = 0.05


@dataclass(frozen=True)
class SpacSettings:
    window_s: float = 40.96
    noise_limit: float = 2.5
    longest_wave: float = 3.0  # times the width of the array


DEFAULTS = SpacSettings()


@dataclass(frozen=True)
class Dispersion:
    freq_hz: Floats
    c_m_s: Floats  # NaN where the fit finds nothing
    sd_m_s: Floats
    usable: Bools
    misfit: Floats  # root mean square, of the coefficients
    names: list[str]
    xy_m: Floats
    radius_m: Floats  # of each ring
    coefficients: Floats  # (ring, frequency)
    wavelengths_m: tuple[float, float]  # the shortest and longest that the layout resolves


def check_count(count: int) -> None:
    if not 3 <= count <= MAX_STATIONS:
        raise YureError(
            "An array needs 3 to {limit} stations with a position and a usable vertical record, "
            "but has {count}. Check the files, and the names in the table of stations.",
            limit=MAX_STATIONS,
            count=count,
        )


def spac(
    stations: Sequence[Station],
    xy_m: Floats,
    settings: SpacSettings = DEFAULTS,
    monitor: Monitor = DEFAULT_MONITOR,
) -> Dispersion:
    check_count(len(stations))
    names = [station.name for station in stations]
    measured = pair_coherency(
        stations, settings.window_s, settings.noise_limit, monitor.part(0, 0.7)
    )
    measured = _without_strays(measured, names, monitor)
    members = np.unique(measured.pairs)
    check_count(len(members))
    offsets_m = np.diff(xy_m[measured.pairs], axis=1)[:, 0] @ np.array([1, 1j])
    distance_m = abs(offsets_m)
    if distance_m.min() < _CLOSEST_M:
        raise YureError(
            "{names} are at the same position. Correct the coordinates, or leave one out.",
            names=listing([names[at] for at in measured.pairs[distance_m.argmin()]]),
        )
    if abs(((offsets_m / distance_m) ** 2).mean()) > _IN_A_LINE:
        monitor.warn(
            "The sensors stand nearly in a line. The velocities hold only if waves came equally "
            "from all sides."
        )
    fit = fit_rings(measured, distance_m, monitor.part(0.7, 1))
    k = fit.k
    velocities = 2 * np.pi * measured.freq_hz / k
    c_m_s, sd_m_s = velocities[0], velocities[1:].std(axis=0, ddof=1)
    shortest_m, longest_m = 2 * distance_m.min(), settings.longest_wave * distance_m.max()
    too_short, too_long = 2 * np.pi / k[0] < shortest_m, 2 * np.pi / k[0] > longest_m
    sound = ~too_short & ~too_long & (fit.signal > LEAST_SIGNAL) & (fit.misfit <= _MOST_MISFIT)
    sound &= (fit.explained >= _LEAST_EXPLAINED) & (sd_m_s <= _MOST_SCATTER * c_m_s)
    sound &= abs(directional_bias(measured.whole, offsets_m, fit)) <= _MOST_BIAS
    usable = _band(k[0], sound, too_short)
    found = fit.explained > 0
    return Dispersion(
        measured.freq_hz,
        np.where(found, c_m_s, np.nan),
        np.where(found, sd_m_s, np.nan),
        usable,
        fit.misfit,
        [names[at] for at in members],
        xy_m[members],
        fit.radius_m,
        fit.coefficients,
        (float(shortest_m), float(longest_m)),
    )


def _without_strays(measured: Coherency, names: list[str], monitor: Monitor) -> Coherency:
    """Long waves move neighbours together. A sensor that never follows another is faulty."""
    octave = np.full(round(PER_DECADE * np.log10(2)), 1.0)
    best = np.array(
        [np.convolve(row, octave / len(octave), "valid").max() for row in measured.whole]
    )
    sound = np.unique(measured.pairs[best > LEAST_SIGNAL])
    if strays := [name for at, name in enumerate(names) if at not in sound]:
        monitor.warn(
            "{names} never move together with another station and are left out. Check their "
            "times, polarity and contact with the ground.",
            names=listing(strays),
        )
    return measured.only(np.isin(measured.pairs, sound).all(axis=1))


def _band(k: Floats, sound: Bools, too_short: Bools) -> Bools:
    """The longest run of sound frequencies over which the wavenumber rises.

    It always rises for a true wave. It falls where noise or aliasing has taken over.
    """
    at = np.flatnonzero(sound)
    joined = (np.diff(at) <= _WIDEST_HOLE + 1) & (np.diff(k[at]) > 0)
    joined &= np.diff(np.cumsum(too_short)[at]) == 0
    best = max(np.split(at, np.flatnonzero(~joined) + 1), key=len)
    return np.isin(np.arange(len(k)), best) & (len(best) >= _FEWEST_USABLE)
