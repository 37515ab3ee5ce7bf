"""The short texts that describe asperities and starting points, in layers and in dialogs."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..errors import YureError, listing
from ..source.fault import Segment
from ..tables.values import plain

_NUMBER = r"\d{1,9}(?:\.\d*)?|\.\d+"
_CUSTOMARY_RATIOS = {1: (1.0,), 2: (2.0, 1.0), 3: (2.0, 1.0, 1.0)}
MAX_ASPERITIES = 50  # in one segment


class Span(NamedTuple):
    """From and to, in km; a single number is a span of no length."""

    low_km: float
    high_km: float


class Place(NamedTuple):
    """On a plane, measured from the start of its top edge."""

    along: Span
    down: Span

    @property
    def is_point(self) -> bool:
        return self.along.low_km == self.along.high_km

    def __str__(self) -> str:
        return ",".join("-".join(dict.fromkeys(f"{km:g}" for km in span)) for span in self)


def point(along_km: float, down_km: float) -> Place:
    return Place(Span(along_km, along_km), Span(down_km, down_km))


def customary_count(length_km: float) -> int:
    """One asperity up to 25 km (Shiga), two up to 50 km and three beyond (MEXT)."""
    return 1 + (length_km > 25) + (length_km > 50)


def customary_ratios(count: int) -> tuple[float, ...]:
    return _CUSTOMARY_RATIOS.get(count, (1.0,) * count)


def parse_shares(text: str) -> tuple[float, ...]:
    """Positive numbers such as 2:1. Of alternatives such as 1|2:1 the first is taken."""
    parts = [part.strip() for part in plain(text).split("|")[0].split(":")]
    # A leading zero is what a spreadsheet leaves when it takes 2:1 for a time of day.
    if len(parts) <= MAX_ASPERITIES and all(
        re.fullmatch(_NUMBER, part) and float(part) > 0 and not re.match(r"0\d", part)
        for part in parts
    ):
        return tuple(map(float, parts))
    raise _not_ratios(text)


def parse_ratios(text: str) -> tuple[float, ...]:
    ratios = parse_shares(text)
    if len(ratios) == 1 and ratios != (1,):  # most likely meant as a count
        raise _not_ratios(text)
    return ratios


def _not_ratios(text: str) -> YureError:
    return YureError(
        "“{value}” is not a list of area ratios. Write 1 for one asperity, 2:1 for two or 2:1:1 "
        "for three. In a spreadsheet, format the cell as text.",
        value=text,
    )


def parse_places(text: str) -> list[Place]:
    """Entries such as 11,8 (a point) or 4-18,4-12 (a block), separated by semicolons."""
    span = rf"({_NUMBER})(?:[-~〜−]({_NUMBER}))?"
    places = []
    for entry in filter(None, re.sub(r"\s", "", plain(text)).split(";")):
        match = re.fullmatch(f"{span}[,、]{span}", entry)
        if match and bool(match[2]) == bool(match[4]):
            spans = [Span(float(match[n]), float(match[n + 1] or match[n])) for n in (1, 3)]
            if not match[2] or all(high > low for low, high in spans):
                places.append(Place(*spans))
                continue
        raise YureError(
            "“{value}” is not a position on the plane. Write kilometres along the strike and down "
            "the dip: 11,8 for a point, or 4-18,4-12 for a block.",
            value=entry,
        )
    return places


def parse_point(text: str) -> Place:
    places = parse_places(text)
    if len(places) != 1 or not places[0].is_point:
        raise YureError("“{value}” must be one point, such as 11,12.", value=text)
    return places[0]


def parse_case_depths(text: str) -> list[tuple[str, float]]:
    """Names and depths (km) from entries such as case1:12.9; a bare depth has no name."""
    cases = []
    for entry in re.split(r"[\s;]+", plain(text)) if text.strip() else []:
        name, _, depth = entry.rpartition(":")
        if not re.fullmatch(_NUMBER, depth):
            raise YureError(
                "“{value}” is not a depth of rupture start. Write 12.9 or case1:12.9.", value=entry
            )
        cases.append((name, float(depth)))
    return cases


def by_segment(text: str, segments: Sequence[Segment], for_all: bool) -> dict[int, str]:
    """Split entries such as north=1; south=2:1 by the position of their segment.

    An entry without a segment is for each one if `for_all` is set, else for the only one.
    """
    numbers = {str(number + 1): number for number in range(len(segments))}
    numbers.update({plain(segment.name): number for number, segment in enumerate(segments)})
    entries: dict[int, list[str]] = {}
    for entry in filter(str.strip, plain(text).split(";")):
        name, _, value = (part.strip() for part in entry.rpartition("="))
        if not (name in numbers if name else for_all or len(segments) == 1):
            raise YureError(
                "“{value}” must start with one of the segments and an equals sign: {segments}",
                value=entry.strip(),
                segments=listing([f"{segment.name}=" for segment in segments], 20),
            )
        for number in [numbers[name]] if name else range(len(segments)):
            entries.setdefault(number, []).append(value)
    return {number: ";".join(values) for number, values in entries.items()}
