"""Residents by zone and class, as a report's table and chart."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...errors import Message, listing
from ...grid.cells import Cells
from ...measures.intensity import NO_CLASS, class_numbers
from ..shared.page import Language
from ..shared.palettes import Swatch, class_name
from ..shared.steps import round_step
from ..shared.workbook import Number, Table, Value, text_width, worded

COUNT_RECORD = "count"
MOST_BARS = 25
_WIDTH, _ROW, _LETTER = 720, 19, 6.4  # in the chart's pixels; a letter is half-width
_LONGEST_NAME = 28


def summary_of(cells: Cells, name: str) -> list[float]:
    """The number and the sum of a map's values, by which a count knows its map again."""
    values = cells.known(name).values[name]
    return [len(values), float(values.sum(dtype=float))]


@dataclass(frozen=True)
class People:
    """`counts` has a row for each zone, and a column for each class and last for no result."""

    title: Message
    names: Sequence[str]
    counts: Floats
    swatches: Sequence[Swatch]
    severe: range  # the classes that are summed
    severe_label: Message
    max_intensity: Floats | None = None
    ends_with_outsiders: bool = False  # the last row is of the people outside every zone
    is_part: bool = False  # some rows of the table are missing
    caveats: Sequence[Message] = ()  # a few words each, which go wherever a sum is named

    def of(self, numbers: range) -> Floats:
        return self.counts[:, list(numbers)].sum(axis=1)

    def qualified(self, label: Message) -> Message:
        for caveat in self.caveats:
            label = Message("{label} ({caveat})", label=label, caveat=caveat)
        return label

    def summary(self) -> Iterator[Message]:
        label = self.severe_label
        if self.is_part:
            label = Message(
                "{label}, in part of the table only ({names})",
                label=label,
                names=listing(list(self.names), 3),
            )
        headline = Message(
            "{label}: {people:,.0f} of {total:,.0f} residents",
            label=label,
            people=self.of(self.severe).sum(),
            total=self.counts.sum(),
        )
        yield self.qualified(headline)
        if self.ends_with_outsiders:
            yield Message(
                "That includes people outside every zone. Within the zones it is {people:,.0f} of "
                "{total:,.0f}.",
                people=self.of(self.severe)[:-1].sum(),
                total=self.counts[:-1].sum(),
            )
        if unknown := round(self.counts[:, -1].sum()):
            yield Message(
                "That leaves out {people:,.0f} residents of cells without a result.",
                people=unknown,
            )


def people_table(people: People, say: Language) -> Table:
    """With a last row of totals, unless there is only one row."""
    columns = [people.of(swatch.numbers) for swatch in people.swatches]
    counts = np.transpose([*columns, people.counts.sum(axis=1), people.of(people.severe)])
    labels = [swatch.label for swatch in people.swatches]
    sums = people.qualified(Message("Total population")), people.qualified(people.severe_label)
    headers = [Message("Zone"), *labels, *sums]
    names = [*people.names, say.plain(Message("Total"))]
    if people.is_part:
        names[-1] = say.plain(Message("Total of these rows only"))
    elif people.ends_with_outsiders:
        names[-1] = say.plain(Message("Total, with those outside"))
    rows: list[list[Value]] = [
        [name, *map(Number, row)] for name, row in zip(names, [*counts, counts.sum(axis=0)])
    ]
    if people.max_intensity is not None:
        headers.append(Message("Highest intensity class"))
        numbers = class_numbers(people.max_intensity).tolist()
        for row, number in zip(rows, [*numbers, max(numbers)]):
            row.append("–" if number == NO_CLASS else say.plain(class_name(number)))
    return worded(people.title, headers, rows if len(people.names) > 1 else rows[:1], say)


def people_chart(people: People, say: Language) -> str:
    """Stacked bars in SVG, for the zones with most people in the severe classes."""
    totals = people.counts.sum(axis=1)
    order = np.lexsort((-totals, -people.of(people.severe)))[:MOST_BARS].tolist()
    names = [_shortened(people.names[zone]) for zone in order]
    left = 12 + _LETTER * max(map(text_width, names))
    step = round_step(max(float(totals[order].max()), 5) / 5)
    ticks = [step * n for n in range(max(math.ceil(totals[order].max() / step), 1) + 1)]
    scale, bottom = (_WIDTH - left - 40) / ticks[-1], 4 + _ROW * len(order)
    parts = []
    for tick in ticks:
        x = left + tick * scale
        parts += [f'<path d="M{x:.1f} 0V{bottom}" stroke="#ccc"/>']
        parts += [f'<text x="{x:.1f}" y="{bottom + 14}" text-anchor="middle">{tick:,.0f}</text>']
    shares = [people.of(swatch.numbers) * scale for swatch in people.swatches]
    for row, (zone, name) in enumerate(zip(order, names)):
        x, y = left, 4 + row * _ROW
        parts += [f'<text x="{x - 6:.1f}" y="{y + 11}" text-anchor="end">{say(name)}</text>']
        for swatch, widths in zip(people.swatches, shares):
            if widths[zone] > 0:
                parts += [_box(x, y, widths[zone], swatch.colour)]
                x += widths[zone]
    key = list(_key(people.swatches, bottom + 26, say))
    box = f"0 0 {_WIDTH} {key[-1][0] + _ROW}"
    body = "".join([*parts, *(part for _, part in key)])
    return f'<svg viewBox="{box}" width="100%" font-size="11.5" role="img">{body}</svg>'


def _key(swatches: Sequence[Swatch], y: int, say: Language) -> Iterator[tuple[int, str]]:
    x = 4.0
    for swatch in swatches:
        width = 32 + _LETTER * text_width(say.plain(swatch.label))
        if x + width > _WIDTH:
            x, y = 4.0, y + _ROW
        label = f'<text x="{x + 20:.1f}" y="{y + 11}">{say(swatch.label)}</text>'
        yield y, _box(x, y, 16, swatch.colour) + label
        x += width


def _box(x: float, y: float, width: float, colour: str) -> str:
    size = f'x="{x:.1f}" y="{y}" width="{width:.2f}" height="13"'
    return f'<rect {size} fill="{colour}" stroke="#555" stroke-width="0.4"/>'


def _shortened(name: str) -> str:
    if text_width(name) <= _LONGEST_NAME:
        return name
    name = name[:_LONGEST_NAME]
    while text_width(name) > _LONGEST_NAME - 2:
        name = name[:-1]
    return f"{name}…"
