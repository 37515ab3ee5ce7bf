"""Faults from a table with one row for each rectangular segment."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from ...errors import Message, YureError, errors_at, listing
from ...geodesy import Position, angle_between_deg, check_position, course, from_tokyo
from ...monitor import Monitor
from ...source.fault import EventType, Fault, Plate, Segment
from ...source.layout import check_together, doubt_about
from ...source.moment import are_own, build_fault, summed_mw, whole_mw, with_own_moments
from ...source.recipe_fields import RECIPE_FIELDS, agreed
from ...source.trace import Hand
from ...tables import values
from ...tables.columns import Column, simplified
from ...tables.table import Batch, Table
from .grouping import find_cases, row_keys
from .unused import fill_down, report_unused
from .values import (
    FAULT_NUMBER,
    dip_from_right_deg,
    event_type_in,
    parse_dip,
    parse_event_type,
    parse_side,
    parse_strike,
    parse_year,
    plate_in,
    titled_type,
)

_MAX_ROWS = 100_000
_ADJOINING_KM = 5.0  # faults this near are customarily taken to rupture together
_PART = "(セグメント|区間|断層面|segment)(別|ごと|毎)?の?"
_WHOLE = "(断層)?(全体|合計|連動時?|total)の?"
_CORNER = "(origin|断層(モデル)?(原点|基準点)の?|原点の?|基準点の?|端点の?)?"
_MODEL = "(断層(モデル)?の?)?"
_MECHANISM = re.compile("([正逆]|[左右]?横ずれ)(断層)?型?")  # also listed under タイプ

COLUMNS = (
    Column("length_km", (f"length(km)?|{_MODEL}長さ|断層長",), unit="km", adds_up=True),
    Column("width_km", (f"width(km)?|{_MODEL}幅",), unit="km"),
    Column("origin_lat", (f"{_CORNER}(lat(itude)?(deg)?|緯度|北緯)",), unit="deg"),
    Column("origin_lon", (f"{_CORNER}((lon|long|lng|longitude)(deg)?|経度|東経)",), unit="deg"),
    Column("strike_deg", (f"strike(deg)?|{_MODEL}走向角?",), unit="deg"),
    Column("dip_deg", (f"dip(deg)?|{_MODEL}傾斜角?",), unit="deg"),
    Column("top_km", (f"top(depth)?(km)?|{_MODEL}上[端縁]の?(深さ|深度)",), unit="km"),
    replace(FAULT_NUMBER, patterns=(FAULT_NUMBER.patterns[0], "id", *FAULT_NUMBER.patterns[1:])),
    Column("row_id", ("no|番号", "記号", "code|コード"), required=False),
    Column(
        "name",
        (
            *("name|断層名称?|名称", "nameja", "nameen"),
            "faultname|(想定|起震|活)?(震源)?断層(帯|モデル)?の?名称?",
            "(想定)?地震の?名称?|想定地震",
            "fault|(想定|起震|活|震源)?断層帯?",
        ),
        required=False,
    ),
    Column("case", ("(想定|検討|計算)?(case|ケース)(名|no|番号|id)?",), required=False),
    Column("name_en", ("nameen",), required=False),
    Column("segment", ("segment|セグメント名?|区間名?", f"{_PART}(no|番号)"), required=False),
    Column(
        "event_type",
        (
            "eventtype|地震の?(タイプ|種別|種類|型|区分)",
            "type|タイプ",
            "(earthquake|eq)type|地震の?(タイプ|種別|種類|型|区分|分類){1,2}",
        ),
        required=False,
    ),
    Column("rake_deg", ("rake(deg)?|(すべり|滑り)角",), required=False, unit="deg"),
    Column(
        "dip_direction",
        (
            "dip(direction|dir|side)|傾斜方向",
            f"dipazimuth|{_MODEL}傾(斜|き|く)の?(方向|方位角?|向き?|側)",
        ),
        required=False,
    ),
    Column(
        "mw",
        (
            "(地震の?規模|(モーメント)?マグニチュード|(moment)?magnitude)?mw|momentmagnitude|モーメントマグニチュード",
            f"{_WHOLE}mw|mw{_WHOLE}",
        ),
        required=False,
    ),
    Column("segment_mw", (f"各?{_PART}mw|mw各?{_PART}",), required=False),
    Column("plate", ("(subducting)?plate|沈み込むプレート|プレート名",), required=False),
    Column("publisher", ("publisher|公表機関",), required=False),
    Column(
        "year",
        (
            "year|公表年",
            "(公表|発表|評価)(年度?|年月日?|時期)",
        ),
        required=False,
    ),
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
    unused: tuple[str, ...]  # the cells that no known header names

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

    def title(self) -> str:
        """Of the block of rows that this one is in, or of the table."""
        notes, number = self.batch.table.notes, self.batch.row_numbers[self.number]
        return next((note for at, note in reversed(notes) if at < number), "")

    def located(self) -> bool:
        return not all(values.is_empty(self.text(name)) for name in ("origin_lat", "origin_lon"))


def faults_in(
    tables: Iterable[Table], tokyo_datum: bool, english_names: bool, monitor: Monitor
) -> list[Fault]:
    """Every fault that has a position. Rows with the same `fault_id` and case are one fault."""
    groups: dict[str, list[_Row]] = {}
    names: dict[str, str] = {}
    unnamed = set()
    for table in tables:
        batch = table.whole(_MAX_ROWS)
        fill_down(batch)
        find_cases(batch)
        unused = report_unused(batch, monitor)
        first_rows: dict[str, _Row] = {}
        for number, (key, case) in enumerate(row_keys(batch, monitor)):
            row = _Row(batch, number, tuple(batch.rows[number][position] for position in unused))
            fault_id = f"{key}_{case}" if case else key or str(len(groups) + 1)
            rows = groups.setdefault(fault_id, [])
            first = first_rows.setdefault(key or fault_id, row)
            name = (english_names and first.text("name_en")) or first.text("name")
            names[fault_id] = f"{name} {case}".strip() if name else fault_id
            if not key:
                unnamed.add(fault_id)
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
    faults: list[Fault] = []
    for number, (fault_id, rows) in enumerate(groups.items()):
        monitor.progress(number / len(groups))
        fault = _fault(fault_id, rows, tokyo_datum, monitor)
        faults.append(replace(fault, name=names[fault_id]))
    _warn_of_adjoining(faults, unnamed, monitor)
    untyped = [key for key, rows in groups.items() if _event_type(rows) is None]
    if untyped and any(fault.event_type is not EventType.CRUSTAL for fault in faults):
        monitor.warn(
            "These faults state no earthquake type, as others do, and are taken as crustal: "
            "{faults}",
            faults=listing(untyped),
        )
    return faults


def _warn_of_adjoining(faults: list[Fault], unnamed: set[str], monitor: Monitor) -> None:
    """Neighbours with one name, or with none, may have been meant as segments."""
    pairs = [
        f"{a.fault_id} + {b.fault_id}"
        for a, b in zip(faults, faults[1:])
        if simplified(a.name) == simplified(b.name) or {a.fault_id, b.fault_id} <= unnamed
        for last, first in [(a.segments[-1], b.segments[0])]
        if min(course(last.end, first.start)[1], course(last.start, first.end)[1]) < _ADJOINING_KM
        and not doubt_about([last, first])
    ]
    if pairs:
        monitor.warn(
            "These faults lie end to end, but are separate earthquakes: {faults}. If they rupture "
            "together, give their rows the same id in a column fault_id.",
            faults=listing(pairs),
        )


def _event_type(rows: list[_Row]) -> EventType | None:
    types = []
    for row in rows:
        text = "" if _MECHANISM.fullmatch(row.text("event_type")) else row.text("event_type")
        stated = row.batch.parse(row.number, "event_type", parse_event_type) if text else None
        # 海溝型 leaves it to another column to say that the earthquake is inside the slab.
        own = stated if text and "海溝" not in text else event_type_in([text, *row.unused])
        types.append(own or titled_type(row.title()))
    with errors_at(rows[0].place()):
        return agreed("event_type", types)


def _fault(fault_id: str, rows: list[_Row], tokyo_datum: bool, monitor: Monitor) -> Fault:
    segments = [_segment(row, number, tokyo_datum) for number, row in enumerate(rows, 1)]
    event_type = _event_type(rows) or EventType.CRUSTAL
    magnitudes, parts = [row.optional("mw") for row in rows], []
    if not any(magnitudes) and any(row.optional("segment_mw") for row in rows):
        parts = [row.required("segment_mw") for row in rows]
    own_mw = magnitudes if are_own(magnitudes) else [row.optional("segment_mw") for row in rows]
    recipe = [_recipe(row) for row in rows]
    try:
        if len({(s.start, s.end, s.top_km, s.dip_deg) for s in segments}) < len(segments):
            raise YureError(
                "The same segment is listed twice. Remove the repeated row, or if it is another "
                "case, give it its own fault_id."
            )
        check_together(segments)
        mw = summed_mw(parts) if parts else whole_mw(fault_id, magnitudes, monitor)
        settings = with_own_moments(recipe, own_mw) if len(rows) > 1 else recipe
        fault = build_fault(fault_id, fault_id, event_type, segments, mw, settings, monitor)
    except YureError as error:
        numbers = listing([str(row.batch.row_numbers[row.number]) for row in rows])
        place = Message("{file}, row {row}", file=rows[0].batch.table.name, row=numbers)
        raise error.at(fault_id).at(place) from None
    if (year := parse_year(text := rows[0].text("year"))) is None and not values.is_empty(text):
        monitor.warn(
            "{place}: “{value}” is not a year, and is left out. Write it as 2014 or 平成26年.",
            place=rows[0].place("year"),
            value=text,
        )
    plate = _plate(rows, monitor)
    return replace(fault, publisher=rows[0].text("publisher"), year=year, plate=plate)


def _plate(rows: list[_Row], monitor: Monitor) -> Plate | None:
    for row in rows:
        if not (values.is_empty(text := row.text("plate")) or plate_in(text)):
            monitor.warn(
                "{place}: “{value}” is not a subducting plate, and is left out. Write pacific, "
                "philippine or none.",
                place=row.place("plate"),
                value=text,
            )
    with errors_at(rows[0].place()):
        return agreed("plate", [plate_in(row.text("plate")) for row in rows])


def _segment(row: _Row, number: int, tokyo_datum: bool) -> Segment:
    origin = Position(
        *(row.required(n, values.parse_degrees) for n in ("origin_lon", "origin_lat"))
    )
    strike_deg = row.required("strike_deg", parse_strike)
    dip_deg = row.required("dip_deg", lambda text, comma: _dip_deg(text, comma, strike_deg))
    sizes_km = [row.required(name) for name in ("length_km", "width_km", "top_km")]
    rake_deg = row.optional("rake_deg", values.parse_degrees)
    tokyo_datum |= row.batch.table.tokyo_datum
    if row.text("datum"):
        tokyo_datum = row.batch.parse(row.number, "datum", _is_tokyo_datum)
    with errors_at(row.place()):
        check_position(origin)
        origin = from_tokyo(origin) if tokyo_datum else origin
        length_km, width_km, top_km = sizes_km
        name = row.text("segment") or str(number)
        segment = Segment.from_origin(
            origin, strike_deg, dip_deg, length_km, width_km, top_km, rake_deg, name
        )
        _check_dip_direction(segment, dip_deg > 90, row.text("dip_direction"))
    return segment


def _dip_deg(text: str, decimal_comma: bool, strike_deg: float) -> float:
    try:
        return dip_from_right_deg(*parse_dip(text, decimal_comma), strike_deg)
    except YureError as error:
        raise error if error.message.values.get("value") == text else error.at(text[:50]) from None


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
            "minus the dip, or write the direction with the dip, as in 45°W.",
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
