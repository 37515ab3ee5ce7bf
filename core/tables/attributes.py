"""Rows of the formats that GIS data and older spreadsheets come in. Shapes are not read.

Shapefiles and GeoJSON are streamed here, since GDAL cannot follow a file into nested archives.
"""

from __future__ import annotations

import codecs
import json
import re
import shutil
import struct
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from itertools import accumulate, chain, islice
from pathlib import Path
from typing import Any

from ..errors import YureError
from ..monitor import Monitor
from .content import NotATable, kind_of
from .files import InputFile, check_unpacked

_BLOCK_BYTES = 1 << 20
_MOST_FEATURE_BYTES = 64 * 1024**2
_MOST_BOOK_BYTES = 128 * 1024**2  # GDAL holds a workbook in memory
_FEATURES = re.compile(r'"features"\s*:\s*\[')
_BETWEEN = re.compile(r"[\s,]*")


def _cut_off(file: InputFile) -> YureError:
    return YureError("{file} is damaged or ends early. Get a whole copy.", file=file.name)


def _text(data: bytes) -> str:
    """The .cpg file is often missing or wrong."""
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.decode("cp932", "replace")


def dbf_rows(file: InputFile, monitor: Monitor) -> Iterator[list[str]]:
    with file.open() as stream:
        count, header_bytes, row_bytes = struct.unpack("<4xLHH20x", stream.read(32))
        header = stream.read(max(header_bytes - 32, 0))
        fields = [header[at : at + 32] for at in range(0, len(header) - 31, 32)]
        edges = list(accumulate([1, *(field[16] for field in fields)]))  # after a mark of deletion
        if edges[-1] != row_bytes:
            raise _cut_off(file)
        yield [_text(field[:11].partition(b"\0")[0]) for field in fields]
        spans = list(map(slice, edges, edges[1:]))
        for number in range(count):
            if number % 5000 == 0:
                monitor.progress(number / count)
            if len(row := stream.read(row_bytes)) < row_bytes:
                raise _cut_off(file)
            yield [] if row[:1] == b"*" else [_text(row[span].strip(b" \0")) for span in spans]


def geojson_rows(file: InputFile, monitor: Monitor) -> Iterator[list[str]]:
    features = _properties(file, monitor)
    first = list(islice(features, 300))
    names = list(dict.fromkeys(chain.from_iterable(first)))
    yield names
    for values in chain(first, features):
        yield ["" if (value := values.get(name)) is None else str(value) for name in names]


def _properties(file: InputFile, monitor: Monitor) -> Iterator[dict[str, Any]]:
    parser, decoder = json.JSONDecoder(), codecs.getincrementaldecoder("utf-8-sig")("replace")
    with file.open() as stream:
        text, done_bytes = decoder.decode(stream.read(_BLOCK_BYTES)), _BLOCK_BYTES
        if not (found := _FEATURES.search(text)):
            raise NotATable("json")
        at = found.end()
        while True:
            at = _BETWEEN.match(text, at).end()  # type: ignore[union-attr]
            if text[at : at + 1] == "]":
                return
            try:
                feature, at = parser.raw_decode(text, at)
            except (ValueError, RecursionError):
                monitor.progress(min(done_bytes / max(file.size_bytes, 1), 1))
                block = stream.read(max(_BLOCK_BYTES, len(text) - at))
                if not block or len(text) - at > _MOST_FEATURE_BYTES:
                    raise _cut_off(file) from None
                text, at, done_bytes = text[at:] + decoder.decode(block), 0, done_bytes + len(block)
            else:
                values = feature.get("properties") if isinstance(feature, dict) else None
                yield values if isinstance(values, dict) else {}


def book_sheets(file: InputFile, monitor: Monitor) -> list[tuple[str, list[list[str]]]]:
    """Of an .xls or .ods workbook, through GDAL."""
    kind = kind_of(file)
    try:
        from osgeo import gdal
    except ImportError:
        raise NotATable(kind) from None
    check_unpacked(file.name, file.size_bytes, _MOST_BOOK_BYTES)
    driver, sheets = kind.upper(), []
    book: Any = None
    options = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    with tempfile.TemporaryDirectory(prefix="yure-") as folder:
        with file.open() as stream, (path := Path(folder, f"book.{kind}")).open("wb") as copy:
            shutil.copyfileobj(stream, copy)
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        try:
            for key, value in options.items():
                gdal.SetThreadLocalConfigOption(key, value)
            with suppress(RuntimeError):  # how GDAL fails when its exceptions are turned on
                book = gdal.OpenEx(str(path), gdal.OF_VECTOR, [driver])
            for number in range(0 if book is None else book.GetLayerCount()):
                monitor.progress(number / book.GetLayerCount())
                sheets.append(_sheet(book.GetLayer(number)))
        finally:
            book = None  # closes the file, which Windows needs before it is removed
            gdal.PopErrorHandler()
            for key in options:
                gdal.SetThreadLocalConfigOption(key, None)
    if not sheets:
        raise NotATable(kind)
    return sheets


def _sheet(layer: Any) -> tuple[str, list[list[str]]]:
    fields = range(layer.GetLayerDefn().GetFieldCount())
    return layer.GetName(), [[row.GetFieldAsString(n) for n in fields] for row in layer]
