"""J-SHIS's parameter download as a whole. Every file here is synthetic."""

import sys
from random import Random

import pytest

from support.synthetic import write
from yure.core.errors import Cancelled
from yure.core.formats.faults import jshis_shapes, read_faults
from yure.core.monitor import Monitor
from yure.core.source.fault import EventType, Plate

ODDS = "# CODE,PROC,P_T30,P_T50,NAME\n"
ALTERNATIVES = """PSE_BTNMI,2,3,1
1,-6.8,0.3,1
2,-8.0,0.3,1
3,7.0,0.4,2
1,200.0,50.0,2
1,144.004,39.997,144.000,40.000,6.0,190.0,7.0
2,143.504,37.997,143.500,38.000,8.0,200.0,9.0
2,30.0,20.0,1
1,143.004,36.997,143.000,37.000,9.0,210.0,10.0
"""


def cloud(west=136.0, side=6, dip=50, random=None):
    """A plane that is 10 km deep at 33° N, and `dip` km deeper for each degree north."""
    places = [(west + 0.06 * x, 33 + 0.05 * y) for x in range(side) for y in range(side)]
    (random or Random(0)).shuffle(places)
    return "".join(
        f"{n:4},{lon + 0.003:.3f},{lat - 0.003:.3f},{lon:.3f},{lat:.3f},"
        f"{10 + dip * (lat - 33):.2f}\n"
        for n, (lon, lat) in enumerate(places, 1)
    )


SURFACES = f"PLE_ATKNM,2\nX1,-8.1,25.0,36,One\n{cloud()}X2,7.9,15.0,36,Two\n{cloud(137)}"


@pytest.fixture
def read(tmp_path, log):
    def read(monitor=log.monitor, **files):
        for name, text in files.items():
            write(tmp_path / f"P-Y2020-PRM-{name}.csv", f"#\n# VER. = 1.0\n{text}")
        return {fault.fault_id: fault for fault in read_faults([tmp_path], monitor=monitor)}

    return read


@pytest.mark.parametrize("seed", range(8))
def test_every_earthquake_of_any_patterns_comes_back(seed, tmp_path, log):
    random, text, expected = Random(seed), "", {}
    for pattern in (f"AN{n:03}" for n in random.sample(range(1, 178), 3)):
        text += f"PLE_ANNKI,{pattern},{(count := random.randint(1, 3)):4}\n"
        for number in range(1, count + 1):
            west, side, dip = random.randint(132, 138), random.randint(4, 9), random.randint(10, 60)
            text += (
                f"{number:4},-8.{side}, {dip}.0,{side**2},  80\n{cloud(west, side, dip, random)}"
            )
            expected[pattern + f"_{number}" * (count > 1)] = west, side, dip
    saved = random.choice([text, text.replace("\n", ",,\r\n"), text.replace(",", "\t")])
    path = write(tmp_path / "C-V3-ANNKI-AN177-FAULT-CASE1.csv", saved)
    faults = read_faults([path], monitor=log.monitor)
    assert ([fault.fault_id for fault in faults], log.warnings) == (list(expected), "")
    for fault, (west, side, dip) in zip(faults, expected.values()):
        assert (fault.mw, fault.depth_km) == (pytest.approx(8 + side / 10), dip)
        assert (fault.plate, fault.deep_correction) == (Plate.PHILIPPINE, False)
        assert fault.surface.depth_km(west + 0.1, 33.1) == pytest.approx(10 + dip / 10, abs=0.05)


def test_each_rectangle_takes_the_size_and_magnitudes_of_its_domain(read, log):
    faults = read(SHP_TYPE3=ALTERNATIVES, ACT_MAX_X=f"{ODDS}BTNMI,POI,0.25,0.4,合成の地震\n")
    assert {key: (f.mw, f.length_km, f.segments[0].top_km) for key, f in faults.items()} == {
        "BTNMI_1-1_M6.8": (6.8, 200, 6),
        "BTNMI_1-2_M6.8": (6.8, 200, 8),
        "BTNMI_1-1_M8.0": (8, 200, 6),
        "BTNMI_1-2_M8.0": (8, 200, 8),
        "BTNMI_2-1_M7.0": (7, 30, 9),
    }
    assert faults["BTNMI_2-1_M7.0"].name == "合成の地震 No.2-1 (Mj 7.0)"
    assert {fault.chance_30y for fault in faults.values()} == {None}
    assert "25 % in the maximum case" in log.infos and not log.warnings


def test_the_average_case_and_japanese_names_come_first(read, log):
    faults = read(
        SHP_TYPE2_EN=SURFACES,
        ACT_AVR_X=f"{ODDS}X1,BPT,0.1,0.2,甲\nX2,BPT,-,-,乙\n",
        ACT_MAX_X_EN=f"{ODDS}X1,BPT,0.3,0.4,One\nX2,BPT,0.5,0.6,Two\n",
    )
    assert [(f.name, f.chance_30y) for f in faults.values()] == [("甲", 0.1), ("乙", 0.5)]
    assert "(1) are from the average case" in log.infos and "(1) are from the max" in log.infos


def test_a_group_with_only_an_english_name_takes_the_built_in_japanese_one(read):
    faults = read(SHP_TYPE3=ALTERNATIVES, ACT_MAX_X_EN=f"{ODDS}BTNMI,POI,0.25,0.4,Synthetic\n")
    assert faults["BTNMI_2-1_M7.0"].name.startswith("日本海溝寄りの津波地震")


def test_a_given_table_overrules_the_built_in_one(read, log):
    assert read(SHP_TYPE2=SURFACES)["X2"].deep_correction
    fault = read(ATTENUATION_FORMULA="# EQCODE\nPLE_ATKNM,3,1,2,2\n")["X2"]
    assert (fault.event_type, fault.deep_correction) == (EventType.INTRASLAB, False)
    assert fault.mw == pytest.approx(0.78 * 7.9 + 1.08) and "south-west" in log.warnings


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("25.0,36", "25.0,37", "points are incomplete"),
        (",10.00\n", ",deep\n", "is not a number"),
        (",10.00\n", ",nan\n", "is missing|is not a number"),
        (",10.00\n", "\n", "5 values instead of 6"),
        (",10.00\n", ",10000\n", "0 to 700 km"),
        ("-8.1", "-81", "Mw is 81"),
        ("25.0,36", "25000,36", "not metres"),
    ],
)
def test_a_bad_surface_does_not_stop_the_next(old, new, message, read, log):
    assert list(read(SHP_TYPE2=SURFACES.replace(old, new, 1))) == ["X2"]
    assert any(words in log.warnings for words in message.split("|"))


def test_bad_files_and_background_do_not_stop_the_set(read, log):
    faults = read(
        SHP_TYPE1_A='LND_A98F,1\n"open',
        SHP_TYPE2=SURFACES,
        SHP_TYPE2_LND_CYNG=f"LND_CYNG,1\nCYNG,-7.8,40,36,Zone\n{cloud()}",
        SHP_TYPE3=ALTERNATIVES.replace(",40.000,6.0,190.0,7.0", ""),
        SHP_TYPE4="PSE_CPHL,1,5\n1,7.6,0.1,1\n",
        AREA_SHP="1,135.0,35.0\n",
    )
    assert list(faults) == ["X1", "X2"] and len(log.warnings.splitlines()) == 3
    assert log.infos.count("background seismicity (3)") == 1


def test_without_scipy_the_rectangles_remain(read, log, monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy.spatial", None)
    assert len(read(SHP_TYPE2_A=SURFACES, SHP_TYPE2_B=SURFACES, SHP_TYPE3=ALTERNATIVES)) == 5
    assert log.warnings.count("needs the Python package scipy") == 1


def test_a_limit_is_told_and_cancelling_is_heard(read, log, monkeypatch):
    monkeypatch.setattr(jshis_shapes, "MOST_SURFACES", 1)
    assert list(read(SHP_TYPE2=SURFACES)) == ["X1"] and "more than 1 curved" in log.warnings

    def cancel(*_):
        raise Cancelled

    monkeypatch.setattr(jshis_shapes, "surface_through", cancel)
    with pytest.raises(Cancelled):
        read(Monitor())
