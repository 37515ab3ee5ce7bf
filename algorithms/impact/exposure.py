"""The tool that counts residents by intensity class and zone."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingOutputNumber

from ...core.arrays import Floats
from ...core.errors import Message
from ...core.formats.columns import Column
from ...core.impact.exposure import DEFAULT_THRESHOLD, count_exposure
from ...core.measures.intensity import CLASSES, class_names
from .. import parameters as p
from ..layers import quantities, styles
from ..layers.areas import Zone, read_zones
from ..layers.cells import read_cells
from ..layers.compat import WKB, is_text
from ..layers.fields import Field, attribute_rows, carried_fields
from ..layers.inputs import VectorInput
from ..layers.outputs import Row
from ..layers.presentation import Look
from ..layers.styles import class_label
from ..run import Run
from ..tool import Group, Tool
from ..translation import tr

_CLASS_FIELDS = [f"pop_{name.replace('-', 'l').replace('+', 'u')}" for name in CLASSES]
_MUNICIPAL_CODE = Column("N03_007", ("n03007",))
_ZONE_NAME = Column("name", ("name|名称|名前", "sname", "n03004|cityname|市区?町村名"))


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
        ]

    def parameters(self) -> list[Any]:
        classes = [class_label(name) for name in CLASSES]
        rare = [
            p.suggested_text(
                "INTENSITY_FIELD", tr("Field or band of intensity, if not recognised"), "INTENSITY"
            ),
            p.suggested_text(
                "POPULATION_FIELD",
                tr("Field or band of population, if not recognised"),
                "POPULATION",
            ),
            p.flag("INHABITED_ONLY", tr("Take the highest intensity from inhabited cells only")),
        ]
        return [
            p.cells("INTENSITY", tr("Intensity layer")),
            p.cells("POPULATION", tr("Population layer")),
            p.features("ZONES", tr("Zones, such as municipalities"), p.POLYGONS, optional=True),
            p.field("ZONE_FIELD", tr("Field of zone codes"), "ZONES"),
            p.choice(
                "THRESHOLD", tr("Sum the people at or above this class"), classes, DEFAULT_THRESHOLD
            ),
            p.flag(
                "BORDER_CELLS", tr("Give cells whose centre is outside to a zone that they touch")
            ),
            *map(p.advanced, rare),
            p.sink("OUTPUT", tr("Exposed population"), p.TABLE),
        ]

    def results(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("POP_TOTAL", tr("Total population")),
            QgsProcessingOutputNumber("POP_OVER", tr("People at or above the threshold")),
            QgsProcessingOutputNumber("POP_NODATA", tr("People without an intensity")),
            QgsProcessingOutputNumber("POP_OUTSIDE", tr("People outside every zone")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor, threshold = run.monitor, run.choice("THRESHOLD", range(len(CLASSES)))
        intensity = read_cells(
            run.layers["INTENSITY"],
            quantities.INTENSITY,
            run.text("INTENSITY_FIELD"),
            monitor.part(0, 0.4),
        )
        population = read_cells(
            run.layers["POPULATION"],
            quantities.POPULATION,
            run.text("POPULATION_FIELD"),
            monitor.part(0.4, 0.6),
        )
        if count := np.count_nonzero(np.isnan(population.values["population"])):
            monitor.warn("{count:,} cells have no population and are taken as empty.", count=count)
        zones: list[Zone] = []
        layer, polygons, code_field = run.vector("ZONES"), None, None
        if layer is not None:
            code_field = layer.field_number(run.text("ZONE_FIELD"), _MUNICIPAL_CODE)
            zones, polygons = read_zones(layer, code_field, monitor.part(0.6, 0.7))
        exposure = count_exposure(
            intensity,
            population,
            polygons,
            keep_border_cells=run.flag("BORDER_CELLS"),
            inhabited_only=run.flag("INHABITED_ONLY"),
            monitor=monitor.part(0.7, 0.9),
        )
        values: dict[str, Floats] = dict(zip([*_CLASS_FIELDS, "pop_nodata"], exposure.people.T))
        values["pop_total"] = exposure.people.sum(axis=1)
        values["pop_over"] = exposure.at_or_above(threshold)
        values["max_int"] = exposure.max_intensity
        _log_totals(run, values, threshold)
        _write(run, layer, zones, code_field, values, threshold)
        return {
            "POP_TOTAL": float(values["pop_total"].sum()),
            "POP_OVER": float(values["pop_over"].sum()),
            "POP_NODATA": float(values["pop_nodata"].sum()),
            "POP_OUTSIDE": float(values["pop_total"][-1]) if zones else 0.0,
        }


def _log_totals(run: Run, values: dict[str, Floats], threshold: int) -> None:
    for name, field in reversed(list(zip(CLASSES, _CLASS_FIELDS))):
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


def _fields(threshold: int) -> list[Field]:
    labels = {
        field: Message("People at intensity {name}", name=class_label(name))
        for name, field in zip(CLASSES, _CLASS_FIELDS)
    }
    labels["pop_nodata"] = Message("People without an intensity")
    labels["pop_total"] = Message("Total population")
    labels["pop_over"] = Message(
        "People at intensity {name} or above", name=class_label(CLASSES[threshold])
    )
    return [
        *(Field(name, float, label, decimals=0) for name, label in labels.items()),
        Field("max_int", float, Message("Highest instrumental intensity"), decimals=3),
        Field(
            "max_class",
            str,
            Message("Highest intensity class"),
            2,
            derive=lambda v: class_names(v["max_int"]),
        ),
    ]


def _write(
    run: Run,
    layer: VectorInput | None,
    zones: list[Zone],
    code_field: int | None,
    values: dict[str, Floats],
    threshold: int,
) -> None:
    fields = _fields(threshold)
    counts = attribute_rows(fields, values, len(zones) + 1)
    title = tr("Exposed population (intensity {name} or above)").format(
        name=class_label(CLASSES[threshold])
    )
    if layer is None:
        run.outputs.features(
            "OUTPUT", fields, WKB.NoGeometry, [(QgsGeometry(), counts[0])], Look(title)
        )
        return
    carried = carried_fields(layer.fields.toList(), fields)
    texts = [number for number, field in carried.items() if is_text(field)]
    # A name that merged features do not share is gone, so such a field cannot label the zones.
    candidates = [*_ZONE_NAME.matches(layer.field_names), code_field, *texts]
    name_field = next(
        (
            n
            for n in candidates
            if n in carried and sum(z.attributes[n] is not None for z in zones) > len(zones) / 2
        ),
        None,
    )

    def rows() -> Iterator[Row]:
        for number, zone in enumerate(zones):
            run.monitor.progress(0.9 + 0.1 * number / len(zones))
            yield zone.outline(), [*(zone.attributes[n] for n in carried), *counts[number]]
        if values["pop_total"][-1]:
            outside = {
                n: tr("(outside every zone)") for n in (name_field, code_field) if n in texts
            }
            yield QgsGeometry(), [*map(outside.get, carried), *counts[-1]]

    label_field = "" if name_field is None else layer.field_names[name_field]
    look = Look(title, partial(styles.exposure, name_field=label_field))
    run.outputs.features("OUTPUT", [*carried.values(), *fields], WKB.MultiPolygon, rows(), look)
