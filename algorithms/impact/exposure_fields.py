"""The fields of an exposure table."""

from __future__ import annotations

from ...core.arrays import Floats
from ...core.errors import Message
from ...core.impact.exposure import Exposure
from ...core.measures.intensity import CLASSES, class_names
from ..layers.fields import Field
from ..layers.look.styles import class_label

CLASS_FIELDS = [f"pop_{name.replace('-', 'l').replace('+', 'u')}" for name in CLASSES]
TOTAL = Field("pop_total", float, Message("Total population"), decimals=0)
HIGHEST = (
    Field("max_int", float, Message("Highest instrumental intensity"), decimals=3),
    Field(
        "max_class",
        str,
        Message("Highest intensity class"),
        2,
        derive=lambda v: class_names(v["max_int"]),
    ),
)
PL_FIELDS = [
    Field(name, float, label, decimals=0)
    for name, label in {
        "pop_pl_vl": Message("People where liquefaction potential is very low"),
        "pop_pl_l": Message("People where liquefaction potential is low"),
        "pop_pl_h": Message("People where liquefaction potential is high"),
        "pop_pl_vh": Message("People where liquefaction potential is very high"),
        "pop_pl_na": Message("People where liquefaction was not assessed"),
        "pop_pl_5": Message("People where PL is over 5"),
    }.items()
]


def over_field(threshold: int, zones_only: bool = False) -> Field:
    label = Message("People at intensity {name} or above", name=class_label(CLASSES[threshold]))
    if zones_only:
        label = Message("{label}, within the zones", label=label)
    return Field("pop_over", float, label, decimals=0)


def intensity_fields(threshold: int) -> list[Field]:
    labels = {
        field: Message("People at intensity {name}", name=class_label(name))
        for name, field in zip(CLASSES, CLASS_FIELDS)
    }
    labels["pop_nodata"] = Message("People without an intensity")
    counts = [Field(name, float, label, decimals=0) for name, label in labels.items()]
    return [*counts, TOTAL, over_field(threshold), *HIGHEST]


def exposure_values(exposure: Exposure, threshold: int) -> dict[str, Floats]:
    values: dict[str, Floats] = dict(zip([*CLASS_FIELDS, "pop_nodata"], exposure.people.T))
    values["pop_total"] = exposure.people.sum(axis=1)
    values["pop_over"] = exposure.at_or_above(threshold)
    values["max_int"] = exposure.max_intensity
    if exposure.people_by_pl is not None:
        values.update(zip((field.name for field in PL_FIELDS), exposure.people_by_pl.T))
        values["pop_pl_5"] = values["pop_pl_h"] + values["pop_pl_vh"]
    return values
