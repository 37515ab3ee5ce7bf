"""Strikes, dip sides and earthquake types as people type them."""

from __future__ import annotations

import re

from ...errors import YureError
from ...source.fault import EventType
from ...source.trace import Hand
from ...tables.values import numeral_of, parse_degrees, parse_number, plain

_COMPASS = {
    "n": 0.0, "nne": 22.5, "ne": 45.0, "ene": 67.5, "e": 90.0, "ese": 112.5, "se": 135.0,
    "sse": 157.5, "s": 180.0, "ssw": 202.5, "sw": 225.0, "wsw": 247.5, "w": 270.0, "wnw": 292.5,
    "nw": 315.0, "nnw": 337.5,
}  # fmt: skip
_COMPASS_WORDS = {
    "north": "n", "east": "e", "south": "s", "west": "w",
    "北": "n", "東": "e", "南": "s", "西": "w",
}  # fmt: skip
_EVENT_TYPES = {
    EventType.CRUSTAL: "crustal|crust|inland|(内陸)?地殻内|内陸|活断層",
    EventType.INTERPLATE: "interplate|interface|プレート(間|境界)|海溝",
    EventType.INTRASLAB: "intraslab|inslab|スラブ内|(海洋)?プレート内",
}


def parse_strike(text: str, decimal_comma: bool = False) -> float:
    """An azimuth in degrees, or a bearing such as N20°E."""
    match = re.fullmatch(r"([ns])\s*([\d.,]+)\s*[°度゜]?\s*([ew])", numeral_of(text))
    if not match:
        return parse_degrees(text, decimal_comma)
    angle_deg = parse_number(match[2], decimal_comma)
    clockwise = (match[1] == "n") == (match[3] == "e")
    return (_COMPASS[match[1]] + (angle_deg if clockwise else -angle_deg)) % 360


def parse_side(text: str) -> Hand | float:
    """The side to which a plane dips: a hand, or an azimuth in degrees."""
    word = re.sub(r"側|傾斜|方向|落ち|[\s_]|(?<=[a-z])-", "", plain(text))
    if word in ("right", "r", "右"):
        return Hand.RIGHT
    if word in ("left", "l", "左"):
        return Hand.LEFT
    if re.fullmatch(r"\d+(?:\.\d*)?", word) and float(word) <= 360:
        return float(word)
    for spelled, letter in _COMPASS_WORDS.items():
        word = word.replace(spelled, letter)
    if word in _COMPASS:
        return _COMPASS[word]
    raise YureError(
        "“{value}” is not a dip side. Use a compass direction such as E or NW, or right or left.",
        value=text,
    )


def parse_event_type(text: str) -> EventType:
    word = re.sub(r"[\s_-]|型?(の?地震)?$", "", plain(text))
    for event_type, pattern in _EVENT_TYPES.items():
        if re.fullmatch(pattern, word):
            return event_type
    raise YureError(
        "“{value}” is not an earthquake type. Use crustal, interplate or intraslab.", value=text
    )
