"""How changes of depth and gravity anomalies are drawn."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.publish.shared.steps import round_step
from ...translation import tr
from .symbols import UNBOUNDED, Step, paint_steps

_RED_TO_BLUE = ("#b2352b", "#e58a68", "#f9d5c0", "#f2f2f2", "#c9dfec", "#6badd0", "#2563a8")
_LOW_TO_HIGH = (
    "#23286b", "#2c4590", "#3563a3", "#4082ae", "#539fb3", "#74b7b1", "#98c9ad",
    "#bbd9ac", "#dbe5ae", "#f3eab0", "#f7d993", "#f3bf7a", "#e89f62",
)  # fmt: skip


def _painter(
    field: str, uppers: Sequence[float], colours: Sequence[str], unit: str
) -> Callable[[Any], None]:
    texts = [f"{upper:,g}" for upper in uppers]
    labels = [tr("up to {high} {unit}").format(high=texts[0], unit=unit)]
    between = tr("{low} to {high} {unit}")
    labels += [between.format(low=a, high=b, unit=unit) for a, b in zip(texts, texts[1:])]
    labels += [tr("over {low} {unit}").format(low=texts[-1], unit=unit)]
    steps = [Step(*step) for step in zip([*uppers, UNBOUNDED], colours, labels)]
    return lambda layer: paint_steps(layer, field, steps, lowest=-UNBOUNDED)


def depth_change() -> Callable[[Any], None]:
    return _painter("change_m", [-300, -100, -10, 10, 100, 300], _RED_TO_BLUE, "m")


def residual(rms_mgal: float) -> Callable[[Any], None]:
    step = round_step(max(rms_mgal / 3, 0.1))
    uppers = [step * factor for factor in (-4, -2, -1, 1, 2, 4)]
    return _painter("residual", uppers, _RED_TO_BLUE[::-1], "mGal")


def gravity(values_mgal: Floats) -> Callable[[Any], None]:
    low, high = float(values_mgal.min()), float(values_mgal.max())
    step = round_step(max((high - low) / (len(_LOW_TO_HIGH) - 1), 0.1))
    first = math.floor(low / step) + 1
    count = min(max(math.ceil(high / step) - first, 2), len(_LOW_TO_HIGH) - 1)
    picks = np.linspace(0, len(_LOW_TO_HIGH) - 1, count + 1).round().astype(int)
    uppers = [step * (first + n) for n in range(count)]
    return _painter("gravity", uppers, [_LOW_TO_HIGH[n] for n in picks], "mGal")
