"""The two canvas tools on a bare map canvas, against the tools whose results they promise."""

import shutil
import sys

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.gui import QgsMapCanvas, QgsMapToolPan, QgsMessageBar
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction, QFileDialog, QMainWindow

from support import synthetic
from support.canvas import User, add_layer, pause
from support.processing import layer, rows, run
from yure.core.measures.intensity import CLASSES
from yure.core.publish.shared.palettes import JMA_COLOURS
from yure.gui.menus import Menus

VIEW = (135.9, 35.2, 136.2, 35.4)
TRACE = [(135.95, 35.21), (136.0, 35.28), (135.98, 35.39)]
HOLE = (136.03, 35.28)  # of the study's log of clay


class Desktop(QMainWindow):
    """As much of QGIS's `iface` as the panels use. The real one is in test_as_users_run_it.py."""

    def __init__(self):
        super().__init__()
        canvas, bar, pan, help_menu = (
            QgsMapCanvas(),
            QgsMessageBar(self),
            QAction(self),
            self.menuBar().addMenu("Help"),
        )
        self.pan_tool = QgsMapToolPan(canvas)
        pan.triggered.connect(lambda: canvas.setMapTool(self.pan_tool))
        self.mainWindow, self.mapCanvas, self.messageBar = lambda: self, lambda: canvas, lambda: bar
        self.actionPan, self.firstRightStandardMenu = lambda: pan, lambda: help_menu
        self.activeLayer = lambda: None
        self.setCentralWidget(canvas)
        self.resize(1400, 800)
        self.show()


@pytest.fixture(scope="module")
def desktop(plugin):
    pytest.desktop = Desktop()  # never destroyed, like the application
    return pytest.desktop


@pytest.fixture
def user(desktop, monkeypatch):
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: errors.append(error[1]))
    menus = Menus(desktop)
    yield User(desktop)
    menus.remove()
    QgsProject.instance().clear()
    if errors:
        raise errors[0]


def start_drawing(user, study, crs="EPSG:6674", ground="ground"):
    layers = [add_layer(study[name]) for name in (ground, "population", "zones")]
    user.open("drawfault")
    user.look_at(crs, *VIEW)
    return layers


def keep(user):
    before = set(QgsProject.instance().mapLayers())
    user["keep"].click()
    (new,) = set(QgsProject.instance().mapLayers()) - before
    return QgsProject.instance().mapLayer(new)


def plain_rows(source):
    return [{**row, "shape": row["shape"].asWkt()} for row in rows(source)]


@pytest.mark.parametrize(
    ("crs", "ground"),
    [("EPSG:6674", "ground"), ("EPSG:3857", "ground_tif"), ("EPSG:4301", "ground")],
)
def test_the_preview_is_what_the_tools_give_for_the_kept_layer(user, study, crs, ground):
    sites, population, zones = start_drawing(user, study, crs, ground)
    user.draw(*TRACE)
    for name, value in {"dip": 40, "width": 12, "mw": 6.6}.items():
        user[name].setValue(value)
    user["flip"].click()
    user["name"].setText("O'Hara<b>")
    text, points = user.wait(), user.panel.tool.points
    assert sum(points, ()) == pytest.approx(sum(TRACE, ()), abs=6e-4)  # a pixel
    line = layer("LineString", (f"LINESTRING({','.join(f'{x!r} {y!r}' for x, y in points)})", {}))
    made = run("faultfromline", INPUT=line, DIP=40, DIP_SIDE=1, WIDTH=12, MW=6.6, NAME="O'Hara<b>")
    kept = keep(user)
    assert plain_rows(kept) == plain_rows(made.layer()) and kept.name() == made.layer().name()
    assert kept.featureCount() == 2 and "to the west" in text

    shaking = run("simpleintensity", FAULT=kept, SITES=sites)
    exposure = run("exposure", INTENSITY=shaking.layer(), POPULATION=population, ZONES=zones)
    preview = user.panel.preview.value
    assert preview.highest == shaking["MAX_INTENSITY"]
    names = [f"pop_{name}".replace("-", "l").replace("+", "u") for name in (*CLASSES, "nodata")]
    assert preview.exposure.people.tolist() == [[row[n] for n in names] for row in exposure.rows()]
    assert f"{exposure['POP_OVER']:,.0f} of 4,800 people" in text and "西町" in text
    # In the east, clear of the fault's lines and the zones' borders.
    cells = [
        row for row in shaking.rows() if 136.105 < synthetic.centre(row["mesh_code"])[0] < 136.12
    ]
    user.look_at(crs, 136.0, 35.24, 136.13, 35.34)
    drawn = user.canvas.viewport().grab().toImage()
    seen = [drawn.pixelColor(user.pixel(synthetic.centre(c["mesh_code"]))).name() for c in cells]
    assert seen == [JMA_COLOURS[CLASSES.index(cell["int_class"])] for cell in cells]
    assert len(set(seen)) > 1


def test_a_trace_can_be_corrected(user, study):
    start_drawing(user, study)
    tool = user.panel.tool
    for at in TRACE:
        user.click(at)
    user.press(Qt.Key.Key_Backspace)
    assert len(tool.points) == 2 and "people are at" in user.wait()
    user["undo"].click()
    assert not user["keep"].isEnabled() and "people are at" not in user.wait()
    user.click(TRACE[2])
    user.press(Qt.Key.Key_Return)
    user.click(TRACE[1])
    assert len(tool.points) == 2
    user.drag(TRACE[2], TRACE[1])
    assert tool.points[1] == pytest.approx(TRACE[1], abs=6e-4)
    user["again"].click()
    assert tool.points == [] and user.panel.preview.value is None


def test_warnings_and_refusals_are_shown_and_only_the_last_change_counts(user, study):
    start_drawing(user, study)
    user.draw(*TRACE)
    user.wait()
    for mw in (5, 6, 7, 8.6):
        user["mw"].setValue(mw)
    assert "Mw 8.60 is capped at 8.3" in user.wait()
    user["mw"].setValue(5)
    user["dip"].setValue(0)
    assert "A horizontal plane" in user.wait() and user.panel.preview.value is None
    user["again"].click()
    user.look_at("EPSG:6668", 0, 40, 10, 50)
    user["dip"].setValue(90)
    user.draw((5, 45), (5, 46))
    assert "lies outside Japan" in user.wait()
    user["again"].click()
    user.canvas.setDestinationCrs(QgsCoordinateReferenceSystem())
    user.click((5, 45))
    assert "no coordinate reference system" in user.wait() and user.panel.tool.points == []


def test_the_preview_follows_its_layers_and_survives_their_removal(user, study, tmp_path):
    # A copy: QGIS 3.22 reads freed memory when it reopens a GeoPackage that had been filtered.
    study = {**study, "population": shutil.copy(study["population"], tmp_path)}
    ground, population, _ = start_drawing(user, study)
    user.draw(*TRACE)
    population.setSubsetString("mesh_code like '52367055%'")
    assert "of 48 people" in user.wait()
    add_layer(study["ground_tif"])
    population.setSubsetString("")  # so that they are being read
    QgsProject.instance().removeMapLayer(ground)
    assert "choose a layer from" in user.wait() and user.panel.preview.value is None
    user["ground"].setCurrentIndex(1)
    QgsProject.instance().clear()
    user.wait()
    assert user.panel.tool.points == []


def test_closing_stops_the_work_and_clears_the_map(user, study):
    start_drawing(user, study)
    user.draw(*TRACE)
    user.panel.close()
    user.wait()
    assert user.panel.preview.value is None and user.canvas.mapTool() is not user.panel.tool
    user.open("drawfault")
    assert "people are at" in user.wait() and user.colour((136.11, 35.3)) in JMA_COLOURS
    user.open("pickwaves")  # in a tab above it
    assert user.colour((136.11, 35.3)) not in JMA_COLOURS
    user.open("drawfault")
    assert user.colour((136.11, 35.3)) in JMA_COLOURS and user.canvas.mapTool() is user.panel.tool
    user.panel.close()
    assert user.colour((136.11, 35.3)) not in JMA_COLOURS


def detailed(study, path, **settings):
    """A map of four cells at the log of clay, unless SITES is given."""
    cells = [
        (synthetic.cell_wkt(c), {"mesh_code": c, "avs30": 200.0})
        for c in synthetic.quarters("523670322")
    ]
    outputs = {"OUTPUT": None, "OUTPUT_RASTER": path} if path.suffix == ".tif" else {"OUTPUT": path}
    settings = {"SITES": layer("Polygon", *cells), "REALISATIONS": 2, "SEED": 7, **settings}
    run("detailedintensity", SOURCE=study["source"], **settings, **outputs)
    return add_layer(path)


def click_result(user, at=(136.0325, 35.276)):
    user.open("pickwaves")
    user.look_at("EPSG:6674", 136.0, 35.26, 136.06, 35.3)
    user.click(at)
    return user.wait()


def test_a_cell_shows_the_motion_that_the_waveform_tool_writes(user, study, tmp_path, monkeypatch):
    run("importdeepmodel", INPUT=study["deep_files"], OUTPUT=tmp_path / "deep.gpkg")
    waves = {"DEEP_MODEL": tmp_path / "deep.gpkg", "Q0": 80, "FILL_SAG": False, "CORRECTION": 1}
    detailed(study, tmp_path / "map.tif", SPACING=3, **waves)
    add_layer(study["source"])
    assert "Deep model: the map was made with “deep”" in click_result(user)
    add_layer(tmp_path / "deep.gpkg")
    text = user.wait()
    assert "This is the map's motion" in text and "This is bedrock motion" in text
    site = layer("Point", ("POINT(136.0325 35.276)", {}))
    settings = {"SOURCE": study["source"], "SITES": site, "SEED": 7, "REALISATIONS": 2, "PLACE": 4}
    run("waveforms", **settings, **waves, OUTPUT=tmp_path / "waves")
    lines = (tmp_path / "waves" / "001_r2.csv").read_text().splitlines()[1:]
    shown = user.panel.waves.value.bedrock.motions[1].acceleration_gal[0]
    assert shown.tolist() == pytest.approx([float(line.split(",")[1]) for line in lines], abs=0.01)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "a.png"), ""))
    user["save"].click()
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("points", [False, True])
def test_site_response_is_repeated_or_else_the_motion_is_called_bedrock(
    user, study, tmp_path, points
):
    columns = study["boreholes" if points else "columns"]
    settings = {"SITES": columns} if points else {"CARRY": 1}
    soil = {"SURFACE": 3, "COLUMNS": columns, "LAYERS": study["layers"], "DEFAULT_WATER": 3}
    settings["CHECKPOINTS"] = tmp_path / "kept"  # which the map does not record
    result = detailed(study, tmp_path / "map.gpkg", REALISATIONS=1, **soil, **settings)
    *_, slices = (add_layer(path) for path in (study["source"], columns, study["layers"]))
    text = click_result(user, HOLE) if points else click_result(user)
    waves = user.panel.waves.value
    assert "at the surface." in waves.verdict and ("interpolates" in text) != points
    assert min(abs(row["intensity"] - waves.surface.intensity) for row in rows(result)) < 1e-4
    assert waves.surface.motions[0].start_s == waves.bedrock.motions[0].start_s
    if points:
        QgsProject.instance().removeMapLayer(slices)
        problem = "The surface motion cannot be shown"
    else:
        slices.startEditing()
        for feature in slices.getFeatures():
            slices.changeAttributeValue(feature.id(), slices.fields().indexOf("vs"), 400)
        problem = "surface motion was not reproduced"
    text = user.wait()
    assert problem in text and "Only the motion on engineering bedrock" in text
    assert user["level"].count() == 1
    if not points:
        slices.rollBack()


def test_another_motion_is_never_shown_as_the_maps(user, study, tmp_path):
    result = detailed(study, tmp_path / "map.shp")
    other = run("faultfromline", INPUT=study["line"], DIP=60)
    run(
        "sourcemodel",
        FAULT=other.layer(),
        OUTPUT=tmp_path / "source.gpkg",
    )
    add_layer(tmp_path / "source.gpkg")
    assert "was not reproduced" in click_result(user) and not user.panel.picture.png
    user.choose("SOURCE", add_layer(study["source"]))
    assert "This is the map's motion" in user.wait() and user.panel.picture.png
    user.click((136.05, 35.29))
    assert "no result there" in user.wait() and not user.panel.picture.png
    metadata = result.metadata()
    metadata.setHistory([])
    result.setMetadata(metadata)
    user.choose("result", None)
    user.choose("result", result)
    user["SOURCE"].setCurrentIndex(1)
    assert "does not record its settings" in click_result(user) and not user.panel.picture.png
    user.click((136.0325, 35.276))
    QgsProject.instance().clear()
    pause(10)
    assert "Add a result" in user.wait()
