"""Fault layers: lines along the buried top edges, with the planes dipping to their right."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsLineString, QgsPoint, QgsPolygon

from ....core.errors import Message, YureError, errors_at, listing
from ....core.formats.faults.values import (
    FAULT_NUMBER,
    dip_from_right_deg,
    event_type_in,
    parse_dip,
    parse_event_type,
    parse_year,
)
from ....core.geodesy import Position, course
from ....core.monitor import Monitor
from ....core.publish.shared.words import EVENT_TYPES, compass_point
from ....core.source.fault import EventType, Fault, Segment, warn_if_unusual
from ....core.source.layout import warn_of_layout
from ....core.source.moment import whole_mw
from ....core.source.recipe_fields import RECIPE_FIELDS, agreed
from ....core.tables.values import plain
from ...translation import tr
from ..compat import GEOMETRY, WKB
from ..crs import ToDegrees, vertices
from ..fields import Field
from ..look import styles
from ..read.inputs import VectorInput, text_of
from ..write.outputs import Outputs
from ..write.presentation import Look
from ..write.sinks import Row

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
)
_RECIPE_FIELDS = tuple(Field(s.name, float if s.numeric else str, s.label) for s in RECIPE_FIELDS)
# Only the planes have these: on the lines they would go stale when a vertex is moved.
_PLANE_FIELDS = (
    Field("strike_deg", float, Message("Strike (degrees)"), decimals=1),
    Field("length_km", float, Message("Length (km)"), decimals=2),
    Field("bottom_km", float, Message("Bottom depth (km)"), decimals=2),
)
_REQUIRED = ("top_km", "dip_deg", "width_km")
_OF_ONE_PLANE = ("seg_km2", "asp_ratios", "asp_km2", "asp_pos", "start_pos", "entry_pos", "hypo_km")
_MOST_DESCRIBED = 5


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
    is_part = False
    if layer.part and layer.part.splits(id_field, {feature.id() for feature in features}):
        is_part = True
        monitor.warn(
            "Only some segments of fault {fault} in {layer} are used, because of {cause}, but its "
            "Mw is that of the whole. Use them all, or give the Mw of this part.",
            layer=layer.name,
            fault=fault_id,
            cause=layer.part.cause,
        )
    pieces = []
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
    with errors_at(f"{layer.name}, {fault_id}"):
        types = [text_of(feature, field.get("event_type")) for feature in features]
        event_type = agreed("event_type", [parse_event_type(text) for text in types if text])
        event_type = event_type or stated_type(layer, features)
        if mw is None:
            mw = whole_mw(fault_id, [layer.number(f, field.get("mw")) for f in features], monitor)
        if mw is None:
            raise YureError("The fault has no magnitude. Fill in its mw field.")
        segments, recipes = zip(*pieces)
        name = text_of(features[0], field.get("name")) or fault_id or layer.name
        fault = Fault(fault_id, name, event_type or EventType.CRUSTAL, mw, segments, recipes)
        year = parse_year(text_of(features[0], field.get("year")))
        publisher = text_of(features[0], field.get("publisher"))
        fault = replace(fault, publisher=publisher, year=year, is_part=is_part)
    warn_if_unusual(fault, monitor)
    warn_of_layout(fault, monitor)
    return fault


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


def describe(fault: Fault, monitor: Monitor) -> None:
    """Put the fault in the log, in words that show a wrong side or size."""
    monitor.info(
        "{name}: Mw {mw:.2f}, {type}, {length:.1f} km long, {area:,.0f} km².",
        name=fault.name,
        mw=fault.mw,
        type=EVENT_TYPES[fault.event_type],
        length=fault.length_km,
        area=fault.area_km2,
    )
    for segment in fault.segments[:20]:
        side = compass_point(segment.strike_deg + 90)
        dip = Message("dips {dip:g}° to the {side}", dip=segment.dip_deg, side=side)
        monitor.info(
            "Segment {name}: {length:.1f} × {width:.1f} km, strike {strike:.1f}°, {dip}, "
            "{top:g} to {bottom:.1f} km deep.",
            name=segment.name,
            length=segment.length_km,
            width=segment.width_km,
            strike=segment.strike_deg,
            dip={90.0: Message("vertical"), 0.0: Message("horizontal")}.get(segment.dip_deg, dip),
            top=segment.top_km,
            bottom=segment.depth_km(segment.width_km),
        )


def write_faults(
    outputs: Outputs, faults: Sequence[Fault], monitor: Monitor, name: str = "OUTPUT"
) -> None:
    """The lines to the named output and, if wanted, the 3-D planes to OUTPUT_PLANES."""
    if len(faults) <= _MOST_DESCRIBED:
        for fault in faults:
            describe(fault, monitor)
    else:
        monitor.info("{count} faults.", count=len(faults))
    title = tr("Fault: {name}").format(name=faults[0].name) if len(faults) == 1 else tr("Faults")
    fields = [*FIELDS, *_RECIPE_FIELDS]
    outputs.features(name, fields, WKB.LineString, _lines(faults), Look(title, styles.fault))
    if outputs.wanted("OUTPUT_PLANES"):
        look = Look(tr("{name} (3-D planes)").format(name=title), styles.planes)
        fields = [*FIELDS, *_PLANE_FIELDS]
        outputs.features("OUTPUT_PLANES", fields, WKB.PolygonZ, _planes(faults), look)


def _attributes(fault: Fault, segment: Segment) -> list[Any]:
    identity = [fault.fault_id, fault.name, segment.name, fault.event_type.value]
    return [
        *identity,
        segment.top_km,
        segment.dip_deg,
        segment.rake_deg,
        segment.width_km,
        fault.mw,
        fault.publisher or None,
        fault.year,
    ]


def _lines(faults: Sequence[Fault]) -> Iterator[Row]:
    for fault in faults:
        for segment, recipe in zip(fault.segments, fault.recipe):
            line = QgsLineString([QgsPoint(*segment.start), QgsPoint(*segment.end)])
            settings = [recipe.get(spec.name) for spec in RECIPE_FIELDS]
            yield QgsGeometry(line), [*_attributes(fault, segment), *settings]


def _planes(faults: Sequence[Fault]) -> Iterator[Row]:
    for fault in faults:
        for segment in fault.segments:
            corners = segment.leaning().corners()
            polygon = QgsPolygon()
            polygon.setExteriorRing(
                QgsLineString(
                    [QgsPoint(*at, -1000 * depth_km) for at, depth_km in [*corners, corners[0]]]
                )
            )
            sizes = [segment.strike_deg, segment.length_km, segment.depth_km(segment.width_km)]
            yield QgsGeometry(polygon), [*_attributes(fault, segment), *sizes]
