"""The tool that ranks faults, or rupture cases, by the people whom they expose."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any

from qgis.core import (
    QgsProcessingParameterFeatureSource,
)

from ...core.errors import YureError
from ...core.grid.cells import Cells
from ...core.grid.nodes import SPACINGS_M
from ...core.impact.ranking import Ranking, rank_scenarios
from ...core.measures.intensity import CLASSES
from ...core.monitor import Monitor
from ...core.publish.pages.ranking_sheet import ranking_sheet
from ...core.publish.provenance.history import METHOD_MARK
from ...core.runs.runner import open_runner
from .. import parameters as p
from ..layers.compat import GEOMETRY
from ..layers.kinds.fault_writing import write_faults
from ..layers.kinds.zone_table import read_zone_table
from ..layers.look.styles import class_label
from ..run import Run
from ..shaking.simple_inputs import (
    deep_correction_parameters,
    mw_cap_parameter,
    relation_parameters,
)
from ..shaking.sites import read_sites, site_parameters
from ..shaking.wave_inputs import long_run_parameters, spacing_labels, wave_parameters
from ..tool import Group, Tool
from ..translation import page_language, tr
from .population_inputs import count_options, population_parameters, read_residents
from .ranking_outputs import write_envelope, write_matrices, write_ranking
from .scenario_inputs import Built, case_scenarios, fault_scenarios, state_method

_MOST_LOGGED = 5


class RankScenarios(Tool):
    ID = "rankscenarios"
    GROUP = Group.IMPACT

    def displayName(self) -> str:
        return tr("Rank scenarios")

    def help(self) -> list[str]:
        return [
            tr("Ranks faults by the number of residents whom each would shake strongly."),
            tr(
                "Every fault in the layer goes through the simple method and is counted as in "
                "“Exposed population”. The rank says how many would feel the shaking, not how "
                "likely the earthquake is. A fault that cannot be calculated is listed last, "
                "with the reason."
            ),
            tr(
                "With zones, only the people in them count for the rank, so a neighbouring "
                "prefecture cannot decide it. Ties go by the people in the classes above the "
                "threshold, then in those below, then by the highest intensity."
            ),
            tr(
                "The two matrices have a row for each zone and a column for each scenario, with "
                "each zone's first and second place marked. The sheet has them ready to print. "
                "The envelope shows the highest intensity of each cell and the fault that gives "
                "it. It is not the map of one earthquake."
            ),
            tr(
                "To rank rupture cases by the detailed method, write all cases with “Source model "
                "(Recipe)” and choose that layer instead of faults. Its settings are in the "
                "advanced parameters. Each case takes a few minutes for a prefecture."
            ),
        ]

    def parameters(self) -> list[Any]:
        faults = tr("Faults, or a source model with its rupture cases")
        spacing = tr("Spacing of the synthesis, for cells")
        simple = [*relation_parameters(), *deep_correction_parameters(), mw_cap_parameter()]
        detailed = [
            *wave_parameters(),
            p.choice("SPACING", spacing, spacing_labels(), SPACINGS_M.index(1000)),
            *long_run_parameters(),
        ]
        for method, own in (
            (tr("Simple method: {name}"), simple),
            (tr("Detailed method: {name}"), detailed),
        ):
            for parameter in own:
                parameter.setDescription(method.format(name=parameter.description()))
        sites = site_parameters()
        sites[0].setDescription(tr("Ground layer"))
        return [
            QgsProcessingParameterFeatureSource("FAULTS", faults, [p.LINES, p.POLYGONS]),
            *sites,
            *population_parameters(),
            p.integer("TOP_COUNT", tr("Number of top faults to write"), 1, 10_000, 1),
            *map(p.advanced, [*simple, *detailed]),
            p.sink("OUTPUT", tr("Scenario ranking"), p.LINES),
            p.sink("EXPOSURE_MATRIX", tr("Exposed population by scenario"), p.TABLE, True),
            p.sink("INTENSITY_MATRIX", tr("Highest intensity class by scenario"), p.TABLE, True),
            *p.cell_outputs(tr("Envelope of all scenarios"), name="ENVELOPE"),
            p.sink("TOP_FAULTS", tr("Top faults"), p.LINES, True, by_default=False),
            p.page("SHEET", tr("Sheet of the ranking and matrices")),
        ]

    def results(self) -> list[Any]:
        return [
            p.text_result("TOP_ID", tr("Id of the top fault")),
            p.text_result("TOP_NAME", tr("Name of the top scenario")),
            p.text_result("TOP_CASE", tr("Top rupture case")),
            p.number_result(
                "POP_OVER", tr("People at or above the threshold, within the zones if any")
            ),
            p.number_result("NOT_RANKED", tr("Scenarios that could not be ranked")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor, outputs = run.monitor, run.outputs
        detailed = run.required_vector("FAULTS").geometry_type == GEOMETRY.PolygonGeometry
        if detailed and outputs.wanted("TOP_FAULTS"):
            raise YureError("Rupture cases cannot be written as faults. Skip the top faults.")
        run.history.append(METHOD_MARK + ("detailed" if detailed else "simple"))
        sites = read_sites(run, monitor.part(0, 0.05))
        if not isinstance(ground := sites.places, Cells):
            raise YureError("People are counted by cell. Choose a ground layer, not points.")
        population = read_residents(run, monitor.part(0.05, 0.08))
        table = read_zone_table(
            run.vector("ZONES"), run.text("ZONE_FIELD"), monitor.part(0.08, 0.09)
        )
        built: Built = {}
        reading, options = monitor.part(0.09, 0.1), count_options(run)
        with ExitStack() as stack:
            if detailed:
                where = run.text("SCHEDULER"), run.text("CHECKPOINTS")
                runner = stack.enter_context(open_runner(None, *where, reading))
                scenarios = case_scenarios(run, sites, ground.size_m, runner, built, reading)
            else:
                scenarios = fault_scenarios(run, sites, built, reading)
            ranking = rank_scenarios(
                scenarios, ground, population, table.polygons, *options, monitor.part(0.1, 0.8)
            )
        method = [] if detailed else state_method(run, [built[s] for s in ranking.scenarios])
        _log_top(ranking, monitor)
        write_ranking(outputs, ranking, built, table)
        write_matrices(outputs, ranking, table, monitor.part(0.8, 0.85))
        write_envelope(outputs, ranking, monitor.part(0.85, 1))
        if outputs.wanted("SHEET"):
            notes = [*_settings(run, detailed), *method, *run.warnings]
            sheet = ranking_sheet(ranking, table.names(), class_label, notes, page_language())
            outputs.file("SHEET", sheet.encode())
        if outputs.wanted("TOP_FAULTS"):
            top = [built[s] for s in ranking.scenarios[: run.integer("TOP_COUNT")]]
            write_faults(outputs, top, monitor, "TOP_FAULTS")
        first = ranking.scenarios[0]
        return {
            "TOP_ID": first.fault_id,
            "TOP_NAME": first.title,
            "TOP_CASE": first.case_id,
            "POP_OVER": float(ranking.total.at_or_above(ranking.threshold)[0]),
            "NOT_RANKED": len(ranking.failed),
        }


def _settings(run: Run, detailed: bool) -> list[str]:
    """The run's settings under their labels, without those of the method that did not run."""
    unused = (tr("Simple method: {name}") if detailed else tr("Detailed method: {name}")).format(
        name=""
    )
    lines = [run.history[0]]
    for line in run.history[1:]:
        name, _, value = line.partition("=")
        parameter: Any = run.tool.parameterDefinition(name)
        if parameter is None or name == "TOP_COUNT" or parameter.description().startswith(unused):
            continue
        if parameter.type() == "enum":
            value = run.choice(name, parameter.options())
        elif parameter.type() == "boolean":
            value = tr("yes") if run.flag(name) else tr("no")
        elif parameter.type() == "number":
            value = f"{run.number(name):.10g}"
        lines.append(f"{parameter.description()} = {value}")
    return lines


def _log_top(ranking: Ranking, monitor: Monitor) -> None:
    people = ranking.total.at_or_above(ranking.threshold)
    name = class_label(CLASSES[ranking.threshold])
    for rank, scenario, count in zip(ranking.ranks[:_MOST_LOGGED], ranking.scenarios, people):
        monitor.info(
            "No. {rank} {scenario}: {people:,.0f} people at intensity {name} or above.",
            rank=rank,
            scenario=scenario.title,
            people=count,
            name=name,
        )
    if ranking.has_outsiders:
        monitor.info(
            "People outside every zone are not in these numbers, and do not count for the rank."
        )
    if not people.any():
        monitor.warn(
            "No scenario exposes anybody to intensity {name}, so lower classes decide the rank.",
            name=name,
        )
