"""A fault in the words of the log."""

from __future__ import annotations

from ....core.errors import Message
from ....core.monitor import Monitor
from ....core.publish.shared.words import EVENT_TYPES, compass_point
from ....core.source.fault import Fault


def describe(fault: Fault, monitor: Monitor) -> None:
    """Put the fault in the log, in words that show a wrong side or size."""
    monitor.info(
        "{name}: Mw {mw:.2f}, {type}, {length:.1f} km long, {area:,.0f} km².",
        name=fault.name,
        mw=fault.mw,
        type=EVENT_TYPES[fault.event_type],
        length=fault.length_km,
        area=fault.area_km2,
    )
    if (surface := fault.surface) is not None:
        (lon_deg, lat_deg), mean_km = surface.centre
        monitor.info(
            "A curved surface {top:.0f} to {bottom:.0f} km deep ({mean:.0f} km on average), "
            "centred at {lat:.2f}° N, {lon:.2f}° E.",
            top=surface.depth_range_km[0],
            bottom=surface.depth_range_km[1],
            mean=mean_km,
            lat=lat_deg,
            lon=lon_deg,
        )
    for segment in fault.segments[:20]:
        side = compass_point(segment.strike_deg + 90)
        dip = Message("dips {dip:g}° to the {side}", dip=segment.dip_deg, side=side)
        monitor.info(
            "Segment {name}: {length:.1f} × {width:.1f} km, strike {strike:.1f}°, {dip}, "
            "{top:g} to {bottom:.1f} km deep.",
            name=segment.name,
            length=segment.length_km,
            width=segment.width_km,
            strike=segment.strike_deg,
            dip={90.0: Message("vertical"), 0.0: Message("horizontal")}.get(segment.dip_deg, dip),
            top=segment.top_km,
            bottom=segment.depth_km(segment.width_km),
        )
