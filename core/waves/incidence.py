"""The angles at which rays enter a site's column, and its response at nodes of angle."""

from __future__ import annotations

import math
import threading
from collections import OrderedDict
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..monitor import Monitor
from ..site.column import Column, Material
from ..site.layered import direct_delay_s, layer_response
from .record import Band

# A straight ray from a distant, shallow source grazes the bedrock and would bring no energy up.
# Real ones are bent steeper by the crust, so the sine stops at about that of 3.1 km/s on 3.4.
MAX_SINE = 0.92
_SMOOTH_STEP_DEG, _ROUGH_STEP_DEG = 5.0, 0.7
_PASS_VALUES = 1 << 14  # nodes × frequencies in one pass, which bounds its memory
_CACHED_BYTES = 64 << 20

_Key = tuple[Column, Band, int]


@lru_cache(maxsize=256)
def node_slowness_s_m(bedrock: Material) -> Floats:
    """Sparse up to the P wave's critical angle. Beyond it trapped P waves resonate sharply."""
    last = math.degrees(math.asin(MAX_SINE))
    critical = min(math.degrees(math.asin(bedrock.vs_m_s / bedrock.vp_m_s)), last - 1)
    smooth = critical * (1 - np.linspace(1, 0, math.ceil(critical / _SMOOTH_STEP_DEG) + 3) ** 2)
    rough = np.linspace(critical, last, math.ceil((last - critical) / _ROUGH_STEP_DEG) + 1)
    return np.sin(np.radians([*smooth[:-1], *rough])) / bedrock.vs_m_s


class Interpolation(NamedTuple):
    """Each ray lies `fraction` of the way from `nodes[below]` to the next."""

    nodes: Ints  # positions in `node_slowness_s_m`
    below: Ints
    fraction: Floats


@dataclass(frozen=True)
class Incidence:
    column: Column
    slowness_s_m: Floats
    nodes: range  # those of `node_slowness_s_m` that span the rays
    delay_s: Floats  # that `layer_response` leaves out

    @classmethod
    def of(cls, column: Column, sine: Floats, beta_km_s: float) -> Incidence:
        bedrock = column.materials[-1]
        slowness_s_m = sine / max(1000 * beta_km_s, bedrock.vs_m_s / MAX_SINE)
        nodes = node_slowness_s_m(bedrock)
        ends = np.searchsorted(nodes[1:-1], [slowness_s_m.min(), slowness_s_m.max()]).tolist()
        delay_s = np.interp(slowness_s_m, nodes, direct_delay_s(column, nodes))
        return cls(column, slowness_s_m, range(ends[0], ends[1] + 2), delay_s)

    def every(self, stride: int) -> Interpolation:
        """Between the first and last node, and each `stride`-th of the others."""
        inner = [node for node in self.nodes[1:-1] if node % stride == 0]
        chosen, count = np.array([self.nodes[0], *inner, self.nodes[-1]]), len(inner) + 1
        slowness_s_m = node_slowness_s_m(self.column.materials[-1])[chosen]
        place = np.interp(self.slowness_s_m, slowness_s_m, np.arange(count + 1))
        below = np.minimum(place.astype(np.int64), count - 1)
        return Interpolation(chosen, below, place - below)


class ResponseCache:
    """Sites on the same column share its responses."""

    def __init__(self) -> None:
        self._kept: OrderedDict[_Key, Any] = OrderedDict()
        self._bytes = 0
        self._lock = threading.Lock()

    def at_nodes(self, column: Column, band: Band, nodes: Ints, monitor: Monitor) -> Any:
        """(Transverse, radial or up; node; frequency)."""
        keys = [(column, band, node) for node in nodes.tolist()]
        with self._lock:
            found = [self._kept.get(key) for key in keys]
        missing = [number for number, response in enumerate(found) if response is None]
        frequency_hz = band.frequency_hz.astype(np.float32)
        slowness_s_m = node_slowness_s_m(column.materials[-1])[nodes]
        size = max(_PASS_VALUES // band.bins, 1)
        for part in (missing[at : at + size] for at in range(0, len(missing), size)):
            monitor.progress(0)
            fresh = layer_response(column, slowness_s_m[part], frequency_hz)
            for number, response in zip(part, fresh.swapaxes(0, 1)):
                found[number] = self._keep(keys[number], response.copy())
        return np.array(found).swapaxes(0, 1)

    def _keep(self, key: _Key, response: Any) -> Any:
        with self._lock:
            self._bytes += 0 if key in self._kept else response.nbytes
            self._kept[key] = response
            while self._bytes > _CACHED_BYTES:
                self._bytes -= self._kept.popitem(last=False)[1].nbytes
        return response
