"""Faults as rectangular segments, or as one curved surface.

Conventions (Aki and Richards): a segment's line is its buried top edge, the strike is the azimuth
from its start to its end, clockwise from north, and the plane dips 0 to 90° to the right of that.
Depth is positive downwards. Rake is 0° for left-lateral and 90° for reverse slip.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Floats
from ..errors import Message, YureError
from ..geodesy import (
    Position,
    check_position,
    course,
    in_japan,
    to_cartesian_km,
    travel,
    travel_all,
)
from ..monitor import Monitor
from . import scaling
from .recipe_fields import Settings
from .surface import Surface

MW_RANGE = (4.0, 9.6)
MAX_DEPTH_KM = 700.0
MAX_LENGTH_KM = 2000.0
MAX_WIDTH_KM = 500.0
_MIN_SIZE_KM = 0.01
_CRUST_KM = 40.0
# The catalogue's widest crustal plane has 34 km, and the 2018 Iburi earthquake reached 41 km down.
_CRUSTAL_WIDTH_KM = 50.0
_CRUSTAL_BOTTOM_KM = 45.0
_UNUSUAL_MW_GAP = 0.55  # no J-SHIS active-fault model is this far from the area relation


class EventType(Enum):
    CRUSTAL = "crustal"
    INTERPLATE = "interplate"
    INTRASLAB = "intraslab"


class Plate(Enum):
    """The plate that subducts where an interplate or intraslab earthquake happens."""

    PACIFIC = "pacific"
    PHILIPPINE = "philippine"
    NONE = "none"  # such as the eastern margin of the Japan Sea


def check_range(quantity: Message, value: float, low: float, high: float) -> None:
    """Refuse a value that no fault can have, which is mostly a wrong unit."""
    if math.isnan(value):
        raise YureError("The value is missing. Fill it in.").at(quantity)
    if not low <= value <= high:
        in_km = quantity.key.endswith("(km)")
        raise YureError(
            "{quantity} is {value:g}, but must be from {low:g} to {high:g}. {remedy}",
            remedy=Message("Check that it is in kilometres, not metres.")
            if in_km
            else Message("Check the value and its unit."),
            quantity=quantity,
            value=value,
            low=low,
            high=high,
        )


@dataclass(frozen=True)
class Segment:
    """One rectangular plane."""

    start: Position
    end: Position
    top_km: float
    dip_deg: float
    width_km: float
    rake_deg: float | None = None
    name: str = ""

    def __post_init__(self) -> None:
        check_position(self.start)
        check_position(self.end)
        check_range(Message("Length (km)"), self.length_km, _MIN_SIZE_KM, MAX_LENGTH_KM)
        check_range(Message("Width (km)"), self.width_km, _MIN_SIZE_KM, MAX_WIDTH_KM)
        check_range(Message("Top depth (km)"), self.top_km, 0, MAX_DEPTH_KM)
        check_range(Message("Dip (degrees)"), self.dip_deg, 0, 90)
        if self.rake_deg is not None:
            check_range(Message("Rake (degrees)"), self.rake_deg, -360, 360)

    @classmethod
    def from_origin(
        cls,
        origin: Position,
        strike_deg: float,
        dip_deg: float,
        length_km: float,
        width_km: float,
        top_km: float,
        rake_deg: float | None = None,
        name: str = "",
    ) -> Segment:
        """From the top corner where the strike starts.

        A dip above 90 leans to the left and becomes the same plane described from its other
        end. The rake is kept, because reports print it for the hanging wall either way.
        """
        check_position(origin)
        check_range(Message("Strike (degrees)"), strike_deg, -360, 360)
        check_range(Message("Length (km)"), length_km, _MIN_SIZE_KM, MAX_LENGTH_KM)
        check_range(Message("Dip (degrees)"), dip_deg, 0, 180)
        end = travel(origin, strike_deg, length_km)
        if dip_deg > 90:
            origin, end, dip_deg = end, origin, 180 - dip_deg
        return cls(origin, end, top_km, dip_deg, width_km, rake_deg, name)

    @cached_property
    def strike_deg(self) -> float:
        return course(self.start, self.end)[0]

    @cached_property
    def length_km(self) -> float:
        # To the millimetre, so that a 20 x 20 km fault does not cross a stage limit by rounding.
        return round(course(self.start, self.end)[1], 6)

    @property
    def area_km2(self) -> float:
        return self.length_km * self.width_km

    def depth_km(self, down_dip_km: Any) -> Any:
        return self.top_km + down_dip_km * math.sin(math.radians(self.dip_deg))

    def positions(self, along_km: Any, down_dip_km: Any) -> tuple[Floats, Floats]:
        """Longitude and latitude (degrees) above points of the plane, measured from its start."""
        lon_deg, lat_deg, strike_deg = travel_all(*self.start, self.strike_deg, along_km)
        across_km = down_dip_km * math.cos(math.radians(self.dip_deg))
        lon_deg, lat_deg, _ = travel_all(lon_deg, lat_deg, strike_deg + 90, across_km)
        return lon_deg, lat_deg

    def position(self, along_km: float, down_dip_km: float) -> Position:
        return Position(*map(float, self.positions(along_km, down_dip_km)))

    def plan_km(self, position: Position) -> tuple[float, float]:
        """How far a place is from the start along the strike, and to the right of the top edge."""
        azimuth_deg, distance_km = course(self.start, position)
        angle = math.radians(azimuth_deg - self.strike_deg)
        return distance_km * math.cos(angle), distance_km * math.sin(angle)

    def project_km(self, position: Position, depth_km: float) -> tuple[float, float, float]:
        """A point underground as distances along the strike, down the dip and off the plane."""
        along_km, across_km = self.plan_km(position)
        cos, sin = math.cos(math.radians(self.dip_deg)), math.sin(math.radians(self.dip_deg))
        below_km = depth_km - self.top_km
        return along_km, across_km * cos + below_km * sin, abs(across_km * sin - below_km * cos)

    def leaning(self) -> Segment:
        """For polygons: a vertical plane leans by 0.01°, to have an area when seen from above."""
        return replace(self, dip_deg=min(self.dip_deg, 89.99))

    def corners(self) -> list[tuple[Position, float]]:
        """Position and depth (km) of top start, top end, bottom end and bottom start."""
        length_km, width_km = self.length_km, self.width_km
        places_km = [(0, 0), (length_km, 0), (length_km, width_km), (0, width_km)]
        return [(self.position(along, down), self.depth_km(down)) for along, down in places_km]


@dataclass(frozen=True)
class Fault:
    """Segments that rupture together, and the moment magnitude of the whole.

    A curved fault has a `surface` and no segments.
    `recipe` holds, for each segment, the optional settings of `recipe_fields.RECIPE_FIELDS`.
    """

    fault_id: str
    name: str
    event_type: EventType
    mw: float
    segments: tuple[Segment, ...]
    recipe: tuple[Settings, ...] = field(default=(), compare=False)
    publisher: str = ""
    year: int | None = None
    is_part: bool = field(default=False, compare=False)  # some segments were left out
    surface: Surface | None = None
    depth_km: float | None = None  # for attenuation, if its publisher gives one
    plate: Plate | None = None  # None if not stated
    deep_correction: bool | None = None  # whether the national maps apply it, if known
    chance_30y: float | None = None  # of happening within 30 years, from 0 to 1

    def __post_init__(self) -> None:
        check_mw(self.mw)
        if self.depth_km is not None:
            check_range(Message("Depth (km)"), self.depth_km, 0, MAX_DEPTH_KM)

    def ends(self) -> list[Position]:
        """The ends of the top edges, or the vertices of the outline."""
        if self.surface is not None:
            return [Position(*at) for ring in self.surface.outline for at in ring.tolist()]
        return [end for segment in self.segments for end in (segment.start, segment.end)]

    @property
    def length_km(self) -> float:
        """Of a curved surface, the greatest distance across it."""
        if self.surface is not None:
            xyz_km = to_cartesian_km(*np.concatenate(self.surface.outline).T).T
            return max(float(np.linalg.norm(xyz_km - one, axis=1).max()) for one in xyz_km)
        return sum(segment.length_km for segment in self.segments)

    @property
    def area_km2(self) -> float:
        if self.surface is not None:
            return self.surface.area_km2
        return sum(segment.area_km2 for segment in self.segments)

    @property
    def mean_depth_km(self) -> float:
        """Depth of the planes' centres, weighted by area."""
        if self.surface is not None:
            return self.surface.centre[1]
        return sum(s.depth_km(s.width_km / 2) * s.area_km2 for s in self.segments) / self.area_km2


def check_mw(mw: float) -> None:
    """Refuse an Mw outside 4.0 to 9.6, which is Yure's limit and no equation's."""
    if not MW_RANGE[0] <= mw <= MW_RANGE[1]:
        raise YureError(
            "Mw is {mw:.3g}, but must be from {low:g} to {high:g}. "
            "Check the magnitude, or the fault size that it follows from.",
            mw=mw,
            low=MW_RANGE[0],
            high=MW_RANGE[1],
        )


def warn_if_unusual(fault: Fault, monitor: Monitor) -> None:
    """Point out what is possible but more often a mistake."""
    if not any(in_japan(*end) for end in fault.ends()):
        monitor.warn(
            "Fault {fault} lies outside Japan, at latitude {lat:.3f}, longitude {lon:.3f}. "
            "Check its position and coordinate reference system.",
            fault=fault.fault_id,
            lat=fault.ends()[0].lat_deg,
            lon=fault.ends()[0].lon_deg,
        )
    if fault.event_type is not EventType.CRUSTAL:  # and a surface's area is slow to find
        return
    moment_nm = scaling.moment_from_area_nm(fault.area_km2, scaling.area_stage(fault.area_km2))
    usual_mw = scaling.moment_magnitude(moment_nm)
    if abs(fault.mw - usual_mw) > _UNUSUAL_MW_GAP:
        monitor.warn(
            "Fault {fault} has Mw {mw:.1f}, but {area:,.0f} km² usually gives about {usual:.1f}. "
            "Check that it is Mw and not Mj, and that no segment is missing.",
            fault=fault.fault_id,
            mw=fault.mw,
            area=fault.area_km2,
            usual=usual_mw,
        )
    warn_if_below_crust(fault, monitor)


def warn_if_below_crust(fault: Fault, monitor: Monitor) -> None:
    """Crustal is the default, and so the type of a subduction earthquake that states none."""
    if fault.event_type is not EventType.CRUSTAL:
        return
    if fault.surface is not None:
        top_km, bottom_km = fault.surface.depth_range_km
        width_km = fault.area_km2 / fault.length_km
    else:
        top_km = max(s.top_km for s in fault.segments)
        width_km = max(s.width_km for s in fault.segments)
        bottom_km = max(s.depth_km(s.width_km) for s in fault.segments)
    if top_km > _CRUST_KM:
        monitor.warn(
            "Fault {fault} is crustal but starts {top:g} km down, below the crust. "
            "Check the earthquake type, and that the depth is in kilometres.",
            fault=fault.fault_id or fault.name,
            top=top_km,
        )
    elif width_km > _CRUSTAL_WIDTH_KM or bottom_km > _CRUSTAL_BOTTOM_KM:
        monitor.warn(
            "Fault {fault} is crustal, but is {width:.0f} km wide and reaches {bottom:.0f} km "
            "down, which is too wide or too deep for the crust. If it is a subduction earthquake, "
            "set its earthquake type (event_type) to interplate or intraslab.",
            fault=fault.fault_id or fault.name,
            width=width_km,
            bottom=bottom_km,
        )


@dataclass(frozen=True)
class Event:
    """Where a rupture starts, and its moment magnitude."""

    hypocentre: Position
    depth_km: float
    mw: float
