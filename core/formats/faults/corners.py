"""Planes that a file gives by their four corners."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...errors import Message
from ...geodesy import Position, check_position
from ...source.fault import MAX_DEPTH_KM, Segment, check_range

Point = tuple[Position, float]  # and its depth in km


def check_point(position: Position, depth_km: float) -> None:
    check_position(position)
    check_range(Message("Depth (km)"), depth_km, -10, MAX_DEPTH_KM)


def plane_through(corners: Sequence[Point], top_km: float) -> tuple[float, float, float, float]:
    """Strike, dip (above 90 to the left), length and width, from two top and two bottom corners."""
    (start, _), (end, _), *bottom = corners
    upright = Segment(start, end, top_km, 90, 1)
    across_km = sum(upright.plan_km(position)[1] for position, _ in bottom) / 2
    height_km = sum(depth_km for _, depth_km in bottom) / 2 - top_km
    dip_deg = math.degrees(math.atan2(height_km, across_km))
    # Rounded coordinates must not tip a vertical plane over, which would turn its strike round.
    dip_deg = 90.0 if abs(dip_deg - 90) < 0.3 else dip_deg
    return upright.strike_deg, dip_deg, upright.length_km, math.hypot(across_km, height_km)
