"""The interface language. All strings share one Qt context, so `tr` works anywhere."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..core.errors import Message
from ..core.publish.shared.page import Language
from .about import ROOT

CONTEXT = "Yure"
_installed: list[QTranslator] = []


def tr(text: str) -> str:
    # As bytes, because PyQt5 accepts only ASCII in a str source text.
    return str(QCoreApplication.translate(CONTEXT, text.encode()))


def render(message: Message) -> str:
    return message.render(tr)


def interface_language() -> str:
    """Two letters for the language that QGIS itself shows."""
    return str(QgsApplication.instance().translation() or QgsApplication.locale())[:2]


def install(language: str) -> None:
    """Switch to a language; one without a translation gives English."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    translator = QTranslator()
    if translator.load(str(ROOT / "i18n" / f"yure_{language}.qm")):
        QCoreApplication.installTranslator(translator)
        _installed.append(translator)


def current_language() -> str:
    """The language that Yure is speaking."""
    return "ja" if _installed else "en"


def page_language() -> Language:
    return Language(current_language(), tr)


def language_of(code: str) -> Language:
    """Japanese or English, whatever the interface speaks."""
    if code != "ja":
        return Language()
    translator = QTranslator()
    translator.load(str(ROOT / "i18n" / "yure_ja.qm"))
    return Language(code, lambda text: translator.translate(CONTEXT, text.encode()) or text)
