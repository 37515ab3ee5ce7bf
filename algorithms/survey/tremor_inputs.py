"""The records and positions that both microtremor tools take."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from ...core.errors import Message, YureError, errors_at
from ...core.formats.records.columns import Layout
from ...core.formats.records.microtremor import read_stations
from ...core.formats.records.places import NAME, Places, read_places
from ...core.monitor import Monitor
from ...core.survey.trace import EW, NS, RATES_HZ, UD, Station
from .. import parameters as p
from ..layers.fields import Field
from ..layers.kinds.points import read_points
from ..layers.read.inputs import as_text
from ..run import Run
from ..translation import tr

FREQUENCY = Field("freq_hz", float, Message("Frequency (Hz)"), decimals=3)
_ORDERS = ((), (NS, EW, UD), (UD, NS, EW), (EW, NS, UD))


def record_parameters(table_label: str) -> list[Any]:
    return [
        p.files("INPUT", tr("Microtremor records (miniSEED, SAF, WIN, SAC or columns)")),
        p.files("STATIONS", table_label, optional=True),
        p.features("POINTS", tr("Or the stations as a layer of points"), p.POINTS, optional=True),
        p.advanced(p.field("NAME_FIELD", tr("Field of the points' names"), "POINTS")),
    ]


def window_parameters(window_s: float, noise_limit: float) -> list[Any]:
    orders = [tr("As the header says"), *(", ".join(order) for order in _ORDERS[1:])]
    noise = tr("Reject windows this many times louder than usual (0: none)")
    rate = tr("Sampling rate of columns without times (Hz)")
    return [
        p.number("WINDOW", tr("Length of a window (s)"), 2, 1000, window_s),
        p.advanced(p.number("NOISE_LIMIT", noise, 0, 100, noise_limit, decimals=1)),
        p.advanced(p.number("RATE", rate, *RATES_HZ, optional=True)),
        p.advanced(
            p.choice("COLUMNS", tr("Order of columns or WIN channels without directions"), orders)
        ),
    ]


def stations_of(run: Run, parts: Collection[str], monitor: Monitor) -> list[Station]:
    layout = Layout(run.optional_number("RATE"), run.choice("COLUMNS", _ORDERS))
    return read_stations(run.paths("INPUT"), parts, layout, run.optional_paths("STATIONS"), monitor)


def places_of(run: Run, monitor: Monitor) -> Places:
    layer, paths = run.vector("POINTS"), run.optional_paths("STATIONS")
    if layer is None:
        return read_places(paths, monitor) if paths else Places()
    if paths:
        raise YureError("Give the stations as a table or as a layer, not both.")
    if (field := layer.field_number(run.text("NAME_FIELD"), NAME)) is None:
        raise YureError(
            "Choose the field of {layer} that holds the stations' names, under the advanced "
            "parameters.",
            layer=layer.name,
        )
    points, places = read_points(layer, monitor), Places()
    for at, (lon, lat) in enumerate(zip(points.lon_deg.tolist(), points.lat_deg.tolist())):
        with errors_at(layer.place(points.ids[at])):
            if lon == lon:
                places.add(as_text(points.attributes[at][field]), lon, lat)
    return places
