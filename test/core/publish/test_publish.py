"""Palettes, histories, plane zones and workbooks."""

import io
import zipfile
from itertools import combinations
from xml.etree import ElementTree

import numpy as np
import pytest

from yure.core.publish.provenance import statements
from yure.core.publish.provenance.history import Step, inherited_lines, read_history
from yure.core.publish.shared.palettes import Palette, intensity_swatches, pl_swatches
from yure.core.publish.shared.workbook import Number, Table, workbook

# Machado, Oliveira and Fernandes (2009), severity 1, for linear RGB.
EYES = {
    "normal": np.eye(3),
    "protanopia": [
        [0.152286, 1.052583, -0.204868],
        [0.114503, 0.786281, 0.099216],
        [-0.003882, -0.048116, 1.051998],
    ],
    "deuteranopia": [
        [0.367322, 0.860646, -0.227968],
        [0.280085, 0.672501, 0.047413],
        [-0.011820, 0.042940, 0.968881],
    ],
}
SRGB_TO_XYZ = np.array(
    [[0.4124, 0.3576, 0.1805], [0.2126, 0.7152, 0.0722], [0.0193, 0.1192, 0.9505]]
)


def lab(colour, eye="normal"):
    rgb = np.array(list(bytes.fromhex(colour[1:]))) / 255
    linear = np.where(rgb > 0.04045, ((rgb + 0.055) / 1.055) ** 2.4, rgb / 12.92)
    ratio = SRGB_TO_XYZ @ np.clip(EYES[eye] @ linear, 0, 1) / SRGB_TO_XYZ.sum(axis=1)
    x, y, z = np.where(ratio > (6 / 29) ** 3, np.cbrt(ratio), ratio * 841 / 108 + 4 / 29)
    return np.array([116 * y - 16, 500 * (x - y), 200 * (y - z)])


def test_greys_darken_with_every_class():
    for swatches in (intensity_swatches(Palette.GREY, 0), pl_swatches(Palette.GREY)):
        colours = np.array([lab(swatch.colour) for swatch in swatches])
        steps = np.diff(colours[:, 0])
        assert abs(colours[:, 1:]).max() < 0.01
        assert steps.min() > 2.3  # a just noticeable difference
        assert steps[:5].min() > 10


@pytest.mark.parametrize("eye", EYES)
def test_the_colour_blind_set_keeps_every_pair_of_classes_apart(eye):
    intensity = intensity_swatches(Palette.COLOUR_BLIND, 0)[:-1]  # class 0 has no colour
    for swatches in (intensity, pl_swatches(Palette.COLOUR_BLIND)):
        pairs = combinations([lab(swatch.colour, eye) for swatch in swatches], 2)
        assert min(np.linalg.norm(one - other) for one, other in pairs) > 15
    assert (np.diff([lab(swatch.colour, eye)[0] for swatch in intensity[:6]]) > 5).all()


def test_a_history_tells_settings_notes_warnings_and_inputs_apart():
    ground = ["Yure 0.1.0 yure:importground", "INPUT=z.csv", "[!] a gap", "[result] Ground"]
    own = ["Yure 0.1.0 yure:simpleintensity", "SIGMA=1", "a note", "PL=5 is a note", "[!] capped"]
    inputs = {"SITES": ground, "FAULT": ["made in C:/private"]}
    step = read_history([*own, "[result] Map", *inherited_lines(inputs)])
    assert (step.title, step.settings, step.warnings) == ("Map", {"SIGMA": "1"}, ["capped"])
    assert step.notes == ["a note", "PL=5 is a note"] and step.marks_warnings
    assert list(step.inputs) == ["SITES"] and step.input("SITES").warnings == ["a gap"]


def test_older_and_foreign_histories_claim_nothing():
    old = read_history(["Yure 0.1.0 yure:simpleintensity", "RELATION=1 (x)", "capped"], "Map")
    assert (old.notes, old.marks_warnings, old.choice("RELATION")) == (["capped"], False, 1)
    assert "Midorikawa et al. 1999" in str(next(statements.methods(old)))
    assert not list(statements.methods(read_history(["Digitised in 2004", "RELATION=1"])))


@pytest.mark.parametrize(
    ("files", "credited", "missing"),
    [
        ("Z-V4-JAPAN-AMP-VS400_M250-5235.zip", 1, 0),
        ("Z-V3-JAPAN-AMP-VS400_M250-5235.csv, own.csv", 1, 1),
        ("downloads", 0, 1),
    ],
)
def test_only_a_producers_own_file_name_earns_its_credit(files, credited, missing):
    known, unknown = statements.data_credits([Step("importground", settings={"INPUT": files})])
    assert (len(known), len(unknown)) == (credited, missing)


def test_a_workbook_keeps_text_as_text_and_numbers_unrounded():
    texts = ["=1+1", "<b>&", "a\x01", "_x0041_"]
    rows = [[text, Number(np.float64(1 / 3))] for text in texts] + [["none", Number(np.nan)]]
    archive = zipfile.ZipFile(io.BytesIO(workbook([Table("表", ["名前", "n"], rows)])))
    parts = {name: ElementTree.fromstring(archive.read(name)) for name in archive.namelist()}
    sheet = parts["xl/worksheets/sheet1.xml"]
    stored = [node.text for node in sheet.findall(".//{*}t")]
    assert stored[2:6] == ["=1+1", "<b>&", "a_x0001_", "_x005F_x0041_"]
    assert [float(node.text) for node in sheet.findall(".//{*}v")] == [1 / 3] * 4
    assert not sheet.findall(".//{*}f")


def test_a_map_with_site_response_says_that_other_places_have_the_increment():
    step = read_history(["Yure 0.2.0 yure:detailedintensity", "SURFACE=5 (x)"], "Map")
    text = " ".join(map(str, statements.methods(step)))
    assert "Nonlinear" in text and "elsewhere the increment" in text
