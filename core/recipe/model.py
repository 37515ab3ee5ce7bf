"""A characterised source model, from a fault to its subfaults."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Floats
from ..errors import YureError, listing
from ..geodesy import travel_all
from ..monitor import DEFAULT_MONITOR, Monitor
from ..source.fault import Fault, Segment
from ..source.moment import MomentRule
from ..source.recipe_fields import Settings, summed_moment_nm, whole_fault_settings
from ..source.scaling import moment_magnitude
from ..source.surface import Surface
from . import notation
from .asperity_plan import asperity_plans
from .cases import Case, choose_cases
from .curved_grid import CurvedGrid, converging_rake_deg, downwards_deg, mean_plane
from .inner import Inner, combined_areas_km2, inner_parameters
from .options import SourceOptions, merged_settings, stored_settings
from .outer import Outer, outer_parameters, own_moment_rule
from .rupture import Front, Spot, delayed_s, front_on
from .subfault_grid import Grid, check_subfault_count, grid_of

RISE_TIME_RATIO = 0.5  # of a region's width over the rupture velocity (Day 1982)
_SAME_MW = 0.01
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
    own: Sequence[Settings]  # of each segment

    @property
    def count(self) -> int:
        """Of the subfaults in one case."""
        return sum(int(grid.on.sum()) for grid in self.grids)

    def regions(self, number: int) -> list[SnappedRegion]:
        """Of one segment, in the order of its layout: the background, then the asperities.

        They are the same in every case.
        """
        grid, inner, medium = self.grids[number], self.inner[number], self.outer.medium
        regions = []
        for label, region in enumerate([inner.background, *inner.asperities]):
            cells = (self.cases[0].layouts[number] == label) & grid.on
            count = int(cells.sum())
            area_km2 = grid.area_of_km2(cells)
            width_km = grid.mean_width_km(cells) if label else grid.breadth_km
            slip_m = medium.slip_m(region.moment_nm, area_km2)
            rise_s = RISE_TIME_RATIO * width_km / medium.rupture_km_s
            regions.append(
                SnappedRegion(count, area_km2, region.moment_nm, slip_m, region.stress_mpa, rise_s)
            )
        return regions

    def front(self, case: Case, number: int) -> Front:
        return front_on(case.start, self.entries[number], self.outer.medium.rupture_km_s)

    def times_s(self, case: Case, number: int) -> Floats:
        """When each subfault of a segment ruptures."""
        grid, front = self.grids[number], self.front(case, number)
        times_s = front.times_s(grid)
        for label, given in enumerate(self.inner[number].given, 1):
            if given.delay_s is not None:
                cells = case.layouts[number] == label
                times_s[cells] = delayed_s(grid, times_s, cells, given.delay_s, front.speed_km_s)
        return times_s

    def subfaults(self, case: Case, number: int) -> dict[str, Any]:
        """The values of one segment's subfaults, as arrays on its grid; see `Grid.on`."""
        grid, layout, regions = self.grids[number], case.layouts[number], self.regions(number)
        along_km, down_km = grid.centres_km()
        lon_deg, lat_deg, depth_km = grid.places
        share = grid.areas_km2 / np.array([region.area_km2 for region in regions])[layout]
        by_region = {
            "slip_m": [region.slip_m for region in regions],
            "stress_mpa": [region.stress_mpa for region in regions],
            "rise_s": [region.rise_s for region in regions],
        }
        is_start = np.zeros_like(layout)
        if case.start.number == number:
            # A start on a corner is as near to several; the asperity's subfault holds it.
            gap_km = np.hypot(along_km - case.start.along_km, down_km - case.start.down_km)
            is_start.flat[np.where(grid.on, gap_km - 1e-6 * (layout > 0), np.inf).argmin()] = 1
        shared = {
            **grid.shapes(),
            "beta_km_s": self.outer.medium.beta_km_s,
            "rho_g_cm3": self.outer.medium.rho_g_cm3,
            "vr_km_s": self.outer.medium.rupture_km_s,
            "fmax_hz": self.outer.medium.fmax_hz,
        }
        return {
            **{name: np.full(layout.shape, value, float) for name, value in shared.items()},
            "asperity": layout,
            "is_start": is_start,
            "along_km": along_km,
            "down_km": down_km,
            "lon": lon_deg,
            "lat": lat_deg,
            "depth_km": depth_km,
            "m0_nm": np.array([region.moment_nm for region in regions])[layout] * share,
            **{name: np.array(values)[layout] for name, values in by_region.items()},
            "rupture_s": self.times_s(case, number),
        }


def region_name(asperity: int) -> str:
    """Of a number in a layout."""
    return f"asperity{asperity}" if asperity else "background"


def source_model(
    fault: Fault, options: SourceOptions = DEFAULT_OPTIONS, monitor: Monitor = DEFAULT_MONITOR
) -> SourceModel:
    """Follow the Recipe. Raises `YureError` for a model that cannot exist."""
    stored_mw = fault.mw
    fault = fault if options.mw is None else replace(fault, mw=options.mw)
    planes = [_raked(s, options) for s in fault.segments or [_plane_of(fault, options)]]
    fault = replace(fault, segments=tuple(planes)) if fault.segments else fault
    settings, own = merged_settings(fault, planes, options)
    rule, summed_nm = options.chosen_moment_rule(), summed_moment_nm(own)
    if summed_nm and rule is None:
        rule, settings = MomentRule.GIVEN, {**settings, "m0_nm": summed_nm}
    rule = rule or own_moment_rule(fault, whole_fault_settings(stored_settings(fault)), monitor)
    outer = outer_parameters(fault, rule, settings, monitor)
    if summed_nm:
        _warn_of_sum(moment_magnitude(summed_nm), outer.mw, stored_mw, monitor)
    if (
        "a_nm_s2" in settings
        and "a_nm_s2" not in options.settings
        and abs(outer.mw - stored_mw) > 0.05
    ):
        monitor.warn("The fault's short-period level is kept although its moment is changed.")
    grids = [grid_of(fault, segment, its) for segment, its in zip(planes, own)]
    check_subfault_count(count := sum(grid.rows * grid.columns for grid in grids))
    if fault.surface is not None:
        grids = [_curved(grids[0], fault.surface, options, monitor)]
    monitor.progress(0.2)

    drawn, values = options.drawn_asperities, options.asperity_values
    plans = asperity_plans(grids, own, drawn, values, combined_areas_km2(grids, outer), monitor)
    inner = inner_parameters(grids, outer, own, *zip(*((p.ratios, p.given) for p in plans)))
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
    fault = replace(fault, mw=outer.mw)
    model = SourceModel(fault, settings, outer, inner, grids, cases, entries, own)
    _warn_of_given(model, monitor)
    return model


def _warn_of_sum(summed_mw: float, used_mw: float, stored_mw: float, monitor: Monitor) -> None:
    if abs(summed_mw - used_mw) > _SAME_MW:
        monitor.warn(
            "The segments' own moments add up to Mw {summed:.2f}, and are scaled to the Mw "
            "{mw:.2f} that was asked for.",
            summed=summed_mw,
            mw=used_mw,
        )
    elif abs(summed_mw - stored_mw) > _SAME_MW:
        monitor.warn(
            "The segments' own moments add up to Mw {summed:.2f}, which is used. The simple method "
            "uses the fault's Mw of {mw:.2f}.",
            summed=summed_mw,
            mw=stored_mw,
        )


def _warn_of_given(model: SourceModel, monitor: Monitor) -> None:
    """Values that can be calculated with, but are more likely a wrong unit or start."""
    weak, early, partial = [], [], []
    for number, (grid, inner) in enumerate(zip(model.grids, model.inner)):
        for label, (asperity, given) in enumerate(zip(inner.asperities, inner.given), 1):
            name = f"{grid.segment.name} a{label}" if len(model.grids) > 1 else f"a{label}"
            if given.moment_nm and asperity.slip_m < inner.background.slip_m / 2:
                weak.append(name)
            sizes = given.area_km2, given.moment_nm, given.stress_mpa
            if any(sizes[1:]) and not all(sizes):
                partial.append(name)
            if given.delay_s is not None and any(
                (
                    case.start.distance_km(*grid.places)[case.layouts[number] == label].min()
                    - grid.length_km
                )
                > given.delay_s * model.outer.medium.beta_km_s
                for case in model.cases
            ):
                early.append(name)
    if partial:
        monitor.warn(
            "These asperities lack an area, a moment or a stress: {names}. It is filled in from "
            "the whole fault, not from their other values, and may be far from the published "
            "one. Give all three.",
            names=listing(partial),
        )
    if weak:
        monitor.warn(
            "These asperities slip less than half as much as the background: {names}. Check "
            "their moments and areas, and the fault's Mw.",
            names=listing(weak),
        )
    if early:
        monitor.warn(
            "These asperities rupture before an S wave from the start could reach them: {names}. "
            "Check the starting point, and that delays count from the start of the earthquake.",
            names=listing(early),
        )


def _plane_of(fault: Fault, options: SourceOptions) -> Segment:
    """A curved fault's mean plane, on which users cannot be asked to measure."""
    if fault.surface is None:
        raise YureError("The fault has no plane. Choose another.")
    stored = {"asp_pos", "start_pos", "entry_pos", "hypo_km"} & set(stored_settings(fault)[0])
    by_depth = options.start_depth_km is not None and options.start_point is None
    if stored or by_depth or options.asperity_positions or options.start_position:
        raise YureError(
            "On a curved surface, asperities and the rupture start cannot be placed by kilometres "
            "or by depth. Leave those empty, and place them on the map."
        )
    return mean_plane(fault.surface)


def _raked(plane: Segment, options: SourceOptions) -> Segment:
    rake_deg = options.rake_deg
    if options.convergence_deg is not None:
        towards_deg = downwards_deg(plane.strike_deg, options.convergence_deg)
        rake_deg = float(converging_rake_deg(plane.strike_deg, plane.dip_deg, towards_deg))
    return plane if rake_deg is None else replace(plane, rake_deg=rake_deg)


def _curved(grid: Grid, surface: Surface, options: SourceOptions, monitor: Monitor) -> CurvedGrid:
    plane, towards_deg = grid.segment, None
    # The meridians turn by degrees along a great fault, so the strike is taken in its middle.
    strike_deg = float(travel_all(*plane.start, plane.strike_deg, plane.length_km / 2)[2]) % 360
    if options.convergence_deg is not None:
        towards_deg = downwards_deg(strike_deg, options.convergence_deg)
    elif plane.rake_deg is None:
        towards_deg = (strike_deg + 90) % 360
        monitor.warn(
            "No direction of convergence is given, so the slip is pure thrust against the "
            "surface's mean dip direction, {azimuth:.0f}°. "
            "Give the plates' direction if you know it.",
            azimuth=towards_deg,
        )
    curved = CurvedGrid(plane, grid.rows, grid.columns, surface, towards_deg)
    if options.convergence_deg is not None:
        rakes_deg = curved.shapes()["rake_deg"][curved.on]
        if (share := np.mean(np.sin(np.radians(rakes_deg)) < 0.5)) > 0.5:  # 30° from the strike
            monitor.warn(
                "With this direction of convergence, {share:.0%} of the surface slips along the "
                "strike or downwards, not as a thrust. Give the azimuth in which the plate goes "
                "under, not the strike.",
                share=share,
            )
    return curved
