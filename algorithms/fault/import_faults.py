"""The tool that reads faults from tables."""

from __future__ import annotations

from typing import Any

from ...core.formats.faults.read import read_faults
from .. import parameters as p
from ..layers.kinds.fault_writing import write_faults
from ..run import Run
from ..tool import Group, Tool
from ..translation import current_language, tr
from . import common


class ImportFaults(Tool):
    ID = "importfaults"
    GROUP = Group.FAULT

    def displayName(self) -> str:
        return tr("Import faults")

    def help(self) -> list[str]:
        return [
            tr(
                "Reads faults from J-SHIS files, a ShakeMap rupture (rupture.json), or a table "
                "with a row for each segment."
            ),
            tr(
                "J-SHIS's parameter download (P-…-PRM.zip, as it is) holds the active faults and "
                "the subduction earthquakes of all Japan, such as the Nankai Trough; give an area "
                "to keep those near you. Its scenario files (FAULT-CASE) of active faults also "
                "hold the official asperities and starting point, which “Source model” then uses."
            ),
            tr(
                "Each of J-SHIS's rupture patterns and alternative positions becomes a fault of "
                "its own. The 30-year probability is that of the average case, or else of the "
                "maximum case. Where J-SHIS gives it only for a whole group, as for the Nankai "
                "Trough, it is in the log and not in the layer."
            ),
            tr(
                "A table (CSV or Excel) needs the columns origin_lat, origin_lon, strike_deg, "
                "dip_deg, "
                "length_km, width_km and top_km, or their usual Japanese names. They mean the "
                "same as in “Fault from parameters”. Degrees, minutes and seconds are understood."
            ),
            tr(
                "Rows with the same fault_id are segments of one fault. The columns name, "
                "segment, event_type (crustal, interplate or intraslab), rake_deg and mw are "
                "optional. An mw overrides the column moment_rule; with neither, a crustal "
                "fault's magnitude follows from its area. Faults without a position are listed "
                "in the log and left out."
            ),
            tr(
                "A direction beside the dip, as in 45°E, is the side to which the plane dips. "
                "A column case makes each case of a fault an earthquake of its own. If the "
                "segments have different Mw, their moments are added up."
            ),
        ]

    def parameters(self) -> list[Any]:
        return [
            p.files("INPUT", tr("Fault tables or J-SHIS files")),
            common.datum_parameter(),
            *common.nearness_parameters(),
            *common.fault_outputs(),
        ]

    def execute(self, run: Run) -> None:
        faults = read_faults(
            run.paths("INPUT"),
            tokyo_datum=common.is_tokyo_datum(run),
            english_names=current_language() != "ja",
            monitor=run.monitor.part(0, 0.6),
        )
        faults = common.near_area(run, faults, run.monitor.part(0.6, 0.9))
        write_faults(run.outputs, faults, run.monitor)
