"""SCHEDULER and CHECKPOINTS in the tools that have them."""

import sys

import pytest
from qgis.core import NULL

from support.processing import Feedback, Refused, opened, run
from yure.core.runs.checkpoints import Checkpoints

QUICK = {"SPACING": 4, "REALISATIONS": 1}


@pytest.fixture(scope="module")
def inputs(study, tmp_path_factory):
    cases = tmp_path_factory.mktemp("cases") / "cases.gpkg"
    run("sourcemodel", FAULT=study["fault"], CASE_NAMES="A1, B2", OUTPUT=cases)
    soil = {"SURFACE": 3, "COLUMNS": study["boreholes"], "LAYERS": study["layers"]}
    people = {"SITES": study["ground_tif"], "POPULATION": study["population_tif"]}
    return {
        "detailedintensity": {"SOURCE": study["source"], "SITES": study["boreholes"], **soil},
        "rankscenarios": {"FAULTS": cases, **people},
    }


def values(result):
    return [{**row, "shape": None, "fid": None} for row in result.rows()]


@pytest.mark.parametrize("name", ["detailedintensity", "rankscenarios"])
@pytest.mark.parametrize("on_cluster", [False, True])
def test_a_cancelled_run_resumes_and_publishes_neither_folder_nor_address(
    name, on_cluster, inputs, tmp_path, request
):
    address = request.getfixturevalue("cluster").address if on_cluster else None
    folder, path, sheet = tmp_path / "内緒 の場所", tmp_path / "a.gpkg", tmp_path / "a.html"
    usual = {**inputs[name], **QUICK}
    given = {**usual, "CHECKPOINTS": folder, "SCHEDULER": address}
    feedback = Feedback()
    feedback.progressChanged.connect(lambda _: any(folder.glob("*")) and feedback.cancel())
    with pytest.raises(Refused, match="Cancelled"):
        run(name, feedback, **given)
    page = {"SHEET": sheet} if name == "rankscenarios" else {}
    resumed = run(name, **given, **page, OUTPUT=path)
    assert values(resumed) == values(run(name, **usual))
    assert "taken from checkpoints" in resumed.log.infos and "\n0 of" not in resumed.log.infos
    assert ("on a cluster" in resumed.log.infos) == on_cluster
    assert "other inputs" not in resumed.log.infos
    published = "".join(opened(path).metadata().history()) + (sheet.read_text() if page else "")
    assert "SEED=1" in published and "内緒" not in published and "127.0.0.1" not in published


def test_a_full_disk_ends_a_ranking_instead_of_leaving_cases_out(inputs, tmp_path, monkeypatch):
    def fail_after_the_first_case(self, *arguments, begin=Checkpoints.begin):
        if any(self.folder.iterdir()):
            self.folder = tmp_path / "gone"
        begin(self, *arguments)

    monkeypatch.setattr(Checkpoints, "begin", fail_after_the_first_case)
    with pytest.raises(Refused, match="Checkpoints cannot be written"):
        run("rankscenarios", **inputs["rankscenarios"], **QUICK, CHECKPOINTS=tmp_path)


def test_without_dask_the_tool_says_how_to_get_it(inputs, monkeypatch, japanese):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(Refused, match="pip install distributed」を実行"):
        run("detailedintensity", **inputs["detailedintensity"], SCHEDULER="tcp://127.0.0.1:0")


def test_what_the_dialog_gives_for_blank_fields_means_neither(inputs):
    blank = {"CHECKPOINTS": NULL, "SCHEDULER": ""}
    result = run("detailedintensity", **inputs["detailedintensity"], **QUICK, **blank)
    assert "checkpoints" not in result.log.infos and "cluster" not in result.log.infos
