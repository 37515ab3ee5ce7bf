"""Logs typed into a table, with a row for each layer."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import partial

from ...errors import YureError
from ...geodesy import Position, from_tokyo
from ...soil.borehole import GRAVITY_M_S2
from ...soil.log import HIGHEST_N, RANGES, Log, Sample, Span, Stratum, Test, n_value
from ...source.fault import check_range
from ...tables.columns import LAT, LON, Column
from ...tables.table import Batch, Table
from ...tables.values import is_empty, parse_degrees, parse_number, plain
from .exchange_xml import is_tokyo_datum, water_level_m

_MAX_ROWS = 1_000_000
_NAME = "name|borehole(name|id|no)?|ボーリング(名|番号|no|id)|孔名|孔番号?|地点名?"
_WEIGHT = "(unit)?weight(kn/?m\\^?3)?|単位体積重量(kn/?m\\^?3)?"
COLUMNS = (
    Column(
        "bottom_m",
        ("bottom(depth)?m?|下[面端限](深度|深さ)(gl)?m?", "depthm?|深度(gl)?m?"),
        unit="m",
    ),
    Column("name", (_NAME, "(bore)?id|site|名称")),
    LAT,
    LON,
    Column("soil_name", ("soilname|土質名称?", "soil(type)?|土質(区分)?|地質名?")),
    Column("n_value", ("n(value|値)?|sptn?",), required=False),
    Column("vs", ("(vs|s波速度(vs)?)(m/?s(ec)?)?",), required=False, unit="m/s"),
    Column(
        "water_m",
        ("water(level|table|depth)?m?|(地下|孔内)?水位(gl)?m?",),
        required=False,
        unit="m",
    ),
    Column("fc", ("(fc|fines|細粒分含有率(fc)?)(%|percent)?",), required=False, unit="%"),
    Column("d50", ("(d50|(50%|平均)粒径(d50)?)(mm)?",), required=False, unit="mm"),
    Column("pi", ("pi|ip|plasticity(index)?|塑性指数(ip)?",), required=False),
    Column("weight", (_WEIGHT, "(density|(湿潤)?密度)(g/?cm\\^?3|t/?m\\^?3)?"), required=False),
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


def logs_in(table: Table) -> Iterator[tuple[str, Rows]]:
    """Each log's name and rows. A row without a name belongs to the log above it."""
    groups: dict[str, Rows] = {}
    name, batch = "", table.whole(_MAX_ROWS)
    for row in range(len(batch.rows)):
        name = batch.text(row, "name") or name
        groups.setdefault(name, []).append((batch, row))
    return iter(groups.items())


def _n_value(text: str, decimal_comma: bool) -> float:
    """A number, or blows over centimetres as logs print them: 50/12."""
    word = plain(text)
    if "自沈" in word:
        return 0.0
    if "不能" in word:
        return HIGHEST_N
    blows, _, travel_cm = re.sub("^[>≧≥]=?|(以上|[<+])$", "", word).partition("/")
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


def read_table_log(name: str, rows: Rows) -> Log:
    table = rows[0][0].table
    comma = table.decimal_comma
    parsers = {
        **{n: partial(_value, name=n, decimal_comma=comma) for n in ("bottom_m", *_RANGES)},
        **{n: partial(parse_degrees, decimal_comma=comma) for n in ("lon", "lat")},
        "water_m": partial(parse_number, decimal_comma=comma),
        "n_value": partial(_n_value, decimal_comma=comma),
    }
    values = {n: [b.parse(row, n, parser) for b, row in rows] for n, parser in parsers.items()}
    values["datum"] = [batch.parse(row, "datum", _datum) for batch, row in rows]

    def single(column: str) -> float:
        if len(found := {value for value in values[column] if not math.isnan(value)}) > 1:
            raise YureError(
                "The rows of this log differ in {column}. Give each log its own name.",
                column=table.header_of(column),
            )
        return found.pop() if found else math.nan

    position = Position(single("lon"), single("lat"))
    if math.isnan(sum(position)):
        raise YureError("The latitude or longitude is missing or impossible.")
    if (water_m := water_level_m(single("water_m"))) < -0.5:
        raise YureError(
            "The water level is {value:g} m. Write depths below the ground without a minus sign.",
            value=water_m,
        )
    bottoms_m = values["bottom_m"]
    spans = list(zip([0.0, *bottoms_m], bottoms_m))
    middles_m = [(top_m + bottom_m) / 2 for top_m, bottom_m in spans]
    tested = zip(middles_m, *(values[n] for n in ("weight", "fc", "d50", "pi")))
    return Log(
        name=name,
        file=table.name,
        position=from_tokyo(position) if single("datum") == 1 else position,
        strata=tuple(Stratum(z, b.text(row, "soil_name")) for z, (b, row) in zip(bottoms_m, rows)),
        tests=tuple(Test(z, n) for z, n in zip(middles_m, values["n_value"]) if n >= 0),
        velocities=tuple(Span(*span, vs) for span, vs in zip(spans, values["vs"]) if vs > 0),
        samples=tuple(Sample(*row) for row in tested if any(v >= 0 for v in row[1:])),
        water_m=water_m,
    ).checked()
