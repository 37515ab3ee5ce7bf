"""The shipped models, and every tool as a step of a model."""

import shutil
from itertools import combinations
from pathlib import Path

import pytest
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingParameterDefinition,
    QgsProject,
)
from qgis.PyQt.QtCore import QRectF

from support.curved import curved_layer
from support.desktop import drive_desktop
from support.paths import ROOT
from support.processing import TEMPORARY, layer, run, tool
from yure.algorithms import translation
from yure.algorithms.models import MODELS, load_model
from yure.algorithms.provider import TOOLS


@pytest.fixture(autouse=True)
def tidy():
    yield
    QgsProject.instance().clear()
    translation.install("en")


def run_model(model, **inputs):
    """With temporary outputs, whose names differ by language; so they go by (step, output)."""
    outputs = {d.name(): d for d in model.destinationParameterDefinitions()}
    result = run(model, **inputs, **dict.fromkeys(outputs, TEMPORARY))
    for name, definition in outputs.items():
        noted = [definition.metadata().get(f"_modelChild{key}") for key in ("Id", "OutputName")]
        step, label = noted if all(noted) else name.split(":")  # as QGIS 3.22 names them
        result[step, model.childAlgorithm(step).modelOutput(label).childOutputName()] = result[name]
    return result


def report_of(result):
    assert Path(result["mapsheet", "OUTPUT"]).read_bytes().startswith(b"%PDF")
    return Path(result["report", "OUTPUT"]).read_text("utf-8")


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize("name", MODELS)
def test_a_model_is_valid_in_its_language_and_no_boxes_overlap(name, language):
    translation.install(language)
    model = load_model(name)
    assert model.validate() == (True, [])
    assert model.name() == translation.render(MODELS[name])
    steps = list(model.childAlgorithms().values())
    assert [s.description() for s in steps] == [tool(s.childId()).displayName() for s in steps]
    labels = [definition.description() for definition in model.parameterDefinitions()]
    assert {label.isascii() for label in labels} == {language == "en"}
    parts = [*model.parameterComponents().values(), *steps]
    parts += [output for step in steps for output in step.modelOutputs().values()]
    boxes = [QRectF(part.position(), part.size()) for part in parts]
    assert not any(one.intersects(other) for one, other in combinations(boxes, 2))


def test_the_simple_study(study):
    files = {"GROUND_FILES": study["ground_csv"], "POPULATION_FILES": study["census"]}
    model = load_model("simple_study")
    result = run_model(model, FAULT=study["fault"], ZONES=study["zones"], **files)
    inputs = {"POPULATION": study["population"], "ZONES": study["zones"]}
    expected = run("exposure", INTENSITY=study["intensity"], **inputs).rows()[0]["pop_over"]
    assert result.rows(("exposure", "OUTPUT"))[0]["pop_over"] == expected
    assert "Shaking: simple method" in report_of(result)


def test_the_simple_study_takes_a_curved_fault(study):
    files = {"GROUND_FILES": study["ground_csv"], "POPULATION_FILES": study["census"]}
    model = load_model("simple_study")
    page = report_of(run_model(model, FAULT=curved_layer(), ZONES=study["zones"], **files))
    assert "A curved surface 10 to 30 km deep" in page and "does not match" not in page


def test_screening_runs_the_nearer_fault_in_detail(study):
    lines = [
        ("LINESTRING(135.2 35.2,135.2 35.4)", {"name": "far"}),
        ("LINESTRING(136.0 35.2,136.0 35.4)", {"name": "near<b>"}),
    ]
    faults = run("faultfromline", INPUT=layer("LineString", *lines))
    inputs = {"GROUND": study["ground_tif"], "POPULATION": study["population_tif"]}
    inputs.update(FAULTS=faults.layer(), ZONES=study["zones"], SPACING=4, REALISATIONS=1)
    result = run_model(load_model("screening"), **inputs)
    assert [row["name"] for row in result.rows(("rankscenarios", "OUTPUT"))] == ["near<b>", "far"]
    page = report_of(result)
    assert "near&lt;b&gt;: estimated" in page and "Shaking: detailed method" in page


def test_screening_takes_a_curved_fault_to_the_detailed_method(study):
    inputs = {"GROUND": study["ground_tif"], "POPULATION": study["population_tif"]}
    inputs.update(FAULTS=curved_layer(), ZONES=study["zones"], SPACING=4, REALISATIONS=1)
    page = report_of(run_model(load_model("screening"), **inputs))
    assert "Shaking: detailed method" in page and "Yure placed the strong-motion" in page
    assert "A curved surface" in page and "does not match" not in page


def test_boreholes_to_liquefaction_in_japanese(study):
    translation.install("ja")
    inputs = {"BOREHOLE_FILES": study["logs"], "GROUND": study["ground"]}
    shaking = {"SHAKING": study["intensity"], "MOTION_TYPE": 1}
    result = run_model(load_model("liquefaction"), **inputs, **shaking)
    alone = run("liquefaction", COLUMNS=study["columns"], LAYERS=study["layers"], **shaking)
    own, expected = (
        {row["mesh_code"]: row["pl"] for row in rows if row["pl"] is not None}
        for rows in (result.rows(("liquefaction", "OUTPUT")), alone.rows())
    )
    assert own and own == pytest.approx(expected)
    assert "液状化" in report_of(result)


@pytest.mark.parametrize("name", [kind.ID for kind in TOOLS])
def test_a_tool_works_in_a_model_with_temporary_outputs(name, least_inputs):
    model, step = QgsProcessingModelAlgorithm("m"), QgsProcessingModelChildAlgorithm(f"yure:{name}")
    step.setChildId(name)
    for key, value in least_inputs[name].items():
        source = QgsProcessingModelChildParameterSource.fromStaticValue(value)
        step.addParameterSources(key, [source])
    optional = QgsProcessingParameterDefinition.Flag.FlagOptional
    algorithm, outputs = tool(name), {}
    for definition in algorithm.destinationParameterDefinitions():
        if (key := definition.name()) == "OUTPUT" or not definition.flags() & optional:
            outputs[key] = QgsProcessingModelOutput(key)
            outputs[key].setChildId(name)
            outputs[key].setChildOutputName(key)
    step.setModelOutputs(outputs)
    model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    result = run_model(model)
    assert outputs
    for key in outputs:
        if algorithm.parameterDefinition(key).type() == "sink":
            assert result.layer((name, key)).featureCount() > 0
        else:
            assert Path(result[name, key]).exists()


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="the desktop needs xvfb")
def test_the_menu_the_modeler_and_batch_mode_in_the_desktop(study, least_inputs, tmp_path):
    files = {"GROUND_FILES": study["ground_csv"], "POPULATION_FILES": study["census"]}
    outputs = {"mapsheet": ".png", "report": ".html"}
    batches = ["scenario", "rankscenarios", "shakability", "allocatepopulation", "styleintensity"]
    targets = {
        name: [tmp_path / f"{name}{row}{outputs.get(name, '.gpkg')}" for row in (1, 2)]
        for name in [*batches, *outputs]
    }
    steps = [
        (
            "menu",
            "scenario",
            {"CATALOGUE_ID": "shi_biwako", "BOUNDARY_FILE": study["zones"], **files},
        ),
        ("menu", "run_simple_study", {"FAULT": "@断層：", "ZONES": study["zones"], **files}),
        ("modeler", "screening", {}),
        ("tool", "liquefaction", least_inputs["liquefaction"]),
        *(
            ("batch", name, [{**least_inputs[name], "OUTPUT": path} for path in paths])
            for name, paths in targets.items()
        ),
    ]
    report = drive_desktop(tmp_path, steps, script=ROOT / "test" / "desktop" / "study.py")
    whole = report["menu-scenario"]
    assert whole["shown"] == ["断層：琵琶湖西岸断層帯", "震度分布：琵琶湖西岸断層帯"]
    assert report["menu-run_simple_study"]["done"]
    copy = report["modeler-screening"]
    assert copy["name"].endswith("（コピー）") and not copy["file"] and not copy["problems"]
    claim = "HTML"
    assert claim in whole["log"].splitlines()[-2]
    assert report["tool-liquefaction"]["done"] and claim not in report["tool-liquefaction"]["log"]
    for name, paths in targets.items():
        assert all(path.exists() for path in paths), report[f"batch-{name}"]
