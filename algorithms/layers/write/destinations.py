"""Where a run's outputs go, and the refusal of any place where work would be lost."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from itertools import combinations
from pathlib import Path

from osgeo import gdal

from ....core.errors import YureError, listing
from ....core.formats import geopackage
from ....core.monitor import Monitor
from ....core.publish.pages.wave_folder import SUMMARY
from ....core.publish.shared.folders import PAGE
from ....core.publish.shared.workbook import is_own_workbook
from ....core.runs.staging import parts_of
from ....core.tables.paths import resolved
from ..addresses import Address, same_file
from ..metadata import has_record, is_result

# No tool takes these out of a folder of inputs.
_NEVER_READ = (".tif", ".tiff", ".pdf", ".png", ".svg", ".html", ".htm", ".qgz")
_LAYER_SUFFIXES = "tiff?|shp|csv|geojson|json|fgb|gml|kml|tab|xlsx"
_NUMBERED = r"\d{3,4}(_[\w-]*)?"  # see `file_stem`


def refuse_clashes(outputs: Sequence[Address], inputs: Sequence[Address]) -> None:
    refuse_inputs(outputs, inputs)
    for one, other in combinations(outputs, 2):
        if one.overlaps(other):
            raise YureError(
                "Two outputs go to {file}. Give each its own name.",
                file=one if one.table == other.table else one.path,
            )


def refuse_used_elsewhere(outputs: Sequence[Address], in_use: Sequence[Address]) -> None:
    for address in outputs:
        if any(map(address.overlaps, in_use)):
            raise YureError(
                "{file} is the open project, or is read or written by another step of the model. "
                "Choose another name.",
                file=address,
            )


def refuse_foreign_companions(layers: Sequence[Path]) -> None:
    """A layer would take over the sheets of its file, and the style and metadata of a namesake."""
    for path in (path for path in layers if path.suffix.lower() != ".gpkg"):
        if (
            path.suffix.lower() in (".xlsx", ".ods", ".sqlite")
            and len(held := _layers_in(path)) > 1
        ):
            raise YureError(
                "{file} holds {tables}, which would be lost. Choose another name.",
                file=path,
                tables=listing(held),
            )
        for other in _named(path.parent, rf"{re.escape(path.stem)}\.(?i:{_LAYER_SUFFIXES})"):
            shares_style = _is_raster(other) == _is_raster(path)
            companions = [path.with_suffix(s) for s in (".qmd", ".qml")[: 1 + shares_style]]
            is_foreign = not (same_file(other, path) or has_record(path))
            if is_foreign and (lost := [c.name for c in companions if c.exists()]):
                raise YureError(
                    "{file} would replace {lost}, the style or metadata of {other}. Choose another "
                    "name.",
                    file=path,
                    lost=listing(lost),
                    other=other.name,
                )


def warn_of_earlier_pages(files: Iterable[str], staged: Collection[Path], monitor: Monitor) -> None:
    names = {path.name for path in staged}
    if left := [p.name for file in files for p in _pages(Path(file)) if p.name not in names]:
        monitor.warn(
            "The folder also holds pages of an earlier run, which this one does not replace: "
            "{files}. Delete them before you hand the folder over.",
            files=listing(left),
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
    return [*parts_of(path), path.with_suffix(".qmd"), path.with_suffix(".csvt"), *_pages(path)]


def _pages(path: Path) -> list[Path]:
    pattern = rf"{re.escape(path.stem)}_{_NUMBERED}{re.escape(path.suffix)}"
    return _named(path.parent, pattern) if path.suffix.lower() in (".png", ".svg") else []


def _is_raster(path: Path) -> bool:
    return path.suffix.lower() in (".tif", ".tiff")


def _layers_in(path: Path) -> list[str]:
    with suppress(RuntimeError):  # how GDAL fails when its exceptions are turned on
        if path.is_file() and (file := gdal.OpenEx(str(path), gdal.OF_VECTOR)) is not None:
            return [file.GetLayer(number).GetName() for number in range(file.GetLayerCount())]
    return []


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
    return inside and not (is_result(path) or is_own_workbook(path))
