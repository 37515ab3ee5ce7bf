"""Records from traces of acceleration, which come in a file for each minute or component."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import replace

import numpy as np

from ...errors import YureError, listing
from ...survey.trace import PARTS, Trace, time_text
from .record import Record, Sensor, base_name, check_length, stacked, step_of_rate_s
from .sac import without_direction
from .units import Given, parse_unit

_Piece = dict[str, Trace]  # one sensor's components over one span of time
_SENSORS = {sensor.value: sensor for sensor in Sensor}
_MOST_CUT = 0.05  # of a component's length, to fit it to the others


def _name(trace: Trace) -> str:
    return f"{trace.code} {trace.sensor}".strip()


def by_sensor(
    traces: Iterable[Trace], key: Callable[[Trace], Hashable] = _name
) -> list[list[Trace]]:
    groups = defaultdict(list)
    for trace in traces:
        groups[key(trace)].append(trace)
    return list(groups.values())


def gathered(traces: Iterable[Trace]) -> Iterator[list[Trace]]:
    """From a file for each component: those of one sensor that overlap in time."""
    for own in by_sensor(sorted(traces, key=lambda trace: trace.start_s)):
        spans: list[list[Trace]] = []
        for trace in own:
            if not spans or trace.start_s > spans[-1][0].end_s - 1 / trace.rate_hz:
                spans.append([])
            spans[-1].append(trace)
        for span in spans:
            # Copies and simulations share station and time, and only file names tell them apart.
            repeats = len({trace.part for trace in span}) < len(span)
            groups = by_sensor(span, lambda t: without_direction(t.file)) if repeats else [span]
            yield from map(_aligned, groups)


def _aligned(traces: list[Trace]) -> list[Trace]:
    """Cut to the time that they share, unless that would lose much."""
    start_s = max(trace.start_s for trace in traces)
    rests = [t.samples[round((start_s - t.start_s) * t.rate_hz) :] for t in traces]
    count = min(map(len, rests))
    if count < (1 - _MOST_CUT) * max(len(trace.samples) for trace in traces):
        return traces
    return [replace(t, start_s=start_s, samples=rest[:count]) for t, rest in zip(traces, rests)]


def joined_records(
    groups: Iterable[list[Trace]], given: Given, problem: Callable[[YureError, str], None]
) -> Iterator[Record]:
    """Each group is one sensor's components. Groups that follow each other make one record."""
    runs: list[tuple[str, list[_Piece]]] = []
    for members in sorted(groups, key=lambda group: (_name(group[0]), group[0].start_s)):
        first = members[0]
        place = f"{first.file} ({_name(first)})"
        piece = {trace.part: trace for trace in members}
        if len(piece) < len(members) or len({(t.start_s, t.rate_hz, t.end_s) for t in members}) > 1:
            error = YureError(
                "The channels have gaps, cover different times, or repeat a direction. Download "
                "the record again, or use another station."
            )
            problem(error, place)
        elif runs and _continues(piece, runs[-1][1][-1]):
            runs[-1][1].append(piece)
        else:
            runs.append((place, [piece]))
    for place, run in runs:
        try:
            yield _record(run, given)
        except YureError as error:
            problem(error, place)


def _continues(piece: _Piece, before: _Piece) -> bool:
    return piece.keys() == before.keys() and all(
        _name(trace) == _name(before[part])
        and (trace.rate_hz, trace.unit) == (before[part].rate_hz, before[part].unit)
        and abs(trace.start_s - before[part].end_s) * trace.rate_hz < 0.5
        for part, trace in piece.items()
    )


def _record(run: list[_Piece], given: Given) -> Record:
    first, *_ = traces = [next(iter(piece.values())) for piece in run]
    check_length(sum(len(trace.samples) for trace in traces))
    factors = {part: given.gal_per_unit(parse_unit(t.unit)) for part, t in run[0].items()}
    step_s = given.step(step_of_rate_s(first.rate_hz))
    gal, missing = stacked({p: np.hstack([x[p].samples for x in run]) for p in factors}, factors)
    files = dict.fromkeys(t.file for x in run for t in map(x.get, PARTS) if t)
    return Record(
        name=first.code if first.sensor in _SENSORS else _name(first),
        source=listing([base_name(name) for name in files]),
        acceleration_gal=gal,
        step_s=step_s,
        missing=missing,
        position=first.position,
        sensor=_SENSORS.get(first.sensor, Sensor.UNKNOWN),
        start_time=time_text(first.start_s) if first.dated else "",
    )
