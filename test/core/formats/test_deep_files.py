"""Reading deep models."""

import zipfile

import numpy as np
import pytest

from support import synthetic
from support.deep_files import COLUMN, SPEEDS, lyrd_text, pys_text
from support.sources import QUIET
from yure.core.errors import YureError
from yure.core.formats.ground.deep import read_deep_model
from yure.core.grid import mesh
from yure.core.grid.cells import Cells
from yure.core.site.column import Material

BOTTOMS = {1: 20, 4: 120, 13: 700}


@pytest.fixture
def read(tmp_path):
    def read(*texts, monitor=QUIET, **options):
        paths = [synthetic.write(tmp_path / f"{n}.csv", text) for n, text in enumerate(texts)]
        return read_deep_model(paths, monitor=monitor, **options)

    return read


def layers(grid, cell=0):
    profile = grid.profile(cell)
    return [m.vs_m_s for m in profile.materials], list(profile.bottoms_m)


def codes(grid):
    return mesh.encode(grid.index, 1000).tolist()


def test_a_depth_is_the_bottom_of_the_layer_of_its_number(read):
    grid = read(lyrd_text({52367001: {}, 52367000: BOTTOMS}), pys_text())
    assert codes(grid) == [52367000, 52367001]
    assert layers(grid) == ([350, 620, 1430, 3300], [20, 120, 700])
    assert layers(grid, 1) == ([3300], [])
    assert grid.profile(0).materials[1] == Material(1240, 620, 2200, 150, 120)
    assert grid.profile(0).column().thickness_m == (100, 580)


def test_layer_zero_is_surface_ground_and_is_left_out(read):
    grid = read(lyrd_text({52367000: {0: 30, 4: 120}}), pys_text())
    assert layers(grid) == ([620, 3300], [90])


def test_old_versions_end_with_the_tops_of_the_basement(read):
    grid = read(lyrd_text({52367000: {13: 700, 30: 900, 31: 2000}}, 2), pys_text())
    assert layers(grid) == ([1430, 2700, 3100, 3300], [700, 900, 2000])
    assert grid.profile(0).bedrock_m == 900


def test_downloads_are_read_as_they_are_and_cut_to_the_area(tmp_path, log):
    with zipfile.ZipFile(tmp_path / "D-V4.zip", "w") as archive:
        cells = {52367000: BOTTOMS, 52367001: BOTTOMS, 64414200: BOTTOMS}
        archive.writestr("D/D-V4-STRUCT_DEEP-LYRD.csv", lyrd_text(cells).replace("\n", "\r\n"))
        archive.writestr("D/D-V4-STRUCT_DEEP-LYRE.csv", lyrd_text(cells).replace(",D", ",E"))
        archive.writestr("D/D-V4-STRUCT_DEEP-PYS.csv", pys_text())
    ring = np.array([[136.001, 35.251], [136.01, 35.251], [136.01, 35.255], [136.001, 35.251]])
    grid = read_deep_model([tmp_path], [[ring]], monitor=log.monitor)
    assert codes(grid) == [52367000] and "LYRE" in log.warnings


@pytest.mark.parametrize(
    "text",
    [
        COLUMN,
        "top,vs,vp,density,h\n0,600,2000,1900,5\n100,1400,3000,2250,3\n500,3100,5500,2600,1\n",
        "stn,thickness,vs,vp,rho\n0,100,600,2000,1900\n1,400,1400,3000,2250\n2,,3100,5500,2600\n",
        "速度構造\n層,層厚(m),S波速度(m/s),P波速度(m/s),密度(g/cm3)\n"
        "1,100,600,2000,1.9\n2,400,1400,3000,2.25\n"
        "3,∞,3100,5500,2.6\n",
        "Vs (km/s)\tVp (km/s)\trho\tbottom (km)\n0.6\t2\t1.9\t0.1\n"
        "1.4\t3\t2.25\t0.5\n3.1\t5.5\t2.6\t-\n",
        "top_m;vs_m_s;vp_m_s;rho_kg_m3\n0;600;2000;1900\n100;1400;3000;2250\n500;3100;5500;2600\n",
    ],
)
def test_a_layer_table_is_one_column_for_everywhere(read, text):
    grid = read(text)
    assert grid.index is None and layers(grid) == ([600, 1400, 3100], [100, 500])
    assert grid.materials[1][:3] == (3000, 1400, 2250)


def test_boundaries_are_put_in_order_and_gaps_are_counted(read, log):
    values = {"deep": np.array([900.0, 50, 700]), "shallow": np.array([100.0, 80, np.nan])}
    boundaries = Cells(1000, mesh.decode([52367000, 52367001, 52367002], 1000), values)
    grid = read(COLUMN, boundaries=boundaries, monitor=log.monitor)
    assert [layers(grid, n) for n in (0, 1)] == [
        ([600, 1400, 3100], [100, 900]),
        ([600, 3100], [80]),
    ]
    assert "1 cells lack a depth" in log.warnings and "In 1 cells a boundary" in log.warnings


LYRD = lyrd_text({52367000: BOTTOMS})


@pytest.mark.parametrize(
    ("texts", "problem"),
    [
        ([LYRD], "Add the PYS file"),
        ([pys_text()], "no file has depths"),
        ([LYRD, pys_text(SPEEDS[:20])], "do not fit the 31 boundaries"),
        ([LYRD, pys_text(), COLUMN], "tables of layers differ"),
        ([LYRD, lyrd_text({52367000: {4: 5}}), pys_text()], "52367000 comes twice"),
        ([LYRD, lyrd_text({52367001: BOTTOMS}, 2), pys_text()], "different versions"),
        ([LYRD.replace("   700.0", "    10.0", 1), pys_text()], "row 5, column D13"),
        ([LYRD.replace("   700.0", "", 1), pys_text()], "row 5, column D13"),
        ([lyrd_text({5236700011: BOTTOMS}), pys_text()], "8 digits"),
        ([LYRD, pys_text().replace("\n3,", "\n5,")], "skip or repeat"),
        ([COLUMN.replace("vs,vp", "vp,vs")], "row 2.*P-wave velocity"),
        ([COLUMN.replace("400,1400", ",1400")], "row 3, column thickness"),
        ([COLUMN.replace("100,600", "0.1,600").replace("400,1400", "0.4,1400")], "If that is km"),
        (["vs,vp,density,thickness\n"], "1 to 40 rows"),
        (["thickness,vs,vp,density\n12,1.4,3,2.2\n,3.1,5.5,2.6\n"], "If that is km"),
        (["code,D1,D2\n52367000,0.1,0.5\n", COLUMN], "If that is km"),
        (["code,D0,D1,D2\n52367000,-999,-999,-999\n", COLUMN], "negative"),
        (["thickness,vs,vp,rho\n900,3100,5500,2600\n,600,2000,1900\n"], "from the top"),
        (["thickness,top,vs,vp,rho\n90,0,600,2000,1900\n,400,3100,5500,2600\n"], "disagree"),
        (["vs,vp,density,thickness\n200,1500,1800,80\n400,1700,1900,\n"], "no layer of 600"),
    ],
)
def test_what_cannot_be_right_is_refused(read, texts, problem):
    with pytest.raises(YureError, match=problem):
        read(*texts)
