import numpy as np
import pytest
from qgis.core import QgsGeometry

from support import synthetic
from support.processing import Refused, cell_layer, layer, opened, rows, run
from support.synthetic import box_wkt, estat_bytes, jshis_text, write


def codes(result):
    return [row["mesh_code"] for row in result.rows()]


@pytest.mark.parametrize(("size", "count"), [(0, 1600), (1, 400), (2, 100)])
def test_an_extent_on_mesh_lines_gives_exactly_its_cells(size, count):
    result = run("mesh", EXTENT="136,136.125,35.25,35.333333 [EPSG:4326]", SIZE=size)
    assert codes(result) == sorted({code[: 10 - size] for code in synthetic.second_level("523670")})
    assert len(result.rows()) == count
    for row in result.rows():
        assert (
            row["shape"].hausdorffDistance(
                QgsGeometry.fromWkt(synthetic.cell_wkt(row["mesh_code"]))
            )
            < 1e-10
        )


@pytest.mark.parametrize("seed", range(6))
def test_an_area_gets_the_cells_that_geos_says_it_overlaps(seed):
    random = np.random.default_rng(seed)
    angles, radii = np.sort(random.uniform(0, 2 * np.pi, 25)), random.uniform(0.012, 0.04, 25)
    ring = [f"{136.06 + r * np.cos(a)} {35.29 + r * np.sin(a)}" for a, r in zip(angles, radii)]
    shape = QgsGeometry.fromWkt(f"POLYGON(({','.join([*ring, ring[0]])}))")
    shape = shape.difference(QgsGeometry.fromWkt(box_wkt(136.055, 35.285, 136.066, 35.296)))
    found = set(codes(run("mesh", AREA=layer("MultiPolygon", (shape.asWkt(), {})))))
    for code in synthetic.second_level("523670"):
        cell = QgsGeometry.fromWkt(synthetic.cell_wkt(code))
        share = cell.intersection(shape).area() / cell.area()
        if not 0 < share < 2e-3:  # a sliver may go either way
            assert (code in found) == (share > 0)


def test_a_wide_projected_extent_keeps_its_straight_edges():
    # The north edge touches 36°N at the zone's origin and falls away from it by 570 m.
    found = codes(run("mesh", EXTENT="-100000,100000,-1000,100 [EPSG:6674]"))
    assert "5436000011" in found and "5435000011" not in found


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({}, "Choose an area or an extent"),
        ({"EXTENT": "10,11,45,46 [EPSG:4326]"}, "no cells in Japan"),
        ({"EXTENT": "-180,180,-90,90 [EPSG:4326]"}, "the limit is 20,000,000"),
    ],
)
def test_meshes_that_cannot_be_made_are_refused(inputs, cause):
    with pytest.raises(Refused, match=cause):
        run("mesh", **inputs)


def test_ground_from_several_files_has_null_for_water(tmp_path):
    paths = [
        write(tmp_path / "5235.csv", jshis_text({5235000011: 165.6, 5235000012: 0})),
        write(tmp_path / "5236.csv", jshis_text({5236000011: 500}, 4)),
    ]
    found = [
        [r["mesh_code"], r["avs30"], r["landform"]] for r in run("importground", INPUT=paths).rows()
    ]
    assert len(run("importground", INPUT=" ".join(f'"{path}"' for path in paths)).rows()) == 3
    assert len(run("importground", INPUT=tmp_path).rows()) == 3
    assert found == [["5235000011", 165.6, 11], ["5235000012", None, 24], ["5236000011", 500, 11]]


def test_an_area_limits_ground_and_population_alike(study):
    area = cell_layer("a", {"52367011": 1})
    for name, table in (("importground", "ground_csv"), ("importpopulation", "census")):
        assert codes(run(name, INPUT=study[table], AREA=area)) == synthetic.quarters(52367011)


@pytest.mark.parametrize("form", ["ground", "ground_tif"])
def test_coarse_counts_are_shared_over_land_when_ground_is_known(form, study, tmp_path):
    census = write(tmp_path / "a.txt", estat_bytes({523670001: 10}))
    assert codes(run("importpopulation", INPUT=census)) == ["523670001"]
    raster = tmp_path / "a.tif"
    result = run("importpopulation", INPUT=census, GROUND=study[form], OUTPUT_RASTER=raster)
    assert {row["mesh_code"]: row["population"] for row in result.rows()} == dict.fromkeys(
        ["5236700012", "5236700013", "5236700014"], 10 / 3
    )
    total = run("exposure", INTENSITY=study["intensity"], POPULATION=raster)["POP_TOTAL"]
    assert total == pytest.approx(10, abs=1e-12) == result["POP_TOTAL"]


def test_a_table_error_reaches_the_user_in_japanese(tmp_path, japanese):
    path = write(tmp_path / "人口.csv", "mesh_code,population\n5.24E+09,3\n")
    with pytest.raises(Refused, match=r"人口\.csv の 2 行目、列 mesh_code：.*下の桁が失われ"):
        run("importpopulation", INPUT=path)


def test_kumamotos_real_census_keeps_its_total_over_real_ground(real_data, tmp_path):
    ground = real_data / "jshis_surface" / "Z-V3-JAPAN-AMP-VS400_M250-4930.csv"
    run("importground", INPUT=ground, OUTPUT=None, OUTPUT_RASTER=tmp_path / "g.tif")
    census = real_data / "population" / "tblT001101H4930.txt"
    run("importpopulation", INPUT=census, GROUND=tmp_path / "g.tif", OUTPUT=tmp_path / "p.gpkg")
    cells = rows(opened(tmp_path / "p.gpkg"))
    assert sum(row["population"] for row in cells) == pytest.approx(2_644_586, abs=1e-4)
    assert 11_945 * 3.5 < len(cells) < 11_945 * 4
