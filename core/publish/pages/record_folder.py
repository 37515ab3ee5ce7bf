"""The folder of the record tool: a figure for each record, and a page."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...errors import Message
from ...formats.records.record import Record, Sensor
from ...measures.motion import TABLE_PERIODS_S
from ...monitor import Monitor
from ...record_study import DOUBTS, Measured
from ..figures.plots import Plot
from ..figures.wave_figure import draw_motion
from ..shared.folders import MAX_FIGURES, Gallery, file_stem
from ..shared.page import Language

_DECIMALS = {"intensity": 2, "pga": 1, "pgv": 2, "si": 2}


def _title(record: Record) -> Message | str:
    name = record.name[:30]
    if record.sensor is Sensor.BOREHOLE:
        return Message("{name} (downhole)", name=name)
    return Message("{name} (synthetic)", name=name) if record.synthetic else name


def record_figure(measured: Measured, language: Language) -> bytes:
    record, plot = measured.record, Plot(10, 9, language)
    time = Message("Time since the first sample (s)")
    spectra = [] if measured.spectra_gal is None else [measured.spectra_gal]
    draw_motion(plot, measured.motion, time, TABLE_PERIODS_S, spectra, 0, record.acceleration_gal)
    title = Message(
        "{name}: instrumental intensity {value:.2f}  {time}",
        name=_title(record),
        time=record.start_time,
        value=measured.values["intensity"],
    )
    return plot.image(title)


class RecordFolder(Gallery):
    def add(self, measured: Measured, monitor: Monitor) -> None:
        say, number, record = self.say, measured.number, measured.record
        name = say(_title(record))
        if number <= MAX_FIGURES:
            stem = file_stem(number, record.name)
            self.add_figure(number, stem, name, record_figure(measured, say))
        elif number == MAX_FIGURES + 1:
            monitor.warn("Only the first {limit} records get a figure.", limit=MAX_FIGURES)
        values = ((measured.values[field], decimals) for field, decimals in _DECIMALS.items())
        texts = ["" if math.isnan(value) else f"{value:.{decimals}f}" for value, decimals in values]
        doubts = (say(text) for doubt, text in DOUBTS.items() if doubt in measured.flag)
        self.add_row(number, f"{name}<br>{say(record.start_time)}", texts, "<br>".join(doubts))

    def finish(self, notes: Sequence[str]) -> None:
        headers = [
            Message("Record"),
            Message("Instrumental intensity"),
            Message("PGA (gal)"),
            Message("PGV (cm/s)"),
            Message("SI (cm/s)"),
            Message("Caution"),
        ]
        lead = Message(
            "Intensity is from all three components; the other values are of the larger "
            "horizontal one. Acceleration is as recorded. Velocity, SI and spectra are taken "
            "after removing drift, and for velocity also long-period noise. Yure's own records "
            "are taken as they are."
        )
        self.write(Message("Measures of records"), lead, headers, notes)
