"""Parameters that the tools which make a fault have in common."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from ...core.errors import YureError
from ...core.monitor import Monitor
from ...core.path.distance import faults_near
from ...core.publish.shared import words
from ...core.source.fault import MW_RANGE, EventType, Fault, Segment
from ...core.source.moment import MomentRule, build_fault
from ...core.source.surface import Surface
from .. import parameters as p
from ..layers.read.areas import read_area
from ..run import Run
from ..translation import render, tr

EVENT_TYPES = (EventType.CRUSTAL, EventType.INTERPLATE, EventType.INTRASLAB)
_RULES = (None, MomentRule.LENGTH, MomentRule.AREA)
_SUBDUCTION_REACH_KM = 300  # the range of Si and Midorikawa's (1999) records


def earthquake_parameters() -> list[Any]:
    rules = [
        tr("Customary for the earthquake type"),
        tr("From the length (Matsuda, Takemura)"),
        tr("From the area (three-stage relation of the Recipe)"),
    ]
    return [
        p.choice(
            "EVENT_TYPE", tr("Earthquake type"), [render(words.EVENT_TYPES[t]) for t in EVENT_TYPES]
        ),
        p.number("MW", tr("Moment magnitude Mw"), *MW_RANGE, optional=True),
        p.choice("MOMENT_RULE", tr("Magnitude when Mw is not given"), rules),
        p.text("NAME", tr("Fault name")),
        p.advanced(p.text("FAULT_ID", tr("Fault id"))),
        p.advanced(p.number("RAKE", tr("Rake (degrees)"), -180, 360, optional=True, decimals=1)),
    ]


def datum_parameter() -> Any:
    options = [tr("World datum (JGD2011, JGD2000, WGS 84)"), tr("Old Tokyo datum (EPSG:4301)")]
    return p.choice("DATUM", tr("Datum of the latitude and longitude"), options)


def is_tokyo_datum(run: Run) -> bool:
    return run.choice("DATUM", (False, True))


def nearness_parameters() -> list[Any]:
    return [
        p.features("AREA", tr("Only faults near this area (polygons)"), p.POLYGONS, optional=True),
        p.number("DISTANCE", tr("Greatest distance from the area (km)"), 0, 1000, 30, decimals=1),
    ]


def near_area(run: Run, faults: list[Fault], monitor: Monitor) -> list[Fault]:
    if (area := read_area(run.vector("AREA"), monitor.part(0, 0.2))) is None:
        return faults
    near = faults_near(faults, area, run.number("DISTANCE"), monitor.part(0.2, 1))
    monitor.info("{near} of {count} faults are near the area.", near=len(near), count=len(faults))
    kept = set(map(id, near))
    offshore = [f for f in faults if id(f) not in kept and f.event_type is not EventType.CRUSTAL]
    with suppress(YureError):  # none of them is that near
        missed = faults_near(offshore, area, _SUBDUCTION_REACH_KM, monitor.part(1, 1))
        strongest = max(missed, key=lambda fault: fault.mw)
        monitor.warn(
            "{count} subduction earthquakes within {reach} km were left out, up to {name} "
            "(Mw {mw:.1f}). They shake from much further than inland faults: widen the distance "
            "to keep them.",
            count=len(missed),
            reach=_SUBDUCTION_REACH_KM,
            name=strongest.name or strongest.fault_id,
            mw=strongest.mw,
        )
    return near


def fault_outputs() -> list[Any]:
    return [
        p.sink("OUTPUT", tr("Fault"), p.LINES),
        p.sink("OUTPUT_PLANES", tr("Planes as 3-D polygons"), p.POLYGONS, True, by_default=False),
    ]


def magnitude_help() -> str:
    return tr(
        "Give Mw if a published evaluation has it. Mw is not the JMA magnitude (Mj, or plain M) "
        "of news reports, which is about 0.3 to 0.6 higher for large inland earthquakes. "
        "Without Mw, a crustal fault gets it from its area as in the national Recipe, and a "
        "plate-boundary fault from its area and a stress drop of 3 MPa. An intraslab fault "
        "needs Mw."
    )


def make_fault(
    run: Run,
    fault_id: str,
    name: str,
    segments: Sequence[Segment] | Surface,
    mw: float | None,
    monitor: Monitor,
    event_type: EventType | None = None,
) -> Fault:
    """A fault with the magnitude rule of the dialog and, unless one is given, its type."""
    rule = run.choice("MOMENT_RULE", _RULES)
    count = 1 if isinstance(segments, Surface) else len(segments)
    recipe = [{} if rule is None else {"m0_rule": rule.value} for _ in range(count)]
    event_type = event_type or run.choice("EVENT_TYPE", EVENT_TYPES)
    name = name or tr("Fault {id}").format(id=fault_id)
    return build_fault(fault_id, name, event_type, segments, mw, recipe, monitor)
