"""What every format is read into."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from ..errors import YureError
from ..geodesy import Position

NS, EW, UD = PARTS = ("NS", "EW", "UD")
RATES_HZ = (1.0, 10_000.0)
LARGEST_VALUE = 1e15  # above any count or unit in use; squares of more would overflow
_EPOCH = datetime(1970, 1, 1)


@dataclass(frozen=True)
class Trace:
    """An unbroken stretch of one component, in any unit."""

    file: str
    code: str  # of the station
    part: str
    start_s: float
    rate_hz: float
    samples: Any
    sensor: str = ""  # tells apart the sensors of one station
    dated: bool = True  # else `start_s` counts from an unknown moment
    alone: bool = False  # no other file continues it
    unit: str = ""
    position: Position | None = None

    @property
    def end_s(self) -> float:
        return self.start_s + len(self.samples) / self.rate_hz


@dataclass(frozen=True)
class Station:
    """One sensor's stay at one place. Each component is a list of stretches in order of time."""

    name: str
    aliases: tuple[str, ...]  # what a table may call it, the most trusted first
    parts: dict[str, list[Trace]]

    @property
    def first(self) -> Trace:
        return next(iter(self.parts.values()))[0]


def seconds_of(time: datetime) -> float:
    return (time - _EPOCH).total_seconds()


def time_text(seconds: float) -> str:
    return f"{_EPOCH + timedelta(seconds=round(seconds)):%Y-%m-%d %H:%M:%S}"


def checked_rate_hz(rate_hz: float) -> float:
    if not RATES_HZ[0] <= rate_hz <= RATES_HZ[1]:
        raise YureError(
            "A sampling rate of {rate:g} Hz is outside 1 to 10,000 Hz. Check the rate, and that "
            "times are in seconds.",
            rate=rate_hz,
        )
    return rate_hz
