"""miniSEED 2: records that each hold a header, blockettes and one channel's samples."""

from __future__ import annotations

import re
import struct
from array import array
from collections.abc import Collection
from datetime import datetime
from typing import Any, NamedTuple

import numpy as np

from ...errors import YureError, listing
from ...monitor import Monitor
from ...survey.trace import EW, LARGEST_VALUE, NS, RATES_HZ, UD, Trace, seconds_of
from ...tables.files import InputFile, check_unpacked
from . import steim
from .win32 import check_total

SUFFIXES = (".mseed", ".miniseed", ".msd", ".ms", ".seed")
_MAX_BYTES = 512 * 1024**2
_START = re.compile(rb"[\d \0]{6}[DRQM][ \0]")
_FIXED = "HHBBBxHHhhBxxxiHH"  # from byte 20
_FIXED_BYTES = 48
_STEP_BYTES = 64  # every record starts at a multiple of this
_CORRECTED = 2  # the activity flag for "the time correction is already applied"
_PLAIN = {1: "i2", 3: "i4", 4: "f4", 5: "f8"}
_STEIM = {10: 1, 11: 2}
_DIRECTIONS = {"Z": UD, "N": NS, "1": NS, "Y": NS, "E": EW, "2": EW, "X": EW}
_NAMED = {"UD": UD, "U": UD, "NS": NS, "EW": EW}


class _Header(NamedTuple):
    code: str
    channel: str
    start_s: float
    rate_hz: float
    samples: int
    encoding: int
    order: str
    data_at: int
    length: int


def is_mseed(start: bytes) -> bool:
    return bool(_START.match(start)) or start.startswith(b"MS\x03")


def read_mseed(file: InputFile, parts: Collection[str], monitor: Monitor) -> list[Trace]:
    """A trace for each record. Damaged records are warned of, and leave gaps."""
    check_unpacked(file.name, file.size_bytes, _MAX_BYTES)
    data = file.read()
    traces: list[Trace] = []
    damaged, damaged_bytes = array("q"), 0  # offsets, and their total length
    others: set[str] = set()
    at = total = records = 0
    while at < len(data):
        monitor.progress(at / len(data))
        header = _header(data, at, ">") or _header(data, at, "<")
        if header is None:
            if data[at + 6 : at + _STEP_BYTES].strip(b" \0"):  # else padding
                damaged.append(at)
                damaged_bytes += min(_STEP_BYTES, len(data) - at)
            at += _STEP_BYTES
            continue
        records += 1
        sensor, part = _component(header)
        if part is None:
            others.add(header.channel)
        elif part in parts and header.samples:
            total += header.samples
            check_total(total)
            samples = _samples(data[at + header.data_at : at + header.length], header)
            if samples is None:
                damaged.append(at)
                damaged_bytes += header.length
            else:
                timing = header.start_s, header.rate_hz
                traces.append(Trace(file.name, header.code, part, *timing, samples, sensor))
        at += header.length
    if not records or (damaged and not traces):
        raise YureError(
            "The file is damaged, or is not miniSEED 2 with blockette 1000. Export it again from "
            "the recorder's software."
        )
    if damaged:
        monitor.warn(
            "{file}: {count:,} bytes, the first at byte {offset:,}, are damaged or cut off and "
            "are not used.",
            file=file.name,
            count=damaged_bytes,
            offset=damaged[0],
        )
    if others:
        monitor.info(
            "{file}: the channels {channels} are no component of ground motion and are not used.",
            file=file.name,
            channels=listing(sorted(others)),
        )
    return traces


def _component(header: _Header) -> tuple[str, str | None]:
    """The sensor and direction of a channel. M in the middle is the position of the mass."""
    channel = header.channel.upper()
    if not RATES_HZ[0] <= header.rate_hz <= RATES_HZ[1] or channel[1:2] == "M":
        return "", None
    if channel in _NAMED:
        return "", _NAMED[channel]
    return channel[:-1], _DIRECTIONS.get(channel[-1:])


def _header(data: bytes, at: int, order: str) -> _Header | None:
    """None unless a whole record with a header in this byte order starts here."""
    if not _START.match(data, at) or at + _FIXED_BYTES > len(data):
        return None
    fixed = struct.unpack_from(order + _FIXED, data, at + 20)
    year, day, hour, minute, second, ticks, samples, factor, multiplier = fixed[:9]
    flags, correction, data_at, link = fixed[9:]
    if not (1900 <= year <= 2200 and 1 <= day <= 366):
        return None
    if hour > 23 or minute > 59 or second > 60 or ticks > 10_000:
        return None
    blockettes, end = {}, _FIXED_BYTES
    while link:
        if link < end or at + link + 8 > len(data):  # links only lead onward
            return None
        kind, following = struct.unpack_from(order + "HH", data, at + link)
        blockettes[kind] = data[at + link + 4 : at + link + 8]
        link, end = following, link + 8
    if 1000 not in blockettes:
        return None
    encoding, big_endian, power, _ = blockettes[1000]
    if not 7 <= power <= 20 or at + 2**power > len(data) or big_endian > 1:
        return None
    if samples and not end <= data_at < 2**power:
        return None
    start_s = seconds_of(datetime(year, 1, 1, hour, minute)) + (day - 1) * 86400 + second
    start_s += (ticks + (0 if flags & _CORRECTED else correction)) / 1e4
    if 1001 in blockettes:
        start_s += struct.unpack("xbxx", blockettes[1001])[0] / 1e6
    rate_hz = _factor(factor) * _factor(multiplier)
    if 100 in blockettes:
        (rate_hz,) = struct.unpack(order + "f", blockettes[100])
    station, location, channel, network = (
        data[at + begin : at + stop].decode("ascii", "ignore").replace("\0", " ").strip()
        for begin, stop in ((8, 13), (13, 15), (15, 18), (18, 20))
    )
    code = ".".join(filter(None, (network, station, location)))
    data_order = ">" if big_endian else "<"
    return _Header(
        code, channel, start_s, rate_hz, samples, encoding, data_order, data_at, 2**power
    )


def _factor(number: int) -> float:
    return -1 / number if number < 0 else float(number)


def _samples(data: bytes, header: _Header) -> Any:
    if header.encoding in _STEIM:
        return steim.decode(data, header.samples, _STEIM[header.encoding], header.order)
    if header.encoding not in _PLAIN:
        raise YureError(
            "miniSEED encoding {number} is not supported. Export the record as Steim 1, Steim 2, "
            "integers or floats.",
            number=header.encoding,
        )
    kind = np.dtype(header.order + _PLAIN[header.encoding])
    if header.samples * kind.itemsize > len(data):
        return None
    with np.errstate(invalid="ignore"):
        samples = np.frombuffer(data, kind, header.samples).astype(float)
        return samples if (abs(samples) < LARGEST_VALUE).all() else None
