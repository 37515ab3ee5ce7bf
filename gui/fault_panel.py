"""The panel in which a fault is drawn while its intensity map and exposure follow."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, pyqtSlot
from qgis.PyQt.QtWidgets import QFormLayout, QHBoxLayout, QLabel, QLineEdit, QSlider, QTextBrowser

from ..algorithms.layers.compat import GEOMETRY
from ..algorithms.translation import tr
from ..core.tables import columns
from .fault_form import FaultForm
from .live_layers import LayerChooser, has_geometry, value_names
from .panel import PROBLEM, WARNING, Panel, button, paragraphs
from .preview_text import fault_text, preview_html
from .sketch import StudyArea
from .trace_tool import TraceTool
from .worker import Outcome, Worker, attempt


def _has(column: columns.Column, layer: Any) -> bool:
    return bool(column.matches(value_names(layer)))


def _is_ground(layer: Any) -> bool:
    return _has(columns.AVS30, layer) and not has_geometry(layer, GEOMETRY.PointGeometry)


def _is_zones(layer: QgsVectorLayer) -> bool:
    return has_geometry(layer, GEOMETRY.PolygonGeometry) and not _has(columns.MESH_CODE, layer)


class FaultPanel(Panel):
    WIDTH_PX = 380

    def __init__(self, iface: Any) -> None:
        super().__init__(iface, tr("Draw a fault"))
        self.tool = TraceTool(self.canvas, self.overlay)
        self._area, self._fault, self.preview = Outcome(), Outcome(), Outcome()
        self._reader, self._shaker = Worker(self, self._take_area), Worker(self, self._take_preview)
        self._ground = LayerChooser("ground", _is_ground)
        self._population = LayerChooser("population", partial(_has, columns.POPULATION))
        self._zones = LayerChooser("zones", _is_zones)
        self._lay_out()
        for chooser in (self._ground, self._population, self._zones):
            chooser.changed.connect(self._read_layers)
        self._form.changed.connect(self._follow)
        self.tool.changed.connect(self._follow)
        self.canvas.mapToolSet.connect(self._show_step)
        self.tool.refused.connect(self._say)
        self._suggest_layers()

    def resume(self) -> None:
        self._read_layers()

    def reset(self) -> None:
        self.tool.clear()

    def _lay_out(self) -> None:
        self._hint = QLabel(wordWrap=True)
        self._undo = button(tr("Undo a point"), self._take_back, "undo")
        self._finish = button(tr("Finish"), self.tool.finish, "finish")
        self._name = QLineEdit(objectName="name", placeholderText=tr("Fault name"))
        self._keep = button(tr("Keep as a fault layer"), self._add_layer, "keep")
        self._report = QTextBrowser(objectName="report", minimumHeight=120)
        opacity = QSlider(Qt.Orientation.Horizontal, objectName="opacity", maximum=100, value=100)
        opacity.valueChanged.connect(self._fade)
        form, steps, last = QFormLayout(verticalSpacing=3), QHBoxLayout(), QHBoxLayout()
        form.addRow(tr("Ground layer"), self._ground)
        form.addRow(tr("Population layer"), self._population)
        form.addRow(tr("Zones (optional)"), self._zones)
        self._form = FaultForm(self, form)
        form.addRow(tr("Opacity"), opacity)
        for step in (self._undo, self._finish, button(tr("Start again"), self._restart, "again")):
            steps.addWidget(step)
        last.addWidget(self._name)
        last.addWidget(self._keep)
        self.column.addWidget(self._hint)
        self.column.addLayout(steps)
        self.column.addLayout(form)
        self.column.addWidget(self._report, 1)
        self.column.addLayout(last)

    def _suggest_layers(self) -> None:
        """Results carry AVS30 and boundaries too, but are not what a study starts from."""

        def is_input(layer: Any) -> bool:
            return not {"intensity", "bore_id", "pop_total"} & set(value_names(layer))

        self._ground.prefer(is_input)
        self._population.prefer(lambda layer: is_input(layer) and not _is_zones(layer))
        self._zones.prefer(lambda layer: is_input(layer) and "n03_007" in value_names(layer))

    def _take_back(self) -> None:
        self.tool.undo()
        self.take_mouse()

    def _restart(self) -> None:
        self.tool.clear()
        self.take_mouse()

    def _fade(self, percent: int) -> None:
        self.overlay.cell_opacity = percent / 100
        self.overlay.update()

    def _read_layers(self) -> None:
        self._reader.cancel()
        if self.is_open and self._ground.layer() is not None:
            layers = [box.snapshot() for box in (self._ground, self._population, self._zones)]
            self._reader.start(partial(StudyArea, *layers))
        self._take_area(Outcome())

    def _take_area(self, area: Outcome) -> None:
        self._area = area
        self.overlay.set_cells(area.value and area.value.ground)
        self._follow()

    def _follow(self) -> None:
        """The plane at once, and the map when it is ready."""
        sketch = self._form.sketch(self.tool.points)
        self._fault = attempt(sketch.fault) if len(sketch.points) > 1 else Outcome()
        fault, area = self._fault.value, self._area.value
        planes = [[at for at, _ in s.corners()] for s in fault.segments] if fault else []
        self.overlay.dashed = [[*corners[1:], corners[0]] for corners in planes]
        self.overlay.bold = [corners[:2] for corners in planes]
        self.overlay.update()
        self._show_step()
        if fault:
            self._form.show_automatic(fault)
        if fault and area and self.is_open:
            self._shaker.start(partial(area.preview, fault))
        else:
            self._shaker.cancel()
            self._take_preview(Outcome())

    @pyqtSlot()
    def _show_step(self) -> None:
        self._undo.setEnabled(bool(self.tool.points))
        self._finish.setEnabled(len(self.tool.points) > 1 and not self.tool.finished)
        self._keep.setEnabled(self._fault.value is not None)
        if self.canvas.mapTool() is not self.tool:
            self._hint.setText(tr("To go on drawing, press “Draw a fault” on the toolbar."))
        elif self.tool.finished:
            self._hint.setText(tr("Drag a point or change a value, and the map follows."))
        else:
            self._hint.setText(tr("Click along the fault on the map. Right-click to finish."))

    def _take_preview(self, preview: Outcome) -> None:
        self.preview = preview
        self.overlay.set_classes(preview.value and preview.value.classes)
        self._say()

    def _say(self, problem: str = "") -> None:
        steps = (self._fault, self.preview, self._area)
        text = paragraphs([problem, *(step.problem for step in steps)], PROBLEM)
        text += paragraphs([fault_text(self._fault.value)] if self._fault.value else [])
        text += paragraphs([warning for step in steps for warning in step.warnings], WARNING)
        if self.preview.value is not None:
            text += preview_html(self.preview.value, self._area.value.zone_names)
            text += paragraphs([tr("Simple method, median. These are residents, not casualties.")])
        elif self._ground.layer() is None:
            text += paragraphs([tr("To see the intensity, choose a layer from “Import ground”.")])
        elif self._area.value is None and not self._area.problem:
            text += paragraphs([tr("Reading the layers…")])
        elif not self._fault.value and not any(step.problem for step in steps):
            text += paragraphs([tr("The intensity appears from the second point on.")])
        bar = self._report.verticalScrollBar()
        place = bar.value()
        self._report.setHtml(text)
        bar.setValue(place)

    def _add_layer(self) -> None:
        sketch = self._form.sketch(self.tool.points)
        made = attempt(lambda _: sketch.as_layer(self._name.text()))
        if made.problem:
            self._say(made.problem)
            return
        project = QgsProject.instance()
        project.layerTreeRoot().insertLayer(0, project.addMapLayer(made.value, False))
        self.iface.messageBar().pushSuccess(
            "Yure", tr("The fault was added as a temporary layer. Make it permanent to keep it.")
        )
