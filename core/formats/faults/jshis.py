"""J-SHIS rectangular fault models (P-…-PRM-SHP_TYPE1_…csv), and their groups' attributes.

A file has a line with its group and count. Each fault is a line of code, magnitude, number of
planes and name, followed by a line for each plane: index, longitude and latitude on the Tokyo
datum, the same on JGD2000, top depth, length, width, strike and dip.
"""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...errors import Message, YureError, errors_at
from ...geodesy import Position, course, from_tokyo
from ...monitor import Monitor
from ...source.fault import EventType, Fault, Segment
from ...source.moment import build_fault
from ...tables.values import parse_number

PUBLISHER = "NIED J-SHIS"
_DATUMS_AGREE_KM = 0.3  # both are printed to 0.001°, and islands have offsets of their own


@dataclass(frozen=True)
class Sheet:
    """A small file's rows that are not empty, with their numbers, trimmed of empty cells."""

    name: str
    rows: Sequence[tuple[int, list[str]]]

    def data(self) -> list[tuple[int, list[str]]]:
        return [(number, row) for number, row in self.rows if not row[0].startswith("#")]

    def place(self, number: int) -> Message:
        return Message("{file}, row {row}", file=self.name, row=number)

    def year(self) -> int | None:
        dates = (re.match(r"#\s*DATE\s*=\s*(\d{4})", row[0]) for _, row in self.rows)
        return next((int(date[1]) for date in dates if date), None)

    def numbers(self, number: int, row: Sequence[str], count: int) -> list[float]:
        with errors_at(self.place(number)):
            if len(row) != count:
                raise YureError(
                    "The row has {found} values instead of {count}. Download the file again.",
                    found=len(row),
                    count=count,
                )
            return [parse_number(text) for text in row]


class Group(NamedTuple):
    event_type: EventType
    inland_magnitude: bool  # Mw = 0.78 Mj + 1.08; otherwise Mj stands for Mw


# As the attenuation-formula file of the 2017 edition has them.
_GROUPS = {
    **dict.fromkeys(["LND_A98F", "LND_AGR1"], Group(EventType.CRUSTAL, True)),
    **dict.fromkeys(
        ["PLE_ASNKT", "LND_AHKDW", "LND_AHKSW", "LND_AAOMW", "LND_AYMGA", "LND_ANIGT"],
        Group(EventType.INTERPLATE, False),
    ),
}
_EVENT_CODES = {"1": EventType.CRUSTAL, "2": EventType.INTERPLATE, "3": EventType.INTRASLAB}


def is_rectangles(head: Sheet) -> bool:
    return _kind(head) == "1"


def is_curved(head: Sheet) -> bool:
    return _kind(head) == "2"


def is_of_the_set(head: Sheet) -> bool:
    """Whether this is any file of the parameter download."""
    return bool(_kind(head))


def _kind(head: Sheet) -> str:
    """The shape type, as in SHP_TYPE2; "other" for the rest of the set, and "" outside it."""
    first, *rows = [row for _, row in head.data()] or [[""]]
    has_group = re.fullmatch(r"[A-Z]{3}_\w+(,\w+)?(,\d+)+", ",".join(first[:9]), re.ASCII)
    named = re.search(r"PRM[-_](?:SHP_TYPE(\d))?[^/\\]*$", head.name)
    if has_group and named and named[1] not in (None, "1"):
        return named[1]
    if has_group:
        widths = set(map(len, rows))  # a point of a surface has 6 values, and a plane 10
        is_cloud = 6 in widths and not widths & {8, 10}
        return "2" if is_cloud else "1" if len(first) == 2 else "other"
    is_versioned = any(re.match(r"#\s*VER\.", row[0]) for _, row in head.rows)
    has_odds = any("P_T30" in row for _, row in head.rows)
    return "other" if is_versioned and (named or has_odds) else ""


def is_groups(head: Sheet) -> bool:
    return any(row[0].lstrip("# ") == "EQCODE" for _, row in head.rows)


def read_groups(sheet: Sheet) -> dict[str, Group]:
    """From rows of group, earthquake type, source shape and magnitude rule."""
    return {
        row[0]: Group(_EVENT_CODES[row[1]], row[3] == "2")
        for _, row in sheet.data()
        if len(row) > 3 and row[1] in _EVENT_CODES
    }


def knows_group(sheet: Sheet, groups: Mapping[str, Group]) -> bool:
    return sheet.data()[0][1][0] in {**_GROUPS, **groups}


def read_rectangles(sheet: Sheet, groups: Mapping[str, Group], monitor: Monitor) -> list[Fault]:
    (_, (code, count)), *rows = sheet.data()
    if (group := {**_GROUPS, **groups}.get(code)) is None:
        raise YureError(
            "The earthquake type of J-SHIS group {group} is not known. Import the file together "
            "with that edition's PRM-ATTENUATION_FORMULA.csv.",
            group=code,
        ).at(sheet.name)
    faults, at, year = [], 0, sheet.year()
    while at < len(rows):
        monitor.progress(at / len(rows))
        number, row = rows[at]
        magnitude, plane_count = sheet.numbers(number, row[1:3], 2)
        planes = rows[at + 1 : at + 1 + int(plane_count)] if plane_count >= 1 else []
        if len(planes) != plane_count or not planes:
            raise _incomplete().at(sheet.place(number))
        segments = [_segment(sheet, *plane, monitor) for plane in planes]
        # A negative magnitude is Mw, and a positive one Mj.
        mw = 0.78 * magnitude + 1.08 if magnitude > 0 and group.inland_magnitude else abs(magnitude)
        with errors_at(sheet.place(number)):
            name = ", ".join(row[3:]) or row[0]
            fault = build_fault(row[0], name, group.event_type, segments, mw, monitor=monitor)
        faults.append(replace(fault, publisher=PUBLISHER, year=year))
        at += 1 + len(planes)
    if len(faults) != int(count):
        monitor.warn(
            "{file} announces {count} faults but holds {found}. If you did not edit it, "
            "download it again.",
            file=sheet.name,
            count=count,
            found=len(faults),
        )
    return faults


def _incomplete() -> YureError:
    return YureError("The fault's planes are incomplete. Download the file again.")


def world_position(tokyo: Position, world: Position, place: Message, monitor: Monitor) -> Position:
    """J-SHIS prints both datums. The world's is used, and the other checks it or stands in."""
    has_tokyo, has_world = (all(v and not math.isnan(v) for v in both) for both in (tokyo, world))
    if not has_world:
        return from_tokyo(tokyo) if has_tokyo else world
    if has_tokyo and (gap_km := course(from_tokyo(tokyo), world)[1]) > _DATUMS_AGREE_KM:
        monitor.warn(
            "{place}: the positions on the two datums are {gap:.1f} km apart after conversion. "
            "The world datum's is used.",
            place=place,
            gap=gap_km,
        )
    return world


def _segment(sheet: Sheet, number: int, row: list[str], monitor: Monitor) -> Segment:
    _, *place, top_km, length_km, width_km, strike_deg, dip_deg = sheet.numbers(number, row, 10)
    origin = world_position(
        Position(*place[:2]), Position(*place[2:]), sheet.place(number), monitor
    )
    with errors_at(sheet.place(number)):
        return Segment.from_origin(
            origin, strike_deg, dip_deg, length_km, width_km, top_km, None, row[0]
        )
