"""The parameters that the tools of the shallow ground share."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.errors import Message
from ...core.formats.boreholes.soil_tables import read_soils
from ...core.formats.boreholes.strain_curves import read_strain_curves
from ...core.response.solve import Method
from ...core.soil.borehole import DEFAULT_WATER_M
from ...core.soil.dynamics import SoilColumn, StrainCurves, report_curves
from .. import parameters as p
from ..layers.fields import Field
from ..layers.kinds.soil_columns import Columns
from ..run import Run
from ..translation import tr

STRAIN_FIELDS = (
    Field("strain_pct", float, Message("Peak strain (%)"), decimals=2),
    Field("flag", int, Message("Caution: 1 not converged, 2 strain over 1 %, 3 both")),
)


def layers_parameter(optional: bool = False) -> Any:
    return p.features("LAYERS", tr("Soil layers (from “Import boreholes”)"), p.POINTS, optional)


def water_parameter() -> Any:
    label = tr("Water level where the log has none (m)")
    return p.number("DEFAULT_WATER", label, 0, 100, DEFAULT_WATER_M)


def curves_parameter() -> Any:
    return p.files("CURVES", tr("Strain curves (else generic ones)"), optional=True)


def water_levels_m(run: Run, bore_id: Floats, water_m: Floats) -> Floats:
    """With the default where there is a log but no level."""
    lacking, default_m = np.isnan(water_m) & ~np.isnan(bore_id), run.number("DEFAULT_WATER")
    if count := np.count_nonzero(lacking):
        run.monitor.warn(
            "{count:,} places have no water level, and take {value:g} m.",
            count=count,
            value=default_m,
        )
    return np.where(lacking, default_m, water_m)


def dynamic_columns(
    run: Run, columns: Columns, method: Method
) -> tuple[list[SoilColumn], Ints, StrainCurves]:
    """The distinct columns that have velocities, which of them each place has, and their curves."""
    curves = read_strain_curves(run.optional_paths("CURVES"), read_soils(), run.monitor.part(0, 0))
    values = columns.values
    distinct, of_place = columns.distinct(water_levels_m(run, values["bore_id"], values["water_m"]))
    usable = np.array([bool(column.borehole.known) for column in distinct], dtype=bool)
    if count := np.count_nonzero(~usable):
        run.monitor.warn(
            "{count:,} logs are too short or lack velocities, and get no site response.",
            count=count,
        )
    kept = [column for column in distinct if column.borehole.known]
    if method is not Method.LINEAR and kept:
        report_curves([column.borehole for column in kept], curves, run.monitor)
    return kept, np.append(np.where(usable, np.cumsum(usable) - 1, -1), -1)[of_place], curves
