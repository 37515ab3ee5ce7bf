"""Plain columns, with or without a header and times: one station, or an array's verticals."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass
from itertools import zip_longest

import numpy as np

from ...arrays import Floats
from ...errors import YureError, listing
from ...monitor import Monitor
from ...survey.trace import PARTS, UD, Trace, checked_rate_hz
from ...tables.values import plain
from . import labels as heading
from .labels import Label, Role, direction_of, parse_label
from .record import NotARecord, Record, Sensor, base_name, stacked, stem
from .sheet import Sheet, too_many_columns
from .units import Given

_YURE_RECORD = "time_s,acc_ns_gal,acc_ew_gal,acc_ud_gal,vel_ns_cm_s,vel_ew_cm_s,vel_ud_cm_s"
_YURE_SUMMARY = "site,name,lon,lat,record,"
_SECONDS = {"": 1.0, "s": 1.0, "sec": 1.0, "秒": 1.0, "ms": 0.001, "msec": 0.001}
_JITTER = 0.25  # of a step: times are printed rounded, but a lost row is a whole step
_FEWEST_TREMOR_ROWS = 100


@dataclass(frozen=True)
class Layout:
    """What the user says about files that do not say it themselves."""

    rate_hz: float | None = None
    order: tuple[str, ...] = ()


def check_is_record(sheet: Sheet) -> None:
    """Refuse the spectra that JMA and Yure put beside their records, and Yure's summary."""
    for row in filter(None, sheet.heading):
        spectrum = len(row) > 1 and row is sheet.heading[-1]
        spectrum = spectrum and parse_label(row[0]).role is Role.PERIOD
        if spectrum or ",".join(row).startswith(_YURE_SUMMARY):
            raise not_the_record()


def not_the_record() -> NotARecord:
    return NotARecord("This is a spectrum or a summary. Choose the record itself.")


def is_yure_record(sheet: Sheet) -> bool:
    return any(",".join(row) == _YURE_RECORD for row in sheet.heading)


def column_record(sheet: Sheet, name: str, given: Given, monitor: Monitor) -> Record:
    if not sheet.first_rows:
        raise _no_record()
    used, own = sheet.filled_columns(), is_yure_record(sheet)
    labels, notes = _header(sheet, len(sheet.first_rows[0]), widest=used[-1] + 1)
    if labels:
        roles = [label.role for label in labels]
        if Role.ACCELERATION not in roles:
            raise heading.not_acceleration() if Role.OTHER_MOTION in roles else _no_record()
        if roles.count(Role.ACCELERATION) > len(PARTS) or roles.count(Role.TIME) > 1:
            raise too_many_columns(len(labels))
        _warn_unused(
            labels,
            [at for at, role in enumerate(roles) if role is Role.UNKNOWN and at in used],
            name,
            monitor,
        )
        used = [at for at, role in enumerate(roles) if role in (Role.ACCELERATION, Role.TIME)]
    motion, _, timed_s = _read(sheet, labels, used)
    if not motion or (not labels and _keeps_rising(motion[0][1])):
        raise _no_record()
    if len(motion) > len(PARTS):
        raise too_many_columns(len(used))
    noted_unit, noted_s = heading.stated_unit(notes), heading.stated_step_s(notes)
    parts = _parts([label for label, _ in motion], heading.stated_parts(notes))
    factors = {
        part: given.gal_per_unit(heading.agreed_unit(label, noted_unit))
        for part, (label, _) in zip(parts, motion)
    }
    gal, missing = stacked({part: trace for part, (_, trace) in zip(parts, motion)}, factors)
    step_s = given.step(Given(step_s=noted_s).step(float(f"{timed_s:.7g}")) if timed_s else noted_s)
    if not all(label.part for label, _ in motion):
        monitor.info(
            "{file} has no direction above each column. Its columns were taken as {parts}.",
            file=name,
            parts=", ".join(parts),
        )
    return Record(
        name=f"{stem(name)} {sheet.title}".strip(),
        source=base_name(name),
        acceleration_gal=gal,
        step_s=step_s,
        missing=missing,
        sensor=Sensor.SURFACE if own else Sensor.UNKNOWN,
        synthetic=own or "synthetic" in notes,
        periodic=own,
    )


def column_traces(
    sheet: Sheet, name: str, parts: Collection[str], layout: Layout, monitor: Monitor
) -> list[Trace]:
    if sum(map(bool, sheet.first_rows)) < _FEWEST_TREMOR_ROWS:
        raise YureError(
            "This is no microtremor record. Give miniSEED, SAF, WIN, SAC, or long columns of "
            "numbers headed as in time, NS, EW, UD."
        )
    used = sheet.filled_columns()
    labels, notes = _header(sheet, used[-1] + 1)
    named, roles = [direction_of(label.text) for label in labels], (Role.TIME, Role.COUNTER)
    known = [at for at in used if labels and (named[at] or labels[at].role in roles)]
    if known and set(named) >= set(PARTS):
        _warn_unused(labels, [at for at in used if at not in known], name, monitor)
        used = known
    motion, start_s, timed_s = _read(sheet, labels, used)
    rate_hz = _rate_hz([heading.stated_step_s(notes), timed_s], layout)
    own_name = f"{stem(name)} {sheet.title}".strip()
    meanings = _meanings([label.text for label, _ in motion], own_name, parts, layout)
    return [
        Trace(name, code, part, start_s, rate_hz, values, dated=False, alone=True, unit=label.unit)
        for (code, part), (label, values) in zip(meanings, motion)
    ]


def _no_record() -> YureError:
    return YureError(
        "No columns of acceleration were found. Head them as in time, NS (gal), EW (gal), UD (gal)."
    )


def _header(sheet: Sheet, width: int, widest: float = np.inf) -> tuple[list[Label], str]:
    """The labels of the columns, if there are any, and the other lines of the heading."""
    rows, header = [row for row in sheet.heading if row], []
    if rows and len(rows[-1]) >= width and not re.search("[:=]", plain("".join(rows[-1]))):
        header = rows.pop()
        if rows and heading.is_units_row(header) and len(rows[-1]) >= width:
            pairs = zip_longest(rows.pop(), header, fillvalue="")
            header = [heading.with_unit(text, unit) for text, unit in pairs]
        if len(header) > widest:  # a title, split at its spaces
            rows, header = [*rows, header], []
    notes = "\n".join(plain(" ".join(row)[:1000]) for row in rows)
    return [parse_label(text) for text in header], notes


def _warn_unused(labels: list[Label], unused: list[int], name: str, monitor: Monitor) -> None:
    if unused:
        monitor.warn(
            "{file}: the columns {columns} were not recognised and are not used.",
            file=name,
            columns=listing([labels[at].text or str(at + 1) for at in unused]),
        )


def _read(
    sheet: Sheet, labels: list[Label], used: list[int]
) -> tuple[list[tuple[Label, Floats]], float, float | None]:
    """The columns of motion, and the start and step of the times.

    A column without a label that keeps rising counts the rows or is the time: no motion does that.
    """
    labels = labels or [parse_label("")] * (used[-1] + 1)
    motion, start_s, step_s = [], 0.0, None
    for at, values in zip(used, sheet.numbers(used, len(labels))):
        label = labels[at]
        rising = not label.text and _keeps_rising(values)
        if label.role is Role.COUNTER or (rising and (np.diff(values) == 1).all()):
            continue
        if step_s or not (rising or label.role is Role.TIME):
            motion.append((label, values))
        elif (unit := label.unit) not in _SECONDS:
            raise YureError("“{unit}” is not a unit of time that Yure knows. Use s.", unit=unit)
        elif len(times_s := values * _SECONDS[unit]) > 1:
            start_s, step_s = float(times_s[0]), even_step_s(times_s, sheet.row_numbers)
    return motion, start_s, step_s


def _keeps_rising(column: Floats) -> bool:
    """Also true of times that are damaged or rounded too far, which are then refused."""
    rises, falls = (column[1:] > column[:-1]).sum(), (column[1:] < column[:-1]).sum()
    return bool(rises > 5 * falls and rises > len(column) / 100)


def even_step_s(times_s: Floats, rows: list[int]) -> float:
    even_s, step_s = np.linspace(times_s[0], times_s[-1], len(times_s), retstep=True)
    if not (abs(times_s - even_s) < _JITTER * step_s).all():
        steps_s = np.diff(times_s)
        raise YureError(
            "The times are not evenly spaced at row {row}. Check for lost rows, and that the "
            "times have enough decimals.",
            row=rows[int(abs(steps_s - np.median(steps_s)).argmax()) + 1],
        )
    return float(step_s)


def _parts(labels: list[Label], noted: list[str]) -> list[str]:
    """The direction of each column: by name if all have one, else by order if nothing objects."""
    named = [label.part for label in labels if label.part]
    if len(set(named)) == len(labels):
        return named
    if len(labels) == len(noted) == 1:
        return noted
    pairs = [*zip((label.part for label in labels), PARTS), *zip(noted, PARTS)]
    if any(stated not in (None, part) for stated, part in pairs):
        raise YureError(
            "The directions of the columns {columns} are unclear. Head them NS, EW and UD.",
            columns=listing([label.text for label in labels if label.text] or noted),
        )
    return list(PARTS[: len(labels)])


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


def _rate_hz(steps_s: list[float | None], layout: Layout) -> float:
    rates_hz = [1 / step_s for step_s in steps_s if step_s]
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
