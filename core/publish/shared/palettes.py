"""The colours and names of intensity and PL classes."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple

from ...errors import Message
from ...measures.intensity import CLASSES
from .words import PL_CLASSES

CLEAR = "#00ffffff"
# JMA's guideline for colours on its website (July 2020), table 2-2. Class 0 has no colour.
JMA_COLOURS = (
    CLEAR, "#f2f2ff", "#00aaff", "#0041ff", "#fae696",
    "#ffe600", "#ff9900", "#ff2800", "#a50021", "#b40068",
)  # fmt: skip
PL_COLOURS = ("#a6d8e7", "#f7ec8a", "#f29a4a", "#b5286b")
UNKNOWN_COLOUR = "#e0e0e0"
_WEAK_COLOUR = "#f1f1f1"  # on paper, so that weak shaking does not look like no data


class Palette(Enum):
    JMA = Message("JMA colours")
    GREY = Message("Greyscale")
    COLOUR_BLIND = Message("Colour-blind safe")


INTENSITY_PALETTES = {
    Palette.JMA: JMA_COLOURS,
    # The steps are widest among the damaging classes.
    Palette.GREY: (
        CLEAR, "#e9e9e9", "#dfdfdf", "#d4d4d4", "#c4c4c4",
        "#a8a8a8", "#898989", "#696969", "#474747", "#222222",
    ),
    # Blue against yellow, and from class 4 ever darker.
    Palette.COLOUR_BLIND: (
        CLEAR, "#dcebf7", "#a3cdf0", "#5b9bdc", "#fff7c0",
        "#fddc5c", "#e8952e", "#b8502e", "#752a62", "#1c1033",
    ),
}  # fmt: skip
PL_PALETTES = {
    Palette.JMA: (*PL_COLOURS, UNKNOWN_COLOUR),
    Palette.GREY: ("#c4c4c4", "#969696", "#606060", "#222222", "#ededed"),
    Palette.COLOUR_BLIND: ("#5b9bdc", "#fddc5c", "#b8502e", "#1c1033", UNKNOWN_COLOUR),
}


class Swatch(NamedTuple):
    """A row of a legend, and the class numbers that it stands for."""

    numbers: range
    colour: str
    label: Message


def class_name(number: int) -> Message | str:
    """An intensity class as people write it."""
    name = CLASSES[number]
    if name.endswith("-"):
        return Message("{number} Lower", number=name[0])
    return Message("{number} Upper", number=name[0]) if name.endswith("+") else name


def intensity_label(number: int) -> Message:
    return Message("Intensity {name}", name=class_name(number))


def intensity_swatches(palette: Palette, lowest: int) -> list[Swatch]:
    """Strongest first. The classes under `lowest` share the last row."""
    colours, lowest = INTENSITY_PALETTES[palette], max(lowest, 1)
    own = reversed(range(lowest, len(CLASSES)))
    rest = Message("Intensity {name} or below", name=class_name(lowest - 1))
    return [
        *(Swatch(range(n, n + 1), colours[n], intensity_label(n)) for n in own),
        Swatch(range(lowest), _WEAK_COLOUR, rest if lowest > 1 else intensity_label(0)),
    ]


def pl_swatches(palette: Palette) -> list[Swatch]:
    """Highest first, and last what was not assessed."""
    *assessed, unknown = (
        Swatch(range(n, n + 1), colour, label)
        for n, (colour, label) in enumerate(zip(PL_PALETTES[palette], PL_CLASSES))
    )
    return [*reversed(assessed), unknown]
