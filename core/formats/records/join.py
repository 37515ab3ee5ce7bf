"""From the pieces that files hold to stations, with gaps and overlaps reported."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ...errors import Cancelled, YureError, listing
from ...monitor import Monitor
from ...survey.trace import PARTS, Station, Trace, time_text
from .kinds import MINUTE_NAME
from .record import base_name, stem

_MOVED_S = 60.0  # after a longer pause between files, the sensor may stand somewhere else
_CLOCK_STEP_S = 10.0  # more overlap with other values is another sensor, not a clock correction
_SAME_RATE = 1e-4


def join_stations(
    traces: Sequence[Trace], problem: Callable[[YureError, str], None], monitor: Monitor
) -> list[Station]:
    sensors: dict[tuple[str, str, str], list[Trace]] = defaultdict(list)
    for trace in traces:
        sensors[trace.code, trace.sensor, trace.file if trace.alone else ""].append(trace)
    stays: list[list[Trace]] = []
    for (code, _, _), members in sorted(sensors.items()):
        monitor.progress(0)
        stays += (own := _stays(members))
        if len(own) > 1:
            monitor.warn(
                "{name} was recorded {count} times, with pauses between the files. Each is taken "
                "as its own station; if the sensor was moved, list the positions by file name.",
                name=code,
                count=len(own),
            )
    stations = []
    for done, (stay, (name, aliases)) in enumerate(zip(stays, _names(stays))):
        monitor.progress(done / len(stays))
        try:
            stations.append(Station(name, aliases, _parts(name, stay, monitor)))
        except Cancelled:
            raise
        except YureError as error:
            problem(error, name)
    return stations


def _stays(traces: list[Trace]) -> list[list[Trace]]:
    stays: list[list[Trace]] = []
    files: set[str] = set()
    end_s = -np.inf
    for trace in sorted(traces, key=lambda trace: trace.start_s):
        if trace.start_s > end_s + _MOVED_S and trace.file not in files:
            stays.append([])
            files = set()
        stays[-1].append(trace)
        files.add(trace.file)
        end_s = max(end_s, trace.end_s)
    return stays


def _names(stays: list[list[Trace]]) -> list[tuple[str, tuple[str, ...]]]:
    """The shortest name that is a station's own, and all that it may be listed under."""
    choices = []
    for number, (first, *_) in enumerate(stays, 1):
        code = first.code or stem(first.file)
        sensor = f"{code} {first.sensor}".strip()
        timed = f"{sensor} {time_text(first.start_s)}" if first.dated else sensor
        file = base_name(first.file) if MINUTE_NAME.search(first.file) else stem(first.file)
        choices.append([code, file, sensor, timed, f"{sensor} ({number})"])
    counts = Counter(name for names in choices for name in set(names))
    named = []
    for (first, *_), names in zip(stays, choices):
        own = [name for name in names if counts[name] == 1] or names[-1:]
        without_network = [] if first.alone else names[0].split(".")[1:2]
        named.append((own[0], (*own, names[0], *without_network)))
    return named


def _parts(name: str, stay: list[Trace], monitor: Monitor) -> dict[str, list[Trace]]:
    rates_hz, units = sorted({t.rate_hz for t in stay}), sorted({t.unit for t in stay} - {""})
    if rates_hz[-1] > rates_hz[0] * (1 + _SAME_RATE) or len(units) > 1:
        raise YureError(
            "The components differ in sampling rate or unit ({kinds}). Export them alike.",
            kinds=listing([f"{rate:g} Hz" for rate in rates_hz] + units),
        )
    parts = {}
    for part in PARTS:
        if pieces := [trace for trace in stay if trace.part == part]:
            parts[part] = _stretches(f"{name} {part}", pieces, monitor)
    return parts


def _stretches(name: str, pieces: list[Trace], monitor: Monitor) -> list[Trace]:
    """`pieces` are in order of time. Where two overlap, the earlier one is kept."""
    runs, rate_hz = [[pieces[0]]], pieces[0].rate_hz
    length, gaps_s, overlap_s, differing_s = len(pieces[0].samples), [], 0.0, 0.0
    for piece in pieces[1:]:
        run = runs[-1]
        # From the start of the run, so that a drifting clock cannot add up unseen.
        ahead = round((piece.start_s - run[0].start_s) * rate_hz) - length
        if ahead > 0:
            gaps_s.append((run[-1].end_s, ahead / rate_hz))
            runs.append([piece])
            length = len(piece.samples)
            continue
        if ahead < 0:
            repeated = piece.samples[:-ahead]
            overlap_s += len(repeated) / rate_hz
            if not np.array_equal(_tail(run, -ahead)[: len(repeated)], repeated):
                differing_s += len(repeated) / rate_hz
            later_s = piece.start_s - ahead / rate_hz
            piece = replace(piece, start_s=later_s, samples=piece.samples[-ahead:])
        if differing_s > _CLOCK_STEP_S:
            raise YureError(
                "Different records cover the same time ({files}). Give each sensor its own "
                "station code, or choose the files one at a time.",
                files=listing(sorted({trace.file for trace in pieces})),
            )
        if len(piece.samples):
            run.append(piece)
            length += len(piece.samples)
    if gaps_s:
        monitor.warn(
            "{name} has {count:,} gaps, {seconds:,.2f} s in all, the first at {time}. No window "
            "is laid across a gap.",
            name=name,
            count=len(gaps_s),
            seconds=sum(seconds for _, seconds in gaps_s),
            time=time_text(gaps_s[0][0]),
        )
    if overlap_s:
        monitor.warn(
            "{name} holds {seconds:,.2f} s twice. They are used once.", name=name, seconds=overlap_s
        )
    return [replace(run[0], samples=np.concatenate([t.samples for t in run])) for run in runs]


def _tail(run: list[Trace], count: int) -> np.ndarray:
    tail, held = [], 0
    for trace in reversed(run):
        tail.append(trace.samples[held - count :])
        if (held := held + len(tail[-1])) >= count:
            break
    return np.concatenate(tail[::-1])
