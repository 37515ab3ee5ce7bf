"""From any coordinate reference system to longitude and latitude on JGD2011."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsRectangle,
)

from ...core.arrays import Floats
from ...core.errors import YureError
from ...core.geodesy import in_japan
from ...core.grid.coverage import Polygon
from ...core.monitor import Monitor
from ...core.publish.shared.plane_zones import NUMERALS, epsg_code
from .compat import TransformError

_JGD2011, _JGD2000, _TOKYO = 6668, 4612, 4301
_held: dict[int, QgsCoordinateReferenceSystem] = {}


def hold_systems() -> None:
    """Call on the main thread, before any tool runs.

    In QGIS 3.22 a CRS that was first made on a worker thread may die with that thread, yet stay in
    the cache. It then has no bounds, and transforms move nothing or crash.
    """
    for code in (_JGD2011, _JGD2000, _TOKYO, *map(epsg_code, range(1, len(NUMERALS) + 1))):
        _held[code] = epsg_crs(code)


def epsg_crs(code: int) -> QgsCoordinateReferenceSystem:
    if code in _held:
        return QgsCoordinateReferenceSystem(_held[code])
    return QgsCoordinateReferenceSystem(f"EPSG:{code}")


def output_crs() -> QgsCoordinateReferenceSystem:
    return epsg_crs(_JGD2011)


def is_tokyo(crs: QgsCoordinateReferenceSystem) -> bool:
    """In Japan only the Tokyo datum uses Bessel's ellipsoid."""
    return "bessel" in crs.toWkt().lower()


def world_crs_for(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Without its grid file PROJ moves nothing from Tokyo to JGD2011, but it does to JGD2000."""
    return epsg_crs(_JGD2000) if is_tokyo(crs) else output_crs()


def settle_crs(
    name: str, crs: QgsCoordinateReferenceSystem, extent: QgsRectangle, monitor: Monitor
) -> QgsCoordinateReferenceSystem:
    """The CRS, or JGD2011 if there is none and the coordinates can only be degrees in Japan."""
    if crs.isValid() and not crs.isGeographic() and "+proj=longlat" in crs.toProj():
        # QGIS does not know the unit “Degree” in the .prj of an .asc file.
        crs = epsg_crs(_TOKYO) if is_tokyo(crs) else output_crs()
    corners = [(extent.xMinimum(), extent.yMinimum()), (extent.xMaximum(), extent.yMaximum())]
    if crs.isValid() and not crs.isGeographic() and all(in_japan(*corner) for corner in corners):
        raise YureError(
            "The coordinates of {layer} are degrees, but its coordinate reference system ({crs}) "
            "is in metres. Assign JGD2011 (EPSG:6668) to it.",
            layer=name,
            crs=crs.authid(),
        )
    if crs.isValid():
        if is_tokyo(crs):
            monitor.info(
                "{layer} is on the old Tokyo datum and was moved about 450 m to the world datum.",
                layer=name,
            )
        return crs
    if not in_japan(extent.center().x(), extent.center().y()):
        raise YureError(
            "{layer} has no coordinate reference system. Assign the right one to it.", layer=name
        )
    monitor.warn(
        "{layer} has no coordinate reference system; it is taken as JGD2011 degrees.",
        layer=name,
    )
    return output_crs()


class ToDegrees:
    """Transforms the geometries of one layer."""

    def __init__(
        self, name: str, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
    ) -> None:
        self._name, self._projected = name, not crs.isGeographic()
        self._transform = QgsCoordinateTransform(crs, world_crs_for(crs), context)

    def __call__(self, geometry: QgsGeometry, keep_shape: bool = False) -> QgsGeometry:
        """With `keep_shape`, long straight edges of a map projection bend as they should."""
        result = QgsGeometry(geometry)
        result.convertToStraightSegment()
        if keep_shape and self._projected:
            box = result.boundingBox()
            result = result.densifyByDistance(max(box.width() / 50, box.height() / 50, 1000))
        try:
            result.transform(self._transform)
            box = result.boundingBox()
            reach = abs(box.center().y()) + box.height() / 2, abs(box.center().x())
        except TransformError:
            reach = math.inf, math.inf
        if not (reach[0] <= 90 and reach[1] <= 360):
            raise YureError(
                "The coordinates of {layer} do not fit its coordinate reference system. Assign "
                "the right one, and check that x is longitude and y is latitude.",
                layer=self._name,
            )
        return result


def vertices(line: Any) -> Floats:
    """The x and y of a QgsLineString, one row for each vertex."""
    return np.frombuffer(bytes(line.asWkb()), offset=9).reshape(line.numPoints(), -1)[:, :2]


def polygons_of(geometry: QgsGeometry) -> list[Polygon]:
    """The rings of each polygon in a geometry."""
    polygons: list[Polygon] = []
    part: Any
    for part in geometry.constParts():
        if part.dimension() == 2 and not part.isEmpty():
            holes = [part.interiorRing(number) for number in range(part.numInteriorRings())]
            rings = [vertices(ring) for ring in [part.exteriorRing(), *holes] if ring.numPoints()]
            polygons.append([np.vstack([ring, ring[:1]]) for ring in rings])  # surely closed
    return polygons
