"""Recognising a column or a layer's field by the names that people give it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..errors import YureError, listing
from .values import plain

# Only units that Yure expects are dropped: "length (m)" must not pass for a length in km.
_UNIT = re.compile(r"[(\[]\s*(km|m/s(ec)?|deg(rees?)?|°|度|人)\s*[)\]]")
_LONGEST_HEADER = 1000


def simplified(header: str) -> str:
    """A header without case, width, spacing, punctuation or an expected unit."""
    return re.sub(r"[\s_#.\-・()\[\]\"]", "", _UNIT.sub("", plain(header[:_LONGEST_HEADER])))


@dataclass(frozen=True)
class Column:
    """A wanted column. `patterns` match whole simplified headers, the most trusted first."""

    name: str
    patterns: tuple[str, ...]
    required: bool = True
    numeric: bool = True  # a table of words alone has no second header row to pass over

    def named(self, header: str) -> Column:
        """This column under the header that the user gave, if any."""
        return replace(self, patterns=(re.escape(simplified(header)),)) if header.strip() else self

    def matches(self, headers: Sequence[str]) -> list[int]:
        """Positions of the headers that fit the first pattern to fit any."""
        names = {header: simplified(header) for header in set(headers)}
        for pattern in self.patterns:
            if fitting := {header for header, name in names.items() if re.fullmatch(pattern, name)}:
                return [position for position, header in enumerate(headers) if header in fitting]
        return []

    def find(self, headers: Sequence[str]) -> int | None:
        """Position of the one fitting header."""
        found = self.matches(headers)
        if len(found) > 1:
            raise YureError(
                "Several columns could be {name}: {columns}. Choose one, or rename the others.",
                name=self.name,
                columns=listing([headers[position].strip() for position in found]),
            )
        return found[0] if found else None


class MissingColumns(YureError):
    def __init__(self, names: Sequence[str], headers: Sequence[str]) -> None:
        super().__init__(
            "No column was found for {names} among: {columns}. Rename the column, or choose it "
            "in the tool's parameters.",
            names=listing(list(names)),
            columns=listing([header.strip()[:30] for header in headers if header.strip()], 12),
        )


LAT = Column("lat", ("(station)?lat(itude)?|緯度|北緯",))
LON = Column("lon", ("(station)?lon(g|gitude)?|lng|経度|東経",))
MESH_CODE = Column(
    "mesh_code",
    (
        "meshcode|メッシュコード",
        "(地域|[0-9]+k?m|[345]次|[24]分の1(地域)?)?(mesh|メッシュ)([0-9]+k?m?)?(code|cd|id|no|コード|番号)?",
        "keycode",
        "code|key|コード",
    ),
)
AVS30 = Column("avs30", ("avs30(ms)?", "avs|vs30(ms)?", "(表層30m)?平均s波速度|平均せん断波速度"))
LANDFORM = Column("landform", ("landform", "jcode|微地形(区分|分類)?(コード|番号)"), required=False)
POPULATION = Column(
    "population",
    (
        "population",
        "人口総数|総人口|t[0-9]{6}001",
        "(夜間|常住)?人口(数|計|合計)?|jinko|pop|(total)?pop(ulation)?(total)?",
        "(pop(ulation)?|人口)[0-9]{4}|[0-9]{4}年?人口",
        "count|people|persons|residents|人数",
    ),
)
INTENSITY = Column(
    "intensity",
    (
        "intensity",
        "(地表面?の?)?計測震度|(jma|seismic|instrumental)intensity|ijma|jmai",
        "震度|s(h)?indo",
        "intclass|震度階級?",
    ),
)
PGA = Column(
    "pga", ("pga(gal)?", "地表面?の?最大加速度(gal)?|surfacepga", "(最大加速度|amax)(gal)?")
)
PL = Column("pl", ("pl(値|value)?", "液状化指数(pl値?)?"))
