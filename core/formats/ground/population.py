"""Population by mesh cell: e-Stat census tables, or any table with mesh codes and a count.

e-Stat never hides or merges the total population of a cell, only its breakdown. The totals are
therefore summed as they stand, and the secrecy columns are not read. The same holds for the PTN
columns of MLIT's future population; its other columns move secret cells into another cell.
"""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Floats
from ...errors import BadValue, YureError, listing
from ...grid import coverage, mesh
from ...grid.cells import Cells
from ...grid.coverage import Polygon
from ...grid.merge import CodedRows, Repeats, merge_counts
from ...monitor import DEFAULT_MONITOR, Monitor
from ...tables.columns import MESH_CODE, POPULATION, Column, simplified
from ...tables.table import Batch, Table, read_tables

PROJECTION_RECORD = "projection"


class _CountColumn(Column):
    """A year alone also names a column of MLIT's future population."""

    def named(self, header: str) -> Column:
        column = super().named(header)
        year = re.fullmatch(r"(\d{4})年?", simplified(header))
        more = [f"(ptn|pop){year[1]}"] if year else []
        return replace(column, patterns=(*column.patterns, *more))


# One pattern for each year, so that a table with several is found and can list them.
_YEARS = (f"ptn{year}" for year in range(2010, 2105, 5))
COUNT = _CountColumn(**{**vars(POPULATION), "patterns": (*POPULATION.patterns, *_YEARS)})


def read_population(
    paths: Sequence[str | os.PathLike[str]],
    area: Sequence[Polygon] | None = None,
    land: Cells | None = None,
    repeats: Repeats = Repeats.MUST_AGREE,
    code_column: str = "",
    count_column: str = "",
    monitor: Monitor = DEFAULT_MONITOR,
) -> Cells:
    """Cells with `population`, limited to those touching `area`.

    Counts keep their own cell size, unless `land` has smaller cells to share them among.
    """
    columns = [MESH_CODE.named(code_column), COUNT.named(count_column)]
    parts: list[CodedRows] = []
    headers, row_count = set(), 0
    for table in read_tables(paths, columns, monitor.part(0, 0.9)):
        monitor.on_file(table.name)
        check_count_column(
            table.name, table.header_of("population"), table.header, count_column, monitor
        )
        people, blank = 0.0, 0
        for batch in table.batches():
            codes, tokyo_datum = batch.mesh_codes("mesh_code")
            counts = batch.checked("population", clean_counts)
            _refuse_doubtful_points(batch)
            blank += int(np.isnan(counts).sum())
            counts = np.nan_to_num(counts)
            people += counts.sum()
            row_count += len(codes)
            mesh.check_count(row_count)
            parts.append(CodedRows(table.name, codes, {"population": counts}, tokyo_datum))
        _report(table, people, blank, monitor)
        if not count_column:
            check_census_table(table)
        headers.add(table.header_of("population"))
    cells = merge_counts(parts, repeats, monitor.part(0.9, 1), land)
    if len(census := sorted(h[:7] for h in headers if re.fullmatch(r"T\d{9}", h))) > 1:
        monitor.warn(
            "The files come from different e-Stat tables ({tables}). "
            "Check that they are of the same census year.",
            tables=listing(census),
        )
    if not cells.values["population"].any():
        raise YureError("Every count is 0 or empty. Check the column of counts.")
    if area is not None:
        cells = _clip(cells, area, monitor)
    monitor.info(
        "{people:,.0f} people in {count:,} cells of {size} m.",
        people=cells.values["population"].sum(),
        count=len(cells),
        size=cells.size_m,
    )
    return cells


def clean_counts(counts: Floats) -> Floats:
    """The counts, none of which may be negative."""
    if len(wrong := np.flatnonzero((counts < 0) | np.isinf(counts))):
        raise BadValue(
            "{value:g} is not a number of people. Leave unknown counts empty.",
            position=int(wrong[0]),
            value=counts[wrong[0]],
        )
    return counts


def check_count_column(
    source: str, header: str, headers: Sequence[str], chosen: str, monitor: Monitor
) -> None:
    """In MLIT's future population, most columns are not the residents of their cell."""
    found = re.fullmatch(
        r"(p[tmf](?:n|\d\d|[a-e])|r[tmf][a-e]|hitoku|gassan)(\d{4})", simplified(header)
    )
    if not found:
        return
    kind, year = found.groups()
    totals = [name.strip() for name in headers if re.fullmatch(r"ptn\d{4}", simplified(name))]
    if len(totals) > 1 and not chosen:
        raise YureError(
            "The population is given for several years. Name one of these as the column or "
            "field of population, in the advanced parameters: {columns}",
            columns=listing(totals, 20),
        ).at(source)
    if not kind.startswith("p"):
        raise YureError(
            "{column} is a ratio or a mark of secret cells, not a number of people. The total is "
            "PTN_{year}.",
            column=header,
            year=year,
        ).at(source)
    if kind != "ptn":
        monitor.warn(
            "{file}: in {column}, the people of secret cells are moved to another cell. All "
            "residents, each in their own cell, are in PTN_{year}.",
            file=source,
            column=header,
            year=year,
        )
    monitor.on_record(PROJECTION_RECORD, {"column": header})


def _refuse_doubtful_points(batch: Batch) -> None:
    """1.650 among whole numbers is as likely 1650 people, saved in Europe, as a share of them."""
    texts = batch.texts("population")
    pointed = [row for row, text in enumerate(texts) if "." in text]
    shares = re.match(r"P[TMF]\w+_\d{4}$", batch.table.header_of("population"))  # MLIT's
    if shares or batch.table.decimal_comma or not 0 < len(pointed) < len(texts):
        return
    if all(re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", texts[row].strip()) for row in pointed):
        raise YureError(
            "The point in “{value}” may mark thousands or decimals. Save the counts without "
            "thousands separators.",
            value=texts[pointed[0]].strip(),
        ).at(batch.place(pointed[0], "population"))


def _label(table: Table) -> str:
    position = table.positions["population"]
    return table.labels[position].strip() if position < len(table.labels) else ""


def check_census_table(table: Table) -> None:
    """Every e-Stat table has a first column, but in most it counts firms or households."""
    header, label = table.header_of("population"), _label(table)
    if re.fullmatch(r"T\d{9}", header) and label and "人口" not in label:
        raise YureError(
            "Column {column} is “{label}”, not the population. Use the census's population table, "
            "or name the column of counts in the advanced parameters.",
            column=header,
            label=label,
        ).at(table.name)


def _report(table: Table, people: float, blank: int, monitor: Monitor) -> None:
    header, label = table.header_of("population"), _label(table)
    monitor.info(
        "{file}: {people:,.0f} people in column {column}.",
        file=table.name,
        people=people,
        column=header if label in header else f"{header} {label}",
    )
    if blank:
        monitor.warn(
            "{file}: {count:,} rows have no count and are taken as 0 people.",
            file=table.name,
            count=blank,
        )


def _clip(cells: Cells, area: Sequence[Polygon], monitor: Monitor) -> Cells:
    inside = coverage.clip(cells, area, cells.size_m)
    if len(inside) < len(cells):
        monitor.warn(
            "{people:,.0f} people in {count:,} cells lie outside the area and are left out.",
            people=cells.values["population"].sum() - inside.values["population"].sum(),
            count=len(cells) - len(inside),
        )
    return inside
