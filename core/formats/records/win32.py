"""WIN, as loggers write it, and NIED's WIN32: raw counts by channel, whatever they measure."""

from __future__ import annotations

import re
import struct
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np

from ...arrays import Ints
from ...errors import YureError
from ...monitor import Monitor
from ...tables.files import InputFile

MAX_TOTAL_SAMPLES = 100_000_000
_MAX_BLOCK_BYTES = 1 << 25
_WIN32_START = bytes(4)
_WIN_START = re.compile(rb"\0[\0-\x08]...[\x01-\x12][\x01-\x31][\0-\x23][\0-\x59]{2}", re.DOTALL)
_WIN32_BLOCK = struct.Struct(">8sII")  # time, frame length in 0.1 s, bytes of channel data
_WIN_BLOCK = struct.Struct(">I6s")  # bytes with these ten, time without the century
_CHANNEL = struct.Struct(">HHi")  # number, size and count, first sample
_NETWORK_BYTES = 2  # before each channel of WIN32
_SECOND = timedelta(seconds=1)


@dataclass(frozen=True)
class Stretch:
    """Unbroken seconds of one channel."""

    channel: int
    start: datetime
    rate_hz: int
    counts: Ints


def check_total(samples: int) -> None:
    if samples > MAX_TOTAL_SAMPLES:
        raise YureError(
            "More than {limit:,} samples would have to be held at once. Choose fewer stations or "
            "a shorter time.",
            limit=MAX_TOTAL_SAMPLES,
        )


def is_win(start: bytes) -> bool:
    return start.startswith(_WIN32_START) or bool(_WIN_START.match(start))


def read_win32(
    file: InputFile, monitor: Monitor, wanted: Callable[[int], bool] = lambda _: True
) -> list[Stretch]:
    """The channels whose number is `wanted`. A gap or a change of rate starts a new stretch."""
    stretches: list[tuple[int, datetime, list[Ints]]] = []
    latest: dict[tuple[bytes, int], tuple[datetime, list[Ints]]] = {}
    total = 0
    for offset, time, block, lead in _blocks(file, monitor):
        at = 0
        while at < len(block):
            if (begin := at + lead + _CHANNEL.size) > len(block):
                raise _damaged(offset + at)
            network = block[at : at + lead]
            channel, packed, first = _CHANNEL.unpack_from(block, at + lead)
            size, count = packed >> 12, packed & 0xFFF
            end = begin + (size * (count - 1) if size else count // 2)
            if size > 4 or not count or end > len(block):
                raise _damaged(offset + at)
            at = end
            if not wanted(channel):
                continue
            total += count
            check_total(total)
            before, seconds = latest.get((network, channel), (time, []))
            if time - before != _SECOND or len(seconds[0]) != count:
                seconds = []
                stretches.append((channel, time, seconds))
            seconds.append(_samples(first, block[begin:end], size, count))
            latest[network, channel] = time, seconds
    return [Stretch(n, start, len(s[0]), np.concatenate(s)) for n, start, s in stretches]


def _blocks(file: InputFile, monitor: Monitor) -> Iterator[tuple[int, datetime, bytes, int]]:
    """Offset, time and channel data of each second, and the bytes that lead each channel."""
    with file.open() as stream:
        header = stream.read(len(_WIN32_START))
        if not header:
            raise _cut_off()
        wide = header == _WIN32_START
        layout, offset = (_WIN32_BLOCK, len(header)) if wide else (_WIN_BLOCK, 0)
        header = header[offset:]
        while header := header + stream.read(layout.size - len(header)):
            monitor.progress(min(offset / max(file.size_bytes, 1), 1))
            if not wide and not any(header) and not any(stream.read(_MAX_BLOCK_BYTES)):
                return  # a logger's padding
            if len(header) < layout.size:
                raise _cut_off()
            if wide:
                stamp, tenths, length = layout.unpack(header)
            else:
                length, stamp = layout.unpack(header)
                stamp = (b"\x19" if stamp[0] > 0x80 else b"\x20") + stamp
                tenths, length = 10, length - layout.size
            try:
                digits = stamp.hex()
                year, month, day, hour, minute, second = (
                    int(digits[:4]),
                    *(int(digits[at : at + 2]) for at in range(4, 14, 2)),
                )
                time = datetime(year, month, day, hour, minute, second)
            except ValueError:
                raise _damaged(offset) from None
            if tenths != 10 or not 0 <= length <= _MAX_BLOCK_BYTES or not 1900 < year < 2200:
                raise _damaged(offset)
            if len(block := stream.read(length)) < length:
                raise _cut_off()
            yield offset + layout.size, time, block, _NETWORK_BYTES * wide
            offset, header = offset + layout.size + length, b""


def _samples(first: int, data: bytes, size: int, count: int) -> Ints:
    steps = np.empty(count, dtype=np.int32)
    steps[0] = first
    if size == 0:  # the high half of each byte comes first
        pairs = np.frombuffer(data, np.int8)
        steps[1::2] = pairs >> 4
        steps[2::2] = ((pairs << 4) >> 4)[: (count - 1) // 2]
    elif size == 3:
        padded = np.zeros((count - 1, 4), dtype=np.uint8)
        padded[:, :3] = np.frombuffer(data, np.uint8).reshape(-1, 3)
        steps[1:] = padded.view(">i4")[:, 0] >> 8
    else:
        steps[1:] = np.frombuffer(data, f">i{size}")
    return steps.cumsum(dtype=np.int32)


def _cut_off() -> YureError:
    return YureError("The file is cut off in the middle of a second. Copy or download it again.")


def _damaged(offset: int) -> YureError:
    return YureError(
        "The file is not WIN or WIN32, or is damaged at byte {offset:,}. Copy or download it "
        "again; for K-NET and KiK-net, choose ASCII.",
        offset=offset,
    )
