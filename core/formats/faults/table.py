"""Faults from a table with one row for each rectangular segment."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial

from ...errors import Message, YureError, listing
from ...geodesy import Position, angle_between_deg, check_position, from_tokyo
from ...monitor import Monitor
from ...source.fault import EventType, Fault, Segment
from ...source.moment import build_fault
from ...source.recipe_fields import RECIPE_FIELDS, agreed
from ...source.trace import Hand
from ...tables import values
from ...tables.columns import Column, simplified
from ...tables.table import Batch, Table
from .values import parse_event_type, parse_side, parse_strike

_MAX_ROWS = 100_000
_CORNER = "(origin|断層(モデル)?(原点|基準点)の?|原点の?|基準点の?|端点の?)?"
_MODEL = "(断層(モデル)?の?)?"

COLUMNS = (
    Column("length_km", (f"length(km)?|{_MODEL}長さ|断層長",)),
    Column("width_km", (f"width(km)?|{_MODEL}幅",)),
    Column("origin_lat", (f"{_CORNER}(lat(itude)?(deg)?|緯度|北緯)",)),
    Column("origin_lon", (f"{_CORNER}((lon|long|lng|longitude)(deg)?|経度|東経)",)),
    Column("strike_deg", (f"strike(deg)?|{_MODEL}走向角?",)),
    Column("dip_deg", (f"dip(deg)?|{_MODEL}傾斜角?",)),
    Column("top_km", (f"top(depth)?(km)?|{_MODEL}上端の?(深さ|深度)",)),
    Column("fault_id", ("faultid|断層(id|コード|番号)", "id"), required=False),
    Column("name", ("name|断層名称?|名称", "nameja", "nameen"), required=False),
    Column("name_en", ("nameen",), required=False),
    Column("segment", ("segment|セグメント名?|区間名?",), required=False),
    Column(
        "event_type", ("eventtype|地震の?(タイプ|種別|種類|型|区分)", "type|タイプ"), required=False
    ),
    Column("rake_deg", ("rake(deg)?|(すべり|滑り)角",), required=False),
    Column("dip_direction", ("dip(direction|dir|side)|傾斜方向",), required=False),
    Column(
        "mw",
        (
            "(地震の?規模|(モーメント)?マグニチュード|(moment)?magnitude)?mw|momentmagnitude|モーメントマグニチュード",
        ),
        required=False,
    ),
    Column("publisher", ("publisher|公表機関",), required=False),
    Column("year", ("year|公表年",), required=False),
    Column("datum", ("datum|測地系",), required=False),
    *(
        Column(spec.name, (simplified(spec.column), simplified(spec.name)), required=False)
        for spec in RECIPE_FIELDS
    ),
)


@dataclass(frozen=True)
class _Row:
    batch: Batch
    number: int

    def text(self, name: str) -> str:
        return self.batch.text(self.number, name)

    def optional(
        self, name: str, parser: Callable[[str, bool], float] = values.parse_number
    ) -> float | None:
        comma = self.batch.table.decimal_comma
        value = self.batch.parse(self.number, name, lambda text: parser(text, comma))
        return None if math.isnan(value) else value

    def required(
        self, name: str, parser: Callable[[str, bool], float] = values.parse_number
    ) -> float:
        if (value := self.optional(name, parser)) is None:
            raise YureError("The value is missing. Fill it in.").at(self.place(name))
        return value

    def place(self, name: str | None = None) -> Message:
        return self.batch.place(self.number, name)

    def located(self) -> bool:
        return not all(values.is_empty(self.text(name)) for name in ("origin_lat", "origin_lon"))


def faults_in(
    tables: Iterable[Table], tokyo_datum: bool, english_names: bool, monitor: Monitor
) -> list[Fault]:
    """Every fault that has a position. Rows with the same `fault_id` are one fault."""
    groups: dict[str, list[_Row]] = {}
    for table in tables:
        _report_unused(table, monitor)
        batch = table.whole(_MAX_ROWS)
        for row in map(partial(_Row, batch), range(len(batch.rows))):
            rows = groups.setdefault(fault_id := _fault_id(row, len(groups)), [])
            if rows and rows[0].batch.table is not table:
                raise YureError(
                    "Fault {fault} is also in {other}. Give each fault its own id.",
                    fault=fault_id,
                    other=rows[0].batch.table.name,
                ).at(row.place())
            rows.append(row)
    # Part of a fault would give too weak a map, so one unplaced segment rules out the whole.
    unplaced = [key for key, rows in groups.items() if not all(row.located() for row in rows)]
    if unplaced:
        monitor.warn(
            "{count} faults ({rows} rows) have no position and were not imported: {faults}",
            count=len(unplaced),
            rows=sum(len(groups.pop(key)) for key in unplaced),
            faults=listing(unplaced, 100),
        )
    faults = []
    for number, (fault_id, rows) in enumerate(groups.items()):
        monitor.progress(number / len(groups))
        faults.append(_fault(fault_id, rows, tokyo_datum, english_names, monitor))
    return faults


def _report_unused(table: Table, monitor: Monitor) -> None:
    used = set(table.positions.values())
    unused = [name for position, name in enumerate(table.header) if name and position not in used]
    if unused:
        monitor.info(
            "{file}: these columns are not used: {columns}",
            file=table.name,
            columns=listing(unused, 20),
        )
    pattern = "m|mj(ma)?|.*(magnitude|マグニチュード|規模|mw).*"
    magnitudes = [name for name in unused if re.fullmatch(pattern, simplified(name))]
    if magnitudes and "mw" not in table.positions:
        monitor.warn(
            "{file}: column {column} is not used, and the magnitudes follow from the faults' size. "
            "If it holds moment magnitudes, rename it to Mw.",
            file=table.name,
            column=magnitudes[0],
        )


def _fault_id(row: _Row, faults_so_far: int) -> str:
    for name in ("fault_id", "name"):
        if name in row.batch.table.positions:
            if not row.text(name):
                raise YureError(
                    "The cell is empty. Repeat the fault's id on the row of each segment; "
                    "merged cells are not enough."
                ).at(row.place(name))
            return row.text(name)
    return str(faults_so_far + 1)


def _fault(
    fault_id: str, rows: list[_Row], tokyo_datum: bool, english_names: bool, monitor: Monitor
) -> Fault:
    segments = [_segment(row, number, tokyo_datum) for number, row in enumerate(rows, 1)]
    types = [
        row.batch.parse(row.number, "event_type", parse_event_type)
        for row in rows
        if row.text("event_type")
    ]
    magnitudes = [row.optional("mw") for row in rows]
    recipe = [_recipe(row) for row in rows]
    name = (english_names and rows[0].text("name_en")) or rows[0].text("name") or fault_id
    try:
        if len({(s.start, s.end, s.top_km, s.dip_deg) for s in segments}) < len(segments):
            raise YureError("The same segment is listed twice. Remove the repeated row.")
        event_type = agreed("event_type", types) or EventType.CRUSTAL
        mw = agreed("mw", magnitudes)
        fault = build_fault(fault_id, name, event_type, segments, mw, recipe, monitor)
    except YureError as error:
        raise error.at(fault_id).at(rows[0].place()) from None
    year = rows[0].optional("year")
    return replace(fault, publisher=rows[0].text("publisher"), year=int(year) if year else None)


def _segment(row: _Row, number: int, tokyo_datum: bool) -> Segment:
    origin = Position(
        *(row.required(n, values.parse_degrees) for n in ("origin_lon", "origin_lat"))
    )
    strike_deg = row.required("strike_deg", parse_strike)
    dip_deg = row.required("dip_deg", values.parse_degrees)
    sizes_km = [row.required(name) for name in ("length_km", "width_km", "top_km")]
    rake_deg = row.optional("rake_deg", values.parse_degrees)
    if row.text("datum"):
        tokyo_datum = row.batch.parse(row.number, "datum", _is_tokyo_datum)
    try:
        check_position(origin)
        origin = from_tokyo(origin) if tokyo_datum else origin
        length_km, width_km, top_km = sizes_km
        name = row.text("segment") or str(number)
        segment = Segment.from_origin(
            origin, strike_deg, dip_deg, length_km, width_km, top_km, rake_deg, name
        )
        _check_dip_direction(segment, dip_deg > 90, row.text("dip_direction"))
    except YureError as error:
        raise error.at(row.place()) from None
    return segment


def _check_dip_direction(segment: Segment, to_left: bool, stated: str) -> None:
    if values.is_empty(stated) or segment.dip_deg in (0, 90):
        return
    side = parse_side(stated)
    if isinstance(side, Hand):
        agrees = (side is Hand.LEFT) == to_left
    else:
        agrees = angle_between_deg(side, segment.strike_deg + 90) <= 90
    if not agrees:
        raise YureError(
            "The plane is said to dip to “{side}”, but its strike and dip make it dip to azimuth "
            "{azimuth:.0f}°. A plane dips to the right of its strike; for the left, give 180 "
            "minus the dip.",
            side=stated,
            azimuth=(segment.strike_deg + 90) % 360,
        )


def _is_tokyo_datum(text: str) -> bool:
    word = simplified(text)
    if re.fullmatch("tokyo(datum)?|旧?日本測地系|旧測地系|(epsg:)?4301", word):
        return True
    if re.fullmatch(
        "world|世界測地系|(jgd|日本測地系)(2000|2011|2024)|wgs84|(epsg:)?(4612|6668|4326)", word
    ):
        return False
    raise YureError("“{value}” is not a known datum. Use JGD2011 or Tokyo.", value=text)


def _recipe(row: _Row) -> dict[str, float | str]:
    settings: dict[str, float | str] = {}
    for spec in RECIPE_FIELDS:
        if not spec.numeric:
            if not values.is_empty(text := row.text(spec.name)):
                settings[spec.name] = values.plain(text)
        elif (value := row.optional(spec.name)) is not None:
            if value <= 0:
                raise YureError(
                    "The value is {value:g}, but must be above 0. Correct it or leave it empty.",
                    value=value,
                ).at(row.place(spec.name))
            settings[spec.name] = value
    return settings
