"""The tool that reads census mesh tables."""

from __future__ import annotations

from typing import Any

from ...core.formats.ground.population import read_population
from ...core.grid.merge import Repeats
from .. import parameters as p
from ..layers import fields
from ..layers.kinds import quantities
from ..layers.kinds.cells import read_cells, require_cell_output, require_land, write_cells
from ..layers.look import styles
from ..layers.read.areas import read_area
from ..layers.write.presentation import Look
from ..run import Run
from ..tool import Group, Tool
from ..translation import tr


class ImportPopulation(Tool):
    ID = "importpopulation"
    GROUP = Group.DATA

    def displayName(self) -> str:
        return tr("Import population")

    def help(self) -> list[str]:
        return [
            tr("Reads the number of residents in each mesh cell from census tables."),
            tr(
                "Download the census mesh statistics of 2010, 2015 or 2020 from e-Stat (250 m, "
                "500 m or 1 km) and choose the zip or text files as they are, all from one "
                "census. The total population is read; it is complete even in cells whose "
                "details are kept secret. Any other table with mesh codes and a count works too."
            ),
            tr(
                "MLIT's future population by mesh is read from its zipped shapefile, GeoJSON or "
                "CSV. Type the year, such as 2050, as the column of counts in the advanced "
                "parameters. Fractions of people are kept."
            ),
            tr(
                "With a ground layer, the people of a 500 m or 1 km cell are shared equally among "
                "its 250 m land cells, so that nobody lives in a lake. With an area, cells "
                "that do not overlap it are left out, and the log says how many people that is."
            ),
            tr(
                "If a mesh code has different counts in two files, the tool stops and shows them. "
                "Add them when they are parts of one cell, such as the shares of two prefectures. "
                "A copy of a file is counted once, in whatever order or format it was saved."
            ),
        ]

    def parameters(self) -> list[Any]:
        repeats = [tr("Stop if the counts differ"), tr("Add the counts"), tr("Keep the first")]
        return [
            p.files("INPUT", tr("Population files (text, CSV, Excel or zip)")),
            p.area_input(),
            p.cells("GROUND", tr("Ground layer, to share larger cells over land"), optional=True),
            p.choice("REPEATS", tr("Repeated mesh codes"), repeats),
            p.advanced(p.text("CODE_COLUMN", tr("Column of mesh codes, if not recognised"))),
            p.advanced(p.text("COUNT_COLUMN", tr("Column of counts, if not the total population"))),
            *p.cell_outputs(tr("Population")),
        ]

    def results(self) -> list[Any]:
        return [p.number_result("POP_TOTAL", tr("Total population"))]

    def execute(self, run: Run) -> dict[str, Any]:
        require_cell_output(run.outputs)
        land = None
        if (ground := run.layers.get("GROUND")) is not None:
            land = read_cells(ground, quantities.AVS30, "", run.monitor.part(0, 0.2)).known("avs30")
        cells = read_population(
            run.paths("INPUT"),
            area=read_area(run.vector("AREA"), run.monitor.part(0.2, 0.25)),
            land=land,
            repeats=run.choice("REPEATS", list(Repeats)),
            code_column=run.text("CODE_COLUMN"),
            count_column=run.text("COUNT_COLUMN"),
            monitor=run.monitor.part(0.25, 0.6),
        )
        if ground is not None and land is not None:
            require_land(ground, land, cells)
        look = Look(tr("Population ({size} m)").format(size=cells.size_m), styles.population)
        write_cells(run.outputs, cells, fields.POPULATION, look, run.monitor.part(0.6, 1))
        return {"POP_TOTAL": float(cells.values["population"].sum())}
