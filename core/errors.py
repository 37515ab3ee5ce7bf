"""Messages and errors that the tools can show in the user's language."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

_LONGEST_VALUE = 200  # characters of a user's cell that a message quotes


class Message:
    """An English template, which is also its translation key, and the values that fill it.

    Write the template as a literal at the call: `scripts/translate` collects it from there.
    """

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values

    def render(self, translate: Callable[[str], str] = str) -> str:
        values = {
            name: value.render(translate) if isinstance(value, Message) else value
            for name, value in self.values.items()
        }
        if isinstance(quoted := values.get("value"), str) and len(quoted) > _LONGEST_VALUE:
            values["value"] = quoted[:_LONGEST_VALUE] + "…"
        return translate(self.key).format(**values)

    def __str__(self) -> str:
        return self.render()


class YureError(Exception):
    """Input that cannot be used. The message names the cause and the way out."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.message = Message(key, **values)

    def __str__(self) -> str:
        return str(self.message)

    def at(self, place: object) -> YureError:
        """This error, now led by where it arose."""
        self.message = Message("{place}: {problem}", place=place, problem=self.message)
        return self


class BadValue(YureError):
    """An impossible value in an array. `position` lets the reader of the array name its row."""

    def __init__(self, key: str, /, *, position: int, **values: object) -> None:
        super().__init__(key, **values)
        self.position = position


class RunFailure(YureError):
    """The cluster or the disk has failed, not an input, so it ends a run of many scenarios."""

    def __init__(self, message: Message) -> None:
        super().__init__(message.key, **message.values)


class Cancelled(YureError):
    """Raised by a progress callback to stop a calculation."""

    def __init__(self) -> None:
        super().__init__("Cancelled. No result was written.")

    def at(self, place: object) -> YureError:
        return self


@contextmanager
def errors_at(place: object) -> Iterator[None]:
    """Lead the message of any `YureError` of this block by where it arose."""
    try:
        yield
    except YureError as error:
        raise error.at(place) from None


def listing(items: list[str], most: int = 8) -> str:
    """A comma-separated list, cut short enough for a log line."""
    return ", ".join(items[:most]) + (", …" if len(items) > most else "")
