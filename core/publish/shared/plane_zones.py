"""Choosing among the 19 plane rectangular zones (MLIT Notice No. 9 of 2002)."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

NUMERALS = (
    "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X",
    "XI", "XII", "XIII", "XIV", "XV", "XVI", "XVII", "XVIII", "XIX",
)  # fmt: skip
# Prefecture codes (JIS X 0401) by zone. Hokkaido, Tokyo, Kagoshima and Okinawa have several.
_PREFECTURES = {
    1: (42, 46), 2: (40, 41, 43, 44, 45, 46), 3: (32, 34, 35), 4: (36, 37, 38, 39),
    5: (28, 31, 33), 6: (18, 24, 25, 26, 27, 29, 30), 7: (16, 17, 21, 23), 8: (15, 19, 20, 22),
    9: (7, 8, 9, 10, 11, 12, 13, 14), 10: (2, 3, 4, 5, 6), 11: (1,), 12: (1,), 13: (1,),
    14: (13,), 15: (47,), 16: (47,), 17: (47,), 18: (13,), 19: (13,),
}  # fmt: skip


class Reach(NamedTuple):
    """A zone's central meridian and the box around its land, in degrees."""

    meridian: float
    west: float
    south: float
    east: float
    north: float


def epsg_code(zone: int) -> int:
    return 6668 + zone


def fitting_zone(
    lon_deg: float, lat_deg: float, prefectures: Iterable[int], reaches: Mapping[int, Reach]
) -> int:
    """Of the prefectures' own zones, or of all, the one around the place or nearest to it."""
    wanted = set(prefectures)
    lawful = [zone for zone, codes in _PREFECTURES.items() if wanted.intersection(codes)]

    def remoteness(zone: int) -> tuple[float, float]:
        box = reaches[zone]
        outside = math.hypot(
            max(box.west - lon_deg, 0, lon_deg - box.east),
            max(box.south - lat_deg, 0, lat_deg - box.north),
        )
        return outside, abs(lon_deg - box.meridian)

    return min(lawful or _PREFECTURES, key=remoteness)
