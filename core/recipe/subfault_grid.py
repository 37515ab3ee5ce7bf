"""A segment cut into subfaults, and blocks of them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Bools, Floats
from ..errors import Message, YureError
from ..source.fault import Fault, Segment, check_range
from ..source.recipe_fields import Settings
from ..source.trace import customary_rake_deg

MAX_SUBFAULTS = 500_000  # in one layer, all cases together
_USUAL_KM, _COARSE_KM = 2.0, 5.0
_COARSE_ABOVE_KM2 = 10_000  # Akita has 2 km up to 7,560 km² and 5 km from 18,700
_GREAT_KM, _GREAT_ABOVE_KM2 = 10.0, 30_000  # on a curved surface
_FEWEST_ACROSS = 4  # so that a small segment still has room for a block and a background


@dataclass(frozen=True)
class Grid:
    """Arrays on it have a row for each step down the dip and a column for each along the strike."""

    segment: Segment
    rows: int
    columns: int

    @property
    def length_km(self) -> float:
        return self.segment.length_km / self.columns

    @property
    def width_km(self) -> float:
        return self.segment.width_km / self.rows

    @property
    def cell_km2(self) -> float:
        return self.length_km * self.width_km

    @property
    def label(self) -> Message:
        return Message("Segment {name}", name=self.segment.name)

    @property
    def area_km2(self) -> float:
        return self.segment.area_km2

    @property
    def breadth_km(self) -> float:
        """The whole width down the dip."""
        return self.segment.width_km

    @cached_property
    def on(self) -> Bools:
        """The cells that are subfaults."""
        return np.ones((self.rows, self.columns), dtype=bool)

    @cached_property
    def areas_km2(self) -> Floats:
        return np.full((self.rows, self.columns), self.cell_km2)

    @cached_property
    def places(self) -> tuple[Floats, Floats, Floats]:
        """Longitude, latitude and depth (km) of the centres."""
        along_km, down_km = self.centres_km()
        return (*self.segment.positions(along_km, down_km), self.segment.depth_km(down_km))

    def shapes(self) -> dict[str, Any]:
        """The subfaults' orientation and size, each as one number or an array."""
        return {
            "strike_deg": self.segment.strike_deg,
            "dip_deg": self.segment.dip_deg,
            "rake_deg": rake_of(self.segment),
            "length_km": self.length_km,
            "width_km": self.width_km,
        }

    def area_of_km2(self, cells: Bools) -> float:
        return int(cells.sum()) * self.cell_km2

    def centres_km(self) -> tuple[Floats, Floats]:
        """Distance of each centre along the strike and down the dip."""
        row, column = np.indices((self.rows, self.columns))
        return (column + 0.5) * self.length_km, (row + 0.5) * self.width_km

    def nodes(self) -> tuple[Floats, Floats, Floats]:
        """Longitude, latitude and depth (km) of the subfaults' corners, for polygons."""
        row, column = np.indices((self.rows + 1, self.columns + 1))
        plane, down_km = self.segment.leaning(), row * self.width_km
        return (*plane.positions(column * self.length_km, down_km), plane.depth_km(down_km))

    def block(self, row: int, column: int, rows: int, columns: int) -> Bools:
        cells = np.zeros((self.rows, self.columns), dtype=bool)
        cells[row : row + rows, column : column + columns] = True
        return cells

    def block_shape(self, area_km2: float, most_columns: int, exact: bool) -> tuple[int, int]:
        """Rows and columns of a near-square block; with `exact`, area comes before shape."""
        best = (math.inf, 1, 1)
        for rows in range(1, self.rows + 1):
            wanted = area_km2 / self.cell_km2 / rows
            for columns in {math.floor(wanted), math.ceil(wanted)}:
                columns = min(max(columns, 1), most_columns)
                # A little longer than wide, as the published ones are, which also breaks ties.
                shape = math.log(columns * self.length_km / (rows * self.width_km) / 1.1)
                cost = (50 if exact else 4) * abs(math.log(columns / wanted)) + abs(shape)
                best = min(best, (cost, rows, columns))
        return best[1], best[2]

    def mean_width_km(self, cells: Bools) -> float:
        """Down-dip width of a block, or the mean of that for any other shape."""
        return float(cells.sum() / cells.any(axis=0).sum() * self.width_km)


def rake_of(segment: Segment) -> float:
    return customary_rake_deg(segment.dip_deg) if segment.rake_deg is None else segment.rake_deg


def grid_of(fault: Fault, segment: Segment, settings: Settings) -> Grid:
    """The subfault size is adjusted so that whole subfaults fill the plane."""
    usual_km = _COARSE_KM if fault.area_km2 > _COARSE_ABOVE_KM2 else _USUAL_KM
    if fault.surface is not None and fault.area_km2 > _GREAT_ABOVE_KM2:
        usual_km = _GREAT_KM
    usual_km = min(usual_km, min(segment.length_km, segment.width_km) / _FEWEST_ACROSS)
    length_km = float(settings.get("sub_l_km", settings.get("sub_w_km", usual_km)))
    width_km = float(settings.get("sub_w_km", length_km))
    check_range(Message("Subfault length (km)"), length_km, 0.001, 100)
    check_range(Message("Subfault width (km)"), width_km, 0.001, 100)
    rows, columns = round(segment.width_km / width_km), round(segment.length_km / length_km)
    return Grid(segment, max(rows, 1), max(columns, 1))


def check_subfault_count(count: int) -> None:
    if count > MAX_SUBFAULTS:
        raise YureError(
            "This would make {count:,} subfaults; the limit is {limit:,}. "
            "Choose larger subfaults or fewer cases.",
            count=count,
            limit=MAX_SUBFAULTS,
        )
