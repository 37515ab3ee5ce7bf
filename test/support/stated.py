"""Edited copies of layers, and what a report states."""

import html
import re
from types import SimpleNamespace

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from support.processing import opened, run

MISMATCH = "does not match the map"


def edited(source, keep="true", **values):
    """A temporary copy named "edited", with the same history."""
    source = source if isinstance(source, QgsVectorLayer) else opened(source)
    copy = source.materialize(QgsFeatureRequest().setFilterExpression(keep))
    copy.setName("edited")
    copy.setMetadata(source.metadata())
    changes = {copy.fields().indexOf(name): value for name, value in values.items()}
    copy.dataProvider().changeAttributeValues(dict.fromkeys(copy.allFeatureIds(), changes))
    return copy


def moved(source, east_deg):
    copy = edited(source)
    shapes = {feature.id(): feature.geometry() for feature in copy.getFeatures()}
    for shape in shapes.values():
        shape.translate(east_deg, 0)
    copy.dataProvider().changeGeometryValues(shapes)
    return copy


def report_of(folder, **inputs):
    result = run("report", **inputs, OUTPUT=folder / "report.html")
    page = html.unescape((folder / "report.html").read_text("utf-8"))
    return SimpleNamespace(
        page=page,
        title=re.findall("<h1>(.*?)</h1>", page)[0],
        subtitle=re.findall("<li>(.*?)</li>", page)[0],
        checks=page.split("Points to check</h2>")[1].split("<h2>")[0],
        source=page.partition("Source parameters</h2>")[2].split("<h2>")[0],
        warnings=result.log.warnings,
    )
