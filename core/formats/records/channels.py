"""The channel table, and with it the counts of a WIN32 file as traces of stations."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ...errors import YureError
from ...geodesy import Position
from ...monitor import Monitor
from ...survey.trace import EW, NS, UD, Trace, seconds_of
from ...tables.files import InputFile, check_unpacked
from .record import station_position
from .win32 import Stretch, read_win32

COUNTS = "counts"  # the unit of a channel whose sensitivity is unknown
_MAX_BYTES = 8 * 1024**2  # 60,000 channels
# What surrounds the direction tells the sensors of one station apart.
_COMPONENT = re.compile(r"([a-z]?V?)(NS|EW|UD|[NEUZXY])([A\d]?)")
_PARTS = {"N": NS, "Y": NS, "E": EW, "X": EW, "U": UD, "Z": UD}


@dataclass(frozen=True)
class Channel:
    number: int
    station: str
    component: str  # as written
    part: str  # empty if the component names no direction
    sensor: str
    unit: str
    units_per_count: float | None  # where the sensor's response is flat
    position: Position | None


def channel_traces(
    file: InputFile, table: Sequence[Channel], wanted: Callable[[Channel], bool], monitor: Monitor
) -> tuple[list[Trace], dict[int, Channel | None]]:
    """The `wanted` channels, and all of the file's by number: None if the table lacks one."""
    if not table:
        raise YureError(
            "A WIN32 file needs its channel table (.ch), which holds the units. Put it in the "
            "same folder."
        )
    known = {channel.number: channel for channel in table}
    usable = {channel.number for channel in table if wanted(channel)}
    present: dict[int, Channel | None] = {}

    def note(number: int) -> bool:
        present[number] = known.get(number)
        return number in usable

    stretches = read_win32(file, monitor, note)
    for channel in table:
        if channel.number in usable and present.get(channel.number, channel) != channel:
            raise YureError(
                "The channel tables disagree about channel {channel}. Keep only the table that "
                "came with this file.",
                channel=f"{channel.number:04x}",
            )
    return [_trace(file.name, known[s.channel], s) for s in stretches], dict(
        sorted(present.items())
    )


def _trace(name: str, channel: Channel, stretch: Stretch) -> Trace:
    scale = channel.units_per_count
    return Trace(
        name,
        channel.station,
        channel.part,
        seconds_of(stretch.start),
        float(stretch.rate_hz),
        stretch.counts * scale if scale else stretch.counts,
        sensor=channel.sensor,
        unit=channel.unit if scale else COUNTS,
        position=channel.position,
    )


def read_channels(file: InputFile) -> list[Channel]:
    check_unpacked(file.name, file.size_bytes, _MAX_BYTES)
    data = file.read().removeprefix(b"\xef\xbb\xbf")
    channels = []
    # As bytes: the place names after the numbers come in EUC-JP or Shift_JIS.
    for row, line in enumerate(data.splitlines(keepends=True), 1):
        cells = [cell.decode("ascii", "replace") for cell in line.split()]
        if cells and not cells[0].startswith("#"):
            # Without a line end, the last number may have lost digits.
            whole = cells if line[-1:].isspace() or len(cells) > 15 else []
            try:
                channels.append(_channel(whole))
            except (ValueError, IndexError, ArithmeticError):
                raise YureError(
                    "Row {row} of the channel table is incomplete or damaged. Download it again.",
                    row=row,
                ) from None
    return channels


def _channel(cells: list[str]) -> Channel:
    sensitivity, _, _, gain_db, volts_per_count = (
        math.nan if cells[at] == "*" else float(cells[at]) for at in (7, 9, 10, 11, 12)
    )
    volts_per_unit = sensitivity * 10 ** (gain_db / 20)
    position = station_position(float(cells[14]), float(cells[13])) if cells[13:] else None
    per_count = volts_per_count / volts_per_unit if volts_per_unit else math.nan
    scale = per_count if 0 < abs(per_count) < math.inf else None
    found = _COMPONENT.fullmatch(cells[4])
    part, sensor = (_PARTS[found[2][0]], found[1] + found[3]) if found else ("", "")
    return Channel(int(cells[0], 16), cells[3], cells[4], part, sensor, cells[8], scale, position)
