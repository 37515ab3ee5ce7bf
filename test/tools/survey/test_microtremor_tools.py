"""hvratio and spac, as QGIS runs them."""

from pathlib import Path

import pytest

from support import record_files, tremor
from support.processing import TEMPORARY, Refused, colour_at, layer, run
from support.synthetic import write


def test_peaks_curves_and_figures_of_stations_outside_japan(study, tmp_path):
    rock = write(tmp_path / "rock.saf", tremor.saf(*tremor.site_noise(None), code="<b>$岩$"))
    table = write(tmp_path / "t.csv", "name,lon,lat\nONE,174.8,-41.3\nrock,-70,-33\nlost,1,2\n")
    outputs = {"CURVES": TEMPORARY, "FIGURES": tmp_path / "図"}
    result = run("hvratio", INPUT=[study["tremor"], rock], STATIONS=table, **outputs)
    hard, soft = result.rows()
    assert (soft["name"], soft["clear"], soft["start"]) == ("XX.ONE", 1, "2024-02-29 23:59:30")
    assert (soft["f0_hz"], soft["t0_s"]) == pytest.approx((2, 0.5), rel=0.05)
    assert soft["shape"].asWkt(1) == "Point (174.8 -41.3)"
    assert hard["clear"] == 0 and "no record: lost" in result.log.warnings
    assert colour_at(result.layer(), -70, -33) == (255, 255, 255)
    assert colour_at(result.layer(), 174.8, -41.3) != (255, 255, 255)
    curve = [row["hv"] for row in result.rows("CURVES") if row["name"] == "XX.ONE"]
    assert max(curve) == pytest.approx(soft["amplitude"])
    assert "<b>" not in Path(result["PAGE"]).read_text("utf-8")
    assert len(list(outputs["FIGURES"].glob("*.png"))) == 2


def test_a_station_without_a_position_or_a_peak_keeps_its_row(study):
    result = run("hvratio", INPUT=study["tremor"], FREQ_MIN=2.3, FREQ_MAX=2.8)
    (row,) = result.rows()
    assert (row["f0_hz"], row["clear"], row["shape"].isEmpty()) == (None, 0, True)
    assert "no position" in result.log.warnings


def test_an_array_in_metres_and_as_a_layer_give_the_same_curve(study, least_inputs, tmp_path):
    figure = tmp_path / "a.png"
    local = run("spac", **least_inputs["spac"], CENTRE="174.8,-41.3 [EPSG:4326]", FIGURE=figure)
    points = [(f"POINT({x} {y})", {"測点": f"A{n}"}) for n, (x, y) in enumerate(tremor.rings(30))]
    mapped = run(
        "spac",
        INPUT=sorted(Path(study["array"]).glob("*.mseed")),
        POINTS=layer("Point", *points, crs="EPSG:6674"),
        NAME="湖北",
    )
    assert not local.log.warnings and figure.stat().st_size > 10_000
    for result, name, centre in ((local, "array", "174.8 -41.3"), (mapped, "湖北", "136 36")):
        usable = [row for row in result.rows() if row["usable"]]
        assert len(usable) > 3 and usable[0]["freq_hz"] == result["USABLE_MIN"]
        for row in usable:
            assert (row["name"], row["shape"].asWkt(5)) == (name, f"Point ({centre})")
            assert row["c_m_s"] == pytest.approx(tremor.velocity_m_s(row["freq_hz"]), rel=0.05)
            assert 0 < row["c_sd"] < 0.2 * row["c_m_s"]


def test_a_loggers_minutes_and_sac_files(tmp_path):
    noise = tremor.site_noise(2, rate_hz=20)
    files = record_files.win_minutes(noise[[2, 0, 1]], "公園/", rate_hz=20)
    files.update({f"a.{p}.sac": record_files.sac(c, p, delta=0.05) for p, c in zip("NEU", noise)})
    folder = record_files.written(tmp_path / "hv", files)
    sac, win = run("hvratio", INPUT=folder, COLUMNS=2, FREQ_MAX=8).rows()
    assert (win["name"], sac["shape"].asWkt()) == ("公園", "Point (136.125 35.25)")
    assert win["f0_hz"] == sac["f0_hz"] == pytest.approx(2, rel=0.05)
    xy_m = tremor.rings(30)
    files = {"xy.txt": "".join(f"A{n} {x} {y}\n" for n, (x, y) in enumerate(xy_m))}
    for n, counts in enumerate(tremor.wavefield(xy_m, 800, 20)):
        files.update(record_files.win_minutes(counts[None], f"A{n}/", rate_hz=20))
    folder = record_files.written(tmp_path / "array", files)
    usable = [
        r for r in run("spac", INPUT=folder, STATIONS=folder / "xy.txt").rows() if r["usable"]
    ]
    assert len(usable) > 3
    for row in usable:
        assert row["c_m_s"] == pytest.approx(tremor.velocity_m_s(row["freq_hz"]), rel=0.05)


def test_missing_or_unfit_positions_are_refused(study):
    with pytest.raises(Refused, match=r"no position: XX\.A0"):
        run("spac", INPUT=study["array"])
    with pytest.raises(Refused, match="metres cannot be put on the map"):
        run("hvratio", INPUT=study["tremor"], STATIONS=study["array_table"])
