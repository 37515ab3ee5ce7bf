"""How a ranking's faults are drawn, and how its matrices mark first and second place."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsConditionalStyle,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
)
from qgis.PyQt.QtGui import QColor

from ....core.errors import Message
from ....core.publish.pages.ranking_sheet import PLACE_COLOURS
from ...translation import render, tr
from ..fields import Field
from .fault_styles import SURFACE_COLOUR
from .symbols import fill, label

PLACES = (
    Field("first", str, Message("First place")),
    Field("second", str, Message("Second place")),
    Field("first_col", str, Message("Columns in first place")),
    Field("second_col", str, Message("Columns in second place")),
)


def ranked_faults(layer: Any, has_surfaces: bool = False) -> None:
    """Faults that expose somebody are bold, and bear their rank."""
    exposes = 'coalesce("pop_over", 0) > 0'
    kinds = [
        (1, "#1a1a1a", "0.9", tr("Exposes residents")),
        (0, "#909090", "0.3", tr("Other faults")),
    ]
    categories = [
        QgsRendererCategory(value, QgsLineSymbol.createSimple({"color": colour, "width": mm}), text)
        for value, colour, mm, text in kinds
    ]
    outline = QgsLineSymbol.createSimple({"color": SURFACE_COLOUR, "width": "0.35"})
    kind = f"if({exposes}, 1, 0)"
    if has_surfaces:  # many overlap, and bold lines would hide each other
        categories.insert(
            1, QgsRendererCategory(2, outline, tr("Exposes residents (curved surface)"))
        )
        kind += " * if(is_closed(geometry_n($geometry, 1)), 2, 1)"
    layer.setRenderer(QgsCategorizedSymbolRenderer(kind, categories))
    label(layer, f'if({exposes}, "rank", NULL)', 10)
    settings = layer.labeling().settings()
    settings.placement = QgsPalLayerSettings.Placement.Horizontal  # a turned 6 is a 9
    layer.labeling().setSettings(settings)
    _widen_columns(layer, {"name": 320})


def matrix(layer: Any, columns: Sequence[str]) -> None:
    """Bare outlines on the map, and an attribute table that colours the places."""
    layer.setRenderer(QgsSingleSymbolRenderer(fill("#00ffffff", "#555555", 0.2)))
    _widen_columns(layer, {place.name: 320 for place in PLACES[:2]})
    for column in columns:
        marks = []
        for place, holder, colour in zip(PLACES, PLACES[2:], PLACE_COLOURS):
            mark = QgsConditionalStyle(
                f"array_contains(string_to_array(\"{holder.name}\"), '{column}')"
            )
            mark.setName(render(place.label))
            mark.setBackgroundColor(QColor(colour))
            mark.setTextColor(QColor("#1a1a1a"))
            marks.append(mark)
        layer.conditionalStyles().setFieldStyles(column, marks)


def _widen_columns(layer: Any, widths_px: dict[str, int]) -> None:
    """The attribute table would show only the middle of a long heading."""
    config = layer.attributeTableConfig()
    config.update(layer.fields())
    columns = config.columns()
    for column in columns:
        if (number := layer.fields().indexOf(column.name)) >= 0:
            letters = sum(1 if c.isascii() else 2 for c in layer.attributeDisplayName(number))
            column.width = widths_px.get(column.name, max(90, 8 * letters + 20))
    config.setColumns(columns)
    layer.setAttributeTableConfig(config)
