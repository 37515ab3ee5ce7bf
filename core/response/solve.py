"""Site response of many soil columns, by any of four methods."""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import Enum

import numpy as np

from ..arrays import Floats
from ..errors import YureError
from ..monitor import DEFAULT_MONITOR, Monitor
from ..optional import require
from .equivalent import Iteration, solve_in_frequency
from .nonlinear import solve_in_time
from .profile import Profile, Response

STRAIN_LIMIT = 0.01  # beyond it, none of the methods is to be trusted
QUIET_S = 10.0


class Method(Enum):
    LINEAR = 0
    EQUIVALENT_LINEAR = 1
    FREQUENCY_DEPENDENT = 2
    NONLINEAR = 3


def padded(acceleration_gal: Floats, step_s: float, quiet_s: float = QUIET_S) -> Floats:
    """The records along the last axis, followed by quiet time, at a length quick to transform."""
    records = np.asarray(acceleration_gal)
    samples = records.shape[-1]
    wanted = require("scipy.fft").next_fast_len(samples + math.ceil(quiet_s / step_s), real=True)
    return np.pad(records, [(0, 0)] * (records.ndim - 1) + [(0, wanted - samples)])


def site_response(
    profiles: Sequence[Profile],
    outcrop_gal: Floats,
    step_s: float,
    method: Method,
    monitor: Monitor = DEFAULT_MONITOR,
    tolerance: float = 0.01,
    max_iterations: int = 50,
    depth: bool = False,
) -> list[Response]:
    """The response of each profile to its own row of outcrop (2E) motion.

    The frequency-domain methods take a record as periodic: see `padded`. They iterate until
    no layer's modulus or damping changes by more than `tolerance` of itself.
    """
    if not len(profiles):
        return []
    outcrop_gal = np.asarray(outcrop_gal)
    if not (
        outcrop_gal.ndim == 2
        and len(outcrop_gal) == len(profiles)
        and outcrop_gal.shape[1] > 1
        and 0 < step_s < np.inf
        and all(np.isfinite(record).all() for record in outcrop_gal)
    ):
        raise YureError(
            "Site response needs one bedrock record for each soil column, with no missing "
            "values and a time step above 0."
        )
    if method is Method.NONLINEAR:
        return solve_in_time(profiles, outcrop_gal, step_s, monitor, depth)
    iteration = Iteration(tolerance, max_iterations, method is Method.FREQUENCY_DEPENDENT)
    return solve_in_frequency(
        profiles,
        outcrop_gal,
        step_s,
        monitor,
        depth,
        None if method is Method.LINEAR else iteration,
    )
