"""Input layers in a form that is safe to read from the worker thread."""

from __future__ import annotations

import dataclasses
import math
import os
import re
from collections.abc import Generator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsLayerMetadata,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QTime

from ....core.arrays import Floats
from ....core.errors import Message, YureError, errors_at, listing
from ....core.monitor import Monitor
from ....core.tables.columns import Column
from ....core.tables.files import ARCHIVE_SUFFIXES
from ....core.tables.table import SUFFIXES
from ....core.tables.values import parse_number
from ..addresses import Address, address_of, database_table
from ..compat import GEOMETRY, is_null, is_unset
from ..crs import ToDegrees, settle_crs
from ..metadata import metadata_of
from .part import part_of
from .shapefile_text import reopened_as_cp932


@dataclass(frozen=True)
class RasterInput:
    name: str
    path: str
    crs: QgsCoordinateReferenceSystem
    extent: QgsRectangle
    transform_context: QgsCoordinateTransformContext
    metadata: QgsLayerMetadata = dataclasses.field(default_factory=QgsLayerMetadata)
    address: Address | None = None


@dataclass(frozen=True)
class TableInput:
    """A table file or an archive of them, given as cells. `member` is one file or sheet of it."""

    name: str
    path: str
    member: str
    metadata: QgsLayerMetadata
    address: Address


class VectorInput:
    """The features of a layer, or of its selection, with Japanese text read correctly."""

    def __init__(
        self,
        source: QgsProcessingFeatureSource,
        layer: QgsVectorLayer | None,
        context: QgsProcessingContext,
        definition: Any = None,
    ) -> None:
        self._source, self._transform_context = source, context.transformContext()
        self.name: str = source.sourceName()
        is_file = layer is not None and layer.providerType() == "ogr"
        self.path: str = layer.source().partition("|")[0] if is_file else ""
        self.address = address_of(layer) or database_table("" if layer is None else layer.source())
        self.metadata = metadata_of(layer)
        self.crs = source.sourceCrs()
        self.geometry_type = QgsWkbTypes.geometryType(source.wkbType())
        self.has_points = self.geometry_type == GEOMETRY.PointGeometry
        self.count: int = source.featureCount()
        if self.count < 0:  # QGIS does not count what a filter expression leaves
            request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
            self.count = sum(1 for _ in self._iterator(request))
        self._extent = QgsRectangle() if self.crs.isGeographic() else source.sourceExtent()
        self.part = None if layer is None else part_of(layer, self.count, definition)
        self._shown_names: list[str] = source.fields().names()
        self._repaired = reopened_as_cp932(layer)
        self.fields = source.fields() if self._repaired is None else self._repaired.fields
        self.field_names: list[str] = self.fields.names()

    def require_geometry(self, geometry_type: Any) -> None:
        if self.geometry_type != geometry_type:
            needed = {
                GEOMETRY.PointGeometry: Message("points"),
                GEOMETRY.LineGeometry: Message("lines"),
                GEOMETRY.PolygonGeometry: Message("polygons"),
            }[geometry_type]
            raise YureError(
                "{layer} does not hold {needed}. Choose a layer that does.",
                layer=self.name,
                needed=needed,
            )

    def to_degrees(self, monitor: Monitor) -> ToDegrees:
        crs = settle_crs(self.name, self.crs, self._extent, monitor)
        return ToDegrees(self.name, crs, self._transform_context)

    def field_numbers(self) -> dict[str, int]:
        """The position of each field, by its name in lower case."""
        return {name.lower(): number for number, name in enumerate(self.field_names)}

    def field_number(self, chosen: str, default: Column | None = None) -> int | None:
        """The field that the user chose, else the one that `default` recognises, else None."""
        if not chosen:
            with errors_at(self.name):
                return None if default is None else default.find(self.field_names)
        for names in (self.field_names, self._shown_names):
            for wanted, known in ((chosen, names), (chosen.lower(), [n.lower() for n in names])):
                if wanted in known:
                    return known.index(wanted)
        if (
            default is not None
            and len(found := default.named(chosen).matches(self.field_names)) == 1
        ):
            return found[0]
        raise YureError(
            "{layer} has no field “{field}”. Its fields are: {fields}",
            layer=self.name,
            field=chosen,
            fields=listing(self.field_names, 20),
        )

    def features(
        self,
        monitor: Monitor,
        geometry: bool = True,
        attributes: Sequence[int] | None = None,
    ) -> Generator[QgsFeature, None, None]:
        """Every feature, valid or not: the callers cope with self-touching rings."""
        request = QgsFeatureRequest()
        if not geometry:
            request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
        if attributes is not None:
            request.setSubsetOfAttributes(list(attributes))
        number = -1
        for number, feature in enumerate(self._iterator(request)):
            if geometry or number % 1000 == 0:
                monitor.progress(min(number / max(self.count, 1), 1))
            if self._repaired is not None:
                self._repaired.mend(feature)
            yield feature
        if number < 0:
            raise YureError(
                "{layer} has no features. Check its filter, and the selection if only selected "
                "features are used.",
                layer=self.name,
            )

    def _iterator(self, request: QgsFeatureRequest) -> Any:
        flags: Any = QgsProcessingFeatureSource.Flag
        return self._source.getFeatures(request, flags.FlagSkipGeometryValidityChecks)

    def place(self, feature_id: int, field: int | None = None) -> Message:
        if field is None:
            return Message("{layer}, feature {id}", layer=self.name, id=feature_id)
        return Message(
            "{layer}, feature {id}, field {field}",
            layer=self.name,
            id=feature_id,
            field=self.field_names[field],
        )

    def numbers(self, values: Sequence[Any], ids: Sequence[int], field: int) -> Floats:
        """The values of a field as numbers, with NaN for NULL."""
        return np.array(
            [
                value if type(value) is float else self._number(value, feature_id, field)
                for value, feature_id in zip(values, ids)
            ]
        )

    def number(self, feature: QgsFeature, field: int | None) -> float | None:
        if field is None:
            return None
        value = self._number(feature[field], feature.id(), field)
        return None if math.isnan(value) else value

    def _number(self, value: Any, feature_id: int, field: int) -> float:
        if type(value) is int:
            return float(value)
        try:
            return parse_number(as_text(value))
        except YureError as error:
            raise error.at(self.place(feature_id, field)) from None


_READING_OPTION = re.compile(r"[?&](skipLines|delimiter|decimalPoint|useHeader|quote)=")
InputLayer = Union[VectorInput, RasterInput, TableInput]


def no_shapes(layer: VectorInput) -> YureError:
    return YureError(
        "No feature of {layer} has a shape. Draw them, or choose another layer.", layer=layer.name
    )


def warn_of_shapeless(layer: VectorInput, count: int, monitor: Monitor) -> None:
    if count:
        monitor.warn(
            "{count:,} features of {layer} have no shape and cover nothing. Draw them or delete "
            "them.",
            count=count,
            layer=layer.name,
        )


def as_text(value: Any) -> str:
    """An attribute as text: NULL is empty, and a code stored as a real number loses its ".0"."""
    if is_null(value):
        return ""
    if isinstance(value, QTime):  # GDAL takes a ratio such as 2:1 in GeoJSON for a time
        return str(value.toString("H:m:s" if value.second() else "H:m"))
    return str(int(value) if isinstance(value, float) and value.is_integer() else value).strip()


def text_of(feature: QgsFeature, field: int | None) -> str:
    return "" if field is None else as_text(feature[field])


def is_table_file(value: Any) -> bool:
    name = os.fspath(value) if isinstance(value, (str, os.PathLike)) else ""
    return name.lower().endswith(SUFFIXES + ARCHIVE_SUFFIXES) and os.path.isfile(name)  # noqa: PTH113


def _table_input(layer: Any, value: Any, context: QgsProcessingContext) -> TableInput | None:
    """For a file that QGIS cannot open, or shows as a bare table that the user has not changed."""
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    if layer is None or not layer.isValid():
        if not is_table_file(value):
            return None
        path = Path(value)
        return TableInput(path.stem, str(path), "", QgsLayerMetadata(), Address(path))
    if not isinstance(layer, QgsVectorLayer) or layer.isSpatial():
        return None
    address, provider, names = address_of(layer), layer.providerType(), layer.fields().names()
    is_changed = layer.subsetString() or layer.isModified()
    is_changed = is_changed or len(names) != layer.dataProvider().fields().count()  # as by a join
    # “Add Delimited Text Layer” is told how to read a file, but may have taken a comment as header.
    is_set_up = provider != "ogr" and not "".join(names[:1]).startswith(("#", "field_"))
    is_set_up = is_set_up and bool(_READING_OPTION.search(layer.source()))
    if address is None or not is_table_file(address.path) or is_changed or is_set_up:
        return None
    registry: Any = QgsProviderRegistry.instance()
    parts = registry.decodeUri(provider, layer.source())
    member = as_text(parts.get("vsiSuffix"))
    if address.path.suffix.lower().startswith((".xls", ".ods")):
        member = as_text(parts.get("layerName"))
    return TableInput(layer.name(), str(address.path), member, metadata_of(layer), address)


def snapshot_layers(
    tool: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    ready: Mapping[str, InputLayer] | None = None,
) -> dict[str, InputLayer]:
    """Every layer parameter that has a value. Those in `ready` are snapshots already."""
    layers: dict[str, InputLayer] = {}
    for definition in tool.parameterDefinitions():
        name, value = definition.name(), parameters.get(definition.name())
        optional = definition.checkValueIsAcceptable(None)
        if definition.type() not in ("source", "layer") or (optional and is_unset(value)):
            continue
        if ready and name in ready:
            layers[name] = ready[name]
            continue
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        layer = tool.parameterAsLayer({name: value}, name, context)
        is_whole = not isinstance(parameters.get(name), QgsProcessingFeatureSourceDefinition)
        if (
            definition.type() == "layer"
            and is_whole
            and (table := _table_input(layer, value, context))
        ):
            layers[name] = table
        elif isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal":
            layers[name] = RasterInput(
                layer.name(),
                layer.source(),
                layer.crs(),
                layer.extent(),
                context.transformContext(),
                metadata_of(layer),
                address_of(layer),
            )
        elif isinstance(layer, QgsVectorLayer) and (
            (source := tool.parameterAsSource(parameters, name, context)) is not None
        ):
            layers[name] = VectorInput(source, layer, context, parameters.get(name))
        else:
            raise YureError(
                "“{parameter}” could not be opened. Choose a vector layer or a raster file.",
                parameter=definition.description(),
            )
    return layers
