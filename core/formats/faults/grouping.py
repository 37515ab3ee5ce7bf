"""Which rows of a fault table rupture together."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...errors import YureError, listing
from ...monitor import Monitor
from ...tables.columns import simplified
from ...tables.table import Batch
from ...tables.values import is_empty, numeral_of, plain
from .values import FAULT_NUMBER

_CASE = re.compile(r"(ケース|case|パターン|シナリオ)[\s_-]?\w{1,3}|\w{1,6}ケース")


def row_keys(batch: Batch, monitor: Monitor) -> list[tuple[str, str]]:
    """Each row's fault and case. The fault is "" where the table names none, and the case is ""
    unless its fault has several."""
    column = _key_column(batch, monitor)
    faults = _texts(batch, column) if column else [""] * len(batch.rows)
    names, merged = _texts(batch, "name"), []
    cases = ["" if is_empty(case) else case for case in _texts(batch, "case")]
    for row in range(len(faults) if column else 0):
        if not faults[row]:
            if not row or (names[row] and names[row] != names[row - 1]):
                raise YureError(
                    "The cell is empty. Give the fault's id or name on the first of its rows."
                ).at(batch.place(row, column))
            faults[row], names[row] = faults[row - 1], names[row - 1]
            merged.append(str(batch.row_numbers[row]))
        if row and faults[row] == faults[row - 1] and not cases[row] and cases[row - 1]:
            cases[row] = cases[row - 1]
            merged.append(str(batch.row_numbers[row]))
    if merged:
        monitor.warn(
            "{file}: rows {rows} leave the fault or the case empty, as merged cells do, and "
            "continue the row above. If they should not, fill the cells in.",
            file=batch.table.name,
            rows=listing(list(dict.fromkeys(merged))),
        )
    cases_of = _sets(faults, cases)
    for row, (fault, case) in enumerate(zip(faults, cases)):
        if fault and len(cases_of[fault]) > 1 and re.fullmatch("|.*共通.*|common|all", plain(case)):
            raise YureError(
                "The fault has several cases, and this row is in none. Repeat it for each case "
                "that it belongs to."
            ).at(batch.place(row))
    return [(f, case if f and len(cases_of[f]) > 1 else "") for f, case in zip(faults, cases)]


def _texts(batch: Batch, column: str) -> list[str]:
    return [text.strip() if numeral_of(text).strip("-") else "" for text in batch.texts(column)]


def _sets(keys: Sequence[str], values: Sequence[str]) -> dict[str, set[str]]:
    sets: dict[str, set[str]] = {}
    for key, value in zip(keys, values):
        sets.setdefault(key, set()).add(value)
    return sets


def _key_column(batch: Batch, monitor: Monitor) -> str | None:
    table = batch.table
    if {"fault_id", "name"} <= table.positions.keys() and _counts_rows(batch):
        if len(set(_texts(batch, "name"))) < len(batch.rows):
            monitor.warn(
                "{file}: column {column} seems to count the rows, so those with the same name "
                "rupture together. If they should not, rename it to fault_id.",
                file=table.name,
                column=table.header_of("fault_id"),
            )
        return "name"
    for column in ("fault_id", "name"):
        if column in table.positions:
            return column
    # A bare No. is mostly the row's number, and tells faults apart only if it repeats.
    for column in ("row_id", "case"):
        if 0 < len(set(filter(None, _texts(batch, column)))) < len(batch.rows):
            return column
    return None


def _counts_rows(batch: Batch) -> bool:
    """Whether a 断層No. runs 1, 2, 3 down the table, or from 1 again at each new name."""
    numbers, names = [plain(text) for text in _texts(batch, "fault_id")], _texts(batch, "name")
    if re.fullmatch(
        f"id|{FAULT_NUMBER.patterns[0]}", simplified(batch.table.header_of("fault_id"))
    ):
        return False
    count = 0
    for row, (number, name) in enumerate(zip(numbers, names)):
        is_new = number == "1" and (not row or name != names[row - 1])
        count = 1 if is_new else count + 1
        if number != str(count) or not name:
            return False
    # 1, 1, 2 is no count but a fault whose segments have names of their own.
    return len(set(numbers)) == len(numbers) or len(set(names)) < len(names)


def find_cases(batch: Batch) -> None:
    """Adopt a column that holds ケース1, ケース2 and the like under some other header."""
    positions = batch.table.positions
    for position in sorted(set(range(len(batch.table.header))) - set(positions.values())):
        texts = {simplified(row[position]) for row in batch.rows} - {""}
        if texts and all(map(_CASE.fullmatch, texts)):
            positions.setdefault("case", position)
