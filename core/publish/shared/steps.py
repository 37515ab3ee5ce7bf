"""Round steps for axes, contours and scale bars."""

from __future__ import annotations

import math


def round_step(least: float) -> float:
    """The smallest of 1, 2, 5, 10, 20 … that is not less."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least)
