"""The same earthquake beneath every site (揺れやすさマップ): only the ground makes a difference."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Floats
from .monitor import DEFAULT_MONITOR, Monitor
from .path import si_midorikawa_1999
from .simple_method import (
    DEFAULT_SETTINGS,
    SimpleSettings,
    report_sites,
    report_source_range,
    surface_motion,
)
from .site.amplification import clean_avs30
from .source import scaling
from .source.fault import EventType

MJ_RANGE = (5.0, 8.0)
_USUAL_BOTTOM_KM = 20.0


@dataclass(frozen=True)
class Beneath:
    """A vertical crustal fault, half as wide as long. The defaults follow Akita's study."""

    mj: float = 6.9
    top_km: float = 3.0
    given_mw: float | None = None  # replaces the Mw that follows from Mj, but not the size

    @property
    def length_km(self) -> float:
        return scaling.length_from_jma_magnitude_km(self.mj)

    @property
    def width_km(self) -> float:
        return self.length_km / 2

    @property
    def depth_km(self) -> float:
        return self.top_km + self.width_km / 2

    @property
    def mw(self) -> float:
        if self.given_mw is not None:
            return self.given_mw
        return scaling.moment_magnitude(scaling.moment_from_jma_magnitude_nm(self.mj))


CUSTOMARY = Beneath()


def shakability(
    avs30_m_s: Floats,
    quake: Beneath = CUSTOMARY,
    settings: SimpleSettings = DEFAULT_SETTINGS,
    monitor: Monitor = DEFAULT_MONITOR,
) -> dict[str, Floats]:
    """As `simple_shaking`, with each site above the fault. Uses the relation and the scatter."""
    _report(quake, monitor)
    avs30_m_s = clean_avs30(np.asarray(avs30_m_s, dtype=float))
    distance_km = np.full(len(avs30_m_s), float(quake.top_km))
    source = quake.mw, quake.depth_km, distance_km, EventType.CRUSTAL
    pgv_base, pga = si_midorikawa_1999.pgv600_cm_s(*source), si_midorikawa_1999.pga_gal(*source)
    result = surface_motion(pgv_base, pga, distance_km, avs30_m_s, EventType.CRUSTAL, settings)
    report_sites(result, EventType.CRUSTAL, settings, monitor)
    return result


def _report(quake: Beneath, monitor: Monitor) -> None:
    bottom_km = quake.top_km + quake.width_km
    monitor.info(
        "Beneath every site: Mj {mj:g}, Mw {mw:.2f}, a vertical fault of {length:.1f} × "
        "{width:.1f} km, {top:g} to {bottom:.1f} km deep.",
        mj=quake.mj,
        mw=quake.mw,
        length=quake.length_km,
        width=quake.width_km,
        top=quake.top_km,
        bottom=bottom_km,
    )
    report_source_range(quake.mw, quake.depth_km, monitor)
    if bottom_km > _USUAL_BOTTOM_KM:
        monitor.warn(
            "The fault reaches {bottom:.0f} km down, but inland earthquakes seldom break below "
            "{usual:g} km. For one this large, use a real fault.",
            bottom=bottom_km,
            usual=_USUAL_BOTTOM_KM,
        )
