"""A run's outputs. None appears under its requested name until all are complete."""

from __future__ import annotations

import traceback
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsField,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ....core.errors import YureError, listing
from ....core.formats import geopackage
from ....core.monitor import Monitor
from ....core.publish.provenance.history import record_line
from ....core.runs.staging import Staging, cannot_write, require_replaceable
from ..addresses import Address, database_table, parse_destination
from ..compat import ProcessingError, is_unset
from ..fields import Field, schema_of
from ..metadata import sidecar
from . import destinations
from .loaded import LoadedLayers
from .presentation import Look, Written
from .sinks import Row, Sink, readable


class StagedFolder(NamedTuple):
    folder: Path
    destination: Path

    def not_replaced(self, pattern: str) -> list[Path]:
        return [
            old for old in self.destination.glob(pattern) if not (self.folder / old.name).exists()
        ]


def let_go(error: BaseException | None) -> None:
    """A traceback keeps every file open that its functions had."""
    while error is not None:
        traceback.clear_frames(error.__traceback__)
        error = error.__context__


class Outputs:
    """A context manager: leaving it removes whatever was not committed."""

    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        history: list[str],
        monitor: Monitor,
        inherited: Sequence[str] = (),
    ) -> None:
        self._tool, self._parameters, self._context = tool, parameters, context
        self._history, self._inherited, self._monitor = history, inherited, monitor
        self._facts: list[str] = []  # apart from the log until the end, since pages print that
        self._staging = Staging()
        self._inputs: Sequence[Address] = ()
        self._loaded = LoadedLayers()
        self._temporary: list[str] = []
        self._files: dict[str, str] = {}
        self.written: list[Written] = []
        self.keeps_undelivered = True

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> None:
        let_go(error)
        self._staging.remove()
        for layer_id in self._temporary:
            self._context.temporaryLayerStore().removeMapLayer(layer_id)

    def wanted(self, name: str) -> bool:
        return self._tool.parameterDefinition(name) is not None and bool(self._requested(name))

    def suffix(self, name: str) -> str:
        """The ending of a wanted file, such as png, and else nothing."""
        if not self.wanted(name):
            return ""
        parameter: Any = self._tool.parameterDefinition(name)
        return Path(self._requested(name)).suffix[1:].lower() or parameter.defaultFileExtension()

    def keep_facts(self, kind: str, facts: dict[str, Any]) -> None:
        """In the history, for later tools to go by."""
        self._facts.append(record_line(kind, facts))

    def disinherit(self, name: str) -> None:
        """Pass on nothing of that input's history."""
        self._inherited = [line for line in self._inherited if not line.startswith(f"[{name}] ")]

    def try_files(self, inputs: Sequence[Address], loaded: LoadedLayers) -> None:
        """Refuse unusable destinations now, instead of after a long calculation."""
        self._inputs, self._loaded = inputs, loaded
        files, layers, folders = [], [], []
        tables: list[Address] = []
        for definition in self._tool.destinationParameterDefinitions():
            kind, name = definition.type(), definition.name()
            if (address := self._address(name)) is None:
                tables += filter(None, [database_table(self._requested(name))])
                continue
            if kind == "folderDestination":
                folders.append(address.path)
                with self.folder(name):
                    continue
            if kind == "rasterDestination" and address.path.suffix.lower() not in (".tif", ".tiff"):
                raise YureError("The raster is a GeoTIFF. Give it a name that ends in .tif.")
            with self._file(address):
                self._staging.try_name(address.path)
            files.append(address)
            layers += [] if kind == "fileDestination" else [address.path]
        self._files.clear()
        self._staging.remove()
        destinations.refuse_clashes([*files, *tables], inputs)
        destinations.refuse_clashes(loaded.of_model, [])
        destinations.refuse_used_elsewhere(files, loaded.in_use)
        destinations.refuse_losses(files, folders, inputs)
        destinations.refuse_foreign_companions(layers)
        destinations.warn_of_shared_styles(layers, self._monitor)
        whole = [p for a in files if not a.table for p in destinations.replaced_with(a.path)]
        whole += [path for folder in folders for path in destinations.earlier_files(folder)]
        earlier = [*map(Address, filter(Path.exists, whole)), *(a for a in files if a.table)]
        with loaded.released(earlier):
            require_replaceable(whole)
        pages = (a for a in loaded.of_model if not a.table and not loaded.holds(a))
        require_replaceable(
            a.path for a in pages if a.path.suffix.lower() in (".pdf", ".xlsx", ".csv")
        )

    def commit(self) -> dict[str, str]:
        """Replace every destination or none."""
        self._history += self._facts
        staging, stored = self._staging, [w for w in self.written if w.address is not None]
        self._stage_records(stored)
        staging.verify()
        destinations.warn_of_earlier_pages(self._files.values(), staging.files(), self._monitor)
        tables = [w.address for w in stored if w.address.table]
        files = staging.files()
        packages = [p for p in files if _is_among(p, tables) and geopackage.is_package(p)]
        replaced = [Address(path) for path in files if path not in packages and path.exists()]
        try:
            destinations.refuse_inputs(replaced, self._inputs)
            with ExitStack() as stack:
                stack.enter_context(self._loaded.released([*replaced, *tables], self._refresh))
                merges = [stack.enter_context(geopackage.merging(files[p], p)) for p in packages]
                with staging.moved_in(but=packages):
                    for merge in merges:
                        merge.commit()
        except YureError as error:
            raise (self._keep(stored, error) if self.keeps_undelivered else error) from None
        self._temporary.clear()
        return {**self._files, **{output.name: output.destination for output in self.written}}

    def file(self, name: str, content: bytes) -> None:
        with self.path(name) as path:
            path.write_bytes(content)

    @contextmanager
    def path(self, name: str) -> Iterator[Path]:
        """Where to write a file that is no layer. Files put beside it are delivered with it."""
        with self._file(address := self._on_disk(name)) as path:
            yield path
        self._files[name] = str(address)

    @contextmanager
    def folder(self, name: str) -> Iterator[StagedFolder]:
        path = self._on_disk(name).path
        try:
            yield StagedFolder(self._staging.own_folder(path), path)
        except OSError as error:
            raise cannot_write(path, error) from None
        self._files[name] = str(path)

    @contextmanager
    def raster(self, name: str, look: Look) -> Iterator[str]:
        """The path to write a GeoTIFF to."""
        with self._file(address := self._on_disk(name)) as path:
            yield str(path)
        self._record(name, address, look, None)

    def features(
        self,
        name: str,
        fields: Sequence[Field | QgsField],
        wkb_type: Any,
        rows: Iterable[Row],
        look: Look,
    ) -> None:
        definition = self._definition(name)
        options = {} if definition is None else definition.createOptions
        sink = Sink(self._tool, name, options, self._context)
        if (address := self._address(name)) is not None:
            with self._file(address) as path:
                sink.write_file(address._replace(path=path), fields, wkb_type, rows, self._monitor)
            self._record(name, readable(address, wkb_type), look, fields)
            return
        requested = self._requested(name) or QgsProcessing.TEMPORARY_OUTPUT
        try:
            sink.write(requested, schema_of(fields, shapefile=False), wkb_type, rows)
        except OSError as error:
            raise cannot_write(requested, error) from None
        finally:
            self._temporary.append(sink.destination)
        self._record(name, sink.destination, look, fields)

    def _definition(self, name: str) -> Any:
        value = self._parameters.get(name)
        return value if isinstance(value, QgsProcessingOutputLayerDefinition) else None

    def _requested(self, name: str) -> str:
        definition = self._definition(name)
        value = self._parameters.get(name) if definition is None else definition.sink
        if isinstance(value, QgsProperty):
            value = value.value(self._context.expressionContext())[0]
        return "" if is_unset(value) else str(value)

    def _address(self, name: str) -> Address | None:
        parameter: Any = self._tool.parameterDefinition(name)
        is_folder = parameter.type() == "folderDestination"
        suffix = "" if is_folder else parameter.defaultFileExtension()
        return parse_destination(self._requested(name), suffix)

    def _on_disk(self, name: str) -> Address:
        parameter: Any = self._tool.parameterDefinition(name)
        return self._address(name) or Address(Path(parameter.generateTemporaryDestination()))

    @contextmanager
    def _file(self, address: Address) -> Iterator[Path]:
        try:
            yield self._staging.path(address.path)
        except (OSError, ProcessingError) as error:
            raise self._staging.explain(address.path, error) from None

    def _record(
        self, name: str, where: Address | str, look: Look, fields: Sequence[Field | QgsField] | None
    ) -> None:
        definition = self._definition(name)
        project = None if definition is None else definition.destinationProject
        given_name = "" if definition is None else definition.destinationName
        self.written.append(
            Written(name, where, look, fields, self._history, project, given_name, self._inherited)
        )

    def _stage_records(self, stored: Sequence[Written]) -> None:
        """With the files, so that none is ever found beside the record of an earlier one."""
        records: dict[Path, dict[Path, Any]] = {}
        for output in stored:
            if (path := output.address.path).suffix.lower() != ".gpkg":
                records.setdefault(path.with_suffix(".qmd"), {})[path] = output.metadata()
        for destination, written in records.items():
            with self._file(Address(destination)) as path:
                path.write_bytes(sidecar(written))

    def _refresh(self, layer: Any, address: Address) -> None:
        for output in self.written:
            if output.address is not None and output.address.overlaps(address):
                output.take_over(layer, self._monitor)

    def _keep(self, stored: Sequence[Written], error: YureError) -> YureError:
        """The calculation may have taken hours, so its result outlives a failure to deliver it."""
        kept = self._staging.keep()
        for output in stored:
            path = kept[self._staging.key(output.address.path.parent)] / output.address.path.name
            if path.exists():
                there = replace(output, where=output.address._replace(path=path), project=None)
                there.present(self._context, QgsProcessingFeedback())
        return YureError(
            "{problem} The finished result was not delivered, and is kept in: {folders}",
            problem=error.message,
            folders=listing([str(folder) for folder in kept.values()], len(kept)),
        )


def _is_among(path: Path, tables: Sequence[Address]) -> bool:
    return any(map(Address(path).overlaps, tables))
