"""The record tool, on synthetic files in the layouts of the networks."""

import csv

import numpy as np
import pytest

from support import record_files as files
from support.paths import ROOT
from support.processing import TEMPORARY, Refused, colour_at, opened, rows, run

GAL, CM_S = files.quake()
COUNTS = np.rint(GAL / files.GAL_PER_COUNT).astype(int) + 20_000


def kiknet(sensors=(1, 2)):
    """The borehole moves a tenth as much."""
    return {
        f"SYN001.{part}{sensor}": files.knet(
            counts // (1 if sensor == 2 else 10), 3 * sensor - 2 + number
        )
        for sensor in sensors
        for number, (part, counts) in enumerate(zip(files.PARTS, COUNTS))
    }


def columns(gal, header="NS (gal),EW (gal),UD (gal)"):
    return f"dt = 0.01\n{header}\n{files.rows_text(gal)}".encode()


def test_kiknet_gives_two_points_with_the_surface_on_top(tmp_path):
    files.written(tmp_path, {"download.tar.gz": files.packed(kiknet((2, 1)))})
    result = run("recordmeasures", INPUT=tmp_path, PERIODS="0.05 10", SPECTRA=TEMPORARY)
    below, above = sorted(result.rows(), key=lambda row: row["sensor"])
    assert (below["sensor"], above["sensor"], above["station"]) == ("borehole", "surface", "SYN001")
    assert above["shape"].asWkt() == "Point (136.125 35.25)"
    peaks = [above[name] for name in ("pga_ns", "pga_ew", "pga_ud", "pga")]
    assert peaks == pytest.approx([*abs(GAL).max(axis=1), abs(GAL[:2]).max()], abs=0.01)
    assert above["pgv"] == pytest.approx(abs(CM_S[:2]).max(), rel=0.02)
    assert above["intensity"] - below["intensity"] == pytest.approx(2, abs=1e-3)
    assert (above["start_time"], above["duration_s"]) == ("2020-01-02 03:04:05", 40)
    assert "down boreholes" in result.log.warnings
    own = [row for row in result.rows("SPECTRA") if row["record_no"] == above["record_no"]]
    for name, row in (("sa_0_05", own[0]), ("sa_10_00", own[-1])):
        assert above[name] == pytest.approx(max(row["sa_ns"], row["sa_ew"]))
    surface = run("recordmeasures", INPUT=tmp_path, SURFACE_ONLY=True)
    assert [row["sensor"] for row in surface.rows()] == ["surface"]
    assert colour_at(result.layer(), 136.125, 35.25) == colour_at(surface.layer(), 136.125, 35.25)


def test_nieds_csv_and_sac(tmp_path):
    [row] = run("recordmeasures", INPUT=ROOT / "test/cases/knet_csv").rows()
    assert (row["station"], row["intensity"]) == ("XYZ001", pytest.approx(4.73, abs=0.005))
    assert row["shape"].asWkt(4) == "Point (136.1 35.2)"
    sac = {f"{part}.sac": files.sac(gal * 1e7, part) for part, gal in zip("NEU", GAL)}
    [row] = run("recordmeasures", INPUT=files.written(tmp_path, sac), UNIT=4).rows()
    assert row["pgv"] == pytest.approx(abs(CM_S[:2]).max(), rel=0.02)


def test_leaving_out_every_record_is_refused(tmp_path):
    files.written(tmp_path, kiknet([1]))
    with pytest.raises(Refused, match="All records are from sensors down boreholes"):
        run("recordmeasures", INPUT=tmp_path, SURFACE_ONLY=True)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_mixed_folder_keeps_every_readable_record_and_names_the_rest(suffix, tmp_path):
    given = {
        "a.csv": files.jma(),
        "b.cnt": files.win32(),
        "b.ch": files.channel_table(),
        "c&d.csv": columns(GAL[2:], "UD (gal)"),
        "cut.NS": files.knet(COUNTS[0], "N-S")[:5000],
        "unit.csv": columns(GAL[:1], "NS (furlong)"),
    }
    files.written(tmp_path / "in", given)
    output = tmp_path / f"out.{suffix}"
    folder = {"FOLDER": tmp_path / "figures"} if suffix == "gpkg" else {}
    result = run("recordmeasures", INPUT=tmp_path / "in", OUTPUT=output, **folder)
    found = {row["files"]: row for row in rows(opened(output))}
    assert set(found) == {"a.csv", "b.cnt", "c&d.csv"}
    assert found["a.csv"]["station"] == "9ZZ 合成市"
    upward = found["c&d.csv"]
    assert upward["shape"].isEmpty() and (upward["pgv"], upward["flag"]) == (None, 1)
    for text in ("cut.NS", "furlong", "no NS, EW component", "not on the map: c&d"):
        assert text in result.log.warnings
    if folder:
        assert len(list(folder["FOLDER"].glob("*.png"))) == 3
        page = (folder["FOLDER"] / "index.html").read_text("utf-8")
        assert "c&amp;d" in page and "c&d" not in page and ">nan<" not in page


def test_a_folder_of_waveforms_gives_its_summary_again(study, tmp_path):
    run("waveforms", SOURCE=study["source"], SITES=study["point"], REALISATIONS=2, OUTPUT=tmp_path)
    with (tmp_path / "summary.csv").open(encoding="utf-8-sig") as stream:
        summary = {row["record"]: row for row in csv.DictReader(stream)}
    result = run("recordmeasures", INPUT=tmp_path)
    assert [row["station"] for row in result.rows()] == ["001_r1", "001_r2"]
    assert not result.log.warnings
    names = {"intensity": "int_base", "pgv": "pgv_base", "pga": "pga_base", "si": "si_base"}
    for row in [*result.rows(), *run("recordmeasures", INPUT=tmp_path / "001_r1.csv").rows()]:
        expected = [float(summary[row["station"]][name]) for name in names.values()]
        assert [row[name] for name in names] == pytest.approx(expected, rel=2e-5)
        assert (row["synthetic"], row["flag"]) == (1, 0)


def test_site_response_prepares_records_in_the_same_way(study, tmp_path):
    files.written(
        tmp_path, {"clean.csv": columns(GAL), "drift.csv": columns(GAL + np.arange(4000) / 400)}
    )
    soil = {"BOREHOLES": study["boreholes"], "LAYERS": study["layers"], "METHOD": 0}
    clean, drifting = run("siteresponse", RECORD=tmp_path, **soil).rows()[:2]
    assert (clean["record"], drifting["record"]) == ("clean", "drift")
    assert drifting["pgv"] == pytest.approx(clean["pgv"], rel=1e-4)
    alone = run("recordmeasures", INPUT=tmp_path / "drift.csv").rows()[0]
    assert drifting["pgv_base"] == pytest.approx(alone["pgv"])
