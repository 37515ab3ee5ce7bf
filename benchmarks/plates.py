"""Writes resources/plates.txt from the Slab2 grids in the folder `plates` of YURE_SAMPLE_DATA.

Then checks the coarse grid against the full one, at the hypocentres of the folder `earthquakes`.
"""

from collections import Counter
from itertools import groupby

import checkout  # noqa: F401
import numpy as np
from osgeo import gdal

from support.paths import SAMPLE_DATA, csv_rows
from yure.core.geodesy import Position
from yure.core.source.fault import EventType, Plate
from yure.core.source.plates import PATH, STEP_DEG, plate_at

SLABS = {Plate.PACIFIC: ("kur", "izu"), Plate.PHILIPPINE: ("ryu",)}
LON_DEG, LAT_DEG = np.arange(121, 156, STEP_DEG), np.arange(22, 49, STEP_DEG)
HEAD = f"""\
# Depth (km) of the plates' tops: Yure's thinning of Slab2 (Hayes 2018, USGS; public domain).
# Written by benchmarks/plates.py.
# Plate, latitude, first longitude, then every {STEP_DEG} degrees east.
"""


def depths_km(slab: str):
    grid = gdal.Open(str(next((SAMPLE_DATA / "plates").glob(f"{slab}_slab2_dep*.grd"))))
    west, step, _, north, _, _ = grid.GetGeoTransform()
    values = np.pad(-grid.ReadAsArray(), 1, constant_values=np.nan)
    rows = np.clip((north - LAT_DEG) // step + 1, 0, values.shape[0] - 1).astype(int)
    columns = np.clip((LON_DEG - west) // step + 1, 0, values.shape[1] - 1).astype(int)
    return values[np.ix_(rows, columns)]


def lines():
    for plate, slabs in SLABS.items():
        for lat, row in zip(LAT_DEG, np.fmin.reduce([depths_km(slab) for slab in slabs])):
            for known, run in groupby(zip(LON_DEG, row), lambda node: np.isfinite(node[1])):
                if known:
                    lons, depths = zip(*run)
                    text = " ".join(f"{km:.0f}" for km in depths)
                    yield f"{plate.value} {lat:g} {lons[0]:g} {text}\n"


def check() -> None:
    """Hypocentres within 10 km of just one plate's top in the full grids."""
    counts = Counter()
    for row in csv_rows(SAMPLE_DATA / "earthquakes" / "moderate_events.csv"):
        at, depth_km = Position(float(row["lon"]), float(row["lat"])), float(row["depth_km"])
        on = [p for p in SLABS if abs(float(row[f"{p.value}_top_km"] or "nan") - depth_km) <= 10]
        if len(on) == 1:
            counts[on[0].value, plate_at(at, depth_km, EventType.INTERPLATE).value] += 1
    for (full, coarse), count in counts.items():
        print(f"{count} on the {full} plate are given {coarse}")


if __name__ == "__main__":
    PATH.write_bytes((HEAD + "".join(lines())).encode())
    check()
