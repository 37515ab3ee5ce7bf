"""The steps of a whole study, in an order that lets a wrong input fail early."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any

from ...core.monitor import Monitor
from ..chain import MEMORY, Chain, Finished
from ..data.import_deep_model import ImportDeepModel
from ..data.import_ground import ImportGround
from ..data.import_population import ImportPopulation
from ..fault.from_catalogue import FaultFromCatalogue
from ..fault.source_model import SourceModel
from ..impact.exposure import Exposure
from ..layers.kinds.faults import read_fault
from ..layers.read.boundary_file import open_boundaries
from ..layers.write.presentation import Stacking, Written
from ..run import Run
from ..shaking.detailed_intensity import DetailedIntensity
from ..shaking.simple_intensity import SimpleIntensity
from ..tool import Tool
from .map_sheet import MapSheet
from .report import StudyReport

_TRIAL_DPI = 50


class Steps:
    """Cells pass between the steps as rasters, which are many times faster."""

    def __init__(self, run: Run, chain: Chain, detailed: bool) -> None:
        self._run, self._chain, self._detailed = run, chain, detailed
        self._made: dict[str, tuple[Written, Stacking]] = {}
        self._fault: dict[str, Any] = {}
        self._zones: Any = run.vector("ZONES")
        self._ground, self._population = chain.scratch("ground.tif"), chain.scratch("people.tif")

    def run_all(self) -> tuple[dict[str, Any], Tool | None]:
        """The results, and the tool that holds the sheet's layout."""
        part = self._run.monitor.part
        ready, shaken = (0.15, 0.85) if self._detailed else (0.3, 0.45)
        if self._detailed:
            self._import(part(0, 0.08))
            model = self._prepare_waves(part(0.08, 0.1))
            self._rehearse(part(0.1, ready))
            shaking = self._shake(DetailedIntensity, part(ready, shaken), **model)
            drawn = {**self._fault, "SOURCE": model["SOURCE"]}
        else:
            self._import(part(0, ready))
            shaking = self._shake(SimpleIntensity, part(ready, shaken), **self._fault)
            drawn = self._fault
        rest = part(shaken, 1).part
        counted = self._count(shaking["OUTPUT_RASTER"], rest(0, 0.15))
        self._keep("EXPOSURE", counted, "OUTPUT")
        shown = {"INPUT": shaking["OUTPUT_RASTER"], **drawn, **self._captions()}
        sheet = self._sheet(shown, rest(0.15, 0.5))
        self._report(shown, counted, rest(0.5, 0.75))
        for (name, (made, stacking)), share in rest(0.75, 1).shares(self._made.items()):
            self._chain.hand_on(made, name, stacking, share)
        totals = {name: counted[name] for name in ("POP_TOTAL", "POP_OVER")}
        return {"MAX_INTENSITY": shaking["MAX_INTENSITY"], **totals}, sheet

    def _keep(
        self, name: str, step: Finished, output: str, stacking: Stacking = Stacking.HIDDEN
    ) -> None:
        self._made[name] = step.written[output], stacking

    def _given(self, *names: str) -> dict[str, Any]:
        """As plain values: a model's expressions mean nothing outside this run's context."""
        run = self._run
        readers = {"string": run.text, "boolean": run.flag, "number": run.integer}
        values: dict[str, Any] = {}
        for name in names:
            if (kind := run.tool.parameterDefinition(name).type()) == "enum":
                values[name] = run.tool.parameterAsEnum(run.parameters, name, run.context)
            else:
                values[name] = readers[kind](name)
        return values

    def _import(self, monitor: Monitor) -> None:
        run, step = self._run, self._chain.step
        if (layer := run.vector("FAULT")) is not None:
            self._fault = {"FAULT": layer, **self._given("FAULT_ID")}
            # Only to refuse it now; the step that uses it tells about it.
            read_fault(layer, run.text("FAULT_ID"), monitor.part(0, 0.05).quiet())
        else:
            chosen = run.text("CATALOGUE_ID")
            fault = step(FaultFromCatalogue, monitor.part(0, 0.05), FAULT_ID=chosen, OUTPUT=MEMORY)
            self._fault = {"FAULT": fault["OUTPUT"]}
            self._keep("OUTPUT_FAULT", fault, "OUTPUT", Stacking.ON_TOP)
        if run.is_set("BOUNDARY_FILE"):
            self._zones = open_boundaries(run.paths("BOUNDARY_FILE"), self._chain.context, monitor)
        if self._zones is None:
            monitor.warn(
                "No boundaries were given, so the map covers all of the ground files and people "
                "are not counted by municipality."
            )
        else:
            self._zones.field_number(run.text("ZONE_FIELD"))
        ground = step(
            ImportGround,
            monitor.part(0.05, 0.75),
            INPUT=run.paths("GROUND_FILES"),
            AREA=self._zones,
            OUTPUT_RASTER=self._ground,
        )
        self._keep("OUTPUT_GROUND", ground, "OUTPUT_RASTER")
        population = step(
            ImportPopulation,
            monitor.part(0.75, 1),
            INPUT=run.paths("POPULATION_FILES"),
            AREA=self._zones,
            GROUND=self._ground,
            **self._given("REPEATS"),
            OUTPUT_RASTER=self._population,
        )
        self._keep("OUTPUT_POPULATION", population, "OUTPUT_RASTER")

    def _prepare_waves(self, monitor: Monitor) -> dict[str, Any]:
        """The detailed method's parameters."""
        step, inputs = self._chain.step, self._given("SPACING", "REALISATIONS", "SEED")
        source = step(SourceModel, monitor.part(0, 0.2), **self._fault, OUTPUT=MEMORY)
        self._keep("OUTPUT_SOURCE", source, "OUTPUT")
        if paths := self._run.optional_paths("DEEP_FILES"):
            share = monitor.part(0.2, 1)
            deep = step(ImportDeepModel, share, INPUT=paths, AREA=self._zones, OUTPUT=MEMORY)
            self._keep("OUTPUT_DEEP", deep, "OUTPUT")
            inputs["DEEP_MODEL"] = deep["OUTPUT"]
        return {"SOURCE": source["OUTPUT"], **inputs}

    def _rehearse(self, monitor: Monitor) -> None:
        """What the count or the sheet would refuse is refused now, on a quick map."""
        step, trial = self._chain.step, self._chain.scratch("trial.tif")
        inputs = {**self._fault, "SITES": self._ground}
        step(SimpleIntensity, monitor.part(0, 0.2), quiet=True, **inputs, OUTPUT_RASTER=trial)
        self._count(trial, monitor.part(0.2, 0.4), quiet=True)
        if self._run.outputs.wanted("SHEET"):
            inputs = {**self._fault, **self._captions(), **self._given("PAPER"), "DPI": _TRIAL_DPI}
            picture = self._chain.scratch("trial.png")
            step(MapSheet, monitor.part(0.4, 1), quiet=True, INPUT=trial, **inputs, OUTPUT=picture)

    def _shake(self, kind: type[Tool], monitor: Monitor, **inputs: Any) -> Finished:
        polygons = self._run.outputs.wanted("OUTPUT")
        shaking = self._chain.step(
            kind,
            monitor,
            **inputs,
            SITES=self._ground,
            OUTPUT=MEMORY if polygons else None,
            OUTPUT_RASTER=self._chain.scratch("intensity.tif"),
        )
        for name in shaking.written:
            self._keep(name, shaking, name, Stacking.AS_LOADED)
        return shaking

    def _zone_inputs(self) -> dict[str, Any]:
        return {"ZONES": self._zones, **self._given("ZONE_FIELD")}

    def _captions(self) -> dict[str, Any]:
        return {**self._zone_inputs(), **self._given("TITLE", "CREDITS")}

    def _count(self, intensity: str, monitor: Monitor, quiet: bool = False) -> Finished:
        return self._chain.step(
            Exposure,
            monitor,
            quiet,
            INTENSITY=intensity,
            POPULATION=self._population,
            **self._zone_inputs(),
            **self._given("THRESHOLD", "BORDER_CELLS"),
            OUTPUT=MEMORY,
        )

    def _sheet(self, shown: dict[str, Any], monitor: Monitor) -> Tool | None:
        if not self._run.outputs.wanted("SHEET"):
            return None
        options = self._given("PAPER", "PER_ZONE", "ADD_LAYOUT")
        with self._run.outputs.path("SHEET") as path:
            return self._chain.step(MapSheet, monitor, **shown, **options, OUTPUT=str(path)).tool

    def _report(self, shown: dict[str, Any], counted: Finished, monitor: Monitor) -> None:
        outputs = self._run.outputs
        with ExitStack() as stack:
            files = {
                own: str(stack.enter_context(outputs.path(name)))
                for own, name in (("OUTPUT", "REPORT"), ("TABLES", "TABLES"))
                if outputs.wanted(name)
            }
            if files:
                inputs = {"OUTPUT": self._chain.scratch("report.html"), **files, **shown}
                self._chain.step(StudyReport, monitor, **inputs, EXPOSURE=counted["OUTPUT"])
