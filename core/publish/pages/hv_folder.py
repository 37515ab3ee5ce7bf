"""A figure of H/V for each station, and a page that shows them."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ...errors import Message
from ...monitor import Monitor
from ...survey.hv import HvCurve, HvSettings
from ..figures.plots import BLUE, GREY, RED, Plot
from ..shared.folders import Gallery, file_stem
from ..shared.page import Language

CLEAR, UNCLEAR, NO_PEAK = Message("Clear peak"), Message("Unclear peak"), Message("No peak")


def verdict(curve: HvCurve) -> Message:
    return NO_PEAK if curve.peak is None else CLEAR if curve.peak.clear else UNCLEAR


def hv_figure(curve: HvCurve, settings: HvSettings, language: Language) -> bytes:
    plot = Plot(7, 4.4, language)
    axes = plot.figure.subplots()
    freq_hz, low, high = curve.freq_hz, curve.ratio / curve.spread, curve.ratio * curve.spread
    mean = Message("Mean of {count} windows", count=curve.windows)
    axes.loglog(freq_hz, curve.ratio, color=BLUE, label=plot.say(mean))
    axes.fill_between(freq_hz, low, high, color=BLUE, alpha=0.2, linewidth=0, label="±σ")
    axes.axhline(1, color=GREY, linewidth=0.8)
    outside = (freq_hz < settings.band_hz[0]) | (freq_hz > settings.high_hz)
    limits = min(0.2, 0.9 * low.min()), max(10, 1.1 * high.max())
    if outside.any():
        shade = plot.say(Message("Not searched"))
        axes.fill_between(
            freq_hz, *limits, where=outside, color=GREY, alpha=0.15, lw=0, label=shade
        )
    if peak := curve.peak:
        values = Message(
            "{freq:.3g} Hz ({period:.3g} s), H/V {ratio:.1f}",
            freq=peak.freq_hz,
            period=1 / peak.freq_hz,
            ratio=peak.amplitude,
        )
        face = RED if peak.clear else "white"
        axes.plot(peak.freq_hz, peak.amplitude, "o", color=RED, mfc=face, label=plot.say(values))
    axes.set(xlim=(freq_hz[0], freq_hz[-1]), ylim=limits)
    plot.label(axes, Message("Frequency (Hz)"), Message("H/V spectral ratio"))
    plot.tick_125(axes.xaxis, axes.yaxis)
    axes.legend(fontsize=8, loc="best")
    name = curve.station.name[:40]
    return plot.image(Message("{place}: {problem}", place=name, problem=verdict(curve)))


def write_hv_folder(
    folder: Path,
    curves: Sequence[HvCurve],
    settings: HvSettings,
    notes: Sequence[str],
    say: Language,
    monitor: Monitor,
) -> None:
    gallery = Gallery(folder, say)
    for number, curve in enumerate(monitor.each(curves), 1):
        stem, name = file_stem(number, curve.station.name), say(curve.station.name)
        gallery.add_figure(number, stem, name, hv_figure(curve, settings, say))
        peak = curve.peak
        values = [peak.freq_hz, 1 / peak.freq_hz, peak.amplitude] if peak else []
        texts = [*([f"{value:.3g}" for value in values] or [""] * 3), str(curve.windows)]
        gallery.add_row(number, name, texts, say(verdict(curve)))
    headers = [
        Message("Station"),
        Message("Peak frequency (Hz)"),
        Message("Peak period (s)"),
        Message("H/V at the peak"),
        Message("Windows used"),
        Message("Judgement"),
    ]
    gallery.write(Message("H/V spectral ratio of microtremor"), None, headers, notes)
