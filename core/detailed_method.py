"""The detailed method (詳細法): synthesis on bedrock, then the surface ground."""

from __future__ import annotations

from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from enum import Enum
from os import PathLike
from typing import Union

import numpy as np

from .arrays import Bools, Floats
from .errors import YureError
from .grid.nodes import Nodes
from .measures.intensity import intensity_from_pgv
from .monitor import DEFAULT_MONITOR, Monitor
from .path import si_midorikawa_1999
from .path.distance import fault_distance_km
from .response.solve import Method
from .runs.runner import Runner, open_runner
from .simple_method import NATIONAL_MW_CAP
from .site.amplification import clean_avs30, intensity_increment, pgv_amplification, report_avs30
from .site.column import GENERIC, Column
from .site.deep_model import DeepCells, columns_at
from .soil.surface import report_flags
from .source.fault import EventType, Fault
from .waves.batches import DEFAULT_MEASURES, Measures, bedrock_measures
from .waves.settings import WaveSettings
from .waves.subfaults import Subfaults
from .waves.synthesis import Synthesiser
from .waves.through_soil import SiteSoils, measures_through_soil

MAX_NODES = 1_000_000
CHECKED_KM = 100.0  # the distance, and below the magnitude, up to which results were compared
_CHECKED_MW = 7.5
_FARTHEST_KM = 1000.0
_SOIL_TO_ROCK_PGA = 1.4  # Si and Midorikawa (1999)
_SEAM = 0.2  # in intensity, from which a change of method shows on a map
_GAP_KM = 2.0  # in a deep model, that the nearest cell may fill

DeepModel = Union[Column, DeepCells]  # one column for all sites, or one for each cell


class Surface(Enum):
    INCREMENT = 0
    PGV_AMPLIFICATION = 1
    LINEAR = 2
    EQUIVALENT_LINEAR = 3
    FREQUENCY_DEPENDENT = 4
    NONLINEAR = 5

    @property
    def method(self) -> Method | None:
        """Of site response, for the ways that need a soil column."""
        return Method.__members__.get(self.name)


@dataclass(frozen=True)
class DetailedSettings:
    waves: WaveSettings = WaveSettings()  # noqa: RUF009 (frozen)
    measures: Measures = DEFAULT_MEASURES
    surface: Surface = Surface.INCREMENT
    spacing_m: int | None = None  # of the synthesis; None is at each site
    interpolate: bool = False
    # How the work is done, which does not change the result:
    threads: int | None = None
    scheduler: str = ""  # the address of a Dask scheduler; empty is this computer's threads
    checkpoints: str | PathLike[str] = ""  # a folder for finished batches

    def runner(self, monitor: Monitor = DEFAULT_MONITOR) -> AbstractContextManager[Runner]:
        return open_runner(self.threads, self.scheduler, self.checkpoints, monitor)


DEFAULT_SETTINGS = DetailedSettings()


def detailed_shaking(
    source: Subfaults,
    lon_deg: Floats,
    lat_deg: Floats,
    avs30_m_s: Floats,
    deep_model: DeepModel | None = None,
    settings: DetailedSettings = DEFAULT_SETTINGS,
    monitor: Monitor = DEFAULT_MONITOR,
    soils: SiteSoils | None = None,
    runner: Runner | None = None,
) -> dict[str, Floats]:
    """The simple method's fields and those of `settings.measures`: PGV in cm/s, PGA in gal.

    Surface values are NaN where AVS30 is NaN, zero or negative, and there is no soil column.
    A site-response method adds `surface` (the way used), `strain_pct` and `flag`.
    Many calls can share one `runner`, from `settings.runner()`.
    """
    if runner is None:
        with settings.runner(monitor.part(0, 0)) as own:
            inputs = source, lon_deg, lat_deg, avs30_m_s, deep_model
            return detailed_shaking(*inputs, settings, monitor, soils, own)
    method = settings.surface.method
    if method is not None and (soils is None or not (soils.of_site >= 0).any()):
        raise YureError(
            "Site response needs soil columns, and no site has one. Choose the results of “Soil "
            "columns” and “Import boreholes” for the same area."
        )
    lon_deg, lat_deg = np.asarray(lon_deg, dtype=float), np.asarray(lat_deg, dtype=float)
    avs30_m_s = clean_avs30(np.broadcast_to(np.asarray(avs30_m_s, float), lon_deg.shape))
    placed = ~np.isnan(lon_deg + lat_deg)
    nodes, columns, distance_km = prepare_sites(
        source, lon_deg[placed], lat_deg[placed], deep_model, settings, monitor
    )
    synthesiser = Synthesiser(source, settings.waves, monitor.part(0, 0.02))
    on_nodes = bedrock_measures(
        synthesiser,
        nodes.lon_deg,
        nodes.lat_deg,
        columns,
        settings.measures,
        runner,
        monitor.part(0.02, 1 if method is None else 0.5),
    )
    result = {name: np.full(len(lon_deg), np.nan) for name in ("dist_km", *on_nodes)}
    result["dist_km"][placed] = distance_km
    for name, values in on_nodes.items():
        # Intensity is a logarithm already.
        linear = name == "int_base"
        carried = nodes.to_sites(values if linear else np.log(values))
        result[name][placed] = carried if linear else np.exp(carried)

    pgv_base = result["pgv_base"]
    pgv = pgv_base * pgv_amplification(avs30_m_s)
    if settings.surface is Surface.PGV_AMPLIFICATION:
        intensity = intensity_from_pgv(pgv)
    else:
        intensity = result["int_base"] + intensity_increment(pgv_base, avs30_m_s)
    pga = np.where(np.isnan(pgv), np.nan, _SOIL_TO_ROCK_PGA * result["pga_base"])
    report_avs30(avs30_m_s, monitor)
    _report_level(source.fault(), result["dist_km"], pgv_base, monitor)
    result = {"intensity": intensity, "pgv": pgv, "pga": pga, "avs30": avs30_m_s, **result}
    if method is not None and soils is not None:
        on_placed = replace(soils, of_site=soils.of_site[placed])
        measures = measures_through_soil(
            synthesiser, nodes, columns, on_placed, method, runner, monitor.part(0.5, 1)
        )
        _replace_increments(result, placed & (soils.of_site >= 0), measures, settings, monitor)
    return result


def _replace_increments(
    result: dict[str, Floats],
    sites: Bools,
    measures: dict[str, Floats],
    settings: DetailedSettings,
    monitor: Monitor,
) -> None:
    by_increment = result["intensity"][sites]
    result["surface"] = np.where(np.isnan(result["intensity"]), np.nan, Surface.INCREMENT.value)
    result["surface"][sites] = settings.surface.value
    for name, values in measures.items():
        result.setdefault(name, np.full(len(sites), np.nan))[sites] = values
    monitor.info(
        "{count:,} sites have a soil column. The other {rest:,} take the intensity increment.",
        count=np.count_nonzero(sites),
        rest=np.count_nonzero(result["surface"] == Surface.INCREMENT.value),
    )
    difference = (measures["intensity"] - by_increment)[~np.isnan(by_increment)]
    if len(difference) and abs(mean := float(difference.mean())) > _SEAM:
        monitor.warn(
            "Site response gives on average {value:+.2f} in intensity against the increment at the "
            "same sites. The map will show a step where the soil columns end, which comes from "
            "the methods and not from the ground.",
            value=mean,
        )
    report_flags(result["flag"], monitor)


def prepare_sites(
    source: Subfaults,
    lon_deg: Floats,
    lat_deg: Floats,
    deep_model: DeepModel | None,
    settings: DetailedSettings,
    monitor: Monitor,
) -> tuple[Nodes, list[Column], Floats]:
    """Where to synthesise, the column at each such place, and each site's distance to the fault."""
    if not len(lon_deg):
        raise YureError("No site has a position. Draw the points, or choose another layer.")
    fault = source.fault()
    distance_km = fault_distance_km(fault, lon_deg, lat_deg)
    _report_range(fault, distance_km, monitor)
    nodes = Nodes.of(lon_deg, lat_deg, settings.spacing_m, settings.interpolate)
    if len(nodes) > MAX_NODES:
        raise YureError(
            "This would synthesise at {count:,} places; the limit is {limit:,}. Choose a smaller "
            "area or a wider spacing.",
            count=len(nodes),
            limit=MAX_NODES,
        )
    monitor.info(
        "Synthesising from {subfaults:,} subfaults (Mw {mw:.2f}) at {count:,} places. "
        "Realisations: {realisations}.",
        subfaults=len(source),
        mw=fault.mw,
        count=len(nodes),
        realisations=settings.waves.realisations,
    )
    if deep_model is None:
        monitor.warn(
            "No deep model was given, so every site stands on a generic column of 1 km of "
            "sediments. Deep basins may shake more than this, and bare rock less."
        )
        deep_model = GENERIC
    if isinstance(deep_model, Column):
        return nodes, [deep_model] * len(nodes), distance_km
    reach_km = _GAP_KM + 1.5 * (settings.spacing_m or 0) / 1000
    columns = columns_at(deep_model, nodes.lon_deg, nodes.lat_deg, reach_km, monitor)
    return nodes, columns, distance_km


def attenuation_curve(fault: Fault, distance_km: Floats) -> tuple[Floats, Floats]:
    """Bedrock PGV (cm/s) as the simple method has it, and the standard deviation of its log10."""
    mw = min(fault.mw, NATIONAL_MW_CAP)
    pgv = si_midorikawa_1999.pgv600_cm_s(mw, fault.mean_depth_km, distance_km, fault.event_type)
    sigma = si_midorikawa_1999.pgv_sigma_log10(pgv, distance_km, fault.event_type)
    return pgv, np.broadcast_to(sigma, pgv.shape)


def mean_log_ratio(fault: Fault, distance_km: Floats, pgv_base: Floats) -> float | None:
    """Of bedrock PGV to the attenuation curve, over the sites within `CHECKED_KM`."""
    near = distance_km <= CHECKED_KM
    if not near.any():
        return None
    return float(np.log10(pgv_base[near] / attenuation_curve(fault, distance_km[near])[0]).mean())


def _report_range(fault: Fault, distance_km: Floats, monitor: Monitor) -> None:
    if distance_km.max() > _FARTHEST_KM:
        raise YureError(
            "A site is {value:,.0f} km from the fault; the limit is {limit:,.0f} km. Check the "
            "sites' positions and coordinate system.",
            value=distance_km.max(),
            limit=_FARTHEST_KM,
        )
    if fault.event_type is not EventType.CRUSTAL or fault.mw > _CHECKED_MW:
        monitor.warn(
            "The detailed method is checked for crustal earthquakes up to Mw {mw:g}. For this "
            "source, look at the check plot and compare with the simple method.",
            mw=_CHECKED_MW,
        )
    if count := np.count_nonzero(distance_km > CHECKED_KM):
        monitor.warn(
            "{count:,} sites are over {limit:g} km from the fault. The method has no surface "
            "waves or reflections from the base of the crust, and tends to be too weak there.",
            count=count,
            limit=CHECKED_KM,
        )


def _report_level(fault: Fault, distance_km: Floats, pgv_base: Floats, monitor: Monitor) -> None:
    if (mean := mean_log_ratio(fault, distance_km, pgv_base)) is None:
        return
    monitor.info(
        "Within {limit:g} km, bedrock PGV is on average {ratio:.2f} times that of Si and "
        "Midorikawa (1999).",
        limit=CHECKED_KM,
        ratio=10**mean,
    )
    if abs(mean) > np.log10(2):
        monitor.warn(
            "That is more than a factor of two from past earthquakes. Check the source model and "
            "the deep model before using the result."
        )
