"""Cell texts of an Excel workbook (.xlsx), streamed sheet by sheet."""

from __future__ import annotations

import posixpath
import re
import zipfile
from collections.abc import Iterator
from pathlib import PurePath
from xml.parsers import expat

from ..errors import YureError, listing
from ..monitor import Monitor
from .content import NotATable
from .files import MAX_UNPACKED_BYTES, InputFile, check_unpacked, in_memory, open_member, reading
from .members import zip_name
from .text import MAX_LINE_CHARACTERS

_MAX_STRINGS_BYTES = 128 * 1024**2  # a million rows with three texts of their own
_MAX_INDEX_BYTES = 16 * 1024**2  # the list of sheets, with all named ranges
_MAX_ELEMENT_BYTES = 4 * 1024**2
_MAX_DEPTH = 100
_MAX_ROWS, _MAX_COLUMNS = 1 << 20, 1 << 14  # Excel's own limits
_MAX_MERGED = 200_000
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})"')
_ESCAPED = re.compile("_x(00[0-7][0-9A-Fa-f])_")

# An element as it ends: its name, its parent's name, its attributes and its text.
_Element = tuple[str, str, dict[str, str], str]


class Merged(str):
    """The empty text of a cell that is merged with the one above."""


def sheets(file: InputFile, monitor: Monitor) -> Iterator[tuple[str, Iterator[list[str]]]]:
    """Name and rows of each visible sheet; empty rows are kept, so that row numbers hold."""
    with reading(file.name):
        book = _Workbook(file.name, zipfile.ZipFile(in_memory(file)), monitor)
    if "xl/workbook.xml" not in book.parts and not any(p.startswith("xl/") for p in book.parts):
        raise NotATable("zip")
    check_unpacked(file.name, sum(info.file_size for info in book.archive.infolist()))
    index = book.elements("xl/_rels/workbook.xml.rels", _MAX_INDEX_BYTES)
    links = (attributes for _, _, attributes, _ in index if "Target" in attributes)
    paths = {link.get("Id"): posixpath.join("/xl", link["Target"])[1:] for link in links}
    shared = next((path for path in paths.values() if "sharedStrings" in path), None)
    strings = list(book.strings(shared)) if shared else []
    percent = book.percent_styles(
        next((p for p in paths.values() if "styles" in p and p in book.parts), "")
    )
    titles, hidden = {}, []
    for name, _, attributes, _ in book.elements("xl/workbook.xml", _MAX_INDEX_BYTES):
        if name == "sheet" and attributes.get("state", "visible") == "visible":
            titles[paths.get(attributes.get("id"), "")] = attributes.get("name", "")
        elif name == "sheet":
            hidden.append(attributes.get("name", ""))
    if hidden:
        monitor.info(
            "Hidden sheets of {file} were not read: {sheets}",
            file=PurePath(file.name).name,
            sheets=listing(hidden),
        )
    for path, title in titles.items():
        yield title, book.rows(path, strings, percent)


class _Workbook:
    def __init__(self, name: str, archive: zipfile.ZipFile, monitor: Monitor) -> None:
        self.name, self.archive, self.monitor = name, archive, monitor
        self.parts = {zip_name(info): info for info in archive.infolist()}

    def damaged(self) -> YureError:
        return YureError(
            "{file} is not a readable .xlsx workbook. Open it in a spreadsheet program and save "
            "it again as .xlsx or CSV.",
            file=self.name,
        )

    def elements(self, path: str, most_bytes: int = MAX_UNPACKED_BYTES) -> Iterator[_Element]:
        ended: list[_Element] = []
        stack: list[tuple[str, dict[str, str], list[str]]] = [("", {}, [])]

        def start(name: str, attributes: dict[str, str]) -> None:
            plain = {key.rpartition(":")[2]: value for key, value in attributes.items()}
            stack.append((name.rpartition(":")[2], plain, []))
            if len(stack) > _MAX_DEPTH:
                raise self.damaged()

        def end(_: str) -> None:
            name, attributes, texts = stack.pop()
            ended.append((name, stack[-1][0], attributes, "".join(texts)))

        def characters(text: str) -> None:
            if stack[-1][0] in ("v", "t"):
                stack[-1][2].append(text)

        def refuse_doctype(*_: object) -> None:  # only a DOCTYPE can define entities
            raise self.damaged()

        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = characters
        parser.StartDoctypeDeclHandler = refuse_doctype
        try:
            info = self.parts[path]
            check_unpacked(self.name, info.file_size, most_bytes)
            with reading(self.name), open_member(self.archive, info) as stream:
                open_bytes = 0  # since an element last ended
                while True:
                    self.monitor.progress(stream.tell() / max(info.file_size, 1))
                    block = stream.read(1 << 18)
                    parser.Parse(block, not block)
                    open_bytes = 0 if ended else open_bytes + len(block)
                    if open_bytes > _MAX_ELEMENT_BYTES:
                        raise self.damaged()
                    yield from ended
                    ended.clear()
                    if not block:
                        return
        except (LookupError, expat.ExpatError) as error:
            raise self.damaged() from error

    def strings(self, path: str) -> Iterator[str]:
        pieces = []
        for name, parent, _, text in self.elements(path, _MAX_STRINGS_BYTES):
            if name == "t" and parent != "rPh":  # rPh is the furigana that Japanese Excel adds
                pieces.append(text)
            elif name == "si":
                yield _unescaped("".join(pieces))
                pieces = []

    def percent_styles(self, path: str) -> set[str]:
        """The numbers of the styles that show 0.22 as 22%."""
        formats, used = {"9", "10"}, []  # two are built in
        for name, parent, own, _ in self.elements(path, _MAX_STRINGS_BYTES) if path else ():
            if name == "numFmt" and parent == "numFmts":
                code = re.sub(r'"[^"]*"|[\\_*].', "", own.get("formatCode", "")[:300])
                formats.update([own.get("numFmtId", "")] if "%" in code else [])
            elif name == "xf" and parent == "cellXfs":
                used.append(own.get("numFmtId"))
        return {str(number) for number, own in enumerate(used) if own in formats}

    def merged_down(self, path: str) -> list[tuple[int, int, int]]:
        """First row, last row and column, the last first. They are listed after the cells."""
        found: set[tuple[int, int, int]] = set()
        rest = b""
        with reading(self.name), open_member(self.archive, self.parts[path]) as stream:
            while (block := stream.read(1 << 20)) and len(found) < _MAX_MERGED:
                self.monitor.check()
                for column, top, bottom in _MERGED.findall(rest + block):
                    found.add((int(top), int(bottom), _column_number(column.decode()) - 1))
                rest = block[-100:]
        return sorted((cell for cell in found if cell[0] < cell[1]), reverse=True)

    def rows(self, path: str, strings: list[str], percent: set[str]) -> Iterator[list[str]]:
        row: list[str] = []
        merged_until: dict[int, int] = {}
        value, count, characters = "", 0, 0
        try:
            merged = self.merged_down(path)
            for name, parent, attributes, text in self.elements(path):
                if name == "v" or (name == "t" and parent != "rPh"):
                    value += text
                    if len(value) > _MAX_ELEMENT_BYTES:
                        raise self.damaged()
                elif name == "c":
                    row += [""] * (_column_number(attributes.get("r", "")) - 1 - len(row))
                    row.append(_text(value, attributes, strings, percent))
                    value, characters = "", characters + len(row[-1])
                    if len(row) > _MAX_COLUMNS or characters > MAX_LINE_CHARACTERS:
                        raise self.damaged()
                elif name == "row":
                    number = int(attributes.get("r", count + 1))
                    if not count < number <= _MAX_ROWS:
                        raise self.damaged()
                    yield from ([] for _ in range(number - count - 1))
                    while merged and merged[-1][0] < number:
                        _, bottom, column = merged.pop()
                        merged_until[column] = bottom
                    merged_until = {n: last for n, last in merged_until.items() if last >= number}
                    for column in merged_until:
                        row += [""] * (column + 1 - len(row))
                        row[column] = row[column] or Merged()
                    yield row
                    row, count, characters = [], number, 0
        except (ValueError, LookupError, ArithmeticError) as error:
            raise self.damaged() from error


def _text(value: str, cell: dict[str, str], strings: list[str], percent: set[str]) -> str:
    kind = cell.get("t", "n")
    if kind == "s":
        if int(value) < 0:
            raise IndexError(value)
        return strings[int(value)]
    if kind == "n" and value and cell.get("s") in percent:
        return f"{float(value) * 100:.15g}%"
    return _unescaped(value)


def _unescaped(text: str) -> str:
    """Excel writes a carriage return as _x000D_."""
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


def _column_number(reference: str) -> int:
    number = 0
    for letter in re.sub("[^A-Z]", "", reference)[:4]:
        number = number * 26 + ord(letter) - ord("A") + 1
    if number > _MAX_COLUMNS:
        raise ValueError(reference)
    return number
