"""Maps and a section of a deep model before and after an update, and maps of its gravity."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...errors import Message
from ...geodesy import tokyo_to_world
from ...grid import mesh
from ...grid.coverage import Polygon
from ...optional import require
from ...site.deep_model import CELL_M, DeepGrid
from ...survey.bouguer import Comparison
from ...survey.gravity import Anomaly
from ...survey.model_cells import cell_index
from ...survey.model_update import Update
from ...survey.section import Section
from ...survey.stack import bedrock_boundary
from ..shared.page import Language
from .plots import RED, Plot

_MOST_BOUNDARIES = 4
_MOST_NAMES = 15
_MOST_DOTS = 2000
_AROUND_CELLS = 5
_BESIDE_KM = 1.0
_LABEL_BOX = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 1}
_BEFORE, _AFTER = Message("Before the update"), Message("After the update")


def _paint(axes: Any, grid: DeepGrid, cells: Ints, values: Floats, **colours: Any) -> Any:
    """Some of a model's cells, where they lie on the world datum."""
    rows, columns = mesh.rows_and_columns(cell_index(grid)[cells])
    image = np.full((np.ptp(rows) + 1, np.ptp(columns) + 1), np.nan)
    image[rows - rows.min(), columns - columns.min()] = values[cells]
    ends = mesh.index_of([rows.min(), rows.max() + 1], [columns.min(), columns.max() + 1])
    corners = mesh.point_in_cell(ends, CELL_M, 0, 0)
    lon_deg, lat_deg = tokyo_to_world(*corners) if grid.tokyo_datum else corners
    axes.set_facecolor("#cccccc")
    axes.tick_params(labelsize=8)
    axes.locator_params(nbins=4)
    axes.ticklabel_format(useOffset=False)
    shown = axes.imshow(
        image,
        origin="lower",
        extent=(*lon_deg, *lat_deg),
        aspect=1 / np.cos(np.radians(lat_deg.mean())),
        interpolation="nearest",
        **colours,
    )
    axes.set_autoscale_on(False)
    return shown


def _balanced(values: Floats, least: float) -> dict[str, Any]:
    reach = max(float(np.nanmax(abs(values))), least)
    return {"vmin": -reach, "vmax": reach}


def _trace(axes: Any, section: Section) -> None:
    """The section's line, lettered at its ends or where it leaves the model."""
    axes.plot(section.lon_deg, section.lat_deg, "--", color=RED, linewidth=1)
    for end, letter in zip(np.flatnonzero(section.cells >= 0)[[0, -1]], "AB"):
        place = section.lon_deg[end], section.lat_deg[end]
        axes.text(*place, letter, color=RED, ha="center", va="center", bbox=_LABEL_BOX)


def _mapped_boundaries(update: Update) -> list[int]:
    """The bedrock's top, and those that most points give. Of twins, only one."""
    both_m = np.vstack([grid.bottoms_m[update.inside] for grid in (update.before, update.after)])
    counts = (~np.isnan(update.depths_m)).sum(axis=0)
    first = max(bedrock_boundary(update.before.materials), 0)
    chosen = [first]
    for boundary in np.lexsort((-both_m.std(axis=0), -counts)).tolist():
        if counts[boundary] and all((both_m[:, boundary] != both_m[:, n]).any() for n in chosen):
            chosen.append(boundary)
    return sorted(chosen[:_MOST_BOUNDARIES])


def depth_maps(
    update: Update,
    area: Sequence[Polygon],
    section: Section | None,
    language: Language,
    kind: str = "png",
) -> bytes:
    near, wanted = np.ones(len(update.inside), dtype=bool), update.inside.copy()
    if section is not None:
        wanted[section.cells[section.cells >= 0]] = True
    for place in mesh.rows_and_columns(cell_index(update.before)):
        own = place[wanted]
        near &= (place >= own.min() - _AROUND_CELLS) & (place <= own.max() + _AROUND_CELLS)
    cells, boundaries = np.flatnonzero(near), _mapped_boundaries(update)
    outline = np.vstack([[*ring, (np.nan, np.nan)] for polygon in area for ring in polygon])
    positions = np.array([(point.lon_deg, point.lat_deg) for point in update.points])
    plot = Plot(12, 0.5 + 3.3 * len(boundaries), language)
    for row, boundary in zip(plot.figure.subplots(len(boundaries), 3, squeeze=False), boundaries):
        old_m, new_m = (grid.bottoms_m[:, boundary] for grid in (update.before, update.after))
        deepest_m = max(old_m[cells].max(), new_m[cells].max(), 1)
        depths = {"cmap": "YlGnBu", "vmin": 0, "vmax": deepest_m}
        changes = {"cmap": "RdBu", **_balanced(new_m - old_m, 1)}
        panels = (
            (_BEFORE, old_m, depths, None),
            (_AFTER, new_m, depths, Message("Depth (m)")),
            (Message("Change"), new_m - old_m, changes, Message("Deeper by (m)")),
        )
        for axes, (title, values, colours, unit) in zip(row, panels):
            shown = _paint(axes, update.before, cells, values, **colours)
            if unit is not None:
                plot.figure.colorbar(shown, ax=axes, shrink=0.85, label=plot.say(unit))
            axes.set_title(plot.say(title), fontsize=10)
            axes.plot(*outline.T, color="black", linewidth=0.8)
            given = positions[~np.isnan(update.depths_m[:, boundary])]
            axes.plot(*given.T, "o", color="white", markeredgecolor="black", markersize=4)
            if section is not None:
                _trace(axes, section)
        vs = update.before.materials[boundary + 1].vs_m_s
        row[0].set_ylabel(plot.say(Message("Top of Vs {vs:g} m/s", vs=vs)))
    return plot.image(Message("Depths of the deep model (circles are control points)"), kind)


def section_figure(
    update: Update, section: Section, language: Language, kind: str = "png"
) -> bytes:
    materials, x_km = update.before.materials, section.distance_km
    old_m, new_m = (section.bottoms_m(grid) for grid in (update.before, update.after))
    places = [section.nearest(point.lon_deg, point.lat_deg) for point in update.points]
    beside = [n for n, (_, apart_km) in enumerate(places) if apart_km <= _BESIDE_KM]
    # Boundaries within the bedrock lie so deep that they would squeeze the sediments flat.
    given = np.flatnonzero(~np.isnan(update.depths_m).all(axis=0))
    last = max(bedrock_boundary(materials), given[-1])
    floor_m = 1.2 * np.nanmax(
        [*old_m[:, last], *new_m[:, last], *update.depths_m[beside, last], 50]
    )
    plot = Plot(10, 7, language)
    layout = plot.figure.add_gridspec(2, 2, width_ratios=(5, 1))
    before, key = plot.figure.add_subplot(layout[0, 0]), plot.figure.add_subplot(layout[:, 1])
    after = plot.figure.add_subplot(layout[1, 0], sharex=before, sharey=before)
    key.set_axis_off()
    colours = require("matplotlib.cm").YlGnBu(np.linspace(0.05, 0.65, len(materials)))
    legend = {}
    for axes, title, bottoms_m in zip((before, after), (_BEFORE, _AFTER), (old_m, new_m)):
        edges_m = np.pad(bottoms_m, ((0, 0), (1, 1)), constant_values=(0, floor_m))
        edges_m = np.where(section.cells[:, None] < 0, np.nan, np.minimum(edges_m, floor_m))
        for n, (top_m, bottom_m) in enumerate(zip(edges_m.T, edges_m.T[1:])):
            if (bottom_m > top_m).any():
                legend[n] = axes.fill_between(x_km, top_m, bottom_m, color=colours[n], linewidth=0)
        axes.set_title(plot.say(title), fontsize=10)
        for end, letter in (("left", "A"), ("right", "B")):
            axes.set_title(letter, loc=end, color=RED)
        plot.label(axes, None, Message("Depth (m)"))
    handles = [legend[n] for n in sorted(legend)]
    labels = [f"Vs {materials[n].vs_m_s:g} m/s" for n in sorted(legend)]
    handles += after.plot(x_km, old_m[:, last], ":", color="black", linewidth=1)
    labels.append(plot.say(_BEFORE))
    marks = [(places[n][0], depth_m) for n in beside for depth_m in update.depths_m[n]]
    if marks:
        handles += after.plot(*zip(*marks), "o", color="white", markeredgecolor="black", ms=4)
        labels.append(plot.say(Message("Control points within {km:g} km", km=_BESIDE_KM)))
    for n in beside if len(beside) <= _MOST_NAMES else []:
        place = places[n][0], np.nanmax(update.depths_m[n])
        name = plot.name(update.points[n].name[:20])
        after.annotate(
            name, place, (4, -11), textcoords="offset points", fontsize=8, bbox=_LABEL_BOX
        )
    after.set(xlim=(0, x_km[-1]), ylim=(floor_m, 0))
    after.set_xlabel(plot.say(Message("Distance along the line (km)")))
    key.legend(handles, labels, loc="center", fontsize=8, frameon=False)
    return plot.image(Message("Section of the deep model"), kind)


def _observations(
    axes: Any, grid: DeepGrid, comparison: Comparison, values: Floats, **colours: Any
) -> Any:
    """As dots, or as the means of cells where dots would crowd."""
    means, used = comparison.cell_means(values, len(grid)), comparison.cells >= 0
    if np.count_nonzero(used) > _MOST_DOTS or np.isnan(means).mean() < 0.5:
        return _paint(axes, grid, np.arange(len(grid)), means, **colours)
    _paint(axes, grid, np.arange(len(grid)), np.full(len(grid), np.nan))
    places = comparison.lon_deg[used], comparison.lat_deg[used]
    return axes.scatter(*places, 20, values[used], linewidths=0, **colours)


def gravity_maps(
    anomaly: Anomaly, comparison: Comparison | None, language: Language, kind: str = "png"
) -> bytes:
    grid, values = anomaly.grid, anomaly.on_cells()
    cells = np.arange(len(grid))
    model = {"cmap": "viridis", "vmin": values["gravity"].min(), "vmax": values["gravity"].max()}
    panels = [(Message("Gravity of the model (mGal)"), values["gravity"], model)]
    if comparison is None:
        edge = {"cmap": "RdBu_r", **_balanced(values["edge"], 1)}
        panels.append((Message("Part due to ground beyond the model (mGal)"), values["edge"], edge))
    else:
        residual = comparison.values["residual"]
        local = comparison.values["gravity"] + residual
        model.update(
            vmin=min(model["vmin"], np.nanmin(local)), vmax=max(model["vmax"], np.nanmax(local))
        )
        panels += [
            (Message("Observed less the regional field (mGal)"), local, model),
            (Message("Residual (mGal)"), residual, {"cmap": "RdBu_r", **_balanced(residual, 1)}),
        ]
    plot = Plot(4.2 * len(panels), 4.2, language)
    for number, axes in enumerate(plot.figure.subplots(1, len(panels))):
        title, shown, colours = panels[number]
        if number and comparison is not None:
            drawn = _observations(axes, grid, comparison, shown, **colours)
        else:
            drawn = _paint(axes, grid, cells, shown, **colours)
        plot.figure.colorbar(drawn, ax=axes, shrink=0.8)
        axes.set_title(plot.say(title), fontsize=10)
    return plot.image(Message("Gravity of the deep model"), kind)
