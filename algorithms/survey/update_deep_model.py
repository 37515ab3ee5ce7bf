"""The tool that bends a deep model through control points."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core.errors import Message, YureError
from ...core.grid import mesh
from ...core.monitor import Monitor
from ...core.publish.figures.model_figures import depth_maps, section_figure
from ...core.publish.figures.plots import FORMATS
from ...core.site.deep_model import CELL_M
from ...core.survey.model_cells import cell_index
from ...core.survey.model_update import MARGIN_KM, Update, UpdateSettings, update_model
from ...core.survey.section import Section
from .. import parameters as p
from ..layers.compat import WKB
from ..layers.fields import MESH_CODE, Field
from ..layers.kinds.cells import cell_shapes
from ..layers.kinds.deep_model import read_deep_grid, write_deep_model
from ..layers.look import model_styles
from ..layers.read.areas import read_zones
from ..layers.write.outputs import Outputs
from ..layers.write.presentation import Look
from ..layers.write.sinks import Row
from ..run import Run
from ..tool import Group, Tool
from ..translation import page_language, tr
from .model_inputs import picture_kind, read_control_points, read_line

_CHANGE = (
    Field("before_m", float, Message("Seismic bedrock before the update (m)"), decimals=0),
    Field("after_m", float, Message("Seismic bedrock after the update (m)"), decimals=0),
    Field("change_m", float, Message("Deeper by (m)"), decimals=0),
    Field("largest_m", float, Message("Largest move of any boundary (m)"), decimals=0),
)


class UpdateDeepModel(Tool):
    ID = "updatedeepmodel"
    GROUP = Group.SURVEY

    def displayName(self) -> str:
        return tr("Update deep model")

    def help(self) -> list[str]:
        return [
            tr(
                "Redraws the layer boundaries of a deep model inside an area, so that they pass "
                "through surveyed depths. The result goes into the detailed method as it is."
            ),
            tr(
                "Control points are the result of inverting dispersion curves, or your own points "
                "with a depth in metres. For your own, choose the depth field and give the Vs of "
                "the layer that begins there. Without a Vs it is the seismic bedrock (about "
                "3,000 m/s), which is far deeper than the engineering bedrock."
            ),
            tr(
                "Draw the area a few kilometres around the points. The customary method discards "
                "the old depths inside it. With few points in a wide area, keep the old relief "
                "instead. Cells outside the area and the layers' velocities never change."
            ),
            tr(
                "Check the result in the depth maps, and in a section along a line that you draw. "
                "If a boundary swings too far between points, raise the tension to about 0.25."
            ),
        ]

    def parameters(self) -> list[Any]:
        methods = [
            tr("Interpolate the depths anew (customary)"),
            tr("Keep the old relief, and interpolate the correction"),
        ]
        margin = tr("For a model of one column: cells around the area (km)")
        return [
            p.features("DEEP_MODEL", tr("Deep model"), p.TABLE),
            p.features("CONTROL_POINTS", tr("Control points"), p.POINTS),
            p.field("DEPTH_FIELD", tr("Depth field of your own points (m)"), "CONTROL_POINTS"),
            p.integer("VS", tr("Vs below that depth (m/s)"), 50, 5000, optional=True),
            p.features("AREA", tr("Area to update (polygons)"), p.POLYGONS),
            p.choice("METHOD", tr("Inside the area"), methods),
            p.features("LINE", tr("Line of the section"), p.LINES, optional=True),
            p.advanced(p.number("TENSION", tr("Tension (0 is the smoothest)"), 0, 0.9, 0)),
            p.advanced(p.integer("MARGIN", margin, 0, 400, MARGIN_KM)),
            p.sink("OUTPUT", tr("Updated deep model"), p.POLYGONS),
            p.sink("CHANGE", tr("Change in the depth of the bedrock"), p.POLYGONS, optional=True),
            p.picture("MAPS", tr("Depth maps before and after"), FORMATS),
            p.picture("SECTION", tr("Section before and after"), FORMATS),
        ]

    def execute(self, run: Run) -> None:
        monitor, outputs = run.monitor, run.outputs
        maps_kind, section_kind = picture_kind(outputs, "MAPS"), picture_kind(outputs, "SECTION")
        reading, line_layer = monitor.part(0, 0.02), run.vector("LINE")
        if section_kind and line_layer is None:
            raise YureError("A section needs a line. Draw one, and choose its layer.")
        if line_layer is not None and not section_kind:
            monitor.warn("A line is chosen, but the section is skipped. Give it a file name.")
        line_deg = None if line_layer is None else read_line(line_layer, reading)
        area = read_zones(run.required_vector("AREA"), None, reading)[1].polygons
        points = read_control_points(
            run.required_vector("CONTROL_POINTS"),
            run.text("DEPTH_FIELD"),
            run.optional_number("VS"),
            reading,
        )
        grid = read_deep_grid(run.required_vector("DEEP_MODEL"), monitor.part(0.02, 0.3))
        settings = UpdateSettings(
            run.choice("METHOD", (False, True)), run.number("TENSION"), run.number("MARGIN")
        )
        update = update_model(grid, points, area, settings, monitor.part(0.3, 0.5))
        section = None if line_deg is None else Section.along(line_deg, update.after)
        if maps_kind:
            outputs.file("MAPS", depth_maps(update, area, section, page_language(), maps_kind))
        monitor.progress(0.55)
        if section_kind and section is not None:
            outputs.file("SECTION", section_figure(update, section, page_language(), section_kind))
        write_deep_model(outputs, update.after, monitor.part(0.6, 0.9), tr("Updated deep model"))
        if outputs.wanted("CHANGE"):
            _write_change(outputs, update, monitor.part(0.9, 1))


def _write_change(outputs: Outputs, update: Update, monitor: Monitor) -> None:
    before, after, cells = update.before, update.after, np.flatnonzero(update.inside)
    index = cell_index(before)[cells]

    def rows() -> Iterator[Row]:
        shapes = cell_shapes(index, CELL_M, before.tokyo_datum)
        for cell, code, shape in zip(monitor.each(cells), mesh.encode(index, CELL_M), shapes):
            old_m, new_m = before.profile(cell).bedrock_m, after.profile(cell).bedrock_m
            largest_m = max((after.bottoms_m[cell] - before.bottoms_m[cell]).tolist(), key=abs)
            text = f"{code}{'N' * before.tokyo_datum}"
            yield shape, [text, old_m, new_m, new_m - old_m, largest_m]

    look = Look(tr("Change in the depth of the bedrock"), model_styles.depth_change())
    outputs.features("CHANGE", [MESH_CODE, *_CHANGE], WKB.Polygon, rows(), look)
