"""Control points, a section's line and observed gravity, from layers."""

from __future__ import annotations

from itertools import count, takewhile

import numpy as np
from osgeo import gdal

from ...core.arrays import Floats
from ...core.errors import YureError, listing
from ...core.grid import mesh
from ...core.monitor import Monitor
from ...core.optional import require
from ...core.publish.figures.plots import FORMATS
from ...core.site.deep_model import CELL_M, DeepGrid
from ...core.survey.control_points import ControlPoint, Pick, Sounding
from ...core.survey.model_cells import cell_index, cells_at
from ...core.tables.columns import Column
from ..layers.compat import GEOMETRY
from ..layers.crs import settle_crs, vertices
from ..layers.kinds.boundary_rasters import sample_bands
from ..layers.kinds.points import read_points
from ..layers.kinds.quantities import Quantity
from ..layers.kinds.raster_cells import band_number, reading_raster
from ..layers.read.inputs import RasterInput, VectorInput, as_text
from ..layers.write.outputs import Outputs

_NAME = Column("name", ("name", "borename", "名称|名前|地点名?"))
# Not plain "depth": in a table of boreholes that is how far they were drilled.
_BEDROCK = Column("bedrock_m", ("bedrockm?", "地震基盤の?深[さ度]m?"))
BOUGUER = Quantity(
    Column("bouguer", ("bouguer(anomaly)?(mgal)?", "ブーゲー?異常値?(mgal)?", "mgal")), lambda v: v
)
_BORDER_DEG = 0.01  # covers half a cell and the shift between datums


def picture_kind(outputs: Outputs, name: str) -> str:
    """The format of a wanted figure, refused before the work if it cannot be drawn."""
    if kind := outputs.suffix(name):
        require("matplotlib")
        if kind not in FORMATS:
            raise YureError("Give each figure a name that ends in .png or .svg.")
    return kind


def read_control_points(
    layer: VectorInput, depth_field: str, vs_m_s: float | None, monitor: Monitor
) -> list[ControlPoint]:
    """A point's layers if it has any and no field is chosen, else its one depth."""
    if vs_m_s is not None and not depth_field:
        raise YureError("A velocity is given. Choose the field that holds the depth to it.")
    names = layer.field_numbers()
    layers = [] if depth_field else list(takewhile(lambda n: f"vs{n}" in names, count(1)))
    depth = layer.field_number(depth_field, _BEDROCK)
    if depth is None and not layers:
        raise YureError(
            "{layer} has neither layers (vs1, d1, vs2, …) nor bedrock_m. Choose the field that "
            "holds the depth.",
            layer=layer.name,
        )
    points = read_points(layer, monitor)
    blank = np.full(len(points.ids), np.nan)
    speeds, bottoms_m = (
        np.transpose([points.numbers(f"{x}{n}") if f"{x}{n}" in names else blank for n in layers])
        for x in ("vs", "d")
    )
    depths_m = blank if depth is None else points.numbers(layer.field_names[depth])
    label = next(iter(_NAME.matches(layer.field_names)), None)
    result, empty, picks = [], [], 0
    for n, (lon_deg, lat_deg) in enumerate(zip(*points.centres())):
        name = "" if label is None else as_text(points.attributes[n][label])
        name = name or f"#{points.ids[n]}"
        found: Sounding | Pick
        if layers and (has := ~np.isnan(speeds[n])).any():
            found = Sounding(speeds[n, has].tolist(), bottoms_m[n, has][:-1].tolist())
        elif np.isnan(depths_m[n]):
            empty.append(name)
            continue
        else:
            found, picks = Pick(float(depths_m[n]), vs_m_s), picks + 1
        result.append(ControlPoint(name, float(lon_deg), float(lat_deg), found))
    if empty:
        monitor.warn(
            "{count:,} control points have no depth, and are not used: {names}",
            count=len(empty),
            names=listing(empty),
        )
    if picks and vs_m_s is None:
        monitor.info(
            "{count:,} depths are read as the top of the seismic bedrock (Vs about 3,000 m/s). "
            "For softer rock, give its velocity.",
            count=picks,
        )
    return result


def read_line(layer: VectorInput, monitor: Monitor) -> Floats:
    layer.require_geometry(GEOMETRY.LineGeometry)
    to_degrees = layer.to_degrees(monitor)
    shapes = [feature.geometry() for feature in layer.features(monitor)]
    shapes = [to_degrees(shape, keep_shape=True) for shape in shapes if not shape.isEmpty()]
    lines = [vertices(part) for shape in shapes for part in shape.constParts()]
    if len(lines) != 1:
        raise YureError(
            "{layer} has {count} lines. Select one for the section, and use only the selection.",
            layer=layer.name,
            count=len(lines),
        )
    return lines[0]


def read_bouguer_raster(
    layer: RasterInput, band: str, grid: DeepGrid, monitor: Monitor
) -> tuple[Floats, Floats, Floats]:
    """Longitude, latitude and value at the centres of the 1 km cells around a model."""
    crs = settle_crs(layer.name, layer.crs, layer.extent, monitor)
    centres = np.array(mesh.centres(cell_index(grid), CELL_M))
    bounds_deg = [*(centres.min(axis=1) - _BORDER_DEG), *(centres.max(axis=1) + _BORDER_DEG)]
    with reading_raster(layer.name):
        dataset = gdal.Open(layer.path)
        bands = [band_number(layer, dataset, BOUGUER, band)]
        (cells,) = sample_bands(dataset, layer.name, crs, bounds_deg, bands, "bilinear", monitor)
    cells = cells.select(cells_at(grid, *cells.centres()) >= 0)
    return (*cells.centres(), cells.values[""])
