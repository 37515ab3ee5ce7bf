"""An array's phase velocities, its layout, and the coefficients that they were fitted to."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...errors import Message
from ...optional import require
from ...survey.spac import Dispersion
from ..shared.page import Language
from .plots import BLUE, GREY, RED, Plot

_WIDEST_KR = 10


def spac_figure(name: str, result: Dispersion, language: Language, kind: str = "png") -> bytes:
    plot = Plot(10, 6, language)
    grid = plot.figure.add_gridspec(2, 2, width_ratios=[1.7, 1])
    _velocities(plot, plot.figure.add_subplot(grid[:, 0]), result)

    layout = plot.figure.add_subplot(grid[0, 1])
    layout.plot(*result.xy_m.T, "^", color=BLUE)
    reach_m = 1.3 * abs(result.xy_m).max()
    for station, xy_m in zip(result.names, result.xy_m):
        # The names in the inner rings of a nested array would only cover each other.
        if np.sort(np.hypot(*(result.xy_m - xy_m).T))[1] < 0.1 * reach_m:
            continue
        text = plot.name(station[-12:])
        layout.annotate(text, xy_m, (0, 5), textcoords="offset points", ha="center", fontsize=6)
    layout.set(xlim=(-reach_m, reach_m), ylim=(-reach_m, reach_m), aspect="equal")
    plot.label(layout, Message("x (m)"), Message("y (m)"))

    fit, used = plot.figure.add_subplot(grid[1, 1]), result.usable
    kr = np.outer(result.radius_m, 2 * np.pi * result.freq_hz[used] / result.c_m_s[used])
    fit.plot(kr.ravel(), result.coefficients[:, used].ravel(), ".", color=BLUE, ms=4, alpha=0.6)
    line = np.linspace(0, _WIDEST_KR, 200)
    fit.plot(line, require("scipy.special").j0(line), color=RED, label="J0")
    fit.set(xlim=(0, _WIDEST_KR), ylim=(-1, 1))
    plot.label(fit, Message("Wavenumber × distance"), Message("SPAC coefficient"))
    fit.legend(fontsize=8, loc="upper right")
    return plot.image(Message("Phase velocity of {name}", name=name[:40]), kind)


def _velocities(plot: Plot, axes: Any, result: Dispersion) -> None:
    freq_hz, c_m_s, used = result.freq_hz, result.c_m_s, result.usable
    axes.set(xscale="log", yscale="log")
    unusable = plot.say(Message("Not usable"))
    axes.plot(freq_hz[~used], c_m_s[~used], "o", color=GREY, mfc="none", ms=4, label=unusable)
    limits = (freq_hz[0], freq_hz[-1]), (50, 5000)
    if used.any():
        values = freq_hz[used], c_m_s[used], result.sd_m_s[used]
        axes.errorbar(*values, fmt="o", color=BLUE, ms=4, label=plot.say(Message("Usable, ±σ")))
        limits = (values[0][0] / 3, values[0][-1] * 3), (values[1].min() / 2, values[1].max() * 3)
    shortest_m, longest_m = result.wavelengths_m
    label = Message("Wavelengths of {low:,.0f} and {high:,.0f} m", low=shortest_m, high=longest_m)
    for length_m, text in ((shortest_m, plot.say(label)), (longest_m, None)):
        axes.plot(freq_hz, length_m * freq_hz, "--", color=RED, linewidth=0.8, label=text)
    axes.set(xlim=limits[0], ylim=limits[1])
    plot.label(axes, Message("Frequency (Hz)"), Message("Phase velocity (m/s)"))
    plot.tick_125(axes.xaxis, axes.yaxis)
    axes.legend(fontsize=8, loc="lower left")
