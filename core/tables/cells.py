"""Cells as a clean table would have them: whole, in the wanted unit, and without ditto marks."""

from __future__ import annotations

import re
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache

from ..errors import YureError
from . import units
from .matching import Match
from .values import is_empty, is_number, not_an_angle, parse_number, plain
from .xlsx import Merged

_DITTO = re.compile(r"\(?(〃|[\"”″↑]|′′|々|仝|同上?|[上前]に同じ|上と同じ|ditto|do\.)\)?")
_WITH_UNIT = re.compile(r"(.*\d)\s*([^\d\s.,].{0,9})")


def repeats_above(cell: str) -> bool:
    return isinstance(cell, Merged) or bool(_DITTO.fullmatch(plain(cell[:20])))


class Mender:
    """Of one column, row after row."""

    def __init__(self, match: Match, decimal_comma: bool) -> None:
        self._match, self._comma = match, decimal_comma
        self._is_needed = bool(match.pieces) or match.factor != 1 or match.unit == "dms"
        self._above: dict[int, str] = {}
        self._converted = lru_cache(maxsize=10_000)(self._convert)

    def column(
        self, rows: list[list[str]], is_plain: bool, place: Callable[[int, str], object]
    ) -> list[str]:
        """The mended cells, or none if they can stay as they are."""
        position = self._match.position
        if not self._is_needed and (is_plain or not _is_marked([row[position] for row in rows])):
            self._above[position] = rows[-1][position]
            return []
        cells: list[str] = []
        try:
            cells.extend(map(self._mended, rows))
        except YureError as error:
            raise error.at(place(len(cells), self._match.column.name)) from None
        return cells

    def _mended(self, row: list[str]) -> str:
        match = self._match
        first, *rest = (self._own(row, n) for n in (match.position, *match.pieces))
        if match.unit == "dms" and not rest and re.fullmatch(r"\d+[.,]\d+", plain(first)):
            raise YureError(
                "Under this heading “{value}” may be decimal degrees, or degrees, minutes and "
                "seconds run together. Correct the heading, or write it as 35° 18' 11\".",
                value=first,
            )
        return _joined(first, rest) if any(map(str.strip, rest)) else self._converted(first)

    def _own(self, row: list[str], position: int) -> str:
        cell = row[position] if position < len(row) else ""
        if isinstance(cell, Merged) and not self._match.column.adds_up:
            return self._above.get(position, "")
        is_unit = position != self._match.position and units.named(cell[:20])  # ″ after seconds
        if _DITTO.fullmatch(plain(cell[:20])) and not is_unit:
            if not self._above.get(position, "").strip():
                raise YureError("“{value}” has no value above it. Type the value.", value=cell)
            return self._above[position]
        self._above[position] = cell
        return cell

    def _convert(self, cell: str) -> str:
        column, factor, text = self._match.column, self._match.factor, cell
        if len(cell) < 40 and (found := _WITH_UNIT.fullmatch(plain(cell))):
            unit = units.named(found[2])
            if unit == "%" and column.unit in ("", "%"):
                is_share = "%" not in (column.unit, self._match.unit)
                text, factor = found[1], Decimal("0.01" if is_share else 1)
            elif (
                unit and column.unit not in ("", "deg") and (own := units.factor(unit, column.unit))
            ):
                text, factor = found[1], own
        if is_empty(text) or (factor == 1 and text == cell):
            return cell
        try:
            number = Decimal(repr(parse_number(text, self._comma))) * factor
        except YureError:
            if factor == 1 or text != cell or not (column.unit and re.search(r"\d", text)):
                return cell  # a word is for the reader to judge
            raise
        text = f"{number.normalize():f}"
        return text.replace(".", ",") if self._comma else text


def _is_marked(cells: list[str]) -> bool:
    """Whether any may be merged, a ditto mark, or a number with its unit."""
    words = set(map(plain, set(cells)))
    return Merged in set(map(type, cells)) or any(
        _DITTO.fullmatch(word) or _WITH_UNIT.fullmatch(word) for word in words if len(word) < 40
    )


def _joined(first: str, rest: list[str]) -> str:
    """35, 18 and 11 as 35 18 11, which `parse_degrees` reads."""
    last = max(n for n, cell in enumerate(rest) if cell.strip())
    pieces = [cell.strip() or "0" for cell in rest[: last + 1]]
    whole = " ".join([first.strip(), *pieces])
    numbers = [plain(cell) for cell in (first, *pieces) if is_number(plain(cell))]
    if not first.strip() or any(float(number) % 1 for number in numbers[:-1]):
        raise not_an_angle(whole)
    return whole
