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
from .files import MAX_UNPACKED_BYTES, InputFile, check_unpacked, in_memory, open_member, reading
from .members import zip_name
from .text import MAX_LINE_CHARACTERS

_MAX_STRINGS_BYTES = 128 * 1024**2  # a million rows with three texts of their own
_MAX_INDEX_BYTES = 16 * 1024**2  # the list of sheets, with all named ranges
_MAX_ELEMENT_BYTES = 4 * 1024**2
_MAX_DEPTH = 100
_MAX_ROWS, _MAX_COLUMNS = 1 << 20, 1 << 14  # Excel's own limits

# An element as it ends: its name, its parent's name, its attributes and its text.
_Element = tuple[str, str, dict[str, str], str]


def sheets(file: InputFile, monitor: Monitor) -> Iterator[tuple[str, Iterator[list[str]]]]:
    """Name and rows of each visible sheet; empty rows are kept, so that row numbers hold."""
    with reading(file.name):
        book = _Workbook(file.name, zipfile.ZipFile(in_memory(file)), monitor)
    check_unpacked(file.name, sum(info.file_size for info in book.archive.infolist()))
    index = book.elements("xl/_rels/workbook.xml.rels", _MAX_INDEX_BYTES)
    links = (attributes for _, _, attributes, _ in index if "Target" in attributes)
    paths = {link.get("Id"): posixpath.join("/xl", link["Target"])[1:] for link in links}
    shared = next((path for path in paths.values() if "sharedStrings" in path), None)
    strings = list(book.strings(shared)) if shared else []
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
        yield title, book.rows(path, strings)


class _Workbook:
    def __init__(self, name: str, archive: zipfile.ZipFile, monitor: Monitor) -> None:
        self.name, self.archive, self.monitor = name, archive, monitor
        self._parts = {zip_name(info): info for info in archive.infolist()}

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
            info = self._parts[path]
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
                yield "".join(pieces)
                pieces = []

    def rows(self, path: str, strings: list[str]) -> Iterator[list[str]]:
        row: list[str] = []
        value, count, characters = "", 0, 0
        try:
            for name, parent, attributes, text in self.elements(path):
                if name == "v" or (name == "t" and parent != "rPh"):
                    value += text
                    if len(value) > _MAX_ELEMENT_BYTES:
                        raise self.damaged()
                elif name == "c":
                    row += [""] * (_column_number(attributes.get("r", "")) - 1 - len(row))
                    row.append(_shared(strings, value) if attributes.get("t") == "s" else value)
                    value, characters = "", characters + len(row[-1])
                    if len(row) > _MAX_COLUMNS or characters > MAX_LINE_CHARACTERS:
                        raise self.damaged()
                elif name == "row":
                    number = int(attributes.get("r", count + 1))
                    if not count < number <= _MAX_ROWS:
                        raise self.damaged()
                    yield from ([] for _ in range(number - count - 1))
                    yield row
                    row, count, characters = [], number, 0
        except (ValueError, IndexError) as error:
            raise self.damaged() from error


def _shared(strings: list[str], number: str) -> str:
    if int(number) < 0:
        raise IndexError(number)
    return strings[int(number)]


def _column_number(reference: str) -> int:
    number = 0
    for letter in re.sub("[^A-Z]", "", reference)[:4]:
        number = number * 26 + ord(letter) - ord("A") + 1
    if number > _MAX_COLUMNS:
        raise ValueError(reference)
    return number
