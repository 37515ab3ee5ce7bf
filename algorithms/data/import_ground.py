"""The tool that reads surface-ground files."""

from __future__ import annotations

from typing import Any

from ...core.formats.ground.surface import read_ground
from .. import parameters as p
from ..layers import fields
from ..layers.kinds.cells import require_cell_output, write_cells
from ..layers.look import styles
from ..layers.read.areas import read_area
from ..layers.write.presentation import Look
from ..run import Run
from ..tool import Group, Tool
from ..translation import tr


class ImportGround(Tool):
    ID = "importground"
    GROUP = Group.DATA

    def displayName(self) -> str:
        return tr("Import ground")

    def help(self) -> list[str]:
        return [
            tr("Reads the softness of the ground (AVS30) for each mesh cell from J-SHIS files."),
            tr(
                "AVS30 is the average speed of shear waves in the top 30 m. The lower it is, the "
                "softer the ground and the more it amplifies shaking: about 150 m/s in deltas "
                "and reclaimed land, 600 m/s or more in mountains."
            ),
            tr(
                "Download the 250 m surface-ground data of J-SHIS (Z-V4-JAPAN-AMP-VS400_M250, or "
                "V3) and choose the zip or CSV files as they are; the zipped shapefiles work too. "
                "A prefecture needs several first-level meshes, or the one national file. Any "
                "other table with mesh codes and AVS30 is also read."
            ),
            tr(
                "With an area, the 1 km squares that overlap it are kept whole, so that census "
                "counts can be shared fairly across its border. Lakes, rivers and sea have no "
                "AVS30 and stay empty."
            ),
        ]

    def parameters(self) -> list[Any]:
        return [
            p.files("INPUT", tr("Ground files (CSV or zip)")),
            p.area_input(),
            p.advanced(p.text("CODE_COLUMN", tr("Column of mesh codes, if not recognised"))),
            p.advanced(p.text("AVS30_COLUMN", tr("Column of AVS30, if not recognised"))),
            *p.cell_outputs(tr("Ground")),
        ]

    def execute(self, run: Run) -> None:
        require_cell_output(run.outputs)
        cells = read_ground(
            run.paths("INPUT"),
            area=read_area(run.vector("AREA"), run.monitor.part(0, 0.05)),
            code_column=run.text("CODE_COLUMN"),
            avs30_column=run.text("AVS30_COLUMN"),
            monitor=run.monitor.part(0.05, 0.6),
        )
        look = Look(tr("Ground (AVS30)"), styles.ground)
        write_cells(run.outputs, cells, fields.GROUND, look, run.monitor.part(0.6, 1))
