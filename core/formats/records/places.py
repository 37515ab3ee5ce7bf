"""Where the sensors stood: a table of names with degrees, or with metres from any origin."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...arrays import Floats
from ...errors import Message, YureError, listing
from ...geodesy import (
    Position,
    check_position,
    from_cartesian_km,
    local_offsets_km,
    to_cartesian_km,
)
from ...monitor import DEFAULT_MONITOR, Monitor
from ...survey.trace import Station
from ...tables.columns import LAT, LON, Column, MissingColumns
from ...tables.files import InputFile, input_files
from ...tables.table import SUFFIXES, Table, tables_of
from ...tables.text import text_lines
from ...tables.values import is_number, parse_degrees, parse_number, plain, shows_decimal_comma


def _column(name: str, *patterns: str, unit: str = "") -> Column:
    """Not numeric: a first row in degrees and minutes must not pass for a second header."""
    return Column(name, patterns, numeric=False, unit=unit)


NAME = _column(
    "name",
    "name|station(name|code)?|sta|(観測点|測点|地点)(名|番号)?|名称|名前",
    "site|code|file|ファイル名?",
    "id|no|番号",
)
_DEGREES = _column("x", *LON.patterns, unit="deg"), _column("y", *LAT.patterns, unit="deg"), NAME
_METRES = (
    _column("x", "(x|x座標|east(ing)?)m?", unit="m"),
    _column("y", "(y|y座標|north(ing)?)m?", unit="m"),
    NAME,
)
_APERTURES_M = (0.5, 50_000.0)
_MAX_PLAIN_ROWS = 10_000


def _key(name: str) -> str:
    """UT.STN15 is also UT_STN15, and 007 is also 7, as a spreadsheet leaves it."""
    key = re.sub(r"\.(mseed|miniseed|saf|csv|txt|dat)$", "", plain(name))
    return re.sub(r"[\s._-]+", ".", re.sub(r"^0+(?=\d)", "", key) if key.isdecimal() else key)


@dataclass
class Places:
    """Longitude and latitude if `in_degrees`, else metres along any two axes at right angles."""

    in_degrees: bool = True
    _points: dict[str, tuple[float, float]] = field(default_factory=dict)
    _names: dict[str, str] = field(default_factory=dict)

    def add(self, name: str, x: float, y: float) -> None:
        if not name.strip() or x != x or y != y:
            raise YureError("A station needs a name and both coordinates. Fill them in.")
        if self.in_degrees:
            check_position(Position(x, y))
        if self._points.setdefault(_key(name), (x, y)) != (x, y):
            raise YureError(
                "{name} is listed at two positions. Give each position its own name.", name=name
            )
        self._names[_key(name)] = name

    def of(self, stations: Sequence[Station], monitor: Monitor) -> list[tuple[float, float] | None]:
        """Each station's point: from this list, or else the degrees that its record states."""
        points, used = [], set()
        for station in stations:
            key = next((k for k in map(_key, station.aliases) if k in self._points), "")
            used.add(key)
            stated = station.first.position if self.in_degrees else None
            points.append(self._points.get(key, stated))
        if unused := [name for key, name in self._names.items() if key not in used]:
            monitor.warn("These listed stations have no record: {names}", names=listing(unused))
        return points


def array_layout(points: Floats, in_degrees: bool) -> tuple[Floats, Position | None]:
    """The sensors (rows) in metres from their centre, and that centre if it is on the map."""
    centre = None
    if in_degrees:
        xyz_km = to_cartesian_km(*points.T)
        centre = Position(*map(float, from_cartesian_km(xyz_km.mean(axis=1))))
        points = np.column_stack(local_offsets_km(centre, xyz_km)[::-1]) * 1000.0
    if not _APERTURES_M[0] <= (width_m := np.ptp(points, axis=0).max()) <= _APERTURES_M[1]:
        raise YureError(
            "The array would be {width:,.3g} m wide. Head the coordinates x and y if they are "
            "metres, or lon and lat if they are degrees.",
            width=width_m,
        )
    return points - points.mean(axis=0), centre


def read_places(
    paths: Sequence[str | os.PathLike[str]], monitor: Monitor = DEFAULT_MONITOR
) -> Places:
    places = None
    for file, share in input_files(paths, SUFFIXES, monitor):
        for in_degrees, place, name, x, y in _rows(file, share):
            places = places or Places(in_degrees)
            try:
                if places.in_degrees != in_degrees:
                    raise YureError("Positions in degrees and in metres are mixed. Use one kind.")
                places.add(name, x, y)
            except YureError as error:
                raise error.at(place) from None
    if places is None:
        raise YureError("The table of stations is empty. List name, lon and lat, or name, x and y.")
    return places


_Row = tuple[bool, Message, str, float, float]


def _rows(file: InputFile, monitor: Monitor) -> Iterator[_Row]:
    lacking: list[MissingColumns] = []
    for columns in (_DEGREES, _METRES):
        tables = 0
        for table in tables_of(file, columns, lacking, monitor):
            tables += 1
            yield from _headed_rows(table, columns is _DEGREES)
        if tables:
            return
    yield from _plain_rows(file, monitor)


def _no_coordinates() -> YureError:
    return YureError(
        "This is not a name with two coordinates. Head the columns name, lon and lat (degrees), "
        "or name, x and y (metres)."
    )


def _headed_rows(table: Table, in_degrees: bool) -> Iterator[_Row]:
    parser = parse_degrees if in_degrees else parse_number
    for batch in table.batches():
        for row in range(len(batch.rows)):
            x, y = (batch.parse(row, n, lambda t: parser(t, table.decimal_comma)) for n in "xy")
            yield in_degrees, batch.place(row), batch.text(row, "name"), x, y


def _plain_rows(file: InputFile, monitor: Monitor) -> Iterator[_Row]:
    """Name, x, y and perhaps a height, in metres and without a header, as Geopsy takes them."""
    workbook = file.name.lower().endswith((".xlsx", ".xlsm"))
    for number, line in enumerate(["?"] if workbook else text_lines(file, monitor), 1):
        separator = next((mark for mark in "\t;," if mark in line.strip()), None)
        cells = [cell.strip().strip('"') for cell in line.strip().split(separator)]
        while cells and not cells[-1]:
            cells.pop()
        if not cells or cells[0].startswith("#"):
            continue
        place = Message("{file}, row {row}", file=file.name, row=number)
        numerals = [plain(cell).replace("−", "-") for cell in cells[1:]]
        numerals = [n.replace(",", ".") if shows_decimal_comma(n) else n for n in numerals]
        if (
            len(cells) not in (3, 4)
            or not all(map(is_number, numerals))
            or number > _MAX_PLAIN_ROWS
        ):
            raise _no_coordinates().at(place)
        yield False, place, cells[0], parse_number(numerals[0]), parse_number(numerals[1])
