"""Measures of bedrock motion at many sites, on threads."""

from __future__ import annotations

import os
import re
import threading
from collections import deque
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import Cancelled, Message, YureError
from ..formats.values import parse_number, plain
from ..geodesy import Position
from ..measures.motion import PERIOD_RANGE_S, Motion
from ..monitor import DEFAULT_MONITOR, Monitor
from ..site.column import Column
from ..source.fault import check_range
from .synthesis import Synthesiser

BATCH_SITES = 8
_MOST_THREADS = 4  # beyond this they mostly wait for Python's lock, and only add memory
_GREAT_RUPTURE_S, _GREAT_THREADS = 40, 2  # such a source takes about 300 MB on each thread
_POLL_S = 0.1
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


def bedrock_measures(
    synthesiser: Synthesiser,
    lon_deg: Floats,
    lat_deg: Floats,
    columns: Sequence[Column],
    measures: Measures = DEFAULT_MEASURES,
    threads: int | None = None,
    monitor: Monitor = DEFAULT_MONITOR,
    batch_sites: int = BATCH_SITES,
) -> dict[str, Floats]:
    """Each measure's mean over the realisations."""
    count, stop = len(lon_deg), threading.Event()
    means = np.empty((len(measures.names()), count))

    def check(_: float) -> None:
        if stop.is_set():
            raise Cancelled

    def work(sites: range) -> None:
        for number in sites:
            site = Position(float(lon_deg[number]), float(lat_deg[number]))
            motions = synthesiser.motions(site, columns[number], Monitor(check))
            means[:, number] = np.mean(list(map(measures.of, motions)), axis=0)

    great = synthesiser.source["rupture_s"].max() > _GREAT_RUPTURE_S
    threads = threads or min(os.cpu_count() or 1, _GREAT_THREADS if great else _MOST_THREADS)
    starts = iter(range(0, count, batch_sites))
    running: deque[Future[None]] = deque()
    with ThreadPoolExecutor(threads) as pool:
        try:
            for done in range(0, count, batch_sites):
                # Only a few batches are queued at a time, so memory does not grow with the sites.
                while len(running) < 4 * threads and (start := next(starts, None)) is not None:
                    running.append(pool.submit(work, range(count)[start : start + batch_sites]))
                monitor.progress(done / count)
                while not wait([running[0]], _POLL_S).done:
                    monitor.progress(done / count)
                running.popleft().result()
        finally:
            stop.set()
            for future in running:
                future.cancel()
    return dict(zip(measures.names(), means))
