"""A run that is stopped goes on from its checkpoints, and never from those of another."""

import errno
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from support.cluster import install_core
from support.direct_sum import BASIN
from support.long_run import BATCHES, PLACES, SOILS, SOURCE, shaking
from support.paths import ROOT
from support.sources import QUIET
from yure.core.detailed_method import Surface
from yure.core.errors import Cancelled, RunFailure
from yure.core.response.curves import Curve
from yure.core.runs import checkpoints, runner
from yure.core.runs.fingerprint import fingerprint
from yure.core.soil.dynamics import StrainCurves
from yure.core.waves.batches import Measures
from yure.core.waves.settings import WaveSettings
from yure.core.waves.synthesis import Synthesiser

pytestmark = pytest.mark.usefixtures("on_one_thread")


@pytest.fixture(scope="module")
def finished(tmp_path_factory, on_one_thread):
    folder = tmp_path_factory.mktemp("finished") / "途中 結果"
    assert shaking(threads=3, checkpoints=folder) == on_one_thread
    return folder


@pytest.fixture
def folder(finished, tmp_path):
    return shutil.copytree(finished, tmp_path / "copy")


def taken(log):
    return int(log.infos.partition(" batches were taken")[0].splitlines()[-1].split()[0])


def test_a_finished_run_is_not_calculated_again(folder, on_one_thread, log, monkeypatch):
    monkeypatch.delattr(Synthesiser, "motions")
    assert shaking(log.monitor, checkpoints=folder) == on_one_thread
    assert f"{BATCHES} of {BATCHES} batches" in log.infos
    assert "damaged" not in log.infos and "other inputs" not in log.infos


def test_a_cancelled_run_resumes(tmp_path, on_one_thread, log):
    def cancel(fraction):
        if fraction > 0.1:
            raise Cancelled

    with pytest.raises(Cancelled):
        shaking(replace(QUIET, on_progress=cancel), threads=1, checkpoints=tmp_path)
    assert shaking(log.monitor, checkpoints=tmp_path) == on_one_thread
    assert 1 <= taken(log) <= 3


@pytest.mark.parametrize("edit", ["", "# another version\n"])
def test_a_killed_run_resumes_only_with_the_same_code(tmp_path, on_one_thread, log, edit):
    paths = [str(install_core(tmp_path / "code", edit)), str(ROOT / "test")]
    command = [sys.executable, "-m", "support.long_run", str(tmp_path / "kept")]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(paths)}
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as process:
        said = process.stdout.readline()
        process.kill()
    assert said == "in the soil\n" and process.returncode != 0
    assert shaking(log.monitor, checkpoints=tmp_path / "kept") == on_one_thread
    assert taken(log) == 0 if edit else 3 < taken(log) < BATCHES
    assert ("other inputs, settings or versions" in log.infos) == bool(edit)


MOVED = PLACES.copy()
MOVED[0, 2] += 1e-9  # it has no soil column
STRONGER = replace(SOURCE, values={**SOURCE.values, "stress_mpa": 1.1 * SOURCE["stress_mpa"]})
WETTER = [SOILS.columns[0]._replace(water_m=1.0), SOILS.columns[1]]
CURVES = StrainCurves({"sand": Curve.linear(0.03)})


@pytest.mark.parametrize(
    ("change", "still_right"),
    [
        ({"waves": WaveSettings(seed=2, realisations=1)}, 0),
        ({"source": STRONGER}, 0),
        ({"deep": BASIN}, 0),
        ({"places": MOVED}, 5),
        ({"measures": Measures(si=True)}, 3),
        ({"surface": Surface.LINEAR}, 3),
        ({"soils": replace(SOILS, columns=WETTER)}, 3),
        ({"soils": replace(SOILS, curves=CURVES)}, 3),
    ],
)
def test_only_batches_of_the_same_inputs_are_used(folder, log, change, still_right):
    shaking(log.monitor, checkpoints=folder, **change)
    assert taken(log) == still_right and "other inputs" in log.infos


def test_another_numpy_is_another_version(folder, log, monkeypatch):
    monkeypatch.setattr(checkpoints, "library_versions", lambda: "numpy 0.1")
    shaking(log.monitor, checkpoints=folder, surface=Surface.INCREMENT)
    assert taken(log) == 0


@pytest.mark.parametrize(
    ("damage", "left"),
    [
        (lambda data: data[:-1], 4),
        (lambda data: data + b"\0" * 7, 6),
        (lambda data: data[:-40] + bytes([data[-40] ^ 1]) + data[-39:], 4),
        (lambda data: data[:32] + b"\xff" * 8 + data[40:], 0),  # claims 1.5e20 bytes
    ],
)
def test_what_is_damaged_is_calculated_again(folder, on_one_thread, log, damage, left):
    for path in folder.iterdir():
        path.write_bytes(damage(path.read_bytes()))
    assert shaking(log.monitor, checkpoints=folder) == on_one_thread
    assert taken(log) == left and "cut short or damaged: 2." in log.infos
    assert str(folder) not in log.infos + log.warnings


def test_a_file_renamed_to_pass_for_another_run_is_not_used(tmp_path, log):
    runs = [{"waves": WaveSettings(seed, 1), "surface": Surface.INCREMENT} for seed in (1, 2)]
    results = [shaking(checkpoints=tmp_path / str(n), **run) for n, run in enumerate(runs)]
    next((tmp_path / "0").iterdir()).replace(next((tmp_path / "1").iterdir()))
    assert shaking(log.monitor, checkpoints=tmp_path / "1", **runs[1]) == results[1]
    assert taken(log) == 0


def test_two_runs_can_share_a_folder(tmp_path, on_one_thread, log):
    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(lambda _: shaking(checkpoints=tmp_path), "ab")) == [on_one_thread] * 2
    assert shaking(log.monitor, checkpoints=tmp_path) == on_one_thread
    assert taken(log) == BATCHES and "damaged" not in log.infos


def test_a_folder_that_cannot_be_written_is_refused(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(RunFailure, match=r"cannot be written to .*kept.*writable folder"):
        shaking(checkpoints=tmp_path / "file" / "kept")


def test_a_disk_that_fills_ends_the_run(tmp_path, monkeypatch):
    def full(path, mode="r", *more, usual=Path.open, **options):
        if mode == "ab":
            raise OSError(errno.ENOSPC, "No space left on device")
        return usual(path, mode, *more, **options)

    monkeypatch.setattr(Path, "open", full)
    with pytest.raises(RunFailure, match=r"No space left.*Make space"):
        shaking(checkpoints=tmp_path)


def test_only_a_few_batches_exist_at_a_time():
    made, lead, values = [], [], np.empty((1, 1000))

    def batch(part):
        made.append(part)
        return np.arange(1000.0)[None, part]

    monitor = replace(QUIET, on_progress=lambda done: lead.append(len(made) - 500 * done))
    synthesiser = Synthesiser(SOURCE, WaveSettings(realisations=1))
    runner.Runner(2).fill(values, lambda _, own, __: own, synthesiser, batch, 2, monitor)
    assert values[0].tolist() == list(range(1000)) and max(lead) < 10


def test_fingerprints_tell_structure_apart_and_refuse_what_they_cannot_see_into():
    zeros = np.zeros(4)
    values = [("ab", "c"), ("a", "bc"), (("a",), "bc"), 1, "1", None, zeros, zeros.reshape(2, 2)]
    assert len(set(map(fingerprint, values))) == len(values)
    assert fingerprint({"a": np.float64(1), "b": 2}) == fingerprint({"b": 2, "a": 1.0})
    with pytest.raises(TypeError):
        fingerprint(object())
