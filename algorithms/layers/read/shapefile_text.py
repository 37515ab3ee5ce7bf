"""Shift_JIS shapefiles without a .cpg file, which QGIS shows as mojibake.

The government's own downloads come that way. The user's layer is left as it is: its text is read
from a second copy of the file.
"""

from __future__ import annotations

from typing import Any

from osgeo import gdal
from qgis.core import QgsFeature, QgsFeatureRequest, QgsVectorLayer, QgsVectorLayerFeatureSource

from ..addresses import gdal_source
from ..compat import is_text

_SAMPLE_BYTES = 1 << 20


class RepairedText:
    def __init__(self, layer: QgsVectorLayer, copy: QgsVectorLayer) -> None:
        self.fields = copy.fields()
        for field in layer.fields().toList()[self.fields.count() :]:  # joined and virtual ones
            self.fields.append(field)
        self._source = QgsVectorLayerFeatureSource(copy)
        self._texts = [
            number for number, field in enumerate(copy.fields().toList()) if is_text(field)
        ]

    def mend(self, feature: QgsFeature) -> None:
        values = feature.attributes()
        garbled = [n for n in self._texts if isinstance(values[n], str) and not values[n].isascii()]
        if garbled:
            request = QgsFeatureRequest(feature.id()).setFlags(QgsFeatureRequest.Flag.NoGeometry)
            twins: Any = self._source.getFeatures(request)
            for twin in twins:
                for number in garbled:
                    feature.setAttribute(number, twin[number])


def reopened_as_cp932(layer: QgsVectorLayer | None) -> RepairedText | None:
    """The layer's true fields and a source of its true text, if it needs them."""
    if layer is None or layer.providerType() != "ogr" or "Shapefile" not in layer.storageType():
        return None
    encoding = layer.dataProvider().encoding().lower()
    if any(mark in encoding for mark in ("jis", "932", "31j")) or not _is_cp932(layer):
        return None
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    copy = QgsVectorLayer(layer.source(), "", "ogr", options)
    copy.setProviderEncoding("CP932")
    return RepairedText(layer, copy)


def _is_cp932(layer: QgsVectorLayer) -> bool:
    path, parts = gdal_source(layer)
    if path.lower().endswith((".shp", ".dbf")):
        stems = [path[:-4]]
    else:  # a zip or a folder
        names = [name for name in gdal.ReadDir(path) or [] if name.lower().endswith(".dbf")]
        stems = [f"{path}/{n[:-4]}" for n in names if n[:-4] == (parts.get("layerName") or n[:-4])]
    if not stems or _start_of(stems[0], "cpg"):
        return False
    table = _start_of(stems[0], "dbf")
    header_bytes = int.from_bytes(table[8:10], "little")
    headers = [table[at : at + 11].split(b"\0")[0] for at in range(32, header_bytes - 1, 32)]
    text = b" ".join([*headers, table[header_bytes:]])
    # Counted, not just tried: either encoding may have characters cut at a field's width.
    as_utf8, as_cp932 = (
        text.decode(name, "replace").count("\ufffd") for name in ("utf-8", "cp932")
    )
    return as_cp932 < as_utf8


def _start_of(stem: str, suffix: str) -> bytes:
    for path in (f"{stem}.{suffix}", f"{stem}.{suffix.upper()}"):
        if gdal.VSIStatL(path) is not None and (handle := gdal.VSIFOpenL(path, "rb")):
            try:
                return bytes(gdal.VSIFReadL(1, _SAMPLE_BYTES, handle) or b"")
            finally:
                gdal.VSIFCloseL(handle)
    return b""
