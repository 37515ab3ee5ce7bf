"""Finding the heading among the first rows of a table, below any title and notes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from ..errors import Message
from . import units
from .columns import Column, MissingColumns
from .heading import (
    Heading,
    Row,
    count_named,
    headings,
    is_words,
    name_people,
    name_ranges,
    names_it,
    rows_of_heading,
)
from .matching import Match, by_values, candidates, match_columns

_MOST_TRIED = 20
_WIDEST = 2000  # of a heading that no single row names


class Layout(NamedTuple):
    rows: list[int]  # of the heading
    headings: list[Heading]
    matches: dict[str, Match]
    labels: Row  # the row under the names


def find_layout(head: Sequence[Row], columns: Sequence[Column]) -> Layout:
    required = [column for column in columns if column.required]
    counts = []
    for number, row in enumerate(head):
        counts.append(count_named(row, required))
        if counts[-1] == len(required):
            return _layout(head, number, columns)
    # The names may be spread over several rows, and mesh codes need none.
    for number in islice(_worded_rows(head, counts), _MOST_TRIED):
        rows = rows_of_heading(head, number, columns)
        found, sample = _headings(head, rows, number), head[rows[-1] + 1 :]
        if all(candidates(c, found)[0] or by_values(c, sample[:30]) for c in required):
            return _layout(head, number, columns)
    best = next((row for row in head if len(row) > 1), head[0] if head else [])
    best = head[counts.index(max(counts))] if any(counts) else best
    error = MissingColumns([c.name for c in required if not names_it(c, best)], best)
    sides = ([cell for row in head for cell in row[n : n + 1]] for n in range(3))
    if len(required) > 2 and any(count_named(side, required) == len(required) for side in sides):
        error.message = Message(
            "The names of the values run down a column. Put them in one row, as Excel does with "
            "Paste Special, Transpose."
        )
    raise error


def _worded_rows(head: Sequence[Row], counts: Sequence[int]) -> Iterator[int]:
    """Those that name most columns first."""
    for number in sorted(range(len(head)), key=lambda n: -counts[n]):
        if len(head[number]) <= _WIDEST and is_words(head[number]):
            yield number


def _headings(head: Sequence[Row], rows: list[int], anchor: int) -> list[Heading]:
    found = headings([head[number] for number in rows], rows.index(anchor))
    name_people(found)
    name_ranges(found, head[rows[-1] + 1 :])
    return found


def _layout(head: Sequence[Row], anchor: int, columns: Sequence[Column]) -> Layout:
    rows = rows_of_heading(head, anchor, columns)
    at = rows.index(anchor)
    found = _headings(head, rows, anchor)
    notes = (cell for row in head[: rows[0]][-10:] for cell in row[:_WIDEST] if cell)
    noted = [unit for cell in notes for unit in units.of_note(cell)]
    matches = match_columns(columns, found, head[rows[-1] + 1 :], noted)
    if absent := [c.name for c in columns if c.required and c.name not in matches]:
        raise MissingColumns(absent, [heading.text for heading in found])
    return Layout(rows, found, matches, head[rows[at + 1]] if rows[at + 1 :] else [])
