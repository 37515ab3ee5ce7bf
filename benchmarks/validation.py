"""Both methods against five real earthquakes. Rewrites the results in docs/validation.md.

The observations are in the folder `observed` of YURE_SAMPLE_DATA. `quick` skips `causes`.
"""

from __future__ import annotations

import io
import re
import sys
from dataclasses import dataclass, replace
from unittest import mock

import checkout  # noqa: F401
import numpy as np
from past_earthquakes import EARTHQUAKES, Earthquake
from PIL import Image

from support.paths import ROOT, SAMPLE_DATA, csv_rows
from support.sources import QUIET
from yure.core.detailed_method import CHECKED_KM, DetailedSettings, Surface, detailed_shaking
from yure.core.errors import Message
from yure.core.formats.observations.read import read_observations
from yure.core.geodesy import Position, course
from yure.core.observed.comparison import Comparison, Predicted, Summary, compare
from yure.core.observed.sampling import fault_distance_km
from yure.core.observed.stations import Measure, Observations
from yure.core.publish.figures.plots import Plot
from yure.core.publish.figures.residual_plots import draw_residuals
from yure.core.publish.shared.page import Language
from yure.core.simple_method import simple_shaking
from yure.core.site.column import GENERIC, column_from
from yure.core.waves.batches import Measures
from yure.core.waves.settings import WaveSettings

OBSERVED, PAGE = SAMPLE_DATA / "observed", ROOT / "docs" / "validation.md"
PERIODS_S = (0.3, 1.0, 3.0)
GAL_PER_G = 980.665
DEFAULTS = DetailedSettings()


@dataclass(frozen=True)
class Study:
    """An earthquake's stations within the distance limit."""

    quake: Earthquake
    observed: list[Observations]

    @classmethod
    def of(cls, quake: Earthquake) -> Study:
        peaks = "pgv" in quake.table
        observed = []
        for measure in (Measure.PGV, Measure.PGA) if peaks else (Measure.INTENSITY,):
            whole = read_observations([OBSERVED / quake.table], measure).as_measured(True, QUIET)
            near = fault_distance_km(quake.fault, whole) <= CHECKED_KM
            observed.append(replace(whole, stations=[s for s, n in zip(whole.stations, near) if n]))
        return cls(quake, observed)

    @property
    def sites(self):
        return (*self.observed[0].positions(), self.observed[0].array("avs30_m_s"))

    def simple(self):
        return simple_shaking(self.quake.fault, *self.sites, monitor=QUIET)

    def detailed(self, column=None, settings=DEFAULTS):
        """The mean over the cases: of intensity, and of the logarithm of the rest."""
        maps = [
            detailed_shaking(c, *self.sites, column, settings, QUIET) for c in self.quake.cases()
        ]
        mean = {name: np.mean([each[name] for each in maps], axis=0) for name in maps[0]}
        for name in mean.keys() - {"intensity", "int_base"}:
            mean[name] = np.exp(np.mean([np.log(each[name]) for each in maps], axis=0))
        return mean

    def compared(self, shaking) -> list[Comparison]:
        distance_km = fault_distance_km(self.quake.fault, self.observed[0])
        place = np.ones(len(distance_km), dtype=bool), distance_km, self.sites[2]
        return [
            compare(each, Predicted(shaking[each.measure.column.name], *place), monitor=QUIET)
            for each in self.observed
        ]

    def names(self) -> list[str]:
        return [
            self.quake.name + ("" if o.measure is Measure.INTENSITY else f", log {o.measure.name}")
            for o in self.observed
        ]

    def off_axis_deg(self):
        """0 along the strike or square to it, where strike slip sends most SH; 45 between."""
        places = zip(*self.observed[0].positions())
        azimuth_deg = np.array([course(self.quake.epicentre, Position(*p))[0] for p in places])
        return abs((azimuth_deg - self.quake.segments[0].strike_deg + 45) % 90 - 45)


def signed(value: float) -> str:
    return f"{value:+.2f}".replace("-0.00", "+0.00").replace("-", "−").replace("+nan", "")


def spread(summary: Summary) -> str:
    return f"{signed(summary.bias)} ± {summary.scatter:.2f}"


def write_table(name: str, header: list[str], rows: list[list[str]]) -> None:
    lines = [header, ["---"] * len(header), *rows]
    table = "".join(f"| {' | '.join(line)} |\n" for line in lines)
    print(table)
    marks = f"(<!-- {name} -->\n\n).*?(\n<!-- end -->)"
    text, count = re.subn(marks, rf"\1{table}\2", PAGE.read_text("utf-8"), flags=re.S)
    if count != 1:
        sys.exit(f"{PAGE} has no place for the table {name}")
    PAGE.write_text(text, "utf-8")


def write_figure(name: str, label: Message, rows: dict[str, list[Comparison]], by: str) -> None:
    plot = Plot(7.6, 1.75 * len(rows), Language())
    grid = plot.figure.subplots(len(rows), 2, sharey="row")
    for number, (quake, pair) in enumerate(rows.items()):
        for axes, method, comparison in zip(grid[number], ("simple", "detailed"), pair):
            values = getattr(comparison.predicted, by)
            draw_residuals(axes, values, comparison.residual, comparison.measure)
            reach = 2.3 if comparison.measure is Measure.INTENSITY else 1.1
            axes.set_ylim(-reach, reach)
            plot.label(axes, label if number == len(rows) - 1 else None, None)
            axes.set_title(f"{quake}, {method}: {spread(comparison.summary)}", fontsize=9)
    picture = Image.open(io.BytesIO(plot.image(Message("Observed − predicted"))))
    picture.convert("RGB").quantize(128).save(PAGE.parent / "images" / name, optimize=True)


def results(pairs: dict[str, list[Comparison]]) -> None:
    def classes(comparison: Comparison) -> str:
        if comparison.measure is not Measure.INTENSITY:
            return ""
        return f"{comparison.agreement(0):.0%}, {comparison.agreement(1):.0%}".replace("%", " %")

    header = ["Earthquake", "Stations", "Simple", "Detailed", "RMS, simple", "RMS, detailed"]
    header += ["Classes, simple", "Classes, detailed"]
    columns = (lambda c: spread(c.summary), lambda c: f"{c.summary.rms:.2f}", classes)
    rows = [
        [name, str(pair[0].summary.count), *(show(each) for show in columns for each in pair)]
        for name, pair in pairs.items()
    ]
    write_table("results", header, rows)
    distance = Message("Shortest distance to the fault (km)")
    write_figure("validation-distance.png", distance, pairs, "distance_km")
    write_figure("validation-avs30.png", Message("AVS30 (m/s)"), pairs, "avs30_m_s")


def trends(pairs: dict[str, list[Comparison]], off_axis_deg: dict) -> None:
    rows = []
    for name, pair in pairs.items():
        for method, each in zip(("simple", "detailed"), pair):
            bins = each.binned(each.predicted.distance_km, (0, 20, 70, 101))
            bins += each.binned(each.predicted.avs30_m_s, (0, 250, 400, np.inf))
            bins += each.binned(off_axis_deg[name], (0, 15, 30, 46))[::2]
            rows.append([name, method, *(signed(summary.bias) for *_, summary in bins)])
    header = ["Earthquake", "Method", "0–20 km", "20–70", "70–100", "Under 250 m/s", "250–400"]
    write_table("trends", [*header, "Over 400", "On axis", "Diagonal"], rows)


def causes(studies: list[Study]) -> None:
    """The detailed method with one thing changed at a time."""

    def isotropic(study: Study):
        with mock.patch("yure.core.waves.record.theoretical_share", np.zeros_like):
            return study.detailed()

    def changed(**settings):
        return lambda study: study.detailed(settings=replace(DEFAULTS, **settings))

    changes = {
        "Seed 2": changed(waves=WaveSettings(seed=2)),
        "Bare rock": lambda study: study.detailed(column_from(GENERIC.materials[-1:], [])),
        "No radiation pattern": isotropic,
        "`FILL_SAG` off": changed(waves=WaveSettings(fill_sag=False)),
        "Intensity from PGV": changed(surface=Surface.PGV_AMPLIFICATION),
    }
    rows = []
    for study in studies:
        columns = [study.compared(change(study)) for change in changes.values()]
        for name, *found in zip(study.names(), *columns):
            rows.append([name, *(spread(each.summary) for each in found)])
    write_table("causes", ["Earthquake", *changes], rows)


def spectra(study: Study) -> None:
    """Bedrock spectra against the Kumamoto stations whose ground is nearly as stiff."""
    table = {
        row["STATION_ID"]: row for row in csv_rows(OBSERVED / "kumamoto2016_Stations_USGS.csv")
    }
    stiff = [station for station in study.observed[0].stations if station.avs30_m_s >= 400]
    study = replace(study, observed=[replace(study.observed[0], stations=stiff)])
    settings = replace(DEFAULTS, measures=Measures(periods_s=PERIODS_S))
    rows = []
    for name, column in (("Generic", None), ("Bare rock", column_from(GENERIC.materials[-1:], []))):
        shaking, row = study.detailed(column, settings), [name, str(len(stiff))]
        for period_s in PERIODS_S:
            in_g = np.array([float(table[s.name][f"SA({period_s})_VALUE"]) for s in stiff])
            predicted = shaking[f"sa_{period_s:.2f}".replace(".", "_")]
            row.append(spread(Summary.of(np.log10(GAL_PER_G * in_g / predicted))))
        rows.append(row)
    write_table("spectra", ["Column", "Stations", *(f"{p:g} s" for p in PERIODS_S)], rows)


def main() -> None:
    if missing := [quake.table for quake in EARTHQUAKES if not (OBSERVED / quake.table).exists()]:
        sys.exit(f"{OBSERVED} lacks {', '.join(missing)}; see docs/validation.md")
    studies, pairs, off_axis_deg = [Study.of(quake) for quake in EARTHQUAKES], {}, {}
    for study in studies:
        both = study.compared(study.simple()), study.compared(study.detailed())
        for name, *pair in zip(study.names(), *both):
            pairs[name], off_axis_deg[name] = pair, study.off_axis_deg()
    results(pairs)
    trends(pairs, off_axis_deg)
    spectra(next(study for study in studies if "Kumamoto" in study.quake.name))
    if "quick" not in sys.argv[1:]:
        causes(studies)


if __name__ == "__main__":
    main()
