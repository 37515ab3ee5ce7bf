"""The measures of acceleration records, by the code that measures synthetic motion."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import IntFlag

import numpy as np

from .arrays import Floats
from .errors import Message, YureError, listing
from .formats.records.record import Record, Sensor
from .measures.motion import TABLE_PERIODS_S, Motion
from .measures.preparation import LOW_CUT_HZ, has_spike, is_cut_off, levelled, prepared
from .monitor import DEFAULT_MONITOR, Monitor
from .survey.trace import PARTS
from .waves.batches import Measures, spectrum_field

_LONG_PERIOD_SHARE = 0.25  # of the PGV, lost when the filter's corner is doubled
_COARSE_STEP_S = 0.02


class Doubt(IntFlag):
    """The bits of a record's flag."""

    INCOMPLETE = 1
    CUT_OFF = 2
    LONG_PERIODS = 4
    COARSE = 8
    SPIKE = 16


DOUBTS = {
    Doubt.INCOMPLETE: Message("A component is missing or does not move"),
    Doubt.CUT_OFF: Message("Starts or ends during strong shaking"),
    Doubt.LONG_PERIODS: Message("The peak velocity depends on the low-cut filter"),
    Doubt.COARSE: Message("Fewer than 50 samples a second"),
    Doubt.SPIKE: Message("The peak is a lone sample, probably an error"),
}


@dataclass(frozen=True)
class Measured:
    number: int  # from 1
    record: Record
    motion: Motion  # prepared
    values: dict[str, float]  # NaN for what needs a component that is not there
    flag: Doubt
    spectra_gal: Floats | None  # NS and EW at `TABLE_PERIODS_S`


def motion_of(record: Record, low_cut_hz: float = LOW_CUT_HZ) -> Motion:
    """Yure's own records are periodic and free of noise, so they are taken as they are."""
    if record.periodic:
        return Motion.of(record.acceleration_gal, record.step_s)
    return prepared(record.acceleration_gal, record.step_s, low_cut_hz)


def measure_records(
    records: Iterable[Record],
    periods_s: Sequence[float] = (),
    spectra: bool = False,
    low_cut_hz: float = LOW_CUT_HZ,
    monitor: Monitor = DEFAULT_MONITOR,
) -> Iterator[Measured]:
    """One at a time, and the warnings at the end. The progress is that of `records`."""
    Measures(periods_s=periods_s)  # checks their range
    doubted: dict[Doubt, list[str]] = {doubt: [] for doubt in DOUBTS}
    unplaced, downhole = [], 0
    for number, record in enumerate(records, 1):
        measured = _measured(number, record, periods_s, spectra, low_cut_hz, monitor.part(0, 0))
        for doubt, names in doubted.items():
            names += [record.name] if doubt in measured.flag else []
        unplaced += [] if record.position else [record.name]
        downhole += record.sensor is Sensor.BOREHOLE
        yield measured
    for doubt, names in doubted.items():
        if names:
            monitor.warn(
                "{doubt} (flag {flag}): {records}. Look at their figures before using the values.",
                doubt=DOUBTS[doubt],
                flag=doubt.value,
                records=listing(names),
            )
    if unplaced:
        monitor.warn(
            "These records have no position, so they are in the table but not on the map: "
            "{records}.",
            records=listing(unplaced),
        )
    if downhole:
        monitor.warn(
            "Records from sensors down boreholes: {count:,}. Shaking is weaker there than at the "
            "surface. The field sensor marks them.",
            count=downhole,
        )


def without_downhole(records: Iterable[Record], monitor: Monitor) -> Iterator[Record]:
    kept = left_out = 0
    for record in records:
        if record.sensor is Sensor.BOREHOLE:
            left_out += 1
        else:
            kept += 1
            yield record
    if not kept:
        raise YureError(
            "All records are from sensors down boreholes. Keep them, or add the surface files "
            "(.NS2, .EW2, .UD2)."
        )
    if left_out:
        monitor.info("Records from down boreholes that were left out: {count:,}.", count=left_out)


def _measured(
    number: int,
    record: Record,
    periods_s: Sequence[float],
    spectra: bool,
    low_cut_hz: float,
    monitor: Monitor,
) -> Measured:
    monitor.progress(0)
    gal, step_s = record.acceleration_gal, record.step_s
    # Intensity and PGA are published for the record as it stands.
    recorded = Motion.of(gal, step_s)
    intensity = recorded.intensity()
    monitor.progress(0)
    motion = motion_of(record, low_cut_hz)
    driving = recorded if record.periodic else Motion.of(levelled(gal, step_s), step_s)
    moving = np.ptp(gal, axis=1) > 0
    peaks_gal = np.where(moving, abs(gal).max(axis=1), np.nan).tolist()
    response_gal = driving.response_gal(periods_s, monitor=monitor).max(axis=0).tolist()
    horizontal = {
        "pga": float(abs(gal[:2]).max()),
        "pgv": motion.pgv_cm_s(),
        "si": driving.si_cm_s(monitor),
        **dict(zip(map(spectrum_field, periods_s), response_gal)),
    }
    values = {
        "intensity": intensity,
        **{f"pga_{part.lower()}": peak for part, peak in zip(PARTS, peaks_gal)},
        **(horizontal if moving[:2].any() else dict.fromkeys(horizontal, math.nan)),
    }
    flag = Doubt.INCOMPLETE * (not moving.all()) | Doubt.COARSE * (step_s > _COARSE_STEP_S)
    if not record.periodic:
        monitor.progress(0)
        shorter_cm_s = prepared(gal, step_s, 2 * low_cut_hz).pgv_cm_s()
        flag |= Doubt.CUT_OFF * is_cut_off(gal, step_s) | Doubt.SPIKE * has_spike(gal)
        flag |= Doubt.LONG_PERIODS * (shorter_cm_s < (1 - _LONG_PERIOD_SHARE) * values["pgv"])
    spectra_gal = None
    if spectra:
        spectra_gal = driving.response_gal(TABLE_PERIODS_S, monitor=monitor)
        spectra_gal[~moving[:2]] = np.nan
    return Measured(number, record, motion, values, Doubt(flag), spectra_gal)
