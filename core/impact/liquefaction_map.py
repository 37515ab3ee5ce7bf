"""PL at many places that share few logs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import BadValue, YureError
from ..monitor import DEFAULT_MONITOR, Monitor
from ..soil.dynamics import SoilColumn
from .liquefaction import CLASSES, DEFAULT_RULES, Assessment, Rules, assess, class_numbers


@dataclass(frozen=True)
class PlMap:
    assessments: Sequence[Assessment | None]  # of each column
    values: dict[str, Floats]  # pl, min_fl, depth_m and short_log at each place


def clean_water_m(water_m: Floats) -> Floats:
    """Depths below the ground. A layer of negative ones is one of levels, such as GL-2.0."""
    known = np.where(abs(water_m) < 99, water_m, np.nan)
    if len(wrong := np.flatnonzero(known < -0.5)):
        raise BadValue(
            "The water level is {value:g} m. Write depths below the ground without a minus sign.",
            position=int(wrong[0]),
            value=known[wrong[0]],
        )
    return known


def pl_map(
    columns: Sequence[SoilColumn],
    of_place: Ints,
    pga_gal: Floats,
    rules: Rules = DEFAULT_RULES,
    monitor: Monitor = DEFAULT_MONITOR,
) -> PlMap:
    """`of_place` is a position in `columns`, or -1. `pga_gal` is at the surface."""
    names = ("pl", "min_fl", "depth_m", "short_log")
    values: dict[str, Floats] = {name: np.full(len(of_place), np.nan) for name in names}
    order = np.argsort(of_place, kind="stable")
    starts = np.searchsorted(of_place[order], np.arange(len(columns) + 1))
    assessments = []
    for number, column in enumerate(monitor.each(columns)):
        assessments.append(assessment := assess(column.borehole, column.water_m, rules))
        places = order[starts[number] : starts[number + 1]]
        if assessment is not None:
            values["pl"][places] = assessment.pl(pga_gal[places])
            values["depth_m"][places] = assessment.known_m
            values["short_log"][places] = assessment.short
            if assessment.slices:
                values["min_fl"][places] = assessment.fl(pga_gal[places]).min(axis=1)
    _report(values, of_place >= 0, pga_gal, monitor)
    return PlMap(assessments, values)


def _report(values: dict[str, Floats], has_log: Bools, pga_gal: Floats, monitor: Monitor) -> None:
    counts = np.bincount(class_numbers(values["pl"]), minlength=len(CLASSES) + 1).tolist()
    unshaken = np.count_nonzero(has_log & np.isnan(pga_gal))
    poor = np.count_nonzero(has_log & np.isnan(values["depth_m"]))
    if counts[-1] == len(has_log):
        raise YureError(
            "No place could be assessed: {unshaken:,} have no shaking and {poor:,} have too poor "
            "a log. Check that the layers cover the same area.",
            unshaken=unshaken,
            poor=poor,
        )
    monitor.info(
        "Places by liquefaction potential: {very_high:,} very high, {high:,} high, {low:,} low, "
        "{very_low:,} very low, {none:,} not assessed.",
        **dict(zip([*CLASSES, "none"], counts)),
    )
    if unshaken:
        monitor.warn("{count:,} places have a log but no shaking.", count=unshaken)
    if poor:
        monitor.warn(
            "At {count:,} places the log is too short, or lacks N values or soil classes.",
            count=poor,
        )
    if count := np.count_nonzero((values["short_log"] == 1) & ~np.isnan(values["pl"])):
        monitor.warn(
            "At {count:,} places the log ends in soft ground above 18 m, so PL may be higher.",
            count=count,
        )
