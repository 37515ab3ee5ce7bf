"""A table with a row for each layer of ground: J-SHIS's PYS, or one column with its thicknesses."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...errors import BadValue, YureError
from ...monitor import Monitor
from ...site.column import DEFAULT_Q, Material
from ...site.deep_model import MAX_LAYERS, check_bottoms, refuse_kilometres
from ...tables.columns import Column
from ...tables.table import Batch, Table
from ...tables.values import plain

_SPEED, _LENGTH = "(k?m/?s(ec)?)?", "(k?m)?"
COLUMNS = (
    Column("vs", (f"(s?vs|s波速度(vs)?|せん断波速度|s(wave)?velocity){_SPEED}",), unit="m/s"),
    Column("vp", (f"(s?vp|p波速度(vp)?|p(wave)?velocity){_SPEED}",), unit="m/s"),
    Column(
        "density",
        ("(sro|rho|ρ|density|密度ρ?)(kg/?m\\^?3|g/?cm\\^?3|g/cc|t/m\\^?3)?",),
        unit="kg/m3",
    ),
    Column("qs", ("s?qs値?", "q値?"), required=False),
    Column("qp", ("s?qp値?", "q値?"), required=False),
    Column("number", ("stn",), required=False),
    Column(
        "thickness", (f"(thickness|thick|層厚h?|厚さ){_LENGTH}", "hm"), required=False, unit="m"
    ),
    Column(
        "bottom", (f"(bottom(depth)?|下[面端限](深度|深さ)){_LENGTH}",), required=False, unit="m"
    ),
    Column("top", (f"(top(depth)?|上[面端限](深度|深さ)){_LENGTH}",), required=False, unit="m"),
)


@dataclass(frozen=True)
class LayerTable:
    name: str
    materials: tuple[Material, ...]
    bottoms_m: Floats | None  # of all layers but the last, if the table says


def read_layer_table(table: Table, monitor: Monitor) -> LayerTable:
    batch = table.whole(1000)
    if not 1 <= len(batch.rows) <= MAX_LAYERS:
        raise YureError("A layer table has 1 to {limit} rows.", limit=MAX_LAYERS).at(table.name)
    numbers = batch.numbers("number")
    if "number" in table.positions and (numbers != np.arange(len(numbers)) + numbers[0]).any():
        raise YureError("The layer numbers skip or repeat. Download the file again.").at(table.name)
    # No rock is slower than 10 m/s or lighter than 10 kg/m³, so these are km/s and g/cm³.
    vp, vs, rho = (
        values * (1000 if (values < 10).all() else 1)
        for values in map(batch.numbers, ("vp", "vs", "density"))
    )
    qp, qs = batch.numbers("qp"), batch.numbers("qs")
    if np.isnan(qs).any():
        monitor.info("{file}: layers without Q get {value:g}.", file=table.name, value=DEFAULT_Q)
    qs = np.where(np.isnan(qs), DEFAULT_Q, qs)
    materials, bottoms_m = [], _bottoms_m(batch)
    for row, values in enumerate(np.array([vp, vs, rho, np.where(np.isnan(qp), qs, qp), qs]).T):
        if numbers[row] == 0 and bottoms_m is None and len(numbers) > 1:
            continue  # J-SHIS's layer 0 is the surface ground
        try:
            materials.append(Material(*values.tolist()).checked())
        except YureError as error:
            raise error.at(batch.place(row)) from None
    return LayerTable(table.name, tuple(materials), bottoms_m)


def _bottoms_m(batch: Batch) -> Floats | None:
    names = [name for name in ("thickness", "bottom", "top") if name in batch.table.positions]
    found = [_bottoms_by(batch, name) for name in names]
    if not all(np.allclose(other, found[0], atol=1) for other in found):
        raise YureError("The thicknesses and the depths disagree. Keep one of those columns.").at(
            batch.table.name
        )
    return found[0] if found else None


def _bottoms_by(batch: Batch, name: str) -> Floats:
    table, header = batch.table, plain(batch.table.header_of(name))
    rows = slice(1, None) if name == "top" else slice(-1)  # the half-space may hold any word
    upper = Batch(table, batch.rows[rows], batch.row_numbers[rows])
    values_m = upper.numbers(name) * (1000 if "km" in header else 1)
    bottoms_m = np.cumsum(values_m) if name == "thickness" else values_m
    try:
        check_bottoms(bottoms_m)
    except BadValue as error:
        raise error.at(upper.place(error.position, name)) from None
    if not table.matches[name].unit:
        refuse_kilometres(bottoms_m.max(initial=0))
    return bottoms_m
