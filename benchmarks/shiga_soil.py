"""Biwako-seigan through the real logs of northern Shiga, by each way to the surface."""

from __future__ import annotations

import time

import checkout  # noqa: F401
import numpy as np

from support.paths import SAMPLE_DATA
from support.sources import QUIET, catalogue_sources
from yure.core.detailed_method import DetailedSettings, Surface, detailed_shaking
from yure.core.formats.boreholes.read import read_logs
from yure.core.formats.boreholes.soil_tables import read_soils
from yure.core.impact.liquefaction_map import pl_map
from yure.core.soil.borehole import DEFAULT_GRADIENT, DEFAULT_WATER_M, bedrock_depth_m
from yure.core.soil.dynamics import SoilColumn
from yure.core.soil.inventory import boreholes_of
from yure.core.waves.settings import WaveSettings
from yure.core.waves.through_soil import SiteSoils

logs, _ = read_logs([SAMPLE_DATA / "boreholes" / "shiga"], QUIET)
holes = boreholes_of(logs, read_soils(), monitor=QUIET)
source = next(s for fault, s in catalogue_sources() if fault.fault_id == "shi_biwako")
sites = *np.array([hole.position for hole in holes]).T, np.array([h.avs30_m_s for h in holes])
ways = [(way, DEFAULT_GRADIENT) for way in Surface if way is not Surface.PGV_AMPLIFICATION]

print(
    f"{len(holes)} logs: way, gradient, mean intensity, PGA, PL; over 1 %; not converged; seconds"
)
for way, gradient in [*ways, (Surface.NONLINEAR, 5), (Surface.NONLINEAR, 20)]:
    columns = [
        SoilColumn(
            hole,
            np.nan_to_num(hole.water_m, nan=DEFAULT_WATER_M),
            bedrock_depth_m(hole.depth_m, hole.end_m_s, gradient),
        )
        for hole in holes
    ]
    soils, start = SiteSoils(columns, np.arange(len(holes))), time.perf_counter()
    settings = DetailedSettings(WaveSettings(realisations=2), surface=way)
    result = detailed_shaking(source, *sites, None, settings, QUIET, soils)
    pl = pl_map(columns, soils.of_site, result["pga"], monitor=QUIET).values["pl"]
    flags = result.get("flag", np.zeros(1)).astype(int)
    print(
        f"{way.name:20} {gradient:3.0f} {result['intensity'].mean():.2f}"
        f" {result['pga'].mean():5.0f} {pl.mean():5.1f} {np.count_nonzero(flags & 2):3}"
        f" {np.count_nonzero(flags & 1):3} {time.perf_counter() - start:5.0f}"
    )
