"""The tool that checks a deep model against gravity."""

from __future__ import annotations

from typing import Any

from ...core.errors import Message, errors_at
from ...core.grid import mesh
from ...core.grid.cells import Cells, measurements_from_tokyo
from ...core.monitor import Monitor
from ...core.publish.figures.model_figures import gravity_maps
from ...core.publish.figures.plots import FORMATS
from ...core.site.deep_model import CELL_M
from ...core.survey.bouguer import Comparison, Regional, compare
from ...core.survey.gravity import Anomaly, model_anomaly
from ...core.survey.model_cells import cell_index
from .. import parameters as p
from ..layers.fields import Field
from ..layers.kinds.cells import require_cell_output, write_cells, write_polygons
from ..layers.kinds.deep_model import read_deep_grid
from ..layers.kinds.points import read_points, write_points
from ..layers.look import model_styles
from ..layers.read.inputs import InputLayer, RasterInput
from ..layers.write.presentation import Look
from ..run import Run
from ..tool import Group, Tool
from ..translation import page_language, tr
from .model_inputs import BOUGUER, picture_kind, read_bouguer_raster

_GRAVITY = Field("gravity", float, Message("Gravity of the model (mGal)"), decimals=2)
_EDGE = Field("edge", float, Message("Part due to ground beyond the model (mGal)"), decimals=2)
_OBSERVED = Field("observed", float, Message("Observed Bouguer anomaly (mGal)"), decimals=2)
_REGIONAL = Field("regional", float, Message("Regional field (mGal)"), decimals=2)
_RESIDUAL = Field("residual", float, Message("Residual (mGal)"), decimals=2)
_REGIONALS = (Regional.LEVEL, Regional.PLANE, Regional.NONE)


class Gravity(Tool):
    ID = "gravity"
    GROUP = Group.SURVEY

    def displayName(self) -> str:
        return tr("Gravity of a deep model")

    def help(self) -> list[str]:
        return [
            tr(
                "Calculates the gravity anomaly that a deep model would cause, to check the shape "
                "of its basins. Thick, light sediments give low values."
            ),
            tr(
                "Observed Bouguer anomalies in mGal may be points or a raster. They also hold the "
                "pull of the crust below the model, so a constant or a sloping plane is removed "
                "first. Where the residual is negative, the sediments may be thicker than in the "
                "model. Compare patterns: dense or light rock within the bedrock also shows."
            ),
            tr(
                "The ground is taken as flat, and the model's outermost cells as continuing beyond "
                "it. Import the model about 20 km wider than the area of interest."
            ),
        ]

    def parameters(self) -> list[Any]:
        regionals = [tr("A constant"), tr("A sloping plane"), tr("Nothing")]
        polygons, raster = p.cell_outputs(tr("Gravity of the model"))
        polygons.setCreateByDefault(False)
        raster.setCreateByDefault(True)
        return [
            p.features("DEEP_MODEL", tr("Deep model"), p.TABLE),
            p.cells("OBSERVED", tr("Observed Bouguer anomalies (points or raster)"), optional=True),
            p.suggested_text("OBSERVED_FIELD", tr("Field or band of the anomaly"), "OBSERVED"),
            p.choice("REGIONAL", tr("Regional field to remove"), regionals),
            polygons,
            raster,
            p.sink("RESIDUALS", tr("Gravity residuals"), p.GEOMETRIES, optional=True),
            p.picture("MAPS", tr("Maps of gravity"), FORMATS),
        ]

    def results(self) -> list[Any]:
        return [
            p.number_result("RMS", tr("Root mean square of the residuals (mGal)")),
            p.number_result("CORRELATION", tr("Correlation of the two patterns")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor, outputs = run.monitor, run.outputs
        require_cell_output(outputs)
        maps_kind = picture_kind(outputs, "MAPS")
        grid = read_deep_grid(run.required_vector("DEEP_MODEL"), monitor.part(0, 0.3))
        anomaly = model_anomaly(grid, monitor.part(0.3, 0.6))
        comparison = None
        if (observed := run.layers.get("OBSERVED")) is not None:
            comparison = _compare(run, observed, anomaly, monitor.part(0.6, 0.8))
        elif outputs.wanted("RESIDUALS"):
            monitor.info("Without observed values there are no residuals.")
        if maps_kind:
            outputs.file("MAPS", gravity_maps(anomaly, comparison, page_language(), maps_kind))
        cells = _cells(anomaly, comparison)
        fields = [_GRAVITY, _EDGE, _OBSERVED, _RESIDUAL][: len(cells.values)]
        look = Look(tr("Gravity of the model"), model_styles.gravity(cells.values["gravity"]))
        write_cells(outputs, cells, fields, look, monitor.part(0.8, 1))
        if comparison is None:
            return {"RMS": None, "CORRELATION": None}
        return {"RMS": comparison.rms_mgal, "CORRELATION": comparison.correlation}


def _cells(anomaly: Anomaly, comparison: Comparison | None) -> Cells:
    grid, values = anomaly.grid, anomaly.on_cells()
    if comparison is not None:
        values.update(comparison.on_cells(len(grid)))
    cells = Cells(CELL_M, cell_index(grid), values)
    return measurements_from_tokyo(cells) if grid.tokyo_datum else cells


def _compare(run: Run, layer: InputLayer, anomaly: Anomaly, monitor: Monitor) -> Comparison:
    """Also writes the residuals: points for points, and cells for a raster."""
    chosen = run.text("OBSERVED_FIELD")
    reading = monitor.part(0, 0.5)
    writing = monitor.part(0.5, 1)
    points = None
    if isinstance(layer, RasterInput):
        observed = read_bouguer_raster(layer, chosen, anomaly.grid, reading)
    else:
        points = read_points(run.required_vector("OBSERVED"), reading)
        observed = (*points.centres(), points.values(BOUGUER, chosen, monitor))
    with errors_at(layer.name):
        comparison = compare(anomaly, *observed, run.choice("REGIONAL", _REGIONALS), monitor)
    if run.outputs.wanted("RESIDUALS"):
        fields, values = [_OBSERVED, _GRAVITY, _REGIONAL, _RESIDUAL], comparison.values
        look = Look(tr("Gravity residuals"), model_styles.residual(comparison.rms_mgal))
        if points is None:
            cells = Cells(CELL_M, mesh.index_at(*observed[:2], CELL_M), values)
            write_polygons(run.outputs, "RESIDUALS", cells, fields, look, writing)
        else:
            write_points(run.outputs, points, values, fields, look, writing, "RESIDUALS")
    return comparison
