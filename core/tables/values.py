"""Single values as people type them: numbers, angles, mesh codes."""

from __future__ import annotations

import math
import re
import unicodedata
from decimal import Decimal

from ..errors import YureError

LARGEST = 1e100  # no quantity comes near it, and products of a few such numbers stay finite
DASHES = str.maketrans(dict.fromkeys("−‐‑‒–—―ー", "-"))
_EMPTY = {"na", "n/a", "#n/a", "nan", "null", "none", "nodata"}
_EMPTY |= {"なし", "不明", "秘匿", "秘", "(x)", "欠測", "未入電"}
_NUMBER = r"[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?"


def plain(text: str) -> str:
    """Text in lower case and half width, without the spaces around it."""
    text = unicodedata.normalize("NFKC", text.replace("º", "°")).replace("\ufeff", "")
    return text.replace("\u200b", "").strip().lower()


def trimmed(row: list[str]) -> list[str]:
    """Cells without the spaces around them, and without the empty ones at the end."""
    cells = list(map(str.strip, row))
    while cells and not cells[-1]:
        cells.pop()
    return cells


def numeral_of(text: str) -> str:
    """Without Excel's markers for "keep this as text", and with one kind of minus."""
    text = plain(text).translate(DASHES)
    return text[2:-1] if re.fullmatch('=".*"', text) else text.lstrip("'")


def is_empty(text: str) -> bool:
    """Whether a cell is blank or holds a customary sign for no value."""
    return (word := numeral_of(text)) in _EMPTY or not word.strip("*x×.・-")


def shows_decimal_comma(text: str) -> bool:
    """Whether a number has a comma that cannot be separating thousands."""
    return bool(re.fullmatch(r"-?([\d.]+,(\d{1,2}|\d{4,})(e[+-]?\d+)?|0,\d+)", plain(text)))


def _ungrouped(text: str, decimal_comma: bool) -> str:
    group, point = (".", ",") if decimal_comma else (",", ".")
    if re.fullmatch(rf"[+-]?[1-9]\d{{0,2}}([{group} ']\d{{3}})+([{point}]\d*)?", text):
        text = re.sub(f"[{group} ']", "", text)
    return text.replace(point, ".")


def parse_number(text: str, decimal_comma: bool = False) -> float:
    """A finite number, or NaN for an empty cell."""
    if is_empty(text):
        return math.nan
    numeral = _ungrouped(numeral_of(text), decimal_comma)
    numeral = re.sub(r"\s{0,9}[×x]\s*10\^", "e", numeral)
    if re.fullmatch(_NUMBER, numeral) and abs(float(numeral)) <= LARGEST:
        return float(numeral)
    raise YureError(
        "“{value}” is not a number. Type the number alone, without a unit or a note.", value=text
    )


def parse_degrees(text: str, decimal_comma: bool = False) -> float:
    """An angle in decimal degrees or as printed in reports, such as 北緯43° 57' 35"."""
    numeral = numeral_of(text)
    if is_empty(numeral) or re.fullmatch(r"[-+\d.,e]+(?<!e)", numeral):
        return parse_number(text, decimal_comma)
    part = r"(\d{1,9}(?:[.,]\d+)?)"
    match = re.fullmatch(
        rf"(北緯|東経|南緯|西経|[nsew-])?\s*{part}\s*(?:[°度゜:\s]\s*(?:{part}\s*"
        rf"(?:['′’分:\s]\s*(?:{part}\s*(?:[\"”秒]|''|′′|’’)?)?)?)?)?\s*([nsew])?",
        " ".join(numeral.split()),  # a run of spaces could be shared out in too many ways
    )
    if match:
        degrees, minutes, seconds = (
            float((g or "0").replace(",", ".")) for g in match.group(2, 3, 4)
        )
        # Reports do print 60 seconds, as the result of rounding.
        if minutes <= 60 and seconds <= 60:
            negative = {match[1], match[5]} & {"南緯", "西経", "s", "w", "-"}
            return (-1 if negative else 1) * (degrees + minutes / 60 + seconds / 3600)
    raise not_an_angle(text)


def not_an_angle(text: str) -> YureError:
    return YureError(
        "“{value}” is not an angle. Write degrees as 35.303 or as 35° 18' 11\".", value=text
    )


def parse_mesh_code(text: str) -> tuple[int, bool]:
    """The digits of a mesh code, and whether a final N puts it on the Tokyo datum."""
    numeral = numeral_of(text)
    tokyo_datum = numeral.endswith("n")
    numeral = numeral[:-1] if tokyo_datum else numeral
    if re.fullmatch(r"\d{1,4}([-,. ']\d{1,4}){2,4}|\d{4}-\d{4,6}", numeral):
        numeral = re.sub(r"\D", "", re.sub(r"(?<=,\d{3})\.0+$", "", numeral))
    numeral = numeral.replace(",", ".")
    if re.fullmatch(r"\d{1,15}(\.\d*)?(e\+?\d{1,2})?", numeral):
        number = Decimal(numeral)
        if number != number.to_integral_value() or number >= 10**15:
            raise not_a_mesh_code(text)
        if int(number.as_tuple().exponent) > 0:
            raise YureError(
                "The mesh code “{value}” has lost digits in a spreadsheet. Use the original "
                "file, or format the column as text before saving.",
                value=text,
            )
        return int(number), tokyo_datum
    raise not_a_mesh_code(text)


def not_a_mesh_code(text: str) -> YureError:
    return YureError(
        "“{value}” is not the code of a mesh cell in Japan. A code has 8 digits (1 km), "
        "9 (500 m) or 10 (250 m).",
        value=text,
    )


def is_number(value: object) -> bool:
    return bool(re.fullmatch(_NUMBER, str(value)))


def inert(value: object) -> object:
    """Text that a spreadsheet would run as a formula, marked as text."""
    return f"'{value}" if isinstance(value, str) and value.startswith(tuple("=+-@\t\r")) else value
