"""The record of how a layer was made, kept with its file.

A GeoPackage holds it. Other formats have it in x.qmd, which QGIS gives to x.tif and x.shp alike.
So that file also has a <yure> element, with a record for each format in JSON, and what QGIS reads
is left blank when they differ.
"""

from __future__ import annotations

import json
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsLayerMetadata
from qgis.PyQt.QtXml import QDomDocument

from ...core.monitor import Monitor
from ...core.publish.provenance.history import read_history
from .addresses import Address, address_of
from .crs import output_crs

_ELEMENT = "yure"
_ALIASES = {".tiff": ".tif", ".dbf": ".shp"}
# What shows that Yure may have written a format: users' own tables have no .csvt.
_SIGNS = (".tif", ".tiff", ".shp", ".geojson", ".fgb", ".gml", ".kml", ".csvt")

Records = dict[str, dict[str, Any]]


def new_metadata(title: str, abstract: str, history: Sequence[str]) -> QgsLayerMetadata:
    metadata = QgsLayerMetadata()
    metadata.setType("dataset")
    metadata.setTitle(title)
    metadata.setAbstract(abstract)
    metadata.setHistory(list(history))
    metadata.setCrs(output_crs())
    return metadata


def metadata_of(layer: Any) -> QgsLayerMetadata:
    """A copy. The file's record comes before the layer's, which a project may keep for years."""
    metadata = QgsLayerMetadata() if layer is None else QgsLayerMetadata(layer.metadata())
    if (address := address_of(layer, find_table=False)) is None or not layer.isValid():
        return metadata
    if address.path.suffix.lower() == ".gpkg":
        stored, is_others = layer.dataProvider().layerMetadata(), False
    else:
        stored, records = _read_beside(address.path)
        own = records.get(_format(address.path))
        if is_others := own is None and bool(records):
            stored = QgsLayerMetadata()
        elif own is not None:
            stored.setTitle(own["title"])
            stored.setHistory(own["history"])
    if is_others or read_history(stored.history()).tool or not metadata.history():
        metadata.setHistory(stored.history())
        metadata.setTitle(stored.title() or ("" if is_others else metadata.title()))
    metadata.setRights(metadata.rights() or stored.rights())
    return metadata


def has_record(path: Path) -> bool:
    """Whether the metadata beside a file is Yure's, of that file or of a namesake."""
    return bool(_read_beside(path)[1])


def is_result(path: Path) -> bool:
    """Whether the record beside a file says for certain that Yure wrote it."""
    own = _read_beside(path)[1].get(_format(path))
    return own is not None and not own["shared"]


def warn_of_shared_record(address: Address | None, monitor: Monitor) -> None:
    if address is not None and not address.table:
        own = _read_beside(address.path)[1].get(_format(address.path))
        if own is not None and own["shared"]:
            monitor.warn(
                "{file} shares its record with another file of the same name, so “{title}” may "
                "describe the other. Check it, or calculate the layer again.",
                file=address.path.name,
                title=own["title"],
            )


def sidecar(written: dict[Path, QgsLayerMetadata]) -> bytes:
    """The .qmd of files that are about to be written under one name, and of their namesakes."""
    first = next(iter(written))
    records = {
        suffix: record
        for suffix, record in _read_beside(first)[1].items()
        if any(first.with_suffix(s).exists() for s in _spellings(suffix))
    }
    for path, metadata in written.items():
        records[_format(path)] = _record(metadata, False)
    agree = all(record == records[_format(first)] for record in records.values())
    document = QDomDocument("qgis")
    root = document.appendChild(document.createElement("qgis")).toElement()
    (written[first] if agree else QgsLayerMetadata()).writeMetadataXml(root, document)
    own = root.appendChild(document.createElement(_ELEMENT))
    own.appendChild(document.createTextNode(json.dumps(records, ensure_ascii=False)))
    return bytes(document.toByteArray(1))


def _format(path: Path) -> str:
    return _ALIASES.get(path.suffix.lower(), path.suffix.lower())


def _spellings(suffix: str) -> list[str]:
    names = [suffix, *(alias for alias, usual in _ALIASES.items() if usual == suffix)]
    return [*names, *map(str.upper, names)]


def _record(metadata: QgsLayerMetadata, shared: bool) -> dict[str, Any]:
    return {"title": metadata.title(), "history": metadata.history(), "shared": shared}


def _read_beside(path: Path) -> tuple[QgsLayerMetadata, Records]:
    """What QGIS would read, and Yure's record of each format."""
    metadata, document = QgsLayerMetadata(), QDomDocument()
    try:
        document.setContent(path.with_suffix(".qmd").read_bytes())
    except (OSError, ValueError):
        return metadata, {}
    metadata.readMetadataXml(root := document.documentElement())
    with suppress(ValueError, KeyError, TypeError, AttributeError):
        return metadata, {
            suffix: {key: record[key] for key in ("title", "history", "shared")}
            for suffix, record in json.loads(root.firstChildElement(_ELEMENT).text()).items()
        }
    if not read_history(metadata.history()).tool:
        return metadata, {}
    # Yure 0.2.0 and QGIS itself do not say which file they describe.
    signs = (path.with_suffix(suffix) for suffix in _SIGNS)
    formats = {_format(sign).replace(".csvt", ".csv") for sign in signs if sign.exists()}
    formats = formats or {_format(path)}
    return metadata, dict.fromkeys(formats, _record(metadata, len(formats) > 1))
