import pytest

from support.paths import CATALOGUE, csv_rows, reference
from support.synthetic import write
from yure.core.errors import YureError
from yure.core.formats.faults import read_faults
from yure.core.source.fault import EventType

HEADER = "fault_id,origin_lat,origin_lon,strike_deg,dip_deg,length_km,width_km,top_km"
ROW = "a,35.303,136.007,200,35,40,18,3"


def read(tmp_path, content, **options):
    return read_faults([write(tmp_path / "f.csv", content)], **options)


def test_the_catalogue_gives_every_located_fault_and_reports_the_rest(log):
    rows = csv_rows(CATALOGUE)
    faults = read_faults([CATALOGUE], monitor=log.monitor)
    located = [row for row in rows if row["origin_lat"]]
    assert {f.fault_id for f in faults} == {row["fault_id"] for row in located}
    assert sum(len(f.segments) for f in faults) == len(located)
    assert all(row["fault_id"] in log.warnings for row in rows if not row["origin_lat"])


def test_the_catalogues_moment_rules_give_the_published_magnitudes(log):
    faults = {f.fault_id: f for f in read_faults([CATALOGUE], monitor=log.monitor)}
    published = [
        row
        for row in reference("recipe_expected.csv")
        if (row["quantity"], row["status"], row["segment"]) == ("Mw", "ok", "")
        and row["fault_id"] in faults
    ]
    assert len(published) > 25
    for row in published:
        assert faults[row["fault_id"]].mw == pytest.approx(float(row["recomputed"]), abs=1e-4), row


def test_an_mw_column_overrides_the_rule_and_may_stand_on_one_row(tmp_path):
    content = f"{HEADER},moment_rule,mw\n{ROW},length,\na,35.48,135.993,192,45,22,18,3,length,7.1\n"
    (fault,) = read(tmp_path, content)
    assert (fault.mw, len(fault.segments)) == (7.1, 2)


def test_a_table_typed_from_a_japanese_report(tmp_path):
    content = (
        "表3 断層パラメータ\n"
        "断層名,地震タイプ,緯度,経度,走向,傾斜角(度),長さ（ｋｍ）,幅(km),上端深さ,Mw\n"
        "標津,内陸地殻内地震,北緯43° 57' 35\",東経145° 04' 48\",N216°E,４５°,56,18,3,7.1\n"
    )
    (fault,) = read(tmp_path, content.encode("cp932"))
    (segment,) = fault.segments
    assert (fault.name, fault.event_type, segment.dip_deg) == ("標津", EventType.CRUSTAL, 45)
    assert (*segment.start, segment.strike_deg) == pytest.approx((145.08, 43.95972, 216), abs=1e-5)


def test_ishikari_as_printed_with_a_dip_of_150_is_the_catalogues_plane(tmp_path):
    (fault,) = read(tmp_path, f"{HEADER}\na,42.9692,141.9148,164,150,26,18,9\n")
    (segment,) = fault.segments
    assert segment.start == pytest.approx((142.00265, 42.74426), abs=5e-4)  # 40 m
    assert (segment.strike_deg, segment.dip_deg) == pytest.approx((344, 30), abs=0.1)


def test_tokyo_datum_origins_are_converted(tmp_path):
    # J-SHIS lists this corner as 136.010, 35.300 on the Tokyo datum and 136.007, 35.303 on JGD2000.
    row = ROW.replace("35.303,136.007", "35.300,136.010")
    by_option = read(tmp_path, f"{HEADER}\n{row}\n", tokyo_datum=True)
    assert by_option == read(tmp_path, f"{HEADER},測地系\n{row},日本測地系\n")
    assert by_option[0].segments[0].start == pytest.approx((136.007, 35.303), abs=5e-4)


def test_a_magnitude_column_is_used_if_it_is_mw_and_else_pointed_out(tmp_path, log):
    assert read(tmp_path, f"{HEADER},マグニチュード(Mw)\n{ROW},7.2\n")[0].mw == 7.2
    assert read(tmp_path, f"{HEADER},Mj\n{ROW},7.5\n", monitor=log.monitor)[0].mw < 7
    assert "column Mj is not used" in log.warnings


def test_a_magnitude_far_from_the_faults_size_is_pointed_out(tmp_path, log):
    read(tmp_path, f"{HEADER},mw\n{ROW},7.5\n", monitor=log.monitor)
    assert "usually gives about 6.9" in log.warnings


def test_a_partly_located_fault_is_left_out_whole(tmp_path, log):
    content = f"{HEADER}\n{ROW}\n{ROW.replace('a', 'b')}\nb,,,192,45,22,18,3\n"
    assert [f.fault_id for f in read(tmp_path, content, monitor=log.monitor)] == ["a"]
    assert "not imported: b" in log.warnings


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (
            f"{HEADER}\na,136.007,35.303,200,35,40,18,3",
            r"f\.csv, row 2: Latitude 136\.007 .* swapped",
        ),
        (
            f"{HEADER}\na,35.303,136.007,200,35,40000,18,3",
            r"row 2: Length \(km\) is 40000.*not metres",
        ),
        (f"{HEADER}\na,35.303,136.007,200,35,40,18,3000", r"row 2: Top depth \(km\) is 3000"),
        (f"{HEADER}\na,35.303,136.007,200,,40,18,3", "row 2, column dip_deg: The value is missing"),
        (f"{HEADER}\na,35.303,,200,35,40,18,3", "row 2, column origin_lon: The value is missing"),
        (f"{HEADER}\na,351811,1360025,200,35,40,18,3", "not a position in degrees"),
        (f"{HEADER}\n{ROW[1:]}\n{ROW}", "row 2, column fault_id: The cell is empty"),
        (f"{HEADER}\n{ROW}\n{ROW}", "listed twice"),
        (
            f"{HEADER},mw\n{ROW},7\na,35,136,0,90,9,9,3,7.2\na,35,136,90,90,9,9,3,",
            "disagree on mw: 7.0 and 7.2",
        ),
        (f"{HEADER},mw\n{ROW},71", "Mw is 71"),
        (f"{HEADER},dip_direction\n{ROW},E", "said to dip to “E”"),
        (f"{HEADER},傾斜方向\n{ROW},左", "said to dip to “左”"),
        (f"{HEADER},event_type\n{ROW},volcanic", "column event_type: “volcanic”"),
        (f"{HEADER},moment_rule\n{ROW},guess", "“guess” is not a known moment rule"),
        (f"{HEADER},moment_rule\n{ROW},given", "no value is given"),
        (
            f"{HEADER.replace('length_km', 'length (m/s)')}\n{ROW}",
            "unit that does not fit length_km",
        ),
    ],
)
def test_doubtful_tables_are_refused_with_row_value_and_remedy(content, message, tmp_path):
    with pytest.raises(YureError, match=message):
        read(tmp_path, content)
