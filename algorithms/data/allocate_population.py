"""The tool that shares the people of census small areas among cells."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFeatureSource

from ...core.errors import YureError
from ...core.impact.allocation import allocate
from ...core.impact.small_areas import Copies, join_parts
from .. import parameters as p
from ..layers import fields
from ..layers.kinds import quantities
from ..layers.kinds.cells import read_cells, require_cell_output, require_land, write_cells
from ..layers.kinds.small_areas import read_buildings, read_small_areas
from ..layers.look import styles
from ..layers.write.presentation import Look
from ..run import Run
from ..tool import Group, Tool
from ..translation import tr


class AllocatePopulation(Tool):
    ID = "allocatepopulation"
    GROUP = Group.DATA

    def displayName(self) -> str:
        return tr("Population from small areas")

    def help(self) -> list[str]:
        return [
            tr("Shares the residents of census small areas among 250 m cells."),
            tr(
                "Download the boundary data of the census small areas from e-Stat. Its population "
                "(JINKO) is found by itself. Any other polygons with a count work too, such as "
                "districts with registered residents. The total stays the same."
            ),
            tr(
                "With buildings, as points or footprints, an area's people are shared equally "
                "among the buildings in it. They can be weighted by a field, such as dwellings "
                "or floor area, and by the area of the footprint. Footprint area with the number "
                "of storeys as the field gives floor area."
            ),
            tr(
                "Without buildings, people are spread evenly over the area. That puts some on "
                "hills where nobody lives and shaking is weaker, so prefer buildings or the "
                "census mesh in the countryside. A ground layer keeps them off lakes and the sea."
            ),
            tr(
                "Features with the same code (KEY_CODE) are one area. The census puts its people "
                "on one of them, and they are shared among all the parts on land."
            ),
        ]

    def parameters(self) -> list[Any]:
        copies = [tr("Stop"), tr("Count it once"), tr("Add the counts")]
        rare = [
            p.field("CODE_FIELD", tr("Field of area codes, if not KEY_CODE"), "AREAS"),
            p.choice("COPIES", tr("Same count on the parts of an area"), copies),
        ]
        buildings = tr("Buildings (points or footprints)")
        return [
            p.features("AREAS", tr("Small areas (polygons)"), p.POLYGONS),
            p.field("FIELD", tr("Field of population, if not JINKO"), "AREAS"),
            QgsProcessingParameterFeatureSource(
                "BUILDINGS", buildings, [p.POINTS, p.POLYGONS], optional=True
            ),
            p.field("WEIGHT_FIELD", tr("Field of building weights"), "BUILDINGS"),
            p.flag("BY_FOOTPRINT", tr("Weight by the area of the footprint")),
            p.cells("GROUND", tr("Ground layer, to keep people off water"), optional=True),
            *map(p.advanced, rare),
            *p.cell_outputs(tr("Population")),
        ]

    def results(self) -> list[Any]:
        return [p.number_result("POP_TOTAL", tr("Total population"))]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor, weights = run.monitor, (run.text("WEIGHT_FIELD"), run.flag("BY_FOOTPRINT"))
        require_cell_output(run.outputs)
        layer, homes = run.required_vector("AREAS"), run.vector("BUILDINGS")
        if homes is None and any(weights):
            raise YureError("Weights need a layer of buildings. Choose one, or leave them out.")
        features = read_small_areas(
            layer, run.text("FIELD"), run.text("CODE_FIELD"), monitor.part(0, 0.2)
        )
        areas = join_parts(features, run.choice("COPIES", list(Copies)), monitor)
        buildings = land = None
        if homes is not None:
            buildings = read_buildings(homes, *weights, monitor.part(0.2, 0.6))
        if (ground := run.layers.get("GROUND")) is not None:
            land = read_cells(ground, quantities.AVS30, "", monitor.part(0.6, 0.7)).known("avs30")
        cells = allocate(areas, buildings, land, monitor.part(0.7, 0.85))
        if ground is not None and land is not None:
            require_land(ground, land, cells)
        look = Look(tr("Population ({size} m)").format(size=cells.size_m), styles.population)
        write_cells(run.outputs, cells, fields.POPULATION, look, monitor.part(0.85, 1))
        return {"POP_TOTAL": float(cells.values["population"].sum())}
