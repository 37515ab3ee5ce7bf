"""The folder of the record tool: a figure for each record, and a page."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path

from ...errors import Message
from ...formats.records.record import Record, Sensor
from ...measures.motion import TABLE_PERIODS_S
from ...monitor import Monitor
from ...record_study import DOUBTS, Measured
from ..figures.plots import Plot
from ..figures.wave_figure import draw_motion
from ..shared.folders import MAX_FIGURES, figure_html, file_stem, link_cell, notes_html, write_page
from ..shared.page import Language, cell, table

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


class RecordFolder:
    def __init__(self, folder: Path, language: Language, monitor: Monitor) -> None:
        self._folder, self._say, self._monitor = folder, language, monitor
        self._rows: list[str] = []
        self._figures: list[str] = []

    def add(self, measured: Measured) -> None:
        say, number, record = self._say, measured.number, measured.record
        name = say(_title(record))
        if number <= MAX_FIGURES:
            stem = file_stem(number, record.name)
            (self._folder / f"{stem}.png").write_bytes(record_figure(measured, say))
            self._figures.append(figure_html(number, stem, name))
        elif number == MAX_FIGURES + 1:
            self._monitor.warn("Only the first {limit} records get a figure.", limit=MAX_FIGURES)
        row = link_cell(number, f"{name}<br>{say(record.start_time)}")
        for field, decimals in _DECIMALS.items():
            value = measured.values[field]
            row += cell("" if math.isnan(value) else f"{value:.{decimals}f}", "number")
        doubts = (say(text) for doubt, text in DOUBTS.items() if doubt in measured.flag)
        self._rows.append(row + cell("<br>".join(doubts)))

    def finish(self, notes: Sequence[str]) -> None:
        say = self._say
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
        body = [f"<p>{say(lead)}</p>", table(map(say, headers), self._rows), notes_html(notes, say)]
        write_page(self._folder, Message("Measures of records"), [*body, *self._figures], say)
