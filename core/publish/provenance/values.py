"""A sample of a map's values, by which its history knows the data that it was written for.

A file can be overwritten and its record left beside it. A clip or a filter keeps a part of the
cells as they were, so only the cells that are still there are compared.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...arrays import Floats
from ...grid import mesh
from ...grid.cells import Cells
from ...measures.intensity import CLASS_LOWER_LIMITS, class_numbers
from .history import Step

VALUES_RECORD = "values"
_SAME = {"pl": 0.06, "intensity": 0.006}  # above the rounding of the fields
_CUT = 0.101  # JMA cuts intensity to one decimal
_SAMPLES = 100
_MOST_ODD = 0.1  # a few cells may be corrected by hand
_MARGIN_DEG = 0.01  # over half a cell of 1 km


def sample_of(cells: Cells) -> dict[str, Any] | None:
    """For a map of PL or intensity."""
    name = next((name for name in _SAME if name in cells.values), "")
    if not name or not len(cells := cells.known(name)):
        return None
    # Steps of the golden ratio fall evenly, and never in step with the rows.
    shares = np.arange(_SAMPLES) * (5**0.5 - 1) / 2 % 1
    some = cells.select(np.unique((shares * len(cells)).astype(np.int64)))
    columns = *cells.centres(), cells.values[name]
    return {
        "name": name,
        "size_m": cells.size_m,
        "index": some.index.tolist(),
        "values": [round(value, 3) for value in some.values[name].tolist()],
        "ranges": [[round(float(end(own)), 3) for end in (np.min, np.max)] for own in columns],
    }


def sample_in(step: Step) -> Mapping[str, Any]:
    """That of the calculation, unless a styling took another field. Older maps have none."""
    while step.tool == "styleintensity" and not step.settings.get("FIELD"):
        step = step.input("INPUT")
    return step.records.get(VALUES_RECORD, {})  # type: ignore[no-any-return]


def are_classes(intensity: Floats) -> bool:
    return bool(np.isin(intensity, (0, *CLASS_LOWER_LIMITS)).all())


def fits(sample: Mapping[str, Any], cells: Cells) -> bool:
    """Whether the cells can be the sampled map, or a part of it, perhaps rounded or in classes."""
    name = sample["name"]
    cells = cells.known(name)
    values, same, ranges = cells.values[name], _SAME[name], np.array(sample["ranges"], float)
    then = np.array(sample["values"], float)
    now = cells.value_at(name, *mesh.centres(np.array(sample["index"], np.int64), sample["size_m"]))
    then, now = then[~np.isnan(now)], now[~np.isnan(now)]
    if name == "pl":  # any two maps agree where nothing liquefies
        then, now = then[then + now > 0], now[then + now > 0]
    elif are_classes(values):
        values, now = (class_numbers(own).astype(float) for own in (values, now))
        ranges[2] = class_numbers(ranges[2] + [-same, same])
        then = np.clip(now, class_numbers(then - same), class_numbers(then + same))
    elif np.allclose(values, values.round(1), 0, 1e-5):
        same = _CUT
    beyond = np.zeros(len(cells), bool)
    margins = _MARGIN_DEG, _MARGIN_DEG, same
    for own, (low, high), margin in zip((*cells.centres(), values), ranges, margins):
        beyond |= (own < low - margin) | (own > high + margin)
    return all(odd.sum() <= _MOST_ODD * len(odd) for odd in (beyond, abs(now - then) > same))
