"""The main job on real data. The expected figures come from a separate implementation."""

import pytest

from support.paths import CATALOGUE
from support.processing import run


@pytest.fixture(scope="module")
def shiga(real_data, tmp_path_factory, plugin):
    folder = tmp_path_factory.mktemp("shiga")
    faults, ground, people, shaking = (folder / n for n in ("f.gpkg", "g.tif", "p.gpkg", "i.tif"))
    run("importfaults", INPUT=CATALOGUE, OUTPUT=faults)
    files = list((real_data / "jshis_surface").glob("*-5[23]3[56].csv"))
    run("importground", INPUT=files, OUTPUT=None, OUTPUT_RASTER=ground)
    run("importpopulation", INPUT=real_data / "population" / "shiga_250m_2015.csv", OUTPUT=people)
    scenario = {"FAULT": faults, "FAULT_ID": "shi_biwako", "MW": 7.1}
    run("simpleintensity", **scenario, SITES=ground, OUTPUT=None, OUTPUT_RASTER=shaking)
    zones = real_data / "boundaries" / "N03-21_25_210101.json"
    return {"INTENSITY": shaking, "POPULATION": people, "ZONES": zones}


def test_biwako_seigan_over_shiga(shiga):
    result = run("exposure", **shiga)
    rows = result.rows()
    assert sum(row["pop_total"] for row in rows) == 1_410_415
    assert sum(row["pop_over"] for row in rows) == pytest.approx(1_006_200, rel=0.005)
    assert sum(row["pop_6u"] + row["pop_7"] for row in rows) == pytest.approx(533_200, rel=0.02)
    assert (len(rows), result["POP_NODATA"], result["POP_OUTSIDE"]) == (20, 0, 2_986)
    assert "in 25 cells" in result.log.warnings


def test_border_cells_can_join_their_municipality(shiga):
    result = run("exposure", **shiga, BORDER_CELLS=True)
    assert result["POP_OUTSIDE"] < 2_986 and result["POP_TOTAL"] == 1_410_415
