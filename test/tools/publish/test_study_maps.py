"""The tools that allocate people and map shakability."""

import subprocess
from collections import Counter

import pytest
from qgis.core import QgsGeometry

from support import synthetic
from support.processing import Refused, geojson, layer, opened, rows, run

WEST, EAST = "5236700011", "5236700012"


def people(result):
    return pytest.approx({row["mesh_code"]: row["population"] for row in result.rows()}, abs=1e-4)


def square(code, half_deg):
    lon, lat = synthetic.centre(code)
    return synthetic.box_wkt(lon - half_deg, lat - half_deg, lon + half_deg, lat + half_deg)


@pytest.fixture
def area():
    return layer("Polygon", (synthetic.cell_wkt(WEST[:-1]), {"JINKO": 60}))


@pytest.mark.parametrize(
    ("options", "west"),
    [
        ({}, 30),
        ({"WEIGHT_FIELD": "storeys"}, 20),
        ({"BY_FOOTPRINT": True}, 48),
        ({"BY_FOOTPRINT": True, "WEIGHT_FIELD": "storeys"}, 40),
    ],
)
def test_footprints_share_by_their_weights(area, options, west):
    homes = (square(WEST, 2e-4), {"storeys": 1}), (square(EAST, 1e-4), {"storeys": 2})
    result = run("allocatepopulation", AREAS=area, BUILDINGS=layer("Polygon", *homes), **options)
    assert people(result) == {WEST: west, EAST: 60 - west}


def test_bad_weights_and_counts_are_named(area):
    homes = layer("Point", ("POINT(136.001 35.251)", {"w": -1}))
    with pytest.raises(Refused, match="feature 1, field w: -1 is not a weight"):
        run("allocatepopulation", AREAS=area, BUILDINGS=homes, WEIGHT_FIELD="w")
    with pytest.raises(Refused, match="feature 1: The area has 5 people but no shape"):
        run("allocatepopulation", AREAS=layer("Polygon", (None, {"JINKO": 5})))


def test_an_outline_that_crosses_itself_keeps_both_halves():
    (w, s, _, n), e = synthetic.bounds(WEST), synthetic.bounds(EAST)[2]
    bow = layer("Polygon", (f"POLYGON(({w} {s},{e} {n},{e} {s},{w} {n},{w} {s}))", {"JINKO": 8}))
    assert people(run("allocatepopulation", AREAS=bow)) == {WEST: 4, EAST: 4}


def test_a_shift_jis_shapefile_in_a_plane_zone_with_a_water_area(tmp_path):
    source = geojson(
        tmp_path / "a.json",
        (square(WEST, 5e-4), {"KEY_CODE": "1", "HCODE": 8101, "髙齢者": "１,２００"}),
        (square(EAST, 5e-4), {"KEY_CODE": "1", "HCODE": 8154, "髙齢者": "-"}),
    )
    path = tmp_path / "a.shp"
    subprocess.run(
        ["ogr2ogr", "-t_srs", "EPSG:6674", "-lco", "ENCODING=CP932", path, source], check=True
    )
    path.with_suffix(".cpg").unlink()
    assert people(run("allocatepopulation", AREAS=path, FIELD="髙齢者")) == {WEST: 1200}


def test_chofu_agrees_with_an_overlay_by_geos(real_data):
    path = real_data / "population" / "r2ka13208.geojson"
    result, counts, shapes = run("allocatepopulation", AREAS=path), Counter(), {}
    for row in rows(opened(path)):
        counts[row["KEY_CODE"]] += row["JINKO"]
        shapes.setdefault(row["KEY_CODE"], []).append(row["shape"])
    areas = {code: QgsGeometry.unaryUnion(parts) for code, parts in shapes.items()}
    assert result["POP_TOTAL"] == pytest.approx(242_614, abs=1e-6)
    for cell in result.rows():
        expected = sum(
            counts[code] * shape.intersection(cell["shape"]).area() / shape.area()
            for code, shape in areas.items()
            if shape.boundingBoxIntersects(cell["shape"])
        )
        assert cell["population"] == pytest.approx(expected, rel=2e-4, abs=1e-4)


def test_shakability_equals_the_simple_method_above_such_a_fault():
    sizes = {"STRIKE": 0, "DIP": 90, "LENGTH": 10, "WIDTH": 5, "TOP_DEPTH": 4, "MOMENT_RULE": 1}
    fault = run("faultfromparameters", ORIGIN="136,35 [EPSG:6668]", **sizes)
    sites = layer("Point", ("POINT(136 35.04)", {"avs30": 220}), (None, {"avs30": 100}))
    options = {"SITES": sites, "RELATION": 1, "SIGMA": 1}
    expected = run("simpleintensity", FAULT=fault.layer(), **options).rows()[0]
    found, nowhere = run("shakability", MAGNITUDE=6.5, TOP_DEPTH=4, **options).rows()  # 10 km
    for name in ("intensity", "pgv", "pga", "dist_km"):
        assert found[name] == pytest.approx(expected[name], rel=1e-3)
    assert nowhere["intensity"] is None
