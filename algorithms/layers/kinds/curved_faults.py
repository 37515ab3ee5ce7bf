"""Curved faults in a fault layer: a line for each ring of the outline and each depth contour."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsLineString, QgsPolygon, QgsRectangle

from ....core.arrays import Floats
from ....core.errors import Message, YureError, errors_at
from ....core.monitor import Monitor
from ....core.source.fault import MAX_DEPTH_KM, check_range
from ....core.source.recipe_fields import agreed
from ....core.source.surface import Contour, Surface
from ....core.tables.values import plain
from ..crs import ToDegrees, polygons_of, vertices
from ..fields import Field
from ..read.inputs import VectorInput, text_of

OUTLINE, CONTOUR = "outline", "contour"
_MOST_BEYOND = 0.25  # of the area; a strip beyond the outermost contours is usual
FIELDS = (
    # Not “shape”, which ArcGIS keeps for the geometry.
    Field("line_type", str, Message("Line of a curved surface (outline or contour)")),
    Field("n_lines", int, Message("Number of lines of the curved surface")),
)


def line_type(feature: QgsFeature, field: dict[str, int]) -> str:
    """Empty for the top edge of a rectangle."""
    text = plain(text_of(feature, field.get("line_type")))
    return text if text in (OUTLINE, CONTOUR) else ""


def read_surface(
    layer: VectorInput, features: Sequence[QgsFeature], to_degrees: ToDegrees, monitor: Monitor
) -> Surface:
    field = layer.field_numbers()
    rings: list[Floats] = []
    contours: list[Contour] = []
    rakes_deg = []
    for feature in features:
        depth_km = layer.number(feature, field["top_km"])
        geometry = to_degrees(feature.geometry()) if feature.hasGeometry() else QgsGeometry()
        lines = [
            np.array(vertices(part)) for part in geometry.constParts() if part.nCoordinates() > 1
        ]
        with errors_at(layer.place(feature.id())):
            if not lines:
                raise YureError("The feature has no line. Draw it or delete it.")
            if not (kind := line_type(feature, field)):
                raise YureError(
                    "The line has the id of a curved surface, but its line_type is neither "
                    "outline nor contour. Fill that in, or give the line its own fault_id."
                )
            if kind == CONTOUR:
                depth_km = np.nan if depth_km is None else depth_km
                check_range(Message("Top depth (km)"), depth_km, 0, MAX_DEPTH_KM)
                contours += [Contour(depth_km, line) for line in lines]
                continue
            if any(np.array_equal(line, ring) for line in lines for ring in rings):
                raise YureError("The outline is there twice. Delete one copy of the fault.")
        rings += lines
        rakes_deg.append(layer.number(feature, field.get("rake_deg")))
    name = text_of(features[0], field.get("fault_id")) or text_of(features[0], field.get("name"))
    with errors_at(f"{layer.name}, {name}"):
        if not rings or not contours:
            raise YureError(
                "A curved surface needs its outline and its depth contours. Use all the lines "
                "with its fault_id."
            )
        surface = Surface(tuple(rings), tuple(contours), agreed("rake_deg", rakes_deg))
        _ = surface.inside  # so that an outline around nothing is refused with its place
    written = max(layer.number(feature, field.get("n_lines")) or 0 for feature in features)
    if (count := len(rings) + len(contours)) < written:
        monitor.warn(
            "The curved surface {fault} has only {count} of its {total:.0f} lines, so its depths "
            "may be wrong. If you deleted the others on purpose, empty its n_lines.",
            fault=name,
            count=count,
            total=written,
        )
    if (share := _share_beyond_contours(surface)) > _MOST_BEYOND:
        monitor.warn(
            "{percent:.0f} % of the curved surface {fault} lies beyond its depth contours, where "
            "the depth is only a guess. Move the outline and the contours together, or extend "
            "the contours.",
            fault=name,
            percent=100 * share,
        )
    return surface


def _share_beyond_contours(surface: Surface) -> float:
    if len({contour.depth_km for contour in surface.contours}) == 1:
        return 0.0  # it is level
    places = np.concatenate([contour.line for contour in surface.contours])
    hull = QgsGeometry(QgsLineString(*places.T.tolist())).convexHull()
    whole = enclosed(surface.outline)
    return float(whole.difference(hull).area() / whole.area())


def surface_lines(surface: Surface) -> Iterator[tuple[QgsGeometry, str, float | None]]:
    """Each line with its type and depth (km)."""
    for ring in surface.outline:
        yield QgsGeometry(QgsLineString(*ring.T.tolist())), OUTLINE, None
    for depth_km, line in surface.contours:
        yield QgsGeometry(QgsLineString(*line.T.tolist())), CONTOUR, depth_km


def enclosed(rings: Iterable[Any]) -> QgsGeometry:
    """What lies inside an odd number of the rings."""
    whole = QgsGeometry()
    for ring in rings:
        polygon = QgsPolygon()
        polygon.setExteriorRing(QgsLineString(*np.transpose(ring).tolist()))
        own = QgsGeometry(polygon).makeValid()
        whole = own if whole.isNull() else whole.symDifference(own)
    return whole


def facets(surface: Surface) -> Iterator[tuple[QgsGeometry, tuple[float, ...]]]:
    """3-D tiles cut to the outline, each with its top and bottom (km), strike and dip (degrees)."""
    whole, step_deg = enclosed(surface.outline), 5 * surface.step_km / 111
    box, rings = whole.boundingBox(), []
    for west in np.arange(box.xMinimum(), box.xMaximum(), step_deg).tolist():
        strip = whole.intersection(_box(west, box.yMinimum(), west + step_deg, box.yMaximum()))
        for south in np.arange(box.yMinimum(), box.yMaximum(), step_deg).tolist():
            tile = strip.intersection(_box(west, south, west + step_deg, south + step_deg))
            rings += [polygon[0] for polygon in polygons_of(tile)]
    centres = np.array([ring[1:].mean(axis=0) for ring in rings])
    for ring, *angles_deg in zip(rings, *surface.strike_and_dip_deg(*centres.T)):
        lon_deg, lat_deg = ring[:-1].T.tolist()
        depths_km, polygon = surface.depth_km(lon_deg, lat_deg), QgsPolygon()
        polygon.setExteriorRing(QgsLineString(lon_deg, lat_deg, (-1000 * depths_km).tolist()))
        yield QgsGeometry(polygon), tuple(map(float, [min(depths_km), max(depths_km), *angles_deg]))


def _box(*bounds: float) -> QgsGeometry:
    return QgsGeometry.fromRect(QgsRectangle(*bounds))
