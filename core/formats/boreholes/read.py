"""Every log in files, folders and archives, with its soil tests. A bad log stops no other."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from ...errors import Cancelled, Message, YureError, listing
from ...geodesy import distances_m
from ...monitor import DEFAULT_MONITOR, Monitor
from ...soil.classes import tidy
from ...soil.log import FLOODED_M, Log
from ...tables.columns import MissingColumns
from ...tables.files import InputFile, input_files
from ...tables.paths import resolved
from ...tables.table import SUFFIXES, tables_of
from ...tables.xml_text import read_xml
from . import table as borehole_table
from .exchange_xml import TELLTALE, Doubts, SoilTests, read_log, read_soil_tests, soil_test_parts

MAX_LOGS = 300_000
_SAME_NAME_M, _SAME_SPOT_M = 100.0, 3.0
_PROBLEMS_SHOWN = 50


@dataclass
class Found:
    logs: list[Log] = field(default_factory=list)
    problems: list[Message] = field(default_factory=list)  # one for each log that was not read
    soil_tests: list[SoilTests] = field(default_factory=list)
    doubts: dict[str, Doubts] = field(default_factory=dict)
    others: list[str] = field(default_factory=list)

    def damaged(self, error: YureError) -> None:
        self.problems.append(error.message)

    @contextmanager
    def trying(self, place: str) -> Iterator[None]:
        try:
            yield
        except Cancelled:
            raise
        except YureError as error:
            self.problems.append((error if place in str(error) else error.at(place)).message)


def read_logs(
    paths: Sequence[str | os.PathLike[str]], monitor: Monitor = DEFAULT_MONITOR
) -> tuple[list[Log], int]:
    """The logs, and how many could not be read."""
    found = Found()
    for file, share in input_files(paths, (".xml", *SUFFIXES), monitor, found.damaged):
        share.progress(0)
        file = replace(file, name=_short_name(file.name, paths))
        with found.trying(file.name):
            _read_file(file, found, share)
        if len(found.logs) > MAX_LOGS:
            raise YureError("There are over {limit:,} logs. Import them in parts.", limit=MAX_LOGS)
    if not found.logs:
        raise YureError(
            "No borehole log could be read. Choose exchange XML files (BEDnnnn.XML), a folder or "
            "zip of them, or a table of layers. {problem}",
            problem=found.problems[0] if found.problems else "",
        )
    logs = _distinct(found.logs, monitor)
    _report(found, monitor)
    return _with_samples(logs, found.soil_tests, monitor), len(found.problems)


def _short_name(name: str, paths: Sequence[str | os.PathLike[str]]) -> str:
    """Without the folders above what was chosen, which may hold a person's name."""
    for path in map(resolved, paths):
        above = str(path.parent if path.is_dir() else path.parent.parent).rstrip(os.sep) + os.sep
        if name.startswith(str(path)):
            return name[len(above) :].replace(os.sep, "/")
    return Path(name).name if Path(name).is_absolute() else name


def _read_file(file: InputFile, found: Found, monitor: Monitor) -> None:
    if file.name.lower().endswith(SUFFIXES):
        _read_tables(file, found, monitor)
    elif (root := read_xml(file, TELLTALE)) is None:
        if file.named_by_user or "bed" in Path(file.name).name.lower():
            raise YureError("This is not borehole exchange XML. Get the file again.")
        found.others.append(file.name)
    elif root.tag == "SOILTESTLIST":
        for name, part in soil_test_parts(root):
            with found.trying(place := file.name if part is root else f"{file.name} ({name})"):
                found.soil_tests.append(read_soil_tests(part, name, place))
    elif root.tag == "ボーリング情報":
        doubts = Doubts()
        found.logs.append(read_log(root, file.name, doubts))
        found.doubts[file.name] = doubts
    else:  # BORING.XML, the index of a deliverable, has an element of that name inside
        found.others.append(file.name)


def _read_tables(file: InputFile, found: Found, monitor: Monitor) -> None:
    others: list[MissingColumns] = []
    count = 0
    for table in tables_of(file, borehole_table.COLUMNS, others, monitor):
        count += 1
        for name, rows, signed in borehole_table.logs_in(table):
            with found.trying(place := f"{file.name} ({name})"):
                doubts = Doubts()
                found.logs.append(borehole_table.read_table_log(name, rows, signed, doubts))
                found.doubts[place] = doubts
    if not count:
        if file.named_by_user and others:
            raise others[0]
        found.others.append(file.name)


def _distinct(logs: Sequence[Log], monitor: Monitor) -> list[Log]:
    unique: dict[object, Log] = {}
    for log in logs:
        key = log.name, log.position, log.strata, log.tests, log.velocities
        if np.isnan((kept := unique.setdefault(key, log)).water_m):  # the copy may be corrected
            unique[key] = replace(kept, water_m=log.water_m)
    if count := len(logs) - len(unique):
        monitor.info("{count:,} logs came twice and are kept once.", count=count)
    return list(unique.values())


def _with_samples(logs: list[Log], soil_tests: Sequence[SoilTests], monitor: Monitor) -> list[Log]:
    """File numbers collide between projects, so tests find their log by its place and name."""
    lon_deg, lat_deg = np.array([log.position for log in logs]).T
    lost: list[str] = []
    for tests in soil_tests:
        monitor.progress(1)
        near = np.flatnonzero(abs(lat_deg - tests.position.lat_deg) < 0.01)
        gaps_m = distances_m(lon_deg[near], lat_deg[near], *np.array([tests.position]).T)
        fitting = [
            (not same, gap_m, number)
            for number, gap_m in zip(near.tolist(), gaps_m.tolist())
            for same in [tidy(logs[number].name) == tidy(tests.name)]
            if gap_m <= (_SAME_NAME_M if same else _SAME_SPOT_M)
        ]
        if fitting:
            number = min(fitting)[2]
            log = logs[number]
            logs[number] = replace(log, samples=log.samples + tests.samples)
        else:
            lost.append(tests.file)
    if lost := list(dict.fromkeys(lost)):
        monitor.warn(
            "{count:,} soil-test files fit no log by position and name, and are not used: {files}",
            count=len(lost),
            files=listing(lost),
        )
    return logs


def _report(found: Found, monitor: Monitor) -> None:
    for problem in found.problems[:_PROBLEMS_SHOWN]:
        monitor.warn("Passed over: {problem}", problem=problem)
    if found.problems:
        monitor.warn("{count:,} logs or files could not be read.", count=len(found.problems))
    if found.others:
        monitor.info(
            "{count:,} files are neither logs nor soil tests: {files}",
            count=len(found.others),
            files=listing(found.others, 4),
        )
    if files := [log.file for log in found.logs if log.water_m < FLOODED_M]:
        monitor.warn(
            "{count:,} logs put the water over 1 m above the ground, and are taken as saturated to "
            "the surface. If the minus sign means a depth, correct water_m and log_water: {files}",
            count=len(files),
            files=listing(files),
        )
    doubts = found.doubts.items()

    def levels(kind: str) -> list[str]:
        return [f"{file}: {m[0]:g} m" for file, doubt in doubts if (m := getattr(doubt, kind))]

    if files := levels("water_below_end"):
        monitor.warn(
            "{count:,} logs put the water below their own end, and that level is not used: "
            "{files}. If the levels are elevations, give depths instead, or a table with the "
            "columns water_elev and ground_elev.",
            count=len(files),
            files=listing(files),
        )
    if files := levels("minus_as_depth"):
        monitor.warn(
            "{count:,} logs give the water level a minus sign, which is taken as a depth below the "
            "ground: {files}. Write a level above the ground as GL+1.5.",
            count=len(files),
            files=listing(files),
        )
    if files := levels("water_elevations"):
        monitor.warn(
            "{count:,} logs give the water as an elevation, which is not used without one "
            "elevation of the ground: {files}. Add the column ground_elev, or give depths.",
            count=len(files),
            files=listing(files),
        )
    if count := sum(doubt.tokyo_datum for _, doubt in doubts):
        monitor.info(
            "{count:,} logs are on the old Tokyo datum and were moved about 450 m to the world "
            "datum.",
            count=count,
        )
    if files := [file for file, doubt in doubts if doubt.no_datum]:
        monitor.warn(
            "{count:,} logs name no datum and are taken as on the world datum; older ones may be "
            "450 m off: {files}",
            count=len(files),
            files=listing(files),
        )
    if files := [file for file, doubt in doubts if doubt.unread_tests]:
        monitor.warn(
            "{count:,} penetration tests lack a depth or a blow count and are not used: {files}",
            count=sum(doubt.unread_tests for _, doubt in doubts),
            files=listing(files),
        )
