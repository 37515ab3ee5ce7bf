"""Round steps for axes, contours and scale bars."""

from __future__ import annotations

import math
from collections.abc import Iterable


def round_step(least: float) -> float:
    """The smallest of 1, 2, 5, 10, 20 … that is not less."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least)


def contour_step_km(depths_km: Iterable[float]) -> float:
    """The round interval that leaves two to five of a surface's contours."""
    levels_km = list(depths_km)
    return round_step(max((max(levels_km) - min(levels_km)) / 5, 0.1))
