"""Logs typed into a table, with a row for each layer."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial

from ...errors import YureError
from ...geodesy import Position, from_tokyo
from ...soil.borehole import GRAVITY_M_S2
from ...soil.log import FLOODED_M, HIGHEST_N, RANGES, Log, Sample, Span, Stratum, Test, n_value
from ...source.fault import check_range
from ...tables.columns import LAT, LON, Column
from ...tables.table import Batch, Table
from ...tables.values import is_empty, parse_degrees, parse_number, plain
from .exchange_xml import Doubts, is_tokyo_datum
from .water import HIGHEST_HEAD_M, Level, parse_level

_MAX_ROWS = 1_000_000
_NAME = "name|borehole(name|id|no)?|ボーリング(名|番号|no|id)|孔名|孔番号?|地点名?"
_WEIGHT = "(unit)?weight(kn/?m\\^?3)?|単位体積重量(kn/?m\\^?3)?"
_WATER = "((地下|孔内|自然|初期|平衡|静止?){0,2}水位|地下水面?|(ground)?water(level|table)?|g?wl)"
_ABOVE_SEA = "(標高|tp|el|elev(ation)?){1,2}[+]?m?"
COLUMNS = (
    Column(
        "bottom_m",
        ("bottom(depth)?m?|下[面端限](深度|深さ)(gl)?m?", "depthm?|深度(gl)?m?"),
        unit="m",
        unlike="(深度上端|上端深度)m?",
    ),
    Column("name", (_NAME, "(bore)?id|site|名称")),
    LAT,
    LON,
    Column("soil_name", ("soilname|土質名称?", "soil(type)?|土質(区分)?|地質名?")),
    Column("n_value", ("n(value|値(打撃回数)?)?|sptn?", "(平均|代表|設計)n値"), required=False),
    Column("travel_cm", ("n値貫入量(cm)?",), required=False, unit="cm"),
    Column("vs", ("(vs|s波速度(vs)?)(m/?s(ec)?)?",), required=False, unit="m/s"),
    Column(
        "water_m",
        (
            "water(level|table|depth)?m?|(地下|孔内)?水位(gl)?m?",
            f"{_WATER}の?(深度|深さ|depth)?(gl[−ー‐―]?)?m?",
        ),
        required=False,
        unit="m",
    ),
    Column("water_elev", (f"{_WATER}の?{_ABOVE_SEA}",), required=False, unit="m"),
    Column(
        "elev_m",
        (f"(孔口|地盤|地表面?|ground)(高さ?m?|高?{_ABOVE_SEA})",),  # 標高 alone may be a layer's
        required=False,
    ),
    Column("fc", ("(fc|fines|細粒分含有率(fc)?)(%|percent)?",), required=False, unit="%"),
    Column("d50", ("(d50|(50%|平均)粒径(d50)?)(mm)?",), required=False, unit="mm"),
    Column("pi", ("pi|ip|plasticity(index)?|塑性指数(ip)?",), required=False),
    Column(
        "weight",
        (_WEIGHT, "(density|(湿潤)?密度)(g/?cm\\^?3|t/?m\\^?3)?"),
        required=False,
        unit="kn/m3",
    ),
    Column("datum", ("datum|測地系",), required=False),
)
_RANGES = {
    "vs": RANGES["vs_m_s"],
    "fc": RANGES["fc_percent"],
    "d50": RANGES["d50_mm"],
    "pi": RANGES["plasticity"],
    "weight": RANGES["wet_kn_m3"],
}

Rows = list[tuple[Batch, int]]


def logs_in(table: Table) -> Iterator[tuple[str, Rows, bool]]:
    """Each log's name and rows, and whether the table gives depths of water a minus sign.

    A row without a name belongs to the log above it.
    """
    groups: dict[str, Rows] = {}
    name, batch = "", table.whole(_MAX_ROWS)
    levels: set[tuple[str, Level]] = set()
    for row in range(len(batch.rows)):
        name = batch.text(row, "name") or name
        groups.setdefault(name, []).append((batch, row))
        with suppress(YureError):  # said when its own log is read
            level = parse_level(batch.text(row, "water_m"), table.decimal_comma)
            if not (
                level.origin or math.isnan(level.value) or "+" in plain(batch.text(row, "water_m"))
            ):
                levels.add((name, level))
    below = sum(level.value < -0.5 and level.value != -HIGHEST_HEAD_M for _, level in levels)
    signed = below > sum(level.value > 0 for _, level in levels)
    return ((name, rows, signed) for name, rows in groups.items())


def _water(text: str, signed: bool, decimal_comma: bool) -> Level:
    """A sign that goes against the rest of the table may be a slip, or an artesian level."""
    level = parse_level(text, decimal_comma)
    if level.origin:
        return level
    if signed and "+" in plain(text):
        return Level(level.value, "ground")
    if level.value > 0 if signed else -HIGHEST_HEAD_M < level.value < FLOODED_M:
        raise YureError(
            "The water level is “{value}”, but only some levels have a minus sign. Write "
            "GL-{size:g} for water below the ground, or GL+{size:g} for water above it.",
            value=text,
            size=abs(level.value),
        )
    return level


def _elevation_m(rows: Rows) -> float:
    """Of the ground; NaN unless the rows agree, since most logs can do without it."""
    found = set()
    for batch, row in rows:
        with suppress(YureError):
            text = batch.text(row, "elev_m")
            found.add(parse_level(text, batch.table.decimal_comma, elevation=True).value)
    known = [value for value in found if not math.isnan(value)]
    return known[0] if len(known) == 1 else math.nan


def _bottom_m(text: str, decimal_comma: bool) -> float:
    """Of 5, or of a range such as 2.5～5."""
    found = re.fullmatch(r"[\d.,]+m?\s?[~〜-]\s?([\d.,]+)m?", plain(text))
    return parse_number(found[1] if found else text, decimal_comma)


def _n_value(text: str, decimal_comma: bool, travel_cm: str = "") -> float:
    """A number, or blows over centimetres as logs print them: 50/12."""
    word = plain(text)
    if "自沈" in word:
        return 0.0
    if "不能" in word:
        return HIGHEST_N
    blows, _, own_cm = re.sub("^[>≧≥]=?|(以上|[<+])$", "", word).partition("/")
    travel_cm = own_cm or travel_cm
    value = n_value(parse_number(blows, decimal_comma), parse_number(travel_cm, decimal_comma))
    if math.isnan(value) and not is_empty(text):
        raise YureError("“{value}” is not an N value. Write 12, or 50/18 for 18 cm.", value=text)
    return value


def _value(text: str, name: str, decimal_comma: bool) -> float:
    value = 0.0 if (name, plain(text)) == ("pi", "np") else parse_number(text, decimal_comma)
    if name == "weight" and value < 3:  # a density in g/cm³
        value *= GRAVITY_M_S2
    if name in _RANGES and not math.isnan(value):
        label, low, high = _RANGES[name]
        check_range(label, value, low, high)
    return value


def _datum(text: str) -> float:
    if (tokyo := is_tokyo_datum(text)) is None and not is_empty(text):
        raise YureError("“{value}” is not a datum. Write JGD2011, JGD2000 or Tokyo.", value=text)
    return math.nan if tokyo is None else float(tokyo)


def read_table_log(name: str, rows: Rows, signed: bool, doubts: Doubts) -> Log:
    table = rows[0][0].table
    comma = table.decimal_comma
    parsers: dict[str, Callable[[str], float]] = {
        **{n: partial(_value, name=n, decimal_comma=comma) for n in _RANGES},
        "bottom_m": partial(_bottom_m, decimal_comma=comma),
        **{n: partial(parse_degrees, decimal_comma=comma) for n in ("lon", "lat")},
        "water_elev": lambda text: parse_level(text, comma, elevation=True).value,
    }
    values = {n: [b.parse(row, n, parser) for b, row in rows] for n, parser in parsers.items()}
    values["n_value"] = [
        b.parse(row, "n_value", partial(_n_value, decimal_comma=comma, travel_cm=travel_cm))
        for b, row in rows
        for travel_cm in [b.text(row, "travel_cm")]
    ]
    values["datum"] = [batch.parse(row, "datum", _datum) for batch, row in rows]
    elevation_m, bottoms_m = _elevation_m(rows), values["bottom_m"]
    water = partial(_water, signed=signed, decimal_comma=comma)
    levels = [batch.parse(row, "water_m", water) for batch, row in rows]
    if all(math.isnan(level.value) for level in levels):
        levels = [Level(value, "sea") for value in values["water_elev"]]
    values["water_m"] = [doubts.water_m(v, elevation_m, bottoms_m[-1], signed) for v in levels]

    def single(column: str) -> float:
        if len(found := {value for value in values[column] if not math.isnan(value)}) > 1:
            raise YureError(
                "The rows of this log differ in {column}. Give each log its own name.",
                column=table.header_of(column if column in table.positions else "water_elev"),
            )
        return found.pop() if found else math.nan

    position = Position(single("lon"), single("lat"))
    if math.isnan(sum(position)):
        raise YureError("The latitude or longitude is missing or impossible.")
    spans = list(zip([0.0, *bottoms_m], bottoms_m))
    middles_m = [(top_m + bottom_m) / 2 for top_m, bottom_m in spans]
    tested = zip(middles_m, *(values[n] for n in ("weight", "fc", "d50", "pi")))
    return Log(
        name=name,
        file=table.name,
        position=from_tokyo(position) if single("datum") == 1 or table.tokyo_datum else position,
        strata=tuple(Stratum(z, b.text(row, "soil_name")) for z, (b, row) in zip(bottoms_m, rows)),
        tests=tuple(Test(z, n) for z, n in zip(middles_m, values["n_value"]) if n >= 0),
        velocities=tuple(Span(*span, vs) for span, vs in zip(spans, values["vs"]) if vs > 0),
        samples=tuple(Sample(*row) for row in tested if any(v >= 0 for v in row[1:])),
        water_m=single("water_m"),
        elevation_m=elevation_m,
    ).checked()
