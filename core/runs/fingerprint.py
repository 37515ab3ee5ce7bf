"""Digests that tell whether two calculations have the same inputs and the same code."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass
from enum import Enum
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from ..optional import require

_CORE = Path(__file__).resolve().parents[1]


def fingerprint(*values: Any) -> str:
    """Of numbers, text, arrays, and containers and dataclasses of them; alike in any process."""
    digest = hashlib.sha256()
    for part in _parts(values):
        digest.update(len(part).to_bytes(8, "little") + part)
    return digest.hexdigest()


@lru_cache(maxsize=1)
def code_fingerprint() -> str:
    """Of all of `core`, since a version number misses edits. Git on Windows changes line ends."""
    paths = {path.relative_to(_CORE).as_posix(): path for path in _CORE.rglob("[!.]*.py")}
    return fingerprint({name: path.read_text("utf-8") for name, path in paths.items()})


def library_versions() -> str:
    """Of those that decide the last digits of a result."""
    return f"numpy {np.__version__}, scipy {require('scipy').__version__}"


def _parts(value: Any) -> Iterator[bytes]:
    if isinstance(value, np.generic):
        value = value.item()
    if value is None or isinstance(value, (float, int, str, Enum)):
        yield ascii(value).encode()
    elif isinstance(value, np.ndarray) and not value.dtype.hasobject:
        yield f"{value.dtype.str}{value.shape}".encode()
        yield value.tobytes()
    elif isinstance(value, (list, tuple)):
        yield f"[{len(value)}]".encode()
        for item in value:
            yield from _parts(item)
    elif isinstance(value, Mapping):
        yield from _parts(sorted(value.items()))
    elif is_dataclass(value):
        yield from _parts([getattr(value, field.name) for field in fields(value)])
    else:
        # Guessing could give two inputs one fingerprint, and so a wrong map.
        raise TypeError(f"no fingerprint for {type(value).__name__}")
