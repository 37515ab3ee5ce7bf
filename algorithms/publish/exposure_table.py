"""A table of exposed population, read back for a report."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.arrays import Floats
from ...core.errors import Message, YureError
from ...core.impact.exposure import DEFAULT_THRESHOLD
from ...core.measures.intensity import CLASSES
from ...core.monitor import Monitor
from ...core.publish.pages.people import COUNT_RECORD, People
from ...core.publish.shared.palettes import (
    Palette,
    Swatch,
    class_name,
    intensity_swatches,
    pl_swatches,
)
from ..impact.exposure_fields import CLASS_FIELDS, PL_FIELDS
from ..layers.compat import is_null
from ..layers.kinds.zone_table import name_field_of
from ..layers.read.areas import OUTSIDE, Zone, labels_of
from ..layers.read.inputs import VectorInput
from ..sheet.captions import origin_of
from ..sheet.places import zone_names
from ..translation import render, tr

_LOWEST_COLUMN = CLASSES.index("4")


def read_people(
    layer: VectorInput, name_field: str, palette: Palette, monitor: Monitor
) -> Iterator[tuple[str, People]]:
    """By intensity and by PL, as far as the table has them, each after its map's parameter."""
    field = {name.lower(): number for number, name in enumerate(layer.field_names)}
    by_class, by_pl = [*CLASS_FIELDS, "pop_nodata"], [own.name for own in PL_FIELDS[:-1]]
    has_classes, has_pl = (set(names) <= set(field) for names in (by_class, by_pl))
    if not (has_classes or has_pl):
        raise YureError(
            "{layer} is not a table of exposed population. Make one with “Exposed population”.",
            layer=layer.name,
        )
    features = list(layer.features(monitor))
    zones = [Zone([None if is_null(v) else v for v in f.attributes()], []) for f in features]
    named = field.get(name_field.lower(), name_field_of(layer, zones, None))
    names = [
        name or (tr("Row {number}").format(number=n) if len(zones) > 1 else tr("Total"))
        for n, name in enumerate(zone_names(layer, zones, named), 1)
    ]
    has_shapes = features[0].hasGeometry()
    outsiders = len(names) > 1 and (
        names[-1] in labels_of(OUTSIDE)
        or (has_shapes and not features[-1].hasGeometry() and named is None)
    )
    if outsiders:
        names[-1] = render(OUTSIDE)

    def columns(wanted: list[str]) -> Floats:
        return np.array([[layer.number(f, field.get(n)) for n in wanted] for f in features], float)

    def counts(wanted: list[str]) -> Floats:
        if empty := np.count_nonzero(np.isnan(values := columns(wanted))):
            monitor.warn(
                "{count:,} counts in {layer} are empty and are taken as 0. Fill them in, or run "
                "“Exposed population” again.",
                count=empty,
                layer=layer.name,
            )
        return np.nan_to_num(values)

    is_part = layer.part is not None
    recorded = origin_of(layer).records.get(COUNT_RECORD, {}).get("people")
    found = float(np.nansum(columns(by_class if has_classes else by_pl)))
    if not is_part and isinstance(recorded, float) and abs(found - recorded) > len(features):
        is_part = found < recorded
        monitor.warn(
            "{layer} holds {found:,.0f} people, but {recorded:,.0f} were counted. Rows were "
            "deleted or edited since. Run “Exposed population” again for the whole.",
            layer=layer.name,
            found=found,
            recorded=recorded,
        )
    if has_classes:
        threshold = origin_of(layer).choice("THRESHOLD")
        threshold = DEFAULT_THRESHOLD if threshold is None else min(threshold, len(CLASSES) - 1)
        unknown = Swatch(range(len(CLASSES), len(CLASSES) + 1), "#ffffff", Message("No intensity"))
        counted = People(
            Message("Population by intensity"),
            names,
            counts(by_class),
            [*intensity_swatches(palette, min(threshold, _LOWEST_COLUMN)), unknown],
            range(threshold, len(CLASSES)),
            Message("Intensity {name} or above", name=class_name(threshold)),
            columns(["max_int"])[:, 0],
            outsiders,
            is_part,
        )
        yield "INTENSITY", counted
    if has_pl:
        people, title = counts(by_pl), Message("Population by PL class")
        severe = range(2, 4), Message("PL over 5")
        swatches = pl_swatches(palette)
        counted = People(title, names, people, swatches, *severe, None, outsiders, is_part)
        yield "LIQUEFACTION", counted
