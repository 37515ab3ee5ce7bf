"""The words on a sheet. A method or a credit is printed only if the layers or the user give it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import PureWindowsPath

from ...core.errors import Message, listing
from ...core.publish.provenance import statements
from ...core.publish.provenance.earthquake import Earthquake
from ...core.publish.provenance.history import Step, read_history
from ...core.publish.shared.page import Language
from ..layers.read.inputs import InputLayer, VectorInput
from ..run import Run
from ..translation import render


def origin_of(layer: InputLayer) -> Step:
    return read_history(layer.metadata.history(), layer.metadata.title())


def title_of(origin: Step, quake: Earthquake | None, is_pl: bool) -> Message:
    if not is_pl and (title := statements.composite_title(origin)):
        return title
    name = quake.fault.name if quake else statements.subject(origin)
    if is_pl:
        named = Message("{name}: liquefaction potential", name=name)
        return named if name else Message("Map of liquefaction potential")
    named = Message("{name}: estimated seismic intensity", name=name)
    return named if name else Message("Map of seismic intensity")


def subtitle_of(origin: Step, quake: Earthquake | None, say: Language) -> str:
    parts: list[Message | str] = [] if quake is None else [f"Mw {quake.fault.mw:.1f}"]
    if parts and (cap := statements.mw_cap(origin)):
        parts = [Message("{magnitude} (calculated as Mw {cap:g})", magnitude=parts[0], cap=cap)]
    if quake is not None and quake.fault.is_part:
        parts.append(Message("Some segments only"))
    if quake is not None and quake.case:
        parts.append(Message("Rupture case {name}", name=quake.case))
    return " / ".join(map(say.plain, parts))


def method_notes(run: Run, origin: Step, say: Language) -> Iterator[str]:
    if given := run.text("METHOD"):
        yield say.plain(Message("Method: {method}", method=given))
        return
    step = origin.unstyled()
    yield from (published := [*map(say.plain, statements.jshis_methods(origin))])
    if published and not step.tool:
        return
    stylings = (s for s in origin.steps() if s.tool == "styleintensity")
    chosen = [run.text("FIELD"), *(styling.settings.get("FIELD", "") for styling in stylings)]
    # Another field may hold anything, such as the intensity on bedrock or the user's own sums.
    usual = {name.lower() for name in chosen} <= {"", "1", "pl", "intensity", "int_class"}
    if not (step.tool and usual):
        run.monitor.warn(
            "{layer} does not record how these values were made, so no method is printed. Give it "
            "in the advanced parameters.",
            layer=run.layers["INPUT"].name,
        )
        return
    yield from map(say.plain, statements.methods(step))
    if not step.method and step.tool != "liquefaction":
        yield step.title
    yield say.plain(Message("Calculated with Yure {version}.", version=step.version))


def credit_notes(
    run: Run, origin: Step, quake: Earthquake | None, zones: VectorInput | None, say: Language
) -> Iterator[str]:
    counted = run.layers.get("EXPOSURE")
    steps = [*origin.steps(), *(origin_of(counted).steps() if counted else ())]
    known, unknown = statements.data_credits(steps)
    if not known and not unknown and not run.layers["INPUT"].metadata.rights():
        unknown.append(Message("the map"))
    if quake is not None and quake.fault.publisher:
        publisher = f"{quake.fault.publisher} {quake.fault.year or ''}".strip()
        known.append(Message("fault model ({origin})", origin=publisher))
    if origin.shaking().tool == "rankscenarios":
        unknown.append(Message("the fault models"))
    if zones is not None and _is_national(zones):
        known.append(statements.BOUNDARY_CREDIT)
    elif zones is not None and not zones.metadata.rights():
        unknown.append(Message("the boundaries"))
    rights = [text for layer in run.layers.values() for text in layer.metadata.rights()]
    given = run.text("CREDITS")
    if unknown and not given:
        run.monitor.warn(
            "The layers do not say who produced {data}. Give the credit before you publish.",
            data=listing([render(message) for message in unknown]),
        )
    named: Sequence[str] = [text for text in [*map(say.plain, known), *rights, given] if text]
    if named:
        joined = say.plain(Message("; ")).join(dict.fromkeys(named))
        yield say.plain(Message("Made from: {credits}", credits=joined))


def _is_national(zones: VectorInput) -> bool:
    """Whether it has both the fields and the file name of MLIT's boundary data."""
    names = [
        zones.name,
        PureWindowsPath(zones.path).name,
        origin_of(zones).settings.get("ZONES", ""),
    ]
    return "N03_007" in zones.field_names and any(re.match(r"N03-\d\d", name) for name in names)
