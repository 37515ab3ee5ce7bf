"""Makes the checkout importable as `yure`, whatever its folder is called."""

import importlib.util
import os
import sys
from contextlib import closing

import pytest

from support import open_files
from support.paths import ROOT, SAMPLE_DATA

_spec = importlib.util.spec_from_file_location(
    "yure", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
if getattr(sys.modules.get("yure"), "__file__", None) != _spec.origin:  # this may be read twice
    sys.modules["yure"] = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["yure"])


@pytest.fixture(scope="session", autouse=True)
def open_file_notes(tmp_path_factory):
    notes = tmp_path_factory.mktemp("open files") / "notes.txt"
    notes.touch()
    os.environ[open_files.NOTES] = str(notes)
    paths = [str(ROOT / "test"), os.environ.get("PYTHONPATH", "")]  # for sitecustomize.py
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
    open_files.install()
    return notes


@pytest.fixture(autouse=True)
def no_open_file_is_moved(open_file_notes):
    yield
    noted = open_file_notes.read_text("utf-8")
    open_file_notes.write_bytes(b"")
    assert not noted


@pytest.fixture(scope="session")
def real_data():
    if not SAMPLE_DATA.is_dir():
        pytest.skip("real files may not be redistributed; set YURE_SAMPLE_DATA to a folder of them")
    return SAMPLE_DATA


@pytest.fixture
def log():
    from support.log import Log

    return Log()


@pytest.fixture(scope="session")
def cluster(tmp_path_factory):
    """With one worker."""
    pytest.importorskip("distributed")
    from support.cluster import LoopbackCluster

    with closing(LoopbackCluster(tmp_path_factory.mktemp("cluster"))) as started:
        started.start()
        yield started


@pytest.fixture(scope="module")
def on_one_thread():
    """The result of `long_run.shaking`, whose batches stay small for the rest of the module."""
    from support import long_run

    with pytest.MonkeyPatch.context() as patch:
        for setting in long_run.SMALL_BATCHES:
            patch.setattr(*setting)
        yield long_run.shaking(threads=1)
