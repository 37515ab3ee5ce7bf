"""A three-component record, and the checks that every format shares."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ...arrays import Floats
from ...errors import YureError
from ...geodesy import Position, check_position
from ...survey.trace import PARTS

MIN_SAMPLES, MAX_SAMPLES = 10, 2_000_000  # of one component
STEP_RANGE_S = (0.0001, 0.1)
MAX_PEAK_GAL = 10_000  # ten times gravity: beyond it the unit or the file is wrong


class Sensor(Enum):
    SURFACE = "surface"
    BOREHOLE = "borehole"
    UNKNOWN = "unknown"


@dataclass(frozen=True)
class Record:
    name: str  # station or file stem, for people
    source: str  # file names, without folders
    acceleration_gal: Floats  # (3, samples): NS, EW, UD, each without its mean
    step_s: float
    missing: tuple[str, ...] = ()  # components that the files lack, filled with zeros
    position: Position | None = None
    sensor: Sensor = Sensor.UNKNOWN
    start_time: str = ""  # of the first sample, as 2018-01-24 19:51:21; empty if unknown
    synthetic: bool = False
    periodic: bool = False  # written by Yure: its end joins its start, and it has no drift
    event: str = ""  # origin time and magnitude, if the file states them


class NotARecord(YureError):
    """A file that is known to come with records, such as their spectra."""


def bad_header(row: int, text: str) -> YureError:
    return YureError(
        "Header line {row} cannot be read: “{text}”. Download the file again.",
        row=row,
        text=text.strip()[:60],
    )


def base_name(name: str) -> str:
    return name.replace("\\", "/").rpartition("/")[2]


def stem(name: str) -> str:
    return base_name(name).rsplit(".", 1)[0]


def check_length(samples: float) -> None:
    if samples > MAX_SAMPLES:
        raise YureError(
            "The record has more than {limit:,} samples. Cut out the part with the earthquake.",
            limit=MAX_SAMPLES,
        )


def checked_step_s(step_s: float) -> float:
    low, high = STEP_RANGE_S
    if not low <= step_s <= high:
        raise YureError(
            "A time step of {step:g} s is outside {low:g} to {high:g} s. Times and steps are in "
            "seconds: 100 Hz is 0.01.",
            step=step_s,
            low=low,
            high=high,
        )
    return step_s


def step_of_rate_s(rate_hz: float) -> float:
    return checked_step_s(1 / rate_hz if rate_hz else math.inf)


def station_position(lon_deg: float, lat_deg: float) -> Position | None:
    """Networks write zeros for a position that they do not know."""
    if lon_deg == lat_deg == 0:
        return None
    check_position(Position(lon_deg, lat_deg))
    return Position(lon_deg, lat_deg)


def stacked(
    traces: Mapping[str, Floats], gal_per_unit: Mapping[str, float] | None = None
) -> tuple[Floats, tuple[str, ...]]:
    """Acceleration in gal and the missing components, from equally long traces by component."""
    samples = len(next(iter(traces.values())))
    check_length(samples)
    if samples < MIN_SAMPLES or all((trace == trace[0]).all() for trace in traces.values()):
        raise YureError(
            "There is no motion: the values are all the same, or fewer than {least}. "
            "Check that the file is complete.",
            least=MIN_SAMPLES,
        )
    gal = np.zeros((len(PARTS), samples))
    with np.errstate(over="ignore", invalid="ignore"):
        for part, trace in traces.items():
            factor = gal_per_unit[part] if gal_per_unit else 1.0
            gal[PARTS.index(part)] = (trace - trace.mean()) * factor
    if not (peak_gal := abs(gal).max()) <= MAX_PEAK_GAL:
        raise YureError(
            "The peak would be {peak:.6g} gal, which no earthquake reaches. Check the unit, and "
            "that no number stands for a missing value.",
            peak=peak_gal,
        )
    return gal, tuple(part for part in PARTS if part not in traces)
