"""What matplotlib figures share. Only its object API is used, which is safe off the main thread."""

from __future__ import annotations

import io
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache, partial
from typing import Any

from ...errors import Message
from ...monitor import DEFAULT_MONITOR, Monitor
from ...optional import require
from ..shared.page import Language

BLUE, RED, GREY = "#1f5fa8", "#c8401e", "#707070"
FORMATS = ("png", "svg")
_JAPANESE_FONTS = (
    "Yu Gothic", "Meiryo", "MS Gothic", "Hiragino Sans", "Noto Sans CJK JP", "IPAexGothic",
    "IPAGothic", "TakaoGothic",
)  # fmt: skip
_watcher = ContextVar("watcher", default=DEFAULT_MONITOR)


@contextmanager
def drawing_watched_by(monitor: Monitor) -> Iterator[None]:
    """Let the monitor cancel any figure that this thread draws meanwhile."""
    token = _watcher.set(monitor)
    try:
        yield
    finally:
        _watcher.reset(token)


def _after_check(step: Callable[..., Any], /, *args: Any, **options: Any) -> Any:
    _watcher.get().check()
    return step(*args, **options)


@lru_cache(maxsize=1)
def _japanese_font() -> str | None:
    installed = {font.name for font in require("matplotlib.font_manager").fontManager.ttflist}
    return next((name for name in _JAPANESE_FONTS if name in installed), None)


class Plot:
    """A figure and its wording, which stays English where no font could show Japanese."""

    def __init__(self, width_in: float, height_in: float, language: Language) -> None:
        _watcher.get().check()
        self.figure = require("matplotlib.figure").Figure(
            (width_in, height_in), constrained_layout=True
        )
        self.figure.add_axobserver(lambda _: _watcher.get().check())
        self._font = _japanese_font()
        self._translate = language.translate if self._font else str

    def say(self, text: Message) -> str:
        return text.render(self._translate).replace("$", r"\$")  # which would start a formula

    def name(self, text: str) -> str:
        """A user's text, or nothing where no font could show it."""
        return text.replace("$", r"\$") if self._font or text.isascii() else ""

    def label(self, axes: Any, x: Message | None, y: Message | None) -> None:
        axes.set_xlabel(self.say(x) if x else "")
        axes.set_ylabel(self.say(y) if y else "")
        axes.grid(color="#dddddd", linewidth=0.5)
        ticker = require("matplotlib.ticker")
        for axis in (axes.xaxis, axes.yaxis):
            if axis.get_scale() == "log":
                axis.set_major_formatter(ticker.FormatStrFormatter("%g"))
                axis.set_minor_formatter(ticker.NullFormatter())

    def tick_125(self, *log_axes: Any) -> None:
        """Numbers at 1, 2 and 5, for axes that span few powers of ten."""
        for axis in log_axes:
            axis.set_major_locator(require("matplotlib.ticker").LogLocator(subs=(1, 2, 5)))

    def image(self, title: Message, kind: str = "png") -> bytes:
        self.figure.suptitle(self.say(title))
        if self._font:
            for text in self.figure.findobj(require("matplotlib.text").Text):
                if not text.get_text().isascii():
                    text.set_fontfamily(self._font)
        # matplotlib has no way to stop a drawing, and spends its time in these two methods.
        for axes in self.figure.axes:
            for part in (axes, axes.xaxis, axes.yaxis):
                part.get_tightbbox = partial(_after_check, part.get_tightbbox)
                part.draw = partial(_after_check, part.draw)
        stream = io.BytesIO()
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph")  # a name in a script that no font has
            self.figure.savefig(stream, format=kind, dpi=130)
        return stream.getvalue()
