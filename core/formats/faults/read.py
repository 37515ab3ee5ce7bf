"""Faults from tables, J-SHIS files and ShakeMap ruptures, told apart by their content."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from pathlib import PurePosixPath

from ...errors import YureError, listing
from ...monitor import DEFAULT_MONITOR, Monitor, Problems
from ...source.fault import Fault
from ...tables.content import kind_of
from ...tables.files import InputFile, input_files
from ...tables.grids import grids
from ...tables.portions import size_bytes
from ...tables.table import SUFFIXES, NoTable, report_passed_over, tables_in
from ...tables.values import trimmed
from . import jshis as jshis_faults
from . import jshis_scenario, shakemap
from . import table as fault_table
from .jshis import Sheet

_HEAD_ROWS = 100
_MOST_ROWS = 200_000  # the elements of a scenario are the bulk, and are not needed
_MOST_BYTES = 64 * 1024**2
_KINDS = (
    jshis_faults.is_rectangles,
    jshis_faults.is_groups,
    jshis_scenario.is_scenario,
    shakemap.is_text,
)


def read_faults(
    paths: Sequence[str | os.PathLike[str]],
    tokyo_datum: bool = False,
    english_names: bool = False,
    monitor: Monitor = DEFAULT_MONITOR,
) -> list[Fault]:
    """Every fault that has a position. The two options apply to tables only."""
    sheets: list[Sheet] = []
    faults: list[Fault] = []
    problems = Problems()

    def other_files() -> Iterator[tuple[InputFile, Monitor]]:
        for file, share in input_files(paths, SUFFIXES + shakemap.SUFFIXES, monitor.part(0, 0.3)):
            if kind_of(file) == "json":
                try:
                    faults.append(shakemap.read_json(file, share))
                except YureError as error:
                    if file.named_by_user:
                        raise
                    problems.add(error)
            elif found := _known_sheets(file, share):
                sheets.extend(found)
            else:
                yield file, share

    no_table = None
    try:
        tables = tables_in(other_files(), fault_table.COLUMNS, monitor)
        faults += fault_table.faults_in(tables, tokyo_datum, english_names, monitor.part(0.3, 0.6))
    except NoTable as error:
        no_table = error
    faults += _faults_of(sheets, english_names, problems, monitor.part(0.6, 1))
    if no_table and (faults or sheets):
        report_passed_over(no_table.passed_over, monitor)
    problems.settle(bool(faults), monitor)
    if not faults:
        empty = YureError("The files have no fault with a latitude and a longitude.")
        raise no_table if no_table and not sheets else empty
    if twice := [key for key, count in Counter(f.fault_id for f in faults).items() if count > 1]:
        raise YureError(
            "These faults come more than once: {faults}. Import one edition and one language.",
            faults=listing(twice),
        )
    return faults


def _faults_of(
    sheets: list[Sheet], english_names: bool, problems: Problems, monitor: Monitor
) -> list[Fault]:
    groups = {
        code: group
        for sheet in filter(jshis_faults.is_groups, sheets)
        for code, group in jshis_faults.read_groups(sheet).items()
    }
    faults = []
    curved: list[str] = []
    others: list[str] = []
    # A download may hold each model twice, in Japanese and in English.
    models: dict[object, Fault] = {}
    for number, sheet in enumerate(sheets):
        share = monitor.part(number / len(sheets), (number + 1) / len(sheets))
        if jshis_scenario.is_scenario(sheet):
            faults.append(jshis_scenario.read_scenario(sheet, share))
        elif jshis_faults.is_rectangles(sheet):
            try:
                found = jshis_faults.read_rectangles(sheet, groups, share)
            except YureError as error:
                if jshis_faults.knows_group(sheet, groups):
                    raise
                problems.add(error)
                continue
            for fault in found:
                key = fault.fault_id, fault.mw, fault.segments
                if key not in models or fault.name.isascii() == english_names:
                    models[key] = fault
        elif jshis_faults.is_groups(sheet):
            continue
        elif jshis_faults.is_of_the_set(sheet):
            kind = curved if jshis_faults.is_curved(sheet) else others
            kind.append(PurePosixPath(sheet.name).name)
        else:
            faults.append(shakemap.read_text(sheet, share))
    if curved:
        problems.add(
            YureError(
                "J-SHIS's curved surfaces, such as the Nankai Trough, cannot be read yet: {files}. "
                "Only its rectangular faults (SHP_TYPE1) can.",
                files=listing(sorted(set(curved))),
            )
        )
    if others:
        problems.add(
            YureError(
                "These J-SHIS files hold probabilities or earthquakes without one fixed plane "
                "({count:,}): {files}. The rectangular faults are in the SHP_TYPE1 files.",
                count=len(others),
                files=listing(others, 4),
            )
        )
    return [*models.values(), *faults]


def _known_sheets(file: InputFile, monitor: Monitor) -> list[Sheet]:
    sheets = []
    for name, rows in grids(file, [], monitor):
        filled = _filled(rows)
        head = Sheet(name, list(islice(filled, _HEAD_ROWS)))
        if any(is_kind(head) for is_kind in _KINDS):
            sheets.append(Sheet(name, list(islice(chain(head.rows, filled), _MOST_ROWS))))
        elif jshis_faults.is_of_the_set(head):
            sheets.append(head)
    return sheets


def _filled(rows: Iterator[list[str]]) -> Iterator[tuple[int, list[str]]]:
    total_bytes = 0
    for number, row in enumerate(rows, 1):
        if cells := trimmed(row):
            total_bytes += size_bytes(cells)
            if total_bytes > _MOST_BYTES:
                return
            yield number, cells
