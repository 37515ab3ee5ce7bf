"""The tool that turns digitised lines into faults."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from qgis.core import QgsFeature

from ...core.errors import YureError
from ...core.formats.faults.values import parse_side
from ...core.geodesy import Position
from ...core.publish.shared.words import COMPASS
from ...core.source.fault import MAX_DEPTH_KM, MAX_WIDTH_KM, Fault
from ...core.source.recipe_fields import agreed
from ...core.source.trace import Hand, LineSettings, aligned, segments_from_lines
from ...core.tables.columns import Column
from ...core.tables.values import is_empty, parse_number
from .. import parameters as p
from ..layers.compat import GEOMETRY
from ..layers.kinds.faults import lines_of, write_faults
from ..layers.read.inputs import VectorInput, no_shapes, text_of
from ..run import Run
from ..tool import Group, Tool
from ..translation import render, tr
from . import common

_SIDES: tuple[Hand | float, ...] = (Hand.RIGHT, Hand.LEFT, *(45.0 * step for step in range(8)))
_SETTING_FIELDS = {"dip_deg": "DIP_FIELD", "top_km": "TOP_DEPTH_FIELD", "width_km": "WIDTH_FIELD"}


@dataclass
class _Drawn:
    """The lines of one fault."""

    name: str
    lines: list[tuple[Sequence[Position], LineSettings]] = field(default_factory=list)
    magnitudes: list[float | None] = field(default_factory=list)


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
            p.number(
                "MAX_SEGMENTS",
                tr("Most segments for one line"),
                1,
                100,
                usual.max_segments,
                decimals=0,
            ),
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
        return [
            p.features("INPUT", tr("Fault lines"), p.LINES),
            p.choice("LINE_TYPE", tr("What the line shows"), kinds),
            p.number("DIP", tr("Dip (degrees; 90 is vertical)"), 0, 90, usual.dip_deg, decimals=1),
            p.choice("DIP_SIDE", tr("Side to which the plane dips"), sides),
            p.number("TOP_DEPTH", tr("Top depth (km)"), 0, MAX_DEPTH_KM, usual.top_km),
            p.number("WIDTH", tr("Width down the dip (km)"), 0.1, MAX_WIDTH_KM, optional=True),
            *common.earthquake_parameters(),
            *map(p.advanced, rare),
            *common.fault_outputs(),
        ]

    def execute(self, run: Run) -> None:
        drawn = _read_lines(run, run.required_vector("INPUT"))
        faults = []
        for number, (fault_id, fault) in enumerate(drawn.items()):
            run.monitor.progress(0.5 + 0.4 * number / len(drawn))
            faults.append(_fault(run, fault_id, fault))
        write_faults(run.outputs, faults, run.monitor)


def _fault(run: Run, fault_id: str, drawn: _Drawn) -> Fault:
    try:
        segments = segments_from_lines(drawn.lines, run.monitor)
        if (mw := agreed("mw", drawn.magnitudes)) is None:
            mw = run.optional_number("MW")
            if run.text("MW_FIELD"):
                place = f"{run.text('MW_FIELD')} ({fault_id})"
                run.monitor.warn("{place} is empty, so the dialog's value is used.", place=place)
        return common.make_fault(run, fault_id, drawn.name, segments, mw, run.monitor)
    except YureError as error:
        raise error.at(tr("Fault {id}").format(id=fault_id)) from None


def _read_lines(run: Run, layer: VectorInput) -> dict[str, _Drawn]:
    layer.require_geometry(GEOMETRY.LineGeometry)
    to_degrees = layer.to_degrees(run.monitor)
    given_id, given_name = run.text("FAULT_ID"), run.text("NAME")
    id_field = layer.field_number(
        run.text("ID_FIELD"), None if given_id else Column("", ("faultid",))
    )
    name_field = layer.field_number(
        run.text("NAME_FIELD"), None if given_name else Column("", ("name", "名称|断層名"))
    )
    mw_field = layer.field_number(run.text("MW_FIELD"))
    features = list(layer.features(run.monitor.part(0, 0.5)))
    one_fault = run.flag("ONE_FAULT") or (len(features) == 1 and id_field is None)
    drawn: dict[str, _Drawn] = {}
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
            raise YureError("The value is missing. Fill it in.").at(
                layer.place(feature.id(), id_field)
            )
        fault = drawn.setdefault(fault_id, _Drawn(text_of(feature, name_field) or given_name))
        settings = _settings(run, layer, feature)
        shape = to_degrees(feature.geometry())
        parts = lines_of(shape)
        if len(parts) > 1:  # one trace, whichever way each piece of it was digitised
            parts = aligned(lines_of(shape.mergeLines()) or parts, parts)
        fault.lines += [(line, settings) for line in parts]
        fault.magnitudes.append(layer.number(feature, mw_field))
    if not drawn:
        raise no_shapes(layer)
    return drawn


def _settings(run: Run, layer: VectorInput, feature: QgsFeature) -> LineSettings:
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
    for name, parameter in {**_SETTING_FIELDS, "dip_side": "DIP_SIDE_FIELD"}.items():
        if (number := layer.field_number(run.text(parameter))) is None:
            continue
        place = layer.place(feature.id(), number)
        if is_empty(text := text_of(feature, number)):
            run.monitor.warn("{place} is empty, so the dialog's value is used.", place=place)
            continue
        try:
            own[name] = parse_side(text) if name == "dip_side" else parse_number(text)
        except YureError as error:
            raise error.at(place) from None
    return replace(settings, **own)
