"""The parameters that the simple method's tools share: equal values give equal shaking."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from ...core.measures.intensity import Relation
from ...core.publish.provenance.statements import RELATIONS, SIMPLE_RECORD
from ...core.simple_method import NATIONAL_MW_CAP, SimpleSettings
from ...core.source.fault import MW_RANGE, EventType, Fault
from .. import parameters as p
from ..run import Run
from ..translation import render, tr


def relation_parameters(only_crustal: bool = False) -> list[Any]:
    relations, default = [*map(render, RELATIONS)], 0
    if not only_crustal:
        relations.append(tr("As in the national maps (by earthquake type)"))
        default = Relation.NATIONAL.value
    return [
        p.choice("RELATION", tr("Relation from velocity to intensity"), relations, default),
        p.number("SIGMA", tr("Scatter in standard deviations (0 is the median)"), -3, 3, 0),
    ]


def deep_correction_parameters() -> list[Any]:
    usual = tr("Deep-event correction as in the national maps (Pacific plate)")
    return [
        p.added(p.flag("DEEP_AUTO", usual, True)),
        p.flag("DEEP_CORRECTION", tr("Force the deep-event correction, whatever the plate")),
    ]


def mw_cap_parameter() -> Any:
    return p.number("MW_CAP", tr("Largest Mw put into the equation"), *MW_RANGE, NATIONAL_MW_CAP)


def relation_settings(run: Run) -> SimpleSettings:
    return SimpleSettings(run.choice("RELATION", list(Relation)), run.number("SIGMA"))


def simple_settings(run: Run) -> SimpleSettings:
    return replace(
        relation_settings(run),
        deep_correction=_deep_correction(run),
        mw_cap=run.number("MW_CAP"),
    )


def _deep_correction(run: Run) -> bool | None:
    if run.flag("DEEP_CORRECTION"):
        return True
    # A call that says no to DEEP_CORRECTION alone, as older models do, means it.
    usual = run.flag("DEEP_AUTO") if run.is_set("DEEP_AUTO") else not run.is_set("DEEP_CORRECTION")
    return None if usual else False


def record_choices(run: Run, settings: SimpleSettings, faults: Collection[Fault]) -> None:
    """What the settings came to for these faults, which a sheet states."""
    relations = sorted({settings.relation_for(fault.event_type).value for fault in faults})
    corrected = sum(map(settings.corrects, faults))
    subduction = any(fault.event_type is not EventType.CRUSTAL for fault in faults)
    facts = {"relations": relations, "corrected": corrected, "subduction": subduction}
    run.record(SIMPLE_RECORD, facts)
