"""Files in archives and folders keep their names on every system, and none is lost in silence."""

import gzip
import io
import os
import tarfile
import unicodedata
import zipfile
from pathlib import Path

import numpy as np
import pytest
import xlsxwriter

from support.archives import raw_zip, unicode_path
from yure.core.formats.population import read_population
from yure.core.formats.records.survey import Survey
from yure.core.grid import mesh
from yure.core.runs.checkpoints import Checkpoints
from yure.core.tables import paths
from yure.core.tables.files import input_files

TABLE = b"mesh_code,population\n5235000011,12\n"
# The second byte of 表, 能, 十, ソ and 予 is 0x5C in cp932. NFC would change the old form of 塚.
NAMES = ["断層一覧表.csv", "能登/十勝/予測ソ.csv", "データ/髙﨑\ufa10①.csv", "ﾃｽ.csv", "a.csv"]


def decomposed(name):
    return "".join(unicodedata.normalize("NFD", c) if c < "\u3100" else c for c in name)


ZIPPERS = {
    "Explorer": lambda name: (name.encode("cp932"), TABLE),
    "backslashes": lambda name: (name.replace("/", "\\").encode("cp932"), TABLE),
    "flagged": lambda name: (name.encode(), TABLE, 0x800, b""),
    "flagged NFD": lambda name: (decomposed(name).encode(), TABLE, 0x800, b""),
    "macOS": lambda name: (decomposed(name).encode(), TABLE),
    "7-Zip": lambda name: (raw := name.encode("cp932"), TABLE, 0, unicode_path(raw, name)),
    "7-Zip abroad": lambda name: (b"__.csv", TABLE, 0, unicode_path(b"__.csv", name)),
    "renamed": lambda name: (name.encode("cp932"), TABLE, 0, unicode_path(b"old", "old.csv")),
}


@pytest.fixture(params=["as it is", "Windows", "3.12"])
def any_zipfile(request, monkeypatch):
    """Does to `ZipInfo.filename` what zipfile does on Windows, or from Python 3.12 on."""
    decode = zipfile.ZipInfo._decodeExtra

    def decode_and_rename(info, *arguments):
        decode(info, *arguments)
        if request.param == "Windows":
            info.filename = info.filename.replace("\\", "/")
        elif request.param == "3.12" and info.extra and b"old" not in info.extra:
            info.filename = info.extra[9:].decode()

    monkeypatch.setattr(zipfile.ZipInfo, "_decodeExtra", decode_and_rename)


def found(path, log):
    return {file.name: file.read() for file, _ in input_files([path], (".csv",), log.monitor)}


def zip_of(path, *names):
    path.write_bytes(raw_zip(*((name.encode("cp932"), TABLE) for name in names)))
    return path


@pytest.mark.parametrize("zipper", ZIPPERS)
def test_zip_members_keep_their_names(zipper, any_zipfile, tmp_path, log):
    (tmp_path / "a.zip").write_bytes(raw_zip(*map(ZIPPERS[zipper], NAMES)))
    assert found(tmp_path / "a.zip", log) == {f"a.zip/{name}": TABLE for name in NAMES}
    assert log.infos == log.warnings == ""


@pytest.mark.parametrize("encoding", ["cp932", "utf-8"])
@pytest.mark.parametrize("form", [tarfile.GNU_FORMAT, tarfile.PAX_FORMAT])
def test_tar_members_keep_their_names_and_links_are_named(encoding, form, tmp_path, log):
    with tarfile.open(tmp_path / "a.tgz", "w:gz", format=form, encoding=encoding) as archive:
        for name in NAMES:
            info = tarfile.TarInfo(decomposed(name) if encoding == "utf-8" else name)
            info.size = len(TABLE)
            archive.addfile(info, io.BytesIO(TABLE))
        link = tarfile.TarInfo("別名.csv")
        link.type, link.linkname = tarfile.SYMTYPE, "a.csv"
        archive.addfile(link)
    assert found(tmp_path / "a.tgz", log) == {f"a.tgz/{name}": TABLE for name in NAMES}
    assert "(1): a.tgz/別名.csv." in log.warnings


def test_what_may_hold_data_is_warned_of_and_the_rest_is_noted(tmp_path, log):
    doubtful = [".古い/b.csv", "人口表.xls", "続き.lzh"]
    others = ["説明.pdf", "図.ps.gz", "__MACOSX/._a.csv", "~$a.csv"]
    archive = zip_of(tmp_path / "a.zip", "a.csv", "空/", *doubtful, *others)
    assert list(found(archive, log)) == ["a.zip/a.csv"]
    assert "(3)" in log.warnings and all(f"a.zip/{name}" in log.warnings for name in doubtful)
    assert "(4)" in log.infos and all(f"a.zip/{name}" in log.infos for name in others)


def test_many_archives_make_one_line_without_the_folders_above(tmp_path, log):
    for number in range(30):
        (tmp_path / str(number)).mkdir()
        zip_of(tmp_path / str(number) / "a.zip", "a.csv", "readme.pdf")
    (tmp_path / "給与.docx").touch()
    (tmp_path / "plot.ps.gz").write_bytes(gzip.compress(b"%!"))
    assert len(found(tmp_path, log)) == 30
    assert log.infos.count("\n") == 1 and "(31): a.zip/readme.pdf" in log.infos
    assert tmp_path.name not in log.infos and "給与" not in log.infos and not log.warnings


def test_the_first_look_at_records_leaves_the_telling_to_the_reading(tmp_path, log):
    Survey([zip_of(tmp_path / "a.zip", "a.pdf", "a.xls")], None, log.monitor)
    assert log.infos == log.warnings == ""


def test_a_folder_that_cannot_be_opened_is_warned_of(tmp_path, log, monkeypatch):
    def scandir(path, real=os.scandir):
        if Path(path).name == "locked":
            raise PermissionError(13, "Access is denied", os.fspath(path))
        return real(path)

    (tmp_path / "locked").mkdir()
    for name in ("b.csv", "C.csv", "old.xls", "locked/d.csv"):
        (tmp_path / name).write_bytes(TABLE)
    monkeypatch.setattr(os, "scandir", scandir)
    assert list(found(tmp_path, log)) == ["C.csv", "b.csv"]
    assert "/locked" in log.warnings and "/old.xls" in log.warnings


def test_a_workbook_with_backslashes_is_read_and_its_hidden_sheet_named(tmp_path, log):
    with xlsxwriter.Workbook(data := io.BytesIO(), {"in_memory": True}) as book:
        for title, code in (("今年", 5235000011), ("去年", 5235000012)):
            sheet = book.add_worksheet(title)
            sheet.write_row(0, 0, ["mesh_code", "population"])
            sheet.write_row(1, 0, [code, 12])
        sheet.hide()
    parts = zipfile.ZipFile(data)
    members = [(name.replace("/", "\\").encode(), parts.read(name)) for name in parts.namelist()]
    (tmp_path / "a.xlsx").write_bytes(raw_zip(*members))
    cells = read_population([tmp_path / "a.xlsx"], monitor=log.monitor)
    assert cells.codes().tolist() == [5235000011]
    assert "Hidden sheets of a.xlsx were not read: 去年" in log.infos


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        (r"C:/調査/old/../表.csv", r"\\?\C:\調査\表.csv"),
        (r"\\server\共有\表.csv", r"\\?\UNC\server\共有\表.csv"),
        ("//server/共有/表.csv", r"\\?\UNC\server\共有\表.csv"),
        (r"\\?\C:\表.csv", r"\\?\C:\表.csv"),
    ],
)
def test_windows_paths_take_the_form_without_a_limit(path, expected):
    assert paths.extended(path) == expected


def test_files_deeper_than_260_characters_are_read_and_written(tmp_path, log):
    deep = tmp_path.joinpath(*["地質調査業務委託" * 5] * 7)
    Checkpoints(deep).keep("batch", np.ones((1, 1)))
    paths.long_path(deep / "表.csv").write_bytes(TABLE)
    assert found(tmp_path, log) == found(deep / "表.csv", log) == {"表.csv": TABLE}


def test_files_are_read_from_a_drive_without_final_paths(tmp_path, log, monkeypatch):
    def resolve(*_):
        raise OSError(22, "The volume does not contain a recognized file system")

    (tmp_path / "a.csv").write_bytes(TABLE)
    with monkeypatch.context() as patch:
        patch.setattr(Path, "resolve", resolve)
        read = found(tmp_path, log), found(tmp_path / "a.csv", log)
    assert read == ({"a.csv": TABLE},) * 2


def test_mesh_codes_do_not_overflow_the_default_integer_of_windows():
    index = mesh.decode([5235000011], 250).astype(np.int32)
    assert mesh.encode(index, 250).tolist() == [5235000011]
