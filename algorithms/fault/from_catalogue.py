"""The tool that takes faults from the built-in catalogue."""

from __future__ import annotations

from typing import Any

from ...core.formats.faults.catalogue import catalogue_faults, find_id
from .. import parameters as p
from ..layers.kinds.fault_writing import write_faults
from ..run import Run
from ..tool import Group, Tool
from ..translation import current_language, tr
from . import common


class FaultFromCatalogue(Tool):
    ID = "faultfromcatalogue"
    GROUP = Group.FAULT

    def displayName(self) -> str:
        return tr("Fault from catalogue")

    def help(self) -> list[str]:
        return [
            tr("Takes a published fault model from Yure's catalogue, ready to use."),
            tr(
                "The catalogue has the models of Shiga Prefecture and Sapporo City, the Hokkaido "
                "fault zones of the national hazard maps, and the Hokkaido faults of MEXT's Japan "
                "Sea project, each with the settings that its publisher used. They are as of the "
                "year shown, so check whether a newer evaluation exists."
            ),
            tr(
                "Choose a fault from the list, or type its name in Japanese or English. With an "
                "area instead you get every fault near it, and with neither the whole catalogue. "
                "For the rest of Japan, use “Import faults” with J-SHIS's files."
            ),
        ]

    def parameters(self) -> list[Any]:
        return [
            p.catalogue_choice("FAULT_ID", tr("Fault (name or id)")),
            *common.nearness_parameters(),
            *common.fault_outputs(),
        ]

    def execute(self, run: Run) -> None:
        english = current_language() != "ja"
        faults = catalogue_faults(english, tr)
        if chosen := run.text("FAULT_ID"):
            fault_id = find_id(chosen, english, tr)
            faults = [fault for fault in faults if fault.fault_id == fault_id]
        faults = common.near_area(run, faults, run.monitor.part(0, 0.9))
        write_faults(run.outputs, faults, run.monitor)
