"""A deep model as a layer: a row for each 1 km cell, or one row without a shape for all sites."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

from ....core.arrays import Floats, Ints
from ....core.detailed_method import DeepModel
from ....core.errors import Message, YureError, errors_at
from ....core.grid import mesh
from ....core.monitor import Monitor
from ....core.site.column import Column, Material
from ....core.site.deep_model import (
    CELL_M,
    DeepCells,
    DeepGrid,
    Profile,
    check_bottoms,
    check_cell_count,
    warn_if_soft,
)
from ....core.survey.stack import common_grid
from ....core.tables.table import parse_mesh_codes
from ...translation import tr
from ..compat import WKB
from ..fields import MESH_CODE, Field
from ..look import styles
from ..read.inputs import VectorInput, text_of
from ..write.outputs import Outputs
from ..write.presentation import Look
from ..write.sinks import Row
from .cells import cell_shapes

_PREFIXES = ("vp", "vs", "rho", "qp", "qs", "d")  # a material's values in order, then its bottom
BEDROCK_DEPTH = Field("bedrock_m", float, Message("Depth of the seismic bedrock (m)"), decimals=0)
_MARGIN_DEG = 0.2  # beyond the widest spacing, and the gaps that are filled


def layer_fields(n: int) -> list[Field]:
    labels = (
        Message("Layer {n}: Vp (m/s)", n=n),
        Message("Layer {n}: Vs (m/s)", n=n),
        Message("Layer {n}: density (kg/m³)", n=n),
        Message("Layer {n}: Qp", n=n),
        Message("Layer {n}: Qs", n=n),
        Message("Layer {n}: bottom (m)", n=n),
    )
    return [Field(f"{prefix}{n}", float, label) for prefix, label in zip(_PREFIXES, labels)]


def layer_values(profile: Profile, width: int) -> list[Any]:
    """The values of `layer_fields` for each layer, padded to `width` fields."""
    layers = zip(profile.materials, [*profile.bottoms_m, None])
    values = [value for material, bottom_m in layers for value in (*material, bottom_m)]
    return [*values, *[None] * (width - len(values))]


def write_deep_model(outputs: Outputs, grid: DeepGrid, monitor: Monitor, title: str = "") -> None:
    fields = [field for n in range(grid.most_layers()) for field in layer_fields(n + 1)]

    def rows() -> Iterator[Row]:
        places: Any = [(QgsGeometry(), None)]
        if grid.index is not None:
            codes = (f"{code}{'N' * grid.tokyo_datum}" for code in mesh.encode(grid.index, CELL_M))
            places = zip(cell_shapes(grid.index, CELL_M, grid.tokyo_datum), codes)
        for number, (shape, code) in enumerate(places):
            monitor.progress(number / len(grid))
            profile = grid.profile(number)
            yield shape, [code, profile.bedrock_m, *layer_values(profile, len(fields))]

    mapped = grid.index is not None
    look = Look(title or tr("Deep model"), styles.deep_model if mapped else None)
    kind = WKB.Polygon if mapped else WKB.NoGeometry
    outputs.features("OUTPUT", [MESH_CODE, BEDROCK_DEPTH, *fields], kind, rows(), look)


def read_deep_model_layer(
    layer: VectorInput | None,
    lon_deg: Floats,
    lat_deg: Floats,
    monitor: Monitor,
    cut: Callable[[Profile], Column] = Profile.column,
) -> DeepModel | None:
    """The part of the model around some sites; by default, only the layers that synthesis uses."""
    if layer is None:
        return None
    numbers = _layer_field_numbers(layer)
    ids, index, tokyo_datum = _listed_cells(layer, monitor.part(0, 0.3))
    if index is None:
        monitor.info("Every site stands on the one column of {layer}.", layer=layer.name)
        (feature,) = layer.features(monitor, geometry=False)
        column = _layers(layer, feature, numbers, cut)[1]
        warn_if_soft(column.materials[-1], monitor)
        return column

    near = np.ones(len(index), dtype=bool)
    for centres, sites in zip(mesh.centres(index, CELL_M), (lon_deg, lat_deg)):
        low, high = np.fmin.reduce(sites), np.fmax.reduce(sites)
        near &= (centres > low - _MARGIN_DEG) & (centres < high + _MARGIN_DEG)
    wanted = dict(zip(np.array(ids)[near].tolist(), index[near].tolist()))
    model: dict[int, Column] = {}
    for feature in layer.features(monitor.part(0.3, 1), geometry=False):
        if (cell := wanted.get(feature.id())) is not None:
            column = _layers(layer, feature, numbers, cut)[1]
            if model.setdefault(cell, column) != column:
                raise _twice(layer, feature)
    monitor.info("Each site stands on its own column of {layer}.", layer=layer.name)
    return DeepCells(model, tokyo_datum)


def read_deep_grid(layer: VectorInput, monitor: Monitor) -> DeepGrid:
    """The whole model, with the soft top and the deep rock that the synthesis leaves out."""
    check_cell_count(layer.count)
    numbers = _layer_field_numbers(layer)
    ids, index, tokyo_datum = _listed_cells(layer, monitor.part(0, 0.2))
    features = layer.features(monitor.part(0.2, 1), geometry=False)
    if index is None:
        (profile,) = (_layers(layer, feature, numbers)[0] for feature in features)
        return DeepGrid(profile.materials, np.array([profile.bottoms_m]))
    cells = dict(zip(ids, index.tolist()))
    profiles: dict[int, Profile] = {}
    for feature in features:
        profile = _layers(layer, feature, numbers)[0]
        if profiles.setdefault(cells[feature.id()], profile) != profile:
            raise _twice(layer, feature)
    with errors_at(layer.name):
        return common_grid(profiles, tokyo_datum)


def _layer_field_numbers(layer: VectorInput) -> list[list[int]]:
    field = layer.field_numbers()
    count = sum(bool(re.fullmatch(r"vs\d+", name)) for name in field)
    names = [[f"{prefix}{n + 1}" for prefix in _PREFIXES] for n in range(max(count, 1))]
    if not all(name in field for row in names for name in row):
        raise YureError(
            "{layer} is not a deep model. Make one with “Import deep model”.", layer=layer.name
        )
    return [[field[name] for name in row] for row in names]


def _listed_cells(layer: VectorInput, monitor: Monitor) -> tuple[Sequence[int], Ints | None, bool]:
    """Feature ids, their cells unless the model is one column, and whether on the Tokyo datum."""
    code_field = layer.field_numbers().get(MESH_CODE.name)
    listed = layer.features(monitor, False, [code_field or 0])
    ids, texts = zip(*((feature.id(), text_of(feature, code_field)) for feature in listed))
    if texts == ("",):
        return ids, None, False
    codes, tokyo_datum = parse_mesh_codes(texts, lambda n: layer.place(ids[n], code_field))
    if (mesh.code_sizes_m(codes) != CELL_M).any():
        raise YureError("A deep model has cells of 1 km, whose codes have 8 digits.").at(layer.name)
    return ids, mesh.decode(codes, CELL_M), tokyo_datum


def _twice(layer: VectorInput, feature: QgsFeature) -> YureError:
    return YureError(
        "Mesh code {code} comes twice with different depths. Use one version of the model.",
        code=text_of(feature, layer.field_numbers()[MESH_CODE.name]),
    ).at(layer.name)


@lru_cache(maxsize=1024)
def _material(*values: float) -> Material:
    return Material(*values).checked()


def _layers(
    layer: VectorInput,
    feature: QgsFeature,
    numbers: Sequence[Sequence[int]],
    cut: Callable[[Profile], Column] = Profile.column,
) -> tuple[Profile, Column]:
    attributes, materials, bottoms_m = feature.attributes(), [], []
    for fields in numbers:
        *values, bottom_m = (
            value if type(value := attributes[n]) is float else layer.number(feature, n)
            for n in fields
        )
        if values[1] is not None:
            materials.append([np.nan if value is None else value for value in values])
            bottoms_m.append(np.nan if bottom_m is None else bottom_m)
        elif any(values):  # a layer that a column does not have is empty throughout
            place = layer.place(feature.id(), fields[1])
            raise YureError("The value is missing. Fill it in.").at(place)
    try:
        check_bottoms(np.array(bottoms_m[:-1]))
        profile = Profile(tuple(_material(*m) for m in materials), tuple(bottoms_m[:-1]))
        return profile, cut(profile)
    except YureError as error:
        raise error.at(layer.place(feature.id())) from None
