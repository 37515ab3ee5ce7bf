"""The tool that assesses liquefaction."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.errors import Message, YureError
from ...core.geodesy import Position
from ...core.grid.cells import Cells
from ...core.impact.liquefaction import Assessment, Edition, MotionType, Rules, Silts, class_names
from ...core.impact.liquefaction_map import PlMap, clean_water_m, pl_map
from ...core.optional import require
from ...core.publish.pages.fl_folder import Judged, write_fl_folder
from ...core.publish.shared.folders import MAX_FIGURES, PAGE
from ...core.soil.dynamics import SoilColumn
from ...core.soil.inventory import report_water
from .. import parameters as p
from ..layers.compat import WKB
from ..layers.fields import MESH_CODE, Field
from ..layers.kinds.boreholes import (
    BORE_ID,
    BOTTOM,
    DEPTH,
    N_VALUE,
    SOIL_NAME,
    TOP,
    WATER,
    point_row,
)
from ..layers.kinds.cells import read_cells, require_cell_output
from ..layers.kinds.quantities import Quantity
from ..layers.kinds.soil_columns import Columns, plain_quantity, read_columns
from ..layers.look import styles
from ..layers.write.presentation import Look
from ..layers.write.sinks import Row
from ..run import Run
from ..shaking.sites import write_places
from ..shaking.soil_inputs import layers_parameter, water_levels_m, water_parameter
from ..tool import Group, Tool
from ..translation import page_language, tr
from .surface_pga import shaking_parameters, surface_pga_gal

_FIELDS = (
    Field("pl", float, Message("PL value"), decimals=1),
    Field(
        "pl_class", str, Message("Liquefaction potential"), 9, derive=lambda v: class_names(v["pl"])
    ),
    Field("min_fl", float, Message("Lowest FL"), decimals=2),
    Field("pga", float, Message("Peak acceleration at the surface (gal)"), decimals=1),
    BORE_ID,
    WATER,
    Field("water_from", int, Message("Water level from: 0 log, 1 field, 2 default")),
    DEPTH,
    Field("short_log", int, Message("The log stops short, so PL may be higher (1)")),
)
_FL_FIELDS = (
    BORE_ID,
    MESH_CODE,
    TOP,
    BOTTOM,
    SOIL_NAME,
    N_VALUE,
    Field("depth_m", float, Message("Depth (m)"), decimals=2),
    Field("stress", float, Message("Total stress (kPa)"), decimals=1),
    Field("eff_stress", float, Message("Effective stress (kPa)"), decimals=1),
    Field("n1", float, Message("N value at standard stress, N1"), decimals=1),
    Field("na", float, Message("N value corrected for grain size, Na"), decimals=1),
    Field("rl", float, Message("Cyclic triaxial strength, RL"), decimals=3),
    Field("r", float, Message("Dynamic shear strength, R"), decimals=3),
    Field("l", float, Message("Seismic shear stress, L"), decimals=3),
    Field("fl", float, Message("Resistance to liquefaction, FL"), decimals=2),
    Field("pl_share", float, Message("Share of PL"), decimals=2),
)


class Liquefaction(Tool):
    ID = "liquefaction"
    GROUP = Group.IMPACT

    def displayName(self) -> str:
        return tr("Liquefaction")

    def help(self) -> list[str]:
        return [
            tr("Estimates the potential for liquefaction (PL value) at boreholes or for cells."),
            tr(
                "For each saturated layer that can liquefy, the road-bridge specifications compare "
                "its strength with the shaking: FL below 1 liquefies. PL sums the shortfall over "
                "the top 20 m. It is very low at 0, low up to 5, high up to 15 and very high "
                "above. Places without a log or without shaking are not assessed, which is not "
                "PL = 0."
            ),
            tr(
                "The shaking must be that of the surface, not of the bedrock. Take the "
                "acceleration of an intensity layer or of site response, convert the intensity, or "
                "give one value. Choose the type of earthquake: the long shaking at a plate "
                "boundary liquefies more soil."
            ),
            tr(
                "Most logs have no soil tests, so customary values for each soil class stand in. "
                "Silts without a plasticity test are assessed unless you say otherwise, which is "
                "on the safe side. The result is for regional planning, not for judging a plot."
            ),
        ]

    def parameters(self) -> list[Any]:
        motions = [tr("Inland (type II)"), tr("Plate boundary (type I)")]
        editions = [tr("2017 edition"), tr("2012 edition")]
        silts = [tr("Assess all"), tr("Assess silty sand only"), tr("Assess none")]
        water = tr("Field or band of water levels that replace the logs'")
        return [
            p.cells("COLUMNS", tr("Soil columns or boreholes")),
            layers_parameter(),
            *shaking_parameters(),
            p.choice("MOTION_TYPE", tr("Type of earthquake"), motions),
            p.choice("EDITION", tr("Road-bridge specifications"), editions),
            p.choice("SILTS", tr("Soils with over 35 % fines and no plasticity test"), silts),
            water_parameter(),
            p.advanced(p.suggested_text("WATER_FIELD", water, "COLUMNS")),
            *p.cell_outputs(tr("Liquefaction"), p.GEOMETRIES),
            p.sink("FL", tr("FL with depth"), p.POINTS, True, False),
            p.folder("FIGURES", tr("Folder for a figure of each borehole"), True, False),
        ]

    def results(self) -> list[Any]:
        return [
            p.number_result("MAX_PL", tr("Highest PL value")),
            p.page_result("PAGE", tr("Page of figures")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor, outputs = run.monitor, run.outputs
        require_cell_output(outputs)
        layers = run.layers["COLUMNS"], run.required_vector("LAYERS")
        columns = read_columns(*layers, monitor.part(0, 0.3))
        pga_gal = surface_pga_gal(run, columns, monitor.part(0.3, 0.45))
        water_m, water_from = _water(run, columns)
        rules = Rules(
            run.choice("EDITION", list(Edition)),
            run.choice("MOTION_TYPE", list(MotionType)),
            run.choice("SILTS", list(Silts)),
        )
        distinct, of_place = columns.distinct(water_m)
        result = pl_map(distinct, of_place, pga_gal, rules, monitor.part(0.45, 0.5))
        values = {**result.values, "pga": pga_gal, "bore_id": columns.values["bore_id"]}
        values |= {"water_m": water_m, "water_from": water_from}
        look = Look(tr("Liquefaction potential"), styles.liquefaction)
        write_places(outputs, columns.places, values, _FIELDS, look, monitor.part(0.5, 0.7))
        assessed = np.flatnonzero(~np.isnan(values["pl"]))
        if outputs.wanted("FL"):
            rows = _fl_rows(run, columns, result, assessed, of_place, pga_gal)
            outputs.features(
                "FL", _FL_FIELDS, WKB.Point, rows, Look(tr("FL with depth"), styles.small_dots)
            )
        results: dict[str, Any] = {"MAX_PL": float(np.nanmax(values["pl"]))}
        if outputs.wanted("FIGURES"):
            nearest_first = assessed[np.argsort(columns.values["dist_m"][assessed], kind="stable")]
            shown = of_place[nearest_first], pga_gal[nearest_first]
            results["PAGE"] = _write_figures(run, distinct, result.assessments, *shown)
        return results


def _water(run: Run, columns: Columns) -> tuple[Floats, Floats]:
    """The level at each place, and the code of where it is from."""
    bore_id, water_m = columns.values["bore_id"], columns.values["water_m"]
    origin = np.where(np.isnan(water_m), 2.0, 0.0)
    if chosen := run.text("WATER_FIELD"):
        quantity = Quantity(plain_quantity("water_m").column, clean_water_m)
        share = run.monitor.part(0, 0)
        if isinstance(columns.places, Cells):
            cells = read_cells(run.layers["COLUMNS"], quantity, chosen, share, keep_empty=True)
            given_m = cells.values[quantity.name]
        else:
            given_m = columns.places.values(quantity, chosen, share)
        water_m = np.where(np.isnan(given_m), water_m, given_m)
        origin[~np.isnan(given_m)] = 1
    if chosen or isinstance(columns.places, Cells):  # the boreholes' own were checked on reading
        pairs = np.unique(np.column_stack([bore_id, water_m])[~np.isnan(bore_id + water_m)], axis=0)
        levels = ((n, level_m, columns.boreholes[n].depth_m) for n, level_m in pairs.tolist())
        report_water(levels, run.layers["COLUMNS"].name, run.monitor)
    return water_levels_m(run, bore_id, water_m), np.where(np.isnan(bore_id), np.nan, origin)


def _fl_rows(
    run: Run, columns: Columns, result: PlMap, places: Ints, of_place: Ints, pga_gal: Floats
) -> Iterator[Row]:
    lon_deg, lat_deg = columns.positions()
    codes = columns.places.codes() if isinstance(columns.places, Cells) else None
    for place in run.monitor.part(0.7, 0.8).each(places.tolist()):
        a, gal = result.assessments[of_place[place]], pga_gal[place]
        keys = [int(columns.values["bore_id"][place]), None if codes is None else str(codes[place])]
        steps = [a.depth_m, a.total_kpa, a.effective_kpa, a.n1, a.na, a.rl, a.resistance]
        table = np.array([*steps, a.load(gal), a.fl(gal), a.shares(gal)]).T.tolist()
        for part, numbers in zip(a.slices, table):
            soil = [float(part.top_m), part.bottom_m, part.soil_name, part.n_value]
            yield point_row(Position(lon_deg[place], lat_deg[place]), [*keys, *soil, *numbers])


def _write_figures(
    run: Run,
    columns: Sequence[SoilColumn],
    assessments: Sequence[Assessment | None],
    of_place: Ints,
    pga_gal: Floats,
) -> str:
    """Each log with the first place that uses it."""
    require("matplotlib")
    logs: dict[int, Judged] = {}
    for number, gal in zip(of_place.tolist(), pga_gal.tolist()):
        hole, water_m, _ = columns[number]
        logs.setdefault(hole.number, Judged(hole, assessments[number], water_m, gal))
    if len(logs) > MAX_FIGURES:
        raise YureError(
            "Figures are drawn for up to {limit} boreholes. Select some, or skip the folder.",
            limit=MAX_FIGURES,
        )
    with run.outputs.folder("FIGURES") as staged:
        ordered, share = [logs[number] for number in sorted(logs)], run.monitor.part(0.8, 1)
        write_fl_folder(staged.folder, ordered, list(run.history), page_language(), share)
    return str(staged.destination / PAGE)
