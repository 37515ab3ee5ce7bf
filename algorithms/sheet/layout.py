"""The print layout. Sizes are millimetres on A4, and grow with the paper."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateTransform,
    QgsGeometry,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapRendererSequentialJob,
    QgsPrintLayout,
    QgsProject,
    QgsScaleBarSettings,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, Qt

from ...core.errors import Message, YureError
from ...core.publish.shared.plane_zones import NUMERALS
from ...core.publish.shared.steps import round_step
from ..translation import tr
from . import locator
from .content import Content
from .lettering import add_label, font, line_mm, text_format, wrapped
from .names import add_names
from .places import zone_crs

_NORTH_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"
_PANEL, _KEY, _GAP, _STRIP = 62.0, 45.0, 4.0, 10.0
_ROW, _LEGEND_HEAD, _LEGEND_PT = 5.0, 6.5, 8.0
_TITLE_PT, _NOTE_PT = (17, 15, 13, 11), (7.5, 7, 6.5, 6)
_TALLEST_BAND, _LONGEST_BAR = 80.0, 56.0
_LOCATOR_MM = locator.HEIGHT_MM + 9  # with its caption and scale bar
_TRIAL_DPI = 300


class Paper(NamedTuple):
    width_mm: float
    height_mm: float
    zoom: float = 1.0
    margin_mm: float = 12.0


A4, A3 = Paper(210, 297), Paper(297, 420, 297 / 210)


def turned(paper: Paper, content: Content, landscape: bool | None) -> Paper:
    """Left to itself, the way in which the map prints larger."""
    if landscape is None:
        landscape = content.extent_m.width() > 1.02 * content.extent_m.height()
    return (
        paper._replace(width_mm=paper.height_mm, height_mm=paper.width_mm) if landscape else paper
    )


class Sheet:
    """With `pages`, the title leaves room for the name of each zone."""

    def __init__(
        self,
        content: Content,
        project: QgsProject,
        layers: dict[str, QgsVectorLayer],
        paper: Paper,
        pages: bool = False,
    ) -> None:
        self._content, self._layers, self._zoom = content, layers, paper.zoom
        self.layout = QgsPrintLayout(project)
        self.layout.initializeDefaults()
        size = QgsLayoutSize(paper.width_mm, paper.height_mm)
        self.layout.pageCollection().page(0).setPageSize(size)
        margin = paper.margin_mm
        free = QRectF(0, 0, paper.width_mm / paper.zoom, paper.height_mm / paper.zoom)
        free.adjust(margin, margin, -margin, -margin)
        free.setTop(self._add_heading(free, pages))

        drawn = {key: layer for key, layer in layers.items() if not key.startswith("locator")}
        keys = [layer for key, layer in drawn.items() if key != "classes"]
        classes_mm, keys_mm = _LEGEND_HEAD + _ROW * len(content.classes), _ROW * len(keys)
        landscape = paper.width_mm > paper.height_mm
        # From the corner of the classes' legend: where the symbols and the locator go.
        beside, below = _KEY - 3, classes_mm + 2
        if content.locator and landscape and not content.notes:
            keys_at, locator_at = (0.0, below), (0.0, below + keys_mm + 2)
        elif content.locator:
            keys_at, locator_at = (
                (0.0, below) if below < _LOCATOR_MM else (beside, _LOCATOR_MM),
                (beside, 0.0),
            )
        else:
            keys_at = locator_at = (0.0, below) if landscape else (beside, _LEGEND_HEAD - 1.5)
        used_mm = max(classes_mm, keys_at[1] + keys_mm + 1.5, _LOCATOR_MM * bool(content.locator))
        if landscape:
            panel = max(_PANEL if content.notes else _KEY, locator_at[0] + locator.WIDTH_MM)
            frame = free.adjusted(0, 0, -panel - _GAP, -_STRIP)
            x, y = frame.right() + _GAP, free.top()
            top = y + used_mm + _GAP + 0.5
            self._add_notes(QRectF(x, top, panel, free.bottom() - top))
        else:
            width = free.width() - 2 * _KEY
            lines = wrapped(content.notes, width, _NOTE_PT[0])
            notes_mm = min((len(lines) + 0.5) * line_mm(_NOTE_PT[0]), _TALLEST_BAND)
            band = max(used_mm, notes_mm)
            frame = free.adjusted(0, 0, 0, -band - _STRIP - 2)
            x, y = free.left(), free.bottom() - band
            self._add_notes(QRectF(x + 2 * _KEY, y, width, band))
        self.map = self._add_map(frame, list(drawn.values()))
        if "places" in layers:
            add_names(layers["places"], self.map, paper.zoom)
        self._add_legend(tr("Legend"), [layers["classes"]], content.legend_title, x, y)
        if content.locator:
            self._add_locator(content.locator, x + locator_at[0], y + locator_at[1])
        elif not pages:
            keys = [layer for layer in keys if self._shows(layer)]
        if keys:
            self._add_legend(tr("Symbols"), keys, "", x + keys_at[0], y + keys_at[1])
        self._bar = self._add_scale(frame)
        self._add_north_arrow(frame)

    def turn_on_pages(self) -> None:
        """Make it an atlas of the zones that have cells."""
        atlas: Any = self.layout.atlas()
        atlas.setCoverageLayer(self._layers["places"])
        atlas.setFilterFeatures(True)
        atlas.setFilterExpression('"number" = 1')
        atlas.setPageNameExpression('"name"')
        atlas.setEnabled(True)
        self.map.setAtlasDriven(True)
        self.map.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)
        self.map.setAtlasMargin(0.15)
        modes: Any = QgsScaleBarSettings.SegmentSizeMode
        self._bar.setMinimumBarWidth(22 * self._zoom)
        self._bar.setMaximumBarWidth(_LONGEST_BAR * self._zoom)
        self._bar.setSegmentSizeMode(modes.SegmentSizeFitWidth)

    def printed_names(self) -> list[str]:
        """Of the zones, as a trial drawing of their layer alone places them."""
        size = self.map.rect().size() * (_TRIAL_DPI / 25.4)
        settings = self.map.mapSettings(self.map.extent(), size, _TRIAL_DPI, True)
        settings.setLayers([self._layers["places"]])
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        results = job.takeLabelingResults()
        return [label.labelText for label in results.allLabels() if not label.isUnplaced]

    def _scaled(self, place: QRectF) -> QRectF:
        return QRectF(place.topLeft() * self._zoom, place.size() * self._zoom)

    def _label(
        self, name: str, lines: Sequence[str], at: QRectF, pt: float, bold: bool = False
    ) -> Any:
        return add_label(self.layout, name, lines, self._scaled(at), pt * self._zoom, bold)

    def _add_heading(self, free: QRectF, pages: bool) -> float:
        """Returns where it ends."""
        content, place = self._content, QRectF(free)
        if not content.title:
            return float(free.top())
        for size_pt in _TITLE_PT:
            lines = wrapped([content.title], free.width(), size_pt, True)
            if len(lines) == len(content.title.splitlines()):
                break
        if len(lines) > 3:
            raise YureError("The title does not fit on the sheet. Give a shorter one.")
        place.setHeight(len(lines) * line_mm(size_pt) + 0.5)
        self._label(tr("Title"), lines, place, size_pt, True)
        if pages:
            names = [place.name for place in content.places]
            rows = max(len(wrapped([name], free.width(), 13, True)) for name in names)
            place = QRectF(
                free.left(), place.bottom(), free.width(), max(rows, 1) * line_mm(13) + 0.5
            )
            self._label(tr("Zone name"), [], place, 13, True).setText("[% @atlas_pagename %]")
        if lines := wrapped([content.subtitle], free.width(), 10):
            place = QRectF(
                free.left(), place.bottom(), free.width(), len(lines) * line_mm(10) + 0.5
            )
            self._label(tr("Subtitle"), lines, place, 10)
        return float(place.bottom() + 1.5)

    def _add_notes(self, place: QRectF) -> None:
        if not self._content.notes:
            return
        for size_pt in _NOTE_PT:
            lines = wrapped(self._content.notes, place.width(), size_pt)
            if len(lines) * line_mm(size_pt) <= place.height():
                self._label(tr("Method and credits"), lines, place, size_pt)
                return
        raise YureError("The method and credits do not fit on the sheet. Shorten them.")

    def _shows(self, layer: QgsVectorLayer) -> bool:
        frame = QgsGeometry.fromRect(self.map.extent()).densifyByCount(10)
        frame.transform(QgsCoordinateTransform(self.map.crs(), layer.crs(), self.layout.project()))
        return any(frame.intersects(feature.geometry()) for feature in layer.getFeatures())

    def _add_locator(self, own: locator.Locator, x: float, y: float) -> None:
        caption = self._content.say.plain(Message("Locator (red frame: this map)"))
        self._label(tr("Locator caption"), [caption], QRectF(x, y, locator.WIDTH_MM, 4.5), 7.5)
        place = QRectF(x, y + 4.5, locator.WIDTH_MM, locator.HEIGHT_MM)
        shown = [layer for key, layer in self._layers.items() if key not in ("places", "classes")]
        view = locator.add_locator(self.map, own, shown, self._scaled(place))
        bar = self._scale_bar(tr("Locator scale bar"), view, 5.5, 1, 6)
        bar.setHeight(0.7 * self._zoom)
        bar.setLabelBarSpace(0.3 * self._zoom)
        bar.attemptSetSceneRect(self._scaled(QRectF(x, place.bottom() + 0.2, 20, 3)))
        bar.update()

    def _add_map(self, frame: QRectF, layers: list[QgsVectorLayer]) -> Any:
        view: Any = QgsLayoutItemMap(self.layout)
        view.setId(tr("Map"))
        view.setCrs(zone_crs(self._content.plane_zone))
        view.attemptSetSceneRect(self._scaled(frame))
        view.setExtent(self._content.extent_m)  # else QGIS 3.22 draws nothing; it moves the frame
        view.attemptSetSceneRect(self._scaled(frame))
        view.zoomToExtent(self._content.extent_m)
        view.setLayers(layers)
        view.setKeepLayerSet(True)
        view.setMapFlags(view.mapFlags() & ~QgsLayoutItemMap.MapItemFlag.ShowPartialLabels)
        view.setDrawAnnotations(False)
        view.setFrameEnabled(True)
        view.setFrameStrokeWidth(QgsLayoutMeasurement(0.3))
        self.layout.addLayoutItem(view)
        self.layout.setReferenceMap(view)
        return view

    def _add_legend(
        self, name: str, layers: Sequence[QgsVectorLayer], title: str, x: float, y: float
    ) -> None:
        legend: Any = QgsLayoutItemLegend(self.layout)
        styles: Any = QgsLegendStyle.Style
        legend.setId(name)
        legend.setTitle(title)
        legend.setAutoUpdateModel(False)
        legend.model().rootGroup().clear()
        for layer in layers:
            node = legend.model().rootGroup().addLayer(layer)
            QgsLegendRenderer.setNodeLegendStyle(node, styles.Hidden)
        for style, bold in ((styles.Title, True), (styles.SymbolLabel, False)):
            own, size_pt = legend.style(style), (_LEGEND_PT + bold) * self._zoom
            if hasattr(own, "setTextFormat"):  # since QGIS 3.30
                own.setTextFormat(text_format(size_pt, bold))
            else:
                own.setFont(font(size_pt, bold))
            legend.setStyle(style, own)
        legend.setStyleMargin(styles.Title, QgsLegendStyle.Side.Bottom, 1.5 * self._zoom)
        legend.setStyleMargin(styles.Symbol, QgsLegendStyle.Side.Top, 1.2 * self._zoom)
        legend.setSymbolWidth(7 * self._zoom)
        legend.setSymbolHeight((_ROW - 1.5) * self._zoom)
        legend.setMaximumSymbolSize(4.5 * self._zoom)
        legend.setBoxSpace(0)
        legend.setBackgroundEnabled(False)
        self.layout.addLayoutItem(legend)
        legend.attemptSetSceneRect(self._scaled(QRectF(x, y, _KEY, 10)))

    def _scale_bar(self, name: str, view: Any, pt: float, segments: int, least_mm: float) -> Any:
        bar: Any = QgsLayoutItemScaleBar(self.layout)
        bar.setId(name)
        self.layout.addLayoutItem(bar)
        bar.setLinkedMap(view)
        bar.setStyle("Line Ticks Up")
        bar.setTextFormat(text_format(pt * self._zoom))
        units: Any = QgsUnitTypes.DistanceUnit
        bar.setUnits(units.DistanceKilometers)
        bar.setUnitLabel("km")
        bar.setNumberOfSegmentsLeft(0)
        bar.setNumberOfSegments(segments)
        km_per_mm = view.extent().width() / 1000 / view.rect().width() * self._zoom
        bar.setUnitsPerSegment(round_step(km_per_mm * least_mm))
        bar.setBoxContentSpace(0.5)
        return bar

    def _add_scale(self, frame: QRectF) -> Any:
        bar = self._scale_bar(tr("Scale bar"), self.map, 7.5, 2, _LONGEST_BAR / 5)
        bar.setHeight(1.5 * self._zoom)
        bar.setLabelBarSpace(1 * self._zoom)
        bar.attemptSetSceneRect(self._scaled(QRectF(frame.left(), frame.bottom() + 1.5, 64, 7)))
        bar.update()
        say, numeral = self._content.say, NUMERALS[self._content.plane_zone - 1]
        lines = [
            Message("JGD2011, plane rectangular zone {zone}", zone=numeral),
            Message("Blank: no data (water, or not calculated)"),
        ]
        place = QRectF(frame.left() + 66, frame.bottom() + 1, frame.width() - 66, _STRIP - 1)
        label = self._label(tr("Map projection"), [say.plain(line) for line in lines], place, 7)
        label.setHAlign(Qt.AlignmentFlag.AlignRight)
        return bar

    def _add_north_arrow(self, frame: QRectF) -> None:
        arrow: Any = QgsLayoutItemPicture(self.layout)
        arrow.setId(tr("North arrow"))
        self.layout.addLayoutItem(arrow)
        arrow.setPicturePath(_NORTH_ARROW)
        arrow.attemptSetSceneRect(self._scaled(QRectF(frame.right() - 12, frame.top() + 9, 9, 11)))
        arrow.setLinkedMap(self.map)
        arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
        letter = self._label(
            "N", ["N"], QRectF(frame.right() - 12, frame.top() + 3, 9, 6), 10, True
        )
        letter.setHAlign(Qt.AlignmentFlag.AlignHCenter)
        for item in (arrow, letter):
            item.setBackgroundEnabled(True)
            self.map.addLabelBlockingItem(item)
