"""A small map beside the sheet's own, for a fault that lies beyond it."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsExpressionContextUtils,
    QgsGeometry,
    QgsLayoutItemMap,
    QgsLayoutItemMapOverview,
    QgsLayoutMeasurement,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

from ..layers.crs import output_crs
from ..layers.look.symbols import fill
from ..translation import tr
from .places import zone_crs

WIDTH_MM, HEIGHT_MM = 45.0, 36.0
IN_LOCATOR = "@yure_locator"  # in a style's expression


class Locator(NamedTuple):
    extent_m: QgsRectangle  # in the plane zone
    land: Sequence[QgsGeometry]


def locate(planes: Sequence[QgsGeometry], mapped_m: QgsRectangle, zone: int) -> Locator | None:
    """Around the fault and the map. None if the fault is too far away for the plane zone."""
    context, crs = QgsCoordinateTransformContext(), zone_crs(zone)
    to_map = QgsCoordinateTransform(output_crs(), crs, context)
    to_degrees = QgsCoordinateTransform(crs, output_crs(), context)
    whole = QgsGeometry.collectGeometry(list(planes))
    if whole.distance(QgsGeometry.fromRect(to_degrees.transformBoundingBox(mapped_m))) > 20:
        return None
    whole.transform(to_map)
    box = mapped_m.scaled(1.5)  # the frame shows more than what is mapped
    box.combineExtentWith(whole.boundingBox())
    m_per_mm = 1.12 * max(box.width() / WIDTH_MM, box.height() / HEIGHT_MM)
    box = QgsRectangle.fromCenterAndSize(box.center(), WIDTH_MM * m_per_mm, HEIGHT_MM * m_per_mm)
    frame = QgsGeometry.fromRect(box).densifyByCount(20)
    frame.transform(to_degrees)
    land = [shape.intersection(frame).simplify(0.05 * m_per_mm / 111_000) for shape in _land(frame)]
    return Locator(box, [shape for shape in land if shape.area() > 0])


def _land(frame: QgsGeometry) -> list[QgsGeometry]:
    """From the world map that comes with QGIS, if it does."""
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    file = gdal.OpenEx(str(path), gdal.OF_VECTOR) if path.is_file() else None
    if file is None or (table := file.GetLayerByName("countries")) is None:
        return []
    box = frame.boundingBox()
    table.SetSpatialFilterRect(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
    shapes = []
    for row in table:
        shapes.append(shape := QgsGeometry())
        shape.fromWkb(bytes(row.GetGeometryRef().ExportToWkb()))
    return [shape.clipped(box).buffer(0, 1) for shape in shapes]


def add_locator(main: Any, locator: Locator, layers: Sequence[QgsVectorLayer], at: QRectF) -> Any:
    """A red frame follows the `main` map, also from page to page."""
    view: Any = QgsLayoutItemMap(main.layout())
    view.setId(tr("Locator map"))
    view.setCrs(main.crs())
    view.attemptSetSceneRect(at)
    view.setExtent(locator.extent_m)
    view.setLayers(list(layers))
    view.setKeepLayerSet(True)
    view.setMapFlags(main.mapFlags())
    view.setDrawAnnotations(False)
    view.setFrameEnabled(True)
    view.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    QgsExpressionContextUtils.setLayoutItemVariable(view, IN_LOCATOR[1:], 1)
    main.layout().addLayoutItem(view)
    frame: Any = QgsLayoutItemMapOverview(tr("Map"), view)
    view.overviews().addOverview(frame)
    frame.setLinkedMap(main)
    frame.setFrameSymbol(fill("#00000000", "#d7191c", 0.4))
    return view
