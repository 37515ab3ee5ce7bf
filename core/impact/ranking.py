"""Scenarios ranked by the people whom they expose, on one ground and one population."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints
from ..errors import Cancelled, Message, RunFailure, YureError, listing
from ..grid.cells import Cells
from ..measures.intensity import CLASSES
from ..monitor import DEFAULT_MONITOR, Monitor
from .exposure import DEFAULT_THRESHOLD, Exposure, Tally, report_unshaken
from .zones import Zones

MAX_COUNTS = 5_000_000  # scenarios times zones: 2,600 faults over all 1,900 municipalities


@dataclass(frozen=True)
class Scenario:
    """`shake` gives the intensity of every ground cell, or raises YureError."""

    fault_id: str
    name: str
    shake: Callable[[Monitor], Floats]
    case_id: str = ""

    @property
    def title(self) -> str:
        return f"{self.name or self.fault_id} {self.case_id}".strip()


@dataclass(frozen=True)
class Ranking:
    """Everything runs from the worst scenario to the mildest.

    `people` and `max_intensity` are each scenario's `Exposure`, stacked. The envelope has the
    highest `intensity` of each cell, and as `scenario` the position of the one that gives it.
    """

    scenarios: Sequence[Scenario]
    ranks: Sequence[int]
    people: Floats
    max_intensity: Floats
    threshold: int
    envelope: Cells
    warnings: Sequence[Sequence[Message]]
    failed: Sequence[tuple[Scenario, Message]]

    @cached_property
    def over(self) -> Floats:
        """People at or above the threshold, by scenario and zone."""
        return np.asarray(self.people[:, :, self.threshold : -1].sum(axis=2))

    @cached_property
    def total(self) -> Exposure:
        """A row for each scenario, over the zones that count for the rank."""
        return _total(self.people, self.max_intensity)

    @property
    def has_outsiders(self) -> bool:
        return self.people.shape[1] > 1 and bool(self.people[0, -1].any())


def rank_scenarios(
    scenarios: Sequence[Scenario],
    ground: Cells,
    population: Cells,
    zones: Zones | None = None,
    threshold: int = DEFAULT_THRESHOLD,
    keep_border_cells: bool = False,
    inhabited_only: bool = False,
    monitor: Monitor = DEFAULT_MONITOR,
) -> Ranking:
    """With zones, only the people in them count. A scenario that fails does not stop the rest."""
    _check_size(len(scenarios), 1 if zones is None else zones.count)
    highest, governing = np.full(len(ground), -np.inf), np.full(len(ground), -1)
    done: list[Scenario] = []
    failed: list[tuple[Scenario, Message]] = []
    exposures: list[Exposure] = []
    warnings: list[list[Message]] = []
    tally, counted = None, np.empty(0, dtype=bool)
    for scenario, step in monitor.shares(scenarios):
        step.progress(0)
        heard: list[Message] = []
        try:
            intensity = scenario.shake(Monitor(step.on_progress, on_warning=heard.append))
        except (Cancelled, RunFailure):
            raise
        except YureError as error:
            failed.append((scenario, error.message))
            continue
        known = ~np.isnan(intensity)
        if tally is None or not np.array_equal(known, counted):
            shaken, counted = ground.select(known), known
            options = keep_border_cells, inhabited_only, step.part(1, 1)
            tally = Tally(shaken, population, zones, *options)
        exposures.append(tally.count(intensity[known]))
        stronger = intensity > highest
        highest[stronger], governing[stronger] = intensity[stronger], len(done)
        done.append(scenario)
        warnings.append(heard)
    if tally is None:
        problem = failed[0][1] if failed else ""
        raise YureError("No scenario could be calculated. {problem}", problem=problem)

    people = np.array([exposure.people for exposure in exposures])
    max_intensity = np.array([exposure.max_intensity for exposure in exposures])
    total = _total(people, max_intensity)
    if not total.people[:, :-1].any():
        raise YureError(
            "Nobody lives where the intensity was calculated. Check that the ground, the "
            "population and the zones cover the same area."
        )
    order, ranks = _order(total, threshold)
    position = np.append(np.argsort(order), np.nan)[governing]
    values = {"intensity": np.where(governing < 0, np.nan, highest), "scenario": position}
    ranking = Ranking(
        [done[n] for n in order],
        ranks,
        people[order],
        max_intensity[order],
        threshold,
        Cells(ground.size_m, ground.index, values),
        [warnings[n] for n in order],
        failed,
    )
    _report_warnings(ranking, monitor)
    report_unshaken(ranking.total.people[:1], monitor)
    tally.report(monitor)
    for scenario, problem in failed:
        monitor.warn("{name} is not ranked. {problem}", name=scenario.title, problem=problem)
    return ranking


def places(values: Floats) -> Ints:
    """Along the last axis, 1 for the largest value and 2 for the next; 0 for the rest and NaN."""
    values = np.where(np.isnan(values), -np.inf, values)
    marks = np.zeros(values.shape, dtype=np.int64)
    for place in (1, 2):
        best = (values == values.max(axis=-1, keepdims=True)) & np.isfinite(values)
        marks[best], values[best] = place, -np.inf
    return marks


def _check_size(scenarios: int, zones: int) -> None:
    if scenarios * zones > MAX_COUNTS:
        raise YureError(
            "{scenarios:,} scenarios in {zones:,} zones are more than the limit of {limit:,} "
            "counts. Use fewer faults or larger zones.",
            scenarios=scenarios,
            zones=zones,
            limit=MAX_COUNTS,
        )


def _total(people: Floats, max_intensity: Floats) -> Exposure:
    rows = slice(max(people.shape[1] - 1, 1))  # without zones, the only row is everybody
    return Exposure(people[:, rows].sum(axis=1), np.fmax.reduce(max_intensity[:, rows], axis=1))


def _order(total: Exposure, threshold: int) -> tuple[list[int], list[int]]:
    """Ties go by the classes above the threshold, then those below, then the highest intensity."""
    classes = [*range(threshold, len(CLASSES)), *reversed(range(threshold))]
    columns = [*map(total.at_or_above, classes), total.max_intensity]
    # Rounded, because shares of people add up differently in another order.
    keys = (-np.round(np.nan_to_num(np.transpose(columns), nan=-99), 6)).tolist()
    order = sorted(range(len(keys)), key=keys.__getitem__)
    ranks = [1]
    for place, (before, own) in enumerate(zip(order, order[1:]), 2):
        ranks.append(ranks[-1] if keys[before] == keys[own] else place)
    return order, ranks


def _report_warnings(ranking: Ranking, monitor: Monitor) -> None:
    """Each kind once, naming the worst scenarios that raise it."""
    kinds: dict[str, dict[Scenario, Message]] = {}
    for scenario, messages in zip(ranking.scenarios, ranking.warnings):
        for message in messages:
            kinds.setdefault(message.key, {}).setdefault(scenario, message)
    for heard in kinds.values():
        (first, message), *others = heard.items()
        monitor.warn("{place}: {problem}", place=first.title, problem=message)
        if others:
            monitor.warn(
                "The same kind of warning holds for {count:,} more: {names}",
                count=len(others),
                names=listing([scenario.title for scenario, _ in others], 3),
            )
