"""Has ObsPy write synthetic SAC files, and read them and the WIN case. It does not use Yure."""

import zlib
from pathlib import Path

import numpy as np
import obspy

HERE = Path(__file__).parent
FORMS = {"HNN": ("SAC", "<"), "HNE": ("SAC", ">"), "HNZ": ("SACXY", "<")}

(HERE / "obspy_sac").mkdir(exist_ok=True)
for seed, (channel, (kind, order)) in enumerate(FORMS.items()):
    stats = {"network": "XX", "station": "SYN", "channel": channel, "sampling_rate": 200}
    stats["starttime"] = obspy.UTCDateTime(2020, 12, 31, 23, 59, 58, 123456)
    values = np.random.default_rng(seed).integers(-9999, 9999, 50).astype("f4")
    obspy.Trace(values, stats).write(str(HERE / f"obspy_sac/{channel}.sac"), kind, byteorder=order)

lines = [f"# ObsPy {obspy.__version__}; crc is of the samples as little-endian int32"]
lines.append("folder,channel,start_s,rate_hz,samples,crc")
for folder in (HERE / "obspy_sac", HERE.parent / "cases/plain_win"):
    for trace in obspy.read(folder / "*"):
        stats, crc = trace.stats, zlib.crc32(trace.data.astype("<i4").tobytes())
        cells = folder.name, stats.channel, stats.starttime.timestamp, stats.sampling_rate
        lines.append(",".join(map(str, (*cells, stats.npts, crc))))
(HERE / "obspy_waveforms.csv").write_text("\n".join([*lines, ""]), encoding="utf-8")
