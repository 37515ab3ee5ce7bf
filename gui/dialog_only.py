"""Yure's widgets replace QGIS's only in a tool's own dialog, not in the Modeler or batch mode."""

from __future__ import annotations

from typing import Any

from processing.gui.wrappers import DIALOG_STANDARD, WidgetWrapperFactory, dialogTypes

from .file_chooser import FileChooserWrapper
from .suggestions import CatalogueWrapper, SuggestionWrapper

_WRAPPERS = {
    "files": FileChooserWrapper,
    "suggestions": SuggestionWrapper,
    "catalogue": CatalogueWrapper,
}


class DialogOnly:
    """Stands in for a wrapper class, which is all that Processing will call."""

    def __new__(
        cls, parameter: Any, dialog: Any, row: int = 0, col: int = 0, *, kind: str, **options: Any
    ) -> Any:
        if dialogTypes.get(type(dialog).__name__, DIALOG_STANDARD) == DIALOG_STANDARD:
            return _WRAPPERS[kind](parameter, dialog, row, col, **options)
        metadata = dict(parameter.metadata())
        parameter.setMetadata({})
        try:
            return WidgetWrapperFactory.create_wrapper(parameter, dialog, row, col)
        finally:
            parameter.setMetadata(metadata)
