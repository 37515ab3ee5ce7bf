"""The customary check of the detailed method: bedrock PGV over the attenuation curve."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...detailed_method import attenuation_curve
from ...errors import Message
from ...source.fault import Fault
from ..shared.page import Language
from .plots import BLUE, RED, Plot

_MOST_DOTS = 20_000


def check_plot(
    fault: Fault, distance_km: Floats, pgv_base: Floats, language: Language, kind: str = "png"
) -> bytes:
    plot = Plot(7, 5.5, language)
    axes = plot.figure.subplots()
    shown = np.random.default_rng(0).permutation(np.flatnonzero(distance_km > 0))[:_MOST_DOTS]
    few = len(shown) < 500
    axes.loglog(
        distance_km[shown],
        pgv_base[shown],
        "o",
        markersize=4 if few else 1.5,
        markeredgewidth=0,
        alpha=1 if few else 0.4,
        color=BLUE,
        rasterized=True,
        label=plot.say(Message("Detailed method")),
    )
    curve_km = np.geomspace(1, max(200.0, 1.2 * float(np.nanmax(distance_km))), 200)
    pgv, sigma = attenuation_curve(fault, curve_km)
    axes.plot(curve_km, pgv, color=RED, label=plot.say(Message("Si and Midorikawa (1999)")))
    for sign, label in ((1, "±σ"), (-1, None)):
        axes.plot(curve_km, pgv * 10 ** (sign * sigma), "--", color=RED, linewidth=1, label=label)
    plot.label(
        axes,
        Message("Shortest distance to the fault (km)"),
        Message("Peak velocity on bedrock of 600 m/s (cm/s)"),
    )
    axes.legend(loc="lower left", markerscale=1 if few else 4)
    return plot.image(Message("{name} (Mw {mw:.1f})", name=fault.name, mw=fault.mw), kind)
