"""Three-component motion carried from the bedrock through soil, and what is kept of it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from ..arrays import Floats
from ..measures.motion import Motion
from ..monitor import Monitor
from ..response.profile import Profile, Response
from ..response.solve import STRAIN_LIMIT, Method, padded, site_response

NOT_CONVERGED, LARGE_STRAIN = 1, 2  # the bits of a flag
_BATCH_SAMPLES = 8_000_000  # of all horizontal traces in one call of a solver

_K = TypeVar("_K")


@dataclass(frozen=True)
class Surface:
    """The vertical component is the bedrock's: the solvers carry shear waves only."""

    motion: Motion
    responses: tuple[Response, Response]  # NS and EW

    @property
    def peak_strain(self) -> float:
        return max(float(response.peak_strain.max()) for response in self.responses)

    @property
    def flag(self) -> int:
        converged = all(response.converged for response in self.responses)
        return NOT_CONVERGED * (not converged) | LARGE_STRAIN * (self.peak_strain > STRAIN_LIMIT)


def surface_motions(
    jobs: Iterable[tuple[_K, Profile, Floats]],
    count: int,
    step_s: float,
    method: Method,
    monitor: Monitor,
    depth: bool = False,
) -> Iterator[tuple[_K, Surface]]:
    """For `count` jobs of a key, a profile and outcrop motion (NS, EW, UD in gal), in any order.

    Jobs are taken as they are needed, so that memory does not grow with their number.
    """
    remaining, done = iter(jobs), 0
    while done < count:
        batch, samples = [], 0
        for key, profile, outcrop_gal in remaining:
            monitor.progress(done / count)
            batch.append((key, profile, padded(outcrop_gal, step_s)))
            if (samples := samples + 2 * batch[-1][2].shape[1]) >= _BATCH_SAMPLES:
                break
        if not batch:
            return
        for group in _groups(batch, method):
            share = monitor.part(done / count, (done + len(group)) / count)
            yield from _solved(group, step_s, method, share, depth)
            done += len(group)


def _groups(
    batch: Sequence[tuple[_K, Profile, Floats]], method: Method
) -> Iterable[list[tuple[_K, Profile, Floats]]]:
    """A periodic record depends on its length. Stepping in time does not, and likes a crowd."""
    groups: dict[int, list[tuple[_K, Profile, Floats]]] = {}
    for job in batch:
        length = job[2].shape[1]
        groups.setdefault(length.bit_length() if method is Method.NONLINEAR else length, []).append(
            job
        )
    return groups.values()


def _solved(
    group: Sequence[tuple[_K, Profile, Floats]],
    step_s: float,
    method: Method,
    monitor: Monitor,
    depth: bool,
) -> Iterator[tuple[_K, Surface]]:
    rows_gal = np.zeros((2 * len(group), max(job[2].shape[1] for job in group)), np.float32)
    for number, (_, _, outcrop_gal) in enumerate(group):
        rows_gal[2 * number : 2 * number + 2, : outcrop_gal.shape[1]] = outcrop_gal[:2]
    profiles = [profile for _, profile, _ in group for _ in range(2)]
    responses = site_response(profiles, rows_gal, step_s, method, monitor, depth=depth)
    for (key, _, outcrop_gal), north, east in zip(group, responses[0::2], responses[1::2]):
        monitor.progress(1)
        horizontal = [response.surface_gal[: outcrop_gal.shape[1]] for response in (north, east)]
        motion = Motion.of(np.array([*horizontal, outcrop_gal[2]]), step_s)
        yield key, Surface(motion, (north, east))


def report_flags(flags: Floats, monitor: Monitor) -> None:
    """Warn of places that did not converge or whose strain exceeds 1 %."""
    bits = np.nan_to_num(flags).astype(int)
    total = np.count_nonzero(~np.isnan(flags))
    if count := np.count_nonzero(bits & NOT_CONVERGED):
        monitor.warn(
            "At {count:,} of {total:,} places the iteration did not converge. Try "
            "the nonlinear method.",
            count=count,
            total=total,
        )
    if count := np.count_nonzero(bits & LARGE_STRAIN):
        monitor.warn(
            "At {count:,} of {total:,} places the strain exceeds 1 %. The ground is "
            "failing there, and the calculated shaking may be much too weak. Compare with the "
            "intensity increment before using it.",
            count=count,
            total=total,
        )
