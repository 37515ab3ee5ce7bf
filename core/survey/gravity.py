"""The gravity anomaly of a deep model, from a vertical prism for each cell and layer.

A prism's pull is smooth in its depth, so it is interpolated between a few depths. For each of
those, the sum over all cells is one convolution, whatever the number of layers.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.polynomial import chebyshev

from ..arrays import Floats, Ints
from ..errors import YureError
from ..grid import mesh
from ..monitor import DEFAULT_MONITOR, Monitor
from ..optional import require
from ..site.deep_model import CELL_M, DeepGrid
from .model_cells import cell_index, cell_size_m, on_own_datum

G_MGAL = 6.6743e-11 * 1e5  # CODATA 2018, for metres and kg/m³
MAX_SIDE_CELLS = 700  # Hokkaido fits; the Earth is taken as flat
APRON_CELLS = 50
EDGE_MGAL = 1.0
_DEPTH_NODES = 24
_DEPTH_SCALE_M = 400.0  # nodes are spaced in log(1 + depth / this): pull bends at half a cell


@dataclass(frozen=True)
class Anomaly:
    """At the surface over the centres of a box of cells, which reaches beyond the model."""

    grid: DeepGrid
    corner: tuple[int, int]  # south row and west column
    total_mgal: Floats
    edge_mgal: Floats  # the part of the total that comes from ground beyond the model

    def on_cells(self) -> dict[str, Floats]:
        rows, columns = mesh.rows_and_columns(cell_index(self.grid))
        own = rows - self.corner[0], columns - self.corner[1]
        return {"gravity": self.total_mgal[own], "edge": self.edge_mgal[own]}

    def at(self, lon_deg: Floats, lat_deg: Floats) -> Floats:
        """Bilinear between centres, at world-datum positions."""
        column, row = mesh.to_grid(*on_own_datum(self.grid, lon_deg, lat_deg), CELL_M)
        places = [row - 0.5 - self.corner[0], column - 0.5 - self.corner[1]]
        ndimage = require("scipy.ndimage")
        return np.asarray(ndimage.map_coordinates(self.total_mgal, places, order=1, cval=np.nan))


def corner_pull_m(x_m: Any, y_m: Any, depth_m: float) -> Floats:
    """Downward pull over G and density at a top corner of a prism, with the sign of x y.

    It is the usual sum over eight corners (Plouff 1976), with the logarithms taken in pairs.
    """
    reach_m = np.sqrt(x_m**2 + y_m**2 + depth_m**2)
    pull_m = depth_m * np.arctan(x_m * y_m / (depth_m * reach_m))
    for a, b in ((x_m, y_m), (y_m, x_m)):
        pull_m += a * (np.arcsinh(b / abs(a)) - np.arcsinh(b / np.hypot(a, depth_m)))
    return np.asarray(pull_m)


def model_anomaly(grid: DeepGrid, monitor: Monitor = DEFAULT_MONITOR) -> Anomaly:
    """Relative to ground that is all of the last layer's density.

    Gaps and an apron around the model take the column of the nearest cell. Beyond the apron, the
    mean of its rim goes on without end.
    """
    rows, columns = _checked_cells(grid)
    corner = int(rows.min()) - APRON_CELLS, int(columns.min()) - APRON_CELLS
    rows, columns = rows - corner[0], columns - corner[1]
    shape = int(rows.max()) + APRON_CELLS + 1, int(columns.max()) + APRON_CELLS + 1
    cell = np.full(shape, -1)
    cell[rows, columns] = np.arange(len(grid))
    sizes_m = [cell_size_m(corner[0] + row) for row in (rows.min(), rows.max())]
    distances = require("scipy.ndimage").distance_transform_edt
    nearest = cell[tuple(distances(cell < 0, sizes_m[0][::-1], False, True))]
    rim = np.concatenate([nearest[0], nearest[-1], nearest[1:-1, 0], nearest[1:-1, -1]])

    # Cells narrow to the north. A prism and a station are as far apart as on a mesh of the width
    # midway between them, and the roots of their widths give the prism its own mass back.
    half_north = ((np.arange(shape[0]) - rows.min()) / max(np.ptp(rows), 1) / 2)[:, None]
    root_width = np.sqrt([cell_size_m(corner[0] + row)[:1] for row in range(shape[0])])

    fft = require("scipy.fft")
    padded = [fft.next_fast_len(2 * side - 1, True) for side in shape]
    spectra = np.zeros((2, 2, padded[0], padded[1] // 2 + 1), dtype=complex)
    depths_m, contrasts = _on_depth_nodes(grid, monitor.part(0, 0.1))
    slab_kg_m2 = 0.0
    for depth_m, contrast in zip(monitor.part(0.1, 1).each(depths_m), contrasts):
        beyond = contrast[rim].mean()
        slab_kg_m2 += beyond * depth_m
        whole, alone = contrast[nearest] - beyond, np.where(cell < 0, 0, contrast[cell])
        south, north = (fft.rfft2(_kernel_m(shape, padded, s, depth_m)).real for s in sizes_m)
        for (level, growth), sheet in zip(spectra, (whole * root_width, alone * root_width)):
            spectrum = fft.rfft2(sheet, padded)
            level += spectrum * south + fft.rfft2(sheet * half_north, padded) * (north - south)
            growth += spectrum * (north - south)
    results = []
    for sums in spectra:
        level, growth = (fft.irfft2(part, padded)[: shape[0], : shape[1]] for part in sums)
        results.append(G_MGAL * (level + half_north * growth) / root_width)
    total_mgal = results[0] + 2 * np.pi * G_MGAL * slab_kg_m2
    anomaly = Anomaly(grid, corner, total_mgal, total_mgal - results[1])
    _describe(anomaly, monitor)
    return anomaly


def _checked_cells(grid: DeepGrid) -> tuple[Ints, Ints]:
    if grid.index is None:
        raise YureError(
            "The model is one column, whose gravity is the same everywhere. Choose a model that "
            "has cells."
        )
    rows, columns = mesh.rows_and_columns(grid.index)
    if (side := max(np.ptp(rows), np.ptp(columns)) + 1) > MAX_SIDE_CELLS:
        raise YureError(
            "The model is {count:,} cells across; the limit is {limit:,}. Import it for a smaller "
            "area.",
            count=side,
            limit=MAX_SIDE_CELLS,
        )
    return rows, columns


def _on_depth_nodes(grid: DeepGrid, monitor: Monitor) -> tuple[Floats, Floats]:
    """Depths, and the densities (depth, cell) of prisms from the surface that equal the model."""
    span = np.log1p(grid.bottoms_m.max(initial=1) / _DEPTH_SCALE_M)
    nodes = chebyshev.chebpts1(_DEPTH_NODES)
    steps = -np.diff([material.rho_kg_m3 for material in grid.materials])
    moments = np.zeros((len(grid), _DEPTH_NODES))
    for step, bottom_m in zip(monitor.each(steps), grid.bottoms_m.T):
        place = 2 * np.log1p(bottom_m / _DEPTH_SCALE_M) / span - 1
        moments += step * chebyshev.chebvander(place, _DEPTH_NODES - 1)
    to_nodes = np.linalg.inv(chebyshev.chebvander(nodes, _DEPTH_NODES - 1))
    return _DEPTH_SCALE_M * np.expm1((nodes + 1) / 2 * span), to_nodes.T @ moments.T


def _kernel_m(
    shape: tuple[int, int], padded: list[int], size_m: tuple[float, float], depth_m: float
) -> Floats:
    """The pull of one cell's prism at every offset, with negative offsets wrapped round."""
    y, x = (np.arange(side + 1) - 0.5 for side in shape)
    corners_m = corner_pull_m(x * size_m[0], y[:, None] * size_m[1], depth_m)
    quadrant_m = np.diff(np.diff(corners_m, axis=0), axis=1)
    # Offsets beyond the box never meet a cell, so any value will do for them.
    rows, columns = (
        np.minimum(np.arange(n), n - np.arange(n)).clip(max=side - 1)
        for n, side in zip(padded, shape)
    )
    return np.asarray(quadrant_m[rows[:, None], columns])


def _describe(anomaly: Anomaly, monitor: Monitor) -> None:
    values = anomaly.on_cells()
    monitor.info(
        "Gravity: {low:.1f} to {high:.1f} mGal, relative to ground of {density:g} kg/m³.",
        low=values["gravity"].min(),
        high=values["gravity"].max(),
        density=anomaly.grid.materials[-1].rho_kg_m3,
    )
    monitor.info(
        "Beyond the model, its outermost cells are taken to continue. That assumed ground gives "
        "over {limit:g} mGal in {count:,} of {total:,} cells; see the field or band “edge”.",
        limit=EDGE_MGAL,
        count=np.count_nonzero(abs(values["edge"]) > EDGE_MGAL),
        total=len(anomaly.grid),
    )
