"""Units of acceleration as files spell them, and what the user gives for files that do not."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from enum import Enum

from ...errors import YureError
from ...measures.motion import G_GAL
from ...tables.values import plain
from .record import checked_step_s


class Unit(Enum):
    FROM_FILE = 0
    GAL = 1
    M_S2 = 2
    G = 3
    NM_S2 = 4


GAL_PER_UNIT = {Unit.GAL: 1.0, Unit.M_S2: 100.0, Unit.G: G_GAL, Unit.NM_S2: 1e-7}
SYMBOLS = {Unit.GAL: "gal", Unit.M_S2: "m/s²", Unit.G: "g", Unit.NM_S2: "nm/s²"}
_PER_S2 = r"(?:[/_ ]s(?:ec)?(?:(?:\^|\*\*)?2|[/_]?s(?:ec)?)|[ ·・]?s\^?[-−]2)"
SPELLINGS = {
    Unit.GAL: f"gal|ガル|cm{_PER_S2}",
    Unit.M_S2: f"m{_PER_S2}",
    Unit.G: "g",
    Unit.NM_S2: f"nm{_PER_S2}",
}


def parse_unit(text: str) -> Unit:
    word = plain(text).replace(" ", "")
    for unit, spelling in SPELLINGS.items():
        if re.fullmatch(rf"({spelling})(\(({spelling})\))?", word):
            return unit
    raise YureError(
        "“{unit}” is not a unit of acceleration that Yure knows. Use gal, m/s2 or g.",
        unit=text.strip()[:40],
    )


@dataclass(frozen=True)
class Given:
    """The user's unit and step. They fill in what a file leaves out, and never overrule it."""

    unit: Unit = Unit.FROM_FILE
    step_s: float | None = None

    def gal_per_unit(self, stated: Unit | None) -> float:
        if stated is None and self.unit is Unit.FROM_FILE:
            raise YureError(
                "The file does not state its unit. Choose the unit, or write it in the header, "
                "as in NS (gal)."
            )
        if stated and self.unit not in (stated, Unit.FROM_FILE):
            raise YureError(
                "The file states the unit {stated}, but {given} was chosen. "
                "Take the unit from the file.",
                stated=SYMBOLS[stated],
                given=SYMBOLS[self.unit],
            )
        return GAL_PER_UNIT[stated or self.unit]

    def step(self, stated_s: float | None) -> float:
        if stated_s is None:
            if self.step_s is None:
                raise YureError(
                    "The file has no time column. Give the time step in seconds, such as 0.01."
                )
            return checked_step_s(self.step_s)
        checked_step_s(stated_s)
        if self.step_s is not None and not math.isclose(stated_s, self.step_s, rel_tol=1e-3):
            raise YureError(
                "The file has a time step of {stated:g} s, but {given:g} s was given. "
                "Leave the step empty, or correct it.",
                stated=stated_s,
                given=self.step_s,
            )
        return stated_s
