"""What may be said of a map's method, data and limits, going only by its history."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

from ...errors import Message
from ...formats.ground.intensity_map import JSHIS_RECORD
from ...formats.ground.population import PROJECTION_RECORD
from ...measures.intensity import Relation
from ..shared.words import RESPONSE_METHODS
from .history import Step

_T = TypeVar("_T")
SIMPLE_RECORD = "simple"  # what the simple method's settings came to
# The warning of every version, in English and Japanese. A ranking leads it with a fault's name.
_LOGGED_CAP = re.compile(r"Mw [\d.]+ (?:is capped at|を上限の) (\d+(?:\.\d+)?)")
_LOGGED_SUBDUCTION = re.compile(r"Mw [\d.]+(, |、)(Inter|Intra|プレート間|スラブ)")
_LOGGED_OWN_ASPERITIES = re.compile("This is no published model|公表されたモデルではありません")
RELATIONS = (
    Message("Fujimoto and Midorikawa 2005"),
    Message("Midorikawa et al. 1999"),
    Message("Tong and Yamazaki 1996"),
)
_SURFACES = (
    Message("Intensity increment"),
    Message("Amplification of peak velocity"),
    *(
        Message(
            "site response ({method}) where there is a soil column, elsewhere the increment",
            method=name,
        )
        for name in RESPONSE_METHODS.values()
    ),
)
_EDITIONS = (Message("2017 edition"), Message("2012 edition"))
_MOTIONS = (Message("Inland (type II)"), Message("Plate boundary (type I)"))
# Maps that join many earthquakes, with their titles.
_COMPOSITES = {
    "shakability": Message("Shakability map"),
    "rankscenarios": Message("Highest intensity of all scenarios"),
}
# The producers' own file names, by the tool that reads them.
_PRODUCTS = {
    "importground": (r"Z-V\d+-JAPAN-AMP-VS400_M250", Message("surface ground, J-SHIS (NIED)")),
    "importdeepmodel": (r"D-V[\d.]+-STRUCT_DEEP", Message("deep structure, J-SHIS (NIED)")),
    "importpopulation": (r"tblT\d{6}", Message("mesh statistics, e-Stat")),
}
_UNCREDITED = {
    "importground": Message("the ground"),
    "importdeepmodel": Message("the deep model"),
    "importpopulation": Message("the population"),
    "importboreholes": Message("the boreholes"),
}
_JSHIS_MAP_CREDIT = Message("seismic hazard maps, J-SHIS (NIED)")
BOUNDARY_CREDIT = Message("administrative areas, National Land Numerical Information (MLIT)")


def _picked(step: Step, name: str, options: Sequence[_T]) -> _T | str:
    number = step.choice(name)
    return options[number] if number is not None and number < len(options) else "?"


def subject(step: Step) -> str:
    """The earthquake, as the shaking tools name it in their title."""
    shaking = step.shaking()
    found = re.search(r"(?:: |：)(.+)", shaking.title)
    return found[1] if found and shaking.tool in ("simpleintensity", "detailedintensity") else ""


def composite_title(step: Step) -> Message | None:
    """For a map that joins many earthquakes, and so must not be named after one."""
    if "years" in (facts := step.of_map(JSHIS_RECORD)):
        return Message(
            "Intensity exceeded with a chance of {percent} % in {years} years",
            percent=facts.get("percent"),
            years=facts["years"],
        )
    return _COMPOSITES.get(step.unstyled().tool)


def jshis_methods(step: Step) -> Iterator[Message]:
    """Nothing, unless the shaking is a map of J-SHIS."""
    if not (facts := step.of_map(JSHIS_RECORD)):
        return
    name = " ".join(str(facts[key]) for key in ("name", "column") if facts.get(key))
    if "years" in facts:
        yield Message("Shaking: J-SHIS's probabilistic map ({name}).", name=name)
        yield Message("It is not the map of one earthquake.")
    elif facts.get("method") == "simple":
        yield Message("Shaking: J-SHIS's scenario map by the simple method ({name}).", name=name)
    else:
        yield Message("Shaking: J-SHIS's scenario map by the detailed method ({name}).", name=name)
    if facts.get("bedrock"):
        yield Message("The intensity is that on engineering bedrock, not at the surface.")


def methods(step: Step) -> Iterator[Message]:
    """Nothing, for a layer of unknown origin."""
    step = step.unstyled()
    if step.tool == "liquefaction":
        yield Message(
            "Liquefaction: FL by the road-bridge specifications ({edition}), summed to PL. "
            "{motion}.",
            edition=_picked(step, "EDITION", _EDITIONS),
            motion=_picked(step, "MOTION_TYPE", _MOTIONS),
        )
        if (gal := step.number("PGA")) is not None:
            yield Message("The surface acceleration is {value:g} gal everywhere.", value=gal)
        elif "SHAKING_FIELD" not in step.settings:
            yield from methods(step.shaking())
    elif step.tool == "shakability":
        size = step.number("MW")
        yield Message(
            "The same earthquake ({magnitude}, top at {depth:g} km) is put beneath every cell.",
            magnitude=f"M{step.number('MAGNITUDE') or 0:g}" if size is None else f"Mw{size:g}",
            depth=step.number("TOP_DEPTH") or 0,
        )
    elif step.tool == "rankscenarios":
        yield Message("Each cell shows the highest intensity that any of the scenarios gives it.")
    if step.tool in _COMPOSITES:
        yield Message("It is not the map of one earthquake.")
    if step.method == "simple":
        yield from simple_methods(step)
    elif step.method == "detailed":
        yield Message(
            "Shaking: detailed method (stochastic Green's functions). To the surface: {surface}.",
            surface=_SURFACES[0]
            if step.tool in _COMPOSITES
            else _picked(step, "SURFACE", _SURFACES),
        )
        if "DEEP_MODEL" not in step.settings:
            yield Message("The deep ground is a generic column, not that of the region.")
        if any(_LOGGED_OWN_ASPERITIES.search(w) for s in step.steps() for w in s.warnings):
            yield Message(
                "Yure placed the strong-motion generation areas. They are not those of a "
                "published model, and the map depends strongly on where they lie."
            )
    if (avs30 := step.number("UNIFORM_AVS30")) is not None:
        yield Message(
            "AVS30 is {value:g} m/s at every site, so the map does not show real ground.",
            value=avs30,
        )


def mw_cap(step: Step) -> float | None:
    """The Mw that the simple method put in place of a greater one, if it did."""
    shaking = step.shaking()
    found = filter(None, map(_LOGGED_CAP.search, [*shaking.warnings, *shaking.notes]))
    return next((float(cap[1]) for cap in found), None)


def simple_methods(step: Step) -> Iterator[Message]:
    facts, many = step.records.get(SIMPLE_RECORD, {}), step.tool == "rankscenarios"
    relation = _picked(step, "RELATION", RELATIONS)
    if step.choice("RELATION") == Relation.NATIONAL.value:
        by_type = Message(
            "Fujimoto and Midorikawa 2005 for crustal faults and Midorikawa et al. 1999 for others"
        )
        alone = (name for n, name in enumerate(RELATIONS) if facts.get("relations") == [n])
        relation = next(alone, by_type)
    yield Message(
        "Shaking: simple method. Attenuation by Si and Midorikawa 1999, amplification by "
        "Fujimoto and Midorikawa 2006, intensity by {relation}.",
        relation=relation,
    )
    if (cap := mw_cap(step)) and many:
        yield Message("Faults above Mw {cap:g} are calculated at that cap.", cap=cap)
    elif cap:
        yield Message("The magnitude is capped: the shaking is that of Mw {cap:g}.", cap=cap)
    if (count := facts.get("corrected")) and many:
        yield Message(
            "Faults with the deep-event correction (Morikawa et al. 2003, 2006): {count}.",
            count=count,
        )
    elif count:
        yield Message("The deep-event correction (Morikawa et al. 2003, 2006) is applied.")
    if sigmas := step.number("SIGMA"):
        yield Message("The shaking is {sigmas:+g}σ from the median.", sigmas=sigmas)


def data_credits(steps: Iterable[Step]) -> tuple[list[Message], list[Message]]:
    """Credits for files that bear their producer's names, and the data that has none."""
    known, unknown = [], []
    for step in steps:
        if JSHIS_RECORD in step.records:
            known.append(_JSHIS_MAP_CREDIT)
        if projection := step.records.get(PROJECTION_RECORD):
            known.append(
                Message(
                    "future population by mesh ({column}), National Land Numerical Information "
                    "(MLIT)",
                    column=projection.get("column"),
                )
            )
        elif step.tool in _UNCREDITED:
            pattern, credit = _PRODUCTS.get(step.tool, ("", None))
            names = step.files or step.settings.get("INPUT", "").split(", ")  # older layers
            named = [bool(credit and re.match(pattern, name)) for name in names]
            if credit and any(named):
                known.append(credit)
            if not all(named):
                unknown.append(_UNCREDITED[step.tool])
    return list(dict.fromkeys(known)), list(dict.fromkeys(unknown))


def limits(step: Step, is_pl: bool, has_exposure: bool) -> Iterator[Message]:
    yield Message(
        "This is an estimate for planning. It does not say when an earthquake will come, and the "
        "next one may differ. A cell's value does not judge a single plot or building."
    )
    shaking = step.shaking()
    if shaking.tool in _COMPOSITES or "years" in step.of_map(JSHIS_RECORD):
        yield Message(
            "No single earthquake shakes the whole map like this. Sums of people over it are not "
            "the exposure of one event."
        )
    if shaking.method == "simple":
        yield Message(
            "The simple method follows the trend of past earthquakes. A real one is stronger in "
            "some places and weaker in others, often by one class. The method knows neither the "
            "direction of rupture nor deep basins."
        )
        yield from _subduction_limits(shaking)
        if shaking.number("SIGMA"):
            yield Message(
                "The scatter shifts every site at once, which no single earthquake does, so sums "
                "of people over the map are exaggerated in that direction."
            )
    elif shaking.method == "detailed":
        yield from _detailed_limits(shaking)
    elif step.of_map(JSHIS_RECORD):
        yield Message("The shaking is J-SHIS's, not Yure's. J-SHIS explains its method and limits.")
    elif not step.unstyled().tool:
        yield Message(
            "The layer does not record how it was made. Ask its producer for the method's limits."
        )
    if is_pl:
        yield Message("Places that were not assessed may liquefy too: they are not PL = 0.")
    if step.unstyled().tool == "liquefaction":
        yield Message(
            "One borehole stands for the ground around it, and customary values stand in where "
            "soil tests are lacking."
        )
    if has_exposure:
        yield Message(
            "The counts are of residents, not of casualties. Cells do not follow borders, so a "
            "zone's total differs a little from its official population."
        )


def _subduction_limits(step: Step) -> Iterator[Message]:
    """Of the simple method. The figures are those of docs/validation.md."""
    recorded = step.records.get(SIMPLE_RECORD, {}).get("subduction")
    if not (recorded or any(map(_LOGGED_SUBDUCTION.search, step.notes))):
        return
    yield Message(
        "The default settings were compared with four subduction earthquakes. Where intensity 4 or "
        "more was predicted, the mean was right to 0.2 for two inside the plate, and 0.8 too "
        "strong for Tokachi-oki 2003. Weaker shaking was overestimated. For Tohoku 2011 only peak "
        "motion was compared. No earthquake of the Nankai or Sagami Trough was compared."
    )
    if step.choice("RELATION") == Relation.FUJIMOTO_MIDORIKAWA_2005.value:
        yield Message(
            "For subduction earthquakes the national maps take the intensity from Midorikawa et "
            "al. 1999. The relation used here gives about 0.2 more in strong shaking."
        )


def _detailed_limits(step: Step) -> Iterator[Message]:
    """The figures are those of docs/validation.md."""
    if step.tool not in _COMPOSITES:
        yield Message(
            "The detailed method shows one rupture case. Nobody knows beforehand where asperities "
            "lie or rupture starts, and other cases give other maps."
        )
    yield Message(
        "The detailed method has only S waves in flat layers, so it misses the long-period waves "
        "of basins."
    )
    yield Message(
        "It was compared with five inland earthquakes of Mw 6.6 to 7.0, without a deep model. The "
        "mean intensity was right to about 0.2 and a single place to about ±0.5, which is no "
        "better than the simple method. Within 20 km of a shallow fault it was too strong by 0.2 "
        "to 0.6, and soft ground was too strong against stiff ground by up to 0.4."
    )
    yield Message(
        "Of great earthquakes only Tohoku 2011 was compared, with Yure's own asperities: the peak "
        "velocity was 1.4 times too high, and the peak acceleration 2.5 times too low. Real deep "
        "models and site response have not been compared with observations."
    )
    if step.choice("SURFACE") in (None, 0, 1):
        yield Message("The yielding of soft ground under strong shaking is not calculated.")
