"""Against ObsPy, on the real samples that it ships. They are read where they are installed."""

import io
from datetime import timedelta
from pathlib import Path

import pytest

from support.record_files import centred
from yure.core.errors import YureError
from yure.core.formats.records.columns import Layout
from yure.core.formats.records.microtremor import read_stations
from yure.core.formats.records.sac import read_sac
from yure.core.formats.records.strong_motion import read_records
from yure.core.formats.records.win32 import read_win32
from yure.core.monitor import Monitor
from yure.core.tables.files import InputFile

obspy = pytest.importorskip("obspy")
SAMPLES = Path(obspy.__file__).parent / "io"


def test_knet(log):
    path = SAMPLES / "nied/tests/data/test.knet"
    [trace], [record] = obspy.read(path), read_records([path], monitor=log.monitor)
    stats = trace.stats
    assert (stats.channel, record.missing) == ("EW", ("NS", "UD"))
    expected_gal = centred(trace.data) * stats.calib * 100
    assert record.acceleration_gal[1] == pytest.approx(expected_gal, abs=1e-12)
    assert (record.name, record.step_s) == (stats.station, stats.delta)
    assert record.position == (stats.knet.stlo, stats.knet.stla)
    assert record.start_time == str(stats.starttime.datetime + timedelta(hours=9))


@pytest.mark.parametrize(
    "name",
    ["10030302.00", "1070533011_1701260003.win", "25112616_ch0000.10", "25112618_ch0000.24bits"],
)
def test_win_channels(name):
    path = SAMPLES / "win/tests/data" / name
    if not path.exists():
        pytest.skip("this release of ObsPy lacks the sample")
    data = path.read_bytes()
    traces = read_win32(InputFile(name, len(data), lambda: io.BytesIO(data)), Monitor())
    assert {f"{t.channel:04x}": (t.start, t.counts.tolist()) for t in traces} == {
        t.stats.channel: (t.stats.starttime.datetime, t.data.tolist()) for t in obspy.read(path)
    }


def test_win_minutes_are_joined():
    paths = sorted((SAMPLES / "win/tests/data").glob("10030302.*"))
    [station] = read_stations(paths, ["NS", "EW"], Layout(order=("NS", "EW")))
    stream = obspy.read(paths[0].with_suffix(".*")).merge().sort()
    for [ours], theirs in zip(station.parts.values(), stream):
        assert len(ours.samples) == 66_000 and ours.samples.tolist() == theirs.data.tolist()
        assert ours.start_s == theirs.stats.starttime.timestamp


def sac(name):
    data = (SAMPLES / "sac/tests/data" / name).read_bytes()
    return read_sac(InputFile(name, len(data), lambda: io.BytesIO(data)), vertical=True).trace


@pytest.mark.parametrize(
    "name",
    [
        "LMOW.BHE.SAC",
        "dis.G.SCZ.__.BHE_short",
        "null_terminated.sac",
        "sample_spacing_rounding_issue.sac",
        "seism.sac",
        "test.sac",
        "test.sac.swap",
        "test_encode.sac",
        "testxy.sac",
    ],
)
def test_sac(name):
    ours, [theirs] = sac(name), obspy.read(SAMPLES / "sac/tests/data" / name)
    assert ours.samples == pytest.approx(theirs.data, rel=1e-7)
    assert ours.rate_hz == theirs.stats.sampling_rate
    assert ours.start_s == pytest.approx(theirs.stats.starttime.timestamp, abs=1e-5)


@pytest.mark.parametrize("name", ["seism-longer.sac", "seism-shorter.sac"])
def test_sac_of_the_wrong_length(name):
    with pytest.raises(YureError, match="cut off or damaged"):
        sac(name)
