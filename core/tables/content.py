"""What a file is, going by its first bytes, so that no message blames it for the wrong thing."""

from __future__ import annotations

import re

from ..errors import Message
from .columns import MissingColumns
from .files import InputFile

_START = rb"(?:\xef\xbb\xbf)?\s*"
_BCD = rb"[\x00-\x09\x10-\x19\x20-\x29\x30-\x39\x40-\x49\x50-\x59]"
_RATE = rb"..[\x00-\x03\x10-\x13\x20-\x23\x30-\x33\x40-\x43\x50-\x53]"  # after a channel's number
# The first that fits counts.
_KINDS = {
    "ods": (
        rb"PK\x03\x04.{26}mimetype.{0,40}opendocument\.spreadsheet",
        Message("an OpenDocument workbook"),
    ),
    "zip": (rb"PK\x03\x04", Message("a zip archive, whose name should end in .zip")),
    "xls": (rb"\xd0\xcf\x11\xe0", Message("an old or password-protected Office file")),
    "pdf": (rb"%PDF-", Message("a PDF document")),
    "archive": (
        rb"\x1f\x8b|7z\xbc\xaf|Rar!\x1a|..-lh[0-7]-|\xfd7zXZ|BZh[1-9]1AY",
        Message("an archive that has to be unpacked first"),
    ),
    "picture": (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a", Message("a picture")),
    "tiff": (rb"II[*+]\0|MM\0[*+]", Message("a raster (TIFF)")),
    "sqlite": (rb"SQLite format 3\0", Message("a GeoPackage or other database")),
    "shp": (rb"\0\0\x27\x0a\0{20}", Message("the shapes of a shapefile, whose table is its .dbf")),
    "dbf": (
        rb"[\x03\x83\x30].[\0-\x0c][\0-\x1f].{39}[CNFLDM]",
        Message("the table of a shapefile"),
    ),
    "sac": (rb".{304}(?:[\x06\x07]\0\0\0|\0\0\0[\x06\x07])", Message("a waveform in SAC format")),
    "win": (
        rb"\0\0\0\0[\x19\x20].[\x01-\x12]|\0[\0-\x0f]...[\x01-\x12][\x01-\x31]" + _BCD * 3 + _RATE,
        Message("a waveform in WIN format"),
    ),
    "mseed": (rb"[\d \0]{6}[DRQM][ \0].{12}[\x07\x08]", Message("a waveform in miniSEED format")),
    "json": (_START + rb'(?:\{\s*["}]|\[\s*[\[{\]])', Message("a JSON file")),
    "html": (_START + rb"(?i:<!doctype html|<html)", Message("a web page")),
    "xml": (_START + rb"<(?:\?xml|\w[\w:]*[ >].*</)", Message("an XML file")),
}


def kind_of(file: InputFile) -> str:
    """A key of `_KINDS`, or "text" for anything else. A workbook (.xlsx) is a "zip"."""
    with file.open() as stream:
        start = stream.read(1024)
    if start.startswith((b"\xff\xfe", b"\xfe\xff")):
        start = start.decode("utf-16", "ignore").encode()
    elif len(start) >= 8 and start[0:8:2] == b"\0" * 4 and b"\0" not in start[1:8:2]:
        return "text"  # UTF-16 without its mark
    fitting = (kind for kind, (sign, _) in _KINDS.items() if re.match(sign, start, re.DOTALL))
    return next(fitting, "text")


def described(kind: str) -> Message:
    return _KINDS[kind][1]


class NotATable(MissingColumns):
    """Like a table without the wanted columns, it is passed over in a folder."""

    def __init__(self, kind: str) -> None:
        super().__init__([], [])
        self.message = Message(
            "This is {kind}, not a table that can be read here. Choose a CSV or Excel file.",
            kind=described(kind),
        )
