"""From a dispersion curve to an updated deep model to a changed intensity; all synthetic."""

import pytest

from support import synthetic
from support.dispersion import column, noisy_curve
from support.processing import TEMPORARY, layer, run

INSIDE, OUTSIDE = synthetic.centre(52367055), synthetic.centre(52367099)


def deep_model(path, basin):
    layers = zip([*basin.thickness_m, ""], basin.materials)
    rows = [f"{h},{m.vs_m_s},{m.vp_m_s},{m.rho_kg_m3}\n" for h, m in layers]
    table = synthetic.write(path, "thickness,vs,vp,density\n" + "".join(rows))
    return run("importdeepmodel", INPUT=table)


def test_a_survey_brings_the_intensity_to_that_of_the_true_basin(study, tmp_path):
    basin = column((600, 300), (1400, 700), 3100)
    truth = deep_model(tmp_path / "truth.csv", basin)
    start = deep_model(tmp_path / "start.csv", column((600, 80), (1400, 200), 3100))
    curve = noisy_curve(basin, 0.25, 5, seed=1, noise=0.01, count=20)
    rows = "".join(f"{f},{c}\n" for f, c in zip(curve.freq_hz, curve.c_m_s))
    inverted = run(
        "invertdispersion",
        INPUT_FILE=synthetic.write(tmp_path / "curve.csv", "freq_hz,c_m_s\n" + rows),
        PLACE="{},{} [EPSG:6668]".format(*INSIDE),
        DEEP_MODEL=start.layer(),
        ADDED_LAYERS=0,
        RESTARTS=1,
        GENERATIONS=40,
        CONTROL_POINTS=TEMPORARY,
    )
    assert inverted.rows("CONTROL_POINTS")[0]["bedrock_m"] == pytest.approx(1000, rel=0.1)
    updated = run(
        "updatedeepmodel",
        DEEP_MODEL=start.layer(),
        CONTROL_POINTS=inverted.layer("CONTROL_POINTS"),
        AREA=study["zones"],
    )
    sites = layer("Point", *((f"POINT({x} {y})", {"avs30": 300.0}) for x, y in (INSIDE, OUTSIDE)))
    before, after, true = (
        [
            row["intensity"]
            for row in run(
                "detailedintensity", SOURCE=study["source"], SITES=sites, DEEP_MODEL=model.layer()
            ).rows()
        ]
        for model in (start, updated, truth)
    )
    assert abs(after[0] - true[0]) < 0.02 < abs(after[0] - before[0])
    assert after[1] == before[1]
