"""Runs inside the QGIS desktop: fills in the tools' real dialogs and presses Run.

The steps come as JSON in YURE_STEPS. A value "@name" stands for the layer that step `name`
loaded. Pictures of every dialog and a report go to the folder YURE_REPORT.
"""

import json
import os
import sys
import traceback
from pathlib import Path

import processing
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from processing.tools.dataobjects import createContext
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QComboBox, QGroupBox, QTextEdit
from qgis.utils import iface, loadPlugin, startPlugin, unloadPlugin

FOLDER = Path(os.environ["YURE_REPORT"])


def pause(milliseconds):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def run_dialog(name, parameters, loaded):
    before = set(QgsProject.instance().mapLayers())
    dialog = processing.createAlgorithmDialog(f"yure:{name}", {})
    dialog.resize(1050, 900)
    dialog.show()
    for key, value in parameters.items():
        value = loaded[value[1:]].id() if str(value).startswith("@") else value
        dialog.mainWidget().wrappers[key].setParameterValue(value, createContext())
    pause(100)
    for group in dialog.findChildren(QGroupBox):
        group.setProperty("collapsed", False)
    pause(200)
    dialog.grab().save(str(FOLDER / f"{name}.png"))
    boxes = dialog.findChildren(QComboBox)
    choices = [box.itemText(n) for box in boxes for n in range(box.count())]
    finished = []
    dialog.algorithmFinished.connect(lambda *_: finished.append(True))
    dialog.runButton().click()
    for _ in range(300):
        pause(100)
        if finished:
            break
    pause(200)
    dialog.grab().save(str(FOLDER / f"{name}-log.png"))
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.close()
    new = [layer for key, layer in QgsProject.instance().mapLayers().items() if key not in before]
    loaded[name] = new[0] if new else None
    layers = {layer.name(): [label for label, _ in legend(layer)] for layer in new}
    return {"layers": layers, "log": log, "choices": choices}


def open_other_dialogs(name):
    """The tool's batch dialog and its dialog in the Modeler, which must open without an error."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"yure:{name}")
    model = QgsProcessingModelAlgorithm()
    dialogs = {
        "batch": BatchAlgorithmDialog(algorithm.create(), iface.mainWindow()),
        "model": ModelerParametersDialog(algorithm, model),
    }
    for kind, dialog in dialogs.items():
        dialog.show()
        pause(50)
        dialog.grab().save(str(FOLDER / f"{name}-{kind}.png"))
        dialog.close()


def legend(layer):
    if hasattr(layer, "legendSymbologyItems"):
        return layer.legendSymbologyItems()
    items = layer.renderer().legendSymbolItems() if layer.renderer() else []
    return [(item.label(), None) for item in items]


def show_alone(layer, name):
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        node.setItemVisibilityChecked(node.layer() is layer)
    iface.setActiveLayer(layer)
    iface.zoomToActiveLayer()
    pause(300)
    iface.mapCanvas().waitWhileRendering()
    iface.mainWindow().grab().save(str(FOLDER / f"{name}-map.png"))


def drive():
    report, loaded = {}, {}
    # An error in a slot would otherwise wait in a message box for ever.
    sys.excepthook = lambda *error: report.update(error="".join(traceback.format_exception(*error)))
    try:
        iface.mainWindow().resize(1400, 950)
        assert loadPlugin("yure") and startPlugin("yure")
        for name, parameters in json.loads(os.environ["YURE_STEPS"]):
            report[name] = run_dialog(name, parameters, loaded)
            open_other_dialogs(name)
            if loaded[name] is not None:
                show_alone(loaded[name], name)
        unloadPlugin("yure")
        report["unloaded"] = QgsApplication.processingRegistry().providerById("yure") is None
    except Exception:
        report["error"] = traceback.format_exc()
    (FOLDER / "report.json").write_text(json.dumps(report, ensure_ascii=False, indent=1), "utf-8")
    os._exit(0)


QTimer.singleShot(500, drive)
