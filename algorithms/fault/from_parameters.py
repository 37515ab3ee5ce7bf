"""The tool that makes a fault from the numbers printed in a report."""

from __future__ import annotations

from typing import Any

from ...core.errors import YureError
from ...core.geodesy import Position, from_tokyo
from ...core.source.fault import MAX_DEPTH_KM, MAX_LENGTH_KM, MAX_WIDTH_KM, Segment
from ...core.source.trace import customary_rake_deg
from .. import parameters as p
from ..layers.crs import is_tokyo
from ..layers.kinds.fault_writing import write_faults
from ..run import Run
from ..tool import Group, Tool
from ..translation import tr
from . import common


class FaultFromParameters(Tool):
    ID = "faultfromparameters"
    GROUP = Group.FAULT

    def displayName(self) -> str:
        return tr("Fault from parameters")

    def help(self) -> list[str]:
        return [
            tr("Makes a fault of one rectangular plane from the numbers in a published table."),
            tr(
                "The origin is the corner of the plane's buried top edge from which the strike "
                "runs. Pick it on the map, or type longitude and latitude, such as "
                "136.007,35.303. Older reports use the Tokyo datum, which is about 450 m off; "
                "choose it and the origin is converted."
            ),
            tr(
                "The strike is the direction of the top edge, clockwise from north. Looking that "
                "way, the plane slopes down to your right by the dip. A dip above 90 slopes to "
                "the left, and is stored as the same plane seen from its other end. The width is "
                "measured down the slope."
            ),
            common.magnitude_help(),
        ]

    def parameters(self) -> list[Any]:
        return [
            p.point("ORIGIN", tr("Origin (start of the top edge)")),
            common.datum_parameter(),
            p.number(
                "STRIKE", tr("Strike (degrees clockwise from north)"), -360, 360, 0, decimals=1
            ),
            p.number("DIP", tr("Dip (degrees; 90 is vertical)"), 0, 180, 90, decimals=1),
            p.number("LENGTH", tr("Length (km)"), 0.1, MAX_LENGTH_KM, 30),
            p.number("WIDTH", tr("Width down the dip (km)"), 0.1, MAX_WIDTH_KM, 16),
            p.number("TOP_DEPTH", tr("Top depth (km)"), 0, MAX_DEPTH_KM, 2),
            *common.earthquake_parameters(),
            *common.fault_outputs(),
        ]

    def execute(self, run: Run) -> None:
        rake_deg = run.optional_number("RAKE")
        segment = Segment.from_origin(
            _origin(run),
            strike_deg=run.number("STRIKE"),
            dip_deg=run.number("DIP"),
            length_km=run.number("LENGTH"),
            width_km=run.number("WIDTH"),
            top_km=run.number("TOP_DEPTH"),
            rake_deg=customary_rake_deg(run.number("DIP")) if rake_deg is None else rake_deg,
            name="1",
        )
        fault_id, mw = run.text("FAULT_ID") or run.text("NAME") or "1", run.optional_number("MW")
        fault = common.make_fault(run, fault_id, run.text("NAME"), [segment], mw, run.monitor)
        write_faults(run.outputs, [fault], run.monitor)


def _origin(run: Run) -> Position:
    position, crs = run.point("ORIGIN")
    if is_tokyo(crs) or not common.is_tokyo_datum(run):
        return position
    if not crs.isGeographic():
        raise YureError(
            "The origin was picked on a world-datum map, but the Tokyo datum is chosen. "
            "Choose the world datum, or type the report's longitude and latitude."
        )
    return from_tokyo(position)
