"""The tool that gives the phase velocities of a microtremor array."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.errors import Message, YureError, listing
from ...core.formats.records.places import array_layout
from ...core.optional import require
from ...core.publish.figures.plots import FORMATS
from ...core.publish.figures.spac_figure import spac_figure
from ...core.survey.spac import DEFAULTS, Dispersion, SpacSettings, check_count, spac
from ...core.survey.trace import UD
from ...core.tables.paths import resolved
from .. import parameters as p
from ..layers.compat import WKB
from ..layers.fields import Field, attribute_rows
from ..layers.kinds.points import point_or_nothing
from ..layers.look import styles
from ..layers.write.presentation import Look
from ..run import Run
from ..tool import Group, Tool
from ..translation import page_language, tr
from . import tremor_inputs as inputs

_NAME = Field("name", str, Message("Name of the array"))
_FIELDS = (
    inputs.FREQUENCY,
    Field("c_m_s", float, Message("Phase velocity (m/s)"), decimals=1),
    Field("c_sd", float, Message("Standard deviation of the phase velocity (m/s)"), decimals=1),
    Field("usable", int, Message("Usable (1: yes)")),
    Field("wave_m", float, Message("Wavelength (m)"), decimals=1),
    Field("misfit", float, Message("Misfit of the SPAC coefficients (RMS)"), decimals=3),
)


class Spac(Tool):
    ID = "spac"
    GROUP = Group.SURVEY

    def displayName(self) -> str:
        return tr("Phase velocity from an array (SPAC)")

    def help(self) -> list[str]:
        return [
            tr("Finds the speed of surface waves at each frequency, from one microtremor array."),
            tr(
                "Give the vertical records of three or more sensors that ran at the same time, and "
                "their positions as name, x and y in metres, or name, lon and lat. The name is the "
                "station code or the file name. Any layout will do, though sensors spread in all "
                "directions are best. An error in the distances is the same error in the speed."
            ),
            tr(
                "The result has a row for each frequency. Use only rows marked usable: at the "
                "others the waves are too long or too short for the array, or the records "
                "disagree. A larger array reaches lower frequencies and deeper ground."
            ),
        ]

    def parameters(self) -> list[Any]:
        centre = tr("Centre of the array on the map, if positions are in metres")
        longest = tr("Longest usable wavelength, in widths of the array")
        return [
            *inputs.record_parameters(tr("Table of stations (name, x, y in metres, or lon, lat)")),
            p.text("NAME", tr("Name of the array")),
            p.point("CENTRE", centre, optional=True),
            *inputs.window_parameters(DEFAULTS.window_s, DEFAULTS.noise_limit),
            p.advanced(p.number("LONGEST", longest, 1, 20, DEFAULTS.longest_wave, decimals=1)),
            p.sink("OUTPUT", tr("Phase velocities"), p.POINTS),
            p.picture("FIGURE", tr("Figure of the phase velocities"), FORMATS),
        ]

    def results(self) -> list[Any]:
        return [
            p.number_result("USABLE_MIN", tr("Lowest usable frequency (Hz)")),
            p.number_result("USABLE_MAX", tr("Highest usable frequency (Hz)")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor = run.monitor
        require("scipy")
        if (kind := run.outputs.suffix("FIGURE")) and kind not in FORMATS:
            raise YureError("Give the figure a name that ends in .png or .svg.")
        places = inputs.places_of(run, monitor.part(0, 0.01))
        stations = inputs.stations_of(run, [UD], monitor.part(0.01, 0.5))
        points = places.of(stations, monitor)
        if unplaced := [station.name for station, point in zip(stations, points) if point is None]:
            raise YureError(
                "These stations have no position: {names}. List them in the table of stations, or "
                "leave their files out.",
                names=listing(unplaced),
            )
        check_count(len(stations))
        xy_m, centre = array_layout(np.array(points), places.in_degrees)
        if run.is_set("CENTRE"):
            centre = run.point("CENTRE")[0]
        if centre is None:
            monitor.info("The array has no centre on the map, so the rows have no geometry.")
        settings = SpacSettings(*map(run.number, ("WINDOW", "NOISE_LIMIT", "LONGEST")))
        result = spac(stations, xy_m, settings, monitor.part(0.5, 0.9))
        band = _band(result, run)
        name = run.text("NAME") or _default_name(run.paths("INPUT"))
        values = {key: getattr(result, key) for key in ("freq_hz", "c_m_s", "usable", "misfit")}
        values.update(c_sd=result.sd_m_s, wave_m=result.c_m_s / result.freq_hz)
        table = attribute_rows(_FIELDS, values, len(result.freq_hz))
        rows = [(point_or_nothing(centre), [name, *row]) for row in table]
        look = Look(tr("Phase velocity of {name}").format(name=name), styles.array_centre)
        run.outputs.features("OUTPUT", [_NAME, *_FIELDS], WKB.Point, rows, look)
        if kind:
            run.outputs.file("FIGURE", spac_figure(name, result, page_language(), kind))
        return band


def _band(result: Dispersion, run: Run) -> dict[str, float | None]:
    usable_hz = result.freq_hz[result.usable].tolist()
    if not usable_hz:
        run.monitor.warn(
            "No frequency is usable. Check the positions, their names and the clocks of the "
            "recorders."
        )
        return {"USABLE_MIN": None, "USABLE_MAX": None}
    run.monitor.info(
        "{count} stations give usable velocities from {low:.3g} to {high:.3g} Hz.",
        count=len(result.names),
        low=usable_hz[0],
        high=usable_hz[-1],
    )
    return {"USABLE_MIN": usable_hz[0], "USABLE_MAX": usable_hz[-1]}


def _default_name(paths: list[str]) -> str:
    """That of the one folder, archive or file, else of the folder that holds the files."""
    first = resolved(paths[0])
    return first.parent.name if len(paths) > 1 else first.name if first.is_dir() else first.stem
