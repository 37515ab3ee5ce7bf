"""Outlines draped on a raster of plate depth."""

import math

import numpy as np
import pytest
from osgeo import gdal

from support.processing import Refused, layer, run

# A synthetic plate without a CRS: 10 km deep at 33° N, and 20 km deeper for each degree north.
PLATE_KM = np.repeat(10 + 20 * (36.975 - 0.05 * np.arange(84)[:, None] - 33), 80, axis=1)
RING = "135 33.5, 136 33.5, 136 34.5, 135 34.5, 135 33.5"
SQUARE = f"Polygon(({RING}))"
AREA_KM2 = 111.2 * math.cos(math.radians(34)) * math.hypot(111.2, 20)


@pytest.fixture
def drape(tmp_path):
    def drape(*shapes, values=-PLATE_KM, attributes=None, **options):
        path = str(tmp_path / "plate.tif")
        raster = gdal.GetDriverByName("GTiff").Create(path, 80, 84, 1, gdal.GDT_Float32)
        raster.SetGeoTransform((134, 0.05, 0, 37, 0, -0.05))
        raster.WriteRaster(0, 0, 80, 84, values.astype(np.float32).tobytes())
        raster = None
        drawn = layer(shapes[0].partition("(")[0], *((s, attributes or {}) for s in shapes))
        return run("faultfromline", INPUT=drawn, **{"PLATE_DEPTH": path, **options})

    return drape


def crack_mw(area_km2):
    return (math.log10(16 / 7 * 3e6 * (area_km2 * 1e6 / math.pi) ** 1.5) - 9.1) / 1.5


@pytest.mark.parametrize("unit", [-1, 1, -1000, 1000])
def test_the_contours_lie_on_the_plate_in_any_unit(unit, drape):
    result = drape(SQUARE, values=unit * PLATE_KM)
    outline, *contours = result.rows()
    assert (outline["event_type"], result.log.warnings) == ("interplate", "")
    assert outline["mw"] == pytest.approx(crack_mw(AREA_KM2), abs=0.01)
    assert {row["top_km"] for row in contours} >= set(range(21, 40))
    assert "20 to 40 km deep (30 km on average)" in result.log.infos


@pytest.mark.parametrize(
    ("shapes", "share"),
    [
        ([f"LineString({RING})"], 1),
        ([f"LineString({RING}1)"], 1),
        (
            [
                "LineString(135 33.5, 136 33.5, 136 34.5)",
                "LineString(135 33.5, 135 34.5, 136 34.5)",
            ],
            1,
        ),
        ([SQUARE, SQUARE.replace("135 ", "135.5 ").replace("136 ", "136.5 ")], 1.5),
        (
            [f"LineString({RING})", "LineString(135.1 33.6, 135.9 33.6, 135.5 34.4, 135.1 33.6)"],
            0.68,
        ),
    ],
)
def test_near_misses_pieces_overlaps_and_holes(shapes, share, drape):
    (mw,) = {row["mw"] for row in drape(*shapes, ONE_FAULT=True).rows()}
    assert mw == pytest.approx(crack_mw(share * AREA_KM2), abs=0.015)


def test_each_outline_is_a_fault_and_a_bad_one_is_passed_over(drape):
    result = drape(SQUARE, SQUARE.replace("13", "14"), SQUARE, MW=8.1, RAKE=110)
    assert {(r["fault_id"], r["mw"], r["rake_deg"]) for r in result.rows()} == {
        (number, 8.1, 110) for number in "13"
    }
    assert "no depth under" in result.log.warnings


def test_what_is_not_used_or_is_doubtful_is_said(drape):
    beyond = SQUARE.replace("34.5", "37.05")
    warnings = drape(beyond, EVENT_TYPE=0, DIP=30, TOP_DEPTH=2, WIDTH=50).log.warnings
    assert warnings.count("is not used") == 2
    assert all(words in warnings for words in ("is taken as", "km beyond", "reaches 90 km down"))


def test_attributes_may_give_the_type(drape):
    result = drape(SQUARE, attributes={"event_type": "intraslab"}, MW=7.5)
    assert result.rows()[0]["event_type"] == "intraslab"


@pytest.mark.parametrize(
    ("shape", "options", "message"),
    [
        (SQUARE, {"PLATE_DEPTH": None}, "choose a raster"),
        (SQUARE, {"MOMENT_RULE": 1}, "cannot follow from its length"),
        (SQUARE, {"values": PLATE_KM - 30}, "not clearly"),
        (SQUARE, {"values": -100 * PLATE_KM}, "not clearly"),  # like the sea floor
        (SQUARE, {"values": np.where(PLATE_KM > 25, -32768, -PLATE_KM)}, "not clearly"),
        (SQUARE, {"values": np.where(PLATE_KM > 30, 0, -PLATE_KM)}, "no depth under"),
        ("LineString(135 33.5, 136 33.5, 136 34.5)", {}, "not closed"),
        ("Polygon((135 33.5, 136 34.5, 136 33.5, 135 34.5, 135 33.5))", {}, "crosses itself"),
    ],
)
def test_what_cannot_be_draped_is_refused(shape, options, message, drape):
    with pytest.raises(Refused, match=message):
        drape(shape, **options)
