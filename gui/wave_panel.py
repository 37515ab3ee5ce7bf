"""The panel that shows the waveforms and spectra behind a cell of a detailed map."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsPointXY
from qgis.gui import QgsMapToolEmitPoint
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog, QFormLayout, QHBoxLayout, QLabel, QWidget

from ..algorithms.translation import render, tr
from ..core.runs.staging import cannot_write
from .live_layers import LayerChooser, value_names
from .map_inputs import MapInputs
from .panel import GOOD, PROBLEM, WARNING, Panel, button, paragraphs
from .picked_cell import Picked, pick, recorded_parameters
from .replay import Replay
from .worker import Outcome, Worker, attempt


class _Picture(QWidget):
    """A PNG, as large as fits."""

    def __init__(self) -> None:
        super().__init__(minimumHeight=320)
        self.set_png(b"")

    def set_png(self, png: bytes) -> None:
        self.png, self._image = png, QImage.fromData(png)
        self.update()

    def paintEvent(self, _event: Any) -> None:
        if self.png:
            ratio = self.devicePixelRatioF()
            smooth = Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
            image = self._image.scaled(self.size() * ratio, *smooth)
            image.setDevicePixelRatio(ratio)
            left = round(self.width() - image.width() / ratio) // 2
            with QPainter(self) as painter:
                painter.drawImage(QPoint(left, 0), image)


class WavePanel(Panel):
    WIDTH_PX = 580

    def __init__(self, iface: Any) -> None:
        super().__init__(iface, tr("Waveforms of a cell"))
        self.tool = QgsMapToolEmitPoint(self.canvas)
        self.tool.canvasClicked.connect(self._click)
        self.waves = Outcome()
        self._picked: Picked | None = None
        self._replay: Replay | None = None
        self._synthesist, self._artist = Worker(self, self._take_waves), Worker(self, self._show)
        self._result = LayerChooser("result", lambda layer: "int_base" in value_names(layer))
        self._inputs = MapInputs()
        self._lay_out()
        self._result.changed.connect(self._take_result)
        self._result.offered.connect(self._suggest_result)
        self._inputs.changed.connect(self._take_inputs)
        self._take_result()

    def resume(self) -> None:
        self._suggest_result()
        self._synthesise()

    def reset(self) -> None:
        self._picked = None
        self._synthesise()

    def _lay_out(self) -> None:
        self._report = QLabel(objectName="report", wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self._report.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._level, self._number = QComboBox(objectName="level"), QComboBox(objectName="number")
        self._save = button(tr("Save the figure…"), self._save_figure, "save")
        self.picture = _Picture()
        form, choices = QFormLayout(), QHBoxLayout()
        form.addRow(tr("Detailed result"), self._result)
        for box in (self._level, self._number):
            box.activated.connect(self._draw)
            choices.addWidget(box, 1)
        choices.addWidget(self._save)
        self.column.addLayout(form)
        self.column.addWidget(self._inputs)
        self.column.addWidget(self._report)
        self.column.addLayout(choices)
        self.column.addWidget(self.picture, 1)

    def _suggest_result(self) -> None:
        self._result.suggest(lambda layer: layer is self.iface.activeLayer())
        self._result.suggest(lambda _: True)

    def _take_result(self) -> None:
        self._picked = None
        self._inputs.look_up(self._result.layer())
        self._take_inputs()

    def _take_inputs(self) -> None:
        self._replay = None
        self._synthesise()

    def _click(self, point: QgsPointXY, _button: Any) -> None:
        if (layer := self._result.layer()) is not None:
            found = attempt(partial(pick, layer, self.canvas, point))
            self._picked = found.value
            self._synthesise()
            if found.problem:
                self._report.setText(paragraphs([found.problem], WARNING))

    def _synthesise(self) -> None:
        self._synthesist.cancel()
        layer, picked = self._result.layer(), self._picked
        self.overlay.bold = [picked.outline()] if picked else []
        self._take_waves(Outcome())
        if layer is None:
            hint = tr("Add a result of “Intensity by the detailed method”, and choose it above.")
        elif picked is None or not self.is_open:
            hint = tr("Click a cell or a point of the result on the map.")
        else:
            hint = tr("Synthesising the waves at {place}…").format(place=picked.name)
            self._replay = self._replay or self._inputs.replay(layer)
            self._synthesist.start(partial(self._replay.waves, picked))
        self._report.setText(paragraphs([hint]))

    def _take_waves(self, outcome: Outcome) -> None:
        self.waves, waves = outcome, outcome.value
        self._artist.cancel()
        self._show(Outcome())
        self.overlay.dots = [waves.place] if waves else []
        self.overlay.update()
        for box in (self._level, self._number):
            box.clear()
            box.setEnabled(waves is not None)
        if outcome.problem:
            self._inputs.setCollapsed(False)
        if waves is None:
            return
        level = waves.surface or waves.bedrock
        if waves.surface is not None:
            self._level.addItem(tr("Ground surface"), True)
        self._level.addItem(tr("Engineering bedrock"), False)
        for number, _ in enumerate(level.motions, 1):
            self._number.addItem(tr("Realisation {number}").format(number=number))
        self._number.setCurrentIndex(level.typical())
        self._inputs.setCollapsed(waves.complete)
        self._draw()

    def _draw(self) -> None:
        self._show(Outcome())
        choice = self._level.currentData(), self._number.currentIndex()
        self._artist.start(partial(self.waves.value.figure, *choice))

    def _show(self, figure: Outcome) -> None:
        self.picture.set_png(figure.value or b"")
        self._save.setEnabled(figure.value is not None)
        self._say(figure.problem)

    def _say(self, problem: str) -> None:
        waves, warnings = self.waves.value, self.waves.warnings[::-1]  # the latest matter most
        if self.waves.problem and not recorded_parameters(self._result.layer()):
            warnings.insert(
                0, tr("The layer does not record its settings, so the defaults were tried.")
            )
        text = paragraphs([problem, self.waves.problem], PROBLEM)
        if waves is not None:
            text += paragraphs([waves.verdict], GOOD) + paragraphs(waves.notes)
        self._report.setText(text + paragraphs(warnings, WARNING))

    def _save_figure(self) -> None:
        png, name = self.picture.png, f"{self.waves.value.name}.png"
        path, _ = QFileDialog.getSaveFileName(self, tr("Save the figure…"), name, "PNG (*.png)")
        try:
            if path:
                Path(path).write_bytes(png)
        except OSError as error:
            self._say(render(cannot_write(path, error).message))
