"""The tables of soil classes and soil names: Yure's own, and a user's on top of them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from pathlib import Path

from ...errors import Message, YureError, listing
from ...monitor import DEFAULT_MONITOR, Monitor
from ...soil.classes import Kind, SoilClass, Soils, tidy
from ...soil.log import RANGES
from ...source.fault import check_range
from ...tables.columns import Column
from ...tables.table import Batch, read_tables
from ...tables.values import plain

_RESOURCES = Path(__file__).resolve().parents[3] / "resources"
_MAX_ROWS = 100_000
_CODE = Column("class", ("class|soil|(土質)?(区分|分類)(コード|番号)?",), numeric=False)
_NAME_COLUMNS = (Column("soil_name", ("soilname|土質名称?", "name|名称"), numeric=False), _CODE)
_NUMBERS = {
    "weight_below_water": RANGES["wet_kn_m3"],
    "weight_above_water": RANGES["dry_kn_m3"],
    "d50_mm": RANGES["d50_mm"],
    "fc_percent": RANGES["fc_percent"],
    "ota_goto_f": (Message("Soil factor of Ota and Goto"), 0.5, 2.0),
    "vs_m_s": RANGES["vs_m_s"],
    "vs_per_n": (Message("Velocity for each blow (m/s)"), 0.0, 30.0),
    "generic_pi": RANGES["generic_pi"],
}
_REQUIRED = ("kind", "weight_below_water", "weight_above_water")
_CLASS_COLUMNS = (
    _CODE,
    *(
        Column(name, (name.replace("_", ""),), required=name in _REQUIRED)
        for name in ("name_ja", "name_en", "kind", "as_fill", *_NUMBERS)
    ),
)


def read_soils(
    name_paths: Sequence[str] = (),
    class_paths: Sequence[str] = (),
    monitor: Monitor = DEFAULT_MONITOR,
) -> Soils:
    classes = {}
    for batch, row in _rows("soil_classes.csv", class_paths, _CLASS_COLUMNS, monitor):
        own = Batch(batch.table, [batch.rows[row]], [batch.row_numbers[row]])
        values = {name: float(own.numbers(name)[0]) for name in _NUMBERS}
        try:
            soil = _soil_class(batch, row, values)
        except YureError as error:
            raise error.at(batch.place(row)) from None
        classes[soil.code] = soil
    codes = {tidy(n): soil.code for soil in classes.values() for n in soil.names if n}
    endings = dict(codes)
    codes.update({code: code for code in classes})
    for batch, row in _rows("soil_names.csv", name_paths, _NAME_COLUMNS, monitor):
        if not (code := _code(batch.text(row, "class"))):
            continue  # a name that is still to be classed
        if code not in codes:
            raise YureError(
                "“{value}” is not a soil class. Use one of: {classes}",
                value=code,
                classes=listing([f"{c.code} ({c.names[0]})" for c in classes.values()], 30),
            ).at(batch.place(row, "class"))
        endings[tidy(batch.text(row, "soil_name"))] = codes[code]
    return Soils(classes, endings)


def _rows(
    own: str, paths: Sequence[str], columns: Sequence[Column], monitor: Monitor
) -> Iterator[tuple[Batch, int]]:
    for files in filter(None, ([str(_RESOURCES / own)], paths)):
        for table in read_tables(files, columns, monitor.part(0, 0)):
            batch = table.whole(_MAX_ROWS)
            yield from ((batch, row) for row in range(len(batch.rows)))


def _code(text: str) -> str:
    return tidy(text).lstrip("'").removesuffix(".0")


def _soil_class(batch: Batch, row: int, values: dict[str, float]) -> SoilClass:
    for name, (label, low, high) in _NUMBERS.items():
        if name in _REQUIRED or not math.isnan(values[name]):
            check_range(label, values[name], low, high)
    kinds, kind = [kind.value for kind in Kind], plain(batch.text(row, "kind"))
    code = _code(batch.text(row, "class"))
    if not code or kind not in kinds or not (values["ota_goto_f"] > 0 or values["vs_m_s"] > 0):
        raise YureError(
            "A soil class needs a code, a kind ({kinds}), and ota_goto_f or vs_m_s.",
            kinds=listing(kinds),
        )
    names = batch.text(row, "name_ja"), batch.text(row, "name_en")
    wet, dry, d50, fc, factor, vs, per_n, plasticity = values.values()
    as_fill = _code(batch.text(row, "as_fill"))
    return SoilClass(
        code, names, Kind(kind), wet, dry, d50, fc, factor, vs, per_n, plasticity, as_fill
    )
