"""A source model as layers: its subfaults, and its table of parameters."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsPolygon

from ....core.errors import Message, YureError, errors_at
from ....core.formats.faults.asperities import AREA, VALUES, given_of, report_read
from ....core.geodesy import Position
from ....core.grid.coverage import Polygon
from ....core.monitor import Monitor
from ....core.recipe.cases import Case
from ....core.recipe.given import Given
from ....core.recipe.model import SourceModel, region_name
from ....core.recipe.table import Part, parameter_table
from ....core.tables import units
from ...translation import render, tr
from ..compat import GEOMETRY, WKB
from ..crs import polygons_of
from ..fields import Field
from ..look import styles
from ..read.inputs import VectorInput
from ..write.outputs import Outputs
from ..write.presentation import Look
from ..write.sinks import Row
from . import faults

_OF_FAULT = {field.name: field for field in faults.FIELDS}
_FIELDS = (
    _OF_FAULT["fault_id"],
    _OF_FAULT["name"],
    Field("case_id", str, Message("Rupture case")),
    _OF_FAULT["segment"],
    Field("region", str, Message("Region")),
    Field("asperity", int, Message("Asperity number (0 is background)")),
    Field("slip_m", float, Message("Slip (m)"), decimals=2),
    Field("stress_mpa", float, Message("Effective stress (MPa)"), decimals=2),
    Field("m0_nm", float, Message("Seismic moment (N m)")),
    Field("rise_s", float, Message("Rise time (s)"), decimals=2),
    Field("rupture_s", float, Message("Rupture time (s)"), decimals=2),
    Field("lon", float, Message("Longitude of the centre"), decimals=5),
    Field("lat", float, Message("Latitude of the centre"), decimals=5),
    Field("depth_km", float, Message("Depth of the centre (km)"), decimals=2),
    Field("along_km", float, Message("Along the strike (km)"), decimals=2),
    Field("down_km", float, Message("Down the dip (km)"), decimals=2),
    Field("strike_deg", float, Message("Strike (degrees)"), decimals=1),
    _OF_FAULT["dip_deg"],
    _OF_FAULT["rake_deg"],
    Field("length_km", float, Message("Subfault length (km)"), decimals=2),
    Field("width_km", float, Message("Subfault width (km)"), decimals=2),
    Field("is_start", int, Message("Holds the rupture start")),
    Field("hypo_lon", float, Message("Longitude of the rupture start"), decimals=5),
    Field("hypo_lat", float, Message("Latitude of the rupture start"), decimals=5),
    Field("hypo_km", float, Message("Depth of the rupture start (km)"), decimals=2),
    _OF_FAULT["event_type"],
    _OF_FAULT["mw"],
    Field("beta_km_s", float, Message("S-wave velocity at the source (km/s)")),
    Field("rho_g_cm3", float, Message("Density at the source (g/cm³)")),
    Field("vr_km_s", float, Message("Rupture velocity (km/s)")),
    Field("fmax_hz", float, Message("High-cut frequency fmax (Hz)")),
)
_PARAMETER_FIELDS = (
    _OF_FAULT["segment"],
    Field("quantity", str, Message("Symbol")),
    Field("value", float, Message("Value")),
    Field("unit", str, Message("Unit")),
    Field("label", str, Message("Quantity")),
    Field("rule", str, Message("Rule")),
)


def read_drawn_asperities(
    layer: VectorInput | None, monitor: Monitor
) -> list[tuple[Position | Sequence[Polygon], Given]]:
    """Each point is an asperity's centre, and each polygon feature an asperity's outline."""
    if layer is None:
        return []
    if not layer.has_points:
        layer.require_geometry(GEOMETRY.PolygonGeometry)
    to_degrees, fields = layer.to_degrees(monitor), _value_fields(layer)
    if fields:
        report_read(layer.name, [layer.field_names[n] for n, _ in fields.values()], monitor)
    drawn: list[tuple[Position | Sequence[Polygon], Given]] = []
    for feature in layer.features(monitor):
        numbers = {
            name: factor * float(layer.numbers([feature[n]], [feature.id()], n)[0])
            for name, (n, factor) in fields.items()
        }
        with errors_at(layer.place(feature.id())):
            if feature.geometry().isEmpty():
                raise YureError("The feature has no shape. Draw it or delete it.")
            given = given_of(numbers)
        shape = to_degrees(feature.geometry(), keep_shape=True)
        if layer.has_points:
            points = [Position(point.x(), point.y()) for point in shape.vertices()]
            drawn += [(point, given.part(1 / len(points))) for point in points]
        else:
            drawn.append((polygons_of(shape), given))
    return drawn


def _value_fields(layer: VectorInput) -> dict[str, tuple[int, float]]:
    """The number of each field with an asperity's own value, and the factor for its unit."""
    if "hypo_km" in layer.field_numbers():  # dissolved subfaults, with the values of just one
        return {}
    names = [units.split(name)[0] for name in layer.field_names]
    with errors_at(layer.name):
        # A polygon's shape is its area, and a field of that name is mostly in square metres.
        found = {c: c.find(names) for c in VALUES if layer.has_points or c is not AREA}
    return {
        column.name: (number, units.of_field(layer.field_names[number], column.unit))
        for column, number in found.items()
        if number is not None
    }


def write_subfaults(outputs: Outputs, model: SourceModel, monitor: Monitor) -> None:
    def rows() -> Iterator[Row]:
        for case, share in monitor.shares(model.cases):
            for number in range(len(model.grids)):
                for row in _rows(model, case, number):
                    share.progress(number / len(model.grids))
                    yield row

    style = partial(styles.subfaults, case_names=[case.name for case in model.cases])
    look = Look(tr("Source model: {name}").format(name=model.fault.name), style)
    outputs.features("OUTPUT", _FIELDS, WKB.PolygonZ, rows(), look)


def _rows(model: SourceModel, case: Case, number: int) -> Iterator[Row]:
    fault, grid, start = model.fault, model.grids[number], case.start
    shared: dict[str, Any] = {
        "fault_id": fault.fault_id,
        "name": fault.name,
        "case_id": case.name,
        # Readers tell the planes apart by this.
        "segment": grid.segment.name or (str(number + 1) if len(model.grids) > 1 else ""),
        "hypo_lon": start.position.lon_deg,
        "hypo_lat": start.position.lat_deg,
        "hypo_km": start.depth_km,
        "event_type": fault.event_type.value,
        "mw": fault.mw,
    }
    columns = {name: values.tolist() for name, values in model.subfaults(case, number).items()}
    x, y, depth_km = grid.nodes()
    for row, column in np.argwhere(grid.on).tolist():
        ring = (row + np.array([0, 0, 1, 1, 0]), column + np.array([0, 1, 1, 0, 0]))
        polygon = QgsPolygon()
        polygon.setExteriorRing(
            QgsLineString(x[ring].tolist(), y[ring].tolist(), (-1000 * depth_km[ring]).tolist())
        )
        own = {name: values[row][column] for name, values in columns.items()}
        own["region"] = region_name(own["asperity"])
        values = {**shared, **own}
        yield QgsGeometry(polygon), [values[field.name] for field in _FIELDS]


def write_parameters(outputs: Outputs, model: SourceModel) -> None:
    rows = []
    for entry in parameter_table(model):
        label = entry.label
        if entry.part is not Part.OUTER:
            label = Message("{region}: {quantity}", region=entry.region, quantity=label)
        segment = "" if entry.segment is None else model.fault.segments[entry.segment].name
        rule = entry.rule if isinstance(entry.rule, str) else render(entry.rule)
        values = [segment, entry.quantity, float(entry.value), entry.unit, render(label), rule]
        rows.append((QgsGeometry(), values))
    look = Look(tr("Source parameters: {name}").format(name=model.fault.name))
    outputs.features("PARAMETERS", _PARAMETER_FIELDS, WKB.NoGeometry, rows, look)
