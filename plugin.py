"""What QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .algorithms import translation
from .algorithms.provider import YureProvider


class YurePlugin:
    def __init__(self, iface: Any = None) -> None:
        translation.install(translation.interface_language())
        self._iface = iface
        self._desktop: list[Any] = []
        self._provider: YureProvider | None = None

    def initProcessing(self) -> None:
        """Called by qgis_process, which has no GUI."""
        if self._provider is None:
            self._provider = YureProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        if self._iface is not None:
            # Here, so that qgis_process never imports the GUI.
            from .gui.menus import Menus
            from .gui.parameter_boxes import ParameterBoxes

            self._desktop.append(ParameterBoxes())
            self._desktop.append(Menus(self._iface))
        self.initProcessing()

    def unload(self) -> None:
        while self._desktop:
            self._desktop.pop().remove()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        translation.install("en")
