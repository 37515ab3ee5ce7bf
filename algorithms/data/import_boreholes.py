"""The tool that reads borehole logs."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry

from ...core.errors import Message
from ...core.formats.boreholes.read import read_logs
from ...core.formats.boreholes.soil_tables import read_soils
from ...core.soil.inventory import boreholes_of, name_inventory
from ...core.soil.log import HIGHEST_N
from ...core.soil.velocity import DEFAULT_VS, VsRule, VsSettings
from .. import parameters as p
from ..layers.compat import WKB
from ..layers.fields import Field
from ..layers.kinds.boreholes import SOIL_NAME, write_boreholes
from ..layers.write.presentation import Look
from ..run import Run
from ..tool import Group, Tool
from ..translation import current_language, tr

_NAME_FIELDS = (
    SOIL_NAME,
    Field("class", str, Message("Soil class")),
    Field("class_name", str, Message("Name of the class")),
    Field("n_layers", int, Message("Number of layers")),
    Field("total_m", float, Message("Total thickness (m)"), decimals=1),
)


class ImportBoreholes(Tool):
    ID = "importboreholes"
    GROUP = Group.DATA

    def displayName(self) -> str:
        return tr("Import boreholes")

    def help(self) -> list[str]:
        return [
            tr("Reads borehole logs, and gives their layers a soil class and an S-wave velocity."),
            tr(
                "Choose exchange XML files (BEDnnnn.XML, versions 1.10 to 4.00), or the folders "
                "or zips that hold them. Soil tests (STBnnnn.XML, STLIST.XML) among them are "
                "used. A table works too, with a row for each layer: name, lat, lon, bottom_m, "
                "soil_name, and n_value or vs. A log that cannot be read is named and passed over."
            ),
            tr(
                "Keep the boreholes and the soil layers together: the other tools take both. "
                "You may correct values in the soil layers, but none follows another: a new "
                "n_value or class leaves vs and fc as they were."
            ),
            tr(
                "Soil names are sorted into the 13 classes of Sapporo's study by a built-in, "
                "model-labelled list. Look through the output of soil names. To change or add a "
                "class, save that table as CSV, edit its class column, and give it as your table "
                "of soil names. A log is used down to the first layer without a class, unless that "
                "lies within 2 m of the surface or is at most 1 m thick."
            ),
            tr(
                "Velocity comes from PS logging where there is one, and otherwise from the N "
                "value. For the AVS30 of a log shorter than 30 m, the velocity at its end goes on "
                "downward; avs_rule says so. A log under 10 m must end in firm ground."
            ),
        ]

    def parameters(self) -> list[Any]:
        rules = [tr("Ota and Goto 1978"), tr("Road-bridge specifications")]
        exponent, highest = tr("Depth exponent of Ota and Goto"), tr("Highest N value used for Vs")
        rare = [
            p.files("SOIL_CLASSES", tr("Your table of soil classes"), optional=True),
            p.choice("VS_RULE", tr("Vs from the N value"), rules),
            p.number("DEPTH_EXPONENT", exponent, 0.1, 0.3, DEFAULT_VS.depth_exponent, decimals=3),
            p.integer("HIGHEST_N", highest, 25, HIGHEST_N, DEFAULT_VS.highest_n),
        ]
        return [
            p.files("INPUT", tr("Borehole files (XML, zip or table)")),
            p.files("SOIL_NAMES", tr("Your table of soil names"), optional=True),
            *map(p.advanced, rare),
            p.sink("OUTPUT", tr("Boreholes"), p.POINTS),
            p.sink("LAYERS", tr("Soil layers"), p.POINTS, optional=True),
            p.sink("NAMES", tr("Soil names and their classes"), p.TABLE, optional=True),
        ]

    def results(self) -> list[Any]:
        return [
            p.number_result("LOGS", tr("Logs read")),
            p.number_result("UNREAD", tr("Logs or files not read")),
            p.number_result("UNMATCHED", tr("Soil names without a class")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor = run.monitor
        tables = run.optional_paths("SOIL_NAMES"), run.optional_paths("SOIL_CLASSES")
        soils = read_soils(*tables, monitor)
        logs, unread = read_logs(run.paths("INPUT"), monitor.part(0, 0.5))
        rule = run.choice("VS_RULE", list(VsRule))
        settings = VsSettings(rule, run.number("DEPTH_EXPONENT"), run.number("HIGHEST_N"))
        names = name_inventory(logs, soils, monitor)
        boreholes = boreholes_of(logs, soils, settings, monitor.part(0.5, 0.7))
        write_boreholes(run.outputs, logs, boreholes, monitor.part(0.7, 1))
        if run.outputs.wanted("NAMES"):
            language = int(current_language() != "ja")
            rows = [
                (QgsGeometry(), [name, soil and soil.code, soil and soil.names[language], *use])
                for name, soil, *use in names
            ]
            look = Look(tr("Soil names and their classes"))
            run.outputs.features("NAMES", _NAME_FIELDS, WKB.NoGeometry, rows, look)
        unmatched = sum(entry.soil is None for entry in names)
        return {"LOGS": len(logs), "UNREAD": unread, "UNMATCHED": unmatched}
