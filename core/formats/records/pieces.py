"""Records from traces of acceleration, since a download has a file for each minute."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ...errors import YureError, listing
from ...survey.trace import Trace, time_text
from .record import Record, base_name, check_length, stacked, step_of_rate_s
from .units import Given, parse_unit

_Piece = dict[str, Trace]  # one sensor's components over one span of time


def joined_records(
    traces: Sequence[Trace], given: Given, problem: Callable[[YureError, str], None]
) -> Iterator[Record]:
    sensors: dict[tuple[str, str], list[Trace]] = defaultdict(list)
    for trace in traces:
        sensors[f"{trace.code} {trace.sensor}".strip(), trace.file].append(trace)
    runs: list[tuple[str, str, list[_Piece]]] = []
    for (name, file), members in sorted(sensors.items(), key=lambda s: (s[0][0], s[1][0].start_s)):
        piece = {trace.part: trace for trace in members}
        if len(piece) < len(members) or len({(t.start_s, t.rate_hz, t.end_s) for t in members}) > 1:
            error = YureError(
                "The channels have gaps, cover different times, or repeat a direction. Download "
                "the record again, or use another station."
            )
            problem(error, f"{file} ({name})")
        elif runs and runs[-1][0] == name and _continues(piece, runs[-1][2][-1]):
            runs[-1][2].append(piece)
        else:
            runs.append((name, file, [piece]))
    for name, file, run in runs:
        try:
            yield _record(name, run, given)
        except YureError as error:
            problem(error, f"{file} ({name})")


def _continues(piece: _Piece, before: _Piece) -> bool:
    starts = {part: (t.start_s, t.rate_hz, t.unit) for part, t in piece.items()}
    return starts == {part: (t.end_s, t.rate_hz, t.unit) for part, t in before.items()}


def _record(name: str, run: list[_Piece], given: Given) -> Record:
    first, *_ = traces = [next(iter(piece.values())) for piece in run]
    check_length(sum(len(trace.samples) for trace in traces))
    factors = {part: given.gal_per_unit(parse_unit(t.unit)) for part, t in run[0].items()}
    step_s = given.step(step_of_rate_s(first.rate_hz))
    gal, missing = stacked({p: np.hstack([x[p].samples for x in run]) for p in factors}, factors)
    source, start = listing([base_name(trace.file) for trace in traces]), time_text(first.start_s)
    return Record(name, source, gal, step_s, missing, first.position, start_time=start)
