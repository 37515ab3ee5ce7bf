"""A grid of a plate's depth, whose unit and sign are told from its values."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import YureError
from ..optional import require
from .surface import KM_PER_DEG

MARGIN_KM = 10.0  # plate models end a little short of the trench
_DEEPEST_KM = 800.0
_DEEPEST_SEA_M = 11_000.0


def km_per_unit(values: Floats) -> float:
    """What turns a whole grid's values into km, positive down. Zero and NaN are no data."""
    distinct = np.unique(values[np.isfinite(values) & (values != 0)])
    if not len(distinct):
        raise YureError("The raster has no values. Choose a raster of the plate's depth.")
    low, high = float(distinct[0]), float(distinct[-1])
    deepest = max(-low, high)
    if low * high > 0:
        if deepest <= _DEEPEST_KM:
            return math.copysign(1, low)
        # Not the sea floor, nor kilometres with an undeclared no-data value.
        if _DEEPEST_SEA_M < deepest <= 1000 * _DEEPEST_KM and abs(np.median(distinct)) > 1000:
            return math.copysign(0.001, low)
    raise YureError(
        "Its values, from {low:g} to {high:g}, are not clearly a plate's depth. Check that it is "
        "not the height of the land or the sea floor and that its no-data value is set, or "
        "convert it to kilometres.",
        low=low,
        high=high,
    )


@dataclass
class DepthMap:
    """Rows run from north to south. `filled_km` is the farthest that a depth was borrowed from."""

    depths_km: Floats
    west_deg: float
    north_deg: float
    step_deg: float
    filled_km: float = 0.0

    def at(self, lon_deg: Floats, lat_deg: Floats) -> Floats:
        """Bilinear. Within `MARGIN_KM` of the data the nearest depth is taken; beyond, NaN."""
        ndimage, lacking = require("scipy.ndimage"), ~(self.depths_km > 0)
        if lacking.all():
            return np.full(len(lon_deg), np.nan)
        squeeze = math.cos(math.radians(float(np.mean(lat_deg))))
        steps_km = KM_PER_DEG * self.step_deg * np.array([1, squeeze])
        gaps_km, nearest = ndimage.distance_transform_edt(lacking, steps_km, return_indices=True)
        pixels = np.array([self.north_deg - lat_deg, lon_deg - self.west_deg]) / self.step_deg - 0.5
        depth_km, gap_km = (
            ndimage.map_coordinates(grid, pixels, order=1, mode="nearest")
            for grid in (self.depths_km[tuple(nearest)], gaps_km)
        )
        self.filled_km = float(gap_km.max())
        return np.where(gap_km <= MARGIN_KM, depth_km, np.nan)
