"""The tool that checks a map against a real earthquake."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsRuleBasedRenderer,
)

from ...core.errors import Message
from ...core.measures.intensity import CLASSES, class_names
from ...core.monitor import Monitor
from ...core.observed.comparison import STATUSES, Comparison, compare
from ...core.observed.stations import Measure
from ...core.publish.figures.residual_plots import MEASURES, residual_name
from ...core.publish.pages.comparison_page import comparison_page
from .. import about
from .. import parameters as p
from ..layers.compat import WKB
from ..layers.fields import AVS30, Field, attribute_rows
from ..layers.kinds.points import point_or_nothing
from ..layers.look.symbols import marker
from ..layers.write.presentation import Look
from ..layers.write.sinks import Row
from ..run import Run
from ..tool import Group, Tool
from ..translation import page_language, render, tr
from .observed_inputs import read_prediction, read_stations

_COLOURS = ("#b2182b", "#f4a582", "#ffffff", "#92c5de", "#2166ac")


class CompareObserved(Tool):
    ID = "compareobserved"
    GROUP = Group.SHAKING

    def displayName(self) -> str:
        return tr("Compare with observations")

    def help(self) -> list[str]:
        return [
            tr("Checks a map of shaking against what stations observed in a real earthquake."),
            tr(
                "First calculate the map for that earthquake's fault. It may be cells, a raster "
                "or points, from either method or made elsewhere."
            ),
            tr(
                "Give the observations as files or as a layer. Files are either JMA's yearly "
                "intensity file (such as i2016.zip) together with its station list (code_p.zip), "
                "or a table with latitude, longitude and the observed value. A layer is any "
                "points with a field intensity, pgv (cm/s) or pga (gal)."
            ),
            tr(
                "A table may give only the stations' names or codes, if you add a station list: "
                "JMA's, or a table of names, latitudes and longitudes. Type the earthquake's date "
                "as well, since stations move. GEM's and ShakeMap's tables are read in their "
                "own units."
            ),
            tr(
                "A yearly file holds many earthquakes. Type the date and time of one, such as "
                "2016-04-16 01:25. Run the tool without it to see the largest in the log."
            ),
            tr(
                "Red points shook more than the map says, and blue ones less. Even a good map is "
                "one class off at many stations, so look at the mean and at patterns. Stations "
                "outside the map or on water are kept and counted, with the reason."
            ),
        ]

    def parameters(self) -> list[Any]:
        rare = [
            p.suggested_text(
                "PREDICTED_FIELD", tr("Field or band of the map, if not recognised"), "PREDICTION"
            ),
            p.suggested_text(
                "OBSERVED_FIELD", tr("Field of the observations, if not recognised"), "STATIONS"
            ),
            p.features(
                "FAULT", tr("Fault layer, if the map has no distances"), p.LINES, optional=True
            ),
            p.fault_input()[1],
            p.integer(
                "POINT_REACH", tr("Reach from a station to a predicted point (m)"), 1, 1e4, 200
            ),
            p.flag(
                "UNDO_TRUNCATION", tr("Add 0.045 to intensities that JMA cut to one decimal"), True
            ),
        ]
        limit = tr("Only stations within this distance (km)")
        return [
            p.cells("PREDICTION", tr("Predicted shaking (cells, raster or points)")),
            p.choice("MEASURE", tr("Quantity to compare"), [render(MEASURES[m]) for m in Measure]),
            p.files("INPUT", tr("Observations: JMA's yearly file, or a table"), True),
            p.files(
                "STATION_LIST",
                tr("Station list (for a yearly file, or a table without positions)"),
                True,
            ),
            p.text("EVENT", tr("Earthquake (date and time, such as 2016-04-16 01:25)")),
            p.features("STATIONS", tr("Observations: a layer of stations"), p.POINTS, True),
            p.integer("MAX_DISTANCE", limit, 1, 5000, optional=True),
            *map(p.advanced, rare),
            p.sink("OUTPUT", tr("Residuals"), p.POINTS),
            p.page("REPORT", tr("Report (HTML)")),
        ]

    def results(self) -> list[Any]:
        return [
            p.number_result("COUNT", tr("Stations with a residual")),
            p.number_result("BIAS", tr("Bias (mean residual)")),
            p.number_result("SCATTER", tr("Scatter (standard deviation)")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        measure, monitor = run.choice("MEASURE", list(Measure)), run.monitor
        first_note = len(run.history)
        observations = read_stations(run, measure, monitor.part(0, 0.2))
        predicted, distance = read_prediction(run, observations, monitor.part(0.2, 0.7))
        notes = run.history[first_note:]
        comparison = compare(observations, predicted, run.optional_number("MAX_DISTANCE"), monitor)
        fields = _fields(comparison, distance)
        title = tr("Residuals: {name}").format(name=observations.title)
        rows = _rows(comparison, fields, monitor.part(0.7, 0.8))
        look = Look(title, partial(_style, comparison=comparison))
        run.outputs.features("OUTPUT", fields, WKB.Point, rows, look)
        if run.outputs.wanted("REPORT"):
            report = comparison_page(
                comparison,
                run.layers["PREDICTION"].name,
                distance,
                list(dict.fromkeys([*run.warnings, *notes])),
                f"Yure {about.version()}",
                page_language(),
                monitor.part(0.8, 1),
            )
            run.outputs.file("REPORT", report.encode())
        numbers = zip(("COUNT", "BIAS", "SCATTER"), comparison.summary)
        return {name: None if math.isnan(value) else value for name, value in numbers}


def _fields(comparison: Comparison, distance: Message) -> list[Field]:
    observations = comparison.observations

    def text(name: str, label: Message, values: list[Any]) -> Field:
        return Field(name, str, label, derive=lambda _: values)

    observed = [[*CLASSES, None][number] for number in observations.classes().tolist()]
    classes = [
        text("obs_class", Message("Observed class"), observed),
        text("pred_class", Message("Predicted class"), class_names(comparison.predicted.value)),
        Field("class_diff", int, Message("Observed − predicted class")),
    ]
    statuses = [STATUSES[number].name.lower() for number in comparison.status.tolist()]
    return [
        text("code", Message("Station code"), [station.code for station in observations.stations]),
        text("name", Message("Station"), [station.name for station in observations.stations]),
        Field("observed", float, Message("Observed"), decimals=3),
        Field("predicted", float, Message("Predicted"), decimals=3),
        Field("residual", float, residual_name(comparison.measure), decimals=3),
        *(classes if comparison.measure is Measure.INTENSITY else []),
        Field("dist_km", float, distance, decimals=2),
        AVS30,
        text("status", Message("Compared, or why not"), statuses),
    ]


def _rows(comparison: Comparison, fields: list[Field], monitor: Monitor) -> Iterator[Row]:
    predicted, stations = comparison.predicted, comparison.observations.stations
    values = {
        "observed": comparison.observations.array("value"),
        "predicted": np.where(predicted.classes_only, np.nan, predicted.value),
        "residual": comparison.residual,
        "class_diff": comparison.class_gaps(),
        "dist_km": predicted.distance_km,
        "avs30": predicted.avs30_m_s,
    }
    for station, row in zip(monitor.each(stations), attribute_rows(fields, values, len(stations))):
        yield point_or_nothing((station.lon_deg, station.lat_deg)), row


def _style(layer: Any, comparison: Comparison) -> None:
    """By residual, or by class where no station has one."""
    by_class = not comparison.summary.count
    field = '"class_diff"' if by_class else '"residual"'
    near, far = (0.25, 0.75) if comparison.measure is Measure.INTENSITY else (0.1, 0.3)
    near, far = (0.5, 1.5) if by_class else (near, far)
    steps = [
        (f"{field} > {far}", tr("Much stronger than predicted"), f"> +{far}"),
        (f"{field} > {near} AND {field} <= {far}", tr("Stronger than predicted"), f"> +{near}"),
        (f"abs({field}) <= {near}", tr("As predicted"), f"±{near}"),
        (f"{field} < -{near} AND {field} >= -{far}", tr("Weaker than predicted"), f"< −{near}"),
        (f"{field} < -{far}", tr("Much weaker than predicted"), f"< −{far}"),
    ]
    rule: Any = QgsRuleBasedRenderer.Rule
    root = rule(None)
    for (test, words, limit), colour in zip(steps, _COLOURS):
        root.appendChild(rule(marker(colour), 0, 0, test, f"{words} ({limit})"))
    unused = marker("#b0b0b0", size_mm=1.2)
    root.appendChild(rule(unused, 0, 0, f"{field} IS NULL", tr("No residual")))
    layer.setRenderer(QgsRuleBasedRenderer(root))
