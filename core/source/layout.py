"""Whether segments lie as those of one earthquake can. The limits are Yure's own.

No model of J-SHIS's 2017 edition or of the catalogue comes up against them.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import Message, YureError
from ..geodesy import local_offsets_km, to_cartesian_km
from ..monitor import Monitor
from .fault import Fault, Segment

_SAME_EDGE_KM = 1.0
_SAME_STRETCH_KM = 10.0  # as far as another dip moves the top edge under one surface trace
_UNUSUAL_GAP_KM = 20.0
_IMPOSSIBLE_GAP_KM = 50.0
_MOST_SEGMENTS = 500  # every pair is compared
_ALONG = np.linspace(0, 1, 9)


class Doubt(NamedTuple):
    error: YureError
    certain: bool


def doubt_about(segments: Sequence[Segment]) -> Doubt | None:
    """The gravest sign that these are cases or namesakes, and not parts of one rupture."""
    if not 1 < len(segments) <= _MOST_SEGMENTS:
        return None
    along_km, across_km = _plans_km(segments)
    doubts = [_doubled(segments, along_km, across_km), _apart(segments, along_km, across_km)]
    return max(filter(None, doubts), key=lambda doubt: doubt.certain, default=None)


def check_together(segments: Sequence[Segment]) -> None:
    """Refuse segments that cannot be one earthquake."""
    if (doubt := doubt_about(segments)) and doubt.certain:
        raise doubt.error


def warn_of_layout(fault: Fault, monitor: Monitor) -> None:
    """For a stored fault, which must go on opening."""
    if doubt := doubt_about(fault.segments):
        place = Message("Fault {id}", id=fault.fault_id or fault.name)
        monitor.warn("{place}: {problem}", place=place, problem=doubt.error.message)


def _plans_km(segments: Sequence[Segment]) -> tuple[Floats, Floats]:
    """[i, j, k]: point k of j's top edge, then of its bottom edge, along and across i's strike."""
    outlines = [s.positions(_ALONG * s.length_km, np.array([[0], [s.width_km]])) for s in segments]
    xyz_km = to_cartesian_km(*np.stack(outlines, axis=1).reshape(2, -1))
    plans = np.empty((len(segments), xyz_km.shape[1]), np.complex64)
    for plan, segment in zip(plans, segments):
        north_km, east_km = local_offsets_km(segment.start, xyz_km)
        plan[:] = (north_km + 1j * east_km) * np.exp(-1j * np.radians(segment.strike_deg))
    plans = plans.reshape(len(segments), len(segments), -1)
    return plans.real, plans.imag


def _doubled(segments: Sequence[Segment], along_km: Floats, across_km: Floats) -> Doubt | None:
    length_km, top_km, bottom_km = np.array(
        [(s.length_km, s.top_km, s.depth_km(s.width_km)) for s in segments]
    ).T
    ends = [0, len(_ALONG) - 1]
    shared = np.ptp(np.clip(along_km[..., ends], 0, length_km[:, None, None]), axis=2) / length_km
    # A plane that goes on below another, at a new dip, is not its double.
    height_km = bottom_km - top_km
    common_km = np.minimum.outer(bottom_km, bottom_km) - np.maximum.outer(top_km, top_km)
    shared *= common_km > np.minimum.outer(height_km, height_km) / 2
    np.fill_diagonal(shared, 0)
    on_edge = (shared > 0.5) & (abs(across_km[..., ends]).max(axis=2) < _SAME_EDGE_KM)
    beside = (shared > 0.9) & (abs(across_km[..., ends].mean(axis=2)) < _SAME_STRETCH_KM)
    if not len(pairs := np.argwhere(on_edge if on_edge.any() else beside)):
        return None
    first, second = (segments[n].name or n + 1 for n in sorted(pairs[0]))
    error = YureError(
        "Segments {first} and {second} cover the same stretch, so its area counts twice. "
        "If they are alternative cases, give each its own fault_id.",
        first=first,
        second=second,
    )
    return Doubt(error, bool(on_edge.any()))


def _apart(segments: Sequence[Segment], along_km: Floats, across_km: Floats) -> Doubt | None:
    gaps_km = np.empty((len(segments), len(segments)))
    for gaps, s, along, across in zip(gaps_km, segments, along_km, across_km):
        reach_km = s.width_km * np.cos(np.radians(s.dip_deg))
        beyond = along - np.clip(along, 0, s.length_km), across - np.clip(across, 0, reach_km)
        gaps[:] = np.hypot(*beyond).min(axis=1)
    gaps_km = np.minimum(gaps_km, gaps_km.T)
    # Prim's tree finds the widest gap that a rupture has to jump to reach every segment.
    left, nearest_km, widest = np.arange(1, len(segments)), gaps_km[0], (0.0, 0)
    while len(left):
        number = int(left[nearest_km[left].argmin()])
        widest = max(widest, (float(nearest_km[number]), number))
        left, nearest_km = left[left != number], np.minimum(nearest_km, gaps_km[number])
    gap_km, number = widest
    longest_km = max(segment.length_km for segment in segments)
    if gap_km <= min(max(_UNUSUAL_GAP_KM, longest_km / 2), _IMPOSSIBLE_GAP_KM):
        return None
    error = YureError(
        "Segment {segment} lies {gap:.0f} km from the rest, which is far for one earthquake. "
        "Check its position. If it is another fault, give it its own fault_id.",
        segment=segments[number].name or number + 1,
        gap=gap_km,
    )
    return Doubt(error, gap_km > max(_IMPOSSIBLE_GAP_KM, longest_km))
