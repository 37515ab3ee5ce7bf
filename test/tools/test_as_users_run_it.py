"""Whole programs: the desktop with its dialogs, and the demo through qgis_process."""

import os
import shutil
import subprocess
import sys

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtGui import QImage

from support.desktop import drive_desktop
from support.paths import ROOT
from support.processing import run
from yure.core.publish.shared.palettes import JMA_COLOURS


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="the desktop needs xvfb")
def test_the_chain_runs_in_the_japanese_desktop(study, tmp_path):
    report = drive_desktop(
        tmp_path,
        [
            (
                "faultfromline",
                {"INPUT": study["line"], "NAME": "試験断層", "DIP": 40, "DIP_SIDE": 4},
            ),
            ("faultfromcatalogue", {"FAULT_ID": "shi_hanaore"}),
            ("importground", {"INPUT": [study["ground_csv"]]}),
            ("importpopulation", {"INPUT": [study["census"]]}),
            ("simpleintensity", {"FAULT": "@faultfromline", "SITES": "@importground"}),
            ("exposure", {"INTENSITY": "@simpleintensity", "POPULATION": "@importpopulation"}),
            ("mapsheet", {"INPUT": "@simpleintensity", "FAULT": "@faultfromline"}),
        ],
    )
    assert report["simpleintensity"]["layers"]["震度分布：試験断層"][:2] == ["震度7", "震度6強"]
    offered = {"試験断層", "avs30", "地盤（AVS30） [EPSG:6668]"}
    assert offered <= set(report["simpleintensity"]["choices"])
    assert "4,800 人のうち" in report["exposure"]["log"]
    assert (
        "花折断層帯(中南部)（滋賀県、2014年） shi_hanaore"
        in report["faultfromcatalogue"]["choices"]
    )
    assert list(report["faultfromcatalogue"]["layers"]) == ["断層：花折断層帯(中南部)"]
    assert "レイアウト「試験断層 想定震度分布図」" in report["mapsheet"]["log"]
    assert report["unloaded"]


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="the desktop needs xvfb")
def test_the_canvas_tools_work_in_the_desktop_and_leave_nothing_behind(study, tmp_path):
    files = {name: study[name] for name in ("ground", "population", "zones", "source")}
    files["result"] = tmp_path / "result.gpkg"
    inputs = {"SOURCE": files["source"], "SITES": files["ground"], "SPACING": 4, "REALISATIONS": 1}
    run("detailedintensity", **inputs, OUTPUT=files["result"])
    report = drive_desktop(tmp_path, files, script=ROOT / "test" / "desktop" / "canvas.py")
    assert "4,800 人のうち" in report["fault"] and report["colour"] in JMA_COLOURS
    assert report["zones"] == 2 and "断層：断層1" in report["layers"]
    assert (tmp_path / "saved.qgs").read_text("utf-8").count("<maplayer ") == len(files)
    assert "一致しました" in report["waves"] and report["figure"]
    assert len(report["loaded"]) >= 7 and report["unloaded"] == []


def test_without_a_desktop_no_gui_code_is_imported():
    code = (
        "import sys, conftest, yure; from qgis.core import QgsApplication;"
        "app = QgsApplication([], False); yure.classFactory(None).initProcessing();"
        "print(*sys.modules, flush=True)"
    )
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT / "test", capture_output=True)
    assert b"yure.algorithms.provider" in done.stdout
    assert b"yure.gui" not in done.stdout


def test_the_demo_leaves_a_project_and_a_drawn_map(tmp_path):
    out = tmp_path / "デモ 出力"
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("QT_", "QGIS_CUSTOM"))}
    subprocess.run([ROOT / "scripts" / "demo", "--out", out], check=True, env=environment)
    picture = QImage(str(out / "map.png"))
    across = {picture.pixelColor(x, picture.height() // 2).name() for x in range(50, 800)}
    assert {"#ff9900", "#ff2800", "#a50021"} <= across
    project = QgsProject()
    assert project.read(str(out / "study.qgz"))
    assert [layer.isValid() for layer in project.mapLayers().values()] == [True] * 9
    items = project.layoutManager().printLayouts()[0].items()
    assert any("SYNTHETIC" in item.text() for item in items if hasattr(item, "text"))
