"""A curved surface in a map's record: packed to about 10 m, and compared with another."""

from __future__ import annotations

import base64
import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import Message
from ...geodesy import course
from ...optional import require
from ...source.surface import Contour, Surface

OUTLINE, DEPTHS = Message("Outline"), Message("Depth contours")
_PER_DEG = 10_000
_MOST_BYTES = 1 << 26


def packed(surface: Surface) -> dict[str, Any]:
    lines = [*surface.outline, *(contour.line for contour in surface.contours)]
    steps = np.diff((np.concatenate(lines) * _PER_DEG).round(), axis=0, prepend=0).astype("<i4")
    return {
        "rake_deg": surface.rake_deg,
        "depths_km": [contour.depth_km for contour in surface.contours],
        "counts": list(map(len, lines)),
        "steps": base64.b64encode(zlib.compress(steps.tobytes(), 9)).decode(),
    }


def unpacked(record: dict[str, Any]) -> Surface:
    try:
        steps = zlib.decompressobj().decompress(base64.b64decode(record["steps"]), _MOST_BYTES)
    except zlib.error as error:
        raise ValueError(error) from None
    places = np.frombuffer(steps, "<i4").reshape(sum(record["counts"]), 2).cumsum(axis=0) / _PER_DEG
    lines, count = np.split(places, np.cumsum(record["counts"])[:-1]), len(record["depths_km"])
    contours = tuple(map(Contour, record["depths_km"], lines[-count:]))
    return Surface(tuple(lines[:-count]), contours, record["rake_deg"])


def edits(one: Surface, two: Surface, same_km: float) -> Iterator[Message]:
    """Where a vertex of either is not in the other."""

    def rim_km(surface: Surface) -> Floats:
        return one.flat_km(*np.concatenate(surface.outline).T)

    def contours_km(surface: Surface) -> Floats:
        lines = (np.insert(one.flat_km(*line.T), 2, km, axis=1) for km, line in surface.contours)
        return np.concatenate(list(lines))

    tree = require("scipy.spatial").cKDTree
    for aspect, places_km in ((OUTLINE, rim_km), (DEPTHS, contours_km)):
        a, b = places_km(one), places_km(two)
        if max(tree(a).query(b)[0].max(), tree(b).query(a)[0].max()) > same_km:
            yield aspect


def misfits(one: Surface, two: Surface) -> Iterator[Message]:
    """For a surface that was rebuilt from subfaults, and so follows the other only roughly."""
    (here, here_km), (there, there_km) = one.centre, two.centre
    size_km = one.area_km2**0.5
    if course(here, there)[1] > 0.03 * size_km or abs(two.area_km2 / one.area_km2 - 1) > 0.15:
        yield OUTLINE
    if abs(here_km - there_km) > max(1, 0.05 * here_km):
        yield DEPTHS
