"""Faults from tables, J-SHIS files and ShakeMap ruptures, told apart by their content."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, islice

from ...errors import YureError, listing
from ...monitor import DEFAULT_MONITOR, Monitor, Problems
from ...source.fault import Fault
from ...tables.content import kind_of
from ...tables.files import InputFile, input_files
from ...tables.grids import grids
from ...tables.portions import size_bytes
from ...tables.table import SUFFIXES, NoTable, report_passed_over, tables_in
from ...tables.values import trimmed
from . import jshis_scenario, jshis_set, shakemap
from . import table as fault_table
from .jshis import Row, Sheet

_HEAD_ROWS = 100
_MOST_ROWS = 200_000  # the elements of a scenario are the bulk, and are not needed
_MOST_BYTES = 64 * 1024**2


def read_faults(
    paths: Sequence[str | os.PathLike[str]],
    tokyo_datum: bool = False,
    english_names: bool = False,
    monitor: Monitor = DEFAULT_MONITOR,
) -> list[Fault]:
    """Every fault that has a position. `tokyo_datum` applies to tables only."""
    faults: list[Fault] = []
    known: list[str] = []
    problems = Problems()
    jshis = jshis_set.ParameterSet(english_names, problems)

    def read_known(file: InputFile, share: Monitor) -> None:
        for name, cells in grids(file, [], share):
            rows = ((n, row) for n, row in enumerate(map(trimmed, cells), 1) if row)
            head = Sheet(name, list(_bounded(rows, _HEAD_ROWS)))
            if jshis_set.is_member(head):
                known.append(file.name)
                jshis.add(head, chain(head.rows, rows), share)
            elif (is_scenario := jshis_scenario.is_scenario(head)) or shakemap.is_text(head):
                known.append(file.name)
                read = jshis_scenario.read_scenario if is_scenario else shakemap.read_text
                sheet = Sheet(name, list(_bounded(chain(head.rows, rows), _MOST_ROWS)))
                faults.append(read(sheet, share))

    def other_files() -> Iterator[tuple[InputFile, Monitor]]:
        suffixes = SUFFIXES + shakemap.SUFFIXES
        for file, share in input_files(paths, suffixes, monitor.part(0, 0.7), problems.add):
            is_other = False
            try:
                if kind_of(file) == "json":
                    faults.append(shakemap.read_json(file, share))
                else:
                    read_known(file, share)
                    is_other = file.name not in known[-1:]
            except YureError as error:
                if file.named_by_user and file.name not in known[-1:] and "-PRM-" not in file.name:
                    raise
                problems.add(error)
            if is_other:
                yield file, share

    no_table = None
    try:
        tables = tables_in(other_files(), fault_table.COLUMNS, monitor)
        faults += fault_table.faults_in(tables, tokyo_datum, english_names, monitor.part(0.7, 0.8))
    except NoTable as error:
        no_table = error
    faults += jshis.faults(monitor.part(0.8, 1))
    if no_table and (faults or known):
        report_passed_over(no_table.passed_over, monitor)
    problems.settle(bool(faults), monitor)
    if not faults:
        empty = YureError("The files have no fault with a latitude and a longitude.")
        raise no_table if no_table and not known else empty
    if twice := [key for key, count in Counter(f.fault_id for f in faults).items() if count > 1]:
        raise YureError(
            "These faults come more than once: {faults}. Import one edition and one language.",
            faults=listing(twice),
        )
    return faults


def _bounded(rows: Iterator[Row], most_rows: int) -> Iterator[Row]:
    total_bytes = 0
    for number, row in islice(rows, most_rows):
        total_bytes += size_bytes(row)
        if total_bytes > _MOST_BYTES:
            return
        yield number, row
