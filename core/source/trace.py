"""From a digitised line to fault segments, with the conventions of `fault`.

A top edge lies top / tan(dip) down-dip of a surface trace. The width, unless given, is
min((bottom - top) / sin(dip), fault length), after the Recipe; the cap is unconfirmed.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from itertools import combinations, compress

import numpy as np

from ..arrays import Floats
from ..errors import Message, YureError, listing
from ..geodesy import Position, angle_between_deg, check_position, course, to_cartesian_km, travel
from ..monitor import DEFAULT_MONITOR, Monitor
from .fault import Segment, check_range

# A compass direction nearer to the line than this does not say which side is meant.
_MIN_SIDE_ANGLE_DEG = 20.0
_MIN_SPAN_KM = 0.1
_SAME_PLANE_KM = 1.0


class Hand(Enum):
    """A side of the line, seen in the direction it was drawn."""

    RIGHT = "right"
    LEFT = "left"


@dataclass(frozen=True)
class LineSettings:
    """How a line becomes planes. Without a width they reach down to `bottom_km`."""

    dip_deg: float = 90.0
    dip_side: Hand | float = Hand.RIGHT  # or an azimuth in degrees
    top_km: float = 2.0
    width_km: float | None = None
    bottom_km: float = 18.0
    rake_deg: float | None = None
    surface_trace: bool = True
    tolerance_km: float = 1.0
    max_segments: int = 5


_Line = tuple[Sequence[Position], LineSettings]


def customary_rake_deg(dip_deg: float) -> float:
    """Yure's default: 0° (strike slip) if vertical, else 90° (reverse, as is usual in Japan)."""
    return 0.0 if dip_deg == 90 else 90.0


def simplify(
    line: Sequence[Position], tolerance_km: float, max_segments: int
) -> tuple[list[Position], float]:
    """The main bends of a line, and how far (km) the line strays from the result.

    This is Douglas-Peucker taken worst point first, so that it can stop at a segment count.
    """
    xyz_km = to_cartesian_km(*np.array(line, dtype=float).T).T
    kept = [0, len(line) - 1]
    while True:
        stray_km = np.zeros(len(line))
        for first, last in zip(kept, kept[1:]):
            stray_km[first + 1 : last] = _stray_km(xyz_km[first : last + 1])
        worst = int(stray_km.argmax())
        if stray_km[worst] <= tolerance_km or len(kept) > max_segments:
            return [line[vertex] for vertex in kept], float(stray_km[worst])
        kept = sorted([*kept, worst])


def _stray_km(xyz_km: Floats) -> Floats:
    """Horizontal distance of the inner points from the stretch between the first and the last."""
    chord, offset = xyz_km[-1] - xyz_km[0], xyz_km[1:-1] - xyz_km[0]
    along = np.clip(offset @ chord / max(float(chord @ chord), 1e-12), 0, 1)
    offset = offset - along[:, None] * chord
    # The chord passes under the surface; that sag is no bend.
    up = xyz_km[1:-1] / np.linalg.norm(xyz_km[1:-1], axis=1, keepdims=True)
    return np.linalg.norm(offset - (offset * up).sum(axis=1, keepdims=True) * up, axis=1)


def segments_from_lines(
    lines: Sequence[_Line], monitor: Monitor = DEFAULT_MONITOR
) -> list[Segment]:
    """The numbered segments of one fault, drawn as one or more lines."""
    edges = [
        (start, end, settings)
        for line, settings in _without_scraps(lines, monitor)
        for bends in [_bends(line, settings, monitor)]
        for start, end in zip(bends, bends[1:])
    ]
    length_km = sum(course(start, end)[1] for start, end, _ in edges)
    segments = [
        replace(_segment(start, end, settings, length_km), name=str(number))
        for number, (start, end, settings) in enumerate(edges, 1)
    ]
    _check_pairs(segments, monitor)
    return segments


def _span_km(line: Sequence[Position]) -> float:
    return course(line[0], line[-1])[1]


def aligned(
    parts: Sequence[Sequence[Position]], drawn: Sequence[Sequence[Position]]
) -> list[Sequence[Position]]:
    """The parts of one trace, all running the way that its longest drawn part does."""
    longest = max(drawn, key=_span_km)
    heading_deg = course(longest[0], longest[-1])[0]
    return [
        part if angle_between_deg(course(part[0], part[-1])[0], heading_deg) <= 90 else part[::-1]
        for part in parts
    ]


def _without_scraps(lines: Sequence[_Line], monitor: Monitor) -> Sequence[_Line]:
    """A piece shorter than the tolerance has no meaningful strike."""
    is_long = [max(course(line[0], p)[1] for p in line) >= its.tolerance_km for line, its in lines]
    if all(is_long) or not any(is_long):
        return lines
    starts = [line[0] for (line, _), long in zip(lines, is_long) if not long]
    monitor.warn(
        "{count} pieces of the line are shorter than the bends that are ignored, and were "
        "left out. They start at: {places}",
        count=len(starts),
        places=listing([f"{at.lat_deg:.4f}°N {at.lon_deg:.4f}°E" for at in starts]),
    )
    return list(compress(lines, is_long))


def _check_pairs(segments: Sequence[Segment], monitor: Monitor) -> None:
    """Strands side by side would count their area twice, and inflate the magnitude."""
    opposed = None
    for first, second in combinations(segments, 2):
        short, long = sorted((first, second), key=lambda segment: segment.length_km)
        along_km, across_km = long.plan_km(short.position(short.length_km / 2, 0))
        beside = 0 < along_km < long.length_km and abs(across_km) < _SAME_PLANE_KM
        turn_deg = angle_between_deg(first.strike_deg, second.strike_deg)
        if beside and abs(turn_deg - 90) > 60:
            raise YureError(
                "Segments {first} and {second} lie side by side within {gap:g} km, so their area "
                "would be counted twice. Keep one line for each stretch of the fault.",
                first=first.name,
                second=second.name,
                gap=_SAME_PLANE_KM,
            )
        if turn_deg > 120 and max(first.dip_deg, second.dip_deg) < 90:
            opposed = opposed or (first.name, second.name)
    if opposed:
        monitor.warn(
            "Segments {first} and {second} dip to opposite sides. If they should not, choose the "
            "dip side by compass direction.",
            first=opposed[0],
            second=opposed[1],
        )


def _bends(line: Sequence[Position], settings: LineSettings, monitor: Monitor) -> list[Position]:
    """The simplified line, running so that the plane dips to its right."""
    check_range(Message("Dip (degrees)"), settings.dip_deg, 0, 90)
    for position in (line[0], line[-1]):
        check_position(position)
    azimuth_deg, span_km = course(line[0], line[-1])
    if span_km < _MIN_SPAN_KM:
        raise YureError(
            "The ends of the line are only {span:.0f} m apart. Draw the fault as an open line, "
            "and check the layer's coordinate reference system.",
            span=span_km * 1000,
        )
    if not _dips_right(azimuth_deg, settings):
        line = line[::-1]
    bends, stray_km = simplify(line, settings.tolerance_km, settings.max_segments)
    if stray_km > settings.tolerance_km:
        monitor.warn(
            "With {count} segments the model strays up to {stray:.1f} km from the line. "
            "Allow more segments to follow it more closely.",
            count=len(bends) - 1,
            stray=stray_km,
        )
    return bends


def _dips_right(azimuth_deg: float, settings: LineSettings) -> bool:
    try:
        return hand_of(settings.dip_side, azimuth_deg) is Hand.RIGHT
    except YureError:
        if settings.dip_deg < 90:
            raise
        return azimuth_deg < 180  # either side is the same plane


def hand_of(side: Hand | float, strike_deg: float) -> Hand:
    """On which hand of a strike a compass direction lies."""
    if isinstance(side, Hand):
        return side
    from_right_deg = angle_between_deg(side, strike_deg + 90)
    if abs(from_right_deg - 90) >= _MIN_SIDE_ANGLE_DEG:
        return Hand.RIGHT if from_right_deg < 90 else Hand.LEFT
    raise YureError(
        "The dip side (azimuth {side:.0f}°) lies along the line (azimuth {line:.0f}°). "
        "Choose a direction across the line.",
        side=side,
        line=strike_deg % 360,
    )


def _segment(start: Position, end: Position, settings: LineSettings, length_km: float) -> Segment:
    dip = math.radians(settings.dip_deg)
    if dip == 0 and (settings.surface_trace or settings.width_km is None):
        raise YureError(
            "A horizontal plane has no surface trace and no bottom depth. "
            "Draw its top edge and give its width, or give a dip above 0."
        )
    width_km = settings.width_km
    if width_km is None:
        if settings.bottom_km <= settings.top_km:
            raise YureError(
                "The top depth ({top:g} km) must be above the bottom depth ({bottom:g} km). "
                "Change one of them, or give the width.",
                top=settings.top_km,
                bottom=settings.bottom_km,
            )
        width_km = min((settings.bottom_km - settings.top_km) / math.sin(dip), length_km)
    rake_deg = settings.rake_deg
    if rake_deg is None:
        rake_deg = customary_rake_deg(settings.dip_deg)
    drawn = Segment(start, end, settings.top_km, settings.dip_deg, width_km, rake_deg)
    if not settings.surface_trace or settings.dip_deg == 90:
        return drawn
    shift_km = settings.top_km / math.tan(dip)
    return replace(
        drawn,
        start=travel(start, drawn.strike_deg + 90, shift_km),
        end=travel(end, course(end, start)[0] - 90, shift_km),
    )
