"""The zones' names on the map. A town with no room for its name gets it on a leader line.

QGIS places the names of large zones. Left to itself, it would drop those of small ones, or print
them on a small neighbour, so these are pinned. At other scales, as on pages, QGIS places all.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateTransform,
    QgsGeometry,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsProperty,
    QgsRectangle,
    QgsSimpleLineCallout,
)

from ..layers.look.symbols import label
from .lettering import font, length_mm, line_mm

_MM_PER_DEG = 1e8  # roughly, in Japan
_SMALL_MM = 8  # across
_LEAST_PT, _MOST_PT, _BASE_PT, _PT_PER_MM = 5.0, 8.5, 2.5, 0.35
_GAP_MM = 0.3
_REACHES_MM, _DIRECTIONS = (3, 4.5, 6, 8, 10, 13, 16, 20), 16
_MOST_PINNED = 300  # with more small zones, no map has room for their names


class _Name(NamedTuple):
    """Lengths are in the map's metres."""

    feature_id: int
    shape: QgsGeometry
    anchor: QgsPointXY
    width: float
    height: float
    is_small: bool

    def box(self, centre: QgsPointXY) -> QgsRectangle:
        return QgsRectangle.fromCenterAndSize(centre, self.width, self.height)


def add_names(layer: Any, view: Any, zoom: float) -> None:
    """`view` is the layout's map, at its final scale."""
    project = view.layout().project()
    to_map = QgsCoordinateTransform(layer.crs(), view.crs(), project)
    to_layer = QgsCoordinateTransform(view.crs(), layer.crs(), project)
    names = list(_measured(layer, to_map, view.scale(), zoom))
    x, y = map(layer.fields().indexOf, ("name_x", "name_y"))
    pins = _pins(names, view.extent(), view.scale() / 1000)
    moved = {key: to_layer.transform(centre) for key, centre in pins.items()}
    layer.dataProvider().changeAttributeValues({k: {x: p.x(), y: p.y()} for k, p in moved.items()})
    _style(layer, view.scale(), zoom)


def _measured(layer: Any, to_map: Any, scale: float, zoom: float) -> Iterator[_Name]:
    m_per_mm = scale / 1000
    for feature in layer.getFeatures():
        if not (text := feature["name"]):
            continue
        shape = feature.geometry()
        across_mm = math.sqrt(abs(shape.area())) * _MM_PER_DEG / scale
        size_pt = min(max(_BASE_PT + _PT_PER_MM * across_mm, _LEAST_PT), _MOST_PT * zoom)
        shape.transform(to_map)
        pole = shape.simplify(0.05 * m_per_mm).poleOfInaccessibility(0.1 * m_per_mm)[0]
        anchor = shape.boundingBox().center() if pole.isNull() else pole.asPoint()
        sides_mm = length_mm(text, size_pt), line_mm(size_pt)
        width, height = (m_per_mm * (side + _GAP_MM) for side in sides_mm)
        yield _Name(feature.id(), shape, anchor, width, height, across_mm < _SMALL_MM)


def _pins(names: Sequence[_Name], frame: QgsRectangle, m_per_mm: float) -> dict[int, QgsPointXY]:
    """The centres of the small zones' names, as far as there is room."""
    small = [name for name in names if name.is_small and frame.contains(name.anchor)]
    if len(small) > _MOST_PINNED:
        return {}
    small.sort(key=lambda name: -name.shape.area())
    boxes = [name.box(name.anchor) for name in names if not name.is_small]
    pins, crowded = {}, []
    for name in small:
        box = name.box(name.anchor)
        hides = any(box.contains(other.anchor) for other in small if other is not name)
        if hides or not frame.contains(box) or any(map(box.intersects, boxes)):
            crowded.append(name)
        else:
            pins[name.feature_id] = name.anchor
            boxes.append(box)
    leaders: list[QgsGeometry] = []
    for name in crowded:
        for centre in _around(name.anchor, m_per_mm):
            box, leader = name.box(centre), QgsGeometry.fromPolylineXY([name.anchor, centre])
            if (
                frame.contains(box)
                and not any(map(box.intersects, boxes))
                and not any(other.shape.intersects(box) for other in small)
                and not any(line.intersects(box) or line.intersects(leader) for line in leaders)
                and not any(leader.intersects(b) for b in boxes if not b.contains(name.anchor))
            ):
                pins[name.feature_id] = centre
                boxes.append(box)
                leaders.append(leader)
                break
    return pins


def _around(anchor: QgsPointXY, m_per_mm: float) -> Iterator[QgsPointXY]:
    for reach_mm in _REACHES_MM:
        for step in range(_DIRECTIONS):
            yield anchor.project(reach_mm * m_per_mm, 360 * step / _DIRECTIONS)


def _style(layer: Any, scale: float, zoom: float) -> None:
    label(layer, '"name"', 7, font(7), 0.6)
    settings = layer.labeling().settings()
    across_mm = f"sqrt(area($geometry)) * {_MM_PER_DEG:.0f} / @map_scale"
    as_pinned = f"abs(@map_scale / {scale:.0f} - 1) < 0.02"
    size_pt = f"clamp({_LEAST_PT}, {_BASE_PT} + {_PT_PER_MM} * {across_mm}, {_MOST_PT * zoom:.1f})"
    keys: Any = QgsPalLayerSettings.Property
    for key, expression in (
        (keys.Size, size_pt),
        (keys.PositionX, f'if({as_pinned}, "name_x", NULL)'),
        (keys.PositionY, f'if({as_pinned}, "name_y", NULL)'),
        (keys.Hali, "'Center'"),
        (keys.Vali, "'Half'"),
        (keys.CalloutDraw, f"{across_mm} < {_SMALL_MM}"),
    ):
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))
    settings.obstacleSettings().setIsObstacle(False)
    callout: Any = QgsSimpleLineCallout()
    callout.setEnabled(True)
    callout.setLineSymbol(_leader())
    callout.setMinimumLength(0.5)
    settings.setCallout(callout)
    layer.labeling().setSettings(settings)


def _leader() -> Any:
    """It ends in a dot, so that it is not taken for a boundary."""
    symbol = QgsLineSymbol.createSimple({"color": "#000000", "width": "0.15"})
    end: Any = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex"})
    dot = {"color": "#000000", "outline_color": "#ffffff", "outline_width": "0.15", "size": "0.9"}
    end.setSubSymbol(QgsMarkerSymbol.createSimple(dot))
    symbol.appendSymbolLayer(end)
    return symbol
