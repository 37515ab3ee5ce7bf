"""The simple method against four subduction earthquakes. Rewrites a table of docs/validation.md.

The faults and stations are in the folder `earthquakes` of YURE_SAMPLE_DATA.
"""

from dataclasses import replace

import checkout  # noqa: F401
import numpy as np
from validation import signed, write_table

from support.paths import SAMPLE_DATA, csv_rows
from support.sources import QUIET
from yure.core.formats.faults.read import read_faults
from yure.core.measures.intensity import Relation
from yure.core.path.si_midorikawa_1999 import MAX_DISTANCE_KM
from yure.core.simple_method import DEFAULT_SETTINGS, simple_shaking
from yure.core.source.plates import plate_of

FOLDER = SAMPLE_DATA / "earthquakes"
ATHOP = "../jshis_subduction/P-Y2017-PRM-SHP_TYPE2_PLE_ATHOP_EN.csv"
EARTHQUAKES = (
    ("Geiyo 2001", "geiyo2001", None),
    ("Miyagi-oki 2003", "miyagioki2003", None),
    ("Tokachi-oki 2003", "tokachioki2003", None),
    ("Tohoku 2011", "tohoku2011", None),
    ("Tohoku 2011 from `ATHOP`", "tohoku2011", ATHOP),
)
SETTINGS = {
    "Defaults": DEFAULT_SETTINGS,
    "Correction off": replace(DEFAULT_SETTINGS, deep_correction=False),
    "Correction forced": replace(DEFAULT_SETTINGS, deep_correction=True),
    "`RELATION=0`, correction off": replace(
        DEFAULT_SETTINGS, relation=Relation.FUJIMOTO_MIDORIKAWA_2005, deep_correction=False
    ),
    "`RELATION=0`, correction forced": replace(
        DEFAULT_SETTINGS, relation=Relation.FUJIMOTO_MIDORIKAWA_2005, deep_correction=True
    ),
}
CUT = 0.045  # JMA cuts intensity to one decimal
LOWEST = 4.0  # of the data of Midorikawa et al. 1999


def rows(title: str, event: str, file: str):
    (fault,) = read_faults([FOLDER / (file or f"{event}_fault.csv")], monitor=QUIET)
    table = csv_rows(FOLDER / f"{event}_stations.csv")
    lon, lat, avs30, intensity, pgv, pga = (
        np.array([float(row[name] or "nan") for row in table])
        for name in ("lon", "lat", "avs30", "intensity", "pgv_cm_s", "pga_gal")
    )
    maps = [simple_shaking(fault, lon, lat, avs30, each, QUIET) for each in SETTINGS.values()]
    near = maps[0]["dist_km"] <= MAX_DISTANCE_KM
    print(title, fault.event_type.value, plate_of(fault).value)
    of_intensity = [intensity + CUT - each["intensity"] for each in maps]
    for label, residuals, kept in (
        ("", of_intensity, near),
        (f", predicted {LOWEST:g} or more", of_intensity, near & (maps[0]["intensity"] >= LOWEST)),
        (", log PGV", [np.log10(pgv / each["pgv"]) for each in maps], near),
        (", log PGA", [np.log10(pga / each["pga"]) for each in maps], near),
    ):
        if (kept := kept & np.isfinite(residuals[0])).any():
            pairs = ((r[kept].mean(), np.sqrt(np.mean(r[kept] ** 2))) for r in residuals)
            yield [
                title + label,
                f"{kept.sum():,}",
                *(f"{signed(b)}, {rms:.2f}" for b, rms in pairs),
            ]


if __name__ == "__main__":
    found = [row for earthquake in EARTHQUAKES for row in rows(*earthquake)]
    write_table("subduction-simple", ["Earthquake", "Stations", *SETTINGS], found)
