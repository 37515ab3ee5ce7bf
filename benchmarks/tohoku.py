"""The detailed method on J-SHIS's surface of the 2011 Tohoku earthquake, against its 637 stations.

The source is Yure's default for that surface, starting at the epicentre; nothing is fitted. Each
station has the generic column and one realisation. Rewrites its table in docs/validation.md.
"""

from __future__ import annotations

import checkout  # noqa: F401
import numpy as np
from validation import spread, write_table

from support.paths import SAMPLE_DATA, csv_rows
from support.sources import QUIET
from yure.core.detailed_method import DetailedSettings, detailed_shaking
from yure.core.formats.faults import read_faults
from yure.core.geodesy import Position
from yure.core.observed.comparison import Summary
from yure.core.recipe.model import source_model
from yure.core.recipe.options import SourceOptions
from yure.core.simple_method import simple_shaking
from yure.core.waves.settings import WaveSettings
from yure.core.waves.subfaults import Subfaults

EPICENTRE = Position(142.861, 38.1035)  # JMA's
BINS_KM = ((0, 100), (100, 200), (200, np.inf))


def main() -> None:
    files = (SAMPLE_DATA / "jshis_subduction").glob("*TYPE2_PLE_ATHOP*")
    (fault,) = read_faults(list(files), monitor=QUIET)
    rows = csv_rows(SAMPLE_DATA / "earthquakes" / "tohoku2011_stations.csv")
    lon, lat, avs30, pgv, pga = (
        np.array([float(row[name] or "nan") for row in rows])
        for name in ("lon", "lat", "avs30", "pgv_cm_s", "pga_gal")
    )
    source = Subfaults.from_model(source_model(fault, SourceOptions(start_point=EPICENTRE), QUIET))
    settings = DetailedSettings(waves=WaveSettings(realisations=1))
    methods = {
        "simple": simple_shaking(fault, lon, lat, avs30, monitor=QUIET),
        "detailed": detailed_shaking(source, lon, lat, avs30, settings=settings, monitor=QUIET),
    }
    table = []
    for name, observed in (("pgv", pgv), ("pga", pga)):
        for method, shaking in methods.items():
            residual, distance_km = np.log10(observed / shaking[name]), shaking["dist_km"]
            known = np.isfinite(residual)
            bins = [known & (low <= distance_km) & (distance_km < high) for low, high in BINS_KM]
            figures = [spread(Summary.of(residual[own])) for own in (known, *bins)]
            table.append([f"log {name.upper()}", method, str(known.sum()), *figures])
    header = ["Measure", "Method", "Stations", "All", "Within 100 km", "100–200 km", "Beyond"]
    write_table("tohoku", header, table)


if __name__ == "__main__":
    main()
