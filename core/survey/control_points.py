"""What surveys and boreholes say about the boundaries of a deep model."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import Message, YureError, errors_at, listing
from ..monitor import Monitor
from ..site.column import ENGINEERING_M_S, Material
from ..site.deep_model import MAX_DEPTH_M, check_bottoms
from ..source.fault import check_range
from .stack import bedrock_boundary

_SAME_VS = 0.1  # a stated velocity further than this from every layer's is reported
_UNLIKE_VS = 1.25  # and so is a sounding's layer that is this many times faster or slower


class Sounding(NamedTuple):
    """Layers from the top. The last has no bottom."""

    vs_m_s: Sequence[float]
    bottoms_m: Sequence[float]


class Pick(NamedTuple):
    """The depth to one velocity or, without it, to the seismic bedrock."""

    depth_m: float
    vs_m_s: float | None = None


class ControlPoint(NamedTuple):
    name: str
    lon_deg: float
    lat_deg: float
    found: Sounding | Pick


def boundary_depths_m(
    points: Sequence[ControlPoint], materials: Sequence[Material], monitor: Monitor
) -> Floats:
    """(point, boundary), with NaN where a point says nothing of a boundary.

    A velocity counts as the model's layer that is nearest to it in ratio. That layer's top is
    where a sounding first reaches it or a faster one.
    """
    speeds = np.array([material.vs_m_s for material in materials])
    # A layer no faster than one above it cannot be told by its velocity.
    rising = np.flatnonzero(np.diff(np.maximum.accumulate(speeds), prepend=0) > 0)
    limits = np.sqrt(speeds[rising[:-1]] * speeds[rising[1:]])
    depths_m = np.full((len(points), len(materials) - 1), np.nan)
    reversed_at, unlike_at, stated = [], [], set()
    for row, point in zip(depths_m, points):
        with errors_at(point.name):
            _check(point.found)
            if isinstance(point.found, Sounding):
                layers = rising[np.searchsorted(limits, point.found.vs_m_s)]
                reached = np.maximum.accumulate(layers)
                tops_m = np.array([0, *point.found.bottoms_m, np.nan])
                row[rising[1:] - 1] = tops_m[np.searchsorted(reached, rising[1:])]
                if (layers < reached).any():
                    reversed_at.append(point.name)
                if _unlike(np.array(point.found.vs_m_s), speeds[layers]):
                    unlike_at.append(point.name)
                continue
            boundary = bedrock_boundary(materials)
            if (vs := point.found.vs_m_s) is not None:
                boundary = int(rising[np.searchsorted(limits, vs)]) - 1
                stated.add((vs, speeds[boundary + 1]))
            if boundary < 0:
                raise YureError(
                    "This depth belongs to the model's first layer (Vs {vs:g} m/s), whose top is "
                    "the surface. Give the depth to a faster layer.",
                    vs=speeds[0],
                )
            row[boundary] = point.found.depth_m
    for vs, nearest in sorted(stated):
        if abs(vs / nearest - 1) > _SAME_VS:
            monitor.warn(
                "The model has no layer of Vs {vs:g} m/s. The depth is taken as the top of its "
                "layer of {nearest:g} m/s.",
                vs=vs,
                nearest=nearest,
            )
    if reversed_at:
        monitor.warn(
            "At these points a softer layer lies under a harder one, and is not carried into the "
            "model: {names}",
            names=listing(reversed_at),
        )
    if unlike_at:
        monitor.warn(
            "At these points a layer's Vs is far from that of every layer of the model. Only its "
            "depth is used, so the updated model may not fit the survey: {names}",
            names=listing(unlike_at),
        )
    return depths_m


def _unlike(found_m_s: Floats, model_m_s: Floats) -> bool:
    """Layers above the engineering bedrock do not count: AVS30 stands for them."""
    far = abs(np.log(found_m_s / model_m_s)) > np.log(_UNLIKE_VS)
    return bool((far & (found_m_s >= ENGINEERING_M_S)).any())


def _check(found: Sounding | Pick) -> None:
    if isinstance(found, Sounding):
        check_bottoms(np.array(found.bottoms_m, dtype=float))
        speeds = found.vs_m_s
    else:
        check_range(Message("Depth (m)"), found.depth_m, 0, MAX_DEPTH_M)
        speeds = [] if found.vs_m_s is None else [found.vs_m_s]
    for vs in speeds:
        check_range(Message("S-wave velocity (m/s)"), vs, 50, 5000)
