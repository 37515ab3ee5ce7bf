"""What a sheet shows, as plain geometries in degrees and text in its language."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsRectangle

from ...core.publish.provenance.earthquake import Earthquake
from ...core.publish.shared.page import Language
from ...core.publish.shared.palettes import Swatch
from ...core.publish.shared.steps import contour_step_km
from ..layers.kinds.curved_faults import enclosed
from .locator import Locator


class Place(NamedTuple):
    """A municipality or other zone. It has a page only if the map has cells there."""

    name: str
    outline: QgsGeometry
    is_mapped: bool = True


class Quake(Earthquake):
    """An earthquake's shapes, seen from above."""

    @cached_property
    def asperities(self) -> list[QgsGeometry]:
        planes, outlines = {s.name: s.leaning() for s in self.fault.segments}, []
        for region in self.regions:
            boxes = [QgsRectangle(a, c, b, d) for a, b, c, d in region.patches_km]
            if boxes and region.segment in planes:
                outline = QgsGeometry.unaryUnion([QgsGeometry.fromRect(box) for box in boxes])
                for number, at_km in enumerate([(v.x(), v.y()) for v in outline.vertices()]):
                    outline.moveVertex(*planes[region.segment].position(*at_km), number)
                outline.convertToMultiType()
                outlines.append(outline)
            elif region.rings_deg:
                outlines.append(enclosed(region.rings_deg))
        return outlines

    def contours(self) -> list[tuple[QgsGeometry, float]]:
        """A few at round depths (km), inside the outline."""
        if (surface := self.fault.surface) is None:
            return []
        whole, step_km = enclosed(surface.outline), contour_step_km(c[0] for c in surface.contours)
        lines = [
            (QgsGeometry.fromWkt(f"LINESTRING({_wkt(line.tolist())})").intersection(whole), km)
            for km, line in surface.contours
            if round(km / step_km, 3) % 1 == 0
        ]
        return [(line, depth_km) for line, depth_km in lines if line.length() > 0]

    def planes(self) -> list[QgsGeometry]:
        if self.fault.surface is not None:
            return [enclosed(self.fault.surface.outline)]
        rings = ([at for at, _ in segment.leaning().corners()] for segment in self.fault.segments)
        return [QgsGeometry.fromWkt(f"POLYGON(({_wkt([*ring, ring[0]])}))") for ring in rings]

    def top_edges(self) -> list[QgsGeometry]:
        edges = (_wkt([segment.start, segment.end]) for segment in self.fault.segments)
        return [QgsGeometry.fromWkt(f"LINESTRING({edge})") for edge in edges]

    def start_points(self) -> list[QgsGeometry]:
        return (
            [QgsGeometry.fromWkt(f"POINT({_wkt([self.start.hypocentre])})")] if self.start else []
        )


def _wkt(positions: Sequence[tuple[float, float]]) -> str:
    return ",".join(f"{lon_deg:.8f} {lat_deg:.8f}" for lon_deg, lat_deg in positions)


@dataclass(frozen=True)
class Content:
    title: str
    subtitle: str
    notes: Sequence[str]
    legend_title: str
    classes: Sequence[tuple[Swatch, QgsGeometry]]
    places: Sequence[Place]
    quake: Quake | None
    plane_zone: int
    extent_m: QgsRectangle  # in the plane zone
    say: Language
    locator: Locator | None = None
