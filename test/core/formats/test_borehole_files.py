"""Borehole XML and tables: every trap that real deliverables hold."""

import math
import random
import zipfile

import pytest

from support.borehole_files import (
    ENGINEER,
    LAYOUTS,
    STRATA,
    element,
    log_xml,
    position_xml,
    soil_tests_xml,
)
from support.sources import QUIET
from support.synthetic import write
from yure.core.errors import YureError
from yure.core.formats.boreholes.read import read_logs
from yure.core.formats.boreholes.soil_tables import read_soils
from yure.core.geodesy import Position, course
from yure.core.impact.liquefaction import Silts, can_liquefy
from yure.core.soil.inventory import boreholes_of


@pytest.fixture
def read(tmp_path, log):
    def one(text, encoding="cp932", name="BED0001.XML"):
        logs, unread = read_logs([write(tmp_path / name, text.encode(encoding))], log.monitor)
        assert (len(logs), unread) == (1, 0)
        return logs[0]

    return one


@pytest.mark.parametrize("version", LAYOUTS)
@pytest.mark.parametrize("encoding", ["cp932", "utf-8", "utf-8-sig", "utf-16", "euc_jp"])
def test_every_version_and_encoding_gives_the_same_log(read, version, encoding):
    found = read(log_xml(version=version), encoding)
    assert found.strata == STRATA
    assert found.position == pytest.approx((136.0515, 35.301))
    assert found.tests[0] == pytest.approx((1.3, 6)) and found.tests[-1].n_value == 50
    assert found.water_m == 2
    assert ENGINEER not in repr(found)


@pytest.mark.parametrize("version", ["3.00", "4.00"])
@pytest.mark.parametrize(
    ("blows", "travel_cm", "expected"),
    [(50, 10, 150), (60, 2, 300), (50, 0, 300), (0, 45, 0), ("00", 50, 0), (3, 45, 2), (7, "", 7)],
)
def test_blows_are_scaled_to_30_cm(read, version, blows, travel_cm, expected):
    found = read(log_xml(version=version, tests=[(1.15, blows, travel_cm)]))
    assert found.tests[0].n_value == pytest.approx(expected)


def test_a_test_without_blows_is_counted_and_left_out(read, log):
    found = read(log_xml(tests=[(1.15, "", 30), (2.15, 0, 0), (3.15, 4, 30)]))
    assert [test.n_value for test in found.tests] == [4]
    assert "2 penetration tests" in log.warnings


def test_a_converted_file_keeps_its_centimetres(read):
    text = log_xml(version="4.00").replace("貫入量>300<", "貫入量>30<")
    assert read(text).tests[0].n_value == 6


@pytest.mark.parametrize(
    ("readings", "expected"),
    [
        (["", "-", "-99.99", "99.99", "999.00", "999.99", "9999.00", "001.50"], 1.5),
        (["-0.20"], -0.2),
        (["0.4", "3.0", "2.0"], 2),
        (["-99.99"], math.nan),
        ([], math.nan),
    ],
)
def test_the_water_level_is_the_median_of_real_readings(read, readings, expected):
    assert read(log_xml(water=readings)).water_m == pytest.approx(expected, nan_ok=True)


def test_confined_water_counts_only_alone(read):
    confined = element("孔内水位", 孔内水位="0.5", 水位種別="被圧")
    assert read(log_xml(water=["5"], more=confined)).water_m == 5
    assert read(log_xml(water=[], more=confined)).water_m == 0.5


@pytest.mark.parametrize("datum", ["0", "00"])
def test_the_tokyo_datum_moves_north_west(read, datum):
    azimuth_deg, distance_km = course(
        Position(136.0515, 35.301), read(log_xml(datum=datum)).position
    )
    assert 310 < azimuth_deg < 330 and 0.42 < distance_km < 0.46


def test_a_missing_datum_is_said(read, log):
    read(log_xml(datum=""))
    assert "name no datum" in log.warnings


def test_stray_characters_do_not_cost_the_log(read):
    assert read(log_xml(name="A&B\x0b")).name == "A&B"


def test_soil_tests_find_their_log_although_file_names_collide(tmp_path, log):
    with zipfile.ZipFile(tmp_path / "納品.zip", "w") as archive:
        for project, lon in (("a", 136.1), ("b", 136.2)):
            archive.writestr(f"{project}/DATA/BED0001.XML", log_xml(lon=lon).encode("cp932"))
        tests = soil_tests_xml(lon=136.2, 湿潤密度=1.8, シルト分=12, 粘土分=8, 塑性指数="NP")
        archive.writestr("b/TEST/STB0001.XML", tests.encode("cp932"))
        archive.writestr("c/TEST/STB0001.XML", soil_tests_xml(lon=136.3).encode("cp932"))
        archive.writestr("INDEX_D.XML", "<gdata/>")
    logs, unread = read_logs([tmp_path / "納品.zip"], log.monitor)
    assert ([len(each.samples) for each in logs], unread) == ([0, 1], 0)
    assert "1 soil-test files fit no log" in log.warnings
    plain, tested = (hole.slices[4] for hole in boreholes_of(logs, read_soils()))
    assert (plain.fc_percent, plain.wet_kn_m3) == (30, 19.5)
    assert (tested.fc_percent, tested.plasticity) == (20, 0)
    assert tested.wet_kn_m3 == pytest.approx(17.65, abs=0.01)


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        (log_xml()[:900], "cut short"),
        (log_xml(lon=35.3, lat=136.05), "swapped"),
        (log_xml(lon=0, lat=0), "missing or impossible"),
        (log_xml(strata=()), "no soil layers"),
        (log_xml(strata=[(5, "砂"), (3, "砂")]), "from the top"),
        (log_xml(more="<掘進角度>45</掘進角度>"), "leans 45"),
        (log_xml().replace('.DTD">', '.DTD" [<!ENTITY a "aaaa">]>'), "entities"),
        (log_xml().replace('.DTD">', '.DTD" [<!EN\x01TITY a "aaaa">]>'), "entities"),
        ("", "not borehole exchange XML"),
    ],
)
def test_one_bad_log_is_named_and_stops_no_other(tmp_path, log, text, problem):
    write(tmp_path / "調査" / "a" / "BED0001.XML", text)
    write(tmp_path / "調査" / "b" / "BED0001.XML", log_xml())
    logs, unread = read_logs([tmp_path / "調査"], log.monitor)
    assert ([each.file for each in logs], unread) == (["調査/b/BED0001.XML"], 1)
    assert problem in log.warnings and "調査/a/BED0001.XML" in log.warnings
    assert str(tmp_path) not in log.warnings


def test_a_damaged_zip_and_a_copy_stop_nothing(tmp_path, log):
    write(tmp_path / "x.zip", b"PK\x03\x04 cut")
    for name in ("BED0001.XML", "BED0001 - コピー.XML"):
        write(tmp_path / name, log_xml())
    logs, unread = read_logs([tmp_path], log.monitor)
    assert (len(logs), unread) == (1, 1)


def test_damage_gives_a_log_or_a_message(tmp_path):
    seeded, data, soils, refused = random.Random(5), log_xml().encode("cp932"), read_soils(), 0
    for _ in range(300):
        damaged = bytearray(data)
        for _ in range(seeded.randint(1, 3)):
            damaged[seeded.randrange(len(data))] = seeded.choice(b"09.-e <\x81\x00")
        try:
            logs, _ = read_logs([write(tmp_path / "BED.XML", bytes(damaged))], QUIET)
        except YureError:
            refused += 1
        else:
            assert not boreholes_of(logs, soils, monitor=QUIET)[0].avs30_m_s < 30
    assert 0 < refused < 300


TABLE = """孔名,緯度,経度,下端深度(m),土質名,N値,Vs(m/s),地下水位(m),FC(%)
B-1,35°18′03.6″,136.0515,2,盛土,3,,1.5,
,,,6,細砂,50/15,,,12
,,,12,ｼﾙﾄ,自沈,140,,
B-2,35.4,136.1,10,粘土,2,,,
"""


def test_a_table_of_layers(tmp_path):
    (first, second), _ = read_logs([write(tmp_path / "柱状.csv", TABLE.encode("cp932"))])
    assert first.position == pytest.approx((136.0515, 35.301))
    assert first.tests == ((1, 3), (4, 100), (9, 0))
    assert first.velocities == ((6, 12, 140),)
    assert (first.water_m, first.samples[0].fc_percent) == (1.5, 12)
    assert (second.name, second.strata) == ("B-2", ((10, "粘土"),))


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        (",1.5,", ",1.5-2,", "row 2"),
        (",140,", ",0.14,", "row 4"),
        ("50/15", "多い", "row 3"),
        (",,,6", ",35.5,,6", "differ in 緯度"),
    ],
)
def test_a_doubtful_table_log_is_refused(tmp_path, log, old, new, problem):
    logs, unread = read_logs([write(tmp_path / "a.csv", TABLE.replace(old, new))], log.monitor)
    assert ([each.name for each in logs], unread) == (["B-2"], 1)
    assert problem in log.warnings


def test_all_real_logs_load_and_every_soil_name_has_a_class(real_data, log):
    logs, unread = read_logs([real_data / "boreholes"], log.monitor)
    files = list((real_data / "boreholes").rglob("B*.[xX][mM][lL]"))
    assert (len(logs), unread, log.warnings) == (len(files), 0, "")
    soils = read_soils()
    assert all(soils.class_of(stratum.name) for each in logs for stratum in each.strata)
    by_name = {hole.name: hole for hole in boreholes_of(logs, soils, monitor=log.monitor)}
    # FKIH04 measured 300 m/s down to 34 m.
    assert by_name["FKIH04"].avs30_m_s == pytest.approx(300)
    for station in ("SIG001", "SIG002", "SIG003"):
        assert f"({station}): Vs from N values is" in log.infos


def test_a_list_of_version_2_gives_each_log_its_own_samples(tmp_path, log):
    def entry(name, lon, silt):
        place = f"<地点名>{name}</地点名>{position_xml(lon, 35.301, 1)}<上端深度>4</上端深度>"
        grains = element("粒度", False, シルト分=silt, 粘土分=1)
        return f"<試験情報><位置情報>{place}</位置情報>{grains}</試験情報>"

    entries = entry("B-1", 136.1, 4), entry("B-9", 0, 50), entry("B-2", 136.2, 79)
    text = f'<SOILTESTLIST DTD_version="2.10"><標題情報/>{"".join(entries)}</SOILTESTLIST>'
    write(tmp_path / "STLIST.XML", text)
    write(tmp_path / "BED0001.XML", log_xml("B-1", 136.1))
    write(tmp_path / "BED0002.XML", log_xml("B-2", 136.2))
    logs, _ = read_logs([tmp_path], log.monitor)
    assert [[sample.fc_percent for sample in each.samples] for each in logs] == [[5], [80]]
    assert "STLIST.XML (B-9)" in log.warnings


def sampled_slice(folder, soil, **values):
    write(folder / "BED0001.XML", log_xml(strata=[(20, soil)]))
    write(folder / "STB0001.XML", soil_tests_xml(**values))
    return boreholes_of(read_logs([folder], QUIET)[0], read_soils(), monitor=QUIET)[0].slices[4]


@pytest.mark.parametrize(
    ("fractions", "expected"),
    [((0, 0, 0, 0), 75), ((10, 60, 0, 0), 30), ((10, 60, 30, -1), 30), ((0, 100, 0, 0), 0)],
)
def test_zeros_for_an_untested_fraction_do_not_make_a_clean_sand(tmp_path, fractions, expected):
    values = dict(zip(("礫分", "砂分", "シルト分", "粘土分"), fractions))
    assert sampled_slice(tmp_path, "シルト", **values).fc_percent == expected


@pytest.mark.parametrize(("d10_mm", "liquefies"), [(1.5, False), (1, True), (-1, True)])
def test_a_gravel_that_drains_freely_is_not_assessed(tmp_path, d10_mm, liquefies):
    part = sampled_slice(tmp_path, "砂礫", D50=6, D10=d10_mm)
    assert (part.d50_mm, can_liquefy(part, Silts.ALL)) == (6, liquefies)


def test_water_far_above_the_ground_is_said(read, log):
    read(log_xml(water=["-0.20"]))
    assert not log.warnings
    read(log_xml(water=["-3.50"]))
    assert "above the ground" in log.warnings
