"""A sliced log: how deep it can be trusted, its AVS30, and the stresses in it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from itertools import takewhile
from typing import Any

import numpy as np

from ..arrays import Floats
from ..geodesy import Position
from ..site.column import ENGINEERING_M_S
from .classes import Kind
from .log import FIRM_N
from .slices import Slice

GRAVITY_M_S2 = 9.80665  # also the unit weight of water in kN/m³
SHORTEST_M = 10.0  # of a usable log that does not end in firm ground
DEFAULT_GRADIENT = 10.0  # m/s for each metre below a log; Yure's assumption
DEFAULT_WATER_M = 1.0
_END_M = 3.0  # the stretch that gives the velocity at a log's end, so that no thin layer does


class Avs30Rule(Enum):
    WHOLE = "whole"  # the log reaches 30 m
    EXTENDED = "extended"  # the velocity at its end goes on
    ROCK = "rock"  # it ends in sound rock, and the engineering bedrock follows


def is_firm(part: Slice) -> bool:
    """N of 50 or more, Vs of 600 m/s or more, or sound rock."""
    return part.n_value >= FIRM_N or part.vs_m_s >= ENGINEERING_M_S or part.is_sound_rock


def is_deep_enough(usable: Sequence[Slice], logged: Sequence[Slice]) -> bool:
    """Yure's rule: 10 m, or a log that stops in firm rock, or in firm soil from 5 m."""
    if not usable:
        return False
    end = usable[-1]
    stopped = len(usable) == len(logged) and is_firm(end)
    return end.bottom_m >= SHORTEST_M or (
        stopped and (end.kind is Kind.ROCK or end.bottom_m >= SHORTEST_M / 2)
    )


def travel_s(slices: Sequence[Slice], top_m: float, bottom_m: float) -> float:
    """Σ h / Vs, the vertical S-wave time between two depths."""
    return sum(max(min(s.bottom_m, bottom_m) - max(s.top_m, top_m), 0) / s.vs_m_s for s in slices)


def bedrock_depth_m(depth_m: Any, end_m_s: Any, gradient: float = DEFAULT_GRADIENT) -> Any:
    """depth + max(600 - Vs, 0) / gradient: where Yure assumes that Vs reaches 600 m/s."""
    return depth_m + np.maximum(ENGINEERING_M_S - end_m_s, 0) / gradient


@dataclass(frozen=True, eq=False)
class Borehole:
    number: int
    name: str
    position: Position
    slices: tuple[Slice, ...]
    water_m: float = math.nan  # as logged

    @cached_property
    def known(self) -> tuple[Slice, ...]:
        """Down to the first slice without a soil class or a velocity; none if that is too few."""
        slices = tuple(takewhile(lambda s: s.kind and s.vs_m_s > 0, self.slices))
        return slices if is_deep_enough(slices, self.slices) else ()

    @property
    def depth_m(self) -> float:
        return self.known[-1].bottom_m if self.known else math.nan

    @property
    def end_m_s(self) -> float:
        """Vs below the log: the travel-time mean of its last 3 m, or 600 under sound rock."""
        if not self.known:
            return math.nan
        if self.known[-1].is_sound_rock:
            return ENGINEERING_M_S
        top_m = max(self.depth_m - _END_M, 0)
        return (self.depth_m - top_m) / travel_s(self.known, top_m, self.depth_m)

    @property
    def above_bedrock(self) -> tuple[Slice, ...]:
        """Bedrock at the end of a log is left to the deep model."""
        soft = [n for n, part in enumerate(self.known) if part.vs_m_s < ENGINEERING_M_S]
        return self.known[: max(soft, default=-1) + 1]

    @property
    def base_m(self) -> float:
        if bedrock := self.known[len(self.above_bedrock) :]:
            return float(bedrock[0].top_m)
        return float(bedrock_depth_m(self.depth_m, self.end_m_s))

    @property
    def avs30_m_s(self) -> float:
        """30 / Σ (h / Vs) over the top 30 m. Yure assumes `end_m_s` below a shorter log."""
        if not self.known:
            return math.nan
        return 30 / (travel_s(self.known, 0, 30) + max(30 - self.depth_m, 0) / self.end_m_s)

    @property
    def avs30_rule(self) -> Avs30Rule | None:
        if not self.known:
            return None
        if self.depth_m >= 30:
            return Avs30Rule.WHOLE
        return Avs30Rule.ROCK if self.known[-1].is_sound_rock else Avs30Rule.EXTENDED

    @property
    def measured_m(self) -> float:
        return sum(part.thickness_m for part in self.slices if part.measured)

    @property
    def estimate_ratio(self) -> float:
        """The mean velocity from N values over the measured one, where the log has both."""
        both = [s for s in self.slices if s.measured and s.vs_n_m_s > 0 and s.n_value >= 0]
        estimated_s = sum(part.thickness_m / part.vs_n_m_s for part in both)
        return travel_s(both, 0, math.inf) / estimated_s if both else math.nan


def stresses_kpa(slices: Sequence[Slice], water_m: float, depth_m: Floats) -> tuple[Floats, Floats]:
    """Vertical stress: total σv = Σ γ h, and effective σv - 9.80665 max(depth - water, 0).

    γ is the wet weight below the water table. Water standing above the ground adds to neither.
    """
    water_m, depth_m = max(water_m, 0), np.asarray(depth_m)
    top_m, bottom_m, wet, dry = np.array(
        [(s.top_m, s.bottom_m, s.wet_kn_m3, s.dry_kn_m3) for s in slices]
    ).T
    bottom_m[-1] = math.inf  # the last test is driven below the hole
    above_m = np.clip(depth_m[:, None], top_m, bottom_m) - top_m
    dry_m = np.minimum(above_m, np.maximum(water_m - top_m, 0))
    total = (dry_m * dry + (above_m - dry_m) * wet).sum(axis=1)
    return total, total - GRAVITY_M_S2 * np.maximum(depth_m - water_m, 0)
