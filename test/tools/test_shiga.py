"""The main job on real data. The expected figures come from a separate implementation."""

import shutil
from pathlib import Path

import pytest
from demo_parts.qgis_process import QgisProcess

from support.desktop import drive_desktop
from support.paths import CATALOGUE, ROOT
from support.processing import opened, run


@pytest.fixture(scope="module")
def shiga(real_data, tmp_path_factory, plugin):
    folder = tmp_path_factory.mktemp("shiga")
    faults, ground, people, shaking = (folder / n for n in ("f.gpkg", "g.tif", "p.gpkg", "i.tif"))
    run("importfaults", INPUT=CATALOGUE, OUTPUT=faults)
    files = list((real_data / "jshis_surface").glob("*-5[23]3[56].csv"))
    run("importground", INPUT=files, OUTPUT=None, OUTPUT_RASTER=ground)
    run("importpopulation", INPUT=real_data / "population" / "shiga_250m_2015.csv", OUTPUT=people)
    scenario = {"FAULT": faults, "FAULT_ID": "shi_biwako", "MW": 7.1}
    run("simpleintensity", **scenario, SITES=ground, OUTPUT=None, OUTPUT_RASTER=shaking)
    zones = real_data / "boundaries" / "N03-21_25_210101.json"
    return {"INTENSITY": shaking, "POPULATION": people, "ZONES": zones}


def test_biwako_seigan_over_shiga(shiga):
    result = run("exposure", **shiga)
    rows = result.rows()
    assert sum(row["pop_total"] for row in rows) == 1_410_415
    assert sum(row["pop_over"] for row in rows) == pytest.approx(1_006_200, rel=0.005)
    assert sum(row["pop_6u"] + row["pop_7"] for row in rows) == pytest.approx(533_200, rel=0.02)
    assert (len(rows), result["POP_NODATA"], result["POP_OUTSIDE"]) == (20, 0, 2_986)
    assert "in 25 cells" in result.log.warnings


def test_border_cells_can_join_their_municipality(shiga):
    result = run("exposure", **shiga, BORDER_CELLS=True)
    assert result["POP_OUTSIDE"] < 2_986 and result["POP_TOTAL"] == 1_410_415


@pytest.fixture
def tutorial(real_data, tmp_path):
    """The inputs, layers and other files of the tutorial's study."""
    out = tmp_path / "成果 表"
    out.mkdir()
    inputs = {
        "GROUND_FILES": [str(p) for p in (real_data / "jshis_surface").glob("*-5[23]3[56].csv")],
        "POPULATION_FILES": str(real_data / "population" / "shiga_250m_2015.csv"),
        "BOUNDARY_FILE": str(real_data / "boundaries" / "N03-21_25_210101.json"),
    }
    layers = {
        "OUTPUT": "震度.gpkg",
        "OUTPUT_RASTER": "震度.tif",
        "EXPOSURE": "人口.shp",
        "OUTPUT_FAULT": "調査.gpkg|layername=断層",
        "OUTPUT_GROUND": "地盤.tif",
    }
    files = {"SHEET": "図.pdf", "REPORT": "報告.html", "TABLES": "表.xlsx"}
    return inputs, *({key: str(out / n) for key, n in names.items()} for names in (layers, files))


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="the desktop needs xvfb")
def test_the_tutorial_runs_again_onto_its_loaded_layers(tutorial, tmp_path):
    inputs, layers, files = tutorial
    faults = {"shi_biwako": "琵琶湖西岸", "shi_hanaore": "花折"}
    ways = [("dialog", "shi_biwako"), ("dialog", "shi_hanaore"), ("console", "shi_biwako")]
    runs = [(how, {**inputs, "CATALOGUE_ID": fault, "ADD_LAYOUT": False}) for how, fault in ways]
    steps = {"runs": runs, "layers": layers, "files": files}
    report = drive_desktop(tmp_path, steps, script=ROOT / "test" / "desktop" / "rerun.py")
    for number, (_, fault) in enumerate(ways):
        shown = report[str(number)]
        assert all(one["valid"] and one["count"] and one["name"] == one["title"] for one in shown)
        assert (len(shown), sum(faults[fault] in one["name"] for one in shown)) == (5, 3)
    assert not list(tmp_path.glob("*/*yure-*"))


def test_the_tutorial_runs_twice_through_qgis_process(tutorial, tmp_path):
    inputs, layers, files = tutorial
    process = QgisProcess(tmp_path / "qgis")
    for fault, name in (("shi_biwako", "Biwako"), ("shi_hanaore", "Hanaore")):
        process.run("yure:scenario", CATALOGUE_ID=fault, **inputs, **layers, **files)
        assert f"<title>{name}" in Path(files["REPORT"]).read_text("utf-8")
        assert name in opened(layers["OUTPUT_FAULT"]).metadata().title()
    assert not list(tmp_path.glob("*/*yure-*"))
