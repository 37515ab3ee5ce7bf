"""Files arrive together or not at all. On Linux `open_files` stands in for Windows' rule."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from yure.core.errors import YureError
from yure.core.formats import geopackage
from yure.core.runs import staging
from yure.core.runs.staging import Staging, require_replaceable

NAMES = ("a.html", "図/b.shp", "図/b.dbf", "z.txt")


@pytest.fixture(autouse=True)
def impatient(monkeypatch):
    monkeypatch.setattr(staging, "_PATIENCE_S", (0,))


def texts(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}


@pytest.fixture
def staged(tmp_path):
    """New files that wait to replace earlier ones, one of which has a stale index."""
    run = Staging()
    for name in NAMES:
        run.path(tmp_path / name).write_text("new")
        (tmp_path / name).write_text("old")
    (tmp_path / "図" / "b.qix").write_text("old")
    return run


def test_files_replace_their_namesakes_and_stale_companions(staged, tmp_path):
    with staged.moved_in():
        pass
    staged.remove()
    assert texts(tmp_path) == dict.fromkeys(NAMES, "new")
    assert [path.name for path in tmp_path.rglob("*") if path.is_dir()] == ["図"]


@pytest.mark.parametrize("failing", range(9))  # five files go aside, and four come in
def test_whichever_move_fails_nothing_is_replaced_or_lost(failing, staged, tmp_path, monkeypatch):
    calls, move = iter(range(99)), staging._move

    def flaky(source, target):
        if next(calls) == failing:
            raise PermissionError(13, "in use")
        move(source, target)

    monkeypatch.setattr(staging, "_move", flaky)
    with pytest.raises(YureError, match="in use"), staged.moved_in():
        pass
    kept = staged.keep()
    staged.remove()
    new = [kept[(tmp_path / name).parent] / Path(name).name for name in NAMES]
    expected = {path.relative_to(tmp_path).as_posix(): "new" for path in new}
    assert texts(tmp_path) == {**dict.fromkeys([*NAMES, "図/b.qix"], "old"), **expected}
    assert all(folder.name.startswith("yure-result-") for folder in kept.values())


def test_an_earlier_file_that_cannot_be_put_back_is_named(staged, tmp_path, monkeypatch):
    calls, move = iter(range(99)), staging._move

    def failing_from_the_second(source, target):
        if next(calls):
            raise OSError(5, "the network is down")
        move(source, target)

    monkeypatch.setattr(staging, "_move", failing_from_the_second)
    with pytest.raises(YureError, match="Not every file") as caught, staged.moved_in():
        pass
    staged.remove()
    (old,) = tmp_path.glob(".yure-*/a.html")
    assert old.read_text() == "old" and str(old.parent) in str(caught.value)


def test_a_file_held_for_a_moment_is_waited_for(staged, tmp_path, monkeypatch):
    refusals, replace = [PermissionError(13, "a virus scanner")], Path.replace

    def scanned(source, target):
        if refusals:
            raise refusals.pop()
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", scanned)
    with staged.moved_in():
        assert (tmp_path / "z.txt").read_text() == "new"


@pytest.mark.skipif(os.name == "posix" and not Path("/proc/self").exists(), reason="no such rule")
def test_a_file_that_is_only_being_read_is_in_use(tmp_path):
    (path := tmp_path / "表.csv").write_text("old")
    with path.open("rb"), pytest.raises(YureError, match=r"表\.csv cannot be written"):
        require_replaceable([path])
    require_replaceable([path, tmp_path / "new.csv"])
    assert texts(tmp_path) == {"表.csv": "old"}


def test_two_spellings_of_a_folder_share_their_files(tmp_path):
    run = Staging()
    (tmp_path / "a").mkdir()
    assert run.path(tmp_path / "x") == run.path(tmp_path / "a" / ".." / "x")


def package(path, **tables):
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.executescript(
            "CREATE TABLE gpkg_contents (table_name, data_type);"
            "CREATE TABLE gpkg_spatial_ref_sys (srs_id);"
            "CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);"
        )
        for name, value in tables.items():
            database.execute(f"CREATE TABLE {name} AS SELECT {value} AS x")
            database.execute("INSERT INTO gpkg_contents VALUES (?, 'attributes')", [name])
    return path


def test_tables_change_together_in_a_package_that_is_open_elsewhere(tmp_path):
    old, new = package(tmp_path / "a.gpkg", A=1, b=1), package(tmp_path / "n.gpkg", a=2, c=2)
    with closing(sqlite3.connect(old)) as reader:
        with geopackage.merging(new, old):
            pass
        assert reader.execute("SELECT * FROM a, b").fetchall() == [(1, 1)]
        with geopackage.merging(new, old) as merge:
            merge.commit()
        assert reader.execute("SELECT * FROM a, b, c").fetchall() == [(2, 1, 2)]
    assert sorted(geopackage.contents(old)) == ["a", "b", "c"]
