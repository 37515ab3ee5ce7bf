"""Recognising a column or a layer's field by the names that people give it."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..errors import Message, YureError, listing
from ..grid.mesh import code_sizes_m
from .values import parse_mesh_code, plain

# Only units that Yure expects are dropped: "length (m)" must not pass for a length in km.
_UNIT = re.compile(r"[(\[]\s*(km|m/s(ec)?|deg(rees?)?|°|度|人)\s*[)\]]")
_LONGEST_HEADER = 1000
_GARBLED = re.compile("[\ufffd\ue000-\uf8ff｡-ﾟ繧縺繝]")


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
    unit: str = ""  # into which a table's values are converted; see `units`
    adds_up: bool = False  # so a cell merged over several rows counts once
    unlike: str = ""  # a pattern of similar headers that are known to mean something else
    side_by_side: bool = False  # several may stand under one heading, such as one for each site
    holds: Callable[[Sequence[str]], bool] | None = None  # finds it by its values
    is_chosen: bool = False

    def named(self, header: str) -> Column:
        """This column under the header that the user gave, if any."""
        if not header.strip():
            return self
        return replace(self, patterns=(re.escape(simplified(header)),), is_chosen=True)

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
            raise several_columns(self.name, [headers[position].strip() for position in found])
        return found[0] if found else None


def several_columns(name: str, headers: list[str]) -> YureError:
    return YureError(
        "Several columns could be {name}: {columns}. Choose one, or rename the others.",
        name=name,
        columns=listing(headers),
    )


def are_mesh_codes(texts: Sequence[str]) -> bool:
    """Whether nearly all of a column's first values are codes of cells in Japan."""
    codes = []
    for text in texts[:100]:
        with suppress(YureError):
            codes.append(parse_mesh_code(text)[0])
    return np.count_nonzero(code_sizes_m(np.array(codes, np.int64))) > 0.6 * len(texts[:100])


class MissingColumns(YureError):
    def __init__(self, names: Sequence[str], headers: Sequence[str]) -> None:
        super().__init__(
            "No column was found for {names} among: {columns}. Rename the column, or choose it "
            "if the tool has a parameter for that.",
            names=listing(list(names)),
            columns=listing([header.strip()[:30] for header in headers if header.strip()], 12),
        )
        text = "".join(headers[:50])
        is_foreign = len(names) > 1 and not re.search("度|名|コード|人口|番号", text)
        if not text.isascii() and (is_foreign or _GARBLED.search(text)):
            self.message = Message(
                "{problem} If these names look garbled, save the file with the encoding UTF-8.",
                problem=self.message,
            )


LAT = Column("lat", ("(station)?lat(itude)?|緯度|北緯",), unit="deg")
LON = Column("lon", ("(station)?lon(g|gitude)?|lng|経度|東経",), unit="deg")
MESH_CODE = Column(
    "mesh_code",
    (
        "meshcode|メッシュコード",
        "(地域|[0-9]+k?m|[345]次|[24]分の1(地域)?)?(mesh|メッシュ)([0-9]+k?m?)?(code|cd|id|no|コード|番号)?",
        "keycode",
        "code|key|コード",
    ),
    holds=are_mesh_codes,
)
AVS30 = Column(
    "avs30",
    ("avs30(ms)?", "avs|vs30(ms)?", "(表層30m)?平均s波速度|平均せん断波速度"),
    unit="m/s",
    unlike="avs(eb|ref)",
)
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
    unit="people",
    adds_up=True,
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
    "pga",
    ("pga(gal)?", "地表面?の?最大加速度(gal)?|surfacepga", "(最大加速度|amax)(gal)?"),
    unit="gal",
)
PL = Column("pl", ("pl(値|value)?", "液状化指数(pl値?)?"))
