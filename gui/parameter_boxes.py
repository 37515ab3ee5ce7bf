"""Puts Yure's file and suggestion boxes into Processing's dialogs, batch mode and the Modeler."""

from __future__ import annotations

from typing import Any

from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsGui,
    QgsProcessingParameterWidgetFactoryInterface,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSlot
from qgis.PyQt.QtWidgets import QHBoxLayout, QWidget

from ..algorithms import parameters
from .file_chooser import FileChooser
from .suggestions import SuggestionBox

# Each box, with the types of a model's inputs and outputs that QGIS's own would be wired to.
_BOXES = {
    parameters.FILES_BOX: (
        FileChooser,
        "file,string",
        "outputFile,outputFolder,outputString,outputRaster,outputVector,outputLayer",
    ),
    parameters.TEXT_BOX: (
        SuggestionBox,
        "string,authcfg,number,distance,duration,scale,file,field,expression,coordinateoperation,"
        "providerconnection,databaseschema,databasetable",
        "outputNumber,outputVariant,outputFile,outputFolder,outputString",
    ),
}


class _Keeper(QObject):
    """Holds the Python half of its parent for as long as the C++ half lives.

    QGIS wraps what a Python factory returns a second time (QGIS bug 67401). The first wrapping
    then counts as deleted and would be freed, though C++ goes on calling its methods.
    """

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._held = parent
        sip.transferto(self, self)  # which also outlasts the unloading of the plugin

    @pyqtSlot()
    def announce_change(self) -> None:
        wrapper = sip.cast(self.parent(), QgsAbstractProcessingParameterWidgetWrapper)
        wrapper.widgetValueHasChanged.emit(wrapper)


class _Wrapper(QgsAbstractProcessingParameterWidgetWrapper):
    """Once made, it may call no method of its base class: see `_Keeper`."""

    def __init__(self, parameter: Any, mode: Any, box: Any) -> None:
        super().__init__(parameter, mode)
        self._box, self._keeper = box, _Keeper(self)
        box.setToolTip(parameter.toolTip())
        box.changed.connect(self._keeper.announce_change)

    def createWidget(self) -> QWidget:
        holder = QWidget()  # it is wrapped twice too, which the box must not be
        _Keeper(holder)
        row = QHBoxLayout(holder)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self._box)
        holder.setFocusProxy(self._box)
        return holder

    def postInitialize(self, wrappers: Any) -> None:
        if isinstance(self._box, SuggestionBox):
            self._box.follow(wrappers)

    def setWidgetValue(self, value: Any, context: Any) -> None:
        self._box.set_value(value)

    def widgetValue(self) -> Any:
        return self._box.value()


class _Factory(QgsProcessingParameterWidgetFactoryInterface):
    def __init__(self, kind: str) -> None:
        super().__init__()
        self._kind = kind
        self._make, self._inputs, self._outputs = _BOXES[kind]

    def parameterType(self) -> str:
        return self._kind

    def createWidgetWrapper(self, parameter: Any, mode: Any) -> _Wrapper:
        return _Wrapper(parameter, mode, self._make(parameter))

    def compatibleParameterTypes(self) -> list[str]:
        return self._inputs.split(",")

    def compatibleOutputTypes(self) -> list[str]:
        return self._outputs.split(",")


class ParameterBoxes:
    def __init__(self) -> None:
        self._factories = [_Factory(kind) for kind in _BOXES]
        for factory in self._factories:
            QgsGui.processingGuiRegistry().addParameterWidgetFactory(factory)
        parameters.REGISTERED_BOXES.update(_BOXES)

    def remove(self) -> None:
        parameters.REGISTERED_BOXES.clear()
        while self._factories:
            QgsGui.processingGuiRegistry().removeParameterWidgetFactory(self._factories.pop())
