"""Outer source parameters (巨視的震源パラメータ), and the asperities' combined area and stress.

Nothing is rounded between steps.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import Enum

from ..errors import Message, YureError, listing
from ..monitor import Monitor
from ..source import scaling
from ..source.fault import EventType, Fault, check_mw, check_range, warn_if_unusual
from ..source.moment import MomentRule, moment_nm, parse_rule
from ..source.recipe_fields import Settings

RUPTURE_VELOCITY_RATIO = 0.72  # Geller (1976)
LONG_FAULT_NM = 1.8e20
LONG_FAULT_STRESS_DROP_MPA = 3.1  # Fujii and Matsu'ura (2000)
LONG_FAULT_ASPERITY_SHARE = 0.22  # Somerville et al. (1999)

# Asperities slip twice the mean, so at this share of the area they take the whole moment.
EXHAUSTING_SHARE = 0.5
_DOUBTFUL_SHARE = 0.4
_SAME_MW = 0.005
_SAME_LENGTH = 1.3
_HIGHEST_DROP_MPA = 25.0  # twice the highest among J-SHIS's active faults

# S-wave velocity (km/s), density (g/cm³) and fmax (Hz): the national maps' crust, Sapporo's
# slab, and Akita's fmax on land and offshore.
_CUSTOMARY = {
    EventType.CRUSTAL: (3.4, 2.7, 6.0),
    EventType.INTERPLATE: (3.4, 2.7, 13.5),
    EventType.INTRASLAB: (4.5, 3.37, 13.5),
}


class AsperityRule(Enum):
    SHORT_PERIOD = "short_period"
    LONG_FAULT = "fixed_22"
    INTRASLAB = "intraslab"


@dataclass(frozen=True)
class Medium:
    beta_km_s: float
    rho_g_cm3: float
    mu_pa: float
    fmax_hz: float

    @property
    def rupture_km_s(self) -> float:
        return RUPTURE_VELOCITY_RATIO * self.beta_km_s

    def slip_m(self, moment_nm: float, area_km2: float) -> float:
        return moment_nm / (self.mu_pa * area_km2 * 1e6)


@dataclass(frozen=True)
class Outer:
    medium: Medium
    moment_rule: MomentRule
    moment_nm: float
    net_km2: float  # the planes' area, less any overlap
    asperity_rule: AsperityRule
    stress_drop_mpa: float
    level_nm_s2: float  # short-period level
    asperity_km2: float

    @property
    def mw(self) -> float:
        return scaling.moment_magnitude(self.moment_nm)

    @property
    def asperity_stress_mpa(self) -> float:
        """Madariaga (1979)."""
        return self.stress_drop_mpa * self.net_km2 / self.asperity_km2

    @property
    def intraslab_target_km2(self) -> float:
        """The fault area at which these asperities radiate the short-period level."""
        beta_m_s = self.medium.beta_km_s * 1000
        ratio = beta_m_s**2 * self.moment_nm / self.level_nm_s2
        return 49 * math.pi**4 * ratio**2 / (16 * self.asperity_km2 * 1e6) / 1e6


def medium_of(event_type: EventType, settings: Settings) -> Medium:
    beta_km_s, rho_g_cm3, fmax_hz = _CUSTOMARY[event_type]
    beta_km_s = float(settings.get("beta_km_s", beta_km_s))
    check_range(Message("S-wave velocity at the source (km/s)"), beta_km_s, 1, 6)
    rho_g_cm3 = float(settings.get("rho_g_cm3", rho_g_cm3))
    if "mu_pa" in settings:  # it sets the density, so that the three stay consistent
        check_range(Message("Rigidity (Pa)"), float(settings["mu_pa"]), 5e9, 1.5e11)
        rho_g_cm3 = float(settings["mu_pa"]) / (1e9 * beta_km_s**2)
    check_range(Message("Density at the source (g/cm³)"), rho_g_cm3, 1.5, 4.5)
    mu_pa = float(settings.get("mu_pa", 1e9 * rho_g_cm3 * beta_km_s**2))
    fmax_hz = float(settings.get("fmax_hz", fmax_hz))
    check_range(Message("High-cut frequency fmax (Hz)"), fmax_hz, 1, 100)
    return Medium(beta_km_s, rho_g_cm3, mu_pa, fmax_hz)


def own_moment_rule(fault: Fault, settings: Settings, monitor: Monitor) -> MomentRule:
    """The fault's stored rule, unless its Mw has since been made to differ from that rule's."""
    rule = parse_rule(str(settings.get("m0_rule", MomentRule.MW.value)))
    if rule is MomentRule.MW:
        return rule
    rule_mw = scaling.moment_magnitude(_moment_nm(rule, fault, settings))
    if abs(rule_mw - fault.mw) <= _SAME_MW:
        return rule
    monitor.warn(
        "The fault's Mw is {mw:.2f}, but its rule “{rule}” now gives {other:.2f}. Its Mw is used, "
        "as in the simple method; choose a moment rule to follow the rule instead.",
        mw=fault.mw,
        rule=rule.value,
        other=rule_mw,
    )
    return MomentRule.MW


def _moment_nm(rule: MomentRule, fault: Fault, settings: Settings) -> float:
    size = {"net_km2": fault.area_km2, "lte_km": fault.length_km}
    return moment_nm(rule, fault.segments, {**size, **settings})


def outer_parameters(fault: Fault, rule: MomentRule, settings: Settings, monitor: Monitor) -> Outer:
    net_km2 = float(settings.get("net_km2", fault.area_km2))
    if not fault.area_km2 / 2 <= net_km2 <= fault.area_km2 * 1.001:
        raise YureError(
            "The net area is {net:,.0f} km², but must be between half and all of the planes' "
            "{gross:,.0f} km². Correct it or leave it empty.",
            net=net_km2,
            gross=fault.area_km2,
        )
    if rule is MomentRule.MW:
        moment = scaling.moment_from_mw_nm(fault.mw)
    else:
        moment = _moment_nm(rule, fault, settings)
    check_mw(scaling.moment_magnitude(max(moment, 1)))
    _check_moment(fault, rule, moment, net_km2, settings, monitor)
    medium = medium_of(fault.event_type, settings)

    def by(asperity_rule: AsperityRule) -> Outer:
        values = _asperities(asperity_rule, moment, net_km2, medium, settings)
        return Outer(medium, rule, moment, net_km2, asperity_rule, *values)

    outer = by(_asperity_rule(fault.event_type, moment, settings))
    share = outer.asperity_km2 / net_km2
    if share >= EXHAUSTING_SHARE:
        free = not {"asp_rule", "a_nm_s2"} & set(settings)
        if not free or fault.event_type is EventType.INTRASLAB:
            raise exhausted(share)
        monitor.warn(
            "By the short-period level the asperities would cover {share:.0%} of the fault and "
            "leave the background no moment, so the long-fault rule (22 %) is used.",
            share=share,
        )
        outer = by(AsperityRule.LONG_FAULT)
    _warn_if_doubtful(outer, settings, monitor)
    return outer


def _check_moment(
    fault: Fault,
    rule: MomentRule,
    moment: float,
    net_km2: float,
    settings: Settings,
    monitor: Monitor,
) -> None:
    """A slip of the finger, or a line edited under stored settings, must not pass for a model."""
    length_km = float(settings.get("lte_km", fault.length_km))
    if (
        rule is MomentRule.LENGTH
        and not 1 / _SAME_LENGTH < length_km / fault.length_km < _SAME_LENGTH
    ):
        monitor.warn(
            "The moment follows from an evaluated length of {evaluated:g} km, but the model is "
            "{length:.1f} km long. If the line was edited, correct lte_km and mw.",
            evaluated=length_km,
            length=fault.length_km,
        )
    if "m0_nm" in settings and rule is not MomentRule.GIVEN:
        monitor.warn(
            "The fault's m0_nm is not used, because its moment rule is “{rule}”.", rule=rule.value
        )
    mw, drop_mpa = scaling.moment_magnitude(moment), scaling.crack_stress_drop_mpa(moment, net_km2)
    if (
        drop_mpa > _HIGHEST_DROP_MPA
        and fault.event_type is not EventType.INTRASLAB
        and rule is not MomentRule.CRACK
    ):
        raise YureError(
            "Mw {mw:.1f} is far too large for {area:,.0f} km²: the stress drop would be "
            "{drop:,.0f} MPa, where about 3 is usual. Check the moment, the length and the "
            "planes.",
            mw=mw,
            area=net_km2,
            drop=drop_mpa,
        )
    if abs(mw - fault.mw) > _SAME_MW:
        warn_if_unusual(replace(fault, mw=mw), monitor)


def exhausted(share: float) -> YureError:
    return YureError(
        "The asperities would cover {share:.0%} of the plane; from 50 % the background's moment "
        "is negative. Check the moment and the plane's size; if they are right, use the "
        "long-fault rule or a higher short-period level.",
        share=share,
    )


def _asperity_rule(event_type: EventType, moment: float, settings: Settings) -> AsperityRule:
    if "asp_rule" in settings:
        try:
            return AsperityRule(str(settings["asp_rule"]).strip().lower())
        except ValueError:
            raise YureError(
                "“{value}” is not a known asperity rule. Use one of: {choices}.",
                value=settings["asp_rule"],
                choices=listing([rule.value for rule in AsperityRule]),
            ) from None
    if event_type is EventType.INTRASLAB:
        return AsperityRule.INTRASLAB
    if event_type is EventType.CRUSTAL and moment >= LONG_FAULT_NM and "a_nm_s2" not in settings:
        return AsperityRule.LONG_FAULT
    return AsperityRule.SHORT_PERIOD


def _asperities(
    rule: AsperityRule, moment: float, area_km2: float, medium: Medium, settings: Settings
) -> tuple[float, float, float]:
    """Mean stress drop (MPa), short-period level (N m/s²) and asperity area (km²)."""
    beta_m_s = medium.beta_km_s * 1000
    if rule is AsperityRule.LONG_FAULT:
        asperity_km2 = LONG_FAULT_ASPERITY_SHARE * area_km2
        stress_pa = LONG_FAULT_STRESS_DROP_MPA * 1e6 / LONG_FAULT_ASPERITY_SHARE
        level = 4 * math.pi * radius_km(asperity_km2) * 1000 * stress_pa * beta_m_s**2
        return LONG_FAULT_STRESS_DROP_MPA, level, asperity_km2
    stress_drop_mpa = scaling.crack_stress_drop_mpa(moment, area_km2)
    usual = scaling.short_period_level_nm_s2(moment)
    if "a_nm_s2" in settings:
        label = Message("Given short-period level (N m/s²)")
        check_range(label, float(settings["a_nm_s2"]), usual / 20, usual * 20)
    if rule is AsperityRule.INTRASLAB:
        level = float(settings.get("a_nm_s2", scaling.intraslab_level_nm_s2(moment)))
        return stress_drop_mpa, level, scaling.intraslab_asperity_km2(moment)
    level = float(settings.get("a_nm_s2", usual))
    # Boatwright (1988)
    radius_m = 7 * math.pi / 4 * moment * beta_m_s**2 / (level * radius_km(area_km2) * 1000)
    return stress_drop_mpa, level, math.pi * (radius_m / 1000) ** 2


def radius_km(area_km2: float) -> float:
    """Of the circle with the same area."""
    return math.sqrt(area_km2 / math.pi)


def _warn_if_doubtful(outer: Outer, settings: Settings, monitor: Monitor) -> None:
    if (share := outer.asperity_km2 / outer.net_km2) > _DOUBTFUL_SHARE:
        monitor.warn(
            "The asperities cover {share:.0%} of the fault, which leaves the background little "
            "slip. Consider the long-fault rule (22 %).",
            share=share,
        )
    if outer.asperity_rule is AsperityRule.LONG_FAULT and "a_nm_s2" in settings:
        monitor.warn(
            "The long-fault rule sets its own short-period level; the given one is not used."
        )
    if outer.asperity_rule is AsperityRule.INTRASLAB:
        # The level that the model radiates goes with the inverse root of its area.
        factor = math.sqrt(outer.intraslab_target_km2 / outer.net_km2)
        if abs(factor - 1) > 0.1:
            monitor.warn(
                "The intraslab rule calls for a plane of {target:,.0f} km². With {area:,.0f} km² "
                "the model radiates {factor:.2f} times the intended short-period level.",
                target=outer.intraslab_target_km2,
                area=outer.net_km2,
                factor=factor,
            )
