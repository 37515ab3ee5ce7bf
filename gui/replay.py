"""A run of “Intensity by the detailed method”, repeated for one cell and checked against it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingParameterEnum

from ..algorithms.layers.kinds.deep_model import read_deep_model_layer
from ..algorithms.layers.kinds.points import Points
from ..algorithms.layers.kinds.rupture_case import read_rupture_case
from ..algorithms.layers.kinds.soil_columns import read_columns
from ..algorithms.layers.read.inputs import InputLayer
from ..algorithms.run import Run
from ..algorithms.shaking.detailed_intensity import DetailedIntensity
from ..algorithms.shaking.soil_inputs import dynamic_columns
from ..algorithms.shaking.wave_inputs import wave_settings
from ..algorithms.translation import page_language, tr
from ..core.arrays import Floats
from ..core.detailed_method import DetailedSettings, Surface
from ..core.errors import Cancelled, Message, YureError
from ..core.geodesy import Position
from ..core.grid.nodes import SPACINGS_M
from ..core.map_motion import Level, MapMotion, map_motion
from ..core.measures.motion import TABLE_PERIODS_S
from ..core.monitor import Monitor
from ..core.optional import require
from ..core.publish.figures.wave_figure import wave_figure
from ..core.publish.shared.words import FLAGS
from ..core.response.profile import Profile
from ..core.soil.dynamics import profile_of
from .picked_cell import Picked

INPUTS = {
    "SOURCE": Message("Source model (subfaults)"),
    "CASE": Message("Rupture case"),
    "DEEP_MODEL": Message("Deep model"),
    "COLUMNS": Message("Soil columns"),
    "LAYERS": Message("Soil layers"),
    "CURVES": Message("Strain curves"),
}
_FIGURE_IN = (8, 8.4)


@dataclass
class Waves:
    """Motion that was found to be the map's. `surface` is None unless that was found too."""

    name: str
    place: Position  # of the synthesis
    bedrock: Level
    surface: Level | None
    complete: bool  # false if the map has a surface motion that could not be shown
    verdict: str
    notes: list[str]
    _spectra_gal: dict[bool, list[Floats]] = field(default_factory=dict)

    def figure(self, at_surface: bool, number: int, monitor: Monitor) -> bytes:
        """Of realisation `number`, from 0."""
        motions = (self.surface if at_surface else self.bedrock).motions
        spectra_gal = self._spectra_gal.setdefault(at_surface, [])
        for motion in motions[len(spectra_gal) :]:
            monitor.progress(0)
            spectra_gal.append(motion.response_gal(TABLE_PERIODS_S))
        shown = motions[number], number + 1, TABLE_PERIODS_S, spectra_gal
        return wave_figure(self.name, *shown, page_language(), at_surface, _FIGURE_IN)


class Replay:
    """`recorded` is the map's history; `given` and `layers` are what the user has chosen."""

    def __init__(
        self, recorded: dict[str, str], given: dict[str, str], layers: dict[str, InputLayer]
    ) -> None:
        tool = DetailedIntensity()
        tool.initAlgorithm()
        parameters: dict[str, Any] = {**recorded, **given}
        for name, text in recorded.items():
            if isinstance(tool.parameterDefinition(name), QgsProcessingParameterEnum):
                parameters[name] = text.partition(" ")[0]  # from "2 (1 km)"
        self._recorded = recorded
        self._run = Run(tool, parameters, QgsProcessingContext(), None, layers)
        self._columns: Any = None

    def waves(self, picked: Picked, monitor: Monitor) -> Waves:
        require("matplotlib")
        run = self._run
        run.monitor = monitor
        self._require("SOURCE", "DEEP_MODEL")
        source, _ = read_rupture_case(run.required_vector("SOURCE"), run.text("CASE"), monitor)
        lon_deg, lat_deg = np.array([picked.position]).T
        deep = read_deep_model_layer(run.vector("DEEP_MODEL"), lon_deg, lat_deg, monitor)
        spacing_m = run.choice("SPACING", SPACINGS_M)
        settings = DetailedSettings(
            waves=wave_settings(run),
            surface=run.choice("SURFACE", list(Surface)),
            spacing_m=None if picked.cell is None else max(spacing_m, picked.cell.size_m),
            interpolate=run.choice("CARRY", (False, True)),
        )
        soil = None
        if "bore_id" in picked.stored:
            try:
                soil = self._soil(picked, settings)
            except Cancelled:
                raise
            except YureError as error:
                monitor.warn("The surface motion cannot be shown. {problem}", problem=error.message)
        motion = map_motion(source, picked.position, deep, settings, soil, monitor)
        return _checked(picked, motion, settings, monitor)

    def _require(self, *names: str) -> None:
        for name in names:
            given = self._run.is_set(name) if name == "CURVES" else name in self._run.layers
            if name in self._recorded and not given:
                raise YureError(
                    "{input}: the map was made with “{name}”. Choose it under “Inputs of the "
                    "map”; a layer must first be added to the project.",
                    input=INPUTS[name],
                    name=self._recorded[name],
                )

    def _soil(self, picked: Picked, settings: DetailedSettings) -> Profile:
        run = self._run
        self._require("COLUMNS", "LAYERS", "CURVES")
        if settings.surface.method is None:
            raise YureError("The layer does not record its method of site response.")
        if self._columns is None:
            # What is said of all the columns was said when the map was made.
            run.monitor = run.monitor.quiet()
            read = read_columns(run.layers["COLUMNS"], run.required_vector("LAYERS"), run.monitor)
            self._columns = read, *dynamic_columns(run, read, settings.surface.method)
        columns, distinct, of_place, curves = self._columns
        site: Any = picked.cell
        if site is None:
            feature, degrees = picked.feature, np.array([picked.position]).T
            site = Points(
                run.required_vector("SITES"), [feature.id()], [feature.attributes()], *degrees
            )
        if (number := np.append(of_place, -1)[columns.of_sites(site)][0]) < 0:
            raise YureError("{layer} has no soil column here.", layer=run.layers["COLUMNS"].name)
        return profile_of(distinct[number], curves)


def _checked(
    picked: Picked, motion: MapMotion, settings: DetailedSettings, monitor: Monitor
) -> Waves:
    stored, surface = picked.stored, motion.surface
    if not motion.bedrock.gives(stored, "int_base", "pgv_base"):
        raise YureError(
            "The map's motion was not reproduced, so no waveform is shown. On bedrock the map has "
            "intensity {stored:.3f}, and these inputs give {value:.3f} or another peak velocity. "
            "Choose the source model, rupture case and deep model that made the map, or make the "
            "map again.",
            stored=stored["int_base"],
            value=motion.bedrock.intensity,
        )
    verdict = tr("This is the map's motion: intensity {value:.2f} on bedrock.")
    if surface is not None and not surface.gives(stored, "intensity", "pgv"):
        monitor.warn(
            "The map's surface motion was not reproduced (intensity {stored:.3f} in the map, "
            "{value:.3f} here). Choose the soil columns, soil layers and curves that made the map, "
            "or make the map again.",
            stored=stored.get("intensity", np.nan),
            value=surface.intensity,
        )
        surface = None
    if surface is not None:
        verdict = tr(
            "This is the map's motion: intensity {value:.2f} on bedrock and {surface:.2f} at the "
            "surface."
        )
        if flag := int(stored.get("flag", 0)):
            monitor.warn("Do not rely on the surface motion here: {flag}.", flag=FLAGS[flag & 3])
        note = tr("At the surface, the vertical component is that of the bedrock.")
    elif "bore_id" in stored or "intensity" not in stored:
        note = tr("Only the motion on engineering bedrock is shown, not that at the surface.")
    else:
        note = tr(
            "This is bedrock motion. The map's surface intensity here, {value:.2f}, was estimated "
            "from it with AVS30 and has no waveform."
        ).format(value=stored["intensity"])
    notes = [note, _origin(motion, settings)]
    verdict = verdict.format(value=motion.bedrock.intensity, surface=stored.get("intensity"))
    complete = surface is not None or "bore_id" not in stored
    return Waves(picked.name, motion.place, motion.bedrock, surface, complete, verdict, notes)


def _origin(motion: MapMotion, settings: DetailedSettings) -> str:
    text = tr("The map has the mean of the realisations ({count}, seed {seed}) at the white dot.")
    if motion.place_count > 1:
        text = tr(
            "The map interpolates the means of the realisations ({count}, seed {seed}) at the "
            "places around. The nearest, at the white dot, is shown."
        )
    return text.format(count=settings.waves.realisations, seed=settings.waves.seed)
