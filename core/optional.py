"""Libraries that some QGIS installations lack. The plugin loads without them."""

from __future__ import annotations

import importlib
from typing import Any

from .errors import YureError


def require(module: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError:
        raise YureError(
            "This needs the Python package {name}, which this QGIS lacks. On Windows use the "
            "standalone QGIS installer, or add python3-{name} in OSGeo4W; on Linux install "
            "python3-{name}.",
            name=module.partition(".")[0],
        ) from None
