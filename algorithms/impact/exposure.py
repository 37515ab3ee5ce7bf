"""The tool that counts residents by intensity class and zone."""

from __future__ import annotations

from functools import partial
from typing import Any

from ...core.arrays import Floats
from ...core.errors import YureError
from ...core.grid.cells import Cells
from ...core.impact.exposure import count_exposure
from ...core.measures.intensity import CLASSES
from ...core.monitor import Monitor
from ...core.publish.pages.people import COUNT_RECORD, summary_of
from .. import parameters as p
from ..layers.fields import attribute_rows
from ..layers.kinds import quantities
from ..layers.kinds.cells import read_cells
from ..layers.kinds.quantities import Quantity
from ..layers.kinds.zone_table import read_zone_table
from ..layers.look import styles
from ..layers.look.styles import class_label
from ..layers.write.presentation import Look
from ..run import Run
from ..sheet.own_record import drop_stale_record
from ..tool import Group, Tool
from ..translation import tr
from .exposure_fields import CLASS_FIELDS, PL_FIELDS, TOTAL, exposure_values, intensity_fields
from .population_inputs import count_options, population_parameters, read_residents


class Exposure(Tool):
    ID = "exposure"
    GROUP = Group.IMPACT

    def displayName(self) -> str:
        return tr("Exposed population")

    def help(self) -> list[str]:
        return [
            tr(
                "Counts the residents in each intensity class, for each municipality or other zone."
            ),
            tr(
                "Intensity and population are matched cell by cell, and a cell belongs to the "
                "zone that holds its centre. Features with the same zone code are one zone; in "
                "the national boundary data (N03) the municipal code is found by itself. "
                "Without zones the result is one row of totals."
            ),
            tr(
                "Nobody is lost: people in cells without an intensity have their own column, and "
                "people outside every zone their own row. Along coasts and borders many cells "
                "have their centre outside; an option gives them to a zone that they touch. "
                "Cells do not follow borders, so a zone's total differs a little from its "
                "official population."
            ),
            tr(
                "The intensity may also come from elsewhere, such as a prefecture's published "
                "mesh, as instrumental intensity or as classes. The numbers say how many people "
                "would feel the shaking. They are not casualties."
            ),
            tr(
                "With a liquefaction layer, residents are also counted by PL class, and apart from "
                "them those who live where it was not assessed. The intensity may then be left out."
            ),
        ]

    def parameters(self) -> list[Any]:
        field = tr("Field or band of intensity, if not recognised")
        return [
            p.cells("INTENSITY", tr("Intensity layer"), optional=True),
            p.advanced(p.suggested_text("INTENSITY_FIELD", field, "INTENSITY")),
            *population_parameters(),
            p.cells("LIQUEFACTION", tr("Liquefaction layer, to count by PL class"), optional=True),
            p.sink("OUTPUT", tr("Exposed population"), p.TABLE),
        ]

    def results(self) -> list[Any]:
        return [
            p.number_result("POP_TOTAL", tr("Total population")),
            p.number_result(
                "POP_OVER", tr("People at or above the threshold, also outside the zones")
            ),
            p.number_result("POP_NODATA", tr("People without an intensity")),
            p.number_result("POP_OUTSIDE", tr("People outside every zone")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor, (threshold, keep_border_cells, inhabited_only) = run.monitor, count_options(run)
        intensity = _read_map(run, "INTENSITY", quantities.INTENSITY, monitor.part(0, 0.3))
        pl = _read_map(run, "LIQUEFACTION", quantities.PL, monitor.part(0.3, 0.4))
        if intensity is None and pl is None:
            raise YureError("Choose an intensity layer, a liquefaction layer or both.")
        population = read_residents(run, monitor.part(0.4, 0.6))
        table = read_zone_table(run.vector("ZONES"), run.text("ZONE_FIELD"), monitor.part(0.6, 0.7))
        exposure = count_exposure(
            intensity,
            population,
            table.polygons,
            keep_border_cells,
            inhabited_only,
            monitor=monitor.part(0.7, 0.9),
            pl=pl,
        )
        values = exposure_values(exposure, threshold)
        if intensity is None:
            fields, title = [TOTAL], tr("Population by liquefaction potential")
        else:
            _log_totals(run, values, threshold, bool(table.zones))
            fields = intensity_fields(threshold)
            title = tr("Exposed population (intensity {name} or above)").format(
                name=class_label(CLASSES[threshold])
            )
        if pl is not None:
            fields += PL_FIELDS
            for field in PL_FIELDS:
                own = values[field.name].sum()
                monitor.info("{label}: {people:,.0f}", label=field.label, people=own)
            if not any(values[field.name].any() for field in PL_FIELDS[:-2]):
                monitor.warn(
                    "Nobody lives where {layer} has a PL. Check that the layers cover the same "
                    "area.",
                    layer=run.layers["LIQUEFACTION"].name,
                )
        shown = "pop_over" if intensity is not None else PL_FIELDS[-1].name
        look = Look(
            title, partial(styles.exposure, name_field=table.label_field, count_field=shown)
        )
        rows = attribute_rows(fields, values, len(table.zones) + 1)
        outside = bool(values["pop_total"][-1])
        maps = {"intensity": intensity, "pl": pl}
        people = float(values["pop_total"].sum())
        summaries = {name: summary_of(cells, name) for name, cells in maps.items() if cells}
        run.record(COUNT_RECORD, {"people": people, **summaries})
        table.write(run.outputs, "OUTPUT", fields, rows, outside, look, monitor.part(0.9, 1))
        return {
            "POP_TOTAL": people,
            "POP_OVER": float(values["pop_over"].sum()),
            "POP_NODATA": float(values["pop_nodata"].sum()),
            "POP_OUTSIDE": float(values["pop_total"][-1]) if table.zones else 0.0,
        }


def _read_map(run: Run, name: str, quantity: Quantity, monitor: Monitor) -> Cells | None:
    chosen = run.text("INTENSITY_FIELD") if name == "INTENSITY" else ""
    if name not in run.layers:
        return None
    cells = read_cells(run.layers[name], quantity, chosen, monitor)
    drop_stale_record(run, name, None if chosen else cells, monitor.part(1, 1))
    return cells


def _log_totals(run: Run, values: dict[str, Floats], threshold: int, has_zones: bool) -> None:
    for name, field in reversed(list(zip(CLASSES, CLASS_FIELDS))):
        if people := values[field].sum():
            run.monitor.info(
                "Intensity {name}: {people:,.0f} people", name=class_label(name), people=people
            )
    run.monitor.info(
        "{people:,.0f} of {total:,.0f} people are at intensity {name} or above.",
        people=values["pop_over"].sum(),
        total=values["pop_total"].sum(),
        name=class_label(CLASSES[threshold]),
    )
    if has_zones and values["pop_total"][-1]:
        run.monitor.info(
            "That includes people outside every zone. Within the zones it is {people:,.0f} of "
            "{total:,.0f}.",
            people=values["pop_over"][:-1].sum(),
            total=values["pop_total"][:-1].sum(),
        )
