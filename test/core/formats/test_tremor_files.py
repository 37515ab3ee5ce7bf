"""Reading microtremor records and the tables of their positions."""

import struct
import zlib

import numpy as np
import pytest

from support import record_files, tremor
from support.paths import SAMPLE_DATA, reference
from support.synthetic import write
from yure.core.errors import YureError
from yure.core.formats.records.columns import Layout
from yure.core.formats.records.microtremor import read_stations
from yure.core.formats.records.places import array_layout, read_places
from yure.core.survey.trace import seconds_of

VALUES = tremor.every_size()
COUNTS = tremor.site_noise(2, seconds=4)
START_S = seconds_of(tremor.START)


@pytest.fixture
def read(tmp_path, log):
    def reader(files, **options):
        paths = [write(tmp_path / name, content) for name, content in files.items()]
        return read_stations(paths, monitor=log.monitor, **options)

    return reader


def samples(station):
    return {part: [t.samples.tolist() for t in traces] for part, traces in station.parts.items()}


def columns(header, times=True, counts=COUNTS):
    rows = [[f"{n / 50:.2f}"] * times + list(map(str, row)) for n, row in enumerate(counts.T)]
    return header + "".join(",".join(row) + "\n" for row in rows)


EXPECTED = {part: [row] for part, row in zip(("NS", "EW", "UD"), COUNTS.tolist())}


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("encoding", [1, 3, 4, 5, 10, 11])
def test_every_encoding_in_either_byte_order(encoding, order, read, log):
    values = tremor.every_size(encoding, {1: 15, 4: 23}.get(encoding, 28))
    (station,) = read({"a": tremor.mseed(values, late_s=0.001234, encoding=encoding, order=order)})
    assert (station.name, samples(station)) == ("XX.SYN", {"UD": [values.tolist()]})
    assert station.first.start_s == pytest.approx(START_S + 0.001234, abs=1e-6)
    assert not log.warnings


@pytest.mark.skipif(not (SAMPLE_DATA / "microtremor").exists(), reason="needs YURE_SAMPLE_DATA")
@pytest.mark.parametrize("name", ["ut.stn11.a2_c50.mseed", "UT.STN17.WGHS_C50.miniseed"])
def test_real_records_are_what_obspy_reads(name):
    rows = [row for row in reference("obspy_mseed.csv") if row["file"].endswith(name)]
    (station,) = read_stations([SAMPLE_DATA / "microtremor" / rows[0]["file"]])
    for row in rows:
        (trace,) = station.parts[{"N": "NS", "E": "EW", "Z": "UD"}[row["channel"][-1]]]
        assert zlib.crc32(trace.samples.astype("<i4").tobytes()) == int(row["crc"])
        assert trace.start_s == pytest.approx(float(row["start_s"]), abs=1e-6)


@pytest.mark.parametrize("flags, late_s", [(0, 0.25), (2, 0)])
def test_a_time_correction_is_applied_once(flags, late_s, read):
    data = bytearray(tremor.mseed(VALUES[:50]))
    data[36], data[40:44] = flags, struct.pack(">i", 2500)
    assert read({"a": bytes(data)})[0].first.start_s == START_S + late_s


def test_files_are_joined_in_any_order_and_gaps_and_repeats_reported(read, log):
    spans = {"c": (900, 1200), "a": (0, 400), "b": (350, 700), "copy": (0, 400)}
    (station,) = read({n: tremor.mseed(VALUES[a:b], late_s=a / 100) for n, (a, b) in spans.items()})
    assert samples(station) == {"UD": [VALUES[:700].tolist(), VALUES[900:1200].tolist()]}
    assert "1 gaps, 2.00 s in all, the first at 2024-02-29 23:59:37" in log.warnings
    assert "4.50 s twice" in log.warnings


def test_one_recorder_carried_to_two_sites_gives_two_stations(read, log):
    files = {"school.ms": tremor.mseed(VALUES), "park.ms": tremor.mseed(-VALUES, late_s=3600)}
    assert [station.name for station in read(files)] == ["school", "park"]
    assert "recorded 2 times" in log.warnings
    files = {f"{name}.saf": tremor.saf(*COUNTS) for name in "ab"}
    assert [station.name for station in read(files)] == ["a", "b"]


@pytest.mark.parametrize("encoding", [10, 11])
def test_damaged_steim_data_is_reported_or_harmless(encoding, read, log):
    """Every sample that is read must be the right one for its time."""
    clean, rng = tremor.mseed(VALUES, encoding=encoding), np.random.default_rng(encoding)
    for _ in range(100):
        data, log.warnings = bytearray(clean), ""
        data[512 * rng.integers(len(data) // 512) + rng.integers(64, 512)] ^= 1 << rng.integers(8)
        traces = read({"a": bytes(data)})[0].parts["UD"]
        for trace in traces:
            first = round((trace.start_s - START_S) * 100)
            assert np.array_equal(trace.samples, VALUES[first : first + len(trace.samples)])
        assert sum(len(t.samples) for t in traces) == len(VALUES) or "damaged" in log.warnings


def test_a_file_cut_off_keeps_its_whole_records(read, log):
    (station,) = read({"a": tremor.mseed(VALUES, encoding=3)[:1300]})
    assert samples(station) == {"UD": [VALUES[:224].tolist()]}
    assert "276 bytes, the first at byte 1,024" in log.warnings


@pytest.mark.parametrize(
    "name, clean",
    [
        ("a.mseed", tremor.mseed(VALUES[:300])),
        ("b.mseed", tremor.mseed(VALUES[:200], encoding=4, order="<")),
        ("a.saf", tremor.saf(*COUNTS).encode()),
        ("a.csv", columns("time,NS,EW,UD\n").encode()),
        ("a.cnt", record_files.win32()),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_any_damage_gives_a_message_or_finite_samples(name, clean, read):
    rng, refused = np.random.default_rng(len(clean)), 0
    for _ in range(100):
        data = bytearray(clean[: rng.integers(len(clean))] if rng.random() < 0.2 else clean)
        for at in rng.integers(0, rng.choice([64, 250, len(clean)]), 3):
            data[at : at + 1] = rng.bytes(1) if rng.random() < 0.6 else b"9"
        try:
            stations = read({name: bytes(data), "a.ch": record_files.channel_table()})
        except YureError as error:
            refused += 1
            assert len(str(error)) > 30
        else:
            assert all(np.isfinite(station.first.samples).all() for station in stations)
    assert refused


@pytest.mark.parametrize(
    "text, layout",
    [
        (tremor.saf(*COUNTS), Layout()),
        (tremor.saf(*COUNTS).replace("\n", "\r\n").encode("utf-16"), Layout()),
        (columns("time,NS,EW,UD\n"), Layout()),
        (
            columns("時間(s),上下速度,東西速度,南北速度\n", counts=COUNTS[::-1]).encode("cp932"),
            Layout(),
        ),
        (columns("t,vel_y,vel_x,vel_z\ns,m/s,m/s,m/s\n"), Layout()),
        (columns("sampling rate: 50 Hz\nN,E,V\n", times=False), Layout()),
        (columns("", counts=COUNTS[[2, 0, 1]]), Layout(order=("UD", "NS", "EW"))),
        (columns("ch1,ch2,ch3\n", times=False), Layout(50, ("NS", "EW", "UD"))),
    ],
    ids=range(8),
)
def test_text_formats(text, layout, read, log):
    (station,) = read({"a.txt": text}, layout=layout)
    assert (samples(station), station.first.rate_hz, log.warnings) == (EXPECTED, 50, "")


def test_other_columns_beside_the_three_components_are_reported(read, log):
    text = columns("time,NS,EW,UD,battery\n", counts=COUNTS[[0, 1, 2, 0]])
    assert samples(read({"a.csv": text})[0]) == EXPECTED and "battery" in log.warnings


def test_an_array_may_be_one_table_of_verticals(read):
    stations = read({"a.csv": columns("time,P1,P2,P3\n")}, parts=["UD"])
    assert [(s.name, s.first.samples[0]) for s in stations] == [
        (f"P{n + 1}", COUNTS[n, 0]) for n in range(3)
    ]


def test_win32_velocity_is_scaled_and_placed(read):
    files = {"b.cnt": record_files.win32(seconds=(2,)), "a.cnt": record_files.win32(seconds=(0, 1))}
    (station,) = read({**files, "a.ch": record_files.channel_table(("m/s",) * 3)})
    assert (station.name, station.first.position) == ("N.SYNH", (136.125, 35.25))
    for part, counts in zip(("NS", "EW", "UD"), record_files.COUNTS):
        assert samples(station)[part][0] == pytest.approx(counts[:300] * 2e-7)


REFUSED = {
    "NDAT says 200": tremor.saf(*COUNTS).rsplit("\n", 3)[0] + "\n",
    "SAMP_FREQ is missing": tremor.saf(*COUNTS, rate_hz=""),
    "CH0_ID": tremor.saf(*COUNTS).replace("= E", "= N"),
    "START_TIME": tremor.saf(*COUNTS).replace("02 29", "02 30"),
    "Row 12 has 4 values": tremor.saf(*COUNTS).replace("-----\n", "-----\n1 "),
    "directions of the columns": columns(""),
    "no sampling rate": columns("NS,EW,UD\n", times=False),
    "different sampling rates": columns("dt = 0.01\ntime,NS,EW,UD\n"),
    "not evenly spaced at row 52": columns("time,NS,EW,UD\n").replace("\n1.00,", "\n1.01,"),
    "differ in sampling rate or unit": columns("time,NS (gal),EW (gal),UD (m/s2)\n"),
    "encoding 16": tremor.mseed(VALUES[:9]).replace(b"\x0b\x01\x09", b"\x10\x01\x09"),
    "not miniSEED 2": b"MS\x03" + bytes(200),
    "Different records cover the same time": tremor.mseed(VALUES) + tremor.mseed(VALUES + 1),
    "needs its channel table": record_files.win32(),
}


@pytest.mark.parametrize("problem", REFUSED)
def test_what_is_unclear_is_refused(problem, read):
    with pytest.raises(YureError, match=problem):
        read({"a.dat": REFUSED[problem]})


def test_a_bad_file_does_not_stop_the_others(read, log):
    assert len(read({"a.saf": "", "b.mseed": tremor.mseed(VALUES)})) == 1
    assert log.warnings.startswith("Passed over: a.saf")


@pytest.mark.parametrize(
    "text, in_degrees",
    [
        ("XX_SYN\t174.5\t-41.25\r\n", False),
        ("# metres\nsyn  174.5 -41.25 12\n", False),
        ("X (m),Y (m),測点名\n174.5,-41.25,ＳＹＮ\n", False),
        ("name,x (km),y (km)\nSYN,0.1745,-0.04125\n", False),
        ("name;lat;lon\nsite 1.mseed;41°15'S;174,5\n", True),
        ("名称,経度,緯度\nSYN,東経174度30分,南緯41度15分\n", True),
    ],
)
def test_tables_of_positions(text, in_degrees, read, tmp_path, log):
    places = read_places([write(tmp_path / "t.txt", text)])
    stations = read({"site 1.mseed": tremor.mseed(VALUES)})
    assert (places.in_degrees, places.of(stations, log.monitor)) == (in_degrees, [(174.5, -41.25)])


@pytest.mark.parametrize(
    "text, problem",
    [
        ("name,lon,lat\nA,35,136\n", "row 2: .* swapped"),
        ("A 0 0\nA 1 0\n", "row 2: A is listed at two"),
        ("A\t1,025\t0\n", "row 1: This is not a name"),
        ("name,x,y\nA,1,\n", "both coordinates"),
    ],
)
def test_bad_tables_of_positions(text, problem, tmp_path):
    with pytest.raises(YureError, match=problem):
        read_places([write(tmp_path / "t.csv", text)])


def test_degrees_become_metres_even_across_the_date_line():
    xy_m, centre = array_layout(np.array([[179.999, 0], [-179.999, 0], [180, 0.003]]), True)
    # A degree at the equator is 111,319 m along it and 110,574 m across it.
    assert np.ptp(xy_m, axis=0) == pytest.approx([222.64, 331.72], abs=0.01)
    assert (abs(centre.lon_deg), centre.lat_deg) == pytest.approx((180, 0.001))
    with pytest.raises(YureError, match="lon and lat if they are degrees"):
        array_layout(np.array([[136, 35], [136.001, 35], [136, 35.001]]), False)
