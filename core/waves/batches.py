"""Measures of bedrock motion at many sites, in batches."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import Message, YureError
from ..geodesy import Position
from ..measures.motion import PERIOD_RANGE_S, Motion
from ..monitor import DEFAULT_MONITOR, Monitor
from ..runs.runner import DEFAULT_RUNNER, Runner
from ..site.column import Column
from ..source.fault import check_range
from ..tables.values import parse_number, plain
from .synthesis import Synthesiser

BATCH_SITES = 8
_MOST_PERIODS = 40


@dataclass(frozen=True)
class Measures:
    """Intensity, PGA and PGV are always taken; SI and response spectra on request."""

    si: bool = False
    periods_s: Sequence[float] = ()

    def __post_init__(self) -> None:
        for period_s in self.periods_s:
            check_range(Message("Period (s)"), period_s, *PERIOD_RANGE_S)

    def names(self) -> list[str]:
        si = ["si_base"] if self.si else []
        return ["int_base", "pgv_base", "pga_base", *si, *map(spectrum_field, self.periods_s)]

    def of(self, motion: Motion) -> list[float]:
        values = [motion.intensity(), motion.pgv_cm_s(), motion.pga_gal()]
        values += [motion.si_cm_s()] if self.si else []
        return values + motion.response_gal(self.periods_s).max(axis=0).tolist()


DEFAULT_MEASURES = Measures()


def parse_periods(text: str) -> list[float]:
    """A list such as "0.2, 0.5 1", in order. Field names hold two decimals."""
    words = re.findall(r"[^\s,;、]+", plain(text))
    periods_s = sorted({parse_number(word) for word in words})
    if len(periods_s) > _MOST_PERIODS or any(round(t, 2) != t for t in periods_s):
        raise YureError(
            "Give up to {limit} periods, each with at most two decimals.", limit=_MOST_PERIODS
        )
    return periods_s


def spectrum_field(period_s: float) -> str:
    """sa_0_50 for half a second."""
    return f"sa_{period_s:.2f}".replace(".", "_")


class _Sites(NamedTuple):
    lon_deg: Floats
    lat_deg: Floats
    columns: Sequence[Column]
    measures: Measures


def bedrock_measures(
    synthesiser: Synthesiser,
    lon_deg: Floats,
    lat_deg: Floats,
    columns: Sequence[Column],
    measures: Measures = DEFAULT_MEASURES,
    runner: Runner = DEFAULT_RUNNER,
    monitor: Monitor = DEFAULT_MONITOR,
    batch_sites: int | None = None,
) -> dict[str, Floats]:
    """Each measure's mean over the realisations."""

    def batch(part: slice) -> _Sites:
        return _Sites(lon_deg[part], lat_deg[part], columns[part], measures)

    means = np.empty((len(measures.names()), len(lon_deg)))
    runner.fill(means, _on_bedrock, synthesiser, batch, batch_sites or BATCH_SITES, monitor)
    return dict(zip(measures.names(), means))


def _on_bedrock(synthesiser: Synthesiser, sites: _Sites, monitor: Monitor) -> Floats:
    means = []
    for lon_deg, lat_deg, column in zip(sites.lon_deg, sites.lat_deg, sites.columns):
        motions = synthesiser.motions(Position(float(lon_deg), float(lat_deg)), column, monitor)
        means.append(np.mean(list(map(sites.measures.of, motions)), axis=0))
    return np.transpose(means)
