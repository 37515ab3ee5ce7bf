"""`updatedeepmodel` and `gravity` on synthetic models, alone and before the detailed method."""

import numpy as np
import pytest
from osgeo import gdal, osr

from support import deep_files, synthetic
from support.processing import TEMPORARY, Refused, colour_at, layer, opened, rows, run

AREA = synthetic.box_wkt(136.02, 35.26, 136.1, 35.325)
SITE = "POINT(136.055 35.29)"
# As `invertdispersion` writes it, with a shallow layer that the model lacks.
SOUNDING = {"name": "=観測点 $1", "misfit": 0.01, "bedrock_m": 1600.0}
SOUNDING.update(vs1=250.0, d1=20.0, vs2=620.0, d2=300.0, vs3=1430.0, d3=1600.0, vs4=3300.0)


@pytest.fixture
def update(study):
    def update(*points, **parameters):
        inputs = {
            "DEEP_MODEL": study["deep"],
            "CONTROL_POINTS": layer("Point", *points or [(SITE, SOUNDING)]),
            "AREA": layer("Polygon", (AREA, {})),
        }
        return run("updatedeepmodel", **{**inputs, **parameters})

    return update


@pytest.fixture(scope="module")
def tokyo_model(tmp_path_factory):
    """Version 2, whose cells differ in their lists of layers."""
    folder = tmp_path_factory.mktemp("tokyo")
    bottoms = {52367000 + n: {4: 120 * (n % 3), 13: 700 + 10 * n} for n in range(100)}
    bottoms = {code: {**b, **dict.fromkeys(range(29, 33), b[13])} for code, b in bottoms.items()}
    synthetic.write(folder / "in" / "LYRD.csv", deep_files.lyrd_text(bottoms, version=2))
    synthetic.write(folder / "in" / "PYS.csv", deep_files.pys_text())
    return run("importdeepmodel", INPUT=folder / "in", OUTPUT=folder / "deep.gpkg")["OUTPUT"]


def by_code(found):
    skipped = ("fid", "shape")
    return {
        r["mesh_code"]: {k: v for k, v in r.items() if k not in skipped and v is not None}
        for r in found
    }


def row_at(found, wkt=SITE):
    spot = next(layer("Point", (wkt, {})).getFeatures()).geometry()
    (row,) = (row for row in found if row["shape"].contains(spot))
    return row


@pytest.mark.parametrize("datum", ["world", "tokyo"])
def test_the_update_changes_the_detailed_intensity_inside_only(
    datum, update, study, tokyo_model, tmp_path
):
    model = study["deep"] if datum == "world" else tokyo_model
    result = update(DEEP_MODEL=model, OUTPUT=tmp_path / "new.shp", CHANGE=TEMPORARY)
    new = rows(opened(result["OUTPUT"]))
    assert [row_at(new)[name] for name in ("d1", "d2", "bedrock_m")] == [300, 1600, 1600]
    before, after, change = map(by_code, (rows(opened(model)), new, result.rows("CHANGE")))
    assert before.keys() == after.keys() and 40 < len(change) < 60
    assert all(after[code] == before[code] for code in before.keys() - change.keys())
    for code, row in change.items():
        deeper_m = after[code]["bedrock_m"] - before[code]["bedrock_m"]
        assert row["change_m"] == pytest.approx(deeper_m)
    sites = layer("Point", (SITE, {"avs30": 300.0}), ("POINT(136.115 35.255)", {"avs30": 300.0}))
    inputs = {"SOURCE": study["source"], "SITES": sites, "REALISATIONS": 1}
    old_pgv, new_pgv = (
        [row["pgv_base"] for row in run("detailedintensity", DEEP_MODEL=deep, **inputs).rows()]
        for deep in (model, result["OUTPUT"])
    )
    assert abs(new_pgv[0] / old_pgv[0] - 1) > 0.01
    assert new_pgv[1] == pytest.approx(old_pgv[1], rel=1e-3)


def test_simple_points_give_one_depth(update):
    points = [
        (SITE, {"名称": "井戸", "深さ": "１,２００"}),
        ("POINT(136.08 35.3)", {"名称": "空欄"}),
    ]
    result = update(*points, DEPTH_FIELD="深さ")
    assert row_at(result.rows())["bedrock_m"] == 1200
    assert "no depth, and are not used: 空欄" in result.log.warnings
    assert row_at(update((SITE, {"z": 200}), DEPTH_FIELD="z", VS=1400).rows())["d1"] == 200
    other = "POINT(136.08 35.305)"
    mixed = update((SITE, SOUNDING), (other, {"bedrock_m": 900.0})).rows()
    assert (row_at(mixed)["d1"], row_at(mixed, other)["bedrock_m"]) == (300, 900)


def test_one_column_becomes_a_map(update, tmp_path):
    table = synthetic.write(tmp_path / "column.csv", deep_files.COLUMN)
    column = run("importdeepmodel", INPUT=table)
    found = update(DEEP_MODEL=column.layer(), MARGIN=3).rows()
    assert row_at(found)["bedrock_m"] == 1600
    assert row_at(found, "POINT(136.005 35.29)")["bedrock_m"] == 500
    with pytest.raises(Refused, match="one column"):
        run("gravity", DEEP_MODEL=column.layer())


def test_maps_and_a_section_are_drawn(update, tmp_path):
    line = layer("LineString", ("LINESTRING(135.98 35.28,136.055 35.29,136.12 35.32)", {}))
    result = update(LINE=line, MAPS=tmp_path / "図.png", SECTION=tmp_path / "断面.svg")
    assert (tmp_path / "図.png").read_bytes().startswith(b"\x89PNG")
    section = (tmp_path / "断面.svg").read_text("utf-8")
    assert "Vs 1430 m/s" in section and "Control points within 1 km" in section
    assert result["SECTION"] == str(tmp_path / "断面.svg")


def test_update_refuses_with_a_remedy(update, study, tmp_path):
    far = ("LINESTRING(137 36,137.1 36)", {})
    for parameters, message in [
        ({"SECTION": tmp_path / "s.png"}, "needs a line"),
        ({"MAPS": tmp_path / "s.pdf"}, r"\.png or \.svg"),
        ({"LINE": layer("LineString", far)}, "does not cross"),
        ({"LINE": layer("LineString", far, far)}, "has 2 lines"),
        ({"VS": 1400}, "Choose the field"),
        ({"CONTROL_POINTS": layer("Point", (SITE, {"depth": 30.0}))}, "neither layers"),
        ({"CONTROL_POINTS": study["deep"]}, "does not hold points"),
        ({"DEEP_MODEL": study["zones"]}, "not a deep model"),
    ]:
        with pytest.raises(Refused, match=message):
            update(**parameters)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("datum", ["world", "tokyo"])
def test_gravity_is_drawn_alike_in_both_forms(datum, study, tokyo_model, tmp_path):
    model, path = study["deep"] if datum == "world" else tokyo_model, tmp_path / "g.tif"
    result = run("gravity", DEEP_MODEL=model, OUTPUT_RASTER=path, RESIDUALS=TEMPORARY)
    assert "RESIDUALS" not in result and len(result.rows()) == (100 if datum == "world" else 1600)
    assert gdal.Open(str(path)).ReadAsArray().shape[0] == 2
    assert colour_at(result.layer(), 136.055, 35.29) == colour_at(opened(path), 136.055, 35.29)
    assert colour_at(result.layer(), 136.055, 35.29) != (255, 255, 255)


@pytest.fixture(scope="module")
def flat_model(tmp_path_factory):
    """500 m that is 400 kg/m³ lighter than its bedrock: a slab of -8.387 mGal."""
    folder = tmp_path_factory.mktemp("flat")
    table = "thickness,vs,vp,density\n500,1100,2500,2200\n,3100,5500,2600\n"
    column = run("importdeepmodel", INPUT=synthetic.write(folder / "c.csv", table))
    inputs = {"CONTROL_POINTS": layer("Point", (SITE, {"bedrock_m": 500})), "MARGIN": 2}
    inputs.update(AREA=layer("Polygon", (AREA, {})), OUTPUT=folder / "flat.gpkg")
    return run("updatedeepmodel", DEEP_MODEL=column.layer(), **inputs)["OUTPUT"]


def test_residuals_at_points(flat_model, tmp_path):
    places = (SITE, "POINT(136.08 35.3)", "POINT(137 36)")
    observed = layer(
        "Point", *((p, {"ブーゲー異常(mGal)": g}) for p, g in zip(places, (10, 14, 0)))
    )
    outputs = {"RESIDUALS": TEMPORARY, "MAPS": tmp_path / "g.png"}
    result = run("gravity", DEEP_MODEL=flat_model, OBSERVED=observed, **outputs)
    first, second, outside = result.rows("RESIDUALS")
    assert (first["gravity"], first["regional"]) == pytest.approx((-8.387, 20.387), abs=1e-3)
    assert (first["residual"], second["residual"], result["RMS"]) == pytest.approx((-2, 2, 2))
    assert outside["residual"] is None and "1 observations" in result.log.warnings
    assert row_at(result.rows())["residual"] == pytest.approx(-2)
    assert result["CORRELATION"] is None and (tmp_path / "g.png").exists()


def test_residuals_from_a_coarse_raster(flat_model, tmp_path):
    path, crs = str(tmp_path / "bouguer.tif"), osr.SpatialReference()
    crs.ImportFromEPSG(6668)
    raster = gdal.GetDriverByName("GTiff").Create(path, 20, 20, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((135.8, 0.03, 0, 35.6, 0, -0.03))
    raster.SetProjection(crs.ExportToWkt())
    raster.GetRasterBand(1).WriteArray(np.tile(3 * (np.arange(20) + 0.5), (20, 1)))
    raster = None
    inputs = {"DEEP_MODEL": flat_model, "OBSERVED": path, "RESIDUALS": TEMPORARY}
    result = run("gravity", **inputs, REGIONAL=2)
    assert len(result.rows("RESIDUALS")) == len(result.rows()) and not result.log.warnings
    expected = 100 * (136.05625 - 135.8) + 8.387
    assert row_at(result.rows("RESIDUALS"))["residual"] == pytest.approx(expected, abs=0.01)
    assert run("gravity", **inputs, REGIONAL=1)["RMS"] < 0.01
