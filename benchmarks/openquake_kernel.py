"""Runs in OpenQuake's venv: the time of its distance and PGV for the sites in a .npy file."""

import json
import sys

import numpy as np
from measure import best_seconds
from openquake.hazardlib.geo import Mesh, PlanarSurface, Point
from openquake.hazardlib.gsim.si_midorikawa_1999 import SiMidorikawa1999Asc
from openquake.hazardlib.imt import PGV

lon, lat = np.load(sys.argv[1])
case = json.loads(sys.argv[2])
surface = PlanarSurface.from_corner_points(*(Point(*corner) for corner in case["corners"]))
sites = np.recarray(len(lon), [(name, float) for name in ("mag", "hypo_depth", "rrup", "vs30")])
sites.mag, sites.hypo_depth, sites.vs30 = case["mw"], case["depth_km"], 600
model, results = SiMidorikawa1999Asc(), np.zeros((4, 1, len(lon)))


def kernel():
    sites.rrup = surface.get_min_distance(Mesh(lon, lat))
    model.compute(sites, [PGV()], *results)
    return np.exp(results[0, 0])


np.save(sys.argv[3], kernel())
print(best_seconds(kernel))
