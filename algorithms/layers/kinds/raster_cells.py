"""Cells as GeoTIFF aligned to the mesh, read and written in strips to bound the memory."""

from __future__ import annotations

import math
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ....core.arrays import Bools, Floats
from ....core.errors import BadValue, YureError, listing
from ....core.geodesy import JAPAN_DEG, in_japan
from ....core.grid import mesh
from ....core.grid.cells import Cells
from ....core.monitor import Monitor
from ....core.runs.staging import incomplete
from ..crs import ToDegrees, is_tokyo, output_crs, settle_crs, world_crs_for
from ..fields import GROUND, INTENSITY
from ..read.inputs import RasterInput
from .quantities import POPULATION, Quantity, settled

NODATA = -9999.0
_TILE = 256
_ALIGNED_CELLS = 0.02
_TOTAL = "YURE_POPULATION"  # in a band's metadata, which GDAL hands on to a warped copy
# Yure's rasters by their number of bands, for a copy that has lost their names.
_LAYOUTS = {
    len(names): names
    for names in ([f.name for f in fields if f.kind is not str] for fields in (GROUND, INTENSITY))
}

# Cell size, the raster's west column, and the row just north of it.
_Place = tuple[int, int, int]


@contextmanager
def _gdal_errors() -> Iterator[None]:
    """Raise OSError for any GDAL failure, whether or not its exceptions are turned on."""
    failures: list[str] = []

    def note(level: int, _: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(text)

    # GDAL 3.7 and later ask for a choice that belongs to QGIS, not to one plugin.
    warnings.filterwarnings("ignore", "Neither gdal.UseExceptions")
    gdal.PushErrorHandler(note)
    try:
        yield
    except (RuntimeError, AttributeError, TypeError) as error:  # the last two follow a None
        if not failures and not isinstance(error, RuntimeError):
            raise
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise OSError(failures[0])


@contextmanager
def reading_raster(name: str) -> Iterator[None]:
    """Turn a failure to read into a message."""
    try:
        with _gdal_errors():
            yield
    except OSError as error:
        raise YureError(
            "The raster {layer} cannot be read ({reason}). Make it again.", layer=name, reason=error
        ) from None


def band_names(path: str) -> list[str]:
    """Each band's description, or else its number."""
    try:
        with _gdal_errors():
            return _band_names(gdal.Open(path))
    except OSError:
        return []


def _band_names(dataset: Any) -> list[str]:
    numbers = range(1, dataset.RasterCount + 1)
    return [dataset.GetRasterBand(number).GetDescription() or str(number) for number in numbers]


def read_raster_cells(
    layer: RasterInput, quantity: Quantity | None, chosen: str, monitor: Monitor, keep_empty: bool
) -> Cells:
    """The pixels that have the quantity or, with `keep_empty`, a value in any band."""
    crs = settle_crs(layer.name, layer.crs, layer.extent, monitor)
    with reading_raster(layer.name):
        dataset = gdal.Open(layer.path)
        names, band = _band_names(dataset), 1
        if quantity is not None:
            chosen = _unnamed_band(layer, dataset, quantity, chosen, monitor) or chosen
            band = band_number(layer, dataset, quantity, chosen)
            quantity.check_column(layer.name, names[band - 1], names, chosen, monitor)
        others = [n for n in range(1, dataset.RasterCount + 1) if keep_empty and n != band]
        if (place := _place_on_mesh(dataset, crs)) is None:
            off_mesh(layer.name, quantity, monitor)
            dataset, place = _sampled(layer, crs, dataset, band)
            band, others = 1, []
        cells = _read(dataset, place, band, others, monitor)
        if quantity is POPULATION:
            _check_total(layer.name, dataset, band, float(np.nansum(cells.values[""])), monitor)
    if not len(cells):
        raise YureError(
            "The raster {layer} has no values in Japan. Check its band and its coordinate "
            "reference system.",
            layer=layer.name,
        )
    if quantity is None:
        return Cells(cells.size_m, cells.index)
    try:
        values = quantity.clean(cells.values[""])
    except BadValue as error:
        raise error.at(f"{layer.name}, {cells.codes()[error.position]}") from None
    values = settled(layer, quantity, values, names, monitor)
    return Cells(cells.size_m, cells.index, {quantity.name: values})


def _unnamed_band(
    layer: RasterInput, dataset: Any, quantity: Quantity, chosen: str, monitor: Monitor
) -> str:
    """QGIS's “Save As” drops the bands' names. This is the number that Yure gives the band."""
    count, name = dataset.RasterCount, chosen.lower() or quantity.name
    is_named = not all(map(str.isdecimal, _band_names(dataset)))
    is_picture = dataset.GetRasterBand(1).DataType not in (gdal.GDT_Float32, gdal.GDT_Float64)
    layout = _LAYOUTS.get(count, [])
    if count == 1 or is_named or is_picture or name not in (layout or ("intensity", "pl")):
        return ""
    number = layout.index(name) + 1 if layout else 1
    monitor.warn(
        "The bands of {layer} have no names. Band {number} is taken as {name}, as in Yure's own "
        "rasters. If it is another, choose that band by its number.",
        layer=layer.name,
        number=number,
        name=name,
    )
    return str(number)


def _check_total(name: str, dataset: Any, number: int, people: float, monitor: Monitor) -> None:
    """Resampling repeats or drops pixels, and with them people, yet may end on the mesh."""
    band, total = dataset.GetRasterBand(number), math.nan
    with suppress(ValueError):
        total = float(band.GetMetadataItem(_TOTAL) or "nan")
    packing = dataset.GetMetadata("IMAGE_STRUCTURE")
    as_written = (  # by versions that recorded no total
        band.GetBlockSize() == [_TILE, _TILE]
        and band.GetDescription() == POPULATION.name
        and (packing.get("COMPRESSION"), packing.get("PREDICTOR", "3")) == ("DEFLATE", "3")
    )
    if math.isnan(total) and not as_written:
        monitor.warn(
            "{layer} holds {people:,.0f} people. Check that total: another program wrote the "
            "raster, and warping or resampling creates or loses people.",
            layer=name,
            people=people,
        )
    elif abs(people - total) > 0.5 + 1e-6 * total:
        monitor.warn(
            "{layer} holds {people:,.0f} people, but the raster that it was made from held "
            "{total:,.0f}. Unless you cut or edited it, use the original: warping or resampling "
            "creates or loses people.",
            layer=name,
            people=people,
            total=total,
        )


def band_number(layer: RasterInput, dataset: Any, quantity: Quantity, chosen: str) -> int:
    names = _band_names(dataset)
    if chosen.isdecimal() and 1 <= int(chosen) <= len(names):
        return int(chosen)
    if (position := quantity.column.named(chosen).find(names)) is not None:
        return position + 1
    if names == ["1"] and not chosen:
        return 1
    raise YureError(
        "{layer} has no band “{band}”. Choose one of: {bands}",
        layer=layer.name,
        band=chosen or quantity.name,
        bands=listing(names, 20),
    )


def _place_on_mesh(dataset: Any, crs: QgsCoordinateReferenceSystem) -> _Place | None:
    """Where the raster lies, if its pixels are mesh cells."""
    west, step_x, skew_x, north, skew_y, step_y = dataset.GetGeoTransform()
    if not crs.isGeographic() or is_tokyo(crs) or skew_x or skew_y:
        return None
    width, height = dataset.RasterXSize, dataset.RasterYSize
    for size_m in mesh.SIZES_M:
        x, y = mesh.to_grid([west, west + width * step_x], [north, north + height * step_y], size_m)
        column, row = round(float(x[0])), round(float(y[0]))
        if np.allclose([*x, *y], [column, column + width, row, row - height], 0, _ALIGNED_CELLS):
            return size_m, column, row
    return None


def _sampled(
    layer: RasterInput, crs: QgsCoordinateReferenceSystem, dataset: Any, band: int
) -> tuple[Any, _Place]:
    """One band as seen at the centres of 250 m cells."""
    to_degrees = ToDegrees(layer.name, crs, layer.transform_context)
    box = to_degrees(QgsGeometry.fromRect(layer.extent), keep_shape=True).boundingBox()
    ends = mesh.index_at(
        np.clip([box.xMinimum(), box.xMaximum()], *JAPAN_DEG[0::2]),
        np.clip([box.yMinimum(), box.yMaximum()], *JAPAN_DEG[1::2]),
        250,
    )
    (south, north), (west, east) = (part.tolist() for part in mesh.rows_and_columns(ends))
    corners = [*mesh.point_in_cell(ends[0], 250, 0, 0), *mesh.point_in_cell(ends[1], 250, 1, 1)]
    single = gdal.Translate("", dataset, format="VRT", bandList=[band])
    sampled = gdal.Warp(
        "",
        single,
        format="MEM",
        srcSRS=crs.toWkt(),
        dstSRS=world_crs_for(crs).authid(),
        outputBounds=[float(value) for value in corners],
        width=east + 1 - west,
        height=north + 1 - south,
        outputType=gdal.GDT_Float32,
        dstNodata=NODATA,
        errorThreshold=0.01,
        overviewLevel="NONE",
    )
    return sampled, (250, west, north + 1)


def off_mesh(name: str, quantity: Quantity | None, monitor: Monitor) -> None:
    """Only shaking may be looked up by position: resampling would create or lose people."""
    if quantity is None or not quantity.by_position:
        raise YureError(
            "{layer} is not on the standard mesh of 250 m, 500 m or 1 km. Use a layer from "
            "Yure's import tools, or one with a field of mesh codes.",
            layer=name,
        )
    monitor.warn(
        "{layer} is not on the standard mesh. Each 250 m cell takes the value at its centre.",
        layer=name,
    )


def _read(dataset: Any, place: _Place, band: int, others: list[int], monitor: Monitor) -> Cells:
    size_m, west_column, north_row = place
    height = dataset.RasterYSize
    indexes, values, count = [], [], 0
    for top in reversed(range(0, height, _TILE)):  # south to north, the order of mesh indexes
        monitor.progress(1 - min(top + _TILE, height) / height)
        rows = min(_TILE, height - top)
        strip, present = _strip(dataset.GetRasterBand(band), top, rows)
        for number in others:
            present |= _strip(dataset.GetRasterBand(number), top, rows)[1]
        dataset.FlushCache()
        row, column = np.nonzero(present)
        row, column = row + (north_row - top - rows), column + west_column
        inside = in_japan(
            mesh.WEST_DEG + (column + 0.5) / mesh.columns_per_deg(size_m),
            (row + 0.5) / mesh.rows_per_deg(size_m),
        )
        indexes.append(mesh.index_of(row, column)[inside])
        values.append(strip[present][inside])
        mesh.check_count(count := count + len(indexes[-1]))
    return Cells(size_m, np.concatenate(indexes), {"": np.concatenate(values)})


def _strip(band: Any, top: int, rows: int) -> tuple[Floats, Bools]:
    """Values, southmost row first and NaN for no data, and where there is one."""
    data = band.ReadRaster(0, top, band.XSize, rows, buf_type=gdal.GDT_Float64)
    strip: Any = np.frombuffer(data).reshape(rows, -1)[::-1]
    present = ~np.isnan(strip)
    if (nodata := band.GetNoDataValue()) is not None:
        present &= strip != (np.float32(nodata) if band.DataType == gdal.GDT_Float32 else nodata)
    if not band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA):
        mask = band.GetMaskBand().ReadRaster(0, top, band.XSize, rows)
        present &= np.frombuffer(mask, np.uint8).reshape(rows, -1)[::-1] > 0
    if (band.GetScale() or 1) != 1 or band.GetOffset():
        strip = strip * (band.GetScale() or 1) + (band.GetOffset() or 0)
    return np.where(present, strip, np.nan), present


def write_raster_cells(path: str, cells: Cells, double: bool, monitor: Monitor) -> None:
    """One band for each of the cells' values. Raises OSError if the file cannot be written."""
    column = cells.index % mesh.STRIDE
    west, width = int(column.min()), int(column.max() - column.min()) + 1
    south, north = (int(cells.index[end] // mesh.STRIDE) for end in (0, -1))
    height = north + 1 - south
    options = ["TILED=YES", "INTERLEAVE=BAND", "SPARSE_OK=TRUE", "BIGTIFF=IF_SAFER"]
    options += ["COMPRESS=DEFLATE", "ZLEVEL=1", "PREDICTOR=3", "NUM_THREADS=ALL_CPUS"]
    kind, dtype = (gdal.GDT_Float64, np.float64) if double else (gdal.GDT_Float32, np.float32)
    tiles: list[tuple[int, int, int]] = []
    with _gdal_errors():
        driver = gdal.GetDriverByName("GTiff")
        dataset = driver.Create(path, width, height, len(cells.values), kind, options)
        try:
            step_x, step_y = (
                1 / mesh.columns_per_deg(cells.size_m),
                1 / mesh.rows_per_deg(cells.size_m),
            )
            corner = mesh.point_in_cell(mesh.index_of(north, west), cells.size_m, 0, 1)
            dataset.SetGeoTransform((float(corner[0]), step_x, 0, float(corner[1]), 0, -step_y))
            dataset.SetProjection(output_crs().toWkt())
            for number, name in enumerate(cells.values, 1):
                dataset.GetRasterBand(number).SetDescription(name)
                dataset.GetRasterBand(number).SetNoDataValue(NODATA)
                if name == POPULATION.name:
                    total = str(float(np.nansum(cells.values[name])))
                    dataset.GetRasterBand(number).SetMetadataItem(_TOTAL, total)
            for top in range(0, height, _TILE):
                monitor.progress(top / height)
                rows = min(_TILE, height - top)
                limits = mesh.index_of([north + 1 - top - rows, north + 1 - top], 0)
                part = cells.select(slice(*np.searchsorted(cells.index, limits)))
                row, column = mesh.rows_and_columns(part.index)
                pixel = (north - top - row) * width + column - west
                strip = np.full(rows * width, NODATA, dtype=dtype)
                for number, values in enumerate(part.values.values(), 1):
                    strip[pixel] = np.where(np.isnan(values), NODATA, values)
                    dataset.GetRasterBand(number).WriteRaster(0, top, width, rows, strip.tobytes())
                    used = np.flatnonzero(np.bincount((column[~np.isnan(values)] - west) // _TILE))
                    tiles += [(number, x, top // _TILE) for x in used.tolist()]
                dataset.FlushCache()
        finally:
            dataset = None  # closes the file, which Windows needs before it is moved or removed
        if not _holds_tiles(path, tiles):
            raise incomplete()


def _holds_tiles(path: str, tiles: list[tuple[int, int, int]]) -> bool:
    """GDAL 3.10 can lose a failure to write, and a missing tile would read as no data."""
    dataset, size_bytes = gdal.Open(path), Path(path).stat().st_size
    for number, x, y in tiles:
        start, length = (
            int(dataset.GetRasterBand(number).GetMetadataItem(f"BLOCK_{key}_{x}_{y}", "TIFF") or 0)
            for key in ("OFFSET", "SIZE")
        )
        if not (length and start + length <= size_bytes):
            return False
    return True
