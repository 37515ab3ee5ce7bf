"""The detailed method on a Dask cluster, and the ways in which a cluster fails."""

import socket
import sys
from contextlib import closing, contextmanager
from dataclasses import replace

import numpy as np
import pytest

from support.borehole_files import borehole
from support.cluster import LoopbackCluster, install_core, wait_until
from support.long_run import BATCHES, PLACES, shaking
from support.sources import QUIET
from yure.core.detailed_method import Surface
from yure.core.errors import Cancelled, RunFailure, YureError
from yure.core.runs import cluster as cluster_module
from yure.core.soil.classes import Kind
from yure.core.soil.dynamics import SoilColumn
from yure.core.waves.synthesis import Synthesiser
from yure.core.waves.through_soil import SiteSoils

pytestmark = pytest.mark.usefixtures("on_one_thread")
MANY = {"places": np.hstack([PLACES + 0.01 * n for n in range(5)]), "surface": Surface.INCREMENT}


def once(condition, action):
    """A monitor that acts the first time that the progress meets a condition."""
    acted = []

    def progress(fraction):
        if not acted and condition(fraction):
            acted.append(action())

    return replace(QUIET, on_progress=progress)


def cancel():
    raise Cancelled


@contextmanager
def second_worker(cluster, path=None):
    worker = cluster.add_worker(path)
    try:
        cluster.wait_for(2)
        yield worker
    finally:
        worker.kill()
        cluster.wait_for(1)


@pytest.fixture
def silent_port():
    pytest.importorskip("distributed")
    with socket.socket() as bound:
        bound.bind(("127.0.0.1", 0))
        yield f"tcp://127.0.0.1:{bound.getsockname()[1]}"


def test_both_stages_are_identical_and_threads_can_resume_them(
    cluster, on_one_thread, tmp_path, log, monkeypatch
):
    monkeypatch.delattr(Synthesiser, "motions")  # only workers can synthesise
    assert shaking(log.monitor, scheduler=cluster.address, checkpoints=tmp_path) == on_one_thread
    assert shaking(log.monitor, checkpoints=tmp_path) == on_one_thread
    assert f"{BATCHES} of {BATCHES}" in log.infos and "last digits" not in log.infos
    assert "127.0.0.1" not in log.infos + log.warnings


def test_a_worker_may_be_lost_in_mid_run(cluster):
    with second_worker(cluster) as worker:
        monitor = once(lambda done: done > 0.1 and cluster.busy_workers() == 2, worker.kill)
        result = shaking(monitor, scheduler=cluster.address, **MANY)
        assert worker.poll() is not None
    assert result == shaking(**MANY)


def test_a_cancelled_run_leaves_no_work_on_the_cluster(cluster):
    with pytest.raises(Cancelled):
        shaking(once(lambda done: done > 0.05, cancel), scheduler=cluster.address, **MANY)
    wait_until(lambda: not cluster.busy_workers() and not any(cluster.client.has_what().values()))


@pytest.mark.parametrize("has_yure", [True, False])
def test_a_worker_with_other_code_is_refused(cluster, tmp_path, has_yure):
    if has_yure:
        install_core(tmp_path, "# another version\n")
    else:
        (tmp_path / "yure.py").touch()  # hides one that pip has installed
    with second_worker(cluster, tmp_path), pytest.raises(RunFailure, match="differs") as refusal:
        shaking(scheduler=cluster.address)
    assert str(refusal.value).count("tcp://") == 1


def test_every_batch_checks_the_code_because_workers_come_and_go(cluster, monkeypatch):
    def change():
        monkeypatch.setattr(cluster_module, "code_fingerprint", lambda: "another")

    with pytest.raises(RunFailure, match="joined during the run"):
        shaking(once(lambda done: done > 0.05, change), scheduler=cluster.address, **MANY)


def test_a_workers_refusal_of_the_input_is_not_a_failure_of_the_cluster(cluster):
    weightless = [part._replace(wet_kn_m3=0.0, dry_kn_m3=0.0) for part in borehole().slices]
    rock = [part._replace(kind=Kind.ROCK) for part in weightless]
    soils = SiteSoils([SoilColumn(replace(borehole(), slices=tuple(rock)), 2.0)], np.array([0]))
    with pytest.raises(YureError, match="A soil column needs") as refusal:
        shaking(scheduler=cluster.address, places=PLACES[:, :1], soils=soils)
    assert not isinstance(refusal.value, RunFailure)


def test_losing_every_worker_or_the_scheduler_ends_the_run(tmp_path, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(cluster_module, "NO_WORKERS_S", 0.1)
    monkeypatch.setattr(cluster_module, "CONNECT_S", 3)
    with closing(LoopbackCluster(tmp_path)) as own:
        own.start()
        monitor = once(lambda done: done > 0.05, own.workers[0].kill)
        with pytest.raises(RunFailure, match="no workers"):
            shaking(monitor, scheduler=own.address, **MANY)
        with pytest.raises(RunFailure, match="no workers"):
            shaking(scheduler=own.address)
        own.add_worker()
        own.wait_for(1)
        own.client.close()
        with pytest.raises(RunFailure, match="did not finish"):
            monitor = once(lambda done: done > 0.05, own.scheduler.kill)
            shaking(monitor, scheduler=own.address, **MANY)


def test_a_scheduler_that_does_not_answer_is_named(silent_port, monkeypatch):
    monkeypatch.setattr(cluster_module, "CONNECT_S", 0.2)
    with pytest.raises(RunFailure, match=f"No Dask scheduler answers at {silent_port}"):
        shaking(scheduler=silent_port)


def test_connecting_can_be_cancelled(silent_port, monkeypatch):
    monkeypatch.setattr(cluster_module, "CONNECT_S", 1)
    with pytest.raises(Cancelled):
        shaking(once(lambda _: True, cancel), scheduler=silent_port)


@pytest.mark.parametrize("address", ["8786", "two words", "http://127.0.0.1:0", "tcp://127.0.0.1"])
def test_what_is_no_address_is_refused(address):
    with pytest.raises(RunFailure, match="is not the address"):
        shaking(scheduler=address)


def test_without_dask_the_message_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(RunFailure, match="pip install distributed"):
        shaking(scheduler="tcp://127.0.0.1:0")
