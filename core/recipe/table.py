"""A source model as the customary table: each value with its unit and the rule that set it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import astuple, dataclass
from enum import Enum

from ..errors import Message
from ..source import scaling
from ..source.fault import EventType
from ..source.moment import MomentRule, area_stage
from ..source.recipe_fields import summed_moment_nm
from .model import SourceModel
from .outer import AsperityRule, radius_km


class Part(Enum):
    OUTER = Message("Whole fault")
    SEGMENT = Message("Segment")
    COMBINED = Message("All asperities")
    ASPERITY = Message("Asperity")
    BACKGROUND = Message("Background")


@dataclass(frozen=True)
class Entry:
    """`segment` is None for the whole fault; `asperity` counts from 1 within a segment."""

    quantity: str
    value: float
    unit: str
    label: Message
    rule: Message | str
    part: Part = Part.OUTER
    segment: int | None = None
    asperity: int = 0

    @property
    def region(self) -> Message:
        return (
            Message("Asperity {number}", number=self.asperity) if self.asperity else self.part.value
        )


_GIVEN = Message("given")
_CUSTOM = Message("customary value")
_SUM = Message("sum of the asperities")
_BY_RECIPE = Message("the Recipe's value")
_AREA = Message("Area")
_MOMENT = Message("Seismic moment")
_SLIP = Message("Mean slip")
_STRESS = Message("Effective stress")
_RADIUS = Message("Equivalent radius")
_GRID_AREA = Message("Area on the subfaults")
_GRID_SLIP = Message("Slip on the subfaults")
_RISE = Message("Rise time")
_SNAPPED = Message("whole subfaults")
_KEPT = Message("keeps the region's moment")
_RISE_RULE = Message("0.5 W / Vr (Day 1982)")

_Row = tuple[str, float, str, Message, "Message | str"]


def parameter_table(model: SourceModel) -> list[Entry]:
    """A fault of one segment has all its entries under the whole fault."""
    entries = [Entry(*row) for row in _outer(model)]
    entries += [Entry(*row, Part.COMBINED) for row in _combined(model)]
    for number in range(len(model.inner)):
        entries += _segment(model, number)
    return entries


def _moment_rule(model: SourceModel) -> Message:
    rule = model.outer.moment_rule
    if rule is MomentRule.LENGTH:
        return Message("log M0 = 1.17 Mj + 10.72 (Takemura 1990)")
    if rule is MomentRule.CRACK:
        drop_mpa = model.settings.get("drop_mpa", scaling.CRACK_STRESS_DROP_MPA)
        return Message("(16/7) Δσ (S/π)^1.5 with Δσ = {drop:g} MPa (Eshelby 1957)", drop=drop_mpa)
    if rule is MomentRule.MW:
        return Message("log M0 = 1.5 Mw + 9.1 (Kanamori 1977)")
    if rule is MomentRule.GIVEN:
        is_sum = model.outer.moment_nm == summed_moment_nm(model.own)
        return Message("sum of the segments") if is_sum else _GIVEN
    return (
        Message("(S / 2.23e-15)^1.5 × 1e-7 (Somerville et al. 1999)"),
        Message("(S / 4.24e-11)² × 1e-7 (Irikura and Miyake 2001)"),
        Message("S × 1e17 (Murotani et al. 2015)"),
    )[area_stage(rule, model.outer.net_km2) - 1]


def _magnitudes(model: SourceModel) -> Iterator[_Row]:
    outer, fault = model.outer, model.fault
    by_length = outer.moment_rule is MomentRule.LENGTH
    matsuda = Message("(log L + 2.9) / 0.6 (Matsuda 1975)")
    kanamori = Message("(log M0 − 9.1) / 1.5 (Kanamori 1977)")
    jma, mw = Message("JMA magnitude"), Message("Moment magnitude")
    yield "M0", outer.moment_nm, "Nm", _MOMENT, _moment_rule(model)
    yield "Mw", outer.mw, "", mw, _GIVEN if outer.moment_rule is MomentRule.MW else kanamori
    if fault.event_type is EventType.CRUSTAL or by_length:
        takemura = Message("(log M0 − 10.72) / 1.17 (Takemura 1990)")
        mj = scaling.jma_magnitude_from_moment(outer.moment_nm)
        yield "Mj", mj, "", jma, matsuda if by_length else takemura
    elif fault.event_type is EventType.INTERPLATE:
        rounded_up = math.ceil(round(outer.mw * 10, 6)) / 10
        yield "Mj", rounded_up, "", jma, Message("Mw rounded up, as in Akita's study")
    if "lte_km" in model.settings:
        length_km = float(model.settings["lte_km"])
        yield "L_lte", length_km, "km", Message("Length in the long-term evaluation"), _GIVEN
        if not by_length:
            mj = scaling.jma_magnitude_from_length(length_km)
            moment_nm = scaling.moment_from_jma_magnitude_nm(mj)
            unused = Message("for comparison only")
            yield "Mj_from_length", mj, "", Message("JMA magnitude from that length"), matsuda
            yield "M0_from_length", moment_nm, "Nm", Message("Moment from that length"), unused
            label = Message("Moment magnitude from that length")
            yield "Mw_from_length", scaling.moment_magnitude(moment_nm), "", label, unused


def _outer(model: SourceModel) -> Iterator[_Row]:
    outer, fault, medium, settings = model.outer, model.fault, model.outer.medium, model.settings

    def origin(name: str) -> Message:
        return _GIVEN if name in settings else _CUSTOM

    geometry, target = Message("from the fault layer"), Message("Area that the moment calls for")
    if fault.surface is None:
        length_km = fault.length_km
        bottom_km = max(segment.depth_km(segment.width_km) for segment in fault.segments)
    else:
        length_km = fault.area_km2 / model.grids[0].breadth_km
        bottom_km = fault.surface.depth_range_km[1]
    yield "L", length_km, "km", Message("Model length"), geometry
    yield "W", fault.area_km2 / length_km, "km", Message("Model width"), "S / L"
    yield "S", fault.area_km2, "km2", Message("Model area"), geometry
    if "net_km2" in settings:
        label = Message("Area without overlap, used as S below")
        yield "S_net", outer.net_km2, "km2", label, _GIVEN
    yield "bottom_depth", bottom_km, "km", Message("Bottom depth"), geometry
    yield "mean_depth", fault.mean_depth_km, "km", Message("Mean depth"), geometry
    yield from _magnitudes(model)
    if outer.asperity_rule is AsperityRule.INTRASLAB:
        rule = Message("49 π⁴ β⁴ M0² / (16 A² Sa) (Sasatani et al. 2006)")
        yield "S_target", outer.intraslab_target_km2, "km2", target, rule
    elif outer.moment_rule is MomentRule.LENGTH:
        rule = Message("the area relation, inverted")
        yield "S_target", scaling.area_from_moment_km2(outer.moment_nm), "km2", target, rule
    yield "beta", medium.beta_km_s, "km/s", Message("S-wave velocity"), origin("beta_km_s")
    rho_rule = "μ / β²" if "mu_pa" in settings else origin("rho_g_cm3")
    yield "rho", medium.rho_g_cm3, "g/cm3", Message("Density"), rho_rule
    yield "mu", medium.mu_pa, "Pa", Message("Rigidity"), _GIVEN if "mu_pa" in settings else "ρ β²"
    drop_rule = Message("(7/16) M0 / R³, R = √(S/π) (Eshelby 1957)")
    level_rule = Message("2.46e10 (M0 × 1e7)^(1/3) (Dan et al. 2001)")
    if outer.asperity_rule is AsperityRule.LONG_FAULT:
        drop_rule = Message("for long faults (Fujii and Matsu'ura 2000)")
        level_rule = Message("4π r σa β², r = √(Sa/π)")
    elif "a_nm_s2" in settings:
        level_rule = _GIVEN
    elif outer.asperity_rule is AsperityRule.INTRASLAB:
        level_rule = Message("9.84e10 (M0 × 1e7)^(1/3) (Sasatani et al. 2006)")
    yield "stress_drop", outer.stress_drop_mpa, "MPa", Message("Static stress drop"), drop_rule
    yield "D", medium.slip_m(outer.moment_nm, outer.net_km2), "m", _SLIP, "M0 / (μ S)"
    yield "A", outer.level_nm_s2, "Nm/s2", Message("Short-period level"), level_rule
    geller = Message("0.72 β (Geller 1976)")
    yield "Vr", medium.rupture_km_s, "km/s", Message("Rupture velocity"), geller
    yield "fmax", medium.fmax_hz, "Hz", Message("High-cut frequency"), origin("fmax_hz")


def _combined(model: SourceModel) -> Iterator[_Row]:
    outer = model.outer
    if any(given.has_size for inner in model.inner for given in inner.given):
        each = [asperity for inner in model.inner for asperity in inner.asperities]
        area_km2 = sum(a.area_km2 for a in each)
        stress_mpa = sum(a.stress_mpa * a.area_km2 for a in each) / area_km2
        size = math.hypot(*(radius_km(a.area_km2) * a.stress_mpa for a in each)) * 1e9
        level = 4 * math.pi * size * (1000 * outer.medium.beta_km_s) ** 2
        yield "Sa", area_km2, "km2", _AREA, _SUM
        yield "sigma_a", stress_mpa, "MPa", _STRESS, Message("mean by area")
        yield "Aa", level, "Nm/s2", Message("Short-period level"), "4π β² √Σ(r σ)²"
        return
    area_rule = {
        AsperityRule.SHORT_PERIOD: Message("π r², r = (7π/4) M0 β² / (A R) (Boatwright 1988)"),
        AsperityRule.LONG_FAULT: Message("0.22 S (Somerville et al. 1999)"),
        AsperityRule.INTRASLAB: Message("1.25e-16 (M0 × 1e7)^(2/3) (Sasatani et al. 2006)"),
    }[outer.asperity_rule]
    yield "Sa", outer.asperity_km2, "km2", _AREA, area_rule
    madariaga = Message("(S / Sa) Δσ (Madariaga 1979)")
    yield "sigma_a", outer.asperity_stress_mpa, "MPa", _STRESS, madariaga


def _segment(model: SourceModel, number: int) -> Iterator[Entry]:
    inner, grid, several = model.inner[number], model.grids[number], len(model.inner) > 1
    background, *snapped = model.regions(number)
    combined, rest = inner.combined, inner.background
    sized = any(given.has_size for given in inner.given)

    def entries(part: Part, rows: list[_Row], asperity: int = 0) -> list[Entry]:
        return [Entry(*row, part, number if several else None, asperity) for row in rows]

    if several:
        own: list[_Row] = [("S", grid.segment.area_km2, "km2", _AREA, "L W")]
        if "net_km2" in model.settings:
            rule = Message("given, or in proportion")
            own += [("S_net", inner.net_km2, "km2", Message("Area without overlap"), rule)]
        shared = Message("shared by area to the power 1.5")
        if any("seg_m0_nm" in settings for settings in model.own):
            shared = Message("given, or in proportion")
        own += [
            ("M0", inner.moment_nm, "Nm", _MOMENT, shared),
            ("D", inner.slip_m, "m", _SLIP, "M0 / (μ S)"),
        ]
        yield from entries(Part.SEGMENT, own)
        yield from entries(
            Part.COMBINED,
            [("Sa", combined.area_km2, "km2", _AREA, _SUM if sized else Message("shared by area"))],
        )
    yield from entries(
        Part.COMBINED,
        [
            ("r_a", radius_km(combined.area_km2), "km", _RADIUS, "√(Sa / π)"),
            ("Da", combined.slip_m, "m", _SLIP, "M0a / (μ Sa)" if sized else "2 D"),
            ("M0a", combined.moment_nm, "Nm", _MOMENT, _SUM if sized else "μ Da Sa"),
            ("Sa_grid", sum(region.area_km2 for region in snapped), "km2", _GRID_AREA, _SNAPPED),
        ],
    )
    for n, (asperity, on_grid, given) in enumerate(zip(inner.asperities, snapped, inner.given), 1):
        rules: list[Message | str] = [
            Message("shared by the area ratios"),
            f"Da γ{n} / Σγ³",
            f"μ Da{n} Sa{n}",
            "σa",
        ]
        if sized:
            rules = [_GIVEN if value else _BY_RECIPE for value in astuple(given)[:3]]
            rules.insert(1, f"M0a{n} / (μ Sa{n})")
        rows: list[_Row] = [
            (f"Sa{n}", asperity.area_km2, "km2", _AREA, rules[0]),
            (f"r_a{n}", radius_km(asperity.area_km2), "km", _RADIUS, f"√(Sa{n} / π)"),
            (f"gamma{n}", inner.gamma(asperity), "", Message("Ratio of radii"), f"√(Sa{n} / Sa)"),
            (f"Da{n}", asperity.slip_m, "m", _SLIP, rules[1]),
            (f"M0a{n}", asperity.moment_nm, "Nm", _MOMENT, rules[2]),
            (f"sigma_a{n}", asperity.stress_mpa, "MPa", _STRESS, rules[3]),
            (f"Sa{n}_grid", on_grid.area_km2, "km2", _GRID_AREA, _SNAPPED),
            (f"Da{n}_grid", on_grid.slip_m, "m", _GRID_SLIP, _KEPT),
            (f"rise_time_a{n}", on_grid.rise_s, "s", _RISE, _RISE_RULE),
        ]
        if given.delay_s is not None:
            rows.append((f"t_a{n}", given.delay_s, "s", Message("Rupture delay"), _GIVEN))
        yield from entries(Part.ASPERITY, rows, n)
    yield from entries(
        Part.BACKGROUND,
        [
            ("Sb", rest.area_km2, "km2", _AREA, "S − Sa"),
            ("M0b", rest.moment_nm, "Nm", _MOMENT, "M0 − M0a"),
            ("Db", rest.slip_m, "m", _SLIP, "M0b / (μ Sb)"),
            ("sigma_b", rest.stress_mpa, "MPa", _STRESS, "(Db / W) (√π / Da) r Σγ³ σa"),
            ("Sb_grid", background.area_km2, "km2", _GRID_AREA, _SNAPPED),
            ("Db_grid", background.slip_m, "m", _GRID_SLIP, _KEPT),
            ("rise_time_b", background.rise_s, "s", _RISE, _RISE_RULE),
        ],
    )
