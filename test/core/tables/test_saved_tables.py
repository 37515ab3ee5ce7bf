"""Every reader of tables gives the clean file's result, however the table was saved."""

import dataclasses
import re
import tempfile
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from support.seeds import TABLES, workbook

FULL_WIDTH = str.maketrans("0123456789.-", "０１２３４５６７８９．－")
JAPANESE = {
    "mesh_code": "メッシュコード", "avs30": "平均S波速度", "name": "名称", "lat": "緯度",
    "lon": "経度", "origin_lat": "緯度", "origin_lon": "経度", "strike_deg": "走向",
    "dip_deg": "傾斜角", "length_km": "長さ（km）", "width_km": "幅（km）", "top_km": "上端深さ",
    "vs": "Ｓ波速度", "vp": "Ｐ波速度", "density": "密度", "bottom_m": "下端深度",
    "soil_name": "土質名", "n_value": "Ｎ値", "class": "区分", "strain": "せん断ひずみ",
    "damping": "減衰定数", "intensity": "計測震度", "freq_hz": "周波数", "c_m_s": "位相速度",
    "x": "X座標", "y": "Y座標", "NS": "南北", "EW": "東西", "UD": "上下",
}  # fmt: skip
ANGLES = {"35.25": "北緯35° 15' 00\"", "136.125": "東経136度7分30秒"}


def cells(text, change, separator=","):
    lines = (separator.join(map(change, line.split(","))) for line in text.splitlines())
    return "\n".join(lines) + "\n"


def in_header(text, change):
    header, _, rest = text.partition("\n")
    return cells(header, change) + rest


def in_rows(text, change):
    header, _, rest = text.partition("\n")
    return f"{header}\n{cells(rest, change)}"


def quoted(cell):
    return '"{}"'.format(cell.replace('"', '""'))


def grouped(cell):
    return quoted(f"{int(cell):,}") if re.fullmatch(r"\d{4,}", cell) else cell


def dittoed(text):
    header, *rows = (line.split(",") for line in text.splitlines())
    pairs = (zip(above, row) for above, row in zip([[None] * len(header), *rows], rows))
    marked = [["〃" if cell and cell == up else cell for up, cell in pair] for pair in pairs]
    return "".join(",".join(row) + "\n" for row in [header, *marked])


def laid_out(text, random):
    """As a report might: columns under merged headings, units in a row, angles in pieces."""
    upper, names, units, columns = [], [], [], []
    for name, *values in zip(*(line.split(",") for line in text.splitlines())):
        label, unit, size = UNITS.get(name, (name, "", 1))
        if name.endswith(("lat", "lon")) and random.random() < 0.7:
            seconds = [round(float(value) * 3600, 6) for value in values]
            pieces = [[s // 3600, s // 60 % 60, round(s % 60, 6)] for s in seconds]
            own = [[f"{value:g}" for value in piece] for piece in zip(*pieces)]
            names += [JAPANESE[name], "", ""]
            units += [["度", "分", "秒"], ["°", "′", "″"]][random.integers(2)]
        else:
            own = [[f"{float(value) * size:.12g}" if unit and value else value for value in values]]
            names.append(label)
            units.append(["({})", "{}", "［{}］"][random.integers(3)].format(unit) if unit else "")
        upper += ["", "諸元"][random.integers(2) :][:1] + [""] * (len(own) - 1)
        columns += own
    rows = [["表2 合成データ"], [], upper, names, units, *map(list, zip(*columns))]
    return workbook(rows) if random.random() < 0.3 else "".join(",".join(r) + "\n" for r in rows)


UNITS = {
    "length_km": ("長さ", "m", 1000), "width_km": ("幅", "km", 1),
    "top_km": ("上端深さ", "m", 1000),
    "人口": ("人口", "千人", 0.001), "avs30": ("AVS30", "km/s", 0.001), "d50": ("D50", "mm", 1),
    "bottom_m": ("下端深度", "cm", 100), "fc": ("Fc", "%", 1), "dip_deg": ("傾斜角", "度", 1),
}  # fmt: skip
FORMS = {
    "euc-jp": lambda text: f"合成データの一覧\n{text}".encode("euc_jp"),
    "ditto marks": dittoed,
    "utf-8 with mark": lambda text: text.encode("utf-8-sig"),
    "cp932": lambda text: text.encode("cp932"),
    "utf-16 with tabs": lambda text: text.replace(",", "\t").encode("utf-16"),
    "xlsx": lambda text: workbook(line.split(",") for line in f"表1\n\n{text}".splitlines()),
    "semicolons": lambda text: text.replace(",", ";"),
    "decimal comma": lambda text: text.replace(",", ";").replace(".", ","),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "no last line end": str.rstrip,
    "title rows": lambda text: "合成データの一覧,令和2年\n\n" + text,
    "empty rows": lambda text: text.replace("\n", "\n,,\n\n", 3),
    "trailing commas": lambda text: text.replace("\n", ",,,\n"),
    "empty first column": lambda text: re.sub("(?m)^(?=.)", ",", text),
    "all quoted": lambda text: cells(text, quoted),
    "spaces after commas": lambda text: text.replace(",", ", "),
    "header case and spaces": lambda text: in_header(text, lambda cell: f" {cell.upper()}　"),
    "japanese headers": lambda text: in_header(text, lambda cell: JAPANESE.get(cell, cell)),
    "full-width digits": lambda text: in_rows(
        text, lambda cell: cell.translate(FULL_WIDTH) if re.fullmatch(r"[-\d.]+", cell) else cell
    ),
    "thousands": lambda text: in_rows(text, grouped),
    "whole numbers as reals": lambda text: in_rows(
        text, lambda cell: f"{cell}.0" if cell.isdigit() else cell
    ),
    "degrees and minutes": lambda text: in_rows(
        text, lambda cell: quoted(ANGLES[cell]) if cell in ANGLES else cell
    ),
}


def content(value):
    """A result as plain values, without the names of its file and sheet."""
    if dataclasses.is_dataclass(value):
        return {
            field.name: content(getattr(value, field.name)) for field in dataclasses.fields(value)
        }
    if isinstance(value, dict):
        return {key: content(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [content(item) for item in value]
    if isinstance(value, np.ndarray):
        return content(value.tolist())
    return re.sub(r" \[?Sheet1\]?", "", value) if isinstance(value, str) else repr(value)


@cache
def clean_result(reader):
    with tempfile.TemporaryDirectory() as folder:
        return content(TABLES[reader].run(TABLES[reader].files, Path(folder)))


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("reader", TABLES)
def test_every_reader_gives_the_clean_result(reader, form, tmp_path):
    parser = TABLES[reader]
    saved = {"a.csv": FORMS[form](parser.files["a.csv"])}
    assert content(parser.run(saved, tmp_path)) == clean_result(reader)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("reader", [name for name in TABLES if "columns" not in name])
def test_a_reports_layout_gives_the_clean_result(reader, seed, tmp_path):
    parser = TABLES[reader]
    saved = {"a.csv": laid_out(parser.files["a.csv"], np.random.default_rng(seed))}
    assert content(parser.run(saved, tmp_path)) == clean_result(reader)


def test_rows_far_down_a_table_are_not_dropped(tmp_path):
    parser = TABLES["strain curves"]
    text = parser.files["a.csv"].replace("\n粘土,0.01,", "\n" * 30_000 + "粘土,0.01,")
    assert content(parser.run({"a.csv": text}, tmp_path)) == clean_result("strain curves")


def test_a_total_under_whole_numbers_is_not_data(tmp_path):
    reader = "microtremor stations in metres"
    parser = TABLES[reader]
    text = parser.files["a.csv"] + "合計,1200,17.5\n"
    assert content(parser.run({"a.csv": text}, tmp_path)) == clean_result(reader)
