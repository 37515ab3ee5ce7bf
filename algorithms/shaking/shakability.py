"""The tool that puts the same earthquake beneath every site."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.path import si_midorikawa_1999
from ...core.shakability import CUSTOMARY, MJ_RANGE, Beneath, shakability
from ...core.source.fault import MW_RANGE
from .. import parameters as p
from ..layers import fields
from ..layers.look import styles
from ..layers.write.presentation import Look
from ..run import Run
from ..tool import Group, Tool
from ..translation import tr
from .simple_inputs import relation_parameters, relation_settings
from .sites import highest_intensity, highest_output, read_sites, site_parameters, write_places


class Shakability(Tool):
    ID = "shakability"
    GROUP = Group.SHAKING

    def displayName(self) -> str:
        return tr("Shakability map")

    def help(self) -> list[str]:
        return [
            tr("Estimates the intensity at each site if an earthquake struck right beneath it."),
            tr(
                "An earthquake of about M6.9 can happen where no active fault is known. This map "
                "puts the same one beneath every site, so only the ground makes a difference. "
                "It is not the map of one earthquake: do not add up the people on it as the "
                "exposure of one event."
            ),
            tr(
                "The magnitude is JMA's (Mj), as in news reports. It sets the size of a vertical "
                "fault and its Mw, which is 6.46 for M6.9. To follow a study that states another "
                "Mw, give it in the advanced parameters. The rest is the simple method."
            ),
        ]

    def parameters(self) -> list[Any]:
        mw_range = MW_RANGE[0], si_midorikawa_1999.MW_RANGE[1]
        rare = [
            p.number("MW", tr("Mw instead of the one from Mj"), *mw_range, optional=True),
            p.number("TOP_DEPTH", tr("Top depth (km)"), 0, 20, CUSTOMARY.top_km, decimals=1),
            *relation_parameters(only_crustal=True),
        ]
        return [
            *site_parameters(),
            p.number("MAGNITUDE", tr("JMA magnitude (Mj)"), *MJ_RANGE, CUSTOMARY.mj, decimals=1),
            *map(p.advanced, rare),
            *p.cell_outputs(tr("Intensity"), p.GEOMETRIES),
        ]

    def results(self) -> list[Any]:
        return [highest_output()]

    def execute(self, run: Run) -> dict[str, Any]:
        monitor, settings = run.monitor, relation_settings(run)
        sites = read_sites(run, monitor.part(0, 0.4))
        quake = Beneath(run.number("MAGNITUDE"), run.number("TOP_DEPTH"), run.optional_number("MW"))
        shaking = shakability(sites.avs30_m_s, quake, settings, monitor)
        nowhere = np.isnan(sites.positions()[0])
        for name in shaking.keys() - {"avs30"}:
            shaking[name][nowhere] = np.nan
        results = highest_intensity(shaking["intensity"], monitor)
        size = f"M{quake.mj:g}" if quake.given_mw is None else f"Mw{quake.mw:g}"
        title = tr("Shakability: {magnitude} beneath every site").format(magnitude=size)
        title += f" ({settings.sigmas:+g}σ)" if settings.sigmas else ""
        look = Look(title, styles.intensity)
        write_places(
            run.outputs, sites.places, shaking, fields.INTENSITY, look, monitor.part(0.4, 1)
        )
        return results
