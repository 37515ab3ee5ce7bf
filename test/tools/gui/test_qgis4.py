"""What QGIS 4 takes away or renames. The stand-ins are shaped as its source has them."""

import gc
import shutil
import sys
import weakref
from types import SimpleNamespace

import pytest
from qgis import gui, utils
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelParameter,
    QgsProcessingProvider,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QVariant, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QMainWindow, QWidget

from support import synthetic
from support.desktop import drive_desktop
from support.paths import ROOT
from support.processing import new_context, tool
from yure.algorithms import parameters
from yure.algorithms.provider import TOOLS, YureProvider
from yure.gui import dialogs
from yure.gui.parameter_boxes import ParameterBoxes

MODELER_MODULE = "processing.modeler.ModelerDialog"


@pytest.fixture
def boxes():
    registered = ParameterBoxes()
    yield registered
    registered.remove()


def box_of(definition):
    mode = gui.QgsProcessingGui.WidgetType.Standard
    wrapper = gui.QgsGui.processingGuiRegistry().createParameterWidgetWrapper(definition, mode)
    return wrapper, wrapper.createWrappedWidget(new_context())


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="the desktop needs xvfb")
@pytest.mark.parametrize("hide", [True, False], ids=["without_legacy_wrappers", "as_installed"])
def test_folders_files_and_the_catalogue_in_the_desktop(hide, tmp_path):
    ground = tmp_path / "地盤 データ"
    files = [ground / f"{code}.csv" for code in ("523670", "523671")]
    for file in files:
        cells = dict.fromkeys(synthetic.second_level(file.stem), 300)
        synthetic.write(file, synthetic.jshis_text(cells))
    (ground / "説明.pdf").write_bytes(b"%PDF")  # passed over in a folder, refused if named
    quoted = " ".join(f'"{file}"' for file in files)
    saved = [
        {"CATALOGUE_ID": "shi_biwako", "GROUND_FILES": str(ground), "POPULATION_FILES": quoted},
        {"CATALOGUE_ID": "琵琶湖西岸", "FAULT_ID": "F1", "GROUND_FILES": str(files[0])},
        {"CATALOGUE_ID": "@text", "GROUND_FILES": "@file", "POPULATION_FILES": "@text"},
    ]
    steps = {"hide": hide, "ground": ground, "saved": [*saved, {"GROUND_FILES": files}]}
    report = drive_desktop(tmp_path, steps, script=ROOT / "test" / "desktop" / "boxes.py")
    assert report["reloaded"] == [True, "shi_biwako"]
    assert report["folder"] == report["files"] == 2 * 40 * 40
    assert report["catalogue"] == [report["suggested"]] == ["shi_biwako"]
    assert report["batch"] == [["shi_biwako", str(ground)], ["", quoted]]
    assert report["kept"] == [*saved, {"GROUND_FILES": quoted}]
    assert report["picked"] == {"CATALOGUE_ID": "shi_biwako"}


@pytest.mark.parametrize("name", [kind.ID for kind in TOOLS])
def test_every_file_parameter_has_the_box_and_keeps_a_list(name, boxes):
    algorithm = tool(name)
    for definition in algorithm.parameterDefinitions():
        assert "class" not in definition.metadata().get("widget_wrapper", {})
        if definition.type() == "file" and definition.name() != "CHECKPOINTS":
            wrapper, widget = box_of(definition)
            assert widget.findChild(QWidget, "folder")
            for given, kept in ((["a b", '"c" "d"'], '"a b" "c" "d"'), (QVariant(), "")):
                wrapper.setParameterValue(given, new_context())
                assert wrapper.parameterValue() == kept


def test_the_boxes_change_no_type_and_are_not_asked_for_once_they_are_gone():
    def declared(fact):
        tools = [tool(kind.ID) for kind in TOOLS]
        return [getattr(d, fact)() for each in tools for d in each.parameterDefinitions()]

    types, registered = declared("type"), ParameterBoxes()
    try:
        assert {"file", "string"} <= set(types) and declared("type") == types
    finally:
        registered.remove()
    assert "widget_type" not in str(declared("metadata"))


def test_the_modeler_offers_every_source_that_it_offers_to_the_boxes_of_qgis(boxes):
    model, context = QgsProcessingModelAlgorithm(), new_context()
    for kind in QgsApplication.processingRegistry().parameterTypes():
        if not (given := kind.create(kind.id())).isDestination():
            given.setDescription(kind.id())
            model.addModelParameter(given, QgsProcessingModelParameter(kind.id()))
    for name in ("report", "exposure", "importground", "waveforms", "scenario"):
        step = QgsProcessingModelChildAlgorithm(f"yure:{name}")
        step.setChildId(name)
        step.setDescription(name)
        model.addChildAlgorithm(step)

    def sources(definition):
        registry = gui.QgsGui.processingGuiRegistry()
        widget = registry.createModelerParameterWidget(model, "scenario", definition, context)
        lists = widget.findChildren(QComboBox)
        return {box.itemText(n) for box in lists for n in range(box.count())}

    for own in (parameters.files("A", "a"), parameters.catalogue_choice("A", "a")):
        standard = own.clone()
        standard.setMetadata({})
        assert {"file", "string"} <= sources(standard) <= sources(own)


def test_a_box_goes_with_its_dialog(boxes):
    definition = parameters.catalogue_choice("A", "a")
    wrapper, widget = box_of(definition)
    box = weakref.ref(widget.findChild(QComboBox))
    gc.collect()
    assert box().count() > 10
    sip.delete(wrapper)
    sip.delete(widget)
    del wrapper, widget
    gc.collect()
    assert box() is None


def test_the_source_needs_no_legacy_wrapper():
    paths = [path for folder in ("algorithms", "gui") for path in (ROOT / folder).rglob("*.py")]
    assert [path.name for path in paths if "processing.gui" in path.read_text("utf-8")] == []


class Designer(QMainWindow):
    def setModel(self, model):
        self.model = model

    @classmethod
    def create(cls):
        return cls()


class OldDesigner(Designer):
    update_model = pyqtSignal()


class NewDesigner(Designer):
    modelUpdated = pyqtSignal()


@pytest.mark.parametrize(
    ("python_class", "signal"),
    [(OldDesigner, "update_model"), (NewDesigner, "modelUpdated"), (None, "modelUpdated")],
)
def test_saving_in_any_modeler_refreshes_the_toolbox(python_class, signal, monkeypatch):
    module = python_class and SimpleNamespace(ModelerDialog=python_class)
    monkeypatch.setitem(sys.modules, MODELER_MODULE, module)
    monkeypatch.setattr(gui, "QgsModelDesignerDialog", NewDesigner)
    window, refreshed = dialogs.modeler("screening"), []
    assert window.model.name().endswith("(copy)")
    connection = window.model.provider().algorithmsLoaded.connect(lambda: refreshed.append(1))
    getattr(window, signal).emit()
    window.model.provider().algorithmsLoaded.disconnect(connection)
    assert refreshed == [1]
    if python_class is None:  # nothing else holds it once the plugin is unloaded
        held, window = weakref.ref(window), None
        gc.collect()
        assert held() is not None


class AlgorithmWidget(QWidget):
    """A tool's window from QGIS 4.2: a plain widget in a frame."""

    def __init__(self):
        self.frame = QDialog()
        super().__init__(self.frame)

    def showWidget(self):
        self.frame.show()

    def reject(self):
        self.frame.hide()


def test_unloading_closes_tool_windows_of_either_kind_and_leaves_the_modeler(monkeypatch):
    monkeypatch.setattr(utils, "isPluginLoaded", lambda _: True)
    windows, made = dialogs.Windows(None), [QDialog(), AlgorithmWidget(), NewDesigner()]
    for window in made:
        windows.show(lambda window=window: window)
    assert [window.window().isVisible() for window in made] == [True, True, True]
    windows.close_dialogs()
    assert [window.window().isVisible() for window in made] == [False, False, True]


def test_rasters_are_geotiff_whichever_way_qgis_asks():
    provider = YureProvider()
    formats = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert formats == [("GTiff", "tif"), ("GTiff", "tiff")]
    assert QgsProcessingProvider.defaultRasterFileExtension(provider) == "tif"
    algorithm = tool("importground")
    raster = algorithm.parameterDefinition("OUTPUT_RASTER")
    assert raster.supportedOutputRasterLayerExtensions() == ["tif", "tiff"]
