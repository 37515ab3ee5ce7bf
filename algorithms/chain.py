"""Tools run as the steps of another tool, which hands on the results that it was asked for."""

from __future__ import annotations

import shutil
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, get_args

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ..core.errors import errors_at
from ..core.monitor import Monitor
from .layers.read.inputs import InputLayer, snapshot_layers
from .layers.write.loaded import close_idle_files
from .layers.write.outputs import let_go
from .layers.write.presentation import Stacking, Written
from .run import Run
from .tool import Tool

MEMORY = "memory:"


@dataclass(frozen=True)
class Finished:
    """A step's results. Its layers are given to later steps by their values here."""

    tool: Tool
    values: dict[str, Any]
    written: dict[str, Written]

    def __getitem__(self, name: str) -> Any:
        return self.values[name]


class Chain:
    """A context manager: leaving it removes what the steps made."""

    def __init__(self, run: Run) -> None:
        self._run = run
        # Without the project, whose layers belong to the main thread.
        self.context = QgsProcessingContext()
        self.context.setTransformContext(run.context.transformContext())
        self._folder = Path(tempfile.mkdtemp(prefix="yure-"))
        self._warned: set[str] = set()

    def __enter__(self) -> Chain:
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> None:
        let_go(error)
        for layer in self.context.temporaryLayerStore().mapLayers().values():
            close_idle_files(layer)
        self.context.temporaryLayerStore().removeAllMapLayers()
        shutil.rmtree(self._folder, ignore_errors=True)

    def scratch(self, name: str) -> str:
        return str(self._folder / name)

    def step(
        self, kind: type[Tool], monitor: Monitor, quiet: bool = False, **parameters: Any
    ) -> Finished:
        """A layer may also be given as one of the run's own inputs. None is left out."""
        tool = kind()
        tool.setProvider(self._run.tool.provider())
        tool.initAlgorithm()
        ready = {n: v for n, v in parameters.items() if isinstance(v, get_args(InputLayer))}
        values = {name: value for name, value in parameters.items() if value is not None}
        values.update({name: layer.name for name, layer in ready.items()})
        relay: Any = _Relay(tool.displayName(), monitor, self._warned, quiet)
        with errors_at(tool.displayName()):
            layers = snapshot_layers(tool, values, self.context, ready)
            run = Run(tool, values, self.context, relay, layers)
            run.outputs.keeps_undelivered = False  # its folder goes with the chain
            results = tool.complete(run)
        for output in run.outputs.written:
            output.present(self.context, QgsProcessingFeedback())
        return Finished(tool, results, {output.name: output for output in run.outputs.written})

    def hand_on(self, made: Written, name: str, stacking: Stacking, monitor: Monitor) -> None:
        """As the run's output `name`, if that is wanted, with the history of the step."""
        outputs = self._run.outputs
        if not outputs.wanted(name):
            return
        if made.fields is None:
            with outputs.raster(name, made.look) as path:
                shutil.copyfile(made.destination, path)
        else:
            layer: Any = self.context.temporaryLayerStore().mapLayer(made.destination)
            count = layer.featureCount()

            def rows() -> Any:
                for number, feature in enumerate(layer.getFeatures()):
                    if number % 500 == 0:
                        monitor.progress(number / count)
                    yield feature.geometry(), feature.attributes()

            outputs.features(name, made.fields, layer.wkbType(), rows(), made.look)
        outputs.written[-1] = replace(
            outputs.written[-1], history=made.history, inherited=made.inherited, stacking=stacking
        )


class _Relay:
    """Stands in for a step's feedback, and passes its log on under the step's name."""

    def __init__(self, step: str, monitor: Monitor, warned: set[str], quiet: bool) -> None:
        self._step, self._monitor, self._warned, self._quiet = step, monitor, warned, quiet

    def setProgress(self, percent: float) -> None:
        self._monitor.progress(percent / 100)

    def isCanceled(self) -> bool:
        self._monitor.progress(0)  # raises if it is
        return False

    def pushInfo(self, text: str) -> None:
        if not self._quiet:
            self._monitor.info("{place}: {problem}", place=self._step, problem=text)

    def pushWarning(self, text: str) -> None:
        if not self._quiet and text not in self._warned:
            self._warned.add(text)
            self._monitor.warn("{place}: {problem}", place=self._step, problem=text)
