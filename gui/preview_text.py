"""A preview's numbers as HTML. The table of classes is also the map's legend."""

from __future__ import annotations

import html
from collections.abc import Sequence

import numpy as np

from ..algorithms.layers.look.styles import class_label
from ..algorithms.translation import render, tr
from ..core.impact.exposure import DEFAULT_THRESHOLD, Exposure
from ..core.measures.intensity import CLASSES, class_names
from ..core.publish.shared.palettes import JMA_COLOURS
from ..core.publish.shared.words import compass_point
from ..core.source.fault import Fault
from .panel import paragraphs
from .sketch import Preview

_MOST_ZONES = 50


def fault_text(fault: Fault) -> str:
    longest = max(fault.segments, key=lambda segment: segment.length_km)
    side = tr("dips {dip:g}° to the {side}").format(
        dip=longest.dip_deg, side=render(compass_point(longest.strike_deg + 90))
    )
    return tr("Mw {mw:.2f}, {length:.1f} km long, {width:.1f} km wide, {dip}").format(
        mw=fault.mw,
        length=fault.length_km,
        width=longest.width_km,
        dip=tr("vertical") if longest.dip_deg == 90 else side,
    )


def preview_html(preview: Preview, zone_names: Sequence[str]) -> str:
    highest = tr("The highest intensity is {value:.2f} (class {name}).").format(
        value=preview.highest, name=class_label(class_names([preview.highest])[0])
    )
    if (exposure := preview.exposure) is None:
        advice = tr("Choose a population layer to count the residents.")
        return paragraphs([highest, advice]) + _classes(preview)
    over = tr("{people:,.0f} of {total:,.0f} people are at intensity {name} or above.").format(
        people=exposure.at_or_above(DEFAULT_THRESHOLD).sum(),
        total=exposure.people.sum(),
        name=class_label(CLASSES[DEFAULT_THRESHOLD]),
    )
    zones = _zones(exposure, zone_names) if zone_names else ""
    return f"<b>{paragraphs([over])}</b>{paragraphs([highest])}{_classes(preview)}{zones}"


def _classes(preview: Preview) -> str:
    people = None if preview.exposure is None else preview.exposure.people.sum(axis=0)
    rows = [
        _row(
            tr("Intensity {name}").format(name=class_label(CLASSES[number])),
            None if people is None else people[number],
            JMA_COLOURS[number],
        )
        for number in np.unique(preview.classes[preview.classes >= 0])[::-1]
    ]
    if people is not None and people[-1]:
        rows.append(_row(tr("Unknown (no AVS30)"), people[-1]))
    return _table(tr("Intensity class"), "" if people is None else tr("Residents"), rows)


def _zones(exposure: Exposure, names: Sequence[str]) -> str:
    *over, outside = exposure.at_or_above(DEFAULT_THRESHOLD).tolist()
    ranked = sorted((pair for pair in zip(names, over) if pair[1]), key=lambda pair: -pair[1])
    rows = [_row(name, people) for name, people in ranked[:_MOST_ZONES]]
    if rest := ranked[_MOST_ZONES:]:
        rows.append(_row(tr("Other zones"), sum(people for _, people in rest)))
    if outside:
        rows.append(_row(tr("(outside every zone)"), outside))
    title = tr("Residents at {name} or above").format(name=class_label(CLASSES[DEFAULT_THRESHOLD]))
    return _table(tr("Zone"), title, rows) if rows else ""


def _row(name: str, people: float | None, colour: str = "") -> str:
    swatch = f' bgcolor="{colour}"' if colour else ""
    count = "" if people is None else f"{people:,.0f}"
    return (
        f'<tr><td width="22"{swatch}></td><td>&nbsp;{html.escape(name)}</td>'
        f'<td align="right">{count}</td></tr>'
    )


def _table(left: str, right: str, rows: Sequence[str]) -> str:
    head = f'<tr><th colspan="2" align="left">{left}</th><th align="right">{right}</th></tr>'
    return (
        f'<table width="100%" cellspacing="1" style="margin-top:4px">{head}{"".join(rows)}</table>'
    )
