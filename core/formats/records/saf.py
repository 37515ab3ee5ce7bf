"""The SESAME ASCII format: settings, a line of ####, and three columns."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import datetime
from itertools import chain, islice, repeat

from ...errors import YureError
from ...monitor import Monitor
from ...survey.trace import PARTS, Trace, checked_rate_hz, seconds_of
from ...tables.files import InputFile
from ...tables.text import text_lines
from ...tables.values import parse_number, plain
from .labels import direction_of
from .record import stem
from .sheet import Sheet

SUFFIX = ".saf"
_MAX_HEADER_LINES = 1000


def is_saf(start: bytes) -> bool:
    return b"SESAME ASCII" in start.replace(b"\0", b"").upper()


def read_saf(file: InputFile, monitor: Monitor) -> list[Trace]:
    lines = text_lines(file, monitor)
    settings, header_lines = _settings(lines)
    rate_hz = checked_rate_hz(_number(settings, "SAMP_FREQ"))
    stated = _number(settings, "NDAT")
    parts = [direction_of(settings.get(f"CH{number}_ID", "")) for number in range(3)]
    if set(parts) != set(PARTS):
        raise _bad_setting("CH0_ID, CH1_ID, CH2_ID (V, N, E)")
    start_s = _start_s(settings.get("START_TIME", ""))

    def rows() -> Iterator[list[str]]:
        for line in lines:
            if not line.endswith("\n") and line.strip():
                monitor.warn(
                    "{file} stops without a line end. Check that it is not cut off.", file=file.name
                )
            yield [] if line.lstrip().startswith("#") else line.split()

    # Empty rows stand in for the header, so that errors name the row of the file.
    sheet = Sheet("", chain(repeat([], min(header_lines, 250)), rows()))
    columns = sheet.numbers([0, 1, 2], 3)
    if columns.shape[1] != stated or not stated:
        raise YureError(
            "The file holds {count:,} samples, but NDAT says {stated:,.0f}. Copy it again, or "
            "correct NDAT if it was shortened on purpose.",
            count=columns.shape[1],
            stated=stated,
        )
    code, dated = settings.get("STA_CODE") or stem(file.name), start_s is not None
    return [
        Trace(file.name, code, str(part), start_s or 0, rate_hz, samples, dated=dated, alone=True)
        for part, samples in zip(parts, columns)
    ]


def _settings(lines: Iterator[str]) -> tuple[dict[str, str], int]:
    settings: dict[str, str] = {}
    for number, line in enumerate(islice(lines, _MAX_HEADER_LINES), 1):
        if line.lstrip().startswith("####"):
            return settings, number
        key, _, value = line.partition("=")
        settings[plain(key).upper()] = value.strip()
    raise _bad_setting("####")


def _number(settings: dict[str, str], key: str) -> float:
    try:
        number = parse_number(settings.get(key, "").partition("#")[0])
    except YureError:
        raise _bad_setting(key) from None
    if number != number:
        raise _bad_setting(key)
    return number


def _start_s(text: str) -> float | None:
    if not text:
        return None
    try:
        *whole, last = re.split(r"[\s/:t-]+", plain(text))
        year, month, day, hour, minute = map(int, whole)
        if 0 <= float(last) <= 60 and year < 9999:
            return seconds_of(datetime(year, month, day, hour, minute)) + float(last)
    except (ValueError, OverflowError):
        pass
    raise _bad_setting("START_TIME")


def _bad_setting(key: str) -> YureError:
    return YureError(
        "In the SAF header, {key} is missing or cannot be read. Correct it, or export the record "
        "again.",
        key=key,
    )
