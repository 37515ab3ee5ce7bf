"""Synthetic fault tables and ruptures, laid out as reports, Excel users and ShakeMap do."""

import json
import math

import pytest
from pyproj import Geod

from support import record_files
from support.synthetic import write
from yure.core.errors import YureError
from yure.core.formats.faults import read_faults
from yure.core.source.fault import EventType

GEOD = Geod(ellps="GRS80")
PLANE = "緯度,経度,走向,傾斜角,長さ,幅,上端深さ"
SOUTH, NORTH = "35.00,136,0,45,30,18,1", "35.27,136,10,45,30,18,1"
# Irikura and Miyake's relation gives these for 540 and 1,080 km².
ONE_MW, BOTH_MW = pytest.approx(6.74, abs=0.005), pytest.approx(7.14, abs=0.005)


@pytest.fixture
def read(tmp_path, log):
    def read(*lines, name="f.csv"):
        return read_faults([write(tmp_path / name, "\n".join(lines))], monitor=log.monitor)

    return read


@pytest.mark.parametrize(
    ("strike", "dip", "dips_to"),
    [
        *(("200", d, 110) for d in ("45°E", "E45", "東45°", "４５度東傾斜", "45 SE", "135°E")),
        *(("N20°E", d, 290) for d in ("45°W", "W45°", "45度西傾斜", "北西傾斜45°", "45°(西落ち)")),
        *(("20", d, 110) for d in ("45e", "東に45度傾斜", "45 deg east", "45°東側", "4.5e1")),
        ("N80°E", "45°N", 350),
        ("N80°E", "45°S", 170),
        ("E20°S", "45", 200),
        ("E20°N", "45", 160),
        ("W20°S", "45", 340),
        ("W20N", "南45", 200),
        ("北20度西", "45", 70),
        ("S20°30'E", "45", 249.5),
        ("N-20°-E", "45", 110),
    ],
)
def test_a_letter_beside_the_dip_is_its_direction(strike, dip, dips_to, read, log):
    (fault,) = read(PLANE, f"35.3,136,{strike},{dip},38,18,3")
    (plane,) = fault.segments
    assert plane.dip_deg == 45
    assert (plane.strike_deg + 90) % 360 == pytest.approx(dips_to, abs=0.3)
    assert (136, 35.3) in (plane.start, plane.end)
    assert not log.warnings


@pytest.mark.parametrize("dip", ["垂直", "90°N", "90(鉛直)"])
def test_a_vertical_plane_has_no_side(dip, read):
    assert read(PLANE, f"35,136,0,{dip},38,18,3")[0].segments[0].start == (136, 35)


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ("N10°E,45°N,", "column 傾斜角: 45°N: The dip side .* lies along"),
        ("20,45°W,東", "said to dip to “東”"),
        ("20,135°E,", "leans to the left"),
        ("20,E45W,", "is not a dip"),
        ("20,45～60°E,", "not an angle"),
        ("20,45°東側隆起,", "not a dip side"),
        ("N20°S,45,", "not a strike"),
        ("S20,45,", "not a strike"),
        ("NE-SW,45,", "column 走向"),
    ],
)
def test_a_direction_that_settles_nothing_is_refused(cells, message, read):
    with pytest.raises(YureError, match=message):
        read("緯度,経度,長さ,幅,上端深さ,走向,傾斜角,傾斜方向", f"35,136,38,18,3,{cells}")


def test_a_column_of_directions_is_never_passed_over_in_silence(read, log):
    with pytest.raises(YureError, match="said to dip to “西”"):
        read(f"{PLANE},傾斜の向き", f"{SOUTH},西")
    read(f"{PLANE},方位,隆起側", f"{SOUTH},西,東")
    (warning,) = log.warnings.splitlines()
    assert "column 方位 holds directions" in warning


@pytest.mark.parametrize("header", ["ケース", "Case No.", "条件"])
def test_cases_are_separate_earthquakes(header, read, log):
    rows = ["A,ケース1,35.3,136,200,45,38,18,3", "A,ケース2,35.3,136,200,60,38,16,3"]
    first, second, other = read(f"断層名,{header},{PLANE}", *rows, f"B,ケース1,{SOUTH}")
    assert (first.fault_id, second.name, other.fault_id) == ("A_ケース1", "A ケース2", "B")
    assert (first.mw, second.segments[0].dip_deg) == (pytest.approx(6.88, abs=0.005), 60)
    assert not log.warnings


@pytest.mark.parametrize("mark", ["〃", "同上"])
def test_a_ditto_mark_is_the_fault_above(mark, read, log):
    (fault,) = read(f"断層名,{PLANE}", f"A,{SOUTH}", f"{mark},{NORTH}")
    assert (fault.name, fault.mw, log.warnings) == ("A", BOTH_MW, "")


def test_merged_cells_go_on_from_the_row_above(read, log):
    rows = [f"A,1,{SOUTH}", f",,{NORTH}", f",2,{SOUTH}", f"B,,{NORTH}"]
    faults = read(f"断層名,ケース,{PLANE}", *rows)
    assert [(f.name, f.mw) for f in faults] == [("A 1", BOTH_MW), ("A 2", ONE_MW), ("B", ONE_MW)]
    assert "rows 3, 4 leave the fault or the case empty" in log.warnings


@pytest.mark.parametrize(
    ("second", "message"),
    [
        ("A,,35.00,136,0,60,30,16,1", "row 2, 3: A: Segments 1 and 2 cover the same stretch"),
        ("A,,35.00,136,0,45,20,18,3", "same stretch"),
        ("A,,35.27,136,180,45,30,18,1", "same stretch"),
        ("A,,33.1,131,180,45,18,18,3", r"Segment 2 lies 50\d km from the rest"),
        (",,36,136,0,45,18,18,3", "81 km from the rest"),
        (f"A,2,{NORTH}", "row 2: The fault has several cases, and this row is in none"),
    ],
)
def test_rows_that_cannot_be_one_rupture_are_refused(second, message, read):
    with pytest.raises(YureError, match=message):
        read(f"断層名,ケース,{PLANE}", f"A,,{SOUTH}", second)


@pytest.mark.parametrize(
    ("second", "warning"),
    [
        ("35.00,136.03,0,30,30,18,2", "same stretch"),
        ("35.6,136,0,45,30,18,1", "37 km from the rest"),
        ("35.00,136.139,0,70,30,5,13.7", ""),  # the same plane, bending at depth
        ("35.00,136,90,90,30,14,1", ""),  # a conjugate
    ],
)
def test_rows_that_may_be_one_rupture_are_at_most_pointed_out(second, warning, read, log):
    (fault,) = read(f"断層名,{PLANE}", f"A,{SOUTH}", f"A,{second}")
    assert len(fault.segments) == 2
    assert warning in log.warnings if warning else not log.warnings


@pytest.mark.parametrize(
    "header",
    [
        *("断層No.", "断層№", "断層ＮＯ", "断層記号", "断層モデルNo.", "津波断層モデル番号"),
        *("Fault_No", "震源断層名", "断層", "想定地震", "No."),
    ],
)
def test_the_column_of_faults_under_its_many_names(header, read, log):
    (fault,) = read(f"{header},{PLANE}", f"F01,{SOUTH}", f"F01,{NORTH}")
    assert (fault.fault_id, fault.mw, log.warnings) == ("F01", BOTH_MW, "")


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (["1,A", "2,A", "3,B"], {"A": 2, "B": 1}),
        (["1,A", "2,A", "1,B"], {"A": 2, "B": 1}),
        (["1,A南部", "1,A北部", "2,B"], {"1": 2, "2": 1}),
        (["F1,A", ",", "F2,A"], {"F1": 2, "F2": 1}),
    ],
)
def test_a_number_beside_a_name_may_count_faults_or_rows(keys, expected, read):
    rows = map(",".join, zip(keys, (SOUTH, NORTH, SOUTH)))
    assert {f.fault_id: len(f.segments) for f in read(f"断層No.,断層名,{PLANE}", *rows)} == expected


def test_adjoining_rows_without_a_known_id_are_pointed_out(read, log):
    assert [f.mw for f in read(f"対象,{PLANE}", f"甲,{SOUTH}", f"甲,{NORTH}")] == [ONE_MW] * 2
    assert "lie end to end, but are separate earthquakes: 1 + 2" in log.warnings


@pytest.mark.parametrize(
    ("header", "value", "expected"),
    [
        ("種別", "海溝型", EventType.INTERPLATE),
        ("地震の種類区分", "スラブ内", EventType.INTRASLAB),
        ("備考", "プレート境界型地震", EventType.INTERPLATE),
        ("分類", "海溝型（沈み込んだプレート内）", EventType.INTRASLAB),
        ("地震タイプ,細分", "海溝型,スラブ内", EventType.INTRASLAB),
        ("地震タイプ,備考", "地殻内,プレート境界", EventType.CRUSTAL),
        ("区分", "内陸直下型", EventType.CRUSTAL),
        ("種別", "逆断層", EventType.CRUSTAL),
    ],
)
def test_the_earthquake_type_is_found_by_its_values(header, value, expected, read, log):
    (fault,) = read(f"{PLANE},Mw,{header}", f"{SOUTH},6.8,{value}")
    assert (fault.event_type, log.warnings) == (expected, "")


def test_types_that_are_unknown_or_left_empty_are_pointed_out(read, log):
    read(f"断層名,{PLANE},備考", f"A,{SOUTH},プレートの沈み込みに伴う")
    assert "column 備考 has “プレートの沈み込みに伴う”" in log.warnings
    read(f"断層名,{PLANE},種別", f"A,{SOUTH},海溝型", f"B,{NORTH},")
    assert "are taken as crustal: B" in log.warnings


@pytest.mark.parametrize("row", ["33.3,136,250,10,150,180,5", "34.1,132.7,180,55,30,18,38"])
def test_a_crustal_plane_too_wide_or_deep_for_the_crust_is_pointed_out(row, read, log):
    read(PLANE, row)
    assert "too wide or too deep for the crust" in log.warnings


@pytest.mark.parametrize(
    ("header", "first", "second", "mw"),
    [("Mw", 6.5, 6.6, 6.755), ("Mw", 7, 7, 7), ("セグメント別Mw", 7, 7, 7 + math.log10(2) / 1.5)],
)
def test_the_moments_of_segments_add_up(header, first, second, mw, read):
    (fault,) = read(f"断層名,{PLANE},{header}", f"甲,{SOUTH},{first}", f"甲,{NORTH},{second}")
    assert fault.mw == pytest.approx(mw, abs=1e-3)


@pytest.mark.parametrize(
    ("text", "year"),
    [
        *((text, 2014) for text in ("平成26年", "H26.3", "平成２６年度", "2014年3月", "2014/3/1")),
        *[("令和元年", 2019), ("R2", 2020), ("昭和55年", 1980), ("2014.0", 2014), ("近年", None)],
    ],
)
def test_years_of_an_era(text, year, read, log):
    assert read(f"{PLANE},公表年", f"{SOUTH},{text}")[0].year == year
    assert ("is not a year" in log.warnings) == (year is None)


RING = [[136, 35, 1], [136, 35.27, 1], [136.11, 35.27, 11], [136.11, 35, 11], [136, 35, 1]]


def geojson(kind, coordinates, **metadata):
    feature = {"type": "Feature", "geometry": {"type": kind, "coordinates": coordinates}}
    return json.dumps({"type": "FeatureCollection", "features": [feature], "metadata": metadata})


@pytest.mark.parametrize(
    "content",
    [
        geojson("MultiPolygon", [[RING]]),
        geojson("Polygon", [RING[::-1]]),
        "# synthetic\n" + "\n".join(f"{lat} {lon}  {depth}" for lon, lat, depth in RING) + "\n>",
        "\n".join(f"{lon},{lat},{depth}" for lon, lat, depth in [*RING[2:], *RING[1:3]]),
    ],
)
def test_a_shakemap_rupture_from_any_corner_and_in_either_form(content, read, log):
    (fault,) = read(content, name="rupture.txt")
    (plane,) = fault.segments
    sizes = (plane.length_km, plane.width_km, plane.dip_deg, plane.top_km)
    assert sizes == pytest.approx((30, 14.2, 45, 1), abs=0.1)
    assert plane.start == pytest.approx((136, 35))
    assert (plane.rake_deg, log.warnings) == (None, "")


def test_a_rupture_of_several_quadrilaterals_and_strands(read, log):
    top = [(136, 35), (136, 35.2), (136.1, 35.4)]
    bent = [[*at, 2] for at in top] + [[*at, 15] for at in top[::-1]] + [[*top[0], 2]]
    strand = [[lon + 0.1, lat + 0.42, depth] for lon, lat, depth in RING]
    content = geojson("MultiPolygon", [[bent, strand]], id="x1", mag=7.2, mech="RS", rake=0.0)
    (fault,) = read(content, name="rupture.json")
    assert (fault.fault_id, fault.mw, log.warnings) == ("x1", 7.2, "")
    assert [(round(s.dip_deg), s.rake_deg) for s in fault.segments] == [(90, 90)] * 2 + [(45, 90)]
    assert fault.segments[1].length_km == pytest.approx(GEOD.inv(*top[1], *top[2])[2] / 1000)


def test_a_skewed_quadrilateral_is_pointed_out(read, log):
    read(geojson("Polygon", [[*RING[:2], [136.11, 35.35, 11], *RING[3:]]]))
    assert "misses a corner by 8.9 km" in log.warnings


@pytest.mark.parametrize(
    ("content", "advice"),
    [
        (geojson("Point", [136, 35, 10], mag=6), "only a point"),
        (geojson("LineString", [[136, 35], [136, 35.2]]), "“Fault from line”"),
        (geojson("Polygon", [[corner[:2] for corner in RING]]), "not a ShakeMap rupture"),
        (geojson("Polygon", [RING[1:4]]), "along its top edge and back"),
        (geojson("Polygon", [RING])[:-30], "cut short"),
        ('{"a": [1, 2]}', "not a ShakeMap rupture"),
    ],
)
def test_other_json_gets_true_advice(content, advice, read):
    with pytest.raises(YureError, match=advice):
        read(content, name="rupture.json")


def test_kumamotos_real_rupture(real_data, log):
    path = real_data / "observed" / "kumamoto2016_rupture_USGS.json"
    (fault,) = read_faults([path], monitor=log.monitor)
    (plane,) = fault.segments
    assert GEOD.inv(*plane.corners()[2][0], 130.77, 32.8086)[2] < 500
    assert plane.depth_km(plane.width_km) == pytest.approx(14, abs=0.005)
    assert (fault.mw, log.warnings) == (7, "")


_HEAD = "#\n# VER. = 1.0\n# DATE = 2020-01-01\n#\n"
_ORIGIN = "1,136.003, 34.997,136.000, 35.000,  2.0"
_FAULT = f"LND_A98F,   1\nF999901,-6.8,   1,NAME\n{_ORIGIN}, 30.0, 16.0,  0.0, 90.0\n"
DOWNLOAD = {
    f"P-Y2020-PRM-{name}.csv": (_HEAD + text).encode()
    for name, text in {
        "SHP_TYPE2_PLE_ANNKI": f"PLE_ANNKI,   1\nANN99,-8.0, 20.0,   1,Trough\n{_ORIGIN}\n",
        "SHP_TYPE3_LND_BAKIT": f"LND_BAKIT,1,1,1\n1,-7.5,1.0,1\n1,90,24,1\n{_ORIGIN},0,45\n",
        "ACT_MAX_LND_A98F": "# CODE,PROC,P_T30,NAME\nF999901,POI,1E-03,合成断層\n",
        "SHP_TYPE1_LND_A98F": _FAULT.replace("NAME", "合成断層"),
        "SHP_TYPE1_LND_A98F_EN": _FAULT.replace("NAME", "Synthetic"),
        "SHP_TYPE1_LND_XNEW": _FAULT.replace("A98F", "XNEW"),
    }.items()
}


@pytest.mark.parametrize(("english", "name"), [(False, "合成断層"), (True, "Synthetic")])
def test_the_whole_j_shis_download_gives_every_sound_fault(english, name, tmp_path, log):
    path = write(tmp_path / "P-Y2020-PRM.zip", record_files.packed(DOWNLOAD, "zip"))
    fault, other = read_faults([path], english_names=english, monitor=log.monitor)
    assert (fault.name, fault.mw, fault.chance_30y) == (name, 6.8, 0.001)
    assert other.name == ("Off Akita" if english else "秋田県沖の地震") + " No.1 (Mw 7.5)"
    curved, unknown = log.warnings.splitlines()
    assert "group LND_XNEW is not known" in unknown
    assert "PLE_ANNKI.csv, row 6: The points do not span a surface" in curved


@pytest.mark.parametrize(("number", "message"), [(0, "do not span"), (2, "only names and prob")])
def test_another_file_of_the_download_is_told_by_its_content(number, message, read):
    with pytest.raises(YureError, match=message):
        read([*DOWNLOAD.values()][number].decode())


def test_the_real_download_has_no_false_warning(real_data, log):
    folders = [real_data / "jshis_faults", real_data / "jshis_subduction"]
    faults = {fault.fault_id: fault for fault in read_faults(folders, monitor=log.monitor)}
    assert (len(faults), log.warnings) == (260 + 151 + 6 + 15 + 1 + 3 + 2 + 10 + 2 * 14, "")
    assert (faults["ANN13"].depth_km, faults["ANN13"].chance_30y) == (20, None)
    assert (faults["ANMRO"].deep_correction, faults["ANMRO"].chance_30y) == (True, 0.561)
