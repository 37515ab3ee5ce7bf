"""Given records through given soil columns, each with each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from .errors import YureError
from .formats.records.record import Record, Sensor
from .measures.motion import Motion
from .measures.preparation import LOW_CUT_HZ
from .monitor import DEFAULT_MONITOR, Monitor
from .record_study import motion_of
from .response.profile import Profile
from .response.solve import Method
from .soil.dynamics import GENERIC_CURVES, SoilColumn, StrainCurves, profile_of
from .soil.surface import Surface, surface_motions

MAX_RECORDS = 200


@dataclass(frozen=True)
class Passage:
    number: int  # from 1, by column and then by record
    column: SoilColumn
    profile: Profile
    record: Record
    bedrock: Motion
    surface: Surface

    @cached_property
    def measures(self) -> dict[str, float]:
        motion = self.surface.motion
        return {
            "intensity": motion.intensity(),
            "pgv": motion.pgv_cm_s(),
            "pga": motion.pga_gal(),
            "si": motion.si_cm_s(),
            "int_base": self.bedrock.intensity(),
            "pgv_base": self.bedrock.pgv_cm_s(),
            "pga_base": self.bedrock.pga_gal(),
            "strain_pct": 100 * self.surface.peak_strain,
            "flag": self.surface.flag,
        }


def passages(
    records: Sequence[Record],
    columns: Sequence[SoilColumn],
    method: Method,
    curves: StrainCurves = GENERIC_CURVES,
    monitor: Monitor = DEFAULT_MONITOR,
    low_cut_hz: float = LOW_CUT_HZ,
) -> Iterator[Passage]:
    """In any order. Each record is taken as the outcrop motion of the engineering bedrock."""
    _report(records, monitor)
    bedrock = []
    for record in records:
        monitor.progress(0)
        bedrock.append(motion_of(record, low_cut_hz))
    done = 0
    for step_s in sorted({record.step_s for record in records}):
        alike = [n for n, record in enumerate(records) if record.step_s == step_s]
        jobs = (
            ((place, n, profile), profile, bedrock[n].acceleration_gal)
            for place, profile in enumerate(profile_of(column, curves) for column in columns)
            for n in alike
        )
        share = monitor.part(done / len(records), (done := done + len(alike)) / len(records))
        count = len(alike) * len(columns)
        for (place, n, profile), surface in surface_motions(
            jobs, count, step_s, method, share, True
        ):
            number = place * len(records) + n + 1
            surface = replace(surface, motion=replace(surface.motion, start_s=bedrock[n].start_s))
            yield Passage(number, columns[place], profile, records[n], bedrock[n], surface)


def _report(records: Sequence[Record], monitor: Monitor) -> None:
    for record in records:
        if not record.acceleration_gal[:2].any():
            raise YureError("{file} has no horizontal motion. Add NS or EW.", file=record.source)
    observed = [record for record in records if not record.synthetic]
    if any(record.sensor is Sensor.BOREHOLE for record in observed):
        monitor.warn(
            "A record is from a sensor down a borehole. It is used as the motion of bare bedrock, "
            "which would be up to twice as strong. Consider a scale factor."
        )
    if any(record.sensor is Sensor.SURFACE for record in observed):
        monitor.warn(
            "A record was made at the ground surface. Unless its station stands on firm ground, "
            "it already holds the effect of soil, which is then counted twice."
        )
