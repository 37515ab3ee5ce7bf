"""The frame of a self-contained HTML page, and the few elements that pages are made of."""

from __future__ import annotations

import html
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from ...errors import Message

_STYLE = """
body { font-family: "Yu Gothic UI", Meiryo, "Hiragino Sans", "Noto Sans CJK JP", sans-serif;
  font-size: 10pt; color: #1a1a1a; background: #fff; max-width: 190mm; margin: 1.5em auto; }
h1 { font-size: 16pt; margin-bottom: 0.2em; }
h2 { font-size: 12pt; border-bottom: 2px solid #44566c; margin-top: 1.6em; }
h3 { font-size: 10.5pt; margin: 1em 0 0.2em; }
h2, h3 { break-after: avoid; }
table { border-collapse: collapse; width: 100%; margin: 0.5em 0; font-size: 9pt; }
th, td { border: 1px solid #9aa5b1; padding: 1px 6px; text-align: left; }
th { background: #eef1f4; font-weight: normal; }
thead th { background: #dde3ea; font-weight: bold; }
tr, figure { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.short { white-space: nowrap; }
.note, .rule { color: #444; font-size: 8.5pt; }
figure { margin: 0.5em 0; }
sub, sup { line-height: 0; }
"""


@dataclass(frozen=True)
class Language:
    code: str = "en"
    translate: Callable[[str], str] = str

    def __call__(self, text: Message | str) -> str:
        """Translated if it is a message, and safe to put in HTML or SVG."""
        return html.escape(self.plain(text))

    def plain(self, text: Message | str) -> str:
        return text.render(self.translate) if isinstance(text, Message) else text


def page(title: str, body: Iterable[str], say: Language) -> str:
    """`title` and `body` are HTML already."""
    head = f'<meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style>'
    content = "\n".join(body)
    return (
        f'<!DOCTYPE html>\n<html lang="{say.code}">\n<head>{head}</head>\n'
        f"<body>\n<h1>{title}</h1>\n{content}\n</body>\n</html>\n"
    )


def table(headers: Iterable[str], rows: Iterable[str]) -> str:
    head = "".join(f'<th class="short">{header}</th>' for header in headers)
    body = "\n".join(f"<tr>{row}</tr>" for row in rows)
    return f"<table>\n<thead><tr>{head}</tr></thead>\n<tbody>\n{body}\n</tbody>\n</table>"


def cell(content: str, kind: str = "") -> str:
    return f'<td class="{kind}">{content}</td>' if kind else f"<td>{content}</td>"


def number_cells(texts: Iterable[str]) -> str:
    return "".join(cell(text, "number") for text in texts)


def notes_html(notes: Iterable[Message | str], say: Language) -> str:
    return f'<p class="note">{"<br>".join(map(say, notes))}</p>'


def list_html(texts: Iterable[Message | str], say: Language) -> str:
    return f"<ul>{''.join(f'<li>{say(text)}</li>' for text in texts)}</ul>"
