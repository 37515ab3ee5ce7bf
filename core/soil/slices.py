"""A log cut into slices, each with one soil, one N value and one velocity."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, takewhile
from typing import NamedTuple

import numpy as np

from ..errors import YureError
from ..site.column import ENGINEERING_M_S
from ..source.fault import check_range
from .classes import Kind, SoilClass, Soils
from .log import FIRM_N, MAX_DEPTH_M, OVERRUN_M, RANGES, Log, Sample, Test
from .velocity import DEFAULT_VS, VsSettings

BORROW_M = 3.0  # from how far a layer without a test takes another layer's
TOPSOIL_M, SEAM_M, _MOST_ASSUMED_M = 2.0, 1.0, 3.0  # of layers without a class; Yure's rule
_THICKEST_M = 2.0
_SLICED_M = 100.0  # below this, depth hardly changes a velocity or a stress within a layer
GRAVEL_MM = 2.0
_ROCK_TOP_M = 5.0  # of sound rock, that keeps the velocity of its class; Yure's assumption
_NAN = math.nan


class Slice(NamedTuple):
    top_m: float
    bottom_m: float
    soil_name: str = ""
    soil: str = ""  # the code of its class; empty if the name has none
    kind: Kind | None = None
    n_value: float = _NAN
    n_depth_m: float = _NAN  # of the test
    vs_m_s: float = _NAN
    vs_n_m_s: float = _NAN  # the estimate, also where there is a measurement
    measured: bool = False  # whether `vs_m_s` is from PS logging
    wet_kn_m3: float = _NAN
    dry_kn_m3: float = _NAN
    fc_percent: float = _NAN
    d50_mm: float = _NAN
    plasticity: float = _NAN  # measured
    generic_pi: float = _NAN
    alluvial: bool = True
    d10_mm: float = _NAN  # measured

    @property
    def thickness_m(self) -> float:
        return self.bottom_m - self.top_m

    @property
    def middle_m(self) -> float:
        return (self.top_m + self.bottom_m) / 2

    @property
    def is_sound_rock(self) -> bool:
        """Rock that no test shows to be soft, and whose velocity is not measured."""
        return self.kind is Kind.ROCK and not self.measured and not self.n_value < FIRM_N


def slices_of(log: Log, soils: Soils, settings: VsSettings = DEFAULT_VS) -> tuple[Slice, ...]:
    """Slices from the top, with the nearest test's N and a measured Vs or else an estimate."""
    bottoms_m = [stratum.bottom_m for stratum in log.strata]
    classes = _classes(log, soils)
    tests: list[list[Test]] = [[] for _ in log.strata]
    for test in sorted(log.tests):
        if test.depth_m < bottoms_m[-1] + OVERRUN_M:
            tests[min(int(np.searchsorted(bottoms_m, test.depth_m)), len(tests) - 1)].append(test)
    slices = []
    for top_m, (bottom_m, name), soil, own in zip([0, *bottoms_m], log.strata, classes, tests):
        samples = [sample for sample in log.samples if top_m <= sample.depth_m < bottom_m]
        usable = own or _borrowed(top_m, bottom_m, soil, classes, tests)
        for upper_m, lower_m in _cuts(log, top_m, bottom_m, own):
            part = Slice(upper_m, lower_m, name, alluvial=upper_m < log.old_below_m)
            if usable:
                test = min(usable, key=lambda test: abs(test.depth_m - part.middle_m))
                part = part._replace(n_value=test.n_value, n_depth_m=test.depth_m)
            if soil is not None:
                part = _with_soil(part, soil, samples, settings)
            for span in log.velocities:
                if span.top_m <= part.middle_m < span.bottom_m:
                    part = part._replace(vs_m_s=span.value, measured=True)
            slices.append(part)
    return tuple(_with_bedrock(slices))


def _classes(log: Log, soils: Soils) -> list[SoilClass | None]:
    """Of each layer. A thin one whose name has none is topsoil, or else like the layer above."""
    classes: list[SoilClass | None] = []
    top_m = assumed_m = 0.0
    for soil, group in groupby(log.strata, lambda stratum: soils.class_of(stratum.name)):
        strata = list(group)  # a table may have a row for each metre of one layer
        bottom_m = strata[-1].bottom_m
        lacking = soil is None and not any("空洞" in s.name for s in strata)  # a cavity is no soil
        if lacking and (assumed_m := assumed_m + bottom_m - top_m) < _MOST_ASSUMED_M + 0.005:
            if bottom_m <= TOPSOIL_M:
                soil = soils.class_of("表土")
            elif bottom_m - top_m < SEAM_M + 0.005:
                soil = classes[-1]
        classes += [soil] * len(strata)
        top_m = bottom_m
    return classes


def _with_bedrock(slices: Sequence[Slice]) -> Iterator[Slice]:
    """Bedrock is assumed below a log that stops in sound rock, so also in one that drills on."""
    rock = list(takewhile(lambda part: part.is_sound_rock, reversed(slices)))
    bedrock_m = round(rock[-1].top_m + _ROCK_TOP_M, 3) if rock else math.inf
    for part in slices:
        if part.top_m + 0.01 < bedrock_m < part.bottom_m - 0.01:
            yield part._replace(bottom_m=bedrock_m)
            part = part._replace(top_m=bedrock_m)
        if part.middle_m > bedrock_m:
            vs_m_s = max(part.vs_m_s, ENGINEERING_M_S)
            part = part._replace(vs_m_s=vs_m_s, vs_n_m_s=vs_m_s)
        yield part


def checked_slices(slices: Sequence[Slice]) -> tuple[Slice, ...]:
    """Slices from a table that may have been edited, in order of depth."""
    ordered, top_m = sorted(slices, key=lambda part: part.top_m), 0.0
    for part in ordered:
        if not (abs(part.top_m - top_m) < 0.005 and part.top_m < part.bottom_m <= MAX_DEPTH_M):
            raise YureError(
                "The slices leave a gap or overlap at {depth:g} m. Correct their depths, and do "
                "not filter or select them.",
                depth=top_m,
            )
        top_m = part.bottom_m
        for name, (label, low, high) in RANGES.items():
            needed = part.kind is not None and name.endswith("kn_m3")
            if needed or not math.isnan(getattr(part, name)):
                check_range(label, getattr(part, name), low, high)
    return tuple(ordered)


def _borrowed(
    top_m: float,
    bottom_m: float,
    soil: SoilClass | None,
    classes: Sequence[SoilClass | None],
    tests: Sequence[Sequence[Test]],
) -> list[Test]:
    """For a layer that lies between tests: the nearest test, in the same kind of soil if any."""
    if soil is None or soil.kind is Kind.ROCK:
        return []
    near = [
        (other is None or other.kind is not soil.kind, gap_m, test)
        for other, own in zip(classes, tests)
        for test in own
        if (gap_m := max(top_m - test.depth_m, test.depth_m - bottom_m)) <= BORROW_M
    ]
    return [min(near)[2]] if near else []


def _cuts(
    log: Log, top_m: float, bottom_m: float, tests: Sequence[Test]
) -> Iterator[tuple[float, float]]:
    """Halfway between tests, where the velocity or the age changes, and so that none is thick."""
    cuts_m = [(upper.depth_m + lower.depth_m) / 2 for upper, lower in zip(tests, tests[1:])]
    cuts_m += [depth_m for span in log.velocities for depth_m in span[:2]] + [log.old_below_m]
    inside = {round(cut_m, 3) for cut_m in cuts_m if top_m + 0.005 < cut_m < bottom_m - 0.005}
    edges_m = [top_m, *sorted(inside), bottom_m]
    for upper_m, lower_m in zip(edges_m, edges_m[1:]):
        count = math.ceil((lower_m - upper_m) / _THICKEST_M - 1e-9) if upper_m < _SLICED_M else 1
        parts_m = np.linspace(upper_m, lower_m, max(count, 1) + 1).round(3).tolist()
        yield from zip(parts_m, parts_m[1:])


def _with_soil(
    part: Slice, soil: SoilClass, samples: Sequence[Sample], settings: VsSettings
) -> Slice:
    """The class's values, but the nearest sample's where the layer has one."""
    nearest = sorted(samples, key=lambda sample: abs(sample.depth_m - part.middle_m))

    def tested(name: str, otherwise: float) -> float:
        return next((v for sample in nearest if (v := getattr(sample, name)) == v), otherwise)

    # A sample that is mostly sand or finer cannot have the grain size of gravel.
    finer = tested("gravel_percent", 100 - tested("fc_percent", 0)) < 50
    vs_m_s = settings.vs_m_s(soil, part.n_value, part.middle_m)
    return part._replace(
        soil=soil.code,
        kind=soil.kind,
        vs_m_s=vs_m_s,
        vs_n_m_s=vs_m_s,
        wet_kn_m3=tested("weight_kn_m3", soil.wet_kn_m3),
        dry_kn_m3=tested("weight_kn_m3", soil.dry_kn_m3),
        fc_percent=tested("fc_percent", soil.fc_percent),
        d50_mm=tested("d50_mm", _NAN if finer and soil.d50_mm >= GRAVEL_MM else soil.d50_mm),
        plasticity=tested("plasticity", _NAN),
        generic_pi=soil.generic_pi,
        d10_mm=next((sample.d10_mm for sample in nearest if sample.d50_mm > 0), _NAN),
    )
