"""How a layer was made, as the lines of its metadata history.

    Yure 0.1.0 yure:simpleintensity
    NAME=value                          one for each parameter
    a note, or [!] a warning            the log
    [file] name                         among the log: a file whose data was used
    [method] simple                     among the log: of a tool that has both methods
    [record] kind {...}                 among the log: facts as JSON, for programs only
    [result] the layer's title
    [SITES] Yure 0.1.0 yure:importground    the history of each input, led by its parameter

Older layers end with the log, and their warnings have no mark.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import takewhile
from typing import Any

WARNING_MARK = "[!] "
RESULT_MARK = "[result] "
FILE_MARK = "[file] "
METHOD_MARK = "[method] "
PART_RECORD = "part"  # by parameter, the names of the layers that were used only in part
_RECORD_MARK = "[record] "
_LOG_MARKS = (WARNING_MARK, FILE_MARK, METHOD_MARK, _RECORD_MARK)
_METHODS = {"simpleintensity": "simple", "shakability": "simple", "detailedintensity": "detailed"}
_HEAD = re.compile(r"Yure (\S+) yure:(\w+)")
_SETTING = re.compile(r"([A-Z][A-Z0-9_]*)=(.*)", re.DOTALL)
_INHERITED = re.compile(r"\[([A-Z][A-Z0-9_]*)\] (.*)", re.DOTALL)
_DEEPEST = 12


@dataclass(frozen=True)
class Step:
    """One run of a tool. A layer made elsewhere has an empty `tool`."""

    tool: str = ""
    version: str = ""
    title: str = ""
    settings: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    marks_warnings: bool = False  # if not, they are among the notes
    inputs: dict[str, Step] = field(default_factory=dict)
    files: list[str] = field(default_factory=list)
    method: str = ""  # of the shaking that this step calculated: simple or detailed
    records: dict[str, Any] = field(default_factory=dict)

    def choice(self, name: str) -> int | None:
        """The position chosen in a list."""
        found = re.match(r"[0-9]{1,3}\b", self.settings.get(name, ""))
        return int(found[0]) if found else None

    def number(self, name: str) -> float | None:
        try:
            return float(self.settings.get(name, ""))
        except ValueError:
            return None

    def input(self, name: str) -> Step:
        return self.inputs.get(name, Step())

    def unstyled(self) -> Step:
        """The step that calculated the values."""
        return self.input("INPUT").unstyled() if self.tool == "styleintensity" else self

    def shaking(self) -> Step:
        """The step that calculated the shaking, also under a map of liquefaction."""
        step = self.unstyled()
        return step.input("SHAKING").unstyled() if step.tool == "liquefaction" else step

    def of_map(self, kind: str) -> dict[str, Any]:
        """What was recorded on reading the map of shaking, here or under a styling or a PL."""
        name = {"styleintensity": "INPUT", "liquefaction": "SHAKING"}.get(self.tool)
        return self.records.get(kind) or (self.input(name).of_map(kind) if name else {})

    def same_as(self, other: Step) -> bool:
        """Whether the logs are of the same calculation, whatever its layers were called."""

        def facts(step: Step) -> tuple[object, ...]:
            own = {name: value for name, value in step.settings.items() if name not in step.inputs}
            return step.tool, own, step.files, step.notes, step.warnings

        return facts(self) == facts(other)

    def steps(self) -> Iterator[Step]:
        """This step and all that led to it."""
        if self.tool or self.records:
            yield self
        for step in self.inputs.values():
            yield from step.steps()


def record_line(kind: str, facts: Mapping[str, Any]) -> str:
    return f"{_RECORD_MARK}{kind} {json.dumps(facts, separators=(',', ':'))}"


def readable_lines(lines: Sequence[str]) -> list[str]:
    return [line for line in lines if not line.startswith(_RECORD_MARK)]


def _records(lines: Sequence[str]) -> dict[str, Any]:
    records = {}
    for kind, _, text in (line.partition(" ") for line in lines):
        with suppress(ValueError, RecursionError):  # the history can be edited by hand
            if isinstance(facts := json.loads(text), dict):
                records[kind] = facts
    return records


def inherited_lines(histories: Mapping[str, Sequence[str]]) -> list[str]:
    """What an output keeps of its inputs. Other programs' lines may name folders, and stay out."""
    return [
        f"[{name}] {line}"
        for name, lines in histories.items()
        if lines and _HEAD.fullmatch(lines[0])
        for line in lines
    ]


def read_history(lines: Sequence[str], title: str = "", depth: int = 0) -> Step:
    if not lines or not (head := _HEAD.fullmatch(lines[0])) or depth > _DEEPEST:
        return Step(title=title)
    own = list(takewhile(lambda line: not line.startswith(RESULT_MARK), lines[1:]))
    rest = lines[1 + len(own) :]
    settings = list(takewhile(bool, map(_SETTING.fullmatch, own)))
    log = own[len(settings) :]
    warnings, files, methods, records = (
        [line.removeprefix(mark) for line in log if line.startswith(mark)] for mark in _LOG_MARKS
    )
    inputs: dict[str, list[str]] = {}
    for found in filter(None, map(_INHERITED.fullmatch, rest)):
        inputs.setdefault(found[1], []).append(found[2])
    return Step(
        tool=head[2],
        version=head[1],
        title=rest[0].removeprefix(RESULT_MARK) if rest else title,
        settings={found[1]: found[2] for found in settings if found},
        notes=[line for line in log if not line.startswith(_LOG_MARKS)],
        warnings=warnings,
        marks_warnings=bool(rest),
        inputs={name: read_history(part, "", depth + 1) for name, part in inputs.items()},
        files=files,
        method=methods[0] if methods else _METHODS.get(head[2], ""),
        records=_records(records),
    )
