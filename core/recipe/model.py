"""A characterised source model, from a fault to its subfaults."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..monitor import DEFAULT_MONITOR, Monitor
from ..source.fault import Fault
from ..source.recipe_fields import Settings, whole_fault_settings
from . import notation
from .asperity_plan import asperity_plans
from .cases import Case, choose_cases
from .inner import Inner, inner_parameters
from .options import SourceOptions, merged_settings, stored_settings
from .outer import Outer, outer_parameters, own_moment_rule
from .rupture import Front, Spot, front_on, rake_of
from .subfault_grid import Grid, check_subfault_count, grid_of

RISE_TIME_RATIO = 0.5  # of a region's width over the rupture velocity (Day 1982)
DEFAULT_OPTIONS = SourceOptions()


@dataclass(frozen=True)
class SnappedRegion:
    """A region on the subfaults. It keeps its moment and stress, so its slip follows its area."""

    count: int
    area_km2: float
    moment_nm: float
    slip_m: float
    stress_mpa: float
    rise_s: float


@dataclass(frozen=True)
class SourceModel:
    fault: Fault
    settings: Settings
    outer: Outer
    inner: Sequence[Inner]
    grids: Sequence[Grid]
    cases: Sequence[Case]
    entries: Sequence[Spot | None]

    def regions(self, number: int) -> list[SnappedRegion]:
        """Of one segment, in the order of its layout: the background, then the asperities.

        They are the same in every case.
        """
        grid, inner, medium = self.grids[number], self.inner[number], self.outer.medium
        regions = []
        for label, region in enumerate([inner.background, *inner.asperities]):
            cells = self.cases[0].layouts[number] == label
            count = int(cells.sum())
            area_km2 = count * grid.cell_km2
            width_km = grid.mean_width_km(cells) if label else grid.segment.width_km
            slip_m = medium.slip_m(region.moment_nm, area_km2)
            rise_s = RISE_TIME_RATIO * width_km / medium.rupture_km_s
            regions.append(
                SnappedRegion(count, area_km2, region.moment_nm, slip_m, region.stress_mpa, rise_s)
            )
        return regions

    def front(self, case: Case, number: int) -> Front:
        return front_on(case.start, self.entries[number], self.outer.medium.rupture_km_s)

    def subfaults(self, case: Case, number: int) -> dict[str, Any]:
        """The values of one segment's subfaults, as arrays on its grid."""
        grid, layout, regions = self.grids[number], case.layouts[number], self.regions(number)
        along_km, down_km = grid.centres_km()
        lon_deg, lat_deg = grid.segment.positions(along_km, down_km)
        by_region = {
            "m0_nm": [region.moment_nm / region.count for region in regions],
            "slip_m": [region.slip_m for region in regions],
            "stress_mpa": [region.stress_mpa for region in regions],
            "rise_s": [region.rise_s for region in regions],
        }
        is_start = np.zeros_like(layout)
        if case.start.number == number:
            # A start on a corner is as near to several; the asperity's subfault holds it.
            gap_km = np.hypot(along_km - case.start.along_km, down_km - case.start.down_km)
            is_start.flat[np.argmin(gap_km - 1e-6 * (layout > 0))] = 1
        shared = {
            "strike_deg": grid.segment.strike_deg,
            "dip_deg": grid.segment.dip_deg,
            "rake_deg": rake_of(grid.segment),
            "length_km": grid.length_km,
            "width_km": grid.width_km,
            "beta_km_s": self.outer.medium.beta_km_s,
            "rho_g_cm3": self.outer.medium.rho_g_cm3,
            "vr_km_s": self.outer.medium.rupture_km_s,
            "fmax_hz": self.outer.medium.fmax_hz,
        }
        return {
            **{name: np.full(layout.shape, float(value)) for name, value in shared.items()},
            "asperity": layout,
            "is_start": is_start,
            "along_km": along_km,
            "down_km": down_km,
            "lon": lon_deg,
            "lat": lat_deg,
            "depth_km": grid.segment.depth_km(down_km),
            **{name: np.array(values)[layout] for name, values in by_region.items()},
            "rupture_s": self.front(case, number).times_s(grid),
        }


def region_name(asperity: int) -> str:
    """Of a number in a layout."""
    return f"asperity{asperity}" if asperity else "background"


def source_model(
    fault: Fault, options: SourceOptions = DEFAULT_OPTIONS, monitor: Monitor = DEFAULT_MONITOR
) -> SourceModel:
    """Follow the Recipe. Raises `YureError` for a model that cannot exist."""
    rule = options.chosen_moment_rule() or own_moment_rule(
        fault, whole_fault_settings(stored_settings(fault)), monitor
    )
    stored_mw = fault.mw
    fault = fault if options.mw is None else replace(fault, mw=options.mw)
    if options.rake_deg is not None:
        fault = replace(
            fault, segments=tuple(replace(s, rake_deg=options.rake_deg) for s in fault.segments)
        )
    settings, own = merged_settings(fault, options)
    outer = outer_parameters(fault, rule, settings, monitor)
    if (
        "a_nm_s2" in settings
        and "a_nm_s2" not in options.settings
        and abs(outer.mw - stored_mw) > 0.05
    ):
        monitor.warn("The fault's short-period level is kept although its moment is changed.")
    grids = [grid_of(fault, segment, its) for segment, its in zip(fault.segments, own)]
    check_subfault_count(count := sum(grid.rows * grid.columns for grid in grids))
    monitor.progress(0.2)

    plans = asperity_plans(grids, own, options.drawn_asperities, monitor)
    inner = inner_parameters(fault, outer, own, [plan.ratios for plan in plans])
    listed, swapped = zip(*(plan.layouts(its, monitor) for plan, its in zip(plans, inner)))
    orders = [listed, swapped] if any(plan.can_swap for plan in plans) else [listed]
    monitor.progress(0.6)

    cases = choose_cases(grids, inner, own, orders, options, monitor)
    check_subfault_count(count * len(cases))
    entries = [
        Spot.at(number, grid.segment, notation.parse_point(str(its["entry_pos"])))
        if "entry_pos" in its
        else None
        for number, (grid, its) in enumerate(zip(grids, own))
    ]
    if any(segment.rake_deg is None for segment in fault.segments):
        monitor.warn(
            "The fault has no rake. It is taken as 90° (reverse) on dipping planes and 0° "
            "(left-lateral) on vertical ones; give the rake if you know it."
        )
    return SourceModel(replace(fault, mw=outer.mw), settings, outer, inner, grids, cases, entries)
