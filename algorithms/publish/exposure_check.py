"""Whether a table of exposed population was counted on a report's map and boundaries."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from ...core.arrays import Floats
from ...core.monitor import Monitor
from ...core.publish.pages.people import COUNT_RECORD, summary_of
from ...core.publish.provenance.earthquake import differences, earthquake_of
from ...core.publish.provenance.history import Step
from ..layers.compat import GEOMETRY
from ..layers.kinds.zone_table import read_zone_table
from ..layers.read.areas import Zone, read_zones
from ..layers.read.inputs import VectorInput
from ..run import Run
from ..sheet.captions import origin_of
from ..sheet.reading import Study

_SAME_DEG = 2e-4  # 20 m, which leaves room for a change of datum


def check_count(run: Run, study: Study, table: VectorInput, monitor: Monitor) -> None:
    count, shown = origin_of(table), study.origin
    if COUNT_RECORD not in count.records and not {"INTENSITY", "LIQUEFACTION"} & set(count.inputs):
        monitor.warn(
            "{layer} does not record which map its people were counted on. If in doubt, count "
            "them again with this map.",
            layer=table.name,
        )
    for name in ("INTENSITY", "LIQUEFACTION"):
        counted = count.input(name)
        pairs = [(counted.shaking(), shown.shaking())]
        if name == "LIQUEFACTION" and study.is_pl:
            pairs.append((counted, shown))
        is_shown = (name == "LIQUEFACTION") == study.is_pl
        if any(_differ(*pair) for pair in pairs) or (is_shown and _has_changed(run, study, count)):
            monitor.warn(
                "{layer} was counted on another calculation (“{counted}”) than the one on the "
                "map, or the map has changed since. Count the population again with this map.",
                layer=table.name,
                counted=counted.unstyled().title or count.settings.get(name, ""),
            )
            break
    zones = run.vector("ZONES")
    if zones is not None and table.geometry_type == GEOMETRY.PolygonGeometry:
        quiet = monitor.quiet()
        merged_by, drawn = count.settings.get("ZONE_FIELD", ""), study.zones.zones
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


def _differ(counted: Step, shown: Step) -> bool:
    if not (counted.tool and shown.tool) or (counted.tool == "liquefaction") != (
        shown.tool == "liquefaction"
    ):
        return False
    one, two = earthquake_of(counted), earthquake_of(shown)
    has_records = one and two and not (one.logged or two.logged)
    return not counted.same_as(shown) or bool(has_records and differences(one, two))


def _has_changed(run: Run, study: Study, count: Step) -> bool:
    """By the values, since an edit of the map or of its ground leaves no trace in a history."""
    name = "pl" if study.is_pl else "intensity"
    styled = "styleintensity" in (study.origin.tool, count.input("INTENSITY").tool)
    # Class polygons have lost the values, and a filter is warned of already.
    if not (styled or getattr(run.layers["INPUT"], "part", None)):
        with suppress(LookupError, TypeError, ValueError):  # older tables have no record
            now, then = summary_of(study.whole, name), count.records[COUNT_RECORD][name]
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
