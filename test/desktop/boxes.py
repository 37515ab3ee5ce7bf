"""Runs inside the QGIS desktop: Yure's file and suggestion boxes, by their buttons and lists.

With "hide" in YURE_STEPS, Processing's Python wrappers are out of reach, as from QGIS 4.4.
"""

import faulthandler
import gc
import json
import os
import sys
from pathlib import Path

import processing
from processing.gui import wrappers as legacy
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelParameter,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
    QgsProject,
)
from qgis.gui import QgsFileWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QMetaObject, Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QComboBox,
    QLineEdit,
    QToolButton,
)
from qgis.utils import loadPlugin, startPlugin, unloadPlugin

from support.canvas import in_desktop, pause

Source = QgsProcessingModelChildParameterSource
BIWAKO = "琵琶湖西岸断層帯（滋賀県"


def hide_legacy_wrappers():
    """QGIS's own dialogs keep what they have imported, but no longer read the "class" metadata."""

    def ignore_class(parameter, *place):
        options = parameter.metadata()["widget_wrapper"]
        parameter.setMetadata({"widget_wrapper": {**options, "class": None}})
        return legacy.WidgetWrapperFactory.create_wrapper(parameter, *place)

    legacy.WidgetWrapperFactory.create_wrapper_from_metadata = ignore_class
    del (
        legacy.WidgetWrapperFactory.create_wrapper_from_class,
        sys.modules["processing.gui"].wrappers,
    )
    sys.modules["processing.gui.wrappers"] = None


def tool(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"yure:{name}")


def settle():
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    pause(50)


def shown(window, width=1000, height=750):
    window.resize(width, height)
    window.show()
    settle()
    return window


def browse(button, folder, names):
    """Press a button, and answer the file dialog that it opens."""

    def answer():
        dialog = QApplication.activeModalWidget()
        dialog.setDirectory(str(folder))
        typed = names[0] if len(names) == 1 else " ".join(f'"{name}"' for name in names)
        dialog.findChild(QLineEdit, "fileNameEdit").setText(typed)
        QMetaObject.invokeMethod(dialog, "accept")  # protected from Python

    QTimer.singleShot(300, answer)
    button.click()


def choose_folder(widget, folder):
    browse(widget.findChild(QToolButton, "folder"), Path(folder).parent, [Path(folder).name])


def choose_files(widget, folder):
    buttons = widget.findChild(QgsFileWidget).findChildren(QToolButton)
    dots = next(button for button in buttons if button.text() == "…")
    browse(dots, folder, sorted(path.name for path in Path(folder).glob("*.csv")))


def pick(widget, start):
    box = widget.findChild(QComboBox)
    box.setCurrentIndex(box.findText(start, Qt.MatchFlag.MatchStartsWith))


def run_dialog(name, key, fill, picture):
    """Returns the layer that the run loaded."""
    before = set(QgsProject.instance().mapLayers())
    dialog = shown(processing.createAlgorithmDialog(f"yure:{name}", {}))
    wrapper, changes, finished = dialog.mainWidget().wrappers[key], [], []
    wrapper.widgetValueHasChanged.connect(lambda sender: changes.append(sender.parameterValue()))
    fill(wrapper.wrappedWidget())
    assert changes[-1] == wrapper.parameterValue()
    dialog.grab().save(f"{picture}.png")
    dialog.algorithmFinished.connect(lambda done, _: finished.append(done))
    dialog.runButton().click()
    while not finished:
        pause(100)
    dialog.close()
    (layer,) = (v for k, v in QgsProject.instance().mapLayers().items() if k not in before)
    return layer


def in_batch_mode(iface, steps, picture):
    dialog = shown(BatchAlgorithmDialog(tool("scenario"), iface.mainWindow()), 1380, 400)
    panel = dialog.mainWidget()
    panel.addRow()
    rows = [{w.parameterDefinition().name(): w for w in row if w} for row in panel.wrappers]
    pick(rows[0]["CATALOGUE_ID"].wrappedWidget(), BIWAKO)
    choose_folder(rows[0]["GROUND_FILES"].wrappedWidget(), steps["ground"])
    choose_files(rows[1]["GROUND_FILES"].wrappedWidget(), steps["ground"])
    dialog.grab().save(f"{picture}.png")
    values = [[row[k].parameterValue() for k in ("CATALOGUE_ID", "GROUND_FILES")] for row in rows]
    dialog.close()
    return values


def after_ok(values, picture, fill=None):
    """A step's values once it has been opened in the Modeler. "@name" is an input of the model."""
    model, step = QgsProcessingModelAlgorithm(), QgsProcessingModelChildAlgorithm("yure:scenario")
    for given in (
        QgsProcessingParameterFile("file", "f"),
        QgsProcessingParameterString("text", "t"),
    ):
        model.addModelParameter(given, QgsProcessingModelParameter(given.name()))
    for key, value in values.items():
        wired = value[0] == "@"
        source = Source.fromModelParameter(value[1:]) if wired else Source.fromStaticValue(value)
        step.addParameterSources(key, [source])
    step.setChildId("step")
    model.addChildAlgorithm(step)
    dialog = shown(ModelerParametersDialog(tool("scenario"), model, "step"))
    if fill:
        fill(dialog)
    dialog.grab().save(f"{picture}.png")
    sources = dialog.createAlgorithm().parameterSources()
    dialog.close()
    return {
        key: f"@{source.parameterName()}" if source.parameterName() else source.staticValue()
        for key in values
        for source in sources[key]
    }


def pick_in_modeler(dialog):
    boxes = [box for box in dialog.findChildren(QComboBox) if box.isEditable()]
    pick(max(boxes, key=QComboBox.count).parent(), BIWAKO)


def reload_under_open_windows(iface):
    """One from the menu, which is closed, and one as from the toolbox, which stays."""
    before = set(QApplication.topLevelWidgets())
    iface.mainWindow().findChild(QAction, "yure_scenario").trigger()
    (own,) = (w for w in set(QApplication.topLevelWidgets()) - before if w.isVisible())
    other = shown(processing.createAlgorithmDialog("yure:faultfromcatalogue", {}))
    unloadPlugin("yure")
    settle()
    wrapper = other.mainWidget().wrappers["FAULT_ID"]
    pick(wrapper.wrappedWidget(), BIWAKO)
    result = [sip.isdeleted(own) or not own.isVisible(), wrapper.parameterValue()]
    other.close()
    settle()
    assert loadPlugin("yure") and startPlugin("yure")
    return result


def act(iface, steps, folder, report):
    QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    report["reloaded"] = reload_under_open_windows(iface)
    for name, choose in (("folder", choose_folder), ("files", choose_files)):
        layer = run_dialog(
            "importground", "INPUT", lambda w, c=choose: c(w, steps["ground"]), folder / name
        )
        report[name] = layer.featureCount()
    fault = run_dialog("faultfromcatalogue", "FAULT_ID", lambda w: pick(w, BIWAKO), folder / "list")
    report["catalogue"] = sorted({feature["fault_id"] for feature in fault.getFeatures()})
    dialog = shown(processing.createAlgorithmDialog("yure:scenario", {"FAULT": fault.id()}))
    wrapper = dialog.mainWidget().wrappers["FAULT_ID"]
    pick(wrapper.wrappedWidget(), "琵琶湖")
    report["suggested"] = wrapper.parameterValue()
    dialog.grab().save(str(folder / "scenario.png"))
    dialog.close()
    report["batch"] = in_batch_mode(iface, steps, folder / "batch")
    report["kept"] = [after_ok(v, folder / f"step{n}") for n, v in enumerate(steps["saved"])]
    report["picked"] = after_ok({"CATALOGUE_ID": "花折"}, folder / "step", pick_in_modeler)
    settle()


faulthandler.enable(2)
if json.loads(os.environ["YURE_STEPS"])["hide"]:
    hide_legacy_wrappers()
in_desktop(act)
