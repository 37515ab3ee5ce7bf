"""XML as Japanese deliverables have it: the declared encoding is often not the true one."""

from __future__ import annotations

import re
from xml.etree import ElementTree  # nosec B405
from xml.parsers import expat

from ..errors import YureError
from .files import InputFile

MAX_BYTES = 20 * 1024**2  # a long log has 1 MB
_MAX_MARKS = 1_000_000  # tags, attributes and references
_MAX_DEPTH = 50
_ENCODINGS = ("utf-8", "cp932", "euc_jp", "utf-16-le", "utf-16-be")
_HEAD_BYTES = 8192
_STRAY_AMPERSAND = re.compile(r"&(?!(amp|lt|gt|quot|apos|#\d+|#x[0-9a-fA-F]+);)")
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def read_xml(file: InputFile, telltale: str) -> ElementTree.Element | None:
    """The root, if `telltale`, a pattern with Japanese in it, is near the start."""
    with file.open() as stream:
        data = stream.read(_HEAD_BYTES)
        fitting = (e for e in _ENCODINGS if re.search(telltale, data.decode(e, "replace"), re.S))
        if (encoding := next(fitting, None)) is None:
            return None
        data += stream.read(MAX_BYTES)
    if len(data) > MAX_BYTES:
        raise YureError("The file has over {limit} MB, which no log has.", limit=MAX_BYTES >> 20)
    # A private character in a remark must not cost the whole log.
    text = data.decode(encoding, "replace")
    text = re.sub(r"^[\ufeff\s]*(<\?xml[^>]*>)?", "", _CONTROLS.sub("", text))
    if "<!ENTITY" in text:
        raise YureError("The file defines XML entities, which are not read. Export it again.")
    if text.count("<") + text.count("&") + text.count("=") > _MAX_MARKS:
        raise _too_intricate()
    return _parsed(_STRAY_AMPERSAND.sub("&amp;", text))


def _parsed(text: str) -> ElementTree.Element:
    """Without namespaces and default attributes, which repeat one long text as entities do."""
    builder, parser = ElementTree.TreeBuilder(), expat.ParserCreate()
    depth = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        # Checked on the way: freeing a very deep tree can crash Python 3.13.
        if (depth := depth + 1) > _MAX_DEPTH:
            raise _too_intricate()
        builder.start(tag, attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag)

    parser.specified_attributes = parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = builder.data
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        raise YureError(
            "The XML is damaged or cut short near line {line}. Get the file again.",
            line=error.lineno,
        ) from None
    return builder.close()


def _too_intricate() -> YureError:
    return YureError(
        "The XML has more elements, or deeper ones, than any log has. Get the file again."
    )
