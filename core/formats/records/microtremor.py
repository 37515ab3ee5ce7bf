"""Microtremor records from files, folders and archives, in any of the formats."""

from __future__ import annotations

import os
from collections.abc import Collection, Sequence

from ...errors import YureError, listing
from ...monitor import DEFAULT_MONITOR, Monitor, Problems
from ...survey.trace import PARTS, Station, Trace
from ...tables import table
from ...tables.files import InputFile
from . import mseed, saf
from .channels import channel_traces
from .columns import Layout, column_traces
from .join import join_stations
from .record import base_name
from .sheet import sheets
from .survey import WIN32_SUFFIXES, Survey, is_win32
from .win32 import check_total

_CHANNELS = tuple(f".{band}h{direction}" for band in "behs" for direction in "zne12")
SUFFIXES = (*mseed.SUFFIXES, *_CHANNELS, saf.SUFFIX, *WIN32_SUFFIXES, *table.SUFFIXES, ".dat")
_AS_STATED = Layout()


def read_stations(
    paths: Sequence[str | os.PathLike[str]],
    parts: Collection[str] = PARTS,
    layout: Layout = _AS_STATED,
    not_records: Collection[str] = (),
    monitor: Monitor = DEFAULT_MONITOR,
) -> list[Station]:
    """The wanted `parts` of each station. `not_records` are files that lie among the records."""
    problems, skipped = Problems(), {base_name(name) for name in not_records}
    survey = Survey(paths, problems.add, monitor.part(0, 0.05))

    def read(file: InputFile, share: Monitor) -> list[Trace]:
        if base_name(file.name) in skipped:
            return []
        if found := [t for t in _traces(file, survey, parts, layout, share) if t.part in parts]:
            return found
        raise YureError(
            "The file holds none of the components {parts}. Check the names of its channels.",
            parts=", ".join(parts),
        )

    traces, total = [], 0
    for trace in survey.each(SUFFIXES, read, monitor.part(0.05, 0.9)):
        check_total(total := total + len(trace.samples))
        traces.append(trace)
    stations = join_stations(traces, problems.add, monitor.part(0.9, 1))
    problems.settle(bool(stations), monitor)
    if not stations:
        raise YureError(
            "No microtremor record was found. In a folder, files must end in .mseed, .miniseed, "
            ".saf, .cnt, .csv or .txt; choose others by name."
        )
    return stations


def _traces(
    file: InputFile, survey: Survey, parts: Collection[str], layout: Layout, monitor: Monitor
) -> list[Trace]:
    name = file.name.lower()
    with file.open() as stream:
        start = stream.read(128)
    if saf.is_saf(start) or name.endswith(saf.SUFFIX):
        return saf.read_saf(file, monitor)
    if mseed.is_mseed(start) or name.endswith(mseed.SUFFIXES):
        return mseed.read_mseed(file, parts, monitor)
    if is_win32(name, start):
        channels = survey.channels_for(file.name)
        traces, present = channel_traces(file, channels, lambda c: c.part in parts, monitor)
        if others := [f"{number:04x}" for number, c in present.items() if not (c and c.part)]:
            monitor.warn(
                "{file}: the channel table gives no direction for the channels {channels}, which "
                "are not used.",
                file=file.name,
                channels=listing(others),
            )
        return traces
    return [
        trace
        for sheet in sheets(file, monitor)
        if sheet.first_rows or not sheet.title  # else a worksheet of notes
        for trace in column_traces(sheet, file.name, parts, layout, monitor)
    ]
