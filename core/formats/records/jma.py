"""JMA's strong-motion CSV: seven header lines, then NS, EW and UD in gal."""

from __future__ import annotations

import re
import unicodedata
from datetime import datetime

from ...errors import YureError
from ...monitor import Monitor
from ...survey.trace import PARTS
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
from .sheet import Sheet
from .units import Given, parse_unit

_NUMBER = r"(\d+(?:\.\d*)?)"
_LINES = (
    r"site ?code ?= ?([^,]*).*",
    rf"lat\.? ?= ?{_NUMBER}",
    rf"long?\.? ?= ?{_NUMBER}",
    rf"sampling (?:rate|freq\.?) ?= ?{_NUMBER} ?hz",
    r"unit ?= ?(.+)",
    r"initial time ?= ?(\d{4}(?: \d\d?){5})",
    r"(ns,ew,ud)",
)


def _line(row: list[str]) -> str:
    return " ".join(unicodedata.normalize("NFKC", ",".join(row)).split())


def is_jma(sheet: Sheet) -> bool:
    """By either of two lines, so that a damaged file does not pass for plain columns."""
    return any(re.match("(?i)(site ?code|initial time) ?=", _line(row)) for row in sheet.heading)


def read_jma(sheet: Sheet, name: str, given: Given, monitor: Monitor) -> Record:
    lines = [(number, _line(row)) for number, row in enumerate(sheet.heading, 1) if row]
    if len(lines) < len(_LINES):
        raise YureError("The header has too few lines. Download the file again.")
    fields = []
    for (number, line), pattern in zip(lines[-len(_LINES) :], _LINES):
        if not (found := re.fullmatch(pattern, line, re.IGNORECASE)):
            raise bad_header(number, line)
        fields.append(found[1].strip())
    site, lat_deg, lon_deg, rate_hz, unit, time, _ = fields
    try:
        start = datetime.strptime(time, "%Y %m %d %H %M %S")
    except ValueError:
        raise bad_header(*lines[-2]) from None
    step_s = given.step(step_of_rate_s(float(rate_hz)))
    factors = dict.fromkeys(PARTS, given.gal_per_unit(parse_unit(unit)))
    position = station_position(float(lon_deg), float(lat_deg))
    gal = stacked(dict(zip(PARTS, sheet.numbers([0, 1, 2], 3))), factors)[0]
    # The header states no length, so this is the only sign of a cut between two rows.
    if gal.shape[1] % round(1 / step_s):
        monitor.warn(
            "{file} ends after {seconds:g} s, in the middle of a second. Check that it is not "
            "cut off.",
            file=name,
            seconds=gal.shape[1] * step_s,
        )
    station = re.sub(r"^([0-9A-Z]{5}|[0-9A-Z]{3})(?=[^ -~])", r"\1 ", site) or stem(name)
    return Record(station, base_name(name), gal, step_s, (), position, Sensor.SURFACE, str(start))
