"""A text file or a worksheet as the rows of its heading, followed by rows of numbers."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from itertools import chain

import numpy as np

from ...arrays import Floats
from ...errors import YureError
from ...monitor import Monitor
from ...survey.trace import LARGEST_VALUE
from ...tables import values, xlsx
from ...tables.attributes import book_sheets
from ...tables.content import kind_of
from ...tables.files import InputFile
from ...tables.portions import portion
from ...tables.text import text_lines
from .record import check_length

BOOKS = ("zip", "xls", "ods")
_HEAD_ROWS = 300
_BATCH_ROWS = 5_000
_MAX_COLUMNS = 64
_NUMERAL = re.compile(r"""[="' ]*[-+−]?[.,]?\d[-+\d.,e" ]*""")


def _is_data(row: list[str]) -> bool:
    """Also true of a row with one bad cell, which must be refused and not taken for a header."""
    cells = [values.plain(cell) for cell in row if cell]
    numeric = [bool(_NUMERAL.fullmatch(cell)) for cell in cells]
    if not any(numeric) or numeric[0]:
        return any(numeric)
    if re.search("[:=]|^#(?!n/a|.*!)", cells[0]):  # a setting or a comment
        return False
    return all(numeric[1:]) and (len(cells) > 2 or values.is_empty(cells[0]))


def is_knet_header(row: list[str]) -> bool:
    """The rows under it start with the time of day, which elsewhere marks a note."""
    return len(row) > 2 and bool(re.match("relative[ _]?time", values.plain(row[1])))


class Sheet:
    """`heading` holds the rows above the first number. `numbers` can be called once."""

    def __init__(self, title: str, rows: Iterator[list[str]]) -> None:
        self.title = title  # of a worksheet
        rows = map(values.trimmed, rows)
        head = portion(rows, _HEAD_ROWS)
        start = next((n for n, row in enumerate(head) if _is_data(row)), len(head))
        start = next((n for n, row in enumerate(head[:start], 1) if is_knet_header(row)), start)
        self.heading, self.first_rows = head[:start], head[start:]
        self._rows, self._done = chain(self.first_rows, rows), start
        self._comma = any(map(values.shows_decimal_comma, chain(*self.first_rows)))
        self.row_numbers: list[int] = []

    def filled_columns(self) -> list[int]:
        return sorted({at for row in self.first_rows for at, cell in enumerate(row) if cell})

    def numbers(self, columns: list[int], width: int) -> Floats:
        """(columns, rows) of a table that is `width` cells wide."""
        if width > _MAX_COLUMNS:
            raise too_many_columns(width)
        blocks = [np.empty((0, len(columns)))]
        while rows := portion(self._rows, _BATCH_ROWS):
            batch = [(number, row) for number, row in enumerate(rows, self._done + 1) if row]
            self._done += len(rows)
            self.row_numbers += [number for number, _ in batch]
            check_length(len(self.row_numbers))
            for number, row in batch:
                if not max(columns) < len(row) <= width:
                    raise YureError(
                        "Row {row} has {count} values instead of {expected}. If the file is cut "
                        "off, get it again; otherwise correct the row.",
                        row=number,
                        count=len(row),
                        expected=width,
                    )
            blocks.append(self._block(batch, columns).reshape(-1, len(columns)))
        table = np.concatenate(blocks).T
        if len(wrong := np.flatnonzero((abs(table) >= LARGEST_VALUE).any(axis=0))):
            raise YureError(
                "Row {row} has a value that no sensor gives. Correct the row.",
                row=self.row_numbers[wrong[0]],
            )
        return table

    def _block(self, batch: list[tuple[int, list[str]]], columns: list[int]) -> Floats:
        cells = [row[column] for _, row in batch for column in columns]
        try:
            block = np.array(cells, dtype=float)
            if np.isfinite(block).all() and not self._comma and "_" not in "".join(cells):
                return block
        except ValueError:
            pass
        return np.array([self._number(row[c], number) for number, row in batch for c in columns])

    def _number(self, cell: str, row: int) -> float:
        try:
            number = values.parse_number(cell, self._comma)
        except YureError:
            number = np.nan
        if np.isnan(number):
            raise YureError(
                "Row {row} has “{value}” where a number is needed. A record must have no gaps or "
                "notes among its values.",
                row=row,
                value=cell[:40],
            )
        return number


def too_many_columns(count: int) -> YureError:
    return YureError(
        "There are {count} columns of values. Keep one to three columns of acceleration, with one "
        "instant in each row.",
        count=count,
    )


def sheets(file: InputFile, monitor: Monitor) -> Iterator[Sheet]:
    if (kind := kind_of(file)) in BOOKS:
        for title, rows in (xlsx.sheets if kind == "zip" else book_sheets)(file, monitor):
            yield Sheet(title, iter(rows))
    else:
        yield Sheet("", _text_rows(file, monitor))


def _text_rows(file: InputFile, monitor: Monitor) -> Iterator[list[str]]:
    """The table reader finds the separator in the header, which a record may lack."""
    lines = text_lines(file, monitor)
    head = portion(lines, _HEAD_ROWS)
    data = [line for line in head if _NUMERAL.match(values.plain(line).lstrip(",;"))] or head
    found = (mark for mark in "\t;," if 2 * sum(mark in line for line in data) > len(data))
    separator, line = next(found, None), "\n"
    for line in chain(head, lines):
        if separator is None:  # a unit in brackets stays with its label
            words = " ".join(line.replace('"', "").split())
            yield re.split(r"(?<!^#) (?![(\[（])", words)
        elif '"' in line:
            yield next(csv.reader([line[:100_000]], delimiter=separator, skipinitialspace=True))
        else:
            yield line.split(separator)
    if line.strip() and not line.endswith("\n"):
        monitor.warn(
            "{file} stops without a line end. Check that it is not cut off.", file=file.name
        )
