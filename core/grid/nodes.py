"""The coarser places at which a costly calculation is made, and how sites get their values."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from . import mesh

SPACINGS_M = (250, 500, 1000, 2000, 5000)


@dataclass(frozen=True)
class Nodes:
    """Centres of standard mesh cells, so that they do not move with the extent of the sites."""

    lon_deg: Floats
    lat_deg: Floats
    of_site: Ints  # (corner, site)
    weights: Floats

    @classmethod
    def of(
        cls, lon_deg: Floats, lat_deg: Floats, spacing_m: int | None, interpolate: bool = False
    ) -> Nodes:
        """Each site's parent cell, or the four around it. Without a spacing, the site itself."""
        ones = np.ones((1, len(lon_deg)))
        if spacing_m is None:
            return cls(lon_deg, lat_deg, np.arange(len(lon_deg))[None], ones)
        index, weights = mesh.index_at(lon_deg, lat_deg, spacing_m)[None], ones
        if interpolate:
            x, y = (np.round(v - 0.5, 6) for v in mesh.to_grid(lon_deg, lat_deg, spacing_m))
            east, north = x % 1, y % 1
            index = np.array(
                [
                    mesh.index_of(row(y), column(x).astype(np.int64))
                    for row in (np.floor, np.ceil)
                    for column in (np.floor, np.ceil)
                ]
            )
            weights = np.array([a * b for a in (1 - north, north) for b in (1 - east, east)])
        cells = np.unique(index)
        return cls(*mesh.centres(cells, spacing_m), np.searchsorted(cells, index), weights)

    def __len__(self) -> int:
        return len(self.lon_deg)

    def to_sites(self, values: Floats) -> Floats:
        return np.asarray((values[self.of_site] * self.weights).sum(axis=0))
