"""From phase velocities to control points."""

from pathlib import Path

import pytest

from support.dispersion import column, noisy_curve
from support.processing import TEMPORARY, Refused, layer, run
from support.synthetic import write

QUICK = {"RESTARTS": 1, "GENERATIONS": 30, "ADDED_LAYERS": 0, "CONTROL_POINTS": TEMPORARY}
TRUTH = column((400, 100), (1400, 500), 3100)
START = """vs,vp,density,thickness
400,1750,1825,60
1400,3000,2225,900
3100,5500,2650,3000
3400,6000,2750,"""


def curves(*sites, kind="Point"):
    """As `spac` writes them, from (name, lowest frequency)."""
    features = []
    for name, low_hz in sites:
        curve = noisy_curve(TRUTH, low_hz, 8, seed=1, count=20)
        points = zip(curve.freq_hz.tolist(), curve.c_m_s.tolist(), curve.sd_m_s.tolist())
        features += [
            (
                "POINT(136.05 35.3)" if kind == "Point" else None,
                {"name": name, "freq_hz": f, "c_m_s": c, "c_sd": sd, "usable": int(f < 20)},
            )
            for f, c, sd in [*points, (30.0, 4000.0, 1.0)]
        ]
    return layer(kind, *features)


def test_control_points_end_where_the_curve_does(tmp_path):
    deep = tmp_path / "deep.gpkg"
    run("importdeepmodel", INPUT=write(tmp_path / "start.csv", START), OUTPUT=deep)
    sites, more = (
        curves(("<b>$大$", 0.4), ("小", 2)),
        {"MODELS": TEMPORARY, "FIGURES": tmp_path / "f"},
    )
    result = run("invertdispersion", INPUT=sites, DEEP_MODEL=deep, **QUICK, **more)
    large, small = result.rows("CONTROL_POINTS")
    assert large["shape"].asWkt(2) == "Point (136.05 35.3)"
    assert [large[f"vs{n}"] for n in (1, 2, 3)] == [400, 1400, 3100]  # the soft top is kept
    assert large["bedrock_m"] == large["d2"] == pytest.approx(600, rel=0.1)
    assert large["d3"] is None
    assert small["d1"] == pytest.approx(100, rel=0.1)
    assert [small[name] for name in ("vs2", "d2", "vs3", "bedrock_m")] == [1400, None, None, None]
    assert "小: the curve resolves no boundary below" in result.log.warnings
    assert [row["resolved"] for row in result.rows()] == [1, 1, None, None, 1, 0, None, None]
    assert result.layer("MODELS").featureCount() == 2 * 101
    page = (Path(result["FIGURES"]) / "index.html").read_text("utf-8")
    assert "&lt;b&gt;$大$" in page and "<b>" not in page
    assert len(list(Path(result["FIGURES"]).glob("*.png"))) == 2


def test_each_site_starts_from_its_own_cell(study, tmp_path):
    deep = tmp_path / "deep.gpkg"
    cells = run("importdeepmodel", INPUT=study["deep_files"], OUTPUT=deep).rows()
    own = next(row for row in cells if row["mesh_code"] == "52367064")
    place = "136.056,35.304 [EPSG:6668]"
    inputs = {"INPUT": curves(("A", 0.4), kind="None"), "DEEP_MODEL": deep, **QUICK}
    result = run("invertdispersion", **inputs, PLACE=place, THICKNESS_FACTOR=1.1)
    first, second, *_ = result.rows()
    assert (first["vs"], second["vs"]) == (own["vs1"], own["vs2"])
    assert second["bottom_m"] == pytest.approx(own["d2"], rel=0.11)
    with pytest.raises(Refused, match="A has no position"):
        run("invertdispersion", **inputs)
    with pytest.raises(Refused, match="outside the deep model"):
        run("invertdispersion", **inputs, PLACE="140,38 [EPSG:6668]")


def test_a_site_without_a_place_gives_layers_only(tmp_path):
    start, table = write(tmp_path / "start.csv", START), curves(("A", 0.4), kind="None")
    result = run("invertdispersion", INPUT=table, START_TABLE=start, FREE_VS="１－２", **QUICK)
    speeds = [row["vs"] for row in result.rows()]
    assert speeds == pytest.approx([400, 1400, 3100, 3400], rel=0.15) and speeds[1] != 1400
    assert not result.rows("CONTROL_POINTS")
    assert "Without a position" in result.log.warnings


@pytest.mark.parametrize(
    ("extra", "problem"),
    [
        ({"FREE_VS": "top"}, "not a list of layers"),
        ({"FREE_VS": "6"}, "has 5 layers"),
        ({"PLACE": "136,35 [EPSG:6668]"}, "cannot serve 2 sites"),
        ({"INPUT_FILE": __file__}, "either as a layer or as files"),
    ],
)
def test_contradictions_are_refused(extra, problem):
    with pytest.raises(Refused, match=problem):
        run("invertdispersion", INPUT=curves(("A", 1), ("B", 1)), **extra)


def test_an_array_without_a_centre_is_not_said_to_get_no_result():
    rows = [(None, {"freq_hz": float(f), "c_m_s": 500 + 1000 / f}) for f in range(1, 7)]
    result = run("invertdispersion", INPUT=layer("Point", *rows), **QUICK)
    assert result.rows() and "no result" not in result.log.warnings
    assert "Without a position" in result.log.warnings
