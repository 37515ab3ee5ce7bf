"""The report of a map against stations."""

from __future__ import annotations

import base64
import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...arrays import Floats
from ...errors import Message
from ...monitor import Monitor
from ...observed.comparison import AVS30_EDGES_M_S, DISTANCE_EDGES_KM, Comparison
from ...observed.stations import Measure
from ..figures.residual_plots import MEASURES, agreement_plot, residual_name, residual_plot
from ..shared.page import Language, cell, list_html, notes_html, number_cells, page, table
from ..shared.palettes import class_name

_LARGEST = 10


def comparison_page(
    comparison: Comparison,
    map_name: str,
    distance: Message,
    notes: Sequence[str],
    footer: str,
    say: Language,
    monitor: Monitor,
) -> str:
    """`distance` names the kind of distance, and `notes` are plain text."""
    measure, predicted = comparison.measure, comparison.predicted
    subject = Message(
        "Prediction: {map} / Observations: {stations} / {measure}",
        map=map_name,
        stations=comparison.observations.title,
        measure=MEASURES[measure],
    )
    body = [f"<p>{say(subject)}</p>", _heading(Message("Result"), say), *_result(comparison, say)]
    if notes:
        body += [_heading(Message("Points to check"), say), list_html(notes, say)]
    counts = [(status.value, f"{count:,}") for status, count in comparison.counts().items()]
    counts.append((Message("All stations"), f"{len(comparison.status):,}"))
    body += [_heading(Message("Stations"), say), _pairs(counts, say)]
    if measure is Measure.INTENSITY:
        body += [_heading(Message("Stations by class"), say), _classes(comparison, say)]
    if comparison.summary.count:
        caption = Message("Dashed: 0.5 in intensity, or a factor of two in a peak.")
        body += [_heading(Message("Observed against predicted"), say)]
        body += [_figure(agreement_plot(comparison, say), 60, caption, say)]
        trends = [
            (distance, predicted.distance_km, DISTANCE_EDGES_KM),
            (Message("AVS30 (m/s)"), predicted.avs30_m_s, AVS30_EDGES_M_S),
        ]
        for number, trend in enumerate(trends, 1):
            monitor.progress(number / 3)
            body += _trend(comparison, *trend, say)
        body += [_heading(Message("Largest differences"), say), _largest(comparison, say)]
    caveat = Message(
        "One earthquake does not prove a method right or wrong. Lists of intensity leave out the "
        "stations that felt nothing, so far from the source the observations look too strong."
    )
    body += [notes_html([caveat, footer], say)]
    return page(say(Message("Prediction against observations")), body, say)


def _heading(text: Message, say: Language) -> str:
    return f"<h2>{say(text)}</h2>"


def _shown(value: float, form: str) -> str:
    return "–" if math.isnan(value) else format(value, form)


def _pairs(pairs: Sequence[tuple[Message, str]], say: Language) -> str:
    rows = (f"<tr><th>{say(name)}</th>{cell(value, 'number')}</tr>" for name, value in pairs)
    return f"<table>{''.join(rows)}</table>"


def _figure(png: bytes, width_percent: int, caption: Message, say: Language) -> str:
    source = f"data:image/png;base64,{base64.b64encode(png).decode()}"
    picture = f'<img src="{source}" alt="{say(caption)}" style="width:{width_percent}%">'
    return f'<figure>{picture}<figcaption class="note">{say(caption)}</figcaption></figure>'


def _result(comparison: Comparison, say: Language) -> Iterator[str]:
    summary = comparison.summary
    pairs = [
        (Message("Bias (mean residual)"), _shown(summary.bias, "+.2f")),
        (Message("Scatter (standard deviation)"), _shown(summary.scatter, ".2f")),
        (Message("Root mean square"), _shown(summary.rms, ".2f")),
    ]
    if comparison.measure is Measure.INTENSITY:
        pairs.append((Message("Same class"), f"{comparison.agreement(0):.0%}"))
        pairs.append((Message("Within one class"), f"{comparison.agreement(1):.0%}"))
    else:
        pairs.append((Message("Observed over predicted, on average"), f"× {10**summary.bias:.2f}"))
    yield _pairs(pairs, say)
    reading = Message(
        "Residual: {residual}. A positive bias means that the map is too weak. Even good maps "
        "scatter by about 0.5 in intensity, or 0.25 in the logarithm of a peak.",
        residual=residual_name(comparison.measure),
    )
    yield notes_html([reading], say)


def _classes(comparison: Comparison, say: Language) -> str:
    counts = comparison.class_table()
    used = np.flatnonzero(counts.sum(axis=0) + counts.sum(axis=1))
    numbers = range(used[0], used[-1] + 1)
    names = [say(class_name(number)) for number in numbers]
    rows = []
    for row, name in zip(numbers, names):
        cells = [cell(f"{count or ''}", "number") for count in counts[row, numbers].tolist()]
        cells[row - numbers.start] = f'<th class="number"><b>{counts[row, row]}</b></th>'
        rows.append(f"<th>{name}</th>{''.join(cells)}")
    heads = [f'<div class="number">{name}</div>' for name in names]
    return table([say(Message("Observed ↓  Predicted →")), *heads], rows)


def _trend(
    comparison: Comparison, label: Message, by: Floats, edges: tuple[float, ...], say: Language
) -> Iterator[str]:
    yield _heading(Message("Residuals: {name}", name=label), say)
    if not (by[~np.isnan(comparison.residual)] > 0).any():
        yield f"<p>{say(Message('The inputs do not give this quantity.'))}</p>"
        return
    caption = Message("Dots: stations. Squares and bars: mean and standard deviation.")
    yield _figure(residual_plot(comparison, by, label, say), 100, caption, say)
    rows = [
        cell(f"{low:g} – {high:g}".replace("inf", ""))
        + number_cells([f"{own.count:,}", _shown(own.bias, "+.2f"), _shown(own.scatter, ".2f")])
        for low, high, own in comparison.binned(by, edges)
        if own.count
    ]
    headers = [
        label,
        Message("Stations"),
        Message("Bias (mean residual)"),
        Message("Scatter (standard deviation)"),
    ]
    yield table(map(say, headers), rows)


def _largest(comparison: Comparison, say: Language) -> str:
    rows = []
    for number in np.argsort(-abs(comparison.residual))[: min(_LARGEST, comparison.summary.count)]:
        station = comparison.observations.stations[number]
        name = f"{station.code} {station.name}".strip()
        values = [
            f"{station.value:.2f}",
            f"{comparison.predicted.value[number]:.2f}",
            f"{comparison.residual[number]:+.2f}",
        ]
        place = name or f"{station.lat_deg:.4f}, {station.lon_deg:.4f}"
        rows.append(cell(say(place)) + number_cells(values))
    headers = [Message("Station"), Message("Observed"), Message("Predicted"), Message("Residual")]
    return table(map(say, headers), rows)
