"""Curved surfaces from drawn outlines and a raster of the plate's depth."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsGeometry, QgsLineString, QgsPolygon, QgsRectangle

from ...core.arrays import Floats
from ...core.errors import Message, YureError, errors_at
from ...core.monitor import Monitor
from ...core.source.contouring import draped
from ...core.source.depth_map import DepthMap, km_per_unit
from ...core.source.surface import Surface
from ..layers.compat import GEOMETRY
from ..layers.crs import output_crs, polygons_of, settle_crs, vertices, world_crs_for
from ..layers.kinds.raster_cells import reading_raster
from ..layers.read.inputs import RasterInput

_SLIP = 0.02  # of a line's length or area: what a hand misses in closing it
_STEP_DEG = 0.01
_AROUND_DEG = 0.2
_MOST_PIXELS = 1500  # each way


class PlateRaster:
    def __init__(self, layer: RasterInput, monitor: Monitor) -> None:
        self._name = layer.name
        # Slab2 has no CRS, and QGIS may then have given it the project's.
        is_degrees = QgsRectangle(-181, -91, 361, 91).contains(layer.extent)
        self._crs = output_crs()
        if not is_degrees or (layer.crs.isValid() and layer.crs.isGeographic()):
            self._crs = settle_crs(layer.name, layer.crs, layer.extent, monitor)
        with reading_raster(layer.name):
            self._file = gdal.Open(layer.path)  # a VRT does not keep its source open
            if self._file.RasterCount != 1:
                raise YureError(
                    "{layer} has {count} bands. Choose a raster with the plate's depth as its "
                    "only band.",
                    layer=layer.name,
                    count=self._file.RasterCount,
                )
            self._band = gdal.Translate(
                "", self._file, format="VRT", unscale=True, outputType=gdal.GDT_Float32
            )
            sizes = (self._file.RasterXSize, self._file.RasterYSize)
            width, height = (min(size, _MOST_PIXELS) for size in sizes)
            values = self._warped(width=width, height=height)
        with errors_at(layer.name):
            self._scale = km_per_unit(values)
        monitor.info(
            "{layer} is read as depths in {unit}, {sign} downwards.",
            layer=layer.name,
            unit="km" if abs(self._scale) == 1 else "m",
            sign=Message("positive") if self._scale > 0 else Message("negative"),
        )

    def _warped(self, **options: Any) -> Floats:
        nodata = self._band.GetRasterBand(1).GetNoDataValue()
        grid = gdal.Warp(
            "",
            self._band,
            format="MEM",
            srcSRS=self._crs.toWkt(),
            srcNodata=0 if nodata is None else nodata,
            dstNodata=np.nan,
            errorThreshold=0.01,
            overviewLevel="NONE",
            **options,
        )
        values = np.frombuffer(grid.ReadRaster(), np.float32)
        return values.reshape(grid.RasterYSize, -1).astype(float)

    def surface(self, shapes: Sequence[QgsGeometry], monitor: Monitor) -> Surface:
        """Under polygons or closed lines, in degrees."""
        area = _enclosed(shapes)
        box = area.boundingBox().buffered(_AROUND_DEG)
        step_deg = max(_STEP_DEG, box.width() / _MOST_PIXELS, box.height() / _MOST_PIXELS)
        west, north = box.xMinimum(), box.yMaximum()
        width, height = (int(size / step_deg) + 1 for size in (box.width(), box.height()))
        with reading_raster(self._name):
            values = self._warped(
                dstSRS=world_crs_for(self._crs).authid(),
                outputBounds=[west, north - height * step_deg, west + width * step_deg, north],
                width=width,
                height=height,
                resampleAlg="bilinear",
            )
        depths = DepthMap(self._scale * values, west, north, step_deg)
        with errors_at(self._name):
            surface = draped([ring for rings in polygons_of(area) for ring in rings], depths.at)
        if depths.filled_km > 1:
            monitor.warn(
                "The outline reaches {distance:.0f} km beyond the data of {layer}. The nearest "
                "depths are used there.",
                distance=depths.filled_km,
                layer=self._name,
            )
        return surface


def _enclosed(shapes: Sequence[QgsGeometry]) -> QgsGeometry:
    """Overlapping outlines are joined. A closed line wholly inside another is a hole."""
    if not shapes or shapes[0].type() == GEOMETRY.PolygonGeometry:
        whole = QgsGeometry.unaryUnion([_valid(shape) for shape in shapes])
    else:
        lines = [np.array(vertices(part)) for shape in shapes for part in shape.constParts()]
        rings = [line for line in lines if _is_closed(line)]
        if pieces := [_line(line) for line in lines if not _is_closed(line)]:
            joined = QgsGeometry.collectGeometry(list(map(QgsGeometry, pieces)))
            joined = joined.mergeLines() if len(pieces) > 1 else joined
            rings += [np.array(vertices(part)) for part in joined.constParts()]
        whole = QgsGeometry()
        for own in sorted(map(_inside, rings), key=lambda polygon: -polygon.area()):
            if whole.isNull():
                whole = own
            elif whole.contains(own.buffer(1e-6, 1)):
                whole = whole.difference(own)
            else:
                whole = whole.combine(own)
    if whole.isNull() or not whole.area() > 0:
        raise YureError("The outline of the curved surface encloses nothing. Draw it again.")
    return whole


def _line(line: Floats) -> QgsLineString:
    return QgsLineString(*line.T.tolist())


def _is_closed(line: Floats) -> bool:
    length = np.linalg.norm(np.diff(line, axis=0), axis=1).sum()
    return len(line) > 3 and bool(np.linalg.norm(line[0] - line[-1]) <= _SLIP * length)


def _inside(ring: Floats) -> QgsGeometry:
    if not _is_closed(ring):
        raise YureError(
            "The line is not closed. With a raster of plate depth, draw the whole outline of the "
            "source area; for a fault trace, leave the raster out."
        )
    polygon = QgsPolygon()
    polygon.setExteriorRing(_line(np.vstack([ring, ring[:1]])))
    return _valid(QgsGeometry(polygon))


def _valid(shape: QgsGeometry) -> QgsGeometry:
    mended = shape.makeValid()
    parts = [QgsGeometry(part.clone()) for part in mended.constParts() if part.dimension() == 2]
    mended = QgsGeometry.unaryUnion(parts) if parts else QgsGeometry()
    if parts and abs(mended.area() - shape.area()) > _SLIP * mended.area():
        raise YureError("The outline crosses itself. Draw it again.")
    return mended
