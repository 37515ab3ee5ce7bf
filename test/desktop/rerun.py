"""Runs inside the QGIS desktop: a study again and again onto the files of its loaded layers.

YURE_STEPS holds the inputs of each run and the outputs of all. Pictures go to YURE_REPORT.
"""

import faulthandler
import sys
from itertools import islice

import processing
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QTextEdit

from support import open_files
from support.canvas import in_desktop, pause


def in_dialog(parameters, picture):
    dialog, finished = processing.createAlgorithmDialog("yure:scenario", parameters), []
    dialog.resize(1000, 800)
    dialog.show()
    dialog.algorithmFinished.connect(lambda done, _: finished.append(done))
    dialog.runButton().click()
    assert not dialog.messageBar().currentItem(), dialog.messageBar().currentItem().text()
    while not finished:
        pause(100)
    pause(200)
    dialog.grab().save(str(picture))
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.close()
    assert finished[0], log


def state(layer):
    is_vector = isinstance(layer, QgsVectorLayer)
    count = len(list(islice(layer.getFeatures(), 100))) if is_vector else layer.width()
    return {"title": layer.metadata().title(), "count": count, "valid": layer.isValid()}


def act(iface, steps, folder, report):
    assert hasattr(sys, open_files.NOTES), "Windows' rule is not in force"
    project = QgsProject.instance()
    for number, (how, inputs) in enumerate(steps["runs"]):
        parameters = {**inputs, **steps["files"]}
        for name, path in steps["layers"].items():
            file, _, table = path.partition("|layername=")
            typed = f"ogr:dbname='{file}' table=\"{table}\" (geom)" if table else file
            parameters[name] = QgsProcessingOutputLayerDefinition(typed, project)
        iface.mapCanvas().refreshAllLayers()  # so that the files are in use
        if how == "dialog":
            in_dialog(parameters, folder / f"{number}-log.png")
        else:
            processing.run("yure:scenario", {**parameters, **steps["layers"]})
        pause(200)
        layers = [n.layer() for n in project.layerTreeRoot().findLayers()]
        layers = [layer for layer in layers if layer.source() in steps["layers"].values()]
        report[str(number)] = [{"name": layer.name(), **state(layer)} for layer in layers]
        for layer in layers if number == 0 else ():
            project.layerTreeRoot().findLayer(layer).setItemVisibilityChecked(True)
            if isinstance(layer, QgsVectorLayer) and layer.featureCount() < 1000:
                iface.showAttributeTable(layer).window().resize(500, 200)
        iface.mapCanvas().waitWhileRendering()
        iface.mainWindow().grab().save(str(folder / f"{number}-map.png"))


faulthandler.enable(2)
in_desktop(act)
