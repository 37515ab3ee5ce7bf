"""JMA's yearly intensity file, iYYYY.dat: records of 96 bytes, each event before its stations."""

from __future__ import annotations

import codecs
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...errors import Message, YureError, listing
from ...geodesy import Position
from ...measures.intensity import NO_CLASS, class_numbers
from ...monitor import Monitor
from ...observed.stations import Measure, Observations, Station
from ...tables.files import InputFile
from ...tables.values import plain
from .jma_stations import Site, site_at

MAX_BYTES = 256 * 1024**2  # 2.7 million records
_RECORD_BYTES = 96
_LISTED = 10
_CLASS_MARKS = b"1234ABCD7"  # pragma: allowlist secret
_CLASS_NUMBERS = {mark: number for number, mark in enumerate(_CLASS_MARKS, 1)}
_NO_CLASS_MARKS = b"569/ "  # 5 and 6 are of the scale that had no Lower and Upper


@dataclass
class Event:
    """Its station records are parsed only once it is chosen."""

    file: str
    time: str  # YYYYMMDDhhmmss in JST, cut short where unknown
    epicentre: Position
    depth_km: float
    magnitude: float
    region: str
    listed_count: float
    records: list[tuple[int, bytes]] = field(default_factory=list)  # with their row numbers

    @property
    def title(self) -> str:
        parts = re.findall("^....|..", self.time)
        size = "" if math.isnan(self.magnitude) else f" M{self.magnitude:.1f}"
        return f"{'-'.join(parts[:3])} {':'.join(parts[3:])} {self.region}{size}"


def _damaged(file: str, row: int) -> YureError:
    return YureError(
        "This is not a record of JMA's yearly intensity file (96 bytes in fixed columns). Use the "
        "file as downloaded."
    ).at(Message("{file}, row {row}", file=file, row=row))


def _number(record: bytes, first: int, last: int) -> float:
    """The bytes from `first` to `last`, counted from 1. Raises ValueError."""
    text = record[first - 1 : last]
    if not text.strip(b"/ "):
        return math.nan
    if not re.fullmatch(rb" *\d+", text):
        raise ValueError(text)
    return float(text)


def _event(file: str, record: bytes) -> Event:
    # Old events lack their seconds or decimals, which are then blank.
    def filled(first: int, last: int) -> float:
        text = record[first - 1 : last]
        return _number(text.rstrip().ljust(len(text), b"0" if text.strip() else b" "), 1, len(text))

    time = re.match(rb"\d{4}(\d\d){0,5}", record[1:15])
    lat_minutes, lon_minutes = filled(25, 28) / 100, filled(37, 40) / 100
    if time is None or lat_minutes > 60 or lon_minutes > 60:
        raise ValueError(record)
    return Event(
        file=file,
        time=time[0].decode(),
        epicentre=Position(
            _number(record, 33, 36) + lon_minutes / 60, _number(record, 22, 24) + lat_minutes / 60
        ),
        depth_km=filled(45, 49) / 100,
        magnitude=_number(record, 53, 54) / 10 if record[52:54].isdigit() else math.nan,
        region=record[68:90].decode("cp932", "ignore").strip(),
        listed_count=_number(record, 91, 95),
    )


def as_cp932(data: bytes) -> bytes:
    """Columns are counted in the original bytes, even if an editor saved the file as Unicode."""
    utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        decoder = codecs.getincrementaldecoder("utf-16" if utf16 else "utf-8-sig")()
        return decoder.decode(data).encode("cp932")
    except UnicodeError:
        return data


def read_events(file: InputFile, monitor: Monitor) -> list[Event]:
    if file.size_bytes > MAX_BYTES:
        raise YureError(
            "{file} has over {limit:,} MB. Choose the file of one year.",
            file=file.name,
            limit=MAX_BYTES // 1024**2,
        )
    data = as_cp932(file.read()).rstrip(b"\x1a")
    if max(data.count(b"\n"), data.count(b"\r")) > MAX_BYTES // _RECORD_BYTES:
        raise _damaged(file.name, 1)
    lines = data.splitlines()
    events: list[Event] = []
    for row, record in enumerate(lines, 1):
        if row % 5000 == 1:
            monitor.progress(row / len(lines))
        if not record.strip():
            continue
        if len(record) < _RECORD_BYTES or record[_RECORD_BYTES:].strip():
            raise _damaged(file.name, row)
        if record[:7].isdigit() and events:
            events[-1].records.append((row, record))
        elif record[:1] not in b"ABD":
            raise _damaged(file.name, row)
        # Further hypocentres are of quakes too close in time to tell their shaking apart.
        elif not events or events[-1].records or events[-1].listed_count == 0:
            try:
                events.append(_event(file.name, record))
            except ValueError:
                raise _damaged(file.name, row) from None
    return events


def split_time(wanted: str) -> tuple[str, str]:
    """A typed date and time as YYYYMMDDhhmmss, as far as given, and the rest of the text."""
    when = re.search(r"(\d{4,14})((?:[-/.:年月日時分t\s]+\d{1,2}(?!\d))*)[年月日時分秒]?", wanted)
    if not when:
        return "", wanted
    digits = when[1] + "".join(part.zfill(2) for part in re.findall(r"\d+", when[2]))
    return digits, wanted.replace(when[0], " ")


def _fits(event: Event, wanted: str) -> bool:
    """Whether an event has the wanted date and time, as far as given, and each wanted word."""
    time, wanted = split_time(wanted)
    words = re.sub(r"\([\d,]+\)", "", wanted).split()  # a listed line may be pasted whole
    return event.time.startswith(time) and all(word in plain(event.title) for word in words)


def choose_event(events: Sequence[Event], wanted: str) -> Event:
    """The one event that fits. Otherwise the error lists the most widely felt to choose from."""
    fitting = [event for event in events if _fits(event, plain(wanted))]
    if len(fitting) == 1:
        return fitting[0]
    largest = sorted(fitting or events, key=lambda event: -len(event.records))[:_LISTED]
    problem = Message("{count:,} earthquakes fit “{wanted}”.", count=len(fitting), wanted=wanted)
    raise YureError(
        "{problem} Under “Earthquake”, type the date and time of one. These were felt at the most "
        "stations (in brackets):{events}",
        problem=problem
        if wanted
        else Message("There are {count:,} earthquakes.", count=len(events)),
        events="".join(f"\n{event.title} ({len(event.records):,})" for event in largest),
    )


def _observed(record: bytes, measure: Measure) -> tuple[float, int]:
    """Raises ValueError where the class and the instrumental intensity contradict each other."""
    intensity, mark = _number(record, 21, 22) / 10, record[18]
    if mark not in _CLASS_NUMBERS and mark not in _NO_CLASS_MARKS:
        raise ValueError(mark)
    if measure is Measure.PGA:
        return _number(record, 30, 34) / 10 or math.nan, NO_CLASS
    if math.isnan(intensity):
        return intensity, _CLASS_NUMBERS.get(mark, NO_CLASS)
    if mark in _CLASS_NUMBERS and _CLASS_NUMBERS[mark] != class_numbers(intensity):
        raise ValueError(intensity)
    return intensity, NO_CLASS


def observations_of(
    event: Event, sites: Mapping[str, Sequence[Site]], measure: Measure, monitor: Monitor
) -> Observations:
    if measure is Measure.PGV:
        raise YureError("JMA's yearly file has no velocities. Compare intensity or acceleration.")
    stations, unplaced = [], []
    for row, record in event.records:
        try:
            value, class_number = _observed(record, measure)
        except ValueError:
            raise _damaged(event.file, row) from None
        code = record[:7].decode()
        site = site_at(sites.get(code, ()), event.time) or Site("", math.nan, math.nan, "", "")
        if math.isnan(site.lon_deg):
            unplaced.append(code)
        stations.append(Station(code, site.name, site.lon_deg, site.lat_deg, value, class_number))
    monitor.info("The earthquake is {name}.", name=event.title)
    if event.listed_count > len(stations):
        monitor.warn(
            "The earthquake should have {listed:,.0f} stations, but {file} holds {count:,}. The "
            "file may be cut short.",
            listed=event.listed_count,
            file=event.file,
            count=len(stations),
        )
    if unplaced:
        monitor.warn(
            "The station list has no position on that date for {count:,} stations ({codes}). "
            "Download the list again if it is older than the earthquake.",
            count=len(unplaced),
            codes=listing(unplaced),
        )
    if measure is Measure.PGA:
        monitor.warn(
            "JMA's acceleration is the peak of the three components together. It is somewhat "
            "above the larger horizontal component, which Yure predicts."
        )
    return Observations(event.title, measure, stations, (event.epicentre, event.depth_km))
