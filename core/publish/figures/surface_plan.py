"""A curved fault's source model seen from above, as SVG: asperities, start, times and depths."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...arrays import Bools, Floats
from ...errors import Message
from ...recipe.cases import Case
from ...recipe.model import SourceModel
from ...source.surface import KM_PER_DEG, Surface
from ..shared.page import Language
from ..shared.steps import round_step
from .unfolded_planes import ASPERITY, HALO, TIME, contour_interval_s, star, text

_WIDTH, _TALLEST, _MARGIN = 720, 440, 46
_DEPTH = "#666"


class _Map:
    """Places in the figure are complex numbers: x to the right and y downwards."""

    def __init__(self, lon_deg: Floats, lat_deg: Floats) -> None:
        self.low = np.array([lon_deg.min(), lat_deg.min()])
        self.high = np.array([lon_deg.max(), lat_deg.max()])
        self._squeeze = math.cos(math.radians(self.low[1] + self.high[1]) / 2)
        wide, tall = (self.high - self.low) * [self._squeeze, 1]
        self.per_deg = min((_WIDTH - 2 * _MARGIN) / wide, _TALLEST / tall)
        self.left, self.bottom = (_WIDTH - wide * self.per_deg) / 2, 14 + tall * self.per_deg

    def at(self, lon_deg: Floats | float, lat_deg: Floats | float) -> Floats:
        east, north = (lon_deg - self.low[0]) * self._squeeze, lat_deg - self.low[1]
        return np.asarray(self.left + 1j * self.bottom + (east - 1j * north) * self.per_deg)


def plan_svg(model: SourceModel, surface: Surface, case: Case, say: Language) -> str:
    grid, values = model.grids[0], model.subfaults(case, 0)
    on, layout, (lon_deg, lat_deg, _) = grid.on, case.layouts[0], grid.nodes()
    rings = [_corners(nodes)[:, on] for nodes in (lon_deg, lat_deg)]
    frame = _Map(*rings)
    cells, centres = frame.at(*rings).T, frame.at(values["lon"], values["lat"])
    parts = list(_graticule(frame))
    net = 'stroke="#000" stroke-opacity=".12" stroke-width=".5"' if len(cells) < 5000 else ""
    parts += [_path(cells, f'fill="#f4f4f4" {net}')] if net else []
    parts.append(_path(cells[layout[on] > 0], f'fill="{ASPERITY}" {net}'))
    parts += [_path([frame.at(*r.T)], 'fill="none" stroke="#1a1a1a"') for r in surface.outline]
    names = [centres[layout == number].mean() for number in range(1, layout.max() + 1)]
    start = complex(frame.at(*case.start.position))
    taken, labels = [*names, start], []
    for key, step, colour, line, font in (
        ("rupture_s", contour_interval_s(model, case), TIME, "", ""),
        ("depth_km", depth_interval_km(surface), _DEPTH, "opacity='.6'", 'font-style="italic"'),
    ):
        for level in np.arange(1, values[key][on].max() // step + 1) * step:
            if not len(pieces := _crossings(centres, values[key], on, level)):
                continue
            parts.append(_path(pieces, f'stroke="{colour}" stroke-width=".9" {line}'))
            room = abs(pieces[:, :1] - np.array(taken)).min(axis=1)
            inwards = abs(pieces[:, 0] - pieces[:, 0].mean())
            if room.max() > 16:
                taken.append(at := pieces[(np.minimum(room, 30) - inwards / 100).argmax(), 0])
                style = f'fill="{colour}" {font} {HALO}'
                labels.append(text(at.real, at.imag + 3, f"{level:g}", extra=style))
    bold = f'font-size="11" font-weight="bold" {HALO}'
    labels += [text(at.real, at.imag + 4, f"a{n}", extra=bold) for n, at in enumerate(names, 1)]
    parts += [*labels, star(start.real, start.imag, True), *_key(frame, values, on, say)]
    size = f'viewBox="0 0 {_WIDTH} {frame.bottom + 66:.0f}" width="100%"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-size="10">{"".join(parts)}</svg>'


def depth_interval_km(surface: Surface) -> float:
    top_km, bottom_km = surface.depth_range_km
    return round_step(max(bottom_km - top_km, 1) / 6)


def _corners(nodes: Floats) -> Floats:
    """Of each mesh between the nodes, once round it (first axis)."""
    return np.array([nodes[:-1, :-1], nodes[:-1, 1:], nodes[1:, 1:], nodes[1:, :-1]])


def _path(lines: Floats | list[Floats], style: str) -> str:
    steps = ("M" + " ".join(f"{at.real:.1f} {at.imag:.1f}" for at in line) + "z" for line in lines)
    return f'<path d="{"".join(steps)}" {style}/>'


def _crossings(places: Floats, values: Floats, on: Bools, level: float) -> Floats:
    """A contour as the two ends of its piece in each triangle of neighbouring subfaults."""
    halves = np.array([[0, 1, 2], [0, 2, 3]])
    at, above, usable = (
        _corners(array).reshape(4, -1).T[:, halves].reshape(-1, 3)
        for array in (places, values - level, on.astype(float))
    )
    next_at, next_above = np.roll(at, 1, axis=1), np.roll(above, 1, axis=1)
    cut = ((above > 0) != (next_above > 0)) & usable.all(axis=1, keepdims=True)
    share = above[cut] / (above[cut] - next_above[cut])
    return np.asarray(at[cut] + share * (next_at[cut] - at[cut])).reshape(-1, 2)


def _graticule(frame: _Map) -> Iterator[str]:
    step_deg = round_step(70 / frame.per_deg)
    lon_deg, lat_deg = (
        np.arange(math.ceil(low / step_deg), high / step_deg) * step_deg
        for low, high in zip(frame.low, frame.high)
    )
    for lon in lon_deg:
        ends = frame.at(lon, np.array([frame.low[1], frame.high[1]]))
        yield _path([ends], 'stroke="#ddd" stroke-width=".6"')
        yield text(ends[0].real, ends[0].imag + 14, f"{lon:g}°E")
    for lat in lat_deg:
        ends = frame.at(np.array([frame.low[0], frame.high[0]]), lat)
        yield _path([ends], 'stroke="#ddd" stroke-width=".6"')
        yield text(ends[0].real - 5, ends[0].imag + 3, f"{lat:g}°N", "end")


def _key(frame: _Map, values: dict[str, Floats], on: Bools, say: Language) -> Iterator[str]:
    """A scale bar, and the mean direction of slip on the map."""
    y, per_km = frame.bottom + 44, frame.per_deg / KM_PER_DEG
    bar_km = round_step(70 / per_km)
    yield f'<path d="M200 {y - 4:.1f}v4h{bar_km * per_km:.1f}v-4" fill="none" stroke="#1a1a1a"/>'
    yield text(194, y + 2, f"{bar_km:g} km", "end")
    strike, dip, rake = (np.radians(values[f"{key}_deg"][on]) for key in ("strike", "dip", "rake"))
    slip = np.exp(1j * strike) * (np.cos(rake) - 1j * np.sin(rake) * np.cos(dip))
    azimuth_deg = math.degrees(np.angle(slip.sum())) % 360
    turned = f'transform="translate(420 {y:.1f}) rotate({azimuth_deg:.1f})"'
    yield f'<path d="M0 14V-14m-4 7l4-7 4 7" fill="none" stroke="#1a1a1a" {turned}/>'
    label = Message("Slip of the hanging wall, towards {azimuth:.0f}°", azimuth=azimuth_deg)
    yield text(440, y + 2, say(label), "start")
