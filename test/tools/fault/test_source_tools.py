import re
from xml.etree import ElementTree

import numpy as np
import pytest
from qgis.PyQt.QtGui import QColor

from support.paths import CATALOGUE, csv_rows
from support.processing import TEMPORARY, Refused, colour_at, layer, opened, rows, run
from support.synthetic import box_wkt

SIZES = {"ORIGIN": "136,35", "STRIKE": 0, "DIP": 45, "LENGTH": 40, "WIDTH": 18, "TOP_DEPTH": 2}


def from_catalogue(fault_id, **options):
    fault = run("faultfromcatalogue", FAULT_ID=fault_id)
    return run("sourcemodel", FAULT=fault.layer(), **options)


def from_parameters(changes=None, **options):
    fault = run("faultfromparameters", **{**SIZES, **(changes or {})})
    return run("sourcemodel", FAULT=fault.layer(), PARAMETERS=TEMPORARY, **options)


def table(result):
    return {
        (row["segment"] or "", row["quantity"]): row["value"] for row in result.rows("PARAMETERS")
    }


def test_the_catalogue_holds_every_current_located_fault_with_its_publisher():
    current = [r for r in csv_rows(CATALOGUE) if r["origin_lat"] and r["method"] != "superseded"]
    found = run("faultfromcatalogue").rows()
    assert [row["fault_id"] for row in found] == [row["fault_id"] for row in current]
    assert all(row["publisher"] and 2000 < row["year"] <= 2020 for row in found)


@pytest.mark.parametrize(
    "text",
    ["shi_biwako", "琵琶湖西岸断層帯", "biwako-SEIGAN", "琵琶湖", "Biwako seigan fault zone"],
)
def test_a_fault_is_found_by_id_or_by_name_in_either_language(text):
    north, _ = run("faultfromcatalogue", FAULT_ID=text).rows()
    assert (north["fault_id"], north["publisher"], north["year"]) == (
        "shi_biwako",
        "Shiga Prefecture",
        2014,
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("石狩低地東縁断層帯主部", "Several faults.*Sapporo City, 2020. sap_ishikari; .*herp_0601"),
        ("能代断層帯", "Akita Prefecture.*without a position"),
        ("sap_nopporo_2007", "replaced by its publisher"),
        ("立川断層帯", "has no fault.*J-SHIS"),
    ],
)
def test_a_name_that_gives_no_single_fault_is_explained(text, message):
    with pytest.raises(Refused, match=message):
        run("faultfromcatalogue", FAULT_ID=text)


def test_faults_near_an_area():
    # Over the lower edge of Biwako-seigan's plane, and 2 to 4 km west of vertical Hanaore.
    area = layer("Polygon", (box_wkt(135.80, 35.16, 135.82, 35.17), {}))

    def near(distance_km):
        return {
            row["fault_id"]
            for row in run("faultfromcatalogue", AREA=area, DISTANCE=distance_km).rows()
        }

    assert near(0) == {"shi_biwako"}
    assert near(10) == {"shi_biwako", "shi_hanaore"}
    assert len(near(150)) == 5
    with pytest.raises(Refused, match="No fault lies within 30 km"):
        run("faultfromcatalogue", AREA=layer("Polygon", (box_wkt(130, 33, 130.1, 33.1), {})))


def test_real_jshis_faults_near_shiga(real_data):
    area = real_data / "boundaries" / "N03-21_25_210101.json"
    found = {
        row["fault_id"]
        for row in run("importfaults", INPUT=real_data / "jshis_faults", AREA=area).rows()
    }
    assert {"F006501", "F006502", "F007302", "F007303", "F006103", "F006901"} <= found
    assert "F000101" not in found


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_settings_survive_the_fault_file_and_give_the_published_table(suffix, tmp_path):
    faults = run("importfaults", INPUT=CATALOGUE, OUTPUT=tmp_path / f"faults.{suffix}")["OUTPUT"]
    slab, suzuka = (
        table(run("sourcemodel", FAULT=faults, FAULT_ID=name, PARAMETERS=tmp_path / f"{name}.csv"))
        for name in ("sap_tomakomai", "shi_suzuka")
    )
    assert [slab["", name] for name in ("Sa", "sigma_a", "Db")] == pytest.approx(
        [260.01, 86.50, 2.80], abs=0.005
    )
    assert (suzuka["", "M0"], suzuka["north", "M0"]) == pytest.approx(
        (3.88e19, 2.06e19), abs=0.005e19
    )


def test_ikomas_scenario_goes_through_both_tools_unchanged(real_data, tmp_path):
    path = real_data / "jshis_scenario" / "S-V2-F007701-FAULT-CASE3.csv"
    fault = run("importfaults", INPUT=path, OUTPUT=tmp_path / "ikoma.shp")["OUTPUT"]
    found = run("sourcemodel", FAULT=fault).rows()
    official = np.loadtxt(path.read_text().split("# DATA")[1].splitlines(), delimiter=",")
    assert [row["asperity"] for row in found] == official[:, 6].tolist()
    centres = [tuple(row["shape"].centroid().asPoint()) for row in found]
    np.testing.assert_allclose(centres, official[:, 3:5], atol=8e-4)
    assert (found[0]["hypo_lon"], found[0]["hypo_lat"]) == pytest.approx(
        (135.76738, 34.58583), abs=8e-4
    )


@pytest.mark.parametrize("fault_id", ["herp_0501", "shi_hanaore", "shi_yanagase", "sap_tomakomai"])
def test_subfaults_are_valid_and_hold_the_whole_moment(fault_id):
    result = from_catalogue(fault_id, PARAMETERS=TEMPORARY)
    found = result.rows()
    assert sum(row["m0_nm"] for row in found) == pytest.approx(table(result)["", "M0"])
    assert {row["region"] for row in found} >= {"background", "asperity1"}
    assert [row["asperity"] > 0 for row in found if row["is_start"]] == [True]
    for row in found:
        assert None not in row.values() and row["shape"].isGeosValid()
        heights_m = [vertex.z() for vertex in row["shape"].vertices()][:4]
        assert -np.mean(heights_m) / 1000 == pytest.approx(row["depth_km"], abs=1e-3)


def test_all_cases_share_a_layer_that_draws_the_first(tmp_path):
    result = from_parameters(CASES=1, ASPERITY_RATIOS="3:1", OUTPUT=tmp_path / "a.gpkg")
    drawn = opened(result["OUTPUT"])
    starts = {
        row["case_id"]: (row["hypo_lon"], row["hypo_lat"]) for row in rows(drawn) if row["is_start"]
    }
    assert list(starts) == ["A1", "A2", "B1", "B2"] and drawn.featureCount() == 4 * 180
    cases = drawn.renderer().rootRule().children()
    assert [case.active() for case in cases] == [True, False, False, False]
    cases[0].children()[2].symbol().symbolLayer(0).subSymbol().setColor(QColor("blue"))
    assert colour_at(drawn, *starts["A1"], reach_deg=0.02) == (0, 0, 255)
    assert colour_at(drawn, *starts["B2"], reach_deg=0.02) != (0, 0, 255)


def test_asperities_and_the_start_can_be_drawn_in_any_crs():
    # Plane zone 6 has its origin at 136° E, 36° N, and x runs east here.
    shapes = layer("Polygon", (box_wkt(2900, 4000, 9800, 22000), {}), crs="EPSG:6674")
    result = from_parameters(
        {"ORIGIN": "136,36"}, ASPERITIES=shapes, START_POINT="7071,30000 [EPSG:6674]"
    )
    inside = [(row["along_km"], row["down_km"]) for row in result.rows() if row["asperity"]]
    assert (min(inside), max(inside), len(inside)) == ((5, 5), (21, 13), 45)
    assert result.rows()[0]["hypo_km"] == pytest.approx(2 + 7.071, abs=0.01)


def test_a_vertical_fault_takes_typed_positions_but_not_drawn_ones():
    result = from_parameters(
        {"DIP": 90}, ASPERITY_POSITIONS="４－１８，４－１２；26-36,6-12", START_POSITION="4,12"
    )
    assert (table(result)["", "Sa1_grid"], result.rows()[0]["hypo_km"]) == (112, 14)
    with pytest.raises(Refused, match="type its position instead"):
        from_parameters(
            {"DIP": 90}, ASPERITIES=layer("Polygon", (box_wkt(135, 35.1, 137, 35.2), {}))
        )


@pytest.mark.parametrize(
    ("options", "quantity", "expected"),
    [
        ({"EVALUATED_LENGTH": 38}, "M0", 2.8548e19),
        ({"MOMENT_RULE": 3}, "M0", (720 / 2.23e-15) ** 1.5 * 1e-7),
        ({"MOMENT_RULE": 6, "STRESS_DROP": 2.5}, "stress_drop", 2.5),
        ({"MOMENT": "2.5×10^19"}, "M0", 2.5e19),
        ({"MOMENT": 2.5e19}, "M0", 2.5e19),
        ({"MW": 6.8}, "Mw", 6.8),
        ({"NET_AREA": 700}, "M0", (700 / 4.24e-11) ** 2 * 1e-7),
        ({"ASPERITY_RULE": 2}, "sigma_a", 3.1 / 0.22),
        ({"SHORT_PERIOD_LEVEL": "2e19"}, "A", 2e19),
        ({"ASPERITY_COUNT": 3}, "gamma3", 0.5),
        ({"S_VELOCITY": 3.5, "DENSITY": 2.8}, "mu", 3.43e10),
        ({"RIGIDITY": "3.5e10"}, "mu", 3.5e10),
        ({"FMAX": 9.4}, "fmax", 9.4),
    ],
)
def test_the_dialog_overrides_a_setting(options, quantity, expected):
    assert table(from_parameters(**options))["", quantity] == pytest.approx(expected, rel=1e-4)


def test_a_refused_model_leaves_no_file(tmp_path):
    paths = {"OUTPUT": tmp_path / "a.gpkg", "SHEET": tmp_path / "a.html"}
    with pytest.raises(Refused, match="moment is negative"):
        from_parameters(MW=7.3, ASPERITY_RULE=1, **paths)
    assert not list(tmp_path.iterdir())


def test_the_sheet_is_in_the_customary_japanese_form(japanese, tmp_path):
    from_catalogue("shi_biwako", SHEET=tmp_path / "a.html", CASES=1)
    sheet = (tmp_path / "a.html").read_text("utf-8")
    for words in (
        "巨視的震源パラメータ",
        "微視的震源パラメータ",
        "滋賀県 2014",
        "北部",
        "入倉・三宅",
    ):
        assert words in sheet
    assert "6.93 × 10<sup>19</sup>" in sheet and "http" not in sheet.replace("http://www.w3", "")
    assert len(re.findall("<svg", sheet)) == 2


def test_the_sheets_contours_are_the_subfaults_times_and_names_stay_text(tmp_path):
    result = from_parameters({"NAME": "<b>&"}, SHEET=tmp_path / "a.html", START_POSITION="11,11")
    sheet = (tmp_path / "a.html").read_text("utf-8")
    assert "<b>" not in sheet and "&lt;b&gt;&amp;" in sheet
    figure = ElementTree.fromstring(re.search("<svg.*</svg>", sheet)[0])
    scale = float(figure.find(".//{*}rect").get("width")) / 40
    circles = [
        [float(c.get(n)) / scale for n in ("cx", "cy", "r")] for c in figure.findall(".//{*}circle")
    ]
    step_s = float(re.search(r"every ([\d.]+) s", sheet)[1])
    expected = [(11, 11, 2.448 * step_s * n) for n in range(1, len(circles) + 1)]
    np.testing.assert_allclose(circles, expected, atol=0.03)
    assert len(circles) == int(max(row["rupture_s"] for row in result.rows()) / step_s)


def test_a_ratio_in_geojson_is_not_a_time_of_day(tmp_path):
    fault = run("faultfromcatalogue", FAULT_ID="木津川", OUTPUT=tmp_path / "a.geojson")["OUTPUT"]
    found = table(run("sourcemodel", FAULT=fault, PARAMETERS=TEMPORARY))
    assert found["", "Sa1"] == pytest.approx(2 * found["", "Sa2"])


def test_an_added_vertex_drops_the_settings_of_the_one_plane():
    own = {"top_km": 2.0, "dip_deg": 45.0, "width_km": 18.0, "mw": 6.9, "asp_pos": "4-18,4-12"}
    result = run(
        "sourcemodel", FAULT=layer("LineString", ("LINESTRING(136 35,136 35.2,136.1 35.35)", own))
    )
    assert "so its asp_pos no longer fit" in result.log.warnings
