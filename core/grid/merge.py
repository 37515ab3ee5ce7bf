"""Rows keyed by mesh code, from any number of sources, merged into one set of cells."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import combinations

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import YureError
from ..monitor import Monitor
from . import mesh
from .cells import Cells, concatenate, counts_from_tokyo, measurements_from_tokyo, share, subdivide

_FEWEST_COPIED = 5  # two prefectures' shares of a few border cells can be equal by chance


class Repeats(Enum):
    """What to do with a mesh code that comes more than once."""

    MUST_AGREE = 0
    ADD = 1
    KEEP_FIRST = 2


class RepeatedCount(YureError):
    """A cell has two counts, and nothing says whether to add them."""


@dataclass(frozen=True)
class CodedRows:
    """Valid mesh codes and their values from one file or layer. The first value is the main one."""

    source: str
    codes: Ints
    values: dict[str, Floats]
    tokyo_datum: bool = False


@dataclass(frozen=True)
class _Sorted:
    """The rows of one cell size and datum in cell order, repeats included."""

    cells: Cells
    source_number: Ints
    tokyo_datum: bool

    def repeats(self) -> Ints:
        """Rows that name the same cell as the row before."""
        return np.flatnonzero(np.diff(self.cells.index) == 0) + 1

    def without(self, rows: Ints) -> Cells:
        if not len(rows):
            return self.cells
        keep = np.ones(len(self.cells), dtype=bool)
        keep[rows] = False
        return self.cells.select(keep)

    def differing(self, rows: Ints) -> Ints:
        main = next(iter(self.cells.values.values()), np.zeros(len(self.cells)))
        return rows[~np.isclose(main[rows], main[rows - 1], rtol=1e-6, atol=0, equal_nan=True)]

    def describe(self, row: int, parts: Sequence[CodedRows]) -> dict[str, object]:
        pair = self.cells.select(slice(row - 1, row + 1))
        main = next(iter(pair.values.values()))
        first, second = (parts[number].source for number in self.source_number[row - 1 : row + 1])
        return {
            "code": pair.codes()[0],
            "a": main[0],
            "b": main[1],
            "first": first,
            "second": second,
        }


def merge_measurements(parts: Sequence[CodedRows], monitor: Monitor) -> Cells:
    """One set of cells, of the smallest size present. A repeated code must repeat its value."""
    merged = []
    for group in _sorted_groups(parts, monitor):
        repeats = group.repeats()
        if len(differing := group.differing(repeats)):
            raise YureError(
                "Mesh code {code} has the value {a:g} in {first} but {b:g} in {second}. "
                "Use one edition of the data, with one row for each cell.",
                **group.describe(int(differing[0]), parts),
            )
        if len(repeats):
            monitor.info(
                "{count:,} rows repeat a cell with the same value and are used once.",
                count=len(repeats),
            )
        cells = group.without(repeats)
        merged.append(measurements_from_tokyo(cells) if group.tokyo_datum else cells)
    _refuse_overlap(merged)
    size_m = min(cells.size_m for cells in merged)
    return concatenate([subdivide(cells, size_m) for cells in merged])


def merge_counts(
    parts: Sequence[CodedRows], rule: Repeats, monitor: Monitor, land: Cells | None = None
) -> Cells:
    """One set of cells, of the smallest size among the rows and `land`, with every count kept."""
    merged = []
    parts = _without_copies(parts, monitor)
    for group in _sorted_groups(parts, monitor):
        cells = _settle_repeats(group, parts, rule, monitor)
        merged.append(counts_from_tokyo(cells) if group.tokyo_datum else cells)
    _refuse_overlap(merged)
    size_m = min(cells.size_m for cells in [*merged, *([] if land is None else [land])])
    return concatenate([share(cells, size_m, land) for cells in merged])


def _without_copies(parts: Sequence[CodedRows], monitor: Monitor) -> list[CodedRows]:
    """A zip beside its contents, or a table saved again in any order, must not be added to it."""
    by_source: dict[str, list[CodedRows]] = {}
    for part in parts:
        by_source.setdefault(part.source, []).append(part)
    originals: dict[bytes, list[tuple[str, Floats]]] = {}
    copies = set()
    for source, own in by_source.items():
        codes = np.concatenate([part.codes for part in own])
        counts = np.concatenate([next(iter(part.values.values())) for part in own])
        codes, counts = codes[counts > 0], counts[counts > 0]  # a copy may lack the empty cells
        order = np.lexsort((counts, codes))
        alike = originals.setdefault(hashlib.sha256(codes[order].tobytes()).digest(), [])
        first = next((name for name, other in alike if _same(other, counts[order]).all()), None)
        if first is None or not len(codes):
            alike.append((source, counts[order]))
            continue
        copies.add(source)
        monitor.warn("{copy} is a copy of {first}, and is counted once.", copy=source, first=first)
    return [part for part in parts if part.source not in copies]


def _same(counts: Floats, others: Floats) -> Bools:
    """As far as a format with two decimals or single precision keeps them."""
    return np.isclose(counts, others, rtol=1e-6, atol=0.0051)


def _copied_rows(group: _Sorted, parts: Sequence[CodedRows], monitor: Monitor) -> Ints:
    """Repeats from files that agree wherever they overlap, as an extract does with the whole."""
    names, of_part = np.unique([part.source for part in parts], return_inverse=True)
    source, counts = of_part[group.source_number], next(iter(group.cells.values.values()))
    copied = [np.zeros(0, dtype=np.int64)]
    rows = group.repeats()
    rows = rows[(source[rows] != source[rows - 1]) & (counts[rows] + counts[rows - 1] > 0)]
    pairs = source[rows - 1] * len(names) + source[rows]
    for pair in np.unique(pairs).tolist():
        shared = rows[pairs == pair]
        if len(shared) >= _FEWEST_COPIED and _same(counts[shared], counts[shared - 1]).all():
            copied.append(shared)
            monitor.warn(
                "{copy} and {first} have the same counts in all the {count:,} cells that they "
                "share, which are counted once.",
                copy=names[pair % len(names)],
                first=names[pair // len(names)],
                count=len(shared),
            )
    return np.concatenate(copied)


def _sorted_groups(parts: Sequence[CodedRows], monitor: Monitor) -> Iterator[_Sorted]:
    groups: dict[tuple[int, bool], list[tuple[int, Cells]]] = {}
    for number, part in enumerate(parts):
        monitor.progress(number / len(parts))
        sizes_m = mesh.code_sizes_m(part.codes)
        for size_m in mesh.SIZES_M:
            if (chosen := sizes_m == size_m).any():
                values = {name: value[chosen] for name, value in part.values.items()}
                cells = Cells(size_m, mesh.decode(part.codes[chosen], size_m), values)
                groups.setdefault((size_m, part.tokyo_datum), []).append((number, cells))
    for (size_m, tokyo_datum), members in groups.items():
        if tokyo_datum:
            monitor.warn(
                "The mesh codes are on the old Tokyo datum. Their values were moved by position "
                "to the 250 m cells of the world datum, about 450 m away."
            )
        index = np.concatenate([cells.index for _, cells in members])
        order = np.argsort(index, kind="stable")
        monitor.progress(1)
        numbers = np.concatenate([np.full(len(c), n, dtype=np.int32) for n, c in members])
        values = {
            name: np.concatenate([cells.values[name] for _, cells in members])[order]
            for name in members[0][1].values
        }
        yield _Sorted(Cells(size_m, index[order], values), numbers[order], tokyo_datum)


def _settle_repeats(
    group: _Sorted, parts: Sequence[CodedRows], rule: Repeats, monitor: Monitor
) -> Cells:
    repeats = group.repeats()
    if not len(repeats):
        return group.cells
    if rule is Repeats.ADD:
        copied = _copied_rows(group, parts, monitor)
        cells, repeats = group.without(copied), np.setdiff1d(repeats, copied)
    people = float(next(iter(group.cells.values.values()))[repeats].sum())
    if rule is Repeats.ADD:
        monitor.info(
            "{count:,} rows repeat a mesh code; their {people:,.0f} people were added to it.",
            count=len(repeats),
            people=people,
        )
        return Cells.summed(cells.size_m, cells.index, cells.values)
    if rule is Repeats.MUST_AGREE:
        # Equal counts in two files are a copy. In one file they may be two parts of a cell.
        sources = np.array([part.source for part in parts])
        earlier, later = (sources[group.source_number[rows]] for rows in (repeats - 1, repeats))
        doubtful = np.union1d(group.differing(repeats), repeats[earlier == later])
        if len(doubtful):
            raise RepeatedCount(
                "Mesh code {code} has {a:g} people in {first} and {b:g} in {second} "
                "({count:,} such rows). If these are different censuses, use only one. If they "
                "are parts of one cell, such as two prefectures' shares, set “Repeated mesh "
                "codes” to add them.",
                count=len(doubtful),
                **group.describe(int(doubtful[0]), parts),
            )
    monitor.warn(
        "{count:,} rows repeat a mesh code, such as {code} in {first} and {second}. Each cell is "
        "counted once, which leaves out the {people:,.0f} people of the repeats.",
        count=len(repeats),
        people=people,
        **group.describe(int(repeats[0]), parts),
    )
    return group.without(repeats)


def _refuse_overlap(merged: list[Cells]) -> None:
    if not merged:
        raise YureError("The input holds no cells.")
    for fine, coarse in combinations(sorted(merged, key=lambda cells: cells.size_m), 2):
        position = coarse.locate(fine.index, fine.size_m)
        if len(shared := np.flatnonzero(position >= 0)):
            raise YureError(
                "Cells {fine} and {coarse} cover the same place. "
                "Use data of one cell size and one datum for each area.",
                fine=fine.select(shared[:1]).codes()[0],
                coarse=coarse.select(position[shared[:1]]).codes()[0],
            )
