"""J-SHIS scenario geometry (S-…-FAULT-CASEn.csv): planes, asperities and the start of rupture.

Lines that start with # mark sections: FLT a plane and ASP an asperity (four corners each), DES a
start, FTL the surface trace and DATA the elements. Depths are in metres. The file has neither a
magnitude nor a rake.
"""

from __future__ import annotations

import math
import re
from dataclasses import replace
from pathlib import PurePosixPath

from ...errors import YureError, errors_at
from ...geodesy import Position
from ...monitor import Monitor
from ...recipe.notation import Place, Span, point
from ...source.fault import EventType, Fault, Segment
from ...source.moment import build_fault
from .corners import Point, check_point, plane_through
from .jshis import PUBLISHER, Sheet, world_position

_MARKER = re.compile(r"#\s*(FTL|FLT|ASP|DES|DATA)[\d_-]*")
_ON_PLANE_KM = 0.5


def is_scenario(head: Sheet) -> bool:
    return any(re.fullmatch(r"#\s*(FLT|FTL)\d*", row[0]) for _, row in head.rows)


def read_scenario(sheet: Sheet, monitor: Monitor) -> Fault:
    sections = _sections(sheet, monitor)
    with errors_at(sheet.name):
        if not sections["FLT"] or any(len(c) != 4 for c in sections["FLT"] + sections["ASP"]):
            raise YureError(
                "A plane or an asperity lacks its four corners. Download the file again."
            )
        if not (sections["DES"] or sections["DATA"]):
            raise YureError("The file ends before its starting point. Download it again.")
        segments = [_plane(corners, str(n)) for n, corners in enumerate(sections["FLT"], 1)]
        blocks: list[list[Place]] = [[] for _ in segments]
        for corners in sections["ASP"]:
            number, places = _on_plane(segments, corners)
            along, down = zip(*places)
            blocks[number].append(Place(Span(min(along), max(along)), Span(min(down), max(down))))
        recipe = [_settings(places) for places in blocks]
        for order, start in enumerate(p for points in sections["DES"] for p in points):
            number, (place,) = _on_plane(segments, [start])
            recipe[number].setdefault("entry_pos" if order else "start_pos", str(point(*place)))
        # Only subduction earthquakes have no surface trace.
        event_type = EventType.CRUSTAL if any(sections["FTL"]) else EventType.INTERPLATE
        fault_id = _fault_id(sheet.name)
        fault = build_fault(fault_id, fault_id, event_type, segments, None, recipe, monitor)
    monitor.warn(
        "{file} has no magnitude or rake, so Mw {mw:.2f} follows from the area. For the official "
        "values, give those of J-SHIS's parameter sheet (PRM.pdf) to the next tool.",
        file=sheet.name,
        mw=fault.mw,
    )
    return replace(fault, publisher=PUBLISHER, year=sheet.year())


def _fault_id(name: str) -> str:
    stem = PurePosixPath(name.replace("\\", "/").split(" [")[0]).stem
    match = re.search(r"V[\d.]+-(.+)-FAULT-(CASE\w+)", stem)
    return "_".join(match.groups()) if match else stem


def _sections(sheet: Sheet, monitor: Monitor) -> dict[str, list[list[Point]]]:
    sections: dict[str, list[list[Point]]] = {k: [] for k in ("FTL", "FLT", "ASP", "DES", "DATA")}
    kind = "DATA"
    for number, row in sheet.rows:
        if marker := _MARKER.fullmatch(row[0]):
            kind = marker[1]
            sections[kind].append([])
        elif kind != "DATA" and not row[0].startswith("#"):
            *place, depth_m = sheet.numbers(number, row, 5)
            if kind != "FTL" or not math.isnan(place[2]):
                tokyo, world = Position(*place[:2]), Position(*place[2:])
                position = world_position(tokyo, world, sheet.place(number), monitor)
                if kind != "FTL":  # the trace only has to exist
                    with errors_at(sheet.place(number)):
                        check_point(position, depth_m / 1000)
                sections[kind][-1].append((position, depth_m / 1000))
    return sections


def _tidy(value: float, tolerance: float) -> float:
    """The whole number that a model was surely made with: its corners are slightly skewed."""
    return float(round(value)) if abs(value - round(value)) < tolerance else round(value, 2)


def _plane(corners: list[Point], name: str) -> Segment:
    start, top_km = corners[0]
    strike_deg, dip_deg, length_km, width_km = plane_through(corners, top_km)
    if not width_km > 0:
        raise YureError("A plane or an asperity lacks its four corners. Download the file again.")
    dip_deg, length_km, width_km = (
        _tidy(dip_deg, 0.3),
        _tidy(length_km, 0.15),
        _tidy(width_km, 0.15),
    )
    return Segment.from_origin(start, strike_deg, dip_deg, length_km, width_km, top_km, None, name)


def _on_plane(
    segments: list[Segment], points: list[Point]
) -> tuple[int, list[tuple[float, float]]]:
    """The segment that holds the points, and their distances along its strike and down its dip."""
    best: tuple[float, int, list[tuple[float, float]]] = (math.inf, 0, [])
    for number, segment in enumerate(segments):
        places, miss_km = [], 0.0
        for along_km, down_km, off_km in (segment.project_km(*p) for p in points):
            along, down = (
                min(max(along_km, 0), segment.length_km),
                min(max(down_km, 0), segment.width_km),
            )
            miss_km = max(miss_km, math.hypot(along - along_km, down - down_km, off_km))
            places.append((_tidy(along, 0.15), _tidy(down, 0.15)))
        best = min(best, (miss_km, number, places))
    if best[0] > _ON_PLANE_KM:
        raise YureError(
            "An asperity or a starting point is not on any of the planes. Download the file again."
        )
    return best[1], best[2]


def _settings(blocks: list[Place]) -> dict[str, float | str]:
    if not blocks:
        return {}
    settings: dict[str, float | str] = {"asp_pos": ";".join(map(str, blocks))}
    areas_km2 = [(a.high_km - a.low_km) * (d.high_km - d.low_km) for a, d in blocks]
    # The national maps share two asperities 2:1, and only then fit them to whole elements.
    if len(blocks) == 2 and 1.6 < max(areas_km2) / max(min(areas_km2), 1e-9) < 2.5:
        settings["asp_ratios"] = "2:1" if areas_km2[0] > areas_km2[1] else "1:2"
    return settings
