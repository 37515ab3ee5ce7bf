"""The tool that reads deep-structure files."""

from __future__ import annotations

from typing import Any

from ...core.formats.ground.deep import read_deep_model
from .. import parameters as p
from ..layers.kinds.boundary_rasters import read_boundaries, split_rasters
from ..layers.kinds.deep_model import write_deep_model
from ..layers.read.areas import read_area
from ..run import Run
from ..tool import Group, Tool
from ..translation import tr


class ImportDeepModel(Tool):
    ID = "importdeepmodel"
    GROUP = Group.DATA

    def displayName(self) -> str:
        return tr("Import deep model")

    def help(self) -> list[str]:
        return [
            tr("Reads the sediment and rock under each 1 km cell, for the detailed method."),
            tr(
                "From J-SHIS, download the deep structure's depths (LYRD) and materials (PYS) of "
                "one version, and choose both files as they are. Give an area, because the "
                "national file is very large."
            ),
            tr(
                "For the same layers under every site, choose one table with the columns vs, vp, "
                "density and thickness, and if known qs and qp. List the layers from the top. "
                "The last is the bedrock and needs no thickness."
            ),
            tr(
                "For a model of your own, choose a raster of depth in metres for each boundary, "
                "together with a table of vs, vp and density that has one row more than there "
                "are boundaries."
            ),
        ]

    def parameters(self) -> list[Any]:
        return [
            p.files("INPUT", tr("Deep model files (CSV, zip or rasters)")),
            p.area_input(),
            p.sink("OUTPUT", tr("Deep model"), p.TABLE),
        ]

    def execute(self, run: Run) -> None:
        monitor = run.monitor
        area = read_area(run.vector("AREA"), monitor.part(0, 0.05))
        rasters, tables = split_rasters(run.paths("INPUT"))
        for raster in rasters:
            monitor.on_file(str(raster))
        boundaries = read_boundaries(rasters, area, monitor.part(0.05, 0.15))
        grid = read_deep_model(tables, area, boundaries, monitor.part(0.15, 0.7))
        write_deep_model(run.outputs, grid, monitor.part(0.7, 1))
