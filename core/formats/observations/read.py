"""Observations from files: tables of stations, or JMA's yearly file with its station list."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from ...errors import YureError, listing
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
from ...tables.columns import LAT, LON, MissingColumns
from ...tables.files import InputFile, input_files
from ...tables.table import SUFFIXES, NoTable, Table, report_passed_over, tables_of
from ...tables.values import parse_degrees
from .jma_intensity import Event, as_cp932, choose_event, observations_of, read_events
from .jma_stations import Site, read_station_list

MAX_STATIONS = 100_000  # Japan has about 6,000


def check_station_count(count: int) -> None:
    if count > MAX_STATIONS:
        raise YureError(
            "There are over {limit:,} stations. Choose those of one earthquake.", limit=MAX_STATIONS
        )


def _start(file: InputFile) -> bytes:
    with file.open() as stream:
        return as_cp932(stream.read(200)).lstrip()


def _stations(table: Table, measure: Measure) -> Iterator[Station]:
    comma, name = table.decimal_comma, measure.column.name
    degrees = partial(parse_degrees, decimal_comma=comma)
    read = partial(measure.read, header=table.header_of(name), decimal_comma=comma)
    for batch in table.batches():
        for row, avs30 in enumerate(batch.checked("avs30", clean_avs30).tolist()):
            position = Position(batch.parse(row, "lon", degrees), batch.parse(row, "lat", degrees))
            if position == (0, 0) or np.isnan(position).any():  # JMA writes zeros for unknown
                position = Position(np.nan, np.nan)
            else:
                try:
                    check_position(position)
                except YureError as error:
                    raise error.at(batch.place(row)) from None
            words = batch.text(row, "code"), batch.text(row, "name")
            at_surface = is_surface_sensor(batch.text(row, "sensor"))
            yield Station(*words, *position, *batch.parse(row, name, read), avs30, at_surface)


def read_observations(
    paths: Sequence[str | os.PathLike[str]],
    measure: Measure = Measure.INTENSITY,
    event: str = "",
    column: str = "",
    monitor: Monitor = DEFAULT_MONITOR,
) -> Observations:
    """Values as printed. `event` chooses from a yearly file, and `column` from a table."""
    columns = (LAT, LON, measure.column.named(column), CODE, NAME, SENSOR, AVS30)
    events: list[Event] = []
    sites: dict[str, list[Site]] = {}
    stations: list[Station] = []
    names: list[str] = []
    others: list[MissingColumns] = []
    for file, share in input_files(paths, (".dat", *SUFFIXES), monitor):
        start = _start(file)
        if re.match(rb"[ABD]\d{6}[^,\t;]{60}", start):
            events += read_events(file, share)
        elif re.match(rb"\d{7}\t", start) or file.name.lower().endswith("code_p.dat"):
            sites.update(read_station_list(file, share))
        else:
            for table in tables_of(file, columns, others, share):
                names.append(table.name)
                for station in _stations(table, measure):
                    share.progress(0)  # only to answer a cancel
                    stations.append(station)
                    check_station_count(len(stations))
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
    if event:
        monitor.warn("“Earthquake” is only for JMA's yearly file, and was not used.")
    if len(names) > 1:
        monitor.warn("These tables are taken as one earthquake: {names}", names=listing(names))
    return Observations(listing(names), measure, stations)
