"""Comparing maps in every form with synthetic stations."""

import numpy as np
import pytest
from osgeo import gdal

from support import jma_files, record_files
from support.paths import ROOT
from support.processing import Refused, cell_layer, colour_at, layer, run
from support.synthetic import box_wkt, write

PLACES = [(136.031, 35.271), (136.062, 35.302), (136.093, 35.323)]
WATER, AWAY = "POINT(136.001 35.251)", "POINT(137.001 36.001)"


def points(*attributes, places=PLACES):
    return layer("Point", *((f"POINT({x} {y})", a) for (x, y), a in zip(places, attributes)))


def compared(prediction, stations=None, **parameters):
    given = {} if stations is None else {"STATIONS": stations}
    return run("compareobserved", PREDICTION=prediction, **given, **parameters)


@pytest.mark.parametrize("form", ["intensity", "intensity_tif"])
@pytest.mark.parametrize(("measure", "field"), list(enumerate(["intensity", "pgv", "pga"])))
def test_stations_that_are_off_by_a_known_amount(study, form, measure, field):
    own = run(
        "simpleintensity", FAULT=study["fault"], SITES=points({}, {}, {}), GROUND=study["ground"]
    )
    shift = (lambda v: v * 10**0.2) if measure else (lambda v: v + 0.2)
    features = [(row["shape"].asWkt(), {field: shift(row[field])}) for row in own.rows()]
    stations = layer("Point", *features, (WATER, {field: 5.0}), (AWAY, {field: 5.0}))
    result = compared(study[form], stations, MEASURE=measure)
    assert (result["COUNT"], result["BIAS"]) == (3, pytest.approx(0.2, abs=0.01))
    assert [row["status"] for row in result.rows()] == [*["compared"] * 3, "no_result", "off_map"]
    assert result.rows()[0]["dist_km"] == pytest.approx(own.rows()[0]["dist_km"], abs=0.2)
    assert result.rows()[0]["avs30"] == own.rows()[0]["avs30"]
    at_points = compared(own.layer(), stations, MEASURE=measure)
    assert (at_points["COUNT"], at_points["BIAS"]) == (3, pytest.approx(0.2))


def test_maps_of_velocity_made_elsewhere(study, tmp_path):
    raster = gdal.GetDriverByName("GTiff").Create(
        str(tmp_path / "a.tif"), 9, 9, 1, gdal.GDT_Float32
    )
    raster.SetGeoTransform((136, 0.013, 0, 35.35, 0, -0.013))
    raster.SetProjection(points().crs().toWkt())
    raster.GetRasterBand(1).WriteRaster(0, 0, 9, 9, np.full(81, 10, np.float32).tobytes())
    raster = None
    bands = layer("Polygon", (box_wkt(136, 35.2, 136.11, 35.35), {"最大速度": 10.0}))
    for prediction in (tmp_path / "a.tif", bands):
        result = compared(prediction, points({"pgv": 100.0}), MEASURE=1, FAULT=study["fault"])
        assert result["BIAS"] == pytest.approx(1) and result.rows()[0]["dist_km"] > 0


def test_a_map_of_classes_gives_no_residuals(tmp_path):
    stations = points({"intensity": 6.23}, places=[(136.001, 35.251)])
    result = compared(cell_layer("震度", {5236700011: "5強"}), stations, REPORT=tmp_path / "r.html")
    (row,) = result.rows()
    assert (row["status"], row["residual"], row["class_diff"]) == ("class_only", None, 2)
    assert result["COUNT"] == 0 and "Within one class" in (tmp_path / "r.html").read_text("utf-8")


def test_borehole_sensors_are_left_out_and_colours_follow_the_sign(study):
    stations = points(
        {"intensity": 8.01, "sensor": "surface"},
        {"intensity": 2.01, "sensor": "unknown"},
        {"intensity": 4.01, "sensor": "borehole"},
    )
    result = compared(study["intensity_tif"], stations)
    assert result["COUNT"] == 2 and result.rows()[2]["status"] == "not_surface"
    colours = [colour_at(result.layer(), *place) for place in PLACES]
    assert colours == [(178, 24, 43), (33, 102, 172), (176, 176, 176)]


def test_a_yearly_file_and_its_report(study, tmp_path, japanese):
    records = [jma_files.station(1000001), jma_files.station(1000002, "C", "//")]
    sites = jma_files.site(1000001, name="<b>町") + jma_files.site(1000002, "3517")
    files = [
        write(tmp_path / "i2030.dat", jma_files.event(records)),
        write(tmp_path / "code_p.dat", sites),
    ]
    result = compared(
        study["intensity_tif"], INPUT=files[0], STATION_LIST=files[1], REPORT=tmp_path / "r.html"
    )
    assert [row["observed"] for row in result.rows()] == [pytest.approx(5.245), None]
    assert [row["obs_class"] for row in result.rows()] == ["5+", "6-"]
    page = (tmp_path / "r.html").read_text("utf-8")
    assert page.count('src="data:image/png') == page.count("src=") == 3
    assert "&lt;b&gt;町" in page and "震度階級のみ比較" in page and str(tmp_path) not in page


def test_what_cannot_be_compared_is_refused(study):
    with pytest.raises(Refused, match="in one way"):
        compared(study["intensity_tif"])
    with pytest.raises(Refused, match="Outside the map"):
        compared(study["intensity_tif"], layer("Point", (AWAY, {"intensity": 5.1})))
    with pytest.raises(Refused, match="needs distances"):
        compared(points({"intensity": 5.3}), points({"intensity": 5.1}), MAX_DISTANCE=50)


def test_measured_records_serve_as_stations(tmp_path):
    """The map is made 0.3 weaker than the record in its cell."""
    record_files.written(tmp_path, record_files.knet_files())
    measured = run("recordmeasures", INPUT=tmp_path)
    (record,) = measured.rows()
    codes = ["5236710011", "5236700922", "5236619033", "5236609944"]  # they meet at the station
    prediction = cell_layer("intensity", dict.fromkeys(codes, record["intensity"] - 0.3))
    result = compared(prediction, measured.layer())
    (row,) = result.rows()
    assert (row["status"], row["code"] or row["name"]) == ("compared", "SYN001")
    assert result["BIAS"] == pytest.approx(0.3, abs=1e-4)


@pytest.mark.parametrize("name", ["st.csv", "st_twice.csv"])
def test_gems_table_is_in_g(name):
    prediction = cell_layer("pga", {5235360011: 490.3})
    result = compared(prediction, INPUT=ROOT / "test/cases/gem_stations" / name, MEASURE=2)
    assert result["BIAS"] == pytest.approx(0, abs=1e-4)


@pytest.mark.parametrize("fields", [{"PGA_VALUE": 0.5}, {"pga": 50.0, "commType": "UNK"}])
def test_layers_of_gem_and_shakemap_are_in_their_units(fields):
    stations = points(fields, places=[(135.7516, 34.9177)])
    result = compared(cell_layer("pga", {5235360011: 490.3}), stations, MEASURE=2)
    assert result["BIAS"] == pytest.approx(0, abs=1e-4)


def test_a_station_given_by_name_stands_in_its_square_minute(tmp_path):
    sites = write(
        tmp_path / "code_p.dat", jma_files.site(1000000, "3526", "13939", name="横浜中区山手町")
    )
    observed = ROOT / "test/cases/observed_by_name/obs.csv"
    prediction = cell_layer("intensity", {5339152211: 5.0})
    (row,) = compared(prediction, INPUT=observed, STATION_LIST=sites).rows()
    assert (row["code"], row["obs_class"], row["class_diff"]) == ("1000000", "5-", -1)
