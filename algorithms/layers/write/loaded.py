"""Layers that QGIS has open on a file that a run is to replace. They let go of it for a moment."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import qgis.utils
from qgis.core import (
    QgsDataProvider,
    QgsLayerMetadata,
    QgsMapLayerStyle,
    QgsProcessingContext,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QThread

from ....core.errors import YureError
from ...main_thread import on_main_thread
from ..addresses import Address, address_of
from .in_model import model_layers, model_outputs

_NOWHERE = "/vsimem/yure-released"
_EMPTY_RASTER = (
    '<VRTDataset rasterXSize="1" rasterYSize="1"><GeoTransform>0,1,0,1,0,-1</GeoTransform>'
    '<VRTRasterBand dataType="Float32" band="1"/></VRTDataset>'
)


def close_idle_files(layer: Any) -> None:
    """Reading features leaves the file open in a pool, which outlives the layer."""
    if isinstance(layer, QgsVectorLayer) and layer.isValid() and layer.providerType() == "ogr":
        provider = layer.dataProvider()
        was_blocked = provider.blockSignals(True)  # or an open table would read everything again
        provider.reloadData()
        provider.blockSignals(was_blocked)


def close_abandoned_files() -> None:
    """QGIS closes those of deleted layers only when it is idle, which in a script is never."""
    gc.collect()
    if QThread.currentThread() == QCoreApplication.instance().thread():
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


class LoadedLayers:
    """Those of the project, and those that earlier steps left in the context."""

    def __init__(self, context: QgsProcessingContext | None = None) -> None:
        """Only where live layers may be read: in `prepareAlgorithm`."""
        self._known: list[tuple[Any, Address]] = []
        self.in_use: list[Address] = []  # beside a tool's own inputs
        self.of_model: list[Address] = []  # the destinations of all its steps
        if context is not None:
            self.in_use, self.of_model = model_layers(context), model_outputs(context)
            if context.project() is not None and (file := context.project().fileName()):
                self.in_use.append(Address(Path(file)))
            stores: list[Any] = [context.project(), context.temporaryLayerStore()]
            for store in filter(None, stores):
                layers = store.mapLayers().values()
                self._known += [(one, at) for one in layers if (at := _file_of(one)) is not None]

    def holds(self, target: Address) -> bool:
        return any(target.overlaps(address) for _, address in self._known)

    @contextmanager
    def released(
        self, targets: Sequence[Address], refresh: Callable[[Any, Address], None] | None = None
    ) -> Iterator[None]:
        """Afterwards they are open again, and `refresh` has seen each if the body succeeded."""
        undo: list[Callable[[bool], None]] = []
        is_done = False
        try:
            for layer, address in self._known:
                if near := [target for target in targets if target.overlaps(address)]:
                    hold = _Hold(layer, near, refresh)
                    if hold.in_own_thread(hold.release):
                        undo.append(hold.restore)
            if targets:
                close_abandoned_files()
            yield
            is_done = True
        finally:
            for restore in undo:
                restore(is_done)


def _file_of(layer: Any) -> Address | None:
    return address_of(layer, find_table=False) if layer.isValid() else None


class _Hold:
    def __init__(
        self, layer: Any, targets: list[Address], refresh: Callable[[Any, Address], None] | None
    ) -> None:
        self._layer, self._targets, self._refresh = layer, targets, refresh
        self._style = QgsMapLayerStyle()

    def in_own_thread(self, work: Callable[[], Any]) -> Any:
        if sip.isdeleted(self._layer):
            return None
        return work() if self._layer.thread() == QThread.currentThread() else on_main_thread(work)

    def release(self) -> bool:
        layer = self._layer
        _finish_drawing()
        self._address = None if sip.isdeleted(layer) else address_of(layer)
        if self._address is None or not any(map(self._address.overlaps, self._targets)):
            return False
        if isinstance(layer, QgsVectorLayer) and layer.isEditable():
            raise YureError(
                "The layer “{layer}” is being edited, and this run would replace its file. Stop "
                "editing, or choose another name.",
                layer=layer.name(),
            )
        self._source, self._provider = layer.source(), layer.providerType()
        self._crs, self._metadata = layer.crs(), QgsLayerMetadata(layer.metadata())
        self._style.readFromLayer(layer)
        close_idle_files(layer)
        if isinstance(layer, QgsVectorLayer):
            self._open(_NOWHERE, "ogr")
        else:
            self._open(_EMPTY_RASTER, "gdal")
        return True

    def restore(self, is_done: bool) -> None:
        self.in_own_thread(partial(self._restore, is_done and self._refresh is not None))

    def _restore(self, is_replaced: bool) -> None:
        if sip.isdeleted(layer := self._layer):
            return
        self._open(self._source, self._provider)
        if not layer.isValid():
            return
        if is_replaced:
            layer.reload()  # another table's layer may have kept the old one in view
        self._style.writeToLayer(layer)
        layer.setMetadata(self._metadata)
        if is_replaced:
            if isinstance(layer, QgsVectorLayer):
                layer.removeSelection()
            self._refresh(layer, self._address)
        else:
            layer.setCrs(self._crs)
        layer.triggerRepaint()

    def _open(self, source: str, provider: str) -> None:
        options = QgsDataProvider.ProviderOptions()
        self._layer.setDataSource(source, self._layer.name(), provider, options, False)


def _finish_drawing() -> None:
    """A map that is being drawn reads its own copy of each layer."""
    iface: Any = qgis.utils.iface
    if iface is not None and QThread.currentThread() == QCoreApplication.instance().thread():
        for canvas in iface.mapCanvases():
            canvas.waitWhileRendering()
            canvas.stopRendering()  # of the tiles around it
