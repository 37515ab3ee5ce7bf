"""From the synthesis to sites: spacing, interpolation, deep columns and the surface."""

import numpy as np
import pytest

from support import synthetic
from support.direct_sum import BASIN
from support.sources import QUIET, band_source, site
from yure.core.detailed_method import DetailedSettings, Surface, detailed_shaking
from yure.core.errors import YureError
from yure.core.grid import mesh
from yure.core.grid.nodes import SPACINGS_M, Nodes
from yure.core.site.column import GENERIC
from yure.core.site.deep_model import DeepCells
from yure.core.waves.batches import Measures, parse_periods
from yure.core.waves.settings import WaveSettings

SOURCE = band_source()
CELLS = np.transpose([synthetic.centre(code) for code in synthetic.second_level()[:48]])


def shaking(lon, lat, avs30=300.0, deep=None, monitor=QUIET, **settings):
    settings = DetailedSettings(WaveSettings(realisations=1), **settings)
    return detailed_shaking(SOURCE, lon, lat, avs30, deep, settings, monitor)


@pytest.mark.parametrize("spacing_m", SPACINGS_M)
def test_interpolation_is_exact_for_a_plane(spacing_m):
    nodes = Nodes.of(*CELLS, spacing_m, interpolate=True)
    carried = nodes.to_sites(3 * nodes.lon_deg - 7 * nodes.lat_deg)
    assert carried == pytest.approx(3 * CELLS[0] - 7 * CELLS[1], abs=1e-6)
    assert spacing_m > 250 or len(nodes) == 48


def test_cells_take_the_motion_at_the_centre_of_their_parent():
    result, point = shaking(*CELLS, spacing_m=1000), synthetic.centre("52367000")
    assert result["pgv_base"][:16] == pytest.approx(shaking(*np.c_[list(point)])["pgv_base"][0])
    assert len(set(result["pgv_base"])) == 3 and len(set(result["dist_km"])) == 48


@pytest.mark.parametrize("interpolate", [False, True])
def test_a_cell_is_the_same_in_any_extent(interpolate):
    whole, alone = (
        shaking(*cells, spacing_m=2000, interpolate=interpolate)["intensity"]
        for cells in (CELLS, CELLS[:, 20:21])
    )
    assert alone[0] == whole[20]


def test_the_surface_follows_either_published_rule():
    place = np.c_[list(site(10))]
    result = shaking(*place, 200.0)
    a, base = np.log10(2.550), np.log10(result["pgv_base"])
    assert result["pgv"] == pytest.approx(2.550 * result["pgv_base"], rel=1e-3)
    increment = 2.603 * a - 0.213 * a**2 - 0.426 * a * base
    assert result["intensity"] == pytest.approx(result["int_base"] + increment, abs=1e-3)
    amplified = shaking(*place, 200.0, surface=Surface.PGV_AMPLIFICATION)["intensity"]
    assert amplified == pytest.approx(
        2.002 + 2.603 * (a + base) - 0.213 * (a + base) ** 2, abs=1e-3
    )


def test_water_has_only_bedrock_values_and_a_site_without_position_has_none():
    result = shaking([136, 136, np.nan], [35, 35, np.nan], np.array([300, 0, 300]))
    assert np.isnan(result["intensity"]).tolist() == [False, True, True]
    assert np.isnan(result["int_base"]).tolist() == [False, False, True]


def test_each_site_stands_on_its_own_column_or_the_nearest():
    lon, lat = np.array([136.006, 136.106, 136.118]), np.full(3, 35.104)
    west, east, _ = mesh.index_at(lon, lat, 1000).tolist()
    mixed = shaking(lon, lat, deep=DeepCells({west: GENERIC, east: BASIN}))["pgv_base"].tolist()
    assert mixed[0] == shaking(lon, lat)["pgv_base"][0]
    assert mixed[1:] == shaking(lon, lat, deep=BASIN)["pgv_base"][1:].tolist()
    with pytest.raises(YureError, match="2 of 3 places lie outside the deep model"):
        shaking(lon, lat, deep=DeepCells({west: GENERIC}))


def test_the_generic_column_and_far_sites_are_warned_of(log):
    shaking(*np.c_[list(site(200))], monitor=log.monitor)
    assert "generic column" in log.warnings and "1 sites are over 100 km" in log.warnings
    with pytest.raises(YureError, match="coordinate system"):
        shaking([100.0], [35.0])


def test_a_very_stiff_oscillator_follows_the_ground():
    result = shaking(*np.c_[list(site(90))], deep=BASIN, measures=Measures(True, [0.05, 1]))
    assert result["sa_0_05"] == pytest.approx(result["pga_base"], rel=0.15)
    assert result["sa_1_00"] > 0 and result["si_base"] > 0


def test_periods_are_read_as_people_type_them():
    assert parse_periods("１、0.2, 0.5 1;2") == [0.2, 0.5, 1, 2] and parse_periods("") == []
    for text in ("0.125", "x", "0", "20"):
        with pytest.raises(YureError):
            Measures(periods_s=parse_periods(text))
