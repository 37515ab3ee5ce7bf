"""Updating a deep model: its promises on random synthetic cases, and surfaces known in advance."""

from dataclasses import replace

import numpy as np
import pytest

from support import basin
from support.log import Log
from yure.core.errors import YureError
from yure.core.geodesy import tokyo_to_world
from yure.core.grid import coverage, mesh
from yure.core.site.column import Material
from yure.core.site.deep_model import DeepCells, DeepGrid, Profile, columns_at
from yure.core.survey.control_points import ControlPoint, Pick, Sounding, boundary_depths_m
from yure.core.survey.model_update import UpdateSettings, update_model
from yure.core.survey.stack import common_grid

SEEDS = range(40)
FLAT_M = [100, 400, 900, 1500]
SQUARE = [basin.box(4, 4, 21, 21)]


def point(column, row, found, name="p"):
    return ControlPoint(name, *basin.position(column + 0.5, row + 0.5), found)


def updated(grid, points, area=SQUARE, log=None, **settings):
    result = update_model(grid, points, area, UpdateSettings(**settings), (log or Log()).monitor)
    side = round(len(grid) ** 0.5)
    return result.after.bottoms_m.reshape(side, side, -1)


@pytest.fixture(scope="module", params=SEEDS)
def case(request):
    """A rough model with gaps and absent layers, a ragged area, and wild points of every kind."""
    rng = np.random.default_rng(request.param)
    thickness_m = rng.uniform(0, 600, (20, 20, 4)).round() * (rng.random((20, 20, 4)) < 0.7)
    grid = basin.grid(20, thickness_m.cumsum(axis=2), tokyo_datum=request.param % 2 == 1)
    land = rng.random(400) < rng.choice([0.6, 0.95, 1])
    grid = replace(grid, bottoms_m=grid.bottoms_m[land], index=grid.index[land])
    angle, radius = np.linspace(0, 2 * np.pi, 9), rng.uniform(4, 15, 8)[[*range(8), 0]]
    area = [
        [np.transpose(basin.position(10 + radius * np.cos(angle), 10 + radius * np.sin(angle)))]
    ]
    to_world = tokyo_to_world if grid.tokyo_datum else lambda *position: position
    inside = coverage.contains_points(area, *to_world(*mesh.centres(grid.index, 1000)))
    points, asked = [], []
    for cell in rng.choice(np.flatnonzero(inside), rng.integers(1, 12), replace=False):
        depths_m = np.cumsum(rng.uniform(0, 900, 4).round() * (rng.random(4) < 0.8))
        kind, n = rng.integers(3), rng.integers(4)
        if kind == 0:
            found, given = Pick(depths_m[n], basin.SPEEDS[n + 1]), [n]
        else:
            n = 3 if kind == 1 else n
            found, given = Sounding(basin.SPEEDS[: n + 2], depths_m[: n + 1]), list(range(n + 1))
        place = mesh.point_in_cell(grid.index[cell], 1000, *rng.uniform(0.05, 0.95, 2))
        points.append(ControlPoint("p", *to_world(*place), found))
        asked.append((cell, given, depths_m[given]))
    settings = UpdateSettings(rng.random() < 0.5, rng.choice([0, 0.3]))
    return grid, update_model(grid, points, area, settings, Log().monitor).after, inside, asked


def test_boundaries_pass_through_the_points(case):
    _, after, _, asked = case
    for cell, given, depths_m in asked:
        assert after.bottoms_m[cell, given] == pytest.approx(depths_m, abs=1e-3)


def test_nothing_changes_outside(case):
    before, after, inside, _ = case
    assert np.array_equal(after.bottoms_m[~inside], before.bottoms_m[~inside])
    assert after.materials == before.materials and np.array_equal(after.index, before.index)


def test_boundaries_never_cross_or_leave_the_ground(case):
    assert (np.diff(case[1].bottoms_m, axis=1, prepend=0) >= 0).all()


def test_cells_give_their_profiles_back_from_one_list_of_layers(case):
    grid = case[1]
    profiles = {int(index): grid.profile(n) for n, index in enumerate(grid.index)}
    joined = common_grid(profiles)
    assert joined.materials == grid.materials
    assert np.array_equal(joined.bottoms_m, grid.bottoms_m)


@pytest.mark.parametrize("seed", range(10))
def test_no_other_surface_through_the_points_bends_less(seed):
    rng = np.random.default_rng(seed)
    places = np.array([(7, 7), (8, 16), (16, 9), (15, 17)]) + rng.integers(-2, 3, (4, 2))
    points = [point(*place, Pick(rng.uniform(1200, 2200))) for place in places]
    old_m = np.multiply.outer(rng.uniform(0.98, 1.02, (25, 25)), FLAT_M)
    surface_m = updated(basin.grid(25, old_m), points)[..., 3]

    def bending(z, dx=1.1395, dy=0.9245):  # the cells' size in km at 35.1°N
        xx, yy = np.diff(z, 2, axis=1) / dx**2, np.diff(z, 2, axis=0) / dy**2
        xy = np.diff(np.diff(z, axis=0), axis=1) / (dx * dy)
        return (xx**2).sum() + 2 * (xy**2).sum() + (yy**2).sum()

    for _ in range(20):
        nudge_m = np.pad(rng.normal(0, 0.02, (17, 17)), 4)
        nudge_m[places[:, 1], places[:, 0]] = 0
        assert min(bending(surface_m + s * nudge_m) for s in (1, -1)) > bending(surface_m)


def test_a_wrong_patch_is_replaced_by_the_cubic_that_surrounds_it():
    y, x = np.mgrid[:25, :25]
    true_m = 1000 + 2 * x * y + 0.1 * x**3 - y**2  # biharmonic, so of least curvature
    old_m = np.multiply.outer(true_m, [0.1, 0.3, 0.6, 1])
    old_m[6:19, 6:19] *= 0.7
    grid, points = basin.grid(25, old_m), [point(9, 14, Pick(true_m[14, 9]))]
    new_m = updated(grid, points)
    assert new_m[..., 3] == pytest.approx(true_m, abs=0.5)
    assert new_m[..., 1] == pytest.approx(0.3 * true_m, abs=0.5)  # layers above keep their shares


def test_the_old_relief_can_be_kept():
    grid = basin.grid(25)
    old_m = grid.bottoms_m.reshape(25, 25, 4)
    agreeing = [point(12, 12, Sounding(basin.SPEEDS, old_m[12, 12]))]
    assert updated(grid, agreeing, keep_relief=True) == pytest.approx(old_m, abs=1e-3)
    assert abs(updated(grid, agreeing) - old_m).max() > 100


def test_one_point_shifts_a_model_that_has_no_surroundings():
    tilted_m = np.add.outer(10.0 * np.mgrid[:25, :25][1], FLAT_M)
    everywhere = [basin.box(-1, -1, 26, 26)]
    new_m = updated(basin.grid(25, tilted_m), [point(0, 0, Pick(1700))], everywhere)
    assert new_m[..., 3] == pytest.approx(tilted_m[..., 3] + 200, abs=0.5)


def test_a_deepened_boundary_pushes_down_and_a_raised_one_opens_no_layer():
    grid = basin.grid(25, [100, 400, 400, 1500])
    assert updated(grid, [point(12, 12, Pick(600, 1100))])[12, 12].tolist() == [600, 600, 600, 1500]
    raised_m = updated(grid, [point(12, 12, Pick(200, 1700))])
    assert raised_m[12, 12].tolist() == [50, 200, 200, 1500]
    assert np.array_equal(raised_m[..., 1], raised_m[..., 2])


def test_a_layer_opens_only_if_a_point_has_it():
    old_m = np.tile([100.0, 400, 400, 1500], (25, 25, 1))
    old_m[:, :4, 2] = 900
    grid, without = basin.grid(25, old_m), Sounding((600, 1100, 2100, 3100), (100, 400, 1500))
    assert not np.diff(updated(grid, [point(12, 12, without)]))[:, 4:, 1].any()
    found_m = updated(grid, [point(12, 12, Sounding(basin.SPEEDS, FLAT_M))])
    assert (np.diff(found_m)[10:15, 10:15, 1] > 100).all()


def test_a_shallow_borehole_among_deep_soundings_leaves_no_spike():
    deep = Sounding(basin.SPEEDS, [300, 900, 1400, 1800])
    points = [point(7, 12, deep), point(18, 12, deep), point(12, 12, Pick(500))]
    bedrock_m = updated(basin.grid(25, FLAT_M), points)[12, :, 3]
    assert bedrock_m[12] == 500 and max(bedrock_m[11], bedrock_m[13]) < 750


def test_tension_tames_the_swing_between_points_that_disagree():
    grid, log = basin.grid(25, FLAT_M), Log()
    points = [point(12, 12, Pick(500)), point(13, 12, Pick(2500))]
    assert updated(grid, points, log=log).max() > updated(grid, points, tension=0.5).max() + 300
    assert "swings well beyond" in log.warnings


@pytest.mark.parametrize(
    ("found", "expected"),
    [
        (Sounding((200, 400, 600, 1100, 3400), (10, 40, 150, 700)), [150, 700, 700, 700]),
        (Sounding((640, 1040, 1800, 2950), (90, 300, 800)), [90, 300, 800, 800]),
        (Sounding((600, 1400), (250,)), [250, 250, np.nan, np.nan]),
        (Sounding((1100, 600, 3100), (50, 300)), [0, 300, 300, 300]),
        (Sounding((3100,), ()), [0, 0, 0, 0]),
        (Pick(800), [np.nan, np.nan, np.nan, 800]),
        (Pick(80, 1000), [80, np.nan, np.nan, np.nan]),
    ],
)
def test_boundaries_are_matched_by_velocity(found, expected):
    depths_m = boundary_depths_m([point(0, 0, found)], basin.grid(1).materials, Log().monitor)
    np.testing.assert_array_equal(depths_m, [expected])


def test_doubtful_points_and_areas_are_named():
    log, area = Log(), [basin.box(2, 2, 38, 30), basin.box(2, 34, 6, 38)]
    points = [
        point(5, 5, Pick(1.8), "km"),
        point(9, 9, Pick(1000), "twin 1"),
        point(9, 9, Pick(2000), "twin 2"),
        point(0, 0, Pick(900), "outside"),
        point(7, 7, Sounding((200, 500), (30,)), "shallow"),
        point(8, 5, Sounding((1100, 600, 3100), (50, 1500)), "crust"),
        point(5, 8, Pick(100, 900), "odd"),
        point(11, 5, Sounding((200, 800, 3100), (20, 1500)), "between"),
        point(20, 15, Pick(3000), "deep"),
    ]
    assert updated(basin.grid(40, FLAT_M), points, area, log)[9, 9, 3] == 1500
    for text in (
        "meant: km",
        "mean: twin 1, twin 2",
        "model: outside",
        "model: shallow",
        "survey: between\n",
    ):
        assert text in log.warnings
    for text in ("model: crust", "no layer of Vs 900", "16 cells lie in separate", "over 10 km"):
        assert text in log.warnings


@pytest.mark.parametrize(
    ("found", "area", "message"),
    [
        (Pick(-300), SQUARE, "p: Depth .* is -300"),
        (Pick(30, 600), SQUARE, "first layer"),
        (Sounding((0.6, 3.1), (300,)), SQUARE, "is 0.6"),
        (Sounding((600, 1100, 3100), (300, 200)), SQUARE, "List the layers from the top"),
        (Pick(300), [basin.box(0, 0, 3, 3)], "No control point"),
        (Pick(300), [basin.box(50, 50, 53, 53)], "No cell"),
    ],
)
def test_what_cannot_be_used_is_refused(found, area, message):
    with pytest.raises(YureError, match=message):
        updated(basin.grid(25), [point(12, 12, found)], area)


def test_one_column_becomes_cells_around_the_area():
    column = DeepGrid(basin.grid(1).materials, np.array([FLAT_M], dtype=float))
    points = [point(12, 12, Pick(2000))]
    after = update_model(column, points, SQUARE, UpdateSettings(margin_km=10), Log().monitor).after
    deep = DeepCells({int(cell): after.profile(n).column() for n, cell in enumerate(after.index)})
    sites = np.transpose([basin.position(12.5, 12.5), basin.position(-4, 31)])
    at_point, far = columns_at(deep, *sites, 0, Log().monitor)
    assert sum(at_point.thickness_m) == pytest.approx(2000) and far == column.profile(0).column()
    with pytest.raises(YureError, match="limit is 25,000"):
        update_model(column, points, [basin.box(0, 0, 200, 200)])


def test_lists_of_layers_with_reversals_and_repeats_are_joined():
    a, b, c, rock = (Material(2 * vs, vs, 2000) for vs in (600, 1400, 1100, 3100))
    lists = [(a, b, c), (b, a), (a, b, a), (c,), ()]
    profiles = {n: Profile((*m, rock), (10.0, 20.0, 30.0)[: len(m)]) for n, m in enumerate(lists)}
    grid = common_grid(profiles)
    assert len(grid.materials) == 5
    assert [grid.profile(n) for n in range(5)] == list(profiles.values())
    with pytest.raises(YureError, match="different bedrocks"):
        common_grid({**profiles, 9: Profile((a, b), (5.0,))})


@pytest.mark.parametrize(("vs", "warned"), [(1100, True), (2100, False)])
def test_a_point_on_a_layer_that_its_cell_lacks_is_named(vs, warned):
    log = Log()
    updated(basin.grid(25, [300, 300, 300, 900]), [point(12, 12, Pick(200, vs))], log=log)
    assert ("much harder" in log.warnings) == warned
