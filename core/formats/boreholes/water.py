"""Water levels as logs write them: 1.5, GL-1.5, -1.5, or an elevation such as T.P.+84.5."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ...tables.values import numeral_of, parse_number

_LEVEL = re.compile(r"[▽▼]?(?:(g\.?l|t\.?p|e\.?l|標高)\.?[=:]?)?±?(.*?)(?:(c)?m)?$")
_DRY = re.compile("(水位)?(なし|無し?)|未(確認|測定)|(確認|測定)(でき|され|せ)ず|認められず|不明")
_MARKER = re.compile(r"-?9{2,}(\.9+)?|-9\.99+")
HIGHEST_HEAD_M = 9.0  # above the ground; a number beyond it is a depth with a minus sign


class Level(NamedTuple):
    value: float  # with its sign as written
    origin: str = ""  # "ground" or "sea", if the text says what it is counted up from

    def depth_m(self, elevation_m: float) -> float:
        """Below the ground; NaN for an elevation where that of the ground is unknown."""
        if self.origin == "sea":
            return round(elevation_m - self.value, 3)
        return 0 - self.value if self.origin else self.value


def parse_level(text: str, decimal_comma: bool = False, elevation: bool = False) -> Level:
    """NaN for a dry hole, and for the rows of nines that mark no value."""
    word = "".join(numeral_of(text).split())
    prefix, numeral, centi = _LEVEL.findall(word)[0]
    value = math.nan if _DRY.fullmatch(word) else parse_number(numeral, decimal_comma)
    value /= 100 if centi else 1
    if prefix and prefix[0] != "g":
        return Level(value, "sea")
    if elevation:  # where 99.9 is no marker
        return Level(value if -99 < value < 3800 else math.nan, "sea")
    if prefix and numeral.startswith(("+", "-")):
        return Level(value, "ground")
    return Level(math.nan if _MARKER.fullmatch(f"{value:.9g}") else value)
