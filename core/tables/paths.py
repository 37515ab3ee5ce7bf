"""Paths that work on Windows too: beyond its 260 characters, and on any kind of drive."""

from __future__ import annotations

import ntpath
import os
import sys
from collections.abc import Callable
from pathlib import Path


def resolved(path: str | os.PathLike[str]) -> Path:
    """`Path.resolve` raises on drives that cannot tell a final path, such as some virtual ones."""
    try:
        return Path(path).resolve()
    except OSError:
        return Path(os.path.abspath(path))  # noqa: PTH100


def long_path(path: str | os.PathLike[str]) -> Path:
    """The path in a form that Python can use at any length. Not for messages or for QGIS."""
    return Path(extended(os.fspath(path)) if sys.platform == "win32" else path)


def extended(windows_path: str) -> str:
    if windows_path.startswith(("\\\\?\\", "\\\\.\\")):
        return windows_path
    full = ntpath.abspath(windows_path)
    return "\\\\?\\UNC" + full[1:] if full.startswith("\\\\") else "\\\\?\\" + full


def files_under(folder: Path, on_unreadable: Callable[[Path], None]) -> list[Path]:
    """Relative to the folder, in the same order on every system. `rglob` would drop without a
    word what lies too deep or may not be opened, and sort by other rules on Windows."""
    top = long_path(folder)
    found = []
    walk = os.walk(top, onerror=lambda error: on_unreadable(Path(error.filename).relative_to(top)))
    for inside, _, names in walk:
        for path in (Path(inside, name) for name in names):
            if os.path.isfile(path):  # noqa: PTH113 (never raises)
                found.append(path.relative_to(top))
            else:
                on_unreadable(path.relative_to(top))
    return sorted(found, key=lambda path: path.parts)
