"""Units as headings, unit rows and cells spell them."""

from __future__ import annotations

import math
import re
from decimal import Decimal
from functools import lru_cache

from .values import plain

_PER_S, _PER_S2 = "(/s|/sec|/秒|_s|s-1|s\\^-1)", "(/s\\^?2|/sec\\^?2|/s/s|_s2)"
_CUBED = "\\^?3"
# Name: what it measures, its size, and its spellings in lower case without spaces.
_UNITS = {
    "km": ("length", "1000", "km|キロ(メートル)?"),
    "m": ("length", "1", "(g\\.?l\\.?[-,]?)?m|メートル"),
    "cm": ("length", "0.01", "cm"),
    "mm": ("length", "0.001", "mm"),
    "ft": ("length", "0.3048", "ft|feet"),
    "km2": ("area", "1", "km\\^?2"),
    "km/s": ("speed", "1000", f"km{_PER_S}"),
    "m/s": ("speed", "1", f"m{_PER_S}"),
    "cm/s": ("speed", "0.01", f"cm{_PER_S}|kine|カイン"),
    "gal": ("acceleration", "1", f"gal|ガル|cm{_PER_S2}"),
    "m/s2": ("acceleration", "100", f"m{_PER_S2}"),
    "g": ("acceleration", "980.665", "g"),
    "%g": ("acceleration", "9.80665", "%g"),
    "people": ("people", "1", "人|名|persons?|people"),
    "百人": ("people", "100", "百人|100人"),
    "千人": (
        "people",
        "1000",
        "千人|[×x]?1,?000(人|persons|people)|[×x](1,?000|10\\^?3)人?|thousands?",
    ),
    "万人": ("people", "10000", "万人"),
    "人/km2": ("crowding", "1", "人/(km\\^?2|ha)"),
    "世帯": ("households", "1", "[千万]?世帯|households"),
    "deg": ("angle", "1", "deg(rees?)?\\.?|°|゜|度|10進度?|十進度"),
    "dms": ("angle", "1", "度[・.]?分([・.]?秒)?|dms|d+\\.?mm(\\.?ss)?"),
    "rad": ("angle", repr(180 / math.pi), "rad(ians?)?"),
    "min": ("minutes", "1", "分|min(utes?)?|['′’]"),
    "s": ("time", "1", "秒|s|sec(onds?)?|[\"”]|''|′′"),
    "hz": ("frequency", "1", "hz"),
    "%": ("share", "1", "%|percent|pct"),
    "kg/m3": ("density", "1", f"kg/m{_CUBED}"),
    "g/cm3": ("density", "1000", f"g/cm{_CUBED}|g/cc|tf?/m{_CUBED}|mg/m{_CUBED}"),
    "kn/m3": ("density", repr(1000 / 9.80665), f"kn/m{_CUBED}"),
    "mpa": ("stress", "1", "mpa"),
    "bar": ("stress", "0.1", "bars?"),
    "nm": ("moment", "1", "n[・·.]?m"),
    "dyne cm": ("moment", "1e-7", "dyne?[・·.-]?cm"),
    "none": ("", "1", "[-−―ー]+|回|無次元|なし|年"),
}
_ENDING = re.compile(
    r"(.*?)\s*(?:[(\[〔]\s*([^(\[〔]*?)\s*[)\]〕]"
    r"|(?<=[^\W\d])[_ ]((?:k|c)?m_s2?|[^_ ]+)"
    r"|(?:(?<=[緯経]度|at|on|ng|de))([度分秒]|deg|min|sec))",
    re.DOTALL,
)
_LONGEST = 200


@lru_cache(maxsize=1000)
def named(text: str) -> str:
    """The name of the unit that is spelt so, or nothing."""
    word = re.sub(r"\s|^単位\s*:?", "", plain(text))
    return next((name for name, (*_, spelt) in _UNITS.items() if re.fullmatch(spelt, word)), "")


def split(heading: str) -> tuple[str, str]:
    """長さ(km) gives 長さ and km, and a unit alone gives no name."""
    if len(heading) > _LONGEST:
        return heading, ""
    if unit := named(heading):
        return "", unit
    if found := _ENDING.fullmatch(plain(heading)):
        bracketed, *others = found.groups()[1:]
        suffix = next(filter(None, others), "")
        unit = "deg" if suffix == "d" else named(bracketed or suffix)
        if unit and (bracketed or unit not in ("none", "people", "世帯")):
            return found[1], unit
    return heading, ""


def of_title(text: str) -> list[str]:
    """Those of a note above the table, such as （単位：千人、%）."""
    name, unit = split(text)
    if unit and not name:
        return [unit]
    found = re.search(r"(?:単位|units?)\s*[:=は]\s*([^)\]]+)", plain(text[:_LONGEST]))
    return (
        list(filter(None, map(named, re.split("[、・;。]|,(?!0)|で|と", found[1]))))
        if found
        else []
    )


def of_note(text: str) -> list[str]:
    """Also the one that ends a title, as in 表1 メッシュ別人口（千人）."""
    return of_title(text) or [u for u in split(text)[1:] if u and plain(text).endswith(")")]


def of_field(name: str, wanted: str) -> float:
    """The factor for a layer's field whose name has a unit, such as 人口(千人); else 1."""
    stated = split(name)[1]
    return float((stated and wanted and factor(stated, wanted)) or 1)


def measure(unit: str) -> str:
    return _UNITS[unit][0]


def factor(stated: str, wanted: str) -> Decimal | None:
    """None if they measure different things."""
    if measure(stated) != measure(wanted):
        return None
    return Decimal(_UNITS[stated][1]) / Decimal(_UNITS[wanted][1])
