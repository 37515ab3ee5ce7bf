"""The curved surface that subfaults tile, found again from their values alone."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..arrays import Floats
from ..errors import YureError
from ..source.contouring import meshed
from ..source.surface import KM_PER_DEG, Surface

_CORNERS = np.array([[0, 0, 1, 1], [0, 1, 1, 0]])  # along and down, anticlockwise on the map


def tiled_surface(values: Mapping[str, Floats]) -> Surface:
    """Its outline is that of the cells, so it is within half a cell of the fault's."""
    cell = np.array([_steps(values[key]) for key in ("along_km", "down_km")])
    corners = (cell[..., None] + _CORNERS[:, None]).reshape(2, -1)
    nodes, of_corner = np.unique(corners, axis=1, return_inverse=True)
    of_corner = of_corner.reshape(-1, 4)
    # The grid lies smoothly on the map, so a low polynomial carries it from centres to corners.
    degrees = [min(len(np.unique(steps)), 4) for steps in cell]
    powers = np.array([pair for pair in np.ndindex(*degrees) if sum(pair) < 4])

    def terms(steps: Floats) -> Floats:
        return np.asarray(((steps.T / nodes.max(axis=1) - 0.5)[:, None] ** powers).prod(axis=2))

    centres = np.column_stack([values["lon"], values["lat"]])
    places = terms(nodes) @ np.linalg.lstsq(terms(cell + 0.5), centres, rcond=None)[0]
    east_km, north_km = KM_PER_DEG * (places[of_corner] - centres[:, None]).T
    strike, dip, lat = (np.radians(values[key]) for key in ("strike_deg", "dip_deg", "lat"))
    down_km = east_km * np.cos(lat) * np.cos(strike) - north_km * np.sin(strike)
    corner_km = (values["depth_km"] + down_km * np.tan(dip)).T
    depth_km = np.bincount(of_corner.ravel(), corner_km.ravel()) / np.bincount(of_corner.ravel())
    triangles = np.concatenate([of_corner[:, :3], of_corner[:, [0, 2, 3]]])
    return meshed(places, np.maximum(depth_km, 0), triangles)


def _steps(km: Floats) -> Floats:
    """Each one's row or column."""
    gaps_km = np.diff(np.unique(km.round(3)))
    if not gaps_km.size:
        raise YureError("The subfaults lie in one line. Check the layer's filter and selection.")
    step_km = gaps_km[gaps_km < 1.5 * gaps_km.min()].mean()
    return np.asarray(np.rint((km - km.min()) / step_km).astype(np.int64))
