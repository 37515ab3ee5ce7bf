"""What saved models and scripts rely on, as facts of the form `key = value`."""

import ast
import json
from unittest import mock

from osgeo import gdal
from qgis.core import QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from support.paths import ROOT
from support.processing import TEMPORARY, run, tool
from yure.core.errors import Message


def parameter_facts(parameter):
    kind, default = parameter.type(), parameter.defaultValue()
    optional = parameter.flags() & parameter.Flag.FlagOptional
    yield "type", kind
    yield "need", "optional" if optional or default is not None else "required"
    yield "default", f"{default:.12g}" if type(default) in (int, float) else repr(default)
    if kind == "number":
        yield "whole", parameter.dataType() == parameter.Type.Integer
        yield "range", f"{parameter.minimum():.12g} to {parameter.maximum():.12g}"
    if kind == "enum":
        yield "several", parameter.allowMultiple()
        yield from ((f"option {n}", option) for n, option in enumerate(parameter.options()))
    if kind in ("source", "layer"):
        yield from ((f"takes layer type {int(t)}", True) for t in parameter.dataTypes())
    if parameter.isDestination():
        yield "made by default", parameter.createByDefault()


def layer_facts(layer):
    if isinstance(layer, QgsVectorLayer):
        yield "geometry", QgsWkbTypes.displayString(layer.wkbType())
        yield from ((f"field {field.name()}", field.typeName()) for field in layer.fields())
    else:
        assert isinstance(layer, QgsRasterLayer)
        raster = gdal.Open(layer.source())
        for number in range(1, raster.RasterCount + 1):
            yield f"band {number}", raster.GetRasterBand(number).GetDescription()


def written_layers(name, inputs):
    """The layers of a run that asks for all of them, and the messages behind its texts."""
    algorithm = tool(name)
    outputs = [
        parameter.name()
        for parameter in algorithm.destinationParameterDefinitions()
        if parameter.type() in ("sink", "rasterDestination")
    ]
    if not outputs:
        return {}, {}
    with mock.patch.object(Message, "render", autospec=True, side_effect=Message.render) as spy:
        result = run(name, **{**dict.fromkeys(outputs, TEMPORARY), **inputs})
    layers = {output: result.layer(output) for output in filter(result.get, outputs)}
    for layer in layers.values():
        layer.owner = result  # its context would take the layer with it
    return layers, {call.args[0].render(): call.args[0] for call in spy.call_args_list}


def tool_facts(name, layers):
    algorithm, facts = tool(name), {}
    for parameter in algorithm.parameterDefinitions():
        facts.update({f"{parameter.name()} {k}": v for k, v in parameter_facts(parameter)})
    facts.update({f"{o.name()} output": o.type() for o in algorithm.outputDefinitions()})
    for output, layer in layers.items():
        facts.update({f"{output} {k}": v for k, v in layer_facts(layer)})
    return {key: str(value) for key, value in facts.items()}


def column_lines(runs):
    """For the reference: output, field or band, type, the parameter that adds it, and label.

    `runs` has the results of `written_layers` by that parameter. Labels stay untranslated
    templates, and fields without one are the input's own.
    """
    found = {}
    for cause, (layers, messages) in runs.items():
        for output, layer in layers.items():
            if isinstance(layer, QgsVectorLayer):
                fields = filter(lambda field: field.alias(), layer.fields())
                columns = [(f.name(), f.typeName(), messages[f.alias()]) for f in fields]
            else:
                columns = [(band, "band", None) for _, band in layer_facts(layer)]
            for name, kind, label in columns:
                found.setdefault((output, name), [output, name, kind, cause, label])
    return [json.dumps(row, ensure_ascii=False, default=_template) for row in found.values()]


def _template(message):
    return {"key": message.key, **message.values}


def declared_fields():
    """Every `Field("name", kind)` in the source, since some appear only with certain inputs."""
    return {
        f"{call.args[0].value} as {ast.unparse(call.args[1])}": "declared"
        for path in sorted((ROOT / "algorithms").rglob("*.py"))
        for call in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(call, ast.Call)
        and getattr(call.func, "id", None) == "Field"
        and isinstance(call.args[0], ast.Constant)
    }


def breaks(recorded, facts):
    found = [
        f"{key} was {value}, and is {facts.get(key, 'gone')}"
        for key, value in recorded.items()
        if facts.get(key) != value and (value, facts.get(key)) != ("required", "optional")
    ]
    return found + [
        f"{key}: a new parameter needs a default, as saved models do not set it"
        for key, value in facts.items()
        if recorded and key not in recorded and key.endswith(" need") and value == "required"
    ]
