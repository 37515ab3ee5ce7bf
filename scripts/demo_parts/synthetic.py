"""Made-up ground, population and zones around a fault, in the layouts of the real files."""

from __future__ import annotations

import json
from pathlib import Path

import numpy as np

from yure.core.grid import mesh

Bounds = tuple[float, float, float, float]  # west, south, east, north


def _cells(bounds: Bounds) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Codes, and positions from 0 to 1 across the area."""
    west, south, east, north = bounds
    lon, lat = np.meshgrid(np.arange(west, east, 1 / 320), np.arange(south, north, 1 / 480))
    lon, lat = lon.ravel() + 1 / 640, lat.ravel() + 1 / 960
    codes = mesh.encode(mesh.index_at(lon, lat, 250), 250)
    return codes, (lon - west) / (east - west), (lat - south) / (north - south)


def _lowland(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """1 in the middle of a winding plain, 0 in the mountains."""
    middle = 0.6 + 0.25 * (y - 0.5) + 0.05 * np.sin(9 * y)
    return np.exp(-(((x - middle) / (0.17 + 0.05 * np.sin(14 * y + 6 * x))) ** 2))


def write_ground(path: Path, bounds: Bounds) -> Path:
    codes, x, y = _cells(bounds)
    avs30_m_s = 650 - 480 * _lowland(x, y)
    rows = (f"{code},{avs30:.1f}\n" for code, avs30 in zip(codes, avs30_m_s))
    path.write_text("# SYNTHETIC: not real ground\n# CODE, AVS\n" + "".join(rows), "utf-8")
    return path


def write_population(path: Path, bounds: Bounds) -> Path:
    codes, x, y = _cells(bounds)
    people = np.random.default_rng(1).poisson(60 * _lowland(x, y) ** 4 * (1.1 + np.sin(20 * y)))
    rows = (f"{code},{count}\n" for code, count in zip(codes, people) if count)
    path.write_text("# SYNTHETIC: not real people\nmesh_code,population\n" + "".join(rows), "utf-8")
    return path


def write_zones(path: Path, bounds: Bounds) -> Path:
    west, south, east, north = bounds
    lon, lat = np.linspace(west, east, 4).tolist(), np.linspace(south, north, 4).tolist()
    features = []
    for number in range(9):
        (w, e), (s, n) = lon[number % 3 :][:2], lat[2 - number // 3 :][:2]
        shape = {"type": "Polygon", "coordinates": [[[w, s], [e, s], [e, n], [w, n], [w, s]]]}
        name = f"Synthetic {'ABCDEFGHI'[number]}"
        features.append({"type": "Feature", "geometry": shape, "properties": {"name": name}})
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}), "utf-8")
    return path
