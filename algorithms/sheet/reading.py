"""From the inputs that the sheet and the report share to a sheet's content."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ...core.errors import Message, YureError
from ...core.formats.ground.intensity_map import JSHIS_RECORD
from ...core.grid.cells import Cells
from ...core.impact import liquefaction
from ...core.measures.intensity import CLASSES, class_numbers
from ...core.monitor import Monitor
from ...core.publish.provenance.history import Step
from ...core.publish.shared.page import Language
from ...core.publish.shared.palettes import Palette, intensity_swatches, pl_swatches
from ...core.publish.shared.plane_zones import NUMERALS
from ...core.source.fault import EventType
from .. import parameters as p
from ..layers.compat import GEOMETRY
from ..layers.kinds import quantities
from ..layers.kinds.cells import has_value, read_cells
from ..layers.kinds.dissolve import class_shapes
from ..layers.kinds.zone_table import ZoneTable, name_field_of, read_zone_table
from ..layers.look.styles import class_label
from ..layers.read.areas import read_zones
from ..run import Run
from ..translation import render, tr
from .captions import credit_notes, method_notes, origin_of, subtitle_of, title_of
from .content import Content, Place, Quake
from .locator import locate
from .own_record import drop_stale_record
from .places import map_extent_m, plane_zone, prefecture_codes, zone_names
from .quake import Told, read_quake


class Study(NamedTuple):
    content: Content
    origin: Step
    is_pl: bool
    palette: Palette
    whole: Cells
    cells: Cells  # those that are drawn
    earthquake: Told
    zones: ZoneTable


def main_parameters() -> list[Any]:
    return [
        p.cells("INPUT", tr("Intensity or liquefaction layer")),
        p.features("FAULT", tr("Fault layer"), p.LINES, optional=True),
        p.features("SOURCE", tr("Source model, to show asperities"), p.POLYGONS, optional=True),
        p.features("ZONES", tr("Boundaries, such as municipalities"), p.POLYGONS, optional=True),
        p.text("TITLE", tr("Title (else from the fault's name)")),
        p.text("CREDITS", tr("Further data credits")),
    ]


def rare_parameters() -> list[Any]:
    own = tr("As the layer was styled")
    quantity = [tr("Recognise it"), tr("Instrumental intensity"), tr("PL value")]
    zone = tr("Plane rectangular zone, 1 to 19 (else the fitting one)")
    rare = [
        p.text("METHOD", tr("Method, instead of the one that the layer records")),
        p.choice("PALETTE", tr("Colours"), [own, *(render(kind.value) for kind in Palette)]),
        p.choice("LOWEST", tr("Lowest class to show"), [own, *map(class_label, CLASSES)]),
        p.choice("QUANTITY", tr("What the layer holds"), quantity),
        p.suggested_text("FIELD", tr("Field or band to map, if not recognised"), "INPUT"),
        p.fault_input()[1],
        p.suggested_text("CASE", tr("Rupture case, if the layer has several"), "SOURCE", "case_id"),
        p.field("ZONE_FIELD", tr("Field of zone codes"), "ZONES"),
        p.field("NAME_FIELD", tr("Field of zone names"), "ZONES"),
        p.flag("CLIP", tr("Leave out the cells outside the boundaries"), True),
        p.integer("PLANE_ZONE", zone, 1, len(NUMERALS), optional=True),
    ]
    return [p.advanced(parameter) for parameter in rare]


def read_map(run: Run, is_pl: bool, monitor: Monitor) -> tuple[Cells, bool]:
    """Intensity without the empty cells, or PL with them, since they were not assessed.

    Also whether the layer's record was of other data, and has been dropped.
    """
    layer, chosen = run.layers["INPUT"], run.text("FIELD")
    # The class polygons of a styling give back the very cells.
    reading = monitor.quiet() if origin_of(layer).tool == "styleintensity" else monitor
    quantity = quantities.PL if is_pl else quantities.INTENSITY
    cells = read_cells(layer, quantity, chosen, reading, keep_empty=is_pl)
    if not len(known := cells.known(quantity.name)):
        raise YureError("{layer} has no values. Check the field or band.", layer=layer.name)
    is_stale = drop_stale_record(run, "INPUT", None if chosen else cells, monitor.part(1, 1))
    return cells if is_pl else known, is_stale


def read_study(run: Run, say: Language, monitor: Monitor) -> Study:
    layer, chosen = run.layers["INPUT"], run.text("FIELD")
    is_pl = run.choice("QUANTITY", (None, False, True))
    if is_pl is None:
        is_pl = (
            bool(quantities.PL.column.matches([chosen]))
            if chosen
            else has_value(layer, quantities.PL)
        )
    whole, is_stale = read_map(run, is_pl, monitor.part(0, 0.4))
    origin = origin_of(layer)
    if not origin.tool and (facts := run.records.get(JSHIS_RECORD)):
        origin = replace(origin, records={JSHIS_RECORD: facts})  # as reading has just found
    told = read_quake(run, origin, is_stale, monitor.part(0.4, 0.5))
    quake = None if told.drawn is None else Quake(**vars(told.drawn))
    table = _read_zones(run, monitor.part(0.5, 0.6))
    cells, places = _within(run, whole, table, monitor.part(0.6, 0.7))

    styled = origin if origin.tool == "styleintensity" else Step()
    palettes = list(Palette)
    palette = run.choice("PALETTE", [None, *palettes])
    palette = palette or palettes[(styled.choice("PALETTE") or 0) % len(palettes)]
    if is_pl:
        numbers, swatches = liquefaction.class_numbers(cells.values["pl"]), pl_swatches(palette)
    else:
        numbers = class_numbers(cells.values["intensity"])
        lowest = run.choice("LOWEST", [styled.choice("LOWEST") or 0, *range(len(CLASSES))])
        swatches = intensity_swatches(palette, min(lowest, len(CLASSES) - 1))
        swatches = [swatch for swatch in swatches if swatch.numbers[-1] >= numbers.min()]
    row_of = {number: row for row, swatch in enumerate(swatches) for number in swatch.numbers}
    rows = np.array([row_of.get(number, 0) for number in range(len(CLASSES))])[numbers]
    shapes = class_shapes(cells, rows, monitor.part(0.7, 1))

    mapped = [zone for zone, place in zip(table.zones, places) if place.is_mapped]
    zone = run.integer("PLANE_ZONE") if run.is_set("PLANE_ZONE") else 0
    zone = zone or plane_zone(
        [*shapes.values()], prefecture_codes(table.layer, mapped) if table.layer else ()
    )
    planes = quake.planes() if quake else []
    extent_m, shows_fault = map_extent_m([*shapes.values()], planes, zone)
    # A crustal fault that only runs on beyond the frame needs no second map.
    is_far = quake and (
        quake.fault.surface
        or quake.fault.event_type is not EventType.CRUSTAL
        or not any(plane.intersects(s.boundingBox()) for plane in planes for s in shapes.values())
    )
    locator = locate(planes, extent_m, zone) if is_far and not shows_fault else None
    notes = [*method_notes(run, origin, say), *map(say.plain, told.notes)]
    notes += credit_notes(run, origin, told.stated or quake, table.layer, say)
    if not shows_fault:
        notes.append(say.plain(Message("The fault lies partly or wholly outside the map.")))
    if locator and locator.land:
        notes.append(say.plain(Message("Land in the locator map: Natural Earth.")))
    content = Content(
        title=run.text("TITLE") or say.plain(title_of(origin, told.stated, is_pl)),
        subtitle=subtitle_of(origin, told.stated, say),
        notes=notes,
        legend_title=say.plain(
            Message("Liquefaction potential") if is_pl else Message("JMA seismic intensity")
        ),
        classes=[(swatch, shapes.get(row, QgsGeometry())) for row, swatch in enumerate(swatches)],
        places=[place for place in places if not place.outline.isEmpty()],
        quake=quake,
        plane_zone=zone,
        extent_m=extent_m,
        say=say,
        locator=locator,
    )
    return Study(content, origin, is_pl, palette, whole, cells, told, table)


def _read_zones(run: Run, monitor: Monitor) -> ZoneTable:
    """The boundaries, or else those of the exposure table."""
    layer, counted = run.vector("ZONES"), run.vector("EXPOSURE")
    if layer is None and counted and counted.geometry_type == GEOMETRY.PolygonGeometry:
        layer = counted
    chosen, named = (
        run.text(n) if "ZONES" in run.layers else "" for n in ("ZONE_FIELD", "NAME_FIELD")
    )
    if layer is not None and "pop_total" in layer.field_names and not chosen:  # merged already
        zones, polygons = read_zones(layer, None, monitor)
        table = ZoneTable(layer, zones, polygons, None, name_field_of(layer, zones, None))
    else:
        table = read_zone_table(layer, chosen, monitor)
    return replace(table, name_field=layer.field_number(named)) if layer and named else table


def _within(
    run: Run, cells: Cells, table: ZoneTable, monitor: Monitor
) -> tuple[Cells, list[Place]]:
    if table.layer is None or table.polygons is None:
        return cells, []
    positions, zones = table.polygons.touching(cells)
    if not len(positions):
        raise YureError(
            "The map lies outside all the boundaries of {layer}. Choose those of its region.",
            layer=table.layer.name,
        )
    mapped, places = set(zones.tolist()), []
    for number, name in enumerate(zone_names(table.layer, table.zones, table.name_field)):
        monitor.progress(number / len(table.zones))
        places.append(Place(name, table.zones[number].outline(), number in mapped))
    inside = cells.select(np.unique(positions))
    if not run.flag("CLIP") or len(inside) == len(cells):
        return cells, places
    monitor.info(
        "{count:,} cells outside the boundaries are not drawn.", count=len(cells) - len(inside)
    )
    return inside, places
