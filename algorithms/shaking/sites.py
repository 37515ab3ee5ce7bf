"""The SITES input of the shaking tools: cells or points, each with an AVS30."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.errors import YureError
from ...core.grid.cells import Cells
from ...core.measures.intensity import class_names
from ...core.monitor import Monitor
from ...core.site.amplification import AVS30_POSSIBLE_M_S
from ...core.tables.columns import MissingColumns
from .. import parameters as p
from ..layers.fields import Field
from ..layers.kinds.cells import read_cells, require_cell_output, write_cells
from ..layers.kinds.points import Points, read_points, write_points
from ..layers.kinds.quantities import AVS30, Quantity
from ..layers.look.styles import class_label
from ..layers.write.outputs import Outputs
from ..layers.write.presentation import Look
from ..run import Run
from ..translation import tr


@dataclass(frozen=True)
class Sites:
    places: Cells | Points
    avs30_m_s: Floats

    def positions(self) -> tuple[Floats, Floats]:
        return self.places.centres()


def write_places(
    outputs: Outputs,
    places: Cells | Points,
    values: dict[str, Floats],
    fields: Sequence[Field],
    look: Look,
    monitor: Monitor,
) -> None:
    """Results in the form that the places came in."""
    if isinstance(places, Cells):
        write_cells(outputs, Cells(places.size_m, places.index, values), fields, look, monitor)
    else:
        _refuse_raster(outputs)
        write_points(outputs, places, values, fields, look, monitor)


def _refuse_raster(outputs: Outputs) -> None:
    if outputs.wanted("OUTPUT_RASTER"):
        raise YureError("Points cannot be written as a raster. Skip the raster output.")


def site_parameters() -> list[Any]:
    uniform = tr("One AVS30 for all sites (m/s), for a bare mesh")
    rare = [
        p.suggested_text("AVS30_FIELD", tr("Field or band of AVS30, if not recognised"), "SITES"),
        p.number("UNIFORM_AVS30", uniform, *AVS30_POSSIBLE_M_S, optional=True, decimals=1),
        p.cells("GROUND", tr("Ground layer, for points that have no AVS30"), optional=True),
    ]
    return [p.cells("SITES", tr("Sites (ground layer or points)")), *map(p.advanced, rare)]


def read_sites(run: Run, monitor: Monitor) -> Sites:
    require_cell_output(run.outputs)
    layer, ground = run.layers["SITES"], run.layers.get("GROUND")
    uniform_m_s = run.optional_number("UNIFORM_AVS30")
    try:
        sites = _read(run, AVS30 if uniform_m_s is None else None, monitor)
    except MissingColumns:
        if ground is None:
            raise YureError(
                "{layer} has no AVS30. Use the layer from “Import ground”, or in the advanced "
                "parameters choose its field, a ground layer or one AVS30 for all sites.",
                layer=layer.name,
            ) from None
        sites = _read(run, None, monitor)
    if uniform_m_s is not None:
        monitor.warn(
            "AVS30 is {value:g} m/s at every site, so the map does not show real ground.",
            value=uniform_m_s,
        )
        sites.avs30_m_s[:] = uniform_m_s
    elif ground is not None:
        lacking = np.isnan(sites.avs30_m_s)
        lon_deg, lat_deg = (np.nan_to_num(values[lacking]) for values in sites.positions())
        found = read_cells(ground, AVS30, "", monitor).value_at("avs30", lon_deg, lat_deg)
        sites.avs30_m_s[lacking] = found
        monitor.info(
            "{count:,} sites take their AVS30 from {layer}.",
            count=np.count_nonzero(~np.isnan(found)),
            layer=ground.name,
        )
    if np.isnan(sites.avs30_m_s).all():
        raise YureError(
            "No site of {layer} has an AVS30. Check the field or the ground layer.",
            layer=layer.name,
        )
    return sites


def _read(run: Run, quantity: Quantity | None, monitor: Monitor) -> Sites:
    """The sites with their own AVS30, or without a quantity with none."""
    vector, chosen = run.vector("SITES"), run.text("AVS30_FIELD")
    if vector is None or not vector.has_points:
        cells = read_cells(run.layers["SITES"], quantity, chosen, monitor, keep_empty=True)
        return Sites(cells, cells.values["avs30"] if quantity else np.full(len(cells), np.nan))
    _refuse_raster(run.outputs)
    points = read_points(vector, monitor)
    unknown = np.full(len(points.ids), np.nan)
    return Sites(points, points.values(quantity, chosen, monitor) if quantity else unknown)


def highest_output() -> Any:
    return p.number_result("MAX_INTENSITY", tr("Highest instrumental intensity"))


def highest_intensity(intensity: Floats, monitor: Monitor) -> dict[str, Any]:
    """Logged, and as the value of `highest_output`."""
    highest = float(np.nanmax(intensity))
    monitor.info(
        "The highest intensity is {value:.2f} (class {name}).",
        value=highest,
        name=class_label(class_names([highest])[0] or ""),
    )
    return {"MAX_INTENSITY": highest}
