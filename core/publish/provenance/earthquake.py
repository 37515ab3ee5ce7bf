"""The earthquake that a map was calculated for: its record, and what differs from it."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from itertools import groupby, zip_longest
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Bools, Floats
from ...errors import Message, YureError
from ...geodesy import Position, course
from ...source.fault import Event, EventType, Fault, Plate, Segment
from ...source.surface import KM_PER_DEG
from . import surface_record
from .history import PART_RECORD, Step
from .statements import subject

RECORD = "earthquake"
# Above the rounding of a log or a shapefile, and the error of a change of datum.
SAME_KM, _SAME_DEG, _SAME_MW, _SAME_SHARE = 0.1, 0.1, 0.006, 0.001
_OTHER_VALUES = ("rupture_s", "rise_s", "vr_km_s", "beta_km_s", "rho_g_cm3", "fmax_hz")

# The logs of 0.1.0 and 0.2.0, in English and Japanese.
_LOGGED_FAULT = re.compile(r"(.*)(?:: |：)Mw ([\d.]+)(?:, |、)(.+) km².", re.DOTALL)
_LOGGED_SEGMENT = re.compile(
    r"(?:Segment|セグメント) (.*)(?:: |：)([\d.]+) × ([\d.]+) km\D+([\d.]+)°(?:, |、)"
    r"(.+)(?:, |、深さ )([\d.e-]+)(?: to |～)[\d.]+ km.*"
)
_LOGGED_SYNTHESIS = re.compile(r"(?:Synthesising from |要素断層)[\d,]+\D+Mw ([\d.]+).*")
_LOGGED_TYPES = {EventType.INTERPLATE: "Inter|プレート間", EventType.INTRASLAB: "Intra|スラブ"}
_MOST_LOGGED = 20

NAME, MW, RAKE = Message("Fault name"), Message("Moment magnitude Mw"), Message("Rake")
TYPE, POSITION = Message("Earthquake type"), Message("Position")
SEGMENT_NAMES = Message("Segment names")
_STATED = {
    "depth_km": Message("Representative depth (km)"),
    "plate": Message("Subducting plate"),
    "deep_correction": Message("Deep-event correction"),
}
# These may differ between two faults that look alike on a map.
UNSEEN = (NAME, MW, RAKE, TYPE, SEGMENT_NAMES, *_STATED.values())


class Region(NamedTuple):
    """An asperity of a segment or, with the number 0, its background."""

    segment: str
    asperity: int
    area_km2: float
    moment_nm: float
    slip_m: float
    stress_mpa: float
    # An asperity's rectangles: from and to along the strike, and from and to down the dip.
    patches_km: Sequence[Sequence[float]] = ()
    rings_deg: Sequence[Any] = ()  # instead, on a curved surface: its outline on the map

    def boxes_km(self) -> Sequence[Sequence[float]]:
        """What tells where it lies."""
        if not self.rings_deg:
            return self.patches_km
        places_km = KM_PER_DEG * (np.concatenate(self.rings_deg) - (135, 35))
        return [[*places_km.min(axis=0), *places_km.max(axis=0)]]


@dataclass(frozen=True)
class Earthquake:
    """A fault and, from a source model, its rupture case.

    If it is only `logged`, its segments lie nowhere, and with the detailed method it has none.
    """

    fault: Fault
    case: str = ""
    start: Event | None = None
    regions: Sequence[Region] = ()
    other_values: Sequence[float] = ()  # the subfaults' means of `_OTHER_VALUES`
    logged: bool = False

    @property
    def has_shape(self) -> bool:
        return bool(self.fault.segments or self.fault.surface)

    def credited(self, whole: Earthquake | None) -> Earthquake:
        """With what subfaults do not hold of the fault that it was made from."""
        if whole is None or whole.fault.name != self.fault.name:
            return self
        names = ["publisher", "year"] if whole.fault.publisher else []
        names += [name for name in ("plate", "chance_30y") if getattr(self.fault, name) is None]
        fault = replace(self.fault, **{name: getattr(whole.fault, name) for name in names})
        return replace(self, fault=fault)

    def record(self) -> dict[str, Any]:
        fault, start = self.fault, self.start
        own = asdict(replace(fault, surface=None, recipe=()))
        own.update(event_type=fault.event_type.value, plate=fault.plate and fault.plate.value)
        own.update(surface=fault.surface and surface_record.packed(fault.surface))
        return {
            "fault": {name: value for name, value in own.items() if value is not None},
            "case": self.case,
            "start": start and [*start.hypocentre, start.depth_km],
            "regions": self.regions,
            "other_values": self.other_values,
        }


def rupture_of(
    fault: Fault,
    case: str,
    start: Event,
    segments: Sequence[str],
    values: Mapping[str, Floats],
    rings_of: Callable[[Bools], Sequence[Any]],
) -> Earthquake:
    """From subfaults, and the `fault` that they tile, whose planes are in the order of name.

    `rings_of` outlines some of the subfaults.
    """
    planes, regions, names = [], [], np.array(segments)
    for plane, name in zip_longest(fault.segments, sorted(set(segments))):
        own = {key: column[names == name] for key, column in values.items()}
        if plane is not None:
            planes.append(replace(plane, name=name, rake_deg=float(np.median(own["rake_deg"]))))
        area_km2, numbers = own["length_km"] * own["width_km"], np.nan_to_num(own["asperity"])
        edges_km = []
        for middle, size in (("along_km", "length_km"), ("down_km", "width_km")):
            low = own[middle] - own[size] / 2
            edges_km += [low - low.min(), low - low.min() + own[size]]
        for number in sorted(set(numbers.tolist()), key=lambda n: (not n, n)):
            inside = numbers == number
            area, moment = (float(column[inside].sum()) for column in (area_km2, own["m0_nm"]))
            slip, stress = (
                float(np.average(own[key][inside], weights=area_km2[inside]))
                for key in ("slip_m", "stress_mpa")
            )
            boxes = np.transpose(edges_km)[inside].round(3).tolist() if number and plane else []
            rings = rings_of(inside) if number and not plane else []
            sums = area, moment, slip, stress
            regions.append(Region(name, int(number), *sums, _joined(boxes), rings))
    means = [float(values[key].mean()) for key in _OTHER_VALUES]
    return Earthquake(replace(fault, segments=tuple(planes)), case, start, regions, means)


def _joined(boxes: list[list[float]]) -> list[list[float]]:
    """Neighbours as one rectangle: first along the strike, then down the dip."""
    for _ in range(2):
        runs: list[list[float]] = []
        for across, row in groupby(sorted(boxes, key=lambda b: (b[2:], b)), key=lambda b: b[2:]):
            first = len(runs)
            for low, high, *_rest in row:
                if len(runs) > first and low - runs[-1][3] < 0.002:
                    runs[-1][3] = high
                else:
                    runs.append([*across, low, high])
        boxes = runs
    return boxes


def earthquake_of(step: Step) -> Earthquake | None:
    """As the step recorded it or, failing that, as far as its log tells."""
    for read in (_recorded, _logged):
        with suppress(LookupError, TypeError, ValueError, YureError):
            return read(step)
    return None


def lacks_segments(shaking: Step) -> bool:
    """Whether the fault, or the source model made from it, was used only in part."""
    own, model = earthquake_of(shaking), earthquake_of(shaking.input("SOURCE"))
    if own and model and "SOURCE" in shaking.records.get(PART_RECORD, {}):
        return model.fault.is_part or len(own.fault.segments) < len(model.fault.segments)
    return any(quake and quake.fault.is_part for quake in (own, model))


def _recorded(step: Step) -> Earthquake:
    record = step.records[RECORD]
    own, at = record["fault"], record["start"]
    segments = tuple(
        Segment(**{**s, "start": Position(*s["start"]), "end": Position(*s["end"])})
        for s in own["segments"]
    )
    fault = Fault(**{**own, "event_type": EventType(own["event_type"]), "segments": segments})
    surface = surface_record.unpacked(own["surface"]) if own.get("surface") else None
    fault = replace(fault, surface=surface, plate=Plate(own["plate"]) if fault.plate else None)
    start = Event(Position(at[0], at[1]), at[2], fault.mw) if at else None
    regions = [Region(*region) for region in record["regions"]]
    return Earthquake(fault, record["case"], start, regions, record["other_values"])


def _logged(step: Step) -> Earthquake:
    def lines(pattern: re.Pattern[str]) -> list[tuple[str, ...]]:
        return [found.groups() for found in map(pattern.fullmatch, step.notes) if found]

    if step.tool == "detailedintensity":
        title, case = subject(step), step.settings.get("CASE", "")
        name, _, case = (
            title.rpartition(" ") if " " not in case else (title[: -len(case)], "", case)
        )
        fault = Fault(
            "", name.strip(), EventType.CRUSTAL, float(lines(_LOGGED_SYNTHESIS)[0][0]), ()
        )
        return Earthquake(fault, case, logged=True)
    name, mw, words = lines(_LOGGED_FAULT)[0]
    kind = next((k for k, w in _LOGGED_TYPES.items() if re.match(w, words)), EventType.CRUSTAL)
    segments = []
    for label, length, width, strike, dip, top in lines(_LOGGED_SEGMENT):
        dip = (re.findall(r"([\d.]+)°", dip) or ["90" if dip in ("vertical", "鉛直") else "0"])[0]
        sizes = float(strike), float(dip), float(length), float(width), float(top)
        segments.append(Segment.from_origin(Position(0, 0), *sizes, None, label))
    return Earthquake(Fault("", name, kind, float(mw), tuple(segments)), logged=True)


def differences(own: Earthquake, other: Earthquake) -> list[Message]:
    """In what `other` is not `own`, as far as both tell."""
    one, two = own.fault, other.fault
    found = [NAME] if one.name and one.name != two.name else []
    found += [MW] if abs(one.mw - two.mw) > _SAME_MW else []
    found += [TYPE] if own.has_shape and one.event_type is not two.event_type else []
    if own.has_shape and bool(one.surface) != bool(two.surface):
        found.append(Message("Shape (curved or rectangular)"))
    elif one.surface and two.surface:
        if bool(own.start) == bool(other.start):
            found += surface_record.edits(one.surface, two.surface, SAME_KM)
        else:
            found += surface_record.misfits(one.surface, two.surface)
    elif one.segments:
        left, cut = list(two.segments), own.logged and len(one.segments) == _MOST_LOGGED
        if len(left) < len(one.segments) or (len(left) > len(one.segments) and not cut):
            found.append(Message("Number of segments"))
        else:
            for segment in one.segments:  # the order of a layer's rows means nothing
                each = [list(_of_segment(segment, s, own.logged)) for s in left]
                found += (least := min(each, key=len))
                del left[each.index(least)]
    if not (own.logged or own.start or other.start):  # subfaults do not hold these
        found += [text for key, text in _STATED.items() if getattr(one, key) != getattr(two, key)]
    if own.case and other.case and own.case != other.case:
        found.append(Message("Rupture case"))
    if own.start and other.start:
        apart_km = course(own.start.hypocentre, other.start.hypocentre)[1]
        if math.hypot(apart_km, own.start.depth_km - other.start.depth_km) > SAME_KM:
            found.append(Message("Rupture start"))
        patches = ([box for r in quake.regions for box in r.boxes_km()] for quake in (own, other))
        sums = ([r[2:6] for r in quake.regions] for quake in (own, other))
        if not _close(patches, SAME_KM):
            found.append(Message("Asperity"))
        elif not (_close(sums) and _close([own.other_values, other.other_values])):
            found.append(Message("Values of the subfaults"))
    return list({aspect.key: aspect for aspect in found}.values())


def _of_segment(one: Segment, two: Segment, logged: bool) -> Iterator[Message]:
    def turned(a_deg: float, b_deg: float) -> bool:
        return abs((a_deg - b_deg + 180) % 360 - 180) > _SAME_DEG

    if logged:
        moved = turned(one.strike_deg, two.strike_deg)
    else:
        moved = max(course(one.start, two.start)[1], course(one.end, two.end)[1]) > SAME_KM
    for differs, aspect in (
        (moved, POSITION),
        (abs(one.length_km - two.length_km) > SAME_KM, Message("Length")),
        (abs(one.width_km - two.width_km) > SAME_KM / 1.5, Message("Width")),
        (abs(one.top_km - two.top_km) > SAME_KM / 1.5, Message("Top depth")),
        (turned(one.dip_deg, two.dip_deg), Message("Dip")),
        (one.rake_deg is not None and turned(one.rake_deg, two.rake_deg or 0), RAKE),
        (one.name != two.name, SEGMENT_NAMES),
    ):
        if differs:
            yield aspect


def _close(pair: Iterable[Any], atol: float = 0) -> bool:
    one, two = pair
    return len(one) == len(two) and np.allclose(one, two, _SAME_SHARE, atol, equal_nan=True)
