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
        return outlines

    def planes(self) -> list[QgsGeometry]:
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
