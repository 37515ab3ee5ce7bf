"""The channel table, and with it the counts of a WIN file as traces of stations."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from datetime import datetime

from ...errors import YureError, listing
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
_ENDINGS = r"(?i)(\.(zip|tar|t?gz|win|win32|cnt|evt|dat))+$"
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


class NoChannelTable(YureError):
    """What is true of every minute in a folder, and is said once."""


def channel_traces(
    file: InputFile, table: Sequence[Channel], wanted: Callable[[Channel], bool], monitor: Monitor
) -> tuple[list[Trace], dict[int, Channel | None]]:
    """The `wanted` channels, and all of the file's by number: None if the table lacks one."""
    if not table:
        raise NoChannelTable(
            "A WIN or WIN32 file holds counts, and needs its channel table (.ch) to turn them into "
            "acceleration. Put the table in the same folder."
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


def ordered_traces(
    file: InputFile, place: str, parts: Collection[str], order: Sequence[str], monitor: Monitor
) -> list[Trace]:
    """Without a table: one station, whose directions are in `order` of the channels' numbers."""
    stretches = read_win32(file, monitor)
    numbers = sorted({stretch.channel for stretch in stretches})
    if len(numbers) == 1 and set(parts) == {UD}:
        order = [UD]
    if not stretches:
        return []
    if len(numbers) != len(order):
        raise NoChannelTable(
            "The file has the channels {channels} at {rate} Hz, and needs its channel table (.ch) "
            "to name their directions. For three channels, you can instead choose their order "
            "under the advanced parameters.",
            channels=listing([f"{number:04x}" for number in numbers]),
            rate=stretches[0].rate_hz,
        )
    code, sensor = _station(place, stretches[0].start), f"{numbers[0]:04x}"
    channels = {n: Channel(n, code, "", p, sensor, "", None, None) for n, p in zip(numbers, order)}
    return [_trace(file.name, channels[stretch.channel], stretch) for stretch in stretches]


def _station(place: str, start: datetime) -> str:
    """What a file's name says besides the time, or else the nearest folder that says more."""
    stamp = f"{start:%Y%m%d%H%M}"

    def is_date(text: str) -> bool:
        digits = re.sub("[-_.]", "", text)
        return len(digits) >= 4 and (stamp.startswith(digits) or stamp[2:].startswith(digits))

    *folders, name = (re.sub(_ENDINGS, "", part) for part in place.split("/"))
    if name := re.sub(rf"(\d\d)?{stamp[2:8]}([-_.T]?\d\d){{0,3}}", "", name).strip("-_. "):
        return name
    while folders[1:]:
        # 200101/05 is an hour, but 05 alone may be a site.
        dates = [n for n in range(1, min(len(folders), 5)) if is_date("".join(folders[-n:]))]
        if not dates and folders[-1].lower() not in ("data", "win", "データ"):
            break
        del folders[-max(dates, default=1) :]
    return "".join(folders[-1:])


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
