"""A ranking and its two matrices as a page that prints on A4."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ...errors import Message
from ...impact.matrices import Matrix, exposure_matrix, intensity_matrix
from ...impact.ranking import Ranking
from ...measures.intensity import CLASSES, class_names
from ..shared.page import Language, cell, notes_html, page, table

PLACE_COLOURS = ("#f6b0a8", "#fdeaa8")
_MARKS = ("◎", "○")  # so that the places survive a black-and-white copy
_COLUMNS = 8
_ALWAYS_SHOWN = 32
_STYLE = f"""<style>
.matrix table {{ table-layout: fixed; width: auto; font-size: 8pt; }}
.matrix th, .matrix td {{ box-sizing: border-box; width: 20mm; padding: 1px 3px; }}
.matrix tr > :first-child {{ width: 29mm; }}
.matrix th {{ white-space: normal; overflow-wrap: anywhere; vertical-align: top; }}
.matrix thead th {{ font-size: 7pt; font-weight: normal; }}
.matrix {{ break-inside: avoid; }}
.place1, .place2 {{ print-color-adjust: exact; -webkit-print-color-adjust: exact; }}
.place1 {{ background: {PLACE_COLOURS[0]}; font-weight: bold; }}
.place2 {{ background: {PLACE_COLOURS[1]}; }}
</style>"""


def ranking_sheet(
    ranking: Ranking,
    zone_names: Sequence[str],
    class_label: Callable[[str], str],
    notes: Sequence[str],
    say: Language,
) -> str:
    """`notes` are lines of plain text for the end of the page."""
    over = Message(
        "People at intensity {name} or above", name=class_label(CLASSES[ranking.threshold])
    )
    people, highest = exposure_matrix(ranking), intensity_matrix(ranking)
    # Hundreds of distant faults would fill pages with zeros.
    matters = people.values[-1] > 0
    matters |= highest.places.any(axis=0) | people.places.any(axis=0)
    matters[:_ALWAYS_SHOWN] = True
    shown = np.flatnonzero(matters).tolist()

    def class_of(intensity: float) -> str:
        return class_label(class_names([intensity])[0] or "–")

    body = [_STYLE, f"<h2>{say(Message('Ranking'))}</h2>"]
    body += _ranking(ranking, shown, over, class_of, say)
    rows = {number: say(name) for number, name in enumerate(zone_names)}
    if rows:
        rows[-1] = f"<b>{say(Message('(all zones)'))}</b>"
        if ranking.has_outsiders:
            rows[-2] = say(Message("(outside every zone)"))
        by_people = Message(
            "◎ is the largest count in the row, and ○ the next. Equal counts share a mark."
        )
        by_intensity = Message(
            "◎ is the highest in the row, and ○ the next, going by the instrumental intensity."
        )
        for title, note, matrix, text in (
            (over, by_people, people, "{:,.0f}".format),
            (Message("Highest intensity class"), by_intensity, highest, class_of),
        ):
            body += [f"<h2>{say(title)}</h2>", notes_html([note], say)]
            body += _blocks(ranking, matrix, rows, shown, text, say)
    body += [f"<h2>{say(Message('Settings and warnings'))}</h2>"]
    body += [f'<div class="note">{say(line)}</div>' for line in notes]
    return page(say(Message("Scenario ranking")), body, say)


def _ranking(
    ranking: Ranking,
    shown: Sequence[int],
    over: Message,
    class_of: Callable[[float], str],
    say: Language,
) -> Iterator[str]:
    total = ranking.total
    people, everybody = total.at_or_above(ranking.threshold), total.people[0].sum()
    if ranking.has_outsiders:
        over = Message("{label}, within the zones", label=over)
    headers = [Message("Rank"), Message("Fault id"), Message("Scenario"), over]
    headers += [Message("Share of all"), Message("Highest intensity class")]
    rows = [
        cell(str(ranking.ranks[n]), "number")
        + cell(say(ranking.scenarios[n].fault_id))
        + cell(say(ranking.scenarios[n].title))
        + cell(f"{people[n]:,.0f}", "number")
        + cell(f"{people[n] / everybody:.1%}", "number")
        + cell(say(class_of(total.max_intensity[n])), "number")
        for n in shown
    ]
    basis = Message(
        "The ranking counts {people:,.0f} residents. It says how many would feel the shaking, "
        "not how likely the earthquake is.",
        people=everybody,
    )
    yield notes_html([basis], say)
    if ranking.has_outsiders:
        left_out = Message(
            "People outside every zone are not in these numbers, and do not count for the rank."
        )
        yield notes_html([left_out], say)
    for scenario, problem in ranking.failed:
        text = Message("{name} is not ranked. {problem}", name=scenario.title, problem=problem)
        yield f"<p>{say(text)}</p>"
    yield table(map(say, headers), rows)
    if rest := len(ranking.scenarios) - len(shown):
        unshown = Message("{count:,} more scenarios expose nobody and are not shown.", count=rest)
        yield notes_html([unshown], say)


def _blocks(
    ranking: Ranking,
    matrix: Matrix,
    rows: dict[int, str],
    shown: Sequence[int],
    text: Callable[[float], str],
    say: Language,
) -> Iterator[str]:
    """The matrix in tables narrow enough for the page."""

    def entry(row: int, column: int) -> str:
        content, place = say(text(matrix.values[row, column])), matrix.places[row, column]
        if place:
            return cell(f"{_MARKS[place - 1]}{content}", f"number place{place}")
        return cell(content, "number")

    for start in range(0, len(shown), _COLUMNS):
        columns = shown[start : start + _COLUMNS]
        headers = [
            f"<b>{ranking.ranks[n]}</b><br>{say(ranking.scenarios[n].title)}" for n in columns
        ]
        lines = [
            f"<th>{label}</th>" + "".join(entry(row, column) for column in columns)
            for row, label in rows.items()
        ]
        corner = f"<b>{say(Message('Rank'))}</b><br>{say(Message('Scenario'))}"
        yield f'<div class="matrix">{table([corner, *headers], lines)}</div>'
