import sqlite3
from contextlib import closing

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)

from support import synthetic
from support.processing import TEMPORARY, Feedback, Refused, colour_at, layer, opened, rows, run
from yure.algorithms.layers import fields
from yure.algorithms.layers.kinds.cells import write_cells
from yure.algorithms.layers.look import styles
from yure.algorithms.layers.write.presentation import Look
from yure.algorithms.shaking.simple_intensity import SimpleIntensity
from yure.core.errors import Cancelled, Message
from yure.core.grid import mesh
from yure.core.grid.cells import Cells
from yure.core.monitor import Monitor
from yure.core.publish.figures.plots import Plot, drawing_watched_by
from yure.core.publish.shared.page import Language

JMA = {
    0.4: (255, 255, 255), 0.495: (242, 242, 255), 2.0: (0, 170, 255), 3.0: (0, 65, 255),
    4.494: (250, 230, 150), 4.4949995: (250, 230, 150), 4.495: (255, 230, 0), 4.994: (255, 230, 0),
    4.995: (255, 153, 0), 5.0: (255, 153, 0), 5.495: (255, 40, 0), 6.0: (165, 0, 33),
    6.495: (180, 0, 104), 7.3: (180, 0, 104), np.nan: (255, 255, 255),
}  # fmt: skip
CODES = [52350000 + 10 * (n // 8) + n % 8 for n in range(len(JMA))]


class GivenIntensity(SimpleIntensity):
    """Writes values on the class limits, which no fault can be made to give."""

    def execute(self, run):
        values = {field.name: np.array(list(JMA)) for field in fields.INTENSITY if not field.derive}
        cells = Cells(1000, mesh.decode(CODES, 1000), values)
        write_cells(run.outputs, cells, fields.INTENSITY, Look("", styles.intensity), run.monitor)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_class_limits_are_drawn_and_counted_as_jma_rounds_them(suffix, least_inputs, tmp_path):
    paths = {"OUTPUT": tmp_path / f"same.{suffix}", "OUTPUT_RASTER": tmp_path / "same.tif"}
    run(GivenIntensity().create(), **least_inputs["simpleintensity"], **paths)
    people = layer("None", *((None, {"mesh_code": code, "population": 1}) for code in CODES))
    for path in paths.values():
        drawn = opened(path)
        assert [colour_at(drawn, *synthetic.centre(code)) for code in CODES] == list(JMA.values())
        (row,) = run("exposure", INTENSITY=path, POPULATION=people).rows()
        assert [row[f"pop_{name}"] for name in ("4", "5l", "5u", "nodata")] == [2, 2, 2, 1]


def test_the_raster_is_aligned_to_the_mesh_and_holds_the_polygons_values(study):
    raster = gdal.Open(study["intensity_tif"])
    bands = [raster.GetRasterBand(n + 1) for n in range(raster.RasterCount)]
    names = [band.GetDescription() for band in bands]
    assert names == ["intensity", "pgv", "pgv_base", "pga", "dist_km", "avs30"]
    assert raster.GetGeoTransform() == pytest.approx((136, 1 / 320, 0, 35 + 1 / 3, 0, -1 / 480))
    pixels = raster.ReadAsArray()
    for row in rows(opened(study["intensity"])):
        lon, lat = synthetic.centre(row["mesh_code"])
        expected = [bands[0].GetNoDataValue() if row[n] is None else row[n] for n in names]
        assert pixels[:, int((35 + 1 / 3 - lat) * 480), int((lon - 136) * 320)] == pytest.approx(
            expected
        )


@pytest.mark.parametrize("name", ["ground", "population", "intensity"])
def test_both_forms_are_drawn_alike(name, study):
    polygons, raster = opened(study[name]), opened(study[f"{name}_tif"])
    for code in synthetic.second_level("523670")[1::199]:
        place = synthetic.centre(code)
        assert colour_at(polygons, *place) == colour_at(raster, *place) != (255, 255, 255)
    assert raster.metadata().history() == polygons.metadata().history() != []


def test_either_output_may_be_skipped_but_not_both(study, tmp_path):
    inputs = {"INPUT": study["ground_csv"], "OUTPUT": None}
    assert list(run("importground", **inputs, OUTPUT_RASTER=TEMPORARY)) == ["OUTPUT_RASTER"]
    with pytest.raises(Refused, match="Both outputs are skipped"):
        run("importground", **inputs)


def test_when_one_output_fails_the_other_is_not_left_behind(study, tmp_path):
    (tmp_path / "file").touch()
    paths = {"OUTPUT": tmp_path / "file" / "a.gpkg", "OUTPUT_RASTER": tmp_path / "a.tif"}
    with pytest.raises(Refused):
        run("importground", INPUT=study["ground_csv"], **paths)
    assert [path.name for path in tmp_path.iterdir()] == ["file"]


def test_tables_in_a_geopackage_leave_their_neighbours_alone(least_inputs, tmp_path):
    path = tmp_path / "study.gpkg"

    def table(name):
        return f"ogr:dbname='{path}' table=\"{name}\" (geom)"

    for name in ("mesh", "importground", "importground"):
        run(name, **least_inputs[name], OUTPUT=table(name))
    feedback = Feedback()
    feedback.progressChanged.connect(lambda done: done >= 100 and feedback.cancel())
    with pytest.raises(Refused):
        run(
            "importpopulation", feedback, **least_inputs["importpopulation"], OUTPUT=table("people")
        )
    package = gdal.OpenEx(str(path))
    names = {package.GetLayer(n).GetName() for n in range(package.GetLayerCount())}
    assert names == {"mesh", "importground", "layer_styles"}
    ground = opened(f"{path}|layername=importground")
    assert ground.renderer().classAttribute() == "avs30"


def test_a_csv_opens_in_excel_and_its_text_stays_text(study, tmp_path):
    zones = layer("Polygon", (synthetic.box_wkt(135, 35, 137, 36), {"名称": "=1+1"}))
    inputs = {"INTENSITY": study["intensity"], "POPULATION": study["population"], "ZONES": zones}
    run("exposure", **inputs, OUTPUT=tmp_path / "a.csv")
    header, row = (tmp_path / "a.csv").read_text("utf-8").splitlines()
    assert header.startswith("\ufeff名称,pop_0")
    assert row.startswith("'=1+1,")


def test_a_model_chains_the_tools_and_its_outputs_are_styled(study):
    source = QgsProcessingModelChildParameterSource
    given, made = source.fromStaticValue, source.fromChildOutput
    steps = {
        "faultfromline": {"INPUT": given(study["line"])},
        "importground": {"INPUT": given(study["ground_csv"])},
        "importpopulation": {"INPUT": given(study["census"])},
        "simpleintensity": {
            "FAULT": made("faultfromline", "OUTPUT"),
            "SITES": made("importground", "OUTPUT_RASTER"),
        },
        "exposure": {
            "INTENSITY": made("simpleintensity", "OUTPUT_RASTER"),
            "POPULATION": made("importpopulation", "OUTPUT"),
            "ZONES": given(study["zones"]),
        },
    }
    finals = {"simpleintensity": "OUTPUT_RASTER", "exposure": "OUTPUT"}
    model = QgsProcessingModelAlgorithm("study")
    for name, inputs in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"yure:{name}")
        child.setChildId(name)
        for parameter, value in inputs.items():
            child.addParameterSources(parameter, [value])
        if name in finals:
            output = QgsProcessingModelOutput(name)
            output.setChildId(name)
            output.setChildOutputName(finals[name])
            child.setModelOutputs({name: output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    people, shaking = sorted(p.name() for p in model.destinationParameterDefinitions())
    load = QgsProcessingOutputLayerDefinition(TEMPORARY, QgsProject.instance())
    result = run(model, **{people: load, shaking: load})
    for name in (people, shaking):
        details = result.context.layerToLoadOnCompletionDetails(result[name])
        details.postProcessor().postProcessLayer(result.layer(name), result.context, result.log)
    assert sum(row["pop_total"] for row in result.rows(people)) == 4800
    assert result.layer(people).renderer().classAttribute() == "pop_over"
    assert colour_at(result.layer(shaking), 136.06, 35.3) in list(JMA.values())[6:-1]


def test_a_shapefile_keeps_yures_field_names_and_whole_characters(study, tmp_path):
    zones = layer(
        "Polygon", (synthetic.box_wkt(135, 35, 137, 36), {"市区町村名": "甲", "pop_nodata_2015": 1})
    )
    inputs = {"INTENSITY": study["intensity"], "POPULATION": study["population"]}
    result = opened(run("exposure", **inputs, ZONES=zones, OUTPUT=tmp_path / "a.shp")["OUTPUT"])
    assert result.fields().names()[:2] == ["市区町", "pop_noda_1"]
    assert result.fields().lookupField("市区町村名") == 0 and rows(result)[0]["pop_nodata"] == 3
    assert run("exposure", **inputs, OUTPUT=tmp_path / "b.shp").rows()[0]["pop_total"] == 4800


def test_an_input_is_not_replaced_by_an_output(study, tmp_path):
    path = tmp_path / "study.gpkg"
    run("importground", INPUT=study["ground_csv"], OUTPUT=f"{path}|layername=ground")
    inputs = {"FAULT": study["fault"], "SITES": f"{path}|layername=ground"}
    with pytest.raises(Refused, match="is also an input"):
        run("simpleintensity", **inputs, OUTPUT=path)
    assert len(run("simpleintensity", **inputs, OUTPUT=f"{path}|layername=shaking").rows()) == 1600


def test_a_shapefile_holds_long_text_or_says_that_it_is_cut(study, tmp_path):
    names = ["a" * 200, "あ" * 100]
    points = layer("Point", *(("POINT(136 35.3)", {"name": n, "avs30": 200.0}) for n in names))
    result = run("simpleintensity", FAULT=study["fault"], SITES=points, OUTPUT=tmp_path / "a.shp")
    assert [row["name"] for row in result.rows()] == [names[0], "あ" * 83 + "…"]
    assert "1 texts are too long" in result.log.warnings


def test_a_geopackage_has_a_spatial_index_of_every_feature(study):
    with closing(sqlite3.connect(study["ground"])) as database:
        assert database.execute("SELECT count(*) FROM rtree_ground_geom").fetchone() == (1600,)


def test_a_figure_stops_in_mid_drawing():
    plot, drawn = Plot(4, 3, Language()), []
    first, second = plot.figure.subplots(2)
    for axes in (first, second):
        axes.plot([0, 1])[0].draw = lambda _, axes=axes: drawn.append(axes)

    def cancel_once_drawing(_):
        if drawn:
            raise Cancelled

    with drawing_watched_by(Monitor(cancel_once_drawing)), pytest.raises(Cancelled):
        plot.image(Message("Change"))
    assert drawn == [first]
