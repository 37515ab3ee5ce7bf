"""Reading observations, and comparing a map with them. The data are synthetic unless named."""

import math
import zipfile

import numpy as np
import pytest

from support.jma_files import event, hypocentre, site, station
from support.log import Log
from support.paths import SAMPLE_DATA
from support.sources import QUIET
from support.synthetic import write
from yure.core.errors import YureError
from yure.core.formats.observations.read import read_observations
from yure.core.grid import mesh
from yure.core.grid.cells import Cells
from yure.core.measures.intensity import CLASSES, class_numbers
from yure.core.observed.comparison import Predicted, Status, compare
from yure.core.observed.sampling import Lookup, hypocentral_distance_km
from yure.core.observed.stations import Measure, Observations, Station

SITES = site(1000001) + site(1000002, "3459", "13559") + site(1000003, "3520")
RECORDS = [station(1000001, pga="04765"), station(1000002, "C", "//"), station(1000003, "9", "//")]
YEAR = (
    event(RECORDS[:1], time="2030010203040100")
    + event(RECORDS)
    + event(RECORDS[:2], time="2030111200000000", region="模擬灘")
)


def read(folder, year=YEAR, sites=SITES, wanted="2030-01-02 03:04:56", monitor=QUIET, **options):
    paths = [write(folder / "i2030.dat", year), write(folder / "code_p.dat", sites)]
    return read_observations(paths, event=wanted, monitor=monitor, **options)


def table(folder, text, *options):
    return read_observations([write(folder / "t.csv", text)], *options, monitor=QUIET)


def observations(*stations, measure=Measure.INTENSITY):
    return Observations("synthetic", measure, [Station("", "", *each) for each in stations])


def everywhere(values, **changes):
    values = np.array(values, dtype=float)
    fields = {"on_map": np.ones(len(values), bool), "distance_km": values, "avs30_m_s": values}
    return Predicted(values, **{**fields, **changes})


def test_a_yearly_file_gives_positions_in_minutes_values_and_classes(tmp_path):
    found = read(tmp_path)
    assert found.title == "2030-01-02 03:04:56 合成県北部 M6.8"
    assert found.hypocentre == (pytest.approx((136.05, 35.31)), 12.5)
    assert found.stations[1][2:4] == pytest.approx((135 + 59 / 60, 34 + 59 / 60))
    assert found.array("value") == pytest.approx([5.2, math.nan, math.nan], nan_ok=True)
    assert found.classes().tolist() == [CLASSES.index("5+"), CLASSES.index("6-"), -1]
    assert hypocentral_distance_km(found)[0] == pytest.approx(math.hypot(12.5, 1.109), abs=0.01)
    assert read(tmp_path, measure=Measure.PGA).stations[0].value == 476.5
    assert read(tmp_path, event(RECORDS, depth=" 40  ")).hypocentre[1] == 40


@pytest.mark.parametrize(
    "wanted",
    [
        "2030-11-12",
        "2030/11",
        "２０３０年１１月１２日０時",
        "20301112",
        "模擬灘",
        "2030-11-12T00:00",
    ],
)
def test_an_event_is_chosen_by_time_or_region(tmp_path, wanted):
    assert len(read(tmp_path, wanted=wanted)) == 2


@pytest.mark.parametrize("wanted", ["", "2030/1/2 3:04", "2031", "2030-1-2 模擬灘"])
def test_an_unclear_choice_lists_titles_that_can_be_typed(tmp_path, wanted):
    with pytest.raises(YureError) as error:
        read(tmp_path, wanted=wanted)
    largest = str(error.value).splitlines()[1]
    assert largest == "2030-01-02 03:04:56 合成県北部 M6.8 (3)"
    assert len(read(tmp_path, wanted=largest)) == 3


def test_several_hypocentres_are_one_event(tmp_path):
    year = hypocentre(count=3) + event(RECORDS, kind="B", time="2030010203050000")
    assert "03:04:56" in read(tmp_path, year, wanted="").title


@pytest.mark.parametrize(
    ("moved", "lat"), [("203001021200", 35.3), ("203001020100", 35.5), ("202999999999", 35.5)]
)
def test_a_station_that_moved_is_where_it_stood_that_day(tmp_path, moved, lat):
    sites = site(1000001, "3530", start=moved) + site(1000001, start="9" * 12, end=moved)
    assert read(tmp_path, sites=sites).stations[0].lat_deg == pytest.approx(lat)


def test_unplaced_stations_and_a_short_file_are_reported(tmp_path):
    sites, log = site(1000001, "0000", "00000") + site(1000002, end="200001011200"), Log()
    found = read(tmp_path, event(RECORDS, count=5), sites, monitor=log.monitor)
    assert np.isnan(found.positions()).all() and len(found) == 3
    assert "3 stations (1000001, 1000002, 1000003)" in log.warnings and "cut short" in log.warnings


@pytest.mark.parametrize("encoding", ["cp932", "utf-8", "utf-8-sig", "utf-16"])
def test_zipped_and_resaved_files_give_the_same(tmp_path, encoding):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        for name, data in (("i2030.dat", YEAR), ("code_p.dat", SITES)):
            archive.writestr(name, data.decode("cp932").replace("\r", "").encode(encoding))
    found = read_observations([tmp_path / "a.zip"], event="2030-01-02 03:04:56", monitor=QUIET)
    assert repr(found) == repr(read(tmp_path))


def test_random_stations_come_back_as_written(tmp_path):
    random = np.random.default_rng(1)
    tenths, lat, lon = (random.integers(*r, 300) for r in ((5, 70), (1500, 2700), (7500, 8700)))
    marks = [" 1234ABCD7"[number] for number in class_numbers(tenths / 10)]
    year = event([station(10**6 + n, marks[n], f"{tenths[n]:02}") for n in range(300)])
    texts = [[f"{m // 60}{m % 60:02}" for m in pair] for pair in zip(lat, lon)]
    found = read(tmp_path, year, b"".join(site(10**6 + n, *texts[n]) for n in range(300)))
    assert np.allclose(
        [*found.positions(), found.array("value")], [lon / 60, lat / 60, tenths / 10]
    )


@pytest.mark.parametrize("kind", ["year", "sites", "table"])
def test_damage_is_refused_or_touches_only_its_own_station(tmp_path, kind):
    rows = b"".join(b"35.%d1,136.%d2,5.%d\n" % (n, n, n) for n in range(3))
    clean = {"year": event(RECORDS), "sites": SITES, "table": b"lat,lon,intensity\n" + rows}

    def stations(data):
        if kind == "table":
            return {repr(each) for each in table(tmp_path, data).stations}
        return {repr(each) for each in read(tmp_path, wanted="", **{**year, kind: data}).stations}

    random, refused, year = np.random.default_rng(2), 0, {"year": clean["year"]}
    expected = stations(clean[kind])
    for _ in range(300):
        data, at = clean[kind], random.integers(len(clean[kind]))
        byte = bytes([random.integers(256)])
        head, tail = data[:at], data[at + 1 :]
        try:
            found = stations([head, head + tail, head + byte + tail][random.integers(3)])
        except YureError:
            refused += 1
            continue
        changed = found - expected
        assert len([text for text in changed if "lon_deg=nan" not in text]) <= 1
    assert refused > 50


@pytest.mark.parametrize("record", [station(1000001, "4", "52"), station(1000001)[1:], b"x" * 96])
def test_a_shifted_or_contradictory_record_is_named(tmp_path, record):
    with pytest.raises(YureError, match=r"i2030\.dat, row 2: This is not a record"):
        read(tmp_path, event([record]))


def test_a_table_takes_classes_minutes_and_g(tmp_path):
    text = "観測点名,緯度,経度,震度,PGA (g)\n甲,35°18',136.05,6弱,0.5\n乙,35.2,136,4,-999\n"
    found = table(tmp_path, text).as_measured(True, QUIET)
    assert found.stations[0][1:4] == ("甲", 136.05, pytest.approx(35.3))
    assert np.isnan(found.array("value")).all() and found.classes().tolist() == [7, 4]
    in_gal = table(tmp_path, text, Measure.PGA).array("value")
    assert in_gal == pytest.approx([490.3325, math.nan], nan_ok=True)
    with pytest.raises(YureError, match=r"row 2.*swapped"):
        table(tmp_path, "lat,lon,intensity\n136,35,5.2\n")


def test_undoing_jmas_truncation_removes_its_bias_and_keeps_the_class():
    true = np.random.default_rng(3).uniform(3, 7, 4000)
    printed = np.floor(np.round(true, 2) * 10 + 1e-9) / 10
    found = observations(*((136, 35, value) for value in printed)).as_measured(True, QUIET)
    result = compare(found, everywhere(true), monitor=QUIET)
    assert abs(result.summary.bias) < 0.002 and result.agreement(0) == 1
    unrounded = observations((136, 35, 5.23), (136, 35, 5.2))
    assert unrounded.as_measured(True, QUIET) == unrounded


def test_every_station_has_one_status():
    nan = math.nan
    found = observations(
        (136, 35, 5.7), (136, 35, 4.9), (136, 35, nan, 9), (136, 35, 5, -1, nan, False),
        (136, 35, nan), (nan, nan, 5), (136, 35, 5), (136, 35, 5), (136, 35, 5),
    )  # fmt: skip
    predicted = everywhere(
        [5.2, 4.8, 5.2, 5, 5, 5, nan, nan, 5],
        on_map=np.arange(9) != 6,
        distance_km=np.arange(9.0),
    )
    result = compare(found, predicted, 7.5, QUIET)
    assert result.counts() == {**dict.fromkeys(Status, 1), Status.COMPARED: 2}
    assert result.summary == pytest.approx((2, 0.3, 0.2 * 2**0.5))
    assert result.summary.rms == pytest.approx(math.sqrt((0.5**2 + 0.1**2) / 2))
    assert (result.agreement(0), result.agreement(1)) == pytest.approx((1 / 3, 2 / 3))
    assert result.class_table()[9, 6] == 1 and result.class_table().sum() == 3


def test_peaks_are_compared_by_their_logarithm():
    log, found = Log(), observations((136, 35, 300), measure=Measure.PGV)
    assert compare(found, everywhere([3]), monitor=log.monitor).summary.bias == pytest.approx(2)
    assert "same unit" in log.warnings


def test_a_position_to_the_minute_takes_the_median_of_the_land_around_it():
    centre = mesh.index_at(136.05, 35 + 19 / 60, 250)
    north, east = (offsets.ravel() for offsets in np.mgrid[-8:9, -8:9])
    cells = Cells(250, centre + mesh.index_of(north, east))
    values = np.where(north < 1, np.nan, north)  # the square minute reaches 4 rows each way
    places = [(136.05, 35.3167, 5), (137, 36, 5), (138, 36, 5)]
    rounded = Lookup.in_cells(cells, observations(*places))
    assert rounded.median(values)[0] == 2 and rounded.on_map.tolist() == [True, False, False]
    exact = Lookup.in_cells(cells, observations(*places, (136.001, 35, 5)))
    assert exact.on_map[0] and np.isnan(exact.median(values)[0])


@pytest.mark.skipif(not (SAMPLE_DATA / "observed").exists(), reason="needs YURE_SAMPLE_DATA")
def test_the_real_geiyo_earthquake():
    paths = [SAMPLE_DATA / "observed" / name for name in ("i2001_geiyo_excerpt.dat", "code_p.dat")]
    found = read_observations(paths)
    assert found.title == "2001-03-24 15:27:54 安芸灘 M6.7" and len(found) == 1155
    assert not np.isnan([*found.positions(), found.array("value")]).any()
