"""Areas and zones from polygon layers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ....core.errors import Message, YureError
from ....core.grid.coverage import Polygon
from ....core.impact.zones import Zones
from ....core.monitor import Monitor
from ....core.publish.provenance.history import read_history
from ...translation import language_of
from ..compat import GEOMETRY, is_null
from ..crs import polygons_of
from .inputs import VectorInput, as_text, no_shapes, warn_of_shapeless

# The rows without a shape that Yure adds to a table of zones.
OUTSIDE, ALL_ZONES = Message("(outside every zone)"), Message("(all zones)")
_COUNTING = ("exposure", "rankscenarios")


def labels_of(*rows: Message) -> list[str]:
    return [language_of(code).plain(row) for code in ("ja", "en") for row in rows]


def _is_count(layer: VectorInput) -> bool:
    has_counts = {"pop_total", "pop_nodata"} <= set(layer.field_numbers())
    return has_counts or read_history(layer.metadata.history()).tool in _COUNTING


def refuse_count_rows(layer: VectorInput) -> None:
    """For a feature that needs a shape and has none: Yure's own rows are not to be deleted."""
    if _is_count(layer):
        raise YureError(
            "{layer} is a table of counts, whose rows for totals or for people outside every zone "
            "have no shape. Keep them, and leave them out with a filter on the layer.",
            layer=layer.name,
        )


@dataclass
class Zone:
    """The features that share a zone code. An attribute on which they differ is NULL."""

    attributes: list[Any]
    shapes: list[QgsGeometry]

    def outline(self) -> QgsGeometry:
        if not self.shapes:
            return QgsGeometry()
        valid = [shape if shape.isGeosValid() else shape.makeValid() for shape in self.shapes]
        outline = valid[0] if len(valid) == 1 else QgsGeometry.unaryUnion(valid)
        outline.convertGeometryCollectionToSubclass(GEOMETRY.PolygonGeometry)
        if outline.type() != GEOMETRY.PolygonGeometry:
            return QgsGeometry()
        outline.convertToMultiType()
        outline.get().dropZValue()
        outline.get().dropMValue()
        return outline


def read_zones(
    layer: VectorInput, code_field: int | None, monitor: Monitor
) -> tuple[list[Zone], Zones]:
    """Zones in the layer's order, and their polygons. Without a code each feature is a zone."""
    layer.require_geometry(GEOMETRY.PolygonGeometry)
    to_degrees = layer.to_degrees(monitor)
    found: dict[object, Zone] = {}
    shapeless, labels = 0, labels_of(OUTSIDE, ALL_ZONES)
    is_count = _is_count(layer)
    for feature in layer.features(monitor):
        values = [None if is_null(value) else value for value in feature.attributes()]
        if feature.geometry().isEmpty() and (is_count or any(v in labels for v in values)):
            continue
        key = len(found) if code_field is None else as_text(values[code_field])
        zone = found.setdefault(key, Zone(values, []))
        zone.attributes = [
            old if old == new or number == code_field else None
            for number, (old, new) in enumerate(zip(zone.attributes, values))
        ]
        if feature.geometry().isEmpty():
            shapeless += 1
        else:
            zone.shapes.append(to_degrees(feature.geometry(), keep_shape=True))
    if "" in found:
        monitor.warn("Features of {layer} that have no zone code form one zone.", layer=layer.name)
    zones = list(found.values())
    numbered = [
        (number, polygon)
        for number, zone in enumerate(zones)
        for shape in zone.shapes
        for polygon in polygons_of(shape)
    ]
    if not numbered:
        raise no_shapes(layer)
    warn_of_shapeless(layer, shapeless, monitor)
    numbers = np.array([number for number, _ in numbered], dtype=np.int64)
    return zones, Zones([polygon for _, polygon in numbered], numbers, len(zones))


def read_area(layer: VectorInput | None, monitor: Monitor) -> list[Polygon] | None:
    """All the polygons of an optional layer."""
    return None if layer is None else list(read_zones(layer, None, monitor)[1].polygons)
