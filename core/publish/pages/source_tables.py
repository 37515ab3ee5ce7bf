"""An earthquake's parameters, as a report's tables."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...errors import Message
from ...source.fault import Fault, Plate
from ...source.plates import PLATES
from ..provenance.earthquake import Earthquake, Region
from ..shared.page import Language
from ..shared.words import EVENT_TYPES, segment_name
from ..shared.workbook import Number, Table, Value, worded


def source_table(quake: Earthquake, say: Language) -> Table:
    fault, start = quake.fault, quake.start
    rows: list[tuple[Message, Value]] = [
        (Message("Fault name"), fault.name or "–"),
        (Message("Moment magnitude Mw"), Number(fault.mw, ".2f")),
    ]
    if quake.has_shape:
        rows.insert(1, (Message("Earthquake type"), say.plain(EVENT_TYPES[fault.event_type])))
        if fault.segments:
            rows.append((Message("Length (km)"), Number(fault.length_km, ",.1f")))
        rows.append((Message("Area (km²)"), Number(fault.area_km2)))
    if fault.surface is not None:
        top_km, bottom_km = fault.surface.depth_range_km
        rows += [
            (Message("Top depth (km)"), Number(top_km)),
            (Message("Bottom depth (km)"), Number(bottom_km)),
        ]
    if fault.depth_km is not None:
        rows.append((Message("Representative depth (km)"), Number(fault.depth_km, ",.1f")))
    if fault.plate is not None and fault.plate is not Plate.NONE:
        rows.append((Message("Subducting plate"), say.plain(PLATES[fault.plate])))
    if fault.chance_30y is not None:
        percent = Number(float(f"{100 * fault.chance_30y:.2g}"), "g")
        rows.append((Message("Probability within 30 years (%)"), percent))
    if quake.case:
        rows.append((Message("Rupture case"), quake.case))
    if start is not None:
        rows += [
            (Message("Latitude of the rupture start"), Number(start.hypocentre.lat_deg, ".4f")),
            (Message("Longitude of the rupture start"), Number(start.hypocentre.lon_deg, ".4f")),
            (Message("Depth of the rupture start (km)"), Number(start.depth_km, ",.1f")),
        ]
    headers = [Message("Quantity"), Message("Value")]
    return worded(Message("Earthquake"), headers, [[say.plain(q), v] for q, v in rows], say)


def segment_table(fault: Fault, say: Language) -> Table:
    headers = [
        Message("Segment"),
        Message("Origin (° N)"),
        Message("Origin (° E)"),
        Message("Strike (°)"),
        Message("Dip (°)"),
        Message("Rake (°)"),
        Message("Top (km)"),
        Message("Length (km)"),
        Message("Width (km)"),
    ]
    rows: list[list[Value]] = []
    for s in fault.segments:
        rake_deg = math.nan if s.rake_deg is None else s.rake_deg
        sizes = (s.strike_deg, s.dip_deg, rake_deg, s.top_km, s.length_km, s.width_km)
        origin = [Number(s.start.lat_deg, ".4f"), Number(s.start.lon_deg, ".4f")]
        rows.append([_segment(s.name, say), *origin, *(Number(size, ",.1f") for size in sizes)])
    return worded(Message("Position and shape"), headers, rows, say)


def region_table(regions: Sequence[Region], say: Language) -> Table:
    headers = [
        Message("Segment"),
        Message("Region"),
        Message("Area (km²)"),
        Message("Seismic moment (N m)"),
        Message("Slip (m)"),
        Message("Effective stress (MPa)"),
    ]
    rows: list[list[Value]] = [
        [
            _segment(r.segment, say),
            say.plain(
                Message("Asperity {number}", number=r.asperity)
                if r.asperity
                else Message("Background")
            ),
            Number(r.area_km2, ",.1f"),
            Number(r.moment_nm, ".2e"),
            Number(r.slip_m, ".2f"),
            Number(r.stress_mpa, ",.1f"),
        ]
        for r in regions
    ]
    return worded(Message("Sums over the subfaults"), headers, rows, say)


def _segment(name: str, say: Language) -> str:
    return say.plain(segment_name(name)) if name else "–"
