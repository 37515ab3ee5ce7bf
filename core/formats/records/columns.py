"""Plain columns: one to three components, with or without a header and a time column."""

from __future__ import annotations

import re
from itertools import zip_longest

import numpy as np

from ...arrays import Floats
from ...errors import YureError, listing
from ...monitor import Monitor
from ...tables.values import plain
from . import labels as heading
from .labels import Label, Role
from .record import NotARecord, Record, Sensor, base_name, stacked, stem
from .sheet import Sheet, too_many_columns
from .units import Given
from .write import COMPONENTS

_YURE_RECORD = "time_s,acc_ns_gal,acc_ew_gal,acc_ud_gal,vel_ns_cm_s,vel_ew_cm_s,vel_ud_cm_s"
_YURE_SUMMARY = "site,name,lon,lat,record,"
SECONDS = {"": 1.0, "s": 1.0, "sec": 1.0, "秒": 1.0, "ms": 0.001, "msec": 0.001}
JITTER = 0.25  # of a step: times are printed rounded, but a lost row is a whole step


def check_is_record(sheet: Sheet) -> None:
    """Refuse the spectra that JMA and Yure put beside their records, and Yure's summary."""
    for row in filter(None, sheet.heading):
        spectrum = len(row) > 1 and row is sheet.heading[-1]
        spectrum = spectrum and heading.parse_label(row[0]).role is Role.PERIOD
        if spectrum or ",".join(row).startswith(_YURE_SUMMARY):
            raise not_the_record()


def not_the_record() -> NotARecord:
    return NotARecord("This is a spectrum or a summary. Choose the record itself.")


def is_yure_record(sheet: Sheet) -> bool:
    return any(",".join(row) == _YURE_RECORD for row in sheet.heading)


def read_columns(sheet: Sheet, name: str, given: Given, monitor: Monitor) -> Record:
    if not sheet.first_rows:
        raise _no_record()
    labels, notes = _header(sheet)
    own = is_yure_record(sheet)
    if labels:
        time_s, motion = _labelled(sheet, labels, name, monitor)
    else:
        time_s, motion = _unlabelled(sheet)
    noted_unit, noted_s = heading.stated_unit(notes), heading.stated_step_s(notes)
    parts = _parts([label for label, _ in motion], heading.stated_parts(notes))
    factors = {
        part: given.gal_per_unit(heading.agreed_unit(label, noted_unit))
        for part, (label, _) in zip(parts, motion)
    }
    gal, missing = stacked({part: trace for part, (_, trace) in zip(parts, motion)}, factors)
    stated_s = noted_s
    if time_s is not None:
        stated_s = Given(step_s=noted_s).step(_even_step_s(time_s, sheet.row_numbers))
    step_s = given.step(stated_s)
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


def _no_record() -> YureError:
    return YureError(
        "No columns of acceleration were found. Head them as in time, NS (gal), EW (gal), UD (gal)."
    )


def _header(sheet: Sheet) -> tuple[list[Label], str]:
    """The labels of the columns, if there are any, and the other lines of the heading."""
    rows = [row for row in sheet.heading if row]
    first = sheet.first_rows[0]
    header: list[str] = []
    if rows and len(rows[-1]) >= len(first) and not re.search("[:=]", plain("".join(rows[-1]))):
        header = rows.pop()
        if rows and heading.is_units_row(header) and len(rows[-1]) >= len(header):
            pairs = zip_longest(rows.pop(), header, fillvalue="")
            header = [heading.with_unit(text, unit) for text, unit in pairs]
        if len(header) > max(map(len, sheet.first_rows)):  # a title, split at its spaces
            rows, header = [*rows, header], []
    notes = "\n".join(plain(" ".join(row)[:1000]) for row in rows)
    return [heading.parse_label(text) for text in header], notes


def _labelled(
    sheet: Sheet, labels: list[Label], name: str, monitor: Monitor
) -> tuple[Floats | None, list[tuple[Label, Floats]]]:
    def having(role: Role) -> list[int]:
        return [at for at, label in enumerate(labels) if label.role is role]

    motion, times = having(Role.ACCELERATION), having(Role.TIME)
    if not motion:
        raise heading.not_acceleration() if having(Role.OTHER_MOTION) else _no_record()
    if len(motion) > len(COMPONENTS) or len(times) > 1:
        raise too_many_columns(len(labels))
    table = sheet.numbers(motion + times, len(labels))
    filled = sheet.filled_columns()
    if unknown := [labels[at].text or str(at + 1) for at in having(Role.UNKNOWN) if at in filled]:
        monitor.warn(
            "{file}: the columns {columns} were not recognised and are not used.",
            file=name,
            columns=listing(unknown),
        )
    time_s = None
    if times:
        if (unit := labels[times[0]].unit) not in SECONDS:
            raise YureError("“{unit}” is not a unit of time that Yure knows. Use s.", unit=unit)
        time_s = table[-1] * SECONDS[unit]
    return time_s, [(labels[at], trace) for at, trace in zip(motion, table)]


def _unlabelled(sheet: Sheet) -> tuple[Floats | None, list[tuple[Label, Floats]]]:
    """A leading column that keeps rising counts the rows or is the time: no motion does that."""
    used = sheet.filled_columns()
    traces, time_s = list(sheet.numbers(used, used[-1] + 1)), None
    while traces and len(traces[0]) > 1 and _keeps_rising(traces[0]):
        column = traces.pop(0)
        if not np.array_equal(column[1:], column[:-1] + 1):
            if time_s is not None:
                raise _no_record()
            time_s = column
    if not traces:
        raise _no_record()
    if len(traces) > len(COMPONENTS):
        raise too_many_columns(len(used))
    return time_s, [(Label("", Role.ACCELERATION), trace) for trace in traces]


def _keeps_rising(column: Floats) -> bool:
    """Also true of times that are damaged or rounded too far, which are then refused."""
    rises, falls = (column[1:] > column[:-1]).sum(), (column[1:] < column[:-1]).sum()
    return bool(rises > 5 * falls and rises > len(column) / 100)


def _parts(labels: list[Label], noted: list[str]) -> list[str]:
    """The direction of each column: by name if all have one, else by order if nothing objects."""
    named = [label.part for label in labels if label.part]
    if len(set(named)) == len(labels):
        return named
    if len(labels) == len(noted) == 1:
        return noted
    pairs = [*zip((label.part for label in labels), COMPONENTS), *zip(noted, COMPONENTS)]
    if any(stated not in (None, part) for stated, part in pairs):
        raise YureError(
            "The directions of the columns {columns} are unclear. Head them NS, EW and UD.",
            columns=listing([label.text for label in labels if label.text] or noted),
        )
    return list(COMPONENTS[: len(labels)])


def _even_step_s(time_s: Floats, rows: list[int]) -> float:
    with np.errstate(over="ignore", invalid="ignore"):
        steps_s = np.diff(time_s)
        step_s = (time_s[-1] - time_s[0]) / len(steps_s)
        even = abs(steps_s - np.median(steps_s)) < JITTER * np.median(steps_s)
        if even.all():  # and no slow drift
            even = abs(np.cumsum(steps_s - step_s)) < JITTER * step_s
    if not even.all():
        raise uneven_times(rows[int(even.argmin()) + 1])
    return float(f"{step_s:.7g}")


def uneven_times(row: int) -> YureError:
    return YureError(
        "The times are not evenly spaced at row {row}. Check for lost rows, and that the "
        "times have enough decimals.",
        row=row,
    )
