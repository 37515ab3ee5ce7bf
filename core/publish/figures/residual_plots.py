"""Observed against predicted, and residuals against distance and AVS30."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import Message
from ...observed.comparison import Comparison
from ...observed.stations import Measure
from ..shared.page import Language
from .plots import BLUE, GREY, RED, Plot

MEASURES = {
    Measure.INTENSITY: Message("Instrumental intensity"),
    Measure.PGV: Message("Peak velocity at the surface (cm/s)"),
    Measure.PGA: Message("Peak acceleration (gal)"),
}
_FEWEST_IN_BIN = 5
_TICKS = [step * 10.0**power for power in range(-2, 5) for step in (1, 2, 5)]


def residual_name(measure: Measure) -> Message:
    if measure is Measure.INTENSITY:
        return Message("Observed − predicted intensity")
    return Message("log10 (observed / predicted)")


def _dots(axes: Any, x: Floats, y: Floats) -> None:
    axes.plot(x, y, "o", markersize=3.5, markeredgewidth=0, alpha=0.55, color=BLUE)


def _round_ticks(axis: Any, low: float, high: float) -> None:
    ticks = [tick for tick in _TICKS if low <= tick <= high]
    axis.set_ticks(ticks if len(ticks) < 9 else [t for t in ticks if t in _TICKS[::3]])


def draw_residuals(axes: Any, by: Floats, residual: Floats, measure: Measure) -> None:
    """Stations, and the mean and standard deviation in bins of equal width on a log axis."""
    shown = (by > 0) & ~np.isnan(residual)
    by, residual = by[shown], residual[shown]
    axes.set_xscale("log")
    axes.axhline(0, color=GREY, linewidth=1)
    _dots(axes, by, residual)
    bins = np.digitize(by, np.geomspace(by.min(), 1.001 * by.max(), 7))
    for own in (bins == number for number in np.unique(bins)):
        if own.sum() >= _FEWEST_IN_BIN:
            middle = np.median(by[own])
            mean = residual[own].mean()
            spread = residual[own].std(ddof=1)
            axes.errorbar(
                middle, mean, spread, fmt="s", color=RED, markersize=4, capsize=2, zorder=3
            )
    reach = max(2 if measure is Measure.INTENSITY else 1, 1.05 * float(abs(residual).max()))
    low, high = by.min() / 1.6, 1.6 * by.max()
    axes.set(xlim=(low, high), ylim=(-reach, reach))
    _round_ticks(axes.xaxis, low, high)


def residual_plot(comparison: Comparison, by: Floats, label: Message, language: Language) -> bytes:
    plot = Plot(7, 3.2, language)
    axes = plot.figure.subplots()
    draw_residuals(axes, by, comparison.residual, comparison.measure)
    plot.label(axes, label, residual_name(comparison.measure))
    return plot.image(Message("Above zero, the real shaking was stronger than the map"))


def agreement_plot(comparison: Comparison, language: Language) -> bytes:
    plot, shown = Plot(4.6, 4.6, language), ~np.isnan(comparison.residual)
    axes = plot.figure.subplots()
    both = np.array([comparison.predicted.value, comparison.observations.array("value")])[:, shown]
    if comparison.measure is Measure.INTENSITY:
        ends = np.array([both.min() - 0.5, both.max() + 0.5])
        beside = ends - 0.5, ends + 0.5
    else:
        ends = np.array([both.min() / 2, both.max() * 2])
        beside = ends / 2, ends * 2
        axes.set(xscale="log", yscale="log")
        for axis in (axes.xaxis, axes.yaxis):
            _round_ticks(axis, *ends)
    axes.plot(ends, ends, color=GREY, linewidth=1)
    for line in beside:
        axes.plot(ends, line, "--", color=GREY, linewidth=0.8)
    _dots(axes, *both)
    axes.set(xlim=ends, ylim=ends)
    plot.label(axes, Message("Predicted"), Message("Observed"))
    return plot.image(MEASURES[comparison.measure])
