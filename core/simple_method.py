"""The simple method (簡便法): distance, attenuation, amplification, intensity."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Floats
from .errors import Message
from .geodesy import to_cartesian_km
from .measures.intensity import MIDORIKAWA_1999_RANGE, Relation, intensity_from_pgv
from .monitor import DEFAULT_MONITOR, Monitor
from .path import morikawa_2003, si_midorikawa_1999
from .path.distance import Plane, nearest_km
from .path.surface_distance import surface_distance_km
from .site.amplification import clean_avs30, pgv_amplification, report_avs30
from .source.fault import EventType, Fault, Plate
from .source.plates import PLATES, plate_of

FIELDS = ("intensity", "pgv", "pgv_base", "pga", "dist_km", "avs30")
NATIONAL_MW_CAP = 8.3

# Sites per pass: the temporaries of one pass then stay in the processor's cache.
_BATCH = 8192


@dataclass(frozen=True)
class SimpleSettings:
    relation: Relation = Relation.NATIONAL
    sigmas: float = 0.0  # standard deviations above the median
    deep_correction: bool | None = None  # None: as in the national maps
    mw_cap: float = NATIONAL_MW_CAP
    depth_km: float | None = None  # else the fault's own, or its mean depth

    def relation_for(self, event_type: EventType) -> Relation:
        return self.relation.used(event_type is EventType.CRUSTAL)

    def corrects(self, fault: Fault) -> bool:
        """J-SHIS's table has the correction for all sources on the Pacific plate, and no other."""
        if fault.event_type is EventType.CRUSTAL:
            return False
        stated = fault.deep_correction if self.deep_correction is None else self.deep_correction
        return plate_of(fault) is Plate.PACIFIC if stated is None else stated


DEFAULT_SETTINGS = SimpleSettings()


def simple_shaking(
    fault: Fault,
    lon_deg: Floats,
    lat_deg: Floats,
    avs30_m_s: Floats,
    settings: SimpleSettings = DEFAULT_SETTINGS,
    monitor: Monitor = DEFAULT_MONITOR,
) -> dict[str, Floats]:
    """Shaking at sites, under the names of `FIELDS`: PGV in cm/s, PGA in gal.

    Surface values are NaN where AVS30 is NaN, zero or negative.
    """
    mw = min(fault.mw, settings.mw_cap)
    depth_km = fault.depth_km if settings.depth_km is None else settings.depth_km
    depth_km = fault.mean_depth_km if depth_km is None else depth_km
    _report_source(fault, mw, depth_km, settings, monitor)
    lon_deg, lat_deg = np.asarray(lon_deg, dtype=float), np.asarray(lat_deg, dtype=float)
    result: dict[str, Floats] = {name: np.empty(len(lon_deg)) for name in FIELDS[:-1]}
    result["avs30"] = clean_avs30(np.broadcast_to(np.asarray(avs30_m_s, float), lon_deg.shape))
    planes = [Plane.of(segment) for segment in fault.segments]
    if fault.surface is not None:
        result["dist_km"] = surface_distance_km(fault.surface, lon_deg, lat_deg, monitor.part(0, 0))
    correct = settings.corrects(fault)

    for start in range(0, len(lon_deg), _BATCH):
        monitor.progress(start / len(lon_deg))
        batch = slice(start, start + _BATCH)
        sites_km = to_cartesian_km(lon_deg[batch], lat_deg[batch])
        distance_km = nearest_km(planes, sites_km) if planes else result["dist_km"][batch]
        pgv_base = si_midorikawa_1999.pgv600_cm_s(mw, depth_km, distance_km, fault.event_type)
        pga = si_midorikawa_1999.pga_gal(mw, depth_km, distance_km, fault.event_type)
        if correct:
            trench_km = morikawa_2003.trench_distance_km(sites_km)
            pgv_base *= morikawa_2003.pgv_factor(depth_km, trench_km, distance_km)
            pga *= morikawa_2003.pga_factor(depth_km, trench_km, distance_km)
        motion = surface_motion(
            pgv_base, pga, distance_km, result["avs30"][batch], fault.event_type, settings
        )
        for name, values in motion.items():
            result[name][batch] = values

    report_sites(result, fault.event_type, settings, monitor)
    return result


def surface_motion(
    pgv_base: Floats,
    pga: Floats,
    distance_km: Floats,
    avs30_m_s: Floats,
    event_type: EventType,
    settings: SimpleSettings,
) -> dict[str, Floats]:
    """The values of `FIELDS`, from the medians of the attenuation equation."""
    if settings.sigmas:
        sigma = si_midorikawa_1999.pgv_sigma_log10(pgv_base, distance_km, event_type)
        pgv_base = pgv_base * 10 ** (settings.sigmas * sigma)
        pga = pga * 10 ** (settings.sigmas * si_midorikawa_1999.PGA_SIGMA_LOG10)
    pgv = pgv_base * pgv_amplification(avs30_m_s)
    intensity = intensity_from_pgv(pgv, settings.relation_for(event_type))
    pga = np.where(np.isnan(pgv), np.nan, pga)
    return dict(zip(FIELDS, (intensity, pgv, pgv_base, pga, distance_km, avs30_m_s)))


def _report_source(
    fault: Fault, mw: float, depth_km: float, settings: SimpleSettings, monitor: Monitor
) -> None:
    monitor.info(
        "Calculating with Mw {mw:.2f} and a depth of {depth:.1f} km.", mw=mw, depth=depth_km
    )
    if mw < fault.mw:
        monitor.warn(
            "Mw {mw:.2f} is capped at {cap:g}: the shaking of great earthquakes hardly grows "
            "beyond the equation's data, which end at Mw 8.3.",
            mw=fault.mw,
            cap=mw,
        )
    report_source_range(mw, depth_km, monitor)
    if fault.event_type is not EventType.CRUSTAL:
        _report_plate(fault, settings, monitor)
    elif settings.deep_correction:
        monitor.warn(
            "The deep-event correction is not for crustal earthquakes and was not applied."
        )


def _report_plate(fault: Fault, settings: SimpleSettings, monitor: Monitor) -> None:
    plate, corrects = plate_of(fault), settings.corrects(fault)
    monitor.info(
        "Plate: {plate} ({origin}). {correction}",
        plate=PLATES[plate],
        origin=Message("as stated") if fault.plate else Message("from the position and depth"),
        correction=Message("The deep-event correction is applied.")
        if corrects
        else Message("The deep-event correction is not applied."),
    )
    if settings.relation is Relation.NATIONAL:
        monitor.info("Intensity is by Midorikawa et al. 1999, as in the national maps.")
    if corrects and plate is Plate.PHILIPPINE:
        monitor.warn(
            "The deep-event correction is for the Pacific plate, but this fault is on the "
            "Philippine Sea plate. There it made the 2001 Geiyo earthquake too weak by 0.7 to "
            "1 in intensity. Turn it off, or correct the plate."
        )
    elif corrects and plate is Plate.NONE:
        monitor.warn(
            "The deep-event correction is for the Pacific plate, but this fault is on neither "
            "subducting plate. Turn it off, or correct the plate."
        )


def report_source_range(mw: float, depth_km: float, monitor: Monitor) -> None:
    low, high = si_midorikawa_1999.MW_RANGE
    if not low <= mw <= high:
        monitor.warn(
            "Mw {mw:.2f} is outside the data of the attenuation equation (Mw {low:g} to {high:g}).",
            mw=mw,
            low=low,
            high=high,
        )
    low, high = si_midorikawa_1999.DEPTH_RANGE_KM
    if not low <= depth_km <= high:
        monitor.warn(
            "The depth of {depth:.1f} km is outside the data of the attenuation equation "
            "({low:g} to {high:g} km).",
            depth=depth_km,
            low=low,
            high=high,
        )


def report_sites(
    result: dict[str, Floats], event_type: EventType, settings: SimpleSettings, monitor: Monitor
) -> None:
    report_avs30(result["avs30"], monitor)
    if count := np.count_nonzero(result["dist_km"] > si_midorikawa_1999.MAX_DISTANCE_KM):
        monitor.warn(
            "{count:,} of {total:,} sites are beyond the data of the attenuation equation "
            "(up to {limit:g} km from the fault).",
            count=count,
            total=len(result["dist_km"]),
            limit=si_midorikawa_1999.MAX_DISTANCE_KM,
        )
    if settings.relation_for(event_type) is Relation.MIDORIKAWA_1999:
        # Any wide map has weak shaking, and by default there is no choice to think over.
        tell = monitor.on_info if settings.relation is Relation.NATIONAL else monitor.on_warning
        low, high = MIDORIKAWA_1999_RANGE
        if count := np.count_nonzero((result["intensity"] < low) | (result["intensity"] > high)):
            outside = Message(
                "At {count:,} sites the intensity is outside the data of the chosen relation "
                "({low:g} to {high:g}).",
                count=count,
                low=low,
                high=high,
            )
            tell(outside)
