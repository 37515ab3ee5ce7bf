"""Processing's own windows, opened from the Yure menu."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis import gui, utils
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QMainWindow

from ..algorithms.models import load_model
from ..algorithms.translation import render, tr
from ..core.errors import YureError


class Windows:
    """Holds what is open: a dialog that Python has collected stays up, but its buttons are dead."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._open: list[Any] = []

    def show(self, make: Callable[[], Any]) -> None:
        self._open = [window for window in self._open if not sip.isdeleted(window)]
        try:
            if not utils.isPluginLoaded("processing"):
                raise YureError("Turn on the plugin “Processing” in the plugin manager first.")
            self._open.append(make())
        except YureError as error:
            self._iface.messageBar().pushWarning("Yure", render(error.message))
        else:
            # From QGIS 4.2 a tool is a widget in a frame, which `show` would leave as it is.
            getattr(self._open[-1], "showWidget", self._open[-1].show)()

    def close_dialogs(self) -> None:
        """The Modeler stays, since it may hold unsaved work."""
        for window in self._open:
            if not isinstance(window, QMainWindow) and not sip.isdeleted(window):
                window.reject()  # `close` would leave the frame of QGIS 4.2


def tool_dialog(algorithm: Any) -> Any:
    """Of a tool's id, or of a model."""
    from qgis import processing

    return processing.createAlgorithmDialog(algorithm, {})


def model_dialog(name: str) -> Any:
    return tool_dialog(load_model(name))


def modeler(name: str) -> Any:
    model = load_model(name)
    model.setName(tr("{name} (copy)").format(name=model.name()))
    try:
        from processing.modeler.ModelerDialog import ModelerDialog
    except ImportError:  # QGIS 4 is moving it into C++
        window: Any = gui.QgsModelDesignerDialog()
        sip.transferto(window, window)  # or it would go with the plugin
    else:
        window = ModelerDialog.create()
    # So that a copy saved among the user's models shows in the toolbox.
    saved = window.modelUpdated if hasattr(window, "modelUpdated") else window.update_model
    saved.connect(model.provider().refreshAlgorithms)
    window.setModel(model)
    return window
