"""Which subducting plate a fault belongs to, from the plates' tops in Slab2 (USGS)."""

from __future__ import annotations

from functools import cache
from pathlib import Path

import numpy as np

from ..arrays import Floats
from ..errors import Message
from ..geodesy import Position, to_cartesian_km
from .fault import EventType, Fault, Plate

PATH = Path(__file__).resolve().parents[2] / "resources" / "plates.txt"
STEP_DEG = 0.25
PLATES = {
    Plate.PACIFIC: Message("Pacific plate"),
    Plate.PHILIPPINE: Message("Philippine Sea plate"),
    Plate.NONE: Message("Neither plate"),
}
# Yure's own allowances: how far a fault may lie from a node, and above the plate's top. The loose
# ones reach the outer rise, and Boso, where Slab2 lacks the Philippine Sea plate.
_CLOSE_KM, _LOOSE_KM = (30.0, 15.0), (150.0, 40.0)


def plate_of(fault: Fault) -> Plate:
    """The stated plate, or else the one at the fault's centre."""
    if fault.plate is not None:
        return fault.plate
    if fault.event_type is EventType.CRUSTAL:
        return Plate.NONE
    if fault.surface is not None:
        return plate_at(*fault.surface.centre, fault.event_type)
    centres = [s.position(s.length_km / 2, s.width_km / 2) for s in fault.segments]
    centre = np.average(centres, axis=0, weights=[s.area_km2 for s in fault.segments])
    return plate_at(Position(*centre), fault.mean_depth_km, fault.event_type)


def plate_at(position: Position, depth_km: float, event_type: EventType) -> Plate:
    """Where both plates lie, as under Kanto: the nearer top, or the plate that holds the fault."""
    site_km = to_cartesian_km(np.array([position[0]]), np.array([position[1]]))
    tops_km, away_km = {}, {}
    for plate, (nodes_km, depths_km) in _tops().items():
        distance_km = np.linalg.norm(nodes_km - site_km, axis=0)
        away_km[plate], tops_km[plate] = distance_km.min(), depths_km[distance_km.argmin()]

    def within(reach_km: float, above_km: float) -> list[Plate]:
        return [p for p in tops_km if away_km[p] <= reach_km and tops_km[p] <= depth_km + above_km]

    holding = within(*_CLOSE_KM)
    if event_type is EventType.INTRASLAB and holding:
        return max(holding, key=lambda p: tops_km[p])
    near = holding or within(*_LOOSE_KM)
    return min(near, key=lambda p: abs(tops_km[p] - depth_km), default=Plate.NONE)


@cache
def _tops() -> dict[Plate, tuple[Floats, Floats]]:
    """Each plate's nodes, Earth-centred at sea level, and the depth of its top (km)."""
    nodes: dict[Plate, list[tuple[float, float, float]]] = {}
    for line in PATH.read_text("utf-8").splitlines():
        if not line.startswith("#"):
            name, lat, west, *depths = line.split()
            nodes.setdefault(Plate(name), []).extend(
                (float(west) + n * STEP_DEG, float(lat), float(km)) for n, km in enumerate(depths)
            )
    columns = {plate: np.transpose(own) for plate, own in nodes.items()}
    return {plate: (to_cartesian_km(c[0], c[1]), c[2]) for plate, c in columns.items()}
