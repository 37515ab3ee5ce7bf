"""Choosing and applying the rule that gives a fault its seismic moment."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum

from ..errors import YureError, listing
from ..monitor import DEFAULT_MONITOR, Monitor
from . import scaling
from .fault import EventType, Fault, Segment, check_mw, warn_if_unusual
from .layout import warn_of_layout
from .recipe_fields import Settings, agreed, summed_moment_nm, whole_fault_settings
from .surface import Surface


class MomentRule(Enum):
    LENGTH = "length"
    AREA = "area"
    AREA_STAGE_1 = "area_stage1"
    AREA_STAGE_2 = "area_stage2"
    AREA_STAGE_3 = "area_stage3"
    CRACK = "crack"
    GIVEN = "given"
    MW = "mw"


_FORCED_STAGES = {
    MomentRule.AREA_STAGE_1: 1,
    MomentRule.AREA_STAGE_2: 2,
    MomentRule.AREA_STAGE_3: 3,
}


def parse_rule(text: str) -> MomentRule:
    """The rule that a table or layer names."""
    text = text.strip().lower()
    try:
        # "magnitude" marks a fault whose length was drawn from Mj, so its length returns that Mj.
        return MomentRule("length" if text == "magnitude" else text)
    except ValueError:
        raise YureError(
            "“{value}” is not a known moment rule. Use one of: {choices}.",
            value=text,
            choices=listing([rule.value for rule in MomentRule]),
        ) from None


def customary_rule(event_type: EventType, settings: Settings) -> MomentRule:
    """The rule named in the settings, else the one that custom gives this type of earthquake."""
    if "m0_rule" in settings:
        return parse_rule(str(settings["m0_rule"]))
    if "m0_nm" in settings:
        return MomentRule.GIVEN
    if event_type is EventType.INTRASLAB:
        raise YureError("The size of an intraslab fault does not settle its magnitude. Give Mw.")
    return MomentRule.AREA if event_type is EventType.CRUSTAL else MomentRule.CRACK


def moment_nm(rule: MomentRule, segments: Sequence[Segment] | Surface, settings: Settings) -> float:
    """M0 by the rule's `scaling` relation. A net area or evaluated length replaces the planes'."""
    if rule is MomentRule.MW or (rule is MomentRule.GIVEN and "m0_nm" not in settings):
        raise YureError(
            "The moment rule is “{rule}”, but no value is given. Give Mw or the seismic moment.",
            rule=rule.value,
        )
    if rule is MomentRule.GIVEN:
        return float(settings["m0_nm"])
    if rule is MomentRule.LENGTH:
        mj = scaling.jma_magnitude_from_length(_length_km(segments, settings))
        return scaling.moment_from_jma_magnitude_nm(mj)
    parts = [segments] if isinstance(segments, Surface) else segments
    area_km2 = float(settings.get("net_km2", sum(part.area_km2 for part in parts)))
    if rule is MomentRule.CRACK:
        stress_drop_mpa = float(settings.get("drop_mpa", scaling.CRACK_STRESS_DROP_MPA))
        return scaling.crack_moment_nm(area_km2, stress_drop_mpa)
    return scaling.moment_from_area_nm(area_km2, area_stage(rule, area_km2))


def area_stage(rule: MomentRule, area_km2: float) -> int:
    """The stage that an area rule forces, else the one for the area."""
    return _FORCED_STAGES.get(rule, scaling.area_stage(area_km2))


def whole_mw(fault_id: str, magnitudes: Sequence[float | None], monitor: Monitor) -> float | None:
    """The one that the segments agree on, or that of their own moments together."""
    given = [mw for mw in magnitudes if mw is not None]
    if not are_own(magnitudes):
        return agreed("mw", magnitudes)
    monitor.warn(
        "The segments of fault {fault} have different Mw ({values}), so their moments are added "
        "up to Mw {mw:.2f}. If one value is the whole fault's, give it to every segment.",
        fault=fault_id,
        values=listing([f"{mw:g}" for mw in given]),
        mw=(total := summed_mw(given)),
    )
    return total


def summed_mw(magnitudes: Sequence[float]) -> float:
    """The Mw of the segments' moments together."""
    for mw in magnitudes:
        check_mw(mw)
    return scaling.moment_magnitude(sum(map(scaling.moment_from_mw_nm, magnitudes)))


def with_own_moments(
    recipe: Sequence[Settings], magnitudes: Sequence[float | None]
) -> tuple[Settings, ...]:
    """The settings with each segment's moment, from its own Mw."""
    for mw in filter(None, magnitudes):
        check_mw(mw)
    return tuple(
        {"seg_m0_nm": scaling.moment_from_mw_nm(mw), **own} if mw else own
        for own, mw in zip(recipe, magnitudes)
    )


def are_own(magnitudes: Sequence[float | None]) -> bool:
    """One value is the whole fault's. Values that differ, one for each segment, are their own."""
    return None not in magnitudes and len(set(magnitudes)) > 1


def build_fault(
    fault_id: str,
    name: str,
    event_type: EventType,
    segments: Sequence[Segment] | Surface,
    mw: float | None = None,
    recipe: Sequence[Settings] = (),
    monitor: Monitor = DEFAULT_MONITOR,
) -> Fault:
    """A fault with the given Mw, or with the one that its moment rule gives."""
    surface, planes = (segments, ()) if isinstance(segments, Surface) else (None, tuple(segments))
    recipe = recipe or [{} for _ in range(1 if surface else len(planes))]
    settings = whole_fault_settings(recipe)
    if (
        (summed_nm := summed_moment_nm(recipe))
        and mw is None
        and not {"m0_rule", "m0_nm"} & set(settings)
    ):
        mw = scaling.moment_magnitude(summed_nm)
    rule = MomentRule.MW if mw is not None else customary_rule(event_type, settings)
    if mw is None:
        mw = scaling.moment_magnitude(moment_nm(rule, segments, settings))
    if rule is MomentRule.LENGTH and _length_km(segments, settings) > scaling.LENGTH_RULE_LIMIT_KM:
        monitor.warn(
            "Fault {fault} is {length:.0f} km long; the magnitude from length is meant for "
            "faults up to about {limit:g} km.",
            fault=fault_id,
            length=_length_km(segments, settings),
            limit=scaling.LENGTH_RULE_LIMIT_KM,
        )
    recipe = tuple({**own, **settings, "m0_rule": rule.value} for own in recipe)
    fault = Fault(fault_id, name, event_type, mw, planes, recipe, surface=surface)
    warn_if_unusual(fault, monitor)
    warn_of_layout(fault, monitor)
    return fault


def _length_km(segments: Sequence[Segment] | Surface, settings: Settings) -> float:
    if isinstance(segments, Surface):
        if "lte_km" not in settings:
            raise YureError(
                "A curved fault's magnitude cannot follow from its length. Use its area, or "
                "give Mw."
            )
        return float(settings["lte_km"])
    return float(settings.get("lte_km", sum(segment.length_km for segment in segments)))
