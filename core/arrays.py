"""Array types, and the few array idioms that several modules share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Floats = NDArray[np.floating[Any]]
    Ints = NDArray[np.signedinteger[Any]]
    Bools = NDArray[np.bool_]
else:  # numpy 1.20 has no NDArray
    Floats = Ints = Bools = np.ndarray


def expand_ranges(starts: Ints, stops: Ints) -> tuple[Ints, Ints]:
    """Every integer of every half-open range, and the position of the range it came from."""
    counts = np.maximum(stops - starts, 0)
    owner = np.repeat(np.arange(len(counts), dtype=np.int64), counts)
    shift = starts - (np.cumsum(counts) - counts)
    return np.arange(len(owner), dtype=np.int64) + shift[owner], owner


def find_sorted(haystack: Ints, needles: Ints) -> Ints:
    """Position of each needle in a sorted array, or -1 where it is absent."""
    if not len(haystack):
        return np.full(np.shape(needles), -1, dtype=np.int64)
    position = np.minimum(np.searchsorted(haystack, needles), len(haystack) - 1)
    return np.where(haystack[position] == needles, position, -1)


def take_or_nan(values: Floats, position: Ints) -> Floats:
    """`values[position]`, with NaN where the position is -1."""
    return np.append(values, np.nan)[position]
