"""Whether a table of exposed population was counted on a report's map and boundaries."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.errors import Message
from ...core.monitor import Monitor
from ...core.publish.pages.people import COUNT_RECORD, People, summary_of
from ...core.publish.provenance.earthquake import differences, earthquake_of
from ...core.publish.provenance.history import PART_RECORD, Step
from ...core.publish.provenance.values import are_classes, fits, sample_in
from ..layers.compat import GEOMETRY
from ..layers.kinds.zone_table import read_zone_table
from ..layers.read.areas import Zone, read_zones
from ..layers.read.inputs import VectorInput
from ..run import Run
from ..sheet.captions import origin_of
from ..sheet.reading import Study

_SAME_DEG = 2e-4  # 20 m, which leaves room for a change of datum
_MAPS = "INTENSITY", "LIQUEFACTION"
# The inputs that lose cells by a filter. One of zones or faults only chooses what is studied.
_OF_CELLS = "SITES", "GROUND", "COLUMNS", "LAYERS", "SHAKING", "INPUT", "AREAS"


def checked_counts(
    run: Run, study: Study, table: VectorInput, counts: dict[str, People], monitor: Monitor
) -> dict[str, People]:
    """Those that belong to the map, with what must be said beside their sums."""
    count, caveats, kept = origin_of(table), [], {}
    if COUNT_RECORD not in count.records and not set(_MAPS) & set(count.inputs):
        caveats.append(Message("not checked against the map"))
        monitor.warn(
            "{layer} does not record which map its people were counted on. If in doubt, count "
            "them again with this map.",
            layer=table.name,
        )
    if _has_other_zones(run, study, table, monitor):
        caveats.append(Message("counted in other boundaries than the map's"))
    for name, people in counts.items():
        if _is_of_another_map(run, study, count, name):
            monitor.warn(
                "{layer} was counted on another calculation (“{counted}”) than the one on the "
                "map, or the map has changed since, so that count is left out. Count the "
                "population again with this map.",
                layer=table.name,
                counted=count.input(name).unstyled().title or count.settings.get(name, ""),
            )
        else:
            kept[name] = replace(people, caveats=[*_partial_inputs(count, name), *caveats])
    return kept


def _partial_inputs(count: Step, name: str) -> list[Message]:
    """Of the count, and of all that led to its map and its people."""
    used: list[tuple[Step, Sequence[str]]] = [(count, (name, "POPULATION"))]
    used += [(s, _OF_CELLS) for key in (name, "POPULATION") for s in count.input(key).steps()]
    parts = ((step.records.get(PART_RECORD, {}), keys) for step, keys in used)
    layers = dict.fromkeys(str(part[key]) for part, keys in parts for key in keys if key in part)
    return [Message("from only a part of {layer}", layer=layer) for layer in layers]


def _is_of_another_map(run: Run, study: Study, count: Step, name: str) -> bool:
    counted, shown = count.input(name), study.origin
    pairs = [(counted.shaking(), shown.shaking())]
    if name == "LIQUEFACTION" and study.is_pl:
        pairs.append((counted, shown))
    is_shown = (name == "LIQUEFACTION") == study.is_pl
    return any(_differ(*pair) for pair in pairs) or (is_shown and _has_changed(run, study, count))


def _has_other_zones(run: Run, study: Study, table: VectorInput, monitor: Monitor) -> bool:
    zones = run.vector("ZONES")
    if zones is not None and table.geometry_type == GEOMETRY.PolygonGeometry:
        quiet = monitor.quiet()
        merged_by, drawn = origin_of(table).settings.get("ZONE_FIELD", ""), study.zones.zones
        if merged_by != run.text("ZONE_FIELD") and merged_by.lower() in zones.field_numbers():
            drawn = read_zone_table(zones, merged_by, quiet).zones
        one, two = _measures(read_zones(table, None, quiet)[0]), _measures(drawn)
        lacking = any(not (abs(two - zone) <= _SAME_DEG).all(axis=1).any() for zone in one)
        if lacking or (len(two) > len(one) and table.part is None):
            monitor.warn(
                "The boundaries of {zones} are not those in which {layer} was counted. Choose the "
                "same ones, or count the population again.",
                zones=zones.name,
                layer=table.name,
            )
            return True
    return False


def _differ(counted: Step, shown: Step) -> bool:
    if not (counted.tool and shown.tool) or (counted.tool == "liquefaction") != (
        shown.tool == "liquefaction"
    ):
        return False
    if sample_in(counted) and sample_in(shown) and sample_in(counted) != sample_in(shown):
        return True
    one, two = earthquake_of(counted), earthquake_of(shown)
    has_records = one and two and not (one.logged or two.logged)
    return not counted.same_as(shown) or bool(has_records and differences(one, two))


def _has_changed(run: Run, study: Study, count: Step) -> bool:
    """By the values, since an edit of the map or of its ground leaves no trace in a history."""
    name, key = ("pl", _MAPS[1]) if study.is_pl else ("intensity", _MAPS[0])
    shown, sample = run.layers["INPUT"], sample_in(counted := count.input(key))
    chosen = {count.settings.get("INTENSITY_FIELD", "").lower(), run.text("FIELD").lower()}
    sample = sample if chosen <= {"", "1", name} else {}  # it is of the usual field
    with suppress(LookupError, TypeError, ValueError):  # older tables have no record
        now, then = summary_of(study.whole, name), count.records[COUNT_RECORD][name]
        # Sums cannot be compared for a part of the map, or for class polygons.
        is_part = key in count.records.get(PART_RECORD, {}) or getattr(shown, "part", None)
        is_styled = counted.tool == "styleintensity" or (
            study.origin.tool == "styleintensity" and are_classes(study.whole.values[name])
        )
        if is_part or is_styled or (sample and now[0] < then[0]):
            return bool(sample) and not fits(sample, study.whole)
        return not np.allclose(now, then, rtol=1e-5)
    return False


def _measures(zones: Sequence[Zone]) -> Floats:
    """The centre, the box and the side of a square of equal area, in degrees."""
    rows = []
    for outline in (zone.outline() for zone in zones):
        if not outline.isEmpty():
            box, centre = outline.boundingBox(), outline.centroid().asPoint()
            sides = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
            rows.append([centre.x(), centre.y(), *sides, outline.area() ** 0.5])
    return np.array(rows).reshape(-1, 7)
