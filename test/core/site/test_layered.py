"""The layered response against closed forms, and against Haskell's matrices as he wrote them."""

import numpy as np
import pytest

from support.direct_sum import BASIN
from yure.core.errors import YureError
from yure.core.site.column import GENERIC, Column, Material, column_from
from yure.core.site.layered import direct_delay_s, layer_response

SOFT, ROCK = Material(2000, 600, 1900, 1e6, 1e6), Material(5500, 3100, 2600, 1e6, 1e6)
HZ = np.linspace(0.01, 5, 300)


def response(column, slowness, frequency_hz=HZ):
    """With the direct wave's delay put back."""
    p = np.array([slowness])
    delay = np.exp(-2j * np.pi * frequency_hz * direct_delay_s(column, p))
    return layer_response(column, p, frequency_hz)[:, 0] * delay


def haskell(column, p, frequency_hz):
    w, psv, u, s = 2 * np.pi * frequency_hz, np.eye(4), 1, 0
    for layer, h in zip(column.materials, [*column.thickness_m, None]):
        a, b = layer.vp_m_s * (1 + 0.5j / layer.qp), layer.vs_m_s * (1 + 0.5j / layer.qs)
        qa, qb, rho = np.sqrt(a**-2 - p**2), np.sqrt(b**-2 - p**2), layer.rho_kg_m3
        g, z = 1 - 2 * b**2 * p**2, rho * b**2 * qb
        e = np.array(
            [
                [a * p, a * qa, 2 * rho * b**2 * a * p * qa, rho * a * g],
                [b * qb, -b * p, rho * b * g, -2 * rho * b**3 * p * qb],
                [a * p, -a * qa, -2 * rho * b**2 * a * p * qa, rho * a * g],
                [b * qb, b * p, -rho * b * g, -2 * rho * b**3 * p * qb],
            ]
        ).T
        psv = np.linalg.inv(e) @ psv
        if h is not None:
            psv = e @ np.diag(np.exp(1j * w * h * np.array([-qa, -qb, qa, qb]))) @ psv
            x = w * qb * h
            u, s = u * np.cos(x) + s * np.sin(x) / z, -u * z * np.sin(x) + s * np.cos(x)
    radial, down = np.linalg.solve(psv[2:, :2], [0, 1])
    return 2 / (u - 1j * s / z), radial, -down


@pytest.mark.parametrize("column", [GENERIC, BASIN])
@pytest.mark.parametrize("angle_deg", [0, 20, 34, 45, 65])
def test_it_is_haskells_solution(column, angle_deg):
    p = np.sin(np.radians(angle_deg)) / 3100
    expected = np.transpose([haskell(column, p, f) for f in HZ[:120]])
    assert response(column, p, HZ[:120]) == pytest.approx(expected, abs=1e-6)


def test_one_layer_resonates_at_a_quarter_wavelength_by_the_impedance_ratio():
    hz = np.linspace(0.5, 2.5, 2001)
    gain = abs(response(Column((SOFT, ROCK), (100,)), 0, hz)[0]) / 2
    assert hz[gain.argmax()] == pytest.approx(600 / 400)
    assert gain.max() == pytest.approx(2600 * 3100 / (1900 * 600), rel=1e-4)


def test_damping_lowers_the_resonance_as_theory_says():
    column = Column((SOFT._replace(qs=20), ROCK), (100,))
    gain = abs(response(column, 0, np.array([1.5]))[0, 0]) / 2
    assert gain == pytest.approx(1 / (1900 * 600 / (2600 * 3100) + np.pi / (4 * 20)), rel=0.01)


def test_sv_from_straight_below_is_sh():
    transverse, radial, up = response(BASIN, 0)
    assert radial == pytest.approx(transverse) and abs(up).max() < 1e-12


def test_bare_rock_doubles_sh_and_has_no_radial_motion_at_45_degrees():
    transverse, radial, _ = response(Column((ROCK,), ()), np.sqrt(0.5) / 3100)
    assert transverse == pytest.approx(2) and abs(radial).max() < 1e-4


def test_single_precision_holds_where_p_waves_are_evanescent():
    column = Column((SOFT._replace(qs=100, qp=100), Material(5000, 2700, 2500), ROCK), (100, 8000))
    p, hz = np.linspace(0, 0.92 / 3100, 9), np.linspace(0, 40, 2000)
    single = layer_response(column, p, hz.astype(np.float32))
    assert single.dtype == np.complex64
    assert abs(single - layer_response(column, p, hz)).max() < 0.01


def test_a_column_runs_from_the_engineering_to_the_seismic_bedrock():
    clay, middle, mantle = (
        Material(1600, 350, 1850),
        Material(3000, 1400, 2250),
        ROCK._replace(vs_m_s=3400),
    )
    column = column_from(
        [clay, SOFT, clay, middle, middle, ROCK, mantle], [40, 90, 90, 200, 500, 900]
    )
    assert column == Column((SOFT, middle, ROCK), (50, 410))


def test_rock_at_the_top_gets_the_ground_that_avs30_amplification_starts_from():
    column = column_from([ROCK], [])
    assert [m.vs_m_s for m in column.materials] == [600, 3100] and column.thickness_m == (30,)


def test_a_hard_lens_is_not_the_bedrock():
    assert column_from([SOFT, ROCK, SOFT, ROCK], [100, 150, 900]).thickness_m == (100, 50, 750)


def test_soil_alone_is_no_column():
    with pytest.raises(YureError, match="no layer of 600"):
        column_from([Material(1600, 350, 1850)], [])
