import tracemalloc

import numpy as np
import pytest

from support import synthetic
from support.paths import ROOT
from support.synthetic import estat_bytes, jshis_text, write
from yure.core.errors import YureError
from yure.core.formats.ground import read_ground
from yure.core.formats.population import read_population
from yure.core.grid.merge import Repeats


def as_dict(cells, name):
    return dict(zip(cells.codes().tolist(), cells.values[name].tolist()))


def area(west, south, east, north):
    return [[np.array([(west, south), (east, south), (east, north), (west, north), (west, south)])]]


@pytest.mark.parametrize("version", [3, 4])
@pytest.mark.parametrize("line_end", ["\n", ",,,\r\n"])
def test_jshis_ground_with_water_as_unknown(version, line_end, tmp_path, log):
    content = jshis_text({5235000011: 165.6, 5235000012: 0}, version).replace("\n", line_end)
    cells = read_ground([write(tmp_path / "z.csv", content)], monitor=log.monitor)
    np.testing.assert_equal(as_dict(cells, "avs30"), {5235000011: 165.6, 5235000012: np.nan})
    assert as_dict(cells, "landform") == {5235000011: 11, 5235000012: 24}


def test_the_real_jshis_files_have_their_known_counts(real_data, log):
    cells = read_ground([real_data / "jshis_surface"], monitor=log.monitor)
    avs30 = cells.values["avs30"]
    assert (len(cells), np.isnan(avs30).sum()) == (910_404, 23_865)
    assert (np.nanmin(avs30), np.nanmax(avs30)) == (140.2, 775.5)
    assert set(cells.values["landform"][np.isnan(avs30)]) == {0, 23, 24}


def test_two_editions_of_the_ground_are_refused_but_a_copy_is_not(tmp_path, log):
    old, copy = (write(tmp_path / n, jshis_text({5235000011: 200})) for n in ("v3.csv", "copy.csv"))
    new = write(tmp_path / "v4.csv", jshis_text({5235000011: 210}, 4))
    assert as_dict(read_ground([old, copy], monitor=log.monitor), "avs30") == {5235000011: 200}
    with pytest.raises(
        YureError, match=r"5235000011 has the value 200 in v3\.csv but 210 in v4\.csv"
    ):
        read_ground([old, new], monitor=log.monitor)


def test_ground_in_other_units_is_refused_with_its_row(tmp_path):
    with pytest.raises(YureError, match=r"row 2, column Vs30: AVS30 is 0\.3,.*m/s"):
        read_ground([write(tmp_path / "a.csv", "mesh,Vs30\n52350000,0.3\n")])


def test_columns_of_any_name_can_be_chosen(tmp_path):
    path = write(tmp_path / "a.csv", "場所,速さ\n52350000,300\n")
    assert as_dict(read_ground([path], None, "場所", "速さ"), "avs30") == {52350000: 300}


def test_tokyo_datum_codes_are_moved_by_position(tmp_path, log):
    cells = read_ground(
        [write(tmp_path / "a.csv", "CODE,AVS\n5235000011N,300\n")], monitor=log.monitor
    )
    assert as_dict(cells, "avs30") == {5234070942: 300}  # 0.0032° north and 0.0028° west
    assert "Tokyo datum" in log.warnings


def test_an_area_without_its_file_is_pointed_out(tmp_path, log):
    path = write(tmp_path / "z.csv", jshis_text({5235779911: 300}))
    assert len(read_ground([path], area(135.9, 35.2, 136.1, 35.333), monitor=log.monitor)) == 1
    assert "first-level meshes 5236," in log.warnings
    with pytest.raises(YureError, match="None of the cells"):
        read_ground([path], area(140, 36, 141, 37))


def test_memory_does_not_grow_with_rows_outside_the_area(tmp_path):
    peaks = []
    for rows in ("01", "01234567"):
        codes = [
            c
            for r in rows
            for v in "01234567"
            for m in ("5236", "5237", "5238")
            for c in synthetic.second_level(f"{m}{r}{v}")
        ]
        path = write(
            tmp_path / "z.csv", "CODE,AVS\n" + "".join(f"{code},300.0\n" for code in codes)
        )
        tracemalloc.start()
        assert len(read_ground([path], area(*synthetic.bounds(52360000)))) == 16
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.5 * peaks[0]


@pytest.mark.parametrize(
    ("name", "people", "size_m"),
    [
        ("pop_2010_5338.zip", 935_649, 1000),
        ("pop_2015_5338.zip", 907_213, 1000),
        ("pop_2020_5338.zip", 882_893, 1000),
        ("tblT001101H4930.txt", 2_644_586, 500),
        ("shiga_250m_2015.csv", 1_410_415, 250),
    ],
)
def test_real_census_tables_have_their_known_totals(name, people, size_m, real_data, log):
    cells = read_population([real_data / "population" / name], monitor=log.monitor)
    assert (cells.values["population"].sum(), cells.size_m, log.warnings) == (people, size_m, "")


def test_secret_cells_keep_their_own_total(tmp_path):
    people = {5235000011: 3, 5235000012: 50, 5235000013: 140}
    path = write(tmp_path / "tblT001102Q5235.txt", estat_bytes(people, "T001102"))
    assert as_dict(read_population([path]), "population") == people


@pytest.fixture
def two_prefectures(tmp_path):
    write(tmp_path / "25.txt", estat_bytes({523500001: 10, 523500002: 7}))
    write(tmp_path / "26.txt", estat_bytes({523500002: 4, 523500003: 1}))
    return [tmp_path]


def test_a_code_with_two_counts_stops_the_import(two_prefectures):
    with pytest.raises(YureError, match=r"523500002 has 7 people in 25\.txt and 4 in 26\.txt"):
        read_population(two_prefectures)


@pytest.mark.parametrize(("rule", "people"), [(Repeats.ADD, 11), (Repeats.KEEP_FIRST, 7)])
def test_a_chosen_rule_settles_repeats_and_says_so(rule, people, two_prefectures, log):
    cells = read_population(two_prefectures, repeats=rule, monitor=log.monitor)
    assert as_dict(cells, "population") == {523500001: 10, 523500002: people, 523500003: 1}
    assert " 4 people" in log.infos + log.warnings


def test_a_second_download_of_a_file_is_counted_once(tmp_path, log):
    for name in ("a.txt", "a (1).txt"):
        write(tmp_path / name, estat_bytes({523500001: 10, 523500002: 7}))
    assert read_population([tmp_path], monitor=log.monitor).values["population"].sum() == 17
    assert "counted once" in log.warnings


def test_equal_counts_in_one_file_are_not_taken_for_a_copy(tmp_path):
    with pytest.raises(YureError, match="3 people in"):
        read_population([write(tmp_path / "a.csv", "mesh,pop\n52350000,3\n52350000,3\n")])


def test_sizes_may_be_mixed_side_by_side_but_not_on_top_of_each_other(tmp_path, log):
    km = write(tmp_path / "km.txt", estat_bytes({52350000: 8}, "T000846"))
    beside = write(tmp_path / "beside.txt", estat_bytes({523500011: 5}))
    inside = write(tmp_path / "inside.txt", estat_bytes({523500001: 5}))
    cells = read_population([km, beside], monitor=log.monitor)
    assert sorted(cells.values["population"]) == [2, 2, 2, 2, 5]
    assert "different e-Stat tables (T000846, T001101)" in log.warnings
    with pytest.raises(YureError, match="523500001 and 52350000 cover the same place"):
        read_population([km, inside])


def test_people_outside_the_area_and_blank_counts_are_reported(tmp_path, log):
    path = write(tmp_path / "a.csv", "mesh,pop\n52350000,3\n52350001,40\n52350002,*\n")
    cells = read_population([path], area(*synthetic.bounds(52350000)), monitor=log.monitor)
    assert as_dict(cells, "population") == {52350000: 3}
    assert "40 people in 2 cells lie outside" in log.warnings
    assert "1 rows have no count" in log.warnings


def test_adding_does_not_double_a_copied_file(tmp_path, log):
    for name in ("a.txt", "a (1).txt"):
        write(tmp_path / name, estat_bytes({523500001: 10, 523500002: 7}))
    cells = read_population([tmp_path], repeats=Repeats.ADD, monitor=log.monitor)
    assert cells.values["population"].sum() == 17 and "is a copy of" in log.warnings


def test_another_estat_statistic_is_not_taken_for_people(tmp_path):
    path = write(tmp_path / "a.txt", "KEY_CODE,T000917001\n,全産業 事業所数\n52350000,4\n")
    with pytest.raises(YureError, match="事業所数”, not the population"):
        read_population([path])
    assert len(read_population([path], count_column="T000917001")) == 1


def test_a_resorted_copy_is_counted_once(log):
    folder = ROOT / "test" / "cases" / "resorted_copy_added"
    cells = read_population([folder], repeats=Repeats.ADD, monitor=log.monitor)
    assert cells.values["population"].sum() == 30


@pytest.mark.parametrize(
    "copy",
    [
        "mesh_code,population\n5235475712,20\n5235475711,10.3333\n",
        "人口\tメッシュコード\r\n20\t5235475712\r\n0\t5235475713\r\n10.33\t5235475711\r\n".encode(
            "cp932"
        ),
    ],
)
def test_a_copy_in_another_order_or_format_is_counted_once(copy, tmp_path, log):
    first = write(tmp_path / "a.csv", "mesh_code,population\n5235475711,10.3333\n5235475712,20\n")
    paths = [first, write(tmp_path / "b.txt", copy)]
    cells = read_population(paths, repeats=Repeats.ADD, monitor=log.monitor)
    assert as_dict(cells, "population") == {5235475711: 10.3333, 5235475712: 20}
    assert "b.txt is a copy of a.csv" in log.warnings


@pytest.mark.parametrize(("last", "people"), [(16, 136), (17, 136 + 82)])
def test_an_extract_is_not_added_to_the_whole_but_shares_are(last, people, tmp_path, log):
    whole = dict(zip(synthetic.quarters(52354757), range(1, 17)))
    part = {**dict(list(whole.items())[10:]), "5235475744": last}
    paths = [
        write(tmp_path / n, estat_bytes(own)) for n, own in (("a.txt", whole), ("b.txt", part))
    ]
    cells = read_population(paths, repeats=Repeats.ADD, monitor=log.monitor)
    assert cells.values["population"].sum() == people
    assert ("all the 6 cells that they share" in log.warnings) == (last == 16)


@pytest.fixture
def future(tmp_path):
    """MLIT's layout. The second cell is secret, and added to the first except in PTN."""
    years = ",".join(f"PTN_{year}" for year in range(2020, 2075, 5))
    return write(
        tmp_path / "250m_mesh_2024_25.csv",
        f"MESH_ID,SHICODE,{years},HITOKU2050,GASSAN2050,PT00_2050,RTC_2050\n"
        f"5235360011,25201,{'12,' * 6}10.125,{'8,' * 4}@,,12.125,0.4\n"
        f"5235360012,25201,{'3,' * 6}2,{'1,' * 4}*,5235360011,0,0\n",
    )


@pytest.mark.parametrize("column", ["PTN_2050", "2050", "２０５０年"])
def test_a_year_of_the_future_population_keeps_its_fractions(column, future, log):
    cells = read_population([future], count_column=column, monitor=log.monitor)
    assert as_dict(cells, "population") == {5235360011: 10.125, 5235360012: 2}
    assert not log.warnings


@pytest.mark.parametrize(
    ("column", "problem"),
    [
        ("", "several years.*PTN_2020, PTN_2025, .*PTN_2070$"),
        ("RTC_2050", "not a number of people"),
        ("GASSAN2050", "not a number of people"),
    ],
)
def test_the_future_population_needs_a_column_of_people(column, problem, future, log):
    with pytest.raises(YureError, match=problem):
        read_population([future], count_column=column, monitor=log.monitor)


def test_a_column_that_moves_secret_cells_is_warned_of(future, log):
    read_population([future], count_column="PT00_2050", monitor=log.monitor)
    assert "moved to another cell" in log.warnings
