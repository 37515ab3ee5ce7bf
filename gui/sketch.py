"""A fault being drawn, and what it would do to a study area."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from ..algorithms.fault.common import EVENT_TYPES
from ..algorithms.layers.kinds.cells import read_cells
from ..algorithms.layers.kinds.quantities import AVS30, POPULATION
from ..algorithms.layers.kinds.zone_table import read_zone_table
from ..algorithms.layers.read.inputs import InputLayer, VectorInput, as_text
from ..algorithms.translation import tr
from ..core.arrays import Bools, Ints
from ..core.errors import YureError
from ..core.geodesy import Position
from ..core.grid.cells import Cells
from ..core.impact.exposure import Exposure, count_exposure
from ..core.impact.zones import Zones
from ..core.measures.intensity import class_numbers
from ..core.monitor import Monitor
from ..core.simple_method import simple_shaking
from ..core.source.fault import EventType, Fault
from ..core.source.moment import build_fault
from ..core.source.trace import Hand, LineSettings, segments_from_lines


@dataclass(frozen=True)
class Sketch:
    points: Sequence[Position]
    settings: LineSettings
    event_type: EventType
    mw: float | None

    def fault(self, monitor: Monitor) -> Fault:
        segments = segments_from_lines([(self.points, self.settings)], monitor)
        return build_fault("1", "", self.event_type, segments, self.mw, monitor=monitor)

    def as_layer(self, name: str) -> Any:
        """Made by “Fault from line” itself, to have that tool's fields, style and history."""
        line = QgsVectorLayer("LineString?crs=EPSG:6668", tr("Drawn line"), "memory")
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromPolylineXY([QgsPointXY(*at) for at in self.points]))
        line.dataProvider().addFeatures([feature])
        parameters = {
            "INPUT": line,
            "LINE_TYPE": int(not self.settings.surface_trace),
            "DIP": self.settings.dip_deg,
            "DIP_SIDE": int(self.settings.dip_side is Hand.LEFT),
            "TOP_DEPTH": self.settings.top_km,
            "WIDTH": self.settings.width_km,
            "EVENT_TYPE": EVENT_TYPES.index(self.event_type),
            "MW": self.mw,
            "NAME": name,
            "OUTPUT": "TEMPORARY_OUTPUT",
        }
        context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
        context.setProject(QgsProject.instance())
        tool = QgsApplication.processingRegistry().createAlgorithmById("yure:faultfromline")
        results, succeeded = tool.run(parameters, context, feedback)
        if not succeeded:
            raise YureError("The layer could not be made: {reason}", reason=feedback.textLog())
        return context.takeResultLayer(results["OUTPUT"])


@dataclass(frozen=True)
class _RememberingZones(Zones):
    """The same cells are asked for at every redraw, and real borders are slow to rasterise."""

    known: dict[Any, tuple[Ints, Bools]] = field(default_factory=dict)

    def assign(self, cells: Cells, keep_border_cells: bool = False) -> tuple[Ints, Bools]:
        key = cells.size_m, cells.index.tobytes(), keep_border_cells
        if key not in self.known:
            self.known[key] = super().assign(cells, keep_border_cells)
        return self.known[key]


@dataclass(frozen=True)
class Preview:
    classes: Ints  # of each cell of the ground
    highest: float
    exposure: Exposure | None


class StudyArea:
    """The layers as arrays. They are read once, which takes far longer than a preview."""

    def __init__(
        self,
        ground: InputLayer,
        population: InputLayer | None,
        zones: VectorInput | None,
        monitor: Monitor,
    ) -> None:
        self.ground = read_cells(ground, AVS30, "", monitor, keep_empty=True)
        if np.isnan(self.ground.values["avs30"]).all():
            raise YureError(
                "No site of {layer} has an AVS30. Check the field or the ground layer.",
                layer=ground.name,
            )
        self._centres = self.ground.centres()
        self._population = (
            None if population is None else read_cells(population, POPULATION, "", monitor)
        )
        table = read_zone_table(zones, "", monitor)
        self.zone_names = [
            ("" if table.name_field is None else as_text(zone.attributes[table.name_field]))
            or str(number)
            for number, zone in enumerate(table.zones, 1)
        ]
        self._zones = None
        if (found := table.polygons) is not None:
            self._zones = _RememberingZones(found.polygons, found.zone_of_polygon, found.count)
            zone = found.assign(self.ground)[0]
            self.ground.values["zone"] = np.where(zone == found.count, -1.0, zone)

    def preview(self, fault: Fault, monitor: Monitor) -> Preview:
        """With the defaults of `simpleintensity` and `exposure`."""
        ground = self.ground
        shaking = simple_shaking(fault, *self._centres, ground.values["avs30"], monitor=monitor)
        intensity, exposure = shaking["intensity"], None
        if self._population is not None:
            # Its warnings name the tool's columns and rows; the panel shows those people itself.
            quiet = monitor.quiet()
            shaken = Cells(ground.size_m, ground.index, {"intensity": intensity})
            exposure = count_exposure(
                shaken, self._population, self._zones, inhabited_only=True, monitor=quiet
            )
            if unshaken := exposure.people[:, -1].sum():
                monitor.warn(
                    "{people:,.0f} people live where the ground layer has no AVS30, and get no "
                    "intensity.",
                    people=unshaken,
                )
        return Preview(class_numbers(intensity), float(np.nanmax(intensity)), exposure)
