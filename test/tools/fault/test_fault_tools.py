import pytest
from pyproj import Geod
from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtGui import QColor

from support.paths import CATALOGUE
from support.processing import TEMPORARY, Refused, colour_at, layer, run

GEOD = Geod(ellps="GRS80")
NORTHWARD, SOUTHWARD = "LINESTRING(136 35,136 35.3)", "LINESTRING(136 35.3,136 35)"
WEST, TOP_EDGE = 8, 1
SIZES = {"STRIKE": 200, "DIP": 35, "LENGTH": 40, "WIDTH": 18, "TOP_DEPTH": 3}


def lines(*features, **options):
    return layer(
        "LineString", *(f if isinstance(f, tuple) else (f, {}) for f in features), **options
    )


def ends(row):
    return [number for point in row["shape"].asPolyline() for number in point]


def test_a_line_alone_gives_a_vertical_crustal_fault():
    (row,) = run("faultfromline", INPUT=lines(NORTHWARD)).rows()
    assert ends(row) == [136, 35, 136, 35.3]
    assert [row[n] for n in ("event_type", "dip_deg", "top_km", "width_km")] == [
        "crustal",
        90,
        2,
        16,
    ]
    assert row["mw"] == pytest.approx(6.73, abs=0.005)  # 33.3 x 16 km by Irikura and Miyake


def test_a_trace_dipping_west_is_the_same_fault_whichever_way_it_is_drawn():
    results = [
        run("faultfromline", INPUT=lines(wkt), DIP=45, DIP_SIDE=WEST, TOP_DEPTH=3)
        for wkt in (NORTHWARD, SOUTHWARD, "LINESTRING Z(136 35 1,136 35.1 2,136 35.1 2,136 35.3 3)")
    ]
    first, *others = (ends(result.rows()[0]) for result in results)
    assert others == [first, first]
    assert GEOD.inv(136, 35.3, *first[:2])[::2] == pytest.approx((-90, 3000), abs=0.01)
    assert "dips 45° to the west" in results[0].log.infos


def test_the_style_draws_the_plane_on_its_dip_side():
    inputs = {"DIP": 45, "DIP_SIDE": WEST, "WIDTH": 10, "LINE_TYPE": TOP_EDGE}
    result = run("faultfromline", INPUT=lines("LINESTRING(136 35,136.2 35.3)"), **inputs)
    fault = result.layer()
    fault.setLabelsEnabled(False)
    plane = fault.renderer().symbol().symbolLayer(0)
    plane.subSymbol().setColor(QColor("red"))  # filled, to be found
    azimuth = GEOD.inv(136, 35, 136.2, 35.3)[0] - 90
    colours = [
        colour_at(fault, *GEOD.fwd(136.1, 35.15, azimuth, m)[:2]) for m in (-500, 6800, 7350)
    ]
    assert [colour == (255, 0, 0) for colour in colours] == [False, True, False]  # ends at 7,071 m


def test_fields_give_each_line_its_values_and_join_lines_into_faults():
    source = lines(
        (
            NORTHWARD,
            {"no": 7, "傾斜": "４０", "向き": "東", "top": 4.0, "w": 12.0, "m": 7.2, "名称": "甲"},
        ),
        ("LINESTRING(136 35.3,136.1 35.5)", {"no": 7, "向き": "left", "top": 1.0, "w": 15.0}),
        ("LINESTRING(137 35,137 35.2)", {"no": 8, "傾斜": "50", "向き": "W", "top": 2.0, "w": 9.0}),
    )
    fields = {"ID_FIELD": "no", "DIP_FIELD": "傾斜", "DIP_SIDE_FIELD": "向き", "MW_FIELD": "m"}
    result = run(
        "faultfromline",
        INPUT=source,
        DIP=60,
        MW=6.5,
        TOP_DEPTH_FIELD="top",
        WIDTH_FIELD="w",
        **fields,
    )
    names = ("fault_id", "name", "segment", "dip_deg", "top_km", "width_km", "mw")
    assert [[row[name] for name in names] for row in result.rows()] == [
        ["7", "甲", "1", 40, 4, 12, 7.2],
        ["7", "甲", "2", 60, 1, 15, 7.2],
        ["8", "Fault 8", "1", 50, 2, 9, 6.5],
    ]
    assert [ends(row)[1] < ends(row)[3] for row in result.rows()] == [True, False, False]
    assert "feature 2, field 傾斜 is empty" in result.log.warnings


def test_lines_are_separate_faults_unless_they_rupture_together():
    source = lines(NORTHWARD, "LINESTRING(136 35.3,136.1 35.5)")
    apart, joined = (
        run("faultfromline", INPUT=source, ONE_FAULT=on).rows() for on in (False, True)
    )
    assert [row["fault_id"] for row in apart + joined] == ["1", "2", "1", "1"]
    assert joined[0]["mw"] > max(row["mw"] for row in apart)


def test_the_magnitude_may_follow_from_the_length():
    end = GEOD.fwd(136, 35, 0, 38_000)
    (row,) = run(
        "faultfromline", INPUT=lines(f"LINESTRING(136 35,{end[0]} {end[1]})"), MOMENT_RULE=1
    ).rows()
    assert 10 ** (1.5 * row["mw"] + 9.1) == pytest.approx(2.85e19, rel=2e-3)  # Ikoma, as published


@pytest.mark.parametrize(
    ("crs", "start"), [("EPSG:6674", (136, 36)), ("EPSG:30166", (135.9971, 36.0031))]
)
def test_lines_in_plane_zone_6_of_either_datum(crs, start):
    (row,) = run("faultfromline", INPUT=lines("LINESTRING(0 0,0 20000)", crs=crs)).rows()
    assert ends(row)[:2] == pytest.approx(start, abs=1e-4)


def test_a_layer_without_a_crs_is_taken_only_if_it_is_plainly_in_degrees():
    assert "taken as JGD2011" in run("faultfromline", INPUT=lines(NORTHWARD, crs="")).log.warnings
    with pytest.raises(Refused, match="has no coordinate reference system"):
        run("faultfromline", INPUT=lines("LINESTRING(0 0,0 20000)", crs=""))


@pytest.mark.parametrize(
    ("kind", "features", "cause"),
    [
        ("LineString", [], "has no features"),
        ("LineString", [(None, {"a": 1})], "No feature of synthetic has a shape"),
        ("Point", [("POINT(136 35)", {})], "does not hold lines"),
        ("LineString", [("LINESTRING(35 136,35.3 136)", {})], "x is longitude"),
        ("LineString", [("LINESTRING(136 35,136 35)", {})], "open line"),
    ],
)
def test_unusable_line_layers_are_refused(kind, features, cause):
    with pytest.raises(Refused, match=cause):
        run("faultfromline", INPUT=layer(kind, *features))


def test_parameters_become_a_geodesic_top_edge():
    (row,) = run("faultfromparameters", ORIGIN="136.007,35.303 [EPSG:4326]", **SIZES).rows()
    assert GEOD.inv(*ends(row))[::2] == pytest.approx((-160, 40_000))
    assert row["mw"] == pytest.approx(6.9, abs=0.01)  # 720 km², as Ikoma


@pytest.mark.parametrize(
    ("origin", "datum"),
    [("136.010,35.300", 1), ("136.010,35.300 [EPSG:4301]", 0), ("136.010,35.300 [EPSG:4301]", 1)],
)
def test_a_tokyo_datum_origin_is_moved_once(origin, datum):
    (row,) = run("faultfromparameters", ORIGIN=origin, DATUM=datum, **SIZES).rows()
    assert ends(row)[:2] == pytest.approx([136.007, 35.303], abs=5e-4)  # J-SHIS's pair


def test_typed_degrees_are_not_taken_for_metres_of_the_projects_crs():
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:6674"))
    try:
        typed, picked = (
            run("faultfromparameters", ORIGIN=at, **SIZES) for at in ("136.5,35.5", "0,0")
        )
    finally:
        QgsProject.instance().clear()
    assert ends(typed.rows()[0])[:2] + ends(picked.rows()[0])[:2] == pytest.approx(
        [136.5, 35.5, 136, 36]
    )


def test_a_swapped_origin_is_refused_and_a_foreign_one_pointed_out():
    with pytest.raises(Refused, match="swapped"):
        run("faultfromparameters", ORIGIN="35.3,136.0", **SIZES)
    assert "outside Japan" in run("faultfromparameters", ORIGIN="10,45", **SIZES).log.warnings


def test_a_dip_above_90_is_stored_from_the_other_end():
    (row,) = run("faultfromparameters", ORIGIN="136,35", **{**SIZES, "DIP": 150}).rows()
    assert (row["dip_deg"], ends(row)[2:]) == (30, [136, 35])


@pytest.mark.parametrize(("dip", "bottom_m", "reach_m"), [(30, -12_000, 15_588), (90, -21_000, 0)])
def test_planes_are_valid_3d_polygons(dip, bottom_m, reach_m):
    result = run(
        "faultfromparameters", ORIGIN="136,35", **{**SIZES, "DIP": dip}, OUTPUT_PLANES=TEMPORARY
    )
    (row,) = result.rows("OUTPUT_PLANES")
    corners = list(row["shape"].vertices())
    assert row["shape"].isGeosValid()
    assert [c.z() for c in corners] == pytest.approx(
        [-3000, -3000, bottom_m, bottom_m, -3000], abs=0.01
    )
    azimuth, _, distance_m = GEOD.inv(136, 35, corners[3].x(), corners[3].y())
    assert (azimuth, distance_m) == (pytest.approx(-70, abs=0.01), pytest.approx(reach_m, abs=5))


def test_the_catalogue_imports_with_its_recipe_settings(japanese):
    result = run("importfaults", INPUT=CATALOGUE, OUTPUT_PLANES=TEMPORARY)
    north, south = (row for row in result.rows() if row["fault_id"] == "shi_biwako")
    assert (north["name"], north["lte_km"], south["asp_ratios"]) == ("琵琶湖西岸断層帯", 58, "2:1")
    assert "aki_01" in result.log.warnings
    assert len(result.rows("OUTPUT_PLANES")) == len(result.rows())


@pytest.mark.parametrize("second", ["136 35.3,136 35.2", "136.02 35.3,136.02 35.22"])
def test_the_pieces_of_one_trace_dip_to_one_side_and_scraps_are_left_out(second):
    wkt = f"MULTILINESTRING((136 35,136 35.2),({second}),(136.001 35.1,136.004 35.1))"
    result = run("faultfromline", INPUT=layer("MultiLineString", (wkt, {})), DIP=45)
    assert all(ends(row)[1] < ends(row)[3] for row in result.rows())
    assert "1 pieces of the line" in result.log.warnings


def test_lines_that_double_a_stretch_are_refused_and_opposed_dips_pointed_out():
    for source in (
        lines(NORTHWARD, "LINESTRING(136.003 35,136.003 35.3)"),
        lines("LINESTRING(136 35,136 35.3,136 35.25)"),
    ):
        with pytest.raises(Refused, match="counted twice"):
            run("faultfromline", INPUT=source, ONE_FAULT=True)
    source = lines(NORTHWARD, "LINESTRING(136 35.6,136 35.3)")
    assert (
        "opposite sides" in run("faultfromline", INPUT=source, ONE_FAULT=True, DIP=45).log.warnings
    )


def test_degrees_labelled_as_a_plane_zone_are_refused():
    with pytest.raises(Refused, match="are degrees, but"):
        run("faultfromline", INPUT=lines(NORTHWARD, crs="EPSG:6674"))


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (("LINESTRING(136.2 35,136.2 35.007)", {"dip": "90"}), "Mw is"),
        (("LINESTRING(137 35,137.1 35,137 35.1,137 35)", {"dip": "90"}), "open line"),
        (("LINESTRING(137 35,137 35.2)", {"dip": "45°N"}), "lies along the line"),
        (("LINESTRING(137 35,137 35.2)", {"dip": "高角"}), "“高角”"),
    ],
)
def test_one_bad_line_is_left_out_unless_it_is_the_only_one(bad, cause):
    bad = (bad[0], {**bad[1], "name": "bad"})
    source = lines((NORTHWARD, {"dip": "90", "name": "good"}), bad)
    result = run("faultfromline", INPUT=source, DIP_FIELD="dip")
    assert [row["name"] for row in result.rows()] == ["good"]
    assert "Passed over: Fault 2 (bad)" in result.log.warnings
    with pytest.raises(Refused, match=cause):
        run("faultfromline", INPUT=lines(bad), DIP_FIELD="dip")


def test_a_direction_in_the_dip_field_is_the_dip_side():
    def made(dip, side):
        source = lines((NORTHWARD, {"dip": dip, "side": side}))
        return run("faultfromline", INPUT=source, DIP_FIELD="dip", DIP_SIDE_FIELD="side")

    for result in (made("45°W", ""), made("西傾斜45度", "left")):
        assert "dips 45° to the west" in result.log.infos
        assert not result.log.warnings
    with pytest.raises(Refused, match="“東” contradicts"):
        made("45°W", "東")


def test_lines_with_one_number_rupture_together_and_their_moments_add_up():
    first = (NORTHWARD, {"断層No.": "F01", "m": 6.5, "種別": "海溝型"})
    second = {"断層No.": "F01", "m": 6.6}
    source = lines(first, ("LINESTRING(136 35.3,136.1 35.5)", second))
    result = run("faultfromline", INPUT=source, MW_FIELD="m")
    assert [(r["fault_id"], round(r["mw"], 3)) for r in result.rows()] == [("F01", 6.755)] * 2
    assert "Its attributes say “Interplate" in result.log.warnings
    with pytest.raises(Refused, match="km from the rest"):
        run("faultfromline", INPUT=lines(first, ("LINESTRING(131 33,131 33.2)", second)))


def test_a_crustal_plane_too_wide_for_the_crust_is_pointed_out():
    sizes = {**SIZES, "DIP": 10, "WIDTH": 180, "LENGTH": 300}
    crustal, interplate = (
        run("faultfromparameters", ORIGIN="137,33.5", EVENT_TYPE=kind, **sizes) for kind in (0, 1)
    )
    assert "is 180 km wide" in crustal.log.warnings
    assert not interplate.log.warnings


@pytest.mark.parametrize(
    ("second", "changes", "said"),
    [
        (NORTHWARD, {"dip_deg": "60"}, "cover the same stretch"),
        ("LINESTRING(131 33,131 33.2)", {}, "km from the rest"),
        ("LINESTRING(136 35.3,136 35.6)", {"dip_deg": "10", "width_km": 60.0}, "60 km wide"),
        ("LINESTRING(136 35.3,136 35.6)", {"mw": 7.1}, "added up to Mw 7.25"),
        ("LINESTRING(136 35.3,136 35.6)", {"dip_deg": "45°W"}, "dips 45° to the west"),
        ("LINESTRING(136 35.3,136 35.6)", {"種別": "海溝型"}, "Interplate"),
    ],
)
def test_a_fault_layer_gets_the_checks_of_a_table(second, changes, said):
    values = {"断層No.": "F01", "top_km": 2.0, "dip_deg": "45", "width_km": 18.0, "mw": 7.0}
    values["種別"] = ""
    source = lines((NORTHWARD, values), (second, {**values, **changes}))
    sites = layer("Point", ("POINT(136.1 35.1)", {"avs30": 300.0}))
    log = run("simpleintensity", FAULT=source, SITES=sites).log
    assert said in log.warnings + log.infos
