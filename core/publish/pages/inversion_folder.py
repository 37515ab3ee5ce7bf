"""A figure of the fit and the layers for each site, and a page that says what is resolved."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import Message
from ...monitor import Monitor
from ...site.deep_model import Profile
from ...survey.inversion import Inversion
from ..figures.plots import BLUE, GREY, RED, Plot
from ..shared.folders import file_stem, saved_figure, write_page
from ..shared.page import Language, cell, notes_html, number_cells, table

_PALE = "#f0c3b4"


def _stairs(axes: Any, profile: Profile, deepest_m: float, **style: Any) -> None:
    edges_m = np.repeat([0, *profile.bottoms_m, max(deepest_m, *profile.bottoms_m, 0)], 2)[1:-1]
    axes.plot(np.repeat([layer.vs_m_s for layer in profile.materials], 2), edges_m, **style)


def inversion_figure(result: Inversion, language: Language) -> bytes:
    plot, curve = Plot(10, 5.5, language), result.curve
    fit, layers = plot.figure.subplots(1, 2, gridspec_kw={"width_ratios": [1.3, 1]})
    fit.semilogx(curve.freq_hz, result.computed_m_s[1:].T, color=_PALE, linewidth=0.6)
    fit.plot(
        curve.freq_hz, result.computed_m_s[0], color=RED, label=plot.say(Message("Best model"))
    )
    measured = plot.say(Message("Measured, ± one standard deviation"))
    dots = {"fmt": "o", "color": BLUE, "markersize": 3, "linewidth": 0.8}
    fit.errorbar(curve.freq_hz, curve.c_m_s, curve.sd_m_s, label=measured, **dots)
    span_hz = fit.get_xlim()
    fit.set_xticks(np.outer(10.0 ** np.arange(-2, 3), [1, 2, 3, 5, 7]).ravel())
    fit.set(xlim=span_hz, ylim=(0, None))
    plot.label(fit, Message("Frequency (Hz)"), Message("Phase velocity (m/s)"))
    fit.legend(loc="upper right", fontsize=8)

    deepest_m = 1.2 * min(result.depth_range_m.max(), 2 * curve.reach_m)
    for number, model in enumerate(result.models[1:]):
        label = None if number else plot.say(Message("Models that fit nearly as well"))
        _stairs(layers, model, deepest_m, color=_PALE, linewidth=0.6, label=label)
    start = Profile(result.start.materials, tuple(np.cumsum(result.start.thickness_m)))
    _stairs(layers, start, deepest_m, color=GREY, ls="--", label=plot.say(Message("Start model")))
    _stairs(layers, result.best, deepest_m, color=RED, label=plot.say(Message("Best model")))
    if curve.reach_m < deepest_m:
        unseen = plot.say(Message("Deeper than the curve sees"))
        layers.axhspan(curve.reach_m, deepest_m, color=GREY, alpha=0.2, lw=0, label=unseen)
    shown = result.best.materials[: np.searchsorted(result.best.bottoms_m, deepest_m) + 2]
    layers.set(xlim=(0, 1.1 * max(layer.vs_m_s for layer in shown)), ylim=(deepest_m, 0))
    plot.label(layers, Message("S-wave velocity (m/s)"), Message("Depth (m)"))
    layers.legend(loc="upper right", fontsize=8)
    title = Message(
        "{name}: error of the fit {percent:.1f} %",
        name=plot.name(curve.name[:30]).replace(r"\$", "$"),
        percent=100 * result.error_share,
    )
    return plot.image(title)


def _layer_rows(result: Inversion, say: Language) -> Iterator[str]:
    ranges_m, resolved = result.depth_range_m, result.resolved
    for n, layer in enumerate(result.best.materials[: result.boundaries + 1]):
        texts = [str(n + 1), f"{layer.vs_m_s:,.0f}", "", ""]
        verdict = ""
        if n < result.boundaries:
            low_m, high_m = ranges_m[:, n]
            texts[2:] = f"{result.best.bottoms_m[n]:,.0f}", f"{low_m:,.0f} – {high_m:,.0f}"
            verdict = say(Message("Resolved") if resolved[n] else Message("Not resolved"))
        yield number_cells(texts) + cell(verdict)


def write_inversion_folder(
    folder: Path,
    results: Sequence[Inversion],
    notes: Sequence[str],
    say: Language,
    monitor: Monitor,
) -> None:
    headers = [
        Message("Layer number"),
        Message("S-wave velocity (m/s)"),
        Message("Depth of the bottom (m)"),
        Message("Range that fits nearly as well (m)"),
        Message("Decided by the curve"),
    ]
    lead = Message(
        "Many columns fit one curve. A boundary counts as resolved if the fit is good, it lies "
        "within half the longest wavelength, and its range spans less than a factor of two. The "
        "ranges hold only if the velocities that were kept fixed are right."
    )
    body = [f"<p>{say(lead)}</p>"]
    for number, result in enumerate(monitor.each(results), 1):
        stem, name = file_stem(number, result.curve.name), say(result.curve.name)
        figure = saved_figure(folder, number, stem, name, inversion_figure(result, say))
        body += [f"<h2>{name}</h2>", figure, table(map(say, headers), _layer_rows(result, say))]
    write_page(folder, Message("Layers from phase velocity"), [*body, notes_html(notes, say)], say)
