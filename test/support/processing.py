"""Running Yure's tools inside QGIS, and making and reading their layers."""

import json
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from support import synthetic
from yure.algorithms.layers.compat import is_null

TEMPORARY = "TEMPORARY_OUTPUT"


class Refused(Exception):
    """A tool failed; the text is what its log showed."""


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos = self.warnings = self.errors = ""

    def pushInfo(self, text):
        self.infos += f"{text}\n"

    def pushWarning(self, text):
        self.warnings += f"{text}\n"

    def reportError(self, text, fatal=False):
        self.errors += f"{text}\n"


class Result(dict):
    """A tool's outputs, with the context that owns its temporary layers, and its log."""

    def layer(self, name="OUTPUT"):
        return QgsProcessingUtils.mapLayerFromString(self[name], self.context)

    def rows(self, name="OUTPUT"):
        return rows(self.layer(name))


def tool(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"yure:{name}")


def new_context():
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def plain(value):
    if isinstance(value, list):
        return [plain(item) for item in value]
    return str(value) if hasattr(value, "__fspath__") else value


def run(name, feedback=None, **parameters):
    """As `processing.run` does it, with a temporary OUTPUT unless one is given."""
    algorithm = tool(name) if isinstance(name, str) else name
    if algorithm.parameterDefinition("OUTPUT"):
        parameters.setdefault("OUTPUT", TEMPORARY)
    assert set(parameters) <= {p.name() for p in algorithm.parameterDefinitions()}
    parameters = {key: plain(value) for key, value in parameters.items()}
    context, feedback = new_context(), feedback or Feedback()
    accepted, problem = algorithm.checkParameterValues(parameters, context)
    if not accepted:
        raise Refused(problem)
    outputs, succeeded = algorithm.run(parameters, context, feedback)
    assert "Traceback" not in feedback.errors, feedback.errors
    if not succeeded:
        raise Refused(feedback.errors)
    result = Result(outputs)
    result.context, result.log = context, feedback
    return result


def layer(kind, *features, crs="EPSG:6668"):
    """A memory layer from (WKT, attributes) pairs; field types follow the values."""
    types = {str: "string", float: "double", int: "long"}
    fields = {}
    for _, attributes in features:
        for name, value in attributes.items():
            fields[name] = fields.get(name) or types.get(type(value))
    query = "".join(f"&field={name}:{kind or 'double'}" for name, kind in fields.items())
    result = QgsVectorLayer(f"{kind}?crs={crs}{query}", "synthetic", "memory")
    if not crs:
        result.setCrs(type(result.crs())())
    for wkt, attributes in features:
        feature = QgsFeature(result.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt or ""))
        feature.setAttributes([attributes.get(name) for name in fields])
        assert result.dataProvider().addFeature(feature)
    return result


def cell_layer(field, by_code, code_field="mesh_code", crs="EPSG:6668"):
    features = [
        (synthetic.cell_wkt(code), {**({code_field: code} if code_field else {}), field: value})
        for code, value in by_code.items()
    ]
    return layer("Polygon", *features, crs=crs)


def geojson(path, *features):
    """A file from (WKT, attributes) pairs."""
    items = [
        {
            "type": "Feature",
            "geometry": json.loads(QgsGeometry.fromWkt(wkt).asJson()),
            "properties": p,
        }
        for wkt, p in features
    ]
    return synthetic.write(path, json.dumps({"type": "FeatureCollection", "features": items}))


def opened(path, by_position=False):
    """A file as it is when opened later."""
    # QGIS 3.22 can read freed memory when it styles a table, found by position, of an open file.
    if str(path).endswith(".gpkg") and not by_position:
        path = f"{path}|layername={Path(path).stem}"
    result = (QgsRasterLayer if str(path).endswith(".tif") else QgsVectorLayer)(str(path), "opened")
    if ".gpkg" not in str(path):
        result.loadDefaultMetadata()  # as the desktop does when it adds a file
    return result


def rows(source):
    """Attributes with None for NULL, and the geometry under "shape"."""
    names = source.fields().names()
    return [
        {
            **{n: None if is_null(v) else v for n, v in zip(names, f.attributes())},
            "shape": f.geometry(),
        }
        for f in source.getFeatures()
    ]


def colour_at(source, lon, lat, reach_deg=5e-4):
    """Red, green and blue of the layer as QGIS draws it there, on white."""
    settings = QgsMapSettings()
    settings.setLayers([source])
    settings.setDestinationCrs(source.crs())
    settings.setOutputSize(QSize(21, 21))
    settings.setExtent(
        QgsRectangle(lon - reach_deg, lat - reach_deg, lon + reach_deg, lat + reach_deg)
    )
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage().pixelColor(10, 10).getRgb()[:3]
