"""The tool that finds the H/V peak of each microtremor station."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsGeometry

from ...core.errors import Message, YureError, listing
from ...core.optional import require
from ...core.publish.pages.hv_folder import write_hv_folder
from ...core.publish.shared.folders import MAX_FIGURES, PAGE
from ...core.survey.hv import DEFAULTS, Horizontal, HvCurve, HvSettings, Smoothing, hv_curves
from ...core.survey.trace import PARTS, time_text
from .. import parameters as p
from ..layers.compat import WKB
from ..layers.fields import Field
from ..layers.kinds.points import point_or_nothing
from ..layers.look import styles
from ..layers.write.presentation import Look
from ..layers.write.sinks import Row
from ..run import Run
from ..tool import Group, Tool
from ..translation import page_language, tr
from . import tremor_inputs as inputs

_NAME = Field("name", str, Message("Station"))
_PEAK = (
    Field("f0_hz", float, Message("Peak frequency (Hz)"), decimals=3),
    Field("t0_s", float, Message("Peak period (s)"), decimals=3),
    Field("amplitude", float, Message("H/V at the peak"), decimals=2),
    Field("f0_sd", float, Message("Standard deviation of the peak frequency (Hz)"), decimals=3),
    Field("clear", int, Message("Clear peak (1: yes)")),
    Field("reliable", int, Message("Reliable curve (1: yes)")),
    Field("criteria", int, Message("Criteria of clarity met, of 6")),
    Field("windows", int, Message("Windows used")),
    Field("rejected", int, Message("Windows rejected")),
    Field("start", str, Message("Start of the record, by its own clock")),
)
_CURVE = (
    inputs.FREQUENCY,
    Field("hv", float, Message("H/V spectral ratio"), decimals=3),
    Field("hv_low", float, Message("H/V, one standard deviation below"), decimals=3),
    Field("hv_high", float, Message("H/V, one standard deviation above"), decimals=3),
)


class HvRatio(Tool):
    ID = "hvratio"
    GROUP = Group.SURVEY

    def displayName(self) -> str:
        return tr("H/V spectral ratio of microtremor")

    def help(self) -> list[str]:
        return [
            tr("Finds the frequency at which the ground resonates, from three-component records."),
            tr(
                "Each record is cut into windows, and those with traffic or footsteps are "
                "rejected. The highest peak of horizontal over vertical motion is reported. A "
                "lower frequency means thicker or softer sediment. The height of the peak is not "
                "the amplification of an earthquake."
            ),
            tr(
                "A peak is clear if it meets the SESAME guidelines (2004). Do not rely on the "
                "others. Machines also make sharp peaks, so look at the figures."
            ),
            tr(
                "For the deep ground, search from 0.05 to 1 Hz, as far as the sensor responds. To "
                "put stations on the map, list name, lon and lat in a table; the name is the "
                "station code or the file name."
            ),
        ]

    def parameters(self) -> list[Any]:
        smoothings = [tr("Konno-Ohmachi window"), tr("Parzen window")]
        horizontals = [
            tr("Geometric mean of the smoothed NS and EW"),
            tr("Geometric mean of NS and EW, then smoothed"),
            tr("NS only"),
            tr("EW only"),
        ]
        low, high = tr("Search for the peak from (Hz)"), tr("Search for the peak up to (Hz)")
        konno, parzen = tr("Konno-Ohmachi coefficient b"), tr("Parzen bandwidth (Hz)")
        return [
            *inputs.record_parameters(tr("Table of stations (name, lon, lat)")),
            p.number("FREQ_MIN", low, 0.01, 100, DEFAULTS.low_hz),
            p.number("FREQ_MAX", high, 0.02, 200, DEFAULTS.high_hz),
            *inputs.window_parameters(DEFAULTS.window_s, DEFAULTS.noise_limit),
            p.advanced(p.choice("SMOOTHING", tr("Smoothing"), smoothings)),
            p.advanced(p.number("KONNO_B", konno, 10, 200, DEFAULTS.konno_b, decimals=1)),
            p.advanced(p.number("BANDWIDTH", parzen, 0.005, 2, DEFAULTS.parzen_hz, decimals=6)),
            p.advanced(p.choice("HORIZONTAL", tr("Horizontal motion"), horizontals)),
            p.sink("OUTPUT", tr("H/V peaks"), p.POINTS),
            p.sink("CURVES", tr("H/V curves"), p.TABLE, optional=True),
            p.folder("FIGURES", tr("Folder for a figure of each station"), optional=True),
        ]

    def results(self) -> list[Any]:
        return [p.page_result("PAGE", tr("Page of figures"))]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor, settings = run.monitor, _settings(run)
        places = inputs.places_of(run, monitor.part(0, 0.01))
        if not places.in_degrees:
            raise YureError(
                "Coordinates in metres cannot be put on the map. Head the table name, lon and lat, "
                "or load it as a layer with its coordinate reference system."
            )
        stations = inputs.stations_of(run, PARTS, monitor.part(0.01, 0.3))
        if drawn := run.outputs.wanted("FIGURES"):
            require("matplotlib")
            if len(stations) > MAX_FIGURES:
                raise YureError(
                    "Figures are drawn for up to {limit} stations. Choose fewer, or skip the "
                    "folder.",
                    limit=MAX_FIGURES,
                )
        points = dict(zip((station.name for station in stations), places.of(stations, monitor)))
        curves = hv_curves(stations, settings, monitor.part(0.3, 0.6))
        if unplaced := [c.station.name for c in curves if points[c.station.name] is None]:
            monitor.warn(
                "These stations have no position, and appear only in the attribute table: {names}",
                names=listing(unplaced),
            )
        monitor.info(
            "{clear:,} of {count:,} stations have a clear peak. {rejected:,} windows were "
            "rejected.",
            clear=sum(bool(curve.peak and curve.peak.clear) for curve in curves),
            count=len(curves),
            rejected=sum(curve.rejected for curve in curves),
        )
        rows = [(point_or_nothing(points[c.station.name]), _values(c)) for c in curves]
        look = Look(tr("H/V peaks"), styles.hv_peaks)
        run.outputs.features("OUTPUT", [_NAME, *_PEAK], WKB.Point, rows, look)
        if run.outputs.wanted("CURVES"):
            table, look = _curve_rows(curves, run), Look(tr("H/V curves"))
            run.outputs.features("CURVES", [_NAME, *_CURVE], WKB.NoGeometry, table, look)
        if not drawn:
            return {}
        with run.outputs.folder("FIGURES") as staged:
            notes, share = list(run.history), monitor.part(0.65, 1)
            write_hv_folder(staged.folder, curves, settings, notes, page_language(), share)
        return {"PAGE": str(staged.destination / PAGE)}


def _settings(run: Run) -> HvSettings:
    return HvSettings(
        window_s=run.number("WINDOW"),
        low_hz=run.number("FREQ_MIN"),
        high_hz=run.number("FREQ_MAX"),
        smoothing=run.choice("SMOOTHING", list(Smoothing)),
        konno_b=run.number("KONNO_B"),
        parzen_hz=run.number("BANDWIDTH"),
        horizontal=run.choice("HORIZONTAL", list(Horizontal)),
        noise_limit=run.number("NOISE_LIMIT"),
    )


def _values(curve: HvCurve) -> list[Any]:
    found: list[Any] = [None, None, None, None, 0, None, None]
    if peak := curve.peak:
        sd_hz = peak.sd_hz if peak.sd_hz == peak.sd_hz else None
        found = [peak.freq_hz, 1 / peak.freq_hz, peak.amplitude, sd_hz]
        found += [int(peak.clear), int(peak.reliable), sum(peak.clarity)]
    first = curve.station.first
    start = time_text(first.start_s) if first.dated else None
    return [curve.station.name, *found, curve.windows, curve.rejected, start]


def _curve_rows(curves: list[HvCurve], run: Run) -> Iterator[Row]:
    for curve in run.monitor.part(0.6, 0.65).each(curves):
        columns = curve.freq_hz, curve.ratio, curve.ratio / curve.spread, curve.ratio * curve.spread
        for values in zip(*(column.tolist() for column in columns)):
            yield QgsGeometry(), [curve.station.name, *values]
