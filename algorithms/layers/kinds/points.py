"""Point sites, such as schools or observation stations, which keep their own attributes."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ....core.arrays import Floats
from ....core.errors import YureError
from ....core.geodesy import in_japan
from ....core.monitor import Monitor
from ..compat import GEOMETRY, WKB, is_null
from ..fields import Field, attribute_rows, carried_fields
from ..read.inputs import VectorInput
from ..write.outputs import Outputs
from ..write.presentation import Look
from ..write.sinks import Row
from .quantities import Quantity
from .vector_cells import checked_field, read_values


@dataclass(frozen=True)
class Points:
    """A feature without a geometry stays in the list, with NaN for its position."""

    layer: VectorInput
    ids: list[int]
    attributes: list[list[Any]]
    lon_deg: Floats
    lat_deg: Floats

    def centres(self) -> tuple[Floats, Floats]:
        return self.lon_deg, self.lat_deg

    def raw(self, name: str) -> list[Any]:
        field = self.layer.field_number(name)
        return [attributes[field] for attributes in self.attributes]

    def numbers(self, name: str) -> Floats:
        return self.layer.numbers(self.raw(name), self.ids, self.layer.field_number(name))

    def values(self, quantity: Quantity, chosen: str, monitor: Monitor) -> Floats:
        field = checked_field(self.layer, quantity, chosen, monitor)
        raw = [attributes[field] for attributes in self.attributes]
        return read_values(self.layer, quantity, raw, self.ids, field, monitor)


def read_points(layer: VectorInput, monitor: Monitor, need_position: bool = True) -> Points:
    layer.require_geometry(GEOMETRY.PointGeometry)
    to_degrees = layer.to_degrees(monitor)
    ids, attributes, positions = [], [], []
    for feature in layer.features(monitor):
        ids.append(feature.id())
        attributes.append([v if type(v) is float else _shared(v) for v in feature.attributes()])
        geometry = feature.geometry()
        if geometry.isEmpty():
            positions.append((np.nan, np.nan))
            continue
        if geometry.constGet().nCoordinates() > 1:
            raise YureError(
                "The feature has several points. Split them with “Multipart to singleparts”."
            ).at(layer.place(feature.id()))
        point = to_degrees(geometry).vertexAt(0)
        positions.append((point.x(), point.y()))
    lon_deg, lat_deg = np.array(positions).T
    if need_position and (count := np.count_nonzero(np.isnan(lon_deg))):
        monitor.warn(
            "{count:,} features of {layer} have no position and get no result.",
            count=count,
            layer=layer.name,
        )
    if count := np.count_nonzero(~in_japan(lon_deg, lat_deg) & ~np.isnan(lon_deg)):
        monitor.warn(
            "{count:,} features of {layer} lie outside Japan. Check their positions and the "
            "coordinate reference system.",
            count=count,
            layer=layer.name,
        )
    return Points(layer, ids, attributes, lon_deg, lat_deg)


def _shared(value: Any) -> Any:
    """Each NULL and each text comes as an object of its own, and soil layers have millions."""
    if type(value) is str:
        return sys.intern(value)
    return None if is_null(value) else value


def point_or_nothing(position: tuple[float, float] | None) -> QgsGeometry:
    """No geometry for an unknown position, which is None or NaN."""
    if position is None or math.isnan(position[0]):
        return QgsGeometry()
    return QgsGeometry.fromPointXY(QgsPointXY(*position))


def write_points(
    outputs: Outputs,
    points: Points,
    values: Mapping[str, Floats],
    fields: Sequence[Field],
    look: Look,
    monitor: Monitor,
    name: str = "OUTPUT",
) -> None:
    carried = carried_fields(points.layer.fields.toList(), fields)

    def rows() -> Iterator[Row]:
        results = attribute_rows(fields, values, len(points.ids))
        positions = zip(points.lon_deg.tolist(), points.lat_deg.tolist())
        for position, own, result in zip(positions, points.attributes, monitor.each(results)):
            yield point_or_nothing(position), [*(own[field] for field in carried), *result]

    outputs.features(name, [*carried.values(), *fields], WKB.Point, rows(), look)
