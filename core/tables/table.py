"""The one table reader: however a table was saved or laid out, streamed in batches."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import TypeVar

import numpy as np

from ..arrays import Floats, Ints
from ..errors import BadValue, Message, YureError, errors_at, listing
from ..grid import mesh
from ..monitor import Monitor
from . import notes, values
from .cells import Mender
from .columns import Column, MissingColumns, several_columns
from .files import InputFile, input_files
from .grids import HEAD_ROWS, grids
from .heading import is_numeric
from .layout import find_layout
from .matching import Match, labels
from .portions import PORTION_BYTES, portion, size_bytes
from .totals import Sums, is_labelled_total
from .unused import warn_of_unused

_T = TypeVar("_T")

SUFFIXES = (".csv", ".txt", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
MESH_SUFFIXES = (*SUFFIXES, ".dbf", ".geojson")  # cells are also published with their shapes
_BATCH_ROWS = 20_000
_MOST_NOTES = 200
_ROW_BYTES = 500  # allowed on average in a table that is held whole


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
        column = self.table.header[self.table.positions[name]].lstrip("# ")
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
        try:
            head = portion(rows, HEAD_ROWS)
        except MissingColumns as error:
            raise error.at(name) from None
        try:
            layout = find_layout(head, columns)
        except YureError as error:
            raise error.at(name) from None
        self.matches, self._done = layout.matches, layout.rows[-1] + 1
        self.positions = {key: match.position for key, match in self.matches.items()}
        self._heading_rows = [_words(head[number]) for number in layout.rows]
        self._headings, self._full_width = layout.headings, len(layout.headings)
        self.header = [heading.text for heading in layout.headings]
        for match in self.matches.values():
            self._full_width = max([self._full_width, *(n + 1 for n in match.pieces)])
            for position in (*match.pieces, *match.twins):
                self.header[position : position + 1] = [""] * (position < len(self.header))
        while not self.header[-1] and len(self.header) - 1 not in self.positions.values():
            self.header.pop()
        self.labels = layout.labels  # a second header row, as in e-Stat's tables
        self._required = [self.positions[column.name] for column in columns if column.required]
        sample = head[self._done :]
        self.decimal_comma = any(
            values.shows_decimal_comma(row[position])
            for row in sample
            for match in self.matches.values()
            for position in (match.position, *match.pieces)
            if position < len(row)
        )
        self._menders = _menders(self.matches.values(), self.decimal_comma)
        counted = [m.position for m in self.matches.values() if m.column.adds_up]
        self._counted = counted[0] if counted and columns[0].holds else None
        self._sums = Sums(self.decimal_comma)
        self._rows = chain(sample, rows)
        titles = (
            (n, " ".join(row[:20]).strip()[:200]) for n, row in enumerate(head[: layout.rows[0]], 1)
        )
        self.notes = [(n, text) for n, text in titles if text and not text.startswith("#")]
        self.tokyo_datum = False  # by a heading or note; known once the rows are read
        self._takes_datum = any(column.name == "datum" for column in columns)
        warn_of_unused(name, columns, self.matches, layout.headings, sample, monitor)
        notes.warn_of_further_words(name, self.matches.values(), layout.headings, monitor)

    def header_of(self, name: str) -> str:
        """With the unit that the values now have, if the table states one."""
        match = self.matches[name]
        heading = self._headings[match.position]
        if match.column.unit and match.unit and match.unit != match.column.unit:
            return f"{' '.join(heading.names)} ({match.column.unit})"
        return heading.text.lstrip("# ")

    def each(self, name: str) -> Iterator[str]:
        """The labels of columns side by side, with the names standing for each in turn."""
        by_label = {}
        for key, match in self.matches.items():
            if match.others:
                own = [match.position, *match.others]
                by_label[key] = dict(zip(labels([self._headings[n] for n in own]), own))
        for key, found in by_label.items():
            if found.keys() != by_label.get(name, {}).keys():
                raise several_columns(key, [self.header[n] for n in found.values()]).at(self.name)
        for label in by_label.get(name, [""]):
            self.positions.update({key: found[label] for key, found in by_label.items()})
            yield label

    def batches(self) -> Iterator[Batch]:
        width, key = len(self.header), self._required[0]
        skipped: list[int] = []
        most_rows = min(_BATCH_ROWS, PORTION_BYTES // (8 * self._full_width) + 1)  # rows are padded
        while rows := portion(self._rows, most_rows):
            numbers: Sequence[int] = range(self._done + 1, self._done + 1 + len(rows))
            self._done += len(rows)
            # Rows with a mesh code meet only this test. A shorter number could be a total.
            is_clean = all(len(r) == width and r[key].isdigit() and len(r[key]) > 7 for r in rows)
            if not is_clean:
                kept = [(r, n) for r, n in zip(rows, numbers) if self._is_data(r, n, skipped)]
                rows = [row + [""] * (width - len(row)) for row, _ in kept]
                numbers = [number for _, number in kept]
                del skipped[100:]  # more than a message lists
            elif self._counted is not None:
                self._sums.add([row[self._counted] for row in rows])
            if rows:
                self._mend(batch := Batch(self, rows, numbers), is_clean)
                yield batch
        if skipped:
            self._monitor.info(
                "{file}: rows {rows} are totals or notes and were passed over.",
                file=self.name,
                rows=listing([str(number) for number in skipped]),
            )
        self._find_datum()
        texts = [text for _, text in self.notes]
        notes.warn_of_named_units(
            self.name, texts, self.matches.values(), self._headings, self._monitor
        )
        if totals := self._sums.settle():
            self._monitor.warn(
                "{file}: rows {rows} have no mesh code and equal the sum of other rows, so they "
                "are taken as totals and not counted.",
                file=self.name,
                rows=listing([str(number) for number in totals]),
            )

    def _find_datum(self) -> None:
        placed = [m.position for m in self.matches.values() if re.search("lat$", m.column.name)]
        texts = [part for n in placed for part in self._headings[n].parts]
        if not placed or "datum" in self.positions or any("世界" in text for text in texts):
            return
        if not (said := notes.tokyo_datum_in([*texts, *(text for _, text in self.notes)])[:60]):
            return
        self.tokyo_datum = self._takes_datum
        if self.tokyo_datum:
            self._monitor.warn(
                "{file} says “{note}”, so its positions are moved about 450 m from the old Tokyo "
                "datum to the world datum. A column datum can say otherwise.",
                file=self.name,
                note=said,
            )
        else:
            self._monitor.warn(
                "{file} says “{note}”, but its positions are taken as on the world datum. Those on "
                "the old Tokyo datum are about 450 m off; convert them first.",
                file=self.name,
                note=said,
            )

    def _mend(self, batch: Batch, is_clean: bool) -> None:
        rows = batch.rows
        for match in self.matches.values():
            for twin in match.twins:
                if any(r[match.position].strip() != "".join(r[twin:][:1]).strip() for r in rows):
                    names = [self._headings[n].text for n in (match.position, twin)]
                    error = several_columns(match.column.name, names).at(self.name)
                    if match.column.required or match.column.name not in ("code", "name_en"):
                        raise error
                    self._monitor.on_warning(error.message)  # it only labels the rows
                    match.twins = []
        # One look at all the cells spares a national file the look at each column.
        is_plain = is_clean and not self.name.endswith("]")  # a sheet may have merged cells
        is_plain = is_plain and (text := "".join(map("".join, rows))).isascii() and "%" not in text
        mended = {n: mender.column(rows, is_plain, batch.place) for n, mender in self._menders}
        for position, cells in mended.items():
            for row, cell in zip(rows, cells):
                row[position] = cell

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
        needed = ["".join(row[position : position + 1]).strip() for position in self._required]
        # A spreadsheet's #REF! or #### also starts with the comment sign, but has data beside it.
        if filled[0].startswith("#") and not any(map(is_numeric, needed)):
            return False
        place = Message("{file}, row {row}", file=self.name, row=number)
        if any(cell.strip() for cell in row[self._full_width :]):
            raise YureError(
                "There are more values than columns. Put quotes around text that holds the "
                "separator, and remove thousands separators from unquoted numbers."
            ).at(place)
        if not (filled[0].isdigit() and len(filled) > 1 and is_numeric(needed[0])):
            if _words(row) in self._heading_rows:  # files joined end to end
                return False
            if is_labelled_total(filled, needed) or (
                len(filled) == 1 and not is_numeric(filled[0])
            ):
                if len(filled) == 1 and len(self.notes) < _MOST_NOTES:
                    self.notes.append((number, filled[0][:200]))
                    with errors_at(place):
                        notes.refuse_late_unit(filled[0], self.matches.values())
                self._sums.interrupt()
                skipped.append(number)
                return False
        if self._counted is None:
            return True
        count = "".join(row[self._counted : self._counted + 1])
        if re.search(r"\d|#", needed[0]) or values.plain(needed[0]) in ("〃", "同上"):
            self._sums.add([count])
            return True
        column = self.header[self._required[0]]
        place = Message("{file}, row {row}, column {column}", **place.values, column=column)
        self._sums.doubt(number, count, values.not_a_mesh_code(needed[0]).at(place))
        return False


def _words(row: list[str]) -> list[str]:
    return [word for word in map(values.plain, row) if word]


def _menders(matches: Iterable[Match], decimal_comma: bool) -> list[tuple[int, Mender]]:
    own = {n: replace(m, position=n) for m in matches for n in (m.position, *m.others)}
    return [(position, Mender(match, decimal_comma)) for position, match in own.items()]


class NoTable(YureError):
    """None of the files has the wanted columns."""

    def __init__(self, passed_over: Sequence[MissingColumns]) -> None:
        super().__init__("No table was found. Tables end in .csv, .txt, .tsv, .xlsx or .xls.")
        self.passed_over = passed_over
        if passed_over:
            self.message = passed_over[0].message


def read_tables(
    paths: Sequence[str | os.PathLike[str]], columns: Sequence[Column], monitor: Monitor
) -> Iterator[Table]:
    """Every table with the required columns in the given files, archives and folders.

    The first required column tells data rows from notes, so it should hold numbers.
    """
    suffixes = MESH_SUFFIXES if columns[0].holds else SUFFIXES
    return tables_in(input_files(paths, suffixes, monitor), columns, monitor)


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
