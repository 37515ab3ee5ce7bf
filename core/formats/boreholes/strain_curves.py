"""A user's strain curves: a table for each soil, or Yasuda and Yamaguchi's coefficients."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...arrays import Floats
from ...errors import YureError
from ...monitor import DEFAULT_MONITOR, Monitor
from ...response.curves import Curve
from ...soil.classes import Soils, tidy
from ...soil.dynamics import D50_RANGE_MM, KGF_CM2_KPA, Coefficients, StrainCurves
from ...tables.columns import Column, MissingColumns
from ...tables.table import Batch, read_tables
from ...tables.values import plain

_UNIT = "(%|percent|pct|decimal)?"
_COEFFICIENTS = ("a1", "a2", "b1", "b2", "c1", "c2", "d1", "d2")
_CURVE = ("soil", "ratio", "damping")
_COLUMNS = (
    Column("strain", (f"((shear)?strain|gamma|γ|(せん断)?(ひずみ|歪み?)γ?){_UNIT}",)),
    Column("soil", ("soil(name)?|class|kind|土質(名称?|区分)?|name",), required=False),
    Column("ratio", ("g/?g(0|o|max)|(g|modulus)ratio|(せん断)?剛性[比率](g/g0)?",), required=False),
    Column("damping", (f"(h|d|damping(ratio)?|減衰(定数|比|率)?h?){_UNIT}",), required=False),
    *(Column(name, (name,), required=False) for name in _COEFFICIENTS),
)
_HALF_MODULUS_STRAINS = (3e-5, 3e-2)  # any soil has lost half its stiffness somewhere in here
_MOST_DAMPING = 0.5
_MAX_ROWS = 100_000


def read_strain_curves(
    paths: Sequence[str], soils: Soils, monitor: Monitor = DEFAULT_MONITOR
) -> StrainCurves:
    tables: dict[str, Curve] = {}
    coefficients = None
    codes = {tidy(soil.names[0]): soil.code for soil in soils.classes.values()}
    for table in read_tables(paths, _COLUMNS, monitor) if paths else ():
        wanted = _COEFFICIENTS if "a1" in table.positions else _CURVE
        if absent := [name for name in wanted if name not in table.positions]:
            raise MissingColumns(absent, table.header).at(table.name)
        batch = table.whole(_MAX_ROWS)
        try:
            if wanted is _COEFFICIENTS:
                if coefficients is not None:
                    raise YureError("There are two tables of coefficients. Choose one.")
                coefficients = _coefficients(batch)
                continue
            for soil, curve in _curves(batch).items():
                if tables.setdefault(codes.get(soil, soil), curve) is not curve:
                    raise YureError("{soil} has two strain curves. Keep one.", soil=soil)
        except YureError as error:
            raise (error if table.name in str(error) else error.at(table.name)) from None
    return StrainCurves(tables, coefficients)


def _decimals(batch: Batch, name: str) -> Floats:
    in_percent = re.search("%|percent|pct", plain(batch.table.header_of(name)))
    return batch.numbers(name) / (100 if in_percent else 1)


def _curves(batch: Batch) -> dict[str, Curve]:
    values = np.array(
        [_decimals(batch, "strain"), batch.numbers("ratio"), _decimals(batch, "damping")]
    )
    rows: dict[str, list[int]] = {}
    soil = ""
    for row, text in enumerate(batch.texts("soil")):
        soil = tidy(text).removesuffix(".0") or soil  # a merged cell names its soil once
        if not soil or np.isnan(values[:, row]).any():
            raise YureError("A value is missing. Fill in the row, or remove it.").at(
                batch.place(row)
            )
        rows.setdefault(soil, []).append(row)
    if not rows:
        raise YureError("The table has no rows.")
    curves = {}
    for soil, own in rows.items():
        try:
            curves[soil] = _checked(Curve(*values[:, own][:, np.argsort(values[0, own])]))
        except YureError as error:
            raise error.at(soil) from None
    return curves


def _coefficients(batch: Batch) -> Coefficients:
    strain = _decimals(batch, "strain")
    values = np.array([batch.numbers(name) for name in _COEFFICIENTS])
    order = np.argsort(strain)
    coefficients = Coefficients(strain[order], values[:, order])
    for d50_mm in D50_RANGE_MM:
        _checked(coefficients.curve(KGF_CM2_KPA, d50_mm))
    return coefficients


def _checked(curve: Curve) -> Curve:
    """Strain in per cent, read as a decimal, would make a soil that never yields."""
    (early, late), _ = curve.at(np.array(_HALF_MODULUS_STRAINS))
    never_yields = curve.modulus_ratio.min() > 0.99
    if (
        curve.modulus_ratio.max() > 1.1
        or curve.damping.max() > _MOST_DAMPING
        or not (never_yields or (early > 0.5 and (late < 0.5 or curve.strain[-1] <= 0.03)))
        or curve.strain[-1] > 0.3
    ):
        raise YureError(
            "This is not the strain curve of a soil. If strain or damping is in per cent, put % "
            "in the column's name; G/G0 is from 0 to 1."
        )
    return curve
