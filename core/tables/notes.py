"""What titles, notes and further words in a heading say about the columns that are read."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from ..errors import YureError, listing
from ..monitor import Monitor
from . import units
from .heading import TOTAL, Heading
from .matching import ITSELF, Match
from .values import plain

_TOKYO = re.compile(r"(旧|日本)測地系(?!\s?2)|tokyo\s?datum")
# Symbols, years, footnote marks and the like, which leave the meaning of a column as it is.
_HARMLESS = re.compile(
    r"[a-zα-ω][a-z0-9]?|[※*注]?\d*[桁年]?度?|(平成|令和|[hr])?(\d+|元)年?度?(\d+月.*|国勢調査)?|[東西南北緯経]+"
    r"|.*測地系.*|jgd.*|wgs.*|t\d{9}|gl.?m?"
)
_ANOTHER = re.compile("中心|中央|重心|終点|震央|^震源$|cent(re|er)|外国|昼間|高齢|就業")


def warn_of_further_words(
    file: str, matches: Iterable[Match], headings: Sequence[Heading], monitor: Monitor
) -> None:
    """人口 over 外国人 is not the population, and 緯度 under 断層中心 is not a corner's."""
    doubtful = []
    for match in matches:
        column, heading = match.column, headings[match.position]
        if column.is_chosen or match.others or not (column.unit or match.is_vague):
            continue
        own = [n for n, name in enumerate(heading.names) if column.matches([name])]
        is_partial = own and match.is_vague and not column.matches(["".join(heading.names)])
        below = heading.names[own[-1] + 1 :] if is_partial else []
        is_odd = any(not any(p.fullmatch(n) for p in (TOTAL, ITSELF, _HARMLESS)) for n in below)
        if is_odd or any(map(_ANOTHER.search, heading.names)):
            doubtful.append(f"{' '.join(heading.parts)} → {column.name}")
    if doubtful:
        monitor.warn(
            "{file}: these headings have words that may change their meaning: {columns}. Check "
            "that each column holds what it is read as.",
            file=file,
            columns=listing(doubtful),
        )


def warn_of_named_units(
    file: str,
    notes: Sequence[str],
    matches: Iterable[Match],
    headings: Sequence[Heading],
    monitor: Monitor,
) -> None:
    """Such as 上端深さはm and 地下水位は標高."""
    for match in matches if notes else ():
        names = headings[match.position].names
        if match.unit or not (names and (wanted := match.column.unit)):
            continue
        for note in notes:
            found = re.search(
                rf"{re.escape(names[-1])}(?:の単位)?は\s?(標高|t\.?p|[千万]人|[a-z/]+)", plain(note)
            )
            unit = found and units.named(found[1])
            if found and (units.factor(unit, wanted) != 1 if unit else found[1][0] in "標t"):
                monitor.warn(
                    "{file} says “{note}”, but that is not applied to column {column}. Write it "
                    "in the heading, as in 深さ(m) or 水位標高.",
                    file=file,
                    note=note[:60],
                    column=headings[match.position].text,
                )


def refuse_late_unit(note: str, matches: Iterable[Match]) -> None:
    """Below the heading, a note may be about the rows before it or those after it."""
    stated = units.of_note(note)
    for match in matches if stated else ():
        if not match.unit and (wanted := match.column.unit):
            factors = {units.factor(unit, wanted) for unit in stated} - {None}
            if factors and 1 not in factors:
                raise YureError(
                    "The note “{note}” gives a unit, but not for which rows and columns. Write "
                    "the unit in each heading, as in 人口(千人).",
                    note=note[:60],
                )


def tokyo_datum_in(texts: Iterable[str]) -> str:
    """The first that puts positions on the old datum."""
    named = (text for text in texts if _TOKYO.search(plain(text)))
    return next((t for t in named if not re.search("世界|変換|jgd|wgs|convert", plain(t))), "")
