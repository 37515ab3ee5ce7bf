import subprocess
import zipfile

import pytest
from osgeo import gdal

from support import synthetic
from support.processing import Refused, cell_layer, geojson, layer, run
from support.synthetic import box_wkt, cell_wkt

A, B, C = "5236700011", "5236700012", "5236700013"
CLASS_FIELDS = [
    f"pop_{n}" for n in ("0", "1", "2", "3", "4", "5l", "5u", "6l", "6u", "7", "nodata")
]


def people():
    return cell_layer("population", {A: 1, B: 10, C: 100})


def counts(row):
    return {name[4:]: row[name] for name in CLASS_FIELDS if row[name]}


def totals(intensity, population=None, **options):
    result = run("exposure", INTENSITY=intensity, POPULATION=population or people(), **options)
    (row,) = result.rows()
    return counts(row), result.log.warnings


def test_zones_have_their_fields_and_the_rest_a_row_of_their_own(study):
    inputs = {"INTENSITY": study["intensity"], "POPULATION": study["population"]}
    result = run("exposure", **inputs, ZONES=study["zones"])
    west, _, outside = found = result.rows()
    names = ["N03_004", "N03_007", *CLASS_FIELDS, "pop_total", "pop_over", "max_int", "max_class"]
    assert result.layer().fields().names() == names
    assert [(row["N03_004"], row["pop_total"]) for row in found] == [
        ("西町", 1920), ("東町", 1920), ("(outside every zone)", 960)
    ]  # fmt: skip
    assert west["pop_nodata"] == 3 and outside["shape"].isNull()
    assert all(sum(counts(row).values()) == row["pop_total"] for row in found)
    assert [result[name] for name in ("POP_TOTAL", "POP_NODATA", "POP_OUTSIDE")] == [4800, 3, 960]


def test_features_that_share_a_code_are_one_zone():
    zones = layer(
        "Polygon",
        (cell_wkt(A), {"fid": 1, "code": "01", "city": "甲", "island": "a"}),
        (cell_wkt(B), {"fid": 2, "code": "02", "city": "乙", "island": "b"}),
        (cell_wkt(C), {"fid": 3, "code": "01", "city": "甲", "island": "c"}),
    )
    intensity = cell_layer("intensity", {A: 5.0, B: 4.495, C: 5.7})
    result = run(
        "exposure",
        INTENSITY=intensity,
        POPULATION=people(),
        ZONES=zones,
        ZONE_FIELD="code",
        THRESHOLD=6,
    )
    names = ("code", "city", "island", "pop_total", "pop_over", "max_int", "max_class")
    assert [[row[name] for name in names] for row in result.rows()] == [
        ["01", "甲", None, 101, 101, 5.7, "6-"],
        ["02", "乙", "b", 10, 0, 4.495, "5-"],
    ]


def test_a_centre_on_a_border_is_in_one_zone_and_a_twisted_ring_is_no_obstacle():
    lon, _ = synthetic.centre(A)
    twisted = f"POLYGON(({lon} 35,137 35,137 36,138 36,138 37,137 35.9,{lon} 36,{lon} 35))"
    zones = layer("Polygon", (box_wkt(135, 35, lon, 36), {}), (twisted, {}))
    result = run(
        "exposure", INTENSITY=cell_layer("intensity", {A: 5.0}), POPULATION=people(), ZONES=zones
    )
    assert len(result.rows()) == 2 and sum(row["pop_total"] for row in result.rows()) == 111
    assert all(row["shape"].isGeosValid() for row in result.rows())
    assert "overlap" not in result.log.warnings


def shift_jis_shapefile(folder, *features):
    """As public offices hand them out: no .cpg, and no language mark in the table."""
    path = folder / "data.shp"
    source = geojson(folder / "source.json", *features)
    subprocess.run(["ogr2ogr", "-lco", "ENCODING=CP932", path, source], check=True)
    path.with_suffix(".cpg").unlink()
    return path


@pytest.mark.parametrize("zipped", [False, True])
def test_shift_jis_boundaries_keep_their_names(zipped, tmp_path):
    path = shift_jis_shapefile(tmp_path, (box_wkt(135, 35, 137, 36), {"市町村名": "髙﨑①市"}))
    if zipped:
        with zipfile.ZipFile(path := tmp_path / "N03.zip", "w") as archive:
            for part in tmp_path.glob("data.*"):
                archive.write(part, part.name)
    intensity = cell_layer("intensity", {A: 5.0})
    (row,) = run("exposure", INTENSITY=intensity, POPULATION=people(), ZONES=path).rows()
    assert (row["市町村名"], row["pop_total"]) == ("髙﨑①市", 111)


def test_a_prefectures_shapefile_of_classes(tmp_path):
    cells = [
        (cell_wkt(c), {"MESH": int(c), "震度階": v})
        for c, v in {A: "5強", B: "６弱", C: "7"}.items()
    ]
    assert totals(shift_jis_shapefile(tmp_path, *cells)) == ({"5u": 1, "6l": 10, "7": 100}, "")


def test_a_field_of_any_name_can_be_chosen_and_markers_are_no_intensity():
    intensity = cell_layer("case2", {A: 5.0, B: -9999.0, C: None}, code_field=None)
    with pytest.raises(Refused, match="No column was found for intensity among: case2"):
        totals(intensity)
    assert totals(intensity, INTENSITY_FIELD="case2")[0] == {"5u": 1, "nodata": 110}


def test_values_that_may_be_no_intensity_are_refused_or_pointed_out():
    with pytest.raises(Refused, match="feature 1, field intensity: 55 is not a JMA intensity"):
        totals(cell_layer("intensity", {A: 55}))
    assert "rank codes" in totals(cell_layer("intensity", {A: 5.0, B: 6.0}))[1]


def test_an_old_survey_on_the_tokyo_datum_is_joined_by_position():
    # Near Lake Biwa a Tokyo-datum cell lies about 1.5 rows north and 1 column west of its code.
    old = cell_layer("intensity", {"5236705511": 6.0}, crs="EPSG:4301")
    found, warnings = totals(old, cell_layer("population", {"5236705511": 1, "5236705442": 10}))
    assert found == {"nodata": 1, "6u": 10} and "Tokyo datum" in warnings


def test_codes_that_contradict_their_shapes_give_way_to_them():
    wrong = layer("Polygon", (cell_wkt(B), {"mesh_code": "5339000011", "intensity": 6.0}))
    found, warnings = totals(wrong)
    assert found == {"6u": 10, "nodata": 101} and "do not match its shapes" in warnings


def test_contour_polygons_are_read_at_the_cell_centres():
    _, _, east, north = synthetic.bounds(A)
    bands = [
        (box_wkt(135, 35, east, north), {"震度": "6弱"}),
        (box_wkt(135, 35, 137, north), {"震度": "5強"}),
    ]
    found, warnings = totals(layer("Polygon", *bands))
    assert found == {"6l": 1, "5u": 10, "nodata": 100} and "not on the standard mesh" in warnings


def test_a_raster_in_a_plane_zone_serves_as_intensity_but_not_as_population(study, tmp_path):
    path = str(tmp_path / "plane.tif")
    gdal.Warp(path, study["intensity_tif"], dstSRS="EPSG:6674", xRes=40, yRes=40)
    assert (
        totals(path, study["population"])[0] == totals(study["intensity"], study["population"])[0]
    )
    with pytest.raises(Refused, match="not on the standard mesh"):
        totals(study["intensity"], path, POPULATION_FIELD="1")


def test_people_at_points_are_counted_in_their_cell():
    homes = [("POINT({} {})".format(*synthetic.centre(c)), {"人口": 2}) for c in (A, A, B)]
    assert totals(cell_layer("intensity", {A: 6.0}), layer("Point", *homes))[0] == {
        "6u": 4,
        "nodata": 2,
    }


def test_a_population_layer_with_a_cell_twice_is_refused():
    twice = layer("Polygon", *[(cell_wkt(A), {"mesh_code": A, "population": 5})] * 2)
    with pytest.raises(Refused, match=f"{A} comes more than once"):
        totals(cell_layer("intensity", {A: 6.0}), twice)


def test_layers_that_do_not_overlap_lose_nobody():
    found, warnings = totals(cell_layer("intensity", {"53390000": 6.0}))
    assert found == {"nodata": 111} and "cover the same area" in warnings


def test_slivers_of_cut_cells_are_not_taken_for_the_tokyo_datum():
    west, _, east, north = synthetic.bounds(523670001)
    sliver = layer(
        "Polygon",
        (box_wkt(west, north - 5e-4, east, north), {"mesh_code": "523670001", "population": 8}),
    )
    assert totals(cell_layer("intensity", {"523670001": 6.1}), sliver) == ({"6u": 8}, "")


def test_ground_cut_to_a_town_does_not_draw_in_the_neighbours_people(study, tmp_path):
    town = cell_layer("a", {"523670111": 1})  # a quarter of a 1 km cell
    ground = run("importground", INPUT=study["ground_csv"], AREA=town)
    shaking = run("simpleintensity", FAULT=study["fault"], SITES=ground.layer())
    census = cell_layer("population", {"52367011": 160})
    result = run("exposure", INTENSITY=shaking.layer(), POPULATION=census, ZONES=town)
    assert [row["pop_total"] for row in result.rows()] == [40, 120]
