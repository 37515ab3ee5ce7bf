import importlib.machinery
import importlib.util
import string

import pytest

from support.paths import ROOT

_loader = importlib.machinery.SourceFileLoader("translate", str(ROOT / "scripts" / "translate"))
translate = importlib.util.module_from_spec(importlib.util.spec_from_loader("translate", _loader))
_loader.exec_module(translate)


def placeholders(text):
    return {(name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name}


def test_every_string_has_a_translation_with_the_same_placeholders():
    japanese = translate.translations()
    assert set(japanese) == set(translate.source_strings()), "run scripts/translate"
    for source, text in japanese.items():
        assert text and placeholders(text) == placeholders(source), source


def test_the_compiled_catalogue_is_current():
    qt = pytest.importorskip("qgis.PyQt.QtCore")
    translator = qt.QTranslator()
    assert translator.load(str(translate.CATALOGUE.with_suffix(".qm")))
    for source, text in translate.translations().items():
        assert translator.translate("Yure", source.encode()) == text, "run scripts/translate"
