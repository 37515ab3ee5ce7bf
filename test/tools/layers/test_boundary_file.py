"""Boundaries are found in a zip whatever their name, and what is left out is told."""

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingContext

from support.archives import raw_zip
from yure.algorithms.layers.read.boundary_file import open_boundaries
from yure.core.errors import YureError


@pytest.fixture
def zipped(study, tmp_path):
    gdal.VectorTranslate(str(tmp_path / "x.shp"), study["zones"], options="-lco ENCODING=CP932")

    def make(*stems, encoding="cp932", others=()):
        members = [
            (f"{stem}.{ending}".encode(encoding), (tmp_path / f"x.{ending}").read_bytes())
            for stem in stems
            for ending in ("shp", "shx", "dbf", "prj")
        ]
        path = tmp_path / "境界.zip"
        path.write_bytes(raw_zip(*members, *((name.encode(encoding), b"") for name in others)))
        return [str(path)]

    return make


@pytest.mark.parametrize("encoding", ["cp932", "utf-8"])
@pytest.mark.parametrize("stem", ["市町一覧表", "能登\\行政界", "N03\\N03-23_25", "予測/a|b"])
def test_a_member_is_opened_under_its_own_name(stem, encoding, zipped, study, log):
    context = QgsProcessingContext()
    plain = open_boundaries([study["zones"]], context, log.monitor)
    zones = open_boundaries(zipped(stem, encoding=encoding), context, log.monitor)
    assert zones.name == stem.replace("\\", "/").rpartition("/")[2]
    assert zones.count == plain.count > 0 and zones.crs.isValid()
    assert zones.field_names == [name for name in plain.field_names if name != "fid"]
    assert log.infos == log.warnings == ""


def test_a_namesake_and_an_inner_zip_are_warned_of(zipped, log):
    paths = zipped("2020/行政界", "2024/行政界", others=["続き.zip", "説明.xml"])
    open_boundaries(paths, QgsProcessingContext(), log.monitor)
    assert "(2): 境界.zip/続き.zip, 境界.zip/2024/行政界.shp." in log.warnings
    assert "(1): 境界.zip/説明.xml" in log.infos


def test_two_layers_are_refused_by_their_names(zipped, log):
    with pytest.raises(YureError, match="several boundary files: 一覧表, 能登"):
        open_boundaries(zipped("一覧表", "能登"), QgsProcessingContext(), log.monitor)
