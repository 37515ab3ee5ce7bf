"""The names of the files in archives and folders, and a word on those that are not read."""

from __future__ import annotations

import re
import struct
import unicodedata
import zipfile
import zlib
from collections.abc import Sequence
from contextlib import suppress
from pathlib import PurePosixPath

from ..errors import listing
from ..monitor import Monitor

_UTF8_NAME_FLAG = 0x800
_UNICODE_PATH_FIELD = 0x7075
_LEFTOVERS = ("._", "~$", ".~lock.", "__MACOSX", ".DS_Store", ".git", ".svn", ".yure-")
_GIS_RANK = 2
_RANKS = {".csv": 0, ".xlsx": 0, ".xls": 1, ".ods": 1, ".dbf": 2, ".geojson": 3}
# Tables and archives that Yure cannot open.
_MAY_HOLD_DATA = (".xls", ".xlsb", ".ods", ".lzh", ".7z", ".rar", ".zipx", ".bz2", ".xz")


def zip_name(info: zipfile.ZipInfo) -> str:
    """`info.filename` will not do. On Windows it has a slash for the byte 0x5C, which ends 表 and
    能 in cp932, and whether it heeds the Unicode path field depends on the version of Python."""
    if info.flag_bits & _UTF8_NAME_FLAG:
        return _tidy(info.orig_filename)
    stored, extra = info.orig_filename.encode("cp437"), info.extra
    while len(extra) >= 4:
        kind, size = struct.unpack_from("<HH", extra)
        field, extra = extra[4 : 4 + size], extra[4 + size :]
        # The checksum fails if a program that does not know the field has renamed the member.
        is_current = field[:5] == struct.pack("<BL", 1, zlib.crc32(stored))
        if kind == _UNICODE_PATH_FIELD and is_current and field[5:]:
            return _tidy(field[5:].decode("utf-8", "replace"))
    return decoded_name(stored)


def decoded_name(stored: bytes) -> str:
    """Windows writes cp932 and macOS UTF-8, and neither says so."""
    readings = []
    for encoding in ("utf-8", "cp932"):
        with suppress(UnicodeDecodeError):
            readings.append(stored.decode(encoding))
    # Half-width kana can pass for two-byte UTF-8, in which there is no Japanese.
    if len(readings) == 2 and max(readings[0], default="") < "\u0800":
        del readings[0]
    return _tidy(readings[0] if readings else stored.decode("cp932", "replace"))


def _tidy(name: str) -> str:
    """macOS stores ガ as カ and a mark. NFC of the whole name would also change old kanji."""
    name = name.partition("\0")[0].replace("\\", "/")
    marked = "[^/][\u0300-\u036f\u3099\u309a]+"
    return re.sub(marked, lambda found: unicodedata.normalize("NFC", found[0]), name)


def _has_part(name: str, starts: tuple[str, ...]) -> bool:
    return any(part.startswith(starts) and part != ".." for part in PurePosixPath(name).parts)


def is_wanted(name: str, suffixes: tuple[str, ...]) -> bool:
    """Whether a file has a known ending, and is neither hidden nor left by macOS or Excel."""
    return name.lower().endswith(suffixes) and not _has_part(name, (".", *_LEFTOVERS))


def spare_copies(names: Sequence[str], *, in_folder: bool) -> set[str]:
    """Tables that also come in a format that is preferred. In a folder of tables, GIS files are
    other data or results."""
    paths = {name: PurePosixPath(name.lower()) for name in names}
    best: dict[str, int] = {}
    for path in paths.values():
        if path.suffix in _RANKS:
            best[path.stem] = min(best.get(path.stem, _GIS_RANK + 1), _RANKS[path.suffix])
    has_tables = any(
        p.suffix in (".zip", ".csv", ".xlsx", ".xls") or p.name.startswith("tblt")
        for p in paths.values()
    )
    return {
        name
        for name, path in paths.items()
        if (rank := _RANKS.get(path.suffix, 0)) > best.get(path.stem, 0)
        or (in_folder and has_tables and rank >= _GIS_RANK)
    }


class PassedOver:
    """What one reading leaves out, told in two lines however many archives there are."""

    def __init__(self, suffixes: tuple[str, ...]) -> None:
        self._suffixes = suffixes + _MAY_HOLD_DATA
        self._doubtful: list[str] = []
        self._others: list[str] = []
        self._leftovers: list[str] = []

    def add(self, place: str, name: str, *, in_folder: bool = False) -> None:
        """A folder's other files go unnamed: they may be anything, and notes are published."""
        is_leftover = _has_part(name, _LEFTOVERS)
        if name.lower().endswith(self._suffixes) and not is_leftover:
            self.add_doubtful(place, name)
        elif not in_folder:
            (self._leftovers if is_leftover else self._others).append(f"{place}/{name}")

    def add_other(self, place: str, name: str) -> None:
        self._others.append(f"{place}/{name}")

    def add_doubtful(self, place: str, name: str) -> None:
        self._doubtful.append(f"{place}/{name}")

    def report(self, monitor: Monitor) -> None:
        if self._doubtful:
            monitor.warn(
                "Not read, though they may hold data ({count:,}): {files}. If they are needed, "
                "unpack them or save them in a format that this input takes, and choose them "
                "by name.",
                count=len(self._doubtful),
                files=listing(self._doubtful),
            )
        if others := self._others + self._leftovers:
            monitor.info(
                "Other files that were not read ({count:,}): {files}",
                count=len(others),
                files=listing(others),
            )
