"""The folder of the waveform tool: records and a figure for each site, a table and a page."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...errors import Message
from ...formats.records.write import csv_text, knet_texts
from ...geodesy import Position
from ...measures.motion import TABLE_PERIODS_S, Motion
from ...monitor import Monitor
from ...site.column import Column
from ...source.fault import Event
from ...waves.batches import Measures
from ...waves.synthesis import Synthesiser
from ..figures.wave_figure import wave_figure
from ..shared.folders import Gallery, file_stem, write_csv
from ..shared.page import Language

SUMMARY = "summary.csv"
MAX_SITES = 999
_MEASURES = Measures(si=True)


@dataclass(frozen=True)
class WaveSite:
    name: str
    position: Position  # of the synthesis
    column: Column


def write_wave_folder(
    folder: Path,
    synthesiser: Synthesiser,
    event: Event,
    sites: Sequence[WaveSite],
    notes: Sequence[str],
    language: Language,
    monitor: Monitor,
) -> None:
    summary: list[list[object]] = [["site", "name", "lon", "lat", "record", *_MEASURES.names()]]
    gallery = Gallery(folder, language)
    for number, (site, share) in enumerate(monitor.shares(sites), 1):
        stem = file_stem(number, site.name)
        values, figure = _write_site(
            folder / stem, f"YUR{number:03d}", site, synthesiser, event, language, share
        )
        mean = np.mean(values, axis=0).tolist()
        place = [number, site.name, *(f"{degrees:.6f}" for degrees in site.position)]
        records = [*(f"{stem}_r{n + 1}" for n in range(len(values))), "mean"]
        for record, measures in zip(records, [*values, mean]):
            summary.append([*place, record, *(f"{value:.6g}" for value in measures)])
        numbers = [f"{mean[0]:.2f}", *(f"{value:.1f}" for value in mean[1:])]
        gallery.add_row(number, language(site.name), numbers)
        gallery.add_figure(number, stem, language(site.name), figure)
    write_csv(folder / SUMMARY, summary)
    lead = Message(
        "Synthetic motion on engineering bedrock of 600 m/s, without the surface ground. The table "
        "has the means over all realisations, as the map does. Each figure shows the realisation "
        "nearest to the mean intensity."
    )
    headers = [
        Message("Site"),
        Message("Instrumental intensity"),
        Message("Peak velocity (cm/s)"),
        Message("Peak acceleration (gal)"),
        Message("SI (cm/s)"),
    ]
    gallery.write(Message("Waveforms: {name}", name=synthesiser.source.name), lead, headers, notes)


def _write_site(
    stem: Path,
    station: str,
    site: WaveSite,
    synthesiser: Synthesiser,
    event: Event,
    language: Language,
    monitor: Monitor,
) -> tuple[list[list[float]], bytes]:
    """Returns the measures of each realisation, and the figure."""
    motions: list[Motion] = []
    values, spectra_gal = [], []
    for motion in synthesiser.motions(site.position, site.column, monitor.part(0, 0)):
        monitor.progress(len(motions) / (synthesiser.settings.realisations + 1))
        motions.append(motion)
        values.append(_MEASURES.of(motion))
        spectra_gal.append(motion.response_gal(TABLE_PERIODS_S))
        texts = {"csv": csv_text(motion), **knet_texts(motion, event, station, site.position)}
        for ending, text in texts.items():
            Path(f"{stem}_r{len(motions)}.{ending}").write_bytes(text.encode("ascii"))
    names = [f"sa_{part}_r{n + 1}_gal" for n in range(len(motions)) for part in ("ns", "ew")]
    with Path(f"{stem}_response.csv").open("w", encoding="ascii") as stream:
        spectra = np.vstack([TABLE_PERIODS_S, *spectra_gal]).T
        np.savetxt(stream, spectra, "%.5g", ",", header=",".join(["period_s", *names]), comments="")
    intensity = np.array(values)[:, 0]
    typical = int(abs(intensity - intensity.mean()).argmin())
    return values, wave_figure(
        site.name or station, motions[typical], typical + 1, TABLE_PERIODS_S, spectra_gal, language
    )
