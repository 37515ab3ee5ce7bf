"""Plain columns: the components of one station, or the verticals of an array side by side."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass
from itertools import zip_longest

import numpy as np

from ...arrays import Floats
from ...errors import YureError, listing
from ...monitor import Monitor
from ...survey.trace import EW, LARGEST_VALUE, NS, PARTS, UD, Trace, checked_rate_hz
from ...tables.values import plain
from .columns import JITTER, SECONDS, uneven_times
from .labels import Role, is_units_row, parse_label, stated_step_s
from .record import stem
from .sheet import Sheet

_DIRECTIONS = {
    NS: "n[-_ ]?s|n|north|y|h1|[behs][hln][n1]|南北",
    EW: "e[-_ ]?w|e|east|x|h2|[behs][hln][e2]|東西",
    UD: "u[-_ ]?d|u|up|v|z|vert(ical)?|[behs][hln]z|上下|鉛直",
}
_AROUND = r"[(\[].*?[)\]]|vel(ocity)?|acc(eleration)?|comp(onent)?|加?速度|成分|方向|動"
_UNIT = r"_(gal|kine|counts?|[cmun]?m_s2?)$"
_FEWEST_ROWS = 100


@dataclass(frozen=True)
class Layout:
    """What the user says about files that do not say it themselves."""

    rate_hz: float | None = None
    order: tuple[str, ...] = ()


def direction_of(label: str) -> str | None:
    word = re.sub(f"{_AROUND}|{_UNIT}", "", plain(label[:200])).strip("#_ ")
    return next((part for part, names in _DIRECTIONS.items() if re.fullmatch(names, word)), None)


def sample_columns(sheet: Sheet, columns: list[int], width: int) -> Floats:
    numbers = sheet.numbers(columns, width)
    if len(wrong := np.flatnonzero((abs(numbers) >= LARGEST_VALUE).any(axis=0))):
        raise YureError(
            "Row {row} has a value that no sensor gives. Correct the row.",
            row=sheet.row_numbers[wrong[0]],
        )
    return numbers


def read_columns(
    sheet: Sheet, name: str, parts: Collection[str], layout: Layout, monitor: Monitor
) -> list[Trace]:
    used = sheet.filled_columns()
    if sum(map(bool, sheet.first_rows)) < _FEWEST_ROWS:
        raise YureError(
            "This is no microtremor record. Give miniSEED, SAF, WIN32, or long columns of numbers "
            "headed as in time, NS, EW, UD."
        )
    header, notes = _header(sheet, used[-1] + 1)
    width = max(used[-1] + 1, len(header))
    if set(map(direction_of, header)) >= set(PARTS):
        roles = Role.TIME, Role.COUNTER
        known = [
            at for at in used if direction_of(header[at]) or parse_label(header[at]).role in roles
        ]
        if known and known != used:
            monitor.warn(
                "{file}: the columns {columns} were not recognised and are not used.",
                file=name,
                columns=listing([header[at] or str(at + 1) for at in used if at not in known]),
            )
            used = known
    times_s, motion = None, []
    for at, values in zip(used, sample_columns(sheet, used, width)):
        text = header[at] if header else ""
        label = parse_label(text)
        rising = not text and np.mean(np.diff(values) > 0) > 0.9
        if label.role is Role.COUNTER or (rising and (np.diff(values) == 1).all()):
            continue
        if (label.role is Role.TIME or rising) and times_s is None and label.unit in SECONDS:
            times_s = values * SECONDS[label.unit]
        else:
            motion.append((text, label.unit, values))
    rate_hz = _rate_hz(times_s, stated_step_s(notes), layout, sheet.row_numbers)
    start_s = 0.0 if times_s is None else float(times_s[0])
    own_name = f"{stem(name)} {sheet.title}".strip()
    meanings = _meanings([text for text, _, _ in motion], own_name, parts, layout)
    return [
        Trace(name, code, part, start_s, rate_hz, values, dated=False, alone=True, unit=unit)
        for (code, part), (_, unit, values) in zip(meanings, motion)
    ]


def _header(sheet: Sheet, width: int) -> tuple[list[str], str]:
    """The columns' labels, if any, and the other lines above the numbers."""
    rows, header = [row for row in sheet.heading if row], []
    if rows and len(rows[-1]) >= width and not re.search("[:=]", plain("".join(rows[-1]))):
        header = rows.pop()
        if rows and is_units_row(header) and len(rows[-1]) >= width:
            pairs = zip_longest(rows.pop(), header, fillvalue="")
            header = [f"{text} ({unit.strip('#()[]- ')})" for text, unit in pairs]
    return header, "\n".join(plain(" ".join(row)[:1000]) for row in rows)


def _meanings(
    labels: list[str], name: str, parts: Collection[str], layout: Layout
) -> list[tuple[str, str]]:
    """The station and direction of each column. A wrong guess would give a plausible curve."""
    named = [direction_of(label) for label in labels]
    if labels and all(named) and len(set(named)) == len(named):
        return [(name, str(part)) for part in named]
    agrees = all(stated in (None, part) for stated, part in zip(named, layout.order))
    if labels and len(labels) == len(layout.order) and agrees:
        return [(name, part) for part in layout.order]
    if set(parts) == {UD} and not any(named):
        if len(labels) == 1:
            return [(name, UD)]
        codes = [re.sub(r"[(\[].*", "", label).strip("# ") for label in labels]
        if codes and all(codes) and len(set(codes)) == len(codes):
            return [(code, UD) for code in codes]
    raise YureError(
        "The directions of the columns ({columns}) are unclear. Head them NS, EW and UD, or choose "
        "their order under the advanced parameters.",
        columns=listing([label or str(number) for number, label in enumerate(labels, 1)]),
    )


def _rate_hz(
    times_s: Floats | None, noted_s: float | None, layout: Layout, rows: list[int]
) -> float:
    rates_hz = [1 / noted_s] if noted_s else []
    if times_s is not None:
        even_s, step_s = np.linspace(times_s[0], times_s[-1], len(times_s), retstep=True)
        if not (abs(times_s - even_s) < JITTER * step_s).all():
            steps_s = np.diff(times_s)
            raise uneven_times(rows[int(abs(steps_s - np.median(steps_s)).argmax()) + 1])
        rates_hz.append(1 / float(step_s))
    rates_hz += [layout.rate_hz] if layout.rate_hz else []
    if not rates_hz:
        raise YureError(
            "The file gives no sampling rate. Add a column of time, or set the rate under the "
            "advanced parameters."
        )
    if max(rates_hz) > 1.001 * min(rates_hz):
        raise YureError(
            "The times, the heading and the parameter give different sampling rates: {rates} Hz. "
            "Remove the wrong one.",
            rates=listing([f"{rate:.5g}" for rate in rates_hz]),
        )
    return checked_rate_hz(float(f"{rates_hz[-1]:.6g}"))
