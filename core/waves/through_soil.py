"""Measures at the surface of sites that have a soil column, from the motion at their nodes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..geodesy import Position
from ..grid.nodes import Nodes
from ..monitor import Monitor
from ..response.profile import Profile
from ..response.solve import Method
from ..runs.runner import Runner
from ..site.column import Column
from ..soil.dynamics import GENERIC_CURVES, SoilColumn, StrainCurves, profile_of
from ..soil.surface import surface_motions
from .settings import STEP_S
from .synthesis import Synthesiser

# The solvers like a crowd, and its members touch each other's last digits. So the size of a batch
# must never follow the number of threads or workers.
BATCH_MOTIONS = 100
_ROWS = 5  # intensity, PGV, PGA, strain and flag


@dataclass(frozen=True)
class SiteSoils:
    columns: Sequence[SoilColumn]
    of_site: Ints  # a position in `columns`, or -1
    curves: StrainCurves = GENERIC_CURVES


class _Pairs(NamedTuple):
    places: Sequence[tuple[Position, Column]]
    soils: Sequence[SoilColumn]
    curves: StrainCurves
    method: Method


def measures_through_soil(
    synthesiser: Synthesiser,
    nodes: Nodes,
    deep_columns: Sequence[Column],
    soils: SiteSoils,
    method: Method,
    runner: Runner,
    monitor: Monitor,
) -> dict[str, Floats]:
    """For the sites with a column: means over the realisations, and the worst strain and flag."""
    sites = soils.of_site >= 0
    # Cells of one node that share a log are one calculation.
    codes = nodes.of_site[:, sites] * len(soils.columns) + soils.of_site[sites]
    pairs, pair_of_site = np.unique(codes.ravel(), return_inverse=True)
    node_of_pair, soil_of_pair = np.divmod(pairs, len(soils.columns))

    def batch(part: slice) -> _Pairs:
        places = [
            (Position(float(nodes.lon_deg[node]), float(nodes.lat_deg[node])), deep_columns[node])
            for node in node_of_pair[part]
        ]
        return _Pairs(places, [soils.columns[n] for n in soil_of_pair[part]], soils.curves, method)

    monitor.info(
        "Site response is calculated for {count:,} pairs of motion and log.", count=len(pairs)
    )
    values = np.empty((_ROWS, len(pairs)))
    size = max(BATCH_MOTIONS // synthesiser.settings.realisations, 1)
    runner.fill(values, _at_surface, synthesiser, batch, size, monitor)
    means, strain, flags = values[:3], values[3], values[4].astype(int)
    corners, weights = pair_of_site.reshape(codes.shape), nodes.weights[:, sites]
    return {
        "intensity": (means[0][corners] * weights).sum(axis=0),
        "pgv": (means[1][corners] ** weights).prod(axis=0),
        "pga": (means[2][corners] ** weights).prod(axis=0),
        "strain_pct": 100 * strain[corners].max(axis=0),
        "flag": np.bitwise_or.reduce(flags[corners], axis=0),
    }


def _at_surface(synthesiser: Synthesiser, pairs: _Pairs, monitor: Monitor) -> Floats:
    def jobs() -> Iterator[tuple[int, Profile, Floats]]:
        latest, motions = None, []
        for pair, (place, soil) in enumerate(zip(pairs.places, pairs.soils)):
            if place != latest:
                latest, motions = place, list(synthesiser.motions(*place, monitor))
            profile = profile_of(soil, pairs.curves)
            yield from ((pair, profile, motion.acceleration_gal) for motion in motions)

    count, realisations = len(pairs.soils), synthesiser.settings.realisations
    sums, strain, flags = np.zeros((3, count)), np.zeros(count), np.zeros(count, dtype=int)
    for pair, surface in surface_motions(
        jobs(), count * realisations, STEP_S, pairs.method, monitor
    ):
        motion = surface.motion
        sums[:, pair] += np.array([motion.intensity(), motion.pgv_cm_s(), motion.pga_gal()])
        strain[pair] = max(strain[pair], surface.peak_strain)
        flags[pair] |= surface.flag
    return np.vstack([sums / realisations, strain, flags])
