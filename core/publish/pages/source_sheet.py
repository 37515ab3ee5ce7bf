"""The source-parameter sheet (震源断層パラメータ), in the form that Japanese reports print."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from itertools import groupby

import numpy as np

from ...errors import Message
from ...recipe.given import Given
from ...recipe.model import SourceModel
from ...recipe.subfault_grid import rake_of
from ...recipe.table import Entry, Part, parameter_table
from ...source.surface import Surface
from ..figures.surface_plan import plan_svg
from ..figures.unfolded_planes import contour_interval_s, unfolded_svg
from ..shared.page import Language, cell, list_html, notes_html, number_cells, page, table
from ..shared.words import EVENT_TYPES, segment_name

_UNITS = {"km2": "km²", "Nm": "N·m", "Nm/s2": "N·m/s²", "g/cm3": "g/cm³"}
_SYMBOLS = {
    "stress_drop": "Δσ", "beta": "β", "rho": "ρ", "mu": "μ", "sigma_": "σ", "gamma": "γ",
    "rise_time_": "T", "bottom_depth": "", "mean_depth": "", "_from_length": "", "_grid": "′",
}  # fmt: skip
_SEGMENTS_PER_TABLE = 4
_MOST_IN_COLUMNS = 3


def source_sheet(model: SourceModel, notes: Sequence[str], footer: str, say: Language) -> str:
    """`notes` are the run's warnings, as plain text."""
    fault, entries = model.fault, parameter_table(model)
    # Many asperities, or unlike ones, read better with a row for each.
    in_rows = any(
        len(inner.given) > _MOST_IN_COLUMNS or set(inner.given) != {Given()}
        for inner in model.inner
    )
    of_asperities = [entry for entry in entries if in_rows and entry.asperity]
    entries = [entry for entry in entries if not (in_rows and entry.asperity)]
    whole = [entry for entry in entries if entry.segment is None]
    origin = f"{fault.publisher} {fault.year or ''}".strip()
    summary = [say(EVENT_TYPES[fault.event_type]), f"Mw {fault.mw:.2f}", say(fault.fault_id)]
    if origin:
        summary.append(say(Message("Fault geometry: {origin}", origin=origin)))
    body = [f"<p>{' / '.join(summary)}</p>"]
    if notes:
        body += [f"<h2>{say(Message('Points to check'))}</h2>{list_html(notes, say)}"]
    if fault.surface is None:
        title, shape = Message("Unfolded fault planes"), _geometry(model, say)
    else:
        title, shape = Message("The fault from above"), _curved_geometry(model, fault.surface, say)
    body += [f"<h2>{say(title)}</h2>", *_figures(model, say)]
    body += [f"<h2>{say(Message('Position and shape'))}</h2>", shape]
    body += [f"<h2>{say(Message('Outer source parameters (巨視的震源パラメータ)'))}</h2>"]
    body += [_values([[e for e in whole if e.part is Part.OUTER]], [say(Message("Value"))], say)]
    body += [f"<h2>{say(Message('Inner source parameters (微視的震源パラメータ)'))}</h2>"]
    inner = [entry for entry in whole if entry.part is not Part.OUTER]
    body += [
        _values([inner], [say(Part.OUTER.value if len(model.inner) > 1 else Message("Value"))], say)
    ]
    if len(model.inner) > 1:
        for first in range(0, len(model.inner), _SEGMENTS_PER_TABLE):
            numbers = range(len(model.inner))[first : first + _SEGMENTS_PER_TABLE]
            columns = [[entry for entry in entries if entry.segment == n] for n in numbers]
            body += [
                _values(columns, [say(segment_name(fault.segments[n].name)) for n in numbers], say)
            ]
    if in_rows:
        body += _asperity_rows(model, of_asperities, say)
    method = Message(
        "After the Recipe of the Headquarters for Earthquake Research Promotion. Values are "
        "rounded only for printing. M0 is in N·m and S in km² in the empirical relations."
    )
    body += [notes_html([method, footer], say)]
    return page(say(Message("Source model: {name}", name=fault.name)), body, say)


def _figures(model: SourceModel, say: Language) -> Iterator[str]:
    for number, case in enumerate(model.cases):
        start = case.start
        facts = {"lat": start.position.lat_deg, "lon": start.position.lon_deg}
        facts.update(depth=start.depth_km, step=contour_interval_s(model, case))
        if (surface := model.fault.surface) is None:
            svg = unfolded_svg(model, case, f"plane{number}", say)
            caption = Message(
                "Seen from the hanging wall. Shaded: asperities. Star: rupture start at "
                "{lat:.4f}° N, {lon:.4f}° E, {depth:.1f} km deep. Contours: rupture time, every "
                "{step:g} s. Italics: depth in km.",
                **facts,
            )
        else:
            svg = plan_svg(model, surface, case, say)
            caption = Message(
                "Shaded: asperities. Star: rupture start at {lat:.4f}° N, {lon:.4f}° E, "
                "{depth:.1f} km deep. Blue: rupture time, every {step:g} s. Grey, with italics: "
                "depth in km.",
                **facts,
            )
        yield f"<h3>{say(Message('Rupture case {name}', name=case.name))}</h3>"
        yield f'<figure>{svg}<figcaption class="note">{say(caption)}</figcaption></figure>'


def _geometry(model: SourceModel, say: Language) -> str:
    headers = [
        Message("Segment"),
        Message("Origin (° N, ° E)"),
        Message("Strike (°)"),
        Message("Dip (°)"),
        Message("Rake (°)"),
        Message("Top (km)"),
        Message("L × W (km)"),
        Message("Subfaults"),
    ]
    rows = []
    for grid in model.grids:
        s = grid.segment
        values = [
            f"{s.start.lat_deg:.4f}, {s.start.lon_deg:.4f}",
            *(f"{round(value, 1):g}" for value in (s.strike_deg, s.dip_deg, rake_of(s), s.top_km)),
            f"{round(s.length_km, 1):g} × {round(s.width_km, 1):g}",
            f"{grid.columns} × {grid.rows}",
        ]
        name = say(segment_name(s.name)) if len(model.grids) > 1 else "–"
        rows.append(cell(name) + number_cells(values))
    return table(map(say, headers), rows)


def _curved_geometry(model: SourceModel, surface: Surface, say: Language) -> str:
    grid, values = model.grids[0], model.subfaults(model.cases[0], 0)

    def span(key: str, middle_deg: float) -> str:
        """Of the middle nine tenths, also across north."""
        turns_deg = (values[key][grid.on] - middle_deg + 180) % 360 - 180
        ends = (middle_deg + np.percentile(turns_deg, [5, 95])).round()
        return " – ".join(dict.fromkeys(f"{e % 360 if key == 'strike_deg' else e:g}" for e in ends))

    facts = [
        (Message("Strike (°)"), span("strike_deg", grid.segment.strike_deg)),
        (Message("Dip (°)"), span("dip_deg", 0)),
        (Message("Rake (°)"), span("rake_deg", rake_of(grid.segment))),
        (Message("Depth (km)"), "{:.1f} – {:.1f}".format(*surface.depth_range_km)),
        (Message("Subfault size (km)"), f"{grid.length_km:.1f} × {grid.width_km:.1f}"),
        (Message("Subfaults"), f"{model.count:,}"),
    ]
    note = Message("A curved surface. The ranges of angles hold nine tenths of the subfaults.")
    shape = table([say(label) for label, _ in facts], [number_cells([text for _, text in facts])])
    return f'{shape}<p class="note">{say(note)}</p>'


def _asperity_rows(model: SourceModel, entries: Sequence[Entry], say: Language) -> Iterator[str]:
    case, rows = model.cases[0], []
    rules: dict[str, dict[str, None]] = {}
    values = [model.subfaults(case, number) for number in range(len(model.grids))]
    for (segment, n), group in groupby(entries, lambda entry: (entry.segment, entry.asperity)):
        wanted = (f"Sa{n}", f"Sa{n}_grid", f"M0a{n}", f"sigma_a{n}", f"rise_time_a{n}")
        shown = [entry for entry in group if entry.quantity in wanted]
        own = {k: v[case.layouts[segment or 0] == n] for k, v in values[segment or 0].items()}
        name = "" if segment is None else say(segment_name(model.fault.segments[segment].name))
        place = [
            f"{own['lat'].mean():.2f}, {own['lon'].mean():.2f}",
            f"{own['depth_km'].mean():.1f}",
        ]
        numbers = [
            *(_number(entry, entry.value) for entry in shown),
            f"{own['rupture_s'].min():.1f}",
        ]
        rows.append(cell(f"{name} a{n}", "short") + number_cells([*place, *numbers]))
        for entry in shown:
            rule = _formula(re.sub(rf"(?<=[aγ]){n}\b", "", say(entry.rule)))
            rules.setdefault(say(entry.label), {})[rule] = None
    headers = [
        say(Message("Region")),
        say(Message("Centre (° N, ° E)")),
        say(Message("Depth (km)")),
    ]
    headers += [f"{say(entry.label)}<br>({_UNITS.get(entry.unit, entry.unit)})" for entry in shown]
    yield f"<h3>{say(Message('Each asperity, in case {name}', name=case.name))}</h3>"
    yield table([*headers, f"{say(Message('Onset'))}<br>(s)"], rows)
    stated = (f"{label}: {' | '.join(own)}" for label, own in rules.items())
    yield f'<p class="note">{"; ".join(stated)}</p>'


def _values(columns: Sequence[Sequence[Entry]], titles: Sequence[str], say: Language) -> str:
    """Entries side by side. The column with most asperities has every row."""
    lookups = [{entry.quantity: entry.value for entry in column} for column in columns]
    longest = max(columns, key=len)
    grouped = longest[0].part is not Part.OUTER
    rows = []
    for _, group in groupby(longest, lambda entry: (entry.part, entry.asperity)):
        members = list(group)
        heading = f'<th rowspan="{len(members)}">{say(members[0].region)}</th>' if grouped else ""
        for entry in members:
            numbers = [_number(entry, values.get(entry.quantity)) for values in lookups]
            rows.append(
                heading
                + cell(f"{say(entry.label)} {_symbol(entry.quantity)}", "short")
                + number_cells(numbers)
                + cell(_UNITS.get(entry.unit, entry.unit), "short")
                + cell(_formula(say(entry.rule)), "rule")
            )
            heading = ""
    first = [say(Message("Region"))] if grouped else []
    return table(
        [*first, say(Message("Quantity")), *titles, say(Message("Unit")), say(Message("Rule"))],
        rows,
    )


def _symbol(quantity: str) -> str:
    for word, symbol in _SYMBOLS.items():
        quantity = quantity.replace(word, symbol)
    if len(quantity) < 2 or quantity == "Δσ":
        return quantity
    index = quantity[1:].strip("_′")
    return f"{quantity[0]}<sub>{index}</sub>{'′' if quantity.endswith('′') else ''}"


def _formula(text: str) -> str:
    """Powers and indices as they are printed."""
    text = re.sub(r"\b1e(-?\d+)", r"10<sup>\1</sup>", text)
    text = re.sub(r"(?<=\d)e(-?\d+)", r"×10<sup>\1</sup>", text)
    text = re.sub(r"\^(?:\((\d/\d)\)|([\d.]+))", r"<sup>\1\2</sup>", text)
    return re.sub(
        r"(?<![A-Za-z])([MSDVσγ])(0[ab]?\d?|[ab]\d?|[wjr]|\d)(?![A-Za-z])", r"\1<sub>\2</sub>", text
    )


def _number(entry: Entry, value: float | None) -> str:
    if value is None:
        return "–"
    if value >= 1e6:
        mantissa, exponent = f"{value:.2e}".split("e")
        return f"{mantissa} × 10<sup>{int(exponent)}</sup>"
    decimals = 1 if entry.unit in ("km2", "km", "Hz") else 2
    if value:  # never fewer than two significant digits
        decimals = max(decimals, 1 - math.floor(math.log10(value)))
    return f"{value:,.{decimals}f}"
