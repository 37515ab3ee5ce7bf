"""Assigning cells to zones such as municipalities."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Ints
from ..grid import coverage
from ..grid.cells import Cells
from ..grid.coverage import Polygon, Spans


@dataclass(frozen=True)
class Zones:
    """Polygons, and the number (from 0) of the zone that each is part of."""

    polygons: Sequence[Polygon]
    zone_of_polygon: Ints
    count: int

    def assign(self, cells: Cells, keep_border_cells: bool = False) -> tuple[Ints, Bools]:
        """The zone that holds each cell's centre, `count` for none; and where zones overlap.

        Of overlapping zones the first wins. With `keep_border_cells`, a cell whose centre is in
        no zone goes to the first that it touches.
        """
        position, zone = self._pairs(coverage.centred_in(self.polygons, cells.size_m), cells)
        assigned = self._first(len(cells), position, zone)
        overlapped = np.zeros(len(cells), dtype=bool)
        overlapped[position[assigned[position] != zone]] = True
        if keep_border_cells:
            touched = self._first(len(cells), *self.touching(cells))
            assigned = np.where(assigned == self.count, touched, assigned)
        return assigned, overlapped

    def touching(self, cells: Cells) -> tuple[Ints, Ints]:
        """Cell positions and zones, for every cell that shares some area with a zone."""
        return self._pairs(coverage.touching(self.polygons, cells.size_m), cells)

    def _pairs(self, spans: Spans, cells: Cells) -> tuple[Ints, Ints]:
        position, polygon = spans.pairs(cells.index)
        return position, self.zone_of_polygon[polygon]

    def _first(self, length: int, position: Ints, zone: Ints) -> Ints:
        first = np.full(length, self.count, dtype=np.int64)
        np.minimum.at(first, position, zone)
        return first
