"""Boreholes, soil columns, site response and liquefaction, as tools."""

import csv
import shutil

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
)

from support import synthetic
from support.borehole_files import ENGINEER, log_xml
from support.processing import TEMPORARY, Refused, cell_layer, colour_at, layer, opened, rows, run
from yure.core.measures.intensity import class_names

HOME = "5236706411"  # the cell of the study's first borehole


@pytest.fixture
def soil(study):
    return {"COLUMNS": study["columns"], "LAYERS": study["layers"]}


@pytest.fixture
def holes(study):
    return {"COLUMNS": study["boreholes"], "LAYERS": study["layers"]}


def by_code(result, name="OUTPUT"):
    return {row["mesh_code"]: row for row in result.rows(name)}


def test_the_list_of_names_is_edited_and_given_back(tmp_path):
    xml = synthetic.write(tmp_path / "BED0001.XML", log_xml(strata=[(3, "ガラ"), (20, "砂")]))
    names = tmp_path / "names.csv"
    first = run("importboreholes", INPUT=xml, NAMES=names, LAYERS=TEMPORARY)
    assert (first["UNMATCHED"], first.rows()[0]["avs30"]) == (1, None)
    assert "“ガラ”" in first.log.warnings
    assert ENGINEER not in repr(first.rows() + first.rows("LAYERS")) + first.log.infos
    names.write_text(names.read_text("utf-8").replace("ガラ,,", "ガラ,9,"), "utf-8")
    second = run("importboreholes", INPUT=xml, SOIL_NAMES=names)
    row = second.rows()[0]
    assert (second["UNMATCHED"], row["n_tests"], row["water_m"], row["avs_rule"]) == (
        0,
        19,
        2,
        "extended",
    )


def test_cells_record_their_log_and_the_rest_stay_empty(study):
    inputs = {"BOREHOLES": study["boreholes"], "SITES": study["ground_tif"]}
    result = run("soilcolumns", **inputs, MAX_DISTANCE=400, GRADIENT=20, GROUND=TEMPORARY)
    cells, hole = by_code(result), rows(opened(study["boreholes"]))[0]
    home = cells[HOME]
    assert (home["bore_name"], home["n_logs"], home["avs30"]) == ("B-1", 1, hole["avs30"])
    assert home["base_m"] == pytest.approx(20 + (600 - hole["vs_end"]) / 20)
    filled = [row for row in cells.values() if row["bore_id"]]
    assert result["WITH_COLUMN"] == len(filled) > 2 and max(r["dist_m"] for r in filled) <= 400
    assert result["WITHOUT_COLUMN"] == 1600 - len(filled)
    ground, before = by_code(result, "GROUND"), rows(opened(study["ground"]))
    for row in before:
        expected = cells[row["mesh_code"]]["avs30"] or row["avs30"]
        assert ground[row["mesh_code"]]["avs30"] == pytest.approx(expected)


def test_a_bare_mesh_borrows_only_when_asked(study):
    mesh = run("mesh", AREA=study["zones"])
    inputs = {"BOREHOLES": study["boreholes"], "SITES": mesh.layer()}
    strict = run("soilcolumns", **inputs)
    assert strict["WITH_COLUMN"] == 2 and "no landforms" in strict.log.warnings
    assert run("soilcolumns", **inputs, SAME_LANDFORM=False)["WITH_COLUMN"] > 50


def test_not_assessed_is_drawn_and_counted_apart_from_zero(study, soil, tmp_path):
    result = run("liquefaction", **soil, PGA=700, OUTPUT_RASTER=tmp_path / "pl.tif")
    cells = by_code(result)
    of_log = {row["bore_id"]: row for row in cells.values()}
    classes = {number: row["pl_class"] for number, row in of_log.items()}
    assert classes == {1: "very_high", 2: "very_low", None: None} and of_log[2]["pl"] == 0
    colours = {
        n: colour_at(result.layer(), *synthetic.centre(r["mesh_code"])) for n, r in of_log.items()
    }
    assert len({*colours.values(), (255, 255, 255)}) == 4
    assert colour_at(opened(tmp_path / "pl.tif"), *synthetic.centre(HOME)) == colours[1]
    for more in ({}, {"INTENSITY": study["intensity"]}):
        (row,) = run(
            "exposure", LIQUEFACTION=tmp_path / "pl.tif", POPULATION=study["population"], **more
        ).rows()
        for field, name in (
            ("pop_pl_vh", "very_high"),
            ("pop_pl_vl", "very_low"),
            ("pop_pl_na", None),
        ):
            assert row[field] == 3 * sum(cell["pl_class"] == name for cell in cells.values())
        assert row["pop_total"] == 4800 and ("pop_over" in row) == bool(more)


def test_people_of_a_coarse_cell_are_not_all_put_where_pl_is_known():
    pl, people = cell_layer("pl", {HOME: 20.0}), cell_layer("population", {HOME[:8]: 160})
    (row,) = run("exposure", LIQUEFACTION=pl, POPULATION=people).rows()
    assert (row["pop_pl_vh"], row["pop_pl_na"]) == (10, 150)


def test_cells_and_boreholes_and_both_forms_agree(study, soil, holes):
    at_hole = run("liquefaction", **holes, SHAKING=study["intensity"]).rows()[0]
    raster = {**soil, "COLUMNS": study["columns_tif"], "SHAKING": study["intensity_tif"]}
    assert by_code(run("liquefaction", **raster))[HOME]["pl"] == pytest.approx(at_hole["pl"], 1e-5)
    assert at_hole["pl"] > 0 and at_hole["bore_name"] == "B-1"


def test_the_table_with_depth_adds_up_and_each_log_has_a_figure(holes, tmp_path):
    result = run("liquefaction", **holes, PGA=300, FL=TEMPORARY, FIGURES=tmp_path / "図")
    table = result.rows("FL")
    assert sum(row["pl_share"] for row in table) == pytest.approx(result["MAX_PL"])
    assert [row["r"] / row["l"] for row in table] == pytest.approx([row["fl"] for row in table])
    assert len(list((tmp_path / "図").glob("*.png"))) == 2
    assert "&lt;b&gt;" in (tmp_path / "図" / "index.html").read_text("utf-8")


def test_the_water_level_comes_from_a_field_the_log_or_the_default(study, holes):
    assert [
        (r["water_m"], r["water_from"])
        for r in run("liquefaction", **holes, PGA=300, DEFAULT_WATER=3).rows()
    ] == [(2, 0), (3, 2)]
    own = run("liquefaction", **holes, PGA=300, WATER_FIELD="length_m").rows()[0]
    assert (own["water_m"], own["water_from"], own["pl"]) == (20, 1, 0)
    below = run("liquefaction", **holes, PGA=300, WATER_FIELD="base_m").log.warnings
    assert "water below their end" in below


@pytest.mark.parametrize(
    ("field", "value", "more", "problem"),
    [
        ("pga_base", 300.0, {"SHAKING_FIELD": "pga_base"}, "shaking on bedrock"),
        ("pga_base", 300.0, {}, "No column was found for pga"),
        ("pgv", 60.0, {"SHAKING_FIELD": "pgv"}, "is a velocity"),
        ("pga", 0.3, {}, "must be in gal"),
        ("pga", 300.0, {"PGA": 300}, "either"),
    ],
)
def test_an_acceleration_that_is_not_the_surfaces_in_gal_is_refused(
    soil, field, value, more, problem
):
    with pytest.raises(Refused, match=problem):
        run("liquefaction", **soil, SHAKING=cell_layer(field, {HOME: value}), **more)


def test_acceleration_from_intensity(soil):
    shaking = cell_layer("intensity", {HOME: 0.59 + 1.89 * 2.5})
    result = run("liquefaction", **soil, SHAKING=shaking, PGA_FROM=1)
    assert by_code(result)[HOME]["pga"] == pytest.approx(316.23, 1e-4)
    assert "have a log but no shaking" in result.log.warnings


def test_layers_of_another_import_are_refused(soil, tmp_path):
    xml = synthetic.write(tmp_path / "BED0001.XML", log_xml(lon=136.02))
    other = run("importboreholes", INPUT=xml, LAYERS=TEMPORARY)
    with pytest.raises(Refused, match="one run of"):
        run("liquefaction", COLUMNS=soil["COLUMNS"], LAYERS=other.layer("LAYERS"), PGA=300)


def test_shapefiles_serve_as_well(study, holes, tmp_path):
    files = {"COLUMNS": tmp_path / "孔.shp", "LAYERS": tmp_path / "層.shp"}
    run("importboreholes", INPUT=study["logs"], OUTPUT=files["COLUMNS"], LAYERS=files["LAYERS"])
    expected = run("liquefaction", **holes, PGA=300)["MAX_PL"]
    assert run("liquefaction", **files, PGA=300)["MAX_PL"] == pytest.approx(expected)


def test_a_uniform_layer_resonates_as_theory_says(tmp_path):
    """30 m of 150 m/s at 1.25 Hz, on a bedrock that starts at its foot."""
    table = (
        "name,lat,lon,bottom_m,soil_name,vs,weight\na,35,136,30,岩,150,18\na,35,136,35,岩,600,\n"
    )
    made = run(
        "importboreholes", INPUT=synthetic.write(tmp_path / "a.csv", table), LAYERS=TEMPORARY
    )
    time_s = np.arange(8000) / 100
    wave = np.sin(2.5 * np.pi * time_s) * np.sin(np.pi * time_s / 80) ** 2
    np.savetxt(tmp_path / "r.csv", np.transpose([wave, wave, wave]), delimiter=",")
    inputs = {
        "BOREHOLES": made.layer(),
        "LAYERS": made.layer("LAYERS"),
        "RECORD": tmp_path / "r.csv",
    }
    (row,) = run("siteresponse", **inputs, UNIT=1, TIME_STEP=0.01, SCALE=10, METHOD=0).rows()
    contrast = 18_000 / 9.80665 * 150 / (1900 * 600)
    assert row["pga_base"] == pytest.approx(10, 0.01)
    assert row["pga"] / row["pga_base"] == pytest.approx(1 / (contrast + np.pi / 2 * 0.02), 0.01)


@pytest.mark.parametrize("method", range(4))
def test_the_map_and_the_borehole_tool_give_the_same_surface_motion(study, holes, method, tmp_path):
    sites = layer(
        "Point", ("POINT(136.0515 35.301)", {"avs30": 200.0}), ("POINT(136 35.3)", {"avs30": 200.0})
    )
    waves = {"SOURCE": study["source"], "SITES": sites, "REALISATIONS": 1}
    with_soil, without = run("detailedintensity", **waves, **holes, SURFACE=2 + method).rows()
    names = ["linear", "equivalent_linear", "frequency_dependent", "nonlinear"]
    assert (with_soil["surface"], without["surface"]) == (names[method], "increment")
    assert without["intensity"] == run("detailedintensity", **waves).rows()[1]["intensity"]
    assert (with_soil["bore_id"], without["flag"]) == (1, None)
    result = run(
        "siteresponse",
        RECORD=study["record"],
        BOREHOLES=holes["COLUMNS"],
        LAYERS=holes["LAYERS"],
        METHOD=method,
    )
    at_hole = result.rows()[0]
    for name in ("intensity", "pga", "pgv", "strain_pct", "flag"):
        assert at_hole[name] == pytest.approx(with_soil[name], rel=0.01)
    assert at_hole["int_class"] == class_names([at_hole["intensity"]])[0]
    assert run("liquefaction", **holes, SHAKING=result.layer()).rows()[0]["pga"] == at_hole["pga"]


def test_large_strain_is_flagged_and_drawn(study, holes, tmp_path):
    inputs = {"RECORD": study["record"], "BOREHOLES": holes["COLUMNS"], "LAYERS": holes["LAYERS"]}
    weak = run("siteresponse", **inputs, SCALE=0.01)
    assert [row["flag"] for row in weak.rows()] == [0, 0] and "1 %" not in weak.log.warnings
    strong = run("siteresponse", **inputs, SCALE=5, PROFILES=TEMPORARY, FOLDER=tmp_path)
    first = strong.rows()[0]
    assert first["flag"] >= 2 and "exceeds 1 %" in strong.log.warnings
    own = [row for row in strong.rows("PROFILES") if row["bore_id"] == 1]
    assert max(row["strain_pct"] for row in own) == pytest.approx(first["strain_pct"])
    with next(tmp_path.glob("001_*.csv")).open() as stream:
        peaks = [
            abs(float(r[f"acc_{c}_gal"])) for r in csv.DictReader(stream) for c in ("ns", "ew")
        ]
    assert max(peaks) == pytest.approx(first["pga"], 1e-4)
    assert len(list(tmp_path.glob("*.png"))) == 2


def test_cells_without_a_column_keep_the_increment(study, soil):
    inputs = {"SOURCE": study["source"], "SITES": study["ground"], "SPACING": 4, "REALISATIONS": 1}
    for carry in (0, 1):
        plain = by_code(run("detailedintensity", **inputs, CARRY=carry))
        cells = by_code(run("detailedintensity", **inputs, **soil, SURFACE=2, CARRY=carry))
        for code, row in cells.items():
            assert (row["intensity"] == plain[code]["intensity"]) == (row["surface"] != "linear")
        assert cells[HOME]["surface"] == "linear"
    with pytest.raises(Refused, match="does not use them"):
        run("detailedintensity", **inputs, **soil)
    with pytest.raises(Refused, match="needs both"):
        run("detailedintensity", **inputs, SURFACE=3)


@pytest.mark.parametrize("columns", ["boreholes", "columns", "columns_tif"])
def test_soil_layers_that_lost_their_lower_part_are_said(study, columns, tmp_path):
    # A copy: QGIS 3.22 reads freed memory when it reopens a GeoPackage that had been filtered.
    layers = opened(shutil.copy(study["layers"], tmp_path))
    inputs = {"COLUMNS": study[columns], "LAYERS": layers, "PGA": 300}
    assert "filtered" not in run("liquefaction", **inputs).log.warnings
    layers.setSubsetString("top_m < 18")
    assert "2 logs" in run("liquefaction", **inputs).log.warnings


def test_a_model_passes_temporary_layers_from_logs_to_liquefaction(study, soil):
    given = QgsProcessingModelChildParameterSource.fromStaticValue
    made = QgsProcessingModelChildParameterSource.fromChildOutput
    steps = {
        "importboreholes": {"INPUT": given(study["logs"])},
        "soilcolumns": {
            "BOREHOLES": made("importboreholes", "OUTPUT"),
            "SITES": given(study["ground"]),
        },
        "liquefaction": {
            "COLUMNS": made("soilcolumns", "OUTPUT_RASTER"),
            "LAYERS": made("importboreholes", "LAYERS"),
            "PGA": given(300),
            "WATER_FIELD": given("water_m"),
        },
    }
    model, output = QgsProcessingModelAlgorithm("ground"), QgsProcessingModelOutput("pl")
    output.setChildId("liquefaction")
    output.setChildOutputName("OUTPUT")
    for name, inputs in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"yure:{name}")
        child.setChildId(name)
        for parameter, source in inputs.items():
            child.addParameterSources(parameter, [source])
        child.setModelOutputs({"pl": output} if name == "liquefaction" else {})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    (name,) = (p.name() for p in model.destinationParameterDefinitions())
    expected = by_code(run("liquefaction", **soil, PGA=300))[HOME]["pl"]
    assert by_code(run(model, **{name: TEMPORARY}), name)[HOME]["pl"] == pytest.approx(expected)


def test_a_log_that_enters_the_bedrock_gives_its_depth(study, tmp_path):
    text = log_xml(velocities=[(0, 14, 200), (14, 20, 700)])
    logs = run("importboreholes", INPUT=synthetic.write(tmp_path / "BED0001.XML", text))
    cells = run("soilcolumns", BOREHOLES=logs.layer(), SITES=study["ground"])
    assert logs.rows()[0]["base_m"] == by_code(cells)[HOME]["base_m"] == 14


def test_a_borehole_without_a_position_is_not_assessed(study):
    common = {"water_m": 2.0, "base_m": 40.0}
    logs = layer(
        "Point",
        ("POINT(136.0515 35.301)", {"bore_id": 1, **common}),
        (None, {"bore_id": 2, **common}),
    )
    result = run("liquefaction", COLUMNS=logs, LAYERS=study["layers"], SHAKING=study["intensity"])
    assert [row["pl"] is None for row in result.rows()] == [False, True]
    assert "no position" in result.log.warnings
    passed = run("siteresponse", BOREHOLES=logs, LAYERS=study["layers"], RECORD=study["record"])
    assert [row["bore_id"] for row in passed.rows()] == [1]


@pytest.mark.parametrize("water_m", [84.5, -12.5])
def test_an_edited_water_level_that_no_log_shows_is_said(tmp_path, water_m):
    xml = synthetic.write(tmp_path / "BED0001.XML", log_xml())
    result = run("importboreholes", INPUT=xml, LAYERS=TEMPORARY)
    holes, slices = result.layer(), result.layer("LAYERS")
    for edited, name in ((holes, "water_m"), (slices, "log_water")):
        change = {edited.fields().indexOf(name): water_m}
        edited.dataProvider().changeAttributeValues(dict.fromkeys(edited.allFeatureIds(), change))
    shaking = layer("Point", ("POINT(136.0515 35.301)", {"pga": 300.0}))
    warnings = run("liquefaction", COLUMNS=holes, LAYERS=slices, SHAKING=shaking).log.warnings
    assert all(f"{name}: 1 logs have water below" in warnings for name in ("water_m", "log_water"))
