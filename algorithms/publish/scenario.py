"""The tool that runs a whole study from the downloaded files."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
)

from ...core.errors import YureError
from .. import parameters as p
from ..chain import Chain
from ..data.import_population import ImportPopulation
from ..impact.exposure import Exposure
from ..run import Run
from ..shaking.detailed_intensity import DetailedIntensity
from ..shaking.sites import highest_output
from ..sheet.export import FORMATS
from ..tool import Group, Tool
from ..translation import tr
from .map_sheet import MapSheet
from .scenario_steps import Steps

_SUFFIXES = {
    "SHEET": FORMATS,
    "REPORT": ("html", "htm"),
    "TABLES": ("xlsx",),
    **dict.fromkeys(("OUTPUT_RASTER", "OUTPUT_GROUND", "OUTPUT_POPULATION"), ("tif", "tiff")),
}


class Scenario(Tool):
    ID = "scenario"
    GROUP = Group.PUBLISH
    HAS_STEPS = True
    _sheet: Any = None

    def displayName(self) -> str:
        return tr("Whole scenario study")

    def help(self) -> list[str]:
        return [
            tr(
                "Makes the intensity map, the exposed population, the sheet and the report of one "
                "earthquake, from files as they were downloaded."
            ),
            tr(
                "Choose a fault from the catalogue, or a fault layer. For other faults, first use "
                "“Import faults” or “Draw a fault”."
            ),
            tr(
                "You need three downloads: the 250 m surface ground of J-SHIS "
                "(Z-V4-JAPAN-AMP-VS400_M250), the census mesh statistics of e-Stat (tblT…), and "
                "the administrative areas of National Land Numerical Information (N03). Zips "
                "need no unpacking. The boundaries set the area of the study."
            ),
            tr(
                "Start with the simple method, which takes under a minute for a prefecture. The "
                "detailed method takes some minutes for one rupture case, and should have the deep "
                "structure of J-SHIS (LYRD and PYS). The inputs are checked before it starts."
            ),
            tr(
                "Give the outputs file names to keep them. Read “Points to check” in the report "
                "before you hand it over. Each step is also a tool of its own, with more settings."
            ),
        ]

    def parameters(self) -> list[Any]:
        methods = [tr("Simple method"), tr("Detailed method")]
        deep = tr("Deep structure files, for the detailed method")
        rare = [
            p.features("ZONES", tr("Boundary layer, instead of the file"), p.POLYGONS, True),
            p.text("ZONE_FIELD", tr("Field of zone codes")),
            *_borrowed(ImportPopulation, "REPEATS"),
            *_borrowed(Exposure, "THRESHOLD", "BORDER_CELLS"),
            *_borrowed(MapSheet, "PAPER", "PER_ZONE", "ADD_LAYOUT"),
        ]
        for parameter in _borrowed(DetailedIntensity, "SPACING", "REALISATIONS", "SEED"):
            label = tr("Detailed method: {name}").format(name=parameter.description())
            parameter.setDescription(label)
            rare.append(parameter)
        return [
            p.catalogue_choice("CATALOGUE_ID", tr("Fault from catalogue")),
            p.features("FAULT", tr("Or a fault layer"), p.LINES, optional=True),
            p.fault_input()[1],
            p.files("GROUND_FILES", tr("Ground files (CSV or zip)")),
            p.files("POPULATION_FILES", tr("Population files (text, CSV, Excel or zip)")),
            p.files("BOUNDARY_FILE", tr("Boundary file (zip, shapefile or GeoJSON)"), True),
            p.choice("METHOD", tr("Method of calculation"), methods),
            p.files("DEEP_FILES", deep, optional=True),
            *_borrowed(MapSheet, "TITLE", "CREDITS"),
            *map(p.advanced, rare),
            p.file("SHEET", tr("Sheet (PDF, PNG or SVG)"), p.file_filter(FORMATS), optional=True),
            p.page("REPORT", tr("Report (HTML)")),
            p.file("TABLES", tr("Tables (Excel)"), "Excel (*.xlsx)", optional=True),
            *p.cell_outputs(tr("Intensity")),
            p.sink("EXPOSURE", tr("Exposed population"), p.TABLE, True),
            p.sink("OUTPUT_FAULT", tr("Fault, if from the catalogue"), p.LINES, True),
            p.raster("OUTPUT_GROUND", tr("Ground")),
            p.raster("OUTPUT_POPULATION", tr("Population")),
            p.sink("OUTPUT_SOURCE", tr("Source model, if detailed"), p.POLYGONS, True),
            p.sink("OUTPUT_DEEP", tr("Deep model, if given"), p.TABLE, True),
        ]

    def results(self) -> list[Any]:
        over = tr("People at or above the threshold, also outside the zones")
        return [
            highest_output(),
            p.number_result("POP_TOTAL", tr("Total population")),
            p.number_result("POP_OVER", over),
            p.text_result("LAYOUT", tr("Name of the layout")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        detailed = run.choice("METHOD", (False, True))
        _check(run, detailed)
        with Chain(run) as chain:
            results, self._sheet = Steps(run, chain, detailed).run_all()
        return {**results, "LAYOUT": ""}

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        super().postProcessAlgorithm(context, feedback)
        sheet, self._sheet = self._sheet, None
        return {**self._results, "LAYOUT": sheet.add_layout(context, feedback) if sheet else ""}


def _borrowed(kind: type[Tool], *names: str) -> list[Any]:
    """Parameters that go to that tool as they are."""
    own = {parameter.name(): parameter for parameter in kind().parameters()}
    return [own[name] for name in names]


def _check(run: Run, detailed: bool) -> None:
    for name, suffixes in _SUFFIXES.items():
        if run.outputs.suffix(name) not in ("", *suffixes):
            raise YureError(
                "Give “{parameter}” a name that ends in .{suffix}.",
                parameter=run.label(name),
                suffix=suffixes[0],
            )
    if not any(run.outputs.wanted(d.name()) for d in run.tool.destinationParameterDefinitions()):
        raise YureError("Every output is skipped. Choose at least one.")
    if bool(run.text("CATALOGUE_ID")) == ("FAULT" in run.layers):
        raise YureError("Choose either a fault from the catalogue or a fault layer.")
    if run.is_set("BOUNDARY_FILE") and "ZONES" in run.layers:
        raise YureError("There are both a boundary file and a boundary layer. Leave one out.")
    if run.flag("PER_ZONE") and not (run.is_set("BOUNDARY_FILE") or "ZONES" in run.layers):
        raise YureError("A page for each zone needs the boundaries. Choose their layer.")
    if run.is_set("DEEP_FILES") and not detailed:
        raise YureError(
            "The simple method does not use the deep structure. Choose the detailed method, or "
            "leave those files out."
        )
