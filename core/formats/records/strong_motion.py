"""Acceleration records from files, folders and archives, in any of the formats."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from ...errors import Message, YureError, listing
from ...monitor import DEFAULT_MONITOR, Monitor, Problems
from ...survey.trace import PARTS, Trace
from ...tables.files import InputFile
from . import columns, jma, knet, knet_csv, sac
from .channels import Channel, channel_traces
from .kinds import unreadable
from .pieces import by_sensor, gathered, joined_records
from .record import NotARecord, Record, base_name, checked_step_s, stem
from .sheet import Sheet, sheets
from .survey import SUFFIXES, Survey, group_of
from .units import SPELLINGS, Given, Unit
from .win32 import check_total

__all__ = ["Unit", "read_records"]
_FORMATS = Message(
    "Give JMA CSV, K-NET or KiK-net ASCII or CSV, WIN or WIN32 with its channel table, SAC, or "
    "columns of numbers."
)


def read_records(
    paths: Sequence[str | os.PathLike[str]],
    unit: Unit = Unit.FROM_FILE,
    step_s: float | None = None,
    monitor: Monitor = DEFAULT_MONITOR,
) -> Iterator[Record]:
    """Each record that can be read. Others are warned of; if there is none, the first is raised.

    `unit` and `step_s` are for plain columns and SAC files that do not state their own.
    """
    given = Given(unit, None if step_s is None else checked_step_s(step_s))
    problems, found, events = _Problems(), False, set()
    survey = Survey(paths, problems.add, monitor.part(0, 0.1))
    for record in _Reader(survey, given, problems).records(monitor.part(0.1, 1)):
        problems.settle(found := True, monitor)
        _warn_of_gaps(record, monitor)
        events.add(record.event)
        yield record
    problems.settle(found, monitor)
    if not found:
        raise next(iter(problems.others), None) or YureError(
            "No acceleration record was found. {formats}", formats=_FORMATS
        )
    if stated := sorted(events - {""}):
        monitor.info("Earthquakes that the records name: {events}", events=listing(stated))
    if problems.others:
        monitor.info(
            "Spectra, summaries and velocity files were passed over: {files}",
            files=listing(list(problems.others.values())),
        )


def _warn_of_gaps(record: Record, monitor: Monitor) -> None:
    if record.missing:
        monitor.warn(
            "{file} has no {parts} component. It is taken as zero, so intensity and peaks may "
            "be too low.",
            file=record.source,
            parts=", ".join(record.missing),
        )
    still = [p for p, gal in zip(PARTS, record.acceleration_gal) if gal.min() == gal.max()]
    if still := [part for part in still if part not in record.missing]:
        monitor.warn(
            "{file}: the {parts} component does not move. Check whether the sensor worked.",
            file=record.source,
            parts=", ".join(still),
        )


class _Problems(Problems):
    """Files that are known to come with records are no problem, and are kept apart."""

    def __init__(self) -> None:
        super().__init__()
        self.others: dict[YureError, str] = {}

    def add(self, error: YureError, place: str = "") -> None:
        if isinstance(error, NotARecord):
            self.others[error.at(place)] = base_name(place)
        else:
            super().add(error, place)


def _is_acceleration(channel: Channel) -> bool:
    return bool(re.fullmatch("|".join(SPELLINGS.values()), channel.unit.lower()))


class _Reader:
    def __init__(self, survey: Survey, given: Given, problems: _Problems) -> None:
        self._survey, self._given, self._problems = survey, given, problems
        self._groups: dict[tuple[str, str], list[knet.Component | None]] = defaultdict(list)
        self._held_samples = 0
        self._minutes: list[list[Trace]] = []
        self._components: list[Trace] = []

    def records(self, monitor: Monitor) -> Iterator[Record]:
        yield from self._survey.each(SUFFIXES, self._of_file, monitor)
        groups = [*self._minutes, *gathered(self._components)]
        for record in joined_records(groups, self._given, self._problems.add):
            monitor.progress(1)
            yield record

    def _of_file(self, file: InputFile, kind: str, monitor: Monitor) -> Iterator[Record]:
        if kind == "sac":
            self._components += self._held([sac.read_acceleration(file, self._given, monitor)])
        elif knet.ENDING.search(file.name):
            yield from self._of_component(file, monitor)
        elif stem(file.name).lower().endswith(("_accsp", "_velsp")):
            raise columns.not_the_record()
        elif kind == "win":
            self._minutes += by_sensor(self._held(self._acceleration(file, monitor)))
        elif kind == "knet":
            yield knet.joined([knet.read_component(file, self._given, monitor)])
        elif kind != "sheet":
            raise unreadable(kind, _FORMATS)
        else:
            for sheet in sheets(file, monitor):
                try:
                    yield from self._of_sheet(sheet, file.name, monitor)
                except YureError as error:
                    place = f"{file.name} [{sheet.title}]" if sheet.title else file.name
                    self._problems.add(error, place)

    def _held(self, traces: list[Trace]) -> list[Trace]:
        samples = self._held_samples + sum(len(trace.samples) for trace in traces)
        check_total(samples)
        self._held_samples = samples
        return traces

    def _acceleration(self, file: InputFile, monitor: Monitor) -> list[Trace]:
        table = self._survey.channels_for(file.name)
        traces, present = channel_traces(file, table, _is_acceleration, monitor)
        others = [
            f"{c.station} {c.component} ({c.unit})" if c else f"{number:04x}"
            for number, c in present.items()
            if not (c and _is_acceleration(c))
        ]
        if not traces:
            raise YureError(
                "The channel table gives no channel a unit of acceleration: {channels}. Velocity "
                "(m/s) is not converted. Use a strong-motion record, such as K-NET or KiK-net.",
                channels=listing(others),
            )
        if others:
            monitor.warn(
                "{file}: channels that are not acceleration, or not in the channel table, are not "
                "used: {channels}.",
                file=file.name,
                channels=listing(others),
            )
        for c in filter(_is_acceleration, filter(None, present.values())):
            # X and Y will do for microtremor, but a record must know north.
            if not (c.part and c.units_per_count) or re.search("[VXY]", c.component):
                error = YureError(
                    "Channel {channel} ({component}) needs a direction (N, E or U) and a "
                    "sensitivity. Correct the channel table.",
                    channel=f"{c.number:04x}",
                    component=c.component,
                )
                self._problems.add(error, f"{file.name} ({c.station})")
                traces = [t for t in traces if (t.code, t.sensor) != (c.station, c.sensor)]
        return traces

    def _of_component(self, file: InputFile, monitor: Monitor) -> Iterator[Record]:
        """A damaged component loses its whole record, which would otherwise seem weaker."""
        key = group_of(file.name)
        group = self._groups[key]
        try:
            check_total(self._held_samples)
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
        if knet_csv.is_knet_csv(sheet):
            yield from knet_csv.read_knet_csv(sheet, name, self._given)
        elif jma.is_jma(sheet):
            yield jma.read_jma(sheet, name, self._given, monitor)
        # Yure writes each realisation twice, and only its K-NET form has the position.
        elif not (columns.is_yure_record(sheet) and self._survey.components[group_of(name)]):
            yield columns.column_record(sheet, name, self._given, monitor)
