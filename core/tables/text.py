"""Lines of a text file in whichever encoding a Japanese office saved it."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Iterator

from ..errors import YureError
from ..monitor import Monitor
from .files import InputFile

_BLOCK_BYTES = 1 << 20
MAX_LINE_CHARACTERS = 1 << 24

_NOT_KANA_WORDS = re.compile("[^\0-~･-ﾟ]|(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｱ-ﾟ])[ｧ-ｯ]")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _guess_encoding(data: bytes) -> str | None:
    """UTF-8 if the bytes are valid as that, else EUC-JP or cp932; None while all are ASCII."""
    if data.isascii():
        return None
    if _decoded(data, "utf-8") is not None:
        return "utf-8"
    as_euc, as_cp932 = _decoded(data, "euc_jis_2004"), _decoded(data, "cp932")
    if as_euc is None or as_cp932 is None:
        return "cp932" if as_euc is None else "euc_jis_2004"
    # Both fit. Read as cp932, EUC-JP gives half-width kana that spell nothing, among rare kanji.
    is_garbled = not re.search(rb"[\x80-\xa0]", data) and _NOT_KANA_WORDS.search(as_cp932)
    return "euc_jis_2004" if is_garbled else "cp932"


def _decoded(data: bytes, encoding: str) -> str | None:
    try:
        return codecs.getincrementaldecoder(encoding)().decode(data)
    except UnicodeDecodeError:
        return None


def _marked_encoding(start: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero bytes of its commas and digits.
    even, odd = start[0:4096:2].count(0), start[1:4096:2].count(0)
    if max(even, odd) > min(len(start), 4096) / 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def text_lines(file: InputFile, monitor: Monitor) -> Iterator[str]:
    """The lines of a file, streamed, each ending in a line feed."""
    with file.open() as stream:
        block = stream.read(_BLOCK_BYTES)
        encoding = _marked_encoding(block)
        decoder, rest, done_bytes, line_count = None, "", 0, 0
        while block:
            monitor.progress(min(done_bytes / max(file.size_bytes, 1), 1))
            done_bytes += len(block)
            following = stream.read(_BLOCK_BYTES)
            if decoder is None and not block.isascii():
                encoding = encoding or _guess_encoding(block + following)
            if decoder is None and encoding:
                decoder = codecs.getincrementaldecoder(encoding)()
            try:
                text = rest + (decoder.decode(block, not following) if decoder else block.decode())
            except UnicodeDecodeError as error:
                raise _not_text(file, line_count + block.count(b"\n", 0, error.start)) from error
            if "\0" in text or len(rest) > MAX_LINE_CHARACTERS:
                raise _not_text(file, line_count + text.count("\n", 0, text.find("\0")))
            # The last line may go on in the next block, even between its CR and LF.
            end = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1 if following else len(text)
            lines = io.StringIO(text[:end].rstrip("\x1a"), newline=None).readlines()
            line_count += len(lines)
            yield from lines
            rest, block = text[end:], following


def _not_text(file: InputFile, lines_before: int) -> YureError:
    return YureError(
        "{file} is not text in UTF-8, Shift_JIS, EUC-JP or UTF-16 (near row {row}). "
        "Save it as CSV in one of those, or as .xlsx.",
        file=file.name,
        row=lines_before + 1,
    )
