"""Records from the acceleration channels of WIN32 files. Velocity channels are never used."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np

from ...arrays import Ints
from ...errors import YureError, listing
from ...geodesy import Position
from ...monitor import Monitor
from ...tables.files import InputFile
from .channels import Channel
from .record import Record, base_name, check_length, stacked, step_of_rate_s
from .units import SPELLINGS, Given, parse_unit
from .win32 import Trace, check_total, read_win32

_PARTS = {"N": "NS", "E": "EW", "U": "UD", "Z": "UD"}
# What surrounds the direction tells the sensors of one station apart.
_COMPONENT = re.compile(r"([a-z]?)(NS|EW|UD|N|E|U|Z)([A\d]?)")


@dataclass(frozen=True)
class Piece:
    """One sensor's part of one file."""

    file: str
    station: str
    position: Position | None
    start: datetime
    step_s: float
    gal_per_count: dict[str, float]
    counts: dict[str, Ints]

    @property
    def samples(self) -> int:
        return len(next(iter(self.counts.values())))

    def continues(self, other: Piece) -> bool:
        end = other.start + timedelta(seconds=round(other.samples * other.step_s))
        same = (self.station, self.step_s) == (other.station, other.step_s)
        return same and self.start == end and self.gal_per_count == other.gal_per_count


class Pieces:
    """Collects files, because a download has one for each minute of a record."""

    def __init__(self, given: Given, problem: Callable[[YureError, str], None]) -> None:
        self._given, self._problem = given, problem
        self._pieces: list[Piece] = []
        self._samples = 0

    def add(self, file: InputFile, table: Sequence[Channel], monitor: Monitor) -> None:
        sensors: dict[str, list[tuple[Channel, Trace]]] = defaultdict(list)
        for channel, trace in _acceleration(file, table, monitor):
            found = _COMPONENT.fullmatch(channel.component)
            suffix = found[1] + found[3] if found else ""
            sensors[f"{channel.station} {suffix}".strip()].append((channel, trace))
        for station, members in sensors.items():
            samples = sum(len(trace.counts) for _, trace in members)
            check_total(self._samples + samples)
            try:
                self._pieces.append(_piece(file.name, station, members, self._given))
                self._samples += samples
            except YureError as error:
                self._problem(error, f"{file.name} ({station})")

    def records(self) -> Iterator[Record]:
        runs: list[list[Piece]] = []
        for piece in sorted(self._pieces, key=lambda piece: (piece.station, piece.start)):
            if runs and piece.continues(runs[-1][-1]):
                runs[-1].append(piece)
            else:
                runs.append([piece])
        for run in runs:
            try:
                yield _joined(run)
            except YureError as error:
                self._problem(error, f"{run[0].file} ({run[0].station})")


def _is_acceleration(channel: Channel) -> bool:
    return bool(re.fullmatch("|".join(SPELLINGS.values()), channel.unit.lower()))


def _acceleration(
    file: InputFile, table: Sequence[Channel], monitor: Monitor
) -> list[tuple[Channel, Trace]]:
    if not table:
        raise YureError(
            "A WIN32 file needs its channel table (.ch), which holds the units. Put it in the "
            "same folder."
        )
    known = {channel.number: channel for channel in table}
    usable = {channel.number for channel in table if _is_acceleration(channel)}
    present: set[int] = set()

    def wanted(number: int) -> bool:
        present.add(number)
        return number in usable

    traces = read_win32(file, monitor, wanted)
    used = present & usable
    for channel in table:
        # As text, in which an unknown value equals itself.
        if channel.number in used and repr(channel) != repr(known[channel.number]):
            raise YureError(
                "The channel tables disagree about channel {channel}. Keep only the table that "
                "came with this file.",
                channel=f"{channel.number:04x}",
            )
    others = [
        f"{known[n].station} {known[n].component} ({known[n].unit})" if n in known else f"{n:04x}"
        for n in sorted(present - usable)
    ]
    if not traces:
        raise YureError(
            "The channel table gives no channel a unit of acceleration: {channels}. Velocity "
            "(m/s) is not converted. Use a strong-motion record, such as K-NET or KiK-net.",
            channels=listing(others),
        )
    if others:
        monitor.warn(
            "{file}: channels that are not acceleration, or not in the channel table, are not "
            "used: {channels}.",
            file=file.name,
            channels=listing(others),
        )
    return [(known[trace.channel], trace) for trace in traces]


def _piece(name: str, station: str, members: list[tuple[Channel, Trace]], given: Given) -> Piece:
    factors, counts = {}, {}
    for channel, trace in members:
        found = _COMPONENT.fullmatch(channel.component)
        if not found or not 0 < abs(channel.units_per_count) < math.inf:
            raise YureError(
                "Channel {channel} ({component}) needs a direction (N, E or U) and a sensitivity. "
                "Correct the channel table.",
                channel=f"{channel.number:04x}",
                component=channel.component,
            )
        part = _PARTS[found[2][0]]
        factors[part] = channel.units_per_count * given.gal_per_unit(parse_unit(channel.unit))
        counts[part] = trace.counts
    spans = {(trace.start, trace.rate_hz, len(trace.counts)) for _, trace in members}
    if len(spans) > 1 or len(counts) < len(members):
        raise YureError(
            "The channels have gaps, cover different times, or repeat a direction. Download the "
            "record again, or use another station."
        )
    channel, trace = members[0]
    step_s = given.step(step_of_rate_s(trace.rate_hz))
    return Piece(name, station, channel.position, trace.start, step_s, factors, counts)


def _joined(run: list[Piece]) -> Record:
    first = run[0]
    check_length(sum(piece.samples for piece in run))
    traces = {
        part: np.concatenate([piece.counts[part] for piece in run]).astype(float)
        for part in first.counts
    }
    gal, missing = stacked(traces, first.gal_per_count)
    source = listing([base_name(piece.file) for piece in run])
    return Record(
        first.station,
        source,
        gal,
        first.step_s,
        missing,
        first.position,
        start_time=str(first.start),
    )
