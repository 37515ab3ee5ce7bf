"""The ranking tool, on the small synthetic study and on Shiga."""

import csv
from pathlib import Path

import pytest
from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
)

from support import synthetic
from support.processing import TEMPORARY, Refused, cell_layer, geojson, layer, opened, rows, run

MATRICES = {"EXPOSURE_MATRIX": TEMPORARY, "INTENSITY_MATRIX": TEMPORARY}
NAMES = ["=1+1", "<b>", "O'Hara[%1%]"]


def fault(fault_id, lon, mw, **more):
    sizes = {"top_km": 2.0, "dip_deg": 90.0, "width_km": 14.0, "mw": mw}
    attributes = {"fault_id": fault_id, "name": fault_id, **sizes, **more}
    return f"LINESTRING({lon} 35.2,{lon} 35.4)", attributes


@pytest.fixture
def faults():
    lines = fault("far", 136.5, 6.4), fault("west", 135.97, 6.5), fault("east", 136.2, 6.5)
    return layer("LineString", *lines)


@pytest.fixture
def where(study):
    names = {"SITES": "ground_tif", "POPULATION": "population_tif", "ZONES": "zones"}
    return {parameter: study[name] for parameter, name in names.items()}


def assert_as_exposure(result, row, intensity, where, **options):
    counted = {name: where[name] for name in ("POPULATION", "ZONES")}
    *zones, outside = run("exposure", INTENSITY=intensity, **counted, **options).rows()
    for name in ("pop_over", "pop_5u", "pop_6u", "pop_nodata", "pop_total"):
        assert row[name] == pytest.approx(sum(zone[name] for zone in zones))
    assert row["pop_out"] == pytest.approx(outside["pop_over"])
    assert row["max_int"] == pytest.approx(max(zone["max_int"] for zone in zones), abs=1e-6)
    for matrix, name in zip(MATRICES, ("pop_over", "max_class")):
        column = [line[row["matrix_col"]] for line in result.rows(matrix)]
        assert column == pytest.approx([line[name] for line in [*zones, row, outside]])


@pytest.mark.parametrize("unusual", [False, True])
def test_each_fault_has_the_numbers_of_the_two_single_tools(faults, where, tmp_path, unusual):
    method = {"RELATION": 1, "SIGMA": 0.5, "MW_CAP": 6.45} if unusual else {}
    count = {"THRESHOLD": 6, "BORDER_CELLS": True, "INHABITED_ONLY": True} if unusual else {}
    if unusual:
        kilometres = {f"523670{n:02}": 7.0 + n for n in range(100)}
        where["POPULATION"] = cell_layer("population", kilometres)
    result = run("rankscenarios", FAULTS=faults, **where, **MATRICES, **method, **count)
    table = result.rows()
    assert [row["rank"] for row in table] == [1, 2, 3]
    assert table[0]["pop_over"] >= table[1]["pop_over"] > table[2]["pop_over"]
    assert (result["TOP_ID"], result["POP_OVER"]) == (table[0]["fault_id"], table[0]["pop_over"])
    for row in table:
        path = tmp_path / f"{row['fault_id']}.tif"
        source = {"FAULT": faults, "FAULT_ID": row["fault_id"], "SITES": where["SITES"]}
        run("simpleintensity", **source, **method, OUTPUT=None, OUTPUT_RASTER=path)
        assert_as_exposure(result, row, path, where, **count)


def test_the_envelope_and_the_top_faults_feed_other_tools(faults, where, study, tmp_path):
    outputs = {"ENVELOPE": TEMPORARY, "ENVELOPE_RASTER": tmp_path / "e.tif"}
    where.update(SITES=study["ground"], ZONES=None)
    result = run("rankscenarios", FAULTS=faults, **where, **outputs, TOP_FAULTS=TEMPORARY)
    assert result.rows()[0]["pop_total"] == 4800
    water, *land = result.rows("ENVELOPE")
    assert (water["intensity"], water["fault_id"], water["rank"]) == (None, None, None)
    assert {(cell["fault_id"], cell["rank"]) for cell in land} == {("west", 1), ("east", 2)}
    top = run("simpleintensity", FAULT=result.layer("TOP_FAULTS"), SITES=study["ground"])
    for cell, own in zip(land, top.rows()[1:]):
        assert cell["intensity"] >= own["intensity"]
        assert (cell["intensity"] == own["intensity"]) == (cell["fault_id"] == "west")
    counted = run("exposure", INTENSITY=tmp_path / "e.tif", POPULATION=where["POPULATION"])
    assert counted["POP_OVER"] == 3 * sum(cell["int_class"] in ("6-", "6+", "7") for cell in land)


@pytest.mark.parametrize("link", [("FAULT_ID", "TOP_ID"), ("FAULT", "TOP_FAULTS")])
def test_a_model_goes_on_with_the_worst_fault(where, tmp_path, link):
    faults = str(geojson(tmp_path / "f.json", fault("far", 136.5, 6.4), fault("west", 135.97, 6.5)))
    source, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm()
    steps = {
        "rankscenarios": {"FAULTS": faults, **where},
        "simpleintensity": {"FAULT": faults, "SITES": where["SITES"]},
    }
    for name, values in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"yure:{name}")
        child.setChildId(name)
        for key, value in values.items():
            child.addParameterSources(key, [source.fromStaticValue(value)])
        if name == "simpleintensity":
            child.addParameterSources(link[0], [source.fromChildOutput("rankscenarios", link[1])])
            output = QgsProcessingModelOutput("map")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"map": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    key = model.destinationParameterDefinitions()[0].name()
    assert run(model, **{key: TEMPORARY}).layer(key).metadata().title() == "Intensity: west"


def test_a_bad_fault_is_listed_and_does_not_stop_the_rest(where, tmp_path, japanese):
    bad = [fault("metres", 136, 6.5, width_km=14000.0), fault("blank", 136, None)]
    bad += [fault("twice", 136, 6.5), fault("twice", 136.1, 6.5, name="other")]
    faults = layer("LineString", *bad, fault("good", 136, 7.5))
    outputs = {"OUTPUT": tmp_path / "r.shp", "SHEET": tmp_path / "s.html"}
    result = run("rankscenarios", FAULTS=faults, **where, **outputs)
    good, *failed = rows(opened(result["OUTPUT"]))
    assert (good["fault_id"], good["rank"], result["NOT_RANKED"]) == ("good", 1, 3)
    assert "7.5" in good["note"]  # too large for its plane
    for row, name in zip(failed, ["metres", "blank", "twice"]):
        assert (row["fault_id"], row["rank"], row["pop_over"]) == (name, None, None) and row["note"]
        assert name in result.log.warnings and name in Path(result["SHEET"]).read_text("utf-8")


def test_what_cannot_be_ranked_is_refused(faults, where, study):
    with pytest.raises(Refused, match=r"No scenario.*no magnitude"):
        run("rankscenarios", FAULTS=layer("LineString", fault("a", 136, None)), **where)
    with pytest.raises(Refused, match="not points"):
        run("rankscenarios", FAULTS=faults, **{**where, "SITES": study["point"]}, UNIFORM_AVS30=300)


def test_names_stay_text_and_places_are_marked(where, tmp_path):
    faults = layer("LineString", *(fault(n, 135.97 - i / 20, 6.5) for i, n in enumerate(NAMES)))
    where["ZONES"] = layer("Polygon", (synthetic.box_wkt(136, 35.2, 136.2, 35.4), {"name": "<i>"}))
    outputs = {"EXPOSURE_MATRIX": tmp_path / "m.gpkg", "INTENSITY_MATRIX": tmp_path / "m.csv"}
    result = run("rankscenarios", FAULTS=faults, **where, **outputs, SHEET=tmp_path / "s.html")
    assert [row["name"] for row in result.rows()] == NAMES
    page = (tmp_path / "s.html").read_text("utf-8")
    assert "<i>" not in page and "&lt;b&gt;" in page and "O&#x27;Hara[%1%]" in page
    assert (page.count('place1">◎'), page.count('place2">○')) == (4, 4)
    with (tmp_path / "m.csv").open(encoding="utf-8-sig") as file:
        line = next(csv.DictReader(file))
    assert (line["first"], line["second"], line["second_col"]) == ("'=1+1", "<b>", "s002")
    matrix = opened(tmp_path / "m.gpkg")
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(matrix))
    context.setFeature(next(matrix.getFeatures()))
    marks = [
        [
            style.name()
            for style in matrix.conditionalStyles().fieldStyles(column)
            if style.matches(0, context)
        ]
        for column in ("s001", "s002", "s003")
    ]
    assert marks == [["First place"], ["Second place"], []]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "xlsx"])
def test_the_matrices_survive_260_tied_scenarios(where, tmp_path, suffix):
    lines = [fault(f"F{n:06}", 136.05, 6.5, name="琵琶湖西岸断層帯" * 4) for n in range(260)]
    path = tmp_path / f"m.{suffix}"
    result = run("rankscenarios", FAULTS=layer("LineString", *lines), **where, EXPOSURE_MATRIX=path)
    assert {row["rank"] for row in result.rows()} == {1}
    west, east, total, _ = rows(opened(path))
    assert west["F000259"] + east["F000259"] == total["F000000"] == result["POP_OVER"] > 0


def test_rupture_cases_have_the_numbers_of_the_detailed_tool(study, where, tmp_path):
    source = tmp_path / "cases.gpkg"
    run("sourcemodel", FAULT=study["fault"], CASE_NAMES="A1, B2", OUTPUT=source)
    method = {"SPACING": 4, "REALISATIONS": 1, "SEED": 5}
    result = run("rankscenarios", FAULTS=source, **where, **MATRICES, **method)
    assert sorted(row["case_id"] for row in result.rows()) == ["A1", "B2"]
    assert result["TOP_CASE"] == result.rows()[0]["case_id"]
    for row in result.rows():
        path = tmp_path / f"{row['case_id']}.tif"
        case = {"SOURCE": source, "CASE": row["case_id"], "SITES": where["SITES"]}
        run("detailedintensity", **case, **method, OUTPUT=None, OUTPUT_RASTER=path)
        assert_as_exposure(result, row, path, where)
