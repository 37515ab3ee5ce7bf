"""Strikes, dips, earthquake types and years as people type them."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ...errors import YureError
from ...source.fault import EventType, Plate
from ...source.trace import Hand, hand_of
from ...tables.columns import Column
from ...tables.values import is_empty, numeral_of, parse_degrees, plain

FAULT_NUMBER = Column(
    "fault_id",
    (
        "faultid|断層(id|コード|番号)",
        "(想定|起震|活)?(震源|津波|波源)?断層帯?(モデル)?の?(no|番号|記号|符号|コード|id|ナンバー)",
        "fault(model)?(no|num|number|code)",
        "(想定)?(地震|震源|モデル)の?(no|番号|記号|コード|id)",
    ),
    required=False,
)

_COMPASS = {
    "n": 0.0, "nne": 22.5, "ne": 45.0, "ene": 67.5, "e": 90.0, "ese": 112.5, "se": 135.0,
    "sse": 157.5, "s": 180.0, "ssw": 202.5, "sw": 225.0, "wsw": 247.5, "w": 270.0, "wnw": 292.5,
    "nw": 315.0, "nnw": 337.5,
}  # fmt: skip
_COMPASS_WORDS = {
    "north": "n", "east": "e", "south": "s", "west": "w",
    "北": "n", "東": "e", "南": "s", "西": "w",
}  # fmt: skip
_ANGLE = r"\d[\d.,]{0,20}(?:\s?(?:[°度゜]|deg(?:rees?)?)(?:\s?\d{1,2}['′’分])?)?"
_SIDE_WORDS = (
    r"側|傾斜|傾く|傾き|方向|落ち|下がり|向き|[方にへで約、,()\s_]|dip(ping|s)?|to\b|the\b"
)
# The most telling first: 海溝型 is also said of earthquakes inside the slab.
_EVENT_TYPES = {
    EventType.INTRASLAB: "(intra|in)?slab|(沈み込(む|んだ))?(海洋性?|太平洋|フィリピン海)?"
    "(スラブ内?|プレート内)部?",
    EventType.INTERPLATE: "interplate|(subduction)?interface|subduction(zone)?|megathrust"
    "|(海溝型)?プレート(間|境界)|海溝",
    EventType.CRUSTAL: "(shallow|inland)?crustal|crust|inland|activefault"
    "|(内陸|陸域|海域)の?(浅い|直下|活断層|地殻内)|地殻内|内陸|活断層",
}
_ERAS = {"明治": 1867, "大正": 1911, "昭和": 1925, "平成": 1988, "令和": 2018}
_ERAS.update(zip([*"mtshr", *"明大昭平令"], [*_ERAS.values()] * 2))


def _lettered(text: str) -> str:
    for spelled, letter in _COMPASS_WORDS.items():
        text = text.replace(spelled, letter)
    return text


def _degrees(angle: str, decimal_comma: bool) -> float:
    return parse_degrees(re.sub("deg(rees?)?", "°", angle), decimal_comma)


def parse_strike(text: str, decimal_comma: bool = False) -> float:
    """An azimuth in degrees, or a bearing such as N20°E, E20°S or 北20度東."""
    word = re.sub(r"^([nsew])-(.*)-([nsew])$", r"\1\2\3", _lettered(numeral_of(text)))
    if match := re.fullmatch(rf"([nsew])\s*({_ANGLE})\s*([nsew])", word):
        turn_deg = (_COMPASS[match[3]] - _COMPASS[match[1]]) % 360
        if turn_deg in (90, 270):
            angle_deg = _degrees(match[2], decimal_comma)
            return (_COMPASS[match[1]] + (angle_deg if turn_deg == 90 else -angle_deg)) % 360
    # N20 and 20W are short for bearings from north. S20 and W20 could be either of two.
    elif is_empty(text) or not re.search("^[sew]|[ns]$", word):
        return parse_degrees(text, decimal_comma)
    raise YureError(
        "“{value}” is not a strike. Give degrees clockwise from north, or a bearing such as N20°E.",
        value=text,
    )


def parse_dip(text: str, decimal_comma: bool = False) -> tuple[float, Hand | float | None]:
    """The angle, and the side if one is written beside it, as in 45°E or 北西傾斜60°."""
    word = numeral_of(text)
    if re.fullmatch(r"(ほぼ)?(垂直|鉛直)|vertical", word):
        return 90.0, None
    word = re.sub(r"^[(\s]*(垂直|鉛直)|[(\s]*(垂直|鉛直)\)?$", "", word[:100])
    if not (match := re.fullmatch(rf"([^\d.-]*)({_ANGLE})(\D*)", word)):
        return parse_degrees(text, decimal_comma), None
    beside = re.sub(_SIDE_WORDS + r"|\+", "", f"{match[1]} {match[3]}")
    if beside and all(re.sub(_SIDE_WORDS, "", part) for part in match.group(1, 3)):
        raise YureError(
            "“{value}” is not a dip. Give the angle and at most one direction, such as 45°E.",
            value=text,
        )
    return _degrees(match[2].rstrip(","), decimal_comma), parse_side(beside) if beside else None


def dip_from_right_deg(dip_deg: float, side: Hand | float | None, strike_deg: float) -> float:
    """The dip as `Segment.from_origin` takes it: above 90 if the side is left of the strike."""
    if side is None or dip_deg in (0, 90):
        return dip_deg
    if hand_of(side, strike_deg) is Hand.LEFT:
        return max(dip_deg, 180 - dip_deg)
    if dip_deg > 90:
        raise YureError(
            "A dip above 90 leans to the left of the strike, but its direction is to the right. "
            "Give a dip of up to 90 with its direction."
        )
    return dip_deg


def parse_side(text: str) -> Hand | float:
    """The side to which a plane dips: a hand, or an azimuth in degrees."""
    if re.fullmatch(r"\d+(?:\.\d*)?", plain(text)) and float(plain(text)) <= 360:
        return float(plain(text))
    word = re.sub(_SIDE_WORDS + "|(?<=[a-z])-", "", plain(text))
    if word in ("right", "r", "右"):
        return Hand.RIGHT
    if word in ("left", "l", "左"):
        return Hand.LEFT
    if _lettered(word) in _COMPASS:
        return _COMPASS[_lettered(word)]
    raise YureError(
        "“{value}” is not a dip side. Use a compass direction such as E or NW, or right or left.",
        value=text,
    )


def are_directions(texts: Iterable[str]) -> bool:
    words = {_lettered(re.sub(_SIDE_WORDS, "", plain(t))) for t in texts if not is_empty(t)}
    return bool(words) and words <= _COMPASS.keys()


def event_type_in(texts: Iterable[str]) -> EventType | None:
    """The earthquake type that some cells name, whatever their headers are."""
    words = {
        re.sub(r"[\s_-]|(型|タイプ)?((の|で発生する|による)?(巨大)?地震|earthquake)?$", "", part)
        for text in texts
        for part in re.split("[()・/、:]", plain(text[:100]))
    }
    fitting = (t for t, name in _EVENT_TYPES.items() if any(re.fullmatch(name, w) for w in words))
    return next(fitting, None)


def titled_type(title: str) -> EventType | None:
    """That of the rows under 【海溝型地震】. A title that lists several kinds settles nothing."""
    word = re.sub(r"[【】<>\[\]■●○◆]|^表?[\d.-]+|^\(\d+\)|の断層.*", "", plain(title))
    return None if re.search("[・/、:]", word) else event_type_in([word])


def plate_in(text: str) -> Plate | None:
    names = "pacific|太平洋", "philippine|フィリピン", "none$|なし$"
    return next((plate for plate, name in zip(Plate, names) if re.match(name, plain(text))), None)


def parse_event_type(text: str) -> EventType:
    if event_type := event_type_in([text]):
        return event_type
    raise YureError(
        "“{value}” is not an earthquake type. Use crustal, interplate or intraslab.", value=text
    )


def parse_year(text: str) -> int | None:
    """The year in 2014, 2014年3月, 平成26年度, H26.3 or 令和元年; None if there is none."""
    word = re.sub(r"[\s,]", "", numeral_of(text)).replace("元年", "1年")
    if match := re.search(r"(?<![\d.])(1[89]|20)(\d\d)(?:\d{4})?(?!\d)", word):
        return int(match[1] + match[2])
    match = re.match(rf"({'|'.join(_ERAS)})\.?(\d\d?)(?!\d)", word)
    return _ERAS[match[1]] + int(match[2]) if match else None
