"""Writing faults as the layers that `faults` reads."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import cycle
from typing import Any

from qgis.core import QgsGeometry, QgsLineString, QgsPoint, QgsPolygon

from ....core.errors import Message
from ....core.monitor import Monitor
from ....core.publish.shared.steps import contour_step_km
from ....core.source.fault import Fault, Segment
from ....core.source.recipe_fields import RECIPE_FIELDS
from ...translation import tr
from ..compat import WKB
from ..fields import Field
from ..look import fault_styles
from ..write.outputs import Outputs
from ..write.presentation import Look
from ..write.sinks import Row
from . import curved_faults
from .curved_faults import OUTLINE
from .fault_log import describe
from .faults import FIELDS

_RECIPE_FIELDS = tuple(Field(s.name, float if s.numeric else str, s.label) for s in RECIPE_FIELDS)
# Only the planes have these: on the lines they would go stale when a vertex is moved.
_PLANE_FIELDS = (
    Field("strike_deg", float, Message("Strike (degrees)"), decimals=1),
    Field("length_km", float, Message("Length (km)"), decimals=2),
    Field("bottom_km", float, Message("Bottom depth (km)"), decimals=2),
)
_MOST_DESCRIBED = 5


def write_faults(
    outputs: Outputs, faults: Sequence[Fault], monitor: Monitor, name: str = "OUTPUT"
) -> None:
    """The lines to the named output and, if wanted, the 3-D planes to OUTPUT_PLANES."""
    if len(faults) <= _MOST_DESCRIBED:
        for fault in faults:
            describe(fault, monitor)
    else:
        monitor.info("{count} faults.", count=len(faults))
    title = tr("Fault: {name}").format(name=faults[0].name) if len(faults) == 1 else tr("Faults")
    style: Callable[[Any], None] = fault_styles.fault
    if surfaces := [fault.surface for fault in faults if fault.surface]:
        steps_km = [contour_step_km(km for km, _ in surface.contours) for surface in surfaces]
        style = partial(fault_styles.with_surfaces, step_km=max(steps_km))
    fields = [*FIELDS, *curved_faults.FIELDS, *_RECIPE_FIELDS]
    outputs.features(name, fields, WKB.LineString, _lines(faults), Look(title, style))
    if outputs.wanted("OUTPUT_PLANES"):
        look = Look(tr("{name} (3-D planes)").format(name=title), fault_styles.planes)
        fields = [*FIELDS, *_PLANE_FIELDS]
        outputs.features("OUTPUT_PLANES", fields, WKB.PolygonZ, _planes(faults), look)


def _attributes(fault: Fault, name: str | None, *plane: float | None) -> list[Any]:
    """`plane` is the top depth, dip, rake and width."""
    return [
        *(fault.fault_id, fault.name, name, fault.event_type.value, *plane, fault.mw),
        fault.publisher or None,
        fault.year,
        fault.plate and fault.plate.value,
        fault.depth_km,
        None if fault.deep_correction is None else int(fault.deep_correction),
        fault.chance_30y,
    ]


def _of_segment(fault: Fault, s: Segment) -> list[Any]:
    return _attributes(fault, s.name, s.top_km, s.dip_deg, s.rake_deg, s.width_km)


def _lines(faults: Sequence[Fault]) -> Iterator[Row]:
    for fault in faults:
        recipes = [[own.get(spec.name) for spec in RECIPE_FIELDS] for own in fault.recipe or [{}]]
        if (surface := fault.surface) is not None:
            count = len(surface.outline) + len(surface.contours)
            for geometry, kind, depth_km in curved_faults.surface_lines(surface):
                values = _attributes(fault, None, depth_km, None, surface.rake_deg, None)
                settings = [value if kind == OUTLINE else None for value in recipes[0]]
                yield geometry, [*values, kind, count, *settings]
        for segment, settings in zip(fault.segments, cycle(recipes)):
            line = QgsLineString([QgsPoint(*segment.start), QgsPoint(*segment.end)])
            yield QgsGeometry(line), [*_of_segment(fault, segment), None, None, *settings]


def _planes(faults: Sequence[Fault]) -> Iterator[Row]:
    for fault in faults:
        if (surface := fault.surface) is not None:
            for tile, (top_km, bottom_km, strike_deg, dip_deg) in curved_faults.facets(surface):
                values = _attributes(fault, None, top_km, dip_deg, surface.rake_deg, None)
                yield tile, [*values, strike_deg, None, bottom_km]
        for segment in fault.segments:
            corners = segment.leaning().corners()
            polygon = QgsPolygon()
            polygon.setExteriorRing(
                QgsLineString(
                    [QgsPoint(*at, -1000 * depth_km) for at, depth_km in [*corners, corners[0]]]
                )
            )
            sizes = [segment.strike_deg, segment.length_km, segment.depth_km(segment.width_km)]
            yield QgsGeometry(polygon), [*_of_segment(fault, segment), *sizes]
