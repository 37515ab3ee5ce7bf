"""Cells of one class joined into one shape."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry
from qgis.PyQt.QtGui import QTransform

from ....core.arrays import Ints
from ....core.errors import Cancelled
from ....core.grid import mesh
from ....core.grid.cells import Cells
from ....core.monitor import Monitor
from ..compat import GEOMETRY
from .raster_cells import reading_raster

_JUST_OVER_A_CELL = 1 + 1e-7


def class_shapes(cells: Cells, numbers: Ints, monitor: Monitor) -> dict[int, QgsGeometry]:
    """A multipolygon in degrees for each class number, from 0, that the cells have."""
    row, column = mesh.rows_and_columns(cells.index)
    south, west = int(row.min()), int(column.min())
    grid = np.zeros((int(row.max()) + 1 - south, int(column.max()) + 1 - west), dtype=np.uint8)
    grid[row - south, column - west] = numbers + 1
    across, up = mesh.columns_per_deg(cells.size_m), mesh.rows_per_deg(cells.size_m)
    to_degrees = QTransform(1 / across, 0, 0, 1 / up, mesh.WEST_DEG + west / across, south / up)
    patches = _patches(grid, monitor.part(0, 0.4))
    parts: dict[int, list[QgsGeometry]] = {}
    for value, patch in monitor.part(0.4, 1).each(patches):
        if not patch.isGeosValid():  # a ring that touches itself at a corner
            patch = patch.makeValid()
            patch.convertGeometryCollectionToSubclass(GEOMETRY.PolygonGeometry)
        # With a vertex at every cell corner, neighbours stay joined in any projection.
        patch = patch.densifyByDistance(_JUST_OVER_A_CELL).snappedToGrid(1, 1)
        patch.transform(to_degrees)
        parts.setdefault(value - 1, []).extend(patch.asGeometryCollection())
    return {number: QgsGeometry.collectGeometry(parts[number]) for number in sorted(parts)}


def _patches(grid: Any, monitor: Monitor) -> list[tuple[int, QgsGeometry]]:
    """Each connected patch of a value other than 0, in columns and rows."""

    def goes_on(done: float, *_: object) -> bool:
        try:
            monitor.progress(done)
        except Cancelled:
            return False
        return True

    height, width = grid.shape
    try:
        with reading_raster(""):
            raster = gdal.GetDriverByName("MEM").Create("", width, height, 1, gdal.GDT_Byte)
            raster.SetGeoTransform((0, 1, 0, 0, 0, 1))
            band = raster.GetRasterBand(1)
            band.WriteRaster(0, 0, width, height, grid.tobytes())
            store = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource(
                ""
            )
            layer = store.CreateLayer("patches", None, ogr.wkbPolygon)
            layer.CreateField(ogr.FieldDefn("value", ogr.OFTInteger))
            gdal.Polygonize(band, band, layer, 0, callback=goes_on)
    finally:
        monitor.progress(1)  # to GDAL, a cancel is a failure
    patches = []
    for feature in layer:
        patches.append((feature.GetField(0), QgsGeometry()))
        patches[-1][1].fromWkb(bytes(feature.GetGeometryRef().ExportToWkb()))
    return patches
