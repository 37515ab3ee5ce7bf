"""Boundaries from a file as it is downloaded, which may be a zip with several formats."""

from __future__ import annotations

import re
import shutil
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ....core.errors import YureError, listing
from ....core.monitor import Monitor
from ....core.tables.files import ARCHIVE_SUFFIXES, check_unpacked, files_in, reading, zip_members
from ....core.tables.members import PassedOver, is_wanted
from ....core.tables.paths import long_path
from ..compat import GEOMETRY
from .inputs import VectorInput

_SUFFIXES = (".geojson", ".gpkg", ".shp", ".json")  # of copies of one layer, the first is taken
_SIDECARS = (".shx", ".dbf", ".prj", ".cpg")
_MERGED = re.compile(r"N03-.*_(sub)?prefecture")  # the same areas without their municipalities


@dataclass(frozen=True)
class _Source:
    file: Path
    member: str = ""

    @property
    def name(self) -> PurePosixPath:
        return PurePosixPath(self.member or self.file.name)


def open_boundaries(
    paths: Sequence[str], context: QgsProcessingContext, monitor: Monitor
) -> VectorInput:
    """The one layer among the files, zips and folders. `context` keeps it."""
    passed_over = PassedOver(_SUFFIXES + ARCHIVE_SUFFIXES)
    found = sorted(
        dict.fromkeys(source for path in paths for source in _sources(Path(path), passed_over)),
        key=lambda source: source.name.suffix.lower() != _SUFFIXES[0],
    )
    names = list(dict.fromkeys(source.name.stem for source in found))
    if len(names) > 1:
        raise YureError(
            "There are several boundary files: {files}. Choose one, or merge them into a layer.",
            files=listing(names),
        )
    for other in found[1:]:
        place = (other.file.name if other.member else other.file.parent.name, str(other.name))
        # Another format is a copy. The same one, in another folder, may be another year or area.
        if other.name.suffix.lower() == found[0].name.suffix.lower():
            passed_over.add_doubtful(*place)
        else:
            passed_over.add_other(*place)
    passed_over.report(monitor)
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(_address(found[0]), names[0], "ogr", options) if found else None
    if layer is None or not layer.isValid() or layer.geometryType() != GEOMETRY.PolygonGeometry:
        raise YureError(
            "No boundaries were found in {files}. Choose the zip of administrative areas (N03), or "
            "a shapefile, GeoJSON or GeoPackage of polygons.",
            files=listing([Path(path).name for path in paths]),
        )
    if len(layer.dataProvider().subLayers()) > 1:
        raise YureError(
            "{file} holds several layers. Open the boundaries in QGIS, and choose their layer in "
            "the advanced parameters.",
            file=names[0],
        )
    context.temporaryLayerStore().addMapLayer(layer)
    return VectorInput(QgsProcessingFeatureSource(layer, context), layer, context)


def _sources(path: Path, passed_over: PassedOver) -> list[_Source]:
    if not long_path(path).exists():
        raise YureError("{file} does not exist. Check the path.", file=path)
    if long_path(path).is_dir():
        files = files_in(path, (*_SUFFIXES, ".zip"), passed_over)
        found = (source for file in files for source in _sources(file, passed_over))
        return [source for source in found if not _MERGED.fullmatch(source.name.stem)]
    if path.suffix.lower() != ".zip":
        return [_Source(path)]
    with reading(path.name), long_path(path).open("rb") as stream:
        names = [member.name for member in zip_members(path.name, stream)]
    layers, stems = [], {name[:-4] for name in names if name.lower().endswith(".shp")}
    for name in names:
        if _MERGED.fullmatch(PurePosixPath(name).stem):
            passed_over.add_other(path.name, name)
        elif is_wanted(name, _SUFFIXES):
            layers.append(_Source(path, name))
        elif not (name.lower().endswith(_SIDECARS) and name[:-4] in stems):
            passed_over.add(path.name, name)
    return layers


def _address(source: _Source) -> str:
    if not source.member:
        return source.file.as_posix()
    address = f"/vsizip/{source.file.as_posix()}/{source.member}"
    is_plain = re.fullmatch(r"[\w ./-]+", source.member, re.ASCII)
    return address if is_plain and gdal.VSIStatL(address) is not None else _unpacked(source)


def _unpacked(source: _Source) -> str:
    """A temporary copy, since what GDAL makes of a Japanese name depends on the system."""
    suffix = source.name.suffix.lower()
    stem, endings = source.member[: -len(suffix)].lower(), (suffix, *_SIDECARS)
    safe = re.sub(r"[^\w-]", "_", source.name.stem)[:60]  # credits go by the start of the name
    target = Path(QgsProcessingUtils.generateTempFilename("zones")).with_name(f"{safe}_{suffix}")
    with reading(source.file.name), long_path(source.file).open("rb") as stream:
        members = {m.name.lower(): m for m in zip_members(source.file.name, stream)}
        parts = {ending: members[stem + ending] for ending in endings if stem + ending in members}
        check_unpacked(source.file.name, sum(part.size_bytes for part in parts.values()))
        for ending, part in parts.items():
            with part.open() as packed, target.with_suffix(ending).open("wb") as unpacked:
                shutil.copyfileobj(packed, unpacked)
    return target.as_posix()
