"""The parameters with which tools take acceleration records."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...core.formats.records.record import STEP_RANGE_S, Record
from ...core.formats.records.strong_motion import Unit, read_records
from ...core.measures.preparation import LOW_CUT_HZ, LOW_CUT_RANGE_HZ
from ...core.monitor import Monitor
from .. import parameters as p
from ..run import Run
from ..translation import tr


def record_parameters(name: str, label: str) -> list[Any]:
    """The files, then the rare ones."""
    units = [tr("As the file says"), "gal (cm/s²)", "m/s²", "g", "nm/s²"]
    step = tr("Time step of plain columns without times (s)")
    return [
        p.files(name, label),
        p.choice("UNIT", tr("Unit of plain columns and SAC"), units),
        p.number("TIME_STEP", step, *STEP_RANGE_S, optional=True, decimals=4),
    ]


def low_cut_parameter() -> Any:
    label = tr("Low-cut filter against drift and noise (Hz)")
    return p.number("LOW_CUT", label, *LOW_CUT_RANGE_HZ, LOW_CUT_HZ)


def given_records(run: Run, name: str, monitor: Monitor) -> Iterator[Record]:
    unit = run.choice("UNIT", list(Unit))
    return read_records(run.paths(name), unit, run.optional_number("TIME_STEP"), monitor)
