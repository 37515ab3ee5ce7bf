"""The channel table that says what each channel of a WIN32 file measures."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...errors import YureError
from ...geodesy import Position
from ...tables.files import InputFile, check_unpacked
from .record import station_position

_MAX_BYTES = 8 * 1024**2  # 60,000 channels


@dataclass(frozen=True)
class Channel:
    number: int
    station: str
    component: str
    unit: str
    units_per_count: float  # where the sensor's response is flat; NaN if the table does not say
    period_s: float
    damping: float
    position: Position | None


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
    sensitivity, period_s, damping, gain_db, volts_per_count = (
        math.nan if cells[at] == "*" else float(cells[at]) for at in (7, 9, 10, 11, 12)
    )
    volts_per_unit = sensitivity * 10 ** (gain_db / 20)
    position = station_position(float(cells[14]), float(cells[13])) if cells[13:] else None
    per_count = volts_per_count / volts_per_unit if volts_per_unit else math.nan
    number = int(cells[0], 16)
    return Channel(number, cells[3], cells[4], cells[8], per_count, period_s, damping, position)
