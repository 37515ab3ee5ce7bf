"""Any file of tables as rows of text, whatever its name says."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import chain

from ..errors import Message, YureError
from ..monitor import Monitor
from . import attributes, xlsx
from .columns import Column
from .content import NotATable, kind_of
from .files import InputFile
from .heading import count_named
from .portions import portion
from .text import text_lines

HEAD_ROWS = 300  # searched for the header, and for the decimal mark
_DELIMITERS = ",\t;"

csv.field_size_limit(max(csv.field_size_limit(), 1 << 24))  # a cell may hold a whole polygon


def grids(
    file: InputFile, columns: Sequence[Column], monitor: Monitor
) -> Iterator[tuple[str, Iterator[list[str]]]]:
    """Name and rows of a file, or of each sheet of a workbook.

    Of any other file, the rows raise `NotATable`; if no `columns` are asked for, there are none.
    """
    kind = kind_of(file)
    if kind in ("zip", "xls", "ods"):
        read = xlsx.sheets if kind == "zip" else attributes.book_sheets
        try:
            for sheet, rows in read(file, monitor):
                yield f"{file.name} [{sheet}]", iter(rows)
        except NotATable:
            yield file.name, _refused(kind) if columns else iter(())
    elif kind == "text":
        yield file.name, _text_rows(file, columns, monitor)
    elif not columns:
        return
    elif kind in ("dbf", "json"):
        read_rows = attributes.dbf_rows if kind == "dbf" else attributes.geojson_rows
        yield file.name, read_rows(file, monitor)
    else:
        yield file.name, _refused(kind)


def _refused(kind: str) -> Iterator[list[str]]:
    raise NotATable(kind)
    yield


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
    head = portion(lines, HEAD_ROWS)

    def merit(delimiter: str) -> tuple[int, int]:
        # Only rows with a letter can be the header; most files then have few to try.
        rows = [line[:5000].split(delimiter) for line in head if re.search(r"[^\W\d]", line)]
        return max(((count_named(row, columns), len(row)) for row in rows[:60]), default=(0, 0))

    # A comment may hold a lone quote, which must not open a field.
    head = [line.replace('"', "") if line.startswith("#") else line for line in head]
    return _split(file.name, chain(head, lines), max(_DELIMITERS, key=merit))
