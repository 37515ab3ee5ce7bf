"""Columns that are not read, though they look as if they were meant to be."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from ..errors import YureError, listing
from ..monitor import Monitor
from .columns import Column, simplified
from .heading import TOTAL, Heading, Row, is_numeric
from .matching import A_PART, Match
from .values import plain

_MOST_CHECKED = 100


def warn_of_unused(
    file: str,
    columns: Sequence[Column],
    matches: Mapping[str, Match],
    headings: Sequence[Heading],
    sample: Sequence[Row],
    monitor: Monitor,
) -> None:
    used = {n for m in matches.values() for n in (m.position, *m.pieces, *m.twins, *m.others)}
    groups = {headings[n].group for n in used if n < len(headings)} - {None}
    groups -= {headings[m.position].group for m in matches.values() if m.column.is_chosen}
    beside, alike = [], []
    for position in [n for n in range(len(headings)) if n not in used][:_MOST_CHECKED]:
        heading = headings[position]
        if not (values := [c for row in sample for c in row[position : position + 1] if c.strip()]):
            continue
        if any(m.column.unit == "people" for m in matches.values()):
            _refuse_breakdown(file, heading, set(map(simplified, values)))
        has_numbers = any(map(is_numeric, values))
        if heading.group in groups:
            beside.append(heading.text)
        elif not heading.parts and position - 1 in used and has_numbers:
            beside.append(f"#{position + 1} ({values[0].strip()[:20]}, …)")
        elif any(_resembles(heading.text, c, c.name in matches, has_numbers) for c in columns):
            alike.append(heading.text)
    if beside:
        monitor.warn(
            "{file}: these columns share a heading with one that is read, but are not used: "
            "{columns}. Check that the right one was taken.",
            file=file,
            columns=listing(beside, 20),
        )
    if alike:
        monitor.warn(
            "{file}: these columns resemble ones that Yure reads, but are not used: {columns}. If "
            "one is needed, rename it, or choose it if the tool has a parameter for that.",
            file=file,
            columns=listing(alike, 20),
        )


def _refuse_breakdown(file: str, heading: Heading, words: set[str]) -> None:
    """Rows for 男, 女 and 計 of one cell would count its people twice if they were added."""
    if any(map(TOTAL.fullmatch, words)) and any(map(A_PART.fullmatch, words)):
        raise YureError(
            "Column “{column}” has rows for totals and for their parts. Keep only the totals.",
            column=heading.text,
        ).at(file)


def _resembles(text: str, column: Column, is_found: bool, has_numbers: bool) -> bool:
    name = simplified(text)
    if name.startswith("printed"):  # Yure's catalogue keeps a report's own spelling there
        return False
    if column.is_chosen or len(name) > 40 or re.fullmatch(column.unlike or "(?!)", name):
        return False
    is_label = bool(re.search("code|name|id$|class|segment", column.name))
    if is_found and (is_label or not has_numbers):
        return False
    pattern = re.compile("|".join(column.patterns[:1] if is_label else column.patterns))
    if is_found and pattern.fullmatch(name) and not column.unit:
        return False  # the same in another form, as a class is of an intensity
    if any(map(pattern.fullmatch, _pieces(text))):
        return True
    return not is_found and any(map(pattern.fullmatch, _misspellings(name, pattern.pattern)))


def _pieces(text: str) -> Iterator[str]:
    """Runs of whole English words, and any two or more Japanese characters."""
    words = re.findall(r"[a-z]+|[0-9]+|[^\W_]", plain(re.sub("(?<=[a-z])(?=[A-Z])", " ", text)))
    for start in range(len(words)):
        for stop in range(start + 1, len(words) + 1):
            piece = "".join(words[start:stop])
            if len(piece) >= (3 if piece.isascii() else 2) or piece in ("vs", "mw", "幅"):
                yield piece


def _misspellings(name: str, pattern: str) -> Iterator[str]:
    """What one slip of the keyboard may have made this name from."""
    letters = ["", *set(filter(str.isalnum, pattern))]
    for at in range(len(name) + 1) if 4 <= len(name) <= 20 else ():
        head, tail = name[:at], name[at:]
        guesses = [head + tail[1:2] + tail[:1] + tail[2:]]
        guesses += [head + letter + tail[cut:] for letter in letters for cut in (0, 1)]
        yield from (guess for guess in guesses if len(guess) >= 4)
