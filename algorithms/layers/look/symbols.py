"""Building blocks of styles: symbols, classed colours for polygons and rasters, labels."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererRange,
    QgsSimpleLineSymbolLayer,
    QgsSingleBandPseudoColorRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor, QFont

from ..compat import GEOMETRY

UNBOUNDED = 1e30


class Step(NamedTuple):
    """A colour for the values above the step before, up to and including `upper`."""

    upper: float
    colour: str  # #RRGGBB or #AARRGGBB
    label: str


def fill(colour: str, outline: str = "", width_mm: float = 0.0) -> Any:
    """Without an outline it is stroked in its own colour, which hides the seams between cells."""
    return QgsFillSymbol.createSimple(
        {"color": colour, "outline_color": outline or colour, "outline_width": str(width_mm)}
    )


def close_seams(renderer: Any) -> None:
    """Under all the fills goes an edge in each one's colour, so that no paper shows between."""
    for number, category in enumerate(renderer.categories()):
        colour = category.symbol().color()
        symbol = QgsFillSymbol.createSimple({"outline_style": "no"})
        symbol.setColor(colour)
        symbol.symbolLayer(0).setRenderingPass(1)
        symbol.insertSymbolLayer(0, QgsSimpleLineSymbolLayer(colour, 0.2))
        renderer.updateCategorySymbol(number, symbol)
    renderer.setUsingSymbolLevels(True)


def marker(colour: str, shape: str = "circle", size_mm: float = 3.0) -> Any:
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "outline_color": "#303030", "size": str(size_mm)}
    )


def symbol_for(layer: Any, colour: str) -> Any:
    return marker(colour) if layer.geometryType() == GEOMETRY.PointGeometry else fill(colour)


def paint_steps(
    layer: Any,
    field: str,
    steps: Sequence[Step],
    outline: str = "",
    unknown: Step | None = None,
    lowest: float = 0.0,
) -> None:
    """Colour a field, or a raster's first band. Features without a value take `unknown`."""
    if isinstance(layer, QgsRasterLayer):
        # The limits only place the legend; the steps decide the colours.
        ramp = QgsColorRampShader(steps[0].upper, steps[-2].upper)
        ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
        item: Any = QgsColorRampShader.ColorRampItem
        ramp.setColorRampItemList(
            [
                item(float("inf") if s.upper == UNBOUNDED else s.upper, QColor(s.colour), s.label)
                for s in steps
            ]
        )
        shader = QgsRasterShader(steps[0].upper, steps[-2].upper)
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(steps[0].upper)
        renderer.setClassificationMax(steps[-2].upper)
        layer.setRenderer(renderer)
        return
    lowers = [lowest, *(step.upper for step in steps[:-1])]
    symbols = [
        fill(s.colour, outline, 0.2) if outline else symbol_for(layer, s.colour) for s in steps
    ]
    ranges = [
        QgsRendererRange(lower, s.upper, symbol, s.label)
        for lower, s, symbol in zip(lowers, steps, symbols)
    ]
    if unknown is not None:
        ranges.append(QgsRendererRange(-2, -1, symbol_for(layer, unknown.colour), unknown.label))
        field = f'coalesce("{field}", -1)'
    layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))


def label(
    layer: Any, expression: str, size_pt: float = 8, font: QFont | None = None, halo_mm: float = 0.7
) -> None:
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(halo_mm)
    text = QgsTextFormat()
    if font is not None:
        text.setFont(font)
    text.setSize(size_pt)
    text.setBuffer(halo)
    settings: Any = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.setFormat(text)
    if layer.geometryType() == GEOMETRY.LineGeometry:
        settings.placement = QgsPalLayerSettings.Placement.Line
        settings.lineSettings().setMergeLines(True)
    elif layer.geometryType() == GEOMETRY.PointGeometry:
        settings.dist = 2
    else:
        settings.placement = QgsPalLayerSettings.Placement.Horizontal
        alignments: Any = QgsPalLayerSettings.MultiLineAlign
        settings.multilineAlign = alignments.MultiCenter
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
