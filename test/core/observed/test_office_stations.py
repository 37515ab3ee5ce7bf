"""Stations as JMA, GEM and ShakeMap list them. All but the real data are synthetic."""

import math

import numpy as np
import pytest

from support.jma_files import site
from support.paths import ROOT
from support.synthetic import write
from yure.core.errors import YureError
from yure.core.formats.observations.read import read_observations
from yure.core.measures.intensity import CLASSES
from yure.core.observed.stations import Measure

CASES = ROOT / "test" / "cases"
SITES = b"".join(
    [
        site(1000001, "3501", name="合成市１条＊"),
        site(1000002, "3502", name="合成町鍬ヶ崎"),
        site(1000003, "3503", name="合成村役場（旧）＊", end="201004011200"),
        site(1000004, "3504", name="合成村役場＊", start="201004011200"),
        site(1000005, "3505", name="同名町本町"),
        site(1000006, "3506", name="同名町本町＊"),
    ]
)


def minutes(folder, log, text, event="", sites=SITES, name="code_p.dat"):
    lists = [write(folder / name, sites)]
    paths = [write(folder / "a.csv", text)]
    found = read_observations(paths, event=event, monitor=log.monitor, lists=lists)
    return ((found.array("lat_deg") - 35) * 60).tolist()


@pytest.mark.parametrize(
    ("name", "event", "expected", "warning"),
    [
        ("合成市1条", "", [1], ""),
        ("合成市　１条 *", "", [1], ""),
        ("合成町鍬ケ崎＊", "", [2], ""),
        ("合成市１条＊ 合成町鍬ヶ崎 無名町", "", [1, 2, math.nan], "無名町"),
        ("合成村役場(旧)", "", [3], ""),
        ("合成村役場", "", [4], "have moved"),
        ("合成村役場", "2005-03-20", [3], ""),
        ("合成村役場", "2016年4月16日", [4], ""),
        ("合成市１条", "1990-01-01", [math.nan], "no position for 1"),
        ("同名町本町", "", [math.nan], "several places"),
        ("同名町本町＊", "", [6], ""),
        ("合成市", "", [math.nan], "no position for 1"),
    ],
)
def test_a_station_is_placed_by_its_name(tmp_path, log, name, event, expected, warning):
    found = minutes(tmp_path, log, f"都道府県,震度,観測点名\n合成県,震度５弱,{name}\n", event)
    assert found == pytest.approx(expected, nan_ok=True)
    assert warning in log.warnings and bool(warning) == bool(log.warnings)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("観測点コード,計測震度\n1000002,4.2\n", [2]),
        ("観測点コード,観測点名,計測震度\n1000005,同名町本町,4.2\n1000001,他所,4\n", [5, math.nan]),
        ("name,lat,lon,intensity\n合成市1条,35.5,136,4\n合成町鍬ヶ崎,,,4\n", [30, 2]),
    ],
)
def test_codes_and_given_positions(tmp_path, log, text, expected):
    assert minutes(tmp_path, log, text) == pytest.approx(expected, nan_ok=True)


def test_a_list_of_ones_own(tmp_path, log):
    sites = "観測局名,緯度,経度\n県庁,35.1,136\n支所,35.2,136\n支所,35.3,136\n"
    found = minutes(tmp_path, log, "地点名,震度\n県 庁,5強\n支所,4\n", "", sites, "局.csv")
    assert found == pytest.approx([6, math.nan], nan_ok=True)


def test_names_without_a_list_ask_for_one():
    with pytest.raises(YureError, match="station list"):
        read_observations([CASES / "observed_by_name" / "obs.csv"])


def test_real_stations_come_back_to_their_places_by_name(real_data, tmp_path, log):
    given = read_observations([real_data / "observed" / "iburi2018_jma_intensity.csv"]).stations
    given = [station for station in given if station.name]
    text = "観測点名,震度\n" + "".join(f"{s.name.split('（旧')[0]},5弱\n" for s in given)
    paths = [write(tmp_path / "a.csv", text), real_data / "observed" / "code_p.dat"]
    found = read_observations(paths, event="2018-09-06 03:07", monitor=log.monitor)
    assert pytest.approx(np.array([s[2:4] for s in given]), 1e-5) == np.array(found.positions()).T
    assert set(found.classes()) == {CLASSES.index("5-")} and not log.warnings


@pytest.mark.parametrize(
    ("header", "cells", "measure", "expected"),
    [
        ("PGA_LN_SIGMA,PGA_VALUE,PGV_VALUE", "0,0.5,40", Measure.PGA, 490.3325),
        ("PGA_LN_SIGMA,PGA_VALUE,PGV_VALUE", "0,0.5,40", Measure.PGV, 40),
        ("PGA_VALUE (g)", "0.5", Measure.PGA, 490.3325),
        ("PGA_VALUE (gal)", "50", Measure.PGA, 50),
        ("PGA (%g)", "50", Measure.PGA, 490.3325),
        ("NETID,PGA,PGV", "JP,50,40", Measure.PGA, 490.3325),
        ("NETID,PGA,PGV", "JP,50,40", Measure.PGV, 40),
        ("NETID,PGA (gal)", "JP,50", Measure.PGA, 50),
    ],
)
def test_the_units_of_gem_and_shakemap(tmp_path, header, cells, measure, expected):
    path = write(tmp_path / "a.csv", f"LATITUDE,LONGITUDE,{header}\n35,136,{cells}\n")
    assert read_observations([path], measure).stations[0].value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("header", "column"), [("intensity,netid", ""), ("MMI_VALUE,a", "MMI_VALUE")]
)
def test_mercalli_intensity_is_refused(tmp_path, header, column):
    path = write(tmp_path / "a.csv", f"lat,lon,{header}\n35,136,6.6,JP\n")
    with pytest.raises(YureError, match="Mercalli"):
        read_observations([path], column=column)


def test_the_real_gem_table(real_data, log):
    path = real_data / "observed" / "kumamoto2016_Stations_USGS.csv"
    for measure, expected in ((Measure.PGA, 0.808452 * 980.665), (Measure.PGV, 83.7553)):
        found = read_observations([path], measure, monitor=log.monitor).checked(log.monitor)
        assert {s.code: s.value for s in found.stations}["KMM008"] == pytest.approx(expected)
    assert not log.warnings


def test_negative_intensities_and_faint_peaks_are_said(tmp_path, log):
    rows = "".join(f"S{n},35,136,{v},0.5\n" for n, v in enumerate([4.2, -0.3, -1, -5, -999]))
    path = write(tmp_path / "a.csv", "name,lat,lon,intensity,pga\n" + rows)
    found = read_observations([path]).checked(log.monitor).array("value")
    assert found == pytest.approx([4.2, -0.3, *[math.nan] * 3], nan_ok=True)
    assert "S1 (-0.3), S2 (-1), S3 (-5)." in log.warnings
    read_observations([path], Measure.PGA).checked(log.monitor)
    assert "pga_g" in log.warnings
