"""A figure of FL with depth for each borehole, and a page that shows them."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...errors import Message
from ...impact.liquefaction import DEEPEST_M, Assessment, class_numbers
from ...monitor import Monitor
from ...soil.borehole import Borehole
from ..figures.log_strip import depth_axes
from ..figures.plots import BLUE, GREY, RED, Plot
from ..shared.folders import Gallery, file_stem
from ..shared.page import Language
from ..shared.words import PL_CLASSES

_WIDEST_FL, _WIDEST_N = 2.0, 50.0


class Judged(NamedTuple):
    borehole: Borehole
    assessment: Assessment
    water_m: float
    pga_gal: float

    @property
    def pl(self) -> float:
        return float(self.assessment.pl(self.pga_gal))

    @property
    def verdict(self) -> Message:
        return PL_CLASSES[class_numbers(np.array([self.pl]))[0]]


def fl_figure(judged: Judged, language: Language) -> bytes:
    borehole, assessment, water_m, pga_gal = judged
    plot = Plot(9, 6.5, language)
    grid = plot.figure.add_gridspec(1, 4, width_ratios=[1.1, 1, 1.5, 1])
    _, blows, factor, total = depth_axes(plot, grid, borehole.slices, water_m, DEEPEST_M)
    tests = sorted({(s.n_depth_m, s.n_value) for s in borehole.slices if s.n_value >= 0})
    depth_m, n_value = np.array(tests).reshape(-1, 2).T
    blows.plot(np.minimum(n_value, _WIDEST_N), depth_m, "o-", color=GREY, markersize=3, lw=0.8)
    blows.set_xlim(0, 1.04 * _WIDEST_N)
    plot.label(blows, Message("N value (up to 50)"), None)

    fl = assessment.fl(pga_gal)
    for part, value in zip(assessment.slices, fl.tolist()):
        span_m = [part.top_m, part.bottom_m]
        factor.plot([min(value, _WIDEST_FL)] * 2, span_m, color=RED if value < 1 else BLUE, lw=2)
        factor.fill_betweenx(span_m, min(value, 1), 1, color=RED, alpha=0.2, linewidth=0)
    factor.axvline(1, color="black", linewidth=0.8)
    factor.set_xlim(0, 1.04 * _WIDEST_FL)
    plot.label(factor, Message("FL (up to 2; below 1 liquefies)"), None)

    shares = assessment.shares(pga_gal)
    below = np.cumsum(shares[::-1])[::-1]
    edges_m = [depth for part in assessment.slices for depth in (part.top_m, part.bottom_m)]
    sums = np.transpose([below, below - shares]).ravel()
    total.plot([judged.pl, *sums, 0], [0, *edges_m, min(assessment.known_m, DEEPEST_M)], color=RED)
    total.set_xlim(-0.5, max(20, 1.1 * judged.pl))
    plot.label(total, Message("PL summed from below"), None)
    total.legend(loc="lower right", fontsize=8)
    title = Message(
        "{name}: {pga:.0f} gal, PL {pl:.1f}, {verdict}",
        name=borehole.name[:30],
        pga=pga_gal,
        pl=judged.pl,
        verdict=judged.verdict,
    )
    return plot.image(title)


def write_fl_folder(
    folder: Path, logs: Sequence[Judged], notes: Sequence[str], say: Language, monitor: Monitor
) -> None:
    gallery = Gallery(folder, say)
    for judged in monitor.each(logs):
        number, name = judged.borehole.number, judged.borehole.name
        gallery.add_figure(number, file_stem(number, name), say(name), fl_figure(judged, say))
        values = f"{judged.pga_gal:.0f}", f"{judged.water_m:.2f}", f"{judged.pl:.1f}"
        gallery.add_row(number, say(name), values, say(judged.verdict))
    headers = [
        Message("Borehole"),
        Message("Peak acceleration at the surface (gal)"),
        Message("Water level (m below ground)"),
        Message("PL value"),
        Message("Liquefaction potential"),
    ]
    lead = Message(
        "FL is drawn for the saturated layers that can liquefy. A log that serves several cells "
        "is shown with the shaking of the nearest."
    )
    gallery.write(Message("Liquefaction with depth"), lead, headers, notes)
