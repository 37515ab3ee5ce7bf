"""Curved faults in the fault layer."""

import math

import numpy as np
import pytest

from support.curved import curved_features, curved_layer
from support.processing import Refused, cell_layer, layer, opened, rows, run
from yure.algorithms.layers.kinds.curved_faults import facets
from yure.core.source.surface import Contour, Surface

STATED = {"plate": "philippine", "depth_km": 21.5, "deep_corr": 0, "p_30y": 0.00012}
RECTANGLE = (
    "LineString(136 35.2, 136 35.5)",
    {
        "fault_id": "flat",
        "name": "Flat",
        "top_km": 2.0,
        "dip_deg": 60.0,
        "width_km": 16.0,
        "mw": 6.8,
    },
)


def shaking(fault, **options):
    site = layer("Point", ("Point(136 34.5)", {"avs30": 400.0}))
    return run("simpleintensity", FAULT=fault, SITES=site, **options)


def ranked(faults, **options):
    sites, people = (cell_layer(name, {"52364000": 400.0}) for name in ("avs30", "population"))
    return run("rankscenarios", FAULTS=faults, SITES=sites, POPULATION=people, **options)


def test_the_distance_is_that_to_the_sloping_surface():
    result = shaking(curved_layer())
    assert result.rows()[0]["dist_km"] == pytest.approx(20 * math.cos(math.atan(20 / 111)), abs=0.2)
    assert "A curved surface 10 to 30 km deep" in result.log.infos and not result.log.warnings


@pytest.mark.parametrize("suffix", ["shp", "gpkg"])
def test_it_is_written_whole_beside_a_rectangle(suffix, tmp_path):
    faults = layer("LineString", *curved_features(**STATED), RECTANGLE)
    result = ranked(faults, TOP_FAULTS=(path := tmp_path / f"top.{suffix}"))
    assert sorted(row["fault_id"] for row in result.rows()) == ["bowl", "flat"]
    own = [row for row in rows(opened(path)) if row["fault_id"] == "bowl"]
    assert len(own) == 6 and all({name: row[name] for name in STATED} == STATED for row in own)
    before, after = (shaking(f, FAULT_ID="bowl").rows()[0] for f in (faults, str(path)))
    assert after["intensity"] == pytest.approx(before["intensity"])


@pytest.mark.parametrize(
    ("spoil", "problem"),
    [
        (lambda lines: lines[1:], "needs its outline and its depth contours"),
        (lambda lines: lines[:1], "needs its outline and its depth contours"),
        (lambda lines: lines * 2, "outline is there twice"),
        (lambda lines: [("LineString(135 34, 137 34, 137 35)", lines[0][1]), *lines[1:]], "closed"),
        (lambda lines: [*lines, (lines[1][0], {**lines[1][1], "top_km": 9000.0})], "not metres"),
        (lambda lines: [*lines, (lines[1][0], {**lines[1][1], "line_type": ""})], "neither"),
    ],
)
def test_a_broken_surface_is_refused(spoil, problem):
    with pytest.raises(Refused, match=problem):
        shaking(layer("LineString", *spoil(curved_features())))


def test_lost_contours_are_noticed():
    faults = curved_layer()
    faults.setSubsetString("top_km IS NULL OR top_km < 22")
    with pytest.raises(Refused, match="Only some lines"):
        shaking(faults)
    saved = layer("LineString", *curved_features(n_lines=6)[:4])
    assert "only 4 of its 6 lines" in shaking(saved).log.warnings


def test_the_outline_speaks_for_the_fault():
    lines = curved_features()
    lines[0][1]["mw"] = 7.9
    log = shaking(layer("LineString", *lines)).log
    assert "Mw 7.90" in log.infos and "differ in mw" in log.warnings


def test_a_stored_field_of_another_meaning_is_passed_over():
    fault = layer("LineString", (RECTANGLE[0], {**RECTANGLE[1], "plate": "Amur", "p_30y": 70.0}))
    warnings = shaking(fault).log.warnings
    assert "“Amur” is not used" in warnings and "“70” is not used" in warnings


def test_an_outline_moved_off_its_contours_is_noticed():
    (_, values), *contours = curved_features()
    moved = "LineString(136 34, 138 34, 138 35, 136 35, 136 34)", values
    assert "50 % of the curved" in shaking(layer("LineString", moved, *contours)).log.warnings


def test_the_planes_tile_the_surface():
    surface = Surface(
        (np.array([(135, 34), (137, 34), (135, 35), (135, 34)], float),),
        tuple(
            Contour(10 + 20 * n, np.array([(135, 34 + n), (137, 34 + n)], float)) for n in (0, 1)
        ),
    )
    tiles = list(facets(surface))
    assert sum(tile.area() for tile, _ in tiles) == pytest.approx(1)
    for tile, (_, _, strike_deg, dip_deg) in tiles[::25]:
        assert (strike_deg, dip_deg) == pytest.approx((270, 10.2), abs=1.5)
        for at in tile.vertices():
            assert at.z() == pytest.approx(-1000 * (10 + 20 * (at.y() - 34)), abs=200)
