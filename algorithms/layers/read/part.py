"""What a filter, a selection or a feature limit leaves out of a layer."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial, reduce
from typing import Any

from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsVectorLayer, QgsVectorLayerFeatureSource

from ....core.errors import Message
from ..addresses import gdal_source

_Values = dict[int, str]  # of one field, by feature id


@dataclass
class Part:
    """`total` is the number of features of the whole layer, if that could be counted."""

    cause: Message
    total: int | None
    _readers: list[Callable[[str], _Values]]
    _values: dict[str, list[_Values]] = field(default_factory=dict)

    def describe(self, name: str, count: int) -> Message:
        return Message(
            "Only {count:,} of the {total} features of {layer} are used, because of {cause}.",
            count=count,
            total="?" if self.total is None else f"{self.total:,}",
            layer=name,
            cause=self.cause,
        )

    def splits(self, name: str, used: set[int]) -> bool:
        """Whether a feature that is left out has the same value in a field as those used."""
        if not name or self.total is None:
            return True
        if name not in self._values:
            self._values[name] = [read(name) for read in self._readers]
        for values in self._values[name]:
            own = Counter(values[number] for number in used if number in values)
            if sum(value in own for value in values.values()) > sum(own.values()):
                return True
        return False


def part_of(layer: QgsVectorLayer, count: int, definition: Any = None) -> Part | None:
    """None if the `count` features that a tool is given are all that the layer has."""
    subset, total = layer.subsetString(), layer.featureCount()
    readers: list[Callable[[str], _Values]] = []
    causes = []
    if count < total:
        readers.append(partial(_source_values, QgsVectorLayerFeatureSource(layer)))
        causes += _causes(definition, count)
    if subset:
        stored, read = _unfiltered(layer)
        if stored < 0 or (hidden := stored - layer.dataProvider().featureCount()) > 0:
            causes.append(Message("its filter ({value})", value=subset))
            readers, total = ([], None) if stored < 0 else ([*readers, read], total + hidden)
    if not causes:
        return None
    return Part(reduce(lambda a, b: Message("{a} and {b}", a=a, b=b), causes), total, readers)


def _causes(definition: Any, count: int) -> list[Message]:
    """The options beside the layer in a tool's dialog. Without them it can only be a selection."""
    causes = []
    if expression := getattr(definition, "filterExpression", ""):  # from QGIS 3.32
        causes.append(Message("the feature filter ({value})", value=expression))
    if getattr(definition, "featureLimit", -1) == count:
        causes.append(Message("the limit on features"))
    if not causes or definition.selectedFeaturesOnly:
        causes.append(Message("the option “Selected features only”"))
    return causes


def _unfiltered(layer: Any) -> tuple[int, Callable[[str], _Values]]:
    """The number of stored features, or -1, and a reader of them."""
    if layer.providerType() == "ogr":  # a second QGIS layer would keep the file open
        path, parts = gdal_source(layer)
        file = path, parts.get("layerName") or parts.get("layerId") or 0
        with _table(*file) as table:
            return -1 if table is None else table.GetFeatureCount(), partial(_file_values, *file)
    # A copy of a temporary layer has only the filtered features.
    whole = layer if layer.providerType() == "memory" else layer.clone()
    provider, subset = whole.dataProvider(), layer.subsetString()
    was_blocked = provider.blockSignals(True)
    try:
        count = provider.featureCount() if provider.setSubsetString("") else -1
        return count, partial(_source_values, QgsVectorLayerFeatureSource(whole))
    finally:
        if whole is layer:
            provider.setSubsetString(subset)
        provider.blockSignals(was_blocked)


def _source_values(source: Any, name: str) -> _Values:
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    return {feature.id(): str(feature[name]).strip() for feature in source.getFeatures(request)}


def _file_values(path: str, which: str | int, name: str) -> _Values:
    with _table(path, which) as table:
        if table is None or (number := table.GetLayerDefn().GetFieldIndex(name)) < 0:
            return {}
        return {row.GetFID(): str(row.GetField(number)).strip() for row in table}


@contextmanager
def _table(path: str, which: str | int) -> Iterator[Any]:
    """The file's table without QGIS's filter, or None. The file is closed on leaving."""
    try:
        file = gdal.OpenEx(path, gdal.OF_VECTOR)
    except RuntimeError:
        file = None
    try:
        yield file and file.GetLayer(which)
    finally:
        del file
