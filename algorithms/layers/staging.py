"""Files are written in a hidden folder beside their destination, and moved in when complete."""

from __future__ import annotations

import shutil
import uuid
from contextlib import suppress
from pathlib import Path

from ...core.errors import YureError

# Left by an earlier result of the same name, these would describe, index or corrupt the new one.
_STALE_ENDINGS = ("-wal", "-shm", "-journal", ".aux.xml", ".ovr")
_STALE_SHAPEFILE_SUFFIXES = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".sbn", ".sbx", ".qpj")


def cannot_write(path: object, reason: object) -> YureError:
    return YureError(
        "{file} cannot be written ({reason}). Check that the folder is writable and has space, "
        "and that the file is not open in QGIS or another program.",
        file=path,
        reason=getattr(reason, "strerror", None) or reason,
    )


def _hidden_folder(parent: Path, destination: str) -> Path:
    # Not tempfile's: on Windows its private permissions would go with the files moved out.
    folder = parent / f".yure-{uuid.uuid4().hex[:8]}"
    try:
        folder.mkdir(parents=True)
    except OSError as error:
        raise cannot_write(destination, error) from None
    return folder


class StagedFile:
    def __init__(self, destination: str) -> None:
        self.destination = Path(destination)
        self._folder = _hidden_folder(self.destination.parent, destination)
        self.path = self._folder / self.destination.name

    def commit(self) -> None:
        stale = [Path(f"{self.destination}{ending}") for ending in _STALE_ENDINGS]
        if self.destination.suffix.lower() == ".shp":
            stale += [self.destination.with_suffix(s) for s in _STALE_SHAPEFILE_SUFFIXES]
        # The main file goes first: if another program holds it, nothing has been touched.
        written = sorted(self._folder.iterdir(), key=lambda path: path != self.path)
        try:
            for path in written:
                path.replace(self.destination.parent / path.name)
            for path in stale:
                if self._folder / path.name not in written:
                    path.unlink(missing_ok=True)
        except OSError as error:
            raise cannot_write(self.destination, error) from None

    def remove(self) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)


class StagedFolder:
    """Files for a folder, which may hold other things and keeps them."""

    def __init__(self, destination: str) -> None:
        self.destination = Path(destination)
        self._is_new = not self.destination.exists()
        self.folder = _hidden_folder(self.destination, destination)

    def not_replaced(self, pattern: str) -> list[Path]:
        return [
            old for old in self.destination.glob(pattern) if not (self.folder / old.name).exists()
        ]

    def commit(self) -> None:
        moves = {path: self.destination / path.name for path in self.folder.iterdir()}
        try:
            # A file that Excel holds open must stop the move before runs get mixed.
            for target in filter(Path.exists, moves.values()):
                target.open("ab").close()
            for path, target in moves.items():
                path.replace(target)
        except OSError as error:
            raise cannot_write(error.filename or self.destination, error) from None

    def remove(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
        if self._is_new:
            with suppress(OSError):  # it is not empty
                self.destination.rmdir()
