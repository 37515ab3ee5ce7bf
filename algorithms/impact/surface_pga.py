"""The surface acceleration at the places whose liquefaction is assessed."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.errors import YureError
from ...core.grid.cells import Cells
from ...core.impact.liquefaction import PGA_RANGE_GAL, pga_from_intensity
from ...core.monitor import Monitor
from ...core.tables.values import plain
from .. import parameters as p
from ..layers.kinds import quantities
from ..layers.kinds.cells import has_value, read_cells
from ..layers.kinds.points import read_points
from ..layers.kinds.quantities import Quantity
from ..layers.kinds.raster_cells import band_names
from ..layers.kinds.soil_columns import Columns, plain_quantity
from ..layers.read.inputs import InputLayer, RasterInput, VectorInput
from ..run import Run
from ..sheet.own_record import drop_stale_record
from ..translation import tr

_BEDROCK_NAME = re.compile("base|rock|基盤|基準")


def shaking_parameters() -> list[Any]:
    ways = [tr("Surface acceleration of the layer"), tr("From intensity (Tong and Yamazaki 1996)")]
    given = tr("Or one surface acceleration for all (gal)")
    field = tr("Field or band of the shaking, if not recognised")
    return [
        p.cells("SHAKING", tr("Shaking (intensity layer or site response)"), optional=True),
        p.choice("PGA_FROM", tr("Acceleration to use"), ways),
        p.number("PGA", given, 20, PGA_RANGE_GAL[1], optional=True, decimals=1),
        p.advanced(p.suggested_text("SHAKING_FIELD", field, "SHAKING")),
    ]


def surface_pga_gal(run: Run, columns: Columns, monitor: Monitor) -> Floats:
    layer, given_gal = run.layers.get("SHAKING"), run.optional_number("PGA")
    if (layer is None) == (given_gal is None):
        raise YureError("Give either a layer of shaking or one acceleration for all places.")
    if layer is None:
        return np.full(len(columns.values["bore_id"]), given_gal)
    quantity = run.choice("PGA_FROM", (quantities.PGA, quantities.INTENSITY))
    _check_field(layer, chosen := run.text("SHAKING_FIELD"))
    if isinstance(layer, VectorInput) and layer.has_points:
        values = _from_points(layer, quantity, chosen, columns, monitor)
    else:
        cells = read_cells(layer, quantity, chosen, monitor)
        drop_stale_record(run, "SHAKING", None, monitor.part(1, 1))
        values = cells.value_at(quantity.name, *np.nan_to_num(columns.positions()))
    if quantity is quantities.INTENSITY:
        if np.nanmax(values % 0.5, initial=0) == 0:
            monitor.warn(
                "{layer} seems to hold classes, not instrumental intensity. The lower limit of a "
                "class gives an acceleration up to 45 % too low.",
                layer=layer.name,
            )
        return pga_from_intensity(values)
    if not has_value(layer, plain_quantity("strain_pct")):
        monitor.info(
            "The acceleration of {layer} is taken as that of the surface. Without site response, "
            "Yure's is for average ground, whatever the AVS30; the intensity does follow the "
            "ground, so compare with the acceleration from intensity.",
            layer=layer.name,
        )
    return values


def _check_field(layer: InputLayer, chosen: str) -> None:
    if isinstance(layer, RasterInput) and chosen.isdecimal():
        chosen = dict(enumerate(band_names(layer.path), 1)).get(int(chosen), chosen)
    if _BEDROCK_NAME.search(plain(chosen)):
        raise YureError(
            "“{field}” is shaking on bedrock, but liquefaction is assessed from the shaking at "
            "the surface. Choose pga or intensity.",
            field=chosen,
        )
    if re.match("pgv|si$|最大速度", plain(chosen)):
        raise YureError("“{field}” is a velocity. Choose pga or intensity.", field=chosen)


def _from_points(
    layer: VectorInput, quantity: Quantity, chosen: str, columns: Columns, monitor: Monitor
) -> Floats:
    """The mean of the points at each borehole: site response has one for each record."""
    if isinstance(columns.places, Cells):
        raise YureError(
            "{layer} has points, which cannot shake cells. Choose a map of cells, or assess at the "
            "boreholes.",
            layer=layer.name,
        )
    points = read_points(layer, monitor)
    values = points.values(quantity, chosen, monitor)
    place = columns.of_sites(points)
    used, count = (place >= 0) & ~np.isnan(values), len(columns.values["bore_id"])
    counts = np.bincount(place[used], minlength=count)
    if (counts > 1).any():
        monitor.info("Where {layer} has several points, their mean is used.", layer=layer.name)
    return np.bincount(place[used], values[used], count) / np.where(counts, counts, np.nan)
