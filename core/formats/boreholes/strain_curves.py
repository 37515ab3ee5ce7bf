"""A user's strain curves: a table for each soil, or Yasuda and Yamaguchi's coefficients."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NoReturn

import numpy as np

from ...arrays import Floats
from ...errors import BadValue, Message, YureError
from ...monitor import DEFAULT_MONITOR, Monitor
from ...response.curves import Curve
from ...soil.classes import Soils, tidy
from ...soil.dynamics import D50_RANGE_MM, KGF_CM2_KPA, Coefficients, StrainCurves
from ...tables.columns import Column, MissingColumns
from ...tables.table import Batch, read_tables
from ...tables.values import parse_number, plain

_UNIT = "(%|percent|pct|decimal)?"
_RATIO = "g/?g(0|o|max)|(g|modulus)ratio|(せん断)?剛性(低下)?[比率](g/g0)?"
_COEFFICIENTS = ("a1", "a2", "b1", "b2", "c1", "c2", "d1", "d2")
_CURVE = ("soil", "ratio", "damping")
_COLUMNS = (
    Column(
        "strain", (f"((shear)?strain|gamma|γ|(せん断)?(ひずみ|歪み?)γ?){_UNIT}",), side_by_side=True
    ),
    Column("soil", ("soil(name)?|class|kind|土質(名称?|区分)?|name",), required=False),
    Column("ratio", (f"({_RATIO}){_UNIT}",), required=False, side_by_side=True),
    Column(
        "damping",
        (f"(h|d|damping(ratio)?|減衰(定数|比|率)?h?){_UNIT}",),
        required=False,
        side_by_side=True,
    ),
    *(Column(name, (name,), required=False) for name in _COEFFICIENTS),
)
_HALF_MODULUS_STRAINS = (3e-5, 3e-2)  # any soil has lost half its stiffness somewhere in here
_MOST_DAMPING = 0.5
_LEAST_DAMPING = 0.01  # of a soil that has lost a fifth of its stiffness
_MAX_ROWS = 100_000


def read_strain_curves(
    paths: Sequence[str], soils: Soils, monitor: Monitor = DEFAULT_MONITOR
) -> StrainCurves:
    tables: dict[str, Curve] = {}
    coefficients = None
    codes = {tidy(soil.names[0]): soil.code for soil in soils.classes.values()}
    for table in read_tables(paths, _COLUMNS, monitor) if paths else ():
        wanted: Sequence[str] = _COEFFICIENTS if "a1" in table.positions else _CURVE
        if "ratio" in table.matches and table.matches["ratio"].others:
            wanted = _CURVE[1:]  # the soils head their columns
        if absent := [name for name in wanted if name not in table.positions]:
            raise MissingColumns(absent, table.header).at(table.name)
        batch = table.whole(_MAX_ROWS)
        try:
            if wanted is _COEFFICIENTS:
                if coefficients is not None:
                    raise YureError("There are two tables of coefficients. Choose one.")
                coefficients = _coefficients(batch, monitor)
                continue
            for label in table.each("ratio"):
                for soil, curve in _curves(batch, label, monitor).items():
                    if tables.setdefault(codes.get(soil, soil), curve) is not curve:
                        raise YureError("{soil} has two strain curves. Keep one.", soil=soil)
        except YureError as error:
            raise (error if table.name in str(error) else error.at(table.name)) from None
    return StrainCurves(tables, coefficients)


def _decimals(batch: Batch, name: str) -> Floats:
    """Per cent is marked in the header, or in the cell, as Excel saves it to CSV."""
    in_percent = re.search("%|percent|pct", plain(batch.table.header_of(name)))

    def decimal(text: str) -> float:
        numeral, sign = re.subn("[%％]$", "", text)
        return parse_number(numeral, batch.table.decimal_comma) / (100 if sign or in_percent else 1)

    return np.array([batch.parse(row, name, decimal) for row in range(len(batch.rows))])


def _curves(batch: Batch, label: str, monitor: Monitor) -> dict[str, Curve]:
    values = np.array([_decimals(batch, name) for name in ("strain", "ratio", "damping")])
    rows: dict[str, list[int]] = {}
    soil = ""
    for row, text in enumerate(batch.texts("soil")):
        soil = tidy(label or text).removesuffix(".0") or soil  # a merged cell names its soil once
        if label and np.isnan(values[1:, row]).all():
            continue
        if not soil or np.isnan(values[:, row]).any():
            raise YureError("A value is missing. Fill in the row, or remove it.").at(
                batch.place(row)
            )
        rows.setdefault(soil, []).append(row)
    if not rows:
        raise YureError("The table has no rows.")
    curves = {}
    for soil, own in rows.items():
        own.sort(key=lambda row: values[0, row])
        strain, ratio, damping = values[:, own]
        try:
            curves[soil] = _checked(strain, ratio, damping, f"{batch.table.name} ({soil})", monitor)
        except BadValue as error:
            raise error.at(batch.place(own[error.position])) from None
        except YureError as error:
            raise error.at(soil) from None
    return curves


def _coefficients(batch: Batch, monitor: Monitor) -> Coefficients:
    strain = _decimals(batch, "strain")
    values = np.array([batch.numbers(name) for name in _COEFFICIENTS])
    order = np.argsort(strain)
    coefficients = Coefficients(strain[order], values[:, order])
    for d50_mm in D50_RANGE_MM:
        curve = coefficients.curve(KGF_CM2_KPA, d50_mm)
        place = f"{batch.table.name} (D50 {d50_mm:g} mm)"
        _checked(curve.strain, curve.modulus_ratio, curve.damping, place, monitor)
    return coefficients


def _checked(strain: Floats, ratio: Floats, damping: Floats, place: str, monitor: Monitor) -> Curve:
    """Each column may be a hundred times too large or too small, and still make a curve."""

    def refuse(label: Message, values: Floats, position: Any) -> NoReturn:
        raise BadValue(
            "{name} comes to {value:g} ({percent:g} %), which does not fit the curve of a soil. "
            "Put % in the column's name if its numbers are per cent, and only then.",
            position=int(position),
            name=label,
            value=values[position],
            percent=100 * values[position],
        )

    if not 0.5 < ratio.max() <= 1.1:
        refuse(Message("The highest G/G0"), ratio, ratio.argmax())
    if not _LEAST_DAMPING * (ratio.min() < 0.8) <= damping.max() <= _MOST_DAMPING:
        refuse(Message("The highest damping"), damping, damping.argmax())
    curve, yields = Curve(strain, ratio, damping), ratio.min() <= 0.99
    early, late, at_one_percent = curve.at(np.array([*_HALF_MODULUS_STRAINS, 0.01]))[0]
    if strain[-1] > 0.3 or (yields and (early <= 0.5 or (late >= 0.5 and strain[-1] > 0.03))):
        refuse(Message("The highest strain"), strain, -1)
    oddities = (
        (yields and strain[-1] < 5e-4, Message("it ends below 0.05 % strain")),
        (
            yields and strain[-1] > 0.01 and at_one_percent > 0.65,
            Message("it has hardly softened at 1 % strain"),
        ),
        ((ratio - np.minimum.accumulate(ratio)).max() > 0.05, Message("G/G0 rises with strain")),
        (damping[-1] < damping.max() / 2, Message("damping falls with strain")),
        (0 < damping.max() < 0.002, Message("damping stays below 0.2 %")),
    )
    for odd, problem in oddities:
        if odd:
            monitor.warn(
                "{place}: the strain curve is unusual, as {problem}. Check the values, and which "
                "columns are in per cent.",
                place=place,
                problem=problem,
            )
    return curve
