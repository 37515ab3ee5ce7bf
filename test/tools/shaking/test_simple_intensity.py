import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject

from support import synthetic
from support.paths import CATALOGUE
from support.processing import TEMPORARY, Refused, cell_layer, layer, opened, rows, run

# A horizontal plane 10 km below the sites, for which Mw 7 on AVS30 200 was worked separately.
PLANE = "LINESTRING(135.9 35.1,135.9 35.5)"
SIZES = {"top_km": 10.0, "dip_deg": 0.0, "width_km": 40.0, "mw": 7.0}
WORKED = {"intensity": 6.213, "pgv": 83.01, "pgv_base": 32.55, "pga": 484.6, "dist_km": 10}


def fault(wkt=PLANE, **changes):
    return layer("LineString", (wkt, {**SIZES, **changes}))


def site(**attributes):
    return layer("Point", ("POINT(136.05 35.3)", attributes))


def shaking(sites, source=None, **options):
    return run("simpleintensity", FAULT=source or fault(), SITES=sites, **options)


def worked(row):
    return {name: row[name] for name in WORKED} == pytest.approx(WORKED, rel=2e-4)


@pytest.mark.parametrize(
    ("field", "code_field", "code"),
    [
        ("avs30", "mesh_code", "5236701111"),
        ("AVS", "CODE", 5236701111.0),
        ("Vs30", "メッシュ", 5236701111),
        ("avs30", None, "5236701111"),
    ],
)
def test_cells_made_elsewhere(field, code_field, code):
    attributes = {field: 200, **({code_field: code} if code_field else {})}
    (row,) = shaking(layer("Polygon", (synthetic.cell_wkt(5236701111), attributes))).rows()
    assert worked(row) and (row["mesh_code"], row["int_class"]) == ("5236701111", "6+")


def test_points_keep_their_attributes_and_those_without_ground_their_row():
    sites = layer(
        "Point",
        ("POINT(136.05 35.3)", {"name": "school", "avs30": "２００", "pgv": "old"}),
        ("POINT(136.06 35.3)", {"name": "pier"}),
        (None, {"name": "nowhere", "avs30": "200"}),
    )
    school, pier, nowhere = shaking(sites).rows()
    assert worked(school) and school["name"] == "school"
    assert (pier["intensity"], pier["int_class"], nowhere["intensity"]) == (None, None, None)


def test_points_can_take_their_avs30_from_a_ground_layer(study):
    point = "POINT({} {})".format(*synthetic.centre(synthetic.second_level("523670")[50]))
    (row,) = shaking(layer("Point", (point, {})), GROUND=study["ground_tif"]).rows()
    assert worked(row) and row["avs30"] == 200


def test_a_bare_mesh_needs_a_uniform_avs30_and_the_log_says_so():
    bare = run("mesh", EXTENT="136,136.01,35.3,35.31 [EPSG:6668]")
    with pytest.raises(Refused, match="has no AVS30"):
        shaking(bare.layer())
    result = shaking(bare.layer(), UNIFORM_AVS30=200)
    assert all(map(worked, result.rows())) and len(result.rows()) == len(bare.rows())
    assert "does not show real ground" in "".join(result.layer().metadata().history())


def test_raster_and_polygon_sites_give_the_same_cells(study):
    from_raster = shaking(study["ground_tif"], study["fault"]).rows()
    for mine, other in zip(from_raster, rows(opened(study["intensity"]))):
        assert (mine["mesh_code"], mine["intensity"]) == (
            other["mesh_code"],
            pytest.approx(other["intensity"]),
        )
    assert len(from_raster) == 1600 and from_raster[0]["intensity"] is None


@pytest.mark.parametrize(
    ("options", "field", "expected"),
    [
        ({"RELATION": 1}, "intensity", 5.981),
        ({"RELATION": 2}, "intensity", 6.157),
        ({"SIGMA": -1}, "pgv", 83.01 / 10**0.23),
        ({"DEPTH": 20}, "pgv", 83.01 * 10**0.038),
    ],
)
def test_options(options, field, expected):
    assert shaking(site(avs30=200), **options).rows()[0][field] == pytest.approx(expected, rel=2e-4)


def test_the_magnitude_can_be_replaced_or_capped():
    for options in ({"MW": 7}, {"MW_CAP": 7}):
        assert worked(shaking(site(avs30=200), fault(mw=8.0), **options).rows()[0])


def test_the_deep_correction_is_off_in_the_south_west_unless_asked_for():
    deep = fault(top_km=100.0, event_type="intraslab")
    plain, corrected = (
        shaking(site(avs30=200), deep, **o).rows()[0] for o in ({}, {"DEEP_CORRECTION": True})
    )
    assert plain["pgv_base"] == pytest.approx(10**3.07 / 108.854, rel=1e-4)
    assert corrected["pgv"] < 0.3 * plain["pgv"]  # 550 km behind the trench


def test_a_layer_of_many_faults_asks_for_one_by_id_name_or_selection(tmp_path):
    path = run("importfaults", INPUT=CATALOGUE, OUTPUT=tmp_path / "faults.shp")["OUTPUT"]
    for options in ({}, {"FAULT_ID": "biwa"}):
        with pytest.raises(Refused, match="sap_tomakomai, sap_ishikari"):
            shaking(site(avs30=200), path, **options)
    faults = QgsProject.instance().addMapLayer(opened(path))
    faults.selectByExpression("fault_id = 'shi_biwako'")
    results = [
        shaking(site(avs30=200), path, FAULT_ID="shi_biwako"),
        shaking(site(avs30=200), path, FAULT_ID="biwako-seigan"),
        shaking(site(avs30=200), QgsProcessingFeatureSourceDefinition(faults.id(), True)),
    ]
    QgsProject.instance().clear()
    assert len({result["MAX_INTENSITY"] for result in results}) == 1
    assert results[0].layer().name() == "Intensity: Biwako-seigan"


def test_the_geometry_is_the_fault_so_an_added_vertex_bends_it():
    bent = fault("LINESTRING(135.9 35.1,136.05 35.3,135.9 35.5)", dip_deg=90.0, top_km=2.0)
    assert shaking(site(avs30=200), bent).rows()[0]["dist_km"] == pytest.approx(2, abs=1e-3)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"mw": None}, "has no magnitude"),
        ({"dip_deg": None}, "feature 1, field dip_deg: The value is missing"),
        ({"width_km": "wide"}, "field width_km: “wide” is not a number"),
        ({"top_km": 3000.0}, "not metres"),
        ({"event_type": "volcanic"}, "not an earthquake type"),
    ],
)
def test_a_spoilt_fault_is_refused(changes, cause):
    with pytest.raises(Refused, match=cause):
        shaking(site(avs30=200), fault(**changes))


def test_unusable_inputs_are_refused(study):
    with pytest.raises(Refused, match="is not a fault layer"):
        shaking(study["ground"], study["line"])
    with pytest.raises(Refused, match="not on the standard mesh"):
        shaking(layer("Polygon", (synthetic.box_wkt(136, 35, 136.1, 35.1), {"avs30": 200})))
    with pytest.raises(Refused, match="AVS30 is 24,"):
        shaking(study["ground_tif"], AVS30_FIELD="landform")
    with pytest.raises(Refused, match="has no band “avs30”"):
        shaking(study["population_tif"])
    with pytest.raises(Refused, match="No site of synthetic has an AVS30"):
        shaking(cell_layer("avs30", {"52367000": 0.0}))
    with pytest.raises(Refused, match="Points cannot be written as a raster"):
        shaking(site(avs30=200), OUTPUT_RASTER=TEMPORARY)


def test_a_ground_layer_fills_only_the_points_that_lack_an_avs30(study):
    point = "POINT({} {})".format(*synthetic.centre(synthetic.second_level("523670")[50]))
    sites = layer(
        "Point", (point, {"avs30": 120.0}), (point, {}), ("POINT(137 35)", {"avs30": 300.0})
    )
    assert [row["avs30"] for row in shaking(sites, GROUND=study["ground"]).rows()] == [
        120,
        200,
        300,
    ]


@pytest.mark.parametrize("other", [{"name": "B", "segment": "2"}, {"name": "A", "segment": "1"}])
def test_two_faults_with_one_id_do_not_become_one_earthquake(other):
    one = {**SIZES, "fault_id": "1", "name": "A", "segment": "1"}
    merged = layer("LineString", (PLANE, one), ("LINESTRING(135 34,135 34.3)", {**one, **other}))
    with pytest.raises(Refused, match="its own fault_id"):
        shaking(site(avs30=200), merged)


def test_selecting_part_of_a_fault_is_pointed_out(tmp_path):
    path = run("importfaults", INPUT=CATALOGUE, OUTPUT=tmp_path / "faults.gpkg")["OUTPUT"]
    faults = QgsProject.instance().addMapLayer(opened(path))
    warned = []
    for condition in ("true", "segment = 'south'"):
        faults.selectByExpression(f"fault_id = 'shi_biwako' and {condition}")
        result = shaking(site(avs30=200), QgsProcessingFeatureSourceDefinition(faults.id(), True))
        warned.append("Only some segments" in result.log.warnings)
    QgsProject.instance().clear()
    assert warned == [False, True]
