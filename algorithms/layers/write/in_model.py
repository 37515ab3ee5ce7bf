"""What a step can learn of the model that it runs in, so as to spare the other steps' work."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
)

from ....core.errors import YureError
from ..addresses import Address, address_of, parse_destination

# QGIS does not list a model's outputs, so Yure's own models do, in this variable.
OUTPUTS_VARIABLE = "yure_outputs"
SEPARATOR = "|"


def model_layers(context: QgsProcessingContext) -> list[Address]:
    """The model's input layers, and those that its earlier steps wrote."""
    scopes = [s for s in context.expressionContext().scopes() if s.name() == "algorithm_inputs"]
    values = (
        scope.variable(name)
        for scope in scopes[-1:]
        for name in scope.variableNames()
        if scope.hasVariable(f"{name}_minx")  # only a layer has an extent
    )
    return list(filter(None, (_address(value, context) for value in values)))


def model_outputs(context: QgsProcessingContext) -> list[Address]:
    expressions = context.expressionContext()
    names = str(expressions.variable(OUTPUTS_VARIABLE) or "").split(SEPARATOR)
    asked = (QgsExpression(f"parameter({QgsExpression.quotedString(n)})") for n in names if n)
    return list(filter(None, (_address(one.evaluate(expressions), context) for one in asked)))


def _address(value: Any, context: QgsProcessingContext) -> Address | None:
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.staticValue()
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink.staticValue()
    if isinstance(value, str):
        value = context.getMapLayer(value) or value
    if isinstance(value, QgsMapLayer):
        return address_of(value)
    with suppress(YureError):
        address = (
            parse_destination(value.partition("|subset=")[0], "") if type(value) is str else None
        )
        return address if address and address.path.suffix else None
    return None
