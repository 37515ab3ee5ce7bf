"""A whole study from one dialog."""

import zipfile
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject

from support import synthetic
from support.curved import curved_layer
from support.processing import TEMPORARY, Feedback, Refused, opened, run
from yure.algorithms.shaking.detailed_intensity import DetailedIntensity
from yure.core.publish.provenance.history import read_history

ODD = "=1+1<b>O'Hara[%1%]"
COARSE = {"METHOD": 1, "SPACING": 4, "REALISATIONS": 1}


@pytest.fixture(autouse=True)
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture(scope="module")
def downloads(study, tmp_path_factory):
    """Synthetic files under their producers' names: two folders and a zip, as they come."""
    folder = tmp_path_factory.mktemp("ダウンロード")
    ground = Path(study["ground_csv"]).read_bytes()
    synthetic.write(folder / "ground" / "Z-V4-JAPAN-AMP-VS400_M250-5236.csv", ground)
    synthetic.write(folder / "ground" / "readme.txt", "Not a table.")
    (folder / "census").mkdir()
    with zipfile.ZipFile(folder / "census" / "renamed.zip", "w") as archive:
        archive.write(study["census"], "tblT001102Q5236.txt")
    gdal.VectorTranslate(
        str(folder / "N03-23_25.shp"), study["zones"], options="-lco ENCODING=CP932"
    )
    with zipfile.ZipFile(folder / "N03_GML.zip", "w") as archive:
        for suffix in ("shp", "shx", "dbf", "prj"):
            archive.write(folder / f"N03-23_25.{suffix}", f"N03_GML/N03-23_25.{suffix}")
    return {
        "GROUND_FILES": folder / "ground",
        "POPULATION_FILES": folder / "census",
        "BOUNDARY_FILE": folder / "N03_GML.zip",
    }


def test_it_gives_what_the_single_tools_give_with_true_credits(study, downloads, project, tmp_path):
    files = {"SHEET": "図.svg", "REPORT": "r.html", "TABLES": "t.xlsx", "OUTPUT_GROUND": "g.tif"}
    files = {name: tmp_path / file for name, file in files.items()}
    result = run(
        "scenario", FAULT=study["fault"], **downloads, **files, EXPOSURE=TEMPORARY, TITLE=ODD
    )
    inputs = {"POPULATION": study["population"], "ZONES": study["zones"]}
    alone = run("exposure", INTENSITY=study["intensity"], **inputs)
    for own, expected in zip(result.rows("EXPOSURE")[:2], alone.rows()):
        for name in ("N03_004", "pop_over", "pop_total", "pop_6u"):
            assert own[name] == expected[name]
    assert result["POP_OVER"] == sum(row["pop_over"] for row in result.rows("EXPOSURE")) > 0
    page = files["REPORT"].read_text("utf-8")
    for words in (
        "J-SHIS (NIED)",
        "e-Stat",
        "(MLIT)",
        "tblT001102Q5236.txt",
        "西町",
        "1&lt;b&gt;O",
    ):
        assert words in page
    assert "pop_nodata" not in page and "<b>O" not in page and "readme.txt, " not in page
    assert "Give the credit" not in result.log.warnings
    assert "Import population: " in result.log.warnings and "lie outside the area" in page
    assert "[%1%]" in files["SHEET"].read_text("utf-8") and zipfile.is_zipfile(files["TABLES"])
    assert project.layoutManager().layoutByName(result["LAYOUT"]).name() == ODD
    ground = read_history(opened(files["OUTPUT_GROUND"]).metadata().history())
    assert (ground.tool, ground.files) == ("importground", ["Z-V4-JAPAN-AMP-VS400_M250-5236.csv"])
    assert not list(tmp_path.glob(".*"))


def test_the_detailed_method_from_the_catalogue(study, downloads, tmp_path):
    layers = dict.fromkeys(("OUTPUT_SOURCE", "OUTPUT_DEEP", "OUTPUT_FAULT"), TEMPORARY)
    inputs = {"CATALOGUE_ID": "shi_hanaore", "DEEP_FILES": study["deep_files"], **downloads}
    result = run("scenario", **inputs, **COARSE, SEED=7, **layers, REPORT=tmp_path / "r.html")
    alone = run(
        "detailedintensity",
        SOURCE=result.layer("OUTPUT_SOURCE"),
        DEEP_MODEL=result.layer("OUTPUT_DEEP"),
        SITES=result.layer(),
        SPACING=4,
        REALISATIONS=1,
        SEED=7,
    )
    own, expected = ([row["intensity"] or 0 for row in r.rows()] for r in (result, alone))
    assert own == pytest.approx(expected, abs=1e-4)
    assert "no better than the simple method" in (tmp_path / "r.html").read_text("utf-8")


def test_the_detailed_method_on_a_curved_fault(downloads, tmp_path):
    options = {**COARSE, "REPORT": tmp_path / "r.html"}
    run("scenario", FAULT=curved_layer(), **downloads, **options)
    page = options["REPORT"].read_text("utf-8")
    assert "A curved surface" in page and "Yure placed the strong-motion" in page
    assert "does not match" not in page


def test_only_the_selected_fault_is_used(study, downloads, project):
    faults = run("faultfromcatalogue")
    project.addMapLayer(layer := faults.context.takeResultLayer(faults["OUTPUT"]))
    layer.selectByExpression("fault_id = 'shi_hanaore'")
    chosen = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert "Hanaore" in run("scenario", FAULT=chosen, **downloads).layer().name()


@pytest.mark.parametrize(
    ("wrong", "words"),
    [
        ({"FAULT": None}, "either a fault from the catalogue"),
        ({"CATALOGUE_ID": "shi_biwako"}, "either a fault from the catalogue"),
        ({"FAULT_ID": "other"}, "has no fault"),
        ({"POPULATION_FILES": "ground_csv"}, "Import population: "),
        ({"GROUND_FILES": "census"}, "Import ground: "),
        ({"DEEP_FILES": "census"}, "Import deep model: "),
        ({"DEEP_FILES": "deep_files", "METHOD": 0}, "does not use the deep structure"),
        ({"BOUNDARY_FILE": "line"}, "No boundaries were found"),
        ({"BOUNDARY_FILE": "logs"}, "No boundaries were found"),
        ({"ZONES": "zones"}, "Leave one out"),
        ({"ZONE_FIELD": "nothing"}, "has no field"),
        ({"TITLE": "long " * 200}, "title does not fit"),
        ({"TABLES": "t.csv"}, r"ends in \.xlsx"),
    ],
)
def test_a_wrong_input_fails_before_the_waves(
    wrong, words, study, downloads, tmp_path, monkeypatch
):
    monkeypatch.setattr(DetailedIntensity, "execute", lambda *_: pytest.fail("it got too far"))
    monkeypatch.chdir(tmp_path)
    wrong = {name: study.get(value, value) for name, value in wrong.items()}
    with pytest.raises(Refused, match=words):
        run("scenario", **{"FAULT": study["fault"], **downloads, **COARSE, **wrong}, SHEET="s.pdf")
    assert not list(tmp_path.iterdir())


def test_cancelling_after_the_report_leaves_nothing(study, downloads, project, tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda _: any(tmp_path.glob("*/r.html")) and feedback.cancel())
    files = {
        "SHEET": tmp_path / "s.pdf",
        "REPORT": tmp_path / "r.html",
        "OUTPUT": tmp_path / "i.shp",
    }
    with pytest.raises(Refused, match="Cancelled"):
        run("scenario", feedback, FAULT=study["fault"], **downloads, **files)
    assert not list(tmp_path.iterdir()) and not project.layoutManager().layouts()
