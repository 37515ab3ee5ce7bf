"""The tool that finds the layers under a site from its Rayleigh-wave phase velocities."""

from __future__ import annotations

from typing import Any

from ...core.errors import errors_at, listing
from ...core.optional import require
from ...core.publish.pages.inversion_folder import write_inversion_folder
from ...core.survey.inversion import InversionSettings, invert
from .. import parameters as p
from ..run import Run
from ..tool import Group, Tool
from ..translation import page_language, tr
from .inversion_inputs import layer_numbers, read_observed, read_starts
from .inversion_outputs import write_columns, write_control_points, write_models

_DEFAULT = InversionSettings()


class InvertDispersion(Tool):
    ID = "invertdispersion"
    GROUP = Group.SURVEY

    def displayName(self) -> str:
        return tr("Layers from phase velocity")

    def help(self) -> list[str]:
        return [
            tr(
                "Finds the depths of the layers under a microtremor array from its phase "
                "velocities, and makes control points for updating the deep model."
            ),
            tr(
                "Choose the result of the SPAC tool, or a table with the columns frequency (or "
                "period) and phase velocity in m/s or km/s. It may also have sd, name, lon and "
                "lat. The curve must be the fundamental mode of Rayleigh waves."
            ),
            tr(
                "Give the deep model that you want to update. Its layers keep their velocities "
                "and their thicknesses are searched. Soft layers are added on top, with both "
                "searched."
            ),
            tr(
                "Many columns fit one curve, and a small array cannot see deep. Read the warnings "
                "and look at the figures. A control point ends at the deepest boundary that the "
                "curve resolves, and a site that fits poorly gives none."
            ),
        ]

    def parameters(self) -> list[Any]:
        d = _DEFAULT
        rare = [
            p.files("START_TABLE", tr("Layer table to start from, instead of a deep model"), True),
            p.text("FREE_VS", tr("Start model's layers whose Vs is searched too (such as 1, 3-5)")),
            p.number(
                "THICKNESS_FACTOR",
                tr("Thickness may change by this factor"),
                1.1,
                50,
                d.thickness_factor,
            ),
            p.number(
                "VS_FACTOR", tr("Searched Vs may change by this factor"), 1.01, 5, d.vs_factor
            ),
            p.integer("RESTARTS", tr("Independent searches"), 1, 50, d.restarts),
            p.integer("GENERATIONS", tr("Generations of each search"), 10, 5000, d.generations),
            p.integer("SEED", tr("Seed of the random numbers"), 0, 2**31 - 1, d.seed),
        ]
        return [
            p.features("INPUT", tr("Phase velocities (layer)"), p.TABLE, optional=True),
            p.files("INPUT_FILE", tr("Or phase velocities in files (CSV or xlsx)"), True),
            p.point("PLACE", tr("Place of the site, if the table has none"), optional=True),
            p.features("DEEP_MODEL", tr("Deep model to start from"), p.TABLE, optional=True),
            p.integer("ADDED_LAYERS", tr("Soft layers to add on top"), 0, 4, d.added_layers),
            *map(p.advanced, rare),
            p.sink("OUTPUT", tr("Layers from phase velocity"), p.POINTS),
            p.sink("CONTROL_POINTS", tr("Control points"), p.POINTS, optional=True),
            p.sink("MODELS", tr("Models that fit nearly as well"), p.POINTS, True, False),
            p.folder("FIGURES", tr("Folder of figures"), optional=True),
        ]

    def execute(self, run: Run) -> None:
        monitor, outputs = run.monitor, run.outputs
        settings = InversionSettings(
            added_layers=run.integer("ADDED_LAYERS"),
            free_vs=layer_numbers(run.text("FREE_VS")),
            thickness_factor=run.number("THICKNESS_FACTOR"),
            vs_factor=run.number("VS_FACTOR"),
            restarts=run.integer("RESTARTS"),
            generations=run.integer("GENERATIONS"),
            seed=run.integer("SEED"),
        )
        if outputs.wanted("FIGURES"):
            require("matplotlib")
        curves = read_observed(run, monitor.part(0, 0.02))
        starts = read_starts(run, curves, monitor.part(0.02, 0.05))
        if unplaced := [curve.name for curve in curves if curve.position is None]:
            monitor.warn(
                "Without a position, these sites give no control point: {names}",
                names=listing(unplaced),
            )
        results = []
        for (curve, share), start in zip(monitor.part(0.05, 0.9).shares(curves), starts):
            with errors_at(curve.name):
                results.append(invert(curve, start, settings, share))
        write_columns(outputs, results)
        if outputs.wanted("CONTROL_POINTS"):
            write_control_points(outputs, results)
        if outputs.wanted("MODELS"):
            write_models(outputs, results)
        if outputs.wanted("FIGURES"):
            with outputs.folder("FIGURES") as staged:
                notes, say = run.history, page_language()
                write_inversion_folder(staged.folder, results, notes, say, monitor.part(0.9, 1))
