"""A motion's traces, Fourier spectra and response spectra."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import Message
from ...measures.motion import Motion
from ...survey.trace import PARTS
from ..shared.page import Language
from .plots import BLUE, GREY, RED, Plot

_COLOURS = (BLUE, RED, GREY)
_SHOWN_HZ = (0.1, 15.0)


def wave_figure(
    name: str,
    motion: Motion,
    number: int,
    periods_s: Sequence[float],
    spectra_gal: Sequence[Floats],
    language: Language,
    at_surface: bool = False,
    size_in: tuple[float, float] = (10, 9),
) -> bytes:
    """Of realisation `number` (from 1), over the response spectra of all of them."""
    plot = Plot(*size_in, language)
    time = Message("Time since the start of rupture (s)")
    draw_motion(plot, motion, time, periods_s, spectra_gal, number - 1)
    title = Message(
        "{name}: synthetic motion on bedrock of 600 m/s, realisation {number}, intensity "
        "{value:.2f}",
        name=name[:30],
        number=number,
        value=motion.intensity(),
    )
    if at_surface:
        title = Message(
            "{name}: synthetic motion at the surface, realisation {number}, intensity {value:.2f}",
            **title.values,
        )
    return plot.image(title)


def draw_motion(
    plot: Plot,
    motion: Motion,
    time: Message,
    periods_s: Sequence[float],
    spectra_gal: Sequence[Floats],
    chosen: int,
    recorded_gal: Floats | None = None,
) -> None:
    """`recorded_gal` is shown in place of the prepared acceleration, and bounds the time axis."""
    grid = plot.figure.add_gridspec(4, 2, height_ratios=[1, 1, 1, 2.4])
    gal = motion.acceleration_gal if recorded_gal is None else recorded_gal
    start_s = motion.start_s if recorded_gal is None else 0
    time_s = start_s + np.arange(gal.shape[1]) * motion.step_s
    moving = np.flatnonzero(np.ptp(gal, axis=1)).tolist()
    sides = (time_s, gal), (motion.time_s, motion.velocity_cm_s)
    for side, (times_s, traces) in enumerate(sides):
        limit = 1.1 * abs(traces).max()
        decimals = 1 if limit > 3 else 3
        for row, (part, trace, colour) in enumerate(zip(PARTS, traces, _COLOURS)):
            axes = plot.figure.add_subplot(
                grid[row, side], xlim=(time_s[0], time_s[-1]), ylim=(-limit, limit)
            )
            peak = Message("{part}  no motion", part=part)
            if row in moving:
                axes.plot(times_s, trace, color=colour, linewidth=0.5)
                value = f"{abs(trace).max():.{decimals}f}"
                peak = Message("{part}  peak {value}", part=part, value=value)
            axes.text(0.98, 0.92, plot.say(peak), transform=axes.transAxes, ha="right", va="top")
            plot.label(
                axes,
                time if row == 2 else None,
                Message("Velocity (cm/s)") if side else Message("Acceleration (gal)"),
            )
    _draw_fourier(plot, grid[3, 0], motion, moving)
    if spectra_gal and (horizontal := [row for row in moving if row < 2]):
        _draw_response(plot, grid[3, 1], periods_s, spectra_gal, chosen, horizontal)


def _draw_fourier(plot: Plot, place: Any, motion: Motion, rows: Sequence[int]) -> None:
    axes = plot.figure.add_subplot(place)
    shown = (motion.frequency_hz >= _SHOWN_HZ[0]) & (motion.frequency_hz <= _SHOWN_HZ[1])
    amplitudes = abs(motion.spectrum[:, shown]) * motion.step_s
    for row in rows:
        style = {"color": _COLOURS[row], "linewidth": 0.6, "label": PARTS[row]}
        axes.loglog(motion.frequency_hz[shown], amplitudes[row], **style)
    if highest := amplitudes.max(initial=0):
        axes.set_ylim(highest / 1000, 1.5 * highest)
    plot.label(axes, Message("Frequency (Hz)"), Message("Fourier amplitude (gal s)"))
    axes.legend(loc="lower left")


def _draw_response(
    plot: Plot,
    place: Any,
    periods_s: Sequence[float],
    spectra_gal: Sequence[Floats],
    chosen: int,
    rows: Sequence[int],
) -> None:
    axes = plot.figure.add_subplot(place)
    if len(spectra_gal) > 1:
        others = axes.plot(periods_s, np.vstack(spectra_gal).T, color="#c8c8c8", linewidth=0.7)
        others[0].set_label(plot.say(Message("Other realisations")))
    for row in rows:
        axes.loglog(periods_s, spectra_gal[chosen][row], color=_COLOURS[row], label=PARTS[row])
    plot.label(axes, Message("Period (s)"), Message("Acceleration response, 5 % damping (gal)"))
    axes.legend(loc="lower left")
