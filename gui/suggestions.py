"""Text boxes with a list: a layer's fields, bands or values, or the catalogue's faults.

QGIS's own field and band boxes each accept only one kind of layer, and cells come in both.
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameters,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QCompleter

from ..algorithms.layers.compat import is_unset
from ..algorithms.layers.kinds.raster_cells import band_names
from ..algorithms.translation import current_language, render
from ..core.formats.faults.catalogue import offered

_MOST_FEATURES = 5000


class SuggestionBox(QComboBox):
    changed = pyqtSignal()

    def __init__(self, parameter: Any) -> None:
        super().__init__(editable=True, minimumContentsLength=20)
        options = parameter.metadata()["widget_wrapper"]
        self._layer_parameter, self._values_of = options.get("layer"), options.get("values_of")
        self.completer().setFilterMode(Qt.MatchFlag.MatchContains)
        self.completer().setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        if options.get("catalogue"):
            english = current_language() != "ja"
            self._offer({entry.fault_id: render(entry.label(english)) for entry in offered()})
        self.editTextChanged.connect(self.changed)

    def follow(self, wrappers: Any) -> None:
        """List what the layer in one of a dialog's other boxes has."""
        for wrapper in wrappers:
            if wrapper.parameterDefinition().name() == self._layer_parameter:
                self._refill(wrapper)
                wrapper.widgetValueHasChanged.connect(self._refill)

    def set_value(self, value: Any) -> None:
        text = "" if is_unset(value) else str(value)
        self.setCurrentIndex(position := self.findData(text))
        self.setEditText(text if position < 0 else self.itemText(position))

    def value(self) -> Any:
        position = self.findText(self.currentText())
        return self.itemData(position) if position >= 0 else self.currentText()

    def _refill(self, wrapper: Any) -> None:
        source, context = wrapper.parameterValue(), QgsProcessingContext()
        context.setProject(QgsProject.instance())
        if isinstance(source, QgsProcessingFeatureSourceDefinition):
            source = source.source.staticValue()
        layer = QgsProcessingParameters.parameterAsLayer(
            wrapper.parameterDefinition(), source, context
        )
        self._offer(self._suggestions(layer))

    def _offer(self, labels: dict[str, str]) -> None:
        chosen = self.value()
        self.clear()
        for value, label in {"": "", **labels}.items():
            self.addItem(label, value)
        self.set_value(chosen)

    def _suggestions(self, layer: Any) -> dict[str, str]:
        """Values and their labels."""
        if isinstance(layer, QgsRasterLayer):
            return {name: name for name in band_names(layer.source())}
        if not isinstance(layer, QgsVectorLayer):
            return {}
        names = layer.fields().names()
        if not self._values_of:
            return {name: name for name in names}
        if self._values_of not in names:
            return {}
        shown = [name for name in ("name", self._values_of) if name in names]
        request = QgsFeatureRequest().setLimit(_MOST_FEATURES)
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
        if "line_type" in names:  # a curved fault has many contours, which would use up the limit
            request.setFilterExpression("line_type IS NOT 'contour'")
        return {
            str(feature[self._values_of]): " / ".join(dict.fromkeys(str(feature[n]) for n in shown))
            for feature in layer.getFeatures(request)
        }
