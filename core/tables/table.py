"""The one table reader: CSV-like text or xlsx, however it was saved, streamed in batches."""

from __future__ import annotations

import csv
import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import TypeVar

import numpy as np

from ..arrays import Floats, Ints
from ..errors import BadValue, Message, YureError, listing
from ..grid import mesh
from ..monitor import Monitor
from . import values, xlsx
from .columns import Column, MissingColumns
from .files import InputFile, input_files
from .portions import PORTION_BYTES, portion, size_bytes
from .text import text_lines

_T = TypeVar("_T")

SUFFIXES = (".csv", ".txt", ".tsv", ".xlsx", ".xlsm")
_DELIMITERS = ",\t;"
_HEAD_ROWS = 300  # searched for the header, and for the decimal mark
_BATCH_ROWS = 20_000
_ROW_BYTES = 500  # allowed on average in a table that is held whole
_TOTAL = re.compile(r"(grand )?total|sum|[合総小]?\s*計|総\s*数")

csv.field_size_limit(max(csv.field_size_limit(), 1 << 24))  # a cell may hold a whole polygon


@dataclass(frozen=True)
class Batch:
    """Consecutive data rows of a table."""

    table: Table
    rows: list[list[str]]
    row_numbers: Sequence[int]

    def place(self, row: int, name: str | None = None) -> Message:
        file, number = self.table.name, self.row_numbers[row]
        if name is None:
            return Message("{file}, row {row}", file=file, row=number)
        column = self.table.header_of(name)
        return Message("{file}, row {row}, column {column}", file=file, row=number, column=column)

    def texts(self, name: str) -> list[str]:
        """The cells of a column, all empty if the table lacks it."""
        position = self.table.positions.get(name)
        return [""] * len(self.rows) if position is None else [row[position] for row in self.rows]

    def text(self, row: int, name: str) -> str:
        position = self.table.positions.get(name)
        return "" if position is None else self.rows[row][position].strip()

    def parse(self, row: int, name: str, parser: Callable[[str], _T]) -> _T:
        """One cell through a parser, whose errors gain the file, row and column."""
        try:
            return parser(self.text(row, name))
        except YureError as error:
            raise error.at(self.place(row, name)) from None

    def numbers(self, name: str) -> Floats:
        """A column of numbers, with NaN for empty cells."""
        if name not in self.table.positions:
            return np.full(len(self.rows), np.nan)
        texts, comma = self.texts(name), self.table.decimal_comma
        try:
            numbers = np.array(texts, dtype=float)
            if not (comma or (abs(numbers) > values.LARGEST).any() or "_" in "".join(texts)):
                return numbers
        except ValueError:
            pass
        known: dict[str, float] = {}
        for row, text in enumerate(texts):
            if text not in known:
                known[text] = self.parse(row, name, lambda cell: values.parse_number(cell, comma))
        return np.array([known[text] for text in texts])

    def checked(self, name: str, check: Callable[[Floats], Floats]) -> Floats:
        """A column of numbers through a check, whose `BadValue` gains the file, row and column."""
        try:
            return check(self.numbers(name))
        except BadValue as error:
            raise error.at(self.place(error.position, name)) from None

    def mesh_codes(self, name: str) -> tuple[Ints, bool]:
        """A column of valid mesh codes, and whether they are on the Tokyo datum."""
        return parse_mesh_codes(self.texts(name), lambda row: self.place(row, name))


def parse_mesh_codes(texts: Sequence[str], place: Callable[[int], object]) -> tuple[Ints, bool]:
    """Valid mesh codes of one datum; `place` says where a row is, for errors."""
    try:
        codes, tokyo_datum = np.array(texts, dtype=np.int64), False
    except (ValueError, OverflowError):
        codes, tokyo_datum = np.empty(len(texts), dtype=np.int64), False
        for row, text in enumerate(texts):
            try:
                codes[row], marked = values.parse_mesh_code(text)
                if row and marked != tokyo_datum:
                    raise YureError(
                        "Codes with and without a final N (Tokyo datum) are mixed. "
                        "Keep each datum in its own file."
                    )
            except YureError as error:
                raise error.at(place(row)) from None
            tokyo_datum = marked
    if len(wrong := np.flatnonzero(mesh.code_sizes_m(codes) == 0)):
        raise values.not_a_mesh_code(texts[wrong[0]].strip()).at(place(int(wrong[0])))
    return codes, tokyo_datum


class Table:
    """A table whose header has been found. Its batches can be read once."""

    def __init__(
        self, name: str, rows: Iterator[list[str]], columns: Sequence[Column], monitor: Monitor
    ) -> None:
        self.name, self._monitor = name, monitor
        self._numeric = any(column.numeric for column in columns)
        head = portion(rows, _HEAD_ROWS)
        self._done = _header_row(name, head, columns) + 1
        self.header = [cell.strip() for cell in head[self._done - 1]]
        while not self.header[-1]:
            self.header.pop()
        try:
            found = {column.name: column.find(self.header) for column in columns}
        except YureError as error:
            raise error.at(name) from None
        self.positions = {key: position for key, position in found.items() if position is not None}
        self._required = [self.positions[column.name] for column in columns if column.required]
        self._full_width = len(head[self._done - 1])
        self.decimal_comma = any(
            values.shows_decimal_comma(row[position])
            for row in head[self._done :]
            for position in self.positions.values()
            if position < len(row)
        )
        self.labels: list[str] = []  # a second header row, as in e-Stat's tables
        self._rows = chain(head[self._done :], rows)
        self._started = False

    def header_of(self, name: str) -> str:
        return self.header[self.positions[name]].lstrip("# ")

    def batches(self) -> Iterator[Batch]:
        width, key = len(self.header), self._required[0]
        skipped: list[int] = []
        most_rows = min(_BATCH_ROWS, PORTION_BYTES // (8 * width) + 1)  # short rows are padded
        while rows := portion(self._rows, most_rows):
            numbers: Sequence[int] = range(self._done + 1, self._done + 1 + len(rows))
            self._done += len(rows)
            # Rows with a mesh code meet only this test. A shorter number could be a total.
            if not all(len(r) == width and r[key].isdigit() and len(r[key]) > 7 for r in rows):
                kept = [(r, n) for r, n in zip(rows, numbers) if self._is_data(r, n, skipped)]
                rows = [row + [""] * (width - len(row)) for row, _ in kept]
                numbers = [number for _, number in kept]
                del skipped[100:]  # more than a message lists
            if rows:
                self._started = True
                yield Batch(self, rows, numbers)
        if skipped:
            self._monitor.info(
                "{file}: rows {rows} are totals or notes and were passed over.",
                file=self.name,
                rows=listing([str(number) for number in skipped]),
            )

    def whole(self, most_rows: int) -> Batch:
        """All rows at once, for a reader that has to hold them."""
        rows: list[list[str]] = []
        numbers: list[int] = []
        room_bytes = PORTION_BYTES + most_rows * _ROW_BYTES
        for batch in self.batches():
            rows += batch.rows
            numbers += batch.row_numbers
            room_bytes -= sum(map(size_bytes, batch.rows))
            if len(rows) > most_rows or room_bytes < 0:
                raise YureError(
                    "The table has over {limit:,} rows, or very long ones. Split it, or remove "
                    "the columns that are not needed.",
                    limit=most_rows,
                ).at(self.name)
        return Batch(self, rows, numbers)

    def _is_data(self, row: list[str], number: int, skipped: list[int]) -> bool:
        filled = [cell for cell in map(str.strip, filter(None, row)) if cell]
        if not filled:
            return False
        needed = [row[position].strip() for position in self._required if position < len(row)]
        # A spreadsheet's #REF! or #### also starts with the comment sign, but has data beside it.
        if filled[0].startswith("#") and not any(map(_is_numeric, needed)):
            return False
        if any(cell.strip() for cell in row[self._full_width :]):
            raise YureError(
                "There are more values than columns. Put quotes around text that holds the "
                "separator, and remove thousands separators from unquoted numbers."
            ).at(Message("{file}, row {row}", file=self.name, row=number))
        if not (filled[0].isdigit() and len(filled) > 1):
            if list(map(values.plain, filled)) == [values.plain(c) for c in self.header if c]:
                self._started = False  # files joined end to end
                return False
            numeric = any(map(_is_numeric, filled))
            if not self._started and not numeric and self._numeric:
                self.labels = self.labels or row
                return False
            if _TOTAL.fullmatch(values.plain(filled[0])) or (len(filled) == 1 and not numeric):
                skipped.append(number)
                return False
        self._started = True
        return True


def _is_numeric(cell: str) -> bool:
    return bool(re.fullmatch(r"""[-+\d.,e ="']*\d.?""", values.plain(cell)))


def _fit(row: list[str], columns: Sequence[Column]) -> int:
    """How many of the required columns a row names."""
    cells = list(set(row))
    return sum(bool(column.matches(cells)) for column in columns if column.required)


def _header_row(name: str, head: list[list[str]], columns: Sequence[Column]) -> int:
    required = [column for column in columns if column.required]
    best_fit, best = 0, next((row for row in head if len(row) > 1), head[0] if head else [])
    for number, row in enumerate(head):
        if (fit := _fit(row, columns)) == len(required):
            return number
        if fit > best_fit:
            best_fit, best = fit, row
    absent = [column.name for column in required if not column.matches(best)]
    raise MissingColumns(absent, best).at(name)


def _split(name: str, lines: Iterator[str], delimiter: str) -> Iterator[list[str]]:
    # Strict, because an unclosed quote would otherwise swallow the rows after it.
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        yield from reader
    except csv.Error as error:
        raise YureError(
            "A quotation mark is not closed, or is followed by more text. Correct it, or save "
            "the file again from a spreadsheet program."
        ).at(Message("{file}, row {row}", file=name, row=reader.line_num)) from error


def _text_rows(file: InputFile, columns: Sequence[Column], monitor: Monitor) -> Iterator[list[str]]:
    lines = text_lines(file, monitor)
    head = portion(lines, _HEAD_ROWS)

    def merit(delimiter: str) -> tuple[int, int]:
        # Only rows with a letter can be the header; most files then have few to try.
        rows = [line[:5000].split(delimiter) for line in head if re.search(r"[^\W\d]", line)]
        return max(((_fit(row, columns), len(row)) for row in rows[:60]), default=(0, 0))

    # A comment may hold a lone quote, which must not open a field.
    head = [line.replace('"', "") if line.startswith("#") else line for line in head]
    return _split(file.name, chain(head, lines), max(_DELIMITERS, key=merit))


def grids(
    file: InputFile, columns: Sequence[Column], monitor: Monitor
) -> Iterator[tuple[str, Iterator[list[str]]]]:
    """Name and rows of a text file, or of each sheet of a workbook."""
    with file.open() as stream:
        signature = stream.read(4)
    if signature == b"PK\x03\x04":
        for sheet, rows in xlsx.sheets(file, monitor):
            yield f"{file.name} [{sheet}]", rows
    else:
        yield file.name, _text_rows(file, columns, monitor)


class NoTable(YureError):
    """None of the files has the wanted columns."""

    def __init__(self, passed_over: Sequence[MissingColumns]) -> None:
        super().__init__("No table was found. Tables end in .csv, .txt, .tsv or .xlsx.")
        self.passed_over = passed_over
        if passed_over:
            self.message = passed_over[0].message


def read_tables(
    paths: Sequence[str | os.PathLike[str]], columns: Sequence[Column], monitor: Monitor
) -> Iterator[Table]:
    """Every table with the required columns in the given files, archives and folders.

    The first required column tells data rows from notes, so it should hold numbers.
    """
    return tables_in(input_files(paths, SUFFIXES, monitor), columns, monitor)


def tables_of(
    file: InputFile, columns: Sequence[Column], others: list[MissingColumns], monitor: Monitor
) -> Iterator[Table]:
    """A file's tables that have the required columns. What the rest lack is added to `others`."""
    for name, rows in grids(file, columns, monitor):
        try:
            table = Table(name, rows, columns, monitor)
        except MissingColumns as error:
            others.append(error)
        else:
            yield table


def tables_in(
    files: Iterable[tuple[InputFile, Monitor]], columns: Sequence[Column], monitor: Monitor
) -> Iterator[Table]:
    passed_over: list[MissingColumns] = []
    count = 0
    for file, share in files:
        count_before = count
        others: list[MissingColumns] = []
        for table in tables_of(file, columns, others, share):
            count += 1
            yield table
        if file.named_by_user and count == count_before and others:
            raise others[0]
        passed_over += others
    if not count:
        raise NoTable(passed_over)
    report_passed_over(passed_over, monitor)


def report_passed_over(others: Sequence[MissingColumns], monitor: Monitor) -> None:
    for other in others:
        monitor.warn("Passed over: {problem}", problem=other.message)
