"""NIED's CSV: lines of names, each over a line of values, then K-NET's 3 or KiK-net's 6 columns."""

from __future__ import annotations

import re
from datetime import datetime
from typing import Any

import numpy as np

from ...errors import YureError
from ...survey.trace import PARTS
from ...tables.values import parse_number, plain
from .columns import even_step_s
from .knet import cut_off
from .labels import direction_of
from .record import (
    Record,
    Sensor,
    bad_header,
    base_name,
    stacked,
    station_position,
    stem,
    step_of_rate_s,
)
from .sheet import Sheet, is_knet_header
from .units import Given, parse_unit

_KIK_NET = {
    str(3 * n + at): (sensor, part)
    for n, sensor in enumerate((Sensor.BOREHOLE, Sensor.SURFACE))
    for at, part in enumerate(PARTS, 1)
}
_ROUNDING_S = 0.0051  # of times with two decimals, which 200 Hz outruns


def is_knet_csv(sheet: Sheet) -> bool:
    return bool(sheet.heading) and is_knet_header(sheet.heading[-1])


class _Header:
    def __init__(self, heading: list[list[str]]) -> None:
        self._rows = [(number, row) for number, row in enumerate(heading, 1) if row]

    def under(self, label: str, *kinds: Any) -> list[Any]:
        """The values under the line that starts with `label`; none if there is no such line."""
        for (_, names), (number, row) in zip(self._rows, self._rows[1:]):
            if re.sub("[# _]", "", plain(names[0])).startswith(label):
                # Other separators may have replaced the commas of the table only.
                cells = [*(row if row[1:] else row[0].split(",")), *[""] * len(kinds)]
                try:
                    return [kind(cell.lstrip("# ")) for kind, cell in zip(kinds, cells)]
                except YureError:
                    raise bad_header(number, ",".join(row)) from None
        return []


def read_knet_csv(sheet: Sheet, name: str, given: Given) -> list[Record]:
    """A record for each sensor."""
    header, names = _Header(sheet.heading), sheet.heading[-1]
    sensors: dict[Sensor, dict[str, int]] = {}
    factors = {}
    for at, text in enumerate(names[2:], 2):
        found = re.fullmatch(r"(.+?) ?\((.+)\)", plain(text))
        sensor, part = _KIK_NET.get(found[1] if found else "", (Sensor.SURFACE, direction_of(text)))
        if not (found and part) or sensors.setdefault(sensor, {}).setdefault(part, at) != at:
            raise bad_header(len(sheet.heading), ",".join(names))
        factors[at] = given.gal_per_unit(parse_unit(found[2]))
    clock = next((row[0] for row in sheet.first_rows if row), "")
    table = sheet.numbers(list(range(1, len(names))), len(names))
    times_s = table[0]
    [rate_hz] = header.under("samplingfreq", parse_number) or [np.nan]
    [duration_s] = header.under("durationtime", parse_number) or [0]
    if len(times_s) < 2 or len(times_s) < duration_s * rate_hz - 1:
        raise cut_off(len(times_s), round(np.fmax(duration_s * rate_hz, 2)))
    stated_s = None if np.isnan(rate_hz) else step_of_rate_s(rate_hz)
    even_s = times_s[0] + np.arange(len(times_s)) * (stated_s or np.nan)
    if not abs(times_s - even_s).max() < _ROUNDING_S:
        timed_s = even_step_s(times_s, sheet.row_numbers)
        stated_s = Given(step_s=stated_s).step(float(f"{timed_s:.7g}"))
    step_s = given.step(stated_s)
    code, lat_deg, lon_deg = header.under("code", str, parse_number, parse_number) or ["", 0, 0]
    position = None if np.isnan(lat_deg + lon_deg) else station_position(lon_deg, lat_deg)
    origin = header.under("origintime", *[str] * 5)
    event = f"{origin[0]} M{origin[4]}" if origin else ""
    try:
        start = str(datetime.strptime(clock.replace("-", "/").split(".")[0], "%Y/%m/%d %H:%M:%S"))
    except ValueError:  # Excel keeps only the minutes and seconds
        start = ""
    records = []
    for sensor, columns in sensors.items():
        gal, missing = stacked({part: table[at - 1] * factors[at] for part, at in columns.items()})
        about = missing, position, sensor, start
        records.append(
            Record(code or stem(name), base_name(name), gal, step_s, *about, event=event)
        )
    return records
