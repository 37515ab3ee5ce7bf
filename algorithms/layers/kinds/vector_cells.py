"""Cells from a vector layer: by its mesh codes where they are sound, else by its shapes."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsRectangle

from ....core.arrays import Floats, Ints, expand_ranges
from ....core.errors import BadValue, Cancelled, YureError
from ....core.formats.ground.cell_table import report_classes
from ....core.geodesy import JAPAN_DEG, in_japan, world_to_tokyo
from ....core.grid import coverage, mesh
from ....core.grid.cells import Cells
from ....core.grid.merge import CodedRows
from ....core.measures.intensity import parse_intensity_class
from ....core.monitor import Monitor
from ....core.tables import units
from ....core.tables.columns import MESH_CODE, MissingColumns, are_mesh_codes
from ....core.tables.matching import by_values
from ....core.tables.table import parse_mesh_codes
from ..compat import GEOMETRY
from ..crs import polygons_of
from ..read.areas import refuse_count_rows
from ..read.inputs import VectorInput, as_text
from .quantities import INTENSITY, POPULATION, Quantity, merged, settled
from .raster_cells import off_mesh

_SHAPES_CHECKED = 50
_SAME_PLACE_CELLS = 0.1


def read_vector_cells(
    layer: VectorInput, quantity: Quantity | None, chosen: str, monitor: Monitor
) -> Cells:
    value_field = None if quantity is None else checked_field(layer, quantity, chosen, monitor)
    named = next(iter(MESH_CODE.matches(layer.field_names)), None)
    code_field = _code_field(layer, named, monitor.part(0, 0))
    wanted = [field for field in (code_field, value_field) if field is not None]
    ids, texts, raw = [], [], []
    for feature in layer.features(monitor.part(0, 0.8), geometry=False, attributes=wanted):
        ids.append(feature.id())
        texts.append("" if code_field is None else as_text(feature[code_field]))
        raw.append(None if value_field is None else feature[value_field])
    values = {}
    if quantity is not None and value_field is not None:
        values[quantity.name] = read_values(layer, quantity, raw, ids, value_field, monitor)

    monitor = monitor.part(0.8, 1)
    has_polygons = layer.geometry_type == GEOMETRY.PolygonGeometry
    # Under another name, repeated codes may be those of larger cells, and shapes are surer.
    is_doubtful = has_polygons and code_field != named and len(set(texts)) < len(texts)
    if code_field is not None and not is_doubtful:
        try:
            codes, tokyo_datum = parse_mesh_codes(texts, lambda n: layer.place(ids[n], code_field))
            if has_polygons and not tokyo_datum and layer.crs.isValid():
                tokyo_datum = _datum_of_shapes(layer, dict(zip(ids, codes.tolist())), monitor)
        except YureError as error:
            if not has_polygons or isinstance(error, Cancelled):
                raise
            monitor.warn("{problem} The shapes are used instead.", problem=error.message)
        else:
            return merged([CodedRows(layer.name, codes, values, tokyo_datum)], quantity, monitor)
    if has_polygons:
        return _from_polygons(layer, quantity, values, ids, monitor)
    if layer.geometry_type == GEOMETRY.PointGeometry and quantity is POPULATION:
        return _from_points(layer, values, ids, monitor)
    raise YureError(
        "{layer} has neither polygons nor a field of mesh codes. Use a layer of cells, or name "
        "that field mesh_code.",
        layer=layer.name,
    )


def _code_field(layer: VectorInput, named: int | None, monitor: Monitor) -> int | None:
    """The one that is `named` so, unless the first features show that another has the codes."""
    if layer.has_points:
        return named
    with closing(layer.features(monitor, geometry=False)) as features:
        sample = [list(map(as_text, f.attributes())) for f in islice(features, _SHAPES_CHECKED)]
    found = [field for field in by_values(MESH_CODE, sample) if all(row[field] for row in sample)]
    is_settled = named is not None and not (len(found) == 1 and _is_finer(sample, found[0], named))
    return named if is_settled or len(found) != 1 else found[0]


def _is_finer(sample: list[list[str]], field: int, other: int) -> bool:
    """Also if the other field has no mesh codes at all."""
    texts = [row[other] for row in sample if row[other]]
    return not are_mesh_codes(texts) or len(sample[0][field]) > max(map(len, texts))


def value_field_of(layer: VectorInput, quantity: Quantity, chosen: str) -> int:
    if (field := layer.field_number(chosen, quantity.column)) is None:
        raise MissingColumns([quantity.name], layer.field_names).at(layer.name)
    return field


def checked_field(layer: VectorInput, quantity: Quantity, chosen: str, monitor: Monitor) -> int:
    field, names = value_field_of(layer, quantity, chosen), layer.field_names
    quantity.check_column(layer.name, names[field], names, chosen, monitor)
    return field


def read_values(
    layer: VectorInput,
    quantity: Quantity,
    raw: Sequence[Any],
    ids: Sequence[int],
    field: int,
    monitor: Monitor,
) -> Floats:
    """A field's values as checked numbers."""
    classes = _classes_as_numbers(raw) if quantity is INTENSITY else None
    factor = units.of_field(layer.field_names[field], quantity.column.unit)
    try:
        values = quantity.clean(layer.numbers(classes or raw, ids, field) * factor)
    except BadValue as error:
        raise error.at(layer.place(ids[error.position], field)) from None
    if classes:
        report_classes(layer.name, monitor)
    return settled(layer, quantity, values, layer.field_names, monitor)


def _classes_as_numbers(raw: Sequence[Any]) -> list[Any] | None:
    """If there are classes such as 6弱, the values with each as its lowest intensity."""
    lowest = {text: parse_intensity_class(text) for text in {v for v in raw if isinstance(v, str)}}
    lowest = {text: value for text, value in lowest.items() if value is not None}
    if all(text.strip().isdigit() for text in lowest):
        return None
    return [lowest.get(value, value) if isinstance(value, str) else value for value in raw]


def _datum_of_shapes(layer: VectorInput, code_of: dict[int, int], monitor: Monitor) -> bool:
    """Whether the codes are on the Tokyo datum, as in older surveys, going by the first shapes."""
    to_degrees = layer.to_degrees(monitor)
    with closing(layer.features(monitor.part(0, 0), attributes=[])) as features:
        sample = [f for f in islice(features, _SHAPES_CHECKED) if not f.geometry().isEmpty()]
    if not sample:
        return False
    boxes = [to_degrees(feature.geometry()).boundingBox() for feature in sample]
    codes = np.array([code_of[feature.id()] for feature in sample], dtype=np.int64)
    world = np.array([(box.center().x(), box.center().y()) for box in boxes]).T
    sizes_m = mesh.code_sizes_m(codes).tolist()
    whole = np.array(
        [
            abs(box.width() * mesh.columns_per_deg(size_m) - 1) < _SAME_PLACE_CELLS
            and abs(box.height() * mesh.rows_per_deg(size_m) - 1) < _SAME_PLACE_CELLS
            for box, size_m in zip(boxes, sizes_m)
        ]
    )
    # Only whole cells can show the datum: a cell cut at a border is off-centre anyway.
    if (
        whole.any()
        and _miss_cells(codes[whole], *world_to_tokyo(*world[:, whole])) < _SAME_PLACE_CELLS
    ):
        return True
    if _miss_cells(codes, *world) > 0.5:
        raise YureError("The mesh codes of {layer} do not match its shapes.", layer=layer.name)
    return False


def _miss_cells(codes: Ints, lon_deg: Floats, lat_deg: Floats) -> float:
    """How far positions typically are from the centres of the coded cells, in cells."""
    misses = []
    for code, size_m, *position in zip(codes, mesh.code_sizes_m(codes).tolist(), lon_deg, lat_deg):
        row, column = mesh.rows_and_columns(mesh.decode(code, size_m))
        x, y = mesh.to_grid(position[0], position[1], size_m)
        misses.append(max(abs(x - column - 0.5), abs(y - row - 0.5)))
    return float(np.median(misses))


def _shapes(layer: VectorInput, ids: list[int], monitor: Monitor) -> list[Any]:
    """The features' shapes in degrees, in the order of `ids`."""
    to_degrees = layer.to_degrees(monitor)
    shapes = {
        feature.id(): to_degrees(feature.geometry(), keep_shape=True)
        for feature in layer.features(monitor, attributes=[])
        if not feature.geometry().isEmpty()
    }
    if len(shapes) < len(ids):
        refuse_count_rows(layer)
        raise YureError(
            "{count:,} features of {layer} have neither a mesh code nor a shape. Remove them.",
            count=len(ids) - len(shapes),
            layer=layer.name,
        )
    return [shapes[feature_id] for feature_id in ids]


def _from_polygons(
    layer: VectorInput,
    quantity: Quantity | None,
    values: dict[str, Floats],
    ids: list[int],
    monitor: Monitor,
) -> Cells:
    shapes = _shapes(layer, ids, monitor)
    if (codes := _codes_of_shapes(shapes)) is not None:
        return merged([CodedRows(layer.name, codes, values)], quantity, monitor)
    if not any(shape.boundingBox().intersects(QgsRectangle(*JAPAN_DEG)) for shape in shapes):
        raise YureError(
            "{layer} lies outside Japan. Check its coordinate reference system.", layer=layer.name
        )
    off_mesh(layer.name, quantity, monitor)
    numbered = [(n, polygon) for n, shape in enumerate(shapes) for polygon in polygons_of(shape)]
    spans = coverage.centred_in([polygon for _, polygon in numbered], 250)
    mesh.check_count(int((spans.stop - spans.start).sum()))
    covered, run = expand_ranges(spans.start, spans.stop)
    feature = np.array([number for number, _ in numbered], dtype=np.int64)[spans.polygon[run]]
    # Contour bands are often drawn on top of each other, so the highest counts.
    index, cell = np.unique(covered, return_inverse=True)
    highest = np.full(len(index), np.nan)
    ((name, value),) = values.items()
    np.fmax.at(highest, cell, value[feature])
    return Cells(250, index, {name: highest})


def _codes_of_shapes(shapes: list[Any]) -> Ints | None:
    """Mesh codes, if every shape is a whole mesh cell."""
    boxes = [shape.boundingBox() for shape in shapes]
    lon_deg = np.array([(box.xMinimum(), box.xMaximum()) for box in boxes])
    lat_deg = np.array([(box.yMinimum(), box.yMaximum()) for box in boxes])
    filled = np.array([shape.area() > 0.9 * box.area() for shape, box in zip(shapes, boxes)])
    codes = np.zeros(len(shapes), dtype=np.int64)
    for size_m in mesh.SIZES_M:
        x, y = mesh.to_grid(lon_deg, lat_deg, size_m)
        column, row = np.round(x[:, :1]), np.round(y[:, :1])
        miss = np.maximum(abs(x - column - [0, 1]), abs(y - row - [0, 1])).max(axis=1)
        fits = filled & (miss < _SAME_PLACE_CELLS) & in_japan(lon_deg.mean(1), lat_deg.mean(1))
        index = mesh.index_at(lon_deg[fits].mean(axis=1), lat_deg[fits].mean(axis=1), size_m)
        codes[fits] = mesh.encode(index, size_m)
    return codes if codes.all() else None


def _from_points(
    layer: VectorInput, values: dict[str, Floats], ids: list[int], monitor: Monitor
) -> Cells:
    points = [shape.centroid().asPoint() for shape in _shapes(layer, ids, monitor)]
    index = mesh.index_at([p.x() for p in points], [p.y() for p in points], 250)
    monitor.info(
        "The people of each point of {layer} are counted in its 250 m cell.", layer=layer.name
    )
    return Cells.summed(250, index, values)
