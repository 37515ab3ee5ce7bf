"""JMA seismic intensity: its classes, and its estimation from peak ground velocity."""

from __future__ import annotations

import re
from enum import Enum
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import BadValue
from ..tables.values import DASHES, plain

CLASSES = ("0", "1", "2", "3", "4", "5-", "5+", "6-", "6+", "7")
NO_CLASS = -1
CLASS_LOWER_LIMITS = (0.5, 1.5, 2.5, 3.5, 4.5, 5.0, 5.5, 6.0, 6.5)

# JMA rounds half up to two decimals and then drops the second, so each class starts 0.005 early.
# Single precision, so that a value gets the same class from a raster as from a table.
CLASS_STARTS = (np.array(CLASS_LOWER_LIMITS) - 0.005).astype(np.float32)

MIDORIKAWA_1999_RANGE = (4.0, 7.0)
_NO_DATA_BELOW, _HIGHEST_POSSIBLE = -9.0, 8.5
_NINES = (9.9, 9.99, 9.999, 99, 99.9, 99.99, 999, 999.9, 9999, 99999)


class Relation(Enum):
    """Published relations from surface PGV to instrumental intensity."""

    FUJIMOTO_MIDORIKAWA_2005 = 0
    MIDORIKAWA_1999 = 1
    TONG_YAMAZAKI_1996 = 2
    NATIONAL = 3  # as in the national maps: one of the above, by the type of earthquake

    def used(self, is_crustal: bool) -> Relation:
        if self is not Relation.NATIONAL:
            return self
        return Relation.FUJIMOTO_MIDORIKAWA_2005 if is_crustal else Relation.MIDORIKAWA_1999


def intensity_from_pgv(
    pgv_cm_s: Floats, relation: Relation = Relation.FUJIMOTO_MIDORIKAWA_2005
) -> Floats:
    """Unrounded instrumental intensity I from v = log10 PGV at the surface. No range is enforced.

    Fujimoto and Midorikawa (2005): 2.002 + 2.603 v - 0.213 v², or below I = 4, 2.165 + 2.262 v.
    Midorikawa et al. (1999): 2.68 + 1.72 v, for I of 4 to 7 (range unconfirmed).
    Tong and Yamazaki (1996): 2.30 + 2.01 v. All as reports and other programs give them.
    `NATIONAL` is taken as for a crustal earthquake: see `Relation.used`.
    """
    v = np.log10(pgv_cm_s)
    if relation is Relation.MIDORIKAWA_1999:
        return 2.68 + 1.72 * v
    if relation is Relation.TONG_YAMAZAKI_1996:
        return 2.30 + 2.01 * v
    strong = 2.002 + 2.603 * v - 0.213 * v**2
    return np.where(strong >= 4, strong, 2.165 + 2.262 * v)


def clean_intensity(intensity: Floats) -> Floats:
    """Intensity from elsewhere, with NaN for the markers of no data."""
    return np.where(is_marker(check_intensity(intensity)), np.nan, intensity)


def check_intensity(intensity: Floats) -> Floats:
    """The values, none of which may be above 8.5 unless it is a marker such as 99.9."""
    if len(wrong := np.flatnonzero((intensity > _HIGHEST_POSSIBLE) & ~_is_nines(intensity))):
        raise BadValue(
            "{value:g} is not a JMA intensity. Choose the field or band that holds instrumental "
            "intensity (such as 5.8) or classes (such as 6-).",
            position=int(wrong[0]),
            value=intensity[wrong[0]],
        )
    return intensity


def is_marker(intensity: Floats, calculated: bool = False) -> Bools:
    """Which values stand for no data, such as the Cabinet Office's -1.

    Far from a small fault the intensity is truly negative. Unless Yure has `calculated` them,
    such values are believed only if they are not whole and the map fades into them.
    """
    marked: Bools = (intensity <= _NO_DATA_BELOW) | _is_nines(intensity)
    if calculated:
        return marked
    positive = intensity[(intensity > 0) & ~marked]
    fades = not len(positive) or positive.min() < 1
    return marked | ((intensity < 0) & ((intensity == np.round(intensity)) | (not fades)))


def _is_nines(intensity: Floats) -> Bools:
    return np.isin(np.clip(intensity, 0, 1e6).astype(np.float32), np.array(_NINES, np.float32))


def class_numbers(intensity: Any) -> Ints:
    """Position in `CLASSES` of each unrounded intensity, or `NO_CLASS` for NaN."""
    single = np.asarray(intensity, dtype=np.float32)
    return np.where(np.isnan(single), NO_CLASS, np.searchsorted(CLASS_STARTS, single, "right"))


def class_names(intensity: Any) -> list[str | None]:
    """The class of each unrounded intensity, or None for NaN."""
    names: list[str | None] = [*CLASSES, None]
    return [names[number] for number in class_numbers(intensity).tolist()]


def parse_intensity_class(text: str) -> float | None:
    """The lowest intensity of a class written as 6弱, 震度5強 or 5+; None for other text."""
    word = re.sub(r"震度|\s", "", plain(text).translate(DASHES))
    word = re.sub("弱|lower$|l$", "-", re.sub("強|upper$|u$", "+", word))
    # Published maps merge the low classes into one, which counts as its highest.
    word = re.sub(r"^(<=|≦|≤)(?=[0-4]$)|(?<=^[0-4])以下$", "", word)
    return (0.0, *CLASS_LOWER_LIMITS)[CLASSES.index(word)] if word in CLASSES else None
