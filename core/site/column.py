"""The flat layers under a site, from the engineering bedrock down to the seismic bedrock."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..errors import Message, YureError
from ..source.fault import check_range

ENGINEERING_M_S = 600.0
SEISMIC_BEDROCK_M_S = 3000.0
DEFAULT_Q = 100.0
_HARDEST_TOP_M_S = 700.0
_CAP_M = 30.0
_SOFTEST_BOTTOM = 0.75  # of the fastest layer's velocity


class Material(NamedTuple):
    vp_m_s: float
    vs_m_s: float
    rho_kg_m3: float
    qp: float = DEFAULT_Q
    qs: float = DEFAULT_Q

    def checked(self) -> Material:
        check_range(Message("S-wave velocity (m/s)"), self.vs_m_s, 50, 5000)
        check_range(Message("P-wave velocity (m/s)"), self.vp_m_s, 1.2 * self.vs_m_s, 9000)
        check_range(Message("Density (kg/m³)"), self.rho_kg_m3, 1000, 4000)
        for q in (self.qp, self.qs):
            check_range(Message("Quality factor Q"), q, 2, 1e6)
        return self


@dataclass(frozen=True)
class Column:
    """Layers from the top; the last material is the half-space, and has no thickness."""

    materials: tuple[Material, ...]
    thickness_m: tuple[float, ...]

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        return hash((self.materials, self.thickness_m))

    @property
    def vertical_time_s(self) -> float:
        return sum(h / layer.vs_m_s for h, layer in zip(self.thickness_m, self.materials))


ENGINEERING = Material(2000, ENGINEERING_M_S, 1900)

# A kilometre of sediments with velocities and densities of J-SHIS's layers. It is no real place.
GENERIC = Column(
    (
        ENGINEERING,
        Material(2500, 1100, 2150),
        Material(3500, 1700, 2300),
        Material(4000, 2100, 2400),
        Material(5500, 3100, 2650),
    ),
    (100, 200, 300, 400),
)


def bedrock_layer(materials: Sequence[Material]) -> int:
    """The first layer from which Vs stays at 3,000 m/s or more; or else the last."""
    soft = [n for n, layer in enumerate(materials) if layer.vs_m_s < SEISMIC_BEDROCK_M_S]
    return min(max(soft, default=-1) + 1, len(materials) - 1)


def column_from(materials: Sequence[Material], bottoms_m: Sequence[float]) -> Column:
    """The part of a model that lies between the engineering and the seismic bedrock.

    Layers under 600 m/s on top are the surface ground's business. Yure caps a top above 700 m/s
    with 30 m of 600 m/s, because the amplification by AVS30 is relative to such ground.
    """
    layers: list[Material] = []
    thickness_m: list[float] = []
    for material, top_m, bottom_m in zip(materials, [0, *bottoms_m], [*bottoms_m, float("inf")]):
        if bottom_m <= top_m or (not layers and material.vs_m_s < ENGINEERING_M_S):
            continue
        if layers and layers[-1] == material:
            thickness_m[-1] += bottom_m - top_m
        else:
            layers.append(material)
            thickness_m.append(bottom_m - top_m)
    if not layers:
        raise YureError("The model has no layer of 600 m/s or more. Extend it down to bedrock.")
    if layers[-1].vs_m_s < _SOFTEST_BOTTOM * max(layer.vs_m_s for layer in layers):
        raise YureError(
            "The last layer is much softer than one above it. List the layers from the top, and "
            "end with the bedrock."
        )
    count = bedrock_layer(layers) + 1
    layers, thickness_m = layers[:count], thickness_m[:count]
    if layers[0].vs_m_s > _HARDEST_TOP_M_S:
        layers, thickness_m = [ENGINEERING, *layers], [_CAP_M, *thickness_m]
    return Column(tuple(layers), tuple(thickness_m[:-1]))
