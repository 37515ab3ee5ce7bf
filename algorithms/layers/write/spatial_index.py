"""A GeoPackage's spatial index. Left to the closing of the file, it would hold up Cancel."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from typing import Any

from osgeo import gdal

from ....core.monitor import Monitor

_POLL_S = 0.05


def add_spatial_index(path: str, table: str, monitor: Monitor) -> bool:
    """Index a table, or else the file's first, and say whether that worked."""
    dataset: Any = None
    with suppress(RuntimeError):
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_UPDATE)
    if dataset is None or dataset.GetLayer(table or 0) is None:
        return False
    try:
        with ThreadPoolExecutor(1) as pool:
            job = pool.submit(_index, [dataset], table)
            try:
                while wait([job], _POLL_S).not_done:
                    monitor.check()
            finally:
                while not job.done():  # one call may fall between two statements
                    dataset.AbortSQL()
                    wait([job], _POLL_S)
            return job.result()
    finally:
        dataset = None  # closes the file, which Windows needs before it is moved or removed


def _index(lent: list[Any], name: str) -> bool:
    """The list is emptied, so that the pool does not keep the file open."""
    dataset = lent.pop()
    table = dataset.GetLayer(name or 0)
    if table.TestCapability("FastSpatialFilter"):  # QGIS 3.22 ignores a named table's options
        return True
    names = [text.replace("'", "''") for text in (table.GetName(), table.GetGeometryColumn())]
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        with suppress(RuntimeError):  # how GDAL fails when its exceptions are turned on
            answer = dataset.ExecuteSQL("SELECT CreateSpatialIndex('{}', '{}')".format(*names))
            if answer is not None:
                done = (row := answer.GetNextFeature()) is not None and row.GetField(0) == 1
                dataset.ReleaseResultSet(answer)
                return bool(done)
        return False
    finally:
        gdal.PopErrorHandler()
