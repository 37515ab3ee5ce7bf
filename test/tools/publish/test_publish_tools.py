"""Styling, map sheets and reports, on synthetic data."""

import gc
import html
import re
import zipfile
from xml.etree import ElementTree

import pytest
from qgis.core import (
    QgsGeometry,
    QgsLayoutExporter,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, QImage

from support import synthetic
from support.processing import Feedback, Refused, cell_layer, colour_at, layer, opened, rows, run
from yure.algorithms.sheet.lettering import wrapped
from yure.algorithms.sheet.places import plane_zone
from yure.core.publish.shared.palettes import INTENSITY_PALETTES, Palette

NAME = "=1+1 <b> O'Hara[%1%] $CURRENT_DATE"
CODES = synthetic.second_level("523670")


@pytest.fixture(autouse=True)
def project():
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


def sheet(tmp_path, **parameters):
    result = run("mapsheet", **{"DPI": 50, "OUTPUT": tmp_path / "a.png", **parameters})
    result.layout = QgsProject.instance().layoutManager().layoutByName(result["LAYOUT"])
    return result


def text(layout, item):
    return layout.itemById(item).currentText().replace("\n", " ")


def legend(source):
    return [item.label() for item in source.renderer().legendSymbolItems()]


def pixels(image):
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    data = image.constBits().asstring(image.sizeInBytes())
    return [QColor(value).name() for value in set(memoryview(data).cast("I"))]


def named_zones():
    boxes = [(136, 35.25, 136.05, 35.34), (136.05, 35.25, 136.13, 35.34), (137, 35, 137.1, 35.1)]
    names = [NAME, "東町", "遠町"]
    return layer("Polygon", *((synthetic.box_wkt(*b), {"name": n}) for b, n in zip(boxes, names)))


@pytest.mark.parametrize(("suffix", "lowest"), [("gpkg", 5), ("tif", 5), ("tif", 9)])
def test_a_styled_file_has_the_palette_and_hides_low_classes(suffix, lowest, tmp_path):
    given = cell_layer("計測震度", {CODES[0]: 4.49, CODES[1]: 6.5})
    output = {"OUTPUT_RASTER" if suffix == "tif" else "OUTPUT": tmp_path / f"a.{suffix}"}
    run("styleintensity", INPUT=given, PALETTE=1, LOWEST=lowest, **output)
    styled = opened(tmp_path / f"a.{suffix}")
    weak, strong = (row["shape"].centroid().asPoint() for row in rows(given))
    assert colour_at(styled, *weak) == (255, 255, 255)
    assert colour_at(styled, *strong) == QColor(INTENSITY_PALETTES[Palette.GREY][9]).getRgb()[:3]


def test_japanese_labels_under_an_english_interface(study):
    result = run("styleintensity", INPUT=study["intensity"], LANGUAGE=1, LOWEST=7)
    assert legend(result.layer()) == ["震度7", "震度6強", "震度6弱"]


def test_english_labels_under_a_japanese_interface(study, japanese):
    result = run("styleintensity", INPUT=study["intensity"], LANGUAGE=2, LOWEST=8)
    assert legend(result.layer()) == ["Intensity 7", "Intensity 6 Upper"]


def test_class_polygons_tile_the_cells_and_share_their_vertices():
    given = cell_layer("intensity", {c: 4 + n * n % 7 / 3 for n, c in enumerate(CODES[:400])})
    result = run("styleintensity", INPUT=given, OUTPUT_CLASSES="TEMPORARY_OUTPUT")
    cells, classes = result.rows(), result.rows("OUTPUT_CLASSES")
    assert sorted(row["int_class"] for row in classes) == sorted({c["int_class"] for c in cells})
    for row in classes:
        own = [cell["shape"] for cell in cells if cell["int_class"] == row["int_class"]]
        assert row["shape"].isGeosValid()
        assert row["shape"].symDifference(QgsGeometry.unaryUnion(own)).area() < 1e-12
    for row in classes:  # a longer edge would part from its neighbour's in a map projection
        for ring in (ring for part in row["shape"].asMultiPolygon() for ring in part):
            assert max(a.distance(b) for a, b in zip(ring, ring[1:])) < 1.001 / 320


@pytest.mark.parametrize(
    ("place", "prefecture", "zone"),
    [
        ("135.87 35.0", None, 6),
        ("140.1 39.7", None, 10),
        ("130.1 33.3", 41, 2),  # Saga and Gunma are nearer to another zone's meridian
        ("139.0 36.4", 10, 9),
        ("144.4 43.0", 1, 13),
        ("129.5 28.4", 46, 1),
        ("142.2 27.1", 13, 14),
        ("124.2 24.4", 47, 16),
    ],
)
def test_the_plane_zone_is_that_of_the_notice(place, prefecture, zone):
    assert plane_zone([QgsGeometry.fromWkt(f"POINT({place})")], [prefecture]) == zone


def test_no_paper_shows_between_class_polygons():
    given = cell_layer("intensity", {code: 6 + n % 2 / 2 for n, code in enumerate(CODES[:2])})
    result = run("styleintensity", INPUT=given, PALETTE=1, OUTPUT_CLASSES="TEMPORARY_OUTPUT")
    box = rows(given)[0]["shape"].boundingBox()
    on_the_edge = colour_at(result.layer("OUTPUT_CLASSES"), box.xMaximum(), box.center().y())
    assert max(on_the_edge) <= QColor(INTENSITY_PALETTES[Palette.GREY][8]).red() + 5


def test_a_sheet_has_every_part_and_says_only_what_is_recorded(study, tmp_path):
    inputs = {"INPUT": study["intensity_tif"], "SOURCE": study["source"], "ZONES": study["zones"]}
    result = sheet(tmp_path, **inputs, PAPER=1, ORIENTATION=2)
    view, notes = result.layout.itemById("Map"), text(result.layout, "Method and credits")
    assert view.crs().authid() == "EPSG:6674"
    names = {shown.name() for shown in view.layers()}
    assert {"Rupture start", "Asperity", "Fault plane, from above", "Boundary"} < names
    assert all(
        result.layout.itemById(item) for item in ("Title", "Legend", "Scale bar", "North arrow")
    )
    assert "simple method" in notes and "J-SHIS" not in notes and "MLIT" not in notes
    assert "who produced the ground, the boundaries" in result.log.warnings
    assert "uses neither the asperities" in result.log.warnings
    image = QImage(result["OUTPUT"])
    assert (image.width() / 50 * 25.4, image.height() / 50 * 25.4) == pytest.approx(
        (420, 297), abs=1
    )


def test_a_layer_from_elsewhere_gets_no_method_but_its_own_rights(tmp_path):
    given = cell_layer("震度", dict.fromkeys(CODES[:20], "6弱"))
    metadata = given.metadata()
    metadata.setRights(["Synthetic Prefecture"])
    given.setMetadata(metadata)
    result = sheet(tmp_path, INPUT=given)
    assert text(result.layout, "Method and credits") == "Made from: Synthetic Prefecture"
    assert "no method is printed" in result.log.warnings


def test_the_sheet_keeps_the_style_and_outlives_its_inputs(study, project, tmp_path):
    styled = run("styleintensity", INPUT=study["intensity"], PALETTE=2, LANGUAGE=1, LOWEST=7)
    name = sheet(tmp_path, INPUT=styled.layer())["LAYOUT"]
    del styled
    gc.collect()
    assert project.write(str(tmp_path / "a.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "a.qgz"))
    layout = project.layoutManager().layoutByName(name)
    view = layout.itemById("Map")
    assert legend(view.layers()[-1])[:3] == ["震度7", "震度6強", "震度6弱"]
    frame = view.mapRectToScene(view.rect())
    drawn = pixels(QgsLayoutExporter(layout).renderRegionToImage(frame, dpi=50))
    assert INTENSITY_PALETTES[Palette.COLOUR_BLIND][7] in drawn
    assert not set(INTENSITY_PALETTES[Palette.JMA]) & set(drawn)


def test_a_model_hands_its_temporary_layers_to_sheet_and_report(study, project, tmp_path):
    source, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm()
    styled = source.fromChildOutput("styleintensity", "OUTPUT")
    steps = {
        "styleintensity": {"INPUT": study["intensity_tif"], "PALETTE": 1},
        "mapsheet": {"INPUT": styled, "DPI": 50},
        "report": {"INPUT": styled},
    }
    for name, values in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"yure:{name}")
        child.setChildId(name)
        for key, value in values.items():
            child.addParameterSources(
                key, [value if value is styled else source.fromStaticValue(value)]
            )
        model.addChildAlgorithm(child)
    run(model)
    gc.collect()
    (layout,) = project.layoutManager().printLayouts()
    (classes,) = layout.itemById("Map").layers()
    assert classes.featureCount() > 0 and "simple method" in text(layout, "Method and credits")
    assert classes.renderer().legendSymbolItems()[0].symbol().color().saturation() == 0


def test_a_map_of_pl_shows_what_was_not_assessed(tmp_path):
    given = cell_layer("pl", {CODES[0]: 0.0, CODES[1]: 5.0, CODES[2]: 15.1, CODES[3]: None})
    (classes,) = sheet(tmp_path, INPUT=given).layout.itemById("Map").layers()
    drawn = {row["name"].split(" (")[0] for row in rows(classes)}
    assert drawn == {"Very low", "Low", "Very high", "Not assessed"}


def test_pages_for_the_zones_that_have_cells(study, tmp_path):
    inputs = {"INPUT": study["intensity_tif"], "ZONES": named_zones(), "PER_ZONE": True}
    result = sheet(tmp_path, **inputs, OUTPUT=tmp_path / "a.pdf")
    assert len(re.findall(rb"/Type /Page\b", (tmp_path / "a.pdf").read_bytes())) == 2
    assert "get no page: 遠町" in result.log.warnings and result.layout.atlas().enabled()
    sheet(tmp_path, **inputs, TITLE=NAME, CREDITS="[%2%]", OUTPUT=tmp_path / "svg" / "a.svg")
    whole, first, second = sorted((tmp_path / "svg").iterdir())
    assert (whole.name, second.name) == ("a.svg", "a_002_東町.svg")
    texts = [node.text for node in ElementTree.parse(first).findall(".//{*}text")]
    assert "".join(texts).replace(" ", "").count(NAME.replace(" ", "")) >= 2  # title and page
    assert "[%2%]" in "".join(texts)


def test_japanese_wraps_without_spaces_and_loses_nothing():
    sentence = "地震動は、距離減衰式による。𠮷" * 8
    lines = wrapped([sentence], 40, 8)
    assert "".join(lines) == sentence and len(lines) >= len(sentence) * 8 * 25.4 / 72 / 40 - 1
    assert not [line for line in lines if line[0] in "、。"]


def test_a_cancelled_sheet_leaves_no_file_and_no_layout(study, project, tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda done: done > 45 and feedback.cancel())
    inputs = {"INPUT": study["intensity_tif"], "ZONES": study["zones"], "PER_ZONE": True}
    with pytest.raises(Refused, match="Cancelled"):
        run("mapsheet", feedback, **inputs, OUTPUT=tmp_path / "a.pdf")
    assert not list(tmp_path.iterdir()) and not project.mapLayers()
    assert not project.layoutManager().layouts()


def test_sheets_that_would_be_wrong_are_refused(study, tmp_path):
    far = layer("Polygon", (synthetic.box_wkt(140, 39, 141, 40), {}))
    for wrong, message in [
        ({"ZONES": far}, "outside all the boundaries"),
        ({"PER_ZONE": True}, "needs the boundaries"),
        ({"OUTPUT": tmp_path / "a.jpg"}, r"ends in \.pdf"),
        ({"CREDITS": "long " * 2000}, "do not fit"),
    ]:
        with pytest.raises(Refused, match=message):
            sheet(tmp_path, INPUT=study["intensity_tif"], **wrong)


def test_another_fault_than_the_maps_is_pointed_out(study, tmp_path):
    other = run("faultfromcatalogue", FAULT_ID="shi_biwako")
    for fault, warned in [(study["fault"], False), (other.layer(), True)]:
        result = sheet(tmp_path, INPUT=study["intensity_tif"], FAULT=fault, ADD_LAYOUT=False)
        assert ("Check the layers" in result.log.warnings) == warned


def test_a_report_is_one_file_with_the_studys_numbers_and_warnings(study, tmp_path):
    shaking = run("simpleintensity", FAULT=study["fault"], SITES=study["ground"], UNIFORM_AVS30=300)
    inputs = {"POPULATION": study["population"], "ZONES": named_zones(), "THRESHOLD": 8}
    counted = run("exposure", INTENSITY=shaking.layer(), **inputs)
    outputs = {"OUTPUT": tmp_path / "a.html", "TABLES": tmp_path / "a.xlsx"}
    inputs = {"EXPOSURE": counted.layer(), "SOURCE": study["source"], "TITLE": NAME}
    result = run("report", INPUT=shaking.layer(), **inputs, **outputs)
    page = (tmp_path / "a.html").read_text("utf-8")
    assert "<b>" not in page and page.count(html.escape(NAME)) >= 3
    assert re.findall(r'(?:src|href)="(.{5})', page) == ["data:"] and "<svg" in page
    assert f"6 Upper or above: {counted['POP_OVER']:,.0f} of {3 * len(CODES):,}" in page
    checks = page[page.index("Points to check") : page.index("Source parameters")]
    assert "does not show real ground" in checks and "The highest intensity is" not in checks
    assert "Asperity 1" in page and "nor deep basins" in page and "UNIFORM_AVS30" not in page
    assert "another calculation" not in result.log.warnings

    table = QgsVectorLayer(f"{tmp_path / 'a.xlsx'}|layername=Population by intensity")
    first, *_, total = [feature.attributes() for feature in table.getFeatures()]
    assert first[0] == NAME and total[-3:-1] == [3 * len(CODES), counted["POP_OVER"]]
    assert b"<f>" not in zipfile.ZipFile(tmp_path / "a.xlsx").read("xl/worksheets/sheet1.xml")

    result = run("report", INPUT=study["intensity"], EXPOSURE=counted.layer())
    assert "another calculation" in result.log.warnings


def test_a_report_shows_the_whole_log_of_an_older_layer(tmp_path):
    given = cell_layer("intensity", dict.fromkeys(CODES[:20], 5.6))
    metadata = given.metadata()
    metadata.setHistory(["Yure 0.1.0 yure:simpleintensity", "RELATION=0 (x)", "Mw 9.00 is capped"])
    given.setMetadata(metadata)
    run("report", INPUT=given, OUTPUT=tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text("utf-8")
    assert page.index("its whole log") < page.index("is capped") < page.index("Limits of the")


def test_maps_of_many_earthquakes_say_so(study, tmp_path):
    beneath = run("shakability", SITES=study["ground_tif"], MAGNITUDE=7.1)
    inputs = {"SITES": study["ground_tif"], "POPULATION": study["population_tif"]}
    inputs.update(ENVELOPE="TEMPORARY_OUTPUT", SPACING=4, REALISATIONS=1)
    faults, cases = (run("rankscenarios", FAULTS=study[k], **inputs) for k in ("fault", "source"))
    for source, words in (
        (beneath.layer(), ["<h1>Shakability map", "M7.1, top at 3 km", "Shaking: simple"]),
        (faults.layer("ENVELOPE"), ["<h1>Highest intensity of all", "Shaking: simple"]),
        (cases.layer("ENVELOPE"), ["Shaking: detailed", "Intensity increment", "generic column"]),
    ):
        run("report", INPUT=source, OUTPUT=tmp_path / "r.html")
        page = (tmp_path / "r.html").read_text("utf-8")
        assert [w for w in [*words, "not the map of one earthquake"] if w not in page] == []


def test_counts_say_whether_they_include_people_outside_the_zones(study, tmp_path):
    inputs = {"POPULATION": study["population_tif"], "ZONES": study["zones"]}
    ranked = run("rankscenarios", FAULTS=study["fault"], SITES=study["ground_tif"], **inputs)
    counted = run("exposure", INTENSITY=study["intensity_tif"], **inputs)
    assert ranked["POP_OVER"] < counted["POP_OVER"]
    assert ranked.layer().fields().field("pop_over").alias().endswith("within the zones")
    run(
        "report", INPUT=study["intensity_tif"], EXPOSURE=counted.layer(), OUTPUT=tmp_path / "r.html"
    )
    page = (tmp_path / "r.html").read_text("utf-8")
    assert f"or above: {counted['POP_OVER']:,.0f} of 4,800" in page
    for said in (page, counted.log.infos):
        assert f"Within the zones it is {ranked['POP_OVER']:,.0f} of" in said


@pytest.mark.parametrize(("count", "all_fit"), [(2, True), (12, False)])
def test_tiny_towns_keep_their_names_or_are_warned_of(count, all_fit, study, tmp_path):
    """A block of towns that print 1.5 mm wide."""
    corners = [(136.05 + x / 1000, 35.3 + y / 1000) for x in range(count) for y in range(count)]
    towns = {f"第{n}町": (x, y, x + 0.001, y + 0.001) for n, (x, y) in enumerate(corners)}
    shapes = [(synthetic.box_wkt(*box), {"name": name}) for name, box in towns.items()]
    inputs = {"INPUT": study["intensity_tif"], "ZONES": layer("Polygon", *shapes), "CLIP": False}
    result = run("mapsheet", **inputs, OUTPUT=tmp_path / "s.svg", ADD_LAYOUT=False)
    drawn = (tmp_path / "s.svg").read_text("utf-8")
    lacking = [name for name in towns if name not in drawn]
    assert (not lacking) == all_fit == ("no room" not in result.log.warnings)
    assert all_fit or f"no room for {len(lacking)} names" in result.log.warnings
