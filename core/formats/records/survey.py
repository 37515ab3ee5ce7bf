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
from ...tables.members import is_wanted
from ...tables.paths import files_under, long_path, resolved
from . import knet
from .channels import Channel, NoChannelTable, read_channels
from .kinds import NUMBERED, PERHAPS, WIN_SUFFIXES, format_of

_TABLES = (".ch", "channels.tbl")
SHARED_SUFFIXES = (*table.SUFFIXES, ".dat", ".sac", *WIN_SUFFIXES)
SUFFIXES = (*knet.SUFFIXES, *SHARED_SUFFIXES, *_TABLES)
_T = TypeVar("_T")


def _path(name: str) -> str:
    """A file's place, in which x.NS.gz/x.NS is x.NS."""
    return re.sub(r"(?i)([^/]+)\.gz/\1$", r"\1", name.replace("\\", "/"))


def group_of(name: str) -> tuple[str, str]:
    """What the files of one sensor's record share: the name without its ending, and the sensor."""
    ending = knet.ENDING.search(name)
    return _path(name).rsplit(".", 1)[0], ending[2] if ending else ""


def _with_companions(paths: Sequence[str | os.PathLike[str]]) -> list[Path]:
    """The paths, and beside each chosen file its other components or its channel table."""
    found = [Path(path) for path in paths]
    folders: dict[Path, list[Path]] = {}
    for path in found[:]:
        component = knet.ENDING.search(path.name)
        if (
            not (component or path.name.lower().endswith(WIN_SUFFIXES + NUMBERED))
            or not path.is_file()
        ):
            continue
        if path.parent not in folders:
            with reading(str(path.parent)):
                folders[path.parent] = sorted(p for p in path.parent.iterdir() if p.is_file())
        for other in folders[path.parent]:
            if component:
                ending = knet.ENDING.search(other.name)
                belongs = bool(ending and ending[2] == component[2] and other.stem == path.stem)
            else:
                belongs = other.name.lower().endswith(_TABLES) and not other.name.startswith(".")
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
        # Files whose names differ come without their folder, which may be all that names a station.
        self._folders: dict[str, str] = {}
        for path in map(resolved, self._paths):
            inside = files_under(path, lambda _: None) if long_path(path).is_dir() else [Path()]
            for one in inside:
                monitor.check()
                if is_wanted(one.as_posix(), ("",)):
                    self._folders[(path / one).name] = _path(str((path / one).parent)) + "/"
        # What is damaged or left out is reported when it is met again.
        quiet = Monitor(monitor.on_progress, on_warning=lambda _: None)
        for file, share in input_files(self._paths, SUFFIXES + PERHAPS, quiet, lambda _: None):
            share.progress(0)
            if knet.ENDING.search(file.name):
                self.components[group_of(file.name)] += 1
            elif file.name.lower().endswith(_TABLES):
                try:
                    self._tables[self.place(file.name).rsplit(".", 1)[0]] = read_channels(file)
                except YureError as error:
                    problem(error, file.name)

    def each(
        self,
        suffixes: tuple[str, ...],
        read: Callable[[InputFile, str, Monitor], Iterable[_T]],
        monitor: Monitor,
    ) -> Iterator[_T]:
        """What `read` finds in each file, given its format. One that fails stops no other."""
        told = set()
        for file, share in input_files(self._paths, suffixes + PERHAPS, monitor, self._problem):
            share.progress(0)
            if (name := file.name.lower()).endswith(_TABLES):
                continue
            try:
                kind = format_of(file)
                if file.named_by_user or name.endswith(suffixes) or kind in ("win", "sac", "mseed"):
                    yield from read(file, kind, share)
            except YureError as error:
                key = str(error), self.place(file.name).rpartition("/")[0]
                if not (isinstance(error, NoChannelTable) and key in told):
                    told.add(key)
                    self._problem(error, file.name)

    def place(self, name: str) -> str:
        """A file's name with its folders."""
        return _path(self._folders.get(name.partition("/")[0], "") + name)

    def channels_for(self, name: str) -> list[Channel]:
        """From the table of the same name, else from those in the nearest folder above it."""
        folder = self.place(name)
        keys = [key for key in self._tables if key == folder.rsplit(".", 1)[0]]
        while folder and not keys:
            folder = folder.rpartition("/")[0]
            keys = [key for key in self._tables if key.rpartition("/")[0] == folder]
        return [channel for key in keys or self._tables for channel in self._tables[key]]
