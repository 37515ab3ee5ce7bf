"""What J-SHIS says of groups of faults: their kind (ATTENUATION_FORMULA) and chances (ACT_…)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...errors import YureError, errors_at
from ...monitor import Problems
from ...source.fault import EventType, Plate
from ...tables.values import parse_number
from .jshis import Sheet


class Group(NamedTuple):
    event_type: EventType
    magnitude_rule: str  # MTTYPE: by 1, Mj stands for Mw; by 2, Mw = 0.78 Mj + 1.08
    correction: str  # CRTYPE: 0 none, 1 that of north-east Japan, 2 that of the south-west

    def mw(self, magnitude: float) -> float:
        """A negative magnitude is Mw, and a positive one Mj."""
        if magnitude < 0 or self.magnitude_rule == "1":
            return abs(magnitude)
        if self.magnitude_rule == "2":
            return 0.78 * magnitude + 1.08
        raise YureError(
            "J-SHIS's magnitude rule (MTTYPE) “{rule}” is not known.", rule=self.magnitude_rule
        )


class Activity(NamedTuple):
    code: str  # of a fault, or of a whole group without its prefix
    name: str
    chance_30y: float | None
    case: str  # AVR, MAX, or "" if the file was renamed


_PACIFIC = "PLE_ATHOP PLE_ASNKT PSE_BTNMI PLE_ATKNM PLE_ATNI1 PLE_ASKTN PLE_AETRF"
_PHILIPPINE = "PLE_ANNKI PLE_ASGMI PSE_BHGNL PSE_BHGNS PSE_BYNGN"
_JAPAN_SEA = "LND_BHKNW LND_AHKDW LND_AHKSW LND_AAOMW LND_BAKIT LND_AYMGA LND_ANIGT LND_BSDGN"
# The 2017 edition's table. It lists PLE_ATKNM under the code of one of its faults, ATNI1.
GROUPS = {
    **dict.fromkeys(["LND_A98F", "LND_AGR1"], Group(EventType.CRUSTAL, "2", "0")),
    **dict.fromkeys(_PACIFIC.split(), Group(EventType.INTERPLATE, "1", "1")),
    **dict.fromkeys(f"{_PHILIPPINE} {_JAPAN_SEA}".split(), Group(EventType.INTERPLATE, "1", "0")),
    "PSE_BNRML": Group(EventType.INTRASLAB, "1", "1"),
}
PLATES = {
    **dict.fromkeys([*_PACIFIC.split(), "PSE_BNRML"], Plate.PACIFIC),
    **dict.fromkeys(_PHILIPPINE.split(), Plate.PHILIPPINE),
    **dict.fromkeys(_JAPAN_SEA.split(), Plate.NONE),
}
# For shape files that name nothing, when they come without the ACT_ file.
NAMES = {
    "ANNKI": ("Nankai Trough", "南海トラフの地震"),
    "ASGMI": ("Sagami Trough", "相模トラフの地震"),
    "BTNMI": ("Japan Trench, tsunami earthquake", "日本海溝寄りの津波地震"),
    "BNRML": ("Japan Trench, normal fault", "日本海溝寄りの正断層型の地震"),
    "BHKNW": ("Hokkaido-hokusei-oki", "北海道北西沖の地震"),
    "BAKIT": ("Off Akita", "秋田県沖の地震"),
    "BSDGN": ("Sadogashima-hoppo-oki", "佐渡島北方沖の地震"),
    "BHGNL": ("Hyuganada", "日向灘のプレート間地震"),
    "BHGNS": ("Hyuganada, smaller", "日向灘のひとまわり小さいプレート間地震"),
    "BYNGN": ("Near Yonaguni", "与那国島周辺の地震"),
}
_EVENT_CODES = {"1": EventType.CRUSTAL, "2": EventType.INTERPLATE, "3": EventType.INTRASLAB}


def is_groups(head: Sheet) -> bool:
    return any(row[0].lstrip("# ") == "EQCODE" for _, row in head.rows)


def read_groups(sheet: Sheet) -> dict[str, Group]:
    """From rows of group, earthquake type, source shape, magnitude rule and correction."""
    return {
        row[0]: Group(_EVENT_CODES[row[1]], row[3], "".join(row[4:5]))
        for _, row in sheet.data()
        if len(row) > 3 and row[1] in _EVENT_CODES
    }


def is_activity(head: Sheet) -> bool:
    return bool(_activity_columns(head))


def _activity_columns(head: Sheet) -> list[str]:
    headers = (row for _, row in head.rows if re.fullmatch(r"#\s*CODE", row[0]))
    return next((row for row in headers if "P_T30" in row), [])


def read_activity(sheet: Sheet, problems: Problems) -> Iterator[Activity]:
    columns = _activity_columns(sheet)
    case = re.search(r"ACT_(AVR|MAX)_[^/\\]*$", sheet.name)
    chance_at = columns.index("P_T30")
    for number, row in sheet.data():
        if "NAME" in columns and len(row) <= columns.index("NAME"):
            row = row[:-1]  # it may have been cut in the middle of a number
        if len(row) <= chance_at:
            continue
        name = ", ".join(row[columns.index("NAME") :]) if "NAME" in columns else ""
        try:
            with errors_at(sheet.place(number)):
                chance = parse_number(row[chance_at])
                if chance < 0 or chance > 1:
                    raise YureError("The probability {value:g} is not from 0 to 1.", value=chance)
        except YureError as error:
            problems.add(error)
            chance = -1
        yield Activity(row[0], name, chance if chance >= 0 else None, case[1] if case else "")
