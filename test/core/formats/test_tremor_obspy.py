"""The miniSEED reader, and the writer that the other tests use, against ObsPy."""

import io

import numpy as np
import pytest

from support import tremor
from yure.core.formats.records.microtremor import read_stations

obspy = pytest.importorskip("obspy")
KINDS = {1: "i2", 3: "i4", 4: "f4", 5: "f8", 10: "i4", 11: "i4"}
pytestmark = [pytest.mark.parametrize("encoding", KINDS), pytest.mark.parametrize("order", "<>")]


def values_for(encoding):
    return tremor.every_size(most_bits={1: 15, 4: 23}.get(encoding, 28))


def test_obspy_reads_what_the_tests_write(encoding, order):
    values = values_for(encoding)
    data = tremor.mseed(values, late_s=0.001234, encoding=encoding, order=order)
    (trace,) = obspy.read(io.BytesIO(data))
    assert (trace.id, trace.stats.sampling_rate) == ("XX.SYN..HHZ", 100)
    assert trace.stats.starttime == obspy.UTCDateTime(tremor.START) + 0.001234
    assert trace.data.tolist() == values.tolist()


@pytest.mark.parametrize("length, rate_hz", [(256, 62.5), (4096, 99.99731)])
def test_yure_reads_what_obspy_writes(encoding, order, length, rate_hz, tmp_path):
    values, start = values_for(encoding), obspy.UTCDateTime(2020, 12, 31, 23, 59, 58, 123456)
    stats = {"station": "A", "channel": "EHZ", "sampling_rate": rate_hz, "starttime": start}
    trace = obspy.Trace(values.astype(KINDS[encoding]), stats)
    trace.write(tmp_path / "a", "MSEED", encoding=encoding, byteorder=order, reclen=length)
    (station,) = read_stations([tmp_path / "a"])
    (read,) = station.parts["UD"]
    assert np.array_equal(read.samples, values)
    assert read.start_s == pytest.approx(start.timestamp, abs=1e-6)
    assert read.rate_hz == pytest.approx(rate_hz, rel=1e-7)
