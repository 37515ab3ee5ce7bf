"""However a table was saved, it gives the clean file's result or a message with its place."""

import gzip
import io
import tarfile
import zipfile

import numpy as np
import pytest
import xlsxwriter

from support.synthetic import write
from yure.core.errors import YureError
from yure.core.formats.faults.values import parse_strike
from yure.core.formats.population import read_population
from yure.core.measures.intensity import parse_intensity_class
from yure.core.tables import files, text, values

CLEAN = "mesh_code,町名,population\n5235000011,髙﨑①,1234\n5235000012,大津,5\n"
EXPECTED = {5235000011: 1234, 5235000012: 5}
FULL_WIDTH = str.maketrans("0123456789", "０１２３４５６７８９")


def read(path, log):
    cells = read_population([path], monitor=log.monitor)
    return dict(zip(cells.codes().tolist(), cells.values["population"].tolist()))


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def workbook(*sheets, **options):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, options) as book:
        for rows in sheets:
            sheet = book.add_worksheet()
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return data.getvalue()


def edited(book, name, old, new):
    with zipfile.ZipFile(io.BytesIO(book)) as archive:
        members = {member: archive.read(member).decode() for member in archive.namelist()}
    assert old in members[name]
    return zipped({**members, name: members[name].replace(old, new, 1)})


SHEET = [
    ["表1"],
    [],
    [None, "メッシュコード", "人口"],
    [None, 5235000011, 1234],
    [None, "5235000012", 5.0],
]
BOOK = workbook([["メモ"]], SHEET)

SAVED_AS = {
    "utf-8 with mark": CLEAN.encode("utf-8-sig"),
    "cp932": CLEAN.encode("cp932"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 without mark": CLEAN.encode("utf-16-be"),
    "semicolons": CLEAN.replace(",", ";"),
    "decimal comma": CLEAN.replace(",", ";").replace("1234", "1.234,0"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "title rows": "滋賀県の人口, 2015年\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n,,\n\n"),
    "trailing commas": CLEAN.replace("\n", ",,,\n"),
    "header case and spaces": CLEAN.replace("mesh_code", " Mesh Code ").replace("pop", "POP"),
    "japanese headers": CLEAN.replace("mesh_code", "ﾒｯｼｭｺｰﾄﾞ").replace("population", "人口（人）"),
    "full-width digits": CLEAN.translate(FULL_WIDTH),
    "thousands": CLEAN.replace("1234", '"1,234"'),
    "code as a real number": CLEAN.replace("0011,", "0011.0,").replace(
        "5235000012", "5.235000012E+09"
    ),
    "code with separators": CLEAN.replace("5235000011", '"5,235,000,011"'),
    "code with hyphens": CLEAN.replace("5235000011", "5235-00-00-1-1"),
    "code kept as text": CLEAN.replace("5235000011", '="5235000011"'),
    "total and note": CLEAN + "合計,,1239\n出典：国勢調査\n",
    "joined files": CLEAN.replace("5235000012", "mesh_code,町名,population\n5235000012"),
    "line break in a cell": CLEAN.replace("大津", '"大\n津"'),
    "xlsx": BOOK,
    "xlsx with inline text": workbook(SHEET, constant_memory=True),
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_every_form_gives_the_clean_result(form, tmp_path, log):
    assert read(write(tmp_path / "人口 表.csv", SAVED_AS[form]), log) == EXPECTED


@pytest.mark.parametrize("encoding", ["utf-8", "cp932", "utf-16"])
@pytest.mark.parametrize("block_bytes", [16, 17, 23])
def test_characters_and_line_ends_may_straddle_blocks(
    encoding, block_bytes, tmp_path, log, monkeypatch
):
    monkeypatch.setattr(text, "_BLOCK_BYTES", block_bytes)
    content = CLEAN.replace("\n", "\r\n") + "5235000013,草津,x人\r\n"
    with pytest.raises(YureError, match="row 4, column population: “x人”"):
        read(write(tmp_path / "a.csv", content.encode(encoding)), log)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (
            CLEAN.replace("5235000012", "5.24E+09"),
            r"a.csv, row 3, column mesh_code: .*5.24E\+09.*lost digits.*as text",
        ),
        (CLEAN.replace("5235000012", "5240000000"), "row 3.*5240000000.*not the code"),
        (CLEAN.replace("5235000012", "52350000123"), "row 3.*not the code"),
        (CLEAN.replace("5235000012", ""), "row 3.*not the code"),
        (CLEAN.replace("5235000012", "5235000012N"), "row 3.*Tokyo datum"),
        (CLEAN.replace("1234", "1,234"), "row 2: There are more values than columns"),
        (CLEAN.replace("1234", "約1200"), "row 2, column population: “約1200” is not a number"),
        (CLEAN.replace("1234", "inf"), "row 2.*not a number"),
        (CLEAN.replace("1234", "-3"), "row 2.*-3 is not a number of people"),
        (CLEAN.replace("髙", '"髙'), "quotation mark is not closed"),
        (
            CLEAN.replace("population", "世帯"),
            "No column was found for population among: mesh_code, 町名, 世帯",
        ),
        (CLEAN.replace("町名", "POPULATION"), "Several columns could be population"),
        (CLEAN.replace("5235000012", "#REF!"), "row 3.*not the code"),
        (CLEAN.replace("1234", "1.234"), "row 2.*may mark thousands or decimals"),
        ("mesh_code,population\n5235000011,\n", "Every count is 0 or empty"),
        ("mesh_code,population\n", "holds no cells"),
        ("", "No column was found"),
        (bytes(range(256)) * 4, "not text"),
        (b"PK\x03\x04broken", "cannot be read"),
    ],
)
def test_what_is_ambiguous_or_broken_is_refused_with_its_place(content, message, tmp_path, log):
    with pytest.raises(YureError, match=message):
        read(write(tmp_path / "a.csv", content), log)


def test_furigana_in_a_workbook_is_not_part_of_the_text(tmp_path, log):
    book = edited(
        BOOK,
        "xl/sharedStrings.xml",
        "<t>人口</t>",
        '<t>人口</t><rPh sb="0" eb="2"><t>ジンコウ</t></rPh>',
    )
    assert read(write(tmp_path / "a.xlsx", book), log) == EXPECTED


def test_entities_in_a_workbook_are_not_expanded(tmp_path, log):
    book = edited(BOOK, "xl/sharedStrings.xml", "<sst", '<!DOCTYPE sst [<!ENTITY a "b">]><sst')
    with pytest.raises(YureError, match="not a readable"):
        read(write(tmp_path / "a.xlsx", book), log)


def tarred(name, content):
    data, info = io.BytesIO(), tarfile.TarInfo(name)
    info.size = len(content)
    with tarfile.open(fileobj=data, mode="w:gz") as archive:
        archive.addfile(info, io.BytesIO(content))
    return data.getvalue()


ARCHIVES = {
    "a.zip": zipped({"フォルダ/a.csv": CLEAN, "__MACOSX/._a.csv": "\0", "a.pdf": "%PDF"}),
    "nested.zip": zipped({"inner.zip": zipped({"a.txt": CLEAN})}),
    "book.zip": zipped({"a.xlsx": BOOK}),
    "a.tar.gz": tarred("folder/a.csv", CLEAN.encode()),
    "a.csv.gz": gzip.compress(CLEAN.encode()),
}


@pytest.mark.parametrize("name", ARCHIVES)
def test_archives_are_read_as_downloaded_or_from_their_folder(name, tmp_path, log):
    assert read(write(tmp_path / "sub" / name, ARCHIVES[name]), log) == EXPECTED
    assert read(tmp_path, log) == EXPECTED


@pytest.mark.parametrize("name", ARCHIVES)
def test_a_cut_off_download_is_refused(name, tmp_path, log):
    with pytest.raises(YureError, match="cannot be read"):
        read(write(tmp_path / name, ARCHIVES[name][:-40]), log)


@pytest.mark.parametrize("name", ["a.zip", "a.tar.gz", "a.csv.gz"])
def test_an_archive_that_unpacks_too_large_is_refused(name, tmp_path, log, monkeypatch):
    monkeypatch.setattr(files.check_unpacked, "__defaults__", (10,))
    with pytest.raises(YureError, match="unpacks to more than"):
        read(write(tmp_path / name, ARCHIVES[name]), log)


def test_other_files_in_a_folder_are_passed_over_with_a_warning(tmp_path, log):
    write(tmp_path / "a.csv", CLEAN)
    write(tmp_path / "readme.txt", "このデータについて")
    assert read(tmp_path, log) == EXPECTED
    assert "Passed over: readme.txt" in log.warnings


def test_a_missing_file_and_an_empty_folder_are_named(tmp_path, log):
    with pytest.raises(YureError, match=r"gone\.csv does not exist"):
        read(tmp_path / "gone.csv", log)
    with pytest.raises(YureError, match="No table was found"):
        read(tmp_path, log)


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx", "a.zip", "a.tar.gz"])
def test_random_damage_gives_a_result_or_a_message(name, tmp_path, log):
    random, refused = np.random.default_rng(7), 0
    original = {"a.csv": CLEAN.encode("cp932"), "a.xlsx": BOOK, **ARCHIVES}[name]
    for _ in range(150):
        data = bytearray(original)
        for position in random.integers(0, len(data), 3):
            data[position] = random.integers(256)
        try:
            assert all(
                count >= 0 for count in read(write(tmp_path / name, bytes(data)), log).values()
            )
        except YureError:
            refused += 1
    assert refused > 0


@pytest.mark.parametrize(
    "printed",
    [
        "北緯43° 57' 35\"",
        "43°57′35″N",
        "４３度５７分３５秒",
        "43 57 35",
        "43:57:35.0",
        "N43°57.58333'",
        "43.959722°",
    ],
)
def test_degrees_as_reports_print_them(printed):
    assert values.parse_degrees(printed) == pytest.approx(43 + 57 / 60 + 35 / 3600, abs=1e-6)


def test_sixty_seconds_carry_but_more_are_refused():
    assert values.parse_degrees("43°07'60\"") == pytest.approx(43 + 8 / 60)
    with pytest.raises(YureError, match="not an angle"):
        values.parse_degrees("43°75'00\"")


@pytest.mark.parametrize(
    ("printed", "azimuth"),
    [("N20°E", 20), ("N 20 W", 340), ("S20E", 160), ("N200E", 200), ("192°", 192)],
)
def test_strikes_as_bearings(printed, azimuth):
    assert parse_strike(printed) == azimuth


@pytest.mark.parametrize(
    ("printed", "lowest"),
    [
        ("6弱", 5.5),
        ("震度５強", 5.0),
        ("5-", 4.5),
        ("6+", 6.0),
        ("7", 6.5),
        ("4以下", 3.5),
        ("5", None),
        ("5.8", None),
    ],
)
def test_intensity_classes_as_published(printed, lowest):
    assert parse_intensity_class(printed) == lowest
