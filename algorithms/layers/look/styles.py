"""How each kind of output is drawn."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFeatureRequest,
    QgsGeometryGeneratorSymbolLayer,
    QgsProperty,
    QgsRasterLayer,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
)
from qgis.PyQt.QtCore import Qt

from ....core.impact.liquefaction import CLASS_UPPER_LIMITS
from ....core.measures.intensity import CLASS_STARTS, CLASSES
from ....core.publish.shared.page import Language
from ....core.publish.shared.palettes import (
    CLEAR,
    INTENSITY_PALETTES,
    PL_COLOURS,
    UNKNOWN_COLOUR,
    Palette,
    class_name,
    intensity_label,
    intensity_swatches,
)
from ....core.publish.shared.words import PL_CLASSES
from ....core.recipe.placement import STEEP_DEG
from ...translation import page_language, render, tr
from .symbols import UNBOUNDED, Step, fill, label, marker, paint_steps, symbol_for


def class_label(name: str) -> str:
    """An intensity class as people write it."""
    return page_language().plain(class_name(CLASSES.index(name)))


def intensity(
    layer: Any, palette: Palette = Palette.JMA, lowest: int = 0, say: Language | None = None
) -> None:
    """Classes under `lowest` are not drawn."""
    say, colours = say or page_language(), INTENSITY_PALETTES[palette]
    labels = [say.plain(intensity_label(number)) for number in range(len(CLASSES))]
    if isinstance(layer, QgsRasterLayer):
        # A ramp's step includes its upper end and a JMA class its lower, so each step ends
        # halfway between a class's first single-precision value and the one before it.
        below = np.nextafter(CLASS_STARTS, np.float32(0))
        uppers = ((CLASS_STARTS.astype(float) + below) / 2).tolist()
        steps = [Step(*step) for step in zip([*uppers, UNBOUNDED], colours, labels)]
        if lowest:
            rest = say.plain(intensity_swatches(palette, lowest)[-1].label)
            steps[:lowest] = [Step(uppers[lowest - 1], CLEAR, rest)]
        paint_steps(layer, "intensity", steps)
        return
    categories = [
        QgsRendererCategory(CLASSES[n], symbol_for(layer, colours[n]), labels[n])
        for n in reversed(range(lowest, len(CLASSES)))
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("int_class", categories))


def records(layer: Any) -> None:
    """Of the records at one place, the strongest at the surface is on top."""
    intensity(layer)
    clauses = [QgsFeatureRequest.OrderByClause(e) for e in ("sensor <> 'borehole'", "intensity")]
    layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy(clauses))
    layer.renderer().setOrderByEnabled(True)
    label(layer, "if(sensor = 'borehole', NULL, station)", 7)


def _steps(uppers: Sequence[float], colours: Sequence[str], unit: str) -> list[Step]:
    labels = [tr("up to {high:,}{unit}").format(high=uppers[0], unit=unit)]
    labels += [f"{low:,} – {high:,}{unit}" for low, high in zip(uppers, uppers[1:])]
    labels += [tr("over {low:,}{unit}").format(low=uppers[-1], unit=unit)]
    return [Step(*step) for step in zip([*uppers, UNBOUNDED], colours, labels)]


def ground(layer: Any, unknown: Step | None = None) -> None:
    colours = ["#7a3b10", "#b4682a", "#dba45e", "#efdca4", "#bfd9a8", "#7db394", "#3f7f78"]
    paint_steps(
        layer, "avs30", _steps([150, 200, 250, 300, 400, 600], colours, " m/s"), "", unknown
    )


def boreholes(layer: Any) -> None:
    ground(layer, Step(0, "#ffffff", tr("No AVS30")))
    label(layer, '"bore_name"', 7)


def hv_peaks(layer: Any) -> None:
    """Only clear peaks are coloured, so that a doubtful one cannot pass for a measurement."""
    colours = ["#7a3b10", "#b4682a", "#dba45e", "#efdca4", "#7db394", "#3f7f78"]
    steps, doubtful = _steps([0.5, 1, 2, 5, 10], colours, " Hz"), tr("No clear peak")
    paint_steps(layer, "f0_hz", steps, "", Step(0, "#ffffff", doubtful))
    layer.renderer().setClassAttribute('if("clear" = 1, "f0_hz", -1)')
    label(layer, '"name"', 7)


def array_centre(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("#1f5fa8", "triangle", 4)))


def soil_columns(layer: Any) -> None:
    ground(layer, Step(0, UNKNOWN_COLOUR, tr("No soil column")))


def small_dots(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("#606060", size_mm=0.8)))


def liquefaction(layer: Any) -> None:
    *labels, unknown = map(render, PL_CLASSES)
    steps = [Step(*step) for step in zip([*CLASS_UPPER_LIMITS, UNBOUNDED], PL_COLOURS, labels)]
    paint_steps(layer, "pl", steps, unknown=Step(0, UNKNOWN_COLOUR, unknown))


def deep_model(layer: Any) -> None:
    colours = ["#f4f1e4", "#d9e3c8", "#a8cbb7", "#6fa9b0", "#457ca3", "#2c4a85"]
    paint_steps(layer, "bedrock_m", _steps([100, 300, 1000, 2000, 3000], colours, " m"))


def population(layer: Any) -> None:
    colours = ["#e3e4f3", "#c1c0e2", "#9a94cb", "#7566b2", "#543b91", "#33176b"]
    paint_steps(layer, "population", _steps([10, 50, 200, 500, 1000], colours, tr(" people")))


def exposure(layer: Any, name_field: str, count_field: str = "pop_over") -> None:
    colours = ["#e2f1f1", "#b5dcdf", "#7fbfcd", "#4b98b8", "#2c6a9b"]  # unlike any JMA class
    steps = _steps([100, 1_000, 10_000, 100_000], colours, tr(" people"))
    paint_steps(layer, count_field, [Step(0, "#ffffff", tr("nobody")), *steps], outline="#555555")
    count = f'format_number("{count_field}", 0)'
    name = QgsExpression.quotedColumnRef(name_field)
    label(layer, f"concat({name}, '\\n', {count})" if name_field else count)


def mesh(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(fill("#00ffffff", "#808080")))


def subfaults(layer: Any, case_names: Sequence[str]) -> None:
    """A rule for each case, with only the first shown. Hatching lets the map show through."""
    asperity = fill("#d45500", "#d45500", 0.25)
    asperity.symbolLayer(0).setBrushStyle(Qt.BrushStyle.BDiagPattern)
    # From above a vertical plane is a line, and this stroke is all that shows its asperities.
    width = QgsProperty.fromExpression(f'if("dip_deg" > {STEEP_DEG}, 1.8, 0.25)')
    properties: Any = QgsSymbolLayer.Property
    asperity.symbolLayer(0).setDataDefinedProperty(properties.PropertyStrokeWidth, width)
    star = QgsGeometryGeneratorSymbolLayer.create(
        {"geometryModifier": 'make_point("hypo_lon", "hypo_lat")', "SymbolType": "Marker"}
    )
    star.setSubSymbol(marker("#ffffff", "star", 6))
    start = fill("#00000000")
    start.changeSymbolLayer(0, star)
    parts = [
        (fill("#00000000", "#606060", 0.1), '"asperity" = 0', tr("Background")),
        (asperity, '"asperity" > 0', tr("Asperity")),
        (start, '"is_start" = 1', tr("Rupture start")),
    ]
    rule: Any = QgsRuleBasedRenderer.Rule
    root = rule(None)
    for number, name in enumerate(case_names):
        condition = QgsExpression.createFieldEqualityExpression("case_id", name)
        case = rule(None, 0, 0, condition, tr("Rupture case {name}").format(name=name))
        case.setActive(number == 0)
        for level, (symbol, test, text) in enumerate(parts):
            own = symbol.clone()
            own.symbolLayer(0).setRenderingPass(level)
            case.appendChild(rule(own, 0, 0, test, text))
        root.appendChild(case)
    layer.setRenderer(QgsRuleBasedRenderer(root))
