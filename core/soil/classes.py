"""Soil classes, and how the free text of a log finds its class."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum

from ..tables.values import plain

ANY_NAME = "*"
_LONGEST_NAME = 200  # what follows is a description, and would make the patterns slow
_FILL = re.compile(r"盛り?土|埋[め立戻して]*土|客土|\bfill\b")
# These say how a soil came there, and count only if the soil itself is not named.
_DEPOSIT = "崖錐|崩[積壊落]?土|風化(残積)?土|残積土|土石流|段丘|河床|扇状地|破砕|改良土|浚渫土"
_ORIGIN = re.compile(
    f"{_FILL.pattern}|旧?表土|耕作?土|.*(堆積[物土]?|{_DEPOSIT}|人工材料|廃棄物|[残覆]土|造成土|路[床体]|基盤)"
)
_MADE_OF = re.compile(f"(?:(?<=粘土)|(?<=シルト)|(?<=[砂礫]))[質状](?:{_DEPOSIT})")
_SEDIMENT = re.compile("性?堆積[物土]?$")
# In 粘土・礫混り砂 the clay is mixed in, like the gravel.
_ADMIXTURES = re.compile(
    r"(?:^|(?<=\())(?:(?:粘土|シルト|砂|礫|玉石|転石)[・·、,])+(?=\w+?(?:混り|質))"
)
_SAND_SIZE = re.compile(r"(?<=[微細中粗])(?:粒?[~〜・][細中粗])?粒?(?=砂)")
_PARTS = re.compile(r"[・·、,/()\[\]~〜]|(?<=\S)と(?=\S)")
_TRAILING = re.compile(r"(の?互層|層|主体|状|帯|部|(?<=岩)[iv]+|[\s\d.-])+$")


class Kind(Enum):
    CLAY = "clay"
    SILT = "silt"
    SAND = "sand"
    GRAVEL = "gravel"
    PEAT = "peat"
    ROCK = "rock"

    @property
    def cohesive(self) -> bool:
        return self in (Kind.CLAY, Kind.SILT, Kind.PEAT)


@dataclass(frozen=True)
class SoilClass:
    """Customary values, for layers without tests. What a class lacks is NaN."""

    code: str
    names: tuple[str, str]  # Japanese and English
    kind: Kind
    wet_kn_m3: float  # unit weight below the water table
    dry_kn_m3: float
    d50_mm: float
    fc_percent: float
    ota_goto_f: float
    vs_m_s: float  # used without `ota_goto_f`, plus `vs_per_n` for each blow
    vs_per_n: float
    generic_pi: float  # picks the generic strain curve, and nothing else
    as_fill: str  # the class of this soil as man-made fill, if it has another


def tidy(name: str) -> str:
    """One spelling for what logs write in several."""
    name = re.sub("れき|レキ", "礫", plain(name))
    name = re.sub("混じり|まじり|交じり|交り", "混り", name)
    return re.sub(r"(?<![a-z])\s+|\s+(?![a-z])", "", name)


@dataclass(frozen=True)
class Soils:
    classes: Mapping[str, SoilClass]
    endings: Mapping[str, str]  # tidy names, and the codes of their classes

    def class_of(self, name: str) -> SoilClass | None:
        """A soil's name ends in its main part: 礫混り砂質シルト is a sandy silt.

        Of several soils in one name the first is the main one, and fill goes by what it is made of.
        """
        name = tidy(name[:_LONGEST_NAME])
        if name in self.endings:
            return self.classes[self.endings[name]]
        main = _SAND_SIZE.sub("", name if "互層" in name else _ADMIXTURES.sub("", name))
        parts = [_TRAILING.sub("", part) for part in _PARTS.split(_MADE_OF.sub("", main))]
        parts.sort(key=lambda part: bool(_ORIGIN.fullmatch(part)))
        for part in (form for whole in parts for form in (whole, _SEDIMENT.sub("", whole))):
            for start in range(len(part)):
                if code := self.endings.get(part[start:]):
                    found = self.classes[code]
                    return self.classes.get(found.as_fill, found) if _FILL.search(name) else found
        return self.classes.get(self.endings.get(ANY_NAME, ""))
