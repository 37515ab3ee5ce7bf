"""What all tools share: identity, help, and the life of a run."""

from __future__ import annotations

import html
from collections.abc import Iterator
from contextlib import contextmanager
from enum import Enum
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext
from qgis.PyQt.QtGui import QIcon

from ..core.errors import Message, YureError
from ..core.publish.figures.plots import drawing_watched_by
from . import about
from .layers.compat import ProcessingError, is_unset
from .layers.read.inputs import InputLayer, snapshot_layers
from .layers.write.loaded import LoadedLayers
from .run import Run
from .translation import render, tr


class Group(Enum):
    """Toolbox groups. They are numbered because the toolbox sorts by name."""

    FAULT = Message("1 Fault")
    DATA = Message("2 Mesh and data")
    SHAKING = Message("3 Shaking")
    IMPACT = Message("4 Impact")
    PUBLISH = Message("5 Publish")
    SURVEY = Message("6 Survey")


class Tool(QgsProcessingAlgorithm):
    """A tool gives `ID`, `GROUP`, `displayName`, `help`, `parameters` and `execute`."""

    ID: str
    GROUP: Group
    HAS_STEPS = False  # if so, they tell of the inputs
    _writes_page = True
    _loaded = LoadedLayers()

    def help(self) -> list[str]:
        """Paragraphs of plain text; the first is the summary."""
        raise NotImplementedError

    def parameters(self) -> list[Any]:
        raise NotImplementedError

    def results(self) -> list[Any]:
        """Outputs other than layers and files."""
        return []

    def execute(self, run: Run) -> dict[str, Any] | None:
        """Read, calculate and write; return the values of `results`."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def group(self) -> str:
        return render(self.GROUP.value)

    def groupId(self) -> str:
        return self.GROUP.name.lower()

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return about.icon_path(self.ID)

    def tags(self) -> list[str]:
        return [self.ID, *tr("earthquake,seismic intensity,damage estimation").split(",")]

    def shortDescription(self) -> str:
        return self.help()[0]

    def shortHelpString(self) -> str:
        return "\n".join(html.escape(paragraph, quote=False) for paragraph in self.help())

    def createInstance(self) -> Tool:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in self.parameters():
            self.addParameter(parameter)
        for result in self.results():
            self.addOutput(result)

    def preprocessParameters(self, parameters: dict[str, Any]) -> dict[str, Any]:
        """The dialog calls this on its own copy of the tool, which never sees the results."""
        names = [out.name() for out in self.outputDefinitions() if out.type() == "outputHtml"]
        if "PAGE" in names:  # the index of a folder of figures
            names += [
                d.name() for d in self.parameterDefinitions() if d.type() == "folderDestination"
            ]
        self._writes_page = any(not is_unset(parameters.get(name)) for name in names)
        return parameters

    def hasHtmlOutputs(self) -> bool:
        """QGIS 3.22 goes by this to say that a page was written, even if it was skipped."""
        return self._writes_page and super().hasHtmlOutputs()

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any
    ) -> bool:
        # Live layers may be touched only here, before the worker thread starts.
        with _as_processing_error():
            self._layers: dict[str, InputLayer] = snapshot_layers(self, parameters, context)
        self._loaded = LoadedLayers(context)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any
    ) -> dict[str, Any]:
        layers, self._layers = self._layers, {}
        with _as_processing_error():
            self._results = self.complete(Run(self, parameters, context, feedback, layers))
        return self._results

    def complete(self, run: Run) -> dict[str, Any]:
        """Execute, and deliver either every output or none."""
        loaded, self._loaded = self._loaded, LoadedLayers()
        with run.outputs, drawing_watched_by(run.monitor):
            run.outputs.try_files(run.input_addresses(), loaded)
            if not self.HAS_STEPS:
                run.warn_of_partial_inputs()
            results = self.execute(run) or {}
            run.monitor.progress(1)
            destinations = run.outputs.commit()
        self._written = run.outputs.written
        return {**results, **destinations}

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        for output in self._written:
            output.present(context, feedback)
        return {}


@contextmanager
def _as_processing_error() -> Iterator[None]:
    try:
        yield
    except YureError as error:
        raise ProcessingError(render(error.message)) from None
    except MemoryError:
        raise ProcessingError(
            tr("The computer ran out of memory. Choose a smaller area, or write a raster only.")
        ) from None
