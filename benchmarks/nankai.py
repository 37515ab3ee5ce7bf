"""What J-SHIS's Nankai surfaces cost, through qgis_process, on the real files in YURE_SAMPLE_DATA.

Parts: simple, japan, ranking, detailed. Without arguments all run; `detailed` takes longest.
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import checkout  # noqa: F401
import measure
import synthetic_country
from demo_parts.qgis_process import QgisProcess
from rank_scenarios import cost
from scale import KM_CELLS

from support.paths import SAMPLE_DATA

ZONES = SAMPLE_DATA / "boundaries" / "N03-21_25_210101.json"
PARTS = ("simple", "japan", "ranking", "detailed")


def show(label: str, seconds: float, cpu_s: float, peak_mb: float) -> None:
    print(f"| {label} | {seconds:.1f} | {cpu_s:.1f} | {peak_mb:.0f} |", flush=True)


def once(qgis: QgisProcess, label: str, tool: str, **parameters: object) -> None:
    whole = measure.program(qgis.command(f"yure:{tool}", **parameters), qgis.environment)
    show(label, whole.seconds, whole.cpu_s, whole.peak_mb)


def compare(folder: Path, qgis: QgisProcess, parts: list[str]) -> None:
    faults, rectangle, ground = (folder / n for n in ("nankai.gpkg", "biwako.gpkg", "ground.tif"))
    surfaces = next((SAMPLE_DATA / "jshis_subduction").glob("*TYPE2_PLE_ANNKI*"))
    qgis.run("yure:importfaults", INPUT=surfaces, OUTPUT=faults)
    files = list((SAMPLE_DATA / "jshis_surface").glob("*-5[23]3[56].csv"))
    qgis.run("yure:importground", INPUT=files, AREA=ZONES, OUTPUT_RASTER=ground)
    nankai, out = {"FAULT": faults, "FAULT_ID": "ANN13"}, {"OUTPUT_RASTER": folder / "map.tif"}
    print(f"\n{measure.machine()}\n\n| | Seconds | CPU seconds | Peak MB |\n" + "| --- " * 4 + "|")
    start = cost(qgis, "faultfromcatalogue", FAULT_ID="shi_biwako", OUTPUT=rectangle)
    show("QGIS's start (a trivial tool)", *start)
    if "simple" in parts:
        for label, fault in (("Biwako-seigan", {"FAULT": rectangle}), ("ANN13", nankai)):
            costs = cost(qgis, "simpleintensity", **fault, SITES=ground, **out)
            show(f"simple method, {label} over Shiga", *costs)
    if "ranking" in parts:
        people, census = folder / "people.tif", SAMPLE_DATA / "population" / "shiga_250m_2015.csv"
        measure.program(
            qgis.command("yure:importpopulation", INPUT=census, OUTPUT_RASTER=people),
            qgis.environment,
        )
        inputs = {"FAULTS": faults, "SITES": ground, "POPULATION": people, "ZONES": ZONES}
        outputs = {"OUTPUT": folder / "ranking.gpkg", "SHEET": folder / "ranking.html"}
        show("15 patterns ranked over Shiga", *cost(qgis, "rankscenarios", **inputs, **outputs))
    if "japan" in parts:
        table, country = folder / "japan.csv", folder / "japan.tif"
        synthetic_country.ground(table, synthetic_country.country(max(KM_CELLS.values())))
        once(qgis, "(its synthetic ground)", "importground", INPUT=table, OUTPUT_RASTER=country)
        once(
            qgis,
            "simple method, ANN13 over Japan",
            "simpleintensity",
            **nankai,
            SITES=country,
            **out,
        )
    if "detailed" in parts:
        source = folder / "source.gpkg"
        once(qgis, "source model of ANN13", "sourcemodel", **nankai, OUTPUT=source)
        inputs = {"SOURCE": source, "SITES": ground, "SPACING": 3, "REALISATIONS": 1}
        once(qgis, "detailed method, 2 km, one realisation", "detailedintensity", **inputs, **out)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        compare(Path(scratch), QgisProcess(Path(scratch)), sys.argv[1:] or list(PARTS))
