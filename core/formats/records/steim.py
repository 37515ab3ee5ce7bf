"""Steim's two compressions (SEED manual 2.4, appendix B): differences packed in 32-bit words."""

from __future__ import annotations

import numpy as np

from ...arrays import Ints

_FRAME_WORDS = 16
_CODE_SHIFTS = np.arange(30, -1, -2)
# Differences in a word and the bits of each, by the word's code and then its own top two bits.
_NONE, _FORBIDDEN = (0, 0), (-1, 0)
_LAYOUTS = {
    1: np.array([[_NONE] * 4, [(4, 8)] * 4, [(2, 16)] * 4, [(1, 32)] * 4]),
    2: np.array(
        [
            [_NONE] * 4,
            [(4, 8)] * 4,
            [_FORBIDDEN, (1, 30), (2, 15), (3, 10)],
            [(5, 6), (6, 5), (7, 4), _FORBIDDEN],
        ]
    ),
}


def decode(data: bytes, count: int, version: int, order: str) -> Ints | None:
    """The samples, or None unless they end at the last value, which the record also states."""
    length = len(data) // (4 * _FRAME_WORDS) * _FRAME_WORDS
    if not length:
        return None
    words = np.frombuffer(data, f"{order}u4", length).astype(np.int64)
    first, last = words[1:3]
    codes = (words[::_FRAME_WORDS, None] >> _CODE_SHIFTS & 3).ravel()
    codes[::_FRAME_WORDS] = codes[1:3] = 0
    counts, bits = _LAYOUTS[version][codes, words >> 30].T
    owner = np.repeat(np.arange(length), np.maximum(counts, 0))[:count]
    if len(owner) < count or counts[: owner[-1]].min() < 0:
        return None
    place = np.arange(count) - (np.cumsum(counts) - counts)[owner]
    counts, bits = counts[owner], bits[owner]
    # Whole bytes and half words lie in order of address; bit fields from the top of the word.
    from_low = (bits % 8 == 0) & (order == "<")
    shift = np.where(from_low, place, counts - 1 - place) * bits
    steps = words[owner] << (64 - bits - shift) >> (64 - bits)
    steps[0] = first  # in place of the difference from the record before
    samples = np.cumsum(steps).astype(np.int32)
    return samples if (int(samples[-1]) - int(last)) % 2**32 == 0 else None
