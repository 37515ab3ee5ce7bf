import re

import numpy as np
import pytest
from pyproj import Geod

from support.synthetic import write
from yure.core.errors import YureError
from yure.core.formats.faults import read_faults
from yure.core.recipe.model import source_model
from yure.core.recipe.options import SourceOptions
from yure.core.recipe.table import parameter_table
from yure.core.source.fault import EventType

GEOD = Geod(ellps="GRS80")

# Synthetic faults in J-SHIS's layout.
RECTANGLES = """#
# VER. = 1.0
# DATE = 2020-01-02
#
LND_A98F,   2
X00010A,-6.9,   2,甲断層帯
   1,136.003, 34.997,136.000, 35.000,  3.0, 20.0, 18.0,  0.0, 45.0
   2,136.003, 34.997,136.000, 35.000,  3.0, 20.0, 18.0,180.0,150.0
X000201, 7.0,   1,Otsu fault (north, south)
   1,137.003, 34.997,137.000, 35.000,  2.0, 20.0, 14.0, 90.0, 90.0
"""


def read(tmp_path, content, log, name="P-Y2020-PRM-SHP_TYPE1.csv"):
    return read_faults([write(tmp_path / name, content)], monitor=log.monitor)


@pytest.mark.parametrize("saved", [RECTANGLES, RECTANGLES.replace("\n", ",,\r\n").encode("cp932")])
def test_magnitudes_of_both_kinds_and_dips_above_90(saved, tmp_path, log):
    first, second = read(tmp_path, saved, log)
    assert (first.fault_id, first.name, first.mw, first.year) == ("X00010A", "甲断層帯", 6.9, 2020)
    assert (second.name, second.mw) == ("Otsu fault (north, south)", pytest.approx(0.78 * 7 + 1.08))
    leaning = first.segments[1]
    assert (leaning.end, leaning.dip_deg, leaning.strike_deg) == ((136, 35), 30, pytest.approx(0))
    assert not log.warnings


def test_the_tokyo_datum_position_checks_the_other_or_stands_in(tmp_path, log):
    _, fault = read(tmp_path, RECTANGLES.replace("137.000, 35.000", ","), log)
    assert fault.segments[0].start == pytest.approx((137, 35), abs=5e-4)
    read(tmp_path, RECTANGLES.replace("137.003, 34.997", "137.000, 35.000"), log)
    assert "row 10: the positions on the two datums are 0.5 km apart" in log.warnings


def test_an_unknown_group_needs_the_file_that_gives_its_type(tmp_path, log):
    with pytest.raises(YureError, match="together with that edition's PRM-ATTENUATION_FORMULA"):
        read(tmp_path, RECTANGLES.replace("LND_A98F", "PSE_XNEW"), log)
    write(tmp_path / "z.csv", "# EQCODE, EQTYPE, SPTYPE, MTTYPE, CRTYPE\nPSE_XNEW,3,3,1,0\n")
    _, fault = read_faults([tmp_path], monitor=log.monitor)
    assert (fault.event_type, fault.mw) == (EventType.INTRASLAB, 7.0)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (RECTANGLES[:-15], "row 10: The row has 8 values instead of 10"),
        (RECTANGLES[: RECTANGLES.index("   1,137")], "row 9: The fault's planes are incomplete"),
        (RECTANGLES.replace("14.0", "wide"), "row 10: “wide” is not a number"),
        (RECTANGLES.replace("14.0", "14000"), r"row 10: Width \(km\) is 14000"),
        (RECTANGLES.replace("X000201", "X00010A"), "row 9: Fault X00010A comes again"),
    ],
)
def test_a_damaged_fault_is_passed_over_with_its_row(content, message, tmp_path, log):
    assert [fault.mw for fault in read(tmp_path, content, log)] == [6.9]
    assert re.search(message, log.warnings)


def test_a_file_cut_between_faults_is_pointed_out(tmp_path, log):
    read(tmp_path, RECTANGLES[: RECTANGLES.index("X000201")], log)
    assert "announces 2 faults but holds 1" in log.warnings


def section(marker, *points_km):
    """Points on a synthetic vertical plane that runs north from 136° E, 35° N."""
    rows = [
        "NaN,NaN,{:.7f},{:.7f},{}".format(*GEOD.fwd(136, 35, 0, 1000 * along)[:2], 1000 * depth)
        for along, depth in points_km
    ]
    return "\n".join([f"# {marker}", "# JLON,JLAT,WLON,WLAT,DEP", *rows, ""])


def rectangle(marker, left, right, top, bottom):
    return section(marker, (left, top), (right, top), (right, bottom), (left, bottom))


TWO_PLANES = "".join(
    [
        section("FTL", (0, 0), (44, 0)),
        rectangle("FLT1", 0, 20, 2, 18),
        rectangle("FLT2", 24, 44, 2, 18),
        rectangle("ASP1", 6, 14, 6, 14),
        rectangle("ASP2", 30, 38, 6, 14),
        section("DES1", (38, 14)),
        section("DES2", (20, 14)),
    ]
)


def test_a_scenario_of_two_planes_with_a_second_starting_point(tmp_path, log):
    (fault,) = read(tmp_path, TWO_PLANES, log, "S-V3-X000101-FAULT-CASE2.csv")
    model = source_model(fault, monitor=log.monitor)
    (case,) = model.cases
    assert (fault.fault_id, case.start.number, case.start.along_km) == ("X000101_CASE2", 1, 14)
    assert all(layout[2:6, 3:7].all() and layout.sum() == 16 for layout in case.layouts)
    first = model.subfaults(case, 0)
    expected_km = 18 + np.hypot(first["along_km"] - 20, first["down_km"] - 12)
    np.testing.assert_allclose(first["rupture_s"], expected_km / 2.448, atol=1e-3)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (TWO_PLANES + section("DES3", (60, 5)), "not on any of the planes"),
        (TWO_PLANES + section("ASP3", (2, 4)), "lacks its four corners"),
        (TWO_PLANES[: TWO_PLANES.index("# ASP2")], "ends before its starting point"),
        (section("FTL", (0, 0), (44, 0)), "lacks its four corners"),
    ],
)
def test_a_damaged_scenario_is_refused(content, message, tmp_path, log):
    with pytest.raises(YureError, match=message):
        read(tmp_path, content, log)


@pytest.mark.parametrize("number", [1, 2, 3])
def test_ikomas_official_elements_asperities_and_start_carry_through(number, real_data, log):
    path = real_data / "jshis_scenario" / f"S-V2-F007701-FAULT-CASE{number}.csv"
    lines = path.read_text().splitlines()
    elements = np.loadtxt(lines[lines.index("# DATA") :], delimiter=",")
    official_start = np.array(lines[lines.index("# DES") + 2].split(","), float)
    (fault,) = read_faults([path], monitor=log.monitor)
    model = source_model(fault, SourceOptions(settings={"lte_km": 38}, all_cases=True), log.monitor)
    (case,) = model.cases
    mine = {name: values.ravel() for name, values in model.subfaults(case, 0).items()}
    assert GEOD.inv(mine["lon"], mine["lat"], elements[:, 3], elements[:, 4])[2].max() < 100
    np.testing.assert_allclose(mine["depth_km"], elements[:, 5] / 1000, atol=1e-3)
    assert (mine["asperity"] == elements[:, 6]).all()
    assert GEOD.inv(*case.start.position, *official_start[2:4])[2] < 100
    assert case.start.depth_km == pytest.approx(official_start[4] / 1000, abs=1e-3)
    table = {entry.quantity: entry.value for entry in parameter_table(model)}
    assert [table[name] for name in ("Sa1", "Sa2", "Sa1_grid", "Sa2_grid")] == pytest.approx(
        [114.7, 57.3, 112, 60], abs=0.05
    )
