"""What QGIS loads and unloads."""

from __future__ import annotations

from qgis.core import QgsApplication

from .algorithms import translation
from .algorithms.provider import YureProvider


class YurePlugin:
    def __init__(self) -> None:
        translation.install(translation.interface_language())
        self._provider: YureProvider | None = None

    def initProcessing(self) -> None:
        """Called by qgis_process, which has no GUI."""
        if self._provider is None:
            self._provider = YureProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        translation.install("en")
