"""Fault layers: lines along the buried top edges, with the planes dipping to their right.

A curved fault has the lines of `curved_faults` instead.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from qgis.core import QgsFeature, QgsGeometry

from ....core.errors import Message, YureError, errors_at, listing
from ....core.formats.faults.values import (
    FAULT_NUMBER,
    dip_from_right_deg,
    event_type_in,
    parse_dip,
    parse_event_type,
    parse_year,
    plate_in,
)
from ....core.geodesy import Position, course
from ....core.monitor import Monitor
from ....core.source.fault import MAX_DEPTH_KM, EventType, Fault, Segment, warn_if_unusual
from ....core.source.layout import warn_of_layout
from ....core.source.moment import are_own, whole_mw, with_own_moments
from ....core.source.recipe_fields import RECIPE_FIELDS, Settings, agreed
from ....core.tables.values import parse_number, plain
from ..compat import GEOMETRY
from ..crs import ToDegrees, vertices
from ..fields import Field
from ..read.inputs import VectorInput, text_of
from . import curved_faults
from .curved_faults import OUTLINE, line_type
from .fault_log import describe

CHANCE = Field("p_30y", float, Message("Probability within 30 years (0 to 1)"))
FIELDS = (
    Field("fault_id", str, Message("Fault id")),
    Field("name", str, Message("Fault name")),
    Field("segment", str, Message("Segment")),
    Field("event_type", str, Message("Earthquake type")),
    Field("top_km", float, Message("Top depth (km)")),
    Field("dip_deg", float, Message("Dip (degrees)")),
    Field("rake_deg", float, Message("Rake (degrees)")),
    Field("width_km", float, Message("Width (km)")),
    Field("mw", float, Message("Moment magnitude Mw")),
    Field("publisher", str, Message("Publisher")),
    Field("year", int, Message("Year")),
    Field("plate", str, Message("Subducting plate (pacific, philippine or none)")),
    Field("depth_km", float, Message("Representative depth (km)")),
    Field("deep_corr", int, Message("Deep-event correction in the national maps (1 or 0)")),
    CHANCE,
)
_REQUIRED = ("top_km", "dip_deg", "width_km")
_OF_ONE_PLANE = ("seg_km2", "asp_ratios", "asp_km2", "asp_pos", "start_pos", "entry_pos", "hypo_km")
_OF_WHOLE = ("event_type", "mw", "plate", "depth_km", "deep_corr", "p_30y")


def lines_of(geometry: QgsGeometry) -> list[Sequence[Position]]:
    """The vertices of each part of a line geometry, without repeats."""
    lines: list[Sequence[Position]] = []
    for part in geometry.constParts():
        if not part.isEmpty():
            points = [Position(*point) for point in vertices(part).tolist()]
            lines.append([p for p, before in zip(points, [None, *points]) if p != before])
    return lines


def read_fault(layer: VectorInput, chosen: str, monitor: Monitor, mw: float | None = None) -> Fault:
    """The fault with the chosen id or name, or the layer's only one; `mw` replaces its own."""
    groups, field = fault_groups(layer, monitor), layer.field_numbers()
    for key, features in groups.items():
        _refuse_mixed(layer, key, features, field)
    names = {key: text_of(features[0], field.get("name")) for key, features in groups.items()}
    fault_id = _choose(layer.name, names, chosen)
    fault = fault_of(layer, fault_id, groups[fault_id], layer.to_degrees(monitor), monitor, mw)
    describe(fault, monitor)
    return fault


def fault_groups(layer: VectorInput, monitor: Monitor) -> dict[str, list[QgsFeature]]:
    """The features of each fault id, in the layer's order."""
    layer.require_geometry(GEOMETRY.LineGeometry)
    field = layer.field_numbers()
    if absent := [name for name in _REQUIRED if name not in field]:
        raise YureError(
            "{layer} is not a fault layer: it lacks {fields}. Make one from it with "
            "“Fault from line”.",
            layer=layer.name,
            fields=listing(absent),
        )
    groups: dict[str, list[QgsFeature]] = {}
    id_field = _id_field(layer)
    for feature in layer.features(monitor):
        groups.setdefault(text_of(feature, id_field), []).append(feature)
    return groups


def _id_field(layer: VectorInput) -> int | None:
    field = layer.field_numbers()
    return field["fault_id"] if "fault_id" in field else layer.field_number("", FAULT_NUMBER)


def stated_type(layer: VectorInput, features: Sequence[QgsFeature]) -> EventType | None:
    """The earthquake type in any field but the name's, such as 種別."""
    name = layer.field_numbers().get("name")
    fields = [number for number in range(len(layer.field_names)) if number != name]
    return event_type_in({f[n] for f in features for n in fields if isinstance(f[n], str)})


def fault_of(
    layer: VectorInput,
    fault_id: str,
    features: list[QgsFeature],
    to_degrees: ToDegrees,
    monitor: Monitor,
    mw: float | None = None,
) -> Fault:
    """The fault that one of `fault_groups` describes."""
    field = layer.field_numbers()
    _refuse_mixed(layer, fault_id, features, field)
    id_field = "" if (number := _id_field(layer)) is None else layer.field_names[number]
    part = layer.part
    cause = part.cause if part and part.splits(id_field, {f.id() for f in features}) else None
    segments: tuple[Segment, ...] = ()
    surface = None
    if any(line_type(feature, field) for feature in features):
        if cause and part and part.total is not None:
            raise YureError(
                "Only some lines of the curved surface {fault} in {layer} are used, because of "
                "{cause}. Use all the lines with its fault_id.",
                layer=layer.name,
                fault=fault_id,
                cause=cause,
            )
        surface, cause = curved_faults.read_surface(layer, features, to_degrees, monitor), None
        features = _outlines(layer, fault_id, features, monitor)
        recipes: tuple[Settings, ...] = (_recipe(layer, features[0], field),)
    else:
        if cause:
            monitor.warn(
                "Only some segments of fault {fault} in {layer} are used, because of {cause}, but "
                "its Mw is that of the whole. Use them all, or give the Mw of this part.",
                layer=layer.name,
                fault=fault_id,
                cause=cause,
            )
        segments, recipes = zip(*_pieces(layer, features, to_degrees, monitor))
    with errors_at(f"{layer.name}, {fault_id}"):
        types = [text_of(feature, field.get("event_type")) for feature in features]
        event_type = agreed("event_type", [parse_event_type(text) for text in types if text])
        event_type = event_type or stated_type(layer, features)
        if mw is None:
            magnitudes = [layer.number(f, field.get("mw")) for f in features]
            mw = whole_mw(fault_id, magnitudes, monitor)
            if are_own(magnitudes) and len(recipes) == len(features):
                recipes = with_own_moments(recipes, magnitudes)
        if mw is None:
            raise YureError("The fault has no magnitude. Fill in its mw field.")
        name = text_of(features[0], field.get("name")) or fault_id or layer.name
        fault = Fault(fault_id, name, event_type or EventType.CRUSTAL, mw, segments, recipes)
        year = parse_year(text_of(features[0], field.get("year")))
        publisher = text_of(features[0], field.get("publisher"))
        fault = replace(fault, publisher=publisher, year=year, is_part=bool(cause), surface=surface)
        fault = replace(fault, **_stated(layer, features, monitor))
    warn_if_unusual(fault, monitor)
    warn_of_layout(fault, monitor)
    return fault


def _outlines(
    layer: VectorInput, fault_id: str, features: list[QgsFeature], monitor: Monitor
) -> list[QgsFeature]:
    """They speak for a curved fault. Its contours repeat their values only for filters."""
    field = layer.field_numbers()
    outlines = [feature for feature in features if line_type(feature, field) == OUTLINE]
    differing = [
        name
        for name in _OF_WHOLE
        if {text_of(f, field.get(name)) for f in features}
        - {"", *(text_of(f, field.get(name)) for f in outlines)}
    ]
    if differing:
        monitor.warn(
            "The outline and the contours of {fault} differ in {fields}. The outline's values "
            "are used.",
            fault=fault_id,
            fields=listing(differing),
        )
    return outlines


def _stated(layer: VectorInput, features: list[QgsFeature], monitor: Monitor) -> dict[str, Any]:
    """The optional values. A stored layer may use their names otherwise, and must still open."""
    field = layer.field_numbers()

    def one(name: str, parse: Callable[[str], Any]) -> Any:
        text = agreed(name, [text_of(feature, field.get(name)) for feature in features])
        value = None
        with suppress(YureError):
            value = parse(text) if text else None
        if text and value is None:
            monitor.warn(
                "{place}: “{value}” is not used, as it does not fit “{label}”.",
                place=layer.place(features[0].id(), field[name]),
                value=text,
                label=next(own.label for own in FIELDS if own.name == name),
            )
        return value

    def up_to(most: float) -> Callable[[str], float | None]:
        return lambda text: number if 0 <= (number := parse_number(text)) <= most else None

    flags = {"0": False, "1": True, "false": False, "true": True}
    return {
        "plate": one("plate", plate_in),
        "depth_km": one("depth_km", up_to(MAX_DEPTH_KM)),
        "deep_correction": one("deep_corr", lambda text: flags.get(text.lower())),
        "chance_30y": one("p_30y", up_to(1)),
    }


def _pieces(
    layer: VectorInput, features: list[QgsFeature], to_degrees: ToDegrees, monitor: Monitor
) -> list[tuple[Segment, Settings]]:
    field = layer.field_numbers()
    pieces: list[tuple[Segment, Settings]] = []
    for feature in features:
        parts, recipe = _segments(layer, feature, field, to_degrees), _recipe(layer, feature, field)
        reshaped = len(parts) > 1 or parse_dip(text_of(feature, field["dip_deg"]))[0] > 90
        if reshaped and (stale := [name for name in _OF_ONE_PLANE if name in recipe]):
            monitor.warn(
                "{place} has an added vertex or a dip above 90, so its {fields} no longer fit and "
                "are not used.",
                place=layer.place(feature.id()),
                fields=listing(stale),
            )
            recipe = {name: value for name, value in recipe.items() if name not in stale}
        pieces += [(segment, recipe) for segment in parts]
    return pieces


def _refuse_mixed(
    layer: VectorInput, fault_id: str, features: list[QgsFeature], field: dict[str, int]
) -> None:
    """Merging layers can give two faults one id, and they must not become one earthquake."""
    names, segments = (
        [text for f in features if (text := text_of(f, field.get(name)))]
        for name in ("name", "segment")
    )
    if len(set(names)) > 1 or len(set(segments)) < len(segments):
        raise YureError(
            "In {layer}, the features with the id “{fault}” differ in name or repeat a segment. "
            "Give each fault its own fault_id, and each of its segments its own name.",
            layer=layer.name,
            fault=fault_id,
        )


def _choose(layer_name: str, names: dict[str, str], chosen: str) -> str:
    if chosen in names and chosen:
        return chosen
    found = [
        key for key, name in names.items() if not chosen or plain(chosen) in map(plain, (key, name))
    ]
    if len(found) == 1:
        return found[0]
    if found:
        raise YureError(
            "{layer} holds {count} such faults. Give the id of one: {faults}",
            layer=layer_name,
            count=len(found),
            faults=listing(found, 20),
        )
    raise YureError(
        "{layer} has no fault “{fault}”. Its faults are: {faults}",
        layer=layer_name,
        fault=chosen,
        faults=listing(list(names), 20),
    )


def _segments(
    layer: VectorInput, feature: QgsFeature, field: dict[str, int], to_degrees: ToDegrees
) -> list[Segment]:
    """One segment for each straight stretch, so that a vertex added by hand makes a bend."""
    with errors_at(layer.place(feature.id(), field["dip_deg"])):
        angle_deg, side = parse_dip(text_of(feature, field["dip_deg"]))
    numbers = []
    for name in _REQUIRED:
        value = angle_deg if name == "dip_deg" else layer.number(feature, field[name])
        if value is None or math.isnan(value):
            place = layer.place(feature.id(), field[name])
            raise YureError("The value is missing. Fill it in.").at(place)
        numbers.append(value)
    top_km, _, width_km = numbers
    rake_deg, name = (
        layer.number(feature, field.get("rake_deg")),
        text_of(feature, field.get("segment")),
    )
    lines = lines_of(to_degrees(feature.geometry())) if feature.hasGeometry() else []
    edges = [edge for line in lines for edge in zip(line, line[1:])]
    with errors_at(layer.place(feature.id())):
        if not edges:
            raise YureError("The feature has no line. Draw it or delete it.")
        segments = []
        for number, (start, end) in enumerate(edges, 1):
            dip_deg = dip_from_right_deg(angle_deg, side, course(start, end)[0])
            ends = (
                (end, start, top_km, 180 - dip_deg)
                if 90 < dip_deg <= 180
                else (start, end, top_km, dip_deg)
            )
            own_name = name if len(edges) == 1 else f"{name}.{number}"
            segments.append(Segment(*ends, width_km, rake_deg, own_name))
    return segments


def _recipe(
    layer: VectorInput, feature: QgsFeature, field: dict[str, int]
) -> dict[str, float | str]:
    settings = {
        spec.name: (layer.number if spec.numeric else text_of)(feature, field.get(spec.name))
        for spec in RECIPE_FIELDS
    }
    return {name: value for name, value in settings.items() if value is not None and value != ""}
