"""Tables as an Excel workbook. Text is stored as text, so that no name runs as a formula."""

from __future__ import annotations

import html
import io
import math
import re
import unicodedata
import zipfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, Union

from ...errors import Message
from .page import Language

_BASE = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_BASE}/spreadsheetml/2006/main"'
_RELATION = f"{_BASE}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_FORMATS = ("General", "#,##0", "#,##0.0", "0.00", "0.0000", "0.00E+00")
_OF_SPEC = {"g": 0, ",.0f": 1, ",.1f": 2, ".2f": 3, ".4f": 4, ".2e": 5}
_HEADER_STYLE = len(_FORMATS)
_LONGEST_TEXT = 32_767
# What XML cannot hold, and an underscore that Excel would take for the start of such an escape.
_ESCAPED = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


class Number(NamedTuple):
    """A value, and the format in which it is shown."""

    value: float
    spec: str = ",.0f"

    def __str__(self) -> str:
        return format(self.value, self.spec) if math.isfinite(self.value) else "–"


Value = Union[str, Number]


class Table(NamedTuple):
    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[Value]]


def worded(
    title: Message, headers: Sequence[Message], rows: Sequence[Sequence[Value]], say: Language
) -> Table:
    """With its title and headers in the reader's language."""
    return Table(say.plain(title), [say.plain(header) for header in headers], rows)


def workbook(tables: Sequence[Table]) -> bytes:
    """A sheet for each table. Their titles must be fit to name sheets."""
    numbers = range(1, len(tables) + 1)
    sheets = "".join(
        f'<sheet name="{html.escape(table.title[:31])}" sheetId="{n}" r:id="rId{n}"/>'
        for n, table in zip(numbers, tables)
    )
    own = {f"worksheets/sheet{n}.xml": "worksheet" for n in numbers} | {"styles.xml": "styles"}
    overrides = "".join(
        f'<Override PartName="/xl/{path}" ContentType="{_TYPE}.{kind}+xml"/>'
        for path, kind in {"workbook.xml": "sheet.main", **own}.items()
    )
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_BASE}/package/2006/content-types">'
        '<Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>',
        "_rels/.rels": _relationships({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATION}">'
        f"<sheets>{sheets}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _relationships(own),
        "xl/styles.xml": _styles(),
        **{f"xl/worksheets/sheet{n}.xml": _sheet(table) for n, table in zip(numbers, tables)},
    }
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, xml in parts.items():
            archive.writestr(path, f'<?xml version="1.0" encoding="UTF-8"?>\n{xml}')
    return content.getvalue()


def _relationships(targets: dict[str, str]) -> str:
    items = "".join(
        f'<Relationship Id="rId{n}" Type="{_RELATION}/{kind}" Target="{path}"/>'
        for n, (path, kind) in enumerate(targets.items(), 1)
    )
    return f'<Relationships xmlns="{_BASE}/package/2006/relationships">{items}</Relationships>'


def _styles() -> str:
    custom = list(enumerate(_FORMATS[1:], 164))  # lower ids are Excel's own
    formats = "".join(f'<numFmt numFmtId="{n}" formatCode="{code}"/>' for n, code in custom)
    uses = [(0, 0), *((n, 0) for n, _ in custom), (0, 1)]
    styles = "".join(
        f'<xf numFmtId="{n}" fontId="{font}" fillId="0" borderId="0" xfId="0" '
        'applyNumberFormat="1" applyFont="1"/>'
        for n, font in uses
    )
    font = '<sz val="11"/><name val="Yu Gothic"/>'
    return (
        f'<styleSheet {_MAIN}><numFmts count="{len(custom)}">{formats}</numFmts>'
        f'<fonts count="2"><font>{font}</font><font><b/>{font}</font></fonts>'
        '<fills count="2"><fill><patternFill patternType="none"/></fill>'
        '<fill><patternFill patternType="gray125"/></fill></fills>'
        '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
        '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'
        f'</cellStyleXfs><cellXfs count="{len(uses)}">{styles}</cellXfs>'
        '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>'
        "</styleSheet>"
    )


def text_width(text: str) -> int:
    """In half-width characters."""
    return sum(2 if unicodedata.east_asian_width(letter) in "WFA" else 1 for letter in text)


def _sheet(table: Table) -> str:
    grid: list[Sequence[Value]] = [table.headers, *table.rows]
    widths = "".join(
        f'<col min="{n}" max="{n}" customWidth="1" '
        f'width="{min(max(text_width(str(value)) for value in column) + 3, 120)}"/>'
        for n, column in enumerate(zip(*grid), 1)
    )
    rows = "".join(
        f'<row r="{r}">{"".join(_cell(v, c, r) for c, v in enumerate(row))}</row>'
        for r, row in enumerate(grid, 1)
    )
    frozen = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
    return (
        f'<worksheet {_MAIN}><sheetViews><sheetView workbookViewId="0">{frozen}</sheetView>'
        f"</sheetViews><cols>{widths}</cols><sheetData>{rows}</sheetData></worksheet>"
    )


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _cell(value: Value, column: int, row: int) -> str:
    place = f"{_letters(column)}{row}"
    if isinstance(value, Number):
        if not math.isfinite(value.value):
            return ""
        return f'<c r="{place}" s="{_OF_SPEC[value.spec]}"><v>{float(value.value)!r}</v></c>'
    text = _ESCAPED.sub(lambda found: f"_x{ord(found[0]):04X}_", value[:_LONGEST_TEXT])
    return (
        f'<c r="{place}" s="{_HEADER_STYLE if row == 1 else 0}" t="inlineStr">'
        f'<is><t xml:space="preserve">{html.escape(text, quote=False)}</t></is></c>'
    )


def is_own_workbook(path: Path) -> bool:
    """Spreadsheet programs add the document's properties, even when they only save it again."""
    with suppress(OSError, zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        return "xl/workbook.xml" in names and not any(n.startswith("docProps/") for n in names)
    return False
