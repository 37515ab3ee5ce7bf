"""Observations from files: tables of stations, or JMA's yearly file with its station list."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice

import numpy as np

from ...errors import YureError, errors_at, listing
from ...geodesy import Position, check_position
from ...monitor import DEFAULT_MONITOR, Monitor
from ...observed.stations import (
    AVS30,
    CODE,
    NAME,
    SENSOR,
    Measure,
    Observations,
    Station,
    is_surface_sensor,
)
from ...site.amplification import clean_avs30
from ...tables.columns import LAT, LON, Column, MissingColumns
from ...tables.files import InputFile, input_files
from ...tables.table import SUFFIXES, NoTable, Table, report_passed_over, tables_of
from ...tables.values import parse_degrees, plain
from .jma_intensity import Event, as_cp932, choose_event, observations_of, read_events, split_time
from .jma_stations import Site, read_station_list
from .placing import placed

MAX_STATIONS = 100_000  # Japan has about 6,000


def check_station_count(count: int) -> None:
    if count > MAX_STATIONS:
        raise YureError(
            "There are over {limit:,} stations. Choose those of one earthquake.", limit=MAX_STATIONS
        )


def _start(file: InputFile) -> bytes:
    with file.open() as stream:
        return as_cp932(stream.read(200)).lstrip()


def _stations(table: Table, measure: Measure, monitor: Monitor) -> Iterator[Station]:
    comma, name = table.decimal_comma, measure.column.name
    degrees = partial(parse_degrees, decimal_comma=comma)
    with errors_at(table.name):
        header = table.header_of(name) if name in table.positions else ""
        read = partial(
            measure.read, factor=measure.factor(header, table.header), decimal_comma=comma
        )
    for batch in table.batches():
        for row, avs30 in enumerate(batch.checked("avs30", clean_avs30).tolist()):
            monitor.progress(0)  # only to answer a cancel
            position = Position(batch.parse(row, "lon", degrees), batch.parse(row, "lat", degrees))
            if position == (0, 0) or np.isnan(position).any():  # JMA writes zeros for unknown
                position = Position(np.nan, np.nan)
            else:
                with errors_at(batch.place(row)):
                    check_position(position)
            words = batch.text(row, "code"), batch.text(row, "name")
            at_surface = is_surface_sensor(batch.text(row, "sensor"))
            yield Station(*words, *position, *batch.parse(row, name, read), avs30, at_surface)


def _tables(
    file: InputFile, value: Column, others: list[MissingColumns], monitor: Monitor
) -> Iterator[Table]:
    """Those with positions, or else those that name their stations, or else give their codes."""
    name, code = (replace(column, required=True, numeric=False) for column in (NAME, CODE))
    words = replace(value, numeric=False)  # classes
    lacking: list[list[MissingColumns]] = []
    for keys in (
        (LAT, LON, value, CODE, NAME),
        (words, name, replace(CODE, numeric=False)),
        (words, code),
    ):
        lacking.append([])
        rest = [replace(column, numeric=keys[0].numeric) for column in (SENSOR, AVS30)]
        count = 0
        for table in tables_of(file, (*keys, *rest), lacking[-1], monitor):
            count += 1
            yield table
        if count:
            others += lacking[-1]
            return
    others += lacking[0]


def read_observations(
    paths: Sequence[str | os.PathLike[str]],
    measure: Measure = Measure.INTENSITY,
    event: str = "",
    column: str = "",
    monitor: Monitor = DEFAULT_MONITOR,
    lists: Sequence[str | os.PathLike[str]] = (),
) -> Observations:
    """Values as printed. `event` chooses from a yearly file, and `column` from a table.

    `lists` place the stations: JMA's, which may also be among `paths`, or tables of one's own.
    """
    events: list[Event] = []
    sites: dict[str, list[Site]] = {}
    own_sites: list[Station] = []
    stations: list[Station] = []
    names: list[str] = []
    others: list[MissingColumns] = []
    unplaced: list[str] = []
    for given, part in ((paths, monitor.part(0, 0.9)), (lists, monitor.part(0.9, 1))):
        for file, share in input_files(given, (".dat", *SUFFIXES), part) if given else ():
            start = _start(file)
            if re.match(rb"[ABD]\d{6}[^,\t;]{60}", start):
                events += read_events(file, share)
            elif re.match(rb"\d{7}\t", start) or file.name.lower().endswith("code_p.dat"):
                sites.update(read_station_list(file, share))
            elif given is lists:
                for table in tables_of(file, (LAT, LON, CODE, NAME), others, share):
                    own_sites += islice(_stations(table, measure, share), MAX_STATIONS + 1)
                    check_station_count(len(own_sites))
            else:
                for table in _tables(file, measure.column.named(column), others, share):
                    names.append(table.name)
                    unplaced += [table.name] * ("lat" not in table.positions)
                    stations += islice(_stations(table, measure, share), MAX_STATIONS + 1)
                    check_station_count(len(stations))
    by_jma_list = bool(sites) and any(math.isnan(station.lon_deg) for station in stations)
    for code, name, lon_deg, lat_deg, *_ in own_sites:
        sites.setdefault(code, []).append(Site(name, lon_deg, lat_deg, "", ""))
    if not events and not names:
        if sites and not others:
            raise YureError("This is only the station list. Add the yearly file, as i2016.dat.")
        raise NoTable(others)
    report_passed_over(others, monitor)
    if events and not names:
        if not sites:
            raise YureError(
                "JMA's yearly file has no positions. Add its station list, code_p.dat or the zip "
                "that holds it."
            )
        return observations_of(choose_event(events, event), sites, measure, monitor)
    if events:
        raise YureError("Both JMA's yearly file and tables were found. Choose one kind.")
    if unplaced == names and not sites:
        raise YureError(
            "{file} has no columns of latitude and longitude. Add them, or give a station list "
            "such as JMA's code_p.dat.",
            file=unplaced[0],
        )
    time = split_time(plain(event))[0] if by_jma_list else ""
    if event and not time:
        monitor.warn(
            "“Earthquake” was not used. It chooses from JMA's yearly file, or gives the date "
            "for its station list."
        )
    if sites or unplaced:
        stations = placed(stations, sites, time, monitor)
    if len(names) > 1:
        monitor.warn("These tables are taken as one earthquake: {names}", names=listing(names))
    return Observations(listing(names), measure, stations, by_jma_list=by_jma_list)
