"""A borehole as the layers that waves pass through: densities, strain curves and the bedrock."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..monitor import Monitor
from ..response.curves import Curve, darendeli
from ..response.profile import Profile
from ..site.column import DEFAULT_Q, ENGINEERING, ENGINEERING_M_S
from .borehole import GRAVITY_M_S2, Borehole, stresses_kpa
from .classes import Kind, tidy
from .slices import Slice
from .strength import shear_strength_kpa, with_strength

LINEAR_DAMPING = 0.02  # of rock and of the join below a log; Yure's assumption
KGF_CM2_KPA = 98.0665
STRESS_RANGE_KGF_CM2 = (0.2, 3.0)
D50_RANGE_MM = (0.02, 1.0)
_MEAN_STRESS = 2 / 3
_SHORTEST_WAVE = 5 * 15.0  # five layers to a wavelength at 15 Hz
_NEVER_YIELDS = Curve.linear(LINEAR_DAMPING)


@dataclass(frozen=True, eq=False)
class Coefficients:
    """Of Yasuda and Yamaguchi (1985): A1, A2, B1, B2, C1, C2, D1, D2 (first axis) by strain."""

    strain: Floats
    values: Floats

    def curve(self, mean_stress_kpa: float, d50_mm: float) -> Curve:
        """G/G0 = (A1 + A2 log D50) σ^(B1 + B2 log D50), at most 1; damping likewise by C and D.

        log is base 10. σ is held within 0.2 to 3 kgf/cm² and D50 within 0.02 to 1 mm, as tested.
        """
        stress = np.clip(mean_stress_kpa / KGF_CM2_KPA, *STRESS_RANGE_KGF_CM2)
        a, b, c, d = self.values[0::2] + self.values[1::2] * np.log10(
            np.clip(d50_mm, *D50_RANGE_MM)
        )
        return Curve(self.strain, np.minimum(a * stress**b, 1), c * stress**d)


@dataclass(frozen=True)
class StrainCurves:
    """A soil's own table if it has one, else the coefficients, else the generic model."""

    tables: Mapping[str, Curve] = field(default_factory=dict)  # by tidy name, class or kind
    coefficients: Coefficients | None = None

    def key(self, part: Slice) -> str | None:
        keys = (tidy(part.soil_name), tidy(part.soil), part.kind.value if part.kind else "")
        return next((key for key in keys if key in self.tables), None)

    def source(self, part: Slice) -> str:
        if self.key(part) is not None:
            return "table"
        if part.kind is Kind.ROCK:
            return "linear"
        return "coefficients" if self.coefficients and part.d50_mm > 0 else "generic"

    def curve(self, part: Slice, effective_kpa: float, rho_kg_m3: float) -> Curve:
        """At the mean stress 2/3 σv' (K0 = 0.5). Generic is `darendeli`, then `with_strength`."""
        mean_stress_kpa = _MEAN_STRESS * effective_kpa
        if (key := self.key(part)) is not None:
            return self.tables[key]
        if part.kind is Kind.ROCK:
            return _NEVER_YIELDS
        if self.coefficients and part.d50_mm > 0:
            return self.coefficients.curve(mean_stress_kpa, part.d50_mm)
        plasticity = next((v for v in (part.plasticity, part.generic_pi) if v >= 0), 0)
        generic = darendeli(max(mean_stress_kpa, KGF_CM2_KPA * STRESS_RANGE_KGF_CM2[0]), plasticity)
        modulus_kpa = rho_kg_m3 * part.vs_m_s**2 / 1000
        return with_strength(generic, modulus_kpa, shear_strength_kpa(part, effective_kpa))


GENERIC_CURVES = StrainCurves()


class SoilColumn(NamedTuple):
    """A log as it is used at some place."""

    borehole: Borehole
    water_m: float
    base_m: float = math.nan  # the depth of the engineering bedrock; by default, by the rule


def profile_of(column: SoilColumn, curves: StrainCurves = GENERIC_CURVES) -> Profile:
    """The log, then Yure's assumed ground, whose Vs rises in a straight line to 600 m/s."""
    borehole, water_m, base_m = column
    base_m = borehole.base_m if math.isnan(base_m) else base_m
    layers: list[tuple[float, float, float, Curve]] = []
    slices = borehole.above_bedrock
    for part in slices:
        count = math.ceil(part.thickness_m * _SHORTEST_WAVE / part.vs_m_s)
        middles_m = part.top_m + (np.arange(count) + 0.5) * part.thickness_m / count
        for middle_m, stress_kpa in zip(middles_m, stresses_kpa(slices, water_m, middles_m)[1]):
            weight_kn_m3 = part.wet_kn_m3 if middle_m > water_m else part.dry_kn_m3
            rho_kg_m3 = 1000 * weight_kn_m3 / GRAVITY_M_S2
            curve = curves.curve(part, stress_kpa, rho_kg_m3)
            layers.append((part.thickness_m / count, part.vs_m_s, rho_kg_m3, curve))
    if len(slices) == len(borehole.known) and (join_m := base_m - borehole.depth_m) > 0.01:
        start_m_s = min(borehole.end_m_s, ENGINEERING_M_S)
        count = min(math.ceil(join_m * _SHORTEST_WAVE / start_m_s), 12)
        for vs_m_s in np.linspace(start_m_s, ENGINEERING_M_S, 2 * count + 1)[1::2].tolist():
            layers.append((join_m / count, vs_m_s, ENGINEERING.rho_kg_m3, _NEVER_YIELDS))
    thickness_m, vs, rho, layer_curves = zip(
        *layers or [(1.0, ENGINEERING_M_S, ENGINEERING.rho_kg_m3, _NEVER_YIELDS)]
    )
    arrays = np.array(thickness_m), np.array(vs), np.array(rho)
    return Profile(*arrays, layer_curves, ENGINEERING_M_S, ENGINEERING.rho_kg_m3, 0.5 / DEFAULT_Q)


def report_curves(boreholes: Sequence[Borehole], curves: StrainCurves, monitor: Monitor) -> None:
    """Say where the strain curves come from, and warn of generic and unused ones."""
    slices = [part for borehole in boreholes for part in borehole.above_bedrock]
    metres: Counter[str] = Counter()
    for part in slices:
        metres.update({curves.source(part): round(100 * part.thickness_m)})
    percent = {name: 100 * metres[name] / max(sum(metres.values()), 1) for name in _SOURCES}
    monitor.info(
        "Strain curves, by thickness: {table:.0f} % from your table, {coefficients:.0f} % from "
        "your coefficients, {generic:.0f} % generic, {linear:.0f} % rock that does not yield.",
        **percent,
    )
    if metres["generic"]:
        monitor.warn(
            "The generic strain curves (Darendeli 2001) come from American soils and do not cover "
            "peat. For a published study, give curves of the local soils."
        )
    if unused := sorted(set(curves.tables) - {curves.key(part) for part in slices}):
        monitor.warn("No layer takes the strain curves of: {soils}", soils=", ".join(unused))


_SOURCES = ("table", "coefficients", "generic", "linear")
