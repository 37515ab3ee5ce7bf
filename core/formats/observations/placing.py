"""Stations that a table only names, placed by a list of stations."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence

from ...errors import listing
from ...monitor import Monitor
from ...observed.stations import Station
from ...tables.values import plain
from .jma_stations import Site

_FORMER = re.compile(r"\(旧\d*\)$")  # JMA adds it to the name once a station has moved

_Entry = tuple[str, Site]  # with its code


def _key(name: str) -> str:
    """JMA's ＊ only says that another body runs the station."""
    return re.sub(r"[\s*∗※]", "", plain(name)).replace("ヶ", "ケ")


def _spots(entries: Sequence[_Entry]) -> set[str]:
    return {f"{site.lon_deg} {site.lat_deg}" for _, site in entries}  # NaN equals itself as text


class _Index:
    def __init__(self, sites: Mapping[str, Sequence[Site]], time: str) -> None:
        self._time = time[:12]
        self._by_code: dict[str, list[_Entry]] = {}
        self._by_name: dict[str, list[_Entry]] = {}
        for code, own in sites.items():
            for site in own:
                self._by_code.setdefault(_key(code), []).append((code, site))
                self._by_name.setdefault(_FORMER.sub("", _key(site.name)), []).append((code, site))

    def namesakes(self, name: str) -> list[_Entry]:
        """Today's site of a name, and its former ones."""
        return self._by_name.get(_FORMER.sub("", _key(name)), []) if _key(name) else []

    def split(self, station: Station) -> list[Station]:
        """JMA lists all the stations of one class in one cell."""
        names = re.findall(r"[^\s、,，*＊]+[*＊]?", station.name)
        if self.namesakes(station.name) or sum(bool(self.namesakes(n)) for n in names) < 2:
            return [station]
        return [station._replace(name=name) for name in names]

    def fitting(self, station: Station) -> list[_Entry]:
        """A name goes before a code, since a prefecture's codes may look like JMA's."""
        name = _key(station.name)
        coded = self._by_code.get(_key(station.code), []) if station.code else []
        found = self.namesakes(name) or [e for e in coded if not (name and e[1].name)]
        if self._time and not _FORMER.search(name):
            found = [e for e in found if e[1].in_service(self._time, len(self._time))]
        elif name:
            found = [e for e in found if _key(e[1].name) in (name, "")]
        starred = [e for e in found if "*" in plain(e[1].name) and "*" in plain(station.name)]
        return [e for e in found if e in coded] or starred or found


def placed(
    stations: Sequence[Station], sites: Mapping[str, Sequence[Site]], time: str, monitor: Monitor
) -> list[Station]:
    """Those without a position get the list's, if it has just one. `time` may be empty."""
    index, done = _Index(sites, time), []
    unmatched, ambiguous, moved = [], [], []
    for row in stations:
        monitor.progress(1)  # only to answer a cancel
        if not math.isnan(row.lon_deg):
            done.append(row)
            continue
        for station in index.split(row):
            found, label = index.fitting(station), station.name or station.code or "?"
            if len(_spots(found)) > 1:
                ambiguous.append(label)
            elif not found or math.isnan(found[0][1].lon_deg):
                unmatched.append(label)
            else:
                code, site = found[0]
                former = [
                    e for e in index.namesakes(station.name) if _FORMER.search(_key(e[1].name))
                ]
                elsewhere = _spots(former) - _spots(found)
                if elsewhere and not (time or station.code == code or _FORMER.search(_key(label))):
                    moved.append(label)
                code = code if len(found) == 1 else ""
                station = station._replace(
                    code=station.code or code, name=station.name or site.name
                )
                station = station._replace(lon_deg=site.lon_deg, lat_deg=site.lat_deg)
            done.append(station)
    if unmatched:
        monitor.warn(
            "The station list has no position for {count:,} stations: {names}. Check their "
            "spelling, and the date under “Earthquake”, or give their latitude and longitude.",
            count=len(unmatched),
            names=listing(unmatched, 30),
        )
    if ambiguous:
        monitor.warn(
            "{count:,} stations fit several places in the station list and get no position: "
            "{names}. Type the date under “Earthquake”, or give their latitude and longitude.",
            count=len(ambiguous),
            names=listing(ambiguous, 30),
        )
    if moved:
        monitor.warn(
            "{count:,} stations have moved, and are placed at the site that has their name now: "
            "{names}. Type the date under “Earthquake” to use the sites of that day.",
            count=len(moved),
            names=listing(moved),
        )
    return done
