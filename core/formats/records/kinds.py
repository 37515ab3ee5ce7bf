"""Which format a file has. Its content decides, since loggers name files after the minute."""

from __future__ import annotations

import re

from ...errors import Message, YureError
from ...tables.content import described, kind_of
from ...tables.files import InputFile
from . import mseed, sac, saf, win32
from .sheet import BOOKS

WIN_SUFFIXES = (".cnt", ".evt", ".win32", ".win", ".kwin")
NUMBERED = tuple(f"{number:02d}" for number in range(100))  # as 20010100.00 and 200101.000000
MINUTE_NAME = re.compile(r"\d{8}\.\d\d$")
_SEED = (f".{band}{kind}{part}" for band in "behs" for kind in "hln" for part in "zne12")
# In a folder, these count only if they hold a waveform.
PERHAPS = (*NUMBERED, *_SEED, ".u", ".n", ".e", ".z", ".asc", ".saca", ".sacxy")
_CONTROL = re.compile(rb"[\x01-\x08\x0e-\x19]")
_OWN = {
    "saf": Message("a microtremor record in SAF format"),
    "binary": Message("a binary file of an unknown format"),
}


def format_of(file: InputFile) -> str:
    """One of the signs below, "sheet" for text and workbooks, or a kind that no reader takes."""
    with file.open() as stream:
        start, name = stream.read(4096), file.name.lower()
    signs = (
        ("sac", sac.is_sac(start)),
        ("saf", saf.is_saf(start[:128])),
        ("mseed", mseed.is_mseed(start)),
        ("win", win32.is_win(start)),
        ("knet", b"Origin Time" in start[:16]),
    )
    for kind, fits in signs:
        if fits:
            return kind
    if (kind := kind_of(file)) not in ("text", "sac", "win"):
        return "sheet" if kind in BOOKS else kind
    # The format's own reader says best what is wrong with a damaged start.
    for kind, suffixes in (("win", WIN_SUFFIXES), ("saf", saf.SUFFIX), ("mseed", mseed.SUFFIXES)):
        if name.endswith(suffixes):
            return kind
    if MINUTE_NAME.search(name):
        return "win"
    binary = bytes(8) in start or len(_CONTROL.findall(start)) > len(start) / 50
    return "binary" if binary and not start.startswith((b"\xff\xfe", b"\xfe\xff")) else "sheet"


def unreadable(kind: str, formats: Message) -> YureError:
    return YureError(
        "This is {kind}, which this tool does not read. {formats}",
        kind=_OWN.get(kind) or described(kind),
        formats=formats,
    )
