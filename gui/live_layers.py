"""Choosing the project's layers, and reading them even if they are removed meanwhile."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt.QtCore import pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QComboBox

from ..algorithms.layers.read.inputs import InputLayer, RasterInput, VectorInput
from ..algorithms.translation import tr

_CHANGES = ("dataChanged", "dataSourceChanged", "crsChanged")
_EDITS = ("layerModified", "afterRollBack", "subsetStringChanged")
_FACTS = ("sourceName", "sourceCrs", "wkbType", "featureCount", "sourceExtent", "fields")


def value_names(layer: Any) -> list[str]:
    """The fields or bands of a layer that Yure can read, in lower case."""
    names = []
    if isinstance(layer, QgsVectorLayer):
        names = layer.fields().names()
    elif isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal":
        # From the open layer, as "Band 1: avs30": a raster may be slow to open again.
        names = [layer.bandName(n + 1).partition(": ")[2] for n in range(layer.bandCount())]
    return [name.lower() for name in names]


def has_geometry(layer: Any, kind: Any) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() == kind


class _Detached:
    """What `VectorInput` asks of a source. Processing's own would keep a pointer to the layer."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._features = QgsVectorLayerFeatureSource(layer)
        for fact in _FACTS:
            known = getattr(layer, fact)()
            setattr(self, fact, lambda value=known: value)

    def getFeatures(self, request: Any, _flags: Any) -> Any:
        return self._features.getFeatures(request)


def snapshot(layer: Any) -> InputLayer:
    transforms = QgsProject.instance().transformContext()
    if isinstance(layer, QgsRasterLayer):
        return RasterInput(layer.name(), layer.source(), layer.crs(), layer.extent(), transforms)
    context = QgsProcessingContext()
    context.setTransformContext(transforms)
    source: Any = _Detached(layer)
    return VectorInput(source, layer, context)


class LayerChooser(QComboBox):
    """Lists the layers that fit. Unlike QGIS's, it takes no other when its layer is removed."""

    changed = pyqtSignal()  # another layer, or other content
    offered = pyqtSignal()  # a layer that fits was added to the project

    def __init__(self, name: str, fits: Callable[[Any], bool]) -> None:
        super().__init__(objectName=name)
        self._fits, self._chosen = fits, ""
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(8)
        self._fill()
        self.currentIndexChanged.connect(self._take)
        QgsProject.instance().layersAdded.connect(self._added)
        QgsProject.instance().layersRemoved.connect(self._fill)

    def layer(self) -> Any:
        return QgsProject.instance().mapLayer(self._chosen)

    def layers(self) -> list[Any]:
        found = QgsProject.instance().mapLayers().values()
        fitting = [layer for layer in found if layer.isValid() and self._fits(layer)]
        return sorted(fitting, key=lambda layer: layer.name())

    def snapshot(self) -> Any:
        return None if self.layer() is None else snapshot(self.layer())

    def choose(self, layer: Any) -> None:
        self._fill()
        self.setCurrentIndex(0 if layer is None else max(self.findData(layer.id()), 0))

    def prefer(self, likely: Callable[[Any], bool]) -> None:
        """Suggest now, and whenever a layer that fits is added."""
        self.suggest(likely)
        self.offered.connect(lambda: self.suggest(likely))

    def suggest(self, likely: Callable[[Any], bool]) -> None:
        """Fill an empty choice, if a layer is likely."""
        if self.layer() is None:
            self.choose(next(filter(likely, self.layers()), None))

    def showPopup(self) -> None:
        self._fill()  # names and fields may have changed
        super().showPopup()

    @pyqtSlot()
    def _added(self) -> None:
        before = self.count()
        self._fill()
        if self.count() > before:
            self.offered.emit()

    @pyqtSlot()
    def _fill(self) -> None:
        self.blockSignals(True)
        self.clear()
        self.addItem(tr("(not chosen)"), "")
        for layer in self.layers():
            self.addItem(layer.name(), layer.id())
        self.setCurrentIndex(max(self.findData(self._chosen), 0))
        self.blockSignals(False)
        self._take()

    @pyqtSlot()
    def _take(self) -> None:
        if self.currentData() != self._chosen:
            for signal in self._signals():
                signal.disconnect(self.changed)
            self._chosen = self.currentData()
            for signal in self._signals():
                signal.connect(self.changed)
            self.changed.emit()

    def _signals(self) -> list[Any]:
        layer = self.layer()
        return [getattr(layer, name) for name in (*_CHANGES, *_EDITS) if hasattr(layer, name)]
