"""Synthetic records as text: CSV, and the ASCII form of K-NET."""

from __future__ import annotations

import io
from datetime import datetime, timedelta

import numpy as np

from ...arrays import Floats
from ...geodesy import Position
from ...measures.motion import Motion
from ...source.fault import Event
from ...survey.trace import PARTS

_ORIGIN = datetime(2000, 1, 1)
_PRE_TRIGGER_S = 15  # K-NET's first sample is this long before its Record Time
_FULL_SCALE_COUNTS = 8_000_000


def csv_text(motion: Motion) -> str:
    """Time, acceleration and velocity."""
    names = [
        f"{kind}_{part.lower()}_{unit}"
        for kind, unit in (("acc", "gal"), ("vel", "cm_s"))
        for part in PARTS
    ]
    table = np.vstack([motion.time_s, motion.acceleration_gal, motion.velocity_cm_s]).T
    text = io.StringIO()
    header = ",".join(["time_s", *names])
    np.savetxt(
        text,
        table,
        [f"%.{2 if round(motion.step_s, 2) == motion.step_s else 6}f"] + ["%.6g"] * len(names),
        ",",
        header=header,
        comments="",
    )
    return text.getvalue()


def knet_texts(motion: Motion, event: Event, station: str, site: Position) -> dict[str, str]:
    """By file ending. K-NET has no velocity, so that gets endings and a unit of its own."""
    kinds = (
        ("", motion.acceleration_gal, "Acc.", "gal"),
        ("V", motion.velocity_cm_s, "Vel.", "cm/s"),
    )
    started = _stamp(motion.start_s + _PRE_TRIGGER_S)
    texts = {}
    for prefix, traces, quantity, unit in kinds:
        for part, trace in zip(PARTS, traces):
            values = _whole_seconds(trace, motion.step_s)
            peak = float(abs(values).max())
            full_scale = int(peak) + 1
            header = {
                "Origin Time": _stamp(0),
                "Lat.": f"{event.hypocentre.lat_deg:.3f}",
                "Long.": f"{event.hypocentre.lon_deg:.3f}",
                "Depth. (km)": f"{event.depth_km:.0f}",
                "Mag.": f"{event.mw:.1f}",
                "Station Code": station,
                "Station Lat.": f"{site.lat_deg:.4f}",
                "Station Long.": f"{site.lon_deg:.4f}",
                "Station Height(m)": "-9999",
                "Record Time": started,
                "Sampling Freq(Hz)": f"{1 / motion.step_s:.0f}Hz",
                "Duration Time(s)": f"{len(values) * motion.step_s:.0f}",
                "Dir.": "-".join(part),
                "Scale Factor": f"{full_scale}({unit})/{_FULL_SCALE_COUNTS}",
                f"Max. {quantity} ({unit})": f"{peak:.3f}",
                "Last Correction": started,
                "Memo.": "SYNTHETIC (Yure), on bedrock of Vs 600 m/s; Mag. is Mw",
            }
            counts = np.rint(values * (_FULL_SCALE_COUNTS / full_scale)).astype(int).tolist()
            lines = [f"{label:<18}{value}" for label, value in header.items()]
            rows = (tuple(counts[at : at + 8]) for at in range(0, len(counts), 8))
            texts[prefix + part] = "\n".join([*lines, *("%8d " * len(r) % r for r in rows), ""])
    return texts


def _whole_seconds(trace: Floats, step_s: float) -> Floats:
    return np.pad(trace.astype(float), (0, -len(trace) % round(1 / step_s)))


def _stamp(seconds: float) -> str:
    return f"{_ORIGIN + timedelta(seconds=seconds):%Y/%m/%d %H:%M:%S}"
