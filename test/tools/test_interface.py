"""The public interface against its record in test/interface/.

`scripts/record` adds what is new. A deliberate change is made by editing the record's line.
"""

import json
import os

import pytest

from support.interface import breaks, column_lines, declared_fields, tool_facts, written_layers
from support.paths import ROOT
from support.processing import layer, run
from tool_reference import COLUMNS, SOME
from yure.algorithms.provider import TOOLS

RECORD = ROOT / "test" / "interface"
IDS = [kind.ID for kind in TOOLS]


def check_against(path, facts):
    lines = path.read_text("utf-8").splitlines() if path.exists() else []
    recorded = dict(line.split(" = ", 1) for line in lines)
    assert breaks(recorded, facts) == [], f"this breaks saved models; see {path}"
    if os.environ.get("YURE_RECORD"):
        path.write_bytes("".join(f"{key} = {value}\n" for key, value in facts.items()).encode())
    else:
        assert facts == recorded, "run scripts/record"


def test_no_tool_is_gone():
    assert {path.stem for path in (RECORD / "tools").iterdir()} <= set(IDS)


@pytest.fixture(scope="module")
def further_inputs(study, tmp_path_factory):
    """For each tool, the inputs that add fields or layers, by the parameter to name for them."""
    pl = tmp_path_factory.mktemp("interface") / "pl.gpkg"
    soil = {"COLUMNS": study["columns"], "LAYERS": study["layers"]}
    run("liquefaction", **soil, PGA=300, OUTPUT=pl)
    bouguer = [(f"POINT(136.0{n} 35.3)", {"bouguer": float(n)}) for n in (2, 5, 8)]
    quick = {"SPACING": 4, "REALISATIONS": 1}
    return {
        "detailedintensity": {
            "SI": {"SI": True, **quick},
            "PERIODS=0.2": {"PERIODS": "0.2", **quick},
            "SURFACE≥2": {"SURFACE": 2, **soil, **quick},
        },
        "recordmeasures": {"PERIODS=0.2": {"PERIODS": "0.2"}},
        "exposure": {"LIQUEFACTION": {"LIQUEFACTION": pl}},
        "rankscenarios": {
            "ZONES": {"ZONES": study["zones"]},
            SOME: {"FAULTS": study["source"], "TOP_FAULTS": None, **quick},
        },
        "gravity": {"OBSERVED": {"OBSERVED": layer("Point", *bouguer)}},
        "scenario": {
            "CATALOGUE_ID": {"FAULT": None, "CATALOGUE_ID": "shi_biwako"},
            "METHOD=1": {"METHOD": 1, "DEEP_FILES": study["deep_files"], **quick},
        },
    }


@pytest.mark.parametrize("name", IDS)
def test_a_tool_is_as_recorded(name, least_inputs, further_inputs):
    runs = {
        cause: written_layers(name, {**least_inputs[name], **inputs})
        for cause, inputs in {"": {}, **further_inputs.get(name, {})}.items()
    }
    check_against(RECORD / "tools" / f"{name}.txt", tool_facts(name, runs[""][0]))
    path, lines = COLUMNS / f"{name}.jsonl", column_lines(runs)
    if os.environ.get("YURE_RECORD"):
        path.write_bytes("".join(f"{line}\n" for line in lines).encode())
    assert path.read_text("utf-8").splitlines() == lines, "run scripts/record"


def test_every_declared_field_reaches_the_reference():
    lines = [line for path in COLUMNS.iterdir() for line in path.read_bytes().splitlines()]
    missing = {key.split()[0] for key in declared_fields()} - {json.loads(n)[1] for n in lines}
    assert not missing, "add a run that writes them to further_inputs, and run scripts/record"


def test_the_declared_fields_are_as_recorded():
    check_against(RECORD / "fields.txt", dict(sorted(declared_fields().items())))


@pytest.mark.parametrize(
    ("now", "count"),
    [
        ({"A option 0": "x", "A option 1": "y", "A option 2": "z", "B need": "optional"}, 0),
        ({"A option 0": "y", "A option 1": "x"}, 2),
        ({"A option 0": "x"}, 1),
        ({"A option 0": "x", "A option 1": "y", "B need": "required"}, 1),
    ],
)
def test_only_additions_that_models_can_ignore_are_no_break(now, count):
    assert len(breaks({"A option 0": "x", "A option 1": "y"}, now)) == count
