"""Synthetic records in the layouts of JMA, K-NET, WIN and SAC. None holds a real measurement."""

import io
import struct
import tarfile
import zipfile
from datetime import datetime, timedelta

import numpy as np

PARTS = ("NS", "EW", "UD")
START = datetime(2020, 1, 2, 3, 4, 5)
GAL_PER_COUNT = 7845 / 8223790
# 3 s at 100 Hz, with an offset as real sensors have.
COUNTS = np.random.default_rng(7).integers(-90_000, 90_000, (3, 300)) + 20_000
GAL = (COUNTS * GAL_PER_COUNT).round(3)


def centred(values):
    return values - values.mean(axis=-1, keepdims=True)


def knet(counts, direction, rate_hz=100, numerator=7845):
    peak_gal = abs(centred(counts)).max() * numerator / 8223790
    header = f"""\
Origin Time       2020/01/02 03:04:00
Lat.              35.0
Long.             136.0
Depth. (km)       10
Mag.              6.0
Station Code      SYN001
Station Lat.      35.2500
Station Long.     136.1250
Station Height(m) -9999
Record Time       2020/01/02 03:04:20
Sampling Freq(Hz) {rate_hz}Hz
Duration Time(s)  {len(counts) // rate_hz}
Dir.              {direction}
Scale Factor      {numerator}(gal)/8223790
Max. Acc. (gal)   {peak_gal:.3f}
Last Correction   2020/01/02 03:04:20
Memo.
"""
    rows = ("".join(f"{n:8d} " for n in counts[at : at + 8]) for at in range(0, len(counts), 8))
    return (header + "\n".join(rows) + "\n").encode()


def knet_files(stem="SYN001"):
    return {f"{stem}.{part}": knet(c, "-".join(part)) for part, c in zip(PARTS, COUNTS)}


def rows_text(table, separator=","):
    return "".join(separator.join(f"{v:.10g}" for v in row) + "\n" for row in np.transpose(table))


def jma(site="9ZZ合成市"):
    header = f"""\
SITE CODE= {site}              ,35.0000,136.0000, 11,6.5,43832.1277778,  3.40,  5.77
 LAT.=   35.2500
 LON.=  136.1250
 SAMPLING RATE= 100Hz
 UNIT  = gal(cm/s/s)
INITIAL TIME = 2020 01 02 03 04 05
 NS,EW,UD
"""
    return (header + rows_text(GAL)).replace("\n", "\r\n").encode("cp932")


def _channel(number, counts, size):
    steps = np.diff(counts).tolist()
    if size:
        data = b"".join(step.to_bytes(size, "big", signed=True) for step in steps)
    else:
        data = bytes.fromhex("".join(f"{s & 15:x}" for s in steps) + "0" * (len(steps) % 2))
    return struct.pack(">BBHHi", 1, 1, number, size << 12 | len(counts), counts[0]) + data


def win32_block(time, data):
    return bytes.fromhex(f"{time:%Y%m%d%H%M%S}00") + struct.pack(">II", 10, len(data)) + data


def win32(counts=COUNTS, size=3, seconds=(0, 1, 2), rate_hz=100):
    blocks = [bytes(4)]
    for second in seconds:
        part = counts[:, second * rate_hz : (second + 1) * rate_hz]
        data = b"".join(_channel(0xA0 + n, row, size) for n, row in enumerate(part))
        blocks.append(win32_block(START + timedelta(seconds=second), data))
    return b"".join(blocks)


def win(counts=COUNTS, start=START, size=3, rate_hz=100):
    blocks = []
    for second in range(counts.shape[1] // rate_hz):
        part = counts[:, second * rate_hz : (second + 1) * rate_hz]
        data = b"".join(_channel(0xA0 + n, row, size)[2:] for n, row in enumerate(part))
        time = bytes.fromhex(f"{start + timedelta(seconds=second):%y%m%d%H%M%S}")
        blocks.append(struct.pack(">I", 10 + len(data)) + time + data)
    return b"".join(blocks)


def win_minutes(counts, folder="", start=datetime(2020, 1, 2, 3, 58), rate_hz=100):
    """As a logger leaves them: a file for each minute, in a folder for each hour."""
    files = {}
    for at in range(0, counts.shape[1], 60 * rate_hz):
        time = start + timedelta(seconds=at // rate_hz)
        data = win(counts[:, at : at + 60 * rate_hz], time, rate_hz=rate_hz)
        files[f"{folder}{time:%y%m%d/%H/%y%m%d%H.%M}"] = data
    return files


_SAC_PLACES = {"delta": 0, "scale": 3, "b": 5, "stla": 31, "stlo": 32, "stdp": 34, "cmpaz": 57}
_SAC_PLACES.update(cmpinc=58, nzyear=70, nvhdr=76, npts=79, iftype=85, idep=86, leven=105)


def sac(values, component="N", order="<", station="SYN001", **fields):
    """`order` may be "text". It starts at START."""
    numbers = np.full(110, -12345.0)
    numbers[70:76] = 2020, 2, 3, 4, 5, 0
    usual = {"delta": 0.01, "b": 0, "stla": 35.25, "stlo": 136.125, "nvhdr": 6, "iftype": 1}
    for name, value in {**usual, "npts": len(values), "leven": 1, **fields}.items():
        numbers[_SAC_PLACES[name]] = value
    words = [station, *["-12345"] * 19, component, *["-12345"] * 3]
    text = "".join(f"{word:8}" for word in words)
    if order == "text":
        lines = [
            *("".join(f"{v:#15.7g}" for v in row) for row in numbers[:70].reshape(-1, 5)),
            *("".join(f"{v:10.0f}" for v in row) for row in numbers[70:].reshape(-1, 5)),
            *(text[at : at + 24] for at in range(0, 192, 24)),
            *("".join(f"{v:#15.7g}" for v in values[n : n + 5]) for n in range(0, len(values), 5)),
        ]
        return "\n".join([*lines, ""]).encode()
    parts = numbers[:70].astype(f"{order}f4"), numbers[70:].astype(f"{order}i4")
    return b"".join(map(bytes, parts)) + text.encode() + np.array(values, f"{order}f4").tobytes()


def knet_csv(gal=GAL, rate_hz=100):
    """With six rows, KiK-net's."""
    kik = len(gal) == 6
    names = ",".join(f"{name}(gal)" for name in ("123456" if kik else ("N-S", "E-W", "U-D")))
    header = f"""\
#K-NET CSV
#Event
#OriginTime,Latitude,Longitude,Depth(km),Magnitude
#2020/01/02 03:04:00,35.000,136.000,10,6.0
#Station
#Code,Latitude,Longitude,{"Height1(m),Height2(m)" if kik else "Height(m)"}
#SYN001,35.2500,136.1250,{"-75,25" if kik else "25"}
#Record
#SamplingFrequency(Hz)
#{rate_hz}
#DurationTime(s)
#{gal.shape[1] // rate_hz}
#Offset
#{names}
#{",".join(f"{mean:.2f}" for mean in gal.mean(axis=1))}
#Time,RelativeTime(s),{names}
"""
    for n, row in enumerate(rows_text(gal).splitlines(keepends=True)):
        clock = f"{START + timedelta(seconds=n / rate_hz):%Y/%m/%d %H:%M:%S.%f}"[:-4]
        header += f"{clock},{n / rate_hz:.2f},{row}"
    return header


def channel_table(units=("m/s/s",) * 3):
    """0.5 V per m/s², amplified by 20 dB, at 1 µV a count: 0.00002 gal a count."""
    rows = (
        f"{0xA0 + n:04x} 1 0 N.SYNH {'NEU'[n % 3]} 6 24 0.5 {unit} 0.01 0.70 20 1.0e-06 "
        "35.2500 136.1250 10 0 0 合成\n"
        for n, unit in enumerate(units)
    )
    return ("# synthetic\n" + "".join(rows)).encode("euc_jp")


def written(folder, files):
    folder.mkdir(exist_ok=True)
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def packed(files, kind="tar"):
    data = io.BytesIO()
    if kind == "zip":
        with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in files.items():
                archive.writestr(name, content)
    else:
        with tarfile.open(fileobj=data, mode="w:gz") as archive:
            for name, content in files.items():
                info = tarfile.TarInfo(name)
                info.size = len(content)
                archive.addfile(info, io.BytesIO(content))
    return data.getvalue()


def quake(rate_hz=100, seconds=40.0):
    """Acceleration and exact velocity, from 0.15 to 15 Hz. It starts at 5 s and dies away."""
    time_s = np.arange(round(seconds * rate_hz)) / rate_hz
    hz = np.geomspace(0.15, 15, 60)[:, None]
    phases = np.arange(180).reshape(3, 60, 1) ** 2 * np.sqrt(2)
    cm_s = 4 * hz / (0.25 + hz**2)

    def velocity(at_s):
        age = np.maximum(at_s - 5, 0) / 4
        waves = (cm_s * np.sin(2 * np.pi * hz * at_s + phases)).sum(axis=1)
        return age**3 * np.exp(3 - 3 * age) * waves

    return (velocity(time_s + 1e-5) - velocity(time_s - 1e-5)) / 2e-5, velocity(time_s)
