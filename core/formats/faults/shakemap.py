"""USGS ShakeMap ruptures: rupture.json, and the older text with a vertex on each line.

A strand is a closed ring that runs along its top edge and back along its bottom edge, with as
many vertices on each. Depths are in km. Neither form states the earthquake's type.
"""

from __future__ import annotations

import json
import math
import re
from pathlib import PurePosixPath
from typing import Any

from ...errors import YureError, errors_at
from ...geodesy import Position, course
from ...monitor import Monitor
from ...source.fault import EventType, Fault, Segment
from ...source.moment import build_fault
from ...tables.files import InputFile
from ...tables.text import text_lines
from ...tables.values import is_number
from .corners import Point, check_point, plane_through
from .jshis import Sheet

SUFFIXES = (".json", ".geojson")
_MOST_BYTES = 8 * 1024**2
_MOST_VERTICES = 2000
_RAKES_DEG = {"SS": 0.0, "RS": 90.0, "NM": -90.0}
_Ring = list[Point]


def read_json(file: InputFile, monitor: Monitor) -> Fault:
    with errors_at(file.name):
        rings, metadata = _rupture(file, monitor)
        return _fault(file.name, rings, metadata, monitor)


def _rupture(file: InputFile, monitor: Monitor) -> tuple[list[_Ring], dict[str, Any]]:
    kinds: set[str] = set()
    try:
        data = (
            json.loads("".join(text_lines(file, monitor))) if file.size_bytes < _MOST_BYTES else {}
        )
        features = data.get("features", [data])
        shapes = [feature.get("geometry") or feature for feature in features]
        kinds = {shape["type"].replace("Multi", "") for shape in shapes}
        # The features of any other layer may be separate earthquakes.
        is_one = len(features) == 1 or all("rupture type" in f["properties"] for f in features)
        if kinds == {"Polygon"} and is_one:
            nested = [
                [s["coordinates"]] if s["type"] == "Polygon" else s["coordinates"] for s in shapes
            ]
            rings = [
                [(Position(float(lon), float(lat)), float(depth)) for lon, lat, depth in ring]
                for polygons in nested
                for polygon in polygons
                for ring in polygon
            ]
            if any(depth_km > 0 for ring in rings for _, depth_km in ring):
                return rings, dict(data.get("metadata") or {})
    except json.JSONDecodeError as error:
        raise YureError(
            "The JSON is cut short or damaged near row {row}. Use the original file.",
            row=error.lineno,
        ) from None
    except (AttributeError, LookupError, TypeError, ValueError, OverflowError, RecursionError):
        pass
    if "LineString" in kinds:
        raise YureError(
            "This is GeoJSON with lines. Open it as a layer, and make faults of it with "
            "“Fault from line”."
        )
    if kinds == {"Point"} and len(shapes) == 1:
        raise YureError(
            "This rupture is only a point, without a plane. Use a later ShakeMap that has one, "
            "or give a plane to “Fault from parameters”."
        )
    raise YureError(
        "This JSON is not a ShakeMap rupture, which is one feature whose corners have depths in "
        "km. Give rupture.json or a fault table, or draw a line for “Fault from line”."
    )


def _text_rings(sheet: Sheet) -> list[list[list[str]]]:
    rings: list[list[list[str]]] = [[]]
    for _, row in sheet.data():
        if row[0].startswith(">"):
            rings.append([])
        else:
            rings[-1].append(re.split(r"[\s,]+", " ".join(row)))
    return [ring for ring in rings if ring]


def is_text(head: Sheet) -> bool:
    rings = _text_rings(head)
    vertices = [vertex for ring in rings for vertex in ring]
    is_xyz = all(len(vertex) == 3 and all(map(is_number, vertex)) for vertex in vertices)
    return is_xyz and len(vertices) > 4 and rings[0][0] in rings[0][1:]


def read_text(sheet: Sheet, monitor: Monitor) -> Fault:
    with errors_at(sheet.name):
        if not is_text(sheet):
            raise _not_a_strand()
        numbers = [[list(map(float, vertex)) for vertex in ring] for ring in _text_rings(sheet)]
        # ShakeMap 3 puts the latitude first and ShakeMap 4 the longitude.
        lon, lat = (1, 0) if abs(numbers[0][0][1]) > 90 else (0, 1)
        rings = [[(Position(v[lon], v[lat]), v[2]) for v in ring] for ring in numbers]
        return _fault(sheet.name, rings, {}, monitor)


def _not_a_strand() -> YureError:
    return YureError(
        "A strand must run along its top edge and back along its bottom edge, with as many "
        "corners on each, and each corner needs a longitude, a latitude and a depth in km."
    )


def _quadrilaterals(ring: _Ring) -> list[_Ring]:
    for point in ring:
        check_point(*point)
    ring = ring[:-1] if ring[:1] == ring[-1:] else ring
    half = len(ring) // 2
    if len(ring) % 2 or half < 2:
        raise _not_a_strand()
    # Old files may start anywhere on the ring.
    turns = (ring[start:] + ring[:start] for start in range(len(ring)))
    ring = min(turns, key=lambda turned: sum(depth_km for _, depth_km in turned[:half]))
    if any(ring[n][1] > ring[-1 - n][1] for n in range(half)):
        raise _not_a_strand()
    return [[ring[n], ring[n + 1], ring[-2 - n], ring[-1 - n]] for n in range(half - 1)]


def _number(metadata: dict[str, Any], *keys: str) -> float | None:
    return next((float(str(metadata[k])) for k in keys if is_number(metadata.get(k))), None)


def _fault(file: str, rings: list[_Ring], metadata: dict[str, Any], monitor: Monitor) -> Fault:
    if sum(map(len, rings)) > _MOST_VERTICES:
        raise YureError(
            "The rupture has over {limit:,} corners. Simplify it.", limit=_MOST_VERTICES
        )
    # ShakeMap writes a rake of 0 when it has none.
    rake_deg = _number(metadata, "rake") or _RAKES_DEG.get(str(metadata.get("mech")))
    segments = []
    for number, corners in enumerate((q for ring in rings for q in _quadrilaterals(ring)), 1):
        top_km = max((corners[0][1] + corners[1][1]) / 2, 0)
        strike_deg, dip_deg, length_km, width_km = plane_through(corners, top_km)
        plane = strike_deg, round(dip_deg, 2), length_km, round(width_km, 3)
        segment = Segment.from_origin(corners[0][0], *plane, top_km, rake_deg, str(number))
        miss_km = max(
            min(math.hypot(course(at, own)[1], depth - z) for own, z in segment.corners())
            for at, depth in corners
        )
        if miss_km > max(1, segment.width_km / 10):
            monitor.warn(
                "{file}: plane {number} is not a rectangle with a level top. The rectangle that "
                "stands for it misses a corner by {miss:.1f} km.",
                file=file,
                number=number,
                miss=miss_km,
            )
        segments.append(segment)
    stem = PurePosixPath(file.replace("\\", "/")).stem
    fault_id = str(metadata.get("id") or metadata.get("eventid") or stem)
    name = str(metadata.get("locstring") or metadata.get("title") or fault_id)
    mw = _number(metadata, "mag", "magnitude") or None
    monitor.info(
        "{file} states no earthquake type, so it is taken as crustal. For another, change the "
        "layer's event_type field.",
        file=file,
    )
    if mw is None:
        monitor.info("{file} has no magnitude, so Mw follows from the area.", file=file)
    return build_fault(fault_id, name, EventType.CRUSTAL, segments, mw, monitor=monitor)
