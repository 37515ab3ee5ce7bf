"""An inversion's layers: the best column, the control points, and the models that fit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ...core.errors import Message
from ...core.site.deep_model import Profile
from ...core.survey.inversion import Inversion
from ..layers.compat import WKB
from ..layers.fields import Field
from ..layers.kinds.deep_model import BEDROCK_DEPTH, layer_fields, layer_values
from ..layers.kinds.points import point_or_nothing
from ..layers.look import styles
from ..layers.look.symbols import label
from ..layers.write.outputs import Outputs
from ..layers.write.presentation import Look
from ..layers.write.sinks import Row
from ..translation import tr

_NAME = Field("name", str, Message("Site name"))
_MISFIT = Field("misfit", float, Message("Misfit (km²/s²)"))
_LAYER_FIELDS = (
    _NAME,
    Field("layer", int, Message("Layer number")),
    Field("vs", float, Message("S-wave velocity (m/s)"), decimals=0),
    Field("vp", float, Message("P-wave velocity (m/s)"), decimals=0),
    Field("density", float, Message("Density (kg/m³)"), decimals=0),
    Field("bottom_m", float, Message("Depth of the bottom (m)"), decimals=1),
    Field("low_m", float, Message("Shallow end of the range (m)"), decimals=1),
    Field("high_m", float, Message("Deep end of the range (m)"), decimals=1),
    Field("resolved", int, Message("Decided by the curve (1 or 0)")),
)
_CONTROL_FIELDS = (
    _NAME,
    _MISFIT,
    BEDROCK_DEPTH,
    Field("reach_m", float, Message("Depth that the curve sees (m)"), decimals=0),
    Field("unresolved", str, Message("Layers whose bottom is not resolved"), length=160),
)


def _named_dots(layer: Any) -> None:
    styles.small_dots(layer)
    label(layer, '"name"')


def write_columns(outputs: Outputs, results: Sequence[Inversion]) -> None:
    def rows() -> Iterator[Row]:
        for result in results:
            best, ranges_m, resolved = result.best, result.depth_range_m, result.resolved
            for n, (layer, bottom_m) in enumerate(zip(best.materials, [*best.bottoms_m, None])):
                searched = n < result.boundaries
                doubt = [*ranges_m[:, n].tolist(), int(resolved[n])] if searched else [None] * 3
                values = [layer.vs_m_s, layer.vp_m_s, layer.rho_kg_m3, bottom_m, *doubt]
                yield point_or_nothing(result.curve.position), [result.curve.name, n + 1, *values]

    look = Look(tr("Layers from phase velocity"), styles.small_dots)
    outputs.features("OUTPUT", _LAYER_FIELDS, WKB.Point, rows(), look)


def _write_profiles(
    outputs: Outputs,
    name: str,
    fields: Sequence[Field],
    items: Sequence[tuple[Inversion, list[Any], Profile]],
    look: Look,
) -> None:
    """A point for each profile, with its own values and then the fields of a deep model."""
    count = max((len(profile.materials) for *_, profile in items), default=1)
    wide = [field for n in range(count) for field in layer_fields(n + 1)]

    def rows() -> Iterator[Row]:
        for result, own, profile in items:
            values = [result.curve.name, *own, *layer_values(profile, len(wide))]
            yield point_or_nothing(result.curve.position), values

    outputs.features(name, [*fields, *wide], WKB.Point, rows(), look)


def write_control_points(outputs: Outputs, results: Sequence[Inversion]) -> None:
    items = []
    for result in results:
        if result.curve.position and (control := result.control):
            unresolved = ",".join(map(str, result.unresolved_layers))
            own = [float(result.misfits[0]), result.bedrock_m, result.curve.reach_m, unresolved]
            items.append((result, own, control))
    look = Look(tr("Control points"), _named_dots)
    _write_profiles(outputs, "CONTROL_POINTS", _CONTROL_FIELDS, items, look)


def write_models(outputs: Outputs, results: Sequence[Inversion]) -> None:
    items = [
        (result, [misfit], model)
        for result in results
        for model, misfit in zip(result.models, result.misfits.tolist())
    ]
    look = Look(tr("Models that fit nearly as well"), styles.small_dots)
    _write_profiles(outputs, "MODELS", (_NAME, _MISFIT), items, look)
