"""The published source-parameter tables, recomputed from their inputs."""

import csv
from decimal import Decimal

import pytest

from support.log import Log
from support.paths import CATALOGUE, ROOT, csv_rows, reference
from yure.core.formats.faults import read_faults
from yure.core.geodesy import Position
from yure.core.recipe.model import source_model
from yure.core.recipe.options import SourceOptions
from yure.core.recipe.table import parameter_table
from yure.core.source import scaling
from yure.core.source.fault import EventType, Segment
from yure.core.source.moment import build_fault

ROWS = reference("recipe_expected.csv")
QUIET = Log().monitor

# Sapporo's later models use the second of a fault's alternative ratios.
OPTIONS = {("sap_nopporo", "models 2-3"): SourceOptions(asperity_ratios="2:1")}
# These reports take Mj from the evaluated length although their moment comes from the area.
MJ_FROM_LENGTH = {"sap_ishikari_2007", "shi_biwako", "shi_suzuka"}


@pytest.fixture(scope="module")
def faults(tmp_path_factory):
    """The catalogue's faults. Those without a position get a synthetic one: no value needs it."""
    rows = [row for row in csv_rows(CATALOGUE) if row["fault_id"] != "aki_m69"]
    rows += [
        {**row, "fault_id": f"aki_13 {row['segment']}", "lte_length_km": ""}
        for row in rows
        if row["fault_id"] == "aki_13"
    ]
    ends = {}
    for row in rows:
        if not row["origin_lat"]:  # a fault's segments lie end to end
            lat_deg = ends.get(row["fault_id"], 35)
            row.update(origin_lat=lat_deg, origin_lon=140, strike_deg=0, dip_direction="")
            ends[row["fault_id"]] = lat_deg + float(row["length_km"]) / 111
        # Akita does not print its offshore faults' stress drop; this one fits all six.
        row["stress_drop_mpa"] = 3.183 if row["moment_rule"] == "crack" else ""
    path = tmp_path_factory.mktemp("inputs") / "faults.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
    # Akita's M6.9 beneath every cell: its length follows from Mj, and it is half as wide.
    length_km = scaling.length_from_jma_magnitude_km(6.9)
    plane = Segment.from_origin(Position(140, 39), 0, 90, length_km, length_km / 2, 3)
    beneath = build_fault("aki_m69", "", EventType.CRUSTAL, [plane])
    return {fault.fault_id: fault for fault in [*read_faults([path], monitor=QUIET), beneath]}


def computed(faults, row):
    key, segment, quantity = row["fault_id"], row["segment"], row["quantity"]
    if row["case"] == "segment alone":
        key, segment = f"{key} {segment}", ""
    if quantity == "Mj" and key in MJ_FROM_LENGTH:
        quantity = "Mj_from_length"
    fault = faults[key]
    model = source_model(fault, OPTIONS.get((key, row["case"]), SourceOptions()), QUIET)
    (entry,) = (
        entry
        for entry in parameter_table(model)
        if entry.quantity == quantity
        and segment == ("" if entry.segment is None else fault.segments[entry.segment].name)
    )
    assert entry.unit == row["unit"]
    return entry.value


def with_status(status):
    rows = [row for row in ROWS if row["status"] == status]
    names = [f"{row['fault_id']}-{row['segment']}-{row['quantity']}" for row in rows]
    return pytest.mark.parametrize("row", rows, ids=names)


@with_status("ok")
def test_a_published_value_is_reproduced(row, faults):
    value = computed(faults, row)
    if row["basis"] == "stepwise":  # the report rounded on the way
        assert value == pytest.approx(float(row["recomputed"]), rel=1e-5)
    else:
        # The recomputation has Akita's rigidity as 3.1212e10 Pa, where the input says 3.12e10.
        assert value == pytest.approx(
            float(row["recomputed"]), rel=4e-4 if row["report"] == "akita" else 1e-5
        )
        half_a_unit = 10.0 ** Decimal(row["printed"]).as_tuple().exponent / 2
        assert abs(value - float(row["printed"])) <= half_a_unit * (1 + 1e-9)


@with_status("misprint")
def test_the_manual_lists_yures_value_for_each_misprint(row, faults):
    start = f"| `{row['fault_id']}` | {row['segment']} | {row['quantity']} | {row['printed']} | "
    manual = (ROOT / "docs" / "source-model.md").read_text("utf-8").replace("| |", "|  |")
    (line,) = (line for line in manual.splitlines() if line.startswith(start))
    assert float(line[len(start) :].split("|")[0]) == pytest.approx(computed(faults, row), rel=5e-3)
