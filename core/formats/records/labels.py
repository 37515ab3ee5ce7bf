"""What the heading of plain columns says: each column's role, the unit and the time step."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum, auto

from ...errors import YureError
from ...tables.values import plain
from .record import step_of_rate_s
from .units import SPELLINGS, Unit, parse_unit


class Role(Enum):
    TIME = auto()
    COUNTER = auto()
    ACCELERATION = auto()
    OTHER_MOTION = auto()
    PERIOD = auto()
    UNKNOWN = auto()


def _word(pattern: str) -> str:
    return f"(?<![a-z])(?:{pattern})(?![a-z])"


_PARTS = {
    "NS": _word("(?:acc|a)?n[-_ ]?s|north") + "|^n$|南北",
    "EW": _word("(?:acc|a)?e[-_ ]?w|east") + "|^e$|東西",
    "UD": _word("(?:acc|a)?(?:u[-_ ]?d|z)|up|vertical") + "|^u$|上下|鉛直",
}
# Microtremor needs no north, so any two horizontals will do.
_DIRECTIONS = {
    "NS": "n[-_ ]?s|n|north|y|h1|[behs][hln][n1]|南北",
    "EW": "e[-_ ]?w|e|east|x|h2|[behs][hln][e2]|東西",
    "UD": "u[-_ ]?d|u|up|v|z|vert(ical)?|[behs][hln]z|上下|鉛直",
}
_AROUND = r"[(\[].*?[)\]]|vel(ocity)?|acc(eleration)?|comp(onent)?|加?速度|成分|方向|動"
_UNIT = r"_(gal|kine|counts?|[cmun]?m_s2?)$"
_VELOCITY = _word("vel(?:ocity)?|v(?:ns|ew|ud)|disp?(?:lacement)?|kine") + "|(?<!加)速度|変位"
_ROLES = (
    (Role.PERIOD, "^(?:period|freq|(?:固有)?周期|周波数|振動数)"),
    (Role.TIME, "^(?:" + _word("time|t|sec|seconds?") + "|(?:経過)?時[間刻]|秒)"),
    (Role.COUNTER, r"^(?:no\.?|index|step|sample|番号|ステップ)$"),
    (Role.OTHER_MOTION, _VELOCITY),
)
_ACCELERATION = (
    _word("acc(?:el(?:eration)?)?|(?:acc|a)?[xy]|ch|h(?=[12])|wave") + "|^a\\d?$|加速度|水平|波形"
)
_ANY_UNIT = "|".join(SPELLINGS.values())
_NUMBER = r"(\d+(?:\.\d*)?(?:e-?\d+)?|\.\d+)"


@dataclass(frozen=True)
class Label:
    text: str
    role: Role
    part: str | None = None
    unit: str = ""  # as written


def parse_label(text: str) -> Label:
    name, unit = plain(text[:200]).lstrip("# "), ""
    # A unit is in brackets or ends the label. Whatever has a unit's form counts, to be refused
    # later if unknown.
    bracketed = [
        found
        for found in re.finditer(r"[(\[](.*?)[)\]]", name)
        if not any(re.fullmatch(pattern, found[1]) for pattern in _PARTS.values())
    ]
    ending = rf"(?<![a-z])({_ANY_UNIT}|m?s|mg|mgal|counts?|[a-z]?m[/_]s[\w/^*]*|[cm]?m)$"
    last = None if re.search(r"n[-_ ]s$", name) else re.search(ending, name)
    if found := bracketed[-1] if bracketed else last:
        name, unit = (name[: found.start()] + name[found.end() :]).strip(" _"), found[1].strip()
    for role, pattern in _ROLES:
        if re.search(pattern, name):
            return Label(text, role, unit=unit)
    if re.fullmatch(r"[cm]?m([/_]s(ec)?)?|kine", unit):
        return Label(text, Role.OTHER_MOTION, unit=unit)
    parts = [part for part, pattern in _PARTS.items() if re.search(pattern, name)]
    if len(parts) > 1:
        return Label(text, Role.UNKNOWN)
    if parts or re.search(_ACCELERATION, name) or re.fullmatch(_ANY_UNIT, unit):
        return Label(text, Role.ACCELERATION, parts[0] if parts else None, unit)
    return Label(text, Role.UNKNOWN)


def direction_of(label: str) -> str | None:
    word = re.sub(f"{_AROUND}|{_UNIT}", "", plain(label[:200])).strip("#_ ")
    return next((part for part, names in _DIRECTIONS.items() if re.fullmatch(names, word)), None)


def is_units_row(row: list[str]) -> bool:
    pattern = rf"#? ?([(\[].*[)\]]|{_ANY_UNIT}|m?s|sec|秒|mg|kine|[a-z]?m/s.*|-|)"
    return all(re.fullmatch(pattern, plain(cell)) for cell in row)


def with_unit(text: str, unit: str) -> str:
    """A header cell together with the cell under it in a row of units."""
    unit, own = plain(unit).strip("#()[]- "), parse_label(text)
    if own.role is Role.ACCELERATION and unit and own.unit not in ("", unit):
        agreed_unit(own, parse_unit(unit))
    return f"{text} ({unit})" if unit else text


def stated_unit(notes: str) -> Unit | None:
    """The unit in the lines above the header, as in “unit: gal” or “加速度 (m/s2)”."""
    named = re.findall(r"(?:units? ?[:=]|units of|単位 ?[:=は]) ?([^\s,;)\]]+)", notes)
    # A peak value may be quoted in another unit than that of the columns.
    lines = re.sub("(?m)^.*(max|peak|pga|最大).*$", "", notes)
    anywhere = _word(f"{SPELLINGS[Unit.GAL]}|{SPELLINGS[Unit.M_S2]}")
    named = named or re.findall(rf"{anywhere}|(?<=[(\[])g(?=[)\]])", lines)
    units = {parse_unit(text.partition("(")[0]) for text in named}
    if len(units) > 1:
        raise _contradiction()
    if not units and re.search(_VELOCITY, notes) and not re.search("acc|加速度", notes):
        raise not_acceleration()
    return units.pop() if units else None


def stated_step_s(notes: str) -> float | None:
    """The step in the lines above the header, as in “dt = 0.01” or “sampling rate: 100 Hz”."""
    step = rf"(?:{_word('dt|time step')}|δt|時間(?:刻み|間隔))(?: ?\(s(?:ec)?\))?[ :=]*{_NUMBER}"
    if found := re.search(step + " ?(ms)?", notes):
        return float(found[1]) / (1000 if found[2] else 1)
    found = re.search(rf"(?:sampl|サンプリング)\D{{0,20}}{_NUMBER} ?hz", notes)
    return step_of_rate_s(float(found[1])) if found else None


def stated_parts(notes: str) -> list[str]:
    """The directions in the lines above the header, in the order of their first mention."""
    words = {"南北": "NS", "東西": "EW", "上下": "UD"}
    found = re.findall("|".join([_word("n-?s|e-?w|u-?d"), *words]), notes)
    return list(dict.fromkeys(words.get(word, word.replace("-", "").upper()) for word in found))


def agreed_unit(label: Label, noted: Unit | None) -> Unit | None:
    unit = parse_unit(label.unit) if label.unit else noted
    if noted and unit is not noted:
        raise _contradiction()
    return unit


def _contradiction() -> YureError:
    return YureError("The heading states two different units. Remove the wrong one.")


def not_acceleration() -> YureError:
    return YureError("The file holds velocity or displacement. Give a record of acceleration.")
