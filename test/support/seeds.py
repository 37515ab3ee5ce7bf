"""Every parser that Yure has, each with small synthetic files that it reads without complaint."""

import gzip
import io
import zipfile
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import xlsxwriter

from support import borehole_files, deep_files, jma_files, record_files, synthetic, tremor
from yure.core.formats.boreholes.read import read_logs
from yure.core.formats.boreholes.soil_tables import read_soils
from yure.core.formats.boreholes.strain_curves import read_strain_curves
from yure.core.formats.faults import read_faults
from yure.core.formats.faults.values import (
    parse_dip,
    parse_event_type,
    parse_side,
    parse_strike,
    parse_year,
)
from yure.core.formats.ground import read_ground
from yure.core.formats.ground.cell_table import cell_tables, table_rows
from yure.core.formats.ground.deep import read_deep_model
from yure.core.formats.ground.intensity_map import MAP_INTENSITY
from yure.core.formats.observations import dispersion as dispersion_table
from yure.core.formats.observations.read import read_observations
from yure.core.formats.population import read_population
from yure.core.formats.records.microtremor import read_stations
from yure.core.formats.records.places import read_places
from yure.core.formats.records.strong_motion import read_records
from yure.core.grid.merge import merge_measurements
from yure.core.measures.intensity import check_intensity, parse_intensity_class
from yure.core.monitor import Monitor
from yure.core.observed.stations import Measure
from yure.core.publish.provenance.history import read_history
from yure.core.recipe import notation
from yure.core.tables import values
from yure.core.tables.table import read_tables
from yure.core.waves.batches import parse_periods

QUIET = Monitor(on_info=str, on_warning=str)  # a message that cannot be worded is a failure too
SOILS = read_soils()


class Parser(NamedTuple):
    read: Callable  # takes a list of paths
    files: dict  # name and content
    pack: Callable = dict  # from those, mutated, to the files that are read

    def run(self, files, folder):
        packed = self.pack({name: encoded(content) for name, content in files.items()})
        return self.read([str(synthetic.write(folder / n, data)) for n, data in packed.items()])


def encoded(content):
    return content.encode() if isinstance(content, str) else content


def workbook(rows):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"strings_to_numbers": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    return data.getvalue()


def _quietly(read):
    return lambda paths: read(paths, monitor=QUIET)


def _typed(*parsers):
    def read(paths):
        with open(paths[0], encoding="utf-8", errors="replace") as file:  # noqa: PTH123
            return [parse(line) for parse, line in zip(parsers, file.read().split("\n"))]

    return read


def _history(paths):
    with open(paths[0], encoding="utf-8", errors="replace") as file:  # noqa: PTH123
        step = read_history(file.read().split("\n"))
    return [(s.choice("SITE"), s.number("MW")) for s in step.steps()], step.shaking()


def _logs(paths):
    logs, unread = read_logs(paths, QUIET)
    return [(log, [SOILS.class_of(s.name) for s in log.strata]) for log in logs], unread


def _curves(paths):
    return dispersion_table.read_curves(read_tables(paths, dispersion_table.COLUMNS, QUIET), QUIET)


def _map(paths):
    tables = cell_tables(paths[0], "", MAP_INTENSITY, QUIET)
    parts = [rows for t in tables for rows in table_rows(t, "intensity", check_intensity, QUIET)]
    return merge_measurements(parts, QUIET)


def _records(paths):
    return list(read_records(paths, monitor=QUIET))


def _points(marker, *points):
    rows = (f"NaN,NaN,136.0,{lat},{depth}\n" for lat, depth in points)
    return f"# {marker}\n# JLON,JLAT,WLON,WLAT,DEP\n{''.join(rows)}"


def _table(read, text):
    return Parser(read, {"a.csv": text})


_ground, _people, _faults = map(_quietly, (read_ground, read_population, read_faults))
_deep, _observed, _tremor = map(_quietly, (read_deep_model, read_observations, read_stations))
_CLOUD = "".join(
    f"{n + 1},136.{n % 3}03,33.{n // 3}47,136.{n % 3}00,33.{n // 3}50,{10 + 2 * (n // 3)}.0\n"
    for n in range(9)
)
_WAVE = record_files.rows_text([np.arange(40) / 100, *record_files.GAL[:, :40]])
_NOISE = tremor.every_size(most_bits=12)

TABLES = {
    "ground": _table(_ground, "mesh_code,avs30,備考\n5235000011,180.5,低地\n5235000012,1200,山\n"),
    "population": _table(_people, "mesh_code,町名,人口\n5235000011,甲,1234\n5235000012,乙,5\n"),
    "intensity map": _table(
        _map, "mesh_code,計測震度,備考\n5235000011,5.25,低地\n5235000012,6.5,山\n"
    ),
    "faults": _table(
        _faults,
        "name,segment,origin_lat,origin_lon,strike_deg,dip_deg,length_km,width_km,top_km,"
        "rake_deg,dip_direction,event_type,mw,year,asperity_ratios,m0_given_nm,datum\n"
        "合成断層,北,35.25,136.125,10,45,20.5,14,2,90,E,crustal,6.9,2020,2:1,2e+19,JGD2011\n"
        "合成断層,南,35.5,136.25,10,45,18,14,2,90,E,crustal,6.9,2020,1:1,2e+19,JGD2011\n",
    ),
    "faults as reported": _table(
        _faults,
        "断層№,断層名,ケース,緯度,経度,走向,傾斜角,長さ,幅,上端深さ,種別,公表年\n"
        "F01,合成断層,ケース1,35.25,136.125,N10°E,45°W,20.5,14,2,内陸型,平成26年\n"
        "F01,合成断層,ケース2,35.25,136.125,N10°E,東傾斜60度,20.5,14,2,内陸型,平成26年\n",
    ),
    "deep layers": _table(
        _deep,
        "層厚,vs,vp,density,qs\n100.5,600,2000,1900,60\n1400,1400,3000,2250,150\n"
        ",3100,5500,2600,300\n",
    ),
    "boreholes": _table(
        _logs,
        "name,lat,lon,bottom_m,soil_name,n_value,vs,water_m,fc,d50,pi,weight\n"
        "孔1,35.25,136.125,2.5,細砂,6,140,1.5,12,0.2,5,18\n"
        "孔1,35.25,136.125,20,砂礫,50/18,350,1.5,3,2.5,0,20\n",
    ),
    "soil names": _table(
        lambda paths: read_soils(paths, monitor=QUIET), "soil_name,class\n合成土,1\n試験土,2\n"
    ),
    "soil classes": _table(
        lambda paths: read_soils([], paths, QUIET),
        "class,name_ja,kind,weight_below_water,weight_above_water,d50_mm,ota_goto_f,generic_pi\n"
        "90,合成土,sand,18.5,16.5,0.25,1.1,0\n91,試験土,clay,15,13,0.01,1,30\n",
    ),
    "strain curves": _table(
        lambda paths: read_strain_curves(paths, SOILS, QUIET),
        "soil,strain,G/G0,damping\n粘土,1e-06,1,0.02\n粘土,0.001,0.45,0.1\n粘土,0.01,0.1,0.2\n",
    ),
    "strain coefficients": _table(
        lambda paths: read_strain_curves(paths, SOILS, QUIET),
        "ひずみ,a1,a2,b1,b2,c1,c2,d1,d2\n0.0001,0.8,0,0.1,0,0.03,0,0,0\n"
        "0.001,0.4,0,0.3,0,0.1,0,0,0\n0.01,0.1,0,0.5,0,0.2,0,0,0\n",
    ),
    "observed stations": _table(
        _observed,
        "name,lat,lon,intensity,avs30\n甲,35.25,136.125,5.2,1250\n乙,35.5,136.25,4.6,300\n",
    ),
    "microtremor stations": _table(
        _quietly(read_places), "name,lat,lon\n甲,35.25,136.125\n乙,35.5,136.25\n"
    ),
    "microtremor stations in metres": _table(
        _quietly(read_places), "name,x,y\n甲,0,-12.5\n乙,1200,30\n"
    ),
    "dispersion curves": _table(
        _curves,
        "name,freq_hz,c_m_s,sd,lat,lon\n"
        + "".join(f"甲,{n / 2:g},{1500 - 150 * n},25.5,35.25,136.125\n" for n in range(1, 9)),
    ),
    "record columns": _table(_records, "時間 (s),NS (gal),EW (gal),UD (gal)\n" + _WAVE),
    "microtremor columns": _table(
        _tremor,
        "時間,NS,EW,UD\n" + record_files.rows_text([np.arange(300) / 100, *record_files.GAL]),
    ),
    "boreholes with elevations": _table(
        _logs,
        "孔名,緯度,経度,下端深度,土質名,N値,孔内水位,水位標高,孔口標高\n"
        "孔1,35.25,136.125,20,崩積土,6,GL-1.5,84.5,86\n孔2,35.5,136.25,20,砂礫,30,,99.5,102.5\n",
    ),
    "GEM stations": _table(
        lambda paths: read_observations(paths, Measure.PGA, monitor=QUIET),
        "STATION_ID,LONGITUDE,LATITUDE,STATION_TYPE,PGA_VALUE\n"
        "A,136.125,35.25,seismic,0.25\nB,136.25,35.5,seismic,0.125\n",
    ),
}

_PEOPLE = encoded(TABLES["population"].files["a.csv"])
BOOK = workbook(line.split(",") for line in _PEOPLE.decode().splitlines())
with zipfile.ZipFile(io.BytesIO(BOOK)) as _book:
    BOOK_PARTS = {n: _book.read(n) for n in _book.namelist() if "book" in n or "/sh" in n}
_WIN32 = {"a.cnt": record_files.win32(), "a.ch": record_files.channel_table()}
_ZIP = record_files.packed({"資料/a.csv": _PEOPLE}, "zip")
_TAR = gzip.decompress(record_files.packed({"資料/a.csv": _PEOPLE}))[:3072]


def _xml(version):
    log = borehole_files.log_xml(
        version=version, tests=borehole_files.TESTS[::6], velocities=[(0, 20, 180)]
    )
    return Parser(_logs, {"BED1.XML": log, "STB1.XML": borehole_files.soil_tests_xml(シルト分=9)})


PARSERS = {
    **TABLES,
    "zip": Parser(_people, {"a.zip": _ZIP}),
    "zip in a zip": Parser(
        _people, {"a.zip": _ZIP}, lambda files: {"b.zip": record_files.packed(files, "zip")}
    ),
    "tar": Parser(_people, {"a.tar": _TAR}),
    "tar.gz": Parser(_people, {"a.tar.gz": gzip.compress(_TAR, mtime=0)}),
    "gzip": Parser(_people, {"a.csv.gz": gzip.compress(_PEOPLE, mtime=0)}),
    "xlsx": Parser(_people, {"a.xlsx": record_files.packed(BOOK_PARTS, "zip")}),
    "xlsx parts": Parser(
        _people, BOOK_PARTS, lambda files: {"a.xlsx": record_files.packed(files, "zip")}
    ),
    "J-SHIS ground": _table(_ground, synthetic.jshis_text({"5235000011N": 200, "5235000012N": 0})),
    "e-Stat": _table(_people, synthetic.estat_bytes({523500001: 3, 523500002: 40, 523500003: 9})),
    "J-SHIS map": _table(
        _map,
        "# AREA\n# JLON,JLAT,WLON,WLAT\n135.70,34.90,135.697,34.903\n# DATA\n"
        "# CODE,BV,BI,EB,AMP,SI\n5235360011N,50.0,5.6,600.0,0.5,6.1\n",
    ),
    "future population": _table(
        lambda paths: read_population(paths, count_column="2050", monitor=QUIET),
        "MESH_ID,PTN_2020,PTN_2050,HITOKU2050\n5235360011,12.5,8.25,@\n5235360012,2,1.5,*\n",
    ),
    "J-SHIS faults": Parser(
        _faults,
        {
            "a.csv": "# DATE = 2020-01-02\nPSE_XNEW,1\nX000101,-6.9,1,合成断層\n"
            "1,136.003,34.997,136.000,35.000,3.0,20.0,18.0,0.0,45.0\n",
            "b.csv": "# EQCODE,EQTYPE,SPTYPE,MTTYPE,CRTYPE\nPSE_XNEW,3,3,1,0\n",
        },
    ),
    "J-SHIS surfaces": _table(_faults, f"PLE_ANNKI,1\nANN99,-8.0,20.0,9,合成トラフ\n{_CLOUD}"),
    "J-SHIS patterns": _table(
        _faults, f"PLE_ANNKI,AN999,2\n1,-8.0,20.0,9,1\n{_CLOUD}2,-7.9,15.0,9,2\n{_CLOUD}"
    ),
    "J-SHIS alternatives": Parser(
        _faults,
        {
            "a.csv": "LND_BAKIT,1,2,1\n1,-7.5,0.5,1\n2,7.0,0.5,1\n1,90.0,24.0,2\n"
            "1,139.003,38.997,139.000,39.000,3.0,0.0,45.0\n"
            "2,139.203,39.997,139.200,40.000,3.0,180.0,45.0\n",
            "b.csv": "# CODE,PROC,P_T30,P_T50,NAME\nBAKIT,POI,2.0E-02,3.3E-02,合成沖の地震\n",
        },
    ),
    "J-SHIS scenario": _table(
        _faults,
        _points("FLT", (35, 2000), (35.18, 2000), (35.18, 18000), (35, 18000))
        + _points("ASP1", (35.054, 6000), (35.126, 6000), (35.126, 14000), (35.054, 14000))
        + _points("DES", (35.054, 14000)),
    ),
    "ShakeMap rupture": Parser(
        _faults,
        {
            "a.json": '{"metadata": {"id": "x", "mag": 6.6, "rake": 90}, "features": [{"geometry": '
            '{"type": "MultiPolygon", "coordinates": [[[[136, 35, 1], [136, 35.27, 1], '
            "[136.11, 35.27, 11], [136.11, 35, 11], [136, 35, 1]]]]}}]}"
        },
    ),
    "ShakeMap text": _table(
        _faults, "# x\n35 136 1\n35.27 136 1\n35.27 136.11 11\n35 136.11 11\n35 136 1\n>\n"
    ),
    "typed dips and years": _table(_typed(parse_dip, parse_year), "北西傾斜60°\n平成26年"),
    "J-SHIS deep model": Parser(
        _deep,
        {
            "LYRD.csv": deep_files.lyrd_text({52350000: {3: 90, 9: 700}, 52350001: {9: 500}}),
            "PYS.csv": deep_files.pys_text(),
        },
    ),
    **{f"borehole XML {version}": _xml(version) for version in ("1.10", "4.00")},
    "JMA intensity": Parser(
        _observed,
        {
            "i2030.dat": jma_files.event([jma_files.station(1000000 + n) for n in range(2)]),
            "code_p.dat": jma_files.site(1000000) + jma_files.site(1000001, lat="3520"),
        },
    ),
    "stations by name": Parser(
        _observed,
        {
            "a.csv": "都道府県,震度,観測点名\n合成県,震度５弱,合成町 試験村＊\n",
            "code_p.dat": jma_files.site(1000000) + jma_files.site(1000001, name="試験村"),
        },
    ),
    "JMA record": _table(_records, b"".join(record_files.jma().splitlines(True)[:27])),
    "record with notes": _table(
        _records, "unit: gal\ndt = 0.01\n" + record_files.rows_text(record_files.GAL[:, :12], " ")
    ),
    "K-NET": Parser(_records, {"a.NS": record_files.knet(record_files.COUNTS[0, :20], "N-S", 20)}),
    "WIN32": Parser(_records, _WIN32),
    "WIN32 microtremor": Parser(_tremor, _WIN32),
    "miniSEED": Parser(
        _tremor,
        {
            "a.mseed": b"".join(
                tremor.mseed(_NOISE[:100], f"HH{part}", encoding=encoding)
                for part, encoding in zip("ZNE", (10, 11, 4))
            )
        },
    ),
    "K-NET CSV": _table(_records, record_files.knet_csv(record_files.GAL[:, :20], 20)),
    "KiK-net CSV": _table(
        _records, record_files.knet_csv(record_files.GAL[:, :40].reshape(6, 20), 20)
    ),
    "WIN": Parser(_records, {"20010203.04": record_files.win(), "a.ch": _WIN32["a.ch"]}),
    "WIN without a table": Parser(
        lambda paths: read_stations(paths, ["UD"], monitor=QUIET),
        {"a.dat": record_files.win(record_files.COUNTS[:1])},
    ),
    "SAC": Parser(
        _records,
        {
            f"{part}.sac": record_files.sac(1e7 * gal[:20], part, order, idep=8)
            for part, order, gal in zip("NEU", ("<", ">", "text"), record_files.GAL)
        },
    ),
    "SAC microtremor": Parser(_tremor, {"a.sac": record_files.sac(_NOISE[:20])}),
    "SAF": Parser(_tremor, {"a.saf": tremor.saf(*_NOISE[:60].reshape(3, 20))}),
    "stations without a header": _table(_quietly(read_places), "A 0 0\nB 10.5 -3\n"),
    "typed values": _table(
        _typed(
            *(values.parse_number, values.parse_degrees, parse_strike, parse_side),
            *(parse_event_type, values.parse_mesh_code, parse_intensity_class),
            *(parse_periods, SOILS.class_of),
        ),
        "1,234.5\n北緯35° 18' 11\"\nN20°E\n北西\n内陸\n5235-00-00\n震度6弱\n0.2, 1\n粘土・礫混り砂",
    ),
    "source notation": _table(
        _typed(
            notation.parse_ratios,
            notation.parse_places,
            notation.parse_point,
            notation.parse_case_depths,
        ),
        "2:1|1\n4-18,4-12; 11,8\n11,12\ncase1:12.9 10",
    ),
    "history": _table(
        _history,
        "Yure 0.1.0 yure:styleintensity\nSITE=1\nMW=7.1\n[!] a warning\n[result] title\n"
        "[INPUT] Yure 0.1.0 yure:simpleintensity\n[INPUT] SITE=0\n[INPUT] [result] first",
    ),
}
