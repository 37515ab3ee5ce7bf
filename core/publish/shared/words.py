"""Names that the log, the layers and the pages share."""

from __future__ import annotations

from ...errors import Message
from ...response.solve import Method
from ...soil.classes import Kind
from ...source.fault import EventType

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
SOIL_KINDS = {
    Kind.CLAY: Message("Clay"),
    Kind.SILT: Message("Silt"),
    Kind.SAND: Message("Sand"),
    Kind.GRAVEL: Message("Gravel"),
    Kind.PEAT: Message("Peat"),
    Kind.ROCK: Message("Rock"),
}
RESPONSE_METHODS = {
    Method.LINEAR: Message("Linear"),
    Method.EQUIVALENT_LINEAR: Message("Equivalent linear"),
    Method.FREQUENCY_DEPENDENT: Message("Equivalent linear, frequency-dependent"),
    Method.NONLINEAR: Message("Nonlinear (Ramberg-Osgood)"),
}
FLAGS = (
    Message("none"),
    Message("not converged"),
    Message("strain over 1 %"),
    Message("not converged, strain over 1 %"),
)
PL_CLASSES = (
    Message("Very low (PL = 0)"),
    Message("Low (0 < PL ≤ 5)"),
    Message("High (5 < PL ≤ 15)"),
    Message("Very high (PL > 15)"),
    Message("Not assessed"),
)
_SEGMENTS = {
    "north": Message("northern segment"),
    "central": Message("central segment"),
    "south": Message("southern segment"),
    "surface": Message("curved surface"),
}


def compass_point(azimuth_deg: float) -> Message:
    return COMPASS[round(azimuth_deg / 45) % 8]


def segment_name(name: str) -> Message:
    return _SEGMENTS.get(name) or Message("Segment {name}", name=name)
