"""The heading of a table, of up to four rows, as one `Heading` for each column.

    メッシュコード  人口
                  男    女    計        →  メッシュコード, 人口 男, 人口 女, 人口 計 in 千人
                  千人  千人  千人

A merged cell leaves blanks to its right, in a workbook and in the CSV saved from it alike.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from . import units
from .columns import Column, simplified
from .values import plain

TOTAL = re.compile(r"(grand)?total|sum|all|(男女|全年齢)?[合総小]?計|総数|全体")
_MOST_BELOW, _MOST_ABOVE = 3, 2
_ELEVATION = re.compile(r"(tp|el|標高)[+,]?m")
_WORD = re.compile(r"\w*[^\0-\u2fff\W]\w*")  # as 上端 and 下端 in a row that has units too
_YEAR = re.compile(r"(19|20)\d\d(年度?|\.0)?")

Row = list[str]


@dataclass
class Heading:
    """`parts` run from the top down, as they were typed; `names` are those without their unit."""

    parts: list[str] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    unit: str = ""
    odd_unit: str = ""  # what stands in a row of units, but is none that Yure knows
    group: int | None = None  # where the merged cell above it starts
    text: str = ""  # what messages call it

    def add(self, cell: str, among_units: bool) -> None:
        name, unit = units.split(cell)
        if not (name or self.parts or among_units) and len(cell) == 1 and cell.isascii():
            name, unit = cell, ""  # a column called G or S
        self.parts.append(cell)
        self.unit = unit or self.unit
        if among_units and _ELEVATION.fullmatch(simplified(cell)):
            self.unit = "m"
            self.names += [] if self.names and "高" in self.names[-1] else ["標高"]
        elif among_units and not unit and not (self.group is not None and _WORD.fullmatch(cell)):
            self.odd_unit = cell
        elif simplified(name):
            self.names.append(simplified(name))


def is_numeric(cell: str) -> bool:
    return bool(re.fullmatch(r"""[-+\d.,e ="']*\d.?""", plain(cell)))


def _cell(row: Row, position: int) -> str:
    return row[position].strip() if position < len(row) else ""


def _filled(row: Row) -> list[str]:
    return [cell for cell in map(str.strip, row) if cell]


def is_words(row: Row) -> bool:
    cells = _filled(row)
    return len(cells) > 1 and not any(map(is_numeric, cells))


def names_it(column: Column, row: Row) -> list[int]:
    """Positions of the cells that name a column, with or without a unit."""
    if found := column.matches(row):
        return found
    bare = {cell: units.split(cell)[0] for cell in set(row)}
    return column.matches([bare[cell] for cell in row])


def count_named(row: Row, columns: Sequence[Column]) -> int:
    """How many of the required columns a row names."""
    cells = list(set(row))
    bare = cells + [name for name, unit in map(units.split, cells[:2000]) if unit]
    return sum(bool(column.matches(bare)) for column in columns if column.required)


def rows_of_heading(head: Sequence[Row], anchor: int, columns: Sequence[Column]) -> list[int]:
    """The row with the columns' names, and those above and below that belong to it."""
    rows = [anchor]
    for number in range(anchor + 1, min(anchor + 12, len(head))):
        if not (cells := _filled(head[number])) or cells[0].startswith("# "):
            continue
        if len(rows) > _MOST_BELOW or not _goes_on(head[anchor], head[number], columns):
            break
        rows.append(number)
    data = head[rows[-1] + 1 :][:20]
    while rows[0] > max(anchor - _MOST_ABOVE, 0) and _leads(head, rows, data):
        rows.insert(0, rows[0] - 1)
    return rows


def _goes_on(anchor: Row, row: Row, columns: Sequence[Column]) -> bool:
    """Whether a row under the names is more of the heading."""
    cells = _filled(row)
    if _is_units(row):
        return cells != [_cell(row, 0)] or "単位" not in cells[0]  # else a note on the whole table
    if not any(column.numeric for column in columns) or cells == _filled(anchor):
        return False
    needed = [(c, _cell(row, n)) for c in columns if c.required for n in names_it(c, anchor)[:1]]
    if any(map(is_numeric, cells)):  # only years, and only side by side under a merged cell
        places = [n for n, cell in enumerate(row) if cell.strip()]
        years = all(_YEAR.fullmatch(plain(cell)) or not is_numeric(cell) for cell in cells)
        return years and places[0] > 0 and not all(_cell(anchor, n) for n in places)
    if len(cells) == 1 and row[0].strip():  # a note, or the title of a block of rows
        return False
    if not row[0].strip() and any(
        cell.strip() and not _cell(anchor, n) for n, cell in enumerate(row)
    ):
        return True  # such as No.1 and No.2 under a merged cell
    worded = (re.search(r"\d", t) and not (units.split(t)[1] or c.matches([t])) for c, t in needed)
    return not (all(text for _, text in needed) and any(worded))


def _is_units(row: Row) -> bool:
    cells = [cell for cell in _filled(row) if plain(cell) not in ("単位", "unit", "units")]
    split = [units.split(cell) for cell in cells]
    known = sum(unit not in ("", "none") and not name for name, unit in split)
    dashes = sum(unit == "none" for _, unit in split)
    bracketed = sum(bool(re.fullmatch(r"[(\[].{0,9}[^\d.,][)\]]", plain(cell))) for cell in cells)
    is_mostly = (known and 2 * (known + dashes) > len(cells)) or 0 < bracketed == len(cells)
    return bool(is_mostly) and not any(is_numeric(c) and not units.named(c) for c in cells)


def _leads(head: Sequence[Row], rows: list[int], data: Sequence[Row]) -> bool:
    """Whether the row above is needed to name the columns, which a title is not."""
    above, top = head[rows[0] - 1], head[rows[0]]
    cells = _filled(above)
    if not cells or cells[0].startswith("#") or (len(cells) == 1 and units.of_title(cells[0])):
        return False
    if _is_units(above):
        return True
    for position, cell in enumerate(above):
        is_nameless = cell.strip() and not any(_cell(head[n], position) for n in rows)
        if is_nameless and any(_cell(row, position) for row in data):
            return True
    names = [simplified(cell) for cell in _filled(top)]
    is_unclear = len(set(names)) < len(names) or any(map(TOTAL.fullmatch, names))
    return is_unclear and (len(cells) > 1 or not above[0].strip())


def headings(rows: Sequence[Row], anchor: int) -> list[Heading]:
    """`anchor` is the position among `rows` of the one with the names."""
    width = max(map(len, rows))
    grid = [[_cell(row, position) for position in range(width)] for row in rows]
    _uncentre(grid)
    found = [Heading() for _ in range(width)]
    starts = {0}  # a merged cell lies within the one above it
    for level, row in enumerate(grid):
        below = [any(lower[n] for lower in grid[level + 1 :]) for n in range(width)]
        among_units, start = level != anchor and _is_units(row), 0
        for position, heading in enumerate(found):
            is_same = row[position] in ("", row[start]) and position not in starts
            is_name = not among_units or (
                _WORD.fullmatch(row[start]) and not units.named(row[start])
            )
            if is_same and is_name and row[start] and below[position] and below[start]:
                found[start].group = heading.group = start
            else:
                start = position
                starts.update([position] if row[position] else [])
            if row[start] and row[start] not in heading.parts[-1:]:
                heading.add(row[start], among_units)
    for heading, own in zip(found, grid[anchor]):
        is_plain = own and heading.group is None and not heading.unit
        heading.text = own if is_plain else " ".join(heading.parts)
    return found


def name_people(found: list[Heading]) -> None:
    """総数 beside 男 and 女 is the population, if nothing else is."""
    names = ["".join(heading.names) for heading in found]
    if {"男", "女"} <= set(names) and not re.search("人口|pop", " ".join(names)):
        for heading, name in zip(found, names):
            heading.names[:0] = ["人口"] * bool(TOTAL.fullmatch(name))


def name_ranges(found: list[Heading], sample: Sequence[Row]) -> None:
    """深度 over 0, ～ and 5, or over 0 and 5, is a top and a bottom."""
    rows = [row for row in sample[:20] if len(_filled(row)) > 1]
    for at, own in enumerate(found):
        if not (rows and len(own.names) == 1 and re.fullmatch("深度|深さ|depth", own.names[0])):
            continue
        end = at + 1 + all(plain(_cell(row, at + 1)) in ("~", "〜", "-") for row in rows)
        tops, ends = ([_cell(row, n) for row in rows] for n in (at, end))
        is_range = (
            end > at + 1
            or set(tops[0]) in ({"0"}, {"0", "."})
            or any(map(str.__eq__, tops[1:], ends))
        )
        is_bare = end < len(found) and not any(h.names for h in found[at + 1 : end + 1])
        if is_range and is_bare and is_numeric(ends[0]):
            for n, word in ((end, "下端"), (at, "上端")):
                found[n] = replace(own, names=[*own.names, word], text=f"{own.names[0]} {word}")


def _uncentre(grid: list[Row]) -> None:
    """緯度 typed above the 分 of 度, 分, 秒 is moved above the 度."""
    for upper, lower in zip(grid, grid[1:]):
        for position in range(1, len(upper)):
            pair = [units.named(cell[:20]) for cell in lower[position - 1 : position + 1]]
            if upper[position] and not upper[position - 1] and pair == ["deg", "min"]:
                upper[position - 1], upper[position] = upper[position], ""
