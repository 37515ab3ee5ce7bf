"""Sheets and reports state the map's own earthquake, and no layer is used in part unnoticed."""

import shutil
import subprocess
import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from support import synthetic
from support.paths import CATALOGUE
from support.processing import TEMPORARY, Refused, cell_layer, layer, opened, rows, run
from support.stated import MISMATCH, edited, moved, report_of

QUICK = {"SPACING": 4, "REALISATIONS": 1}


@pytest.fixture(autouse=True)
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture(scope="module")
def files(study, tmp_path_factory):
    """Of a fault with two segments."""
    folder = tmp_path_factory.mktemp("record")
    made = {name: str(folder / f"{name}.gpkg") for name in ("fault", "source", "all", "count")}
    made.update({name: str(folder / f"{name}.tif") for name in ("simple", "detailed")})
    sites = {"SITES": study["ground_tif"], "OUTPUT": None}
    run("importfaults", INPUT=CATALOGUE, OUTPUT=made["all"])
    run("faultfromcatalogue", FAULT_ID="shi_biwako", OUTPUT=made["fault"])
    run("sourcemodel", FAULT=made["fault"], OUTPUT=made["source"])
    run("simpleintensity", FAULT=made["fault"], **sites, OUTPUT_RASTER=made["simple"])
    run(
        "detailedintensity", SOURCE=made["source"], **sites, **QUICK, OUTPUT_RASTER=made["detailed"]
    )
    people = {"POPULATION": study["population_tif"], "ZONES": study["zones"]}
    run("exposure", INTENSITY=made["simple"], **people, OUTPUT=made["count"])
    return made


@pytest.fixture(scope="module")
def plain_reports(files, tmp_path_factory):
    folder = tmp_path_factory.mktemp("plain")
    return {name: report_of(folder, INPUT=files[name]) for name in ("simple", "detailed")}


def drawn(tmp_path, **inputs):
    """The shapes of each of the sheet's layers, and the log's warnings."""
    result = run("mapsheet", **inputs, DPI=50, OUTPUT=tmp_path / "a.png")
    layout = QgsProject.instance().layoutManager().layoutByName(result["LAYOUT"])
    layers = layout.itemById("Map").layers()
    return {one.name(): [r["shape"] for r in rows(one)] for one in layers}, result.log.warnings


def wkt(shapes):
    return {name: [shape.asWkt(6) for shape in own] for name, own in shapes.items()}


def test_without_a_fault_layer_the_record_is_stated_but_not_shown_raw(files, plain_reports):
    first = rows(opened(files["fault"]))[0]
    simple, detailed = plain_reports.values()
    assert simple.title.startswith(first["name"]) and simple.subtitle == f"Mw {first['mw']:.1f}"
    assert "Rupture case" in detailed.subtitle and "Asperity 1" in detailed.source
    for name, report in plain_reports.items():
        assert "[record]" not in report.page + opened(files[name]).metadata().abstract()


@pytest.mark.parametrize(
    ("method", "edit", "aspect"),
    [
        ("simple", {"mw": 7.9}, "Moment magnitude"),
        ("simple", {"dip_deg": 80}, "Dip"),
        ("simple", {"width_km": 12}, "Width"),
        ("simple", {"top_km": 6}, "Top depth"),
        ("simple", {"event_type": "interplate"}, "Earthquake type"),
        ("simple", {"name": "Another", "fault_id": "another"}, "Fault name"),
        ("simple", {"keep": "segment = 'south'"}, "Number of segments"),
        ("simple", {"mw": None}, "edited, shi_biwako: The fault has no magnitude"),
        ("detailed", {"mw": 7.9}, "Moment magnitude"),
        ("detailed", {"dip_deg": 80}, "Dip"),
    ],
)
def test_an_edited_fault_is_named(method, edit, aspect, files, plain_reports, tmp_path):
    report = report_of(tmp_path, INPUT=files[method], FAULT=edited(files["fault"], **edit))
    own = plain_reports[method]
    assert (report.title, report.subtitle, report.source) == (own.title, own.subtitle, own.source)
    for said in (report.checks, report.warnings):
        assert f"edited {MISMATCH}" in said and f"Differences: {aspect}" in said


def test_nothing_of_another_fault_reaches_the_report(files, tmp_path):
    other = run("faultfromcatalogue", FAULT_ID="shi_hanaore")
    report = report_of(tmp_path, INPUT=files["simple"], FAULT=other.layer())
    assert MISMATCH in report.checks
    assert other.rows()[0]["name"] not in report.page.replace(report.checks, "")


def test_upright_segments_without_names_keep_their_asperities(files, study, tmp_path):
    fault = edited(files["fault"], segment=None, dip_deg=90)
    source = run("sourcemodel", FAULT=fault)
    shaking = run("detailedintensity", SOURCE=source.layer(), SITES=study["ground_tif"], **QUICK)
    shapes, warnings = drawn(tmp_path, INPUT=shaking.layer(), FAULT=fault, SOURCE=source.layer())
    assert len(shapes["Top edge of the fault"]) == 2 and len(shapes["Asperity"]) == 3
    assert MISMATCH not in warnings


def test_a_moved_fault_is_drawn_where_it_was(files, tmp_path):
    before, calm = drawn(tmp_path, INPUT=files["simple"], FAULT=files["fault"])
    after, warned = drawn(tmp_path, INPUT=files["simple"], FAULT=moved(files["fault"], 0.3))
    assert wkt(before) == wkt(after) and len(after["Top edge of the fault"]) == 2
    assert MISMATCH not in calm and "Differences: Position" in warned


def test_the_recorded_asperities_are_those_of_the_subfaults(files, tmp_path):
    shapes, _ = drawn(tmp_path, INPUT=files["detailed"], SOURCE=files["source"])
    cells = [row["shape"] for row in rows(opened(files["source"])) if row["asperity"]]
    one, two = (cells[0].unaryUnion(own) for own in (cells, shapes["Asperity"]))
    assert one.symDifference(two).area() < 0.01 * one.area()


@pytest.mark.parametrize(
    ("edit", "options", "aspect"),
    [
        ({}, {"START_RULE": 3}, "Rupture start"),
        ({"asp_ratios": "1:1:1", "asp_pos": None, "asp_km2": None}, {}, "Asperity"),
    ],
)
def test_a_new_source_model_is_named(edit, options, aspect, files, plain_reports, tmp_path):
    other = run("sourcemodel", FAULT=edited(files["fault"], **edit), **options)
    report = report_of(tmp_path, INPUT=files["detailed"], SOURCE=other.layer())
    assert aspect in report.checks.partition("Differences:")[2]
    assert report.source == plain_reports["detailed"].source


def test_shapefiles_in_another_crs_and_order_are_no_mismatch(files, study, tmp_path):
    given = {}
    for name, path in (("FAULT", files["fault"]), ("SOURCE", files["source"])):
        given[name], order = tmp_path / f"{name}.shp", f"select * from {name} order by fid desc"
        options = ["-t_srs", "EPSG:6674", "-lco", "ENCODING=UTF-8", "-sql", order]
        subprocess.run(["ogr2ogr", *options, given[name], path], check=True, capture_output=True)
    zones = tmp_path / "zones.gpkg"
    subprocess.run(["ogr2ogr", "-t_srs", "EPSG:6674", zones, study["zones"]], check=True)
    assert MISMATCH not in report_of(tmp_path, INPUT=files["detailed"], **given).checks
    counted = {"EXPOSURE": files["count"], "ZONES": zones}
    checks = report_of(tmp_path, INPUT=files["simple"], **given, **counted).checks
    assert MISMATCH not in checks and "was counted" not in checks


def test_an_overriding_mw_is_stated_through_styling_and_liquefaction(files, study, tmp_path):
    shaking = run("simpleintensity", FAULT=files["fault"], SITES=study["ground_tif"], MW=6.8)
    styled = run("styleintensity", INPUT=shaking.layer())
    soil = {"COLUMNS": study["columns_tif"], "LAYERS": study["layers"]}
    assessed = run("liquefaction", **soil, SHAKING=shaking.layer())
    for result in (styled, assessed):
        report = report_of(tmp_path, INPUT=result.layer(), FAULT=files["all"])
        assert report.subtitle == "Mw 6.8" and MISMATCH not in report.checks


def test_a_source_model_with_its_own_mw_still_matches_its_fault(files, study, tmp_path):
    source = run("sourcemodel", FAULT=files["fault"], MW=7.0)
    shaking = run("detailedintensity", SOURCE=source.layer(), SITES=study["ground_tif"], **QUICK)
    report = report_of(tmp_path, INPUT=shaking.layer(), FAULT=files["fault"])
    assert report.subtitle.startswith("Mw 7.0") and MISMATCH not in report.checks


def test_a_fault_is_not_passed_off_as_that_of_other_maps(files, study, tmp_path):
    beneath = run("shakability", SITES=study["ground_tif"])
    report = report_of(tmp_path, INPUT=beneath.layer(), FAULT=files["fault"])
    assert "Mw" not in report.subtitle and not report.source and "for reference" in report.page
    foreign = cell_layer("intensity", dict.fromkeys(synthetic.second_level()[:20], 5.6))
    assert "could not be checked" in report_of(tmp_path, INPUT=foreign, FAULT=files["fault"]).checks


def test_a_count_of_another_run_or_other_boundaries_is_named(files, study, tmp_path):
    sites = {"SITES": study["ground_tif"]}
    again = run("simpleintensity", FAULT=files["fault"], **sites)
    nudged = run("simpleintensity", FAULT=moved(files["fault"], 0.002), **sites)
    retouched = edited(again.layer(), intensity=6.1)
    for shown, differs in ((again.layer(), False), (nudged.layer(), True), (retouched, True)):
        report = report_of(tmp_path, INPUT=shown, EXPOSURE=files["count"])
        assert ("count was counted on another calculation" in report.checks) == differs
        assert ("4,800 residents" not in report.page) == differs
    for zones in (moved(study["zones"], 0.01), edited(study["zones"], "N03_007 = '01'")):
        report = report_of(tmp_path, INPUT=files["simple"], EXPOSURE=files["count"], ZONES=zones)
        assert "boundaries of edited are not those" in report.checks
        assert "residents (counted in other boundaries" in report.page


def workbook_text(path):
    with zipfile.ZipFile(path) as book:
        return "".join(book.read(name).decode() for name in book.namelist())


@pytest.fixture(scope="module")
def other_map(study, tmp_path_factory):
    path = str(tmp_path_factory.mktemp("other") / "other.tif")
    fault = run("faultfromcatalogue", FAULT_ID="shi_hanaore")
    run("simpleintensity", FAULT=fault.layer(), SITES=study["ground_tif"], OUTPUT_RASTER=path)
    return path


def test_the_count_of_another_map_is_in_neither_page_nor_workbook(files, other_map, tmp_path):
    for shown, belongs in ((files["simple"], True), (other_map, False)):
        book = tmp_path / "a.xlsx"
        report = report_of(tmp_path, INPUT=shown, EXPOSURE=files["count"], TABLES=book)
        for text in (report.page, workbook_text(book)):
            assert ("西町" in text) == belongs == ("intensity is left out" not in text)
            assert ("Exposed population (Yure" in text) == belongs


@pytest.mark.parametrize("name", ["POPULATION", "INTENSITY", "SITES"])
def test_a_count_from_part_of_the_cells_says_so_beside_its_sums(name, files, study, tmp_path):
    def given(own, source):
        copy = edited(source)
        assert copy.setSubsetString("mesh_code like '5236700%'" if own == name else "")
        return copy

    shaking = run("simpleintensity", FAULT=files["fault"], SITES=given("SITES", study["ground"]))
    people = given("POPULATION", study["population"])
    count = run("exposure", INTENSITY=given("INTENSITY", shaking.layer()), POPULATION=people)
    book = tmp_path / "a.xlsx"
    report = report_of(tmp_path, INPUT=shaking.layer(), EXPOSURE=count.layer(), TABLES=book)
    assert "residents (from only a part of edited)</li>" in report.page
    assert "Total population (from only a part of edited)" in workbook_text(book)


STALE = "are not those that its record"


@pytest.mark.parametrize("suffix", ["tif", "shp"])
def test_an_overwritten_file_loses_its_record(suffix, files, study, other_map, tmp_path):
    path, key = tmp_path / f"x.{suffix}", "OUTPUT_RASTER" if suffix == "tif" else "OUTPUT"
    run("simpleintensity", FAULT=files["fault"], SITES=study["ground_tif"], **{key: path})
    name = report_of(tmp_path, INPUT=path).title.partition(":")[0]
    assert name == rows(opened(files["fault"]))[0]["name"]
    run("styleintensity", INPUT=other_map, **{key: tmp_path / f"y.{suffix}"})
    for end in ("tif",) if suffix == "tif" else ("shp", "shx", "dbf"):
        shutil.copy(tmp_path / f"y.{end}", tmp_path / f"x.{end}")
    report = report_of(tmp_path, INPUT=path, FAULT=files["fault"], EXPOSURE=files["count"])
    assert f"of x {STALE}" in report.checks and "its earthquake is not known" in report.page
    assert name not in report.title and "Mw" not in report.subtitle and not report.source
    assert "4,800 residents" not in report.page
    soil = {"COLUMNS": study["columns_tif"], "LAYERS": study["layers"]}
    for result in (
        run("styleintensity", INPUT=path),
        run("liquefaction", **soil, SHAKING=path, PGA_FROM=1),
        run("exposure", INTENSITY=path, POPULATION=study["population_tif"]),
    ):
        assert STALE in result.log.warnings
        assert "simpleintensity" not in "".join(result.layer().metadata().history())


def test_a_clipped_rounded_or_classed_map_keeps_its_record(files, study, plain_reports, tmp_path):
    whole = run("simpleintensity", FAULT=files["fault"], SITES=study["ground_tif"])
    styled = run("styleintensity", INPUT=whole.layer(), OUTPUT_CLASSES=TEMPORARY)
    rounded = edited(whole.layer())
    field = rounded.fields().indexOf("intensity")
    known = rounded.getFeatures("intensity is not null")
    rounded.dataProvider().changeAttributeValues(
        {f.id(): {field: round(f[field], 1)} for f in known}
    )
    clipped = edited(whole.layer(), "mesh_code like '5236700%'")
    for shown in (clipped, styled.layer(), styled.layer("OUTPUT_CLASSES")):
        report = report_of(tmp_path, INPUT=shown, EXPOSURE=files["count"])
        assert report.title == plain_reports["simple"].title and "4,800 residents" in report.page
    assert STALE not in report_of(tmp_path, INPUT=rounded).checks
    assert STALE in report_of(tmp_path, INPUT=edited(clipped, intensity=3.21)).checks


def test_a_map_of_some_segments_says_so(files, study, plain_reports, tmp_path):
    def south(path):
        return f"{path}|layername={Path(path).stem}|subset=segment = 'south'"

    sites, note = {"SITES": study["ground_tif"]}, "Only some segments of the fault were used"
    source = run("sourcemodel", FAULT=south(files["fault"]), MW=6.7)
    for made in (
        run("simpleintensity", FAULT=south(files["fault"]), **sites),
        run("detailedintensity", SOURCE=source.layer(), **sites, **QUICK),
        run("detailedintensity", SOURCE=south(files["source"]), **sites, **QUICK),
    ):
        report = report_of(tmp_path, INPUT=made.layer())
        assert "Some segments only" in report.subtitle
        assert note in report.page.partition("</figcaption>")[0]
        assert note in drawn(tmp_path, INPUT=made.layer())[1]
    assert not any("ome segments" in report.page for report in plain_reports.values())


def test_a_comparison_names_a_fault_that_is_not_the_maps(files):
    lon, lat = rows(opened(files["count"]))[0]["shape"].centroid().asPoint()
    stations = layer("Point", (f"POINT({lon} {lat})", {"intensity": 5.5}))
    for method in ("simple", "detailed"):
        for fault, differs in ((files["fault"], False), (moved(files["fault"], 0.3), True)):
            result = run(
                "compareobserved", PREDICTION=files[method], STATIONS=stations, FAULT=fault
            )
            assert (MISMATCH in result.log.warnings) == differs


def test_the_cause_of_a_partial_input_is_named(files, study):
    zones = QgsProject.instance().addMapLayer(edited(files["count"]))
    zones.selectByExpression("N03_007 = '01'")
    cells = {"INTENSITY": files["simple"], "POPULATION": study["population_tif"]}

    def said(*options):
        part = QgsProcessingFeatureSourceDefinition(zones.id(), *options)
        return run("exposure", **cells, ZONES=part).log.warnings

    assert "because of the option “Selected features only”." in said(True)
    assert "because of the limit on features." in said(False, 1)
    zones.setSubsetString("N03_007 in ('01', '02')")
    assert "because of the limit on features and its filter (N03_007" in said(False, 1)


def parts_of(path, condition):
    """The ways to give a tool only some features."""
    path += f"|layername={Path(path).stem}"  # QGIS 3.22 crashes without; see `open_vector`
    yield f"{path}|subset={condition}"
    for whole in (opened(path), edited(path)):
        assert whole.setSubsetString(condition)
        yield whole
        assert whole.subsetString() == condition
    chosen = QgsProject.instance().addMapLayer(opened(path))
    chosen.selectByExpression(condition)
    yield QgsProcessingFeatureSourceDefinition(chosen.id(), True)
    if hasattr(definition := QgsProcessingFeatureSourceDefinition(path), "filterExpression"):
        definition.filterExpression = condition
        yield definition


def test_one_segment_is_warned_of_and_one_whole_fault_is_not(files, study):
    def warnings(fault):
        result = run("simpleintensity", FAULT=fault, SITES=study["point"], UNIFORM_AVS30=300)
        history = "".join(result.layer().metadata().history())
        assert ("Only some segments" in history) == ("Only some segments" in result.log.warnings)
        return result.log.warnings

    for part in parts_of(files["all"], "fault_id = 'shi_biwako'"):
        assert "Only" not in warnings(part)
    for part in parts_of(files["all"], "fault_id = 'shi_biwako' and segment = 'south'"):
        assert "Only some segments" in warnings(part)
    limited = QgsProcessingFeatureSourceDefinition(files["fault"], False, 1)
    assert "Only some segments" in warnings(limited)


def test_any_partial_input_gets_one_line_that_reaches_the_report(files, study, tmp_path):
    people = f"{study['population']}|layername=population|subset=mesh_code like '5236700%'"
    for part in parts_of(files["count"], "N03_007 = '01'"):
        counted = run("exposure", INTENSITY=files["simple"], POPULATION=people, ZONES=part)
        for line in ("Only 160 of the 1,600 features", "Only 1 of the 3 features"):
            assert counted.log.warnings.count(line) == 1
    report = report_of(tmp_path, INPUT=files["simple"], EXPOSURE=counted.layer())
    assert "Only 160 of the 1,600 features" in report.checks
    everything = f"{study['population']}|layername=population|subset=population > 0"
    result = run("exposure", INTENSITY=files["simple"], POPULATION=everything)
    assert "Only" not in result.log.warnings


def test_a_filter_of_another_provider_is_seen(tmp_path):
    path = synthetic.write(tmp_path / "a.csv", "x,y,avs30\n136,35,200\n136,35.1,300\n")
    sites = QgsVectorLayer(f"{path.as_uri()}?xField=x&yField=y&crs=EPSG:6668", "a", "delimitedtext")
    sites.setSubsetString("avs30 > 250")
    assert "Only 1 of the 2 features of a" in run("shakability", SITES=sites).log.warnings


def test_a_study_of_one_town_says_so_once(study):
    inputs = {"GROUND_FILES": study["ground_csv"], "POPULATION_FILES": study["census"]}
    town = f"{study['zones']}|subset=N03_007 = '01'"
    result = run("scenario", FAULT=study["fault"], **inputs, ZONES=town, REPORT=TEMPORARY)
    assert result.log.warnings.count("Only 1 of the 2 features") == 1
    assert "was counted" not in result.log.warnings


def test_part_of_a_count_is_not_headlined_as_the_whole(files, tmp_path):
    west = "N03_007 = '01'"
    for part in (edited(files["count"], west), *parts_of(files["count"], west)):
        report = report_of(tmp_path, INPUT=files["simple"], EXPOSURE=part)
        assert "or above, in part of the table only (西町): " in report.page
        assert "Only 1 of the 3" in report.checks or "but 4,800 were counted" in report.checks


def test_yures_own_rows_without_a_shape_are_not_to_be_deleted(files, study, tmp_path):
    inputs = {"SITES": study["ground_tif"], "POPULATION": study["population_tif"]}
    inputs.update(ZONES=study["zones"], EXPOSURE_MATRIX=TEMPORARY)
    ranked = run("rankscenarios", FAULTS=files["fault"], **inputs)
    report = report_of(tmp_path, INPUT=files["simple"], EXPOSURE=files["count"])
    assert "no shape" not in report.checks and "(outside every zone)" in report.page
    assert "part of the table" not in report.page
    for table in (files["count"], ranked.layer("EXPOSURE_MATRIX")):
        shapes, warnings = drawn(tmp_path, INPUT=files["simple"], ZONES=table, PER_ZONE=True)
        assert len(shapes["Boundary"]) == 2
        assert "no shape" not in warnings and "outside every" not in warnings
    with pytest.raises(Refused, match="Keep them"):
        run("allocatepopulation", AREAS=files["count"], FIELD="pop_total")
    with pytest.raises(Refused, match="Keep them"):
        run("styleintensity", INPUT=files["count"], FIELD="max_int")
    own = layer("Polygon", (synthetic.box_wkt(136, 35.2, 136.1, 35.3), {}), (None, {}))
    assert "no shape" in drawn(tmp_path, INPUT=files["simple"], ZONES=own)[1]
