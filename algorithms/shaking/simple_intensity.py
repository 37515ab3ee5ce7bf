"""The tool for the simple method."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.publish.provenance.earthquake import RECORD, Earthquake
from ...core.simple_method import simple_shaking
from ...core.source.fault import MAX_DEPTH_KM, MW_RANGE
from ...core.source.plates import PLATES, plate_of
from .. import parameters as p
from ..layers import fields
from ..layers.kinds.faults import read_fault
from ..layers.look import styles
from ..layers.write.presentation import Look
from ..run import Run
from ..tool import Group, Tool
from ..translation import render, tr
from .simple_inputs import (
    deep_correction_parameters,
    mw_cap_parameter,
    record_choices,
    relation_parameters,
    simple_settings,
)
from .sites import highest_intensity, highest_output, read_sites, site_parameters, write_places


class SimpleIntensity(Tool):
    ID = "simpleintensity"
    GROUP = Group.SHAKING

    def displayName(self) -> str:
        return tr("Intensity by the simple method")

    def help(self) -> list[str]:
        return [
            tr("Estimates the JMA seismic intensity that a fault would cause at each site."),
            tr(
                "This is the simple method of national and prefectural studies, in three steps. "
                "The peak velocity on firm bedrock follows from the magnitude, the depth and the "
                "shortest distance to the fault (Si and Midorikawa 1999). Soft ground amplifies "
                "it according to AVS30 (Fujimoto and Midorikawa 2006). The velocity at the "
                "surface is then converted to intensity."
            ),
            tr(
                "The result is the middle of what past earthquakes of that size have done. A real "
                "one will be stronger in some places and weaker in others, often by one class. "
                "Set the scatter to +1 for a level that about one site in six would exceed, or "
                "to -1 for the opposite. The method does not know the direction of rupture or "
                "deep basins. Peak acceleration is for average soil, whatever the AVS30."
            ),
            tr(
                "Sites are the polygons or the raster from “Import ground”, or points. Sites "
                "without AVS30, such as lakes, get no intensity."
            ),
            tr(
                "As in the national maps, the intensity is by Fujimoto and Midorikawa 2005 for "
                "crustal faults and by Midorikawa et al. 1999 for the others. Earthquakes in or "
                "on the Pacific plate get the deep-event correction, which raises the shaking on "
                "the Pacific side and lowers it on the Sea of Japan side."
            ),
        ]

    def parameters(self) -> list[Any]:
        plates = [tr("The fault's own, or else from its position"), *map(render, PLATES.values())]
        rare = [
            p.added(p.choice("PLATE", tr("Subducting plate"), plates)),
            *deep_correction_parameters(),
            p.number(
                "DEPTH",
                tr("Hypocentre depth instead of the planes' mean (km)"),
                0,
                MAX_DEPTH_KM,
                optional=True,
            ),
            mw_cap_parameter(),
        ]
        return [
            *p.fault_input(),
            *site_parameters(),
            p.number("MW", tr("Mw instead of the fault's own"), *MW_RANGE, optional=True),
            *relation_parameters(),
            *map(p.advanced, rare),
            *p.cell_outputs(tr("Intensity"), p.GEOMETRIES),
        ]

    def results(self) -> list[Any]:
        return [highest_output()]

    def execute(self, run: Run) -> dict[str, Any]:
        layer, monitor = run.required_vector("FAULT"), run.monitor
        fault = read_fault(
            layer, run.text("FAULT_ID"), monitor.part(0, 0), run.optional_number("MW")
        )
        run.record(RECORD, Earthquake(fault).record())
        sites = read_sites(run, monitor.part(0, 0.3))
        settings = replace(simple_settings(run), depth_km=run.optional_number("DEPTH"))
        plate = run.choice("PLATE", [None, *PLATES])
        if plate is not None:  # what J-SHIS says of the correction holds for its own plate
            known = fault.deep_correction if plate is plate_of(fault) else None
            fault = replace(fault, plate=plate, deep_correction=known)
        record_choices(run, settings, [fault])
        shaking = simple_shaking(
            fault, *sites.positions(), sites.avs30_m_s, settings, monitor.part(0.3, 0.45)
        )
        results = highest_intensity(shaking["intensity"], monitor)
        title = tr("Intensity: {name}").format(name=fault.name)
        title += f" ({settings.sigmas:+g}σ)" if settings.sigmas else ""
        look = Look(title, styles.intensity)
        write_places(
            run.outputs, sites.places, shaking, fields.INTENSITY, look, monitor.part(0.45, 1)
        )
        return results
