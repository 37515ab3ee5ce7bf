"""Asperities (strong-motion generation areas) with their own values, one in each row."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from ...errors import YureError, errors_at, listing
from ...geodesy import Position, check_position
from ...monitor import Monitor
from ...recipe.given import Given
from ...source.fault import check_mw
from ...source.scaling import moment_from_mw_nm
from ...tables.columns import LAT, LON, Column
from ...tables.table import read_tables
from ...tables.values import parse_degrees

_MOST_ROWS = 500
_OF = "((smga|asperity|アスペリティー?|強震動生成域)の?)?"
_STRESS = "stress(drop|parameter)?|応力(降下量?|パラメーター?)|(静的|平均)応力降下量|実効応力"
_DELAY = (
    "(rupture)?(delay(time)?|(start|onset)time)|rupturetime|(破壊(開始)?の?)?(遅れ|遅延)(時間)?"
    "|破壊(開始)?の?(時刻|時間)"
)
_MOMENT = "(seismic)?moment|(地震)?モーメント"

AREA = Column("area_km2", (f"{_OF}(area|面積)(sa?)?(km2)?",), False, unit="km2")
VALUES = (
    AREA,
    Column("m0_nm", (f"{_OF}(({_MOMENT})(m[0o]a?)?|m[0o]a?)(nm)?",), False, unit="nm"),
    Column("mw", ("mw|(momentmagnitude|モーメントマグニチュード)(mw)?",), False),
    Column("stress_mpa", (f"{_OF}(({_STRESS})(δ?σa?)?|δσa?)(mpa)?",), False, unit="mpa"),
    Column("delay_s", (f"({_DELAY})s?",), False, unit="s"),
)
_PLACE = [
    Column(c.name, (f"(cent(re|er)|中心の?)?({c.patterns[0]})",), unit="deg") for c in (LAT, LON)
]


def given_of(numbers: Mapping[str, float]) -> Given:
    """From the numbers under `VALUES`, where NaN is an empty cell."""
    known = {name: number for name, number in numbers.items() if not math.isnan(number)}
    if "mw" in known and "m0_nm" not in known:
        check_mw(known["mw"])
        known["m0_nm"] = moment_from_mw_nm(known["mw"])
    return Given(*map(known.get, ("area_km2", "m0_nm", "stress_mpa", "delay_s")))


def report_read(source: str, headers: Sequence[str], monitor: Monitor) -> None:
    monitor.info(
        "{source}: the asperities' own values are taken from: {columns}. The rest follow the "
        "Recipe.",
        source=source,
        columns=listing(list(headers)) or "–",
    )


def read_asperities(paths: Sequence[str], monitor: Monitor) -> list[tuple[Position, Given]]:
    """Each one's centre and values."""
    found = []
    for table in read_tables(paths, [*_PLACE, *VALUES], monitor):
        batch, comma = table.whole(_MOST_ROWS), table.decimal_comma
        if not batch.rows:
            raise YureError("The table has no asperity. Give one in each row.").at(table.name)
        columns = {c.name: batch.numbers(c.name) for c in VALUES if c.name in table.positions}
        report_read(table.name, [table.header_of(name) for name in columns], monitor)
        stated = {*columns, "m0_nm"} if "mw" in columns else set(columns)
        if absent := [name for name in ("area_km2", "m0_nm", "stress_mpa") if name not in stated]:
            monitor.warn(
                "{file} has no column that is recognised as {names}, so the Recipe gives those "
                "values. If it has them, rename the columns so, with values in those units.",
                file=table.name,
                names=listing(absent),
            )
        for row in range(len(batch.rows)):
            lon_deg, lat_deg = (
                batch.parse(row, name, lambda text: parse_degrees(text, comma))  # noqa: B023
                for name in ("lon", "lat")
            )
            with errors_at(batch.place(row)):
                if math.isnan(lon_deg + lat_deg):
                    raise YureError(
                        "The asperity has no position. Fill it in. The background needs no row."
                    )
                check_position(centre := Position(lon_deg, lat_deg))
                found.append((centre, given_of({n: float(v[row]) for n, v in columns.items()})))
    return found
