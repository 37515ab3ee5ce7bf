"""The relation, the deep-event correction and the cap follow the earthquake, and are stated."""

import math
from dataclasses import replace

import pytest

from support.processing import layer, run
from support.sources import QUIET
from support.synthetic import box_wkt
from yure.core.formats.faults.read import read_faults
from yure.core.geodesy import Position
from yure.core.publish.provenance import statements
from yure.core.publish.provenance.history import Step, read_history
from yure.core.simple_method import DEFAULT_SETTINGS
from yure.core.source.fault import EventType, Plate
from yure.core.source.plates import plate_at, plate_of

SIZES = {"top_km": 70.0, "dip_deg": 60.0, "width_km": 20.0, "mw": 7.0, "event_type": "intraslab"}
MIYAGI, GEIYO = "LINESTRING(141.7 38.9,141.7 38.7)", "LINESTRING(132.8 34.2,132.8 34.0)"


def in_akita(wkt=MIYAGI, fields=None, **options):
    sites = layer("Point", ("POINT(140.1 39.72)", {"avs30": 200}))
    fault = layer("LineString", (wkt, {**SIZES, **(fields or {})}))
    return run("simpleintensity", FAULT=fault, SITES=sites, **options)


def test_the_defaults_give_the_national_nankai_map(real_data):
    """J-SHIS's map of the greatest Nankai earthquake, 2020 edition, in Shizuoka and Osaka."""
    path = real_data / "jshis_subduction" / "P-Y2017-PRM-SHP_TYPE2_PLE_ANNKI_EN.csv"
    sites = layer(
        "Point",
        ("POINT(138.37969 34.98021)", {"avs30": 297.6}),
        ("POINT(135.50156 34.69062)", {"avs30": 260.2}),
    )
    faults = run("importfaults", INPUT=path)
    result = run("simpleintensity", FAULT=faults.layer(), FAULT_ID="ANN13", SITES=sites)
    assert [row["intensity"] for row in result.rows()] == pytest.approx([6.28, 5.58], abs=0.05)


def test_the_relation_follows_the_type_unless_it_is_chosen():
    for kind, options, is_1999 in (
        ("intraslab", {}, True),
        ("interplate", {}, True),
        ("crustal", {}, False),
        ("interplate", {"RELATION": 0}, False),
    ):
        result = in_akita(fields={"event_type": kind}, **options)
        (row,) = result.rows()
        by_1999 = 2.68 + 1.72 * math.log10(row["pgv"])
        assert (row["intensity"] == pytest.approx(by_1999, abs=1e-3)) is is_1999
        assert "4 to 7" not in result.log.warnings


@pytest.mark.parametrize(
    ("wkt", "fields", "options", "corrected", "warned"),
    [
        (MIYAGI, {}, {}, True, False),
        (MIYAGI, {}, {"DEEP_CORRECTION": False, "DEEP_AUTO": True}, True, False),  # the dialog
        (MIYAGI, {}, {"DEEP_CORRECTION": False}, False, False),  # an older model
        (MIYAGI, {"deep_corr": 0}, {}, False, False),
        (MIYAGI, {"plate": "philippine"}, {}, False, False),
        (MIYAGI, {"deep_corr": 1}, {"PLATE": 2}, False, False),
        (GEIYO, {}, {}, False, False),
        (GEIYO, {}, {"DEEP_CORRECTION": True}, True, True),
        (GEIYO, {}, {"PLATE": 1}, True, False),
    ],
)
def test_the_deep_correction_follows_the_plate(wkt, fields, options, corrected, warned):
    result, plain = in_akita(wkt, fields, **options), in_akita(wkt, DEEP_AUTO=False)
    assert (result.rows()[0]["pgv"] != plain.rows()[0]["pgv"]) is corrected
    assert ("Philippine Sea plate" in result.log.warnings) is warned


@pytest.mark.parametrize(
    ("lon", "lat", "depth_km", "kind", "plate"),
    [
        (139.7, 35.6, 30, "interplate", Plate.PHILIPPINE),  # under Tokyo, one above the other
        (139.7, 35.6, 50, "intraslab", Plate.PHILIPPINE),
        (139.7, 35.6, 100, "intraslab", Plate.PACIFIC),
        (140.3, 34.9, 20, "interplate", Plate.PHILIPPINE),  # the Sagami Trough off Boso
        (141.3, 36.2, 35, "interplate", Plate.PACIFIC),
        (144.8, 39.2, 20, "intraslab", Plate.PACIFIC),  # the outer rise
        (139.1, 40.4, 15, "interplate", Plate.NONE),  # the Japan Sea margin
        (138.6, 37.6, 15, "interplate", Plate.NONE),
        (128.5, 26.0, 20, "interplate", Plate.PHILIPPINE),
    ],
)
def test_the_plate_follows_position_and_depth(lon, lat, depth_km, kind, plate):
    assert plate_at(Position(lon, lat), depth_km, EventType(kind)) is plate


def test_position_alone_gives_what_jshis_states(real_data):
    folders = [real_data / name for name in ("jshis_subduction", "jshis_faults")]
    faults = [fault for folder in folders for fault in read_faults([folder], monitor=QUIET)]
    faults = [fault for fault in faults if fault.event_type is not EventType.CRUSTAL]
    assert {fault.plate for fault in faults} == set(Plate)
    for fault in faults:
        unstated = replace(fault, plate=None, deep_correction=None)
        assert plate_of(unstated) is fault.plate, fault.fault_id
        assert DEFAULT_SETTINGS.corrects(unstated) is fault.deep_correction, fault.fault_id


def test_a_table_states_the_plate(tmp_path, log):
    head = "fault_id,event_type,plate,origin_lat,origin_lon,top_km,strike_deg,dip_deg,"
    lines = [head + "length_km,width_km,mw"]
    for n, plate in enumerate(("フィリピン海プレート", "", "Amur")):
        lines.append(f"f{n},intraslab,{plate},{38 + n},141.7,60,190,60,20,20,7")
    (path := tmp_path / "faults.csv").write_text("\n".join(lines), "utf-8")
    faults = read_faults([path], monitor=log.monitor)
    assert [fault.plate for fault in faults] == [Plate.PHILIPPINE, None, None]
    assert "Amur" in log.warnings


def test_reports_and_rankings_state_the_relation_and_the_cap(study, tmp_path):
    great = {**SIZES, "fault_id": "great", "event_type": "interplate", "mw": 9.0}
    inland = {**SIZES, "fault_id": "inland", "event_type": "crustal", "top_km": 2.0}
    lines = "LINESTRING(136 34,137 34)", "LINESTRING(136 35.2,136 35.5)"
    faults = layer("LineString", *zip(lines, (great, inland)))
    sites, path = study["ground_tif"], tmp_path / "a.html"
    for name, is_great in (("great", True), ("inland", False)):
        shaking = run("simpleintensity", FAULT=faults, FAULT_ID=name, SITES=sites)
        run("report", INPUT=shaking.layer(), OUTPUT=path)
        page = path.read_text("utf-8")
        for words in ("Mw 9.0 (calculated as Mw 8.3)", "intensity by Midorikawa", "Tokachi-oki"):
            assert (words in page) is is_great
        assert ("intensity by Fujimoto and Midorikawa 2005." in page) is not is_great
    run("rankscenarios", FAULTS=faults, SITES=sites, POPULATION=study["population_tif"], SHEET=path)
    page = path.read_text("utf-8")
    assert "Midorikawa et al. 1999 for others" in page and "Faults above Mw 8.3" in page


@pytest.mark.parametrize(
    "line", ["Mw 9.00 is capped at 8.3: the", "[!] Mw 9.00 を上限の 8.3 として計算します。"]
)
def test_an_older_map_tells_its_cap_by_its_log(line):
    step = read_history(["Yure 0.1.0 yure:simpleintensity", "RELATION=0 (x)", line])
    said = " ".join(map(str, statements.methods(step)))
    assert "that of Mw 8.3." in said and "Fujimoto and Midorikawa 2005" in said


def test_an_area_does_not_drop_the_nankai_trough_in_silence(real_data):
    folders = [real_data / name for name in ("jshis_subduction", "jshis_faults")]
    area = layer("Polygon", (box_wkt(135.9, 35.3, 136.1, 35.5), {}))
    near = run("importfaults", INPUT=folders, AREA=area)
    assert not any(row["fault_id"].startswith("ANN") for row in near.rows())
    assert "subduction earthquakes within 300 km were left out" in near.log.warnings
    wide = run("importfaults", INPUT=folders, AREA=area, DISTANCE=300)
    assert "ANN13" in {row["fault_id"] for row in wide.rows()}
    assert "left out, up to" not in wide.log.warnings


@pytest.mark.parametrize(("mw", "is_own"), [(9.0, True), (7.5, False)])
def test_a_detailed_sheet_says_when_yure_spread_the_asperities(mw, is_own):
    length_deg, width_km = (4, 200.0) if is_own else (0.6, 50.0)
    sizes = {"top_km": 10.0, "dip_deg": 12.0, "width_km": width_km, "event_type": "interplate"}
    fault = layer("LineString", (f"LINESTRING(143 {36 + length_deg},143 36)", {**sizes, "mw": mw}))
    model = run("sourcemodel", FAULT=fault)
    source = read_history(model.layer().metadata().history())
    said = statements.methods(
        Step("detailedintensity", method="detailed", inputs={"SOURCE": source})
    )
    assert ("Yure placed" in " ".join(map(str, said))) == is_own
