"""Where a layer is stored, however QGIS spells it, and whether two such places are one."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProcessing, QgsProviderRegistry

from ...core.errors import YureError
from ...core.tables.paths import resolved

_PROVIDER_PREFIX = re.compile(r"^[A-Za-z]\w+:")  # memory:, ogr:, postgres:, but not C:
_ARCHIVE = re.compile(r"/vsi\w+/(.*?\.(?:zip|gz|tgz|tar))(?:[/\\].*)?", re.IGNORECASE)


class Address(NamedTuple):
    """A whole file, or one table of a GeoPackage."""

    path: Path
    table: str = ""

    def __str__(self) -> str:
        return f"{self.path}|layername={self.table}" if self.table else str(self.path)

    def overlaps(self, other: Address) -> bool:
        tables = {self.table.lower(), other.table.lower()}
        return ("" in tables or len(tables) == 1) and same_file(self.path, other.path)

    def for_sink(self) -> str:
        """Processing does not understand the way that layers name a table."""
        if not self.table:
            return str(self.path)
        uri = QgsDataSourceUri()
        uri.setDatabase(str(self.path))
        uri.setDataSource("", self.table, "geom")
        return f"ogr:{uri.uri(False)}"


def same_file(one: Path, other: Path) -> bool:
    """Also through links and mapped drives. A shapefile and its .dbf are one."""
    paths = [p.with_suffix(".dbf") if p.suffix.lower() == ".shp" else p for p in (one, other)]
    try:
        # Some network drives give every file the number 0.
        if all(os.stat(path).st_ino for path in paths):  # noqa: PTH116
            return paths[0].samefile(paths[1])
    except (OSError, ValueError):
        pass
    return len({os.path.normcase(resolved(path)) for path in paths}) == 1


def address_of(layer: Any, find_table: bool = True) -> Address | None:
    """None for a layer in memory, a database or a service."""
    if layer is None or layer.providerType() not in ("ogr", "gdal", "delimitedtext"):
        return None
    registry: Any = QgsProviderRegistry.instance()
    parts = registry.decodeUri(layer.providerType(), layer.source())
    if not (text := str(parts.get("path") or "")):
        return None
    path = Path(packed[1] if (packed := _ARCHIVE.fullmatch(text)) else text)
    if path.suffix.lower() not in (".gpkg", ".sqlite"):
        return Address(path)
    table = parts.get("layerName")
    if not table and find_table and layer.providerType() == "ogr":  # opened by its position
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR) if layer.isValid() else None
        found = None if dataset is None else dataset.GetLayer(int(parts.get("layerId") or 0))
        table = "" if found is None else found.GetName()
    return Address(path, str(table or ""))


def gdal_source(layer: Any) -> tuple[str, dict[str, Any]]:
    """The path by which GDAL opens a vector layer's file, and all the parts of its source."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    path = "".join(str(parts.get(key) or "") for key in ("vsiPrefix", "path", "vsiSuffix"))
    is_bare_zip = path.lower().endswith(".zip") and not path.startswith("/vsi")
    return f"/vsizip/{path}" if is_bare_zip else path, parts


def database_table(text: str) -> Address | None:
    """Of a source or destination in another database. It is good only for comparing."""
    uri = QgsDataSourceUri(_PROVIDER_PREFIX.sub("", text))
    name = uri.database() or uri.service()
    table = ".".join(filter(None, (uri.schema(), uri.table())))
    return Address(Path(uri.host(), name), table) if name and table else None


def parse_destination(text: str, suffix: str) -> Address | None:
    """None if it is temporary or in a database. A name without an ending gets `suffix`."""
    if text.startswith("ogr:"):
        uri = QgsDataSourceUri(text[4:])
        if uri.database().lower().endswith(".gpkg"):
            return Address(Path(uri.database()), uri.table() or Path(uri.database()).stem)
    if text in ("", QgsProcessing.TEMPORARY_OUTPUT) or _PROVIDER_PREFIX.match(text):
        return None
    name, bar, option = text.partition("|")
    table = option.removeprefix("layername=")
    if bar and not (name.lower().endswith(".gpkg") and table and table != option):
        raise YureError(
            "{file} is not a file name. Only a GeoPackage takes a table, as in "
            "study.gpkg|layername=name.",
            file=text,
        )
    return Address(Path(name if Path(name).suffix or not suffix else f"{name}.{suffix}"), table)
