"""Soil classes, velocities, AVS30, columns for cells, and the layers that waves meet."""

import math

import numpy as np
import pytest

from support import synthetic
from support.borehole_files import borehole
from support.synthetic import write
from yure.core.errors import YureError
from yure.core.formats.boreholes.soil_tables import read_soils
from yure.core.formats.boreholes.strain_curves import read_strain_curves
from yure.core.grid import mesh
from yure.core.grid.cells import Cells
from yure.core.monitor import Monitor
from yure.core.response.curves import darendeli
from yure.core.response.solve import Method
from yure.core.soil import surface
from yure.core.soil.assignment import assign_logs
from yure.core.soil.borehole import Avs30Rule, stresses_kpa
from yure.core.soil.dynamics import SoilColumn, profile_of
from yure.core.soil.strength import with_strength
from yure.core.soil.velocity import VsRule, VsSettings

SOILS = read_soils()


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("礫混じり砂質ｼﾙﾄ", "砂質シルト"),
        ("砂質粘土", "粘土"),
        ("粘土質砂礫", "砂れき"),
        ("砂レキ層", "砂れき"),
        ("シルト質 細砂", "シルト質細砂"),
        ("砂・シルト互層", "中砂"),
        ("シルトと砂の互層", "シルト"),
        ("盛土・玉石混り砂礫互層", "盛土(砂系)・表土"),
        ("盛土（砂質粘土）", "粘土"),
        ("火山灰(盛土)", "火山灰質盛土"),
        ("強風化泥岩", "岩盤"),
        ("高有機質土", "泥炭"),
        ("Silty Sand", "シルト質細砂"),
        ("粘土・礫混じり砂", "中砂"),
        ("玉石・礫混り粘土", "粘土"),
        ("シルト・粘土質砂", "シルト質細砂"),
        ("砂・礫混り粘土互層", "中砂"),
        ("シルト質細粒砂", "シルト質細砂"),
        ("シルト質細～中砂", "シルト質細砂"),
        ("盛土(泥岩)", "盛土(砂系)・表土"),
        ("粘土質盛土", "粘土"),
        ("表土(粘土)", "粘土"),
        ("崖錐堆積物(礫混り粘土)", "粘土"),
        ("崖錐堆積物", "砂れき"),
        ("軟岩Ⅱ", "岩盤"),
        ("空洞", None),
        ("", None),
    ],
)
def test_a_name_is_classed_by_its_main_soil(name, expected):
    soil = SOILS.class_of(name)
    assert (soil and soil.names[0]) == expected


def test_a_users_tables_come_first(tmp_path):
    names = write(
        tmp_path / "n.csv", "土質名,区分\n空洞,粘土\n砂,7\n未定,\nガラ,X1\n".encode("cp932")
    )
    classes = "class,kind,weight_below_water,weight_above_water,vs_m_s\nX1,gravel,18,17,250\n"
    soils = read_soils([names], [write(tmp_path / "c.csv", classes)])
    assert [soils.class_of(name).code for name in ("空洞", "礫混り砂", "ガラ")] == ["1", "7", "x1"]
    assert soils.class_of("未定") is None
    with pytest.raises(YureError, match=r"row 2.*not a soil class"):
        read_soils([write(names, "soil_name,class\n砂,99\n")])


@pytest.mark.parametrize(
    ("code", "n", "depth_m", "rule", "expected"),
    [
        ("6", 10, 10, VsRule.OTA_GOTO, 187.2),  # 62.48 × 1.652 × 1.690 × 1.073
        ("1", 0, 1, VsRule.OTA_GOTO, 62.48),
        ("1", 8, 5, VsRule.ROAD_BRIDGE, 200),
        ("6", 27, 5, VsRule.ROAD_BRIDGE, 240),
        ("11", 10, 5, VsRule.OTA_GOTO, 159.3),
        ("10", math.nan, 5, VsRule.OTA_GOTO, 100),
    ],
)
def test_velocity_from_n(code, n, depth_m, rule, expected):
    assert VsSettings(rule).vs_m_s(SOILS.classes[code], n, depth_m) == pytest.approx(expected, 1e-3)


@pytest.mark.parametrize(
    ("strata", "velocities", "avs30", "rule"),
    [
        ([(40, "砂")], [(0, 10, 100), (10, 40, 400)], 200, Avs30Rule.WHOLE),
        ([(15, "砂")], [(0, 10, 100), (10, 15, 400)], 200, Avs30Rule.EXTENDED),
        ([(2, "泥炭"), (5, "砂岩")], [], 30 / (2 / 100 + 3 / 300 + 25 / 600), Avs30Rule.ROCK),
        ([(2, "泥炭"), (7, "砂岩")], [], 30 / (2 / 100 + 5 / 300 + 23 / 600), Avs30Rule.ROCK),
        (
            [(2, "泥炭"), (4, "砂岩"), (40, "泥岩")],
            [],
            30 / (2 / 100 + 5 / 300 + 23 / 600),  # however far the drillers went on
            Avs30Rule.WHOLE,
        ),
        ([(8, "砂")], [(0, 8, 150)], math.nan, None),
        ([(3, "泥炭"), (4, "空洞"), (30, "砂岩")], [], math.nan, None),
    ],
)
def test_avs30_and_its_rule(strata, velocities, avs30, rule):
    hole = borehole(strata, [], velocities=velocities)
    assert hole.avs30_m_s == pytest.approx(avs30, nan_ok=True)
    assert hole.avs30_rule is rule


def test_slices_meet_halfway_between_tests_and_a_thin_layer_borrows_from_its_kind():
    strata = [(1.6, "粘土"), (2, "細砂"), (2.8, "粘土"), (5, "中砂")]
    slices = borehole(strata, [(1.15, 2, 30), (2.15, 3, 30), (3.15, 20, 30), (4.15, 30, 30)]).slices
    assert [(s.bottom_m, s.n_value) for s in slices] == [
        (1.6, 2),
        (2, 20),
        (2.8, 3),
        (3.8, 20),
        (5, 30),
    ]


def test_stresses():
    slices = borehole([(4, "細砂"), (10, "粘土")], []).slices
    total, effective = stresses_kpa(slices, 1, [0.5, 6])
    assert total == pytest.approx([8.75, 17.5 + 3 * 19.5 + 2 * 15])
    assert effective == pytest.approx([8.75, 106 - 5 * 9.80665])


def test_a_column_rises_steadily_to_the_bedrock():
    hole = borehole([(20, "砂")], velocities=[(0, 20, 200)])
    for base_m, depth_m in ((math.nan, 60), (30, 30), (5, 20)):
        profile = profile_of(SoilColumn(hole, 1, base_m))
        assert profile.thickness_m.sum() == pytest.approx(depth_m)
    profile = profile_of(SoilColumn(hole, 1))
    middle_m = np.cumsum(profile.thickness_m) - profile.thickness_m / 2
    assert profile.vs_m_s == pytest.approx(200 + 10 * np.maximum(middle_m - 20, 0))
    assert profile.base_vs_m_s == 600


def test_measured_bedrock_ends_the_column():
    hole = borehole([(50, "礫")], [], velocities=[(0, 12, 200), (12, 50, 900)])
    assert profile_of(SoilColumn(hole, 1)).thickness_m.sum() == pytest.approx(12)


def test_a_strengthened_curve_is_unchanged_at_small_strain_and_tends_to_the_strength():
    generic = darendeli(60, 0)
    curve, small = with_strength(generic, 50_000, 40), generic.strain <= 1e-3
    assert curve.modulus_ratio[small] == pytest.approx(generic.modulus_ratio[small])
    stress_kpa = 50_000 * curve.strain * curve.modulus_ratio
    assert (np.diff(stress_kpa) > 0).all() and 37 < stress_kpa[-1] < 40
    assert with_strength(generic, 50_000, 5) is generic


CURVES = "土質,ひずみ(%),G/G0,減衰定数(%)\n粘土,0.001,1,2\n,0.1,0.6,8\n,1,0.2,15\n"
COEFFICIENTS = """strain,A1,A2,B1,B2,C1,C2,D1,D2
1e-6,1,0,0,0,0.02,0,0,0
1e-3,0.3,-0.1,0.4,0.2,0.15,0.02,-0.2,0
"""


def test_curves_come_from_the_table_then_the_coefficients(tmp_path):
    """The coefficients are synthetic."""
    paths = [write(tmp_path / "a.csv", CURVES), write(tmp_path / "b.csv", COEFFICIENTS)]
    curves = read_strain_curves(paths, SOILS)
    clay, sand, peat, rock = borehole([(1, "粘土"), (2, "細砂"), (3, "泥炭"), (4, "岩")], []).slices
    assert [curves.source(s) for s in (clay, sand, peat, rock)] == [
        "table",
        "coefficients",
        "generic",
        "linear",
    ]
    assert curves.curve(clay, 50, 1500).at(1e-3) == pytest.approx((0.6, 0.08))
    # D50 0.1 mm at 2 kgf/cm²: 0.4 × 2^0.2, and 0.13 × 2^-0.2.
    assert curves.coefficients.curve(196.133, 0.1).at(1e-3) == pytest.approx(
        (0.45948, 0.11317), 1e-4
    )


@pytest.mark.parametrize("header", ["ひずみ(%)", "減衰定数(%)"])
def test_per_cent_without_its_sign_is_refused(tmp_path, header):
    with pytest.raises(YureError, match="per cent"):
        read_strain_curves([write(tmp_path / "a.csv", CURVES.replace(header, header[:-3]))], SOILS)


def test_a_cell_takes_its_best_log_or_the_nearest_on_its_landform():
    west = mesh.decode(5236700011, 250)
    cells = Cells(250, west + np.arange(9))  # a row of cells 284 m apart
    landform = np.array([1, 1, 2, 1, 2, 1, 1, np.nan, 2])
    lon, lat = synthetic.centre(5236700011)
    lons = lon + np.array([0, 0.0005, 4 / 320])
    found = assign_logs(cells, landform, lons, np.full(3, lat), np.array([10, 20, 30]), 900)
    assert found.log.tolist() == [1, 1, 2, 1, 2, -1, -1, -1, -1]
    assert found.distance_m[[0, 2, 4]] == pytest.approx([45.5, 568.7, 0], abs=1)
    assert found.logs_inside.tolist() == [2, 0, 0, 0, 1, 0, 0, 0, 0]


def test_jobs_are_taken_as_they_are_needed(monkeypatch):
    monkeypatch.setattr(surface, "_BATCH_SAMPLES", 10_000)
    profile, taken = profile_of(SoilColumn(borehole(), 2)), []
    motion = np.random.default_rng(1).normal(size=(3, 500))
    jobs = ((taken.append(n) or n, profile, motion) for n in range(40))
    for key, result in surface.surface_motions(jobs, 40, 0.01, Method.LINEAR, Monitor()):
        assert len(taken) - key <= 4
        assert result.motion.acceleration_gal[2, :500] == pytest.approx(motion[2], abs=1e-5)
    assert len(taken) == 40
