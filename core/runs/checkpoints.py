"""Finished batches kept in a folder, so that a run which was stopped can go on.

A file is named `<calculation>-<random>.yurecheck`. Only the run that made it appends to it, so
runs can share a folder without locks. It is a row of records, each of them:

    32 bytes    the fingerprint of the batch's inputs
    2 × 4       rows and columns, as little-endian integers
    8 each      the values, as little-endian doubles
    32          SHA-256 of the calculation's fingerprint and all the above
"""

from __future__ import annotations

import hashlib
import struct
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from os import PathLike
from pathlib import Path

import numpy as np

from ..arrays import Floats
from ..errors import Message, RunFailure
from ..monitor import Monitor
from ..tables.paths import long_path
from .fingerprint import code_fingerprint, fingerprint, library_versions

_SUFFIX = ".yurecheck"
_HEAD = struct.Struct("<32sII")
_SEAL_BYTES = 32
_NAME_DIGITS = 24  # short, for Windows' limit on paths; the seals hold all of it


class Checkpoints:
    """One run's use of a folder. Notes are published with the result, so none names the folder."""

    def __init__(self, folder: str | PathLike[str]) -> None:
        self._shown, self.folder = Path(folder), long_path(folder)
        self._own = f"-{uuid.uuid4().hex[:16]}{_SUFFIX}"
        self._kept: dict[bytes, Floats] = {}
        self._calculation = ""
        self._asked = self._resumed = self._damaged = self._unclaimed = 0
        with self._writing():
            self.folder.mkdir(parents=True, exist_ok=True)
            trial = self.folder / f"{self._own}.trial"
            try:
                trial.write_bytes(b"\0")
            finally:
                trial.unlink(missing_ok=True)
            self._unread = set(self.folder.glob(f"*{_SUFFIX}"))

    def begin(self, shared_inputs: object, monitor: Monitor) -> None:
        """Turn to the calculation whose batches share these inputs, and read what is kept of it."""
        self._calculation = fingerprint(code_fingerprint(), library_versions(), shared_inputs)
        self._unclaimed += len(self._kept)
        self._kept = {}
        for path in self.folder.glob(f"{self._calculation[:_NAME_DIGITS]}-*{_SUFFIX}"):
            self._unread.discard(path)
            try:
                self._read(path, monitor)
            except (OSError, ValueError, struct.error):
                self._damaged += 1

    def take(self, batch: object) -> Floats | None:
        values = self._kept.pop(bytes.fromhex(fingerprint(batch)), None)
        self._asked += 1
        self._resumed += values is not None
        return values

    def keep(self, batch: object, values: Floats) -> None:
        record = _HEAD.pack(bytes.fromhex(fingerprint(batch)), *values.shape)
        record += values.astype("<f8").tobytes()
        path = self.folder / (self._calculation[:_NAME_DIGITS] + self._own)
        with self._writing(), path.open("ab") as stream:
            stream.write(record + self._seal(record))

    def report(self, monitor: Monitor) -> None:
        monitor.info(
            "{count:,} of {total:,} batches were taken from checkpoints.",
            count=self._resumed,
            total=self._asked,
        )
        if self._damaged:
            monitor.info(
                "Checkpoint files that are cut short or damaged: {count:,}. What could not be "
                "read was calculated again.",
                count=self._damaged,
            )
        if self._unread or self._unclaimed or self._kept:
            monitor.info(
                "The folder has checkpoints of other inputs, settings or versions. They were "
                "not used."
            )

    def _read(self, path: Path, monitor: Monitor) -> None:
        """Up to the first record that is not sound."""
        with path.open("rb") as stream:
            size = path.stat().st_size
            while stream.tell() < size:
                monitor.progress(0)
                head = stream.read(_HEAD.size)
                batch, rows, columns = _HEAD.unpack(head)
                if 8 * rows * columns > size - stream.tell():
                    raise ValueError("cut short")
                data = stream.read(8 * rows * columns)
                if stream.read(_SEAL_BYTES) != self._seal(head + data):
                    raise ValueError("damaged")
                self._kept[batch] = np.frombuffer(data, "<f8").reshape(rows, columns)

    def _seal(self, record: bytes) -> bytes:
        return hashlib.sha256(self._calculation.encode() + record).digest()

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise RunFailure(
                Message(
                    "Checkpoints cannot be written to {folder} ({reason}). Make space there "
                    "or choose a writable folder, and run again. Those already written can "
                    "still be used.",
                    folder=self._shown,
                    reason=error.strerror or error,
                )
            ) from None
