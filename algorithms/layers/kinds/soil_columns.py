"""Places that have a log: the cells of “Soil columns”, or the boreholes themselves."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Floats, Ints, find_sorted, take_or_nan
from ....core.errors import YureError, listing
from ....core.geodesy import distances_m
from ....core.grid import mesh
from ....core.grid.cells import Cells
from ....core.monitor import Monitor
from ....core.soil.assignment import SAME_SPOT_M, nearest
from ....core.soil.borehole import Borehole
from ....core.soil.dynamics import SoilColumn
from ....core.tables.columns import Column, simplified
from ...translation import tr
from ..read.inputs import InputLayer, VectorInput
from .boreholes import read_boreholes, read_marked_points
from .cells import has_value, read_cell_values
from .points import Points
from .quantities import Quantity

_NAMES = ("bore_id", "water_m", "base_m")
_RECORDED = ("depth_m", "avs30")  # as the slices gave them at the import
_DEEPEST_BASE_M = 2000.0


def plain_quantity(name: str) -> Quantity:
    return Quantity(Column(name, (simplified(name),)), lambda values: values)


@dataclass(frozen=True)
class Columns:
    """`values` has bore_id, water_m, base_m and dist_m for each place, NaN where unknown."""

    places: Cells | Points
    values: Mapping[str, Floats]
    boreholes: Mapping[int, Borehole]

    def positions(self) -> tuple[Floats, Floats]:
        return self.places.centres()

    def of_sites(self, sites: Cells | Points) -> Ints:
        """The place at which each site stands, or -1."""
        lon_deg, lat_deg = sites.centres()
        if isinstance(self.places, Cells):
            index = mesh.index_at(
                np.nan_to_num(lon_deg), np.nan_to_num(lat_deg), self.places.size_m
            )
            return find_sorted(self.places.index, index)
        found = nearest(lon_deg, lat_deg, *self.positions(), SAME_SPOT_M)
        if isinstance(sites, Points) and has_value(sites.layer, plain_quantity("bore_id")):
            # Two holes may share a position, and then only their numbers tell them apart.
            place_of = {number: n for n, number in enumerate(self.values["bore_id"].tolist())}
            own = np.array([place_of.get(n, -1) for n in sites.numbers("bore_id").tolist()])
            homes = (take_or_nan(degrees, own) for degrees in self.positions())
            found = np.where(distances_m(lon_deg, lat_deg, *homes) <= SAME_SPOT_M, own, found)
        return found

    def distinct(self, water_m: Floats) -> tuple[list[SoilColumn], Ints]:
        """The different columns, and which of them each place has (-1 for none)."""
        has_log = ~np.isnan(self.values["bore_id"])
        keys = np.array(
            [self.values["bore_id"], water_m, np.nan_to_num(self.values["base_m"], nan=-1)]
        )
        unique, which = np.unique(keys[:, has_log], axis=1, return_inverse=True)
        of_place = np.full(len(has_log), -1, dtype=np.int64)
        of_place[has_log] = which.ravel()
        columns = [
            SoilColumn(self.boreholes[int(number)], water, base if base >= 0 else np.nan)
            for number, water, base in unique.T.tolist()
        ]
        return columns, of_place


def read_columns(layer: InputLayer, slices: VectorInput, monitor: Monitor) -> Columns:
    boreholes = read_boreholes(slices, monitor.part(0, 0.4))
    places: Cells | Points
    if isinstance(layer, VectorInput) and layer.has_points:
        places = read_marked_points(layer, _NAMES, tr("Boreholes"), monitor.part(0.4, 1))
        values = {name: places.numbers(name) for name in _NAMES}
        recorded = (name for name in _RECORDED if has_value(layer, plain_quantity(name)))
        values |= {name: places.numbers(name) for name in recorded}
        values["dist_m"] = np.zeros(len(places.ids))
        if count := np.count_nonzero(np.isnan(values["bore_id"])):
            monitor.warn(
                "{count:,} points of {layer} have no bore_id and get no result.",
                count=count,
                layer=layer.name,
            )
        values["bore_id"][np.isnan(places.lon_deg)] = np.nan
    else:
        quantities = [plain_quantity(name) for name in (*_NAMES, "dist_m")]
        if not all(has_value(layer, quantity) for quantity in quantities):
            raise YureError(
                "{layer} has no soil columns. Choose the result of “Soil columns”, or the "
                "boreholes from “Import boreholes”.",
                layer=layer.name,
            )
        quantities += map(plain_quantity, _RECORDED)
        places = read_cell_values(layer, quantities, monitor.part(0.4, 1))
        values = places.values
    if (values["base_m"] > _DEEPEST_BASE_M).any():
        raise YureError(
            "{layer} has a bedrock deeper than {limit:,.0f} m. Check base_m.",
            layer=layer.name,
            limit=_DEEPEST_BASE_M,
        )
    columns = Columns(places, values, boreholes)
    _check_same_import(columns, layer.name, slices.name)
    _report_changes(columns, layer.name, slices.name, monitor)
    return columns


def _report_changes(columns: Columns, name: str, slices_name: str, monitor: Monitor) -> None:
    """A filter can take the lower slices away without leaving a gap."""
    numbers, places = np.unique(np.nan_to_num(columns.values["bore_id"], nan=-1), return_index=True)
    changed = []
    for number, place in zip(numbers.tolist(), places.tolist()):
        monitor.progress(1)
        if (hole := columns.boreholes.get(number)) is not None:
            for field, now in zip(_RECORDED, (hole.depth_m, hole.avs30_m_s)):
                then = columns.values[field][place] if field in columns.values else np.nan
                if then > 0 and not abs(now / then - 1) < 0.01:
                    changed.append(f"{hole.number} ({hole.name})")
                    break
    if changed:
        monitor.warn(
            "For {count:,} logs, {layers} does not give the depth_m or avs30 that {layer} records. "
            "If it is filtered, remove the filter; if you edited it, also correct avs30 and "
            "base_m: {logs}",
            count=len(changed),
            layers=slices_name,
            layer=name,
            logs=listing(changed),
        )


def _check_same_import(columns: Columns, name: str, slices_name: str) -> None:
    """Numbers start from 1 in every import, so each must also be where it is said to be."""
    has_log = ~np.isnan(columns.values["bore_id"])
    numbers, which = np.unique(columns.values["bore_id"][has_log], return_inverse=True)
    holes = [columns.boreholes.get(number) for number in numbers.tolist()]
    homes = np.array([hole.position if hole else (np.nan, np.nan) for hole in holes]).reshape(-1, 2)
    lon_deg, lat_deg = (values[has_log] for values in columns.positions())
    miss_m = distances_m(lon_deg, lat_deg, *homes[which].T) - columns.values["dist_m"][has_log]
    if len(wrong := np.flatnonzero(~(abs(miss_m) <= SAME_SPOT_M))):
        raise YureError(
            "Borehole {number:g} of {layer} is missing from {layers}, or stands elsewhere. Use "
            "layers that come from one run of “Import boreholes”, and all of its soil layers.",
            number=numbers[which[wrong[0]]],
            layer=name,
            layers=slices_name,
        )
