"""FL and PL against the specifications' check values, and against tables worked out separately."""

import math
import re

import numpy as np
import pytest

from support.borehole_files import borehole
from yure.core.formats.boreholes.read import read_logs
from yure.core.formats.boreholes.soil_tables import read_soils
from yure.core.impact import liquefaction as lq
from yure.core.impact.liquefaction import Edition, MotionType, Rules, Silts, assess
from yure.core.soil.inventory import boreholes_of
from yure.core.soil.log import Sample


def all_n(n, bottom_m=20):
    return [(depth + 0.35, n, 30) for depth in range(bottom_m)]


@pytest.mark.parametrize(
    ("na", "edition", "rl"),
    [(10, Edition.Y2012, 0.2139), (10, Edition.Y2017, 0.2202), *((30, e, 0.7899) for e in Edition)],
)
def test_the_check_values_of_strength(na, edition, rl):
    assert lq.triaxial_strength(np.array(na), edition) == pytest.approx(rl, abs=5e-5)


@pytest.mark.parametrize(
    ("fc", "d50", "in_2012", "in_2017"),
    [
        (5, 0.3, 10, 10),
        (25, 0.2, 13 + 15 / 18, 1.5 * 12.47 - 2.47),
        (70, math.nan, 25 + 60 / 18, 4.5 * 12.47 - 2.47),
        (30, 20, 6.4, 6.4),
    ],
)
def test_the_correction_for_grain_size(fc, d50, in_2012, in_2017):
    found = [
        lq.corrected_n(*np.array([[10], [fc], [d50]]), e)[0] for e in (Edition.Y2012, Edition.Y2017)
    ]
    assert found == pytest.approx([in_2012, in_2017])


def test_only_inland_motion_raises_the_strength():
    rl = np.array([0.05, 0.2, 0.5])
    assert lq.motion_factor(rl, MotionType.INLAND) == pytest.approx([1, 1.33, 2])
    assert lq.motion_factor(rl, MotionType.PLATE_BOUNDARY) == pytest.approx([1, 1, 1])


def test_pl_runs_from_0_to_100_and_only_below_the_water():
    hole = borehole([(25, "粗砂")], all_n(2, 25), water_m=0)
    assert assess(hole, 0).pl(np.array([1, 1e9, np.nan])) == pytest.approx(
        [0, 100, np.nan], 1e-4, nan_ok=True
    )
    assert assess(hole, 4.2).pl(1e9) == pytest.approx(15.8**2 / 4, 1e-4)
    assert assess(hole, -1).pl(300) == assess(hole, 0).pl(300)
    assert assess(hole, 10.1).pl(1e9) == 0


def test_blows_are_normalised_with_the_water_of_the_day_of_drilling():
    hole = borehole([(20, "粗砂")], all_n(10), water_m=5)
    now, raised = assess(hole, 5), assess(hole, 1)
    assert raised.n1[-1] == now.n1[-1] == pytest.approx(1700 / (90 + 14.5 * 10.19335 + 70))
    assert raised.fl(300)[-1] < now.fl(300)[-1]


@pytest.mark.parametrize(
    ("soil", "more", "silts", "liquefies"),
    [
        ("粘土", {}, Silts.ALL, False),
        ("泥炭", {}, Silts.ALL, False),
        ("シルト", {}, Silts.ALL, True),
        ("シルト", {}, Silts.SILTY_SAND, False),
        ("シルト質砂", {}, Silts.SILTY_SAND, True),
        ("シルト質砂", {}, Silts.NONE, False),
        ("シルト", {"samples": (Sample(5, plasticity=20),)}, Silts.ALL, False),
        ("シルト", {"samples": (Sample(5, plasticity=10),)}, Silts.NONE, True),
        ("砂礫", {"samples": (Sample(5, d50_mm=12),)}, Silts.ALL, False),
        ("砂", {"old_below_m": 0}, Silts.ALL, False),
    ],
)
def test_screening(soil, more, silts, liquefies):
    hole = borehole([(20, soil)], all_n(1), **more)
    assert (assess(hole, 1, Rules(silts=silts)).pl(2000) > 0) == liquefies


def test_a_log_that_says_too_little_is_not_assessed():
    assert assess(borehole([(20, "砂")], []), 1) is None
    assert assess(borehole([(6, "粘土")], all_n(2, 6)), 1) is None
    assert assess(borehole([(12, "砂")], all_n(5, 12)), 1).short
    assert not assess(borehole([(12, "砂")], all_n(50, 12)), 1).short


def test_classes_include_their_upper_limit():
    pl = np.array([0, 0.01, 5, 5.01, 15, 15.01, np.nan])
    assert lq.class_names(pl) == ["very_low", "low", "low", "high", "high", "very_high", None]


def test_acceleration_from_intensity_agrees_with_the_attenuation_equations():
    """Mw 7 at 10 km: Si and Midorikawa give 485 gal, and 32.55 cm/s on bedrock."""
    on_average_soil = 2.30 + 2.01 * math.log10(32.55 * 1.41)
    assert lq.pga_from_intensity(np.array(on_average_soil)) == pytest.approx(485, rel=0.1)


# Unit weights below and above the water, and fines, of the road-bridge table.
SAND, SILT, GRAVEL = (20, 18, 10), (17.5, 15.5, 75), (21, 19, 0)
BY_NAME = {
    "盛土・粘土混じり砂礫": (17, 15, 0), "礫混じりシルト質砂": (18, 16, 50),
    "シルト質砂": (18, 16, 50),
    "砂礫": GRAVEL, "砂": SAND, "礫混じり砂": SAND, "シルト混じり砂": SAND,
    "砂質シルト": (18, 16, 65), "砂混じりシルト": SILT,
}  # fmt: skip


def separate_table(text, water_m, pga_gal):
    """FL at each test by the 2017 edition, type II, with nothing of Yure's."""

    def found(tag):
        return re.findall(f"<{tag}>(.*?)</{tag}>", text)

    layers = list(zip(map(float, found("岩石土区分_下端深度")), found("岩石土区分_岩石土名")))

    def soil_at(depth_m):
        return next(
            (n, BY_NAME[name])
            for n, (bottom, name) in enumerate(layers)
            if depth_m <= bottom + 1e-9
        )

    table = {}
    columns = (found(f"標準貫入試験_{name}") for name in ("開始深度", "合計打撃回数", "合計貫入量"))
    for start, blows, travel in zip(*columns):
        x, n = float(start) + 0.15, 30 * float(blows) / float(travel)
        if x > 21:
            break
        centimetres = [(cm + 0.5) / 100 for cm in range(round(100 * x))]
        total = sum(soil_at(z)[1][0 if z > water_m else 1] for z in centimetres) / 100
        effective = total - 9.8 * max(x - water_m, 0)
        fc = soil_at(x)[1][2]
        factor = 1 if fc < 10 else (fc + 20) / 30 if fc < 40 else (fc - 16) / 12
        na = factor * (170 * n / (effective + 70) + 2.47) - 2.47
        if na < 14:
            rl = 0.0882 * math.sqrt((0.85 * na + 2.1) / 1.7)
        else:
            rl = 0.0882 * math.sqrt(na / 1.7) + 1.6e-6 * (na - 14) ** 4.5
        cw = 1 if rl <= 0.1 else 3.3 * rl + 0.67 if rl <= 0.4 else 2
        table[round(x, 2)] = cw * rl / ((1 - 0.015 * x) * pga_gal / 980 * total / effective)
    pl = 0
    for z in ((cm + 0.5) / 100 for cm in range(round(100 * water_m), 2000)):
        own = [x for x in table if soil_at(x)[0] == soil_at(z)[0]]
        own = own or [x for x in table if soil_at(x)[1] == soil_at(z)[1]]
        pl += max(0, 1 - table[min(own, key=lambda x: abs(x - z))]) * (10 - 0.5 * z) / 100
    return table, pl


def test_a_real_log_agrees_with_a_table_worked_out_separately(real_data):
    path = real_data / "boreholes" / "shiga" / "BOREHOLE_SHIGA_201735400410-BED0001.xml"
    table, pl = separate_table(path.read_text("utf-8"), 3.48, 350)
    (hole,) = boreholes_of(read_logs([path])[0], read_soils())
    assessment = assess(hole, hole.water_m)
    ours = dict(zip(assessment.depth_m.round(2).tolist(), assessment.fl(350).tolist()))
    at_tests = {x: fl for x, fl in table.items() if 3.48 < x < 20}
    assert len(at_tests) == 16
    assert {x: ours[x] for x in at_tests} == pytest.approx(at_tests, rel=0.003)
    # They differ in where a slice that holds no test is judged.
    assert assessment.pl(350) == pytest.approx(pl, rel=0.01)
