"""J-SHIS's three layouts of fault shapes. Each starts with a line of its group and counts.

A position is a longitude and latitude on the Tokyo datum, then the same on JGD2000.
Rectangles (TYPE1): `code, magnitude, planes, name`, then for each plane
`number, position, top depth, length, width, strike, dip`.
Curved surfaces (TYPE2): `code, magnitude, depth, points, name`, then `number, position, depth`.
From 2020 a line `group, pattern, earthquakes` comes first, and numbers stand for the codes.
Alternatives (TYPE3): each `number, magnitude, weight, domain`, then for each domain
`domain, length, width, rectangles` and its `number, position, top depth, strike, dip`.
"""

from __future__ import annotations

import hashlib
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...errors import Message, YureError, errors_at
from ...geodesy import Position
from ...monitor import Monitor, Problems
from ...source.contouring import surface_through
from ...source.fault import Segment
from ...source.surface import Surface
from .jshis import Row, Sheet, is_group_row, world_position

MOST_POINTS = 100_000  # of one surface; the greatest Nankai earthquake has 5,726
MOST_SURFACES = 1000  # that differ
_MOST_BAD = 50  # faults of one file


class Shape(NamedTuple):
    group: str
    fault_id: str
    name: str
    magnitude: float
    place: Message
    segments: tuple[Segment, ...] = ()
    surface: Surface | None = None
    depth_km: float | None = None
    label: str = ""  # what follows the group's name, if it has none of its own


class _Block(NamedTuple):
    number: int
    heading: list[str]
    rows: list[Row]


@dataclass
class ShapeReader:
    """A bad fault goes to `problems`. Only one fault's rows are held at a time."""

    problems: Problems
    _surfaces: dict[bytes, Surface] = field(default_factory=dict)  # patterns share source areas
    _bad: int = 0

    def read(self, kind: str, sheet: Sheet, rows: Iterator[Row], log: Monitor) -> Iterator[Shape]:
        self._bad = 0
        read = {"1": self._rectangles, "2": self._curved, "3": self._alternatives}[kind]
        return read(sheet, (row for row in rows if not row[1][0].startswith("#")), log)

    def _tried(self, sheet: Sheet, make: Callable[..., Shape], *values: object) -> list[Shape]:
        try:
            return [make(sheet, *values)]
        except YureError as error:
            self.problems.add(error)
        self._bad += 1
        if self._bad >= _MOST_BAD:
            raise YureError(
                "So many faults are damaged that the rest is not read. Download the file again."
            ).at(sheet.name)
        return []

    def _rectangles(self, sheet: Sheet, rows: Iterator[Row], log: Monitor) -> Iterator[Shape]:
        (group, *counts), found = next(rows)[1], 0
        for block in _blocks(rows, lambda row: not _is_number(row[0]) or _has_name(row)):
            found += 1
            yield from self._tried(sheet, _rectangle, group, block, log)
        _check_count(sheet, "".join(counts[-1:]), found, log)

    def _curved(self, sheet: Sheet, rows: Iterator[Row], log: Monitor) -> Iterator[Shape]:
        group, pattern, events, count, codes, found = "", "", "", "", set(), 0
        for block in _blocks(rows, _is_curved_heading):
            row = block.heading
            if is_group_row(row):
                group, row = row[0], row[1:]
                if len(row) == 1:
                    count = row[0]
                    continue
            if not block.rows and len(row) == 2 and row[1].isdecimal():
                _check_count(sheet, events, found, log)
                (pattern, events), found = row, 0
                codes.add(pattern)
                continue
            fault_id, name, label = row[0], ", ".join(row[4:]), ""
            if pattern and row[0].isdecimal():
                found += 1
                fault_id, name, label = pattern, "", f"({pattern})"
                if events != "1":  # separate earthquakes, not one rupture
                    fault_id, label = f"{pattern}_{row[0]}", f"({pattern}, {row[0]}/{events})"
            else:
                codes.add(fault_id)
            shape = Shape(group, fault_id, name, 0, sheet.place(block.number), label=label)
            yield from self._tried(sheet, self._surface, shape, block, log)
        _check_count(sheet, events, found, log)
        _check_count(sheet, count, len(codes), log)

    def _surface(self, sheet: Sheet, shape: Shape, block: _Block, log: Monitor) -> Shape:
        magnitude, depth_km, count = sheet.numbers(block.number, block.heading[1:4], 3)
        with errors_at(shape.place):
            if len(block.rows) > MOST_POINTS:
                raise YureError("The surface has more than {limit:,} points.", limit=MOST_POINTS)
            if len(block.rows) != count or not count:
                raise YureError("The surface's points are incomplete. Download the file again.")
        points = _points(sheet, block.rows, log)
        if (key := hashlib.sha256(points.tobytes()).digest()) not in self._surfaces:
            with errors_at(shape.place):
                if len(self._surfaces) >= MOST_SURFACES:
                    raise YureError(
                        "There are more than {limit:,} curved surfaces. Import fewer files at a "
                        "time.",
                        limit=MOST_SURFACES,
                    )
                self._surfaces[key] = surface_through(*points.T)
        return shape._replace(magnitude=magnitude, surface=self._surfaces[key], depth_km=depth_km)

    def _alternatives(self, sheet: Sheet, rows: Iterator[Row], log: Monitor) -> Iterator[Shape]:
        number, (group, *counts) = next(rows)
        domain_count, magnitude_count, _ = sheet.numbers(number, counts, 3)
        magnitudes: dict[float, list[float]] = {}
        domains = set()
        for index, block in enumerate(_blocks(rows, lambda row: len(row) == 4)):
            values = sheet.numbers(block.number, block.heading, 4)
            if index < magnitude_count and not block.rows:
                magnitudes.setdefault(values[3], []).append(values[1])
                continue
            domain, length_km, width_km, count = values
            if domain in domains or count % 1:  # a rectangle's row, cut short
                raise _incomplete().at(sheet.place(block.number))
            domains.add(domain)
            _check_count(sheet, f"{count:.0f}", len(block.rows), log)
            for magnitude in dict.fromkeys(magnitudes.get(domain, ())):
                size = f"{abs(magnitude):g}" if magnitude % 1 else f"{abs(magnitude):.1f}"
                for row in block.rows:
                    order = row[1][0] if domain_count == 1 else f"{domain:g}-{row[1][0]}"
                    fault_id = f"{short_code(group)}_{order}"
                    fault_id += f"_M{size}" if magnitude_count > 1 else ""
                    label = f"No.{order} ({'Mw' if magnitude < 0 else 'Mj'} {size})"
                    shape = Shape(group, fault_id, "", magnitude, sheet.place(row[0]), label=label)
                    yield from self._tried(sheet, _placed, shape, row, length_km, width_km, log)
        if domains != set(magnitudes) or len(domains) != domain_count:
            raise _incomplete().at(sheet.name)


def short_code(group: str) -> str:
    """As the ACT_ files have it."""
    return group.partition("_")[2]


def _is_number(text: str) -> bool:
    return not text or text.isdecimal()


def _has_name(row: list[str]) -> bool:
    return 3 <= len(row) < 10 and row[2].isdecimal()


def _is_curved_heading(row: list[str]) -> bool:
    """A point has a number first, and a longitude where an earthquake has its magnitude."""
    if not _is_number(row[0]):
        return True
    return len(row) != 6 and len(row) > 1 and bool(re.fullmatch(r"-?\d(\.\d*)?", row[1]))


def _blocks(rows: Iterator[Row], is_heading: Callable[[list[str]], bool]) -> Iterator[_Block]:
    block = None
    for number, row in rows:
        if block is None or is_heading(row):
            if block:
                yield block
            block = _Block(number, row, [])
        elif len(block.rows) <= MOST_POINTS:
            block.rows.append((number, row))
    if block:
        yield block


def _check_count(sheet: Sheet, count: str, found: int, log: Monitor) -> None:
    if count and count.lstrip("0") != str(found).lstrip("0"):
        log.warn(
            "{file} announces {count} faults but holds {found}. If you did not edit it, "
            "download it again.",
            file=sheet.name,
            count=count,
            found=found,
        )


def _incomplete() -> YureError:
    return YureError("The fault's planes are incomplete. Download the file again.")


def _rectangle(sheet: Sheet, group: str, block: _Block, log: Monitor) -> Shape:
    number, row, planes = block
    magnitude, count = sheet.numbers(number, row[1:3], 2)
    if len(planes) != count or not planes:
        raise _incomplete().at(sheet.place(number))
    segments = [_segment(sheet, plane, sheet.numbers(*plane, 10), log) for plane in planes]
    return Shape(group, row[0], ", ".join(row[3:]), magnitude, sheet.place(number), (*segments,))


def _placed(
    sheet: Sheet, shape: Shape, row: Row, length_km: float, width_km: float, log: Monitor
) -> Shape:
    values = sheet.numbers(*row, 8)
    values[6:6] = length_km, width_km
    return shape._replace(segments=(_segment(sheet, row, values, log),))


def _segment(sheet: Sheet, row: Row, values: list[float], log: Monitor) -> Segment:
    top_km, length_km, width_km, strike_deg, dip_deg = values[5:]
    origin = _position(sheet, row[0], values, log)
    with errors_at(sheet.place(row[0])):
        return Segment.from_origin(
            origin, strike_deg, dip_deg, length_km, width_km, top_km, None, row[1][0]
        )


def _position(sheet: Sheet, number: int, values: list[float], log: Monitor) -> Position:
    return world_position(Position(*values[1:3]), Position(*values[3:5]), sheet.place(number), log)


def _points(sheet: Sheet, rows: list[Row], log: Monitor) -> Floats:
    """Longitude, latitude and depth."""
    try:
        values = np.array([list(map(float, row)) for _, row in rows]).reshape(len(rows), 6)
    except ValueError:
        values = np.array([sheet.numbers(number, row, 6) for number, row in log.each(rows)])
    # The datums are compared where their difference is not the usual one.
    with np.errstate(all="ignore"):
        odd = ~(np.abs(values[:, 1:3] - values[:, 3:5]) < 0.01).all(axis=1)
    odd[0] = True
    for count, at in enumerate(np.flatnonzero(odd | ~np.isfinite(values[:, 5]))):
        number, row = rows[at]
        own = sheet.numbers(number, row, 6)
        values[at, 3:5] = _position(sheet, number, own, log if count < 3 else log.quiet())
        if not np.isfinite(values[at, 3:]).all():
            raise YureError("The value is missing. Fill it in.").at(sheet.place(number))
    return values[:, 3:]
