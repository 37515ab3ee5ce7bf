import csv
import os
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CATALOGUE = ROOT / "resources" / "faults.csv"
SAMPLE_DATA = Path(os.environ.get("YURE_SAMPLE_DATA", ROOT.parent / "shared" / "data"))


def csv_rows(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(line for line in file if not line.startswith("#")))


def reference(name):
    return csv_rows(ROOT / "test" / "reference" / name)
