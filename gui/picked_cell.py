"""The cell or point of a detailed result under a click, and the record of how it was made."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsRasterLayer

from ..algorithms.layers.compat import GEOMETRY, is_null
from ..algorithms.layers.read.inputs import as_text
from ..core.errors import YureError
from ..core.geodesy import Position
from ..core.grid import mesh
from ..core.grid.cells import Cells
from ..core.monitor import Monitor
from ..core.publish.provenance.history import read_history
from ..core.tables.table import parse_mesh_codes
from .live_layers import has_geometry, snapshot, value_names
from .overlay import position_of

_STORED = ("int_base", "pgv_base", "intensity", "pgv", "bore_id", "flag")
_REACH_PX = 8


@dataclass(frozen=True)
class Picked:
    position: Position
    stored: dict[str, float]  # those of `_STORED` that have a value
    cell: Cells | None = None
    feature: QgsFeature | None = None  # of a point

    @property
    def name(self) -> str:
        if self.cell is None:
            return "{1:.4f}°N {0:.4f}°E".format(*self.position)
        return str(self.cell.codes()[0])

    def outline(self) -> list[Position]:
        if self.cell is None:
            return []
        index, ring = self.cell.index[0], ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))
        return [
            Position(*map(float, mesh.point_in_cell(index, self.cell.size_m, *at))) for at in ring
        ]


def recorded_parameters(layer: Any) -> dict[str, str]:
    """From the history that “Intensity by the detailed method” left in the layer's metadata."""
    step = read_history([] if layer is None else layer.metadata().history())
    return step.settings if step.tool == "detailedintensity" else {}


def pick(layer: Any, canvas: Any, point: QgsPointXY, monitor: Monitor) -> Picked:
    if has_geometry(layer, GEOMETRY.PointGeometry):
        picked = _point(layer, canvas, point, monitor)
    elif isinstance(layer, QgsRasterLayer):
        picked = _pixel(layer, position_of(canvas, point, monitor))
    else:
        picked = _polygon(layer, canvas, point)
    if picked is None or "int_base" not in picked.stored:
        raise YureError("{layer} has no result there. Click a cell or a point.", layer=layer.name())
    return picked


def _nearest(layer: Any, canvas: Any, point: QgsPointXY, reach_px: float) -> QgsFeature | None:
    settings, click = canvas.mapSettings(), QgsGeometry.fromPointXY(point)
    box = click.boundingBox().buffered(reach_px * canvas.mapUnitsPerPixel())
    request = QgsFeatureRequest().setFilterRect(settings.mapToLayerCoordinates(layer, box))
    click = QgsGeometry.fromPointXY(settings.mapToLayerCoordinates(layer, point))
    return min(layer.getFeatures(request), key=lambda f: f.geometry().distance(click), default=None)


def _stored(layer: Any, values: Any) -> dict[str, float]:
    named = dict(zip(value_names(layer), values))
    return {name: float(named[name]) for name in _STORED if not is_null(named.get(name))}


def _point(layer: Any, canvas: Any, point: QgsPointXY, monitor: Monitor) -> Picked | None:
    if (feature := _nearest(layer, canvas, point, _REACH_PX)) is None:
        return None
    source: Any = snapshot(layer)
    at = source.to_degrees(monitor)(feature.geometry()).vertexAt(0)
    return Picked(Position(at.x(), at.y()), _stored(layer, feature.attributes()), feature=feature)


def _polygon(layer: Any, canvas: Any, point: QgsPointXY) -> Picked | None:
    if (feature := _nearest(layer, canvas, point, 0.5)) is None:
        return None
    if (field := layer.fields().lookupField("mesh_code")) < 0:
        raise YureError("{layer} has lost its field mesh_code.", layer=layer.name())
    codes, _ = parse_mesh_codes([as_text(feature[field])], lambda _: layer.name())
    size_m = int(mesh.code_sizes_m(codes)[0])
    return _cell(Cells(size_m, mesh.decode(codes, size_m)), _stored(layer, feature.attributes()))


def _pixel(layer: Any, at: Position) -> Picked:
    size_m = min(
        mesh.SIZES_M, key=lambda m: abs(layer.rasterUnitsPerPixelY() * mesh.rows_per_deg(m) - 1)
    )
    cell = Cells(size_m, mesh.index_at([at[0]], [at[1]], size_m))
    centre = QgsPointXY(*(float(degrees[0]) for degrees in cell.centres()))
    samples = [layer.dataProvider().sample(centre, n + 1) for n in range(layer.bandCount())]
    return _cell(cell, _stored(layer, [value if found else math.nan for value, found in samples]))


def _cell(cell: Cells, stored: dict[str, float]) -> Picked:
    return Picked(Position(*(float(degrees[0]) for degrees in cell.centres())), stored, cell)
