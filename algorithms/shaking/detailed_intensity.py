"""The tool for the detailed method."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import take_or_nan
from ...core.detailed_method import DetailedSettings, Surface, detailed_shaking
from ...core.errors import Message, YureError
from ...core.grid.cells import Cells
from ...core.grid.nodes import SPACINGS_M
from ...core.optional import require
from ...core.publish.figures.check_plot import check_plot
from ...core.publish.figures.plots import FORMATS
from ...core.publish.provenance.earthquake import RECORD, earthquake_of
from ...core.publish.provenance.history import read_history
from ...core.publish.shared.words import RESPONSE_METHODS
from ...core.response.solve import Method
from ...core.waves.batches import Measures, parse_periods, spectrum_field
from ...core.waves.through_soil import SiteSoils
from .. import parameters as p
from ..layers import fields
from ..layers.fields import Field
from ..layers.kinds.boreholes import BORE_ID
from ..layers.kinds.deep_model import read_deep_model_layer
from ..layers.kinds.points import Points
from ..layers.kinds.rupture_case import read_rupture
from ..layers.kinds.soil_columns import read_columns
from ..layers.look import styles
from ..layers.write.presentation import Look
from ..run import Run
from ..tool import Group, Tool
from ..translation import page_language, render, tr
from .sites import highest_intensity, highest_output, read_sites, site_parameters, write_places
from .soil_inputs import (
    STRAIN_FIELDS,
    curves_parameter,
    dynamic_columns,
    layers_parameter,
    water_parameter,
)
from .wave_inputs import (
    long_run_parameters,
    source_parameters,
    spacing_labels,
    wave_parameters,
    wave_settings,
)

_SI = Field("si_base", float, Message("SI on bedrock (cm/s)"), decimals=1)
_SURFACE = Field(
    "surface",
    str,
    Message("Way from bedrock to the surface"),
    length=20,
    derive=lambda v: [None if n != n else Surface(n).name.lower() for n in v["surface"].tolist()],
)


class DetailedIntensity(Tool):
    ID = "detailedintensity"
    GROUP = Group.SHAKING

    def displayName(self) -> str:
        return tr("Intensity by the detailed method")

    def help(self) -> list[str]:
        return [
            tr("Estimates the JMA seismic intensity from waveforms synthesised for one rupture."),
            tr(
                "This is the stochastic Green's function method of prefectural studies. Waves "
                "from every subfault are added up and passed through the deep layers under the "
                "site. The intensity on firm bedrock is then raised according to AVS30. Unlike "
                "the simple method, it shows the effects of asperities, of the direction of "
                "rupture and of deep sediments."
            ),
            tr(
                "For cells, waves are synthesised every 1 km and the ground of each cell is "
                "applied to them. For points, they are synthesised at each point. A prefecture "
                "takes a few minutes. For a first look, use one realisation or a wider spacing."
            ),
            tr(
                "The waves are partly random, so several realisations are averaged. The same "
                "seed always gives the same map. Nobody knows where a real rupture will start: "
                "run each rupture case."
            ),
            tr(
                "Before you publish, write the check plot. Most dots should lie between the "
                "dashed lines. The method has only S waves in flat layers, so it misses the "
                "long-period waves of basins."
            ),
            tr(
                "With the increment, soft ground does not yield. To carry the waves through the "
                "real soil, choose a site-response method, and give the soil columns and their "
                "soil layers. Sites without a column keep the increment. The field surface says "
                "which was used, and flag marks results that should not be trusted."
            ),
            tr(
                "For a long run, choose a checkpoint folder in the advanced parameters. After a "
                "cancel or a power cut, the same run then goes on where it stopped."
            ),
        ]

    def parameters(self) -> list[Any]:
        carrying = [tr("Value of the parent cell"), tr("Interpolation between cells")]
        surfaces = [tr("Intensity increment"), tr("Amplification of peak velocity")]
        surfaces += [
            tr("Site response: {method}").format(method=render(RESPONSE_METHODS[method]))
            for method in Method
        ]
        rare = [
            p.choice("CARRY", tr("From the synthesis to smaller cells"), carrying),
            curves_parameter(),
            p.added(water_parameter()),
            p.flag("SI", tr("Add SI on bedrock")),
            p.text("PERIODS", tr("Periods for response spectra on bedrock (s), such as 0.2, 1")),
            p.integer("THREADS", tr("Threads (0 is automatic)"), 0, 64, 0),
        ]
        spacing = tr("Spacing of the synthesis, for cells")
        return [
            *source_parameters(),
            *site_parameters(),
            *wave_parameters(),
            p.choice("SPACING", spacing, spacing_labels(), SPACINGS_M.index(1000)),
            p.choice("SURFACE", tr("From bedrock to the surface"), surfaces),
            p.cells("COLUMNS", tr("Soil columns, for site response"), optional=True),
            layers_parameter(optional=True),
            *map(p.advanced, rare),
            *long_run_parameters(),
            *p.cell_outputs(tr("Intensity"), p.GEOMETRIES),
            p.picture("CHECK_PLOT", tr("Check plot"), FORMATS),
        ]

    def results(self) -> list[Any]:
        return [highest_output()]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor, outputs = run.monitor, run.outputs
        measures = Measures(run.flag("SI"), parse_periods(run.text("PERIODS")))
        if plot_kind := outputs.suffix("CHECK_PLOT"):
            require("matplotlib")
            if plot_kind not in FORMATS:
                raise YureError("Give the check plot a name that ends in .png or .svg.")
        layer = run.required_vector("SOURCE")
        source, quake = read_rupture(layer, run.text("CASE"), monitor.part(0, 0.01))
        whole = earthquake_of(read_history(layer.metadata.history()))
        run.record(RECORD, quake.credited(whole).record())
        sites = read_sites(run, monitor.part(0.01, 0.03))
        positions, places = sites.positions(), sites.places
        deep = read_deep_model_layer(run.vector("DEEP_MODEL"), *positions, monitor.part(0.03, 0.05))
        spacing_m = run.choice("SPACING", SPACINGS_M)
        settings = DetailedSettings(
            waves=wave_settings(run),
            measures=measures,
            surface=run.choice("SURFACE", list(Surface)),
            spacing_m=max(spacing_m, places.size_m) if isinstance(places, Cells) else None,
            interpolate=run.choice("CARRY", (False, True)),
            threads=run.integer("THREADS") or None,
            scheduler=run.text("SCHEDULER"),
            checkpoints=run.text("CHECKPOINTS"),
        )
        soils = _read_soils(run, places, settings.surface.method)
        shaking = detailed_shaking(
            source, *positions, sites.avs30_m_s, deep, settings, monitor.part(0.05, 0.95), soils
        )
        written = _fields(measures)
        if soils is not None:
            numbers = np.array([column.borehole.number for column in soils.columns], dtype=float)
            shaking["bore_id"] = take_or_nan(numbers, soils.of_site)
            written += [_SURFACE, BORE_ID, *STRAIN_FIELDS]
        results = highest_intensity(shaking["intensity"], monitor)
        if plot_kind:
            dots = shaking["dist_km"], shaking["pgv_base"]
            outputs.file(
                "CHECK_PLOT", check_plot(source.fault(), *dots, page_language(), plot_kind)
            )
        look = Look(tr("Intensity (detailed): {name}").format(name=source.name), styles.intensity)
        write_places(outputs, places, shaking, written, look, monitor.part(0.95, 1))
        return results


def _read_soils(run: Run, places: Cells | Points, method: Method | None) -> SiteSoils | None:
    layer, slices = run.layers.get("COLUMNS"), run.vector("LAYERS")
    if method is None:
        if layer is not None:
            raise YureError(
                "Soil columns are given, but the way to the surface does not use them. Choose a "
                "site-response method, or leave the columns out."
            )
        run.warn_if_given("LAYERS", "CURVES")
        return None
    if layer is None or slices is None:
        raise YureError("Site response needs both the soil columns and their soil layers.")
    columns = read_columns(layer, slices, run.monitor.part(0.05, 0.05))
    if isinstance(places, Cells) and not isinstance(columns.places, Cells):
        raise YureError(
            "Cells need a column each. Make them from the boreholes with “Soil columns”."
        )
    distinct, of_place, curves = dynamic_columns(run, columns, method)
    return SiteSoils(distinct, np.append(of_place, -1)[columns.of_sites(places)], curves)


def _fields(measures: Measures) -> list[Field]:
    spectra = [
        Field(
            spectrum_field(period_s),
            float,
            Message("Acceleration response on bedrock at {period:g} s (gal)", period=period_s),
            decimals=1,
        )
        for period_s in measures.periods_s
    ]
    return [*fields.INTENSITY, *fields.BEDROCK, *([_SI] if measures.si else []), *spectra]
