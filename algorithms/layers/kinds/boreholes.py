"""Boreholes as two layers: a point for each log, and a point for each of its slices."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from ....core.errors import Message, YureError, listing
from ....core.geodesy import Position
from ....core.monitor import Monitor
from ....core.soil.borehole import Borehole
from ....core.soil.classes import Kind
from ....core.soil.inventory import report_water
from ....core.soil.log import Log
from ....core.soil.slices import Slice, checked_slices
from ...translation import tr
from ..compat import GEOMETRY, WKB
from ..fields import AVS30, Field
from ..look import styles
from ..read.inputs import VectorInput, as_text
from ..write.outputs import Outputs
from ..write.presentation import Look
from ..write.sinks import Row
from .points import Points, point_or_nothing, read_points

BORE_ID = Field("bore_id", int, Message("Borehole number"))
BORE_NAME = Field("bore_name", str, Message("Borehole name"))
WATER = Field("water_m", float, Message("Water level (m below ground)"), decimals=2)
BASE = Field("base_m", float, Message("Depth of the engineering bedrock (m)"), decimals=1)
DEPTH = Field("depth_m", float, Message("Usable depth of the log (m)"), decimals=2)
TOP = Field("top_m", float, Message("Top (m)"), decimals=2)
BOTTOM = Field("bottom_m", float, Message("Bottom (m)"), decimals=2)
SOIL_NAME = Field("soil_name", str, Message("Soil name in the log"))
N_VALUE = Field("n_value", float, Message("N value"), decimals=1)
VS = Field("vs", float, Message("S-wave velocity (m/s)"), decimals=0)

_LOG_FIELDS = (
    BORE_ID,
    BORE_NAME,
    AVS30,
    Field("avs_rule", str, Message("Ground to 30 m: whole, extended or rock"), length=8),
    WATER,
    Field("n_tests", int, Message("Penetration tests")),
    Field("n_samples", int, Message("Soil-test samples")),
    Field("length_m", float, Message("Length of the log (m)"), decimals=2),
    DEPTH,
    Field("ps_m", float, Message("Length with measured Vs (m)"), decimals=1),
    Field("vs_ratio", float, Message("Vs from N over measured Vs"), decimals=2),
    Field("vs_end", float, Message("Vs at the end of the log (m/s)"), decimals=0),
    BASE,
    Field("elev_m", float, Message("Elevation (m)"), decimals=2),
    Field("file", str, Message("File")),
)
_D10 = Field("d10_mm", float, Message("Grain size D10 (mm)"), decimals=4)
# In the order of `Slice`.
_SLICE_FIELDS = (
    TOP,
    BOTTOM,
    SOIL_NAME,
    Field("class", str, Message("Soil class")),
    Field("kind", str, Message("Kind of soil"), length=6),
    N_VALUE,
    Field("n_depth_m", float, Message("Depth of the test (m)"), decimals=2),
    VS,
    Field("vs_n", float, Message("Vs from N (m/s)"), decimals=0),
    Field("measured", int, Message("Vs is measured (1) or estimated (0)")),
    Field("weight_wet", float, Message("Unit weight below the water table (kN/m³)"), decimals=1),
    Field("weight_dry", float, Message("Unit weight above the water table (kN/m³)"), decimals=1),
    Field("fc", float, Message("Fines content (%)"), decimals=1),
    Field("d50_mm", float, Message("Mean grain size D50 (mm)"), decimals=3),
    Field("pi", float, Message("Plasticity index"), decimals=1),
    Field("generic_pi", float, Message("Plasticity index of the generic curve"), decimals=0),
    Field("alluvial", int, Message("Alluvial or undated (1), or older (0)")),
    _D10,
)
_LOGGED_WATER = replace(WATER, name="log_water", label=Message("Water level when drilled (m)"))


def point_row(position: Position | None, values: Sequence[Any]) -> Row:
    plain = [int(v) if isinstance(v, bool) else None if v != v or v == "" else v for v in values]
    return point_or_nothing(position), plain


def write_boreholes(
    outputs: Outputs, logs: Sequence[Log], boreholes: Sequence[Borehole], monitor: Monitor
) -> None:
    def log_rows() -> Iterator[Row]:
        for log, hole in zip(logs, boreholes):
            monitor.progress(0.2 * hole.number / len(logs))
            rule = hole.avs30_rule
            values = [hole.number, hole.name, hole.avs30_m_s, rule and rule.value, hole.water_m]
            values += [len(log.tests), len(log.samples), log.strata[-1].bottom_m, hole.depth_m]
            values += [float(hole.measured_m), hole.estimate_ratio, hole.end_m_s]
            yield point_row(hole.position, [*values, hole.base_m, log.elevation_m, log.file])

    def slice_rows() -> Iterator[Row]:
        for hole in boreholes:
            monitor.progress(0.2 + 0.8 * hole.number / len(logs))
            for part in hole.slices:
                values = [value.value if isinstance(value, Kind) else value for value in part]
                yield point_row(hole.position, [hole.number, hole.name, *values, hole.water_m])

    look = Look(tr("Boreholes"), styles.boreholes)
    outputs.features("OUTPUT", _LOG_FIELDS, WKB.Point, log_rows(), look)
    if outputs.wanted("LAYERS"):
        fields = [BORE_ID, BORE_NAME, *_SLICE_FIELDS, _LOGGED_WATER]
        look = Look(tr("Soil layers"), styles.small_dots)
        outputs.features("LAYERS", fields, WKB.Point, slice_rows(), look)


def read_marked_points(
    layer: VectorInput, names: Sequence[str], output: str, monitor: Monitor
) -> Points:
    """Points of a layer that has the fields of one of the borehole outputs."""
    known = {name.lower() for name in layer.field_names}
    absent = [name for name in names if name not in known]
    if absent or layer.geometry_type != GEOMETRY.PointGeometry:
        raise YureError(
            "{layer} is not the “{output}” output of “Import boreholes”, which has points with "
            "the fields {fields}. Choose that layer.",
            layer=layer.name,
            output=output,
            fields=listing(absent or list(names), 4),
        )
    points = read_points(layer, monitor)
    if WATER.name in names and "length_m" in known:
        numbers = (points.numbers(name).tolist() for name in (BORE_ID.name, WATER.name, "length_m"))
        report_water(zip(*numbers), f"{layer.name}, {WATER.name}", monitor)
    return points


def read_boreholes(layer: VectorInput, monitor: Monitor) -> dict[int, Borehole]:
    """From the slices, which the user may have edited."""
    fields = [BORE_ID, BORE_NAME, _LOGGED_WATER, *_SLICE_FIELDS]
    if _D10.name not in map(str.lower, layer.field_names):  # few logs have one
        fields.remove(_D10)
    names = [field.name for field in fields]
    points = read_marked_points(layer, names, tr("Soil layers"), monitor.part(0, 0.5))
    columns: list[Iterable[Any]] = []
    for field in fields:
        monitor.progress(0.5 + 0.3 * len(columns) / len(fields))
        if field.kind is str:
            columns.append(map(as_text, points.raw(field.name)))
        else:
            columns.append(points.numbers(field.name).tolist())
    positions = map(Position, points.lon_deg.tolist(), points.lat_deg.tolist())
    found: dict[int, tuple[Borehole, list[Slice]]] = {}
    for feature_id, position, (number, name, water_m, *values) in zip(
        points.ids, positions, zip(*columns)
    ):
        monitor.progress(0.8)
        try:
            if math.isnan(number + position.lon_deg):
                raise YureError(
                    "The slice has no borehole number or no position. Restore it, or import the "
                    "logs again."
                )
            hole = Borehole(int(number), name, position, (), water_m)
            hole, slices = found.setdefault(hole.number, (hole, []))
            if hole.position != position:
                raise YureError(
                    "Borehole {number} stands in two places. Import all logs in one run, instead "
                    "of merging layers.",
                    number=hole.number,
                )
            slices.append(_slice(values))
        except YureError as error:
            raise error.at(layer.place(feature_id)) from None
    boreholes = {}
    for number, (hole, slices) in found.items():
        monitor.progress(1)
        try:
            boreholes[number] = replace(hole, slices=checked_slices(slices))
        except YureError as error:
            raise error.at(f"{layer.name}, bore_id {number}") from None
    levels = ((hole.number, hole.water_m, hole.slices[-1].bottom_m) for hole in boreholes.values())
    report_water(levels, f"{layer.name}, {_LOGGED_WATER.name}", monitor)
    return boreholes


def _slice(values: Sequence[Any]) -> Slice:
    part: Any = Slice(*values)
    kinds = {kind.value: kind for kind in Kind}
    if part.kind and part.kind.lower() not in kinds:
        raise YureError(
            "“{value}” is not a kind of soil. Use one of: {kinds}",
            value=part.kind,
            kinds=listing(list(kinds)),
        )
    kind = kinds.get(part.kind.lower())
    return Slice(
        *part._replace(kind=kind, measured=part.measured == 1, alluvial=part.alluvial != 0)
    )
