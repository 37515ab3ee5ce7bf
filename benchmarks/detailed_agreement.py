"""The detailed method beside published results. Name any of band, catalogue, shiga, shiga_rock."""

from __future__ import annotations

import json
import sys

import checkout  # noqa: F401
import numpy as np

from support import sources
from support.paths import SAMPLE_DATA, reference
from support.sources import QUIET
from yure.core.detailed_method import DetailedSettings, attenuation_curve, detailed_shaking
from yure.core.formats.catalogue import catalogue_faults
from yure.core.formats.ground import read_ground
from yure.core.formats.population import read_population
from yure.core.grid.coverage import centred_in
from yure.core.measures.intensity import CLASSES, class_numbers
from yure.core.recipe.model import source_model
from yure.core.recipe.options import SourceOptions
from yure.core.simple_method import simple_shaking
from yure.core.site.column import GENERIC, Column, column_from
from yure.core.waves.settings import WaveSettings
from yure.core.waves.subfaults import Subfaults
from yure.core.waves.synthesis import Synthesiser


def band() -> None:
    synthesiser = Synthesiser(sources.band_source(), WaveSettings(1, 20, fmax_exponent=4.2))
    print("km east, PGA / NIED's, PGV / NIED's (geometric means of both horizontals)")
    for row in reference("sgf_band.csv"):
        motions = synthesiser.motions(sources.site(float(row["east_of_top_edge_km"])), GENERIC)
        peaks = [abs(np.array([m.acceleration_gal, m.velocity_cm_s])).max(-1) for m in motions]
        pga, pgv = np.exp(np.log(peaks)[..., :2].mean(axis=(0, 2)))
        ratios = pga / float(row["pga_gal"]), pgv / float(row["pgv_cm_s"])
        print(row["east_of_top_edge_km"], *(f"{ratio:.2f}" for ratio in ratios))


def catalogue() -> None:
    print("fault, type, Mw, mean log10(PGV / Si and Midorikawa): even in log distance, in area")
    named = [(fault.fault_id, source) for fault, source in sources.catalogue_sources()]
    for name, source in [*named, ("synthetic", sources.great_source())]:
        planes, means = source.fault(), []
        for by_area in (False, True):
            sites = sources.sites_around(planes, 60, by_area)
            result = detailed_shaking(source, *sites, 600.0, monitor=QUIET)
            ratio = result["pgv_base"] / attenuation_curve(planes, result["dist_km"])[0]
            means.append(f"{np.log10(ratio).mean():+.2f}")
        print(name, source.event_type.value, f"{planes.mw:.2f}", *means, flush=True)


def shiga(deep: Column = GENERIC) -> None:
    """The highest class among each municipality's populated cells."""
    ground = read_ground(list((SAMPLE_DATA / "jshis_surface").glob("*-5[23]3[56].csv")))
    people = read_population([SAMPLE_DATA / "population" / "shiga_250m_2015.csv"])
    cells = people.select(people.values["population"] > 0)
    sites = (*cells.centres(), ground.value_at("avs30", *cells.centres()))
    inside = {}
    boundaries = (SAMPLE_DATA / "boundaries" / "N03-21_25_210101.json").read_text("utf-8")
    for feature in json.loads(boundaries)["features"]:
        shape = feature["geometry"]
        parts = [shape["coordinates"]] if shape["type"] == "Polygon" else shape["coordinates"]
        own = centred_in([[np.array(ring) for ring in part] for part in parts], 250)
        code = feature["properties"]["N03_007"]
        inside[code] = inside.get(code, False) | own.contains(cells.index)

    rows, faults = reference("max_intensity_shiga.csv"), {f.fault_id: f for f in catalogue_faults()}
    differences: dict[str, list[int]] = {"simple": [], "detailed": []}
    for column in list(rows[0])[3:]:
        fault_id, case = column.rsplit("_", 1)
        model = source_model(faults[fault_id], SourceOptions(case_names=[case]), QUIET)
        source, settings = Subfaults.from_model(model), DetailedSettings(spacing_m=1000)
        maps = {
            "simple": simple_shaking(faults[fault_id], *sites, monitor=QUIET),
            "detailed": detailed_shaking(source, *sites, deep, settings, QUIET),
        }
        for method, result in maps.items():
            classes = np.maximum(class_numbers(result["intensity"]), CLASSES.index("4"))
            found = [
                int(classes[inside[row["jis_code"]]].max()) - CLASSES.index(row[column].strip("<="))
                for row in rows
                if row[column]
            ]
            differences[method] += found
            print(column, method, *found, flush=True)
    for method, found in differences.items():
        off = np.abs(found)
        print(
            f"{method}: {len(off)} entries, {np.mean(off == 0):.1%} equal, "
            f"{np.mean(off <= 1):.1%} within one class, mean difference {np.mean(found):+.2f}"
        )


if __name__ == "__main__":
    parts = {"band": band, "catalogue": catalogue, "shiga": shiga}
    parts["shiga_rock"] = lambda: shiga(column_from(GENERIC.materials[-1:], []))
    for name in sys.argv[1:] or parts:
        parts[name]()
