"""The tool that writes the detailed method's waveforms."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.detailed_method import DetailedSettings, prepare_sites
from ...core.errors import YureError
from ...core.geodesy import Position
from ...core.grid.nodes import SPACINGS_M
from ...core.optional import require
from ...core.publish.pages.wave_folder import MAX_SITES, SUMMARY, WaveSite, write_wave_folder
from ...core.publish.shared.folders import PAGE
from ...core.tables.columns import Column
from ...core.waves.synthesis import Synthesiser
from .. import parameters as p
from ..layers.kinds.deep_model import read_deep_model_layer
from ..layers.kinds.points import Points, read_points
from ..layers.kinds.rupture_case import read_rupture_case
from ..layers.read.inputs import as_text
from ..run import Run
from ..tool import Group, Tool
from ..translation import page_language, tr
from .wave_inputs import source_parameters, spacing_labels, wave_parameters, wave_settings

_NAME = Column(
    "name", ("(bore)?name|名称|名前|地点名|施設名称?|観測点名", "site|station|地点", "code|id")
)


class Waveforms(Tool):
    ID = "waveforms"
    GROUP = Group.SHAKING

    def displayName(self) -> str:
        return tr("Waveforms at points")

    def help(self) -> list[str]:
        return [
            tr("Writes the acceleration and velocity of the detailed method at chosen points."),
            tr(
                "Each point gets every realisation as CSV and in K-NET's ASCII form, its response "
                "spectra, and a figure. The page index.html shows them all. The motion is that on "
                "engineering bedrock of 600 m/s, without the soft ground above it."
            ),
            tr(
                "With the same source, deep model, seed and realisations, this is the motion that "
                "“Intensity by the detailed method” uses at these points. A map of cells is "
                "synthesised at the centres of 1 km cells: to get its motion, set the place of "
                "synthesis to that cell."
            ),
        ]

    def parameters(self) -> list[Any]:
        centres = [tr("Centre of its {size} cell").format(size=size) for size in spacing_labels()]
        return [
            *source_parameters(),
            p.features("SITES", tr("Points"), p.POINTS),
            p.field("NAME_FIELD", tr("Field of the points' names"), "SITES"),
            *wave_parameters(),
            p.choice("PLACE", tr("Place of synthesis"), [tr("The point itself"), *centres]),
            p.folder("OUTPUT", tr("Folder for the waveforms")),
        ]

    def results(self) -> list[Any]:
        return [p.page_result("PAGE", tr("Page of waveforms"))]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor = run.monitor
        require("matplotlib")
        layer = run.required_vector("SOURCE")
        source, event = read_rupture_case(layer, run.text("CASE"), monitor.part(0, 0.01))
        points = _points(run)
        placed = np.flatnonzero(~np.isnan(points.lon_deg))
        positions = points.lon_deg[placed], points.lat_deg[placed]
        deep = read_deep_model_layer(run.vector("DEEP_MODEL"), *positions, monitor.part(0.02, 0.05))
        settings = DetailedSettings(
            wave_settings(run), spacing_m=run.choice("PLACE", (None, *SPACINGS_M))
        )
        nodes, columns, _ = prepare_sites(source, *positions, deep, settings, monitor)
        field = points.layer.field_number(run.text("NAME_FIELD"), _NAME)
        sites = [
            WaveSite(
                "" if field is None else as_text(points.attributes[number][field]),
                Position(float(nodes.lon_deg[node]), float(nodes.lat_deg[node])),
                columns[node],
            )
            for number, node in zip(placed.tolist(), nodes.of_site[0].tolist())
        ]
        synthesiser = Synthesiser(source, settings.waves, monitor.part(0.05, 0.1))
        with run.outputs.folder("OUTPUT") as staged:
            notes, share = list(run.history), monitor.part(0.1, 1)
            write_wave_folder(
                staged.folder, synthesiser, event, sites, notes, page_language(), share
            )
        if count := len(staged.not_replaced("*_r*.NS")):
            monitor.warn(
                "The folder also holds {count:,} records of an earlier run. Only those listed in "
                "{file} belong to this one.",
                count=count,
                file=SUMMARY,
            )
        return {"PAGE": str(staged.destination / PAGE)}


def _points(run: Run) -> Points:
    layer = run.required_vector("SITES")
    if not layer.has_points or layer.count > MAX_SITES:
        raise YureError(
            "Waveforms are written for 1 to {limit} points. Choose a layer of points, or select "
            "some of them.",
            limit=MAX_SITES,
        )
    return read_points(layer, run.monitor.part(0.01, 0.02))
