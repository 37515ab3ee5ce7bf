"""Cells in and out, in either form: polygons with mesh codes, or a raster."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ....core.arrays import Ints
from ....core.errors import YureError
from ....core.geodesy import tokyo_to_world
from ....core.grid import mesh
from ....core.grid.cells import Cells
from ....core.monitor import Monitor
from ....core.publish.provenance.values import VALUES_RECORD, sample_of
from ..compat import WKB
from ..fields import MESH_CODE, Field, attribute_rows
from ..read.inputs import InputLayer, RasterInput, TableInput
from ..write.outputs import Outputs
from ..write.presentation import Look
from .quantities import POPULATION, Quantity
from .raster_cells import band_names, read_raster_cells, write_raster_cells
from .table_cells import read_table_cells, table_headers
from .vector_cells import read_vector_cells

_SLOW_POLYGON_COUNT = 1_000_000
_BATCH = 10_000
_RING = ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))
_POLYGON_WKB = np.dtype([("order", "u1"), ("header", "<u4", 3), ("points", "<f8", (5, 2))])


def read_cells(
    layer: InputLayer,
    quantity: Quantity | None,
    chosen: str,
    monitor: Monitor,
    keep_empty: bool = False,
) -> Cells:
    """The cells of a layer, with a quantity from the chosen or the customary field or band.

    A raster's cells without the quantity (water) are left out unless `keep_empty` is set.
    """
    if isinstance(layer, RasterInput):
        return read_raster_cells(layer, quantity, chosen, monitor, keep_empty)
    if isinstance(layer, TableInput):
        return read_table_cells(layer, quantity, chosen, monitor)
    return read_vector_cells(layer, quantity, chosen, monitor)


def require_land(layer: InputLayer, land: Cells, people: Cells) -> None:
    """Ground of another place would keep nobody off water, and nothing would show it."""
    if (land.locate(people.index, people.size_m) < 0).all():
        raise YureError(
            "{layer} has no AVS30 where the people are. Choose the ground of the same area, or "
            "leave it out.",
            layer=layer.name,
        )


def has_value(layer: InputLayer, quantity: Quantity) -> bool:
    """Whether a field or band bears one of the quantity's names."""
    if isinstance(layer, TableInput):
        return bool(quantity.column.matches(table_headers(layer)))
    names = band_names(layer.path) if isinstance(layer, RasterInput) else layer.field_names
    return bool(quantity.column.matches(names))


def read_cell_values(layer: InputLayer, quantities: Sequence[Quantity], monitor: Monitor) -> Cells:
    """All the cells of a layer, with those of the quantities that it has."""
    present = [quantity for quantity in quantities if has_value(layer, quantity)]
    cells = read_cells(layer, next(iter(present), None), "", monitor.part(0, 0.3), True)
    quiet = monitor.quiet()  # it would all be said again
    for done, quantity in enumerate(present[1:]):
        share = quiet.part(0.3 + 0.7 * done / len(present), 0.3 + 0.7 * (done + 1) / len(present))
        cells.values.update(read_cells(layer, quantity, "", share, True).values)
    return cells


def require_cell_output(outputs: Outputs) -> None:
    if not (outputs.wanted("OUTPUT") or outputs.wanted("OUTPUT_RASTER")):
        raise YureError("Both outputs are skipped. Choose the polygons, the raster or both.")


def keep_sample(outputs: Outputs, cells: Cells) -> None:
    if sample := sample_of(cells):
        outputs.keep_facts(VALUES_RECORD, sample)


def write_cells(
    outputs: Outputs, cells: Cells, fields: Sequence[Field], look: Look, monitor: Monitor
) -> None:
    """To OUTPUT and OUTPUT_RASTER, as far as they are wanted."""
    keep_sample(outputs, cells)
    polygons = outputs.wanted("OUTPUT")
    split = 0.1 if polygons else 1
    if outputs.wanted("OUTPUT_RASTER"):
        double = POPULATION.name in cells.values  # shares of people must add up exactly
        with outputs.raster("OUTPUT_RASTER", look) as path:
            write_raster_cells(path, cells, double, monitor.part(0, split))
    if polygons:
        write_polygons(outputs, "OUTPUT", cells, fields, look, monitor.part(split, 1))


def write_polygons(
    outputs: Outputs, name: str, cells: Cells, fields: Sequence[Field], look: Look, monitor: Monitor
) -> None:
    if len(cells) > _SLOW_POLYGON_COUNT:
        monitor.warn(
            "{count:,} polygons take minutes and gigabytes. A raster is far faster.",
            count=len(cells),
        )
    outputs.features(name, [MESH_CODE, *fields], WKB.Polygon, _rows(cells, fields, monitor), look)


def _rows(
    cells: Cells, fields: Sequence[Field], monitor: Monitor
) -> Iterator[tuple[QgsGeometry, list[Any]]]:
    order = np.argsort(cells.codes())
    for start in range(0, len(cells), _BATCH):
        monitor.progress(start / len(cells))
        part = cells.select(order[start : start + _BATCH])
        rows = zip(part.codes().tolist(), attribute_rows(fields, part.values, len(part)))
        for shape, (code, values) in zip(cell_shapes(part.index, part.size_m), rows):
            yield shape, [str(code), *values]


def cell_shapes(index: Ints, size_m: int, tokyo_datum: bool = False) -> Iterator[QgsGeometry]:
    shapes = np.empty(len(index), _POLYGON_WKB)
    shapes["order"], shapes["header"] = 1, (3, 1, 5)  # little-endian; polygon, 1 ring, 5 points
    for number, corner in enumerate(_RING):
        points = mesh.point_in_cell(index, size_m, *corner)
        shapes["points"][:, number] = np.transpose(
            tokyo_to_world(*points) if tokyo_datum else points
        )
    data, size = shapes.tobytes(), _POLYGON_WKB.itemsize
    for start in range(0, len(data), size):
        geometry = QgsGeometry()
        geometry.fromWkb(data[start : start + size])
        yield geometry
