"""Each tool, given spoilt inputs and destinations, answers rightly or says what is wrong.

The cases come from the tools' parameter definitions. A usual run takes every sixth way of
spoiling each layer, and YURE_WIDE_SWEEP=1 takes all. `-rP` shows the messages.
"""

import os
import re
import zlib
from contextlib import contextmanager
from functools import partial
from operator import methodcaller as do
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from support import synthetic
from support.damage import ATLANTIC_DEG, KYUSHU_DEG, TEXT, Raster, Vector
from support.processing import Feedback, Refused, geojson, run
from yure.algorithms.provider import TOOLS
from yure.core.runs import staging

WIDE = bool(os.environ.get("YURE_WIDE_SWEEP"))
DEFINITIONS = {(kind.ID, p.name()): p for kind in TOOLS for p in kind().parameters()}

EITHER = {
    "empty": do("empty"),
    "no CRS": do("labelled", ""),
    "degrees labelled metres": do("labelled", "EPSG:6674"),
    "elsewhere in Japan": do("moved", *KYUSHU_DEG),
    "outside Japan": do("moved", *ATLANTIC_DEG),
}
RASTER = {**EITHER, "cut short": do("cut_short")}
VECTOR = {
    **EITHER,
    "metres without CRS": do("projected", ""),
    "metres labelled degrees": do("projected", "EPSG:6668"),
    **{f"as {kind}": do("reshaped", kind) for kind in ("Point", "LineString", "Polygon", "None")},
    "one without shape": do("without_shapes", every=False),
    "all without shape": do("without_shapes", every=True),
    "one NULL": do("filled", None),
    "all NULL": do("filled", None, every=True),
    "one text": do("filled", TEXT),
}


# These layers need not overlap any other, so another place is simply another study.
SETS_THE_PLACE = {
    ("faultfromline", "INPUT"),
    ("sourcemodel", "FAULT"),
    ("mesh", "AREA"),
    ("allocatepopulation", "AREAS"),
    ("shakability", "SITES"),
    ("styleintensity", "INPUT"),
    ("mapsheet", "INPUT"),
    ("report", "INPUT"),
    ("hvratio", "POINTS"),
    ("spac", "POINTS"),
    ("invertdispersion", "INPUT"),
    ("gravity", "DEEP_MODEL"),
    ("compareobserved", "FAULT"),
    ("report", "FAULT"),
}
# A cell without a value is one without a value in the result.
PASSES_ON_BLANKS = {
    ("styleintensity", "INPUT"),
    ("mapsheet", "INPUT"),
    ("report", "INPUT"),
    ("liquefaction", "SHAKING"),
}
NOTES_OF_LOSS = re.compile(r"have no |no data|without |left out|not used")
WRITER = {
    "tif": ("simpleintensity", "OUTPUT_RASTER"),
    **dict.fromkeys(("pdf", "svg", "png"), ("mapsheet", "OUTPUT")),
    "qgz": ("mapsheet", "PROJECT"),
    "html": ("sourcemodel", "SHEET"),
    "": ("waveforms", "OUTPUT"),
}
DESTINATIONS = ("sink", "rasterDestination", "fileDestination", "folderDestination")


def each(*types):
    cases = [key for key, definition in DEFINITIONS.items() if definition.type() in types]
    cases = [key for key in cases if key[1] != "CHECKPOINTS"]  # a place to write, not an input
    return pytest.mark.parametrize(("name", "parameter"), cases)


@pytest.fixture(scope="module")
def sound(study, least_inputs, tmp_path_factory):
    """The least inputs of a tool, and what it takes to use one more parameter."""
    folder = tmp_path_factory.mktemp("健全な 入力")

    def drawn(name, *features):
        return str(geojson(folder / f"{name}.json", *features))

    def made(name, **inputs):
        return run(name, **{**least_inputs[name], **inputs}, OUTPUT=folder / f"{name}.gpkg")[
            "OUTPUT"
        ]

    places = [f"POINT({136.01 + n % 4 * 0.025} {35.26 + n // 4 * 0.02})" for n in range(16)]
    array = [line.split() for line in Path(study["array_table"]).read_text().splitlines()]
    array = [
        (f"POINT({136 + float(x) / 90960} {35.3 + float(y) / 110950})", {"name": n})
        for n, x, y in array
    ]
    curve = [(0.5, 2400), (1, 1500), (2, 900), (4, 600), (8, 560)]
    curve = [(places[5], {"freq_hz": float(f), "c": float(c)}) for f, c in curve]
    soil = {"SURFACE": 3, "COLUMNS": study["columns"], "LAYERS": study["layers"]}
    line = {"LINE": drawn("section", ("LINESTRING(136.01 35.26,136.1 35.32)", {}))}
    by_name = {
        "AREA": study["zones"],
        "ZONES": study["zones"],
        "GROUND": study["ground"],
        "FAULT": study["fault"],
        "SOURCE": study["source"],
        "DEEP_MODEL": study["deep"],
        "ASPERITIES": drawn("asperity", ("POINT(135.99 35.25)", {})),
        "BUILDINGS": drawn("homes", *((place, {}) for place in places)),
        "OBSERVED": drawn("gravity", *((p, {"bouguer": -n / 2}) for n, p in enumerate(places))),
        "LIQUEFACTION": made("liquefaction"),
        "EXPOSURE": made("exposure"),
        **line,
    }
    points = drawn("sites", *((place, {}) for place in places[4:7]))
    # A synthetic plate, 10 km deep at 33° N and 1 km deeper with each row to the north.
    plate = gdal.GetDriverByName("GTiff").Create(
        str(folder / "plate.tif"), 40, 40, 1, gdal.GDT_Float32
    )
    plate.SetGeoTransform((134.5, 0.05, 0, 35, 0, -0.05))
    plate.SetProjection(QgsCoordinateReferenceSystem("EPSG:6668").toWkt())
    plate.WriteRaster(0, 0, 40, 40, np.repeat(np.arange(49.5, 10, -1, "f4"), 40).tobytes())
    plate.GetRasterBand(1).SetNoDataValue(-9999)
    plate = None
    special = {
        ("faultfromline", "PLATE_DEPTH"): {
            "INPUT": drawn("outline", (synthetic.box_wkt(135, 33.5, 136, 34.5), {})),
            "PLATE_DEPTH": str(folder / "plate.tif"),
        },
        ("compareobserved", "INPUT"): {"STATIONS": None},
        ("sourcemodel", "ASPERITIES"): {"FAULT": made("faultfromline", DIP=45)},
        ("faultfromcatalogue", "AREA"): {
            "FAULT_ID": None,
            "AREA": drawn("shiga", (synthetic.box_wkt(135.9, 35.1, 136.1, 35.4), {})),
        },
        ("importfaults", "AREA"): {"AREA": folder / "shiga.json"},
        ("simpleintensity", "GROUND"): {"SITES": points},
        ("shakability", "GROUND"): {"SITES": points},
        ("detailedintensity", "GROUND"): {"SITES": points},
        ("rankscenarios", "GROUND"): {"SITES": study["population"]},
        ("rankscenarios", "DEEP_MODEL"): {},
        ("detailedintensity", "COLUMNS"): {**soil, "SITES": points, "GROUND": study["ground"]},
        ("detailedintensity", "LAYERS"): {**soil, "SITES": points, "GROUND": study["ground"]},
        ("hvratio", "POINTS"): {"POINTS": drawn("one", (places[0], {"name": "ONE"}))},
        ("spac", "POINTS"): {"STATIONS": None, "POINTS": drawn("array", *array)},
        ("invertdispersion", "INPUT"): {
            "INPUT": drawn("curve", *curve),
            "INPUT_FILE": None,
            "PLACE": None,
        },
        ("updatedeepmodel", "SECTION"): line,
        ("gravity", "RESIDUALS"): {"OBSERVED": by_name["OBSERVED"]},
    }

    few = Vector(study["ground"], 101).layer()

    def inputs(name, parameter):
        is_input = DEFINITIONS[name, parameter].type() not in DESTINATIONS
        usual = {parameter: by_name[parameter]} if parameter in by_name and is_input else {}
        chosen = {**usual, **least_inputs[name], **special.get((name, parameter), {})}
        if (
            parameter != "SITES"
            and name != "soilcolumns"
            and chosen.get("SITES") == study["ground"]
        ):
            chosen["SITES"] = few
        if (name, "REALISATIONS") in DEFINITIONS:
            chosen["REALISATIONS"] = 1
        return chosen

    return inputs


class Outcome(NamedTuple):
    refusal: str
    content: object
    log: Feedback

    def new_lines(self, clean, kind):
        known = getattr(clean.log, kind)
        return [line for line in getattr(self.log, kind).splitlines() if line not in known]


def content(result):
    """The values of the main output, or its files."""
    if (path := Path(result["OUTPUT"])).exists() and path.suffix != ".gpkg":
        return [file.read_bytes() for file in sorted(path.glob("*.csv")) or [path]]
    values = (value for feature in result.layer().getFeatures() for value in feature.attributes())
    return [f"{value:.4g}" if isinstance(value, float) else str(value) for value in values]


def attempt(name, **inputs):
    """`run` itself fails on a traceback."""
    log = Feedback()
    try:
        return Outcome("", content(run(name, log, **inputs)), log)
    except Refused as refusal:
        return Outcome(str(refusal).strip(), None, log)


def is_helpful(message):
    """A cause and then a remedy, without Python's words for a missing value."""
    return re.search(r"[.;] \S", message) and not re.search(
        r"\b(nan|inf)\b|\bNone\b(?! of)", message
    )


def forms_of(name, parameter, source, folder):
    """How to make fresh copies of a layer, and what may befall them. Cells come in two forms."""
    sources = [Path(source)]
    if DEFINITIONS[name, parameter].type() == "layer":
        sources = filter(
            Path.exists, {Path(source).with_suffix(s) for s in (".gpkg", ".tif", ".json")}
        )
    for path in sorted(sources):
        if path.suffix == ".tif":
            yield partial(Raster, str(path), folder), RASTER
        else:
            step = 101 if parameter == "SITES" and path.stem == "ground" else 1
            yield partial(Vector, path, step), VECTOR


def is_another_study(name, parameter, label):
    """Changes after which a different result is the right one, with nothing lost."""
    return (
        (label == "elsewhere in Japan" and (name, parameter) in SETS_THE_PLACE)
        or (label == "as Point" and parameter == "SITES")
        or (label == "one NULL" and (name, parameter) in PASSES_ON_BLANKS)
    )


@each("source", "layer")
def test_a_spoilt_layer_is_refused_or_harmless_or_reported(name, parameter, sound, tmp_path):
    inputs, unnoticed = sound(name, parameter), []
    assert parameter in inputs, "give `sound` a layer for this parameter"
    if name == "mapsheet":
        inputs.update(OUTPUT=tmp_path / "a.png", DPI=50)
    first, step = (0, 1) if WIDE else (zlib.crc32(f"{name}{parameter}".encode()) % 6, 6)
    for fresh, damages in forms_of(name, parameter, inputs[parameter], tmp_path):
        clean = None
        for label, damage in list(damages.items())[first::step]:
            if (spoilt := damage(fresh())) is None:
                continue
            outcome = attempt(name, **{**inputs, parameter: spoilt})
            if outcome.refusal:
                said, is_fine = outcome.refusal, is_helpful(outcome.refusal)
            else:
                clean = clean or attempt(name, **{**inputs, parameter: fresh().layer()})
                assert not clean.refusal
                said = outcome.new_lines(clean, "warnings")
                said += filter(NOTES_OF_LOSS.search, outcome.new_lines(clean, "infos"))
                is_same = outcome.content == clean.content
                is_fine = said or is_same or is_another_study(name, parameter, label)
                said = said or ("the same" if is_same else "another result")
            print(f"{name} {parameter}, {label}: {said}")
            unnoticed += [] if is_fine else [f"{label}: {said}"]
    assert unnoticed == []


@each("file")
def test_a_path_that_leads_nowhere_is_named(name, parameter, sound, tmp_path):
    inputs = sound(name, parameter)
    good = [inputs[parameter]] if inputs.get(parameter) else []
    for missing in (tmp_path / "無い 表.csv", tmp_path / ("長" * 300)):
        with pytest.raises(Refused, match=f"{missing.name} does not exist"):
            run(name, **{**inputs, parameter: [*good, missing]})
    with pytest.raises(Refused, match="Choose at least one file"):
        run(name, **{**inputs, parameter: ["", " "]})
    with pytest.raises(Refused, match=parameter):
        run(name, **{**inputs, parameter: [*good, 5, None]})


@each("file")
def test_a_foreign_file_or_empty_folder_does_not_pass_unnoticed(name, parameter, sound, tmp_path):
    inputs = sound(name, parameter)
    good = [inputs[parameter]] if inputs.get(parameter) else []
    (tmp_path / "空 folder").mkdir()
    for stray in (
        tmp_path / "空 folder",
        synthetic.write(tmp_path / "覚え 書き.csv", "to do\nprint the map\n"),
    ):
        outcome = attempt(name, **{**inputs, parameter: [*good, stray]})
        print(said := outcome.refusal or outcome.log.warnings)
        assert is_helpful(said) and (outcome.refusal or stray.name in said or "not used" in said)


@each("source", "layer")
def test_a_layer_that_is_not_there_is_named(name, parameter, sound, tmp_path):
    outcome = attempt(name, **{**sound(name, parameter), parameter: tmp_path / "無い 層.gpkg"})
    assert "無い 層.gpkg" in outcome.refusal or parameter in outcome.refusal


def destination(name, parameter, folder):
    definition = DEFINITIONS[name, parameter]
    if definition.type() == "folderDestination":
        return folder / "結果 1"
    return folder / f"結果 1.{definition.defaultFileExtension()}"


@contextmanager
def files_limited_to(size_bytes):
    resource = pytest.importorskip("resource")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size_bytes, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@each(*DESTINATIONS)
def test_an_unwritable_destination_is_refused_before_the_work(name, parameter, sound, tmp_path):
    (tmp_path / "file").touch()
    taken = destination(name, parameter, tmp_path)
    taken.mkdir() if taken.suffix else taken.touch()
    for target in (taken, destination(name, parameter, tmp_path / "file")):
        outcome = attempt(name, **sound(name, parameter), **{parameter: target})
        assert f"{target} cannot be written" in outcome.refusal
        assert outcome.log.progress() == 0
    assert sorted(tmp_path.rglob("*")) == [tmp_path / "file", taken]


@pytest.mark.parametrize(
    "suffix",
    ["gpkg", "shp", "csv", "geojson", "xlsx", "fgb", "tif", "pdf", "svg", "png", "qgz", "html", ""],
)
def test_a_file_that_is_cut_off_is_not_delivered(suffix, least_inputs, tmp_path, monkeypatch):
    monkeypatch.setattr(staging, "_STYLE_BYTES", 0)  # the limit is not to be met before the work
    name, parameter = WRITER.get(suffix, ("importpopulation", "OUTPUT"))
    inputs = dict(least_inputs[name])
    if name == "mapsheet":
        inputs.update(DPI=50, OUTPUT=tmp_path / "small.png")
    whole, cut = (tmp_path / folder / f"結果 1.{suffix}".rstrip(".") for folder in ("whole", "cut"))
    run(name, **{**inputs, parameter: whole})
    files = [file for file in whole.parent.rglob("*") if file.suffix not in (".qml", ".qmd", "")]
    with files_limited_to(max(file.stat().st_size for file in files) // 2):
        outcome = attempt(name, **{**inputs, parameter: cut})
    assert "cannot be written" in outcome.refusal
    assert not list(cut.parent.iterdir())


@pytest.mark.parametrize("name", [kind.ID for kind in TOOLS])
def test_a_run_cancelled_while_it_writes_leaves_no_output(name, sound, tmp_path):
    class CancelledOnceWriting(Feedback):
        def isCanceled(self):
            written = [path for path in tmp_path.rglob("*") if path.is_file()]
            return len(written) >= (len(outputs) if WIDE else 1)

    outputs = [p for (n, p), d in DEFINITIONS.items() if n == name and d.type() in DESTINATIONS]
    inputs = {key: value for p in outputs for key, value in sound(name, p).items()}
    inputs.update({p: destination(name, p, tmp_path / p) for p in outputs})
    with pytest.raises(Refused, match="Cancelled"):
        run(name, CancelledOnceWriting(), **inputs)
    assert not list(tmp_path.glob("*/*"))
