"""The settings of a drawn fault, with the ranges and defaults of “Fault from line”."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QPushButton,
    QWidget,
)

from ..algorithms.fault.common import EVENT_TYPES, magnitude_help
from ..algorithms.translation import render, tr
from ..core.geodesy import Position
from ..core.publish.shared import words
from ..core.source.fault import MAX_DEPTH_KM, MAX_WIDTH_KM, MW_RANGE, Fault
from ..core.source.trace import Hand, LineSettings
from .sketch import Sketch


class FaultForm(QObject):
    """Its rows go into the panel's own form, so that all labels line up."""

    changed = pyqtSignal()

    def __init__(self, parent: QWidget, form: QFormLayout) -> None:
        super().__init__(parent)
        usual = LineSettings()
        self._line_type = self._choice("line_type", [tr("Surface trace"), tr("Buried top edge")])
        self._event_type = self._choice(
            "event_type", [render(words.EVENT_TYPES[kind]) for kind in EVENT_TYPES]
        )
        self._dip = self._number("dip", 0, 90, usual.dip_deg, 5, 1)
        self._top = self._number("top", 0, MAX_DEPTH_KM, usual.top_km, 1, 2)
        self._width = self._number("width", 0.1, MAX_WIDTH_KM, usual.bottom_km - usual.top_km, 1, 2)
        self._mw = self._number("mw", *MW_RANGE, 7, 0.1, 2)
        self._mw.setToolTip(f"<p>{magnitude_help()}</p>")
        self._flip = QPushButton(tr("Flip the side"), objectName="flip", checkable=True)
        self._flip.toggled.connect(self.changed)
        self._flip.setEnabled(False)  # a vertical plane has no side
        self._dip.valueChanged.connect(lambda dip_deg: self._flip.setEnabled(dip_deg < 90))
        self._auto_width, self._auto_mw = map(self._automatic, (self._width, self._mw))
        form.addRow(tr("What the line shows"), self._line_type)
        form.addRow(tr("Earthquake type"), self._event_type)
        form.addRow(tr("Dip (degrees)"), _beside(self._dip, self._flip))
        form.addRow(tr("Top depth (km)"), self._top)
        form.addRow(tr("Width (km)"), _beside(self._width, self._auto_width))
        form.addRow("Mw", _beside(self._mw, self._auto_mw))

    def sketch(self, points: Sequence[Position]) -> Sketch:
        settings = LineSettings(
            dip_deg=self._dip.value(),
            dip_side=Hand.LEFT if self._flip.isChecked() else Hand.RIGHT,
            top_km=self._top.value(),
            width_km=None if self._auto_width.isChecked() else self._width.value(),
            surface_trace=self._line_type.currentIndex() == 0,
        )
        mw = None if self._auto_mw.isChecked() else self._mw.value()
        distinct = [point for point, before in zip(points, [None, *points]) if point != before]
        return Sketch(distinct, settings, EVENT_TYPES[self._event_type.currentIndex()], mw)

    def show_automatic(self, fault: Fault) -> None:
        """So that adjusting starts from the value in use."""
        for box, automatic, value in (
            (self._width, self._auto_width, fault.segments[0].width_km),
            (self._mw, self._auto_mw, fault.mw),
        ):
            if automatic.isChecked():
                box.blockSignals(True)
                box.setValue(value)
                box.blockSignals(False)

    def _choice(self, name: str, options: Sequence[str]) -> QComboBox:
        box = QComboBox(objectName=name, minimumContentsLength=8)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.addItems(options)
        box.currentIndexChanged.connect(self.changed)
        return box

    def _number(
        self, name: str, low: float, high: float, value: float, step: float, decimals: int
    ) -> QDoubleSpinBox:
        box = QDoubleSpinBox(objectName=name, singleStep=step, keyboardTracking=False)
        box.setDecimals(decimals)
        box.setRange(low, high)
        box.setValue(value)
        box.valueChanged.connect(self.changed)
        return box

    def _automatic(self, box: QDoubleSpinBox) -> QCheckBox:
        """Ticked until the value is adjusted."""
        check = QCheckBox(tr("Automatic"), objectName=f"auto_{box.objectName()}", checked=True)
        box.valueChanged.disconnect(self.changed)
        box.valueChanged.connect(lambda: check.setChecked(False))
        box.valueChanged.connect(self.changed)
        check.toggled.connect(self.changed)
        return check


def _beside(first: QWidget, second: QWidget) -> QHBoxLayout:
    row = QHBoxLayout(spacing=6)
    row.addWidget(first, 1)
    row.addWidget(second, 1)
    return row
