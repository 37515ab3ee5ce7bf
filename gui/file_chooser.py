"""A file box that takes several files or a folder. QGIS's own takes one file, or one folder."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsSettings
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QHBoxLayout, QToolButton, QWidget

from ..algorithms.layers.compat import is_unset
from ..algorithms.translation import tr

_LAST_FOLDER = "Processing/LastInputPath"  # shared with QGIS's own file boxes


class FileChooser(QWidget):
    changed = pyqtSignal()

    def __init__(self, parameter: Any) -> None:
        super().__init__()
        self._files = QgsFileWidget()
        self._files.setStorageMode(QgsFileWidget.StorageMode.GetMultipleFiles)
        self._files.setDialogTitle(parameter.description())
        self._files.setDefaultRoot(QgsSettings().value(_LAST_FOLDER, "", str))
        self._files.fileChanged.connect(self._take)
        folder = QToolButton(objectName="folder", text=tr("Folder…"))
        folder.clicked.connect(self._choose_folder)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self._files, 1)
        row.addWidget(folder)

    def set_value(self, value: Any) -> None:
        paths = value if isinstance(value, list) else ["" if is_unset(value) else value]
        texts = [str(path) for path in paths]
        if len(texts) > 1:
            texts = [text if '"' in text else f'"{text}"' for text in texts]
        self._files.setFilePath(" ".join(texts))

    def value(self) -> str:
        return str(self._files.filePath())

    def _take(self, text: str) -> None:
        paths = QgsFileWidget.splitFilePaths(text)
        if paths and Path(paths[0]).is_absolute():
            QgsSettings().setValue(_LAST_FOLDER, str(Path(paths[0]).parent))
        self.changed.emit()

    def _choose_folder(self) -> None:
        start = QgsSettings().value(_LAST_FOLDER, "", str)
        if folder := QFileDialog.getExistingDirectory(self, self._files.dialogTitle(), start):
            self.set_value(folder)
