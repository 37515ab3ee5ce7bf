"""Running again onto the same names: no work is lost, and no layer describes an earlier result."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from support import open_files, synthetic
from support.paths import CATALOGUE
from support.processing import Feedback, Refused, colour_at, opened, rows, run
from yure.algorithms.layers.compat import new_field
from yure.algorithms.layers.metadata import metadata_of
from yure.algorithms.models import load_model
from yure.core.runs import staging

PLACE = synthetic.centre(5236706411)


@pytest.fixture(autouse=True)
def project(monkeypatch):
    monkeypatch.setattr(staging, "_PATIENCE_S", (0,))
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def shake(study):
    def shake(path, feedback=None, name="", **parameters):
        fault = study["fault"]
        if name:
            made = run("faultfromline", INPUT=study["line"], NAME=name)
            fault = made.layer()
        key = "OUTPUT_RASTER" if str(path).endswith(".tif") else "OUTPUT"
        inputs = {"FAULT": fault, "SITES": study["ground_tif"], "OUTPUT": None, key: path}
        return run("simpleintensity", feedback, **{**inputs, **parameters})

    return shake


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def refused_at_once(folder, match, name, **parameters):
    before, log = contents(folder), Feedback()
    with pytest.raises(Refused, match=match):
        run(name, log, **parameters)
    assert log.progress() == 0 and contents(folder) == before


def at_progress(percent, act):
    log, acts = Feedback(), [act]
    log.progressChanged.connect(lambda done: done >= percent and acts and acts.pop()(log))
    return log


def query(path, text):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(text).fetchall()


def test_a_file_of_input_is_not_an_output(tmp_path):
    table = synthetic.write(tmp_path / "表.csv", CATALOGUE.read_bytes())
    (tmp_path / "link").symlink_to(tmp_path)
    for given, output in [
        (table, table),
        ([CATALOGUE, table], tmp_path / "link" / "表.csv"),
        (f'"{CATALOGUE}" "{table}"', table),
    ]:
        refused_at_once(tmp_path, "is also an input", "importfaults", INPUT=given, OUTPUT=output)
    refused_at_once(tmp_path, "folder of inputs", "importfaults", INPUT=tmp_path, OUTPUT=table)


def test_a_result_may_be_replaced_in_a_folder_of_inputs(tmp_path):
    synthetic.write(tmp_path / "表.csv", CATALOGUE.read_bytes())
    for name in ("f.gpkg", "f.gpkg", "g.geojson", "g.geojson"):
        assert run("importfaults", INPUT=tmp_path, OUTPUT=tmp_path / name).rows()


def test_a_folder_of_results_does_not_replace_its_inputs(study, tmp_path):
    record = synthetic.write(tmp_path / "001_r1.csv", Path(study["record"]).read_bytes())
    inputs = {"RECORD": record, "BOREHOLES": study["boreholes"], "LAYERS": study["layers"]}
    refused_at_once(tmp_path, "is also an input", "siteresponse", **inputs, FOLDER=tmp_path)


@pytest.mark.parametrize(
    ("given", "output"),
    [
        ("s.gpkg|layername=x", "s.gpkg|layername=x"),
        ("s.gpkg|layername=x", "s.gpkg|layername=X"),
        ("s.gpkg|layername=x", "ogr:dbname='{}/s.gpkg' table=\"x\" (geom)"),
        ("s.gpkg", "s.gpkg|layername=x"),
        ("s.gpkg|layername=x", "s.gpkg"),
        ("s.shp", "s.dbf"),
        ("s.sqlite|layername=s", "ogr:dbname='{}/s.sqlite' table=\"s\" (geom)"),
    ],
)
def test_a_layer_of_input_is_not_an_output(given, output, study, tmp_path):
    first = tmp_path / given.replace(".gpkg|layername=x", ".gpkg").partition("|")[0]
    made = f"{first}|layername=x" if first.suffix == ".gpkg" else first
    run("faultfromline", INPUT=study["line"], OUTPUT=made)
    output = output.format(tmp_path) if "{}" in output else tmp_path / output
    with pytest.raises(Refused, match="is also an input"):
        run("faultfromline", INPUT=tmp_path / given, OUTPUT=output)
    assert len(rows(opened(made))) == 1


def test_a_table_added_as_delimited_text_is_an_input_too(study, tmp_path):
    path = synthetic.write(tmp_path / "地点.csv", "x,y,avs30\n136,35.3,300\n")
    address = f"{path.as_uri()}?xField=x&yField=y&crs=EPSG:6668"
    inputs = {"FAULT": study["fault"], "SITES": QgsVectorLayer(address, "a", "delimitedtext")}
    refused_at_once(tmp_path, "is also an input", "simpleintensity", **inputs, OUTPUT=path)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("s.gpkg|layername=x", "s.gpkg"),
        ("s.gpkg|layername=x", "s.gpkg|layername=X"),
        ("s.gpkg", "s"),
        ("s.shp", "sub/../s.shp"),
    ],
)
def test_two_outputs_do_not_share_a_place(one, other, study, tmp_path):
    (tmp_path / "sub").mkdir()
    outputs = {"OUTPUT": tmp_path / one, "OUTPUT_PLANES": tmp_path / other}
    refused_at_once(tmp_path, "Two outputs", "faultfromline", INPUT=study["line"], **outputs)


def test_a_package_of_other_work_is_not_replaced_whole(study, tmp_path):
    path, line = tmp_path / "s.gpkg", {"INPUT": study["line"]}
    run("faultfromline", **line, OUTPUT=path)
    run("faultfromline", **line, OUTPUT=path)
    run("faultfromline", **line, OUTPUT=f"{path}|layername=別の断層")
    refused_at_once(tmp_path, "also holds 別の断層", "faultfromline", **line, OUTPUT=path)
    reserved = f"{path}|layername=layer_styles"
    refused_at_once(tmp_path, "for something else", "faultfromline", **line, OUTPUT=reserved)
    sheet = f"{tmp_path / 'a.xlsx'}|layername=x"
    refused_at_once(tmp_path, "Only a GeoPackage", "faultfromline", **line, OUTPUT=sheet)


def test_tables_join_a_package_made_elsewhere_as_gdal_would_write_them(study, tmp_path):
    path, name = tmp_path / "o'brien 調査.gpkg", "it's 断層"
    gdal.VectorTranslate(str(path), study["zones"], layerName="町")
    outputs = {"OUTPUT": f"{path}|layername={name}", "OUTPUT_PLANES": f"{path}|layername=p"}
    records = set()
    for dip in (90, 45):
        result = run("faultfromline", INPUT=study["line"], DIP=dip, **outputs)
        records.update(query(path, "SELECT count(*) FROM gpkg_metadata"))
    assert result["OUTPUT"] == outputs["OUTPUT"]
    fault = opened(result["OUTPUT"])
    assert [row["dip_deg"] for row in rows(fault)] == [45] and fault.crs().authid() == "EPSG:6668"
    assert "DIP=45" in fault.metadata().history() and fault.labelsEnabled()
    feature = next(fault.getFeatures())
    feature.setAttribute("fid", 2)
    assert fault.dataProvider().addFeature(feature)
    assert query(path, f'SELECT id FROM "rtree_{name}_geom" ORDER BY id') == [(1,), (2,)]
    assert len(rows(opened(f"{path}|layername=町"))) == 2
    assert query(path, "PRAGMA integrity_check") == [("ok",)]
    assert query(path, "PRAGMA foreign_key_check") == []
    assert len(records) == 1


@pytest.mark.parametrize("percent", [50, 100])
def test_a_table_survives_a_cancelled_run(percent, shake, tmp_path):
    table = f"{tmp_path / 's.gpkg'}|layername=x"
    shake(table)
    before = contents(tmp_path)
    with pytest.raises(Refused, match="Cancelled"):
        shake(table, at_progress(percent, Feedback.cancel), MW=5)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("name", ["a.tif", "a.gpkg", "a.shp", "a.geojson", "s.gpkg|layername=a"])
def test_a_loaded_layer_shows_and_names_the_result_that_replaced_it(name, shake, project, tmp_path):
    if "|" in name:
        shake(tmp_path / "s.gpkg|layername=other")
        neighbour = project.addMapLayer(opened(tmp_path / "s.gpkg|layername=other"))
        assert neighbour.startEditing()
    shake(tmp_path / name, name="甲")
    loaded = project.addMapLayer(opened(tmp_path / name, by_position=True))
    loaded.setName(loaded.metadata().title())
    before = colour_at(loaded, *PLACE)
    shake(tmp_path / name, name="乙", MW=5)
    expected = opened(shake(tmp_path / "expected.tif", MW=5)["OUTPUT_RASTER"])
    assert before != colour_at(loaded, *PLACE) == colour_at(expected, *PLACE) != (255, 255, 255)
    assert loaded.name() == metadata_of(loaded).title() == "Intensity: 乙"
    assert "MW=5" in loaded.metadata().history()
    assert not loaded.styleManager().styles()[1:]


def test_the_users_own_style_and_filter_outlive_a_run(shake, study, project, tmp_path):
    path = tmp_path / "a.gpkg"
    shake(path)
    loaded = project.addMapLayer(opened(path))
    loaded.setSubsetString("avs30 > 300")
    for item in loaded.renderer().legendSymbolItems():
        (symbol := item.symbol().clone()).setColor(QColor("#123456"))
        loaded.renderer().setLegendSymbolItem(item.ruleKey(), symbol)

    def colours():
        return {item.symbol().color().name() for item in loaded.renderer().legendSymbolItems()}

    assert "in the style that it had" in shake(path, MW=5).log.infos
    assert colours() == {"#123456"} and loaded.subsetString() == "avs30 > 300"
    # Another kind of result needs its own style, and the user's stays in the Styles menu.
    run("importground", INPUT=study["ground_csv"], OUTPUT=path)
    assert loaded.renderer().classAttribute() == "avs30"
    styles = loaded.styleManager()
    styles.setCurrentStyle(next(name for name in styles.styles() if name != styles.currentStyle()))
    assert colours() == {"#123456"}


def test_a_layer_that_is_being_edited_keeps_its_edits(study, project, tmp_path):
    inputs = {"INPUT": study["line"], "OUTPUT": tmp_path / "a.shp"}
    loaded = project.addMapLayer(opened(run("faultfromline", **inputs)["OUTPUT"]))
    assert loaded.startEditing() and loaded.deleteFeature(0)
    refused_at_once(tmp_path, "is being edited", "faultfromline", **inputs)
    assert loaded.isModified()


@pytest.mark.parametrize("held", ["a.dbf", "b.csv", "b.qmd"])
def test_a_file_open_in_another_program_is_named_before_the_work(held, study, project, tmp_path):
    inputs = {
        "INPUT": study["line"],
        "OUTPUT": tmp_path / "a.shp",
        "OUTPUT_PLANES": tmp_path / "b.csv",
    }
    loaded = project.addMapLayer(opened(run("faultfromline", **inputs)["OUTPUT"]))
    with (tmp_path / held).open("rb"):
        refused_at_once(tmp_path, f"{held} cannot be written", "faultfromline", **inputs)
    assert len(rows(loaded)) == 1 and loaded.labelsEnabled()


def test_an_open_file_in_a_folder_of_results_is_named_too(least_inputs, tmp_path):
    inputs = {**least_inputs["waveforms"], "OUTPUT": tmp_path}
    run("waveforms", **inputs)
    with synthetic.write(tmp_path / "notes.csv", "mine").open("rb"):
        run("waveforms", **inputs)
    with (tmp_path / "summary.csv").open("rb"):
        refused_at_once(tmp_path, "summary.csv cannot be written", "waveforms", **inputs)


@pytest.mark.parametrize("name", ["a.gpkg", "s.gpkg|layername=a"])
def test_a_result_that_cannot_be_delivered_is_kept(name, shake, tmp_path, open_file_notes):
    raster, streams = {"OUTPUT_RASTER": tmp_path / "z.tif"}, []
    shake(tmp_path / name, **raster)
    before = contents(tmp_path)
    log = at_progress(50, lambda _: streams.append((tmp_path / "z.tif").open("rb")))
    with pytest.raises(Refused, match=r"z\.tif cannot be written") as refusal:
        shake(tmp_path / name, log, MW=5, **raster)
    streams.pop().close()
    assert "z.tif is open" in open_file_notes.read_text()
    open_file_notes.write_text("")
    (kept,) = (path for path in tmp_path.iterdir() if path.is_dir())
    assert f"is kept in: {kept}" in str(refusal.value)
    assert {p: data for p, data in contents(tmp_path).items() if p.parent != kept} == before
    polygons, pixels = opened(kept / name), opened(kept / "z.tif")
    assert colour_at(polygons, *PLACE) == colour_at(pixels, *PLACE) != (255, 255, 255)
    assert "MW=5" in polygons.metadata().history() == pixels.metadata().history()


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_script_may_replace_what_its_last_step_read(suffix, study, tmp_path):
    ground = tmp_path / f"ground.{suffix}"
    for _ in range(2):
        run("importground", INPUT=study["ground_csv"], OUTPUT=ground)
        assert not [path for path in open_files.held() if path.startswith(str(tmp_path))]
        run("simpleintensity", FAULT=study["fault"], SITES=ground)


def test_namesakes_keep_their_own_records(shake, tmp_path):
    shake(tmp_path / "x.tif", name="甲")
    shake(tmp_path / "x.shp", name="乙")
    for name, fault in (("x.tif", "甲"), ("x.shp", "乙")):
        assert opened(tmp_path / name).metadata().title() == ""  # rather than the other's
        page = run("report", INPUT=tmp_path / name, OUTPUT=tmp_path / "r.html")["OUTPUT"]
        assert f"<title>{fault}" in Path(page).read_text("utf-8")
    assert "share one style" in shake(tmp_path / "x.geojson").log.warnings


def test_a_foreign_namesake_has_no_record(shake, study, tmp_path):
    shake(tmp_path / "x.shp", name="乙")
    gdal.Translate(str(tmp_path / "x.tif"), study["intensity_tif"])
    assert metadata_of(opened(tmp_path / "x.tif")).history() == []


def test_a_record_that_does_not_say_whose_it_is_is_doubted(shake, tmp_path):
    shake(tmp_path / "x.shp", OUTPUT_RASTER=tmp_path / "x.tif")
    opened(tmp_path / "x.shp").saveDefaultMetadata()  # as 0.2.0 did
    shake(tmp_path / "x.shp", name="乙")
    assert "shares its record" in run("styleintensity", INPUT=tmp_path / "x.tif").log.warnings
    assert "shares its record" not in run("styleintensity", INPUT=tmp_path / "x.shp").log.warnings


@pytest.mark.parametrize("name", ["a.tif", "a.gpkg"])
def test_a_project_saved_earlier_does_not_label_a_newer_file(name, shake, project, tmp_path):
    shake(tmp_path / name, name="甲")
    project.addMapLayer(opened(tmp_path / name))
    assert project.write(str(tmp_path / "p.qgs"))
    project.clear()
    shake(tmp_path / name, name="乙")
    assert project.read(str(tmp_path / "p.qgs"))
    (loaded,) = project.mapLayers().values()
    assert metadata_of(loaded).title() == "Intensity: 乙"


def test_headings_stay_with_their_fields_beside_the_users_own(shake, project, tmp_path):
    loaded = project.addMapLayer(opened(shake(tmp_path / "a.shp")["OUTPUT"]))
    loaded.addExpressionField("pga * 2", new_field("double", float))
    aliases = loaded.attributeAliases()
    shake(tmp_path / "a.shp", MW=5)
    assert loaded.attributeAliases() == {"double": "", **aliases} and "gal" in aliases["pga"]


@pytest.mark.parametrize("name", ["a.tif", "a.shp"])
def test_the_users_name_and_opacity_outlive_a_run(name, shake, project, tmp_path):
    shake(tmp_path / name)
    loaded = project.addMapLayer(opened(tmp_path / name))
    loaded.setOpacity(0.5)
    shake(tmp_path / name, MW=5)
    assert (loaded.name(), loaded.opacity()) == ("opened", 0.5)


def test_a_name_may_hold_a_dot(shake, tmp_path):
    for mw in (7.2, 6):
        result = shake(tmp_path / "Mw7.2.gpkg", MW=mw)
    assert "MW=6" in opened(result["OUTPUT"]).metadata().history()
    shake(tmp_path / "Mw7.2.gpkg|layername=Mw7.5", MW=7.5)
    assert query(result["OUTPUT"], "SELECT count(*) FROM gpkg_geometry_columns") == [(2,)]


def test_the_open_project_is_not_replaced(study, project, tmp_path):
    assert project.write(str(tmp_path / "mine.qgz"))
    inputs = {"INPUT": study["intensity_tif"], "PROJECT": tmp_path / "mine.qgz"}
    refused_at_once(tmp_path, "open project", "mapsheet", **inputs, OUTPUT=tmp_path / "a.pdf")


def test_a_users_own_style_metadata_and_sheets_are_not_replaced(study, tmp_path):
    gdal.VectorTranslate(str(tmp_path / "町.geojson"), study["zones"])
    zones = opened(tmp_path / "町.geojson")
    zones.saveDefaultStyle()
    inputs = {"INPUT": study["ground_csv"], "OUTPUT": None}
    refused_at_once(tmp_path, "町.qml", "mesh", AREA=study["zones"], OUTPUT=tmp_path / "町.shp")
    zones.saveDefaultMetadata()
    refused_at_once(tmp_path, "町.qmd", "importground", **inputs, OUTPUT_RASTER=tmp_path / "町.tif")
    for sheet in ("甲", "乙"):
        mode = "update" if sheet == "乙" else None
        gdal.VectorTranslate(
            str(tmp_path / "b.xlsx"), study["zones"], layerName=sheet, accessMode=mode
        )
    refused_at_once(tmp_path, "甲, 乙", "mesh", AREA=study["zones"], OUTPUT=tmp_path / "b.xlsx")


def test_yures_workbook_may_be_replaced_in_a_folder_of_inputs(least_inputs, study, tmp_path):
    synthetic.write(tmp_path / "z.csv", Path(study["ground_csv"]).read_bytes())
    inputs = {**least_inputs["scenario"], "GROUND_FILES": tmp_path, "OUTPUT": None}
    for _ in range(2):
        assert run("scenario", **inputs, TABLES=tmp_path / "out" / "t.xlsx")["POP_TOTAL"] == 4800


def test_pages_of_an_earlier_run_are_named(study, tmp_path):
    inputs = {"INPUT": study["intensity_tif"], "OUTPUT": tmp_path / "s.png", "DPI": 50}
    assert (
        "earlier run"
        not in run("mapsheet", **inputs, ZONES=study["zones"], PER_ZONE=True).log.warnings
    )
    assert "s_001_西町.png" in run("mapsheet", **inputs).log.warnings


@pytest.mark.parametrize("trouble", ["input", "outputs", "held"])
def test_a_model_does_not_lose_its_own_inputs_or_results(trouble, study, tmp_path):
    model, fault = load_model("simple_study"), tmp_path / "f.gpkg"
    run("faultfromline", INPUT=study["line"], OUTPUT=fault)
    names = sorted(d.name() for d in model.destinationParameterDefinitions())
    files = ["e.gpkg", "s.pdf", "r.html", "t.xlsx", "i.gpkg"]
    files[0] = {"input": "f.gpkg", "outputs": "i.gpkg"}.get(trouble, files[0])
    inputs = {"FAULT": fault, "ZONES": study["zones"]}
    for name, key in (("GROUND_FILES", "ground_csv"), ("POPULATION_FILES", "census")):
        inputs[name] = synthetic.write(
            tmp_path / key / "a.csv", Path(study[key]).read_bytes()
        ).parent
    workbook = synthetic.write(tmp_path / "t.xlsx", "old")
    before = contents(tmp_path)
    message = {"input": "another step", "outputs": "Two outputs", "held": "cannot be written"}
    with (
        (workbook if trouble == "held" else CATALOGUE).open("rb"),
        pytest.raises(Refused, match=message[trouble]),
    ):
        run(model, **inputs, **{name: tmp_path / file for name, file in zip(names, files)})
    after = contents(tmp_path)
    assert after == before or (trouble == "input" and len(rows(opened(fault))) == 1)
