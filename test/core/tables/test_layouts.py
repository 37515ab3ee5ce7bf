"""Tables laid out as reports and Excel users have them. All data is synthetic."""

import io
import json
import zipfile

import pytest

from support.paths import ROOT
from support.synthetic import write
from support.workbook import book
from yure.core.errors import YureError
from yure.core.formats.boreholes.read import read_logs
from yure.core.formats.boreholes.soil_tables import read_soils
from yure.core.formats.boreholes.strain_curves import read_strain_curves
from yure.core.formats.faults import read_faults
from yure.core.formats.ground import read_ground
from yure.core.formats.observations import dispersion
from yure.core.formats.observations.read import read_observations
from yure.core.formats.population import read_population
from yure.core.observed.stations import Measure
from yure.core.tables import attributes
from yure.core.tables.table import read_tables

CASES = ROOT / "test" / "cases"
A, B, C = 5235369711, 5235369712, 5235369713
LAT, LON = 35 + 18 / 60 + 11 / 3600, 136 + 25 / 3600
SIZES = "走向,傾斜角,長さ,幅,上端深さ"


@pytest.fixture
def saved(tmp_path):
    def saved(content):
        is_case = isinstance(content, str) and "\n" not in content
        return [CASES / content if is_case else write(tmp_path / "表.csv", content)]

    return saved


@pytest.fixture
def people(saved, log):
    return lambda content, **options: (
        read_population(saved(content), monitor=log.monitor, **options)
        .values["population"]
        .tolist()
    )


@pytest.fixture
def plane(saved, log):
    return lambda content: read_faults(saved(content), monitor=log.monitor)[0].segments[-1]


@pytest.mark.parametrize(
    ("content", "counts"),
    [
        ("two_row_header/pop_merged.xlsx", [1000, 2000]),
        ("two_row_header/pop_merged_ruled.xlsx", [1000, 2000]),
        ("two_row_header/pop_two_row.csv", [10, 20]),
        (f"メッシュコード,人口,,\n,総数,男,女\n{A},10,4,6\n", [10]),
        (f"メッシュコード,人口,人口,人口\nメッシュコード,男,女,合計\n{A},4,6,10\n", [10]),
        (f",人口,,,世帯,\nメッシュコード,男,女,計,一般,総数\n{A},4,6,10,2,3\n", [10]),
        (f",男,,総数,\nメッシュコード,人口,世帯,人口,世帯\n{A},4,1,10,3\n", [10]),
        (f"表3\nメッシュコード,人口,,\n,男,女,計\n,千人,千人,千人\n{A},0.4,0.6,1\n", [1000]),
        (f"メッシュ,人口,,,\n,男,,総数,\n,65歳以上,計,65歳以上,計\n{A},1,4,3,10\n", [10]),
        (f"メッシュコード,人口,,\n,男,女,計\n,千人,,\n{A},0.4,0.6,1\n", [1000]),
        (f"mesh code,population,,\n,male,female,total\n{A},4,6,10\n", [10]),
    ],
)
def test_under_a_merged_heading_the_total_is_taken_and_the_rest_named(content, counts, people, log):
    assert people(content) == counts
    assert "are not used" in log.warnings
    assert "計 計" not in log.infos


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"メッシュコード,人口,\n,男,女\n{A},4,6\n", "人口 男, 人口 女.*total"),
        (f"メッシュコード,人口\n,男\n{A},4\n", "total"),
        (f"メッシュコード,人口,\n,2015,2020\n{A},4,6\n", "人口 2015, 人口 2020"),
        (f"メッシュコード,人口\n,(世帯)\n{A},4\n", "unit that does not fit"),
        (f"メッシュコード,人口(%)\n{A},4\n", "unit that does not fit"),
        (f"メッシュコード,人口\n,(億人)\n{A},4\n", "unit that does not fit"),
        (f"メッシュコード,人口\n{A},10\n{B},20\n,31\n", "row 4.*not the code"),
        (f"メッシュコード,人口\n{A},10\n大津市,7\n", "row 3.*大津市.*not the code"),
        (f"メッシュコード,人口\n{A},〃\n", "row 2.*no value above"),
        (f"甲,乙,人口\n{A},5236000011,5\n", "Several columns could be mesh_code"),
    ],
)
def test_what_cannot_be_told_is_refused(content, message, people):
    with pytest.raises(YureError, match=message):
        people(content)


@pytest.mark.parametrize("name", ["人口 2020", "2020"])
def test_a_column_under_a_merged_heading_can_be_chosen(name, people, log):
    assert people(f"メッシュコード,人口,\n,2015,2020\n{A},4,6\n", count_column=name) == [6]
    assert not log.warnings


@pytest.mark.parametrize(
    ("content", "counts"),
    [
        ("two_row_header/pop_sennin_row.csv", [1200, 300]),
        (f"メッシュコード,人口（千人）\n{A},1.2\n", [1200]),
        (f"メッシュコード,人口\n単位,万人\n{A},0.12\n", [1200]),
        (f"人口の表,（単位：千人、％）\nメッシュコード,人口\n{A},1.2\n", [1200]),
        (f"メッシュコード;人口(千人)\n{A};1,25\n", [1250]),
        (f'メッシュコード,人口\n{A},"1,200人"\n{B},同上\n', [1200, 1200]),
        (f"メッシュコード,人口\n,×1000\n{A},1.2\n", [1200]),
        (f"メッシュコード,人口\n,単位：千人\n{A},1.2\n", [1200]),
        (f"メッシュコード,人口\n(10桁),(千人)\n{A},1.2\n", [1200]),
        (f"(千人)\nメッシュコード,人口\n{A},1.2\n", [1200]),
        (f",千人\nメッシュコード,人口\n{A},1.2\n", [1200]),
        ("euc_jp/pop.csv", [5]),
        (f"地域メッシュ,総人口\n{A},5\n".encode("euc_jp"), [5]),
        (f"ﾒｯｼｭｺｰﾄﾞ,pop\n{A},5\n".encode("cp932"), [5]),
        ("refusals/pop_total_city.csv", [10, 20]),
        (f"市,メッシュコード,人口\n甲,{A},10\n甲,小計,10\n乙,{B},20\n,乙市計,20\n", [10, 20]),
        (f"Mesh5th,人口\n{A},5\n", [5]),
        (
            f"市コード,Mesh3rd,Mesh5th,人口\n25201,{A // 100},{A},5\n25201,{A // 100},{B},6\n",
            [5, 6],
        ),
        (f"メッシュコード,人口,人口\n{A},5,5\n", [5]),
        (book([["メッシュ\r\nコード", "人口"], [A, 5]]), [5]),
    ],
)
def test_other_layouts_give_the_right_people_without_a_warning(content, counts, people, log):
    assert people(content) == counts
    assert not log.warnings


@pytest.mark.parametrize(
    "content",
    [
        "refusals/pop_total_blank.csv",
        f"メッシュコード,人口\n滋賀県,30\n{A},10\n{B},20\n",
        f"メッシュコード,人口\n大津市,10\n{A},10\n草津市,20\n{B},20\n,30\n",
    ],
)
def test_a_total_without_a_label_is_known_by_its_sum(content, people, log):
    assert people(content) == [10, 20]
    assert "taken as totals" in log.warnings


@pytest.mark.parametrize("sign", ["…", "×", "***", "Ｘ", "・・・", "秘匿"])
def test_a_secret_cell_is_empty(sign, people, log):
    assert sum(people(f"メッシュコード,人口\n{A},{sign}\n{B},20\n")) == 20
    assert "1 rows have no count" in log.warnings


def test_people_in_a_cell_merged_over_two_codes_count_once(people):
    rows = [["メッシュコード", "人口"], [A, 30], [B, None], [C, 5]]
    assert sum(people(book(rows, ["B2:B3"]))) == 35


def test_an_old_workbook_is_read(people):
    pytest.importorskip("osgeo")
    assert people("refusals/pop_old.xls") == [10]


@pytest.mark.parametrize(
    "content",
    [
        "dms_columns/fault_dms_3cols.csv",
        "dms_columns/fault_dms_ruled.xlsx",
        f"断層名,緯度,,,経度,,,{SIZES}\nA,35°,18′,11″,136°,0′,25″,200,45,38,18,3\n",
        f"断層名,緯度,,,経度,,,{SIZES}\n,d,m,s,d,m,s\nA,35,18,11,136,0,25,200,45,38,18,3\n",
        f"name,LatDeg,LatMin,LatSec,LonDeg,LonMin,LonSec,{SIZES}\nA,35,18,11,136,0,25,200,45,38,18,3\n",
        f",°N,°E,°,°,km,km,m\n断層名,緯度,経度,{SIZES}\nA,{LAT},{LON},200,45,38,18,3000\n",
        "断層名,緯度,経度,走向,傾斜,,長さ,幅,深さ\n,,,,角度,方向,,,上端\n"
        f"A,{LAT},{LON},200,45,W,38,18,3\n",
        f"断層名,緯度,分,秒,経度,分,秒,{SIZES}\nA,35,18,11,136,0,25,200,45,38,18,3\n",
        f"断層名,緯度,,,経度,,,{SIZES}\nA,35,18,11,136,,25,200,45,38,18,3\n",
        f"断層名,緯度,,,,,,経度,,,,,,{SIZES}\nA,35,°,18,′,11,″,136,°,0,′,25,″,200,45,38,18,3\n",
        f"断層名,,緯度,,,経度,,{SIZES}\n,度,分,秒,度,分,秒\nA,35,18,11,136,0,25,200,45,38,18,3\n",
        f"断層名,緯度度,経度度,緯度分,経度分,緯度秒,経度秒,{SIZES}\nA,35,136,18,0,11,25,200,45,38,18,3\n",
        "name,lat_d,lat_m,lat_s,lon_deg,lon_min,lon_sec,strike,dip,length_m,width_m,top_m\n"
        "A,35,18,11,136,0,25,200,45,38000,18000,3000\n",
        "断層名,断層原点,,,,,,走向,傾斜角,長さ,幅,上端\n,緯度,,,経度,,,θ,δ,L,W,深さ\n"
        ",°,′,″,°,′,″,°,°,km,km,m\nA,35,18,11,136,0,25,200,45,38,18,3000\n",
        "断層名,位置,,諸元,,,,\n,緯度,経度,走向θ(°),傾斜角δ(°),長さL(km),幅W(km),上端深さ(m)\n"
        "A,35°18′11″,136°0′25″,200,45,38km,18 km,3000\n",
        f"断層名,緯度,経度,走向,,,傾斜角,長さ,幅,上端深さ\nA,{LAT},{LON},S,20,W,45,38,18,3\n",
    ],
)
def test_a_fault_is_where_the_table_says(content, plane, log):
    own = plane(content)
    assert own.start == pytest.approx((LON, LAT), abs=1e-9)
    sizes = own.strike_deg, own.dip_deg, own.length_km, own.width_km, own.top_km
    assert sizes == pytest.approx((200, 45, 38, 18, 3), abs=1e-3)
    assert not log.warnings


def test_a_unit_row_applies_to_a_fault(plane):
    assert plane("two_row_header/fault_unit_row.csv").top_km == 0.02


def test_minutes_do_not_follow_decimal_degrees(plane):
    with pytest.raises(YureError, match=r"row 2.*35\.3 18.*not an angle"):
        plane(f"緯度(度),緯度(分),経度,{SIZES}\n35.3,18,136,200,45,38,18,3\n")


def test_a_decimal_under_degrees_and_minutes_is_ambiguous(plane):
    with pytest.raises(YureError, match=r"35\.1811.*run together"):
        plane(f"緯度(度分秒),経度,{SIZES}\n35.1811,136,200,45,38,18,3\n")


def test_cells_merged_down_a_workbook_hold_for_each_row(saved, log):
    rows = [["断層名", "緯度", "経度", *SIZES.split(",")], ["A", 35, 136, 0, 45, 20, 18, 3]]
    rows.append([None, 35.18, 136, "〃", None, 10, None, None])
    merged = ["A2:A3", "E2:E3", "G2:G3", "H2:H3"]
    (fault,) = read_faults(saved(book(rows, merged)), monitor=log.monitor)
    assert [(s.dip_deg, s.width_km, s.top_km) for s in fault.segments] == [(45, 18, 3)] * 2


@pytest.mark.parametrize("name", ["bore_3cols.csv", "bore_3colsb.csv"])
def test_a_borehole_is_where_the_table_says(name, saved, log):
    (found,), _ = read_logs(saved(f"dms_columns/{name}"), log.monitor)
    assert found.position == pytest.approx((LON + 0.1, LAT), abs=1e-9)


@pytest.mark.parametrize("name", ["obs_2row.csv", "obs_3cols.csv"])
def test_a_station_is_where_the_table_says(name, saved, log):
    (one,) = read_observations(saved(f"dms_columns/{name}"), monitor=log.monitor).stations
    assert (one.lon_deg, one.lat_deg, one.value) == pytest.approx((136.1, 35.3, 5.2))


@pytest.mark.parametrize("header", ["PGA(g)\n", "PGA\n,,g\n", "pga_g\n", "最大加速度\n度,度,(G)\n"])
def test_an_acceleration_in_g_is_converted_once(header, saved, log):
    paths = saved(f"緯度,経度,{header}35,136,0.5\n")
    (one,) = read_observations(paths, Measure.PGA, monitor=log.monitor).stations
    assert one.value == pytest.approx(490.3325)


def test_sites_side_by_side_each_get_their_curve(saved, log):
    tables = read_tables(saved("two_row_header/disp_wide2row.csv"), dispersion.COLUMNS, log.monitor)
    curves = dispersion.read_curves(tables, log.monitor)
    assert {curve.name: curve.c_m_s[-1] for curve in curves} == {"大津": 560, "草津": 400}


@pytest.mark.parametrize("heading", ["", "減衰定数", "減衰定数(%)"])
def test_excels_per_cent_cells_mean_what_they_show(heading, saved, log):
    rows = [("砂", 1e-6, 1, 0.01), ("砂", 1e-3, 0.35, 0.14), ("砂", 0.01, 0.06, 0.22)]
    content = book([("土質名", "ひずみ", "G/G0", heading), *rows], percent=[2, 3])
    paths = saved(content if heading else "damping_percent_format/strain_pctfmt.xlsx")
    (curve,) = read_strain_curves(paths, read_soils(), log.monitor).tables.values()
    assert (curve.damping[-1], curve.modulus_ratio[-1]) == pytest.approx((0.22, 0.06))


@pytest.mark.parametrize(
    "extra", ["すべり角度", "rake angle", "rkae", "Mw(参考)", "長さ(評価)", ""]
)
def test_a_column_that_looks_meant_is_warned_of(extra, plane, log):
    plane(f"断層名,緯度,経度,備考,{SIZES},{extra}\nA,35,136,1,200,45,38,18,3,7\n")
    assert (extra or "#10 (7") in log.warnings and "備考" not in log.warnings


def test_zipped_shapefiles_and_geojson_are_tables_of_cells(saved, people, log, monkeypatch):
    monkeypatch.setattr(attributes, "_BLOCK_BYTES", 64)
    for name in ("250m_mesh_2024_25_SHP.zip", "250m_mesh_2024_25.geojson"):
        assert people(f"mesh_shapefile_zip/{name}", count_column="PTN_2050") == [8.25]
    paths = saved("mesh_shapefile_zip/Z-V4-JAPAN-AMP-VS400_M250-SHAPE-5235_SHP.zip")
    assert read_ground(paths, monitor=log.monitor).values["avs30"].tolist() == [300]


def test_an_unpacked_shapefile_is_read_unless_it_lies_among_tables(tmp_path, log):
    name = "Z-V4-JAPAN-AMP-VS400_M250-SHAPE-5235"
    with zipfile.ZipFile(CASES / "mesh_shapefile_zip" / f"{name}_SHP.zip") as archive:
        archive.extractall(tmp_path)
    for path in (tmp_path, tmp_path / f"{name}.shp"):
        assert read_ground([path], monitor=log.monitor).values["avs30"].tolist() == [300]
    write(tmp_path / "a.csv", f"mesh_code,avs30\n{A},200\n")
    assert read_ground([tmp_path], monitor=log.monitor).values["avs30"].tolist() == [200]


def zipped():
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("a.shp", "")
    return data.getvalue()


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (json.dumps({"mag": 7, "id": "x"}).encode(), "a JSON file"),
        (json.dumps([{"mag": 7}]).encode("utf-16"), "a JSON file"),
        (b"<!DOCTYPE html><html>404", "a web page"),
        (b'<?xml version="1.0"?><a b="c">', "an XML file"),
        (b"%PDF-1.7\n\0", "a PDF"),
        (bytes(304) + b"\6\0\0\0" + bytes(400), "SAC"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "password-protected"),
        (b"SQLite format 3\0", "GeoPackage"),
        (zipped(), "should end in .zip"),
    ],
)
def test_another_kind_of_file_is_called_what_it_is(content, kind, people, plane):
    with pytest.raises(YureError, match=f"表.csv: This is .*{kind}"):
        people(content)
    with pytest.raises(YureError) as refusal:
        plane(content)
    assert "quotation" not in str(refusal.value) and "ownload" not in str(refusal.value)


def test_garbled_names_come_with_a_word_on_encoding(people):
    with pytest.raises(YureError, match="encoding UTF-8"):
        people(f"网格代码,人口\n{A},5\n".encode("gbk"))
