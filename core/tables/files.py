"""The files behind an input path: a file, an archive as downloaded, or a folder of them.

Archives are read in place. Nothing is unpacked to disk, so member names cannot do harm.
"""

from __future__ import annotations

import gzip
import io
import os
import struct
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, cast

from ..errors import Cancelled, YureError
from ..monitor import Monitor
from .members import PassedOver, decoded_name, is_wanted, spare_copies, zip_name
from .paths import files_under, long_path, resolved

MAX_UNPACKED_BYTES = 4 * 1024**3  # the largest J-SHIS file has 0.9 GB
MAX_MEMBERS = 100_000
_MAX_NESTED_BYTES = 512 * 1024**2  # an archive inside an archive is held in memory
_MAX_NESTING = 2
_TAR_SUFFIXES = (".tar.gz", ".tgz", ".tar")
ARCHIVE_SUFFIXES = (".zip", ".gz", *_TAR_SUFFIXES)
_MAX_TAR_HEADER_BYTES = 16 * 1024

# zipfile signals passwords by RuntimeError, and a damaged offset by ValueError.
_READ_ERRORS = (
    OSError,
    EOFError,
    ValueError,
    OverflowError,
    struct.error,
    RuntimeError,
    zipfile.BadZipFile,
    tarfile.TarError,
    zlib.error,
)


@dataclass(frozen=True)
class InputFile:
    """One file. It can be opened only until the next is asked for."""

    name: str
    size_bytes: int
    opener: Callable[[], IO[bytes]]
    named_by_user: bool = False

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        with reading(self.name), self.opener() as stream:
            yield stream

    def read(self) -> bytes:
        """No more than the stated size, which the caller has checked: a zip may understate it."""
        with self.open() as stream:
            return stream.read(self.size_bytes)


@contextmanager
def reading(name: str) -> Iterator[None]:
    """Turn a failure to read into a message."""
    try:
        yield
    except _READ_ERRORS as error:
        raise YureError(
            "{file} cannot be read ({reason}). Close it in other programs; if it is damaged or "
            "has a password, download or unpack it again.",
            file=name,
            reason=error,
        ) from error


def input_files(
    paths: Sequence[str | os.PathLike[str]],
    suffixes: tuple[str, ...],
    monitor: Monitor,
    on_damaged: Callable[[YureError], None] | None = None,
) -> Iterator[tuple[InputFile, Monitor]]:
    """Each file, with a monitor for its share of the progress.

    Folders and archives give their files with one of `suffixes`; a named file is taken as it is.
    What is left out is reported at the end.
    With `on_damaged`, an archive that cannot be read is handed to it and does not stop the rest.
    """
    wanted = suffixes + ARCHIVE_SUFFIXES
    passed_over = PassedOver(wanted)
    files = _on_disk([Path(path) for path in paths], wanted, passed_over, monitor)
    total_bytes, done_bytes = sum(file.size_bytes for file in files) or 1, 0
    for file in files:
        share = monitor.part(done_bytes / total_bytes, (done_bytes + file.size_bytes) / total_bytes)
        yield from _unpack(file, suffixes, share, 0, on_damaged, _Unpacked(file.name, passed_over))
        done_bytes += file.size_bytes
    passed_over.report(monitor)


def files_in(folder: Path, suffixes: tuple[str, ...], passed_over: PassedOver) -> list[Path]:
    """Those with one of the endings, at any depth."""

    def unreadable(path: Path) -> None:
        if is_wanted(path.as_posix(), ("",)):
            passed_over.add_doubtful(folder.name, path.as_posix())

    found = []
    for path in files_under(folder, unreadable):
        if is_wanted(path.as_posix(), suffixes):
            found.append(folder / path)
        else:
            passed_over.add(folder.name, path.as_posix(), in_folder=True)
    return found


def check_unpacked(name: str, size_bytes: int, limit_bytes: int = MAX_UNPACKED_BYTES) -> None:
    if size_bytes > limit_bytes:
        raise YureError(
            "{file} unpacks to more than {limit:,} MB. Unpack it yourself and choose the files "
            "that you need.",
            file=name,
            limit=limit_bytes // 1024**2,
        )


@dataclass
class _Unpacked:
    """What has come out of one file on disk, through all the archives inside it."""

    name: str
    passed_over: PassedOver
    size_bytes: int = 0

    def place(self, inside: str) -> str:
        """Without the folders above the file, which may hold a person's name."""
        return Path(self.name).name + inside[len(self.name) :]

    def add(self, members: Sequence[InputFile]) -> None:
        self.size_bytes += sum(member.size_bytes for member in members)
        check_unpacked(self.name, self.size_bytes)


def _on_disk(
    paths: list[Path], suffixes: tuple[str, ...], passed_over: PassedOver, monitor: Monitor
) -> list[InputFile]:
    found: dict[Path, bool] = {}
    for path in paths:
        if not os.path.exists(long_path(path)):  # noqa: PTH110 (never raises)
            raise YureError("{file} does not exist. Check the path.", file=path)
        if long_path(path).is_dir():
            inside = _without_spares(files_in(path, suffixes, passed_over), passed_over)
            for file in inside:
                found.setdefault(resolved(file), False)
            if not inside and len(paths) > 1:
                monitor.warn(
                    "The folder {folder} has no file of a kind that can be read. Check the path.",
                    folder=path.name,
                )
        else:
            table = (
                path.with_suffix(".DBF" if path.suffix == ".SHP" else ".dbf") if path.name else path
            )
            is_shapefile = (
                path.suffix.lower() in (".shp", ".shx", ".prj", ".cpg") and ".csv" in suffixes
            )
            found[resolved(table if is_shapefile and table.exists() else path)] = True
    # Short names for messages, unless two files would share one.
    unique = len({path.name for path in found}) == len(found)
    return [
        _disk_file(path.name if unique else str(path), long_path(path), named)
        for path, named in found.items()
    ]


def _without_spares(files: list[Path], passed_over: PassedOver) -> list[Path]:
    # A .qmd marks a result of Yure's.
    files = [
        f
        for f in files
        if f.suffix not in (".dbf", ".geojson") or not f.with_suffix(".qmd").exists()
    ]
    spare = spare_copies([file.as_posix() for file in files], in_folder=True)
    for file in files:
        if file.as_posix() in spare and file.suffix.lower() in (".xls", ".ods"):
            passed_over.add_doubtful(file.parent.name, file.name)
    return [file for file in files if file.as_posix() not in spare]


def _disk_file(name: str, path: Path, named_by_user: bool) -> InputFile:
    with reading(name):
        return InputFile(name, path.stat().st_size, lambda: path.open("rb"), named_by_user)


def _unpack(
    file: InputFile,
    suffixes: tuple[str, ...],
    monitor: Monitor,
    depth: int,
    on_damaged: Callable[[YureError], None] | None,
    unpacked: _Unpacked,
) -> Iterator[tuple[InputFile, Monitor]]:
    if not file.name.lower().endswith(ARCHIVE_SUFFIXES):
        yield file, monitor
        return
    try:
        for inner, share in _members(file, suffixes, monitor, depth, unpacked):
            yield from _unpack(inner, suffixes, share, depth + 1, on_damaged, unpacked)
    except YureError as error:
        if on_damaged is None or isinstance(error, Cancelled):
            raise
        on_damaged(error)


def _members(
    file: InputFile, suffixes: tuple[str, ...], monitor: Monitor, depth: int, unpacked: _Unpacked
) -> Iterator[tuple[InputFile, Monitor]]:
    name, place = file.name.lower(), unpacked.place(file.name)
    wanted = suffixes + ARCHIVE_SUFFIXES
    pass_over = partial(unpacked.passed_over.add, place)
    if depth and name.endswith(".gz") and not name[:-3].endswith(wanted):
        pass_over(PurePosixPath(place).stem)  # such as K-NET's plots
        return
    if depth >= _MAX_NESTING:
        raise YureError("{file} is packed too many times over. Unpack it first.", file=file.name)
    with file.open() as stream:
        if depth:
            stream = in_memory(file)
        if name.endswith(".zip"):
            members = zip_members(file.name, stream)
        elif name.endswith(_TAR_SUFFIXES):
            members = _tar_members(file.name, stream, monitor, pass_over)
        else:
            members = [_gzip_member(file.name, stream, monitor)]
        for member in members:
            if not is_wanted(member.name, wanted):
                pass_over(member.name)
        members = [member for member in members if is_wanted(member.name, wanted)]
        spare = spare_copies([member.name for member in members], in_folder=False)
        for copy in sorted(spare):
            unpacked.passed_over.add_other(place, copy)
        members = [member for member in members if member.name not in spare]
        unpacked.add(members)
        for number, member in enumerate(members):
            share = monitor.part(number / len(members), (number + 1) / len(members))
            yield InputFile(f"{file.name}/{member.name}", member.size_bytes, member.opener), share


def _check_members(name: str, count: int) -> None:
    if count > MAX_MEMBERS:
        raise YureError(
            "{file} holds more than {limit:,} files. Unpack it yourself and choose the files "
            "that you need.",
            file=name,
            limit=MAX_MEMBERS,
        )


def in_memory(archive: InputFile) -> IO[bytes]:
    """An archive that may itself be packed, and so list millions of files at no cost."""
    check_unpacked(archive.name, archive.size_bytes, _MAX_NESTED_BYTES)
    data = archive.read()
    _check_members(archive.name, data.count(b"PK\x01\x02"))
    return io.BytesIO(data)


def open_member(archive: zipfile.ZipFile, info: zipfile.ZipInfo) -> IO[bytes]:
    # zipfile unpacks bzip2 and LZMA without any bound, whatever size the member states.
    if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise YureError(
            "{file} is packed by an unusual method. Unpack the archive yourself first.",
            file=zip_name(info),
        )
    return archive.open(info)


def zip_members(name: str, stream: IO[bytes]) -> list[InputFile]:
    archive = zipfile.ZipFile(stream)
    _check_members(name, len(archive.infolist()))
    members = (
        InputFile(zip_name(info), info.file_size, partial(open_member, archive, info))
        for info in archive.infolist()
    )
    return sorted((m for m in members if not m.name.endswith("/")), key=lambda m: m.name)


class _TarEntry(tarfile.TarInfo):
    """tarfile reads long names and other extended headers whole, however long they claim to be."""

    def _proc_member(self, archive: tarfile.TarFile) -> tarfile.TarInfo:
        if self.size < 0 or (self.size > _MAX_TAR_HEADER_BYTES and not self.isfile()):
            raise tarfile.ReadError("invalid header")
        return super()._proc_member(archive)  # type: ignore[misc]


def _tar_members(
    name: str, stream: IO[bytes], monitor: Monitor, pass_over: Callable[[str], None]
) -> list[InputFile]:
    # It ends with the stream. Bytes of a name that are not UTF-8 are kept as surrogates.
    archive = tarfile.open(fileobj=stream, encoding="utf-8", tarinfo=_TarEntry)  # noqa: SIM115
    members, total_bytes = [], 0
    for count, info in enumerate(archive, 1):
        monitor.progress(0)
        total_bytes += info.size
        check_unpacked(name, total_bytes)
        _check_members(name, count)
        inside = decoded_name(info.name.encode("utf-8", "surrogateescape"))
        if info.isfile():
            opener = cast("Callable[[], IO[bytes]]", partial(archive.extractfile, info))
            members.append(InputFile(inside, info.size, opener))
        elif not info.isdir():  # a link
            pass_over(inside)
    return members


def _gzip_member(name: str, stream: IO[bytes], monitor: Monitor) -> InputFile:
    def opener() -> IO[bytes]:
        stream.seek(0)
        return cast("IO[bytes]", gzip.GzipFile(fileobj=stream))

    # The size that gzip records wraps at 4 GB, so it has to be counted.
    size_bytes, unpacked = 0, opener()
    while block := unpacked.read(1 << 22):
        monitor.progress(0)
        size_bytes += len(block)
        check_unpacked(name, size_bytes)
    return InputFile(PurePosixPath(name.replace("\\", "/")).stem, size_bytes, opener)
