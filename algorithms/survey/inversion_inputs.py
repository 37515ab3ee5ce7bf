"""What an inversion reads: the curves, and the model that each starts from."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...core.errors import YureError
from ...core.formats.ground import layer_table
from ...core.formats.observations import dispersion as dispersion_table
from ...core.monitor import Monitor
from ...core.site.column import GENERIC, Column
from ...core.site.deep_model import DeepCells, Profile, columns_at
from ...core.survey.observed_curve import ObservedCurve
from ...core.tables.table import Table, read_tables
from ...core.tables.values import plain
from ..layers.compat import GEOMETRY
from ..layers.kinds.deep_model import read_deep_model_layer
from ..layers.kinds.points import read_points
from ..layers.read.inputs import VectorInput, as_text
from ..run import Run

_REACH_KM = 2.0  # to the nearest cell of the deep model, from a site just outside it


def _layer_rows(layer: VectorInput, monitor: Monitor) -> Iterator[list[str]]:
    """A layer as a table, so that both are read alike. Points take the place of any coordinates."""
    if not layer.has_points:
        yield [
            re.sub(r"^field_\d+$", "", name) for name in layer.field_names
        ]  # as merged cells leave
        for feature in layer.features(monitor, geometry=False):
            yield [as_text(value) for value in feature.attributes()]
        return
    axes = [column for column in dispersion_table.COLUMNS if column.name in ("lon", "lat")]
    kept = [
        n for n, name in enumerate(layer.field_names) if not any(c.matches([name]) for c in axes)
    ]
    yield [*(layer.field_names[n] for n in kept), "lon", "lat"]
    points = read_points(layer, monitor, need_position=False)
    for values, *place in zip(points.attributes, *points.centres()):
        yield [*(as_text(values[n]) for n in kept), *("" if v != v else f"{v:.8f}" for v in place)]


def read_observed(run: Run, monitor: Monitor) -> list[ObservedCurve]:
    layer, paths = run.vector("INPUT"), run.optional_paths("INPUT_FILE")
    if (layer is None) == (not paths):
        raise YureError("Give the phase velocities either as a layer or as files.")
    columns = dispersion_table.COLUMNS
    tables = (
        read_tables(paths, columns, monitor)
        if layer is None
        else [Table(layer.name, _layer_rows(layer, monitor), columns, monitor)]
    )
    curves = dispersion_table.read_curves(tables, monitor)
    if run.is_set("PLACE"):
        if len(curves) > 1:
            raise YureError(
                "One place cannot serve {count} sites. Give the table lon and lat columns instead.",
                count=len(curves),
            )
        return [replace(curves[0], position=run.point("PLACE")[0])]
    return curves


def read_starts(run: Run, curves: Sequence[ObservedCurve], monitor: Monitor) -> list[Column]:
    layer, paths = run.vector("DEEP_MODEL"), run.optional_paths("START_TABLE")
    if layer is not None and paths:
        raise YureError("Start from either a deep model or a layer table, not both.")
    if layer is not None:
        return _deep_columns(layer, curves, monitor)
    if not paths:
        monitor.warn(
            "The search starts from a generic column of 600, 1,100, 1,700, 2,100 and 3,100 m/s "
            "with bedrock at 1,000 m. To update a deep model, start from that model instead."
        )
        return [GENERIC] * len(curves)
    tables = read_tables(paths, layer_table.COLUMNS, monitor)
    first, *others = (layer_table.read_layer_table(table, monitor) for table in tables)
    if others or first.bottoms_m is None:
        raise YureError("The start model is one table of vs, vp, density and thickness.").at(
            first.name
        )
    return [Profile(first.materials, tuple(first.bottoms_m)).whole_column()] * len(curves)


def _deep_columns(
    layer: VectorInput, curves: Sequence[ObservedCurve], monitor: Monitor
) -> list[Column]:
    places = [curve.position for curve in curves]
    if None in places and (layer.geometry_type == GEOMETRY.PolygonGeometry or layer.count > 1):
        raise YureError(
            "{name} has no position to look up in the deep model. Give its place.",
            name=curves[places.index(None)].name,
        )
    lon_deg, lat_deg = np.array([place or (0.0, 0.0) for place in places]).T
    deep = read_deep_model_layer(layer, lon_deg, lat_deg, monitor, Profile.whole_column)
    if isinstance(deep, DeepCells):
        return columns_at(deep, lon_deg, lat_deg, _REACH_KM, monitor)
    return [deep or GENERIC] * len(curves)


def layer_numbers(text: str) -> tuple[int, ...]:
    """From text such as "1, 3-5"."""
    numbers: list[int] = []
    for part in re.findall(r"[^\s,、;]+", re.sub(r"\s*[-~〜−ー]\s*", "-", plain(text))):
        span = re.fullmatch(r"(\d\d?)(?:-(\d\d?))?", part)
        if span is None or int(span[2] or span[1]) < int(span[1]):
            raise YureError("“{value}” is not a list of layers. Write it like 1, 3-5.", value=text)
        numbers += range(int(span[1]), int(span[2] or span[1]) + 1)
    return tuple(numbers)
