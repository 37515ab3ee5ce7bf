"""How fault layers are drawn."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsGeometryGeneratorSymbolLayer,
    QgsLabeling,
    QgsLabelLineSettings,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...translation import tr
from ..compat import GEOMETRY
from .symbols import fill, label

SURFACE_COLOUR = "#5a2a82"  # unlike the rectangles, and any class of intensity
_FAULT_COLOUR = "#1a1a1a"

# The plane seen from above, drawn from the line so that it follows edits. x and y are degrees.
_PLANE_EXPRESSION = """
with_variable('edges', segments_to_lines($geometry),
collect_geometries(array_foreach(generate_series(1, num_geometries(@edges)),
with_variable('line', geometry_n(@edges, @element),
with_variable('a', start_point(@line), with_variable('b', end_point(@line),
with_variable('squeeze', cos(radians((y(@a) + y(@b)) / 2)),
with_variable('strike', atan2((x(@b) - x(@a)) * @squeeze, y(@b) - y(@a)),
with_variable('reach', "width_km" * cos(radians("dip_deg")) / 111.1,
with_variable('dx', @reach * cos(@strike) / @squeeze, with_variable('dy', -@reach * sin(@strike),
make_polygon(make_line(@a, @b, translate(@b, @dx, @dy), translate(@a, @dx, @dy), @a))
)))))))))))
""".strip()


def _plane_symbol() -> Any:
    symbol = fill("#00000000", _FAULT_COLOUR, 0.4)  # any tint would falsify the classes below
    symbol.symbolLayer(0).setStrokeStyle(Qt.PenStyle.DashLine)
    return symbol


def fault(layer: Any) -> None:
    symbol = QgsLineSymbol.createSimple({"color": _FAULT_COLOUR, "width": "0.9"})
    plane = QgsGeometryGeneratorSymbolLayer.create(
        {"geometryModifier": _PLANE_EXPRESSION, "SymbolType": "Fill"}
    )
    plane.setSubSymbol(_plane_symbol())
    symbol.insertSymbolLayer(0, plane)
    symbol.setClipFeaturesToExtent(False)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    label(layer, '"name"')


def with_surfaces(layer: Any, step_km: float) -> None:
    """For a layer with curved faults. Only the contours at multiples of `step_km` are shown."""
    fault(layer)
    is_round = f'round("top_km" / {step_km:g}, 3) % 1 = 0'
    is_edge, is_outline = "coalesce(line_type, '') = ''", "line_type = 'outline'"
    is_contour = "line_type = 'contour'"

    def line(width_mm: float) -> Any:
        return QgsLineSymbol.createSimple({"color": SURFACE_COLOUR, "width": str(width_mm)})

    rule: Any = QgsRuleBasedRenderer.Rule
    root = rule(None)
    for symbol, test, text in (
        (layer.renderer().symbol().clone(), is_edge, tr("Top edge of the fault")),
        (line(0.45), is_outline, tr("Outline")),
        (line(0.15), f"{is_contour} and {is_round}", tr("Depth contours")),
        (line(0.08), f"{is_contour} and not {is_round}", tr("Other depth contours")),
    ):
        root.appendChild(rule(symbol, 0, 0, test, text))
    root.children()[-1].setActive(False)
    layer.setRenderer(QgsRuleBasedRenderer(root))

    labels = (rule := QgsRuleBasedLabeling.Rule)(None)
    # A line that is short on the screen, such as a hole's or a far fault's, goes without.
    for text, size_pt, test, shortest_mm in (
        ('"name"', 8, is_edge, 12),
        ('"name"', 8, is_outline, 40),
        ("top_km || ' km'", 7, f"{is_contour} and {is_round}", 25),
    ):
        label(layer, text, size_pt)
        settings = QgsPalLayerSettings(layer.labeling().settings())
        settings.thinningSettings().setMinimumFeatureSize(shortest_mm)
        if test != is_edge:
            # Only in the middle, so that faults which share a line do not all label it.
            anchors: Any = QgsLabelLineSettings.AnchorType
            on_line(settings).lineSettings().setAnchorType(anchors.Strict)
        if test == is_outline:  # inside it
            settings.geometryGenerator = (
                "make_polygon(coalesce(geometry_n($geometry, 1), $geometry))"
            )
            settings.geometryGeneratorType = GEOMETRY.PolygonGeometry
            settings.geometryGeneratorEnabled = True
            settings.placement = QgsPalLayerSettings.Placement.Horizontal
        labels.appendChild(rule(settings, 0, 0, test))
    layer.setLabeling(QgsRuleBasedLabeling(labels))


def on_line(settings: Any) -> Any:
    """Labels on a surface's lines, in their colour."""
    flags: Any = QgsLabeling.LinePlacementFlag
    settings.lineSettings().setPlacementFlags(flags.OnLine)
    settings.obstacleSettings().setIsObstacle(False)
    text = settings.format()
    text.setColor(QColor(SURFACE_COLOUR))
    settings.setFormat(text)
    return settings


def planes(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_plane_symbol()))
