"""Borehole exchange XML (BEDnnnn.XML, versions 1.10 to 4.00) and its soil tests.

Only the elements named here are read, so the names of engineers and clients never leave the file.
"""

from __future__ import annotations

import math
import re
import statistics
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element  # nosec B405

from ...errors import YureError
from ...geodesy import Position, from_tokyo
from ...soil.borehole import GRAVITY_M_S2
from ...soil.log import (
    FIRM_N,
    HIGHEST_N,
    OVERRUN_M,
    RANGES,
    Log,
    Sample,
    Span,
    Stratum,
    Test,
    n_value,
)
from ...tables.values import parse_number, plain
from .water import HIGHEST_HEAD_M, Level, parse_level

TELLTALE = "<ボーリング情報|<SOILTESTLIST.*標題情報"
STEEPEST_DEG = 20.0  # from the vertical; depths along such a hole are 6 % too great

# The element of a layer, and the endings of its bottom and its name, from version 1.10 to 4.00.
_STRATA = (
    ("地質区分", "深度", "地質名称1"),
    ("土質岩種区分", "下端深度", "土質岩種区分1"),
    ("岩石土区分", "下端深度", "岩石土名"),
    ("工学的地質区分名現場土質名", "下端深度", "工学的地質区分名現場土質名"),
)
_SPT = "標準貫入試験"
_OLD_AGE = re.compile(
    "[更鮮中漸始暁]新[世統]|洪積|第三[紀系]|[中古]生[代界]|白亜|ジュラ|三畳|ペルム"
)
_PLEISTOCENE_CODE = 11200  # in version 2.10, where older ages have higher codes


@dataclass(frozen=True)
class SoilTests:
    name: str
    file: str
    position: Position
    samples: tuple[Sample, ...]


@dataclass
class Doubts:
    """What a file left open, for the log of the run."""

    unread_tests: int = 0
    no_datum: bool = False
    tokyo_datum: bool = False
    minus_as_depth: list[float] = field(default_factory=list)
    water_below_end: list[float] = field(default_factory=list)
    water_elevations: list[float] = field(default_factory=list)  # with no ground to count from

    def water_m(
        self, level: Level, elevation_m: float, end_m: float, signed: bool = False
    ) -> float:
        """A depth that the hole can have shown, or NaN. If `signed`, minus means below ground."""
        depth_m = level.depth_m(elevation_m)
        if math.isnan(depth_m) and not math.isnan(level.value):
            self.water_elevations.append(level.value)
        turned = not level.origin and depth_m < (0 if signed else -HIGHEST_HEAD_M)
        if (-depth_m if turned else depth_m) > end_m + OVERRUN_M:
            self.water_below_end.append(level.value)
            return math.nan
        if turned:
            self.minus_as_depth.append(depth_m)
            return -depth_m
        return depth_m if level.origin or depth_m > -HIGHEST_HEAD_M else math.nan  # -9 is a marker


def _text(element: Element, tag: str) -> str:
    return (element.findtext(f".//{tag}") or "").strip()


def _number(element: Element, tag: str) -> float:
    try:
        return parse_number(_text(element, tag))
    except YureError as error:
        raise error.at(tag) from None


def _lenient(element: Element, tag: str) -> float:
    """For values that can be done without, where people also write words."""
    try:
        return _number(element, tag)
    except YureError:
        return math.nan


def is_tokyo_datum(text: str) -> bool | None:
    """From the format's code or a name; None if it says nothing."""
    text = plain(text)
    if re.fullmatch(r"0+(\.0)?|tokyo.*|(旧|旧?日本)測地系", text):
        return True
    return False if re.fullmatch(r"0*[12](\.0)?|(jgd|wgs|世界|新|日本測地系2).*", text) else None


def _position(root: Element, doubts: Doubts) -> Position:
    angles = []
    for axis in ("経度", "緯度"):
        degrees, minutes, seconds = (_number(root, f"{axis}_{unit}") for unit in "度分秒")
        if not degrees.is_integer():  # decimal degrees, with the rest left empty
            minutes, seconds = (0 if math.isnan(v) else v for v in (minutes, seconds))
        if not (degrees > 0 and 0 <= minutes <= 60 and 0 <= seconds <= 60):
            raise YureError("The latitude or longitude is missing or impossible.")
        angles.append(degrees + minutes / 60 + seconds / 3600)
    tokyo = is_tokyo_datum(_text(root, "測地系"))
    doubts.no_datum, doubts.tokyo_datum = tokyo is None, bool(tokyo)
    return from_tokyo(Position(*angles)) if tokyo else Position(*angles)


def read_log(root: Element, file: str, doubts: Doubts) -> Log:
    tests = tuple(_tests(root, doubts))
    angle_deg = abs(_lenient(root, "掘進角度" if _text(root, "掘進角度") else "角度"))
    # Some write 90 for a vertical hole, which it must be if a hammer was dropped in it.
    if angle_deg > STEEPEST_DEG and not (angle_deg == 90 and tests):
        raise YureError("The hole leans {angle:g}° from the vertical.", angle=angle_deg)
    elevation_m, strata = _lenient(root, "孔口標高"), tuple(_strata(root))
    elevation_m = elevation_m if -99 < elevation_m < 3800 else math.nan
    return Log(
        name=_text(root, "ボーリング名"),
        file=file,
        position=_position(root, doubts),
        strata=strata,
        tests=tests,
        velocities=tuple(_velocities(root)),
        samples=tuple(_samples(root, "土質試験結果")),
        water_m=_water_m(root, elevation_m, strata[-1].bottom_m if strata else 0, doubts),
        old_below_m=_old_below_m(root),
        elevation_m=elevation_m,
    ).checked()


def _strata(root: Element) -> Iterator[Stratum]:
    top_m = 0.0
    for tag, bottom, name in _STRATA:
        for element in root.iter(tag):
            stratum = Stratum(_number(element, f"{tag}_{bottom}"), _text(element, f"{tag}_{name}"))
            blank = math.isnan(stratum.bottom_m) and not stratum.name
            if not (blank or stratum.bottom_m == top_m):
                top_m = stratum.bottom_m
                yield stratum


def _total(element: Element, quantity: str) -> float:
    """A test's total, or else the sum of its three steps."""
    if (total := _lenient(element, f"{_SPT}_合計{quantity}")) > 0:
        return total
    steps = [_lenient(element, e.tag) for e in element if re.search(rf"\d{quantity}$", e.tag)]
    known = [step for step in steps if step >= 0]
    return sum(known) if known else total


def _tests(root: Element, doubts: Doubts) -> Iterator[Test]:
    elements = [e for e in root.iter(_SPT) if any((child.text or "").strip() for child in e)]
    raw = [(_total(e, "打撃回数"), _total(e, "貫入量")) for e in elements]
    # Version 4 has millimetres, but converted files keep their old unit. Finished tests tell.
    finished = Counter(travel for blows, travel in raw if blows < FIRM_N)
    in_mm = root.get("DTD_version", "").strip() >= "4"
    if finished[300] != finished[30]:
        in_mm = finished[300] > finished[30]
    for element, (blows, travel) in zip(elements, raw):
        words = "".join(element.itertext())
        travel_cm = travel / 10 if in_mm else travel
        if "自沈" in words and not blows > 0:
            value = 0.0
        elif "不能" in words and not travel_cm > 0:
            value = HIGHEST_N
        else:
            value = n_value(blows, travel_cm)
        start_m = _lenient(element, f"{_SPT}_開始深度")
        if start_m >= 0 and value >= 0:
            yield Test(
                round(start_m + (travel_cm / 200 if 0 <= travel_cm < 30 else 0.15), 3), value
            )
        else:
            doubts.unread_tests += 1


def _velocities(root: Element) -> Iterator[Span]:
    _, low, high = RANGES["vs_m_s"]
    for element in root.iter("S波試験"):
        span = Span(*(_lenient(element, f"S波試験_{t}") for t in ("上端深度", "下端深度", "速度")))
        if 0 < span.value < 5:  # km/s
            span = span._replace(value=1000 * span.value)
        if 0 <= span.top_m < span.bottom_m and low <= span.value <= high:
            yield span


def _water_m(root: Element, elevation_m: float, end_m: float, doubts: Doubts) -> float:
    """The median reading. Drilling mud and confined water count only if nothing else was read."""
    free: list[float] = []
    others: list[float] = []
    for element in root.iter("孔内水位"):
        words, code = "".join(element.itertext()), _text(element, "孔内水位_水位種別コード")
        try:
            level = parse_level(_text(element, "孔内水位_孔内水位"))
        except YureError:  # people also write words
            continue
        if code == "91" or re.search("水位(なし|無)", words):
            continue
        if math.isnan(level_m := doubts.water_m(level, elevation_m, end_m)):
            continue
        doubtful = code == "13" or code.startswith("2") or re.search("被圧|泥水", words)
        (others if doubtful else free).append(level_m)
    return round(statistics.median(free or others or [math.nan]), 3)


def _old_below_m(root: Element) -> float:
    """The top of the dated layers that are older than the Holocene, with nothing young below."""
    old_m, young_m = [math.inf], 0.0
    for element in root.iter("地質時代"):
        words, code = "".join(element.itertext()), _lenient(element, "地質時代_コード")
        if re.search("完新|沖積|現世", words) or code == 11100:
            young_m = max(young_m, _lenient(element, "地質時代_下端深度"))
        elif _OLD_AGE.search(words) or _PLEISTOCENE_CODE <= code < 90000:
            old_m.append(_lenient(element, "地質時代_上端深度"))
    return min(top_m for top_m in old_m if top_m >= young_m)


def soil_test_parts(root: Element) -> list[tuple[str, Element]]:
    """The parts that each hold one place, with its name.

    STBnnnn.XML is of one log. STLIST.XML, up to version 2.10, lists a whole project's samples.
    """
    placed = [e for e in root.iter("試験情報") if e.find(".//緯度_度") is not None]
    return [(_text(element, "地点名"), element) for element in placed or [root]]


def read_soil_tests(part: Element, name: str, file: str) -> SoilTests:
    return SoilTests(name, file, _position(part, Doubts()), tuple(_samples(part, "試験情報")))


def _samples(root: Element, tag: str) -> Iterator[Sample]:
    """Logs of version 1.10 hold their tests themselves, under longer names."""
    for element in root.iter(tag):
        tags = {e.tag.rpartition("_")[2].removesuffix("分"): e.tag for e in element.iter()}
        found = {name: _lenient(element, full) for name, full in tags.items()}

        def within(name: str, low: float, high: float, found: dict[str, float] = found) -> float:
            return found[name] if low <= found.get(name, -1) <= high else math.nan  # -1 is no value

        gravel, sand, silt, clay = (within(n, 0, 100) for n in ("礫", "砂", "シルト", "粘土"))
        # Zeros also stand for fractions that were not tested.
        fines = silt + clay if silt + clay > 0 else math.nan
        if math.isnan(fines) and gravel + sand > 0:
            fines = max(100 - gravel - sand, 0)
        non_plastic = plain(_text(element, tags.get("塑性指数", "塑性指数"))) in ("np", "n.p.")
        top_m, bottom_m = within("上端深度", 0, 3000), within("下端深度", 0, 3000)
        sample = Sample(
            (top_m + bottom_m) / 2 if bottom_m > top_m else top_m,
            GRAVITY_M_S2 * within("湿潤密度", 1.02, 3),
            min(fines, 100) if 0 <= fines <= 101 else math.nan,
            within("D50", 1e-4, 300),
            0.0 if non_plastic else within("塑性指数", 0.1, 1000),
            gravel if gravel > 0 or fines >= 0 else math.nan,
            within("D10", 1e-4, 300),
        )
        if sample.depth_m >= 0:
            yield sample
