"""The sheet's own layers. They are copies, so the layout outlives temporary inputs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsFeature,
    QgsFillSymbol,
    QgsGeometry,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProject,
    QgsProperty,
    QgsRendererCategory,
    QgsSimpleLineSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...core.errors import Message
from ...core.recipe.placement import STEEP_DEG
from ...core.runs.staging import cannot_write
from ..layers.look.fault_styles import SURFACE_COLOUR, on_line
from ..layers.look.symbols import close_seams, fill, label, marker
from ..layers.write.presentation import open_vector
from .content import Content
from .lettering import font
from .locator import IN_LOCATOR

_INK = "#1a1a1a"
_PROPERTY: Any = QgsSymbolLayer.Property


def map_layers(content: Content, project: QgsProject, keep: bool) -> dict[str, QgsVectorLayer]:
    """Top first, and added to the project. With `keep` their data is saved inside its file."""
    layers: dict[str, QgsVectorLayer] = {}

    def add(key: str, name: str, kind: str, rows: Sequence[tuple[QgsGeometry, str, int]]) -> Any:
        layer = _memory_layer(kind, rows)
        layers[key] = layer = _attached(layer, key, project) if keep else layer
        layer.setName(name)
        return layer

    def draw(
        key: str, name: Message, kind: str, shapes: Sequence[QgsGeometry], symbol: Any
    ) -> None:
        if shapes:
            layer = add(key, content.say.plain(name), kind, [(s, "", 0) for s in shapes])
            _set_symbol(layer, symbol)

    if (quake := content.quake) is not None:
        star = marker("#ffffff", "star", 5.5)
        star.symbolLayer(0).setStrokeWidth(0.3)
        star.setDataDefinedSize(QgsProperty.fromExpression(f"if({IN_LOCATOR}, 3.2, 5.5)"))
        draw("start", Message("Rupture start"), "Point", quake.start_points(), star)
        edge = _cased(QgsLineSymbol, _INK, 0.9)
        draw("edge", Message("Top edge of the fault"), "LineString", quake.top_edges(), edge)
        if min((s.dip_deg for s in quake.fault.segments), default=0) > STEEP_DEG:
            # From above they are lines, and show as bands around the top edge.
            lines = [QgsGeometry(shape.constGet().boundary()) for shape in quake.asperities]
            band = _cased(QgsLineSymbol, "#ffffff", 2.4, _INK)
            draw("asperities", Message("Asperity"), "MultiLineString", lines, band)
        else:
            patch = _cased(QgsFillSymbol, _INK, 0.45)
            patch.insertSymbolLayer(0, _hatching())
            draw("asperities", Message("Asperity"), "MultiPolygon", quake.asperities, patch)
        if contours := [(line, f"{km:g} km", 0) for line, km in quake.contours()]:
            name = content.say.plain(Message("Depth of the fault"))
            _style_contours(add("contours", name, "MultiLineString", contours))
            for key in {"start", "asperities"} & set(layers):
                _keep_labels_off(layers[key])
        dashed = _cased(QgsFillSymbol, _INK, 0.35)
        dashed.symbolLayer(1).setPenStyle(Qt.PenStyle.DashLine)
        draw("planes", Message("Fault plane, from above"), "MultiPolygon", quake.planes(), dashed)
    if content.places:
        rows = [(place.outline, place.name, int(place.is_mapped)) for place in content.places]
        places = add("places", content.say.plain(Message("Boundary")), "MultiPolygon", rows)
        _style_places(places)
    labels = [content.say.plain(swatch.label) for swatch, _ in content.classes]
    rows = [(shape, labels[n], n) for n, (_, shape) in enumerate(content.classes)]
    classes = add("classes", content.legend_title, "MultiPolygon", rows[::-1])
    categories = [
        QgsRendererCategory(n, fill(swatch.colour), labels[n])
        for n, (swatch, _) in enumerate(content.classes)
    ]
    classes.setRenderer(QgsCategorizedSymbolRenderer("number", categories))
    close_seams(classes.renderer())
    if quake is not None and content.locator is not None:
        tint, grey = fill("#50f0a030", "#00000000"), fill("#d4d4d4", "#00000000")
        draw("locator_fault", Message("Locator map"), "MultiPolygon", quake.planes(), tint)
        draw("locator_land", Message("Land"), "MultiPolygon", content.locator.land, grey)
    project.addMapLayers(list(layers.values()), False)
    return layers


def _memory_layer(kind: str, rows: Sequence[tuple[QgsGeometry, str, int]]) -> QgsVectorLayer:
    fields = "field=name:string(0)&field=number:integer&field=name_x:double&field=name_y:double"
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:6668&{fields}", "", "memory")
    features = []
    for shape, *values in rows:
        if not shape.isEmpty():
            features.append(QgsFeature(layer.fields()))
            features[-1].setGeometry(
                QgsGeometry.collectGeometry([shape]) if "Multi" in kind else shape
            )
            features[-1].setAttributes([*values, None, None])
    layer.dataProvider().addFeatures(features)
    return layer


def _attached(layer: QgsVectorLayer, key: str, project: QgsProject) -> QgsVectorLayer:
    path = project.createAttachedFile(f"{key}.gpkg")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    writer: Any = QgsVectorFileWriter
    failed, reason, *_ = writer.writeAsVectorFormatV3(
        layer, path, project.transformContext(), options
    )
    if failed:
        raise cannot_write(path, OSError(reason))
    return open_vector(path)


def _cased(kind: Any, colour: str, width_mm: float, casing: str = "#ffffff") -> Any:
    """A line with pale edges, which shows on the darkest class too. No tint falsifies the map."""
    lines = [
        QgsSimpleLineSymbolLayer(QColor(casing), width_mm + 0.3),
        QgsSimpleLineSymbolLayer(QColor(colour), width_mm),
    ]
    symbol = kind()  # given a list of layers, it would not take them over from Python
    for level, line in enumerate(lines):
        line.setRenderingPass(level)
        line.setPenJoinStyle(Qt.PenJoinStyle.RoundJoin)
        line.setPenCapStyle(Qt.PenCapStyle.FlatCap)
        finer = QgsProperty.fromExpression(f"{line.width()} * if({IN_LOCATOR}, 0.55, 1)")
        line.setDataDefinedProperty(_PROPERTY.PropertyStrokeWidth, finer)
        symbol.appendSymbolLayer(line)
    symbol.deleteSymbolLayer(0)
    return symbol


def _style_contours(layer: Any) -> None:
    _set_symbol(layer, _cased(QgsLineSymbol, SURFACE_COLOUR, 0.2, "#a0ffffff"))
    label(layer, '"name"', 7, font(7), 0.5)
    settings = on_line(layer.labeling().settings())
    keys: Any = QgsPalLayerSettings.Property
    size_pt = QgsProperty.fromExpression(f"if({IN_LOCATOR}, 5, 7)")
    settings.dataDefinedProperties().setProperty(keys.Size, size_pt)
    layer.labeling().setSettings(settings)


def _keep_labels_off(layer: Any) -> None:
    label(layer, '"number"')
    settings = layer.labeling().settings()
    settings.drawLabels = False
    settings.obstacleSettings().setFactor(2)
    layer.labeling().setSettings(settings)


def _hatching() -> Any:
    hatching: Any = QgsLinePatternFillSymbolLayer()
    if hasattr(hatching, "setClipMode"):  # since QGIS 3.24; in SVG the lines would run on
        modes: Any = Qgis
        hatching.setClipMode(modes.LineClipMode.ClipToIntersection)
    hatching.setLineAngle(45)
    hatching.setDistance(1.8)
    closer = QgsProperty.fromExpression(f"if({IN_LOCATOR}, 0.6, 1.8)")
    hatching.setDataDefinedProperty(_PROPERTY.PropertyLineDistance, closer)
    hatching.setSubSymbol(QgsLineSymbol.createSimple({"color": _INK, "width": "0.15"}))
    return hatching


def _set_symbol(layer: QgsVectorLayer, symbol: Any) -> None:
    renderer = QgsSingleSymbolRenderer(symbol)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)


def _style_places(layer: Any) -> None:
    symbol = _cased(QgsFillSymbol, "#202020", 0.16, "#90ffffff")
    for line, width_mm in zip(symbol.symbolLayers(), (1.3, 0.7)):
        on_its_page = f"if($id = @atlas_featureid, {width_mm}, {line.width()})"
        line.setDataDefinedProperty(
            _PROPERTY.PropertyStrokeWidth, QgsProperty.fromExpression(on_its_page)
        )
    _set_symbol(layer, symbol)
