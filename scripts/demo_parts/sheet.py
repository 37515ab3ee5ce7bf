"""The demo's QGIS project and its picture."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFillSymbol,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont

_FONT = "Noto Sans CJK JP"
_PAGE_MM = (230, 190)
_MAP_MM = QRectF(6, 15, 158, 170)


def draw(folder: Path, fault_filter: str, title: str, notes: str, warning: str) -> None:
    """Write study.qgz and map.png from the layers in `folder`, with the styles saved in them."""
    project = QgsProject.instance()
    layers = {}
    for name in ("ground.tif", "population.tif", "exposure.gpkg", "intensity.tif", "fault.gpkg"):
        kind = QgsRasterLayer if name.endswith(".tif") else QgsVectorLayer
        layer = layers[Path(name).stem] = kind(str(folder / name))
        layer.loadDefaultMetadata()
        layer.setName(layer.metadata().title())
    layers["fault"].setSubsetString(fault_filter)
    layers["fault"].setLabelsEnabled(False)
    zones = layers["exposure"].clone()
    outline = {"style": "no", "outline_color": "#303030", "outline_width": "0.2"}
    zones.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(outline)))
    shown = [layers["fault"], zones, layers["intensity"]]
    for layer in [*shown, layers["exposure"], layers["population"], layers["ground"]]:
        project.addMapLayer(layer, False)
        project.layerTreeRoot().addLayer(layer).setItemVisibilityChecked(layer in shown)

    extent = layers["intensity"].extent()
    utm_zone = int(extent.center().x() + 180) // 6 + 1
    project.setCrs(QgsCoordinateReferenceSystem(f"EPSG:{32600 + utm_zone}"))
    transform = QgsCoordinateTransform(layers["intensity"].crs(), project.crs(), project)
    extent = transform.transformBoundingBox(extent)
    extent.scale(1.04)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, project.crs()))

    layout = _layout(project, shown, extent)
    _label(layout, title, QRectF(6, 3, 218, 10), 15)
    _label(layout, notes, QRectF(168, 98, 58, 88), 7.5)
    if warning:
        _label(layout, warning, QRectF(8, 17, 154, 8), 11).setBackgroundEnabled(True)
    project.layoutManager().addLayout(layout)
    picture = QgsLayoutExporter(layout).renderPageToImage(0, dpi=130)
    if not (picture.save(str(folder / "map.png")) and project.write(str(folder / "study.qgz"))):
        raise OSError(f"cannot write to {folder}")


def _layout(project: QgsProject, layers: list[Any], extent: Any) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName("Yure")
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*_PAGE_MM))
    view = QgsLayoutItemMap(layout)
    view.attemptSetSceneRect(_MAP_MM)
    view.setExtent(extent)  # without it QGIS 3.22 draws a blank map; it also changes the frame
    view.attemptSetSceneRect(_MAP_MM)
    view.zoomToExtent(extent)
    view.setLayers(layers)
    view.setFrameEnabled(True)
    view.setBackgroundColor(QColor("#eef1f4"))
    layout.addLayoutItem(view)

    legend = QgsLayoutItemLegend(layout)
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    node = legend.model().rootGroup().addLayer(layers[-1])
    QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
    nodes = legend.model().layerLegendNodes(node)
    # Strongest first, down to class 3; newer QGIS puts the band's name before the classes.
    node.setCustomProperty("legend/node-order", ",".join(str(len(nodes) - 1 - n) for n in range(7)))
    legend.model().refreshLayerLegend(node)
    legend.setStyleFont(QgsLegendStyle.Style.SymbolLabel, QFont(_FONT, 10))
    legend.attemptSetSceneRect(QRectF(166, 13, 58, 70))
    layout.addLayoutItem(legend)

    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(view)
    bar.applyDefaultSize(bar.guessUnits())
    bar.setStyle("Line Ticks Up")
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.attemptSetSceneRect(QRectF(168, 78, 56, 12))
    layout.addLayoutItem(bar)
    return layout


def _label(layout: QgsPrintLayout, text: str, place: QRectF, size_pt: float) -> QgsLayoutItemLabel:
    label, font = QgsLayoutItemLabel(layout), QFont(_FONT)
    font.setPointSizeF(size_pt)
    label.setFont(font)
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    label.setMargin(1)
    label.setText(text.replace("[%", "[\u200b%"))  # a name must not run as an expression
    label.attemptSetSceneRect(place)
    layout.addLayoutItem(label)
    return label
