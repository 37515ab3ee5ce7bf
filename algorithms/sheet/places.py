"""Zones with the names that people know, and the part of the plane zone that a map shows."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsRectangle,
)

from ...core.publish.shared.plane_zones import NUMERALS, Reach, epsg_code, fitting_zone
from ..layers.crs import epsg_crs, output_crs
from ..layers.read.areas import Zone
from ..layers.read.inputs import VectorInput, as_text

_MOST_WIDENING = 1.6  # for the sake of a fault; beyond it the region would print too small


def _texts(layer: VectorInput, zones: Sequence[Zone], field: str) -> list[str]:
    names = [name.upper() for name in layer.field_names]
    return [as_text(z.attributes[names.index(field)]) if field in names else "" for z in zones]


def zone_names(layer: VectorInput, zones: Sequence[Zone], name_field: int | None) -> list[str]:
    """In the national boundary data a ward and its city are in two fields, and get joined."""
    if name_field is None:
        return [""] * len(zones)
    field = layer.field_names[name_field].upper()
    if field != "N03_004":
        return [as_text(zone.attributes[name_field]) for zone in zones]
    parts = zip(*(_texts(layer, zones, name) for name in ("N03_003", field, "N03_005")))
    return [
        (city if city.endswith("市") and not name.startswith(city) else "")
        + name
        + (ward if ward.endswith("区") else "")
        for city, name, ward in parts
    ]


def prefecture_codes(layer: VectorInput, zones: Sequence[Zone]) -> set[int]:
    codes = _texts(layer, zones, "N03_007")
    return {int(code) // 1000 for code in codes if re.fullmatch("[0-9]{4,5}", code)}


def zone_crs(zone: int) -> QgsCoordinateReferenceSystem:
    return epsg_crs(epsg_code(zone))


def plane_zone(shapes: Sequence[QgsGeometry], prefectures: Iterable[int]) -> int:
    reaches = {}
    for zone in range(1, len(NUMERALS) + 1):
        crs = zone_crs(zone)
        box, meridian = crs.bounds(), re.findall(r"lon_0=([\d.]+)", crs.toProj())[0]
        sides = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        reaches[zone] = Reach(float(meridian), *sides)
    middle = QgsGeometry.collectGeometry(list(shapes)).centroid().asPoint()
    return fitting_zone(middle.x(), middle.y(), prefectures, reaches)


def map_extent_m(
    shapes: Sequence[QgsGeometry], planes: Sequence[QgsGeometry], zone: int
) -> tuple[QgsRectangle, bool]:
    """Around the shapes and, if they are near, the fault's planes; and whether these are in."""
    context = QgsCoordinateTransformContext()
    transform = QgsCoordinateTransform(output_crs(), zone_crs(zone), context)
    moved = [QgsGeometry(shape) for shape in [*shapes, *planes]]
    for shape in moved:
        shape.transform(transform)
    own, wide = _box(moved[: len(shapes)]), _box(moved)
    near = max(wide.width(), wide.height()) <= _MOST_WIDENING * max(own.width(), own.height())
    extent = wide if near else own
    extent.grow(0.03 * max(extent.width(), extent.height()))
    return extent, near


def _box(shapes: Sequence[QgsGeometry]) -> QgsRectangle:
    box = shapes[0].boundingBox()
    for shape in shapes[1:]:
        box.combineExtentWith(shape.boundingBox())
    return box
