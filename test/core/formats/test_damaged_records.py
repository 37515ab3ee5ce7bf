"""Seeded damage to synthetic records: the answer is an error, a warning or the right values."""

import random

import numpy as np
import pytest

from support import record_files as made
from support.log import Log
from yure.core.errors import YureError
from yure.core.formats.records.strong_motion import read_records

_TIMED = made.rows_text([np.arange(300) / 100, *made.GAL])
CASES = {
    "SYN001.NS": made.knet_files(),
    "jma.csv": {"jma.csv": made.jma()},
    "plain.csv": {"plain.csv": f"time,NS (gal),EW (gal),UD (gal)\n{_TIMED}".encode()},
    "a.cnt": {"a.cnt": made.win32(), "a.ch": made.channel_table()},
    "a.ch": {"a.cnt": made.win32(), "a.ch": made.channel_table()},
    "a.zip": {"a.zip": made.packed(made.knet_files(), "zip")},
    "a.tgz": {"a.tgz": made.packed(made.knet_files())},
}


def outcome(folder, files):
    """The records, or None if the user was told of a problem."""
    log = Log()
    try:
        records = list(read_records([made.written(folder, files)], monitor=log.monitor))
    except YureError as error:
        assert any(name.split(".")[0] in str(error) for name in files) or "No acc" in str(error)
        return None
    for record in records:
        assert np.isfinite(record.acceleration_gal).all() and 0 < record.step_s <= 0.1
    return None if log.warnings else records


@pytest.mark.parametrize("name", CASES)
def test_a_cut_never_changes_a_value(tmp_path, name):
    files, data = CASES[name], CASES[name][name]
    [whole] = outcome(tmp_path, files)
    ends = random.Random(1).sample(range(len(data)), 80) + list(range(len(data) - 12, len(data)))
    told = 0
    for end in ends:
        records = outcome(tmp_path, {**files, name: data[:end]})
        told += records is None
        for record in records or []:
            # Cut between rows, a format that states no length is a shorter, valid record.
            samples = record.acceleration_gal.shape[1]
            assert samples == 300 or name in ("jma.csv", "plain.csv", "a.cnt")
            expected = made.centred(whole.acceleration_gal[:, :samples])
            assert record.acceleration_gal == pytest.approx(expected)
    assert told > 60


@pytest.mark.parametrize("name", CASES)
def test_any_damage_gives_an_error_or_a_sound_record(tmp_path, name):
    files, rng = CASES[name], random.Random(2)
    [whole] = outcome(tmp_path, files)
    pieces = [b"", b"\0", b"\xff" * 4, b"\n", b'"', b",", b" ", b"0", b"-", b"9" * 30, b"e308"]
    for _ in range(150):
        data = bytearray(files[name])
        at = rng.randrange(rng.choice([40, min(500, len(data)), len(data)]))
        data[at : at + rng.choice([0, 1, 1, 4, 30])] = rng.choice([*pieces, rng.randbytes(2)])
        for record in outcome(tmp_path, {**files, name: bytes(data)}) or []:
            if name in ("SYN001.NS", "a.zip"):  # which state their length and peak, or a checksum
                gal, expected = record.acceleration_gal, whole.acceleration_gal
                assert gal.shape == expected.shape and record.step_s == whole.step_s
                assert abs(gal).max(axis=1) == pytest.approx(abs(expected).max(axis=1), rel=2e-3)


@pytest.mark.parametrize("name", ["SYN001.NS", "jma.csv", "plain.csv"])
def test_a_lost_or_doubled_line_is_noticed(tmp_path, name):
    files, rng = CASES[name], random.Random(3)
    lines = files[name].splitlines(keepends=True)
    for at in rng.sample(range(2, len(lines) - 1), 30):
        for edited in (lines[:at] + lines[at + 1 :], lines[: at + 1] + lines[at:]):
            assert outcome(tmp_path, {**files, name: b"".join(edited)}) is None
