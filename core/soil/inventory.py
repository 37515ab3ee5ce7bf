"""Many logs as boreholes, and an account of what could and could not be made of them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..errors import listing
from ..monitor import DEFAULT_MONITOR, Monitor
from .borehole import Avs30Rule, Borehole
from .classes import SoilClass, Soils
from .log import FLOODED_M, OVERRUN_M, Log
from .slices import SEAM_M, TOPSOIL_M, slices_of
from .velocity import DEFAULT_VS, VsSettings

_COMPARISONS_SHOWN = 20


class NameUse(NamedTuple):
    name: str
    soil: SoilClass | None
    layers: int
    total_m: float


def name_inventory(logs: Sequence[Log], soils: Soils, monitor: Monitor) -> list[NameUse]:
    """Every soil name: those without a class first, then the thickest."""
    thicknesses_m: dict[str, list[float]] = {}
    for log in logs:
        for top_m, (bottom_m, name) in zip([0, *(s.bottom_m for s in log.strata)], log.strata):
            thicknesses_m.setdefault(name, []).append(bottom_m - top_m)
    names = [NameUse(n, soils.class_of(n), len(m), sum(m)) for n, m in thicknesses_m.items()]
    names.sort(key=lambda use: (use.soil is not None, -use.total_m))
    if unmatched := [f"“{use.name}”" for use in names if use.soil is None]:
        monitor.warn(
            "{count:,} soil names match no class, and unless such a layer is thin, a log is used "
            "only down to it: {names}. Add them to your table of soil names.",
            count=len(unmatched),
            names=listing(unmatched, 30),
        )
    return names


def boreholes_of(
    logs: Sequence[Log],
    soils: Soils,
    settings: VsSettings = DEFAULT_VS,
    monitor: Monitor = DEFAULT_MONITOR,
) -> list[Borehole]:
    """The logs sliced and numbered from 1, with an account of them in the monitor."""
    boreholes = []
    for number, log in enumerate(logs, 1):
        monitor.progress(number / len(logs))
        slices = slices_of(log, soils, settings)
        boreholes.append(Borehole(number, log.name, log.position, slices, log.water_m))
    _report(boreholes, monitor)
    unknown = {
        name for name in {s.name for log in logs for s in log.strata} if not soils.class_of(name)
    }
    if bridged := [
        h for h in boreholes if any(s.kind and s.soil_name in unknown for s in h.slices)
    ]:
        monitor.warn(
            "In {count:,} logs a thin layer has no class. Within {top:g} m of the surface it is "
            "taken as topsoil, and a seam of up to {seam:g} m as the layer above it: {logs}",
            count=len(bridged),
            top=TOPSOIL_M,
            seam=SEAM_M,
            logs=_named(bridged),
        )
    return boreholes


def report_water(
    levels: Iterable[tuple[float, float, float]], place: str, monitor: Monitor
) -> None:
    """Warn of edited levels that no log can have shown: (bore_id, water_m, the log's length)."""
    if odd := {
        number: f"{number:.0f} ({water_m:g} m)"
        for number, water_m, length_m in levels
        if water_m < FLOODED_M or water_m > length_m + OVERRUN_M
    }:
        monitor.warn(
            "{place}: {count:,} logs have water below their end or over 1 m above the ground, and "
            "it is used as it stands: {logs}. It must be a depth, with no minus sign, and not an "
            "elevation.",
            place=place,
            count=len(odd),
            logs=listing(list(odd.values())),
        )


def _named(boreholes: Sequence[Borehole]) -> str:
    return listing([f"{hole.number} ({hole.name})" for hole in boreholes])


def _report(boreholes: Sequence[Borehole], monitor: Monitor) -> None:
    monitor.info(
        "{count:,} logs were read. {short:,} end above 30 m, so their AVS30 is partly assumed. "
        "{dry:,} have no water level.",
        count=len(boreholes),
        short=sum(hole.avs30_rule in (Avs30Rule.EXTENDED, Avs30Rule.ROCK) for hole in boreholes),
        dry=sum(math.isnan(hole.water_m) for hole in boreholes),
    )
    if useless := [hole for hole in boreholes if not hole.known]:
        monitor.warn(
            "{count:,} logs get no AVS30, because they are too short or lack N values or soil "
            "classes near the top: {logs}",
            count=len(useless),
            logs=_named(useless),
        )
    if cut := [hole for hole in boreholes if hole.depth_m < hole.slices[-1].bottom_m]:
        monitor.info(
            "{count:,} logs are used only down to a layer without an N value or a class: {logs}",
            count=len(cut),
            logs=_named(cut),
        )
    for hole in [hole for hole in boreholes if hole.estimate_ratio > 0][:_COMPARISONS_SHOWN]:
        monitor.info(
            "{name}: Vs from N values is {ratio:.2f} times the measured Vs, which is used.",
            name=_named([hole]),
            ratio=hole.estimate_ratio,
        )
