"""Faults from any mix of tables and J-SHIS files, told apart by their content."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, islice

from ...errors import YureError, listing
from ...monitor import DEFAULT_MONITOR, Monitor
from ...source.fault import Fault
from ...tables.files import InputFile, input_files
from ...tables.portions import size_bytes
from ...tables.table import SUFFIXES, NoTable, grids, report_passed_over, tables_in
from ...tables.values import trimmed
from . import jshis as jshis_faults
from . import jshis_scenario
from . import table as fault_table
from .jshis import Sheet

_HEAD_ROWS = 100
_MOST_ROWS = 200_000  # the elements of a scenario are the bulk, and are not needed
_MOST_BYTES = 64 * 1024**2
_KINDS = (jshis_faults.is_rectangles, jshis_faults.is_groups, jshis_scenario.is_scenario)


def read_faults(
    paths: Sequence[str | os.PathLike[str]],
    tokyo_datum: bool = False,
    english_names: bool = False,
    monitor: Monitor = DEFAULT_MONITOR,
) -> list[Fault]:
    """Every fault that has a position. The two options apply to tables only."""
    sheets: list[Sheet] = []

    def other_files() -> Iterator[tuple[InputFile, Monitor]]:
        for file, share in input_files(paths, SUFFIXES, monitor.part(0, 0.3)):
            if found := _jshis_sheets(file, share):
                sheets.extend(found)
            else:
                yield file, share

    faults = []
    try:
        tables = tables_in(other_files(), fault_table.COLUMNS, monitor)
        faults += fault_table.faults_in(tables, tokyo_datum, english_names, monitor.part(0.3, 0.6))
    except NoTable as error:
        if not sheets:
            raise
        report_passed_over(error.passed_over, monitor)
    groups = {
        code: group
        for sheet in filter(jshis_faults.is_groups, sheets)
        for code, group in jshis_faults.read_groups(sheet).items()
    }
    for number, sheet in enumerate(sheets):
        share = monitor.part(0.6, 1).part(number / len(sheets), (number + 1) / len(sheets))
        if jshis_faults.is_rectangles(sheet):
            faults += jshis_faults.read_rectangles(sheet, groups, share)
        elif jshis_scenario.is_scenario(sheet):
            faults.append(jshis_scenario.read_scenario(sheet, share))
    if not faults:
        raise YureError("The files have no fault with a latitude and a longitude.")
    if twice := [key for key, count in Counter(f.fault_id for f in faults).items() if count > 1]:
        raise YureError(
            "These faults come more than once: {faults}. Import one edition and one language.",
            faults=listing(twice),
        )
    return faults


def _jshis_sheets(file: InputFile, monitor: Monitor) -> list[Sheet]:
    sheets = []
    for name, rows in grids(file, [], monitor):
        filled = _filled(rows)
        head = list(islice(filled, _HEAD_ROWS))
        if any(is_kind(Sheet(name, head)) for is_kind in _KINDS):
            sheets.append(Sheet(name, list(islice(chain(head, filled), _MOST_ROWS))))
    return sheets


def _filled(rows: Iterator[list[str]]) -> Iterator[tuple[int, list[str]]]:
    total_bytes = 0
    for number, row in enumerate(rows, 1):
        if cells := trimmed(row):
            total_bytes += size_bytes(cells)
            if total_bytes > _MOST_BYTES:
                return
            yield number, cells
