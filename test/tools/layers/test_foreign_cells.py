"""Maps and population made elsewhere, in the layouts of their producers. All are synthetic."""

import re
import shutil

import numpy as np
import pytest
import xlsxwriter
from osgeo import gdal
from qgis.core import QgsProject, QgsRasterFileWriter, QgsRasterLayer, QgsRasterPipe, QgsVectorLayer

from support import synthetic
from support.paths import ROOT
from support.processing import Refused, cell_layer, geojson, layer, run
from support.record_files import packed
from support.synthetic import write

CASES = ROOT / "test" / "cases"
SCENARIO = CASES / "jshis_scenario_map" / "S-V3-F999901-MAP-CASE1.csv"
PEOPLE = CASES / "nodata_minus_one" / "pop.csv"  # 100 in each of A and B
A, B, C = "5235360011", "5235360012", "5235360013"
SIMPLE = (
    "#\n# VER. = 1.0\n# CODE, AVE_SI, I45_PS, I50_PS, I55_PS, I60_PS\n"
    f"{A},5.64768e+00,9.9e-01,9.1e-01,6.3e-01,2.0e-01\n{B},4.34768e+00,3.6e-01,6.0e-02,1.3e-03,0\n"
)
HAZARD = (
    "#\n# VER. = 1.0\n# CODE, T30_I45_PS, T30_I55_PS, T30_P03_SI, T30_P03_SV, T50_P02_SI\n"
    f"{A},8.9e-01,3.0e-01,6.1,9.5e+01,6.5\n{B},5.0e-01,2.0e-02,5.4,8.0e+00,5.7\n"
)


def classes(source, **more):
    return {
        row["mesh_code"]: row["int_class"]
        for row in run("styleintensity", INPUT=source, **more).rows()
    }


def report_of(source, tmp_path, **more):
    result = run("report", INPUT=source, OUTPUT=tmp_path / "r.html", **more)
    return (tmp_path / "r.html").read_text("utf-8").replace("&#x27;", "'"), result.log.warnings


@pytest.mark.parametrize("packing", ["", "zip", "tar.gz"])
def test_a_scenario_map_of_jshis_is_read_at_the_surface(packing, tmp_path):
    source = SCENARIO
    if packing:
        files = {
            f"F999901/{SCENARIO.name}": SCENARIO.read_bytes(),
            "F999901/S-V3-F999901-FAULT-CASE1.csv": b"# FLT\n# JLON,JLAT,WLON,WLAT,DEP\n",
            "F999901/S-V3-F999901-PRM.pdf": b"%PDF-1.4",
        }
        source = write(tmp_path / f"download.{packing}", packed(files, packing))
    assert classes(source) == {A: "6+", B: "5+"}
    result = run("exposure", INTENSITY=source, POPULATION=PEOPLE)
    assert (result["POP_OVER"], result["POP_TOTAL"], result.log.warnings) == (100, 200, "")


def test_a_scenario_map_of_jshis_is_compared_with_stations(tmp_path):
    station = geojson(
        tmp_path / "s.json", ("POINT({} {})".format(*synthetic.centre(A)), {"intensity": 5.85})
    )
    result = run("compareobserved", PREDICTION=SCENARIO, STATIONS=station)
    assert result["BIAS"] == pytest.approx(5.85 - 6.1)


def test_a_download_of_several_cases_is_not_merged(tmp_path):
    other = SCENARIO.read_bytes().replace(b"52353600", b"52353601")
    files = {SCENARIO.name: SCENARIO.read_bytes(), "S-V3-F999901-MAP-CASE2.csv": other}
    with pytest.raises(Refused, match=r"several maps.*CASE1, .*CASE2"):
        classes(write(tmp_path / "a.zip", packed(files, "zip")))


def test_tokyo_datum_codes_of_a_map_move_north_west(tmp_path):
    text = f"# DATA\n# CODE,BV,BI,EB,AMP,SI\n{A}N,50.0,5.6,600.0,0.5,6.1\n"
    (code,) = classes(write(tmp_path / "old.csv", text))
    moved = np.subtract(synthetic.centre(code), synthetic.centre(A))
    np.testing.assert_allclose(moved, (-0.00284, 0.00327), atol=0.0011)


@pytest.mark.parametrize(
    ("text", "field", "expected"),
    [
        (SCENARIO.read_text("ascii"), "BI", ["6-", "5+"]),
        (SIMPLE, "", ["6-", "4"]),
        (HAZARD, "", ["6+", "5+"]),
        (HAZARD, "T50_P02_SI", ["7", "6-"]),
        (f"想定震度一覧\n\nメッシュコード\t震度階級\n{A}\t６強\n{B}\t4\n", "", ["6+", "4"]),
    ],
)
def test_the_column_of_intensity_is_found_or_chosen(text, field, expected, tmp_path):
    source = write(tmp_path / "map.txt", text.encode("cp932"))
    result = run("styleintensity", INPUT=source, FIELD=field)
    assert [row["int_class"] for row in result.rows()] == expected
    assert "not used" not in result.log.warnings


@pytest.mark.parametrize(
    ("text", "field", "problem"),
    [
        (SIMPLE, "I55_PS", "I55_PS holds probabilities.*AVE_SI"),
        (HAZARD, "T30_I55_PS", "holds probabilities.*T30_P03_SI, T50_P02_SI"),
        (f"# CODE,T30_I45_PS,T30_I50_PS\n{A},0.9,0.5\n", "", "holds probabilities"),
        (HAZARD, "T30_P03_SV", "not an intensity"),
        (SCENARIO.read_text("ascii"), "AMP", "not an intensity"),
        (f"mesh_code,SI\n{A},45.2\n", "", "row 2, column SI: 45.2 is not a JMA intensity"),
    ],
)
def test_other_quantities_are_never_taken_for_intensity(text, field, problem, tmp_path):
    with pytest.raises(Refused, match=problem):
        classes(write(tmp_path / "map.csv", text), FIELD=field)


def test_probabilities_in_a_layer_are_refused_or_doubted():
    with pytest.raises(Refused, match="holds probabilities"):
        classes(cell_layer("T30_I55_PS", {A: 0.3}), FIELD="T30_I55_PS")
    result = run("styleintensity", INPUT=cell_layer("value", {A: 0.3}), FIELD="value")
    assert "not probabilities" in result.log.warnings


@pytest.mark.parametrize("styled", [False, True])
def test_a_probabilistic_map_is_not_one_earthquake(styled, tmp_path):
    source = write(tmp_path / "renamed.csv", HAZARD)
    if styled:
        source = run("styleintensity", INPUT=source, OUTPUT=tmp_path / "s.gpkg")["OUTPUT"]
    counted = run("exposure", INTENSITY=source, POPULATION=PEOPLE)
    assert counted.log.warnings.count("not the exposure of one event") == 1
    page, _ = report_of(source, tmp_path)
    assert "<title>Intensity exceeded with a chance of 3 % in 30 years" in page
    assert "No single earthquake shakes" in page and "maps, J-SHIS (NIED)" in page


def test_a_sheet_credits_jshis_and_states_its_method(tmp_path):
    page, warnings = report_of(SCENARIO, tmp_path)
    assert "detailed method (S-V3-F999901-MAP-CASE1 SI)" in page and "J-SHIS (NIED)" in page
    assert "Calculated with Yure" not in page and not warnings
    assert "on engineering bedrock" in report_of(SCENARIO, tmp_path, FIELD="BI")[0]


def test_a_layer_is_one_sheet_of_a_workbook(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        for name, value in (("甲", 6.1), ("乙", 5.1)):
            sheet = book.add_worksheet(name)
            for number, row in enumerate([["想定"], ["メッシュコード", "計測震度"], [A, value]]):
                sheet.write_row(number, 0, row)
    result = run("styleintensity", INPUT=tmp_path / "a.xlsx")
    assert result.rows()[0]["int_class"] == "6+" and "[乙] is not read" in result.log.warnings
    assert classes(f"{tmp_path / 'a.xlsx'}|layername=乙") == {A: "5+"}


def test_a_filter_on_a_table_layer_is_heeded():
    people = QgsVectorLayer(str(PEOPLE), "people")
    people.setSubsetString(f"mesh_code = '{A}'")
    assert run("exposure", INTENSITY=SCENARIO, POPULATION=people)["POP_TOTAL"] == 100


def test_mesh_codes_are_recognised_by_their_values():
    assert classes(CASES / "mesh5th_header" / "map.csv") == {A: "6+"}
    rows = [
        (None, {"CODE": "26100", "3次メッシュ": code[:8], "区画": code, "SI": value})
        for code, value in ((A, 6.1), (B, 5.3))
    ]
    assert classes(layer("None", *rows)) == {A: "6+", B: "5+"}


def test_cut_cells_go_by_codes_of_any_name_but_whole_ones_not_by_a_larger_cell():
    west, south, east, north = synthetic.bounds(A)
    half = synthetic.box_wkt(west, south, (west + east) / 2, north)
    people = layer("Polygon", (half, {"Mesh5th": A, "人口": 7}))
    shaking = layer(
        "Polygon",
        *((synthetic.cell_wkt(c), {"親": c[:8], "SI": v}) for c, v in ((A, 6.1), (B, 5.3))),
    )
    assert run("exposure", INTENSITY=shaking, POPULATION=people)["POP_OVER"] == 7


def test_zipped_mesh_shapefiles_are_imported_and_credited(tmp_path):
    folder, people = CASES / "mesh_shapefile_zip", tmp_path / "p.gpkg"
    ground = run("importground", INPUT=next(folder.glob("Z-*.zip")))
    assert ([row["avs30"] for row in ground.rows()], ground.log.warnings) == ([300], "")
    for source in sorted(folder.glob("250m_*")):
        with pytest.raises(Refused, match=r"several years.*PTN_2020, PTN_2050"):
            run("importpopulation", INPUT=source)
        result = run("importpopulation", INPUT=source, COUNT_COLUMN="PTN_2050", OUTPUT=people)
        assert (result["POP_TOTAL"], result.log.warnings) == (8.25, "")
    table = run("exposure", INTENSITY=SCENARIO, POPULATION=people, OUTPUT=tmp_path / "e.gpkg")
    page, warnings = report_of(SCENARIO, tmp_path, EXPOSURE=table["OUTPUT"])
    assert "future population by mesh (PTN_2050)" in page and not warnings


@pytest.mark.parametrize("field", ["", "I", "Ia"])
def test_the_cabinet_offices_minus_one_is_no_data(field):
    source = CASES / "nodata_minus_one" / "eq.csv"
    result = run("exposure", INTENSITY=source, INTENSITY_FIELD=field, POPULATION=PEOPLE)
    assert (result["POP_NODATA"], result["POP_OVER"]) == (100, 100)
    assert re.search("1 values of eq .* such as -1,", result.log.warnings)
    assert list(classes(source, FIELD=field)) == [A]


@pytest.mark.parametrize("marker", [-1.0, -0.5, -9.9, -9999.0, 9.99, 99.9, 999.0])
def test_other_markers_are_counted_as_no_data(marker):
    source = cell_layer("intensity", {A: 5.8, B: marker})
    result = run("exposure", INTENSITY=source, POPULATION=PEOPLE)
    assert result["POP_NODATA"] == 100 and "taken as no data" in result.log.warnings


def test_truly_negative_intensities_are_kept(study, tmp_path):
    fading = cell_layer("intensity", {A: -0.42, B: 0.31, C: 4.2})
    assert run("exposure", INTENSITY=fading, POPULATION=PEOPLE)["POP_NODATA"] == 0
    own = tmp_path / "own.tif"
    run("styleintensity", INPUT=study["intensity_tif"], OUTPUT_RASTER=own)
    dataset = gdal.Open(str(own), gdal.GA_Update)
    dataset.GetRasterBand(1).WriteRaster(5, 5, 1, 1, np.float32(-1).tobytes())
    del dataset
    assert list(classes(own).values()).count("0") == 1


@pytest.mark.parametrize(("name", "people"), [("pop.tif", 1600), ("pop_1km.tif", 100)])
def test_a_warped_copy_of_a_released_population_raster_is_warned_of(name, people, tmp_path):
    folder = shutil.copytree(CASES / "population_resampled", tmp_path / "a")  # QGIS adds files
    result = run("exposure", INTENSITY=folder / "map.tif", POPULATION=folder / name)
    assert result["POP_TOTAL"] == people
    assert ("resampling" in result.log.warnings) == (people != 1600)


@pytest.mark.parametrize(
    ("method", "is_wrong"), [("near", True), ("average", True), ("sum", False)]
)
def test_a_copy_of_a_population_raster_is_checked_by_its_total(method, is_wrong, study, tmp_path):
    copy = str(tmp_path / "copy.tif")
    bounds = 136, 35.25, 136.125, 35.25 + 1 / 12
    gdal.Warp(
        copy, study["population_tif"], outputBounds=bounds, width=10, height=10, resampleAlg=method
    )
    result = run("exposure", INTENSITY=study["intensity_tif"], POPULATION=copy)
    assert ("made from held 4,800" in result.log.warnings) == is_wrong
    assert result["POP_TOTAL"] == pytest.approx(300 if is_wrong else 4800)


def saved_by_qgis(path, copy):
    raster, pipe = QgsRasterLayer(str(path)), QgsRasterPipe()
    pipe.set(raster.dataProvider().clone())
    place = raster.width(), raster.height(), raster.extent(), raster.crs()
    QgsRasterFileWriter(str(copy)).writeRaster(
        pipe, *place, QgsProject.instance().transformContext()
    )
    return copy


def test_rasters_that_qgis_saved_again_are_read_without_their_band_names(study, tmp_path):
    shaking = saved_by_qgis(study["intensity_tif"], tmp_path / "a.tif")
    assert classes(shaking) == classes(study["intensity_tif"])
    for sites in (shaking, saved_by_qgis(study["ground_tif"], tmp_path / "b.tif")):
        again = run("simpleintensity", FAULT=study["fault"], SITES=sites)
        assert "have no names" in again.log.warnings
        assert {r["mesh_code"]: r["int_class"] for r in again.rows() if r["int_class"]} == classes(
            shaking
        )
    with pytest.raises(Refused, match="no band “population”"):
        run("exposure", INTENSITY=shaking, POPULATION=shaking)


def test_an_ascii_grid_in_degrees_is_on_the_mesh(study, tmp_path):
    gdal.Translate(str(tmp_path / "a.asc"), study["intensity_tif"], format="AAIGrid", bandList=[1])
    assert classes(tmp_path / "a.asc") == classes(study["intensity_tif"])


def test_a_year_of_the_future_population_is_chosen_in_a_layer(tmp_path):
    source = CASES / "mesh_shapefile_zip" / "250m_mesh_2024_25.geojson"
    with pytest.raises(Refused, match=r"several years.*PTN_2020, PTN_2050"):
        run("exposure", INTENSITY=SCENARIO, POPULATION=source)
    table = tmp_path / "e.gpkg"
    result = run(
        "exposure", INTENSITY=SCENARIO, POPULATION=source, POPULATION_FIELD="2050", OUTPUT=table
    )
    assert result["POP_OVER"] == 8.25
    assert (
        "future population by mesh (PTN_2050)" in report_of(SCENARIO, tmp_path, EXPOSURE=table)[0]
    )


def test_a_table_given_as_a_layer_may_have_two_header_rows_and_a_unit(tmp_path):
    text = f"メッシュコード,人口（千人）,,\n,男,女,計\n{A},1.3,1.7,3\n"
    people = write(tmp_path / "a.csv", text.encode("cp932"))
    assert run("exposure", INTENSITY=SCENARIO, POPULATION=people)["POP_OVER"] == 3000


def test_minus_one_gives_no_residual_on_the_map_or_at_a_station(tmp_path):
    stations = [
        ("POINT({} {})".format(*synthetic.centre(code)), {"intensity": value})
        for code, value in ((A, 5.85), (A, -1.0), (B, 4.25))
    ]
    source = CASES / "nodata_minus_one" / "eq.csv"
    result = run(
        "compareobserved", PREDICTION=source, STATIONS=geojson(tmp_path / "s.json", *stations)
    )
    assert (result["COUNT"], result["BIAS"]) == (1, pytest.approx(5.85 - 6))
    worded = write(tmp_path / "a.csv", f"mesh_code,震度\n{A},6強\n")
    result = run("compareobserved", PREDICTION=worded, STATIONS=tmp_path / "s.json")
    assert "has only classes" in result.log.warnings


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_a_map_far_from_a_small_fault_keeps_its_negative_intensities(suffix, study, tmp_path):
    sizes = {"STRIKE": 0, "DIP": 90, "LENGTH": 2, "WIDTH": 2, "TOP_DEPTH": 3, "MW": 4.5}
    fault, shaking = tmp_path / "f.gpkg", tmp_path / f"a.{suffix}"
    run("faultfromparameters", ORIGIN="140,36 [EPSG:6668]", **sizes, OUTPUT=fault)
    assert (
        run("simpleintensity", FAULT=fault, SITES=study["ground"], OUTPUT=shaking)["MAX_INTENSITY"]
        < 0
    )
    result = run("exposure", INTENSITY=shaking, POPULATION=study["population"])
    assert result.rows()[0]["pop_0"] == 4800 - 3  # all but the cell of water


@pytest.mark.parametrize(
    ("name", "people"),
    [
        ("two_row_header/pop_two_row", 30),
        ("two_row_header/pop_sennin_row", 1500),
        ("refusals/pop_total_city", 30),
    ],
)
def test_a_table_added_as_delimited_text_is_read_as_its_file_is(name, people):
    address = f"{(CASES / name).as_uri()}.csv?type=csv&detectTypes=yes&geomType=none"
    table = QgsVectorLayer(address, "表", "delimitedtext")
    result = run("exposure", INTENSITY=cell_layer("intensity", {"52353697": 5.3}), POPULATION=table)
    assert result["POP_TOTAL"] == people


def test_the_unit_in_a_fields_name_is_applied():
    cells, field = cell_layer("人口(千人)", {A: 1.2}), "人口(千人)"
    result = run("exposure", INTENSITY=SCENARIO, POPULATION=cells, POPULATION_FIELD=field)
    assert result["POP_TOTAL"] == 1200
    station = layer("Point", ("POINT({} {})".format(*synthetic.centre(A)), {"pga(m/s2)": 2.0}))
    inputs = {"STATIONS": station, "OBSERVED_FIELD": "pga(m/s2)", "MEASURE": 2}
    result = run("compareobserved", PREDICTION=cell_layer("pga", {A: 200.0}), **inputs)
    assert result["BIAS"] == pytest.approx(0)


def test_sites_side_by_side_in_a_layer_are_each_inverted():
    table = QgsVectorLayer(str(CASES / "two_row_header" / "disp_wide2row.csv"), "表")
    result = run("invertdispersion", INPUT=table, RESTARTS=1, GENERATIONS=10)
    assert {next(iter(row.values())) for row in result.rows()} == {"大津", "草津"}
