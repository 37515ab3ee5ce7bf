"""The files of J-SHIS's parameter download, in any order, put together as faults."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice
from pathlib import PurePosixPath

from ...errors import Message, YureError, listing
from ...monitor import Monitor, Problems
from ...optional import require
from ...source.fault import EventType, Fault
from ...source.moment import build_fault
from ...tables.portions import size_bytes
from . import jshis_groups as groups
from .jshis import PUBLISHER, Row, Sheet, shape_kind
from .jshis_shapes import Shape, ShapeReader, short_code

MOST_FAULTS = 50_000
_MOST_ROWS = 5_000_000  # 177 patterns of the Nankai Trough have under 1 million
_MOST_ROW_BYTES = 2000
_CASES = {
    "AVR": Message("the average case (ACT_AVR)"),
    "MAX": Message("the maximum case (ACT_MAX)"),
    "": Message("a file that does not name its case"),
}


def is_member(head: Sheet) -> bool:
    return bool(shape_kind(head)) or groups.is_groups(head) or groups.is_activity(head)


class ParameterSet:
    def __init__(self, english_names: bool, problems: Problems) -> None:
        self._english, self._problems = english_names, problems
        self._reader = ShapeReader(problems)
        self._shapes: list[tuple[Shape, int | None]] = []
        self._groups = dict(groups.GROUPS)
        self._activity: dict[str, list[groups.Activity]] = {}
        self._background: list[str] = []
        self._lacking: YureError | None = None

    def add(self, head: Sheet, rows: Iterator[Row], monitor: Monitor) -> None:
        """`rows` are all the file's, those of `head` too."""
        rows = _limited(head, rows)
        if groups.is_groups(head):
            self._groups.update(groups.read_groups(Sheet(head.name, [*islice(rows, MOST_FAULTS)])))
        elif groups.is_activity(head):
            sheet = Sheet(head.name, [*islice(rows, MOST_FAULTS)])
            for entry in groups.read_activity(sheet, self._problems):
                self._activity.setdefault(entry.code, []).append(entry)
        elif (kind := shape_kind(head)) == "background":
            self._background.append(PurePosixPath(head.name).name)
        elif kind == "unknown":
            raise YureError("This layout of J-SHIS's is not known.").at(head.name)
        elif kind != "2" or self._has_scipy():
            year = head.year()
            for shape in self._reader.read(kind, head, rows, monitor):
                monitor.check()
                if len(self._shapes) >= MOST_FAULTS:
                    raise YureError(
                        "There are more than {limit:,} faults, so the rest is not read. Import "
                        "fewer files at a time.",
                        limit=MOST_FAULTS,
                    ).at(head.name)
                self._shapes.append((shape, year))

    def _has_scipy(self) -> bool:
        try:
            require("scipy.spatial")
        except YureError as error:
            self._lacking = error.at(Message("J-SHIS's curved surfaces, such as the Nankai Trough"))
        return self._lacking is None

    def faults(self, monitor: Monitor) -> list[Fault]:
        # A download may hold each model twice, in Japanese and in English.
        copies: dict[object, list[tuple[Shape, int | None]]] = {}
        for shape, year in self._shapes:
            key = shape.group, shape.fault_id, shape.magnitude, shape.segments, shape.surface
            copies.setdefault(key, []).append((shape, year))
        faults: dict[tuple[str, int | None], Fault] = {}
        used, unknown = [], set()
        for same in monitor.each(copies.values()):
            shape, year = same[0]
            try:
                if shape.group not in self._groups:
                    if shape.group not in unknown:
                        unknown.add(shape.group)
                        raise YureError(
                            "The earthquake type of J-SHIS group {group} is not known. Import the "
                            "file together with that edition's PRM-ATTENUATION_FORMULA.csv.",
                            group=shape.group,
                        )
                elif (shape.fault_id, year) in faults:
                    raise YureError(
                        "Fault {fault} comes again with other values. The first is used.",
                        fault=shape.fault_id,
                    )
                else:
                    fault = self._fault(shape, [copy.name for copy, _ in same], monitor)
                    faults[shape.fault_id, year] = replace(fault, year=year)
                    used.append(shape)
            except YureError as error:
                self._problems.add(error.at(shape.place))
        self._report(used, monitor)
        return list(faults.values())

    def _fault(self, shape: Shape, names: list[str], monitor: Monitor) -> Fault:
        group, activity = self._groups[shape.group], self._chance(shape.fault_id)
        name = self._name([*names, *(a.name for a in self._activity.get(shape.fault_id, ()))])
        if not name and shape.label:
            name = f"{self._group_name(shape.group)} {shape.label}"
        fault = build_fault(
            shape.fault_id,
            name or shape.fault_id,
            group.event_type,
            shape.surface or shape.segments,
            group.mw(shape.magnitude),
            monitor=monitor,
        )
        return replace(
            fault,
            publisher=PUBLISHER,
            depth_km=shape.depth_km,
            plate=None if group.event_type is EventType.CRUSTAL else groups.PLATES.get(shape.group),
            deep_correction={"0": False, "1": True, "2": False}.get(group.correction),
            chance_30y=activity.chance_30y if activity else None,
        )

    def _name(self, names: Iterable[str]) -> str:
        """The first in the wanted language, else the first."""
        return min(filter(None, names), key=lambda n: _is_japanese(n) == self._english, default="")

    def _group_name(self, group: str) -> str:
        code = short_code(group)
        given = [entry.name for entry in self._activity.get(code, ())]
        return self._name([*given, *groups.NAMES.get(code, ())]) or code

    def _chance(self, code: str) -> groups.Activity | None:
        """The average case is the one that the national maps show first."""
        known = (entry for entry in self._activity.get(code, ()) if entry.chance_30y is not None)
        return min(known, key=lambda entry: list(_CASES).index(entry.case), default=None)

    def _report(self, shapes: list[Shape], monitor: Monitor) -> None:
        if self._lacking:
            self._problems.add(self._lacking)
        own = [self._chance(shape.fault_id) for shape in shapes]
        for case, words in _CASES.items():
            if count := sum(entry is not None and entry.case == case for entry in own):
                monitor.info(
                    "30-year probabilities ({count:,}) are from {case}.",
                    count=count,
                    case=words,
                )
        for group in dict.fromkeys(shape.group for shape, entry in zip(shapes, own) if not entry):
            if whole := self._chance(short_code(group)):
                monitor.info(
                    "{name}: the 30-year probability of {percent:.3g} % in {case} is that of the "
                    "whole group, so its single earthquakes are given none.",
                    name=self._group_name(group),
                    percent=100 * (whole.chance_30y or 0),
                    case=_CASES[whole.case],
                )
        if south_west := {s.group for s in shapes if self._groups[s.group].correction == "2"}:
            monitor.warn(
                "The national maps correct {groups} for the anomalous intensity of south-west "
                "Japan. Yure lacks that correction, and applies none.",
                groups=listing(sorted(south_west)),
            )
        if self._background:
            note = YureError(
                "J-SHIS's files of background seismicity ({count:,}) have no faults to import: "
                "{files}.",
                count=len(self._background),
                files=listing(self._background, 3),
            )
            if shapes:
                monitor.on_info(note.message)
            else:
                self._problems.add(note)
        if self._activity and not self._shapes:
            self._problems.add(
                YureError(
                    "J-SHIS's ACT_ files hold only names and probabilities. Import them together "
                    "with the SHP_TYPE files, or give the whole zip."
                )
            )


def _limited(sheet: Sheet, rows: Iterator[Row]) -> Iterator[Row]:
    for number, row in rows:
        if number > _MOST_ROWS or size_bytes(row) > _MOST_ROW_BYTES:
            raise YureError(
                "The row or the file is far longer than J-SHIS's, so the rest is not read."
            ).at(sheet.place(number))
        yield number, row


def _is_japanese(name: str) -> bool:
    return bool(re.search("[ぁ-ヿ一-鿿]", name))
