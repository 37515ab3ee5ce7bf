"""What folders of results share: numbered files, tables for Excel, and a page that shows them."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from urllib.parse import quote

from ...errors import Message
from ...tables.values import inert, is_number
from .page import Language, cell, page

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


def number_cells(texts: Iterable[str]) -> str:
    return "".join(cell(text, "number") for text in texts)


def link_cell(number: int, name_html: str) -> str:
    return cell(f'<a href="#{number}">{number:03d} {name_html}</a>')


def figure_html(number: int, stem: str, name_html: str) -> str:
    image = f'<img src="{quote(stem)}.png" alt="{name_html}" width="100%">'
    return f'<figure id="{number}">{image}</figure>'


def notes_html(notes: Iterable[str], say: Language) -> str:
    return f'<p class="note">{"<br>".join(map(say, notes))}</p>'
