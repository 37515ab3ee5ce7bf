"""Files are written in a hidden folder beside their destination, and all moved in together.

Windows can neither move nor remove a file that any program has open.
"""

from __future__ import annotations

import errno
import os
import re
import shutil
import textwrap
import time
import uuid
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..errors import Message, YureError, listing
from ..tables.paths import resolved

# Left by an earlier result of the same name, these would describe, index or corrupt the new one.
_STALE_ENDINGS = ("-wal", "-shm", "-journal", ".aux.xml", ".ovr")
_SHAPEFILE_SUFFIXES = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".sbn", ".sbx", ".qpj")

# GDAL and Qt finish these files while closing them, and report no failure then.
_ZIP_END = rb"PK\x05\x06"
_LAST_BYTES = {
    ".csv": rb"\n\0?\Z",
    ".geojson": rb"\n\]\s*\}\s*\Z",
    ".gml": rb"FeatureCollection>\s*\Z",
    ".kml": rb"</kml>\s*\Z",
    ".ods": _ZIP_END,
    ".pdf": rb"%%EOF\s*\Z",
    ".png": rb"IEND.{4}\Z",
    ".qgz": _ZIP_END,
    ".svg": rb"</svg>\s*\Z",
    ".xlsx": _ZIP_END,
}
_STYLE_BYTES = 256 * 1024  # room for the style, which is saved after the move
_WINDOWS_MAX_PATH = 260
_PATIENCE_S = (0.05, 0.15, 0.3, 0.5, 1.0)  # virus scanners hold a new file for a moment


def incomplete() -> OSError:
    return OSError(Message("the file is incomplete"))


def _reason(error: Exception) -> object:
    number, name = getattr(error, "errno", None), str(getattr(error, "filename", ""))
    if error.args and isinstance(error.args[0], Message):
        return error.args[0]
    if number in (errno.ENOSPC, errno.EDQUOT):
        return Message("the disk is full")
    # Windows says of a long path that it does not exist.
    if number == errno.ENAMETOOLONG or (number == errno.ENOENT and len(name) >= _WINDOWS_MAX_PATH):
        return Message("the path is too long")
    # GDAL quotes whole SQL statements.
    return textwrap.shorten(getattr(error, "strerror", None) or str(error), 160)


def cannot_write(path: object, error: Exception) -> YureError:
    return YureError(
        "{file} cannot be written ({reason}). Check that the folder is writable and has space, "
        "and that the file is not open in QGIS or another program.",
        file=path,
        reason=_reason(error),
    )


def parts_of(path: Path) -> list[Path]:
    """A file and those that go when it is replaced, whether they exist or not."""
    parts = [path, *(Path(f"{path}{ending}") for ending in _STALE_ENDINGS)]
    if path.suffix.lower() == ".shp":
        parts += [path.with_suffix(s) for s in _SHAPEFILE_SUFFIXES[1:]]
    return parts


def require_replaceable(paths: Iterable[Path]) -> None:
    """Refuse a file that is read-only, or on Windows open in any program."""
    for path in filter(os.path.exists, paths):
        try:
            path.open("r+b").close()
            _move(path, path)  # GDAL lets others write to its files, but not move them
        except OSError as error:
            raise cannot_write(path, error) from None


def _move(source: Path, target: Path) -> None:
    for pause_s in _PATIENCE_S:
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(pause_s)
    source.replace(target)


def _hidden_folder(parent: Path) -> Path:
    # Not tempfile's: on Windows its private permissions would go with the files moved out.
    folder = parent / f".yure-{uuid.uuid4().hex[:8]}"
    folder.mkdir(parents=True)
    return folder


def _require_room(folder: Path) -> None:
    """By writing, because the free space that a system reports ignores quotas."""
    probe = folder / ".room"
    try:
        probe.write_bytes(os.urandom(_STYLE_BYTES))
    finally:
        probe.unlink(missing_ok=True)


def _ends_properly(path: Path) -> bool:
    if (ending := _LAST_BYTES.get(path.suffix.lower())) is None:
        return True
    with path.open("rb") as stream:
        stream.seek(max(path.stat().st_size - 256, 0))
        return re.search(ending, stream.read(), re.DOTALL) is not None


class Staging:
    """The files of one run. The folders that they go to may hold other things, and keep them."""

    def __init__(self) -> None:
        self._hidden: dict[Path, Path] = {}
        self._spellings: dict[str, Path] = {}
        self._created: list[Path] = []

    def key(self, folder: Path) -> Path:
        """The first spelling of a folder that was used. A resolved one may be too long."""
        real = os.path.normcase(resolved(folder))
        return self._spellings.setdefault(real, folder)

    def folder(self, destination: Path) -> Path:
        """Where to write the files of a folder. Raises OSError."""
        if (key := self.key(destination)) not in self._hidden:
            self._hidden[key] = _hidden_folder(key)
        return self._hidden[key]

    def own_folder(self, destination: Path) -> Path:
        """The same, for a folder that is itself a result, and goes again if it stays empty."""
        if not os.path.exists(destination):  # noqa: PTH110 (never raises)
            self._created.append(destination)
        return self.folder(destination)

    def path(self, destination: Path) -> Path:
        return self.folder(destination.parent) / destination.name

    def try_name(self, destination: Path) -> None:
        """Raises OSError unless the file and the longest of its companions can be made."""
        for path in parts_of(self.path(destination)):
            path.touch()
            path.unlink()

    def explain(self, destination: Path, error: Exception) -> YureError:
        """GDAL's account of a full disk is of missing tables and corrupt files."""
        for folder in self._hidden.values():
            try:
                _require_room(folder)
            except OSError as cause:
                error = cause
        return cannot_write(destination, error)

    def files(self) -> dict[Path, Path]:
        """Each destination, with the file that waits for it."""
        return {
            folder / path.name: path
            for folder, hidden in self._hidden.items()
            for path in sorted(hidden.iterdir())
        }

    def verify(self) -> None:
        """Refuse what a writer has cut off without saying so."""
        checked = set()
        for destination, path in self.files().items():
            try:
                if path.parent not in checked:
                    _require_room(path.parent)
                    checked.add(path.parent)
                if not _ends_properly(path):
                    raise incomplete()
            except OSError as error:
                raise cannot_write(destination, error) from None

    @contextmanager
    def moved_in(self, but: Collection[Path] = ()) -> Iterator[None]:
        """If a move or the body fails, the earlier files are put back and the new ones wait."""
        files = {to: path for to, path in self.files().items() if to not in but}
        earlier = dict.fromkeys(part for to in files for part in parts_of(to) if part.exists())
        aside: dict[Path, Path] = {}
        done: list[tuple[Path, Path]] = []
        try:
            try:
                for path in earlier:
                    if path.is_dir():
                        raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
                    if path.parent not in aside:
                        aside[path.parent] = _hidden_folder(path.parent)
                    _move(path, aside[path.parent] / path.name)
                    done.append((path, aside[path.parent] / path.name))
                for path, staged in files.items():
                    _move(staged, path)
                    done.append((staged, path))
            except OSError as error:
                raise cannot_write(path, error) from None
            yield
        except BaseException as error:
            _undo(done, list(aside.values()), error)
            raise
        for folder in aside.values():
            shutil.rmtree(folder, ignore_errors=True)

    def keep(self) -> dict[Path, Path]:
        """Give up delivering: each destination folder, with a visible one that has its files."""
        kept = {}
        for folder, hidden in self._hidden.items():
            kept[folder] = folder / time.strftime(f"yure-result-%Y%m%d-%H%M%S-{hidden.name[-4:]}")
            try:
                _move(hidden, kept[folder])
            except OSError:
                kept[folder] = hidden
        self._hidden.clear()
        return kept

    def remove(self) -> None:
        while self._hidden:
            shutil.rmtree(self._hidden.popitem()[1], ignore_errors=True)
        while self._created:
            with suppress(OSError):  # it is not empty
                self._created.pop().rmdir()


def _undo(done: list[tuple[Path, Path]], aside: list[Path], cause: BaseException) -> None:
    stuck = False
    for source, target in reversed(done):
        try:
            _move(target, source)
        except OSError:
            stuck = True
    for folder in aside:
        with suppress(OSError):  # it still holds an earlier file
            folder.rmdir()
    if stuck and isinstance(cause, YureError):
        cause.message = Message(
            "{problem} Not every file could be put back, so do not use those under the requested "
            "names. Earlier files may be in: {folders}",
            problem=cause.message,
            folders=listing([str(folder) for folder in aside if folder.exists()]) or "-",
        )
