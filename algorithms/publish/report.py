"""The tool that writes a study's report."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingParameterEnum,
)

from ...core.errors import Message, YureError, listing
from ...core.measures.intensity import class_numbers
from ...core.publish.pages import source_tables
from ...core.publish.pages.report import Report, Stage, report_html, report_workbook
from ...core.publish.provenance.earthquake import Earthquake
from ...core.publish.provenance.history import Step
from ...core.publish.provenance.statements import limits
from ...core.publish.shared.page import Language
from ...core.publish.shared.palettes import class_name
from ...core.publish.shared.workbook import Table
from .. import parameters as p
from ..main_thread import on_main_thread
from ..run import Run
from ..sheet.captions import origin_of
from ..sheet.export import picture
from ..sheet.layout import Paper
from ..sheet.reading import Study, main_parameters, rare_parameters, read_study
from ..tool import Group, Tool
from ..translation import page_language, render, tr
from .exposure_check import checked_counts
from .exposure_table import read_people

_FIGURE, _FIGURE_DPI = Paper(190, 160, margin_mm=1), 200
_MOST_FILES = 40


class StudyReport(Tool):
    ID = "report"
    GROUP = Group.PUBLISH

    def displayName(self) -> str:
        return tr("Report")

    def help(self) -> list[str]:
        return [
            tr("Writes a study's report as one HTML file, and its tables as an Excel workbook."),
            tr(
                "It has the map, the source parameters, the exposed population as a chart and a "
                "table, the warnings, the method's limits and the settings. The file needs no "
                "other file and no network, so it can be mailed, or printed from a browser."
            ),
            tr(
                "The earthquake, the settings and the warnings come from what the layers record of "
                "the tools that made them. A layer that no longer matches the map is named. Read "
                "“Points to check” before you hand the report over."
            ),
        ]

    def parameters(self) -> list[Any]:
        first, *others = main_parameters()
        return [
            first,
            p.features("EXPOSURE", tr("Table of exposed population"), p.TABLE, optional=True),
            *others,
            *rare_parameters(),
            p.page("OUTPUT", tr("Report (HTML)"), optional=False),
            p.file("TABLES", tr("Tables (Excel)"), "Excel (*.xlsx)", optional=True),
        ]

    def execute(self, run: Run) -> None:
        monitor, outputs, say = run.monitor, run.outputs, page_language()
        page_kind, tables_kind = outputs.suffix("OUTPUT"), outputs.suffix("TABLES")
        if page_kind not in ("html", "htm") or tables_kind not in ("", "xlsx"):
            raise YureError(
                "Give the report a name that ends in .html, and the tables one in .xlsx."
            )
        study = read_study(run, say, monitor.part(0, 0.6))
        content, people, unfit = study.content, [], [*study.earthquake.unfit]
        summary = [text for text in (content.subtitle, render(_highest(study))) if text]
        if (counted := run.vector("EXPOSURE")) is not None:
            named = run.text("NAME_FIELD")
            counts = dict(read_people(counted, named, study.palette, monitor.part(0.6, 0.65)))
            kept = checked_counts(run, study, counted, counts, monitor.part(0.65, 0.7))
            lost = tr("{title} is left out: it was not counted on this map. See “Points to check”.")
            summary += [lost.format(title=render(counts[n].title)) for n in counts if n not in kept]
            people = list(kept.values())
            unfit += ["EXPOSURE"] if len(kept) < len(counts) else []  # its log has the sums too
        bare = replace(content, title="", notes=[])
        map_png = on_main_thread(partial(picture, bare, _FIGURE, _FIGURE_DPI, monitor))
        monitor.progress(0.9)
        layers = [layer for n, layer in run.layers.items() if n not in unfit]
        steps = [step for layer in layers for step in origin_of(layer).steps()]
        distinct = [
            step for n, step in enumerate(steps) if not any(step.same_as(s) for s in steps[:n])
        ]
        report = Report(
            title=content.title,
            summary=summary,
            map_png=map_png,
            map_notes=content.notes,
            source=list(_source(study.earthquake.stated, say)),
            people=people,
            stages=[Stage(self.displayName(), [], [], list(run.warnings)), *map(_stage, distinct)],
            limits=[render(text) for text in limits(study.origin, study.is_pl, bool(people))],
        )
        outputs.file("OUTPUT", report_html(report, say).encode())
        if outputs.wanted("TABLES"):
            outputs.file("TABLES", report_workbook(report, say))


def _highest(study: Study) -> Message:
    name = "pl" if study.is_pl else "intensity"
    highest = float(study.cells.known(name).values[name].max(initial=0))
    if study.is_pl:
        return Message("Highest PL value on the map: {value:.1f}", value=highest)
    number = int(class_numbers([highest])[0])
    return Message("Highest intensity on the map: {name}", name=class_name(number))


def _source(quake: Earthquake | None, say: Language) -> Iterator[Table]:
    if quake is not None:
        yield source_tables.source_table(quake, say)
        if quake.fault.segments:
            yield source_tables.segment_table(quake.fault, say)
        if quake.regions:
            yield source_tables.region_table(quake.regions, say)


def _stage(step: Step) -> Stage:
    """With the labels and choices of the tool's dialog."""
    tool = QgsApplication.processingRegistry().createAlgorithmById(f"yure:{step.tool}")
    settings = []
    for name, value in step.settings.items():
        definition = None if tool is None else tool.parameterDefinition(name)
        if isinstance(definition, QgsProcessingParameterEnum):
            value = dict(enumerate(definition.options())).get(step.choice(name), value)
        elif definition is not None and definition.type() == "boolean":
            value = tr("Yes") if value.lower() in ("true", "1") else tr("No")
        label = name if definition is None else definition.description()
        settings.append((label, step.input(name).title or value))
    if step.files:
        settings.append((tr("Files read"), listing(step.files, _MOST_FILES)))
    name = f"{step.tool if tool is None else tool.displayName()} (Yure {step.version})"
    return Stage(name, settings, step.notes, step.warnings, step.marks_warnings)
