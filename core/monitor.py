"""How a long call reports progress, notes and warnings, and how it is stopped."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from typing import TypeVar

from .errors import Cancelled, Message, YureError

_T = TypeVar("_T")


def _ignore(*_: object) -> None:
    pass


def _python_warning(message: Message) -> None:
    warnings.warn(str(message), stacklevel=3)


@dataclass(frozen=True)
class Monitor:
    """Callbacks of a calculation. `on_progress` gets 0 to 1 and may raise `Cancelled`."""

    on_progress: Callable[[float], None] = _ignore
    on_info: Callable[[Message], None] = _ignore
    on_warning: Callable[[Message], None] = _python_warning
    on_file: Callable[[str], None] = _ignore  # gets the name of each file whose data is used
    on_record: Callable[[str, dict[str, object]], None] = _ignore  # facts about that data

    def progress(self, fraction: float) -> None:
        self.on_progress(fraction)

    def check(self) -> None:
        """Give the user a chance to cancel, in a step that cannot tell how far it is."""
        self.on_progress(0)

    def info(self, key: str, /, **values: object) -> None:
        self.on_info(Message(key, **values))

    def warn(self, key: str, /, **values: object) -> None:
        self.on_warning(Message(key, **values))

    def part(self, start: float, stop: float) -> Monitor:
        """A monitor for one step, whose own 0 to 1 covers `start` to `stop` of this one."""
        return replace(self, on_progress=lambda done: self.progress(start + done * (stop - start)))

    def each(self, items: Collection[_T]) -> Iterator[_T]:
        """The items, with progress reported before each."""
        for done, item in enumerate(items):
            self.progress(done / len(items))
            yield item

    def shares(self, items: Collection[_T]) -> Iterator[tuple[_T, Monitor]]:
        """The items, each with an equal `part`."""
        for done, item in enumerate(items):
            yield item, self.part(done / len(items), (done + 1) / len(items))

    def quiet(self) -> Monitor:
        """Progress and cancelling only, for work whose notes and warnings are told elsewhere."""
        return Monitor(self.on_progress, on_warning=_ignore)


DEFAULT_MONITOR = Monitor()


class Problems:
    """What cannot be used is a warning, unless nothing else is left."""

    def __init__(self) -> None:
        self._errors: list[YureError] = []

    def add(self, error: YureError, place: str = "") -> None:
        if isinstance(error, Cancelled):
            raise error
        named = not place or "file" in error.message.values
        self._errors.append(error if named else error.at(place))

    def settle(self, have_result: bool, monitor: Monitor) -> None:
        fatal = None if have_result or not self._errors else self._errors.pop(0)
        for error in self._errors:
            monitor.warn("Passed over: {problem}", problem=error.message)
        self._errors.clear()
        if fatal:
            raise fatal
