"""A study's report: one HTML page that needs no other file, and its tables for Excel."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...errors import Message
from ..shared.page import Language, cell, list_html, notes_html, page, table
from ..shared.workbook import Number, Table, Value, worded, workbook
from .people import MOST_BARS, People, people_chart, people_table

_STYLE = """<style>
.people table { font-size: 8pt; } .people th, .people td { padding: 1px 3px; }
thead th.short { white-space: normal; word-break: keep-all; }
.people th, .people td + td:not(.number) { text-align: center; }
.people td:first-child { min-width: 6em; } .totals tr:last-child td { font-weight: bold; }
.pairs td:first-child { width: 55%; } .pairs .number { text-align: left; }
h1, td, li, p { overflow-wrap: anywhere; } .number { overflow-wrap: normal; }
@page { size: A4; margin: 12mm 10mm; }
</style>"""


class Stage(NamedTuple):
    """One run of a tool, in words. Without `marks_warnings` they are among the notes."""

    name: str
    settings: Sequence[tuple[str, str]]
    notes: Sequence[str]
    warnings: Sequence[str]
    marks_warnings: bool = True


@dataclass(frozen=True)
class Report:
    """All text is plain, and in the reader's language already."""

    title: str
    summary: Sequence[str]
    map_png: bytes
    map_notes: Sequence[str]
    source: Sequence[Table]
    people: Sequence[People]
    stages: Sequence[Stage]
    limits: Sequence[str]


def report_html(report: Report, say: Language) -> str:
    picture = base64.b64encode(report.map_png).decode()
    body = [
        _STYLE,
        list_html(
            [*report.summary, *(text for people in report.people for text in people.summary())], say
        ),
        f'<figure><img src="data:image/png;base64,{picture}" alt="{say(report.title)}" '
        f'width="100%"><figcaption class="note">{"<br>".join(map(say, report.map_notes))}'
        "</figcaption></figure>",
        f"<h2>{say(Message('Points to check'))}</h2>",
        *_warnings(report.stages, say),
    ]
    if report.source:
        first, *others = report.source
        body += [f"<h2>{say(Message('Source parameters'))}</h2>", _table(first, say, "pairs")]
        body += [f"<h3>{say(part.title)}</h3>{_table(part, say)}" for part in others]
    for people in report.people:
        body += _people(people, say)
    body += [f"<h2>{say(Message('Limits of the method'))}</h2>", list_html(report.limits, say)]
    if stages := [stage for stage in report.stages if stage.settings]:
        body += [f"<h2>{say(Message('Settings'))}</h2>"]
    for stage in stages:
        headers = [say.plain(Message("Setting")), say.plain(Message("Value"))]
        body += [f"<h3>{say(stage.name)}</h3>"]
        body += [_table(Table("", headers, stage.settings), say, "pairs")]
        if stage.marks_warnings and stage.notes:
            body += [notes_html(stage.notes, say)]
    return page(say(report.title), body, say)


def report_workbook(report: Report, say: Language) -> bytes:
    step = Message("Step")
    settings = [(stage.name, *pair) for stage in report.stages for pair in stage.settings]
    checks = [
        (stage.name, text)
        for stage in report.stages
        for text in (stage.warnings if stage.marks_warnings else stage.notes)
    ]
    about = [report.title, *report.summary, *report.map_notes, *report.limits]
    return workbook(
        [
            *(people_table(people, say) for people in report.people),
            *report.source,
            worded(
                Message("Settings"), [step, Message("Setting"), Message("Value")], settings, say
            ),
            worded(Message("Points to check"), [step, Message("Message")], checks, say),
            worded(Message("About these tables"), [Message("Message")], [[t] for t in about], say),
        ]
    )


def _people(people: People, say: Language) -> list[str]:
    # Columns without anybody are left to the workbook, except the severe classes.
    used = [
        s for s in people.swatches if people.of(s.numbers).any() or s.numbers[0] in people.severe
    ]
    title = people.qualified(people.title)  # the columns have no room for it
    people = replace(people, swatches=used, caveats=())
    caption = say(Message("Residents, sorted by: {label}", label=people.severe_label))
    if len(people.names) > MOST_BARS:
        caption += " " + say(Message("(the first {count} zones)", count=MOST_BARS))
    rounding = Message("The unit is people. Rounded numbers may not add up to their totals.")
    return [
        f"<h2>{say(title)}</h2>",
        f"<figure>{people_chart(people, say)}"
        f'<figcaption class="note">{caption}</figcaption></figure>',
        _table(people_table(people, say), say, "people totals"),
        notes_html([rounding], say),
    ]


def _warnings(stages: Sequence[Stage], say: Language) -> Iterator[str]:
    warnings = list(dict.fromkeys(text for stage in stages for text in stage.warnings))
    unmarked = [stage for stage in stages if not stage.marks_warnings and stage.notes]
    if warnings:
        yield list_html(warnings, say)
    elif not unmarked:
        yield f"<p>{say(Message('The layers record no warnings.'))}</p>"
    for stage in unmarked:
        lead = Message(
            "{step} does not tell warnings from notes, so this is its whole log:", step=stage.name
        )
        yield f"<p>{say(lead)}</p>{list_html(stage.notes, say)}"


def _table(content: Table, say: Language, kind: str = "") -> str:
    rows = ("".join(_cell(value, say) for value in row) for row in content.rows)
    return f'<div class="{kind}">{table(map(say, content.headers), rows)}</div>'


def _cell(value: Value, say: Language) -> str:
    if isinstance(value, Number):
        return cell(re.sub(r"e\+(\d+)", r" × 10<sup>\1</sup>", str(value)), "number")
    return cell(say(value))
