"""Rows taken a bounded amount at a time, since a small archive can hold enormous ones."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import TypeVar

_Row = TypeVar("_Row", str, list[str])

PORTION_BYTES = 32 * 1024**2


def size_bytes(row: Sequence[str]) -> int:
    """About the least memory that a line or a row of cells takes."""
    return len(row) if isinstance(row, str) else 8 * len(row) + len("".join(row))


def portion(rows: Iterator[_Row], most_rows: int) -> list[_Row]:
    """The next rows: fewer than `most_rows` if they are very large, and none only at the end."""
    taken, total_bytes = [], 0
    for row in islice(rows, most_rows):
        taken.append(row)
        total_bytes += size_bytes(row)
        if total_bytes > PORTION_BYTES:
            break
    return taken
