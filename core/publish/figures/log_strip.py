"""The soil strip at the left of a figure with depth."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from ...errors import Message
from ...soil.classes import Kind
from ...soil.slices import Slice
from ..shared.words import SOIL_KINDS
from .plots import BLUE, Plot

_COLOURS = {
    Kind.CLAY: "#b9d3e6", Kind.SILT: "#d3e4c8", Kind.SAND: "#f6e6a4",
    Kind.GRAVEL: "#e5b98a", Kind.PEAT: "#b7a3b8", Kind.ROCK: "#bdbdbd",
}  # fmt: skip
_LINES = 42  # of text that fit beside each other in the strip's height


def depth_axes(
    plot: Plot, grid: Any, slices: Sequence[Slice], water_m: float, bottom_m: float
) -> list[Any]:
    """Axes side by side that share depth, the first filled with the log."""
    row = list(grid.subplots(sharey=True))
    strip = row[0]
    for (name, kind), group in groupby(slices, lambda part: (part.soil_name, part.kind)):
        parts = list(group)
        top_m, end_m = parts[0].top_m, min(parts[-1].bottom_m, bottom_m)
        if top_m >= bottom_m:
            break
        colour = _COLOURS[kind] if kind else "white"
        strip.axhspan(top_m, end_m, facecolor=colour, edgecolor="#888888", linewidth=0.4)
        if end_m - top_m >= bottom_m / _LINES:
            text = plot.name(name[:12]) or (plot.say(SOIL_KINDS[kind]) if kind else "")
            strip.text(0.5, (top_m + end_m) / 2, text, ha="center", va="center", fontsize=8)
    plot.label(strip, Message("Soil"), Message("Depth (m)"))
    strip.grid(False)
    strip.set(xlim=(0, 1), xticks=[], ylim=(bottom_m, 0))
    for axes in row[1:]:
        line = axes.axhline(max(water_m, 0), color=BLUE, linestyle="--", linewidth=0.9)
    line.set_label(plot.say(Message("Water table")))
    return row
