"""Where a run's outputs go, and the refusal of any place where work would be lost."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Sequence
from itertools import combinations
from pathlib import Path

from ....core.errors import YureError, listing
from ....core.formats import geopackage
from ....core.monitor import Monitor
from ....core.publish.pages.wave_folder import SUMMARY
from ....core.publish.shared.folders import PAGE
from ....core.runs.staging import parts_of
from ....core.tables.paths import resolved
from ..addresses import Address, same_file
from ..metadata import is_result

# No tool takes these out of a folder of inputs.
_NEVER_READ = (".tif", ".tiff", ".pdf", ".png", ".svg", ".html", ".htm", ".qgz")
_NUMBERED = r"\d{3,4}(_[\w-]*)?"  # see `file_stem`


def refuse_clashes(outputs: Sequence[Address], inputs: Sequence[Address]) -> None:
    refuse_inputs(outputs, inputs)
    for one, other in combinations(outputs, 2):
        if one.overlaps(other):
            raise YureError(
                "Two outputs go to {file}. Give each its own name.",
                file=one if one.table == other.table else one.path,
            )


def refuse_losses(
    files: Sequence[Address], folders: Sequence[Path], inputs: Sequence[Address]
) -> None:
    for address in files:
        if address.table:
            geopackage.require_table_writable(address.path, address.table)
        elif others := _other_tables(address.path):
            raise YureError(
                "{file} also holds {tables}, which would be lost. Choose another name, or add a "
                "table to it with “Save to GeoPackage…” (in a script, study.gpkg|layername=name).",
                file=address.path,
                tables=listing(others),
            )
        if _may_be_read(address.path, inputs):
            raise YureError(
                "{file} lies in a folder of inputs, and would be replaced. Choose another name.",
                file=address.path,
            )
    for folder in folders:
        refuse_inputs(map(Address, earlier_files(folder)), inputs)


def refuse_inputs(outputs: Iterable[Address], inputs: Sequence[Address]) -> None:
    for address in outputs:
        if any(map(address.overlaps, inputs)):
            raise YureError(
                "{file} is also an input, and would be replaced. Choose another name.", file=address
            )


def earlier_files(folder: Path) -> list[Path]:
    """Those with the names that a folder of results has."""
    pattern = rf"{_NUMBERED}\.(png|csv|NS|EW|UD)|{re.escape(PAGE)}|{re.escape(SUMMARY)}"
    return _named(folder, pattern)


def replaced_with(path: Path) -> list[Path]:
    """A file, its companions, and the pictures of a sheet's pages."""
    found = [*parts_of(path), path.with_suffix(".qmd"), path.with_suffix(".csvt")]
    if path.suffix.lower() in (".png", ".svg"):
        found += _named(path.parent, rf"{re.escape(path.stem)}_{_NUMBERED}{re.escape(path.suffix)}")
    return found


def warn_of_shared_styles(layers: Sequence[Path], monitor: Monitor) -> None:
    """x.qml holds one raster's style and one vector layer's."""
    styled = [path for path in layers if path.suffix.lower() != ".gpkg"]
    for path in styled:
        namesakes = [other for other in styled if other.with_suffix("") == path.with_suffix("")]
        namesakes += filter(is_result, _named(path.parent, rf"{re.escape(path.stem)}\.\w+"))
        vectors = {p.name for p in namesakes if p.suffix.lower() not in (".tif", ".tiff", ".dbf")}
        if len(vectors) > 1 and path.name in vectors:
            monitor.warn(
                "{files} share one style file, so only the last written opens in its own style. "
                "Give each its own name.",
                files=listing(sorted(vectors)),
            )
            return


def _named(folder: Path, pattern: str) -> list[Path]:
    try:
        return sorted(path for path in folder.iterdir() if re.fullmatch(pattern, path.name))
    except OSError:
        return []


def _other_tables(path: Path) -> list[str]:
    held = geopackage.contents(path) if geopackage.is_package(path) else []
    return [name for name in held if name.lower() != path.stem.lower()]


def _may_be_read(path: Path, inputs: Sequence[Address]) -> bool:
    """Whether it is the user's own file, somewhere under a folder that is an input."""
    if path.suffix.lower() in (*_NEVER_READ, ".gpkg") or not os.path.isfile(path):  # noqa: PTH113
        return False
    parents = resolved(path).parents
    inside = any(same_file(parent, source.path) for source in inputs for parent in parents)
    return inside and not is_result(path)
