"""The tool that measures acceleration records."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from typing import Any

from ...core.arrays import Floats
from ...core.errors import Message
from ...core.measures.intensity import class_names
from ...core.measures.motion import TABLE_PERIODS_S
from ...core.optional import require
from ...core.publish.pages.record_folder import RecordFolder
from ...core.publish.shared.folders import PAGE
from ...core.record_study import Measured, measure_records, without_downhole
from ...core.survey.trace import PARTS
from ...core.waves.batches import parse_periods, spectrum_field
from .. import parameters as p
from ..layers import fields
from ..layers.compat import WKB
from ..layers.fields import Field
from ..layers.kinds.boreholes import point_row
from ..layers.look import styles
from ..layers.write.presentation import Look
from ..layers.write.sinks import Row
from ..run import Run
from ..tool import Group, Tool
from ..translation import page_language, tr
from .record_inputs import given_records, low_cut_parameter, record_parameters

_KEYS = (
    Field("record_no", int, Message("Record number")),
    Field("station", str, Message("Station or file")),
    Field("sensor", str, Message("Sensor (surface, borehole or unknown)"), length=8),
)
_MEASURES = (
    *(field for field in fields.INTENSITY if field.name in ("intensity", "int_class", "pga")),
    *(
        Field(
            f"pga_{part.lower()}",
            float,
            Message("Peak acceleration, {part} (gal)", part=part),
            decimals=1,
        )
        for part in PARTS
    ),
    Field("pgv", float, Message("Peak velocity (cm/s)"), decimals=2),
    Field("si", float, Message("SI (cm/s)"), decimals=2),
)
_ABOUT = (
    Field("flag", int, Message("Caution (0 is none)")),
    Field("start_time", str, Message("Time of the first sample"), length=19),
    Field("duration_s", float, Message("Length of the record (s)"), decimals=2),
    Field("rate_hz", float, Message("Sampling rate (Hz)"), decimals=0),
    Field("synthetic", int, Message("Synthetic (1) or not (0)")),
    Field("files", str, Message("Files")),
)
_SPECTRA = (
    Field("period_s", float, Message("Period (s)"), decimals=3),
    *(
        Field(
            f"sa_{part.lower()}",
            float,
            Message("Acceleration response, {part} (gal)", part=part),
            decimals=2,
        )
        for part in PARTS[:2]
    ),
)


class RecordMeasures(Tool):
    ID = "recordmeasures"
    GROUP = Group.SHAKING

    def displayName(self) -> str:
        return tr("Measures of records")

    def help(self) -> list[str]:
        return [
            tr("Calculates instrumental intensity, peaks and SI from acceleration records."),
            tr(
                "Give files, folders or archives as downloaded: JMA CSV, K-NET or KiK-net ASCII or "
                "CSV, WIN or WIN32 with its channel table, SAC, or plain columns. Each record "
                "becomes a point. One without a position is only a row in the table."
            ),
            tr(
                "Intensity is from all three components, and is not rounded. Peak acceleration, "
                "peak velocity, SI and the response (5 % damping) are of the larger horizontal "
                "component, so they can be lower than published values that combine components."
            ),
            tr(
                "Drift is removed before velocity, SI and spectra are taken, and for velocity "
                "also periods over 20 s. Where the field flag is not 0, read the log and look "
                "at the figure. If the velocity wanders before or after the shaking, raise the "
                "low-cut filter."
            ),
            tr(
                "KiK-net has a second sensor down a borehole, where shaking is weaker. Its record "
                "gets a row of its own, drawn under the surface one. Leave such records out for a "
                "map of the surface."
            ),
        ]

    def parameters(self) -> list[Any]:
        files, *rare = record_parameters("INPUT", tr("Acceleration records"))
        return [
            files,
            p.flag("SURFACE_ONLY", tr("Leave out sensors down boreholes")),
            p.text(
                "PERIODS", tr("Periods for fields of acceleration response (s), such as 0.2, 1")
            ),
            *map(p.advanced, [*rare, low_cut_parameter()]),
            p.sink("OUTPUT", tr("Measures of records"), p.POINTS),
            p.sink("SPECTRA", tr("Response spectra"), p.TABLE, True, False),
            p.folder("FOLDER", tr("Folder for figures"), optional=True, by_default=False),
        ]

    def results(self) -> list[Any]:
        return [p.page_result("PAGE", tr("Page of figures"))]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor, outputs = run.monitor, run.outputs
        periods_s = parse_periods(run.text("PERIODS"))
        columns = [*_KEYS, *_MEASURES, *map(_response_field, periods_s), *_ABOUT]
        drawn, tabled = outputs.wanted("FOLDER"), outputs.wanted("SPECTRA")
        records = given_records(run, "INPUT", monitor.part(0, 0.95))
        if run.flag("SURFACE_ONLY"):
            records = without_downhole(records, monitor)
        rows, spectra = [], []
        with ExitStack() as stack:
            if drawn:
                require("matplotlib")
                staged = stack.enter_context(outputs.folder("FOLDER"))
                folder = RecordFolder(staged.folder, page_language())
            low_cut_hz = run.number("LOW_CUT")
            for one in measure_records(records, periods_s, drawn or tabled, low_cut_hz, monitor):
                rows.append(_row(one, columns))
                if one.spectra_gal is not None:
                    spectra.append((rows[-1][1][: len(_KEYS)], one.spectra_gal))
                if drawn:
                    folder.add(one, monitor)
            if drawn:
                folder.finish(run.history)
        look = Look(tr("Measures of records"), styles.records)
        outputs.features("OUTPUT", columns, WKB.Point, rows, look)
        if tabled:
            table, look = _spectrum_rows(spectra), Look(tr("Response spectra"))
            outputs.features("SPECTRA", [*_KEYS, *_SPECTRA], WKB.NoGeometry, table, look)
        return {"PAGE": str(staged.destination / PAGE)} if drawn else {}


def _response_field(period_s: float) -> Field:
    label = Message("Acceleration response at {period:g} s (gal)", period=period_s)
    return Field(spectrum_field(period_s), float, label, decimals=1)


def _row(measured: Measured, columns: Sequence[Field]) -> Row:
    record = measured.record
    values = {
        **measured.values,
        "record_no": measured.number,
        "station": record.name,
        "sensor": record.sensor.value,
        "int_class": class_names([measured.values["intensity"]])[0],
        "flag": measured.flag.value,
        "start_time": record.start_time,
        "duration_s": record.acceleration_gal.shape[1] * record.step_s,
        "rate_hz": 1 / record.step_s,
        "synthetic": record.synthetic,
        "files": record.source,
    }
    return point_row(record.position, [values[field.name] for field in columns])


def _spectrum_rows(spectra: Sequence[tuple[Sequence[Any], Floats]]) -> Iterator[Row]:
    for keys, spectra_gal in spectra:
        for values in zip(TABLE_PERIODS_S, *spectra_gal.tolist()):
            yield point_row(None, [*keys, *values])
