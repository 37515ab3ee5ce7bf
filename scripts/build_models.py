"""Writes resources/models/*.model3, in English and Japanese.

Run it with the Python of QGIS 3.22: later releases read its files, and keep their output names.
"""

import importlib.util
import os
import sys
from xml.etree import ElementTree

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFile,
)
from qgis.PyQt.QtCore import QPointF, QSizeF

from project_files import ROOT

Source = QgsProcessingModelChildParameterSource
BOX = QSizeF(250, 30)
COLUMN, ROW = 290, 100


def tr(text):
    return sys.modules["yure.algorithms.translation"].tr(text)


def definition(tool, name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"yure:{tool}")
    return algorithm.parameterDefinition(name)


def place(component, column, row):
    component.setPosition(QPointF(150 + COLUMN * column, 40 + ROW * row))
    component.setSize(BOX)


class Diagram:
    """Places are (column, row) on a grid."""

    def __init__(self, title, description):
        self.model = QgsProcessingModelAlgorithm(title, "Yure")
        self.model.setHelpContent({"ALG_DESC": description})
        self._order = []

    def ask(self, name, at, like, label=None, required=False):
        """An input that is a copy of the parameter `like`, given as "tool.NAME"."""
        original = definition(*like.split("."))
        if original.type() == "file":  # QGIS's own box takes only one file
            folder = QgsProcessingParameterFile.Behavior.Folder
            parameter = QgsProcessingParameterFile(name, "", folder)
        else:
            parameter = original.clone()
        parameter.setName(name)
        parameter.setDescription(label or original.description())
        parameter.setMetadata({})  # a model's inputs have QGIS's own boxes
        if required:
            parameter.setFlags(parameter.flags() & ~parameter.FlagOptional)
        place(component := QgsProcessingModelParameter(name), *at)
        self.model.addModelParameter(parameter, component)
        self._order.append(name)
        return Source.fromModelParameter(name)

    def step(self, tool, at, results=None, **inputs):
        """`results` has the label and the place of each output that the model gives."""
        child = QgsProcessingModelChildAlgorithm(f"yure:{tool}")
        child.setChildId(tool)
        child.setDescription(child.algorithm().displayName())
        place(child, *at)
        # The Modeler shows a step as broken unless its defaults are written out.
        defaults = {
            parameter.name(): parameter.defaultValue()
            for parameter in child.algorithm().parameterDefinitions()
            if parameter.type() in ("enum", "boolean", "number")
            and (not parameter.flags() & parameter.FlagOptional or parameter.name() == "DEEP_AUTO")
        }
        for name, value in {**defaults, **inputs}.items():
            source = value if isinstance(value, Source) else Source.fromStaticValue(value)
            child.addParameterSources(name, [source])
        outputs = {}
        for name, (label, output_at) in (results or {}).items():
            outputs[label] = output = QgsProcessingModelOutput(label, label)
            output.setChildId(tool)
            output.setChildOutputName(name)
            place(output, *output_at)
        child.setModelOutputs(outputs)
        self.model.addChildAlgorithm(child)
        return lambda name="OUTPUT": Source.fromChildOutput(tool, name)

    def publish(self, row, columns, counted=None, **shown):
        left, right = columns
        sheet = {"OUTPUT": (tr("Sheet (PDF, PNG or SVG)"), (left, row + 0.8))}
        self.step("mapsheet", (left, row), sheet, **shown)
        files = {
            "OUTPUT": (tr("Report (HTML)"), (right, row + 0.8)),
            "TABLES": (tr("Tables (Excel)"), (right + 1, row + 0.8)),
        }
        self.step(
            "report", (right, row), files, **shown, **({"EXPOSURE": counted} if counted else {})
        )

    def write(self, path):
        self.model.setParameterOrder(self._order)
        self.model.updateDestinationParameters()
        names = sorted(output.name() for output in self.model.destinationParameterDefinitions())
        in_model = sys.modules["yure.algorithms.layers.write.in_model"]
        self.model.setVariables({in_model.OUTPUTS_VARIABLE: in_model.SEPARATOR.join(names)})
        if not self.model.toFile(str(path)):
            sys.exit(f"{path} cannot be written")
        # Qt writes attributes in a random order, which would change the file on every build.
        path.write_text(ElementTree.canonicalize(from_file=path) + "\n", encoding="utf-8")


def simple_study(title):
    d = Diagram(
        title,
        tr(
            "Imports the ground and the census, and makes the intensity map, the exposed "
            "population, the sheet and the report of one fault. Put the downloads of each kind in "
            "a folder of their own."
        ),
    )
    fault = {
        "FAULT": d.ask("FAULT", (0, 0), "simpleintensity.FAULT"),
        "FAULT_ID": d.ask("FAULT_ID", (0.35, 0.7), "simpleintensity.FAULT_ID", tr("Fault id")),
    }
    files = d.ask("GROUND_FILES", (1.2, 0), "importground.INPUT", tr("Folder of ground files"))
    census = d.ask(
        "POPULATION_FILES", (2.2, 0), "importpopulation.INPUT", tr("Folder of census files")
    )
    zones = d.ask("ZONES", (3.3, 0), "mapsheet.ZONES", tr("Boundary layer"), required=True)
    credits = d.ask("CREDITS", (3.3, 5), "mapsheet.CREDITS")
    ground = d.step("importground", (1.4, 1.2), INPUT=files, AREA=zones)("OUTPUT_RASTER")
    people = d.step("importpopulation", (2.3, 2.2), INPUT=census, AREA=zones, GROUND=ground)
    results = {"OUTPUT": (tr("Intensity"), (0, 3.3))}
    shaking = d.step("simpleintensity", (0.9, 2.4), results, **fault, SITES=ground)("OUTPUT_RASTER")
    counted = d.step(
        "exposure",
        (2.1, 3.4),
        {"OUTPUT": (tr("Exposed population"), (3.2, 3.8))},
        INTENSITY=shaking,
        POPULATION=people("OUTPUT_RASTER"),
        ZONES=zones,
    )
    shown = {"INPUT": shaking, **fault, "ZONES": zones, "CREDITS": credits}
    d.publish(5.3, (0.7, 2), counted(), **shown)
    return d


def screening(title):
    d = Diagram(
        title,
        tr(
            "Ranks every fault of a layer by the simple method, and runs the worst by the detailed "
            "method, with its sheet and report. Make the layers with the import tools first. A "
            "prefecture takes some minutes."
        ),
    )
    faults = d.ask("FAULTS", (0, 0), "simpleintensity.FAULT", tr("Faults to rank"))
    ground = d.ask("GROUND", (1, 0), "rankscenarios.SITES")
    people = d.ask("POPULATION", (2, 0), "rankscenarios.POPULATION")
    zones = d.ask("ZONES", (3, 0), "mapsheet.ZONES", tr("Boundary layer"), required=True)
    waves = {
        name: d.ask(name, (0, row), f"detailedintensity.{name}", label)
        for name, row, label in (
            ("DEEP_MODEL", 2.5, tr("Deep model")),
            ("SPACING", 3, tr("Spacing of the synthesis")),
            ("REALISATIONS", 3.5, tr("Realisations")),
        )
    }
    credits = d.ask("CREDITS", (3.3, 6), "mapsheet.CREDITS")
    results = {
        "OUTPUT": (tr("Scenario ranking"), (0, 1.4)),
        "SHEET": (tr("Ranking and matrices (HTML)"), (0, 1.9)),
    }
    inputs = {"FAULTS": faults, "SITES": ground, "POPULATION": people, "ZONES": zones}
    worst = d.step("rankscenarios", (1.3, 1.1), results, **inputs)("TOP_FAULTS")
    results = {"OUTPUT": (tr("Subfaults"), (2.6, 2.5))}
    source = d.step("sourcemodel", (1.5, 2.3), results, FAULT=worst)()
    results = {"OUTPUT": (tr("Intensity"), (0, 4.7))}
    shaking = d.step("detailedintensity", (1.3, 3.8), results, SOURCE=source, SITES=ground, **waves)
    counted = d.step(
        "exposure",
        (2.5, 4.6),
        {"OUTPUT": (tr("Exposed population"), (3.3, 5.35))},
        INTENSITY=shaking("OUTPUT_RASTER"),
        POPULATION=people,
        ZONES=zones,
    )
    shown = {"FAULT": worst, "SOURCE": source, "ZONES": zones, "CREDITS": credits}
    d.publish(6.3, (0.7, 2), counted(), INPUT=shaking("OUTPUT_RASTER"), **shown)
    return d


def liquefaction(title):
    d = Diagram(
        title,
        tr(
            "Reads borehole logs, gives each cell near one a soil column, and maps the PL value "
            "under the shaking of an intensity layer. Choose the type of earthquake that the layer "
            "was calculated for."
        ),
    )
    logs = d.ask("BOREHOLE_FILES", (0, 0), "importboreholes.INPUT", tr("Folder of borehole files"))
    ground = d.ask("GROUND", (1.1, 0), "soilcolumns.SITES")
    reach = d.ask("MAX_DISTANCE", (2.1, 0), "soilcolumns.MAX_DISTANCE")
    shaking = d.ask("SHAKING", (2.4, 1.9), "liquefaction.SHAKING", tr("Intensity layer"), True)
    motion = d.ask("MOTION_TYPE", (2.6, 2.5), "liquefaction.MOTION_TYPE")
    way = d.ask("PGA_FROM", (2.6, 3), "liquefaction.PGA_FROM")
    zones = d.ask("ZONES", (2.6, 3.6), "mapsheet.ZONES", tr("Boundary layer"))
    credits = d.ask("CREDITS", (3, 4.2), "mapsheet.CREDITS")
    results = {"OUTPUT": (tr("Boreholes"), (0, 2.3))}
    holes = d.step("importboreholes", (0.2, 1), results, INPUT=logs)
    columns = d.step("soilcolumns", (1.2, 1.9), BOREHOLES=holes(), SITES=ground, MAX_DISTANCE=reach)
    assessed = d.step(
        "liquefaction",
        (1.2, 3.2),
        {"OUTPUT": (tr("Liquefaction potential"), (0, 4))},
        COLUMNS=columns("OUTPUT_RASTER"),
        LAYERS=holes("LAYERS"),
        SHAKING=shaking,
        MOTION_TYPE=motion,
        PGA_FROM=way,
    )
    d.publish(5.1, (0.7, 2), INPUT=assessed(), ZONES=zones, CREDITS=credits)
    return d


def build(folder):
    """With the plugin loaded. It is left speaking English."""
    from yure.algorithms import models, translation

    folder.mkdir(exist_ok=True)
    for language in ("ja", "en"):
        translation.install(language)
        QgsApplication.processingRegistry().providerById("yure").refreshAlgorithms()
        for make in (simple_study, screening, liquefaction):
            title = translation.render(models.MODELS[make.__name__])
            make(title).write(folder / models.model_path(make.__name__).name)


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    spec = importlib.util.spec_from_file_location(
        "yure", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["yure"] = package = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    application = QgsApplication([], False)
    application.initQgis()
    (plugin := package.classFactory(None)).initProcessing()
    build(ROOT / "resources" / "models")
    os._exit(0)  # QGIS may crash while Python takes it apart
