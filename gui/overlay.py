"""Cells, lines and dots painted over the map. It is no layer, so no project can hold it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvasItem
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPen, QPolygonF

from ..algorithms.layers.compat import TransformError
from ..algorithms.layers.crs import ToDegrees, output_crs, settle_crs, world_crs_for
from ..algorithms.translation import tr
from ..core.arrays import Ints
from ..core.geodesy import Position, check_position
from ..core.grid import mesh
from ..core.grid.cells import Cells
from ..core.monitor import Monitor
from ..core.publish.shared.palettes import JMA_COLOURS

_KNOT_PX = 32  # between the pixels that are transformed; the others are interpolated
_PALETTE = np.array([*(QColor(colour).rgba() for colour in JMA_COLOURS), 0], dtype=np.uint32)
_INK, _BORDER = QColor("#1a1a1a"), 0xFF404040


def position_of(canvas: Any, point: QgsPointXY, monitor: Monitor) -> Position:
    """A point of the map on the world datum."""
    name, geometry = tr("The project"), QgsGeometry.fromPointXY(point)
    crs = settle_crs(name, canvas.mapSettings().destinationCrs(), geometry.boundingBox(), monitor)
    degrees = ToDegrees(name, crs, QgsProject.instance().transformContext())(geometry).asPoint()
    check_position(position := Position(degrees.x(), degrees.y()))
    return position


class Overlay(QgsMapCanvasItem):
    """Set the public attributes, in degrees, and call `update`."""

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self.dashed: Sequence[Sequence[Position]] = ()
        self.bold: Sequence[Sequence[Position]] = ()
        self.thin: Sequence[Position] = ()
        self.dots: Sequence[Position] = ()
        self.cell_opacity = 1.0
        self._cells: Cells | None = None
        self._classes: Ints | None = None
        self._view: object = None
        self._pixels: Any = None
        self._bounds = QRectF()
        self.updatePosition()

    def set_cells(self, cells: Cells | None) -> None:
        """Where classes will be shown. A value "zone" draws borders."""
        self._cells, self._view = cells, None
        self.set_classes(None)

    def set_classes(self, classes: Ints | None) -> None:
        self._classes, self._pixels = classes, None
        self.update()

    def on_screen(self, positions: Sequence[Position]) -> list[QPointF]:
        """Nothing, if the map's projection cannot show them."""
        transform, to_pixel = self._transform(), self._canvas.getCoordinateTransform()
        try:
            points = [transform.transform(QgsPointXY(*position)) for position in positions]
        except TransformError:
            return []
        return [to_pixel.transform(point).toQPointF() for point in points]

    def updatePosition(self) -> None:
        self.prepareGeometryChange()
        size = self._canvas.mapSettings().outputSize()
        self._bounds = QRectF(0, 0, size.width(), size.height())
        self.update()

    def boundingRect(self) -> QRectF:
        return self._bounds

    def paint(self, painter: Any, _option: Any = None, _widget: Any = None) -> None:
        if self._classes is not None:
            painter.setOpacity(self.cell_opacity)
            painter.drawImage(0, 0, self._image())
            painter.setOpacity(1)
            self._caption(painter)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        solid, dash = Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine
        kinds = ((self.dashed, 1.5, dash), (self.bold, 3.5, solid), ([self.thin], 1, solid))
        for lines, width_px, style in kinds:
            for pen in (QPen(QColor("white"), width_px + 2), QPen(_INK, width_px, style)):
                painter.setPen(pen)
                for line in lines:
                    painter.drawPolyline(QPolygonF(self.on_screen(line)))
        painter.setBrush(QColor("white"))
        for point in self.on_screen(self.dots):
            painter.drawEllipse(point, 4, 4)

    def _caption(self, painter: Any) -> None:
        """The preview covers the layers, and must not be taken for one of them."""
        text, corner = tr("Preview of the drawn fault"), Qt.AlignmentFlag.AlignBottom
        box = painter.boundingRect(self._bounds.adjusted(10, 0, 0, -8), corner, text)
        painter.fillRect(box.adjusted(-5, -3, 5, 3), _INK)
        painter.setPen(QColor("white"))
        painter.drawText(box, corner, text)

    def _transform(self, to_degrees: bool = False) -> QgsCoordinateTransform:
        crs = self._canvas.mapSettings().destinationCrs()
        ends = [world_crs_for(crs), crs if crs.isValid() else output_crs()]
        start, end = reversed(ends) if to_degrees else ends
        return QgsCoordinateTransform(start, end, QgsProject.instance().transformContext())

    def _image(self) -> QImage:
        settings = self._canvas.mapSettings()
        view = settings.destinationCrs(), settings.mapToPixel().showParameters(), settings.extent()
        if view != self._view:
            self._view, self._pixels = view, None
            self._look_up(settings)
        if self._pixels is None:
            self._pixels = np.append(_PALETTE[self._classes], _PALETTE[-1])[self._cell_of_pixel]
            self._pixels[self._borders] = _BORDER
        height, width = self._pixels.shape
        return QImage(self._pixels.data, width, height, 4 * width, QImage.Format.Format_ARGB32)

    def _look_up(self, settings: Any) -> None:
        """The cell under each pixel, once for each view, so that new classes only recolour."""
        size, cells = settings.outputSize(), self._cells
        rows, columns = mesh.rows_and_columns(cells.index)
        south, west = rows.min() - 1, columns.min() - 1  # with an empty margin for all beyond
        table = np.full((rows.max() - south + 2, columns.max() - west + 2), -1, dtype=np.int32)
        table[rows - south, columns - west] = np.arange(len(cells))
        lon_deg, lat_deg = self._knots_deg(settings)
        x, y = mesh.to_grid(lon_deg, lat_deg, cells.size_m)
        row, column = (
            np.fmin(np.fmax(_spread(knots, size.height(), size.width()), 0), end - 1).astype(int)
            for knots, end in zip((y - south, x - west), table.shape)
        )
        self._cell_of_pixel = table[row, column]
        self._borders = np.zeros(row.shape, dtype=bool)
        if "zone" in cells.values:
            zone = np.append(cells.values["zone"], -1).astype(np.int32)[self._cell_of_pixel]
            self._borders[1:] = zone[1:] != zone[:-1]
            self._borders[:, 1:] |= zone[:, 1:] != zone[:, :-1]

    def _knots_deg(self, settings: Any) -> Any:
        transform = self._transform(True)
        size = settings.outputSize()
        to_map = settings.mapToPixel()
        shape = size.height() // _KNOT_PX + 2, size.width() // _KNOT_PX + 2
        knots = np.full((2, *shape), np.nan)
        for row, column in np.ndindex(*shape):
            try:
                point = transform.transform(
                    to_map.toMapCoordinates(column * _KNOT_PX, row * _KNOT_PX)
                )
            except TransformError:
                continue
            knots[:, row, column] = point.x(), point.y()
        return np.where(np.isfinite(knots), knots, np.nan)


def _spread(knots: Any, height: int, width: int) -> Any:
    """Bilinear interpolation to the centres of all pixels."""
    knots = knots.astype(np.float32)
    share = (np.arange(_KNOT_PX, dtype=np.float32) + 0.5) / _KNOT_PX
    across = knots[:, :-1, None] + np.diff(knots, axis=1)[:, :, None] * share
    across = across.reshape(len(knots), -1)[:, :width]
    down = across[:-1, None] + np.diff(across, axis=0)[:, None] * share[:, None]
    return down.reshape(-1, width)[:height]
