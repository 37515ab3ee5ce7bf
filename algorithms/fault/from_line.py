"""The tool that turns digitised lines and outlines into faults."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsFeature

from ...core.errors import Message, YureError, errors_at
from ...core.formats.faults.values import FAULT_NUMBER, parse_dip, parse_side
from ...core.geodesy import Position, course
from ...core.monitor import Monitor, Problems
from ...core.publish.shared.words import COMPASS, EVENT_TYPES
from ...core.source.fault import MAX_DEPTH_KM, MAX_WIDTH_KM, EventType, Fault, Segment
from ...core.source.layout import check_together
from ...core.source.moment import whole_mw
from ...core.source.surface import Surface
from ...core.source.trace import Hand, LineSettings, aligned, hand_of, segments_from_lines
from ...core.tables.columns import Column
from ...core.tables.values import is_empty, parse_number
from .. import parameters as p
from ..layers.compat import GEOMETRY
from ..layers.crs import ToDegrees
from ..layers.kinds.curved_faults import CONTOUR, line_type
from ..layers.kinds.fault_writing import write_faults
from ..layers.kinds.faults import lines_of, stated_type
from ..layers.read.inputs import RasterInput, VectorInput, no_shapes, text_of
from ..run import Run
from ..tool import Group, Tool
from ..translation import render, tr
from . import common
from .outlines import PlateRaster

_SIDES: tuple[Hand | float, ...] = (Hand.RIGHT, Hand.LEFT, *(45.0 * step for step in range(8)))
_SETTING_FIELDS = {
    "dip_deg": "DIP_FIELD",
    "dip_side": "DIP_SIDE_FIELD",
    "top_km": "TOP_DEPTH_FIELD",
    "width_km": "WIDTH_FIELD",
}
_OF_PLANES = "LINE_TYPE DIP DIP_SIDE TOP_DEPTH BOTTOM_DEPTH TOLERANCE MAX_SEGMENTS"
_DEEPEST_INTERPLATE_KM = 70.0


class FaultFromLine(Tool):
    ID = "faultfromline"
    GROUP = Group.FAULT

    def displayName(self) -> str:
        return tr("Fault from line")

    def help(self) -> list[str]:
        return [
            tr("Turns lines that you have drawn into faults for the shaking tools."),
            tr(
                "A fault is a set of rectangular planes underground. A line from an active-fault "
                "map is the surface trace: the plane is followed down its slope (the dip) to the "
                "top depth, where the earthquake starts to radiate. If your line already shows "
                "that buried top edge, say so."
            ),
            tr(
                "Shaking is strongest above the plane, so the side to which it dips matters. "
                "Choose a compass direction and it makes no difference which way the line was "
                "drawn. Check the result: the dashed outline is the plane seen from above."
            ),
            tr(
                "Each line is one fault, and each main bend starts a new segment. Without a "
                "width, the plane reaches the bottom of the layer where earthquakes occur "
                "(18 km unless changed), but is no wider than it is long. Under the advanced "
                "parameters, values can come from fields and lines can be joined into one fault."
            ),
            tr(
                "A direction in the field of dips, as in 45°E, is the side to which that line "
                "dips. A line that cannot be a fault is left out with a warning."
            ),
            tr(
                "For a subduction earthquake, draw the outline of the source area as a polygon or "
                "a closed line, and choose a raster of the plate's depth, such as USGS's Slab2. "
                "The fault is then the curved part of the plate under the outline, and is "
                "interplate unless you choose intraslab or its attributes give a type. Dip, top "
                "depth and width are not used."
            ),
            common.magnitude_help(),
        ]

    def parameters(self) -> list[Any]:
        usual = LineSettings()
        kinds = [tr("Surface trace"), tr("Buried top edge")]
        sides = [tr("Right of the drawing direction"), tr("Left of the drawing direction")]
        sides += [render(point).capitalize() for point in COMPASS]
        rare = [
            p.number(
                "BOTTOM_DEPTH",
                tr("Bottom depth when no width is given (km)"),
                0,
                MAX_DEPTH_KM,
                usual.bottom_km,
            ),
            p.number(
                "TOLERANCE", tr("Ignore bends smaller than (km)"), 0.01, 100, usual.tolerance_km
            ),
            p.integer("MAX_SEGMENTS", tr("Most segments for one line"), 1, 100, usual.max_segments),
            p.flag("ONE_FAULT", tr("All lines rupture together as one fault")),
            p.field(
                "ID_FIELD", tr("Field of fault ids (lines with the same id are one fault)"), "INPUT"
            ),
            p.field("NAME_FIELD", tr("Field of fault names"), "INPUT"),
            p.field("DIP_FIELD", tr("Field of dips (degrees)"), "INPUT"),
            p.field("DIP_SIDE_FIELD", tr("Field of dip sides (such as E, NW or right)"), "INPUT"),
            p.field("TOP_DEPTH_FIELD", tr("Field of top depths (km)"), "INPUT"),
            p.field("WIDTH_FIELD", tr("Field of widths (km)"), "INPUT"),
            p.field("MW_FIELD", tr("Field of Mw"), "INPUT"),
        ]
        lines = p.features("INPUT", tr("Fault lines, or outlines of source areas"), p.LINES)
        lines.setDataTypes([int(p.LINES), int(p.POLYGONS)])
        return [
            lines,
            p.choice("LINE_TYPE", tr("What the line shows"), kinds),
            p.number("DIP", tr("Dip (degrees; 90 is vertical)"), 0, 90, usual.dip_deg, decimals=1),
            p.choice("DIP_SIDE", tr("Side to which the plane dips"), sides),
            p.number("TOP_DEPTH", tr("Top depth (km)"), 0, MAX_DEPTH_KM, usual.top_km),
            p.number("WIDTH", tr("Width down the dip (km)"), 0.1, MAX_WIDTH_KM, optional=True),
            *common.earthquake_parameters(),
            p.added(p.raster_input("PLATE_DEPTH", tr("Raster of plate depth, for outlines"))),
            *map(p.advanced, rare),
            *common.fault_outputs(),
        ]

    def execute(self, run: Run) -> None:
        layer = run.required_vector("INPUT")
        plate = _plate(run, layer)
        to_degrees, problems = layer.to_degrees(run.monitor), Problems()
        name_field = layer.field_number(
            run.text("NAME_FIELD"),
            None if run.text("NAME") else Column("", ("name", "名称|断層名")),
        )
        for parameter in ("MW_FIELD", *(() if plate else _SETTING_FIELDS.values())):
            layer.field_number(run.text(parameter))  # a wrong field is no fault of one line
        groups, faults = _groups(run, layer, problems), []
        for number, (fault_id, features) in enumerate(groups.items()):
            run.monitor.progress(0.5 + 0.4 * number / len(groups))
            name = text_of(features[0], name_field) or run.text("NAME")
            try:
                faults.append(_fault(run, layer, to_degrees, plate, fault_id, name, features))
            except YureError as error:
                # Part of a fault would give too weak a map, so a bad line rules out its fault.
                label = f"{fault_id} ({name})" if name not in ("", fault_id) else fault_id
                problems.add(error.at(Message("Fault {id}", id=label)))
        problems.settle(bool(faults), run.monitor)
        if not faults:
            raise no_shapes(layer)
        write_faults(run.outputs, faults, run.monitor)


def _plate(run: Run, layer: VectorInput) -> PlateRaster | None:
    has_polygons = layer.geometry_type == GEOMETRY.PolygonGeometry
    if not has_polygons:
        layer.require_geometry(GEOMETRY.LineGeometry)
    if isinstance(raster := run.layers.get("PLATE_DEPTH"), RasterInput):
        # The dialog sends every value, so only a changed one shows a wish.
        usual = {n: run.tool.parameterDefinition(n).defaultValue() for n in _OF_PLANES.split()}
        changed = [name for name, value in usual.items() if run.number(name) != value]
        run.warn_if_given(*changed, "WIDTH", *_SETTING_FIELDS.values())
        return PlateRaster(raster, run.monitor)
    if raster is not None:
        raise YureError("Choose a raster for “{parameter}”.", parameter=run.label("PLATE_DEPTH"))
    if has_polygons:
        raise YureError(
            "{layer} does not hold lines. To use its polygons as outlines, choose a raster for "
            "“{parameter}”.",
            layer=layer.name,
            parameter=run.label("PLATE_DEPTH"),
        )
    return None


def _groups(run: Run, layer: VectorInput, problems: Problems) -> dict[str, list[QgsFeature]]:
    """The features of each fault."""
    given_id, given_name = run.text("FAULT_ID"), run.text("NAME")
    id_field = layer.field_number(
        run.text("ID_FIELD"), None if given_id else Column("", ("faultid",))
    )
    features = list(layer.features(run.monitor.part(0, 0.5)))
    if id_field is None and not given_id:
        # A field such as 断層No. says which lines belong together only if its values repeat.
        for number in FAULT_NUMBER.matches(layer.field_names)[:1]:
            ids = [text for feature in features if (text := text_of(feature, number))]
            id_field = number if len(set(ids)) < len(ids) else None
    one_fault = run.flag("ONE_FAULT") or (len(features) == 1 and id_field is None)
    groups: dict[str, list[QgsFeature]] = {}
    for number, feature in enumerate(features, 1):
        if feature.geometry().isEmpty():
            run.monitor.warn(
                "{place} has no line and was passed over.", place=layer.place(feature.id())
            )
            continue
        if one_fault:
            fault_id = given_id or given_name or "1"
        elif id_field is None:
            fault_id = "_".join(filter(None, [given_id or given_name, str(number)]))
        elif not (fault_id := text_of(feature, id_field)):
            missing = YureError("The value is missing. Fill it in.")
            problems.add(missing.at(layer.place(feature.id(), id_field)))
            continue
        groups.setdefault(fault_id, []).append(feature)
    return groups


def _fault(
    run: Run,
    layer: VectorInput,
    to_degrees: ToDegrees,
    plate: PlateRaster | None,
    fault_id: str,
    name: str,
    features: list[QgsFeature],
) -> Fault:
    def named(problem: Message) -> None:
        place = Message("Fault {id}", id=fault_id)
        run.monitor.warn("{place}: {problem}", place=place, problem=problem)

    monitor, stated = replace(run.monitor, on_warning=named), stated_type(layer, features)
    event_type = None
    shape: Sequence[Segment] | Surface
    if plate is None:
        shape = _segments(run, layer, to_degrees, features, monitor)
    else:
        # A curved fault's own layer may be draped anew.
        drawn = [f for f in features if line_type(f, layer.field_numbers()) != CONTOUR]
        shape = plate.surface([to_degrees(f.geometry(), keep_shape=True) for f in drawn], monitor)
        shape = replace(shape, rake_deg=run.optional_number("RAKE"))
        event_type = _draped_type(run, stated, shape, monitor)
    mw_field = layer.field_number(run.text("MW_FIELD"))
    if (
        mw := whole_mw(fault_id, [layer.number(f, mw_field) for f in features], run.monitor)
    ) is None:
        mw = run.optional_number("MW")
        if mw_field is not None:
            empty = f"{run.text('MW_FIELD')} ({fault_id})"
            run.monitor.warn("{place} is empty, so the dialog's value is used.", place=empty)
    fault = common.make_fault(run, fault_id, name, shape, mw, run.monitor, event_type)
    if stated and stated is not fault.event_type:
        named(
            Message(
                "Its attributes say “{stated}”, but “{used}” is chosen as the earthquake type, "
                "and is used.",
                stated=EVENT_TYPES[stated],
                used=EVENT_TYPES[fault.event_type],
            )
        )
    return fault


def _draped_type(
    run: Run, stated: EventType | None, surface: Surface, monitor: Monitor
) -> EventType:
    """The dialog starts at crustal, which a plate's surface is not."""
    if (event_type := run.choice("EVENT_TYPE", common.EVENT_TYPES)) is EventType.CRUSTAL:
        event_type = stated or EventType.INTERPLATE
        is_overruled = run.is_set("EVENT_TYPE") and event_type is not EventType.CRUSTAL
        note = Message(
            "The earthquake type is taken as “{used}”. An outline on a plate is crustal only if "
            "its attributes say so.",
            used=EVENT_TYPES[event_type],
        )
        (monitor.on_warning if is_overruled else monitor.on_info)(note)
    bottom_km = surface.depth_range_km[1]
    if event_type is EventType.INTERPLATE and bottom_km > _DEEPEST_INTERPLATE_KM:
        monitor.warn(
            "The surface reaches {bottom:.0f} km down, deeper than plate boundaries slip in "
            "earthquakes. Check the outline, and that the raster is of the right plate.",
            bottom=bottom_km,
        )
    return event_type


def _segments(
    run: Run,
    layer: VectorInput,
    to_degrees: ToDegrees,
    features: list[QgsFeature],
    monitor: Monitor,
) -> Sequence[Segment]:
    lines = []
    for feature in features:
        shape = to_degrees(feature.geometry())
        parts = lines_of(shape)
        if len(parts) > 1:  # one trace, whichever way each piece of it was digitised
            parts = aligned(lines_of(shape.mergeLines()) or parts, parts)
        settings = _settings(run, layer, feature, max(parts, key=len))
        lines += [(line, settings) for line in parts]
    segments = segments_from_lines(lines, monitor)
    if not run.flag("ONE_FAULT"):
        check_together(segments)
    return segments


def _settings(
    run: Run, layer: VectorInput, feature: QgsFeature, line: Sequence[Position]
) -> LineSettings:
    """The dialog's values, replaced by those that the feature's fields give."""
    settings = LineSettings(
        dip_deg=run.number("DIP"),
        dip_side=run.choice("DIP_SIDE", _SIDES),
        top_km=run.number("TOP_DEPTH"),
        width_km=run.optional_number("WIDTH"),
        bottom_km=run.number("BOTTOM_DEPTH"),
        rake_deg=run.optional_number("RAKE"),
        surface_trace=run.choice("LINE_TYPE", (True, False)),
        tolerance_km=run.number("TOLERANCE"),
        max_segments=run.integer("MAX_SEGMENTS"),
    )
    own: dict[str, Any] = {}
    for name, parameter in _SETTING_FIELDS.items():
        if (number := layer.field_number(run.text(parameter))) is None:
            continue
        place = layer.place(feature.id(), number)
        if is_empty(text := text_of(feature, number)):
            if name not in own:
                run.monitor.warn("{place} is empty, so the dialog's value is used.", place=place)
            continue
        with errors_at(place):
            if name == "dip_deg":
                own[name], side = parse_dip(text)
                own.update({} if side is None else {"dip_side": side})
            elif name != "dip_side":
                own[name] = parse_number(text)
            elif name not in own:
                own[name] = parse_side(text)
            elif own["dip_deg"] < 90:
                strike_deg = course(line[0], line[-1])[0]
                if hand_of(own[name], strike_deg) is not hand_of(parse_side(text), strike_deg):
                    raise YureError(
                        "“{value}” contradicts the direction that is written with the dip. "
                        "Correct one of them.",
                        value=text,
                    )
    return replace(settings, **own)
