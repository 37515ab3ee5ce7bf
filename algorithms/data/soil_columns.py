"""The tool that gives each cell a borehole log."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Floats, take_or_nan
from ...core.errors import Message, YureError
from ...core.grid.cells import Cells, subdivide
from ...core.soil.assignment import CELL_M, DEFAULT_REACH_M, assign_logs, merit
from ...core.soil.borehole import DEFAULT_GRADIENT, bedrock_depth_m
from .. import parameters as p
from ..layers import fields
from ..layers.fields import Field
from ..layers.kinds import quantities
from ..layers.kinds.boreholes import BASE, BORE_ID, BORE_NAME, DEPTH, WATER, read_marked_points
from ..layers.kinds.cells import read_cell_values, require_cell_output, write_cells, write_polygons
from ..layers.look import styles
from ..layers.read.inputs import as_text
from ..layers.write.presentation import Look
from ..run import Run
from ..tool import Group, Tool
from ..translation import tr

_NUMBERS = ("avs30", "bore_id", "water_m", "depth_m", "vs_end", "base_m", "ps_m")
_DISTANCE = Field("dist_m", float, Message("Distance to the borehole (m)"), decimals=0)
_INSIDE = Field("n_logs", int, Message("Usable logs in the cell"))


class SoilColumns(Tool):
    ID = "soilcolumns"
    GROUP = Group.DATA

    def displayName(self) -> str:
        return tr("Soil columns")

    def help(self) -> list[str]:
        return [
            tr("Gives each 250 m cell the borehole log that best stands for its ground."),
            tr(
                "A cell with logs takes the one that says most about the top 30 m. Any other cell "
                "takes the nearest log that stands on the same landform, within the set distance. "
                "Cells without such a log stay empty, and are counted. The ground layer must "
                "cover the boreholes, so that their landforms are known."
            ),
            tr(
                "Few logs reach the engineering bedrock of 600 m/s. Below a log the velocity is "
                "assumed to rise steadily until it gets there, at the depth base_m. If you know "
                "that depth, edit the field. A log that ends in sound rock stands on the bedrock."
            ),
            tr(
                "The optional ground layer has the logs' AVS30 where there is a column, and the "
                "original value elsewhere. It serves as the sites of either intensity method."
            ),
        ]

    def parameters(self) -> list[Any]:
        reach, rise = tr("Farthest log for a cell (m)"), tr("Rise of Vs below a log (m/s per m)")
        return [
            p.features("BOREHOLES", tr("Boreholes"), p.POINTS),
            p.cells("SITES", tr("Ground layer")),
            p.integer("MAX_DISTANCE", reach, 0, 20_000, DEFAULT_REACH_M),
            p.advanced(p.flag("SAME_LANDFORM", tr("Take logs from the same landform only"), True)),
            p.advanced(p.number("GRADIENT", rise, 1, 1000, DEFAULT_GRADIENT, decimals=1)),
            *p.cell_outputs(tr("Soil columns")),
            p.sink("GROUND", tr("Ground with AVS30 from the logs"), p.POLYGONS, True, False),
        ]

    def results(self) -> list[Any]:
        return [
            p.number_result("WITH_COLUMN", tr("Cells with a column")),
            p.number_result("WITHOUT_COLUMN", tr("Cells without a column")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor, outputs = run.monitor, run.outputs
        if not outputs.wanted("GROUND"):
            require_cell_output(outputs)
        layer, wanted = run.required_vector("BOREHOLES"), [*_NUMBERS, "bore_name"]
        points = read_marked_points(layer, wanted, tr("Boreholes"), monitor.part(0, 0.05))
        logs = {name: points.numbers(name) for name in _NUMBERS}
        names = dict(zip(logs["bore_id"].tolist(), map(as_text, points.raw("bore_name"))))
        usable = ~np.isnan(
            logs["avs30"] + logs["bore_id"] + logs["depth_m"] + logs["vs_end"] + points.lon_deg
        )
        logs = {name: values[usable] for name, values in logs.items()}
        known = [quantities.AVS30, quantities.LANDFORM]
        ground = subdivide(
            read_cell_values(run.layers["SITES"], known, monitor.part(0.05, 0.4)), CELL_M
        )
        found = assign_logs(
            ground,
            _groups(run, ground),
            points.lon_deg[usable],
            points.lat_deg[usable],
            merit(logs["depth_m"], logs["ps_m"]),
            run.number("MAX_DISTANCE"),
            monitor.part(0.4, 0.5),
        )
        if not (count := int(np.count_nonzero(found.log >= 0))):
            raise YureError(
                "No borehole with an AVS30 stands on {layer}. Check that the layers cover the same "
                "area.",
                layer=run.layers["SITES"].name,
            )
        inside = int(np.count_nonzero(found.logs_inside))
        monitor.info(
            "{inside:,} cells have a log of their own and {near:,} take one nearby. {empty:,} "
            "cells have no column.",
            inside=inside,
            near=count - inside,
            empty=len(ground) - count,
        )
        if unused := len(usable) - int(found.logs_inside.sum()):
            monitor.warn(
                "{count:,} boreholes are outside the ground layer or have no AVS30, and are not "
                "used.",
                count=unused,
            )
        below_m = bedrock_depth_m(logs["depth_m"], logs.pop("vs_end"), run.number("GRADIENT"))
        logs["base_m"] = np.where(logs["base_m"] < logs["depth_m"], logs["base_m"], below_m)
        values = {name: take_or_nan(v, found.log) for name, v in logs.items() if name != "ps_m"}
        values |= {"dist_m": found.distance_m, "n_logs": found.logs_inside.astype(float)}
        _write(run, ground, values, names)
        return {"WITH_COLUMN": count, "WITHOUT_COLUMN": len(ground) - count}


def _groups(run: Run, ground: Cells) -> Floats:
    groups = np.zeros(len(ground))
    if run.flag("SAME_LANDFORM"):
        groups = ground.values.get("landform", groups * np.nan)
        if np.isnan(groups).all():
            run.monitor.warn(
                "{layer} has no landforms, so only cells that hold a log get a column. Use the "
                "J-SHIS ground, or turn off the landform rule in the advanced parameters.",
                layer=run.layers["SITES"].name,
            )
    return np.where(np.isnan(ground.values.get("avs30", groups)), np.nan, groups)  # not on water


def _write(run: Run, ground: Cells, values: dict[str, Floats], names: dict[float, str]) -> None:
    name = Field(
        "bore_name", str, BORE_NAME.label, derive=lambda v: [*map(names.get, v["bore_id"].tolist())]
    )
    own = [fields.AVS30, BORE_ID, name, _DISTANCE, _INSIDE, WATER, DEPTH, BASE]
    look, split = (
        Look(tr("Soil columns"), styles.soil_columns),
        1 - run.outputs.wanted("GROUND") / 4,
    )
    cells = Cells(CELL_M, ground.index, values)
    write_cells(run.outputs, cells, own, look, run.monitor.part(0.5, split))
    if run.outputs.wanted("GROUND"):
        unknown = np.full(len(ground), np.nan)
        avs30 = np.where(
            np.isnan(values["avs30"]), ground.values.get("avs30", unknown), values["avs30"]
        )
        merged = {**values, "avs30": avs30, "landform": ground.values.get("landform", unknown)}
        write_polygons(
            run.outputs,
            "GROUND",
            Cells(CELL_M, ground.index, merged),
            [*fields.GROUND, BORE_ID],
            Look(tr("Ground with AVS30 from the logs"), styles.ground),
            run.monitor.part(split, 1),
        )
