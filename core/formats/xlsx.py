"""Cell texts of an Excel workbook (.xlsx), streamed sheet by sheet."""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from xml.parsers import expat

from ..errors import YureError
from ..monitor import Monitor
from .files import InputFile, check_unpacked

_MAX_PACKED_BYTES = 512 * 1024**2
_MAX_ROWS, _MAX_COLUMNS = 1 << 20, 1 << 14  # Excel's own limits

# An element as it ends: its name, its parent's name, its attributes and its text.
_Element = tuple[str, str, dict[str, str], str]


def sheets(file: InputFile, monitor: Monitor) -> Iterator[tuple[str, Iterator[list[str]]]]:
    """Name and rows of each visible sheet; empty rows are kept, so that row numbers hold."""
    check_unpacked(file.name, file.size_bytes, _MAX_PACKED_BYTES)
    with file.open() as stream:
        book = _Workbook(file.name, zipfile.ZipFile(io.BytesIO(stream.read())), monitor)
    check_unpacked(file.name, sum(info.file_size for info in book.archive.infolist()))
    links = [a for name, _, a, _ in book.elements("xl/_rels/workbook.xml.rels") if "Target" in a]
    paths = {link.get("Id"): posixpath.join("/xl", link["Target"])[1:] for link in links}
    strings = [s for path in paths.values() if "sharedStrings" in path for s in book.strings(path)]
    for name, _, attributes, _ in list(book.elements("xl/workbook.xml")):
        if name == "sheet" and attributes.get("state", "visible") == "visible":
            path = paths.get(attributes.get("id"), "")
            yield attributes.get("name", ""), book.rows(path, strings)


class _Workbook:
    def __init__(self, name: str, archive: zipfile.ZipFile, monitor: Monitor) -> None:
        self.name, self.archive, self.monitor = name, archive, monitor

    def damaged(self) -> YureError:
        return YureError(
            "{file} is not a readable .xlsx workbook. Open it in a spreadsheet program and save "
            "it again as .xlsx or CSV.",
            file=self.name,
        )

    def elements(self, path: str) -> Iterator[_Element]:
        ended: list[_Element] = []
        stack: list[tuple[str, dict[str, str], list[str]]] = [("", {}, [])]

        def start(name: str, attributes: dict[str, str]) -> None:
            plain = {key.rpartition(":")[2]: value for key, value in attributes.items()}
            stack.append((name.rpartition(":")[2], plain, []))

        def end(_: str) -> None:
            name, attributes, texts = stack.pop()
            ended.append((name, stack[-1][0], attributes, "".join(texts)))

        def refuse_doctype(*_: object) -> None:  # only a DOCTYPE can define entities
            raise self.damaged()

        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = lambda text: stack[-1][2].append(text)
        parser.StartDoctypeDeclHandler = refuse_doctype
        try:
            info = self.archive.getinfo(path)
            part = InputFile(self.name, info.file_size, lambda: self.archive.open(info))
            with part.open() as stream:
                while True:
                    self.monitor.progress(stream.tell() / max(info.file_size, 1))
                    block = stream.read(1 << 18)
                    parser.Parse(block, not block)
                    yield from ended
                    ended.clear()
                    if not block:
                        return
        except (KeyError, LookupError, ValueError, expat.ExpatError) as error:
            raise self.damaged() from error

    def strings(self, path: str) -> Iterator[str]:
        pieces = []
        for name, parent, _, text in self.elements(path):
            if name == "t" and parent != "rPh":  # rPh is the furigana that Japanese Excel adds
                pieces.append(text)
            elif name == "si":
                yield "".join(pieces)
                pieces = []

    def rows(self, path: str, strings: list[str]) -> Iterator[list[str]]:
        row: list[str] = []
        value, count = "", 0
        try:
            for name, parent, attributes, text in self.elements(path):
                if name == "v" or (name == "t" and parent != "rPh"):
                    value += text
                elif name == "c":
                    row += [""] * (_column_number(attributes.get("r", "")) - 1 - len(row))
                    row.append(strings[int(value)] if attributes.get("t") == "s" else value)
                    value = ""
                elif name == "row":
                    number = int(attributes.get("r", count + 1))
                    if not count < number <= _MAX_ROWS:
                        raise self.damaged()
                    yield from ([] for _ in range(number - count - 1))
                    yield row
                    row, count = [], number
        except (ValueError, IndexError) as error:
            raise self.damaged() from error


def _column_number(reference: str) -> int:
    number = 0
    for letter in re.sub("[^A-Z]", "", reference):
        number = number * 26 + ord(letter) - ord("A") + 1
    if number > _MAX_COLUMNS:
        raise ValueError(reference)
    return number
