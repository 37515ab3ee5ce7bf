"""K-NET and KiK-net ASCII: a file for each component, with 17 header lines and then counts."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import islice

import numpy as np

from ...arrays import Floats
from ...errors import YureError
from ...geodesy import Position
from ...monitor import Monitor
from ...survey.trace import PARTS
from ...tables.files import InputFile
from ...tables.text import text_lines
from .record import (
    NotARecord,
    Record,
    Sensor,
    bad_header,
    base_name,
    check_length,
    stacked,
    station_position,
    stem,
    step_of_rate_s,
)
from .units import Given, Unit, parse_unit

ENDING = re.compile(r"\.(ns|ew|ud)([12]?)$", re.IGNORECASE)
SUFFIXES = tuple(f".{part.lower()}{sensor}" for part in PARTS for sensor in ("", "1", "2"))
_HEADER_LINES, _VALUE_COLUMN, _COUNT_WIDTH = 17, 18, 9
_PRE_TRIGGER = timedelta(seconds=15)
_NUMBER = r"(\d{1,12}(?:\.\d{0,12})?)"
_COUNTS = re.compile(r"\s*(?:[-+]?\d{1,10}(?:\s+|$))*", re.ASCII)
_YURE_MEMO = "SYNTHETIC (Yure)"


@dataclass(frozen=True)
class _Shared:
    """What the components of one record have in common."""

    station: str
    position: Position | None
    sensor: Sensor
    start: datetime
    step_s: float
    samples: int


@dataclass(frozen=True)
class Component:
    file: str
    part: str
    gal: Floats
    memo: str
    event: str
    shared: _Shared


class _Header:
    """Read by line number, because the labels are spelt in several ways."""

    def __init__(self, lines: list[str]) -> None:
        self.lines = lines

    def wrong(self, row: int) -> YureError:
        return bad_header(row, self.lines[row - 1])

    def match(self, row: int, pattern: str) -> re.Match[str]:
        value = self.lines[row - 1][_VALUE_COLUMN - 1 :].rstrip()
        # A value that starts too early would lose its first digit.
        if not (found := re.fullmatch(rf"[ )]\s*{pattern}", value, re.ASCII)):
            raise self.wrong(row)
        return found

    def time(self, row: int) -> datetime:
        try:
            return datetime.strptime(self.match(row, r"([12].*)")[1], "%Y/%m/%d %H:%M:%S")
        except ValueError:
            raise self.wrong(row) from None


def read_component(file: InputFile, given: Given, monitor: Monitor) -> Component:
    lines = text_lines(file, monitor)
    header = _Header(list(islice(lines, _HEADER_LINES)))
    if len(header.lines) < _HEADER_LINES:
        raise YureError("The file ends within its header. Download it again.")
    numerator, unit, denominator = header.match(14, rf"{_NUMBER}\((.+)\)/{_NUMBER}").groups()
    memo = header.lines[16]
    if unit == "cm/s":
        raise NotARecord(
            "This is velocity. Choose the .NS, .EW or .UD file, which is acceleration."
        )
    if parse_unit(unit) is not Unit.GAL or not float(denominator):
        raise header.wrong(14)
    given.gal_per_unit(Unit.GAL)
    rate_hz = float(header.match(11, rf"{_NUMBER} ?(?:Hz)?")[1])
    step_s = given.step(step_of_rate_s(rate_hz))
    samples = round(float(header.match(12, _NUMBER)[1]) * rate_hz)
    check_length(samples)
    if not samples:
        raise header.wrong(12)
    part, sensor = _direction(header, file.name)
    lat_deg, lon_deg = (float(header.match(row, _NUMBER)[1]) for row in (7, 8))
    station, position = header.match(6, r"(\S.*)")[1], station_position(lon_deg, lat_deg)
    shared = _Shared(station, position, sensor, header.time(10) - _PRE_TRIGGER, step_s, samples)
    gal = _counts(lines, samples) * (float(numerator) / float(denominator))
    # Yure's own files have no offset, and state the peak of the values as they stand.
    peak_gal = abs(gal if _YURE_MEMO in memo else gal - gal.mean()).max()
    stated_gal = float(header.match(15, _NUMBER)[1])
    if abs(peak_gal - stated_gal) > 0.001 + 0.001 * stated_gal:
        raise YureError(
            "The peak is {peak:.3f} gal, but the header says {stated:.3f} gal. The file is "
            "damaged or was edited: download it again.",
            peak=peak_gal,
            stated=stated_gal,
        )
    origin, magnitude = (header.lines[at][_VALUE_COLUMN:].strip()[:20] for at in (0, 4))
    return Component(file.name, part, gal, memo, f"{origin} M{magnitude}", shared)


def _direction(header: _Header, name: str) -> tuple[str, Sensor]:
    direction = header.match(13, "(N-S|E-W|U-D|[1-6])")[1]
    ending = ENDING.search(name)
    borehole = bool(ending and ending[2] == "1")
    part = direction.replace("-", "")
    if direction.isdigit():
        part, borehole = PARTS[(int(direction) - 1) % 3], int(direction) <= 3
    if ending and (ending[1].upper() != part or ending[2] not in ("", "1" if borehole else "2")):
        raise YureError(
            "The direction in the header ({direction}) does not fit the ending of the file name. "
            "Give the file its original name.",
            direction=direction,
        )
    return part, Sensor.BOREHOLE if borehole else Sensor.SURFACE


def _counts(lines: Iterator[str], samples: int) -> Floats:
    cells: list[str] = []
    line = ""
    for row, line in enumerate(lines, _HEADER_LINES + 1):
        if len(line) > 1000 or not _COUNTS.fullmatch(line):
            raise YureError(
                "Line {row} should hold whole numbers, but is “{text}”. Download the file again.",
                row=row,
                text=line.strip()[:80],
            )
        cells += line.split()
        if len(cells) > samples:
            raise YureError(
                "There are more samples than the {expected:,} that the header promises. "
                "Download the file again.",
                expected=samples,
            )
    cut_in_a_count = line[-1:].isdigit() and len(line) % _COUNT_WIDTH != _COUNT_WIDTH - 1
    if len(cells) < samples or cut_in_a_count:
        raise cut_off(len(cells) - cut_in_a_count, samples)
    return np.array(cells, dtype=float)


def cut_off(count: int, expected: int) -> YureError:
    return YureError(
        "The file is cut off: it has {count:,} of {expected:,} samples. Download it again.",
        count=count,
        expected=expected,
    )


def _unpadded(traces: dict[str, Floats], step_s: float) -> dict[str, Floats]:
    """Without the zeros that fill Yure's last second, so that the end joins the start again."""
    last_second = np.any([gal[-round(1 / step_s) :] for gal in traces.values()], axis=0)
    zeros = int(last_second[::-1].argmax())
    return {part: gal[: len(gal) - zeros] for part, gal in traces.items()}


def joined(components: Sequence[Component]) -> Record:
    """One sensor's record from the files of its components."""
    ordered = sorted(components, key=lambda component: PARTS.index(component.part))
    first, shared = ordered[0], ordered[0].shared
    for before, component in zip(ordered, ordered[1:]):
        if component.shared != shared or component.part == before.part:
            raise YureError(
                "{file} is not another component of this record: the station, time or length "
                "differs, or the direction is the same. Give the files their original names.",
                file=component.file,
            )
    # Yure's realisations share a station code, and their date means nothing.
    own = _YURE_MEMO in first.memo
    traces = {component.part: component.gal for component in ordered}
    gal, missing = stacked(_unpadded(traces, shared.step_s) if own else traces)
    return Record(
        name=stem(first.file) if own else shared.station,
        source=", ".join(base_name(component.file) for component in ordered),
        acceleration_gal=gal,
        step_s=shared.step_s,
        missing=missing,
        position=shared.position,
        sensor=shared.sensor,
        start_time="" if own else str(shared.start),
        synthetic="SYNTHETIC" in first.memo.upper(),
        periodic=own,
        event="" if own else first.event,
    )
