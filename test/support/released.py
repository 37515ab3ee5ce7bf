"""A small synthetic study that uses every tool, as test/released/ keeps it for each release."""

import json

from support import deep_files, synthetic, tremor
from support.borehole_files import log_xml
from support.paths import CATALOGUE, ROOT

FOLDER = ROOT / "test" / "released"
COMMITS = {"0.1.0": "d663487", "0.2.0": "3dc7852"}

_SIZES = {"STRIKE": 20, "DIP": 45, "LENGTH": 14, "WIDTH": 10, "TOP_DEPTH": 2}
_FAULT, _SOURCE = "faultfromparameters.OUTPUT", "sourcemodel.OUTPUT"
_GROUND, _PEOPLE = "importground.OUTPUT", "importpopulation.OUTPUT_RASTER"
_DEEP, _MAP = "importdeepmodel.OUTPUT", "simpleintensity.OUTPUT_RASTER"
_HOLES, _SOILS = "importboreholes.OUTPUT", "importboreholes.LAYERS"
# By tool, in an order that can run: the parameters that take a file of `write_inputs` or a
# "tool.OUTPUT", and those that take a value.
STEPS = {
    "faultfromline": ({"INPUT": "line"}, {}),
    "faultfromparameters": (
        {},
        {"ORIGIN": "135.98,35.2 [EPSG:6668]", "NAME": "合成断層", **_SIZES},
    ),
    "faultfromcatalogue": ({}, {"FAULT_ID": "shi_biwako"}),
    "importfaults": ({"INPUT": "faults"}, {}),
    "sourcemodel": ({"FAULT": _FAULT}, {}),
    "mesh": ({"AREA": "zones"}, {}),
    "importground": ({"INPUT": "ground"}, {}),
    "importpopulation": ({"INPUT": "census"}, {}),
    "importdeepmodel": ({"INPUT": "deep"}, {}),
    "simpleintensity": ({"FAULT": _FAULT, "SITES": _GROUND}, {}),
    "detailedintensity": (
        {"SOURCE": _SOURCE, "SITES": _GROUND, "DEEP_MODEL": _DEEP},
        {"REALISATIONS": 1},
    ),
    "waveforms": ({"SOURCE": _SOURCE, "SITES": "station"}, {"REALISATIONS": 1}),
    "exposure": ({"INTENSITY": _MAP, "POPULATION": _PEOPLE, "ZONES": "zones"}, {}),
    "allocatepopulation": ({"AREAS": "zones"}, {"FIELD": "N03_007"}),
    "shakability": ({"SITES": _GROUND}, {}),
    "rankscenarios": (
        {"FAULTS": _FAULT, "SITES": _GROUND, "POPULATION": _PEOPLE, "ZONES": "zones"},
        {},
    ),
    "importboreholes": ({"INPUT": "log"}, {}),
    "soilcolumns": ({"BOREHOLES": _HOLES, "SITES": _GROUND}, {}),
    "siteresponse": ({"RECORD": "waveforms.OUTPUT", "BOREHOLES": _HOLES, "LAYERS": _SOILS}, {}),
    "recordmeasures": ({"INPUT": "waveforms.OUTPUT"}, {}),
    "liquefaction": ({"COLUMNS": "soilcolumns.OUTPUT", "LAYERS": _SOILS, "SHAKING": _MAP}, {}),
    "compareobserved": ({"PREDICTION": _MAP, "STATIONS": "station"}, {}),
    "styleintensity": ({"INPUT": _MAP}, {}),
    "mapsheet": ({"INPUT": _MAP, "FAULT": _FAULT, "ZONES": "zones"}, {"DPI": 50}),
    "report": ({"INPUT": _MAP, "FAULT": _FAULT, "EXPOSURE": "exposure.OUTPUT"}, {}),
    "scenario": ({"FAULT": _FAULT, "GROUND_FILES": "ground", "POPULATION_FILES": "census"}, {}),
    "hvratio": ({"INPUT": "tremor"}, {}),
    "spac": ({"INPUT": "array", "STATIONS": "array_table"}, {}),
    "invertdispersion": (
        {"INPUT_FILE": "dispersion"},
        {"PLACE": "136.02,35.255 [EPSG:6668]", "RESTARTS": 1, "GENERATIONS": 10},
    ),
    "updatedeepmodel": ({"DEEP_MODEL": _DEEP, "CONTROL_POINTS": "station", "AREA": "zones"}, {}),
    "gravity": ({"DEEP_MODEL": _DEEP}, {}),
}


def write_inputs(folder):
    """Of 4 by 2 km, with 3 people in each cell. The two towns leave the eastern cells out."""
    thirds = [f"523670{row}{column}" for row in range(2) for column in range(4)]
    codes = [code for third in thirds for code in synthetic.quarters(third)]
    deep = {int(third): {4: 120, 13: 700 + 10 * n} for n, third in enumerate(thirds)}
    towns = [
        ("Polygon", [[[w, 35.25], [e, 35.25], [e, 35.267], [w, 35.267], [w, 35.25]]], names)
        for w, e, names in [
            (136, 136.02, {"N03_004": "西町", "N03_007": "01"}),
            (136.02, 136.04, {"N03_004": "東町", "N03_007": "02"}),
        ]
    ]
    station = "Point", [136.021, 35.256], {"intensity": 5.8, "bedrock_m": 900}
    texts = {
        "ground.csv": synthetic.jshis_text({code: 150.0 + 3 * n for n, code in enumerate(codes)}),
        "census.txt": synthetic.estat_bytes(dict.fromkeys(codes, 3)),
        "faults.csv": b"".join(CATALOGUE.read_bytes().splitlines(keepends=True)[:2]),
        "line.json": _geojson(("LineString", [[135.9, 35.1], [135.95, 35.4]], {})),
        "zones.json": _geojson(*towns),
        "station.json": _geojson(station),
        "log.xml": log_xml(lon=136.021, lat=35.256).encode("cp932"),
        "dispersion.csv": "f,c\n.5,2400\n1,1500\n2,900\n4,600\n8,560",
        "deep/LYRD.csv": deep_files.lyrd_text(deep),
        "deep/PYS.csv": deep_files.pys_text(),
    }
    files = {name.split(".")[0]: synthetic.write(folder / name, t) for name, t in texts.items()}
    files.update(tremor.small_survey(folder / "survey"), deep=folder / "deep")
    return {name: str(path) for name, path in files.items() if "/" not in name}


def _geojson(*features):
    items = [
        {"type": "Feature", "geometry": {"type": kind, "coordinates": at}, "properties": values}
        for kind, at, values in features
    ]
    return json.dumps({"type": "FeatureCollection", "features": items})
