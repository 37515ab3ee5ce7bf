"""What folders of results share: numbered files, tables for Excel, and a page that shows them."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from urllib.parse import quote

from ...errors import Message
from ...tables.values import inert, is_number
from .page import Language, cell, notes_html, number_cells, page, table

PAGE = "index.html"
MAX_FIGURES = 999  # files are numbered with three digits


def file_stem(number: int, name: str) -> str:
    safe = re.sub(r"[^\w-]+", "_", name)[:30].strip("_")
    return f"{number:03d}_{safe}".rstrip("_")


def write_csv(path: Path, rows: Iterable[Sequence[object]]) -> None:
    # Without the mark, Japanese Excel reads UTF-8 as Shift_JIS.
    with path.open("w", encoding="utf-8-sig", newline="") as stream:
        csv.writer(stream).writerows([v if is_number(v) else inert(v) for v in row] for row in rows)


def write_page(folder: Path, title: Message, body: Iterable[str], say: Language) -> None:
    (folder / PAGE).write_text(page(say(title), body, say), encoding="utf-8")


def saved_figure(folder: Path, number: int, stem: str, name_html: str, png: bytes) -> str:
    """Write the picture, and return the HTML that shows it."""
    (folder / f"{stem}.png").write_bytes(png)
    image = f'<img src="{quote(stem)}.png" alt="{name_html}" width="100%">'
    return f'<figure id="{number}">{image}</figure>'


class Gallery:
    """A folder's page: a table with a row for each numbered item, notes, and then the figures."""

    def __init__(self, folder: Path, say: Language) -> None:
        self.folder, self.say = folder, say
        self._rows: dict[int, str] = {}
        self._figures: dict[int, str] = {}

    def add_row(self, number: int, name_html: str, values: Iterable[str], *remarks: str) -> None:
        link = cell(f'<a href="#{number}">{number:03d} {name_html}</a>')
        self._rows[number] = link + number_cells(values) + "".join(map(cell, remarks))

    def add_figure(self, number: int, stem: str, name_html: str, png: bytes) -> None:
        self._figures[number] = saved_figure(self.folder, number, stem, name_html, png)

    def write(
        self, title: Message, lead: Message | None, headers: Sequence[Message], notes: Iterable[str]
    ) -> None:
        say = self.say
        rows, figures = ([own[n] for n in sorted(own)] for own in (self._rows, self._figures))
        body = [f"<p>{say(lead)}</p>"] if lead else []
        body += [table(map(say, headers), rows), notes_html(notes, say), *figures]
        write_page(self.folder, title, body, say)
