"""Damaged files, bombs and oversized requests end in a result or a message, under caps."""

import json
import subprocess
import sys

import pytest

if sys.platform != "linux":
    pytest.skip("the caps need Linux", allow_module_level=True)

from support.bombs import CASES
from support.paths import ROOT
from support.seeds import PARSERS


def child(*arguments):
    done = subprocess.run(
        [sys.executable, *arguments], cwd=ROOT / "test", capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def outcomes():
    return json.loads(child("-m", "support.bombs"))


@pytest.mark.parametrize("name", CASES)
def test_each_bomb_is_refused_or_harmless(name, outcomes):
    (result, message), words = outcomes[name], CASES[name][1]
    assert result == ("refused" if words else "read"), message
    assert (words or "") in message


def test_a_slice_of_the_fuzzer_finds_nothing():
    report = child(ROOT / "benchmarks" / "fuzz.py", "--cases", "15", "--case-seconds", "10")
    assert f"{15 * len(PARSERS):,} cases" in report
    assert " 0 failed" in report
