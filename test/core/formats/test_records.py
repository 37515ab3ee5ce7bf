"""The readers of acceleration records, on synthetic files."""

import gzip
import io

import numpy as np
import pytest
import xlsxwriter

from support import record_files as made
from support.record_files import COUNTS, GAL, GAL_PER_COUNT, PARTS, centred, rows_text, written
from yure.core.errors import Cancelled, YureError
from yure.core.formats.records.record import Sensor
from yure.core.formats.records.strong_motion import Unit, read_records
from yure.core.formats.records.win32 import read_win32
from yure.core.formats.records.write import csv_text, knet_texts
from yure.core.geodesy import Position
from yure.core.measures.motion import Motion
from yure.core.monitor import Monitor
from yure.core.source.fault import Event
from yure.core.tables.files import InputFile

SITE = Position(136.125, 35.25)
TIME_S = np.arange(300) / 100
TIMED = np.vstack([TIME_S, GAL])
KNET_GAL = centred(COUNTS) * GAL_PER_COUNT


@pytest.fixture
def read(tmp_path, log):
    def read(files, chosen="", **given):
        path = written(tmp_path, files) / chosen
        return list(read_records([path], monitor=log.monitor, **given))

    return read


@pytest.mark.parametrize(
    "edit",
    [(b"", b""), (b"\r\n", b"\n"), (b"\r\n", b",,,\r\n"), (b"SAMPLING RATE", b"Sampling Freq")],
)
def test_jma_gives_the_station_and_not_the_epicentre(read, log, edit):
    spectrum = "a\nb\nc\nd\ne\nperiod,0.005_ns,0.005_ew\n0.6,1,2\n"
    [record] = read(
        {"a.csv": made.jma().replace(*edit), "a_accsp.csv": spectrum, "b.csv": spectrum}
    )
    assert record.acceleration_gal == pytest.approx(centred(GAL))
    assert (record.name, record.source, record.position) == ("9ZZ 合成市", "a.csv", SITE)
    assert (record.step_s, record.start_time) == (0.01, "2020-01-02 03:04:05")
    assert record.sensor is Sensor.SURFACE and not record.synthetic
    assert not log.warnings and "a_accsp.csv, b.csv" in log.infos


def test_jma_position_of_zero_is_unknown(read):
    data = made.jma("99999合成").replace(b"35.2500", b"0.0000").replace(b"136.1250", b"0.0000")
    [record] = read({"a.csv": data})
    assert record.position is None and record.name == "99999 合成"


@pytest.mark.parametrize("chosen", ["", "SYN001.EW"])
def test_knet_components_are_grouped(read, log, chosen):
    other = made.knet_files("SYN0011") if chosen else {}
    [record] = read({**made.knet_files(), **other}, chosen)
    assert record.acceleration_gal == pytest.approx(KNET_GAL)
    assert (record.name, record.position, record.sensor) == ("SYN001", SITE, Sensor.SURFACE)
    assert record.source == "SYN001.NS, SYN001.EW, SYN001.UD"
    assert record.start_time == "2020-01-02 03:04:05" and not log.warnings


def test_kik_net_sensors_stay_apart_in_a_nested_download(read, log):
    files = {"K.wave.ps.gz": gzip.compress(b"plot")}
    for n, part in enumerate(PARTS):
        files[f"K.{part}1"] = made.knet(COUNTS[n, :200], n + 1, 200, numerator=2000)
        files[f"K.{part}2"] = made.knet(COUNTS[n, :200], n + 4, 200)
    inner = {"broken.tar.gz": b"?", "kik.tar.gz": made.packed(files)}
    borehole, surface = read({"download.zip": made.packed(inner, "zip")})
    assert (borehole.sensor, surface.sensor) == (Sensor.BOREHOLE, Sensor.SURFACE)
    assert surface.acceleration_gal == pytest.approx(centred(COUNTS[:, :200]) * GAL_PER_COUNT)
    assert borehole.acceleration_gal == pytest.approx(surface.acceleration_gal * 2000 / 7845)
    assert surface.step_s == 0.005
    assert log.warnings.count("Passed over") == 1 and "broken.tar.gz" in log.warnings
    assert [record.sensor for record in read(files, "K.UD2")] == [Sensor.SURFACE]


def test_folders_do_not_mix_and_a_missing_component_is_named(tmp_path, log):
    files = made.knet_files()
    written(tmp_path / "b", {f"{name}.gz": gzip.compress(data) for name, data in files.items()})
    written(tmp_path / "c", files)
    del files["SYN001.EW"]
    written(tmp_path / "a", files)
    records = list(read_records([tmp_path], monitor=log.monitor))
    assert [record.missing for record in records] == [("EW",), (), ()]
    assert records[0].acceleration_gal == pytest.approx(KNET_GAL * [[1], [0], [1]])
    assert records[0].source == "SYN001.NS, SYN001.UD" and "no EW component" in log.warnings


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        (b"(s)  3", b"(s)  4", "300 of 400 samples"),
        (b"(s)  3", b"(s)  2", "more samples than the 200"),
        (b"(s)  3", b"(s)  99999999999", "more than 2,000,000 samples"),
        (b"7845(", b"7945(", "the header says"),
        (b"(gal)/", b"(kine)/", "“kine” is not a unit"),
        (b"E-W", b"N-S", "does not fit"),
        (b"SYN001", b"SYN002", "not another component"),
    ],
)
def test_a_bad_component_loses_its_record_only(read, log, old, new, problem):
    files = made.knet_files("A")
    files["A.EW"] = files["A.EW"].replace(old, new)
    with pytest.raises(YureError, match=f"A.EW.*{problem}"):
        read(files)
    assert not log.warnings
    [record] = read(made.knet_files("B"))
    assert record.source.startswith("B.") and problem in log.warnings


def test_yures_own_folder_gives_each_realisation_once(read, log):
    files = {"summary.csv": "\ufeffsite,name,lon,lat,record,int_base\n1,a,136,35,001_r1,5\n"}
    files["001_response.csv"] = "period_s,sa_ns_r1_gal,sa_ew_r1_gal\n0.05,1,2\n"
    for n in (1, 2):
        motion = Motion.of(n * centred(GAL[:, :256]), 0.01)
        texts = {"csv": csv_text(motion), **knet_texts(motion, Event(SITE, 9, 7), "YUR001", SITE)}
        files.update({f"001_r{n}.{ending}": text for ending, text in texts.items()})
    records = read(files)
    assert [(r.name, r.position) for r in records] == [("001_r1", SITE), ("001_r2", SITE)]
    assert not log.warnings
    for record in (records[1], *read({}, "001_r2.csv")):
        assert record.synthetic and not record.start_time
        assert record.acceleration_gal[:, :256] == pytest.approx(motion.acceleration_gal, abs=1e-3)
    for chosen, problem in (("001_r1.VNS", "velocity"), ("001_response.csv", "spectrum")):
        with pytest.raises(YureError, match=problem):
            read({}, chosen)


@pytest.mark.parametrize("rate_hz", [1, 99, 100])
@pytest.mark.parametrize("size", range(5))
def test_win32_differences_of_every_size(size, rate_hz):
    half = 2 ** min(8 * size - 1, 22 + size) if size else 8
    counts = np.random.default_rng(size).integers(-half, half, (2, 3 * rate_hz)).cumsum(axis=1)
    data = made.win32(counts, size, rate_hz=rate_hz)
    traces = read_win32(InputFile("a", len(data), lambda: io.BytesIO(data)), Monitor())
    assert [(t.channel, t.start, t.rate_hz) for t in traces] == [
        (number, made.START, rate_hz) for number in (0xA0, 0xA1)
    ]
    assert [trace.counts.tolist() for trace in traces] == counts.tolist()


def test_win32_files_are_joined_and_velocity_is_left_out(read, log):
    counts = np.vstack([COUNTS, COUNTS[::-1]])
    files = {
        "b.cnt": made.win32(counts, seconds=[0]),
        "a.cnt": made.win32(counts, seconds=[1, 2]),
        "t.ch": made.channel_table(["m/s/s"] * 3 + ["m/s"] * 3),
    }
    [record] = read(files)
    assert record.acceleration_gal == pytest.approx(centred(COUNTS) * 2e-5)
    assert (record.name, record.source, record.position) == ("N.SYNH", "b.cnt, a.cnt", SITE)
    assert record.start_time == "2020-01-02 03:04:05" and "N.SYNH U (m/s)" in log.warnings
    assert read({}, "a.cnt")[0].acceleration_gal.shape == (3, 200)


@pytest.mark.parametrize(
    ("files", "problem"),
    [
        ({}, "needs its channel table"),
        ({"t.ch": made.channel_table(["m/s"] * 3)}, r"Velocity \(m/s\) is not converted"),
        ({"t.ch": made.channel_table(), "u.ch": made.channel_table(["m/s"])}, "disagree"),
        ({"t.ch": made.channel_table().replace(b" 0.5 ", b" 0 ")}, "a sensitivity"),
        ({"t.ch": made.channel_table(), "a.cnt": made.win32(seconds=[0, 2])}, "gaps"),
        ({"t.ch": made.channel_table(), "a.cnt": made.win32()[:-1]}, "cut off"),
    ],
)
def test_win32_is_refused(read, files, problem):
    with pytest.raises(YureError, match=f"a.cnt.*{problem}"):
        read({"a.cnt": made.win32(), **files})


def workbook():
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as book:
        sheet = book.add_worksheet("合成")
        for number, row in enumerate([["時間(s)", "NS(gal)", "EW(gal)", "UD(gal)"], *TIMED.T]):
            sheet.write_row(number + 1, 1, row)
        book.add_worksheet()
    return data.getvalue()


GIVEN = {"unit": Unit.GAL, "step_s": 0.01}
COLUMNS = [
    ("time (s),NS (gal),EW (gal),UD (gal)\n" + rows_text(TIMED), {}),
    ("time,NS (gal),EW (gal),UD (gal)\ns,-,-,-\n" + rows_text(TIMED), {}),
    ("time,NS,EW,UD\ns,gal,gal,gal\n" + rows_text(TIMED), GIVEN),
    ("# t [s]  N-S [g]  E-W [g]  U-D [g]\n" + rows_text([TIME_S, *GAL / 980.665], "  "), {}),
    ("t_ms\tud_m_s2\tew_m_s2\tns_m_s2\n" + rows_text([TIME_S * 1e3, *GAL[::-1] / 100], "\t"), {}),
    ("合成波\n単位：ｃｍ／ｓ²\ndt = 0.01\n南北,東西,上下\n" + rows_text(GAL), {}),
    ("# sampling rate: 100 Hz\n# unit: gal\n" + rows_text(GAL, " "), {}),
    ("No.,X,Y,Z\n" + rows_text([range(300), *GAL]), GIVEN),
    ("Synthetic wave number one\n" + rows_text(GAL, " "), GIVEN),
    (rows_text(TIMED, ";").replace(".", ","), {"unit": Unit.GAL}),
    (rows_text([range(300), *GAL], "\t"), GIVEN),
    (rows_text(GAL / 100, " "), {"unit": Unit.M_S2, "step_s": 0.01}),
    (workbook(), {}),
]


@pytest.mark.parametrize(("content", "given"), COLUMNS, ids=range(len(COLUMNS)))
def test_plain_columns(read, log, content, given):
    [record] = read({"a.txt": content}, **given)
    assert record.acceleration_gal == pytest.approx(centred(GAL), abs=1e-6)
    assert (record.step_s, record.missing, log.warnings) == (0.01, (), "")


@pytest.mark.parametrize(
    ("header", "row"), [("", 0), ("EW\n", 1), ("加速度\n", 0), ("Synthetic UD wave\n", 2)]
)
def test_one_column(read, header, row):
    [record] = read({"a.csv": header + rows_text(GAL[:1])}, **GIVEN)
    assert record.acceleration_gal[row] == pytest.approx(centred(GAL[0]))
    assert record.missing == PARTS[:row] + PARTS[row + 1 :]


REFUSED = [
    (rows_text(TIMED), {}, "does not state its unit"),
    (rows_text(GAL), {"unit": Unit.GAL}, "no time column"),
    (rows_text(GAL), {**GIVEN, "step_s": 100}, "100 Hz is 0.01"),
    (rows_text(GAL), {**GIVEN, "unit": Unit.G}, "no earthquake reaches"),
    (rows_text(TIMED), {**GIVEN, "step_s": 0.02}, "0.01 s, but 0.02 s was given"),
    (rows_text(np.delete(TIMED, 50, axis=1)), GIVEN, "not evenly spaced at row 51"),
    (rows_text([TIME_S.round(1), GAL[0]]), GIVEN, "not evenly spaced"),
    (rows_text([*GAL, *GAL]), GIVEN, "6 columns"),
    (rows_text(GAL) + "1,2\n", GIVEN, "Row 301 has 2 values"),
    (rows_text(GAL) + "1,nan,2\n", GIVEN, "Row 301 has “nan”"),
    ("#REF!,1,2\n" + rows_text(GAL), GIVEN, "Row 1 has “#REF!”"),
    ("n/a,1,2\n" + rows_text(GAL), GIVEN, "Row 1 has “n/a”"),
    ("n/a,1\n" + rows_text(GAL[:2]), GIVEN, "Row 1 has “n/a”"),
    (",1,2\n" + rows_text(GAL), GIVEN, "Row 1 has “”"),
    ("NS (g)\n" + rows_text(GAL[:1]), GIVEN, "unit g, but gal was chosen"),
    ("NS (ft/s2)\n" + rows_text(GAL[:1]), GIVEN, "“ft/s2” is not a unit"),
    ("ns_mg\n" + rows_text(GAL[:1]), GIVEN, "“mg” is not a unit"),
    ("NS (cm/s)\n" + rows_text(GAL[:1]), GIVEN, "velocity"),
    ("速度 NS\n" + rows_text(GAL[:1]), GIVEN, "velocity"),
    ("速度波形\n" + rows_text(GAL), GIVEN, "velocity"),
    ("UD,EW,NS\nnote\n" + rows_text(GAL), GIVEN, "UD, EW, NS are unclear"),
    ("in m/s2\n" + rows_text(GAL), GIVEN, "but gal was chosen"),
    ("max = 341 (gal)\n" + rows_text(GAL), {"step_s": 0.01}, "does not state its unit"),
    ("NS (g)\ngal\n" + rows_text(GAL[:1]), GIVEN, "two different units"),
    ("NS,NS\n" + rows_text(GAL[:2]), GIVEN, "unclear"),
    ("mesh_code,population\n" + rows_text(GAL[:2]), GIVEN, "No columns"),
    ("0\n" * 50, GIVEN, "no motion"),
    (made.jma(), {"unit": Unit.G}, "unit gal, but g was chosen"),
]


@pytest.mark.parametrize(("content", "given", "problem"), REFUSED, ids=range(len(REFUSED)))
def test_what_is_unclear_is_refused(read, content, given, problem):
    with pytest.raises(YureError, match=problem):
        read({"a.csv": content}, **given)


def test_limits_and_an_empty_folder(read, monkeypatch):
    with pytest.raises(YureError, match="No acceleration record"):
        read({})
    monkeypatch.setattr("yure.core.formats.records.win32.MAX_TOTAL_SAMPLES", 899)
    with pytest.raises(YureError, match="899 samples"):
        read({"a.cnt": made.win32(), "a.ch": made.channel_table()})
    monkeypatch.setattr("yure.core.formats.records.record.MAX_SAMPLES", 299)
    with pytest.raises(YureError, match="299 samples"):
        read({"a.csv": made.jma()}, "a.csv")


def test_records_are_streamed_and_cancel_is_never_taken_for_a_bad_file(tmp_path):
    files = {**made.knet_files(), "a.csv": made.jma(), "b.cnt": made.win32()}
    written(tmp_path, {"all.tgz": made.packed({**files, "b.ch": made.channel_table()})})
    seen = []
    assert [seen[-1] < 0.9 for _ in read_records([tmp_path], monitor=Monitor(seen.append))] == [
        True,
        True,
        False,
    ]
    for last in range(len(seen)):
        calls = iter(range(len(seen)))

        def cancel_once(_, calls=calls, last=last):
            if next(calls) == last:
                raise Cancelled

        with pytest.raises(Cancelled):
            list(read_records([tmp_path], monitor=Monitor(cancel_once)))
