"""The folder of the site-response tool: surface records, figures with depth, and a page."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...errors import Message
from ...formats.records.write import csv_text
from ...measures.motion import TABLE_PERIODS_S
from ...response.solve import QUIET_S, STRAIN_LIMIT
from ...site_study import Passage
from ...survey.trace import PARTS
from ..figures.log_strip import depth_axes
from ..figures.plots import BLUE, GREY, RED, Plot
from ..shared.folders import Gallery, file_stem
from ..shared.page import Language
from ..shared.words import FLAGS

_COLOURS = (BLUE, RED)


def response_figure(passage: Passage, language: Language) -> bytes:
    plot = Plot(10, 10, language)
    whole = plot.figure.add_gridspec(2, 1, height_ratios=[1, 1.6])
    _draw_motions(plot, whole[0].subgridspec(2, 2, width_ratios=[1.7, 1]), passage)
    _draw_depth(plot, whole[1].subgridspec(1, 5), passage)
    title = Message(
        "{name}, record {record}: intensity {base:.2f} on bedrock, {value:.2f} at the surface",
        name=passage.column.borehole.name[:20],
        record=passage.record.name[:20],
        base=passage.bedrock.intensity(),
        value=passage.surface.motion.intensity(),
    )
    return plot.image(title)


def _draw_motions(plot: Plot, grid: Any, passage: Passage) -> None:
    bedrock, surface = passage.bedrock, passage.surface.motion
    limit_gal = 1.1 * max(bedrock.pga_gal(), surface.pga_gal())
    end_s = passage.record.acceleration_gal.shape[1] * passage.record.step_s + QUIET_S
    spectra = plot.figure.add_subplot(grid[:, 1])
    pairs = zip(bedrock.response_gal(TABLE_PERIODS_S), surface.response_gal(TABLE_PERIODS_S))
    for row, (part, colour, (below, above)) in enumerate(zip(PARTS, _COLOURS, pairs)):
        names = Message("Bedrock {part}", part=part), Message("Surface {part}", part=part)
        axes = plot.figure.add_subplot(grid[row, 0], xlim=(0, end_s), ylim=(-limit_gal, limit_gal))
        for motion, shade, name in zip((bedrock, surface), ("#b0b0b0", colour), names):
            trace = motion.acceleration_gal[row]
            axes.plot(motion.time_s, trace, color=shade, linewidth=0.5, label=plot.say(name))
        axes.legend(loc="upper right", fontsize=8)
        plot.label(axes, Message("Time (s)") if row else None, Message("Acceleration (gal)"))
        if above.max() > 0:  # else the record lacks this component
            spectra.loglog(
                TABLE_PERIODS_S, below, "--", color=colour, lw=0.8, label=plot.say(names[0])
            )
            spectra.loglog(TABLE_PERIODS_S, above, color=colour, label=plot.say(names[1]))
    plot.label(spectra, Message("Period (s)"), Message("Acceleration response, 5 % damping (gal)"))
    spectra.legend(loc="lower left", fontsize=8)


def _draw_depth(plot: Plot, grid: Any, passage: Passage) -> None:
    profile, column = passage.profile, passage.column
    edges_m = np.append(0, np.cumsum(profile.thickness_m))
    steps_m = np.repeat(edges_m, 2)[1:-1]
    strip, speed, peak, strain, ratio = depth_axes(
        plot, grid, column.borehole.known, column.water_m, edges_m[-1]
    )
    if (logged_m := column.borehole.depth_m) < 0.95 * edges_m[-1]:
        assumed = plot.say(Message("(assumed)"))
        strip.text(0.5, (logged_m + edges_m[-1]) / 2, assumed, ha="center", va="center", size=8)
    speed.plot(np.repeat(profile.vs_m_s, 2), steps_m, color=GREY)
    for part, colour, response in zip(PARTS, _COLOURS, passage.surface.responses):
        peak.plot(response.peak_gal, edges_m[:-1], color=colour)
        strain.plot(
            np.repeat(np.maximum(100 * response.peak_strain, 1e-4), 2), steps_m, color=colour
        )
        ratio.plot(np.repeat(response.modulus_ratio, 2), steps_m, color=colour, label=part)
    strain.axvline(100 * STRAIN_LIMIT, color="black", linewidth=0.8)
    strain.set_xscale("log")
    for axes in (speed, peak):
        axes.set_xlim(left=0)
    ratio.set_xlim(0, 1.05)
    ratio.legend(loc="lower left", fontsize=8)
    plot.label(speed, Message("S-wave velocity (m/s)"), None)
    plot.label(peak, Message("Peak acceleration (gal)"), None)
    plot.label(strain, Message("Peak strain (%)"), None)
    plot.label(ratio, Message("Stiffness left, G/G0"), None)


class ResponseFolder(Gallery):
    def add(self, passage: Passage) -> None:
        say, values = self.say, passage.measures
        name = f"{passage.column.borehole.name} {passage.record.name}"
        stem = file_stem(passage.number, name)
        (self.folder / f"{stem}.csv").write_text(csv_text(passage.surface.motion), "ascii")
        self.add_figure(passage.number, stem, say(name), response_figure(passage, say))
        texts = [f"{values[field]:.2f}" for field in ("int_base", "intensity")]
        texts += [f"{values['pga']:.0f}", f"{values['pgv']:.1f}", f"{values['strain_pct']:.2f}"]
        self.add_row(passage.number, say(name), texts, say(FLAGS[passage.surface.flag]))

    def finish(self, notes: list[str]) -> None:
        headers = [
            Message("Borehole and record"),
            Message("Bedrock intensity"),
            Message("Surface intensity"),
            Message("PGA (gal)"),
            Message("PGV (cm/s)"),
            Message("Peak strain (%)"),
            Message("Caution"),
        ]
        lead = Message(
            "Each record is taken as the motion of bare engineering bedrock of 600 m/s. Below the "
            "end of a log the ground is assumed. The vertical motion is passed on unchanged."
        )
        self.write(Message("Site response"), lead, headers, notes)
