"""JIS X 0410 mesh arithmetic for 1 km, 500 m and 250 m cells.

A cell is named by its *code*, as in files, or by its *index*, `row * STRIDE + column`, with rows
counted north from the equator and columns east from 100°E. Sorted indexes run row by row, which
makes joins, rasters and areas plain searches. Both are int64: ten-digit codes overflow int32.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..errors import YureError
from ..geodesy import in_japan

SIZES_M = (250, 500, 1000)
STRIDE = 1 << 15
WEST_DEG = 100.0
MAX_CELLS = 20_000_000  # Japan has 6.2 million land cells of 250 m

# A point this close below a mesh line (in cells) is on it: 1/480 has no exact binary form.
SNAP = 1e-7


def rows_per_deg(size_m: int) -> int:
    return 120_000 // size_m


def columns_per_deg(size_m: int) -> int:
    return 80_000 // size_m


def check_count(count: int) -> None:
    """Refuse a number of cells that would exhaust the memory."""
    if count > MAX_CELLS:
        raise YureError(
            "This would make {count:,} cells; the limit is {limit:,}. "
            "Choose a smaller area or a larger cell size.",
            count=count,
            limit=MAX_CELLS,
        )


def index_of(row: Any, column: Any) -> Ints:
    return np.asarray(row, dtype=np.int64) * STRIDE + column


def rows_and_columns(index: Ints) -> tuple[Ints, Ints]:
    return index >> 15, index & (STRIDE - 1)


def to_grid(lon_deg: Any, lat_deg: Any, size_m: int) -> tuple[Floats, Floats]:
    """Fractional column and row of positions."""
    lon_deg, lat_deg = np.asarray(lon_deg, dtype=float), np.asarray(lat_deg, dtype=float)
    return (lon_deg - WEST_DEG) * columns_per_deg(size_m), lat_deg * rows_per_deg(size_m)


def index_at(lon_deg: Any, lat_deg: Any, size_m: int) -> Ints:
    """The cell holding each position; a cell owns its south and west edges."""
    column, row = to_grid(lon_deg, lat_deg, size_m)
    # Clipping sends positions beyond the mesh to its border instead of into another row.
    column = np.clip(np.floor(column + SNAP), 0, STRIDE - 1).astype(np.int64)
    return index_of(np.floor(row + SNAP), column)


def point_in_cell(index: Ints, size_m: int, east: float, north: float) -> tuple[Floats, Floats]:
    """Longitude and latitude at fractions (0 to 1) of each cell from its south-west corner."""
    row, column = rows_and_columns(index)
    lon_deg = WEST_DEG + (column + east) / columns_per_deg(size_m)
    return lon_deg, (row + north) / rows_per_deg(size_m)


def centres(index: Ints, size_m: int) -> tuple[Floats, Floats]:
    return point_in_cell(index, size_m, 0.5, 0.5)


def parents(index: Ints, size_m: int, parent_size_m: int) -> Ints:
    row, column = rows_and_columns(index)
    ratio = parent_size_m // size_m
    return index_of(row // ratio, column // ratio)


def children(index: Ints, size_m: int, child_size_m: int) -> Ints:
    """The cells inside each cell, one row of the result for each."""
    ratio = size_m // child_size_m
    check_count(len(index) * ratio**2)
    north, east = np.divmod(np.arange(ratio**2), ratio)
    return index[:, None] * ratio + index_of(north, east)


def encode(index: Ints, size_m: int) -> Ints:
    """Mesh codes of cells."""
    ratio = 1000 // size_m
    row, column = rows_and_columns(np.asarray(index, dtype=np.int64))
    km_row, km_column = row // ratio, column // ratio
    code = (km_row // 80) * 100 + km_column // 80
    code = code * 100 + (km_row % 80 // 10) * 10 + km_column % 80 // 10
    code = code * 100 + (km_row % 10) * 10 + km_column % 10
    while ratio > 1:
        ratio //= 2
        code = code * 10 + 1 + 2 * (row // ratio % 2) + column // ratio % 2
    return code


def decode(codes: Any, size_m: int) -> Ints:
    """Indexes of valid mesh codes of one size."""
    halvings = SIZES_M[::-1].index(size_m)
    km_code, quarters = np.divmod(np.asarray(codes, dtype=np.int64), 10**halvings)
    row = km_code // 10**6 * 80 + km_code // 1000 % 10 * 10 + km_code // 10 % 10
    column = km_code // 10**4 % 100 * 80 + km_code // 100 % 10 * 10 + km_code % 10
    for place in reversed(range(halvings)):
        quarter = quarters // 10**place % 10 - 1
        row, column = row * 2 + quarter // 2, column * 2 + quarter % 2
    return index_of(row, column)


def code_sizes_m(codes: Ints) -> Ints:
    """Cell size of each code, or 0 where the number is not the code of a cell around Japan."""
    sizes_m = np.zeros(len(codes), dtype=np.int16)
    for size_m, smallest in zip(SIZES_M, (10**9, 10**8, 10**7)):
        chosen = np.flatnonzero((codes >= smallest) & (codes < 10 * smallest))
        index = decode(codes[chosen], size_m)
        inside = in_japan(*centres(index, size_m))
        # A digit out of range decodes to a cell that has another code.
        sizes_m[chosen[inside & (encode(index, size_m) == codes[chosen])]] = size_m
    return sizes_m
