"""Which column of a map made elsewhere is the intensity, and what J-SHIS's columns mean.

J-SHIS's scenario maps have SI at the surface and BI on bedrock (S-…-MAP), or AVE_SI (C-…-MAP). Its
probabilistic maps (P-…-MAP) have such as T30_P03_SI, exceeded with 3 % in 30 years. Columns that
end in _PS are probabilities. The Cabinet Office's tables have I and Ia.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from ...errors import YureError, listing
from ...monitor import Monitor
from ...tables.columns import INTENSITY, simplified

JSHIS_RECORD = "jshis_map"
_JSHIS_NAME = re.compile(r"\b[SCP]-[VY][\d.]+-(\w+-)?MAP(-\w+)*", re.ASCII)
_HAZARD = r"t(\d\d)p(\d\d)si"
_PROBABILITY = re.compile(r"(t\d\d)?i\d\dps|p([56][lu]|7)|prob.*|.*確率\W*")
_OTHER_QUANTITY = re.compile(r"(t\d\dp\d\d)?[bs]v|amp|eb|(震度)?増分")
_NAMES = (*INTENSITY.patterns, "(ave)?si", "t30p03si", _HAZARD, "i", "ia")


# Not for stations, where SI is Housner's spectrum intensity. A table of probabilities alone is
# found too, so that it is refused as what it is.
_CHANCES = (f"(t30)?i{limit}ps" for limit in (45, 50, 55, 60))
MAP_INTENSITY = replace(INTENSITY, patterns=(*_NAMES, *_CHANCES))


def jshis_name(file: str) -> str:
    """Such as S-V3-F007701-MAP-CASE1, if a file or its archive is called so."""
    return next((found[0] for found in reversed([*_JSHIS_NAME.finditer(file)])), "")


def check_intensity_column(
    source: str, header: str, headers: Sequence[str], chosen: str, monitor: Monitor
) -> None:
    """Refuse a column that holds something else, and record a map of J-SHIS as such."""
    name, names = simplified(header), set(map(simplified, headers))
    if (is_chance := _PROBABILITY.fullmatch(name)) or _OTHER_QUANTITY.fullmatch(name):
        offered = [h.strip("# ") for h in headers if re.fullmatch("|".join(_NAMES), simplified(h))]
        values = {"column": header, "columns": listing(offered, 12) or "–"}
        if is_chance:
            raise YureError(
                "{column} holds probabilities, and this tool takes only intensities. Columns of "
                "intensity here: {columns}",
                **values,
            ).at(source)
        raise YureError(
            "{column} is a velocity or an increment, not an intensity. Columns of intensity here: "
            "{columns}",
            **values,
        ).at(source)
    if not (chosen or INTENSITY.matches([header])):
        monitor.info("{layer}: {column} is read as the intensity.", layer=source, column=header)
    facts: dict[str, object] = {"name": jshis_name(source), "column": header}
    if hazard := re.fullmatch(_HAZARD, name):
        facts.update(years=int(hazard[1]), percent=int(hazard[2]))
        warn_of_hazard(source, facts, monitor)
    elif name in ("si", "bi") and (facts["name"] or {"bi", "amp", "si"} <= names):
        facts.update(method="detailed", bedrock=name == "bi")
    elif name == "avesi":
        facts.update(method="simple")
    else:
        return
    if name == "bi":
        monitor.warn("{layer}: BI is the intensity on bedrock. The surface has SI.", layer=source)
    monitor.on_record(JSHIS_RECORD, facts)


def warn_of_hazard(source: str, facts: dict[str, object], monitor: Monitor) -> None:
    if "years" in facts:
        monitor.warn(
            "{layer} is a probabilistic map: {column} is the intensity that is exceeded with a "
            "chance of {percent} % in {years} years. It is not the map of one earthquake, and "
            "sums of people over it are not the exposure of one event.",
            layer=source,
            **{key: facts.get(key) for key in ("column", "percent", "years")},
        )
