"""Source models of a curved fault, and with values of their own. All inputs are synthetic."""

import re
from xml.etree import ElementTree

import pytest

from support.curved import curved_layer
from support.processing import TEMPORARY, Feedback, Refused, layer, run
from yure.core.source.scaling import moment_from_mw_nm

ENGLISH = (
    "lat,lon,area_km2,m0_nm,stress_mpa,delay_s\n"
    "34.5,135.5,600,2e20,30,45\n34.5,136.5,400,1e20,25,\n"
)
JAPANESE = (
    "架空の強震動生成域\n名称,中心緯度,中心経度,面積(km2),地震モーメント(dyne·cm),応力パラメータ(MPa),遅れ時間(秒)\n"
    "西,34.5,135.5,600,2.0E+27,30,45\n東,34.5,136.5,400,1.0E+27,25,\n"
)
PLANES = (
    "fault_id,segment,lat,lon,strike,dip,top,length,width,{}\n"
    "f,yokote,39,140.6,0,25,3,56,20,{}\nf,mahiru,39.505,140.6,0,40,3,38,20,{}\n"
)


def model(**options):
    return run("sourcemodel", FAULT=curved_layer(mw=8.2, event_type="interplate"), **options)


def moments_nm(result, key):
    sums = {}
    for row in result.rows():
        sums[row[key]] = sums.get(row[key], 0) + row["m0_nm"]
    return sums


def check_own_values(result):
    whole_nm = moment_from_mw_nm(8.2)
    assert moments_nm(result, "asperity") == pytest.approx({0: whole_nm - 3e20, 1: 2e20, 2: 1e20})
    first = [row for row in result.rows() if row["asperity"] == 1]
    assert {row["stress_mpa"] for row in first} == {30}
    assert min(row["rupture_s"] for row in first) == 45


@pytest.mark.parametrize(("text", "encoding"), [(ENGLISH, "utf-8"), (JAPANESE, "utf-16")])
def test_tabulated_asperities_keep_their_values(tmp_path, text, encoding):
    (path := tmp_path / "synthetic.csv").write_text(text, encoding)
    sheet = tmp_path / "sheet.html"
    result = model(ASPERITY_TABLE=path, START_POINT="136.5,34.5", PARAMETERS=TEMPORARY, SHEET=sheet)
    check_own_values(result)
    table = {row["quantity"]: row["value"] for row in result.rows("PARAMETERS")}
    assert (table["Sa"], table["Sa1"], table["t_a1"]) == (1000, 600, 45)
    svg = ElementTree.fromstring(re.search("<svg.*</svg>", sheet.read_text("utf-8"))[0])
    assert {"a1", "a2"} <= set(svg.itertext())


def test_a_column_that_is_not_understood_is_pointed_out(tmp_path):
    (path := tmp_path / "synthetic.csv").write_text("lat,lon,area,mw,sd\n34.5,136,600,7.5,30\n")
    feedback = Feedback()
    result = model(ASPERITY_TABLE=path, feedback=feedback)
    assert "recognised as stress_mpa," in feedback.warnings
    assert moments_nm(result, "asperity")[1] == pytest.approx(moment_from_mw_nm(7.5))


def test_drawn_asperities_keep_their_values():
    shapes = [
        (
            f"Polygon(({x} 34.4, {x + 0.3} 34.4, {x + 0.3} 34.6, {x} 34.6, {x} 34.4))",
            {"area": 6e8, "m0_nm": moment_nm, "応力降下量": 30.0, "delay_s": delay_s},
        )
        for x, moment_nm, delay_s in ((135.3, 2e20, 45.0), (136.3, 1e20, None))
    ]
    check_own_values(model(ASPERITIES=layer("Polygon", *shapes)))


@pytest.mark.parametrize(
    ("row", "words"), [("34.5,136,600,9e21", "add up to"), ("34.5,136,600,2.1", "row 2.*moment")]
)
def test_impossible_moments_are_refused(tmp_path, row, words):
    (path := tmp_path / "synthetic.csv").write_text(f"lat,lon,area_km2,m0_nm\n{row}\n")
    with pytest.raises(Refused, match=words):
        model(ASPERITY_TABLE=path)


def test_the_detailed_method_reads_curved_subfaults_from_a_shapefile(tmp_path):
    source = model(CONVERGENCE=305, SUBFAULT_SIZE=15, OUTPUT=tmp_path / "source.shp")["OUTPUT"]
    site = layer("Point", ("Point(136 34.5)", {"avs30": 400.0}))
    (row,) = run("detailedintensity", SOURCE=source, SITES=site).rows()
    # The plane is 20 km below, and dips by 5 km in 27.7.
    assert row["dist_km"] == pytest.approx(19.7, abs=0.3)


@pytest.mark.parametrize(
    ("column", "values"),
    [
        ("segment_m0_nm", (6.08e19, 2.85e19)),
        ("mw", (7.1226, 6.9032)),
        ("セグメントMw", (7.1226, 6.9032)),
    ],
)
def test_segments_keep_their_own_moments(tmp_path, column, values):
    """Sizes and moments are those of Akita's linked rupture; the positions are not."""
    (path := tmp_path / "planes.csv").write_text(PLANES.format(column, *values), "utf-8")
    fault = run("importfaults", INPUT=path, OUTPUT=tmp_path / "fault.shp")["OUTPUT"]
    wanted = {"yokote": 6.08e19, "mahiru": 2.85e19}
    result = run("sourcemodel", FAULT=fault, PARAMETERS=TEMPORARY)
    assert moments_nm(result, "segment") == pytest.approx(wanted, rel=1e-3)
    larger = moments_nm(run("sourcemodel", FAULT=fault, MOMENT="1.786e20"), "segment")
    assert larger == pytest.approx({name: 2 * nm for name, nm in wanted.items()}, rel=1e-3)
    typed = run("sourcemodel", FAULT=fault, SEGMENT_MOMENTS="mahiru=4e19")
    assert moments_nm(typed, "segment") == pytest.approx({**wanted, "mahiru": 4e19}, rel=1e-3)
