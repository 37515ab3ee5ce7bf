"""Rasters of the depths of layer boundaries, sampled at the centres of 1 km cells."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from ....core.errors import YureError
from ....core.geodesy import JAPAN_DEG
from ....core.grid import coverage, mesh
from ....core.grid.cells import Cells
from ....core.grid.coverage import Polygon
from ....core.monitor import Monitor
from ....core.site.deep_model import CELL_M, MAX_LAYERS, check_cell_count
from ....core.tables.paths import resolved
from ..crs import settle_crs, world_crs_for
from .raster_cells import reading_raster

_SUFFIXES = (".tif", ".tiff", ".asc", ".img", ".grd", ".nc")


def split_rasters(paths: Sequence[str]) -> tuple[list[Path], list[str]]:
    """The rasters among some files and in folders, and the paths left for the table reader."""
    rasters = {
        resolved(file)
        for path in map(Path, paths)
        for file in (path.rglob("[!.]*") if path.is_dir() else [path])
        if file.suffix.lower() in _SUFFIXES
    }
    return sorted(rasters), [path for path in paths if resolved(path) not in rasters]


def read_boundaries(
    paths: Sequence[Path], area: Sequence[Polygon] | None, monitor: Monitor
) -> Cells | None:
    """A value for each band of each raster, on the cells that any of them covers."""
    bands: dict[str, Cells] = {}
    for path in monitor.each(paths):
        with reading_raster(path.name):
            sampled = _sample(path, area, MAX_LAYERS - 1 - len(bands), monitor)
        name = str(path) if any(known.startswith(path.name) for known in bands) else path.name
        for band, cells in enumerate(sampled, 1):
            bands[f"{name} [{band}]" if len(sampled) > 1 else name] = cells
    if not bands:
        return None
    index = np.unique(np.concatenate([cells.index for cells in bands.values()]))
    centres = mesh.centres(index, CELL_M)
    return Cells(CELL_M, index, {name: c.value_at("", *centres) for name, c in bands.items()})


def _sample(
    path: Path, area: Sequence[Polygon] | None, most_bands: int, monitor: Monitor
) -> list[Cells]:
    dataset = gdal.Open(str(path))
    if dataset.RasterCount > most_bands:
        raise YureError("A deep model has at most {limit} layers.", limit=MAX_LAYERS)
    crs = QgsCoordinateReferenceSystem.fromWkt(dataset.GetProjection())
    crs = settle_crs(path.name, crs, QgsRectangle(*_bounds(dataset)), monitor)
    bounds_deg = JAPAN_DEG if area is None else coverage.bounds_deg(area)
    bands = range(1, dataset.RasterCount + 1)
    return sample_bands(dataset, path.name, crs, bounds_deg, bands, "near", monitor)


def sample_bands(
    dataset: Any,
    name: str,
    crs: QgsCoordinateReferenceSystem,
    bounds_deg: Sequence[float],
    bands: Sequence[int],
    resampling: str,
    monitor: Monitor,
) -> list[Cells]:
    """For each band, the 1 km cells within some bounds at whose centre it has a value."""
    systems = {"srcSRS": crs.toWkt(), "dstSRS": world_crs_for(crs).authid()}
    boxes = np.array(
        [
            _bounds(gdal.Warp("", dataset, format="VRT", **systems)),
            bounds_deg,
        ]
    )
    low, high = boxes[:, :2].max(axis=0), boxes[:, 2:].min(axis=0)
    west, south = map(int, np.floor(mesh.to_grid(low[0], low[1], CELL_M)))
    east, north = map(int, np.ceil(mesh.to_grid(high[0], high[1], CELL_M)))
    if east <= west or north <= south:
        raise coverage.no_overlap().at(name)
    check_cell_count((east - west) * (north - south))
    index = mesh.index_of(np.arange(south, north)[:, None], np.arange(west, east)).ravel()
    corners = (
        *mesh.point_in_cell(index[0], CELL_M, 0, 0),
        *mesh.point_in_cell(index[-1], CELL_M, 1, 1),
    )
    result = []
    for band in bands:
        monitor.progress(0)
        single = gdal.Translate(
            "", dataset, format="VRT", bandList=[band], unscale=True, outputType=gdal.GDT_Float32
        )
        sampled = gdal.Warp(
            "",
            single,
            format="MEM",
            outputBounds=[float(value) for value in corners],
            width=east - west,
            height=north - south,
            dstNodata=np.nan,
            resampleAlg=resampling,
            errorThreshold=0.01,
            overviewLevel="NONE",
            **systems,
        )
        rows = np.frombuffer(sampled.ReadRaster(), np.float32).reshape(north - south, -1)
        result.append(Cells(CELL_M, index, {"": rows[::-1].ravel().astype(float)}).known(""))
    return result


def _bounds(dataset: Any) -> tuple[float, float, float, float]:
    x, dx, _, y, _, dy = dataset.GetGeoTransform()
    west, east = sorted((x, x + dx * dataset.RasterXSize))
    south, north = sorted((y, y + dy * dataset.RasterYSize))
    return west, south, east, north
