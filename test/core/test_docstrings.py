"""A seismologist should be able to check a function against its paper."""

import ast
from pathlib import Path

import pytest

from yure import core


@pytest.mark.parametrize("room", ["source", "path", "site", "soil", "measures"])
def test_every_public_function_has_a_docstring(room):
    functions = {
        f"{path.stem}.{node.name}": ast.get_docstring(node)
        for path in (Path(core.__file__).parent / room).rglob("*.py")
        for node in ast.parse(path.read_text(encoding="utf-8")).body
        if isinstance(node, ast.FunctionDef) and not node.name.startswith("_")
    }
    assert functions
    assert [name for name, docstring in functions.items() if not docstring] == []
