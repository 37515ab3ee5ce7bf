"""The tool that lays out and exports a map."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessingContext,
)

from ...core.errors import YureError, listing
from ...core.publish.shared.page import Language
from .. import parameters as p
from ..main_thread import on_main_thread
from ..run import Run
from ..sheet.captions import origin_of
from ..sheet.content import Content
from ..sheet.export import FORMATS, add_to_project, export, write_project
from ..sheet.layout import A3, A4, turned
from ..sheet.reading import main_parameters, rare_parameters, read_study
from ..tool import Group, Tool
from ..translation import current_language, language_of, render, tr
from .style_intensity import LANGUAGES, language_parameter

MAX_PAGES = 2000  # Japan has about 1,900 municipalities and wards


class MapSheet(Tool):
    ID = "mapsheet"
    GROUP = Group.PUBLISH
    _add: Callable[[Any], str] | None = None

    def displayName(self) -> str:
        return tr("Map sheet")

    def help(self) -> list[str]:
        return [
            tr("Makes a finished A4 or A3 map of intensity or liquefaction, as PDF, PNG or SVG."),
            tr(
                "Give the fault to draw its plane, or the source model to add the asperities and "
                "the rupture start. Boundaries are drawn with their names. The map is in the "
                "plane rectangular zone of its region, in the colours that “Style intensity” gave."
            ),
            tr(
                "The name, the magnitude and the fault are those that the map was calculated for. "
                "The log names any layer that has changed since."
            ),
            tr(
                "The method and the credits are printed as far as the layers record them. The log "
                "says which are missing: type those in before you publish."
            ),
            tr(
                "The layout is also added to the project, under Project > Layouts, where you can "
                "edit it. It has its own copies of the layers, which are saved in the project file."
            ),
            tr(
                "With a page for each municipality, a PDF holds all the pages. As PNG or SVG, the "
                "file shows the whole region and the pages are numbered files beside it."
            ),
        ]

    def parameters(self) -> list[Any]:
        turns = [tr("To suit the region"), tr("Portrait"), tr("Landscape")]
        project = tr("Separate project with the layout")
        return [
            *main_parameters(),
            p.choice("PAPER", tr("Paper"), ["A4", "A3"]),
            p.choice("ORIENTATION", tr("Orientation"), turns),
            p.flag("PER_ZONE", tr("One page for each municipality or other zone")),
            p.flag("ADD_LAYOUT", tr("Add the layout to the project"), True),
            p.advanced(language_parameter(tr("Language"), tr("As the layer was styled"))),
            *rare_parameters(),
            p.advanced(p.integer("DPI", tr("Resolution (dpi)"), 50, 600, 300)),
            p.file("OUTPUT", tr("Sheet (PDF, PNG or SVG)"), p.file_filter(FORMATS)),
            p.file("PROJECT", project, "QGZ (*.qgz)", optional=True, by_default=False),
        ]

    def results(self) -> list[Any]:
        return [p.text_result("LAYOUT", tr("Name of the layout"))]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor, outputs, pages = run.monitor, run.outputs, run.flag("PER_ZONE")
        if outputs.suffix("OUTPUT") not in FORMATS:
            raise YureError("Give the sheet a name that ends in .pdf, .png or .svg.")
        if outputs.suffix("PROJECT") not in ("", "qgz"):
            raise YureError("Give the project a name that ends in .qgz.")
        if pages and run.vector("ZONES") is None:
            raise YureError("A page for each zone needs the boundaries. Choose their layer.")
        content = read_study(run, _language(run), monitor.part(0, 0.4)).content
        if pages:
            _check_pages(run, content)
        landscape = run.choice("ORIENTATION", (None, False, True))
        sheet = content, turned(run.choice("PAPER", (A4, A3)), content, landscape), pages
        with outputs.path("OUTPUT") as path:
            on_main_thread(
                partial(export, *sheet, run.integer("DPI"), path, monitor.part(0.4, 0.95))
            )
        if outputs.wanted("PROJECT"):
            with outputs.path("PROJECT") as path:
                on_main_thread(partial(write_project, *sheet, path))
        self._add = partial(add_to_project, *sheet) if run.flag("ADD_LAYOUT") else None
        return {"LAYOUT": ""}

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        """The project is touched only now, so that a failed run leaves nothing in it."""
        return {**self._results, "LAYOUT": self.add_layout(context, feedback)}

    def add_layout(self, context: QgsProcessingContext, feedback: Any) -> str:
        """Returns its name, if it was asked for."""
        add, self._add, name = self._add, None, ""
        if add is not None and (project := context.project()) is not None:
            try:
                name = on_main_thread(partial(add, project))
            except YureError as error:
                feedback.reportError(render(error.message))
            else:
                feedback.pushInfo(
                    tr("The layout “{name}” is under Project > Layouts.").format(name=name)
                )
        return name


def _language(run: Run) -> Language:
    origin = origin_of(run.layers["INPUT"])
    styled = origin.choice("LANGUAGE") if origin.tool == "styleintensity" else 0
    code = run.choice("LANGUAGE", LANGUAGES) or dict(enumerate(LANGUAGES)).get(styled or 0)
    return language_of(code or current_language())


def _check_pages(run: Run, content: Content) -> None:
    empty = [place.name for place in content.places if not place.is_mapped]
    if (count := len(content.places) - len(empty)) > MAX_PAGES:
        raise YureError(
            "This would make {count:,} pages; the limit is {limit:,}. Select some zones, or give "
            "the field of zone codes.",
            count=count,
            limit=MAX_PAGES,
        )
    if empty:
        run.monitor.warn(
            "{count:,} zones have no cells on the map and get no page: {names}",
            count=len(empty),
            names=listing(empty),
        )
