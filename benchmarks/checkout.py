"""Importing this makes `yure` and the tests' `support` importable, whatever the folder's name."""

import importlib
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "test"))
importlib.import_module("conftest")
