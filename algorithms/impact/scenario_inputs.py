"""The scenarios of a layer: faults for the simple method, or rupture cases for the detailed one.

Each is built when its turn comes, so that one which cannot be built fails alone.
"""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsFeature

from ...core.arrays import Floats
from ...core.detailed_method import DetailedSettings, detailed_shaking
from ...core.grid.nodes import SPACINGS_M
from ...core.impact.ranking import Scenario
from ...core.measures.intensity import Relation
from ...core.monitor import Monitor
from ...core.publish.provenance.history import read_history
from ...core.publish.provenance.statements import simple_methods
from ...core.runs.runner import Runner
from ...core.simple_method import DEFAULT_SETTINGS, SimpleSettings, simple_shaking
from ...core.source.fault import Fault
from ..layers.kinds.deep_model import read_deep_model_layer
from ..layers.kinds.faults import fault_groups, fault_of
from ..layers.kinds.rupture_case import case_groups, case_of
from ..layers.read.inputs import text_of
from ..run import Run
from ..shaking.simple_inputs import record_choices, simple_settings
from ..shaking.sites import Sites
from ..shaking.wave_inputs import wave_settings
from ..translation import render

# Each scenario's fault, filled in as the scenarios run.
Built = dict[Scenario, Fault]


def fault_scenarios(run: Run, sites: Sites, built: Built, monitor: Monitor) -> list[Scenario]:
    layer = run.required_vector("FAULTS")
    settings = simple_settings(run)
    positions = sites.positions()
    groups, to_degrees = fault_groups(layer, monitor), layer.to_degrees(monitor)
    monitor.info("Faults to rank by the simple method: {count:,}.", count=len(groups))
    if run.vector("DEEP_MODEL") is not None:
        monitor.warn("The deep model is for rupture cases. The simple method does not use it.")
    if run.text("SCHEDULER") or run.text("CHECKPOINTS"):
        monitor.info("The simple method is quick, and uses no cluster and no checkpoints.")

    def scenario_of(fault_id: str, features: list[QgsFeature]) -> Scenario:
        def shake(own: Monitor) -> Floats:
            built[scenario] = fault = fault_of(layer, fault_id, features, to_degrees, own)
            return simple_shaking(fault, *positions, sites.avs30_m_s, settings, own)["intensity"]

        name = text_of(features[0], layer.field_numbers().get("name"))
        scenario = Scenario(fault_id, name or fault_id or layer.name, shake)
        return scenario

    return [scenario_of(*group) for group in groups.items()]


def state_method(run: Run, faults: list[Fault]) -> list[str]:
    """Record what the simple method did with the ranked faults, and put it in words."""
    record_choices(run, simple_settings(run), faults)
    return [*map(render, simple_methods(replace(read_history(run.history), records=run.records)))]


def case_scenarios(
    run: Run, sites: Sites, size_m: int, runner: Runner, built: Built, monitor: Monitor
) -> list[Scenario]:
    layer, positions = run.required_vector("FAULTS"), sites.positions()
    groups = case_groups(layer, monitor.part(0, 0.5))
    monitor.info("Rupture cases to rank by the detailed method: {count:,}.", count=len(groups))
    # Older models spell out the defaults of their time.
    if simple_settings(run) not in (DEFAULT_SETTINGS, SimpleSettings(Relation(0), 0, False)):
        monitor.warn("The settings of the simple method are not used for rupture cases.")
    deep = read_deep_model_layer(run.vector("DEEP_MODEL"), *positions, monitor.part(0.5, 1))
    spacing_m = max(run.choice("SPACING", SPACINGS_M), size_m)
    settings = DetailedSettings(waves=wave_settings(run), spacing_m=spacing_m)

    def scenario_of(key: tuple[str, ...], features: list[QgsFeature]) -> Scenario:
        def shake(own: Monitor) -> Floats:
            source, _ = case_of(layer, key, features, own.part(0, 0))
            built[scenario] = source.fault()
            inputs = source, *positions, sites.avs30_m_s, deep
            return detailed_shaking(*inputs, settings, own, runner=runner)["intensity"]

        fault_id, name, case_id = key
        scenario = Scenario(fault_id, name, shake, case_id)
        return scenario

    return [scenario_of(*group) for group in groups.items()]
