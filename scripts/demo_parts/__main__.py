"""From a fault to an intensity map and exposed population, through qgis_process.

Without options it uses the published Biwako-seigan fault with synthetic ground, people and zones.
"""

from __future__ import annotations

import argparse
import math
import os
import sys
import tempfile
import warnings
from pathlib import Path

from .qgis_process import ROOT, QgisProcess

_TEXTS = {
    "en": {
        "title": "{name}: JMA intensity by the simple method",
        "result": "Mw {mw:.1f}\n{over:,.0f} of {total:,.0f} people at intensity 6 Lower or above; "
        "each zone shows its number.\n\nThick line: the fault's top edge.\nDashed: its plane.",
        "synthetic": "SYNTHETIC {what}: a demonstration, not a hazard map",
        "ground": "ground",
        "population": "population",
        "zones": "zones",
        "and": ", ",
    },
    "ja": {
        "title": "{name}の地震による震度分布（簡便法）",
        "result": "Mw {mw:.1f}\n震度6弱以上の人口：\n{total:,.0f} 人中 {over:,.0f} 人\n"
        "（図中の数字は区域ごとの人数）\n\n太線：断層の上端\n破線：断層面",
        "synthetic": "{what}は架空のデータ（SYNTHETIC）です。被害想定には使えません。",
        "ground": "地盤",
        "population": "人口",
        "zones": "区域",
        "and": "・",
    },
}


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/demo", description=__doc__)
    add = parser.add_argument
    add("--fault", type=Path, default=ROOT / "resources" / "faults.csv", help="a fault table")
    add("--fault-id", default="shi_biwako", help="which of its faults (default: %(default)s)")
    add("--mw", type=float, help="Mw instead of the fault's own")
    add("--ground", type=Path, nargs="+", help="J-SHIS surface-ground files, zips or folders")
    add("--population", type=Path, nargs="+", help="census mesh tables, zips or folders")
    add("--zones", type=Path, help="municipal boundaries")
    add("--credit", default="", help="the data's credits, for the map")
    add("--lang", choices=list(_TEXTS), default="en")
    add("--out", type=Path, default=Path("demo-output"), help="default: %(default)s")
    return parser.parse_args()


def _study(options: argparse.Namespace, qgis: QgisProcess) -> None:
    from qgis.core import QgsExpression, QgsVectorLayer

    from . import sheet, synthetic

    out, texts = options.out.resolve(), _TEXTS[options.lang]
    out.mkdir(parents=True, exist_ok=True)
    faults = out / "fault.gpkg"
    qgis.run("yure:importfaults", INPUT=options.fault, OUTPUT=faults)
    layer = QgsVectorLayer(str(faults))
    fault_filter = QgsExpression.createFieldEqualityExpression("fault_id", options.fault_id)
    layer.setSubsetString(fault_filter)
    if (segment := next(layer.getFeatures(), None)) is None:
        sys.exit(f"{options.fault} has no fault {options.fault_id}. Choose one with --fault-id.")

    box = layer.extent()
    bounds = (
        math.floor((box.xMinimum() - 0.3) * 8) / 8,
        math.floor((box.yMinimum() - 0.1) * 12) / 12,
        math.ceil((box.xMaximum() + 0.35) * 8) / 8,
        math.ceil((box.yMaximum() + 0.1) * 12) / 12,
    )
    made_up = [name for name in ("ground", "population", "zones") if not getattr(options, name)]
    ground = options.ground or synthetic.write_ground(out / "synthetic_ground.csv", bounds)
    people = options.population or synthetic.write_population(out / "synthetic_people.csv", bounds)
    zones = options.zones or synthetic.write_zones(out / "synthetic_zones.geojson", bounds)

    qgis.run(
        "yure:importground", INPUT=ground, AREA=options.zones, OUTPUT_RASTER=out / "ground.tif"
    )
    qgis.run(
        "yure:importpopulation",
        INPUT=people,
        GROUND=out / "ground.tif",
        OUTPUT_RASTER=out / "population.tif",
    )
    qgis.run(
        "yure:simpleintensity",
        FAULT=faults,
        FAULT_ID=options.fault_id,
        MW=options.mw,
        SITES=out / "ground.tif",
        OUTPUT=out / "intensity.gpkg",
        OUTPUT_RASTER=out / "intensity.tif",
    )
    totals = qgis.run(
        "yure:exposure",
        INTENSITY=out / "intensity.tif",
        POPULATION=out / "population.tif",
        ZONES=zones,
        OUTPUT=out / "exposure.gpkg",
    )
    result = texts["result"].format(
        mw=options.mw or segment["mw"], over=totals["POP_OVER"], total=totals["POP_TOTAL"]
    )
    what = texts["and"].join(texts[name] for name in made_up)
    sheet.draw(
        out,
        fault_filter,
        title=texts["title"].format(name=segment["name"]),
        notes=f"{result}\n\n{options.credit}",
        warning=texts["synthetic"].format(what=what) if made_up else "",
    )
    print(f"The layers, study.qgz and map.png are in {out}")


def main() -> None:
    options = _options()
    warnings.simplefilter("ignore", DeprecationWarning)  # of font calls that QGIS 3.22 needs
    with tempfile.TemporaryDirectory() as scratch:
        qgis = QgisProcess(Path(scratch), options.lang)
        os.environ.update(qgis.environment)
        sys.path.insert(0, qgis.environment["QGIS_PLUGINPATH"])
        from qgis.core import QgsApplication

        application = QgsApplication([], False)
        application.initQgis()
        _study(options, qgis)
        application.exitQgis()


main()
