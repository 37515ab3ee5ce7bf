"""Which columns of a table hold each wanted value, and in what unit."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from ..errors import YureError, listing
from . import units
from .columns import Column, several_columns, simplified
from .heading import TOTAL, Heading, Row
from .values import is_number, plain

ITSELF = re.compile(
    "実数|人数|(平均|観測|採用|代表)値?|値|角度?|mean|value|observed|基本モード"
    "|(位置)?始点|観測点|世界測地系|モデル"
)
A_PART = re.compile(r"[男女]性?|(fe)?males?|(wo)?men|.*[0-9]歳.*")
_SYMBOL = re.compile(r"(?<=[^\x00-\u2fff])[a-zα-ω][a-z0-9]?$")  # as in 長さL and 傾斜角δ
_SHARE = re.compile(r"[\d.,]+\s?[°゜度分秒'′’\"”]{0,2}")
_SIGN = re.compile(
    r"[nsew東西南北]{1,3}(側?に?傾斜|落ち|側)?|[北南]緯|[東西]経|[°゜度分秒'′’\"”]{1,2}"
)


@dataclass
class Match:
    column: Column
    position: int
    unit: str = ""  # that the table states
    factor: Decimal = Decimal(1)
    pieces: list[int] = field(default_factory=list)  # the rest of a value in several columns
    twins: list[int] = field(default_factory=list)  # of the same name, and to be equal
    others: list[int] = field(default_factory=list)  # see `Column.side_by_side`
    is_vague: bool = False  # found by one part of its heading, and not the lowest


def candidates(column: Column, headings: Sequence[Heading]) -> tuple[list[int], bool]:
    """Positions that fit the first pattern to fit any, and whether by a merged cell only."""
    named = [(n, h) for n, h in enumerate(headings) if h.parts and not _is_piece(column, h)]
    readings = [
        {
            n: {simplified("".join(h.parts)), "".join(h.names), "".join(h.names[::-1])}
            for n, h in named
        },
        {n: set(h.names[-1:]) | {simplified(h.parts[-1])} for n, h in named},
        {n: {*h.names, *map("".join, zip(h.names, h.names[1:]))} for n, h in named},
    ]
    if column.unit and units.measure(column.unit) in ("length", "angle"):
        readings.append({n: {_SYMBOL.sub("", name) for name in h.names} for n, h in named})
    for pattern in map(re.compile, column.patterns):
        for depth, names in enumerate(readings):
            if found := [n for n, own in names.items() if any(map(pattern.fullmatch, own))]:
                return found, depth == 2
    return [], False


def by_values(column: Column, sample: Sequence[Row]) -> list[int]:
    if column.holds is None or column.is_chosen:
        return []
    width = min(max(map(len, sample), default=0), 1000)
    held = {n: _values(sample, n) for n in range(width)}
    found = [n for n, values in held.items() if values and column.holds(values)]
    finest = max(found, key=lambda n: len(held[n][0]), default=0)
    # A table may also give the larger cells that each lies in.
    return [n for n in found if n == finest or not held[finest][0].startswith(held[n][0])]


def match_columns(
    columns: Sequence[Column],
    headings: Sequence[Heading],
    sample: Sequence[Row],
    title_units: Sequence[str],
) -> dict[str, Match]:
    found = {column.name: candidates(column, headings) for column in columns}
    taken = {n for positions, is_vague in found.values() if not is_vague for n in positions}
    matches = {}
    for column in columns:
        positions, is_vague = found[column.name]
        if is_vague:
            positions = [n for n in positions if n not in taken]
        if positions := positions or by_values(column, sample):
            match = matches[column.name] = _choose(column, positions, headings)
            match.is_vague = is_vague
            _find_pieces(match, headings, sample)
            own = _with_unit_column(match, headings, sample)
            # A unit may be merged across its group, as 千人 under 男, 女 and 計.
            beside = [h.unit for h in headings if h.unit and h.group == own.group is not None]
            _find_unit(match, own, beside if len(beside) == 1 else title_units)
    return matches


def _values(sample: Sequence[Row], position: int) -> list[str]:
    return [plain(row[position]) for row in sample if position < len(row) and row[position].strip()]


def _with_unit_column(match: Match, headings: Sequence[Heading], sample: Sequence[Row]) -> Heading:
    """Its heading, with the unit that the next column repeats in each row."""
    own, after = headings[match.position], match.position + 1
    is_bare = after >= len(headings) or headings[after].names in ([], ["単位"], ["unit"])
    if own.unit or match.column.unit in ("", "deg") or not is_bare:
        return own
    stated = {units.named(value[:20]) for value in _values(sample, after)} - {"", "none"}
    if len(stated) > 1:
        raise YureError(
            "The rows of column “{column}” differ in unit. Convert them to one.", column=own.text
        )
    return replace(own, unit=stated.pop()) if stated else own


def labels(headings: Sequence[Heading]) -> list[str]:
    """What tells columns side by side apart."""
    parts = [[units.split(p)[0] if units.split(p)[1] else p for p in h.parts] for h in headings]
    return [" ".join(p for p in own if not all(p in other for other in parts)) for own in parts]


def _is_piece(column: Column, heading: Heading) -> bool:
    return column.unit == "deg" and heading.unit in ("min", "s", "m")


def _is_whole(name: str) -> bool:
    return bool(TOTAL.fullmatch(name) or ITSELF.fullmatch(name))


def _choose(column: Column, positions: list[int], headings: Sequence[Heading]) -> Match:
    def totals(position: int) -> int:
        return sum(map(_is_whole, headings[position].names))

    if not column.is_chosen:
        whole = [n for n in positions if not any(map(A_PART.fullmatch, headings[n].names))]
        most = max(map(totals, whole), default=0)
        best = [n for n in whole if totals(n) == most]
        if len(whole) < len(positions):  # what is left may be 不詳
            lowest = {n: "".join(headings[n].names[-1:]) for n in best}
            best = [n for n, w in lowest.items() if _is_whole(w) or column.matches([w])]
    else:
        best = [n for n in positions if totals(n) == max(map(totals, positions))]
    texts = [headings[n].text for n in best or positions]
    if len({simplified(text) for text in texts}) == 1 and best:
        return Match(column, best[0], twins=best[1:])
    groups = {headings[n].group for n in positions}
    is_alike = len({headings[n].unit for n in best} - {""}) < 2 and len(set(texts)) == len(texts)
    if best and column.side_by_side and is_alike and None not in groups:
        return Match(column, best[0], others=best[1:])
    is_split = column.unit == "people" and not (best and totals(best[0]))
    if (best and None in groups) or (len(texts) > 1 and not is_split):
        raise several_columns(column.name, texts)
    raise YureError(
        "{name} is split over the columns {columns}, and none of them is a total (計, 総数). Add "
        "one, choose a column by its full name, or remove the others.",
        name=column.name,
        columns=listing([" ".join(headings[n].parts) for n in best or positions]),
    )


def _find_pieces(match: Match, headings: Sequence[Heading], sample: Sequence[Row]) -> None:
    """Minutes and seconds, or a compass letter, in columns of their own."""
    if match.column.unit != "deg":
        return
    own = headings[match.position]
    for spellings in (("min", "m"), ("s",)):
        after = (match.pieces or [match.position])[-1] + 1
        fitting = [n for n, heading in enumerate(headings) if heading.unit in spellings]
        fitting = [n for n in fitting if headings[n].names == own.names] or [
            n for n in fitting if n == after and not headings[n].names
        ]
        if not fitting:
            break
        match.pieces.append(min(fitting, key=lambda n: abs(n - after)))
    if match.pieces:
        return
    is_position = not re.search("strike|dip|rake", match.column.name)
    is_whole = not any(
        re.search(r"[.,]\d*[1-9]|\d\D+\d", v) for v in _values(sample, match.position)
    )
    is_first = not any(map(is_number, _values(sample, match.position)))  # after 北緯 or N
    for position in range(match.position + 1, match.position + 8) if is_whole else ():
        if position < len(headings) and headings[position].parts:
            break
        values = _values(sample, position)
        is_share = all(map(_SHARE.fullmatch, values)) and (is_position or is_first)
        if not (is_share or all(map(_SIGN.fullmatch, values))):
            break
        if values:
            match.pieces = list(range(match.position + 1, position + 1))


def _find_unit(match: Match, heading: Heading, title_units: Sequence[str]) -> None:
    column, stated = match.column, "" if heading.unit == "none" else heading.unit
    if column.unit and not stated:
        fitting = {unit for unit in title_units if units.factor(unit, column.unit) is not None}
        stated = fitting.pop() if len(fitting) == 1 else ""
    # Without a unit of its own, a column takes those that its patterns name, or a share.
    is_known = stated == "%" or bool(
        column.matches(
            [heading.text, *heading.parts[-1:], *(f"{n} ({stated})" for n in heading.names)]
        )
    )
    factor = units.factor(stated, column.unit) if stated and column.unit else Decimal(1)
    if (
        (column.unit not in ("", "deg") and heading.odd_unit)
        or re.search("[×x]10|log", plain(heading.odd_unit))
        or factor is None
        or (stated and not (column.unit or is_known))
    ):
        raise YureError(
            "Column “{column}” has a unit that does not fit {name}. Convert the values{wanted}, "
            "and correct the heading.",
            column=" ".join(heading.parts),
            name=column.name,
            wanted=f" ({column.unit})" if column.unit else "",
        )
    match.unit, match.factor = stated, factor
