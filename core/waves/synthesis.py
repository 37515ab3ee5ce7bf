"""Waveforms at sites, each computed on its own, so that none depends on the others.

The plain sum would need the layer response and the attenuation for every subfault at every
frequency. Both change little from one subfault to the next, so arrivals are gathered by distance
and incidence angle, and only the groups' sums are transformed.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np

from ..arrays import Floats
from ..geodesy import Position
from ..measures.motion import Motion
from ..monitor import DEFAULT_MONITOR, Monitor
from ..site.column import Column
from ..site.layered import unit_phasors
from .groups import Groups, ring_km
from .incidence import Incidence, ResponseCache
from .randomness import LONGEST_WINDOW_S, Realisation
from .rays import ISOTROPIC, Rays
from .record import Band, RecordPlan, samples_for
from .settings import STEP_S, WaveSettings
from .spectra import regions_of
from .subfaults import Subfaults

# Nodes of incidence for SV's low and high band, and for SH. The peak velocity feels the sharp
# resonances of SV most, and SH has none.
_STRIDES = (1, 2, 6)
_LEAD_S = 3.0  # before the first arrival, for the filters that are not causal
_CODA_TIMES = 16  # vertical travel times of the column, after which its S waves have died away
_MOST_RINGING = 0.05
_RINGING_SAMPLES = 1 << 15  # the longest record that is made for the sake of ringing
_MOST_THREADS = 4  # beyond this they mostly wait for Python's lock, and only add memory
_GREAT_RUPTURE_S, _GREAT_THREADS = 40, 2  # such a source takes about 300 MB on each thread


@dataclass(frozen=True)
class Path:
    """All that a site's realisations share."""

    rays: Rays
    incidence: Incidence
    arrival_s: Floats  # after the start of the record, before jitter
    window_s: Floats  # of each region's envelope
    start_s: float  # after the start of rupture
    plan: RecordPlan


class Synthesiser:
    """Safe to share between threads."""

    def __init__(
        self, source: Subfaults, settings: WaveSettings, monitor: Monitor = DEFAULT_MONITOR
    ) -> None:
        self.source, self.settings = source, settings
        great = source["rupture_s"].max() > _GREAT_RUPTURE_S
        self.most_threads = _GREAT_THREADS if great else _MOST_THREADS
        self.regions = regions_of(source, monitor)
        self.realisations = []
        for number in range(settings.realisations):
            monitor.progress(number / settings.realisations)
            self.realisations.append(Realisation.draw(source, settings.seed, number))
        self._beta_km_s = source.typical("beta_km_s")
        counts = np.array([region.count for region in self.regions])
        mean_nm = np.array([region.moment_nm for region in self.regions]) / counts
        self._share = source["m0_nm"] / mean_nm[source.region]
        # No site is nearer to a subfault than the radius of its area.
        self._radius_km = np.sqrt(source["length_km"] * source["width_km"] / np.pi)
        self._source_s = 1 / np.array([region.element_corner_hz for region in self.regions])
        self._tail_s = np.array([region.tail_s(settings.correction) for region in self.regions])
        self._jitter_s = float(
            np.hypot(source["length_km"], source["width_km"]).max()
        ) / source.typical("vr_km_s")
        self._plan = lru_cache(maxsize=None)(
            lambda n: RecordPlan(n, source, self.regions, settings)
        )
        self._responses = ResponseCache()
        self._ring_km = ring_km(settings, self._beta_km_s)

    def path(self, site: Position, column: Column) -> Path:
        source, starts = self.source, self.source.region_starts
        rays = Rays.to(site, source)
        incidence = Incidence.of(column, rays.sine, self._beta_km_s)
        arrival_s = source["rupture_s"] + rays.distance_km / self._beta_km_s + incidence.delay_s
        # A region's envelope has the distance from which most of its energy comes.
        nearness = 1 / np.maximum(rays.distance_km, self._radius_km)
        distance_km = np.add.reduceat(nearness, starts) / np.add.reduceat(nearness**2, starts)
        window_s = 2 * (self._source_s + self.settings.path_duration_s_km * distance_km)
        window_s = np.minimum(window_s, LONGEST_WINDOW_S)
        start_s = math.floor(arrival_s.min() - self._jitter_s - _LEAD_S)
        # Three decays in a row last about as long as the root of their squares.
        coda_s = _CODA_TIMES * column.vertical_time_s
        decay_s = np.sqrt(window_s**2 + self._tail_s**2 + coda_s**2)
        end_s = (np.maximum.reduceat(arrival_s, starts) + decay_s).max() + self._jitter_s
        plan = self._plan(samples_for(end_s - start_s))
        return Path(rays, incidence, arrival_s - start_s, window_s, start_s, plan)

    def arrivals_s(self, path: Path, realisation: Realisation) -> Floats:
        """Each subfault radiates from a random point of its area, so the grid leaves no period."""
        slowness = self.source.rupture_slowness_s_km - path.rays.in_plane / self._beta_km_s
        return np.asarray(path.arrival_s + (realisation.jitter_km * slowness).sum(axis=0))

    def motions(
        self, site: Position, column: Column, monitor: Monitor = DEFAULT_MONITOR
    ) -> Iterator[Motion]:
        """A site's realisations on engineering bedrock. The monitor is only there to cancel."""
        path = self.path(site, column)
        while True:
            motions = self._realise(path, monitor)
            first = next(motions)
            # P waves trapped in the column ring on for a time that only the result can tell.
            ringing = _ringing(first)
            if ringing < _MOST_RINGING or first.samples >= _RINGING_SAMPLES:
                break
            samples = first.samples * (2 if ringing < 2 * _MOST_RINGING else 4)
            path = replace(path, plan=self._plan(min(samples, _RINGING_SAMPLES)))
        yield first
        yield from motions

    def _realise(self, path: Path, monitor: Monitor) -> Iterator[Motion]:
        column = path.incidence.column
        plan, rays, source = path.plan, path.rays, self.source
        angles = [path.incidence.every(stride) for stride in _STRIDES]
        responses = [
            self._responses.at_nodes(column, band, each.nodes, monitor)
            for band, each in zip((plan.low, plan.high, plan.high), angles)
        ]
        # Energy is kept on the way from the source's rock into the column's half-space.
        bedrock = column.materials[-1]
        impedance = 1e6 * source.typical("rho_g_cm3") * self._beta_km_s
        amplitude = math.sqrt(impedance / (bedrock.rho_kg_m3 * bedrock.vs_m_s)) * self._share
        amplitude = amplitude / np.maximum(rays.distance_km, self._radius_km)
        sv_low, sv_high, sh = (
            Groups.of(source, rays.distance_km, each, self._ring_km) for each in angles
        )
        across, along = [-rays.east, rays.north], [rays.north, rays.east, np.ones(len(source))]
        waves = [
            _Wave(
                path, rays.sh, amplitude * across, (sh, responses[2][:1]), (sh, responses[2][:1])
            ),
            _Wave(
                path,
                rays.sv,
                amplitude * along,
                (sv_low, responses[0][[1, 1, 2]]),
                (sv_high, responses[1][[1, 1, 2]]),
            ),
        ]
        for realisation in self.realisations:
            arrival_s = self.arrivals_s(path, realisation)
            phase = realisation.element_phase(
                path.window_s, plan.high.frequency_hz, plan.randomness
            )
            noise = unit_phasors(phase)
            transverse, spectrum = (
                (wave.by_region(arrival_s, realisation.signs, monitor) * noise[:, number]).sum(
                    axis=1
                )
                for number, wave in enumerate(waves)
            )
            spectrum[:2] += transverse
            yield Motion(spectrum, plan.samples, STEP_S, path.start_s)


def _ringing(motion: Motion) -> float:
    """The horizontal swing where the record's end meets its start, as a share of the PGV."""
    velocity, reach = motion.velocity_cm_s[:2], round(0.8 * _LEAD_S / STEP_S)
    seam = np.hstack([velocity[:, -reach:], velocity[:, :reach]])
    return float(np.ptp(seam, axis=1).max() / 2 / max(abs(velocity).max(), 1e-30))


class _Wave:
    """SH or SV at one site. Its channels are north, east and, for SV, up."""

    def __init__(
        self,
        path: Path,
        pattern: Floats,
        channels: Floats,
        low: tuple[Groups, Any],
        high: tuple[Groups, Any],
    ) -> None:
        distance_km, nearest_km = path.rays.distance_km, float(path.rays.distance_km.min())

        def prepared(coefficients: Floats, band: Band, groups: Groups, response: Any) -> Any:
            attenuated = coefficients * np.exp(-band.decay_per_km * (distance_km - nearest_km))
            weights = (attenuated[..., None, :] * channels).astype(np.float32)
            return groups, weights, groups.transfer(response, band, nearest_km)

        isotropic = np.copysign(ISOTROPIC, pattern + 1e-9)  # rounding must not flip a nodal ray
        self._plan = path.plan
        self._low = prepared(np.array([pattern, pattern, isotropic]), path.plan.low, *low)
        self._high = prepared(isotropic, path.plan.high, *high)

    def by_region(self, arrival_s: Floats, signs: Floats, monitor: Monitor) -> Any:
        """Spectra without the noise: (channel, region, frequency)."""
        plan = self._plan
        monitor.progress(0)
        groups, weights, transfer = self._high
        result = groups.total(arrival_s, weights, transfer, plan.high) * plan.high_spectra
        monitor.progress(0)
        groups, weights, transfer = self._low
        signed = weights.copy()
        signed[1:] *= signs.astype(np.float32)
        low = groups.total(arrival_s, signed, transfer, plan.low)
        result[..., : plan.low.bins] += (low * plan.low_spectra[:, None]).sum(axis=0)
        return result
