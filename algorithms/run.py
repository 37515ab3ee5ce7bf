"""One run of a tool: its parameter values, its log and its outputs."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Sequence
from itertools import filterfalse
from pathlib import Path, PureWindowsPath
from typing import Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterEnum,
    QgsProperty,
)

from ..core.errors import Cancelled, Message, YureError, errors_at, listing
from ..core.geodesy import Position, check_position, in_japan
from ..core.monitor import Monitor
from ..core.publish.provenance.history import FILE_MARK, PART_RECORD, WARNING_MARK, inherited_lines
from ..core.tables.values import parse_number
from . import about
from .layers.addresses import Address
from .layers.compat import is_null, is_unset
from .layers.crs import ToDegrees, output_crs
from .layers.metadata import warn_of_shared_record
from .layers.read.inputs import InputLayer, VectorInput
from .layers.write.outputs import Outputs
from .parameters import UNRECORDED
from .translation import render

_T = TypeVar("_T")


class Run:
    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
        layers: dict[str, InputLayer],
    ) -> None:
        self.tool, self.parameters, self.context, self.layers = tool, parameters, context, layers
        log = _Log(feedback or QgsProcessingFeedback())
        self.history, self.warnings = log.history, log.warnings
        self.records: dict[str, dict[str, Any]] = {}
        self.monitor = Monitor(log.progress, log.info, log.warn, log.file, self.record)
        log.history += [f"Yure {about.version()} {tool.id()}", *self._settings()]
        for layer in layers.values():
            warn_of_shared_record(layer.address, self.monitor)
        histories = {name: layer.metadata.history() for name, layer in layers.items()}
        self.outputs = Outputs(
            tool, parameters, context, log.history, self.monitor, inherited_lines(histories)
        )

    def input_addresses(self) -> list[Address]:
        """Every file, folder and table that the run reads."""
        names = [d.name() for d in self.tool.parameterDefinitions() if d.type() == "file"]
        paths = [path for name in names for path in self._named_paths(name)]
        layers = (layer.address for layer in self.layers.values())
        return [*(Address(Path(path)) for path in paths), *filter(None, layers)]

    def label(self, name: str) -> str:
        return str(self.tool.parameterDefinition(name).description())

    def is_set(self, name: str) -> bool:
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return not is_unset(value)

    def warn_if_given(self, *names: str) -> None:
        """For inputs that the other settings leave unused."""
        for name in filter(self.is_set, names):
            self.monitor.warn(
                "“{parameter}” is not used with these settings. Change them, or leave it out.",
                parameter=self.label(name),
            )

    def record(self, kind: str, facts: dict[str, Any]) -> None:
        """Keep facts in the outputs' history, for later tools to go by."""
        self.records[kind] = facts
        self.outputs.keep_facts(kind, facts)

    def warn_of_partial_inputs(self) -> None:
        names = {}
        for name, layer in self.layers.items():
            # One fault is taken from FAULT anyway, and its reader tells of lost segments.
            if isinstance(layer, VectorInput) and layer.part and name != "FAULT":
                self.monitor.on_warning(layer.part.describe(layer.name, layer.count))
                names[name] = layer.name
        if names:
            self.record(PART_RECORD, names)

    def number(self, name: str) -> float:
        return float(self.tool.parameterAsDouble(self.parameters, name, self.context))

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.is_set(name) else None

    def large_number(self, name: str) -> float | None:
        """From text such as 2.85e19, which a spin box cannot take."""
        with errors_at(self.label(name)):
            value = parse_number(self.text(name))
        return None if math.isnan(value) else value

    def integer(self, name: str) -> int:
        return int(self.tool.parameterAsInt(self.parameters, name, self.context))

    def flag(self, name: str) -> bool:
        return bool(self.tool.parameterAsBoolean(self.parameters, name, self.context))

    def text(self, name: str) -> str:
        # A blank file field gives NULL, which QGIS would read as "0".
        given = {} if is_null(self.parameters.get(name)) else self.parameters
        return str(self.tool.parameterAsString(given, name, self.context) or "").strip()

    def choice(self, name: str, options: Sequence[_T]) -> _T:
        """The member of `options` at the position chosen in an enum parameter."""
        return options[self.tool.parameterAsEnum(self.parameters, name, self.context)]

    def _named_paths(self, name: str) -> list[str]:
        value = self.parameters.get(name)
        is_list = isinstance(value, list)
        texts = [os.fspath(item).strip() for item in value] if is_list else [self.text(name)]
        paths = [path for text in texts for path in re.findall('"([^"]+)"', text) or [text]]
        return [path for path in paths if path]

    def paths(self, name: str) -> list[str]:
        """From one path, a list, or quoted paths in one text as a file dialog gives them."""
        with errors_at(self.label(name)):
            if not (paths := self._named_paths(name)):
                raise YureError("Choose at least one file.")
            # Path.exists raises on a name that is too long or may not be looked at.
            if absent := list(filterfalse(os.path.exists, paths)):
                raise YureError("{file} does not exist. Check the path.", file=listing(absent))
        return paths

    def optional_paths(self, name: str) -> list[str]:
        return self.paths(name) if self.is_set(name) else []

    def point(self, name: str) -> tuple[Position, QgsCoordinateReferenceSystem]:
        """A point parameter on the world datum, and the CRS that it was given in."""
        point = self.tool.parameterAsPoint(self.parameters, name, self.context)
        crs = self.tool.parameterAsPointCrs(self.parameters, name, self.context)
        # Typed degrees are labelled with the project's CRS, whatever that is.
        typed_degrees = in_japan(point.x(), point.y()) or in_japan(point.y(), point.x())
        if not crs.isValid() or (typed_degrees and not crs.isGeographic()):
            crs = output_crs()
        if crs.isGeographic():
            check_position(Position(point.x(), point.y()))
        to_degrees = ToDegrees(self.label(name), crs, self.context.transformContext())
        point = to_degrees(QgsGeometry.fromPointXY(point)).asPoint()
        return Position(point.x(), point.y()), crs

    def vector(self, name: str) -> VectorInput | None:
        layer = self.layers.get(name)
        return layer if isinstance(layer, VectorInput) else None

    def required_vector(self, name: str) -> VectorInput:
        if (layer := self.vector(name)) is None:
            raise YureError("Choose a vector layer for “{parameter}”.", parameter=self.label(name))
        return layer

    def _settings(self) -> list[str]:
        """The inputs as NAME=value. Outputs get published, so folders are left out."""
        lines = []
        for definition in self.tool.parameterDefinitions():
            name = definition.name()
            if definition.metadata().get(UNRECORDED):
                continue
            if definition.isDestination() or (
                not self.is_set(name) and is_unset(definition.defaultValue())
            ):
                continue
            if name in self.layers:
                value = self.layers[name].name
            elif definition.type() == "file":
                value = ", ".join(PureWindowsPath(path).name for path in self.paths(name))
            elif isinstance(definition, QgsProcessingParameterEnum):
                number = self.tool.parameterAsEnum(self.parameters, name, self.context)
                value = f"{number} ({definition.options()[number]})"
            elif definition.type() in ("point", "extent"):
                value = definition.valueAsPythonString(self.parameters[name], self.context)
                value = re.sub(r".*[/\\]", "", value.strip("'"))
            else:
                value = self.text(name)
            lines.append(f"{name}={value}")
        return lines


class _Log:
    """Passes messages to QGIS's log, and keeps them for the outputs' metadata."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self._percent = 0.0
        self.history: list[str] = []
        self.warnings: list[str] = []

    def progress(self, fraction: float) -> None:
        if 100 * fraction > self._percent:
            self._percent = 100 * fraction
            self._feedback.setProgress(self._percent)
        if self._feedback.isCanceled():
            raise Cancelled

    def info(self, message: Message) -> None:
        self.history.append(render(message))
        self._feedback.pushInfo(self.history[-1])

    def file(self, name: str) -> None:
        """Without its folder or archive: credits go by the producer's own name."""
        if (line := FILE_MARK + PureWindowsPath(name).name) not in self.history:
            self.history.append(line)

    def warn(self, message: Message) -> None:
        self.warnings.append(render(message))
        self.history.append(WARNING_MARK + self.warnings[-1])
        self._feedback.pushWarning(self.warnings[-1])
