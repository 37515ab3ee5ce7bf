"""The tool that makes bare mesh cells."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsProcessingParameterExtent

from ...core.errors import YureError
from ...core.grid import coverage
from ...core.grid.cells import Cells
from ...core.grid.coverage import Polygon
from ...core.grid.mesh import SIZES_M
from .. import parameters as p
from ..layers.crs import ToDegrees, polygons_of, settle_crs
from ..layers.kinds.cells import write_cells
from ..layers.look import styles
from ..layers.read.areas import read_area
from ..layers.write.presentation import Look
from ..run import Run
from ..tool import Group, Tool
from ..translation import tr


class Mesh(Tool):
    ID = "mesh"
    GROUP = Group.DATA

    def displayName(self) -> str:
        return tr("Create mesh")

    def help(self) -> list[str]:
        return [
            tr(
                "Creates the cells of Japan's standard regional mesh (JIS X 0410) with their codes."
            ),
            tr(
                "Give polygons, an extent, or both for the part that they share. Every cell that "
                "overlaps the area is made whole. Codes have 10 digits at 250 m, 9 at 500 m and 8 "
                "at 1 km."
            ),
            tr(
                "You need this only when you have no ground data, to try a scenario with one "
                "AVS30 everywhere. “Import ground” makes its own cells."
            ),
        ]

    def parameters(self) -> list[Any]:
        sizes = [tr("250 m (quarter mesh)"), tr("500 m (half mesh)"), tr("1 km (basic mesh)")]
        return [
            p.area_input(),
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            p.choice("SIZE", tr("Cell size"), sizes),
            p.sink("OUTPUT", tr("Mesh"), p.POLYGONS),
        ]

    def execute(self, run: Run) -> None:
        size_m = run.choice("SIZE", SIZES_M)
        areas = [read_area(run.vector("AREA"), run.monitor.part(0, 0.1)), _extent(run)]
        spans = [coverage.touching(area, size_m) for area in areas if area is not None]
        if not spans:
            raise YureError("Choose an area or an extent.")
        index = spans[0].index()
        cells = Cells(size_m, index[spans[-1].contains(index)])
        if not len(cells):
            raise YureError(
                "The area has no cells in Japan. Check its coordinate reference system, and that "
                "the area and the extent overlap."
            )
        run.monitor.info("{count:,} cells of {size} m.", count=len(cells), size=size_m)
        look = Look(tr("Mesh ({size} m)").format(size=size_m), styles.mesh)
        write_cells(run.outputs, cells, [], look, run.monitor.part(0.1, 1))


def _extent(run: Run) -> list[Polygon] | None:
    if not run.is_set("EXTENT"):
        return None
    box = run.tool.parameterAsExtent(run.parameters, "EXTENT", run.context)
    crs = run.tool.parameterAsExtentCrs(run.parameters, "EXTENT", run.context)
    crs = settle_crs(tr("Extent"), crs, box, run.monitor)
    to_degrees = ToDegrees(tr("Extent"), crs, run.context.transformContext())
    return polygons_of(to_degrees(QgsGeometry.fromRect(box), keep_shape=True))
