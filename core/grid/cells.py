"""Values on mesh cells, and how they move between cell sizes and datums."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints, find_sorted, take_or_nan
from ..geodesy import tokyo_to_world, world_to_tokyo
from . import mesh


@dataclass(frozen=True)
class Cells:
    """Cells of one size with named values; `index` is sorted and unique, and NaN means unknown."""

    size_m: int
    index: Ints
    values: dict[str, Floats] = field(default_factory=dict)

    @classmethod
    def sorted(cls, size_m: int, index: Ints, values: dict[str, Floats]) -> Cells:
        """From distinct cells in any order."""
        return cls(size_m, index, values).select(np.argsort(index, kind="stable"))

    @classmethod
    def summed(cls, size_m: int, index: Ints, counts: dict[str, Floats]) -> Cells:
        """From counts in any order, adding those of the same cell."""
        unique, group = np.unique(index, return_inverse=True)
        totals: dict[str, Any] = {
            name: np.bincount(group, count, len(unique)) for name, count in counts.items()
        }
        return cls(size_m, unique, totals)

    def __len__(self) -> int:
        return len(self.index)

    def codes(self) -> Ints:
        return mesh.encode(self.index, self.size_m)

    def centres(self) -> tuple[Floats, Floats]:
        return mesh.centres(self.index, self.size_m)

    def select(self, chosen: Bools | Ints | slice) -> Cells:
        values = {name: value[chosen] for name, value in self.values.items()}
        return Cells(self.size_m, self.index[chosen], values)

    def known(self, name: str) -> Cells:
        """The cells that have a value of `name`."""
        missing = np.isnan(self.values[name])
        return self.select(~missing) if missing.any() else self

    def locate(self, index: Ints, size_m: int) -> Ints:
        """Position of the cell holding each given cell of equal or smaller size, else -1."""
        return find_sorted(self.index, mesh.parents(index, size_m, self.size_m))

    def value_at(self, name: str, lon_deg: Floats, lat_deg: Floats) -> Floats:
        """The value of the cell holding each position, else NaN."""
        position = find_sorted(self.index, mesh.index_at(lon_deg, lat_deg, self.size_m))
        return take_or_nan(self.values[name], position)


def concatenate(parts: Sequence[Cells]) -> Cells:
    """Cells of one size, none of them in two parts, as one set."""
    if len(parts) == 1:
        return parts[0]
    values = {name: np.concatenate([p.values[name] for p in parts]) for name in parts[0].values}
    return Cells.sorted(parts[0].size_m, np.concatenate([p.index for p in parts]), values)


def subdivide(cells: Cells, size_m: int) -> Cells:
    """Smaller cells that repeat their parent's measurements."""
    if size_m == cells.size_m:
        return cells
    children = mesh.children(cells.index, cells.size_m, size_m)
    values = {name: np.repeat(v, children.shape[1]) for name, v in cells.values.items()}
    return Cells.sorted(size_m, children.ravel(), values)


def share(cells: Cells, size_m: int, land: Cells | None = None) -> Cells:
    """Counts shared equally among smaller cells, keeping every total.

    Only cells in `land` receive a share, unless a parent has none there.
    """
    if size_m == cells.size_m:
        return cells
    children = mesh.children(cells.index, cells.size_m, size_m)
    receives = np.ones(children.shape, dtype=bool)
    if land is not None:
        receives = land.locate(children, size_m) >= 0
        receives[~receives.any(axis=1)] = True
    shares = receives.sum(axis=1)
    counts = {name: np.repeat(count / shares, shares) for name, count in cells.values.items()}
    return Cells.sorted(size_m, children[receives], dict(counts))


def measurements_from_tokyo(cells: Cells) -> Cells:
    """World-datum 250 m cells, each with the values of the Tokyo-datum cell at its centre."""
    fine = mesh.children(cells.index, cells.size_m, 250).ravel()
    corners = [
        mesh.index_at(*tokyo_to_world(*mesh.point_in_cell(fine, 250, east, north)), 250)
        for east in (0.25, 0.75)
        for north in (0.25, 0.75)
    ]
    index = np.unique(np.concatenate(corners))
    source = find_sorted(
        cells.index, mesh.index_at(*world_to_tokyo(*mesh.centres(index, 250)), cells.size_m)
    )
    found = source >= 0
    return Cells(250, index[found], cells.select(source[found]).values)


def counts_from_tokyo(cells: Cells) -> Cells:
    """Counts on the Tokyo datum moved to world-datum 250 m cells, keeping the total."""
    fine = share(cells, 250)
    return Cells.summed(250, mesh.index_at(*tokyo_to_world(*fine.centres()), 250), fine.values)
