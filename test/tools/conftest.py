"""One headless QGIS with the plugin loaded, and a small synthetic study."""

import os

import pytest

from support import deep_files, synthetic, tremor
from support.borehole_files import log_xml

os.environ["QT_QPA_PLATFORM"] = "offscreen"
pytest.importorskip("qgis.core", reason="the tools need QGIS; run scripts/test")


@pytest.fixture(scope="session", autouse=True)
def plugin(tmp_path_factory):
    from qgis.core import QgsApplication, QgsCoordinateTransform

    import yure

    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(tmp_path_factory.mktemp("profile"))
    # Never destroyed: QGIS crashes if it goes before the layers that tests still hold.
    pytest.qgis_application = QgsApplication([], True)
    QgsApplication.initQgis()
    loaded = yure.classFactory(None)
    loaded.initGui()
    yure.algorithms.translation.install("en")
    yield loaded
    QgsCoordinateTransform.invalidateCache()  # as exitQgis does; QGIS 3.22 can else abort at exit


@pytest.fixture
def japanese():
    from yure.algorithms import translation

    translation.install("ja")
    yield
    translation.install("en")


@pytest.fixture(scope="session")
def study(tmp_path_factory, plugin):
    """Files of a 10 km square with 3 people in each cell and one cell of water, by parameter."""
    from support.processing import geojson, run

    folder = tmp_path_factory.mktemp("想定 調査")
    codes = synthetic.second_level("523670")
    avs30 = {code: 150.0 + number % 450 for number, code in enumerate(codes)}
    avs30[codes[0]] = 0
    files = {
        "ground_csv": synthetic.write(folder / "z.csv", synthetic.jshis_text(avs30)),
        "census": synthetic.write(folder / "t.txt", synthetic.estat_bytes(dict.fromkeys(codes, 3))),
        "line": geojson(folder / "line.json", ("LINESTRING(135.9 35.1,135.95 35.4)", {})),
        "zones": geojson(
            folder / "zones.json",
            (synthetic.box_wkt(136, 35.25, 136.05, 35.34), {"N03_004": "西町", "N03_007": "01"}),
            (synthetic.box_wkt(136.05, 35.25, 136.1, 35.34), {"N03_004": "東町", "N03_007": "02"}),
        ),
        "fault": folder / "fault.gpkg",
        "source": folder / "source.gpkg",
        "deep_files": folder / "deep",
        "station": geojson(folder / "station.json", ("POINT(136.05 35.3)", {"intensity": 5.8})),
        "dispersion": synthetic.write(
            folder / "c.csv", "f,c\n.5,2400\n1,1500\n2,900\n4,600\n8,560"
        ),
        "point": geojson(folder / "point.json", ("POINT(136.05 35.3)", {})),
    }
    run("faultfromline", INPUT=files["line"], OUTPUT=files["fault"])
    run("sourcemodel", FAULT=files["fault"], OUTPUT=files["source"])
    files["deep_files"].mkdir()
    bottoms = {52367000 + n: {4: 120, 13: 700 + 10 * n} for n in range(100)}
    synthetic.write(files["deep_files"] / "LYRD.csv", deep_files.lyrd_text(bottoms))
    synthetic.write(files["deep_files"] / "PYS.csv", deep_files.pys_text())
    files["deep"] = folder / "deep.gpkg"
    run("importdeepmodel", INPUT=files["deep_files"], OUTPUT=files["deep"])
    files["depth"] = geojson(folder / "depth.json", ("POINT(136.055 35.29)", {"bedrock_m": 1300}))
    for name, tool, inputs in [
        ("ground", "importground", {"INPUT": files["ground_csv"]}),
        ("population", "importpopulation", {"INPUT": files["census"]}),
        (
            "intensity",
            "simpleintensity",
            {"FAULT": files["fault"], "SITES": folder / "ground.gpkg"},
        ),
    ]:
        files[name], files[f"{name}_tif"] = folder / f"{name}.gpkg", folder / f"{name}.tif"
        run(tool, **inputs, OUTPUT=files[name], OUTPUT_RASTER=files[f"{name}_tif"])
    files.update(shallow_ground(folder, files))
    files.update(tremor.small_survey(folder / "微動"))
    return {name: str(path) for name, path in files.items()}


def shallow_ground(folder, files):
    """A log of loose sand, one of clay without a water level, and a record under the first."""
    from support.processing import geojson, run

    made = {name: folder / f"{name}.gpkg" for name in ("boreholes", "layers", "columns")}
    made.update(logs=folder / "logs", columns_tif=folder / "columns.tif")
    clay = log_xml("=1+1&lt;b&gt;", 136.03, 35.28, strata=[(20, "粘土")], water=[])
    for number, text in enumerate([log_xml(), clay], 1):
        synthetic.write(made["logs"] / f"BED000{number}.XML", text.encode("cp932"))
    run("importboreholes", INPUT=made["logs"], OUTPUT=made["boreholes"], LAYERS=made["layers"])
    outputs = {"OUTPUT": made["columns"], "OUTPUT_RASTER": made["columns_tif"]}
    run("soilcolumns", BOREHOLES=made["boreholes"], SITES=files["ground"], **outputs)
    hole = geojson(folder / "hole.json", ("POINT(136.0515 35.301)", {}))
    run("waveforms", SOURCE=files["source"], SITES=hole, REALISATIONS=1, OUTPUT=folder / "waves")
    return {**made, "record": folder / "waves" / "001_r1.csv"}


@pytest.fixture(scope="session")
def least_inputs(study):
    """For each tool, only the inputs that it cannot do without."""
    from support.paths import CATALOGUE

    sizes = {"STRIKE": 20, "DIP": 45, "LENGTH": 30, "WIDTH": 18, "TOP_DEPTH": 2}
    return {
        "faultfromline": {"INPUT": study["line"]},
        "faultfromparameters": {"ORIGIN": "136,35 [EPSG:6668]", **sizes},
        "faultfromcatalogue": {"FAULT_ID": "shi_biwako"},
        "sourcemodel": {"FAULT": study["fault"]},
        "importfaults": {"INPUT": str(CATALOGUE)},
        "mesh": {"AREA": study["zones"]},
        "importground": {"INPUT": study["ground_csv"]},
        "importpopulation": {"INPUT": study["census"]},
        "simpleintensity": {"FAULT": study["fault"], "SITES": study["ground"]},
        "shakability": {"SITES": study["ground"]},
        "allocatepopulation": {"AREAS": study["zones"], "FIELD": "N03_007"},
        "rankscenarios": {
            "FAULTS": study["fault"],
            "SITES": study["ground_tif"],
            "POPULATION": study["population_tif"],
        },
        "importdeepmodel": {"INPUT": study["deep_files"]},
        "detailedintensity": {"SOURCE": study["source"], "SITES": study["ground"], "SPACING": 4},
        "waveforms": {"SOURCE": study["source"], "SITES": study["point"], "REALISATIONS": 1},
        "invertdispersion": {
            "INPUT_FILE": study["dispersion"],
            "PLACE": "136.05,35.3 [EPSG:6668]",
            "RESTARTS": 1,
            "GENERATIONS": 10,
        },
        "importboreholes": {"INPUT": study["logs"]},
        "soilcolumns": {"BOREHOLES": study["boreholes"], "SITES": study["ground"]},
        "siteresponse": {
            "RECORD": study["record"],
            "BOREHOLES": study["boreholes"],
            "LAYERS": study["layers"],
        },
        "recordmeasures": {"INPUT": study["record"]},
        "compareobserved": {"PREDICTION": study["intensity_tif"], "STATIONS": study["station"]},
        "liquefaction": {
            "COLUMNS": study["columns"],
            "LAYERS": study["layers"],
            "SHAKING": study["intensity"],
        },
        "styleintensity": {"INPUT": study["intensity_tif"]},
        "mapsheet": {"INPUT": study["intensity_tif"]},
        "report": {"INPUT": study["intensity_tif"]},
        "updatedeepmodel": {
            "DEEP_MODEL": study["deep"],
            "CONTROL_POINTS": study["depth"],
            "AREA": study["zones"],
        },
        "gravity": {"DEEP_MODEL": study["deep"]},
        "hvratio": {"INPUT": study["tremor"]},
        "spac": {"INPUT": study["array"], "STATIONS": study["array_table"]},
        "scenario": {
            "FAULT": study["fault"],
            "GROUND_FILES": study["ground_csv"],
            "POPULATION_FILES": study["census"],
        },
        "exposure": {
            "INTENSITY": study["intensity_tif"],
            "POPULATION": study["population"],
            "ZONES": study["zones"],
        },
    }
