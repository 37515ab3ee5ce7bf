"""Subfaults gathered into the few groups that a site's fast sum is made of."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from .gridding import grouped_sums
from .incidence import Interpolation
from .record import Band
from .settings import WaveSettings
from .subfaults import Subfaults

# Within a group, attenuation has its true value at one frequency and the mean distance's elsewhere.
_RING_KM = (3.0, 12.0)
_LARGEST_EXPONENT = 60  # well inside single precision
_RING_DECAY = 0.21  # across a ring at 10 Hz: 12 km with the customary Q


def ring_km(settings: WaveSettings, beta_km_s: float) -> float:
    return float(np.clip(_RING_DECAY / settings.decay_per_km(np.array(10.0), beta_km_s), *_RING_KM))


@dataclass(frozen=True)
class Groups:
    """Each is a region's arrivals in one ring of distance, shared to one node of incidence."""

    of_subfault: Ints
    shares: Floats
    node: Ints  # position among the interpolation's nodes
    distance_km: Floats
    regions: list[slice]

    @classmethod
    def of(
        cls, source: Subfaults, distance_km: Floats, angles: Interpolation, widest_km: float
    ) -> Groups:
        region, nodes = source.region, len(angles.nodes)
        nearest_km = np.minimum.reduceat(distance_km, source.region_starts)
        spread_km = np.maximum.reduceat(distance_km, source.region_starts) - nearest_km + 1e-3
        step_km = spread_km / np.ceil(spread_km / widest_km)
        ring = ((distance_km - nearest_km[region]) / step_km[region]).astype(np.int64)
        rings = int(ring.max()) + 1
        keys = ((region * rings + ring) * nodes + angles.below)[:, None] + [0, 1]
        shares = np.column_stack([1 - angles.fraction, angles.fraction])
        totals = np.bincount(keys.ravel(), shares.ravel() + 1e-9)
        used = np.flatnonzero(totals)
        mean_km = (
            np.bincount(keys.ravel(), ((shares + 1e-9) * distance_km[:, None]).ravel())[used]
            / totals[used]
        )
        ends = np.searchsorted(used, np.arange(len(nearest_km) + 1) * rings * nodes).tolist()
        return cls(
            of_subfault=(np.cumsum(totals > 0, dtype=np.int32) - 1)[keys],
            shares=shares.astype(np.float32),
            node=used % nodes,
            distance_km=mean_km.astype(np.float32),
            regions=[slice(*pair) for pair in zip(ends, ends[1:])],
        )

    def transfer(self, response: Any, band: Band, nearest_km: float) -> Any:
        """Each group's layer response, times the attenuation that its weights leave out."""
        result = response[..., self.node, : band.bins]
        rest = self.distance_km[:, None] * band.other_decay_per_km
        result *= np.exp(np.minimum(-band.decay_per_km * nearest_km - rest, _LARGEST_EXPONENT))
        return result

    def total(self, arrival_s: Floats, weights: Floats, transfer: Any, band: Band) -> Any:
        """Arrivals through their transfer functions: (..., channel, region, frequency).

        `weights` is (..., channel, subfault) and `transfer` (channel, group, frequency).
        """
        columns = np.ascontiguousarray(weights.reshape(-1, len(arrival_s)).T)
        steps, shape = arrival_s * band.rate_hz, weights.shape[:-1]
        total = np.zeros((*shape, len(self.regions), band.bins), np.complex64)
        for part, sums in grouped_sums(
            steps, columns, self.of_subfault, self.shares, band.samples, band.bins
        ):
            product = sums.reshape(*shape, *sums.shape[1:])
            product *= transfer[..., part, :]
            for number, own in enumerate(self.regions):
                start, stop = (max(end - part.start, 0) for end in (own.start, own.stop))
                if start < min(stop, product.shape[-2]):
                    total[..., number, :] += product[..., start:stop, :].sum(axis=-2)
        return total
