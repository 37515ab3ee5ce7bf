"""A ranking as layers: its table, its two matrices and its envelope."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsPointXY,
)

from ...core.arrays import Floats, take_or_nan
from ...core.errors import Message, listing
from ...core.grid.cells import Cells
from ...core.impact.matrices import Matrix, column_names, exposure_matrix, intensity_matrix
from ...core.impact.ranking import Ranking
from ...core.measures.intensity import CLASSES, class_names
from ...core.monitor import Monitor
from ...core.source.fault import Fault
from ..layers import fields
from ..layers.compat import WKB
from ..layers.fields import Field, attribute_rows
from ..layers.kinds import faults
from ..layers.kinds.cells import keep_sample, write_polygons
from ..layers.kinds.raster_cells import write_raster_cells
from ..layers.kinds.zone_table import ZoneTable
from ..layers.look import ranking_styles, styles
from ..layers.look.ranking_styles import PLACES
from ..layers.look.styles import class_label
from ..layers.write.outputs import Outputs
from ..layers.write.presentation import Look
from ..translation import render, tr
from .exposure_fields import HIGHEST, exposure_values, intensity_fields, over_field
from .scenario_inputs import Built

_MOST_COLUMNS = 1500  # a GeoPackage table holds 2,000, and the zones bring their own
_MOST_DBF_COLUMNS = 240  # of 255
_RANK = Field("rank", int, Message("Rank"))
_CASE = Field("case_id", str, Message("Rupture case"))
_OUTSIDE = Field(
    "pop_out", float, Message("Exposed people outside every zone (not ranked)"), decimals=0
)
_COLUMN = Field("matrix_col", str, Message("Column in the matrices"))
_NOTE = Field("note", str, Message("Warnings, or why it is not ranked"))


def _identity(ranking: Ranking) -> list[Field]:
    """Fields that are named like the attributes of a scenario."""
    return [*faults.FIELDS[:2], *([_CASE] if ranking.scenarios[0].case_id else [])]


def _columns(ranking: Ranking, table: ZoneTable) -> list[str]:
    taken = [field.name for field in PLACES] + (table.layer.field_names if table.layer else [])
    return column_names(ranking.scenarios, taken)


def write_ranking(outputs: Outputs, ranking: Ranking, built: Built, table: ZoneTable) -> None:
    """Scenarios that failed come last, with the reason and without numbers."""
    main = [_RANK, over_field(ranking.threshold, bool(table.zones)), *HIGHEST]
    numbers = [*main, *([_OUTSIDE] if table.zones else [])]
    numbers += [
        f for f in intensity_fields(ranking.threshold) if f.name not in [m.name for m in main]
    ]
    values = exposure_values(ranking.total, ranking.threshold)
    values.update(rank=np.array(ranking.ranks), pop_out=ranking.over[:, -1])
    counts = attribute_rows(numbers, values, len(ranking.ranks))
    entries = [*zip(ranking.scenarios, counts, _columns(ranking, table), ranking.warnings)]
    entries += [(s, (None,) * len(numbers), "", [problem]) for s, problem in ranking.failed]
    identity, rows = _identity(ranking), []
    for scenario, own, column, messages in entries:
        names = [getattr(scenario, field.name) for field in identity]
        note = " ".join(map(render, messages)) or None
        fault = built.get(scenario)
        rows.append(
            (_edges(fault), [*names, *own, column or None, note, fault and fault.chance_30y])
        )
    written = [*identity, *numbers, _COLUMN, _NOTE, faults.CHANCE]
    curved = any(fault.surface for fault in built.values())
    look = Look(tr("Scenario ranking"), partial(ranking_styles.ranked_faults, has_surfaces=curved))
    outputs.features("OUTPUT", written, WKB.MultiLineString, rows, look)


def _edges(fault: Fault | None) -> QgsGeometry:
    """The top edges, or the outline."""
    if fault is None:
        return QgsGeometry()
    lines: Any = (
        fault.surface.outline if fault.surface else [(s.start, s.end) for s in fault.segments]
    )
    return QgsGeometry.fromMultiPolylineXY([[QgsPointXY(*at) for at in line] for line in lines])


def write_matrices(outputs: Outputs, ranking: Ranking, table: ZoneTable, monitor: Monitor) -> None:
    columns = _columns(ranking, table)
    titles = [scenario.title for scenario in ranking.scenarios]
    heads = [
        Field(column, float, Message("No. {rank} {name}", rank=rank, name=title), decimals=0)
        for column, rank, title in zip(columns[:_MOST_COLUMNS], ranking.ranks, titles)
    ]

    def write(
        name: str,
        title: str,
        matrix: Matrix,
        own: Sequence[Field],
        entries: Callable[[Floats], Sequence[Any]],
        monitor: Monitor,
    ) -> None:
        if len(own) > _MOST_DBF_COLUMNS and outputs.suffix(name) == "shp":
            monitor.warn(
                "{layer} has more columns than some programs read from a shapefile. A GeoPackage "
                "or CSV file is safer.",
                layer=title,
            )
        if len(own) < len(columns):
            monitor.warn(
                "{layer} holds the first {count:,} scenarios.", layer=title, count=len(own)
            )
        rows = []
        for values, places in zip(matrix.values, matrix.places):
            placed = [np.flatnonzero(places == place).tolist() for place in (1, 2)]
            names = [listing([titles[n] for n in found], 3) for found in placed]
            keys = [",".join(columns[n] for n in found) for found in placed]
            marks = [text or None for text in [*names, *keys]]
            rows.append([*entries(values[: len(own)]), *marks])
        style = partial(ranking_styles.matrix, columns=columns[: len(own)])
        look, outside = Look(title, style), ranking.has_outsiders
        table.write(outputs, name, [*own, *PLACES], rows[:-1], outside, look, monitor, rows[-1])

    if outputs.wanted(name := "EXPOSURE_MATRIX"):
        title = tr("People at intensity {name} or above, by scenario").format(
            name=class_label(CLASSES[ranking.threshold])
        )
        write(name, title, exposure_matrix(ranking), heads, np.ndarray.tolist, monitor.part(0, 0.5))
    if outputs.wanted(name := "INTENSITY_MATRIX"):
        texts = [replace(head, kind=str, length=2, decimals=None) for head in heads]
        title = tr("Highest intensity class by scenario")
        write(name, title, intensity_matrix(ranking), texts, class_names, monitor.part(0.5, 1))


def write_envelope(outputs: Outputs, ranking: Ranking, monitor: Monitor) -> None:
    envelope = ranking.envelope
    position = np.nan_to_num(envelope.values["scenario"], nan=-1).astype(np.int64)
    values = {
        "intensity": envelope.values["intensity"],
        "rank": take_or_nan(np.array(ranking.ranks, dtype=float), position),
    }
    keep_sample(outputs, envelope)
    look = Look(tr("Highest intensity of all scenarios"), styles.intensity)
    if outputs.wanted("ENVELOPE_RASTER"):
        with outputs.raster("ENVELOPE_RASTER", look) as path:
            cells = Cells(envelope.size_m, envelope.index, values)
            write_raster_cells(path, cells, False, monitor.part(0, 0.1))
    if outputs.wanted("ENVELOPE"):
        named = [replace(f, derive=partial(_of_governing, ranking, f)) for f in _identity(ranking)]
        cells = Cells(envelope.size_m, envelope.index, {**values, **envelope.values})
        written = [*fields.INTENSITY[:2], *named, _RANK]
        write_polygons(outputs, "ENVELOPE", cells, written, look, monitor.part(0.1, 1))


def _of_governing(ranking: Ranking, field: Field, values: Mapping[str, Floats]) -> list[str | None]:
    texts = [getattr(scenario, field.name) for scenario in ranking.scenarios]
    return [None if n != n else texts[int(n)] for n in values["scenario"].tolist()]
