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
_FAINT_GAL = 3.0  # an earthquake worth a map passes it somewhere, and hardly any passes 3 g
_SHAKEMAP_FIELDS = re.compile("netid|commtype|mmifrompgm|intensity(flag|stddev)")

PGV = Column(
    "pgv",
    ("pgv(cm/?s(ec)?|kine)?", "(地表面?の?)?最大速度(cm/?s(ec)?|kine|カイン)?|vmax", "pgvvalue"),
    unit="cm/s",
    unlike="pgvlnsigma",
)
PGA = replace(
    columns.PGA,
    patterns=(*columns.PGA.patterns, "pga(%?g|cm/?s(2|/s))|最大加速度%?g", "pgavalue"),
    unlike="pgalnsigma",
)
CODE = Column(
    "code", ("(station|site)(code|id|no)|観測点(コード|番号)", "code|コード"), required=False
)
NAME = Column(
    "name",
    (
        "(station|site)name|観測点名称?",
        "name|地点名?|名称",
        "station|観測点",
        "(震度)?観測(地?点|[局所])(名称?)?",
    ),
    required=False,
)
SENSOR = Column("sensor", ("sensor|stationtype",), required=False)
AVS30 = replace(
    columns.AVS30,
    patterns=(*columns.AVS30.patterns, "avs30median"),
    required=False,
    unlike="avs30(min|max)",
)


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

    def factor(self, header: str, headers: Sequence[str]) -> float:
        """From a column's unit to Yure's. GEM's PGA_VALUE is in g, and ShakeMap's pga in %g."""
        name = simplified(header)
        shakemap = any(_SHAKEMAP_FIELDS.fullmatch(simplified(other)) for other in headers)
        if self is Measure.INTENSITY and re.fullmatch("mmi.*" + "|intensity" * shakemap, name):
            raise YureError(
                "“{column}” holds Modified Mercalli intensity, which is not JMA's. Compare PGA or "
                "PGV instead.",
                column=header,
            )
        if self is not Measure.PGA:
            return 1
        if name.endswith("%g") or (shakemap and name == "pga"):
            return G_GAL / 100
        return G_GAL if re.fullmatch("(pga|最大加速度)g|pgavalueg?", name) else 1

    def read(self, text: str, factor: float, decimal_comma: bool = False) -> tuple[float, int]:
        """The number in a cell, or else its intensity class."""
        worded = self is Measure.INTENSITY and not plain(text).isdigit()
        if worded and (lowest := parse_intensity_class(text)) is not None:
            return math.nan, int(class_numbers(lowest))
        value = parse_number(text, decimal_comma) * factor
        if self is Measure.INTENSITY and -9 < value < 0:  # for `Observations.checked` to name
            return value, NO_CLASS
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
    by_jma_list: bool = False  # whether that gave positions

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
        from_jma = self.hypocentre is not None or self.by_jma_list
        enough = from_jma or minutes.shape[1] >= _FEWEST_TO_TELL
        # Tenths of a degree are whole minutes too, but come from typing.
        typed = not from_jma and _all_whole(minutes / 3, _MINUTE_TOLERANCE)
        return enough and not typed and _all_whole(minutes, _MINUTE_TOLERANCE)

    def checked(self, monitor: Monitor) -> Observations:
        """With warnings of what makes no sense, and without intensities of -1 or less."""
        named = Counter(
            (s.code or s.name, s.lon_deg, s.lat_deg) for s in self.stations if s.at_surface
        )
        if repeated := [key[0] for key, count in named.items() if count > 1 and key[0]]:
            monitor.warn(
                "Some stations come more than once: {names}. Check that all records are of one "
                "earthquake.",
                names=listing(repeated),
            )
        values = self.array("value")
        if self.measure is Measure.PGA and 0 < np.nan_to_num(values).max() < _FAINT_GAL:
            monitor.warn(
                "No station reaches {limit:g} gal. If the values are in g, name the column pga_g.",
                limit=_FAINT_GAL,
            )
        if negative := [f"{s.name or s.code} ({s.value:g})" for s in self.stations if s.value < 0]:
            monitor.warn(
                "{count:,} stations have a negative intensity: {names}. Those of -1 or less are "
                "taken as having no value. Leave missing values empty, and write 5 Lower as 5-.",
                count=len(negative),
                names=listing(negative),
            )
        kept = [s._replace(value=math.nan) if s.value <= -1 else s for s in self.stations]
        return replace(self, stations=kept)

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
