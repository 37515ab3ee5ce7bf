"""Writes test/released/VERSION.tar.xz: a model and layers, made by that release's own code.

Add the release to `COMMITS` in test/support/released.py, and its new tools to `STEPS`. Then run
`python3 scripts/keep_release.py VERSION` with the Python of QGIS 3.22.
"""

import importlib
import io
import os
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProject,
)

from project_files import ROOT

Source = QgsProcessingModelChildParameterSource
# What is also kept in Japanese, and as shapefiles.
JAPANESE = (
    *("faultfromparameters", "sourcemodel", "importground", "importpopulation", "importdeepmodel"),
    *("simpleintensity", "detailedintensity", "exposure"),
)


def tool(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"yure:{name}")


def write_model(steps, inputs, path):
    """As the Modeler does, it gives every parameter a value, if only an empty one."""
    model = QgsProcessingModelAlgorithm("Every tool (synthetic)", "Yure")
    for name, file in inputs.items():
        parameter = QgsProcessingParameterFile(name, name, int(Path(file).is_dir()))
        if file.endswith(".json"):
            parameter = QgsProcessingParameterFeatureSource(name, name)
        model.addModelParameter(parameter, QgsProcessingModelParameter(name))
    for name, (links, values) in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"yure:{name}")
        child.setChildId(name)
        for parameter in child.algorithm().parameterDefinitions():
            key = parameter.name()
            if "." in (link := links.get(key, "")):
                child.addParameterSources(key, [Source.fromChildOutput(*link.split("."))])
            elif link:
                child.addParameterSources(key, [Source.fromModelParameter(link)])
            elif not parameter.isDestination():
                value = values.get(key, parameter.defaultValue())
                child.addParameterSources(key, [Source.fromStaticValue(value)])
        output = QgsProcessingModelOutput(name, name)
        output.setChildId(name)
        output.setChildOutputName("OUTPUT")
        child.setModelOutputs({name: output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    if not model.validate()[0] or not model.toFile(str(path)):
        sys.exit(f"The model is not valid: {model.validate()[1]}")


def write_layers(steps, inputs, folder, vector_suffix, scratch):
    """Every layer that a tool can write, as tool-OUTPUT.suffix."""
    folder.mkdir()
    made, suffixes = dict(inputs), {"sink": vector_suffix, "rasterDestination": "tif"}
    for name, (links, values) in steps.items():
        algorithm, context = tool(name), QgsProcessingContext()
        context.setProject(QgsProject.instance())
        parameters = {**values, **{key: made[link] for key, link in links.items()}}
        for output in algorithm.destinationParameterDefinitions():
            stem = f"{name}-{output.name()}"
            if output.type() in suffixes:
                parameters[output.name()] = str(folder / f"{stem}.{suffixes[output.type()]}")
            elif output.name() == "OUTPUT":
                parameters["OUTPUT"] = str(scratch / f"{stem}.{output.defaultFileExtension()}")
        results, succeeded = algorithm.run(parameters, context, log := QgsProcessingFeedback())
        if not succeeded:
            sys.exit(f"{name}: {log.textLog()}")
        made.update({f"{name}.{key}": value for key, value in results.items()})


def anonymous(member):
    member.uid = member.gid = member.mtime = 0
    member.uname = member.gname = ""
    return member


def keep(version, work):
    from support import released

    command = ["git", "-C", ROOT, "archive", released.COMMITS[version]]
    with tarfile.open(fileobj=io.BytesIO(subprocess.check_output(command))) as archive:
        archive.extractall(work / "yure")
    sys.path.insert(0, str(work))
    plugin = importlib.import_module("yure").classFactory(None)
    plugin.initProcessing()
    steps = {name: step for name, step in released.STEPS.items() if tool(name)}
    provider = QgsApplication.processingRegistry().providerById("yure")
    if lacking := {algorithm.name() for algorithm in provider.algorithms()} - set(steps):
        sys.exit(f"STEPS lacks {lacking}")
    inputs, kept = released.write_inputs(work / "inputs"), work / "kept"
    kept.mkdir()
    translation = sys.modules["yure.algorithms.translation"]
    translation.install("en")
    write_model(steps, inputs, kept / "every_tool.model3")
    write_layers(steps, inputs, kept / "en", "gpkg", work)
    translation.install("ja")
    write_layers({name: steps[name] for name in JAPANESE}, inputs, kept / "ja", "shp", work)
    released.FOLDER.mkdir(exist_ok=True)
    with tarfile.open(released.FOLDER / f"{version}.tar.xz", "w:xz", preset=9) as archive:
        for path in sorted(kept.rglob("*.*"), key=lambda path: (path.suffix, path)):
            archive.add(path, path.relative_to(kept).as_posix(), filter=anonymous)


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    os.environ["OGR_SQLITE_JOURNAL"] = "DELETE"  # so that no data waits in a -wal file
    sys.path.insert(0, str(ROOT / "test"))
    application = QgsApplication([], True)
    application.initQgis()
    with tempfile.TemporaryDirectory() as temporary:
        keep(sys.argv[1], Path(temporary))
    os._exit(0)  # QGIS may crash while Python takes it apart
