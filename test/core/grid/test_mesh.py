import json

import numpy as np
import pytest

from support import synthetic
from support.paths import csv_rows
from yure.core import geodesy
from yure.core.errors import YureError
from yure.core.grid import mesh
from yure.core.grid.cells import Cells, counts_from_tokyo, measurements_from_tokyo, share


def random_positions(count=500):
    random = np.random.default_rng(410)
    return random.uniform(122, 154, count), random.uniform(20, 46, count)


@pytest.mark.parametrize(("size_m", "digits"), [(250, 10), (500, 9), (1000, 8)])
def test_a_position_lies_in_the_cell_that_the_standard_gives_its_code(size_m, digits):
    lon, lat = random_positions()
    codes = mesh.encode(mesh.index_at(lon, lat, size_m), size_m)
    for code, x, y in zip(codes, lon, lat):
        west, south, east, north = synthetic.bounds(code)
        assert len(str(code)) == digits
        assert west <= x < east and south <= y < north


@pytest.mark.parametrize("size_m", mesh.SIZES_M)
def test_codes_and_corners_lead_back_to_their_cell(size_m):
    index = mesh.index_at(*random_positions(20_000), size_m)
    codes = mesh.encode(index, size_m)
    assert (mesh.decode(codes, size_m) == index).all()
    assert (mesh.code_sizes_m(codes) == size_m).all()
    assert (mesh.index_at(*mesh.point_in_cell(index, size_m, 0, 0), size_m) == index).all()


def test_a_parent_has_the_first_digits_of_its_children():
    index = mesh.index_at(*random_positions(), 1000)
    children = mesh.children(index, 1000, 250)
    assert (mesh.encode(children, 250) // 100 == mesh.encode(index, 1000)[:, None]).all()
    assert (mesh.parents(children, 250, 1000) == index[:, None]).all()
    assert len(np.unique(children)) == 16 * len(np.unique(index))


@pytest.mark.parametrize(
    "code",
    [5235800011, 5235080011, 5235000051, 5235000010, 523500000, 5235000, 25201001, -5, 10**11],
)
def test_numbers_that_are_no_japanese_cell_are_told_apart(code):
    assert mesh.code_sizes_m(np.array([code], dtype=np.int64))[0] == 0


def test_centres_match_a_third_partys_table(real_data):
    rows = csv_rows(real_data / "population" / "shiga_250m_2015.csv")
    centres = mesh.centres(mesh.decode([int(row["key"]) for row in rows], 250), 250)
    rings = np.array([json.loads(row["coordinates"])[0][0][:4] for row in rows])
    np.testing.assert_allclose(np.transpose(centres), rings.mean(axis=1), atol=1e-9)


def test_too_many_cells_are_refused_before_they_are_made():
    with pytest.raises(YureError, match="limit is 20,000,000"):
        mesh.children(np.arange(2_000_000), 1000, 250)


def test_sharing_keeps_every_person_and_avoids_water():
    coarse = Cells(500, mesh.decode([523500001, 523500002], 500), {"n": np.array([9.0, 8.0])})
    land = Cells.sorted(250, mesh.decode([5235000011, 5235000012, 5235000014], 250), {})
    fine = share(coarse, 250, land)
    assert dict(zip(fine.codes().tolist(), fine.values["n"])) == {
        **dict.fromkeys([5235000011, 5235000012, 5235000014], 3),
        **dict.fromkeys([5235000021, 5235000022, 5235000023, 5235000024], 2),  # no land at all
    }


def test_the_tokyo_datum_shift_matches_jshis_coordinate_pairs():
    # From J-SHIS's format specification (eastern Hokkaido), which lists both datums.
    lon, lat = geodesy.tokyo_to_world(143.9265625, 43.1010417)
    assert (lon, lat) == pytest.approx((143.9226515, 43.1035784), abs=2e-4)


def test_the_tokyo_datum_shift_matches_the_real_ikoma_elements(real_data):
    text = (real_data / "jshis_scenario" / "S-V2-F007701-FAULT-CASE1.csv").read_text()
    rows = np.array([line.split(",") for line in text.split("ASPN")[1].split("\n") if line], float)
    world = geodesy.tokyo_to_world(rows[:, 1], rows[:, 2])
    np.testing.assert_allclose(np.transpose(world), rows[:, 3:5], atol=5e-5)


def test_the_datum_shift_is_undone_by_its_inverse():
    lon, lat = random_positions()
    back = geodesy.world_to_tokyo(*geodesy.tokyo_to_world(lon, lat))
    np.testing.assert_allclose(back, [lon, lat], atol=1e-6)


def test_tokyo_datum_cells_move_north_west_without_gaps_or_lost_people():
    index = mesh.decode(np.array(synthetic.second_level(), dtype=np.int64), 250)
    old = Cells.sorted(250, index, {"n": np.ones(1600)})
    assert counts_from_tokyo(old).values["n"].sum() == 1600
    new = measurements_from_tokyo(old)
    row, column = mesh.rows_and_columns(new.index)
    assert len(new) == (np.ptp(row) + 1) * (np.ptp(column) + 1)
    shift = np.mean(new.centres(), axis=1) - np.mean(old.centres(), axis=1)
    assert shift == pytest.approx([-0.0029, 0.0032], abs=0.0011)  # to within half a cell
