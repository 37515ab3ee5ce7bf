"""Files are written in a hidden folder beside their destination, and moved in when complete."""

from __future__ import annotations

import shutil
import uuid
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


class StagedFile:
    def __init__(self, destination: str) -> None:
        self.destination = Path(destination)
        # Not tempfile's: on Windows its private permissions would go with the files moved out.
        self._folder = self.destination.parent / f".yure-{uuid.uuid4().hex[:8]}"
        self.path = self._folder / self.destination.name
        try:
            self._folder.mkdir(parents=True)
        except OSError as error:
            raise cannot_write(destination, error) from None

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
