"""JMA's list of intensity stations, code_p.dat."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from ...errors import Message, YureError
from ...geodesy import in_japan
from ...monitor import Monitor
from ...tables.files import InputFile
from ...tables.text import text_lines

# Number, name, DDMM, DDDMM, start and end. A spreadsheet strips the zeros of an unknown position.
_ROW = re.compile(
    r"(\d{7})\t([^\t]*)\t(\d\d[0-5]\d|0)\t(\d{3}[0-5]\d|0)\t(\d{12})(?:\t(\d{12}))?", re.ASCII
)


class Site(NamedTuple):
    """Where a station stood from `start` to `end`: YYYYMMDDhhmm, cut short where unknown."""

    name: str
    lon_deg: float
    lat_deg: float
    start: str
    end: str

    def in_service(self, time: str, digits: int) -> bool:
        start, end = self.start[:digits], self.end[:digits]
        return start <= time[: len(start)] and time[: len(end)] <= end


def _known(time: str) -> str:
    """Nines stand for an unknown year, month, day or hour."""
    if time.startswith("9999"):
        return ""
    return time[: next((at for at in range(4, 12, 2) if time[at : at + 2] == "99"), 12)]


def _degrees(text: str) -> float:
    return int(text) // 100 + int(text) % 100 / 60


def read_station_list(file: InputFile, monitor: Monitor) -> dict[str, list[Site]]:
    sites: dict[str, list[Site]] = {}
    for number, line in enumerate(text_lines(file, monitor), 1):
        if not line.strip():
            continue
        match = _ROW.fullmatch("\t".join(cell.strip() for cell in line.strip().split("\t")))
        lon_deg, lat_deg = (_degrees(match[4]), _degrees(match[3])) if match else (0, 0)
        if not match or ((lon_deg or lat_deg) and not in_japan(lon_deg, lat_deg)):
            raise YureError(
                "This is not a row of JMA's station list: number, name, latitude (DDMM), "
                "longitude (DDDMM), start and end, separated by tabs. Use code_p.dat as downloaded."
            ).at(Message("{file}, row {row}", file=file.name, row=number))
        period = _known(match[5]), _known(match[6] or "9999")
        site = Site(match[2], lon_deg or math.nan, lat_deg or math.nan, *period)
        sites.setdefault(match[1], []).append(site)
    return sites


def site_at(sites: Sequence[Site], time: str) -> Site | None:
    """The site in use at a time. The listed hour of a move is nominal, so the day may decide."""
    for digits in (12, 8):
        if found := [site for site in sites if site.in_service(time, digits)]:
            return max(found, key=lambda site: site.start)
    return None
