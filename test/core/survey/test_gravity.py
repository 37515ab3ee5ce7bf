"""Gravity of a deep model, against closed forms and Harmonica."""

import tracemalloc
from dataclasses import replace

import numpy as np
import pytest

from support import basin
from support.log import Log
from support.paths import ROOT
from yure.core.errors import YureError
from yure.core.geodesy import tokyo_to_world
from yure.core.grid import mesh
from yure.core.survey.bouguer import Regional, compare
from yure.core.survey.gravity import corner_pull_m, model_anomaly

G_MGAL = 6.6743e-6
FLAT_M = [100, 400, 900, 1500]
SLAB_MGAL = 2 * np.pi * G_MGAL * -(700 * 100 + 450 * 300 + 300 * 500 + 200 * 600)


def alone_mgal(grid):
    values = model_anomaly(grid).on_cells()
    return values["gravity"] - values["edge"]


def test_a_wide_prism_is_a_slab():
    assert 4 * corner_pull_m(1e7, 1e7, 1000.0) == pytest.approx(2 * np.pi * 1000, rel=1e-4)


def test_flat_layers_give_the_slab_even_at_edges_and_around_gaps():
    grid = basin.grid(12, FLAT_M)
    land = np.random.default_rng(1).random(len(grid)) < 0.6
    grid = replace(grid, bottoms_m=grid.bottoms_m[land], index=grid.index[land])
    assert model_anomaly(grid).on_cells()["gravity"] == pytest.approx(SLAB_MGAL, rel=1e-5)


def test_the_prisms_alone_reach_the_slab_when_they_are_thin():
    thin = alone_mgal(basin.grid(81, np.divide(FLAT_M, 20))).reshape(81, 81)
    assert thin[40, 40] == pytest.approx(SLAB_MGAL / 20, rel=1e-3)


def test_one_buried_block_is_a_point_mass_from_afar():
    bottoms_m = np.zeros((31, 31, 4))
    bottoms_m[0, 0] = 800
    # 30 cells of 924.5 m to the north; the cell is 1,141 m wide at 35°N.
    mass_kg, distance_m = -700 * 1141 * 924.5 * 800, np.hypot(30 * 924.5, 400)
    expected = G_MGAL * mass_kg * 400 / distance_m**3
    assert alone_mgal(basin.grid(31, bottoms_m))[30 * 31] == pytest.approx(expected, rel=5e-3)


def test_a_100_km_basin_matches_harmonica_in_little_memory():
    path = ROOT / "test" / "reference" / "harmonica_basin.csv"
    row, column, expected = np.loadtxt(path, delimiter=",").T
    model_anomaly(basin.grid(2))  # imports
    tracemalloc.start()
    ours = alone_mgal(basin.grid(100))[(100 * row + column).astype(int)]
    peak_mb = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    assert ours == pytest.approx(expected, rel=1e-3)
    assert peak_mb < 50


def test_a_valley_that_leaves_the_model_goes_on():
    def valley(side):
        bottoms_m = np.zeros((side, side, 4))
        bottoms_m[:, side // 2 - 3 : side // 2 + 3] = FLAT_M
        return basin.grid(side, bottoms_m)

    endless = alone_mgal(valley(120)).reshape(120, 120)[60, 54:66]
    values = {k: v.reshape(12, 12)[0] for k, v in model_anomaly(valley(12)).on_cells().items()}
    assert values["gravity"] == pytest.approx(endless, abs=0.005 * abs(endless).max())
    assert values["edge"].min() < -2


@pytest.mark.parametrize("tokyo", [False, True])
def test_residuals_lose_the_regional_field_and_show_a_missing_basin(tokyo):
    grid = basin.grid(20, tokyo_datum=tokyo)
    anomaly = model_anomaly(grid)
    lon, lat = mesh.centres(grid.index, 1000)
    lon, lat = tokyo_to_world(lon, lat) if tokyo else (lon, lat)
    own = anomaly.on_cells()["gravity"]
    tilted = own + 30 + 40 * (lon - 136)
    plane = compare(anomaly, lon, lat, tilted, Regional.PLANE)
    assert plane.rms_mgal < 0.01 and plane.correlation == pytest.approx(1)
    assert compare(anomaly, lon, lat, tilted).rms_mgal == pytest.approx(40 * lon.std(), rel=1e-2)
    assert compare(anomaly, lon, lat, own + 7, Regional.NONE).rms_mgal == pytest.approx(7, 1e-3)
    deeper = grid.bottoms_m.copy()
    deeper[210] += 500
    truth = model_anomaly(replace(grid, bottoms_m=deeper)).on_cells()["gravity"]
    assert compare(anomaly, lon, lat, truth + 30).on_cells(400)["residual"].argmin() == 210


def test_unusable_observations_and_models_are_reported():
    grid, log = basin.grid(6), Log()
    anomaly = model_anomaly(grid)
    lon, lat = np.array([136.01, 136.03, 136.05, 137, np.nan]), np.full(5, 35.02)
    result = compare(anomaly, lon, lat, np.array([1, 2, np.nan, 4, 5]), monitor=log.monitor)
    assert "3 observations" in log.warnings
    assert np.isnan(result.values["residual"]).tolist() == [False, False, True, True, True]
    with pytest.raises(YureError, match="979700 is no Bouguer"):
        compare(anomaly, lon, lat, np.full(5, 979_700.0), monitor=log.monitor)
    with pytest.raises(YureError, match="at least 4"):
        compare(anomaly, lon, lat, np.ones(5), Regional.PLANE)
    with pytest.raises(YureError, match="one column"):
        model_anomaly(replace(grid, index=None))
    with pytest.raises(YureError, match="limit is 700"):
        model_anomaly(replace(grid, index=grid.index[0] + 30 * np.arange(36)))
