"""The two inputs of a comparison: the stations, and the map at each of them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.errors import Message, YureError, errors_at
from ...core.formats.ground.cell_table import CLASSES_RECORD
from ...core.formats.observations.read import check_station_count, read_observations
from ...core.monitor import Monitor
from ...core.observed import stations
from ...core.observed.comparison import Predicted, holds_classes
from ...core.observed.sampling import Lookup, fault_distance_km, hypocentral_distance_km
from ...core.observed.stations import Measure, Observations, Station, is_surface_sensor
from ...core.tables import columns, units
from ...core.tables.columns import Column
from ..layers.compat import is_text
from ..layers.kinds.cells import has_value, read_cells
from ..layers.kinds.faults import read_fault
from ..layers.kinds.points import read_points
from ..layers.kinds.quantities import AVS30, INTENSITY, Quantity
from ..layers.kinds.vector_cells import value_field_of
from ..layers.read.inputs import VectorInput, as_text
from ..run import Run
from ..sheet.own_record import drop_stale_record
from ..sheet.quake import check_planes

_DISTANCE = Quantity(Column("dist_km", ("distkm",)), lambda values: values, by_position=True)
_MAP_AVS30 = replace(AVS30, by_position=True)


def _quantity(measure: Measure) -> Quantity:
    if measure is Measure.INTENSITY:
        return INTENSITY
    # Not `measure.column`, which also knows PGA in g.
    column = columns.PGA if measure is Measure.PGA else measure.column
    return Quantity(column, measure.clean, by_position=True)


def read_stations(run: Run, measure: Measure, monitor: Monitor) -> Observations:
    layer, paths = run.vector("STATIONS"), run.optional_paths("INPUT")
    if (layer is None) == (not paths):
        raise YureError("Give the observations in one way: as files, or as a layer of stations.")
    chosen = run.text("OBSERVED_FIELD")
    if layer is None:
        lists = run.optional_paths("STATION_LIST")
        found = read_observations(paths, measure, run.text("EVENT"), chosen, monitor, lists)
    else:
        run.warn_if_given("STATION_LIST")
        found = _from_layer(layer, measure, chosen, monitor)
    return found.checked(monitor).as_measured(run.flag("UNDO_TRUNCATION"), monitor)


def _from_layer(
    layer: VectorInput, measure: Measure, chosen: str, monitor: Monitor
) -> Observations:
    if not layer.has_points:
        raise YureError(
            "{layer} does not hold points. Give a table of stations as a file.", layer=layer.name
        )
    check_station_count(layer.count)
    field = value_field_of(layer, Quantity(measure.column, measure.clean), chosen)
    with errors_at(layer.name):
        factor = measure.factor(layer.field_names[field], layer.field_names)
    if factor == 1:
        factor = units.of_field(layer.field_names[field], measure.column.unit)
    points = read_points(layer, monitor)

    def texts(column: Column) -> list[str]:
        at = next(iter(column.matches(layer.field_names)), None)
        return ["" if at is None else as_text(own[at]) for own in points.attributes]

    avs30 = replace(AVS30, column=stations.AVS30)
    ground = np.full(len(points.ids), np.nan)
    if has_value(layer, avs30):
        ground = points.values(avs30, "", monitor)
    found = []
    words = zip(texts(stations.CODE), texts(stations.NAME), texts(stations.SENSOR))
    for n, (code, name, sensor) in enumerate(words):
        monitor.progress(1)  # only to answer a cancel
        with errors_at(layer.place(points.ids[n], field)):
            value = measure.read(as_text(points.attributes[n][field]), factor)
        position = float(points.lon_deg[n]), float(points.lat_deg[n])
        found.append(Station(code, name, *position, *value, ground[n], is_surface_sensor(sensor)))
    return Observations(layer.name, measure, found)


def read_prediction(
    run: Run, observations: Observations, monitor: Monitor
) -> tuple[Predicted, Message]:
    """The map at the stations, and the name of the kind of distance."""
    layer, chosen = run.layers["PREDICTION"], run.text("PREDICTED_FIELD")
    main = _quantity(observations.measure)
    extras = [quantity for quantity in (_DISTANCE, _MAP_AVS30) if has_value(layer, quantity)]
    unknown = np.full(len(observations), np.nan)
    found: dict[str, Floats] = {}
    if isinstance(layer, VectorInput) and layer.has_points:
        points = read_points(layer, monitor.part(0, 0.5))
        reach_km = run.number("POINT_REACH") / 1000
        lookup = Lookup.at_points(*points.centres(), observations, reach_km, monitor.part(0.5, 1))
        values = points.values(main, chosen, monitor)
        found = {q.name: lookup.median(points.values(q, "", monitor)) for q in extras}
    else:
        cells = read_cells(layer, main, chosen, monitor.part(0, 0.4), keep_empty=True)
        drop_stale_record(run, "PREDICTION", None, monitor.part(0.4, 0.4))
        lookup, values = Lookup.in_cells(cells, observations), cells.values[main.name]
        for done, extra in enumerate(extras):
            share = monitor.part(0.4 + 0.3 * done, 0.7 + 0.3 * done)
            # Its warnings would repeat those of the first reading.
            own = read_cells(layer, extra, "", replace(share, on_warning=lambda _: None))
            found[extra.name] = Lookup.in_cells(own, observations).median(own.values[extra.name])
        if observations.to_the_minute:
            monitor.info(
                "The stations' positions are whole minutes, and may be 1 km off. Each takes the "
                "median of the cells in its square minute."
            )

    distance, distance_km = Message("Shortest distance to the fault (km)"), found.get("dist_km")
    if (faults := run.vector("FAULT")) is not None:
        fault = read_fault(faults, run.text("FAULT_ID"), monitor.part(1, 1))
        check_planes(layer, faults, fault, monitor)
        distance_km = fault_distance_km(fault, observations)
    elif distance_km is None:
        distance_km = hypocentral_distance_km(observations)
        if observations.hypocentre is not None:
            distance = Message("Distance to the hypocentre (km)")
    avs30_m_s = found.get("avs30", unknown)
    avs30_m_s = np.where(np.isnan(avs30_m_s), observations.array("avs30_m_s"), avs30_m_s)
    from_text = CLASSES_RECORD in run.records or (
        isinstance(layer, VectorInput)
        and is_text(layer.fields.at(value_field_of(layer, main, chosen)))
    )
    if classes_only := main is INTENSITY and holds_classes(values, from_text):
        monitor.warn("The map has only classes, so the stations are compared by class alone.")
    value = lookup.median(values, lower=classes_only)
    return Predicted(value, lookup.on_map, distance_km, avs30_m_s, classes_only), distance
