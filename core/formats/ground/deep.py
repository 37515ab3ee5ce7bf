"""Deep structure from J-SHIS's LYRD and PYS files, a layer table, or sampled boundary depths."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints
from ...errors import YureError, listing
from ...geodesy import world_to_tokyo
from ...grid import coverage, mesh
from ...grid.cells import Cells
from ...grid.coverage import Polygon
from ...monitor import DEFAULT_MONITOR, Monitor
from ...site.column import Material
from ...site.deep_model import (
    CELL_M,
    MAX_DEPTH_M,
    MAX_LAYERS,
    DeepGrid,
    check_cell_count,
    describe,
    refuse_kilometres,
)
from ...tables.columns import MESH_CODE, Column, MissingColumns
from ...tables.files import InputFile, input_files
from ...tables.table import SUFFIXES, Batch, Table, report_passed_over, tables_of
from . import layer_table
from .layer_table import LayerTable, read_layer_table
from .surface import near_bounds

_DEPTHS = tuple(Column(f"D{n}", (f"d{n}",), required=n == 1, unit="m") for n in range(MAX_LAYERS))

# Versions 1 and 2 end with the tops of the basement layers of these velocities.
_OLD_SEDIMENTS, _OLD_BASEMENT_M_S = 29, (2700, 3100, 3200, 3300)
_CROSSING_M = 1.0  # by which rounding may put a boundary above the one before


@dataclass(frozen=True)
class _Depths:
    index: Ints
    bottoms_m: Floats
    tokyo_datum: bool


def read_deep_model(
    paths: Sequence[str | os.PathLike[str]],
    area: Sequence[Polygon] | None = None,
    boundaries: Cells | None = None,
    monitor: Monitor = DEFAULT_MONITOR,
) -> DeepGrid:
    """`boundaries` are depths on 1 km cells, a value for each, in place of a LYRD file."""
    parts: list[_Depths] = []
    tables: list[LayerTable] = []
    passed_over: list[MissingColumns] = []
    bounds_deg = None if area is None else coverage.bounds_deg(area)
    for file, share in input_files(paths, SUFFIXES, monitor):
        for table in _tables(file, passed_over, share):
            monitor.on_file(table.name)
            if "vs" in table.positions:
                tables.append(read_layer_table(table, monitor))
                continue
            for batch in table.batches():
                parts.append(_depths(batch, bounds_deg))
                check_cell_count(sum(len(part.index) for part in parts))
    layers = _one_table(tables, passed_over, monitor)
    if parts and boundaries is not None:
        raise YureError("There are both rasters and a table of depths. Choose one kind.")
    if parts:
        grid = _from_depths(parts, layers, monitor)
    elif boundaries is not None:
        grid = _from_boundaries(boundaries, layers, monitor)
    elif layers.bottoms_m is not None:
        grid = DeepGrid(layers.materials, layers.bottoms_m[None])
    else:
        raise YureError(
            "{file} gives materials, but no file has depths. Add a whole LYRD file (not LYRE), "
            "rasters of depth, or a column named thickness.",
            file=layers.name,
        )
    grid = grid if area is None else _clipped(grid, area)
    grid.profile(0).column()  # refuses materials that make no column
    describe(grid, monitor)
    return grid


def _tables(
    file: InputFile, passed_over: list[MissingColumns], monitor: Monitor
) -> Iterator[Table]:
    for columns in ((MESH_CODE, *_DEPTHS), layer_table.COLUMNS):
        found = False
        problems: list[MissingColumns] = []
        for table in tables_of(file, columns, problems, monitor):
            found = True
            yield table
        if found:
            return
    passed_over += problems


def _one_table(
    tables: Sequence[LayerTable], passed_over: Sequence[MissingColumns], monitor: Monitor
) -> LayerTable:
    report_passed_over(passed_over, monitor)
    if not tables:
        raise YureError(
            "No table of materials was found. Add the PYS file, or a table with the columns vs, "
            "vp and density."
        )
    contents = {(t.materials, None if t.bottoms_m is None else tuple(t.bottoms_m)) for t in tables}
    if len(contents) > 1:
        raise YureError(
            "These tables of layers differ: {files}. Choose the one that belongs to the model.",
            files=listing([table.name for table in tables]),
        )
    return tables[0]


def _depths(batch: Batch, bounds_deg: tuple[float, float, float, float] | None) -> _Depths:
    codes, tokyo_datum = batch.mesh_codes("mesh_code")
    if len(wrong := np.flatnonzero(mesh.code_sizes_m(codes) != CELL_M)):
        raise YureError("A deep model has cells of 1 km, whose codes have 8 digits.").at(
            batch.place(int(wrong[0]), "mesh_code")
        )
    if bounds_deg is not None:  # so that the national file is never held whole
        near = np.flatnonzero(near_bounds(codes, bounds_deg)).tolist()
        rows, numbers = [batch.rows[n] for n in near], [batch.row_numbers[n] for n in near]
        codes, batch = codes[near], Batch(batch.table, rows, numbers)
    last = max(n for n, column in enumerate(_DEPTHS) if column.name in batch.table.positions)
    names = [column.name for column in _DEPTHS[: last + 1]]
    if absent := [name for name in names[1:] if name not in batch.table.positions]:
        raise MissingColumns(absent, batch.table.header).at(batch.table.name)
    depths_m = np.column_stack([batch.numbers(name) for name in names])
    if "D0" not in batch.table.positions:
        depths_m[:, 0] = 0
        refuse_kilometres(depths_m.max(initial=0))
    right = (np.diff(depths_m, axis=1) >= -_CROSSING_M) & (depths_m[:, 1:] <= MAX_DEPTH_M)
    right &= depths_m[:, :-1] >= -_CROSSING_M
    if not right.all():
        row, layer = np.argwhere(~right)[0].tolist()
        raise YureError(
            "A depth is missing, negative, above the one before it, or over {limit:,.0f} m. Use "
            "the LYRD file as it was downloaded.",
            limit=MAX_DEPTH_M,
        ).at(batch.place(row, names[layer + 1]))
    # D0 is the top of layer 1. What lies above it is the surface ground.
    bottoms_m = np.maximum.accumulate(depths_m, axis=1)[:, 1:] - depths_m[:, :1]
    return _Depths(mesh.decode(codes, CELL_M), bottoms_m.round(3), tokyo_datum)


def _from_depths(parts: Sequence[_Depths], layers: LayerTable, monitor: Monitor) -> DeepGrid:
    if len({(part.bottoms_m.shape[1], part.tokyo_datum) for part in parts}) > 1:
        raise YureError("The depth files are of different versions. Use one version.")
    index = np.concatenate([part.index for part in parts])
    bottoms_m = np.concatenate([part.bottoms_m for part in parts])
    if not len(index):
        raise coverage.no_overlap()
    index, first, group = np.unique(index, return_index=True, return_inverse=True)
    if len(differing := np.flatnonzero((bottoms_m != bottoms_m[first[group]]).any(axis=1))):
        raise YureError(
            "Mesh code {code} comes twice with different depths. Use one version of the model.",
            code=mesh.encode(index[group[differing[0]]], CELL_M),
        )
    bottoms_m, count = bottoms_m[first], bottoms_m.shape[1]
    materials = layers.materials
    if count == _OLD_SEDIMENTS - 1 + len(_OLD_BASEMENT_M_S) and parts[0].tokyo_datum:
        materials = _with_old_basement(layers)
    if len(materials) not in (count, count + 1):
        raise _mismatch(layers, count)
    if parts[0].tokyo_datum:
        monitor.info(
            "The mesh codes are on the old Tokyo datum. They keep their N, and sites are matched "
            "to them by position."
        )
    monitor.info(
        "Each depth Dn is read as the bottom of layer n. Yure has not been checked on real "
        "J-SHIS deep files: compare one cell with the J-SHIS website."
    )
    return DeepGrid(materials, bottoms_m[:, : len(materials) - 1], index, parts[0].tokyo_datum)


def _with_old_basement(layers: LayerTable) -> tuple[Material, ...]:
    by_speed = {material.vs_m_s: material for material in layers.materials[_OLD_SEDIMENTS - 1 :]}
    if not set(_OLD_BASEMENT_M_S) <= set(by_speed):
        raise _mismatch(layers, _OLD_SEDIMENTS - 1 + len(_OLD_BASEMENT_M_S))
    return (*layers.materials[:_OLD_SEDIMENTS], *(by_speed[vs] for vs in _OLD_BASEMENT_M_S))


def _mismatch(layers: LayerTable, boundaries: int) -> YureError:
    return YureError(
        "The {layers} layers of {file} do not fit the {count} boundaries. Use depths and "
        "materials of the same model, with a layer below each boundary.",
        layers=len(layers.materials),
        file=layers.name,
        count=boundaries,
    )


def _from_boundaries(boundaries: Cells, layers: LayerTable, monitor: Monitor) -> DeepGrid:
    if len(boundaries.values) + 1 != len(layers.materials):
        raise _mismatch(layers, len(boundaries.values))
    whole = ~np.isnan(list(boundaries.values.values())).any(axis=0)
    if not whole.any():
        raise YureError("No cell has a depth in every raster. Check their extents and the area.")
    if not whole.all():
        monitor.warn(
            "{count:,} cells lack a depth in some raster and are left out. Where a layer is "
            "absent, give its bottom the depth of its top.",
            count=np.count_nonzero(~whole),
        )
    depths_m: Mapping[str, Floats] = boundaries.select(whole).values
    for name, values in depths_m.items():
        if values.min() < -_CROSSING_M or values.max() > MAX_DEPTH_M:
            raise YureError(
                "{file} runs from {low:g} to {high:g}. It must hold depths below the surface in "
                "metres, not elevations.",
                file=name,
                low=values.min(),
                high=values.max(),
            )
    order = sorted(depths_m, key=lambda name: depths_m[name].mean())
    monitor.info("Boundaries from the top: {files}", files=listing(order, MAX_LAYERS))
    given_m = np.column_stack([depths_m[name] for name in order]).round(3)
    refuse_kilometres(given_m.max())
    bottoms_m = np.maximum.accumulate(np.maximum(given_m, 0), axis=1)
    if count := np.count_nonzero((bottoms_m - given_m > _CROSSING_M).any(axis=1)):
        monitor.warn(
            "In {count:,} cells a boundary lies above the one before it, so that layer is absent.",
            count=count,
        )
    return DeepGrid(layers.materials, bottoms_m, boundaries.index[whole])


def _clipped(grid: DeepGrid, area: Sequence[Polygon]) -> DeepGrid:
    if grid.index is None:
        return grid
    if grid.tokyo_datum:
        area = [[np.transpose(world_to_tokyo(*ring.T)) for ring in polygon] for polygon in area]
    inside = coverage.touching(area, CELL_M).contains(grid.index)
    if not inside.any():
        raise coverage.no_overlap()
    return replace(grid, bottoms_m=grid.bottoms_m[inside], index=grid.index[inside])
