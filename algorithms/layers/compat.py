"""The few things that differ between QGIS 3.22, 3.40 and 4."""

from __future__ import annotations

import math
from typing import Any

import qgis.core
from qgis.core import Qgis, QgsField, QgsWkbTypes
from qgis.PyQt.QtCore import QMetaType, QVariant

# Scoped under their old owners, which every version still answers to.
WKB: Any = QgsWkbTypes.Type
GEOMETRY: Any = QgsWkbTypes.GeometryType

# The type stubs lack the exception classes.
_CORE: Any = qgis.core
ProcessingError: type[Exception] = _CORE.QgsProcessingException
TransformError: type[Exception] = _CORE.QgsCsException

_META_TYPE_FIELDS_SINCE = 33800
if Qgis.versionInt() >= _META_TYPE_FIELDS_SINCE:
    _TYPES = {str: QMetaType.Type.QString, float: QMetaType.Type.Double, int: QMetaType.Type.Int}
else:
    _TYPES = {str: QVariant.String, float: QVariant.Double, int: QVariant.Int}


def new_field(name: str, kind: type, length: int = 0) -> QgsField:
    return QgsField(name, _TYPES[kind], len=length)


def is_text(field: QgsField) -> bool:
    return bool(field.type() == _TYPES[str])


def is_null(value: Any) -> bool:
    """NULL is a QVariant on Qt 5 and None on Qt 6; shapefiles and memory layers also hold NaN."""
    if isinstance(value, float):
        return math.isnan(value)
    return value is None or (isinstance(value, QVariant) and value.isNull())


def is_unset(value: Any) -> bool:
    return is_null(value) or (isinstance(value, (str, list)) and not value)
