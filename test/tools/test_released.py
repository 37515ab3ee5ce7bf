"""Models and layers that each release made with its own code; see scripts/keep_release.py."""

import re
import tarfile
from pathlib import Path

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingModelAlgorithm, QgsProject, QgsRasterLayer

from support.processing import TEMPORARY, opened, rows, run
from support.released import COMMITS, FOLDER, STEPS, write_inputs
from support.stated import MISMATCH, edited, moved, report_of
from yure.core.publish.provenance.history import read_history

RELEASES = pytest.mark.parametrize("version", COMMITS)
LANGUAGES = pytest.mark.parametrize("language", ["en", "ja"])


@pytest.fixture(autouse=True)
def tidy():
    yield
    QgsProject.instance().clear()


@pytest.fixture(scope="module")
def kept(tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    for version in COMMITS:
        with tarfile.open(FOLDER / f"{version}.tar.xz") as archive:
            for member in archive:
                (path := folder / version / member.name).parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(archive.extractfile(member).read())
    return folder


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    return write_inputs(tmp_path_factory.mktemp("inputs"))


def layers_in(folder):
    """By "tool.OUTPUT". A shapefile without shapes is only its .dbf."""
    paths = [path for s in ("dbf", "shp", "gpkg", "tif") for path in folder.glob(f"*.{s}")]
    return {path.stem.replace("-", "."): str(path) for path in paths}


def test_the_files_name_no_folder(kept):
    files = list(kept.glob("*/**/*.*"))
    assert len(files) > 100
    assert [f.name for f in files if re.search(rb"/(tmp|home|work|root)/", f.read_bytes())] == []


@RELEASES
def test_a_model_of_every_tool_validates_and_runs(version, kept, inputs):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(kept / version / "every_tool.model3"))
    mandatory = [
        f"{name} {parameter.name()}"
        for name, step in model.childAlgorithms().items()
        for parameter in step.algorithm().parameterDefinitions()
        if parameter.name() not in step.parameterSources()
        and not (parameter.isDestination() or parameter.flags() & parameter.Flag.FlagOptional)
    ]
    assert mandatory == [], "declare a released tool's new parameters with `p.added`"
    assert model.validate() == (True, [])
    outputs = [definition.name() for definition in model.destinationParameterDefinitions()]
    given = {name: path for name, path in inputs.items() if model.parameterDefinition(name)}
    result = run(model, **given, **dict.fromkeys(outputs, TEMPORARY))
    assert len(outputs) == len(model.childAlgorithms()) >= 13
    for name in outputs:
        assert Path(result[name]).exists() or result.layer(name).featureCount() > 0, name
    for step in ("simpleintensity", "detailedintensity"):
        (name,) = (name for name in outputs if name.endswith(step))
        then = rows(opened(kept / version / "en" / f"{step}-OUTPUT.gpkg"))
        now = [row["intensity"] for row in result.rows(name)]
        assert now == pytest.approx([row["intensity"] for row in then], abs=0.01)


@RELEASES
@LANGUAGES
def test_layers_open_with_their_rows_style_and_history(version, language, kept):
    for name, path in layers_in(kept / version / language).items():
        layer = opened(path)
        step = read_history(layer.metadata().history())
        assert layer.isValid() and step.version == version, name
        assert name.startswith((step.tool, "scenario")), name
        if isinstance(layer, QgsRasterLayer):
            assert layer.renderer().type() == "singlebandpseudocolor", name
            continue
        table = (file := ogr.Open(path)).GetLayerByName(Path(path).stem)
        assert len(rows(layer)) == table.GetFeatureCount() > 0, name
        assert {field.name for field in table.schema} <= set(layer.fields().names()), name
        assert any(field.alias() for field in layer.fields()), name  # they come with the style
        del table, file


@RELEASES
@LANGUAGES
def test_layers_feed_todays_tools(version, language, kept, inputs):
    own = layers_in(kept / version / language)
    known = {**inputs, **layers_in(kept / [*COMMITS][-1] / "en"), **own}
    for name, (links, values) in STEPS.items():
        if set(links.values()) & set(own) and set(links.values()) <= set(known):
            result = run(name, **values, **{key: known[link] for key, link in links.items()})
            assert Path(result["OUTPUT"]).exists() or result.layer().featureCount() > 0, name
            assert not re.search(f"{MISMATCH}|another calculation|delete", result.log.warnings)


@RELEASES
@LANGUAGES
@pytest.mark.parametrize("method", ["simple", "detailed"])
def test_an_older_map_is_told_by_its_log_and_distances(version, language, method, kept, tmp_path):
    own = layers_in(kept / version / language)
    fault, shown = own["faultfromparameters.OUTPUT"], own[f"{method}intensity.OUTPUT_RASTER"]
    mw = rows(opened(fault))[0]["mw"]
    alone = report_of(tmp_path, INPUT=shown)
    assert alone.title.startswith("合成断層: ") and alone.subtitle.startswith(f"Mw {mw:.1f}")
    assert "Position and shape" not in alone.page

    source = {"SOURCE": own["sourcemodel.OUTPUT"]} if method == "detailed" else {}
    same = report_of(tmp_path, INPUT=shown, FAULT=fault, **source)
    assert MISMATCH not in same.checks and "Position and shape" in same.page
    assert ("could not be checked" in same.checks) == bool(source)

    far = report_of(tmp_path, INPUT=shown, FAULT=moved(fault, 0.01))
    assert "Differences: Position" in far.checks and "Position and shape" not in far.page
    stronger = report_of(tmp_path, INPUT=shown, FAULT=edited(fault, mw=7.5))
    assert stronger.subtitle == alone.subtitle
    # A source model may have another Mw than its fault, and 0.1.0 does not tell.
    assert (MISMATCH in stronger.checks) == ((version, method) != ("0.1.0", "detailed"))


@RELEASES
def test_a_restyled_older_map_says_that_the_position_is_unchecked(version, kept, tmp_path):
    own = layers_in(kept / version / "ja")
    styled = run("styleintensity", INPUT=own["simpleintensity.OUTPUT"])
    fault = own["faultfromparameters.OUTPUT"]
    assert "could not be checked" in report_of(tmp_path, INPUT=styled.layer(), FAULT=fault).checks
    steeper = report_of(tmp_path, INPUT=styled.layer(), FAULT=edited(fault, dip_deg=60))
    assert "Differences: Dip" in steeper.checks
