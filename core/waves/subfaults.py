"""A source as the synthesis sees it: subfaults, grouped into regions that share an element wave."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..errors import Message, YureError
from ..geodesy import Position, local_offsets_km, to_cartesian_km, travel
from ..optional import require
from ..recipe.cases import Case
from ..recipe.curved_grid import SURFACE
from ..recipe.model import SourceModel, region_name
from ..source.fault import MAX_DEPTH_KM, EventType, Fault, Segment, check_range
from ..source.scaling import moment_magnitude
from ..source.surface import Surface
from .tiled_surface import tiled_surface

MAX_SUBFAULTS = 50_000

# The values that each subfault needs, and the range in which they make sense.
RANGES = {
    "lon": (-180.0, 180.0),
    "lat": (-90.0, 90.0),
    "depth_km": (0.0, MAX_DEPTH_KM),
    "along_km": (0.0, 2000.0),
    "down_km": (0.0, 500.0),
    "strike_deg": (-360.0, 360.0),
    "dip_deg": (0.0, 90.0),
    "rake_deg": (-360.0, 360.0),
    "length_km": (0.001, 100.0),
    "width_km": (0.001, 100.0),
    "m0_nm": (1e6, 1e23),
    "stress_mpa": (1e-4, 1000.0),
    "rise_s": (0.001, 200.0),
    "rupture_s": (0.0, 1000.0),
    "beta_km_s": (1.0, 6.0),
    "rho_g_cm3": (1.5, 4.5),
    "vr_km_s": (0.5, 6.0),
    "fmax_hz": (1.0, 100.0),
}


_UNIFORM = ("beta_km_s", "rho_g_cm3", "fmax_hz")


@dataclass(frozen=True)
class Subfaults:
    """One rupture case. `values` has an array for each of `RANGES`, sorted by region."""

    name: str
    event_type: EventType
    values: Mapping[str, Floats]
    segment: Ints
    region: Ints
    is_curved: bool = False

    @classmethod
    def from_rows(
        cls,
        name: str,
        event_type: EventType,
        values: Mapping[str, Any],
        segments: Sequence[str],
        regions: Sequence[str],
    ) -> Subfaults:
        """From rows in any order, which must not change the random numbers that each one gets."""
        if len(segments) > MAX_SUBFAULTS:
            raise YureError(
                "The source has {count:,} subfaults; the limit is {limit:,}. Make them larger.",
                count=len(segments),
                limit=MAX_SUBFAULTS,
            )
        arrays = {key: np.asarray(values[key], dtype=float) for key in RANGES}
        for key, array in arrays.items():
            for value in (array.min(), array.max()):
                check_range(Message("Field {name}", name=key), value, *RANGES[key])
        for key in _UNIFORM:
            if not np.allclose(arrays[key], arrays[key][0]):
                raise YureError("Field {name} must be the same for all subfaults.", name=key)
        if len(set(zip(segments, arrays["along_km"], arrays["down_km"]))) < len(segments):
            raise YureError(
                "Some subfaults come twice. If layers were merged, give each case its own case_id."
            )
        segment = np.unique(segments, return_inverse=True)[1]
        within = np.unique(regions, return_inverse=True)[1]
        region = np.unique(segment * len(regions) + within, return_inverse=True)[1]
        order = np.lexsort((arrays["along_km"], arrays["down_km"], region))
        ordered = {key: array[order] for key, array in arrays.items()}
        return cls(
            name, event_type, ordered, segment[order], region[order], set(segments) == {SURFACE}
        )

    @classmethod
    def from_model(cls, model: SourceModel, case: Case | None = None) -> Subfaults:
        parts = [model.subfaults(case or model.cases[0], n) for n in range(len(model.grids))]
        values = {
            key: np.concatenate([part[key][grid.on] for part, grid in zip(parts, model.grids)])
            for key in parts[0]
        }
        names = [grid.segment.name for grid in model.grids for _ in range(grid.on.sum())]
        regions = [region_name(number) for number in values["asperity"].tolist()]
        return cls.from_rows(model.fault.name, model.fault.event_type, values, names, regions)

    def __len__(self) -> int:
        return len(self.region)

    def __getitem__(self, key: str) -> Floats:
        return self.values[key]

    def typical(self, key: str) -> float:
        """Of a value that is the same throughout."""
        return float(self.values[key][0])

    @cached_property
    def region_starts(self) -> Ints:
        return np.flatnonzero(np.diff(self.region, prepend=-1))

    def region_slices(self) -> list[slice]:
        return [slice(*ends) for ends in zip(self.region_starts, [*self.region_starts[1:], None])]

    @cached_property
    def axes(self) -> Floats:
        """Strike, dip, normal and slip directions, as (4, north-east-down, subfault)."""
        strike, dip, rake = (np.radians(self[key]) for key in ("strike_deg", "dip_deg", "rake_deg"))
        along = np.array([np.cos(strike), np.sin(strike), 0 * strike])
        down = np.array([-np.sin(strike) * np.cos(dip), np.cos(strike) * np.cos(dip), np.sin(dip)])
        normal = np.cross(down, along, axis=0)  # into the hanging wall
        return np.array([along, down, normal, np.cos(rake) * along - np.sin(rake) * down])

    @cached_property
    def surface_km(self) -> Floats:
        """Earth-centred positions of the places above the subfaults."""
        return to_cartesian_km(self["lon"], self["lat"])

    @cached_property
    def offsets_km(self) -> Floats:
        """North, east and down of each subfault from the first to rupture."""
        first = int(self["rupture_s"].argmin())
        origin = Position(self["lon"][first], self["lat"][first])
        north_km, east_km = local_offsets_km(origin, self.surface_km)
        return np.array([north_km, east_km, self["depth_km"] - self["depth_km"][first]])

    @cached_property
    def rupture_slowness_s_km(self) -> Floats:
        """Of the passing front, along the strike and down the dip."""
        direction = (self.axes[:2] * self.offsets_km).sum(axis=1)
        if self.is_curved:
            direction = self._time_slopes() + 1e-9 * direction
        direction[0, ~direction.any(axis=0)] = 1
        return direction / np.hypot(*direction) / self.typical("vr_km_s")

    def _time_slopes(self) -> Floats:
        """Fitted among neighbours of one region, as a front that goes round a bay is no circle."""
        points = np.column_stack([*self.offsets_km, 1e5 * self.region])
        near = require("scipy.spatial").cKDTree(points).query(points, min(9, len(self)))[1]
        apart_km = self.offsets_km[:, near] - self.offsets_km[..., None]
        same = self.region[near] == self.region[:, None]
        design = np.einsum("acs,csn->san", self.axes[:2], apart_km * same)
        later_s = (self["rupture_s"][near] - self["rupture_s"][:, None])[..., None]
        normal = design @ design.transpose(0, 2, 1) + 1e-2 * np.eye(2)
        return np.linalg.solve(normal, design @ later_s)[..., 0].T

    @cached_property
    def _surface(self) -> Surface:
        return tiled_surface(self.values)

    def fault(self) -> Fault:
        """The planes or the surface that the subfaults tile, for distances."""
        mw = moment_magnitude(float(self["m0_nm"].sum()))
        if self.is_curved:
            return Fault("", self.name, self.event_type, mw, (), ({},), surface=self._surface)
        segments = []
        for number in np.unique(self.segment):
            own = {key: array[self.segment == number] for key, array in self.values.items()}
            along, down = own["along_km"], own["down_km"]
            half_length, half_width = own["length_km"] / 2, own["width_km"] / 2
            left, right = (along - half_length).min(), (along + half_length).max()
            top, bottom = (down - half_width).min(), (down + half_width).max()
            first = np.argmin(along + down)
            near = {key: float(array[first]) for key, array in own.items()}
            dip, strike_deg = np.radians(near["dip_deg"]), near["strike_deg"]
            corner = travel(
                Position(near["lon"], near["lat"]), strike_deg + 180, near["along_km"] - left
            )
            corner = travel(corner, strike_deg - 90, (near["down_km"] - top) * np.cos(dip))
            top_km = max(near["depth_km"] - (near["down_km"] - top) * np.sin(dip), 0)
            segments.append(
                Segment.from_origin(
                    corner, strike_deg, near["dip_deg"], right - left, bottom - top, top_km
                )
            )
        return Fault("", self.name, self.event_type, mw, tuple(segments))
