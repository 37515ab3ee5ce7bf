"""Water levels, soil names and strain curves as offices write them. All are synthetic."""

import math

import pytest

from support.borehole_files import borehole, log_xml
from support.paths import ROOT
from support.synthetic import write
from yure.core.errors import YureError
from yure.core.formats.boreholes.read import read_logs
from yure.core.formats.boreholes.soil_tables import read_soils
from yure.core.formats.boreholes.strain_curves import read_strain_curves
from yure.core.soil.inventory import boreholes_of

CASES = ROOT / "test" / "cases"
SOILS = read_soils()
NAN = math.nan


@pytest.mark.parametrize(
    ("name", "expected", "warning"),
    [("elev", NAN, "below their own end"), ("neg", 12.5, "minus sign"), ("hdr", 12.5, "")],
)
def test_the_cases_of_water_levels(log, name, expected, warning):
    (found,), _ = read_logs([CASES / "water_level" / f"{name}.csv"], log.monitor)
    assert found.water_m == pytest.approx(expected, nan_ok=True)
    assert warning in log.warnings and bool(warning) == bool(log.warnings)


@pytest.mark.parametrize(
    ("header", "cells", "expected", "warning"),
    [
        ("孔内水位", ["GL-12.5", "Ｇ．Ｌ．－１．５ｍ", "GL+0.4", "GL±0"], [12.5, 1.5, -0.4, 0], ""),
        ("地下水位(GL-m)", ["2", "水位なし", "確認できず", "-99.99"], [2, NAN, NAN, NAN], ""),
        ("地下水位（ＧＬ−ｍ）", ["2"], [2], ""),
        ("孔内水位深度(m)", ["2", "20.4"], [2, 20.4], ""),
        ("groundwater level", ["2", "-0.53", "3"], [2, -0.53, 3], ""),
        ("地下水位", ["-1.5", "-0.3", "-9", "+0.5"], [1.5, 0.3, 9, -0.5], "minus sign"),
        ("地下水位", ["2", "3", "-12.5", "-9"], [2, 3, 12.5, NAN], "minus sign"),
        ("地下水位", ["GL+2.5"], [-2.5], "above the ground"),
        ("地下水位", ["184.5"], [NAN], "184.5 m"),
        ("地下水位", ["-84.5"], [NAN], "below their own end"),
        ("水位標高,孔口標高", ["84.5,86", "99.9,101.9", "-3,-1", "9.5,9"], [1.5, 2, 2, -0.5], ""),
        ("地下水位(T.P.m),地盤高(T.P.m)", ["3.5,5"], [1.5], ""),
        ("地下水位(EL.m),地盤標高(m)", ["3.5,5"], [1.5], ""),
        ("water_elev,ground_elev", ["3.5,5"], [1.5], ""),
        ("地下水位,孔口標高", ["T.P.+84.5,T.P.+86.0", "EL=3.5m,5"], [1.5, 1.5], ""),
        ("地下水位深度,地下水位標高,孔口標高", ["1.5,3.5,5", ",3,5"], [1.5, 2], ""),
        ("水位標高,標高", ["3.5,-15"], [NAN], "as an elevation"),
        ("水位標高", ["3.5"], [NAN], "as an elevation"),
    ],
)
def test_water_levels_in_a_table(tmp_path, log, header, cells, expected, warning):
    rows = [f"B-{n},35.2,136.1,{z},砂,8,{c}" for n, c in enumerate(cells) for z in (5, 20)]
    text = "\n".join([f"孔名,緯度,経度,下端深度,土質名,N値,{header}", *rows])
    logs, _ = read_logs([write(tmp_path / "a.csv", text)], log.monitor)
    assert [each.water_m for each in logs] == pytest.approx(expected, nan_ok=True)
    assert warning in log.warnings and bool(warning) == bool(log.warnings)


@pytest.mark.parametrize("cells", [("2", "3", "-2.5"), ("-2", "-3", "2.5")])
def test_a_sign_against_the_rest_of_the_table_is_refused(tmp_path, log, cells):
    rows = "".join(f"B-{n},35.2,136.1,20,砂,{cell}\n" for n, cell in enumerate(cells))
    path = write(tmp_path / "a.csv", "孔名,緯度,経度,深度,土質,水位\n" + rows)
    logs, unread = read_logs([path], log.monitor)
    assert ([each.water_m for each in logs], unread) == ([2, 3], 1)
    assert "row 4" in log.warnings and "GL-2.5" in log.warnings


@pytest.mark.parametrize(
    ("upper", "lower", "cells"),
    [
        ("地下水位,,孔口標高", "深度(m),標高(m),", "1.5,3.5,5"),
        ("地下水位,孔口標高", "T.P.m,T.P.m", "3.5,5"),
        ("地下水位,孔口標高", "(GL-m),(T.P.m)", "1.5,5"),
        ("地下水位,孔口標高", "標高,", "3.5,5"),
    ],
)
def test_water_under_a_header_of_two_rows(tmp_path, log, upper, lower, cells):
    text = f"孔名,緯度,経度,下端深度,土質名,{upper}\n,,,,,{lower}\nB,35.2,136.1,20,砂,{cells}\n"
    (found,), _ = read_logs([write(tmp_path / "a.csv", text)], log.monitor)
    assert (found.water_m, log.warnings) == (1.5, "")


@pytest.mark.parametrize(
    ("readings", "expected", "warning"),
    [
        (["84.50"], NAN, "below their own end"),
        (["184.50", "2.0"], 2, "below their own end"),
        (["-12.50"], 12.5, "minus sign"),
        (["-3.50"], -3.5, "above the ground"),
        (["GL-3.50", "-9.99", "-9999"], 3.5, ""),
        (["T.P.+84.5"], 1.5, ""),
    ],
)
def test_water_levels_in_xml(tmp_path, log, readings, expected, warning):
    text = log_xml(water=readings, more="<孔口標高>86</孔口標高>")
    (found,), _ = read_logs([write(tmp_path / "BED0001.XML", text)], log.monitor)
    assert found.water_m == pytest.approx(expected, nan_ok=True)
    assert warning in log.warnings and bool(warning) == bool(log.warnings)


def test_a_corrected_copy_of_a_log_gives_the_level(log):
    paths = [CASES / "water_level" / name for name in ("elev.csv", "hdr.csv")]
    assert [each.water_m for each in read_logs(paths, log.monitor)[0]] == [12.5]


def test_colluvium_and_talus_give_one_avs30(log):
    logs, _ = read_logs([CASES / "colluvium_no_avs30" / "log.csv"], log.monitor)
    # 2 m of gravel with N = 8 at 1 m, 5 m of rock at 300 m/s, and the rest at 600 m/s.
    expected = 30 / (2 / (62.48 * 8**0.218 * 1.199) + 5 / 300 + 23 / 600)
    holes = boreholes_of(logs, SOILS, monitor=log.monitor)
    assert [hole.avs30_m_s for hole in holes] == pytest.approx([expected] * 3)
    assert not log.warnings


@pytest.mark.parametrize(
    ("code", "names"),
    [
        ("8", "崩積土層 段丘堆積物 低位段丘堆積層 土石流堆積物 現河床堆積物 礫混り土 レキ混じり土"),
        ("9", "人工材料 廃棄物 改良土 盛土(改良土) 浚渫土"),
        ("5", "風化土 強風化土"),
        ("1", "崩積土(礫混り粘土) 粘土質崩積土 段丘堆積物・粘性土 破砕帯(粘土) 改良土(粘土)"),
        ("11", "火砕流堆積物 火山灰堆積物"),
        ("13", "頁岩破砕帯 風化土/砂岩 ドレライト"),
    ],
)
def test_a_deposit_goes_by_its_soil_if_that_is_named(code, names):
    assert {name: SOILS.class_of(name).code for name in names.split()} == dict.fromkeys(
        names.split(), code
    )


@pytest.mark.parametrize(
    ("strata", "named"),
    [
        ([(2, "謎"), (20, "砂")], [(2, "表土"), (20, "砂")]),
        ([(0.1, "舗装"), (1.5, ""), (20, "砂")], [(0.1, "舗装"), (1.5, "表土"), (20, "砂")]),
        ([(4, "粘土"), (5, "謎"), (20, "砂")], [(4, "粘土"), (5, "粘土"), (20, "砂")]),
    ],
)
def test_a_thin_layer_without_a_class_voids_no_log(tmp_path, log, strata, named):
    logs, _ = read_logs([write(tmp_path / "BED0001.XML", log_xml(strata=strata))])
    (hole,) = boreholes_of(logs, SOILS, monitor=log.monitor)
    assert hole.avs30_m_s == pytest.approx(borehole(named).avs30_m_s)
    assert "thin layer has no class" in log.warnings


@pytest.mark.parametrize(
    ("strata", "depth_m"),
    [
        ([(1, "謎"), (2, "謎"), (3, "不詳"), (20, "砂")], NAN),
        ([(12, "砂"), (13, "謎"), (14, "謎"), (20, "砂")], 12),
        ([(z, "謎" if z % 2 else "砂") for z in range(10, 21)], 16),
    ],
)
def test_thick_or_many_layers_without_a_class_end_a_log(strata, depth_m):
    assert borehole(strata).depth_m == pytest.approx(depth_m, nan_ok=True)


CURVE = ((1e-6, 1, 0.01), (1e-4, 0.8, 0.04), (1e-3, 0.35, 0.14), (1e-2, 0.06, 0.22))


def curve(folder, log, header="ひずみ,G/G0,減衰定数", times=(1, 1, 1), sign="", rows=CURVE):
    lines = [",".join(f"{v * t:g}{sign}" for v, t in zip(row, times)) for row in rows]
    text = f"土質名,{header}\n" + "".join(f"砂,{line}\n" for line in lines)
    return read_strain_curves([write(folder / "a.csv", text)], SOILS, log.monitor).tables["砂"]


@pytest.mark.parametrize(
    ("header", "sign"),
    [
        ("ひずみ(%),G/G0(%),減衰定数(%)", ""),
        ("ひずみ(%),G/G0(%),減衰定数(%)", "%"),
        ("ひずみ,G/G0,減衰定数", "%"),
    ],
)
def test_per_cent_is_taken_once_in_every_column(tmp_path, log, header, sign):
    assert curve(tmp_path, log, header, (100,) * 3, sign).at(0.01) == pytest.approx((0.06, 0.22))
    assert not log.warnings


def test_excels_per_cent_cells(log):
    path = CASES / "damping_percent_format" / "strain_pctfmt.xlsx"
    found = read_strain_curves([path], SOILS, log.monitor).tables["砂"]
    assert (found.damping, log.warnings) == (pytest.approx([row[2] for row in CURVE]), "")


@pytest.mark.parametrize("times", [0.01, 100])
@pytest.mark.parametrize(("column", "name"), list(enumerate(["strain", "G/G0", "damping"])))
def test_a_column_that_is_off_by_a_hundred_is_named(tmp_path, log, column, name, times):
    with pytest.raises(YureError, match=f"row [25]: The highest {name} comes to"):
        curve(tmp_path, log, times=[times if n == column else 1 for n in range(3)])


@pytest.mark.parametrize(
    ("rows", "problem"),
    [
        ([(1e-8, 1, 0.02), (1e-5, 0.9, 0.04), (1e-4, 0.5, 0.1)], "ends below"),
        ([(1e-4, 1, 0.02), (1e-2, 0.7, 0.05), (0.1, 0.2, 0.2)], "hardly softened"),
        ([*CURVE[:3], (1e-2, 0.6, 0.22)], "G/G0 rises"),
        ([*CURVE[:3], (1e-2, 0.06, 0.022)], "damping falls"),
        ([(1e-6, 1, 0.0002), (1e-2, 1, 0.0002)], "stays below"),
    ],
)
def test_an_unusual_curve_is_said(tmp_path, log, rows, problem):
    curve(tmp_path, log, rows=rows)
    assert problem in log.warnings
