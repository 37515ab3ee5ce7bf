"""Rows that add up others, and so must not be counted."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from ..errors import YureError
from .columns import simplified
from .heading import TOTAL, is_numeric
from .values import parse_number

_OF_SOMETHING = re.compile(r".{1,20}(?<!震度|地震|速度)(?<!設)(計|総数)|.{1,30}total|total.{1,30}")


def is_labelled_total(filled: Sequence[str], needed: Sequence[str]) -> bool:
    """`needed` are the cells that a row of data must fill, a number in the first."""
    if len(needed) > 2 and all(re.search(r"\d", cell) for cell in needed):
        return False  # no total has a position, but a fault may be called 全体
    if TOTAL.fullmatch(simplified(filled[0])):
        return True
    labels = [simplified(cell) for cell in filled[:4]]
    is_lacking = not (all(needed) and re.search(r"\d", needed[0]))
    return is_lacking and any(TOTAL.fullmatch(t) or _OF_SOMETHING.fullmatch(t) for t in labels)


class Sums:
    """Tells an unlabelled total by its value: the sum of the rows before it, after it, or all."""

    def __init__(self, decimal_comma: bool) -> None:
        self._comma, self._sum = decimal_comma, 0.0
        self._breaks = [0.0]
        self._doubts: list[tuple[int, float, float, YureError]] = []

    def add(self, texts: Sequence[str]) -> None:
        if not self._comma:
            with suppress(ValueError):
                self._sum += float(np.nansum(np.array(texts, dtype=float).clip(0, 1e15)))
                return
        for text in texts:
            with suppress(YureError):  # the reader refuses it, with its place
                self._sum += float(np.nan_to_num(parse_number(text, self._comma)))

    def interrupt(self) -> None:
        self._breaks.append(self._sum)

    def doubt(self, number: int, text: str, otherwise: YureError) -> None:
        self.interrupt()
        if not is_numeric(text) or len(self._doubts) > 5000:
            raise otherwise
        try:
            self._doubts.append((number, self._sum, parse_number(text, self._comma), otherwise))
        except YureError:
            raise otherwise from None

    def settle(self) -> list[int]:
        """The rows that proved to be totals. Any other is refused."""
        breaks = np.array([*self._breaks, self._sum])
        for _, here, value, otherwise in self._doubts:
            if not np.isclose([*abs(breaks - here), self._sum], value, 1e-9, 1e-6).any():
                raise otherwise
        return [number for number, *_ in self._doubts]
