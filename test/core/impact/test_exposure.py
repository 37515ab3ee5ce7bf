import numpy as np
import pytest

from support import synthetic
from yure.core.grid import mesh
from yure.core.grid.cells import Cells
from yure.core.impact.exposure import count_exposure
from yure.core.impact.zones import Zones
from yure.core.measures.intensity import CLASSES


def cells(name, by_code):
    size_m = {10: 250, 9: 500, 8: 1000}[len(str(next(iter(by_code))))]
    index = mesh.decode([int(code) for code in by_code], size_m)
    return Cells.sorted(size_m, index, {name: np.array(list(by_code.values()), dtype=float)})


def zones(*boxes):
    rings = [np.array([(w, s), (e, s), (e, n), (w, n), (w, s)]) for w, s, e, n in boxes]
    return Zones([[ring] for ring in rings], np.arange(len(rings)), len(rings))


def count(intensity, population, log, *args, **options):
    layers = cells("intensity", intensity), cells("population", population)
    return count_exposure(*layers, *args, monitor=log.monitor, **options)


def by_class(row):
    return {name: people for name, people in zip([*CLASSES, "nodata"], row) if people}


def test_class_limits_and_people_without_an_intensity(log):
    codes = synthetic.quarters(52350000)
    result = count(
        dict(zip(codes, [5.0, 4.495, 4.494, np.nan])), dict(zip(codes, [1, 2, 4, 8, 16])), log
    )
    assert by_class(result.people[0]) == {"5+": 1, "5-": 2, "4": 4, "nodata": 24}
    assert result.at_or_above(CLASSES.index("5-")) == [3]
    assert "24 of 31 people" in log.warnings


def test_coarse_counts_go_to_the_cells_that_have_an_intensity(log):
    result = count({5235000011: 6.0, 5235000012: 5.0, 5235000013: np.nan}, {523500001: 10}, log)
    assert by_class(result.people[0]) == {"6+": 5, "5+": 5}


def test_fine_counts_take_the_intensity_of_their_parent(log):
    result = count({52350000: 6.0}, {5235000011: 3, 5235000044: 4, 5235000111: 5}, log)
    assert by_class(result.people[0]) == {"6+": 7, "nodata": 5}


def test_a_border_cell_is_outside_unless_it_is_given_to_the_zone_it_touches(log):
    west, south, _, north = synthetic.bounds(52350000)
    layers = {52350000: 6.0}, {52350000: 9}, log, zones((west - 1, south, west + 0.001, north))
    assert count(*layers).people.sum(axis=1).tolist() == [0, 9]
    assert count(*layers, keep_border_cells=True).people.sum(axis=1).tolist() == [9, 0]
    assert count(*layers).max_intensity[0] == 6.0  # although it holds no centre


def test_the_highest_intensity_may_be_limited_to_inhabited_cells(log):
    layers = {52350000: 6.0, 52350001: 5.0}, {52350001: 9}, log
    assert count(*layers).max_intensity == [6.0]
    assert count(*layers, inhabited_only=True).max_intensity == [5.0]


def test_overlapping_zones_count_nobody_twice(log):
    result = count({52350000: 6.0}, {52350000: 9}, log, zones(*[synthetic.bounds(52350000)] * 2))
    assert result.people.sum(axis=1).tolist() == [9, 0, 0]
    assert "Zones overlap where 9 people" in log.warnings


@pytest.mark.parametrize("seed", range(18))
def test_totals_always_equal_the_input(seed, log):
    random = np.random.default_rng(seed)

    def some(digits):
        return sorted({c[:digits] for c in random.choice(synthetic.second_level("523500"), 700)})

    intensity = {code: random.uniform(0, 7) for code in some(8 + seed % 3)}
    population = {code: random.integers(1000) for code in some(8 + seed // 3 % 3)}
    corners = random.uniform((135, 34.66), (135.1, 34.73), (4, 2))
    areas = zones(*((x, y, x + 0.04, y + 0.03) for x, y in corners))
    result = count(intensity, population, log, areas, keep_border_cells=seed > 8)
    assert result.people.sum() == pytest.approx(sum(population.values()), rel=1e-12)


@pytest.mark.parametrize("keep_border_cells, widths", [(False, [3, 3, 3]), (True, [4, 3, 3])])
def test_zones_with_very_detailed_borders_get_their_own_cells(keep_border_cells, widths):
    """Three strips of 3 by 2 cells, each starting 0.7 of a cell into a column."""
    south_west = mesh.index_at(136, 35, 250)
    along = np.linspace(0, 4, 60_001)
    east, north = (np.interp(along, range(5), ends) for ends in ([0, 3, 3, 0, 0], [0, 0, 2, 2, 0]))
    strips = [
        [np.transpose(mesh.point_in_cell(south_west, 250, 0.7 + 3 * n + east, north))]
        for n in range(3)
    ]
    land = Cells(250, (south_west + mesh.index_of(np.arange(2)[:, None], np.arange(10))).ravel())
    zone, overlapped = Zones(strips, np.arange(3), 3).assign(land, keep_border_cells)
    assert zone.tolist() == 2 * ([3] * (10 - sum(widths)) + np.repeat(range(3), widths).tolist())
    assert not overlapped.any()
