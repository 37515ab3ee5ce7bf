"""Rows into a feature sink, and the check that they all arrived."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
)

from ....core.monitor import Monitor
from ....core.runs.staging import incomplete
from ....core.tables.values import inert
from ..addresses import Address
from ..compat import WKB
from ..crs import output_crs
from ..fields import SHAPEFILE_MOST_BYTES, Field, schema_of
from .spatial_index import add_spatial_index

_BATCH = 2000

Row = tuple[QgsGeometry, Sequence[Any]]


def readable(address: Address, wkb_type: Any) -> Address:
    """A shapefile without geometry is only its .dbf."""
    bare = wkb_type == WKB.NoGeometry and address.path.suffix.lower() == ".shp"
    return Address(address.path.with_suffix(".dbf")) if bare else address


class Sink:
    """One output of a tool. `options` are those that the user chose, such as the encoding."""

    def __init__(
        self, tool: Any, name: str, options: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self._tool, self._name, self._context = tool, name, context
        self._options = dict(options)
        if self._options.get("fileEncoding", "System") == "System":
            self._options["fileEncoding"] = "UTF-8"
        self.destination = ""

    def write_file(
        self,
        address: Address,
        fields: Sequence[Field | QgsField],
        wkb_type: Any,
        rows: Iterable[Row],
        monitor: Monitor,
    ) -> None:
        """Raises OSError. The file is closed on return."""
        suffix, layer_options = address.path.suffix.lower(), []
        if suffix == ".gpkg" and "." in address.path.stem:
            # QGIS takes Mw7.2.gpkg for a table Mw7 in the format "2.gpkg".
            plain = Address(
                address.path.with_name("yure-table.gpkg"), address.table or address.path.stem
            )
            if address.path.exists():
                address.path.replace(plain.path)
            self.write_file(plain, fields, wkb_type, rows, monitor)
            plain.path.replace(address.path)
            return
        if suffix == ".csv":
            rows = ((shape, [inert(value) for value in values]) for shape, values in rows)
            # Without the mark, Japanese Excel reads UTF-8 as Shift_JIS.
            if self._options["fileEncoding"].upper() == "UTF-8":
                layer_options = ["WRITE_BOM=YES", "CREATE_CSVT=YES"]
        elif suffix == ".shp":
            layer_options, rows = ["RESIZE=YES"], _fitted_to_shapefile(rows, monitor)
        if index_later := suffix == ".gpkg" and wkb_type != WKB.NoGeometry:
            layer_options = ["SPATIAL_INDEX=NO"]
        schema = schema_of(fields, shapefile=suffix == ".shp")
        count = self.write(address.for_sink(), schema, wkb_type, rows, layer_options)
        if index_later and not add_spatial_index(str(address.path), address.table, monitor):
            raise incomplete()
        # These finish their file while closing, where a full disk goes unreported.
        if suffix in (".gpkg", ".shp", ".fgb") and not _holds(readable(address, wkb_type), count):
            raise incomplete()

    def write(
        self,
        target: str,
        schema: Any,
        wkb_type: Any,
        rows: Iterable[Row],
        layer_options: Sequence[str] = (),
    ) -> int:
        definition = QgsProcessingOutputLayerDefinition(target)
        definition.createOptions = self._options
        sink, self.destination = self._tool.parameterAsSink(
            {self._name: definition},
            self._name,
            self._context,
            schema,
            wkb_type,
            output_crs(),
            layerOptions=list(layer_options),
        )
        try:
            count, remaining = 0, iter(rows)
            while batch := list(map(_feature, islice(remaining, _BATCH))):
                if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                    raise OSError(sink.lastError())
                count += len(batch)
            return count
        finally:
            del sink  # closes the file, so no other function may be handed it


def _feature(row: Row) -> QgsFeature:
    feature = QgsFeature()
    feature.setGeometry(row[0])
    feature.setAttributes(list(row[1]))
    return feature


def _fitted_to_shapefile(rows: Iterable[Row], monitor: Monitor) -> Iterator[Row]:
    count = 0
    for geometry, values in rows:
        fitted = list(values)
        for number, value in enumerate(values):
            if isinstance(value, str) and len(data := value.encode()) > SHAPEFILE_MOST_BYTES:
                fitted[number] = data[: SHAPEFILE_MOST_BYTES - 3].decode(errors="ignore") + "…"
                count += 1
        yield geometry, fitted
    if count:
        monitor.warn(
            "{count:,} texts are too long for a shapefile and were cut. A GeoPackage keeps "
            "them whole.",
            count=count,
        )


def _holds(address: Address, count: int) -> bool:
    """The count comes from a header, so the last feature is read too.

    Through GDAL, because a QGIS layer would leave the file open.
    """
    last_id = count if address.path.suffix.lower() == ".gpkg" else count - 1
    with suppress(RuntimeError):  # how GDAL fails when its exceptions are turned on
        dataset = gdal.OpenEx(str(address.path), gdal.OF_VECTOR)
        table = None if dataset is None else dataset.GetLayer(address.table or 0)
        if table is not None:
            return not count or (
                table.GetFeatureCount() == count and table.GetFeature(last_id) is not None
            )
    return False
