"""The unfolded fault-plane figure (断層面の展開図) as SVG: asperities, start and rupture times.

Each plane is seen from its hanging wall, with the strike running to the right.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...arrays import Floats
from ...errors import Message
from ...recipe.cases import Case
from ...recipe.model import SourceModel
from ..shared.page import Language
from ..shared.steps import round_step
from ..shared.words import compass_point, segment_name

_WIDTH, _LEFT, _RIGHT, _ABOVE, _BELOW = 720, 46, 46, 36, 34
_TALLEST, _NARROWEST_SLOT = 250, 96
ASPERITY, TIME = "#f6b48f", "#1f5fa8"
HALO = 'stroke="#fff" stroke-width="3" paint-order="stroke"'


def contour_interval_s(model: SourceModel, case: Case) -> float:
    last_s = max(model.times_s(case, n).max() for n in range(len(model.grids)))
    return round_step(last_s / 12)


def unfolded_svg(model: SourceModel, case: Case, key: str, say: Language) -> str:
    """`key` must differ between the figures of one page."""
    segments = model.fault.segments
    widest_km = max(segment.width_km for segment in segments)
    # Up to three segments share a line; more are wrapped at a scale that stays legible.
    line_km = sum(sorted(segment.length_km for segment in segments)[-3:])
    room = _WIDTH - (_LEFT + _RIGHT) * min(len(segments), 3)
    scale = min(room / line_km, _TALLEST / widest_km)
    interval_s = contour_interval_s(model, case)
    x, y, parts = 0.0, 0.0, []
    line_height = _ABOVE + widest_km * scale + _BELOW
    for number in _order(model):
        slot = _LEFT + max(segments[number].length_km * scale, _NARROWEST_SLOT) + _RIGHT
        if x and x + slot > _WIDTH + 1:
            x, y = 0.0, y + line_height
        drawing = "".join(_plane(model, case, number, scale, interval_s, f"{key}-{number}", say))
        parts.append(f'<g transform="translate({x + _LEFT:.1f} {y + _ABOVE:.1f})">{drawing}</g>')
        x += slot
    size = f'viewBox="0 0 {_WIDTH} {y + line_height:.0f}" width="100%"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-size="10">{"".join(parts)}</svg>'


def _order(model: SourceModel) -> list[int]:
    """Segments in the order of the longest one's strike, so that neighbours meet."""
    segments = model.fault.segments
    longest = max(segments, key=lambda segment: segment.length_km)
    along_km = [longest.plan_km(s.position(s.length_km / 2, 0))[0] for s in segments]
    return sorted(range(len(segments)), key=along_km.__getitem__)


def text(x: float, y: float, content: str, anchor: str = "middle", extra: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {extra}>{content}</text>'


def _plane(
    model: SourceModel,
    case: Case,
    number: int,
    scale: float,
    interval_s: float,
    key: str,
    say: Language,
) -> Iterator[str]:
    grid, layout = model.grids[number], case.layouts[number]
    width, height = grid.segment.length_km * scale, grid.segment.width_km * scale
    step_x, step_y = width / grid.columns, height / grid.rows
    frame = f'<rect width="{width:.1f}" height="{height:.1f}"'
    yield f'<clipPath id="{key}">{frame}/></clipPath>'
    runs = []
    for row, cells in enumerate(layout > 0):
        edges = np.flatnonzero(np.diff(cells, prepend=False, append=False)) * step_x
        for left, right in edges.reshape(-1, 2):
            runs.append(f"M{left:.2f} {row * step_y:.2f}H{right:.2f}v{step_y:.2f}H{left:.2f}z")
    yield f'<path d="{"".join(runs)}" fill="{ASPERITY}"/>'
    if min(step_x, step_y) > 3:
        lines = [f"M{n * step_x:.1f} 0V{height:.1f}" for n in range(1, grid.columns)]
        lines += [f"M0 {n * step_y:.1f}H{width:.1f}" for n in range(1, grid.rows)]
        yield f'<path d="{"".join(lines)}" stroke="#000" stroke-opacity=".15" stroke-width=".6"/>'
    yield f'{frame} fill="none" stroke="#1a1a1a" stroke-width="1.2"/>'
    yield from _contours(model, case, number, scale, interval_s, key)
    for label in range(1, int(layout.max()) + 1):
        rows, columns = np.nonzero(layout == label)
        place = (columns.mean() + 0.5) * step_x, (rows.mean() + 0.5) * step_y + 4
        yield text(*place, f"a{label}", extra=f'font-size="12" font-weight="bold" {HALO}')
    source = model.front(case, number).source
    if source.number == number:
        yield star(source.along_km * scale, source.down_km * scale, source == case.start)
    yield from _axes(model, number, scale, say)


def _contours(
    model: SourceModel, case: Case, number: int, scale: float, interval_s: float, key: str
) -> Iterator[str]:
    """A spherical front cuts a plane in circles about the foot of its source."""
    front, segment = model.front(case, number), model.grids[number].segment
    along_km, down_km, off_km = segment.project_km(front.source.position, front.source.depth_km)
    centre = np.array([along_km, down_km]) * scale
    size = np.array([segment.length_km, segment.width_km]) * scale
    farthest = math.hypot(*np.maximum(centre, size - centre))
    nearest = math.hypot(*(centre - np.clip(centre, 0, size)))
    angles = np.radians(np.arange(0, 360, 0.25))
    labelled: list[Floats] = []
    for step in range(1, 40):
        reach_km = (step * interval_s - front.delay_s) * front.speed_km_s
        radius = math.sqrt(max(reach_km**2 - off_km**2, 0)) * scale
        if reach_km <= off_km or not nearest < radius < farthest:
            continue
        yield (
            f'<circle cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}" fill="none" '
            f'stroke="{TIME}" stroke-width=".9" clip-path="url(#{key})"/>'
        )
        points = centre + radius * np.column_stack([np.cos(angles), np.sin(angles)])
        usable = ((points > 8) & (points < size - 7)).all(axis=1)
        for other in labelled:
            usable &= np.hypot(*(points - other).T) > 17
        if usable.any():  # as low as possible, clear of the asperities' names
            labelled.append(points[usable][np.argmax(points[usable] @ [0.01, 1])])
            x, y = labelled[-1]
            yield text(x, y + 3, f"{step * interval_s:g}", extra=f'fill="{TIME}" {HALO}')


def star(x: float, y: float, first: bool) -> str:
    corners = [(9 if n % 2 == 0 else 3.6, math.pi * n / 5) for n in range(10)]
    points = " ".join(f"{x + r * math.sin(a):.1f},{y - r * math.cos(a):.1f}" for r, a in corners)
    return f'<polygon points="{points}" fill="{"#d40000" if first else "#fff"}" stroke="#1a1a1a"/>'


def _axes(model: SourceModel, number: int, scale: float, say: Language) -> Iterator[str]:
    segment = model.grids[number].segment
    width, height = segment.length_km * scale, segment.width_km * scale
    for km in np.arange(0, segment.length_km + 1e-3, round_step(28 / scale)):
        yield f'<path d="M{km * scale:.1f} {height:.1f}v4" stroke="#1a1a1a"/>'
        yield text(km * scale, height + 15, f"{km:g}")
    for km in np.arange(0, segment.width_km + 1e-3, round_step(18 / scale)):
        yield f'<path d="M0 {km * scale:.1f}h-4" stroke="#1a1a1a"/>'
        yield text(-6, km * scale + 3, f"{km:g}", "end")
    for y, depth_km in ((4, segment.top_km), (height + 2, segment.depth_km(segment.width_km))):
        yield text(width + 4, y, f"{depth_km:.1f}", "start", 'fill="#666" font-style="italic"')
    yield text(width / 2, height + 28, say(Message("Along the strike (km)")))
    turned = f'transform="rotate(-90 -30 {height / 2:.1f})"'
    yield text(-30, height / 2, say(Message("Down the dip (km)")), extra=turned)
    if width > 50:
        yield text(0, -5, say(compass_point(segment.strike_deg + 180)), "start", 'fill="#666"')
        yield text(width, -5, say(compass_point(segment.strike_deg)), "end", 'fill="#666"')
    if len(model.grids) > 1:
        yield text(width / 2, -19, say(segment_name(segment.name)), extra='font-weight="bold"')
