"""What J-SHIS's fault files have in common, and how their kinds are told apart."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from ...errors import Message, YureError, errors_at
from ...geodesy import Position, course, from_tokyo
from ...monitor import Monitor
from ...tables.values import parse_number

Row = tuple[int, list[str]]  # its number in the file, and its cells

PUBLISHER = "NIED J-SHIS"
_DATUMS_AGREE_KM = 0.3  # both are printed to 0.001°, and islands have offsets of their own


@dataclass(frozen=True)
class Sheet:
    """A small file's rows that are not empty, with their numbers, trimmed of empty cells."""

    name: str
    rows: Sequence[Row]

    def data(self) -> list[Row]:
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


def is_group_row(row: Sequence[str]) -> bool:
    return bool(re.fullmatch(r"[A-Z]{3}_\w+(,\w+)?(,\d+)+", ",".join(row[:9]), re.ASCII))


def shape_kind(head: Sheet) -> str:
    """The type, 1 to 3, as in SHP_TYPE2; "background" or "unknown"; and "" outside the set."""
    first, *rows = [row for _, row in head.data()] or [[""]]
    named = re.search(r"PRM[-_](?:SHP_TYPE(\d))?[^/\\]*$", head.name)
    stated = named[1] if named else None
    if not is_group_row(first):
        if not (named and any(re.match(r"#\s*VER\.", row[0]) for _, row in head.rows)):
            return ""
        is_shapes = stated in ("1", "2", "3") and not re.search("TYPE._[A-Z]{3}_C", named[0])
        return "unknown" if is_shapes else "background"
    widths = set(map(len, rows))  # a point of a surface has 6 values, and a plane 8 or 10
    if stated == "4" or (first[0][4] == "C" and stated not in ("1", "3") and 10 not in widths):
        return "background"  # the codes of its groups start with C
    if stated in ("2", "3"):
        return stated
    if 6 in widths and not widths & {8, 10}:
        return "2"
    return {2: "1", 4: "3"}.get(len(first), "unknown")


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
