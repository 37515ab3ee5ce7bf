"""Microtremor records from files, folders and archives, in any of the formats."""

from __future__ import annotations

import os
from collections.abc import Collection, Sequence
from datetime import datetime

from ...errors import Message, YureError, listing
from ...monitor import DEFAULT_MONITOR, Monitor, Problems
from ...survey.trace import PARTS, UD, Station, Trace, seconds_of
from ...tables.files import InputFile
from . import knet, knet_csv, mseed, sac, saf
from .channels import Channel, channel_traces, ordered_traces
from .columns import Layout, column_traces
from .join import join_stations
from .kinds import unreadable
from .record import Record, base_name
from .sheet import sheets
from .survey import SHARED_SUFFIXES, Survey
from .units import Given
from .win32 import check_total

_CHANNELS = tuple(f".{band}h{direction}" for band in "behs" for direction in "zne12")
SUFFIXES = (*mseed.SUFFIXES, *_CHANNELS, saf.SUFFIX, *SHARED_SUFFIXES)
_AS_STATED = Layout()
_FORMATS = Message("Give miniSEED, SAF, WIN, WIN32, SAC, or columns of numbers.")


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

    def read(file: InputFile, kind: str, share: Monitor) -> list[Trace]:
        if base_name(file.name) in skipped:
            return []
        traces = _traces(file, kind, survey, parts, layout, share)
        if found := [trace for trace in traces if trace.part in parts]:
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
            ".saf, .sac, .cnt, .csv, .txt or the minute, as .00; choose others by name."
        )
    return stations


def _traces(
    file: InputFile,
    kind: str,
    survey: Survey,
    parts: Collection[str],
    layout: Layout,
    monitor: Monitor,
) -> list[Trace]:
    if kind == "saf":
        return saf.read_saf(file, monitor)
    if kind == "mseed":
        return mseed.read_mseed(file, parts, monitor)
    if kind == "sac":
        return [sac.read_sac(file, vertical=set(parts) == {UD}).trace]
    if kind == "knet":
        return _of_record(knet.joined([knet.read_component(file, Given(), monitor)]), file.name)
    if kind == "win":
        present: dict[int, Channel | None] = {}
        if channels := survey.channels_for(file.name):
            traces, present = channel_traces(file, channels, lambda c: c.part in parts, monitor)
        if not any(present.values()):  # no table, or another logger's
            return ordered_traces(file, survey.place(file.name), parts, layout.order, monitor)
        if others := [f"{number:04x}" for number, c in present.items() if not (c and c.part)]:
            monitor.warn(
                "{file}: the channel table gives no direction for the channels {channels}, which "
                "are not used.",
                file=file.name,
                channels=listing(others),
            )
        return traces
    if kind != "sheet":
        raise unreadable(kind, _FORMATS)
    traces = []
    for sheet in sheets(file, monitor):
        if knet_csv.is_knet_csv(sheet):
            for record in knet_csv.read_knet_csv(sheet, file.name, Given()):
                traces += _of_record(record, file.name)
        elif sheet.first_rows or not sheet.title:  # else a worksheet of notes
            traces += column_traces(sheet, file.name, parts, layout, monitor)
    return traces


def _of_record(record: Record, file: str) -> list[Trace]:
    dated = bool(record.start_time)
    timing = (
        seconds_of(datetime.fromisoformat(record.start_time)) if dated else 0,
        1 / record.step_s,
    )
    return [
        Trace(
            file,
            record.name,
            part,
            *timing,
            gal,
            record.sensor.value,
            dated,
            position=record.position,
        )
        for part, gal in zip(PARTS, record.acceleration_gal)
        if part not in record.missing
    ]
