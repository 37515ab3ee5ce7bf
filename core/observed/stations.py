"""What stations observed in one earthquake, whichever file it came from."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..errors import BadValue, YureError, listing
from ..geodesy import Position
from ..measures.intensity import NO_CLASS, class_numbers, clean_intensity, parse_intensity_class
from ..measures.motion import G_GAL
from ..monitor import Monitor
from ..tables import columns
from ..tables.columns import Column, simplified
from ..tables.values import parse_number, plain

# JMA prints 4.9 for anything from 4.895 up to 4.995.
TRUNCATION = 0.045
_IMPOSSIBLE_PEAK = 9999.0  # in gal or cm/s; a common mark for no data
_MINUTE_TOLERANCE = 0.004  # what four decimals of a degree lose, in minutes
_FEWEST_TO_TELL = 3  # stations, from which round numbers are no accident

PGV = Column(
    "pgv",
    ("pgv(cm/?s(ec)?|kine)?", "(地表面?の?)?最大速度(cm/?s(ec)?|kine|カイン)?|vmax"),
    unit="cm/s",
)
PGA = replace(columns.PGA, patterns=(*columns.PGA.patterns, "pga(g|cm/?s(2|/s))|最大加速度g"))
CODE = Column(
    "code", ("(station|site)(code|id|no)|観測点(コード|番号)", "code|コード"), required=False
)
NAME = Column(
    "name",
    ("(station|site)name|観測点名称?", "name|地点名?|名称", "station|観測点"),
    required=False,
)
SENSOR = Column("sensor", ("sensor|stationtype",), required=False)
AVS30 = replace(columns.AVS30, patterns=(*columns.AVS30.patterns, "avs30median"), required=False)


class Measure(Enum):
    INTENSITY = columns.INTENSITY
    PGV = PGV
    PGA = PGA

    @property
    def column(self) -> Column:
        return self.value

    def clean(self, values: Floats) -> Floats:
        """With NaN for the markers of no data."""
        if self is Measure.INTENSITY:
            return clean_intensity(values)
        if len(wrong := np.flatnonzero(values >= _IMPOSSIBLE_PEAK)):
            raise BadValue(
                "{value:g} is too large for a peak in cm/s or gal. Check the unit, and leave "
                "missing values empty.",
                position=int(wrong[0]),
                value=values[wrong[0]],
            )
        return np.where(values > 0, values, np.nan)

    def read(self, text: str, header: str, decimal_comma: bool = False) -> tuple[float, int]:
        """The number in a cell, or else its intensity class; `header` may say that PGA is in g."""
        worded = self is Measure.INTENSITY and not plain(text).isdigit()
        if worded and (lowest := parse_intensity_class(text)) is not None:
            return math.nan, int(class_numbers(lowest))
        in_g = self is Measure.PGA and re.fullmatch("(pga|最大加速度)g", simplified(header))
        value = parse_number(text, decimal_comma) * (G_GAL if in_g else 1)
        return float(self.clean(np.array([value]))[0]), NO_CLASS


class Station(NamedTuple):
    code: str = ""
    name: str = ""
    lon_deg: float = math.nan
    lat_deg: float = math.nan
    value: float = math.nan
    class_number: int = NO_CLASS  # of a station that reported only a class
    avs30_m_s: float = math.nan
    at_surface: bool = True


def is_surface_sensor(text: str) -> bool:
    return not re.search("borehole|地中|macroseismic", plain(text))


@dataclass(frozen=True)
class Observations:
    title: str
    measure: Measure
    stations: Sequence[Station]
    hypocentre: tuple[Position, float] | None = None  # and its depth in km

    def __post_init__(self) -> None:
        if not self.stations:
            raise YureError("{name} has no stations.", name=self.title)

    def __len__(self) -> int:
        return len(self.stations)

    def array(self, name: str) -> Floats:
        return np.array([getattr(station, name) for station in self.stations])

    def positions(self) -> tuple[Floats, Floats]:
        return self.array("lon_deg"), self.array("lat_deg")

    def classes(self) -> Ints:
        given = np.array([station.class_number for station in self.stations])
        return np.where(given == NO_CLASS, class_numbers(self.array("value")), given)

    @cached_property
    def to_the_minute(self) -> bool:
        """Whether positions are whole minutes, as JMA's are."""
        minutes = 60 * np.array(self.positions())
        minutes = minutes[:, ~np.isnan(minutes).any(axis=0)]
        enough = self.hypocentre is not None or minutes.shape[1] >= _FEWEST_TO_TELL
        # Tenths of a degree are whole minutes too, but come from typing.
        typed = self.hypocentre is None and _all_whole(minutes / 3, _MINUTE_TOLERANCE)
        return enough and not typed and _all_whole(minutes, _MINUTE_TOLERANCE)

    def warn_of_repeats(self, monitor: Monitor) -> None:
        named = Counter(
            (s.code or s.name, s.lon_deg, s.lat_deg) for s in self.stations if s.at_surface
        )
        if repeated := [key[0] for key, count in named.items() if count > 1 and key[0]]:
            monitor.warn(
                "Some stations come more than once: {names}. Check that all records are of one "
                "earthquake.",
                names=listing(repeated),
            )

    def as_measured(self, undo_truncation: bool, monitor: Monitor) -> Observations:
        """Published intensities as the middle of the range they stand for; classes as classes."""
        values = self.array("value")
        known = values[~np.isnan(values)]
        if self.measure is not Measure.INTENSITY or not len(known):
            return self
        named_classes = any(station.class_number != NO_CLASS for station in self.stations)
        if self.hypocentre is None and _all_whole(known):
            if named_classes:
                return self._as_classes(known)
            monitor.warn(
                "{name} holds only whole numbers, which are taken as instrumental intensity. If "
                "they are classes, write 5 and 6 as 5-, 5+, 6- and 6+.",
                name=self.title,
            )
            return self
        if not (undo_truncation and _all_whole(10 * known)):
            return self
        monitor.info(
            "The observed intensities have one decimal. JMA cuts off the rest, so {value:g} is "
            "added to each.",
            value=TRUNCATION,
        )
        moved = [station._replace(value=station.value + TRUNCATION) for station in self.stations]
        return replace(self, stations=moved)

    def _as_classes(self, known: Floats) -> Observations:
        if np.isin(known, (5, 6, 8)).any():
            raise YureError(
                "{name} holds classes, but also a bare 5, 6 or 8. Write 5-, 5+, 6- or 6+.",
                name=self.title,
            )
        classes = self.classes().tolist()
        stations = [
            s._replace(value=math.nan, class_number=n) for s, n in zip(self.stations, classes)
        ]
        return replace(self, stations=stations)


def _all_whole(values: Floats, tolerance: float = 1e-4) -> bool:
    return bool((abs(values - np.round(values)) < tolerance).all())
