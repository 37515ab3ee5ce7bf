"""Cells from a table file, which goes through Yure's table reader and not through QGIS's."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from ....core.errors import YureError
from ....core.formats.ground.cell_table import cell_tables, table_rows
from ....core.formats.ground.population import check_census_table
from ....core.grid.cells import Cells
from ....core.grid.merge import CodedRows
from ....core.monitor import Monitor
from ..read.inputs import TableInput
from .quantities import POPULATION, Quantity, merged, settled


def read_table_cells(
    layer: TableInput, quantity: Quantity | None, chosen: str, monitor: Monitor
) -> Cells:
    column = None if quantity is None else replace(quantity.column.named(chosen), required=True)
    parts: list[CodedRows] = []
    for table in cell_tables(layer.path, layer.member, column, monitor.part(0, 0.9)):
        if quantity is None:
            parts += table_rows(table, None, lambda values: values, monitor)
            continue
        name = quantity.name
        quantity.check_column(table.name, table.header_of(name), table.header, chosen, monitor)
        for rows in table_rows(table, name, quantity.clean, monitor):
            rows.values[name] = settled(layer, quantity, rows.values[name], table.header, monitor)
            parts.append(rows)
        if quantity is POPULATION and not chosen:
            check_census_table(table)
    return merged(parts, quantity, monitor.part(0.9, 1))


def table_headers(layer: TableInput) -> list[str]:
    """Those of its first table of mesh codes."""
    with suppress(YureError):
        for table in cell_tables(layer.path, layer.member, None, Monitor().quiet()):
            return table.header
    return []
