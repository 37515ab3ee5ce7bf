"""The earthquake of a map: its own record, against which the given layers are checked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core.errors import Cancelled, Message, YureError, listing
from ...core.monitor import Monitor
from ...core.path.distance import fault_distance_km
from ...core.publish.provenance import earthquake as aspects
from ...core.publish.provenance.earthquake import (
    Earthquake,
    differences,
    earthquake_of,
    lacks_segments,
)
from ...core.publish.provenance.history import Step
from ...core.publish.provenance.statements import composite_title
from ...core.source.fault import Fault, Plate
from ..layers.kinds.cells import has_value, read_cells
from ..layers.kinds.faults import fault_groups, read_fault
from ..layers.kinds.rupture_case import case_groups, read_rupture
from ..layers.kinds.soil_columns import plain_quantity
from ..layers.read.inputs import InputLayer, VectorInput
from ..run import Run
from ..translation import render
from .captions import origin_of

_DISTANCE = plain_quantity("dist_km")
_MOST_CHECKED = 2000


class Told(NamedTuple):
    """What is stated as the map's, what is drawn, and the notes that must go with them."""

    stated: Earthquake | None
    drawn: Earthquake | None
    notes: Sequence[Message] = ()
    unfit: Sequence[str] = ()  # the parameters whose layers are of another earthquake


def read_quake(run: Run, origin: Step, is_stale: bool, monitor: Monitor) -> Told:
    shaking = origin.shaking()
    own = earthquake_of(shaking) if shaking.tool.endswith("intensity") else None
    if own is None:
        return _unrecorded(run, origin, is_stale, monitor)
    simple, notes = shaking.tool == "simpleintensity", []
    fitting, unfit = _checked_layers(run, origin, own, monitor)
    given = fitting.get("SOURCE") or fitting.get("FAULT")
    if own.logged:
        own = _completed(own, fitting)
        if given and not _has_distances(run, origin):
            notes.append(
                Message(
                    "The map does not record where its fault lies, so the position shown could "
                    "not be checked."
                )
            )
        if given and given.start and not simple:
            notes.append(
                Message(
                    "The map does not record its asperities and rupture start, so those shown "
                    "could not be checked."
                )
            )
    own = own.credited(fitting.get("FAULT"))
    drawn: Earthquake | None = own if "SOURCE" in run.layers else Earthquake(own.fault)
    if simple and given and given.start:
        own, drawn = replace(own, start=given.start, regions=given.regions), given
        drawn = own if own.fault.surface else drawn  # the subfaults' outline is coarser
        notes.append(
            Message(
                "The map is by the simple method, which uses neither the asperities nor the "
                "rupture start that are drawn on it."
            )
        )
    if not (own.has_shape and {"FAULT", "SOURCE"} & set(run.layers)):
        drawn = None
    own = replace(own, fault=replace(own.fault, is_part=lacks_segments(shaking)))
    if simple:
        own = replace(own, fault=_as_overruled(own.fault, shaking))
    if own.fault.is_part:
        notes.append(
            Message(
                "Only some segments of the fault were used, so this is not the map of the whole "
                "fault's earthquake."
            )
        )
    for note in notes:
        monitor.on_warning(note)
    return Told(own, drawn, notes, unfit)


def _as_overruled(fault: Fault, shaking: Step) -> Fault:
    """The record has the layer's values, and the tool may have been given others."""
    plate = dict(enumerate(Plate, 1)).get(shaking.choice("PLATE") or 0, fault.plate)
    depth_km = shaking.number("DEPTH")
    return replace(fault, plate=plate, depth_km=fault.depth_km if depth_km is None else depth_km)


def check_planes(shown: InputLayer, layer: VectorInput, fault: Fault, monitor: Monitor) -> None:
    """For a fault that is given with a map only to measure distances to it."""
    shaking = origin_of(shown).shaking()
    if (own := earthquake_of(shaking.input("SOURCE")) or earthquake_of(shaking)) is None:
        return
    free = aspects.UNSEEN if own.has_shape else (aspects.MW,)
    if found := [aspect for aspect in differences(own, Earthquake(fault)) if aspect not in free]:
        monitor.warn(
            "{layer} does not match the map's earthquake ({name}), but the distances are measured "
            "to it. Choose the map's fault, or leave it out. Differences: {differences}",
            layer=layer.name,
            name=own.fault.name,
            differences=listing([render(aspect) for aspect in found], 20),
        )


def _unrecorded(run: Run, origin: Step, is_stale: bool, monitor: Monitor) -> Told:
    quake, monitor = None, replace(monitor, on_info=lambda _: None)
    if (layer := run.vector("FAULT")) is not None:
        quake = Earthquake(read_fault(layer, run.text("FAULT_ID"), monitor))
    if (subfaults := run.vector("SOURCE")) is not None:
        quake = read_rupture(subfaults, run.text("CASE"), monitor)[1].credited(quake)
    if quake is None or is_stale or composite_title(origin) or composite_title(origin.shaking()):
        stale = Message("The map's values differ from its record, so its earthquake is not known.")
        notes = [stale] if is_stale else []
        notes += [Message("The fault is drawn for reference only.")] if quake else []
        return Told(None, quake, notes)
    note = Message(
        "The map does not record its earthquake. The name, Mw and fault shown were given "
        "separately, and could not be checked."
    )
    monitor.on_warning(note)
    return Told(quake, quake, [note])


def _checked_layers(
    run: Run, origin: Step, own: Earthquake, monitor: Monitor
) -> tuple[dict[str, Earthquake], list[str]]:
    """By parameter, those that look like the map's fault, and those that differ in anything."""
    shaking, fitting, unfit = origin.shaking(), {}, []
    simple = shaking.tool == "simpleintensity"
    # A source model may change the Mw and the rake of the fault that it was made from.
    reader = shaking if simple else shaking.input("SOURCE")
    as_read = earthquake_of(reader)
    for name in ("FAULT", "SOURCE"):
        if (layer := run.vector(name)) is None:
            continue
        expected = (as_read if name == "FAULT" else None) or own
        try:
            given = _read(run, name, expected, reader, monitor)
        except _Lacking as error:
            _warn(layer, own, [error.message], monitor)
            unfit.append(name)
            continue
        found = differences(expected, given)
        if (name == "SOURCE" and simple) or (name == "FAULT" and as_read is None):
            free = aspects.MW, aspects.RAKE, aspects.SEGMENT_NAMES
            found = [aspect for aspect in found if aspect not in free]
        if own.logged:
            if aspects.POSITION not in found and _lies_elsewhere(run, origin, given, monitor):
                found.append(aspects.POSITION)
            made = origin_of(layer)
            if name == "SOURCE" and not simple and made.tool and reader.tool:
                found += [] if made.same_as(reader) else [Message("Settings")]
        if found:
            _warn(layer, own, found, monitor)
            unfit.append(name)
        # Without a record of the segments, a fault of another name or size is another fault.
        if all(aspect in aspects.UNSEEN and expected.has_shape for aspect in found):
            fitting[name] = given
    return fitting, unfit


class _Lacking(YureError):
    """The layer is of the right kind, but the map's earthquake cannot be read from it."""


def _read(run: Run, name: str, own: Earthquake, reader: Step, monitor: Monitor) -> Earthquake:
    """Of several faults or cases, the map's unless one is chosen."""
    layer, is_fault = run.required_vector(name), name == "FAULT"
    quiet = monitor.quiet()  # the map has its warnings
    (fault_groups if is_fault else case_groups)(layer, quiet)
    chosen = run.text("FAULT_ID" if is_fault else "CASE")
    known = [own.case]
    if is_fault:
        known = [own.fault.fault_id, reader.settings.get("FAULT_ID", ""), own.fault.name]
    problems = []
    for key in [chosen] if chosen else dict.fromkeys([*filter(None, known), ""]):
        try:
            if is_fault:
                return Earthquake(read_fault(layer, key, quiet, reader.number("MW")))
            return read_rupture(layer, key, quiet, own.fault.name)[1]
        except YureError as error:
            if chosen or isinstance(error, Cancelled):
                raise
            problems.append(error.message)
    raise _Lacking(problems[0].key, **problems[0].values)


def _warn(layer: VectorInput, own: Earthquake, found: Sequence[Message], monitor: Monitor) -> None:
    monitor.warn(
        "{layer} does not match the map's earthquake ({name}). The values and positions that the "
        "map was calculated with are stated and drawn. Check the layers, or calculate the map "
        "again. Differences: {differences}",
        layer=layer.name,
        name=f"{own.fault.name} Mw {own.fault.mw:.2f}".strip(),
        differences=listing([render(aspect) for aspect in found], 20),
    )


def _completed(own: Earthquake, fitting: dict[str, Earthquake]) -> Earthquake:
    """An older map's log, with the planes of a layer that agrees with it."""
    if (given := fitting.get("SOURCE") or fitting.get("FAULT")) is None:
        return replace(own, fault=replace(own.fault, segments=()))
    same_mw = abs(given.fault.mw - own.fault.mw) <= 0.005  # then it has more digits than the log
    fault = replace(
        given.fault,
        name=own.fault.name,
        mw=given.fault.mw if same_mw else own.fault.mw,
        event_type=(own if own.has_shape else given).fault.event_type,
        publisher="",
    )
    return replace(given, fault=fault, case=own.case)


def _has_distances(run: Run, origin: Step) -> bool:
    layer = run.layers["INPUT"]
    of_points = isinstance(layer, VectorInput) and layer.has_points
    return origin is origin.shaking() and has_value(layer, _DISTANCE) and not of_points


def _lies_elsewhere(run: Run, origin: Step, given: Earthquake, monitor: Monitor) -> bool:
    """An older map does not record its fault's position, but has each cell's distance to it."""
    if not _has_distances(run, origin):
        return False
    cells = read_cells(run.layers["INPUT"], _DISTANCE, "", monitor.quiet()).known(_DISTANCE.name)
    cells = cells.select(np.arange(0, len(cells), len(cells) // _MOST_CHECKED + 1))
    distance_km = fault_distance_km(given.fault, *cells.centres())
    return bool((abs(distance_km - cells.values[_DISTANCE.name]) > aspects.SAME_KM).any())
