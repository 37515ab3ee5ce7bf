"""The built-in catalogue of published fault models."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from ...errors import Message, YureError, listing
from ...monitor import Monitor
from ...source.fault import Fault
from ...tables.columns import Column
from ...tables.table import read_tables
from ...tables.values import plain
from .table import COLUMNS, faults_in

PATH = Path(__file__).resolve().parents[3] / "resources" / "faults.csv"

_PUBLISHERS = {
    "sapporo": (Message("Sapporo City"), 2020),
    "herp_hokkaido": (Message("Headquarters for Earthquake Research Promotion"), 2009),
    "akita": (Message("Akita Prefecture"), 2012),
    "japan_sea": (Message("MEXT Japan Sea project"), 2019),
    "shiga": (Message("Shiga Prefecture"), 2014),
}
_LISTED = ("fault_id", "report", "name_ja", "name_en", "method", "origin_lat")
_QUIET = Monitor(on_warning=lambda _: None)  # the faults without a position are known


@dataclass(frozen=True)
class Listing:
    fault_id: str
    report: str
    name_ja: str
    name_en: str
    superseded: bool
    located: bool

    def name(self, english: bool) -> str:
        return self.name_en if english else self.name_ja

    def label(self, english: bool) -> Message:
        publisher, year = _PUBLISHERS[self.report]
        return Message(
            "{name} ({publisher}, {year}) {id}",
            name=self.name(english),
            publisher=publisher,
            year=year,
            id=self.fault_id,
        )


def _listings() -> list[Listing]:
    columns = [COLUMNS[0], *(Column(name, ()).named(name) for name in _LISTED)]
    found = {
        key: Listing(key, report, ja, en, method == "superseded", bool(lat))
        for table in read_tables([PATH], columns, _QUIET)
        for batch in table.batches()
        for key, report, ja, en, method, lat in zip(*map(batch.texts, _LISTED))
    }
    return list(found.values())


def offered() -> list[Listing]:
    """The faults that are current and have a position."""
    return [entry for entry in _listings() if entry.located and not entry.superseded]


def catalogue_faults(english: bool = True, translate: Callable[[str], str] = str) -> list[Fault]:
    """Every offered fault, with its publisher and year."""
    reports = {entry.fault_id: _PUBLISHERS[entry.report] for entry in offered()}
    faults = faults_in(read_tables([PATH], COLUMNS, _QUIET), False, english, _QUIET)
    return [
        replace(fault, publisher=publisher.render(translate), year=year)
        for fault in faults
        if fault.fault_id in reports
        for publisher, year in [reports[fault.fault_id]]
    ]


def _folded(name: str) -> str:
    """Without what people write in several ways, or leave out."""
    return re.sub(r"断層帯?|fault|zone|[\s・,()-]", "", plain(name)).replace("ヶ", "ケ")


def find_id(text: str, english: bool = True, translate: Callable[[str], str] = str) -> str:
    """The id of the one offered fault with this id, this name, or this part of a name."""
    word, entries = _folded(text), _listings()
    usable = offered()
    tests: list[Callable[[Listing], bool]] = [
        lambda entry: plain(text) == plain(entry.fault_id),
        lambda entry: word in (_folded(entry.name_ja), _folded(entry.name_en)),
        lambda entry: any(
            word and word in _folded(name) for name in (entry.name_ja, entry.name_en)
        ),
    ]
    matches = next(filter(None, (list(filter(test, entries)) for test in tests)), [])
    found = [entry for entry in matches if entry in usable]
    if len(found) == 1:
        return found[0].fault_id
    if found:
        raise YureError(
            "Several faults fit “{text}”. Give the id of one: {faults}",
            text=text,
            faults="; ".join(entry.label(english).render(translate) for entry in found),
        )
    if matches and matches[0].superseded:
        raise YureError(
            "{fault} has been replaced by its publisher. Choose the current model.",
            fault=matches[0].label(english),
        )
    if matches:
        raise YureError(
            "{fault} was published without a position. Draw it with “Fault from line”.",
            fault=matches[0].label(english),
        )
    raise YureError(
        "The catalogue has no fault “{text}”. For other regions, use “Import faults” with J-SHIS's "
        "files. The catalogue's ids are: {faults}",
        text=text,
        faults=listing([entry.fault_id for entry in usable], 100),
    )
