"""Zips with names stored as other programs store them, which `zipfile` itself will not write."""

import struct
import zlib


def raw_zip(*members):
    """Each member is (stored name as bytes, content) and optionally (flags, extra fields)."""
    body = directory = b""
    for name, content, *more in members:
        flags, extra = more or (0, b"")
        sizes = (zlib.crc32(content), len(content), len(content), len(name), len(extra))
        shared = struct.pack("<5H3L2H", 20, flags, 0, 0, 33, *sizes)
        place = struct.pack("<3H2L", 0, 0, 0, 0, len(body))
        directory += b"PK\x01\x02\x14\x00" + shared + place + name + extra
        body += b"PK\x03\x04" + shared + name + extra + content
    end = struct.pack("<4H2LH", 0, 0, len(members), len(members), len(directory), len(body), 0)
    return body + directory + b"PK\x05\x06" + end


def unicode_path(stored, name):
    """Info-ZIP's field 0x7075, which 7-Zip and WinRAR add to a name in the local code page."""
    field = struct.pack("<BL", 1, zlib.crc32(stored)) + name.encode()
    return struct.pack("<HH", 0x7075, len(field)) + field
