"""One rupture case, read back from a layer of subfaults."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

from ....core.arrays import Bools
from ....core.errors import YureError, errors_at, listing
from ....core.formats.faults.values import parse_event_type
from ....core.geodesy import Position, course
from ....core.monitor import Monitor
from ....core.publish.provenance.earthquake import Earthquake, rupture_of
from ....core.source.fault import Event, EventType, warn_if_below_crust
from ....core.source.scaling import moment_magnitude
from ....core.tables.values import plain
from ....core.waves.subfaults import RANGES, Subfaults
from ..crs import polygons_of
from ..read.inputs import VectorInput, text_of

_HYPOCENTRE = ("hypo_lon", "hypo_lat", "hypo_km", "mw")
_TEXTS = ("fault_id", "name", "case_id", "segment", "region", "event_type")
_MOVED_KM = 0.2
_MW_TOLERANCE = 0.02


def read_rupture_case(layer: VectorInput, chosen: str, monitor: Monitor) -> tuple[Subfaults, Event]:
    cases = case_groups(layer, monitor)
    key = _choose(layer.name, list(cases), chosen)
    return case_of(layer, key, cases[key], monitor)


def read_rupture(
    layer: VectorInput, chosen: str, monitor: Monitor, fault_name: str = ""
) -> tuple[Subfaults, Earthquake]:
    """With the case as a map records it. Of several faults, `fault_name` picks one."""
    cases, field = case_groups(layer, monitor), layer.field_numbers()
    key = _choose(layer.name, [key for key in cases if key[1] == fault_name] or list(cases), chosen)
    (fault_id, name, case), features = key, cases[key]
    source, start = case_of(layer, key, features, monitor)
    values = {
        n: np.array([layer.number(feature, field.get(n)) for feature in features], dtype=float)
        for n in (*RANGES, "asperity", "slip_m")
    }
    fault = replace(source.fault(), fault_id=fault_id, name=name or fault_id or layer.name)
    segments = [text_of(feature, field["segment"]) for feature in features]

    def rings_of(chosen: Bools) -> list[Any]:
        whole = QgsGeometry.unaryUnion([f.geometry() for f in compress(features, chosen)])
        outline = layer.to_degrees(monitor.quiet())(whole).simplify(0.002)
        return [ring[:-1].round(4).tolist() for polygon in polygons_of(outline) for ring in polygon]

    return source, rupture_of(fault, case, start, segments, values, rings_of)


def case_groups(layer: VectorInput, monitor: Monitor) -> dict[tuple[str, ...], list[QgsFeature]]:
    """The subfaults of each fault id, name and case, in the layer's order."""
    field = layer.field_numbers()
    if absent := [name for name in (*RANGES, *_HYPOCENTRE, *_TEXTS) if name not in field]:
        raise YureError(
            "{layer} is not a layer of subfaults: it lacks {fields}. Make one from the fault with "
            "“Source model (Recipe)”.",
            layer=layer.name,
            fields=listing(absent, 4),
        )
    cases: dict[tuple[str, ...], list[QgsFeature]] = {}
    for feature in layer.features(monitor):
        key = tuple(text_of(feature, field[name]) for name in ("fault_id", "name", "case_id"))
        cases.setdefault(key, []).append(feature)
    return cases


def case_of(
    layer: VectorInput, key: tuple[str, ...], features: Sequence[QgsFeature], monitor: Monitor
) -> tuple[Subfaults, Event]:
    """The rupture that one of `case_groups` describes."""
    fault_id, name, case = key
    field, ids = layer.field_numbers(), [feature.id() for feature in features]
    values = {
        name: layer.numbers([feature[field[name]] for feature in features], ids, field[name])
        for name in (*RANGES, *_HYPOCENTRE)
    }
    for name_of_field, column in values.items():
        if (empty := np.flatnonzero(np.isnan(column))).size:
            place = layer.place(ids[empty[0]], field[name_of_field])
            raise YureError("The value is missing. Fill it in.").at(place)
    segments, regions, types = (
        [text_of(feature, field[name]) for feature in features]
        for name in ("segment", "region", "event_type")
    )
    title = f"{name or fault_id or layer.name} {case}".strip()
    with errors_at(layer.name):
        event_type = parse_event_type(types[0]) if types[0] else EventType.CRUSTAL
        source = Subfaults.from_rows(title, event_type, values, segments, regions)
    warn_if_below_crust(source.fault(), monitor)
    _refuse_moved(layer, features, values["lon"].tolist(), values["lat"].tolist(), monitor)
    lon_deg, lat_deg, depth_km, stated_mw = (float(values[name][0]) for name in _HYPOCENTRE)
    mw = moment_magnitude(float(np.sum(values["m0_nm"])))
    if abs(mw - stated_mw) > _MW_TOLERANCE:
        monitor.warn(
            "The subfaults add up to Mw {mw:.2f}, not the {stated:.2f} of their source model. "
            "Check the layer's filter, selection and edits.",
            mw=mw,
            stated=stated_mw,
        )
    return source, Event(Position(lon_deg, lat_deg), depth_km, mw)


def _choose(layer_name: str, keys: Sequence[tuple[str, ...]], chosen: str) -> tuple[str, ...]:
    if len({key[:2] for key in keys}) > 1:
        raise YureError(
            "{layer} holds the subfaults of several faults. Select those of one.", layer=layer_name
        )
    found = [key for key in keys if not chosen or plain(chosen) == plain(key[2])]
    if len(found) != 1:
        raise YureError(
            "Choose one of the rupture cases in {layer}: {cases}",
            layer=layer_name,
            cases=listing([key[2] for key in keys], 20),
        )
    return found[0]


def _refuse_moved(
    layer: VectorInput,
    features: Sequence[QgsFeature],
    lon_deg: Sequence[float],
    lat_deg: Sequence[float],
    monitor: Monitor,
) -> None:
    """The fields are what is used, so the map must not show the source somewhere else."""
    if not layer.crs.isValid():
        return
    to_degrees = layer.to_degrees(monitor)
    for feature, *centre in zip(features, lon_deg, lat_deg):
        monitor.progress(1)
        if feature.geometry().isEmpty():
            continue
        middle = to_degrees(feature.geometry()).boundingBox().center()
        if course(Position(*centre), Position(middle.x(), middle.y()))[1] > _MOVED_KM:
            raise YureError(
                "The subfault is not where its lon and lat say. To move a source, move the fault "
                "and make the source model again."
            ).at(layer.place(feature.id()))
