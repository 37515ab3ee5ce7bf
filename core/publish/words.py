"""Names that the log, the layers and the pages share."""

from __future__ import annotations

from ..errors import Message
from ..source.fault import EventType

EVENT_TYPES = {
    EventType.CRUSTAL: Message("Crustal (inland active fault)"),
    EventType.INTERPLATE: Message("Interplate (plate boundary)"),
    EventType.INTRASLAB: Message("Intraslab (inside the sinking plate)"),
}
COMPASS = (
    Message("north"),
    Message("north-east"),
    Message("east"),
    Message("south-east"),
    Message("south"),
    Message("south-west"),
    Message("west"),
    Message("north-west"),
)
_SEGMENTS = {
    "north": Message("northern segment"),
    "central": Message("central segment"),
    "south": Message("southern segment"),
}


def compass_point(azimuth_deg: float) -> Message:
    return COMPASS[round(azimuth_deg / 45) % 8]


def segment_name(name: str) -> Message:
    return _SEGMENTS.get(name) or Message("Segment {name}", name=name)
