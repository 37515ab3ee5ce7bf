"""Short ways to declare parameters. Their names and option order are public: models store them."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import partial
from typing import Any, TypeVar

from qgis.core import (
    Qgis,
    QgsProcessing,
    QgsProcessingOutputHtml,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterString,
)

from .layers.read.inputs import is_table_file
from .translation import tr

_P = TypeVar("_P", bound=QgsProcessingParameterDefinition)

_TYPES: Any = QgsProcessing.SourceType
LINES = _TYPES.TypeVectorLine
POLYGONS = _TYPES.TypeVectorPolygon
POINTS = _TYPES.TypeVectorPoint
GEOMETRIES = _TYPES.TypeVectorAnyGeometry
TABLE = _TYPES.TypeVector

# What `Tool.results` lists. Each takes a name and a label.
number_result = QgsProcessingOutputNumber
text_result = QgsProcessingOutputString
page_result = QgsProcessingOutputHtml

UNRECORDED = "yure_unrecorded"

FILES_BOX, TEXT_BOX = "yure_files", "yure_text"
REGISTERED_BOXES: set[str] = set()  # by gui.parameter_boxes, so only in the desktop
_BOX_BY_TYPE = Qgis.versionInt() < 34000  # such a QGIS does not read "widget_type"


def advanced(parameter: _P) -> _P:
    flags: Any = QgsProcessingParameterDefinition.Flag
    parameter.setFlags(parameter.flags() | flags.FlagAdvanced)
    return parameter


def added(parameter: _P) -> _P:
    """For one that a released tool gains: QGIS 3.22 rejects older models unless it is optional."""
    flags: Any = QgsProcessingParameterDefinition.Flag
    parameter.setFlags(parameter.flags() | flags.FlagOptional)
    return parameter


def unrecorded(parameter: _P) -> _P:
    """For what tells of the user's network or disk and not of the result: see `Run._settings`."""
    parameter.setMetadata({**parameter.metadata(), UNRECORDED: True})
    return parameter


def number(
    name: str,
    label: str,
    low: float,
    high: float,
    default: float | None = None,
    optional: bool = False,
    decimals: int = 2,
) -> QgsProcessingParameterNumber:
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Double if decimals else kinds.Integer
    parameter = QgsProcessingParameterNumber(name, label, kind, default, optional, low, high)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return parameter


integer = partial(number, decimals=0)


def choice(name: str, label: str, options: Sequence[str], default: int = 0) -> Any:
    return QgsProcessingParameterEnum(name, label, list(options), defaultValue=default)


def flag(name: str, label: str, default: bool = False) -> Any:
    return QgsProcessingParameterBoolean(name, label, default)


def text(name: str, label: str) -> Any:
    return QgsProcessingParameterString(name, label, optional=True)


def point(name: str, label: str, optional: bool = False) -> Any:
    return QgsProcessingParameterPoint(name, label, optional=optional)


class _Boxed:
    """A standard parameter for which the desktop shows one of Yure's boxes."""

    BOX: str

    def with_box(self: Any, **options: Any) -> Any:
        if (box := self.BOX) in REGISTERED_BOXES:  # QGIS fails on a box that it does not know
            self.setMetadata({"widget_wrapper": {"widget_type": box, **options}})
            if _BOX_BY_TYPE:
                vars(self)["type"] = lambda: box
        return self

    if _BOX_BY_TYPE:
        # C++ looks in the instance first and finds the box; Python finds this, the standard type.
        type = property(lambda self: self.typeName)


class _Text(_Boxed, QgsProcessingParameterString):
    BOX = TEXT_BOX


class _Files(_Boxed, QgsProcessingParameterFile):
    """Also takes a folder, and the list that qgis_process makes of a repeated parameter."""

    BOX = FILES_BOX

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        if isinstance(value, (list, str)) and value:
            return all(isinstance(path, (str, os.PathLike)) for path in value)
        return bool(super().checkValueIsAcceptable(value, context))


def files(name: str, label: str, optional: bool = False) -> Any:
    """Files, archives and folders, any number of each; `Run.paths` reads them."""
    return _Files(name, label, optional=optional).with_box()


def work_folder(name: str, label: str) -> Any:
    """Not a destination, which QGIS would offer to make temporary."""
    kind = QgsProcessingParameterFile.Behavior.Folder
    return QgsProcessingParameterFile(name, label, kind, optional=True)


def features(name: str, label: str, kind: Any, optional: bool = False) -> Any:
    return QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional)


def field(name: str, label: str, layer_parameter: str) -> Any:
    return QgsProcessingParameterField(name, label, None, layer_parameter, optional=True)


class _Cells(QgsProcessingParameterMapLayer):
    """Also takes a table that QGIS cannot open, such as J-SHIS's with their comment lines."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return is_table_file(value) or bool(super().checkValueIsAcceptable(value, context))


def cells(name: str, label: str, optional: bool = False) -> Any:
    """Cells in any form: polygons, a raster or a table of mesh codes."""
    # TypeVector alone would leave every vector layer out of the dialog's list.
    kinds = [POLYGONS, POINTS, TABLE, _TYPES.TypeRaster]
    return _Cells(name, label, optional=optional, types=kinds)


def raster_input(name: str, label: str) -> Any:
    return QgsProcessingParameterMapLayer(name, label, optional=True, types=[_TYPES.TypeRaster])


def suggested_text(name: str, label: str, layer_parameter: str, values_of: str = "") -> Any:
    """Text, for which the dialog lists a layer's fields or bands, or the values of one field."""
    return _Text(name, label, optional=True).with_box(layer=layer_parameter, values_of=values_of)


def catalogue_choice(name: str, label: str) -> Any:
    """Text, for which the dialog lists the catalogue's faults."""
    return _Text(name, label, optional=True).with_box(catalogue=True)


def fault_input() -> list[Any]:
    return [
        features("FAULT", tr("Fault layer"), LINES),
        suggested_text(
            "FAULT_ID", tr("Fault id or name, if the layer has several"), "FAULT", "fault_id"
        ),
    ]


def area_input() -> Any:
    return features("AREA", tr("Area (polygons)"), POLYGONS, optional=True)


def sink(
    name: str, label: str, kind: Any, optional: bool = False, by_default: bool = True
) -> QgsProcessingParameterFeatureSink:
    return QgsProcessingParameterFeatureSink(name, label, kind, None, optional, by_default)


def file(name: str, label: str, kinds: str, optional: bool = False, by_default: bool = True) -> Any:
    return QgsProcessingParameterFileDestination(name, label, kinds, None, optional, by_default)


def page(name: str, label: str, optional: bool = True) -> Any:
    return file(name, label, "HTML (*.html)", optional)


def raster(name: str, label: str, by_default: bool = True) -> Any:
    return QgsProcessingParameterRasterDestination(name, label, None, True, by_default)


def folder(name: str, label: str, optional: bool = False, by_default: bool = True) -> Any:
    return QgsProcessingParameterFolderDestination(name, label, None, optional, by_default)


def file_filter(suffixes: Sequence[str]) -> str:
    return ";;".join(f"{suffix.upper()} (*.{suffix})" for suffix in suffixes)


def picture(name: str, label: str, suffixes: Sequence[str]) -> Any:
    return file(name, label, file_filter(suffixes), optional=True, by_default=False)


def cell_outputs(label: str, kind: Any = POLYGONS, name: str = "OUTPUT") -> list[Any]:
    faster = tr("{name} (raster; faster for large areas)").format(name=label)
    return [sink(name, label, kind, optional=True), raster(f"{name}_RASTER", faster, False)]
