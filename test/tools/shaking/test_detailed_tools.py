"""The detailed method's three tools, alone and chained."""

import csv

import numpy as np
import pytest
from osgeo import gdal, osr

from support import deep_files, synthetic
from support.processing import Feedback, Refused, colour_at, layer, opened, run
from yure.core.formats.records.strong_motion import read_records

SCHOOLS = (
    ("POINT(136.03 35.27)", {"名称": "=西小 <b>/$1", "avs30": 250.0}),
    ("POINT(136.1 35.3)", {"名称": "東小", "avs30": 400.0}),
)


@pytest.fixture
def detailed(study):
    def detailed(tool="detailedintensity", **parameters):
        inputs = {"SOURCE": study["source"], "SITES": layer("Point", *SCHOOLS), "REALISATIONS": 2}
        return run(tool, **{**inputs, **parameters})

    return detailed


def column(result, name="pgv_base"):
    return [row[name] for row in result.rows()]


def summary(folder):
    with (folder / "summary.csv").open(encoding="utf-8-sig") as stream:
        return list(csv.DictReader(stream))


def test_the_map_has_the_simple_methods_fields_and_goes_into_exposure(detailed, study, tmp_path):
    raster, plot = tmp_path / "i.tif", tmp_path / "検証.png"
    result = detailed(SITES=study["ground"], SPACING=3, OUTPUT_RASTER=raster, CHECK_PLOT=plot)
    simple = opened(study["intensity"]).fields().names()[1:]
    assert result.layer().fields().names() == [*simple, "int_base", "pga_base"]
    assert len(result.rows()) == 1600 and len(set(column(result))) == 25
    assert result["MAX_INTENSITY"] == max(filter(None, column(result, "intensity")))
    assert colour_at(result.layer(), 136.051, 35.301) == colour_at(opened(raster), 136.051, 35.301)
    assert plot.read_bytes().startswith(b"\x89PNG") and result["CHECK_PLOT"] == str(plot)
    assert "generic column" in result.log.warnings
    assert "generic column" in "".join(result.layer().metadata().history())
    for intensity in (result.layer(), raster):
        exposed = run("exposure", INTENSITY=intensity, POPULATION=study["population"])
        assert (exposed["POP_TOTAL"], exposed["POP_NODATA"]) == (4800, 3)


def test_points_keep_their_fields_and_get_the_chosen_measures(detailed):
    rows = detailed(SI=True, PERIODS="1, 0.3").rows()
    assert [row["名称"] for row in rows] == ["=西小 <b>/$1", "東小"]
    assert all(row["si_base"] > 0 and row["sa_0_30"] > row["pga_base"] for row in rows)


@pytest.mark.parametrize(
    "change",
    [
        {"SEED": 2},
        {"CORRECTION": 1},
        {"FILL_SAG": False},
        {"FMAX_EXPONENT": 2},
        {"Q0": 50},
        {"Q_EXPONENT": 0},
    ],
)
def test_each_setting_reaches_the_synthesis(detailed, change):
    assert column(detailed(**change)) != column(detailed())


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv"])
def test_a_source_gives_the_same_motion_from_any_kind_of_file(detailed, study, suffix, tmp_path):
    saved = run("sourcemodel", FAULT=study["fault"], OUTPUT=tmp_path / f"s.{suffix}")["OUTPUT"]
    assert column(detailed(SOURCE=saved)) == pytest.approx(column(detailed()), rel=1e-3)


def test_one_of_several_cases_must_be_chosen(detailed, study):
    model = run("sourcemodel", FAULT=study["fault"], CASES=1)
    first, second, *_ = dict.fromkeys(column(model, "case_id"))
    with pytest.raises(Refused, match=f"rupture cases in .*{first}, {second}"):
        detailed(SOURCE=model.layer())
    one, other = (detailed(SOURCE=model.layer(), CASE=case) for case in (first, second))
    assert column(one) != column(other) and other.layer().name().endswith(second)


def test_a_source_that_was_cut_doubled_or_moved_does_not_pass_unnoticed(detailed, study):
    model = run("sourcemodel", FAULT=study["fault"])
    source = model.layer()
    source.setSubsetString("asperity = 0")
    assert "The subfaults add up to" in detailed(SOURCE=source).log.warnings
    source.setSubsetString("")
    feature = next(source.getFeatures())
    shape = feature.geometry()
    shape.translate(0.05, 0)
    source.dataProvider().changeGeometryValues({feature.id(): shape})
    with pytest.raises(Refused, match="move the fault"):
        detailed(SOURCE=source)
    source.dataProvider().addFeature(feature)
    with pytest.raises(Refused, match="come twice"):
        detailed(SOURCE=source)


def test_wrong_layers_and_names_are_refused_before_the_synthesis(detailed, study, tmp_path):
    with pytest.raises(Refused, match="not a layer of subfaults"):
        detailed(SOURCE=study["fault"])
    with pytest.raises(Refused, match="not a deep model"):
        detailed(DEEP_MODEL=study["ground"])
    with pytest.raises(Refused, match=r"\.png or \.svg"):
        detailed(CHECK_PLOT=tmp_path / "a.doc")
    (tmp_path / "file").touch()
    feedback = Feedback()
    with pytest.raises(Refused, match="cannot be written"):
        detailed(feedback=feedback, OUTPUT=tmp_path / "file" / "a.gpkg")
    assert "Synthesising" not in feedback.infos


def depth_raster(path, depths_m, epsg=6668, place=(136, 0.0625, 0, 35.35, 0, -0.1)):
    """Of a western and an eastern pixel, with a band for each pair of depths."""
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), 2, 1, len(depths_m), gdal.GDT_Float32)
    system = osr.SpatialReference()
    system.ImportFromEPSG(epsg)
    dataset.SetProjection(system.ExportToWkt())
    dataset.SetGeoTransform(place)
    dataset.WriteRaster(0, 0, 2, 1, np.array(depths_m, np.float32).tobytes())
    return path


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_a_table_and_rasters_of_the_same_layers_give_the_same_motion(detailed, suffix, tmp_path):
    table = synthetic.write(tmp_path / "t.csv", deep_files.COLUMN)
    rasters = [
        depth_raster(tmp_path / "a.tif", [(500, 2000)]),
        depth_raster(tmp_path / "b.tif", [(100, 600)]),
    ]
    one, mapped = (
        detailed(
            DEEP_MODEL=run("importdeepmodel", INPUT=files, OUTPUT=tmp_path / f"{n}.{suffix}")[
                "OUTPUT"
            ]
        )
        for n, files in enumerate([table, [table, *rasters]])
    )
    assert "generic" not in one.log.warnings + mapped.log.warnings
    assert column(one)[0] == column(mapped)[0] != column(detailed())[0]
    assert column(one)[1] != column(mapped)[1]


def test_a_raster_in_plane_coordinates_with_a_band_for_each_boundary(tmp_path):
    # Zone VI has its origin at 36°N 136°E.
    depth_raster(tmp_path / "a.tif", [(100, 200), (500, 900)], 6674, (-5000, 5000, 0, 0, 0, -5000))
    synthetic.write(tmp_path / "t.csv", deep_files.COLUMN)
    rows = run("importdeepmodel", INPUT=tmp_path).rows()
    centres = [(row["shape"].centroid().asPoint(), row) for row in rows]
    assert all(35.95 < point.y() < 36 for point, _ in centres) and len(rows) > 30
    assert all(row["bedrock_m"] == (500 if point.x() < 136 else 900) for point, row in centres)


@pytest.mark.parametrize(
    ("depths_m", "problem"), [((-100, 50), "not elevations"), ((1, 2), "If that is km")]
)
def test_rasters_in_another_unit_are_refused(depths_m, problem, tmp_path):
    depth_raster(tmp_path / "a.tif", [depths_m, depths_m])
    synthetic.write(tmp_path / "t.csv", deep_files.COLUMN)
    with pytest.raises(Refused, match=problem):
        run("importdeepmodel", INPUT=tmp_path)


def test_a_jshis_model_lists_the_layers_that_each_cell_has(study):
    row = run("importdeepmodel", INPUT=study["deep_files"]).rows()[0]
    assert (row["mesh_code"], row["bedrock_m"]) == ("52367000", 700)
    assert [row[name] for name in ("vs1", "d1", "vs2", "d2", "vs3", "d3")] == [
        620,
        120,
        1430,
        700,
        3300,
        None,
    ]


def test_cells_on_the_tokyo_datum_are_found_by_position(detailed, tmp_path):
    # Here they lie 0.0032° north and 0.0029° west of the cells with the same codes.
    cells = {52367000: {4: 100}, 52367010: {4: 900}}
    synthetic.write(tmp_path / "LYRD.csv", deep_files.lyrd_text(cells, 2))
    synthetic.write(tmp_path / "PYS.csv", deep_files.pys_text())
    model = run("importdeepmodel", INPUT=tmp_path)
    box = model.rows()[0]["shape"].boundingBox()
    assert column(model, "mesh_code") == ["52367000N", "52367010N"]
    assert (box.xMinimum(), box.yMinimum()) == pytest.approx((135.9971, 35.2532), abs=1e-4)
    site = layer("Point", ("POINT(136.005 35.26)", {"avs30": 300.0}))  # in 52367010 of today
    both = column(detailed(SITES=site, DEEP_MODEL=model.layer()))
    model.layer().setSubsetString("mesh_code = '52367000N'")
    assert both == column(detailed(SITES=site, DEEP_MODEL=model.layer()))


def read_knet(path):
    lines = path.read_text("ascii").splitlines()
    header = [line[18:] for line in lines[:17]]
    top, bottom = float(header[13].partition("(")[0]), float(header[13].rpartition("/")[2])
    assert all(len(line.split()) == 8 for line in lines[17:-1])
    return header, np.array(" ".join(lines[17:]).split(), float) * top / bottom


def test_waveforms_are_the_motion_of_the_map(detailed, study, tmp_path, log):
    deep = run("importdeepmodel", INPUT=study["deep_files"])
    inputs = {"DEEP_MODEL": deep.layer(), "SEED": 5}
    folder = tmp_path / "波形 1"
    result = detailed("waveforms", **inputs, OUTPUT=folder)
    assert (result["OUTPUT"], result["PAGE"]) == (str(folder), str(folder / "index.html"))
    rows, mapped = summary(folder), detailed(**inputs).rows()
    for name in ("int_base", "pgv_base", "pga_base"):
        means = [float(row[name]) for row in rows if row["record"] == "mean"]
        assert means == pytest.approx([row[name] for row in mapped], rel=1e-5)

    stem = rows[0]["record"]
    table = np.loadtxt(folder / f"{stem}.csv", delimiter=",", skiprows=1).T
    assert np.diff(table[0]) == pytest.approx(0.01)
    assert abs(table[1:3]).max() == pytest.approx(float(rows[0]["pga_base"]), rel=1e-5)
    assert abs(table[4:6]).max() == pytest.approx(float(rows[0]["pgv_base"]), rel=1e-5)
    integrated = np.cumsum(table[1, 1:] + table[1, :-1]) * 0.005 + table[4, 0]
    assert abs(integrated - table[4, 1:]).max() < 0.02 * abs(table[4]).max()
    for ending, trace in zip(("NS", "EW", "UD", "VNS", "VEW", "VUD"), table[1:]):
        header, values = read_knet(folder / f"{stem}.{ending}")
        assert len(values) == 100 * int(header[11]) and header[12] == "-".join(ending[-2:])
        assert values[: len(trace)] == pytest.approx(trace, abs=2e-3)
        assert abs(values - values.mean()).max() == pytest.approx(float(header[14]), abs=2e-3)
        assert header[6:8] == ["35.2700", "136.0300"] and "SYNTHETIC" in header[16]

    records = list(read_records([folder], monitor=log.monitor))
    assert [r.name for r in records] == [row["record"] for row in rows if row["record"] != "mean"]
    assert all(record.synthetic for record in records) and not log.warnings
    assert records[0].acceleration_gal[:, : table.shape[1]] == pytest.approx(table[1:4], abs=0.01)

    assert stem == "001_西小_b_1_r1" and rows[0]["name"].startswith("'=")
    assert "<b>" not in (folder / "index.html").read_text("utf-8")
    assert len(list(folder.glob("*.png"))) == 2 and not list(folder.glob(".*"))


def test_waveforms_at_the_centre_of_a_cell_are_those_of_a_map_of_cells(detailed, study, tmp_path):
    point = layer("Point", ("POINT(136.001 35.255)", {}))
    detailed("waveforms", SITES=point, PLACE=3, REALISATIONS=1, OUTPUT=tmp_path)
    cell = detailed(SITES=study["ground"], REALISATIONS=1).rows()[0]
    assert float(summary(tmp_path)[0]["pgv_base"]) == pytest.approx(cell["pgv_base"], rel=1e-5)


def test_a_folder_keeps_what_it_had_and_a_cancelled_run_adds_nothing(detailed, tmp_path):
    point, feedback = layer("Point", SCHOOLS[1]), Feedback()
    feedback.progressChanged.connect(lambda done: done >= 30 and feedback.cancel())
    with pytest.raises(Refused, match="Cancelled"):
        detailed("waveforms", feedback=feedback, SITES=point, OUTPUT=tmp_path / "new")
    assert not list(tmp_path.iterdir())
    (tmp_path / "001_x_r9.NS").touch()
    result = detailed("waveforms", SITES=point, REALISATIONS=1, OUTPUT=tmp_path)
    assert (tmp_path / "001_x_r9.NS").exists() and "1 records of an earlier" in result.log.warnings


def test_waveforms_need_points(detailed, study):
    with pytest.raises(Refused, match="layer of points"):
        detailed("waveforms", SITES=study["ground"])
