"""The walk over the input, after a first look that finds the files that belong together."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import TypeVar

from ...errors import YureError
from ...monitor import Monitor
from ...tables import table
from ...tables.files import InputFile, input_files, reading
from . import knet, win32
from .channels import Channel, read_channels

TABLE_SUFFIX = ".ch"
WIN32_SUFFIXES = (".cnt", ".evt", ".win32", ".win", ".kwin")
SUFFIXES = (*knet.SUFFIXES, *table.SUFFIXES, ".dat", *WIN32_SUFFIXES, TABLE_SUFFIX)
_T = TypeVar("_T")


def _path(name: str) -> str:
    """A file's place, in which x.NS.gz/x.NS is x.NS."""
    return re.sub(r"(?i)([^/]+)\.gz/\1$", r"\1", name.replace("\\", "/"))


def group_of(name: str) -> tuple[str, str]:
    """What the files of one sensor's record share: the name without its ending, and the sensor."""
    ending = knet.ENDING.search(name)
    return _path(name).rsplit(".", 1)[0], ending[2] if ending else ""


def is_win32(name: str, start: bytes) -> bool:
    return name.lower().endswith(WIN32_SUFFIXES) or start.startswith(win32.SIGNATURE)


def _with_companions(paths: Sequence[str | os.PathLike[str]]) -> list[Path]:
    """The paths, and beside each chosen file its other components or its channel table."""
    found = [Path(path) for path in paths]
    folders: dict[Path, list[Path]] = {}
    for path in found[:]:
        component = knet.ENDING.search(path.name)
        if not (component or path.suffix.lower() in WIN32_SUFFIXES) or not path.is_file():
            continue
        if path.parent not in folders:
            with reading(str(path.parent)):
                folders[path.parent] = sorted(p for p in path.parent.iterdir() if p.is_file())
        for other in folders[path.parent]:
            if component:
                ending = knet.ENDING.search(other.name)
                belongs = bool(ending and ending[2] == component[2] and other.stem == path.stem)
            else:
                belongs = other.suffix.lower() == TABLE_SUFFIX and not other.name.startswith(".")
            if belongs:
                found.append(other)
    return found


class Survey:
    """Knowing how many files a record has lets it be handed on as soon as they are read."""

    def __init__(
        self,
        paths: Sequence[str | os.PathLike[str]],
        problem: Callable[..., None],
        monitor: Monitor,
    ) -> None:
        self._paths, self._problem = _with_companions(paths), problem
        self.components: Counter[tuple[str, str]] = Counter()
        self._tables: dict[str, list[Channel]] = {}
        # What is damaged or left out is reported when it is met again.
        quiet = Monitor(monitor.on_progress, on_warning=lambda _: None)
        for file, share in input_files(self._paths, SUFFIXES, quiet, lambda _: None):
            share.progress(0)
            if knet.ENDING.search(file.name):
                self.components[group_of(file.name)] += 1
            elif file.name.lower().endswith(TABLE_SUFFIX):
                try:
                    self._tables[group_of(file.name)[0]] = read_channels(file)
                except YureError as error:
                    problem(error, file.name)

    def each(
        self,
        suffixes: tuple[str, ...],
        read: Callable[[InputFile, Monitor], Iterable[_T]],
        monitor: Monitor,
    ) -> Iterator[_T]:
        """What `read` finds in each file. A file that fails is a problem, and stops no other."""
        for file, share in input_files(self._paths, suffixes, monitor, self._problem):
            share.progress(0)
            try:
                if not file.name.lower().endswith(TABLE_SUFFIX):
                    yield from read(file, share)
            except YureError as error:
                self._problem(error, file.name)

    def channels_for(self, name: str) -> list[Channel]:
        """From the table of the same name, else from those in the same folder, else from all."""
        place = group_of(name)[0]
        if place in self._tables:
            return self._tables[place]
        folder = place.rpartition("/")[0]
        beside = [key for key in self._tables if key.rpartition("/")[0] == folder]
        return [channel for key in beside or self._tables for channel in self._tables[key]]
