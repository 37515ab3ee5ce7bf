"""A small detailed run of several batches in both stages. As a program, it waits to be killed."""

import sys
import time
from dataclasses import replace

import numpy as np

from support.borehole_files import borehole
from support.sources import QUIET, band_source, site
from yure.core.detailed_method import DetailedSettings, Surface, detailed_shaking
from yure.core.runs import runner
from yure.core.soil.dynamics import SoilColumn
from yure.core.waves import batches, through_soil
from yure.core.waves.settings import WaveSettings

SOURCE = band_source()
PLACES = np.transpose([site(east, north) for east in (-10, 10, 30) for north in (0, 20)])
SOILS = through_soil.SiteSoils(
    [SoilColumn(borehole(), 2.0), SoilColumn(borehole(), 5.0)], np.array([0, 1, -1, 0, 1, 0])
)
SMALL_BATCHES = [(batches, "BATCH_SITES", 2), (through_soil, "BATCH_MOTIONS", 2)]
BATCHES = 6  # 6 sites on bedrock, and then 5 through soil


def shaking(monitor=QUIET, source=SOURCE, places=PLACES, deep=None, soils=SOILS, **settings):
    """Each field as bytes, so that equal means identical."""
    usual = DetailedSettings(WaveSettings(realisations=1), surface=Surface.EQUIVALENT_LINEAR)
    settings = replace(usual, **settings)
    result = detailed_shaking(source, *places, 300.0, deep, settings, monitor, soils)
    return {name: values.tobytes() for name, values in result.items()}


def _hang_in_the_soil(fraction):
    if fraction > 0.6:
        print("in the soil", flush=True)
        time.sleep(120)


if __name__ == "__main__":
    # One batch at a time, so that it cannot finish before it hangs.
    for setting in [*SMALL_BATCHES, (runner, "_QUEUED", 1)]:
        setattr(*setting)
    shaking(replace(QUIET, on_progress=_hang_in_the_soil), threads=1, checkpoints=sys.argv[1])
