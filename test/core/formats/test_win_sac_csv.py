"""NIED's CSV, plain WIN and SAC, for strong motion and microtremor. All files are synthetic."""

import gzip
import re
import zlib
from datetime import datetime
from pathlib import Path

import numpy as np
import pytest

from support import record_files as made
from support import tremor
from support.paths import reference
from support.record_files import COUNTS, GAL, PARTS, centred, written
from support.seeds import workbook
from yure.core.errors import YureError
from yure.core.formats.records.columns import Layout
from yure.core.formats.records.microtremor import read_stations
from yure.core.formats.records.record import Sensor
from yure.core.formats.records.strong_motion import Unit, read_records

TEST = Path(__file__).parents[2]
IN_ORDER = Layout(order=PARTS)
LONG = np.random.default_rng(1).integers(-9000, 9000, (3, 18_000))
CSV = made.knet_csv()


@pytest.fixture
def records(tmp_path, log):
    def read(files, chosen="", **given):
        return list(read_records([written(tmp_path, files) / chosen], monitor=log.monitor, **given))

    return read


@pytest.fixture
def stations(tmp_path, log):
    def read(files, **options):
        return read_stations([written(tmp_path, files)], monitor=log.monitor, **options)

    return read


def table(station):
    return np.array([trace.samples for [trace] in station.parts.values()])


def sac_files(gal=GAL, names="NEU", stem="a", **fields):
    return {f"{stem}.{n}.sac": made.sac(row, n, **fields) for n, row in zip(names, gal)}


@pytest.mark.parametrize(
    ("folder", "channels"),
    [("cases/plain_win", ("0001", "0002", "0003")), ("reference/obspy_sac", ("HNN", "HNE", "HNZ"))],
)
def test_samples_and_times_are_what_obspy_reads(folder, channels):
    rows = {row["channel"]: row for row in reference("obspy_waveforms.csv")}
    [station] = read_stations([TEST / folder], layout=IN_ORDER)
    for part, row in zip(PARTS, map(rows.get, channels)):
        [trace] = station.parts[part]
        assert zlib.crc32(trace.samples.astype("<i4").tobytes()) == int(row["crc"])
        assert (trace.rate_hz, len(trace.samples)) == (float(row["rate_hz"]), int(row["samples"]))
        assert trace.start_s == pytest.approx(float(row["start_s"]), abs=1e-6)


AS_EXCEL = re.sub(r"(?m)^2020/01/02 03:", "", CSV).replace("\n", ",,\r\n")
SAVED = [CSV, CSV.encode("utf-16"), CSV.replace(",", "\t"), "合成記録\n\n" + CSV, AS_EXCEL]
SAVED.append(CSV[: CSV.index("#Time,")] + CSV[CSV.index("#Time,") :].replace(",", ";"))
SAVED.append(workbook([line.split(",") for line in CSV.splitlines()]))


@pytest.mark.parametrize("content", SAVED, ids=range(len(SAVED)))
def test_knet_csv_gives_the_station_and_names_the_earthquake(records, log, content):
    [record] = records({"a.csv": content})
    assert record.acceleration_gal == pytest.approx(centred(GAL))
    assert (record.name, record.position, record.step_s) == ("SYN001", (136.125, 35.25), 0.01)
    assert record.start_time == ("" if content is AS_EXCEL else "2020-01-02 03:04:05")
    assert record.sensor is Sensor.SURFACE and not log.warnings
    assert "2020/01/02 03:04:00 M6" in log.infos


@pytest.mark.parametrize("rate_hz", [100, 200])
def test_kik_net_csv_has_the_surface_in_columns_4_to_6(records, stations, rate_hz):
    gal = GAL[:, :200]
    below, above = records({"a.csv": made.knet_csv(np.vstack([gal / 8, gal]), rate_hz)})
    assert (below.sensor, above.sensor) == (Sensor.BOREHOLE, Sensor.SURFACE)
    assert above.acceleration_gal == pytest.approx(centred(gal)) and above.step_s == 1 / rate_hz
    assert below.acceleration_gal == pytest.approx(centred(gal) / 8)
    assert [station.name for station in stations({})] == ["SYN001 borehole", "SYN001 surface"]


def test_a_workbook_that_gdal_reads(records, tmp_path):
    gdal = pytest.importorskip("osgeo.gdal")
    text = written(tmp_path, {"a.csv": "NS (gal),EW (gal),UD (gal)\n" + made.rows_text(GAL)})
    gdal.VectorTranslate(str(tmp_path / "a.ods"), str(text / "a.csv"), format="ODS")
    [record] = records({}, "a.ods", step_s=0.01)
    assert record.acceleration_gal == pytest.approx(centred(GAL))


def test_knet_csv_without_its_header_block(records):
    [record] = records({"a.csv": CSV[CSV.index("Time,Rel") :]})
    assert (record.name, record.position, record.step_s) == ("a", None, 0.01)


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("".join(CSV.splitlines(True)[:216]), "200 of 300 samples"),
        (re.sub(r".*,1\.50,.*\n", "", CSV), "not evenly spaced at row 167"),
        (CSV.replace("#100\n", "#50\n"), "0.01 s, but 0.02 s"),
        (CSV.replace("(gal)", "(cm/s)"), "not a unit of acceleration"),
        (CSV.replace("E-W", "N-S"), "Header line 16"),
        (CSV.replace("35.2500,136.1250", "136.1250,35.2500"), "swapped"),
        (CSV.replace("35.2500", "north"), "Header line 7"),
    ],
    ids=range(7),
)
def test_knet_csv_is_refused(records, text, problem):
    with pytest.raises(YureError, match=problem):
        records({"a.csv": text})


@pytest.mark.parametrize("zipped", [False, True])
@pytest.mark.parametrize("hour", [3, 9])  # at the same time, or with other file names
def test_win_minutes_are_joined_and_named_after_their_folders(stations, log, zipped, hour):
    files = {
        **made.win_minutes(LONG, "公園/DATA/"),
        **made.win_minutes(-LONG, "03/", datetime(2020, 1, 2, hour, 58)),
        "other.ch": made.channel_table().replace(b"00a", b"00b"),
        "公園/log.01": "battery 12 V\n",
    }
    found = stations({"a.zip": made.packed(files, "zip")} if zipped else files, layout=IN_ORDER)
    assert [station.name for station in found] == ["03", "公園"] and not log.warnings
    assert np.array_equal(table(found[0]), -LONG) and np.array_equal(table(found[1]), LONG)


def test_sites_on_one_card_are_named_after_their_first_minutes(stations, log):
    starts = (datetime(2020, 1, 2, 3, minute) for minute in (10, 40))
    files = {n: data for at in starts for n, data in made.win_minutes(LONG, start=at).items()}
    assert [s.name for s in stations(files, layout=IN_ORDER)] == ["20010203.10", "20010203.40"]
    assert "recorded 2 times" in log.warnings


def test_win_verticals_are_named_after_their_files(stations):
    files = {f"P{n}_2001020304.win": made.win(COUNTS[n : n + 1]) for n in range(2)}
    files["P2.zip"] = made.packed({"20010203.04": made.win(COUNTS[2:]) + bytes(99)}, "zip")
    found = stations(files, parts=["UD"])
    assert [station.name for station in found] == ["P0", "P1", "P2"]
    assert np.array_equal(np.vstack(list(map(table, found))), COUNTS)


def test_win_directions_are_never_guessed_and_that_is_said_once(stations, records, log):
    with pytest.raises(YureError, match=r"00a0, 00a1, 00a2 at 100 Hz.*choose their order"):
        stations(made.win_minutes(LONG[:, :12_000]))
    with pytest.raises(YureError, match="holds counts, and needs its channel table"):
        records({}, unit=Unit.GAL)
    assert not log.warnings
    [station] = stations({}, layout=Layout(order=("UD", "NS", "EW")))
    assert np.array_equal(table(station), LONG[[1, 2, 0], :12_000])


def test_each_win_folder_takes_the_table_above_it(records, log):
    other = made.channel_table().replace(b"SYNH", b"SYNX").replace(b" 0.5 ", b" 0.25 ")
    files = {
        **made.win_minutes(LONG, "a/"),
        "a/channels.tbl": made.channel_table(),
        "b/x.ch": other,
    }
    first, second = records({**files, "b/20010209.00.gz": gzip.compress(made.win())})
    assert first.acceleration_gal == pytest.approx(centred(LONG) * 2e-5)
    assert second.acceleration_gal == pytest.approx(centred(COUNTS) * 4e-5)
    assert (first.start_time, second.name, log.warnings) == ("2020-01-02 03:58:00", "N.SYNX", "")


def test_a_chosen_minute_finds_its_table_and_century(records):
    data = made.win(start=datetime(1995, 1, 17, 5, 46))
    [record] = records({"95011705.46": data, "a.ch": made.channel_table()}, "95011705.46")
    assert record.start_time == "1995-01-17 05:46:00"


@pytest.mark.parametrize("damaged", [b"", b"x" * 99, made.win()[:-5]], ids=range(3))
def test_a_damaged_minute_is_named(stations, log, damaged):
    files = {**made.win_minutes(LONG), "200102/04/20010204.01": damaged}
    [station] = stations(files, layout=IN_ORDER)
    assert np.array_equal(table(station), LONG) and "Passed over: 20010204.01" in log.warnings


def test_knet_components_are_still_grouped_among_minute_files_of_one_name(records):
    assert len(records({**made.knet_files(), "a/log.01": "", "b/log.01": ""})) == 1


@pytest.mark.parametrize("order", ["<", ">", "text"])
@pytest.mark.parametrize("names", ["NEU", PARTS, ("HNN", "HNE", "HNZ"), ("north", "E-W", "VERT")])
def test_sac_components_make_a_record_or_a_station(records, stations, log, order, names):
    [record] = records(sac_files(GAL / 100, names, order=order), unit=Unit.M_S2)
    assert record.acceleration_gal == pytest.approx(centred(GAL), abs=1e-4)
    assert (record.name, record.position, record.step_s) == ("SYN001", (136.125, 35.25), 0.01)
    assert record.start_time == "2020-01-02 03:04:05" and record.source.count(".sac") == 3
    [station] = stations({})
    assert table(station) == pytest.approx(GAL / 100) and not log.warnings


def test_sac_acceleration_is_in_nanometres_unless_chosen(records, log):
    [record] = records(sac_files(GAL * 1e7, idep=8))
    assert record.acceleration_gal == pytest.approx(centred(GAL), abs=1e-4)
    assert "taken to be in nm/s²" in log.warnings
    [record] = records(sac_files(idep=8, scale=2), unit=Unit.GAL)
    assert record.acceleration_gal == pytest.approx(centred(GAL), abs=1e-4)
    assert "SCALE of 2" in log.warnings


def test_sac_sensors_earthquakes_and_copies_stay_apart(records, log):
    files = {**sac_files(GAL / 8, ("NS1", "EW1", "UD1")), **sac_files(GAL, ("NS2", "EW2", "UD2"))}
    for stem, late_s in (("b", 0), ("copy", 0), ("c", 999)):
        files.update(sac_files(stem=stem, station="OTHER", b=late_s))
    found = records(files, unit=Unit.GAL)
    assert [r.sensor.value for r in found] == ["unknown"] * 3 + ["borehole", "surface"]
    assert [r.acceleration_gal.max() / centred(GAL).max() for r in found] == pytest.approx(
        [1, 1, 1, 1 / 8, 1]
    )
    assert not log.warnings


def test_sac_components_are_cut_to_the_time_they_share(records):
    files = {**sac_files(), "a.E.sac": made.sac(GAL[1, 3:-2], "E", b=0.03)}
    [record] = records(files, unit=Unit.GAL)
    assert record.acceleration_gal == pytest.approx(centred(GAL[:, 3:-2]), abs=1e-4)


@pytest.mark.parametrize(("turn_deg", "warned"), [(0, False), (30, True)])
def test_sac_directions_from_angles_and_file_names(records, log, turn_deg, warned):
    files = {
        "1.sac": made.sac(GAL[0], "X", cmpinc=90, cmpaz=turn_deg),
        "2.sac": made.sac(GAL[1], "Y", cmpinc=90, cmpaz=turn_deg + 90),
        "N.SYN.U": made.sac(GAL[2], "", nvhdr=7) + bytes(176),
    }
    [record] = records(files, unit=Unit.GAL)
    assert record.acceleration_gal == pytest.approx(centred(GAL), abs=1e-4)
    assert ("may not point north" in log.warnings) is warned


@pytest.mark.parametrize(
    ("data", "problem"),
    [
        (made.sac(GAL[0]), "choose the unit"),
        (made.sac(GAL[0], idep=8), "choose the unit"),
        (made.sac(GAL[0], idep=7), "velocity"),
        (made.sac(GAL[0], idep=50), "volts"),
        (made.sac(GAL[0], iftype=3), "spectrum"),
        (made.sac(GAL[0], ""), "names no direction"),
        (made.sac(GAL[0])[:-4], "cut off"),
        (made.sac(GAL[0], order="text")[:-80], "cut off"),
        (made.sac([*GAL[0], np.nan]), "damaged"),
    ],
    ids=range(9),
)
def test_sac_is_refused(records, data, problem):
    with pytest.raises(YureError, match=problem):
        records({"a.sac": data})


OTHERS = {
    "a JSON file": b'{"type": "Feature"}',
    "a web page": b"<!DOCTYPE html><title>Log in</title>",
    "a PDF": b"%PDF-1.7\n\xe2\xe3",
    "a binary file of an unknown format": np.random.default_rng(2).bytes(999),
}


@pytest.mark.parametrize("kind", OTHERS)
def test_other_files_are_named_by_their_content(records, stations, kind):
    for read in (records, stations):
        with pytest.raises(YureError, match=f"^a.dat: This is {kind}.* SAC"):
            read({"a.dat": OTHERS[kind]})


def test_microtremor_formats_are_not_taken_for_acceleration(records):
    for data, kind in ((tremor.mseed(COUNTS[0]), "miniSEED"), (tremor.saf(*COUNTS), "SAF")):
        with pytest.raises(YureError, match=f"This is .* {kind} format"):
            records({"a.dat": data}, unit=Unit.GAL, step_s=0.01)
