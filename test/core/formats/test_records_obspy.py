"""Against ObsPy, on the real samples that it ships. They are read where they are installed."""

import io
from datetime import datetime, timedelta
from pathlib import Path

import pytest

from support.record_files import centred, win32_block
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


def as_win32(win):
    """WIN packs its channels as WIN32 does, under shorter headers."""
    blocks, at = [bytes(4)], 0
    while length := int.from_bytes(win[at : at + 4], "big"):
        time = datetime.strptime(win[at + 4 : at + 10].hex(), "%y%m%d%H%M%S")
        rest, data = win[at + 10 : at + length], b""
        while rest:
            size, count = divmod(int.from_bytes(rest[2:4], "big"), 4096)
            end = 8 + (size * (count - 1) or count // 2)
            rest, data = rest[end:], data + b"\1\1" + rest[:end]
        blocks.append(win32_block(time, data))
        at += length
    return b"".join(blocks)


@pytest.mark.parametrize(
    "name",
    ["10030302.00", "1070533011_1701260003.win", "25112616_ch0000.10", "25112618_ch0000.24bits"],
)
def test_win_channels(name):
    path = SAMPLES / "win/tests/data" / name
    if not path.exists():
        pytest.skip("this release of ObsPy lacks the sample")
    data = as_win32(path.read_bytes())
    traces = read_win32(InputFile(name, len(data), lambda: io.BytesIO(data)), Monitor())
    assert {f"{t.channel:04x}": (t.start, t.counts.tolist()) for t in traces} == {
        t.stats.channel: (t.stats.starttime.datetime, t.data.tolist()) for t in obspy.read(path)
    }
