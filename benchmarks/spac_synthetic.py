"""Errors of SPAC's usable velocities on synthetic wavefields, by layout, direction and noise."""

import checkout  # noqa: F401
import numpy as np

from support import tremor
from yure.core.survey.spac import spac
from yure.core.survey.trace import UD, Station, Trace

LAYOUTS = {
    "triangle": tremor.TRIANGLE * 20,
    "one ring": tremor.rings(20),
    "two rings": tremor.rings(15, 30),
    "four rings": tremor.rings(10, 40, 160, 640),
    "scattered": np.random.default_rng(1).uniform(0, 80, (7, 2)),
    "L": np.array([[0, 0], [10, 0], [25, 0], [50, 0], [0, 10], [0, 25], [0, 50.0]]),
}

for name, xy_m in LAYOUTS.items():
    for sector_deg, noise in ((360, 0.1), (360, 0.4), (60, 0.1), (5, 0.1)):
        counts = tremor.wavefield(xy_m, sector_deg=sector_deg, noise=noise)
        result = spac([Station("", (), {UD: [Trace("", "", UD, 0, 50, c)]}) for c in counts], xy_m)
        errors = abs(result.c_m_s / tremor.velocity_m_s(result.freq_hz) - 1)[result.usable]
        found = f", median {np.median(errors):.1%}, worst {errors.max():.1%}" if len(errors) else ""
        print(f"{name}, {sector_deg}°, noise {noise}: {len(errors)} usable{found}")
