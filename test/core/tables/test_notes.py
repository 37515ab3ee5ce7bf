"""What titles, notes and further rows of a heading say. All data is synthetic."""

import pytest

from support.synthetic import write
from support.workbook import book
from yure.core.errors import YureError
from yure.core.formats.boreholes.read import read_logs
from yure.core.formats.boreholes.soil_tables import read_soils
from yure.core.formats.boreholes.strain_curves import read_strain_curves
from yure.core.formats.faults import read_faults
from yure.core.formats.ground import read_ground
from yure.core.formats.ground.deep import read_deep_model
from yure.core.formats.observations import dispersion
from yure.core.formats.observations.read import read_observations
from yure.core.formats.population import read_population
from yure.core.tables.table import read_tables

A, B = 5235369711, 5235369712
SIZES = "走向,傾斜角,長さ,幅,上端深さ"
FAULT, PLANE = f"断層名,緯度,経度,{SIZES}", "35.3,136,200,45,38,18,3"
LOG = "孔名,緯度,経度"


@pytest.fixture
def read(tmp_path, log):
    return lambda reader, content: reader(
        [write(tmp_path / "表.csv", content)], monitor=log.monitor
    )


@pytest.mark.parametrize(
    "content",
    [
        f"表1 メッシュ別人口（千人）\nメッシュコード,人口\n{A},1.2\n",
        f"メッシュコード,総数,男,女\n{A},1200,500,700\n",
        f"メッシュコード,人口\n（単位：人）\n{A},1200\n",
        f"メッシュコード,人口\n,令和2年10月1日現在\n{A},1200\n",
        f"単位は千人\nメッシュコード,人口\n{A},1.2\n",
        f"メッシュコード,人口,単位\n{A},1.2,千人\n",
        f"メッシュコード,人口,\n{A},1.2,千人\n",
        f"メッシュコード,人口\n{A},1200\n（単位：人）\n",
    ],
)
def test_people_are_found_in_the_unit_that_is_written_anywhere(content, read, log):
    assert read(read_population, content).values["population"].tolist() == [1200]
    assert not log.warnings


@pytest.mark.parametrize(
    ("reader", "content", "message"),
    [
        (read_population, f"メッシュコード,人口\n{A},1.2\n（単位：千人）\n", "row 3.*gives a unit"),
        (read_population, f"メッシュコード,人口,\n{A},1.2,千人\n{B},5,人\n", "differ in unit"),
        (
            read_population,
            f"メッシュコード,人口,,\n,男,女,不詳\n{A},4,6,1\n",
            "none of them is a total",
        ),
        (
            read_population,
            f"メッシュコード,性別,人口\n{A},男,4\n{A},計,4\n",
            "Keep only the totals",
        ),
        (read_faults, f"{FAULT}\n,(dd.mmss),(ddd.mmss)\nA,{PLANE}\n", "run together"),
        (read_faults, "".join(f"{name},1\n" for name in FAULT.split(",")), "Transpose"),
        (
            read_observations,
            "緯度,経度,震度,\n,,前震,本震\n35,136,4,5\n",
            "Several columns could be",
        ),
    ],
)
def test_a_refusal_gives_advice_that_fits(reader, content, message, read):
    with pytest.raises(YureError, match=message):
        read(reader, content)


@pytest.mark.parametrize(
    ("reader", "content", "words"),
    [
        (read_population, f"メッシュコード,人口\n,外国人\n{A},4\n", "人口 外国人 → population"),
        (read_faults, f"断層名,断層中心,,{SIZES}\n,緯度,経度\nA,{PLANE}\n", "断層中心 緯度 →"),
        (
            read_faults,
            f"表1（上端深さはm）\n{FAULT}\nA,{PLANE}\n",
            "not applied to column 上端深さ",
        ),
        (
            read_logs,
            f"{LOG},土質,深度,水位\nB,35,136,砂,9,4\n注：水位は標高\n",
            "not applied to column 水位",
        ),
        (read_faults, f"{FAULT},備考\nA,{PLANE},東傾斜\n", "備考 holds directions"),
        (read_faults, f"内陸・海溝型地震\n{FAULT}\nA,{PLANE}\n", "taken as crustal"),
        (read_observations, "緯度,経度,震度\n35,136,4.2\n注：座標は日本測地系\n", "450 m off"),
    ],
)
def test_words_that_change_the_meaning_are_warned_of(reader, content, words, read, log):
    read(reader, content)
    assert words in log.warnings


@pytest.mark.parametrize(
    ("content", "is_moved"),
    [
        (f"断層名,日本測地系,,{SIZES}\n,緯度,経度\nA,{PLANE}\n", True),
        (f"{FAULT}\nA,{PLANE}\n※座標は旧測地系による\n", True),
        (f"{FAULT}\nA,{PLANE}\n※日本測地系から世界測地系に変換した\n", False),
        (f"座標は日本測地系2011\n{FAULT}\nA,{PLANE}\n", False),
        (
            f"断層名,日本測地系,,世界測地系,,{SIZES}\n,緯度,経度,緯度,経度\nA,35,137,{PLANE}\n",
            False,
        ),
    ],
)
def test_the_datum_is_that_of_the_heading_or_note(content, is_moved, read, log):
    # Near Lake Biwa the old datum is about 10.5″ east and 11.6″ south.
    expected = (136 - is_moved * 10.5 / 3600, 35.3 + is_moved * 11.6 / 3600)
    assert read(read_faults, content)[0].segments[0].start == pytest.approx(expected, abs=1e-4)
    assert ("450 m" in log.warnings) == is_moved


@pytest.mark.parametrize(
    "content",
    [
        f"{FAULT}\n【内陸地震】\nA,{PLANE}\n表2 海溝型地震\nB,{PLANE}\n全体,{PLANE}\n",
        f"区分,{FAULT}\n内陸,A,{PLANE}\n海溝型,B,{PLANE}\n〃,C,{PLANE}\n",
        f"タイプ,区分,{FAULT}\n逆断層,内陸,A,{PLANE}\n逆断層,海溝型,B,{PLANE}\n,海溝型,C,{PLANE}\n",
    ],
)
def test_an_earthquake_type_holds_for_its_block_of_rows(content, read):
    types = [fault.event_type.value for fault in read(read_faults, content)]
    assert types == ["crustal", "interplate", "interplate"]


@pytest.mark.parametrize("mark", ["(同上)", "↑", "―"])
def test_more_marks_for_the_fault_above(mark, read):
    (fault,) = read(read_faults, f"{FAULT}\nA,{PLANE}\n{mark},34.98,135.86,200,45,9,18,3\n")
    assert len(fault.segments) == 2


def test_names_may_share_a_row_with_units(read, log):
    heading = (
        f"断層名,断層原点,,,,,,{SIZES}\n,北緯,,,東経,,,(°),(°),(km),(km),(m)\n,度,分,秒,度,分,秒\n"
    )
    (plane,) = read(read_faults, f"{heading}A,35,18,0,136,6,0,200,45,38,18,3000\n")[0].segments
    assert (*plane.start, plane.top_km) == pytest.approx((136.1, 35.3, 3))
    assert not log.warnings


def test_a_dip_direction_in_the_next_column_turns_the_plane(read):
    content = "緯度,経度,走向,傾斜角,,長さ,幅,上端深さ\n35.3,136,200,45,東傾斜,38,18,3\n"
    assert read(read_faults, content)[0].segments[0].strike_deg == pytest.approx(20, abs=0.1)


def test_avs30_merged_down_holds_for_each_cell(read):
    content = book([["メッシュコード", "AVS30"], [A, 250], [B, None]], ["B2:B3"])
    assert read(read_ground, content).values["avs30"].tolist() == [250, 250]


@pytest.mark.parametrize(
    ("heading", "first", "second"),
    [
        ("深度,,,N値", "0,～,5,10", "5,～,20,60"),
        ("深度(m),,平均N値", "0.5,5,10", "5,20,60"),
        ("深度,N値", "0～5,10", "5.0-20.0m,60"),
        ("下端深度,N値,\n,,,,,打撃回数,貫入量(cm)", "5,10,30", "20,50,25"),
    ],
)
def test_a_logs_depths_and_blows_may_take_several_cells(heading, first, second, read, log):
    content = f"{LOG},土質名,{heading}\nB,35,136,砂,{first}\nB,35,136,礫,{second}\n"
    (found,), _ = read(read_logs, content)
    assert [stratum[0] for stratum in found.strata] == [5, 20]
    assert [test[1] for test in found.tests] == [10, 60]
    assert not log.warnings


@pytest.mark.parametrize(
    ("units", "water", "weight"), [("T.P.m,tf/m3", 4.5, 1.8), (",kg/m3", "GL-150cm", 1800)]
)
def test_a_logs_water_and_weight_follow_their_units(units, water, weight, read):
    heading = f"{LOG},土質名,下端深度,孔口標高,地下水位,単位体積重量\n,度,度,,m,m,{units}\n"
    (found,), _ = read(read_logs, f"{heading}B,35,136,砂,20,6,{water},{weight}\n")
    assert (found.water_m, found.samples[0][1]) == pytest.approx((1.5, 17.652), abs=1e-3)


@pytest.mark.parametrize(
    "content",
    [
        "層厚,速度(m/s),,密度\n,P波,S波,\n0.1km,1800,600,1.9\n半無限,5500,3100,2.6\n",
        "深度(m),,Vp,Vs,ρ\n上面,下面,m/s,km/s,t/m3\n0,100,1800,0.6,1.9\n100,,5500,3.1,2.6\n",
        "(単位：km)\n層厚,Vp,Vs,密度\n0.1,1.8,0.6,1.9\n,5.5,3.1,2.6\n",
    ],
)
def test_deep_layers_follow_their_units(content, read):
    grid = read(read_deep_model, content)
    assert grid.bottoms_m.tolist() == [[100]]
    assert grid.materials[0][:3] == (1800, 600, 1900)


@pytest.mark.parametrize(
    ("heading", "row", "expected"),
    [
        (
            "甲,,乙,\n周波数,位相速度,周波数,位相速度",
            "{f},500,{f}0,400",
            {"甲": (5, 500, 25), "乙": (50, 400, 20)},
        ),
        (
            "周波数,位相速度,\n,No.1,No.2",
            "{f},500,400",
            {"No.1": (5, 500, 25), "No.2": (5, 400, 20)},
        ),
        (
            "周波数,位相速度,,,\n,甲,,乙,\n,平均,標準偏差,平均,標準偏差",
            "{f},500,7,400,9",
            {"甲": (5, 500, 7), "乙": (5, 400, 9)},
        ),
        ("周波数,位相速度,\n,理論値,観測値", "{f},500,400", {"表": (5, 400, 20)}),
        ("周波数,位相速度(cm/s),標準偏差", "{f},50000,700", {"表": (5, 500, 7)}),
    ],
)
def test_each_site_takes_its_own_columns(heading, row, expected, tmp_path, log):
    content = "\n".join([heading, *(row.format(f=f) for f in range(1, 6))])
    tables = read_tables([write(tmp_path / "表.csv", content)], dispersion.COLUMNS, log.monitor)
    curves = dispersion.read_curves(tables, log.monitor)
    assert {c.name: (c.freq_hz[-1], c.c_m_s[-1], c.sd_m_s[-1]) for c in curves} == expected


def test_soils_side_by_side_each_get_their_curve(tmp_path, log):
    rows = "1e-4,1,1,1,2\n0.1,0.35,14,0.5,9\n1,0.06,22,0.1,17\n"
    path = write(tmp_path / "表.csv", f"ひずみ(%),甲,,乙,\n,G/G0,h(%),G/G0,h(%)\n{rows}")
    curves = read_strain_curves([path], read_soils(), log.monitor).tables
    assert {soil: curve.damping[-1] for soil, curve in curves.items()} == {"甲": 0.22, "乙": 0.17}
