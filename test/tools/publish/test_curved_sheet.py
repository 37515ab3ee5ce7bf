"""A curved fault in a map's record, on the sheet and in the report."""

import pytest
from qgis.core import QgsProject

from support.curved import curved_features, curved_layer
from support.processing import cell_layer, layer, opened, run
from yure.algorithms.sheet.content import Quake
from yure.core.publish.provenance.earthquake import earthquake_of
from yure.core.publish.provenance.history import read_history

STATED = {"plate": "philippine", "depth_km": 21.5, "p_30y": 0.034}


@pytest.fixture
def shaken(tmp_path):
    sites = cell_layer("avs30", {f"523660{n}{n}": 200.0 + 60 * n for n in range(8)})
    fault = curved_layer(**STATED)
    return run("simpleintensity", FAULT=fault, SITES=sites, OUTPUT=tmp_path / "map.gpkg")["OUTPUT"]


def report(shaken, fault, tmp_path):
    files = {"OUTPUT": (path := tmp_path / "report.html"), "TABLES": tmp_path / "report.xlsx"}
    result = run("report", INPUT=shaken, FAULT=fault, **files)
    return path.read_text("utf-8"), result.log.warnings


def test_the_report_states_the_surface(shaken, tmp_path):
    page, warnings = report(shaken, curved_layer(**STATED), tmp_path)
    assert "does not match" not in warnings
    for text in ("Philippine Sea plate", ">21.5<", ">3.4<", ">10<", ">30<", ">20,"):
        assert text in page  # 2° by 1° at 34.5° N, sloping 10°, is 20,600 km²


@pytest.mark.parametrize(
    ("number", "line", "values", "aspect"),
    [
        (0, "LineString(135 34, 137 34, 137 35, 135 35.01, 135 34)", {}, "Outline"),
        (0, None, {"depth_km": 30.0}, "Representative depth"),
        (2, "LineString(135 34.26, 137 34.25)", {}, "Depth contours"),
        (2, None, {"top_km": 16.0}, "Depth contours"),
    ],
)
def test_an_edit_is_noticed(shaken, number, line, values, aspect, tmp_path):
    lines = curved_features(**STATED)
    lines[number] = line or lines[number][0], {**lines[number][1], **values}
    assert f"Differences: {aspect}" in report(shaken, layer("LineString", *lines), tmp_path)[1]


def test_the_order_of_rows_is_no_edit(shaken, tmp_path):
    fault = layer("LineString", *curved_features(**STATED)[::-1])
    assert "does not match" not in report(shaken, fault, tmp_path)[1]


def test_the_locator_holds_the_surface_and_the_map(shaken, tmp_path):
    files = {"OUTPUT": tmp_path / "a.svg", "PROJECT": (path := tmp_path / "a.qgz")}
    run("mapsheet", INPUT=shaken, FAULT=curved_layer(**STATED), ADD_LAYOUT=False, **files)
    project = QgsProject()
    assert project.read(str(path))
    layout = project.layoutManager().layouts()[0]
    inset, main = layout.itemById("Locator map"), layout.itemById("Map")
    assert inset.extent().contains(main.extent()) and inset.extent().width() > 183_000
    assert not inset.sceneBoundingRect().intersects(main.sceneBoundingRect())
    keys = [node.name() for node in layout.itemById("Symbols").model().rootGroup().children()]
    assert keys == ["Depth of the fault", "Fault plane, from above"]
    project.clear()


def test_a_detailed_map_records_and_draws_the_asperities(tmp_path):
    fault = curved_layer(**STATED, rake_deg=90.0)
    source = run("sourcemodel", FAULT=fault, OUTPUT=tmp_path / "source.gpkg")
    sites = cell_layer("avs30", {"52366000": 300.0})
    inputs = {"SOURCE": source["OUTPUT"], "SITES": sites, "SPACING": 0, "REALISATIONS": 1}
    shaken = run("detailedintensity", **inputs, OUTPUT=tmp_path / "map.gpkg")["OUTPUT"]
    shown = {"INPUT": shaken, "FAULT": fault, "SOURCE": source["OUTPUT"]}
    result = run("report", **shown, OUTPUT=(path := tmp_path / "report.html"))
    assert "does not match" not in result.log.warnings and ">3.4<" in path.read_text("utf-8")
    quake = Quake(**vars(earthquake_of(read_history(opened(shaken).metadata().history()))))
    rows = [row for row in source.rows() if row["asperity"]]
    assert len(quake.asperities) == len({row["asperity"] for row in rows}) > 1
    for row in rows:
        assert quake.asperities[row["asperity"] - 1].contains(row["shape"].centroid())
