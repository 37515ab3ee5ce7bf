"""Deep structure on 1 km cells: the profiles that files give, and the column under each site."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..errors import BadValue, YureError
from ..geodesy import world_to_tokyo
from ..grid import mesh
from ..monitor import Monitor
from .column import ENGINEERING_M_S, Column, Material, bedrock_layer, column_from

CELL_M = 1000
MAX_LAYERS = 40
MAX_CELLS = 1_000_000  # Japan has 0.4 million on land
MAX_DEPTH_M = 30_000.0
_SOFTEST_BEDROCK_M_S = 2950.0
_SHALLOWEST_M = 50.0


class Profile(NamedTuple):
    """Layers from the top. The last has no bottom."""

    materials: tuple[Material, ...]
    bottoms_m: tuple[float, ...]

    def column(self) -> Column:
        return column_from(self.materials, self.bottoms_m)

    def whole_column(self) -> Column:
        """Every layer that is present, from the surface, as surface waves meet them."""
        if not self.materials:
            raise YureError("The model has no layer of 600 m/s or more. Extend it down to bedrock.")
        thickness_m = np.diff(self.bottoms_m, prepend=0)
        present = np.flatnonzero(thickness_m > 0).tolist()
        materials = tuple(self.materials[layer] for layer in [*present, -1])
        return Column(materials, tuple(thickness_m[present].tolist()))

    @property
    def bedrock_m(self) -> float:
        """Depth of the seismic bedrock, or of the last layer if none is that hard."""
        return (0.0, *self.bottoms_m)[bedrock_layer(self.materials)]


@dataclass(frozen=True)
class DeepGrid:
    """The same materials in every cell, each absent where its bottom is that of the one above."""

    materials: tuple[Material, ...]
    bottoms_m: Floats  # (cell, layer)
    index: Ints | None = None  # without cells, the one profile holds everywhere
    tokyo_datum: bool = False

    def __len__(self) -> int:
        return len(self.bottoms_m)

    def _present(self, cells: slice) -> Floats:
        return np.asarray(np.diff(self.bottoms_m[cells], axis=1, prepend=0) > 0)

    def most_layers(self) -> int:
        return int(self._present(slice(None)).sum(axis=1).max()) + 1

    def profile(self, cell: int) -> Profile:
        layers = np.flatnonzero(self._present(slice(cell, cell + 1))).tolist()
        materials = tuple(self.materials[layer] for layer in [*layers, -1])
        return Profile(materials, tuple(self.bottoms_m[cell, layers].tolist()))


def check_cell_count(count: int) -> None:
    """Refuse a model of more than `MAX_CELLS`."""
    if count > MAX_CELLS:
        raise YureError(
            "The model has more than {limit:,} cells of 1 km. Choose an area.", limit=MAX_CELLS
        )


def check_bottoms(bottoms_m: Floats) -> None:
    """Refuse bottoms (of all layers but the last) that rise, or lie below 30 km."""
    right = (np.diff(bottoms_m, prepend=0) >= 0) & (bottoms_m <= MAX_DEPTH_M)
    if not right.all():
        raise BadValue(
            "Each layer but the last needs a thickness or depth in metres, going down to at most "
            "{limit:,.0f} m. List the layers from the top.",
            position=int(right.argmin()),
            limit=MAX_DEPTH_M,
        )


def refuse_kilometres(deepest_m: float) -> None:
    """Refuse a model that is shallower than 50 m as a whole."""
    if 0 < deepest_m < _SHALLOWEST_M:
        raise YureError(
            "The deepest boundary is at {value:g} m. If that is km, give metres. A layer table may "
            "say (km) or (m) in its header instead.",
            value=deepest_m,
        )


def describe(grid: DeepGrid, monitor: Monitor) -> None:
    """What a reader of the files should recognise, and what the synthesis will not use."""
    tops_m = np.pad(grid.bottoms_m, ((0, 0), (1, 0)))
    bedrock_m = tops_m[:, bedrock_layer(grid.materials)]
    monitor.info(
        "Columns: {count:,}. Layers: up to {layers}. Seismic bedrock: {low:,.0f} to "
        "{high:,.0f} m deep.",
        count=len(grid),
        layers=grid.most_layers(),
        low=bedrock_m.min(),
        high=bedrock_m.max(),
    )
    firm = next(n for n, layer in enumerate(grid.materials) if layer.vs_m_s >= ENGINEERING_M_S)
    if tops_m[:, firm].any():
        monitor.info(
            "The top layers under 600 m/s, up to {depth:,.0f} m thick, take no part in the "
            "synthesis. AVS30 stands for them.",
            depth=tops_m[:, firm].max(),
        )
    warn_if_soft(grid.materials[-1], monitor)


def warn_if_soft(bedrock: Material, monitor: Monitor) -> None:
    """Warn if the half-space is under 2,950 m/s."""
    if bedrock.vs_m_s < _SOFTEST_BEDROCK_M_S:
        monitor.warn(
            "The deepest layer has Vs {value:g} m/s, but seismic bedrock has about 3,000. "
            "Without it, resonance is left out and distant sites may come out too strong.",
            value=bedrock.vs_m_s,
        )


@dataclass(frozen=True)
class DeepCells:
    """Columns by the index of their 1 km cell."""

    columns: Mapping[int, Column]
    tokyo_datum: bool = False


def columns_at(
    deep: DeepCells, lon_deg: Floats, lat_deg: Floats, reach_km: float, monitor: Monitor
) -> list[Column]:
    """The column under each position; in a gap, the nearest within reach."""
    model = deep.columns
    steps = range(-math.ceil(reach_km), math.ceil(reach_km) + 1)
    near = sorted((math.hypot(*step), *step) for step in product(steps, steps))
    offsets = [row * mesh.STRIDE + column for km, row, column in near if km <= reach_km]
    # The datums are under half a cell apart, so cells cannot be renamed: the positions must move.
    own_datum = world_to_tokyo(lon_deg, lat_deg) if deep.tokyo_datum else (lon_deg, lat_deg)
    index = mesh.index_at(*own_datum, CELL_M).tolist()
    found = [next((model[own + o] for o in offsets if own + o in model), None) for own in index]
    if outside := [number for number, column in enumerate(found) if column is None]:
        raise YureError(
            "{count:,} of {total:,} places lie outside the deep model, such as {lat:.4f}°N "
            "{lon:.4f}°E. Import the model for the whole area, or use fewer sites.",
            count=len(outside),
            total=len(found),
            lat=lat_deg[outside[0]],
            lon=lon_deg[outside[0]],
        )
    if count := sum(own not in model for own in index):
        monitor.info(
            "{count:,} places just outside the deep model take its nearest cell.", count=count
        )
    return [column for column in found if column is not None]
