"""The name, style and metadata that an output has wherever it is opened.

QGIS reads a style saved with a file only when the file is opened later, and runs a post-processor
only when Processing loads the result, so every output gets both.
"""

from __future__ import annotations

import dataclasses
import re
import time
import zlib
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsEditorWidgetSetup,
    QgsFeatureRequest,
    QgsField,
    QgsLayerMetadata,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtXml import QDomDocument

from ....core.monitor import Monitor
from ....core.publish.provenance.history import RESULT_MARK, readable_lines
from ...translation import render, tr
from ..addresses import Address
from ..fields import Field
from ..metadata import new_metadata
from .loaded import close_idle_files

_STYLE_NAME = "Yure"
_LEGEND = "yure/legend"

# QGIS does not keep a Python post-processor alive, and calls it after the tool is gone.
_post_processors: deque[_PostProcessor] = deque(maxlen=1000)


@dataclass(frozen=True)
class Look:
    title: str
    style: Callable[[Any], None] | None = None


class Stacking(Enum):
    """Where a loaded result goes. Processing's own order would let one result hide another."""

    AS_LOADED = auto()
    HIDDEN = auto()
    ON_TOP = auto()


def open_vector(source: str) -> QgsVectorLayer:
    # QGIS 3.22 reads freed memory when it finds a changed GeoPackage's table by its position.
    if source.lower().endswith(".gpkg"):
        source += f"|layername={Path(source).stem}"
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsVectorLayer(source, "", "ogr", options)


def _stand_in_raster() -> QgsRasterLayer:
    """One pixel to build a raster's style on: opening the real one would compute histograms."""
    band = '<VRTRasterBand dataType="Float32" band="1"/>'
    place = "<GeoTransform>0,1,0,1,0,-1</GeoTransform>"
    source = f'<VRTDataset rasterXSize="1" rasterYSize="1">{place}{band}</VRTDataset>'
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsRasterLayer(source, "", "gdal", options)


@dataclass(frozen=True)
class Written:
    """A finished output; a raster has no `fields`. With a `project` it is to be loaded there."""

    name: str
    where: Address | str  # a layer in memory or a database has no address
    look: Look
    fields: Sequence[Field | QgsField] | None
    history: list[str]
    project: QgsProject | None
    given_name: str
    inherited: Sequence[str] = ()
    stacking: Stacking = Stacking.AS_LOADED
    taken_over: dict[str, str] = dataclasses.field(default_factory=dict)  # layer ids and names

    @property
    def address(self) -> Any:
        return self.where if isinstance(self.where, Address) else None

    @property
    def destination(self) -> str:
        return str(self.where)

    def present(self, context: QgsProcessingContext, feedback: Any) -> None:
        layer: Any = context.temporaryLayerStore().mapLayer(self.destination)
        if layer is not None:
            layer.setName(self.look.title)
        elif self.fields is None:
            layer = _stand_in_raster()
        else:
            layer = open_vector(self.destination)
        if layer.isValid():
            self.dress(layer)
            if layer.providerType() in ("ogr", "gdal") and (problem := self._save(layer)):
                feedback.pushWarning(
                    tr("The style could not be saved with {file}: {reason}").format(
                        file=self.destination, reason=problem
                    )
                )
            close_idle_files(layer if self.address else None)
        del layer
        if self.destination.lower().endswith(".gpkg"):
            # Saving changed the file. Opening it once more tells QGIS so; see `open_vector`.
            open_vector(self.destination)
        if self.project is not None:
            hints = QgsProcessingUtils.LayerHint
            hint = hints.Raster if self.fields is None else hints.Vector
            title = self.given_name or self.look.title
            details = QgsProcessingContext.LayerDetails(title, self.project, self.name, hint)
            _post_processors.append(_PostProcessor(self))
            details.setPostProcessor(_post_processors[-1])
            context.addLayerToLoadOnCompletion(self.destination, details)

    def metadata(self) -> QgsLayerMetadata:
        lines = [*self.history, RESULT_MARK + self.look.title, *self.inherited]
        return new_metadata(self.look.title, "\n".join(readable_lines(self.history)), lines)

    def take_over(self, layer: Any, monitor: Monitor) -> None:
        """A loaded layer whose file this has replaced must not go on describing the old result."""
        before, now = layer.metadata(), self.metadata()
        if before.title() and before.title() in layer.name():
            layer.setName(layer.name().replace(before.title(), now.title()))
        stamp, is_alike = layer.customProperty(_LEGEND), _kind(before) == _kind(now)
        is_recoloured = stamp != _legend_of(layer)
        if stamp and is_alike and (is_recoloured or stamp == self._own_legend(layer)):
            self._describe(layer)
            if is_recoloured:
                monitor.info(
                    "The layer “{layer}” shows the new result in the style that it had.",
                    layer=layer.name(),
                )
        else:
            if is_recoloured or not is_alike:
                layer.styleManager().addStyleFromLayer(time.strftime("%Y-%m-%d %H:%M:%S"))
            opacity = layer.opacity()
            self.dress(layer)
            layer.setOpacity(opacity)
        self.taken_over[layer.id()] = layer.name()

    def dress(self, layer: Any) -> None:
        self._describe(layer)
        if self.look.style is not None and layer.isSpatial():
            self.look.style(layer)
        layer.setCustomProperty(_LEGEND, _legend_of(layer))

    def _own_legend(self, layer: Any) -> str:
        copy = (
            _stand_in_raster()
            if self.fields is None
            else layer.materialize(QgsFeatureRequest().setLimit(1))
        )
        self.dress(copy)
        return _legend_of(copy)

    def _describe(self, layer: Any) -> None:
        layer.setMetadata(self.metadata())
        for from_end, field in enumerate(reversed(self.fields or []), 1):
            # A key column may come first, and the user's joined fields last.
            number = layer.dataProvider().fields().count() - from_end
            if not isinstance(field, Field):
                # A name cut for a shapefile lives on as the alias, which expressions also find.
                if layer.fields().at(number).name() != field.name():
                    layer.setFieldAlias(number, field.name())
                continue
            layer.setFieldAlias(number, render(field.label))
            if field.decimals is not None:
                config = {
                    "Precision": field.decimals,
                    "Min": -1e300,
                    "Max": 1e300,
                    "AllowNull": True,
                }
                layer.setEditorWidgetSetup(number, QgsEditorWidgetSetup("Range", config))

    def _save(self, layer: Any) -> str:
        """Store the style, and a GeoPackage's metadata; returns what went wrong, if anything."""
        if self.fields is None or layer.storageType() != "GPKG":
            path = Path(self.destination.partition("|")[0])
            try:
                _save_style_beside(path, layer)
            except OSError as error:
                return str(error)
            return ""
        QgsProviderRegistry.instance().saveLayerMetadata("ogr", layer.source(), layer.metadata())
        # QGIS 3.22 opens a question box when the style exists, which kills a worker thread.
        related, ids, names, _, _ = layer.listStylesInDatabase()
        for style_id, name in list(zip(ids, names))[: max(related, 0)]:
            if name == _STYLE_NAME:
                layer.deleteStyleFromDatabase(style_id)
        if hasattr(layer, "saveStyleToDatabaseV2"):  # from QGIS 3.44
            return str(layer.saveStyleToDatabaseV2(_STYLE_NAME, "", True, "")[1] or "")
        return str(layer.saveStyleToDatabase(_STYLE_NAME, "", True, "") or "")


def _kind(metadata: QgsLayerMetadata) -> str:
    """A title is the kind of result, then perhaps a colon and the earthquake."""
    return re.split("[:：]", metadata.title())[0]


def _legend_of(layer: Any) -> str:
    """Enough of a style to tell whether the user has changed it."""
    if isinstance(layer, QgsRasterLayer):
        items = [
            (label, colour.name()) for label, colour in layer.renderer().legendSymbologyItems()
        ]
    else:
        entries = layer.renderer().legendSymbolItems() if layer.renderer() else []
        items = [(e.label(), e.symbol().color().name() if e.symbol() else "") for e in entries]
    return f"crc {zlib.crc32(repr(items).encode())}"


def _save_style_beside(path: Path, layer: Any) -> None:
    """x.shp and x.tif share x.qml, so it keeps a vector style and a raster's `pipe` together."""
    qml = path.with_suffix(".qml")
    new, old = QDomDocument("qgis"), QDomDocument()
    layer.exportNamedStyle(new)
    if qml.exists():
        old.setContent(qml.read_bytes())
    vector, raster = (old, new) if isinstance(layer, QgsRasterLayer) else (new, old)
    root, pipe = vector.documentElement(), raster.documentElement().firstChildElement("pipe")
    if not (pipe.isNull() or root.firstChildElement("aliases").isNull()):
        root.removeChild(root.firstChildElement("pipe"))
        root.appendChild(vector.importNode(pipe, True))
        root.removeAttribute("layerType")
        new = vector
    qml.write_bytes(bytes(new.toByteArray(1)))


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, output: Written) -> None:
        super().__init__()
        self._output = output

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        if layer.id() in self._output.taken_over:  # it stays as the user arranged it
            layer.setName(self._output.taken_over[layer.id()])
            return
        self._output.dress(layer)
        layer.triggerRepaint()
        if (stacking := self._output.stacking) is not Stacking.AS_LOADED:
            # Later, when the other results are in the layer tree too.
            QTimer.singleShot(0, partial(_stack, layer.id(), stacking))


def _stack(layer_id: str, stacking: Stacking) -> None:
    node: Any = QgsProject.instance().layerTreeRoot().findLayer(layer_id)
    if node is None:
        return
    if stacking is Stacking.HIDDEN:
        node.setItemVisibilityChecked(False)
        node.setExpanded(False)
    else:
        group = node.parent()
        group.insertChildNode(0, node.clone())
        group.removeChildNode(node)
