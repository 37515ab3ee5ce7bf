"""Acceleration records from files, folders and archives, in any of the formats."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterator, Sequence

from ...errors import Cancelled, YureError, listing
from ...monitor import DEFAULT_MONITOR, Monitor
from ...tables.files import InputFile, input_files
from . import columns, jma, knet, win32
from .record import NotARecord, Record, base_name, checked_step_s, stem
from .sheet import Sheet, sheets
from .survey import SUFFIXES, TABLE_SUFFIX, WIN32_SUFFIXES, Survey, group_of
from .units import Given, Unit
from .win32_records import Pieces
from .write import COMPONENTS

__all__ = ["Unit", "read_records"]


def read_records(
    paths: Sequence[str | os.PathLike[str]],
    unit: Unit = Unit.FROM_FILE,
    step_s: float | None = None,
    monitor: Monitor = DEFAULT_MONITOR,
) -> Iterator[Record]:
    """Each record that can be read. Others are warned of; if there is none, the first is raised.

    `unit` and `step_s` are for plain columns that do not state their own.
    """
    given = Given(unit, None if step_s is None else checked_step_s(step_s))
    problems = _Problems(monitor)
    survey = Survey(paths, problems.add, monitor.part(0, 0.1))
    for record in _Reader(survey, given, problems).records(monitor.part(0.1, 1)):
        problems.have_record()
        _warn_of_gaps(record, monitor)
        yield record
    problems.finish()


def _warn_of_gaps(record: Record, monitor: Monitor) -> None:
    if record.missing:
        monitor.warn(
            "{file} has no {parts} component. It is taken as zero, so intensity and peaks may "
            "be too low.",
            file=record.source,
            parts=", ".join(record.missing),
        )
    still = [p for p, gal in zip(COMPONENTS, record.acceleration_gal) if gal.min() == gal.max()]
    if still := [part for part in still if part not in record.missing]:
        monitor.warn(
            "{file}: the {parts} component does not move. Check whether the sensor worked.",
            file=record.source,
            parts=", ".join(still),
        )


class _Problems:
    """Errors wait until a record has been read: only then is it known that they are warnings."""

    def __init__(self, monitor: Monitor) -> None:
        self._monitor, self._have_record = monitor, False
        self._waiting: list[YureError] = []
        self._others: list[tuple[str, YureError]] = []

    def add(self, error: YureError, place: str = "") -> None:
        if isinstance(error, Cancelled):
            raise error
        if place and "file" not in error.message.values:
            error.at(place)
        if isinstance(error, NotARecord):
            self._others.append((base_name(place), error))
        else:
            self._waiting.append(error)
            if self._have_record:
                self._warn()

    def have_record(self) -> None:
        self._have_record = True
        self._warn()

    def _warn(self) -> None:
        for error in self._waiting:
            self._monitor.warn("Passed over: {problem}", problem=error.message)
        self._waiting = []

    def finish(self) -> None:
        if self._have_record:
            if self._others:
                self._monitor.info(
                    "Spectra, summaries and velocity files were passed over: {files}",
                    files=listing([name for name, _ in self._others]),
                )
        elif self._waiting:
            first = self._waiting.pop(0)
            self._warn()
            raise first
        elif self._others:
            raise self._others[0][1]
        else:
            raise YureError(
                "No acceleration record was found. Give JMA CSV, K-NET or KiK-net ASCII, WIN32 "
                "(.cnt) with its channel table, or columns of numbers."
            )


class _Reader:
    def __init__(self, survey: Survey, given: Given, problems: _Problems) -> None:
        self._survey, self._given, self._problems = survey, given, problems
        self._groups: dict[tuple[str, str], list[knet.Component | None]] = defaultdict(list)
        self._held_samples = 0
        self._pieces = Pieces(given, problems.add)

    def records(self, monitor: Monitor) -> Iterator[Record]:
        for file, share in input_files(self._survey.paths, SUFFIXES, monitor, self._problems.add):
            share.progress(0)
            try:
                yield from self._of_file(file, share)
            except YureError as error:
                self._problems.add(error, file.name)
        for record in self._pieces.records():
            monitor.progress(1)
            yield record

    def _of_file(self, file: InputFile, monitor: Monitor) -> Iterator[Record]:
        name = file.name.lower()
        if name.endswith(TABLE_SUFFIX):
            return
        if knet.ENDING.search(name):
            yield from self._of_component(file, monitor)
            return
        if stem(name).endswith(("_accsp", "_velsp")):
            raise columns.not_the_record()
        with file.open() as stream:
            start = stream.read(16)
        if name.endswith(WIN32_SUFFIXES) or start.startswith(win32.SIGNATURE):
            self._pieces.add(file, self._survey.channels_for(file.name), monitor)
        elif b"Origin Time" in start:
            yield knet.joined([knet.read_component(file, self._given, monitor)])
        else:
            for sheet in sheets(file, monitor):
                try:
                    yield from self._of_sheet(sheet, file.name, monitor)
                except YureError as error:
                    place = f"{file.name} [{sheet.title}]" if sheet.title else file.name
                    self._problems.add(error, place)

    def _of_component(self, file: InputFile, monitor: Monitor) -> Iterator[Record]:
        """A damaged component loses its whole record, which would otherwise seem weaker."""
        key = group_of(file.name)
        group = self._groups[key]
        try:
            win32.check_total(self._held_samples)
            component = knet.read_component(file, self._given, monitor)
            self._held_samples += len(component.gal)
            group.append(component)
        except YureError as error:
            self._problems.add(error, file.name)
            group.append(None)
        if len(group) == self._survey.components[key]:
            components = [component for component in self._groups.pop(key) if component]
            self._held_samples -= sum(len(component.gal) for component in components)
            if len(components) == len(group):
                yield knet.joined(components)

    def _of_sheet(self, sheet: Sheet, name: str, monitor: Monitor) -> Iterator[Record]:
        if sheet.title and not sheet.first_rows and not any(sheet.heading):
            return  # an unused worksheet
        columns.check_is_record(sheet)
        if jma.is_jma(sheet):
            yield jma.read_jma(sheet, name, self._given, monitor)
        # Yure writes each realisation twice, and only its K-NET form has the position.
        elif not (columns.is_yure_record(sheet) and self._survey.components[group_of(name)]):
            yield columns.read_columns(sheet, name, self._given, monitor)
