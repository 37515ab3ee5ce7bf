"""SAC, binary in either byte order or alphanumeric: a header and one component's samples."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

import numpy as np

from ...arrays import Floats
from ...errors import YureError
from ...monitor import Monitor
from ...survey.trace import EW, LARGEST_VALUE, NS, UD, Trace, checked_rate_hz, seconds_of
from ...tables.files import InputFile, check_unpacked
from .labels import direction_of, not_acceleration
from .record import Sensor, base_name, station_position
from .units import GAL_PER_UNIT, SYMBOLS, Given, Unit

_MAX_BYTES = 128 * 1024**2
_FLOATS, _NUMBERS, _HEADER_BYTES, _FOOTER_VALUES = 70, 110, 632, 22
# Places among the header's numbers, under SAC's names.
_DELTA, _SCALE, _B, _STLA, _STLO, _STDP, _CMPAZ, _CMPINC = 0, 3, 5, 31, 32, 34, 57, 58
_NZYEAR, _NVHDR, _NPTS, _IFTYPE, _IDEP, _LEVEN = 70, 76, 79, 85, 86, 105
_UNDEFINED = -12345
_UNITS = {6: "nm", 7: "nm/s", 8: "nm/s²", 50: "V"}  # by IDEP, as the standard has them
_LEAST_PEAK_GAL = 0.01  # a record in gal or m/s² stays far below it when taken as nm/s²
_BOREHOLE_M = 10
_COMPONENT = re.compile(r"(?i)(?:H(?=\d))?(.{0,2}?)(?:(NS|EW|UD)([12]?)|([NEUZXYRT12]))")
_IN_NAME = re.compile(r"(?i)[._ -]((?:NS|EW|UD)[12]?|(?:[BEHS][HLN])?[NEUZ])(?=[._ -]|$)")
_PARTS = {"N": NS, "E": EW, "U": UD, "Z": UD}
_UNORIENTED = {"1": NS, "Y": NS, "R": NS, "2": EW, "X": EW, "T": EW}
_KIK_NET = {"1": Sensor.BOREHOLE.value, "2": Sensor.SURFACE.value}


@dataclass(frozen=True)
class Sac:
    trace: Trace
    scale: float  # which programs use in opposite senses, if at all
    oriented: bool  # known to point along the axis that `trace.part` names


def _layout(start: bytes) -> tuple[str, Floats] | None:
    """The byte order, or "text", and the numbers of the header. None if this is no SAC."""
    readings = []
    with np.errstate(invalid="ignore"):
        for order in "<>" if len(start) >= _HEADER_BYTES else "":
            floats = np.frombuffer(start, f"{order}f4", _FLOATS)
            whole = np.frombuffer(start, f"{order}i4", _NUMBERS)[_FLOATS:]
            readings.append((order, np.hstack([floats, whole])))
    cells = b" ".join(start[:4096].splitlines()[:22]).split()
    if len(cells) == _NUMBERS and b"-12345" in cells:
        with suppress(ValueError):
            readings.append(("text", np.array(cells, dtype=float)))
    for order, numbers in readings:
        if numbers[_NVHDR] in (6, 7) and _UNDEFINED in numbers:
            return order, np.where(np.isfinite(numbers) & (numbers != _UNDEFINED), numbers, np.nan)
    return None


def is_sac(start: bytes) -> bool:
    return _layout(start) is not None


def without_direction(name: str) -> str:
    """What the names of one sensor's files share."""
    folder, base = name[: -len(base_name(name))], re.sub(r"(?i)\.sac\w*$", "", base_name(name))
    found = list(_IN_NAME.finditer(base))
    return folder + (base[: found[-1].start()] + base[found[-1].end() :] if found else base)


def read_sac(file: InputFile, vertical: bool = False) -> Sac:
    """With `vertical`, a file that names no direction is taken as that."""
    check_unpacked(file.name, file.size_bytes, _MAX_BYTES)
    data = file.read()
    order, header = _layout(data) or ("", np.full(_NUMBERS, np.nan))
    if header[_IFTYPE] > 1 or header[_LEVEN] == 0:
        raise YureError(
            "This SAC file holds a spectrum or unevenly spaced values. Choose the waveform."
        )
    try:
        text, samples = _body(data, order, int(header[_NPTS]), header[_NVHDR] == 7)
        start_s = _reference_s(header[_NZYEAR : _NZYEAR + 6], np.nan_to_num(header[_B]))
        rate_hz = float(f"{1 / float(header[_DELTA]):.6g}")
    except (ValueError, ArithmeticError):
        raise YureError(
            "The SAC file is cut off or damaged: its time or its samples do not fit its header. "
            "Copy or export it again."
        ) from None
    station, hole, component, network = (
        text[at : at + 8]
        .partition(b"\0")[0]
        .decode("cp932", "ignore")
        .replace("-12345", "")
        .strip()
        for at in (0, 24, 160, 168)
    )
    part, sensor, oriented = _direction(component, header, file.name, vertical)
    if header[_STDP] >= _BOREHOLE_M:
        sensor = Sensor.BOREHOLE.value
    lon_deg, lat_deg = (float(f"{header[at]:.7g}") for at in (_STLO, _STLA))
    code = ".".join(filter(None, (network, station, hole.strip("-"))))
    trace = Trace(
        file.name,
        code if station else base_name(without_direction(file.name)),
        part,
        start_s,
        checked_rate_hz(rate_hz),
        samples,
        sensor,
        dated=bool(header[_NZYEAR] > 1970),
        unit=_UNITS.get(header[_IDEP], ""),
        position=None if np.isnan(lon_deg + lat_deg) else station_position(lon_deg, lat_deg),
    )
    return Sac(trace, float(np.nan_to_num(header[_SCALE])) or 1.0, oriented)


def _body(data: bytes, order: str, count: int, footer: bool) -> tuple[bytes, Floats]:
    """The header's text and the samples. Version 7 repeats some numbers after them."""
    if order == "text":
        lines = data.splitlines()
        text = b"".join(line.ljust(24)[:24] for line in lines[22:30])
        values, after = np.array(b" ".join(lines[30:]).split(), dtype=float), _FOOTER_VALUES
    else:
        text = data[4 * _NUMBERS : _HEADER_BYTES]
        values, after = np.frombuffer(data, f"{order}f4", offset=_HEADER_BYTES), 2 * _FOOTER_VALUES
    with np.errstate(invalid="ignore"):
        samples = values[:count].astype(float)
        fits = count > 0 and len(values) in (count, count + after * footer)
        if not (fits and (abs(samples) < LARGEST_VALUE).all()):
            raise ValueError
    return text, samples


def _reference_s(time: Floats, begin_s: float) -> float:
    year, day, hour, minute, second, ms = np.nan_to_num(time).tolist()
    later = timedelta(max(day - 1, 0), second + begin_s, 0, ms, minute, hour)
    start = datetime(int(year) or 1970, 1, 1) + later
    if not 1900 <= start.year <= 2200:
        raise ValueError
    return seconds_of(start)


def _direction(component: str, header: Floats, name: str, vertical: bool) -> tuple[str, str, bool]:
    """Part, sensor, and whether it is oriented: by the component's name, angles or file name."""
    if not re.fullmatch(r"(?i)[xy]|h\d|[behs][hln].", component):
        component = direction_of(component) or component  # words, such as NORTH and 上下
    in_name = _IN_NAME.findall("." + base_name(name))
    found = _COMPONENT.fullmatch(component) or _COMPONENT.fullmatch("".join(in_name[-1:]))
    letter = (found[2] or found[4])[0].upper() if found else ""
    sensor = _KIK_NET.get(found[3], found[1]) if found else ""
    azimuth_deg, tilt_deg = header[_CMPAZ], header[_CMPINC]
    if letter in _PARTS:
        return _PARTS[letter], sensor, True
    if tilt_deg == 90 and not np.isnan(azimuth_deg):
        part = NS if (azimuth_deg + 45) % 180 < 90 else EW
        return part, sensor, bool((azimuth_deg + 5) % 90 <= 10)
    if tilt_deg in (0, 180) or (vertical and not letter):
        return UD, sensor, True
    if letter:
        return _UNORIENTED[letter], sensor, False
    raise YureError(
        "The SAC file names no direction. Set KCMPNM to N, E or U, or end the file's name as in "
        ".N.sac, .E.sac and .U.sac."
    )


def read_acceleration(file: InputFile, given: Given, monitor: Monitor) -> Trace:
    """The header says that values are acceleration, but few programs keep to its unit."""
    sac, unit = read_sac(file), given.unit
    trace = sac.trace
    if trace.unit in ("nm", "nm/s"):
        raise not_acceleration()
    if trace.unit == "V":
        raise YureError("The SAC file holds volts. Convert it to acceleration first.")
    if unit is Unit.FROM_FILE:
        unit = Unit.NM_S2
        if not trace.unit or 0 < np.ptp(trace.samples) / 2 * GAL_PER_UNIT[unit] < _LEAST_PEAK_GAL:
            raise YureError(
                "The SAC file does not make its unit clear. If it holds acceleration, choose the "
                "unit under the advanced parameters."
            )
        monitor.warn(
            "{file} is taken to be in nm/s², as the SAC standard says. Check the peak, or choose "
            "the unit.",
            file=file.name,
        )
    if sac.scale != 1:
        monitor.warn(
            "{file} has a SCALE of {scale:g}, which is not applied. Check that the values are not "
            "raw counts.",
            file=file.name,
            scale=sac.scale,
        )
    if not sac.oriented:
        monitor.warn(
            "{file} may not point north or east, and is taken as {part}. Intensity does not depend "
            "on this, but peaks and spectra do.",
            file=file.name,
            part=trace.part,
        )
    # HN is the usual code of an accelerometer, and adds nothing to a record's name.
    return replace(trace, unit=SYMBOLS[unit], sensor=trace.sensor.removeprefix("HN"))
