"""A sheet into files and into projects. Everything here runs on the main thread."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeedback,
    QgsFillSymbol,
    QgsLayoutExporter,
    QgsLayoutItemShape,
    QgsMapClippingRegion,
    QgsProject,
    QgsReferencedRectangle,
    QgsRenderContext,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QBuffer, QCoreApplication

from ...core.errors import Cancelled, listing
from ...core.monitor import Monitor
from ...core.publish.shared.folders import file_stem
from .content import Content
from .layout import Paper, Sheet
from .lettering import japanese_family
from .map_layers import map_layers
from .places import zone_crs

FORMATS = ("pdf", "png", "svg")
_FINEST_SHARE = 0.02 / 420  # of the map's length: at most 0.02 mm on A3
_M_PER_DEG = 111_000


@contextmanager
def _own_project() -> Iterator[QgsProject]:
    """Deleted here: the garbage collector might do it on another thread."""
    project = QgsProject()
    try:
        yield project
    finally:
        sip.delete(project)


@contextmanager
def _draft(content: Content, paper: Paper, pages: bool, monitor: Monitor) -> Iterator[Sheet]:
    if not japanese_family():
        monitor.warn(
            "No font with Japanese was found, so Japanese text will not print. Install one, such "
            "as Noto Sans CJK JP."
        )
    if not pages:  # a zone's own page shows its neighbours at a far larger scale
        content = _thinned(content)
    with _own_project() as project:
        sheet = Sheet(content, project, map_layers(content, project, keep=False), paper, pages)
        project.layoutManager().addLayout(sheet.layout)
        yield sheet


def _thinned(content: Content) -> Content:
    """Without the boundaries' vertices that no printer shows, which would be most of a PDF."""
    length_deg = max(content.extent_m.width(), content.extent_m.height()) / _M_PER_DEG
    places = [
        place._replace(outline=place.outline.simplify(_FINEST_SHARE * length_deg))
        for place in content.places
    ]
    return replace(content, places=places)


def picture(content: Content, paper: Paper, dpi: int, monitor: Monitor) -> bytes:
    """As PNG."""
    with _draft(content, paper, False, monitor) as sheet:
        _check_names(sheet, content, monitor)
        image = QgsLayoutExporter(sheet.layout).renderPageToImage(0, dpi=dpi)
    buffer = QBuffer()
    image.save(buffer, "PNG")
    return bytes(buffer.data())


def export(
    content: Content, paper: Paper, pages: bool, dpi: int, path: Path, monitor: Monitor
) -> None:
    """A PDF holds all pages; pictures of pages go beside that of the whole. Raises OSError."""
    kind = path.suffix[1:].lower()
    with _draft(content, paper, pages, monitor) as sheet:
        if kind == "svg":
            _cut_at_frame(sheet)
        settings, atlas = _settings(kind, dpi), sheet.layout.atlas()
        if pages and kind == "pdf":
            sheet.turn_on_pages()
            _export_atlas(atlas, path, settings, monitor)
            return
        _check_names(sheet, content, monitor)
        _export_page(sheet, path, settings)
        if pages:
            sheet.turn_on_pages()
            atlas.beginRender()
            for number in range(atlas.count()):
                _breathe(monitor, number / atlas.count())
                atlas.seekTo(number)
                stem = f"{path.stem}_{file_stem(number + 1, atlas.nameForPage(number))}"
                _export_page(sheet, path.with_name(stem + path.suffix), settings)
            atlas.endRender()


def _check_names(sheet: Sheet, content: Content, monitor: Monitor) -> None:
    """QGIS leaves out a name that has no room, without a word."""
    names = Counter(place.name for place in content.places if place.name and place.is_mapped)
    if names and (lacking := names - Counter(sheet.printed_names())):
        monitor.warn(
            "The map has no room for {count:,} names: {names}. Use A3 or a page for each zone, or "
            "add them in the layout.",
            count=sum(lacking.values()),
            names=listing(list(lacking), 30),
        )


def _breathe(monitor: Monitor, done: float) -> None:
    QCoreApplication.processEvents()  # lets Cancel be pressed between pages
    monitor.progress(done)


def _settings(kind: str, dpi: int) -> Any:
    exporter: Any = QgsLayoutExporter
    if kind == "png":
        settings = exporter.ImageExportSettings()
    else:
        settings = exporter.PdfExportSettings() if kind == "pdf" else exporter.SvgExportSettings()
        formats: Any = QgsRenderContext
        settings.textRenderFormat = formats.TextFormatAlwaysText
        settings.forceVectorOutput = True
        settings.simplifyGeometries = False  # it would open seams between the classes
    if kind == "pdf":
        settings.appendGeoreference = False
    settings.dpi, settings.exportMetadata = dpi, False  # the metadata names the computer's user
    return settings


def _export_page(sheet: Sheet, path: Path, settings: Any) -> None:
    exporter: Any = QgsLayoutExporter(sheet.layout)
    if path.suffix.lower() == ".png":
        # exportToImage would also try to georeference the file, and print an error.
        failed = not exporter.renderPageToImage(0, dpi=settings.dpi).save(str(path), "PNG")
    else:
        write = exporter.exportToPdf if path.suffix.lower() == ".pdf" else exporter.exportToSvg
        failed = write(str(path), settings) != QgsLayoutExporter.ExportResult.Success
    if failed:
        raise OSError(path.name)


def _export_atlas(atlas: Any, path: Path, settings: Any, monitor: Monitor) -> None:
    feedback: Any = QgsFeedback()

    def between_pages(percent: float) -> None:
        try:
            _breathe(monitor, percent / 100)
        except Cancelled:
            feedback.cancel()

    feedback.progressChanged.connect(between_pages)
    result, reason = QgsLayoutExporter.exportToPdf(atlas, str(path), settings, feedback)
    monitor.progress(1)
    if result != QgsLayoutExporter.ExportResult.Success:
        raise OSError(reason)


def _cut_at_frame(sheet: Sheet) -> None:
    """Qt writes no clipping into SVG, so the shapes themselves must end at the map's frame."""
    frame: Any = QgsLayoutItemShape(sheet.layout)
    frame.setSymbol(QgsFillSymbol.createSimple({"style": "no", "outline_width": "0.3"}))
    sheet.layout.addLayoutItem(frame)
    frame.attemptSetSceneRect(sheet.map.mapRectToScene(sheet.map.rect()))
    clipping = sheet.map.itemClippingSettings()
    clipping.setEnabled(True)
    clipping.setSourceItem(frame)
    clipping.setForceLabelsInsideClipPath(True)
    clipping.setFeatureClippingType(QgsMapClippingRegion.FeatureClippingType.ClipToIntersection)


def add_to_project(
    content: Content, paper: Paper, pages: bool, project: QgsProject, shown: bool = False
) -> str:
    """Add the layout and a group of its layers, and return the name of both."""
    manager, title = project.layoutManager(), " ".join(content.title.split())
    names = (title if number == 1 else f"{title} ({number})" for number in count(1))
    name = next(name for name in names if manager.layoutByName(name) is None)
    layers = map_layers(content, project, keep=True)
    group = project.layerTreeRoot().addGroup(name)
    for layer in layers.values():
        group.addLayer(layer)
    group.setItemVisibilityChecked(shown)
    group.setExpanded(shown)
    sheet = Sheet(content, project, layers, paper, pages)
    if pages:
        sheet.turn_on_pages()
    sheet.layout.setName(name)
    manager.addLayout(sheet.layout)
    return name


def write_project(content: Content, paper: Paper, pages: bool, path: Path) -> None:
    """A project with only the sheet. Raises OSError."""
    with _own_project() as project:
        project.setCrs(zone_crs(content.plane_zone))
        view = QgsReferencedRectangle(content.extent_m, project.crs())
        project.viewSettings().setDefaultViewExtent(view)
        add_to_project(content, paper, pages, project, shown=True)
        if not project.write(str(path)):
            raise OSError(project.error())
