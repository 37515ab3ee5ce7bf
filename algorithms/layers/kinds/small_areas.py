"""Census small areas, and the buildings that their people live in."""

from __future__ import annotations

import math
from array import array

import numpy as np
from qgis.core import QgsGeometry

from ....core.errors import BadValue
from ....core.grid.coverage import Polygon
from ....core.impact.allocation import Buildings, clean_weights
from ....core.impact.small_areas import SmallArea
from ....core.monitor import Monitor
from ....core.tables.columns import Column
from ..compat import GEOMETRY
from ..crs import polygons_of
from ..read.areas import refuse_count_rows
from ..read.inputs import VectorInput, no_shapes, text_of
from .quantities import POPULATION
from .vector_cells import read_values, value_field_of

_CODE = Column("KEY_CODE", ("keycode",))
_KIND = Column("HCODE", ("hcode",))
_WATER = "8154"


def read_small_areas(
    layer: VectorInput, people_name: str, code_name: str, monitor: Monitor
) -> list[SmallArea]:
    """One for each feature."""
    layer.require_geometry(GEOMETRY.PolygonGeometry)
    people_field = value_field_of(layer, POPULATION, people_name)
    code_field, kind_field = layer.field_number(code_name, _CODE), layer.field_number("", _KIND)
    to_degrees = layer.to_degrees(monitor)
    ids, raw, rest = [], [], []
    for feature in layer.features(monitor):
        ids.append(feature.id())
        raw.append(feature[people_field])
        shape = feature.geometry()
        if shape.isEmpty():
            refuse_count_rows(layer)
        polygons = [] if shape.isEmpty() else _valid(to_degrees(shape, keep_shape=True))
        water = text_of(feature, kind_field) == _WATER
        rest.append((polygons, text_of(feature, code_field), water))
    people = read_values(layer, POPULATION, raw, ids, people_field, monitor)
    monitor.info("The people are read from {field}.", field=layer.field_names[people_field])
    if count := np.count_nonzero(np.isnan(people)):
        monitor.warn("{count:,} areas have no population and are taken as empty.", count=count)
    return [
        SmallArea(layer.place(feature_id), own, *more)
        for feature_id, own, more in zip(ids, np.nan_to_num(people).tolist(), rest)
    ]


def _valid(shape: QgsGeometry) -> list[Polygon]:
    """A ring that crosses itself would have parts of negative area."""
    repaired = shape if shape.isGeosValid() else shape.makeValid()
    return polygons_of(repaired) or polygons_of(shape)


def read_buildings(
    layer: VectorInput, weight_name: str, by_footprint: bool, monitor: Monitor
) -> Buildings:
    """A footprint stands at a point inside it. The points of a multipoint each have its weight."""
    if by_footprint or not layer.has_points:
        layer.require_geometry(GEOMETRY.PolygonGeometry)
    field, to_degrees = layer.field_number(weight_name), layer.to_degrees(monitor)
    rows, ids, shapeless = array("d"), array("q"), 0
    for feature in layer.features(monitor, attributes=[] if field is None else [field]):
        if feature.geometry().isEmpty():
            shapeless += 1
            continue
        shape = to_degrees(feature.geometry())
        weight = 1.0 if field is None else layer.number(feature, field)
        area = shape.area() if by_footprint else 1.0
        if not layer.has_points:
            inner = shape.pointOnSurface()
            shape = (
                QgsGeometry.fromPointXY(shape.boundingBox().center()) if inner.isEmpty() else inner
            )
        for point in shape.vertices():
            rows.extend((point.x(), point.y(), math.nan if weight is None else weight, area))
            ids.append(feature.id())
    if not ids:
        raise no_shapes(layer)
    lon_deg, lat_deg, weights, areas_deg2 = np.reshape(rows, (-1, 4)).T
    try:
        clean_weights(weights)
    except BadValue as error:
        raise error.at(layer.place(ids[error.position], field)) from None
    if shapeless:
        monitor.warn("{count:,} buildings have no shape and get nobody.", count=shapeless)
    if count := np.count_nonzero(np.isnan(weights)):
        monitor.warn("{count:,} buildings have no weight, which is taken as 0.", count=count)
    # Square degrees will do: weights are only compared within one small area.
    return Buildings(lon_deg, lat_deg, weights * areas_deg2)
