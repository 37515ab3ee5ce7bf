"""The cost of the detailed method for a site, in yardsticks measured in the same run.

The yardstick is a plain sum of 192 delayed arrivals at 2,048 frequencies. NIED's programs take
31 to 46 of them for a site.
"""

from __future__ import annotations

import resource
import time

import checkout  # noqa: F401
import measure
import numpy as np

from support import sources
from support.direct_sum import BASIN
from yure.core.runs.runner import Runner
from yure.core.site.column import GENERIC, Column
from yure.core.waves.batches import bedrock_measures
from yure.core.waves.settings import WaveSettings
from yure.core.waves.synthesis import Synthesiser

SITES, ROUNDS = 320, 5
RANDOM = np.random.default_rng(1)
PLACES = np.transpose(
    [sources.site(*km) for km in RANDOM.uniform((-47, -39), (63, 71), (SITES, 2))]
)


def yardstick_s() -> float:
    t, f = 20 * RANDOM.random((192, 1)), np.arange(2048) / 40.96
    return measure.best_seconds(lambda: np.exp(-2j * np.pi * t * f).sum(0))


def own_columns() -> list[Column]:
    """Eight layers, 0.6 to 3.2 km deep and never the same twice."""
    scales = RANDOM.uniform(0.2, 1, SITES).tolist()
    return [Column(BASIN.materials, tuple(h * s for h in BASIN.thickness_m)) for s in scales]


def cost(synthesiser: Synthesiser, shared: bool) -> list[float]:
    """CPU seconds and yardsticks for a site on one thread, and how much faster two are."""
    before_s, wall_s, cpu_s = yardstick_s(), [], []
    for threads in (1, 2):
        columns = [GENERIC] * SITES if shared else own_columns()
        start = time.perf_counter(), time.process_time()
        bedrock_measures(synthesiser, *PLACES, columns, runner=Runner(threads))
        wall_s.append(time.perf_counter() - start[0])
        cpu_s.append((time.process_time() - start[1]) / SITES)
    return [cpu_s[0], 2 * cpu_s[0] / (before_s + yardstick_s()), wall_s[0] / wall_s[1]]


def peak_mb() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


if __name__ == "__main__":
    print(f"{measure.machine()}; {SITES} sites, median of {ROUNDS}\n")
    print("| Subfaults | Column | CPU ms | Yardsticks | Two cores |\n" + "| --- " * 5 + "|")
    for subfault_km in (2, 0.444):
        synthesiser = Synthesiser(sources.band_source(subfault_km), WaveSettings(realisations=1))
        for name, shared in (("shared", True), ("its own", False)):
            cpu_s, yardsticks, gain = np.median(
                [cost(synthesiser, shared) for _ in range(ROUNDS)], 0
            )
            row = f"{1000 * cpu_s:.1f} | {yardsticks:.2f} | {gain:.2f}"
            print(f"| {len(synthesiser.source):,} | {name} | {row} |", flush=True)
    print(f"\nPeak memory {peak_mb():.0f} MB")
    great, start_s = (
        Synthesiser(sources.great_source(), WaveSettings(realisations=1)),
        time.process_time(),
    )
    bedrock_measures(great, *PLACES[:, :32], own_columns())
    cpu_s = (time.process_time() - start_s) / 32
    print(f"Mw 8.7 on own columns: {cpu_s:.2f} CPU s, {peak_mb():.0f} MB")
