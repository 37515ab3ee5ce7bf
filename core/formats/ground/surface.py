"""Surface ground by mesh cell: J-SHIS V3 and V4, or any table with mesh codes and AVS30."""

from __future__ import annotations

import os
from collections.abc import Sequence

import numpy as np

from ...arrays import Bools, Ints
from ...errors import listing
from ...grid import coverage, mesh
from ...grid.cells import Cells
from ...grid.coverage import Polygon
from ...grid.merge import CodedRows, merge_measurements
from ...monitor import DEFAULT_MONITOR, Monitor
from ...site.amplification import clean_avs30
from ...tables.columns import AVS30, LANDFORM, MESH_CODE
from ...tables.table import read_tables

# Covers a 1 km cell and the Tokyo datum's shift.
_MARGIN_DEG = 0.04


def read_ground(
    paths: Sequence[str | os.PathLike[str]],
    area: Sequence[Polygon] | None = None,
    code_column: str = "",
    avs30_column: str = "",
    monitor: Monitor = DEFAULT_MONITOR,
) -> Cells:
    """Cells with `avs30` (m/s; NaN for water) and `landform`, in the 1 km cells on `area`."""
    columns = [MESH_CODE.named(code_column), AVS30.named(avs30_column), LANDFORM]
    bounds_deg = None if area is None else coverage.bounds_deg(area)
    parts, row_count, kept_count = [], 0, 0
    for table in read_tables(paths, columns, monitor.part(0, 0.9)):
        monitor.on_file(table.name)
        for batch in table.batches():
            codes, tokyo_datum = batch.mesh_codes("mesh_code")
            values = {
                "avs30": batch.checked("avs30", clean_avs30),
                "landform": batch.numbers("landform"),
            }
            row_count += len(codes)
            if bounds_deg is not None:  # so that the national file is never held whole
                near = near_bounds(codes, bounds_deg)
                codes, values = codes[near], {name: value[near] for name, value in values.items()}
            kept_count += len(codes)
            mesh.check_count(kept_count)
            parts.append(CodedRows(table.name, codes, values, tokyo_datum))
    if row_count and not kept_count:
        raise coverage.no_overlap()
    cells = merge_measurements(parts, monitor.part(0.9, 1))
    if area is not None:
        cells = _clip(cells, area, monitor)
    monitor.info(
        "Read {rows:,} rows and kept {count:,} cells of {size} m; {empty:,} of them are water or "
        "have no AVS30.",
        rows=row_count,
        count=len(cells),
        size=cells.size_m,
        empty=np.count_nonzero(np.isnan(cells.values["avs30"])),
    )
    return cells


def near_bounds(codes: Ints, bounds_deg: tuple[float, float, float, float]) -> Bools:
    km_codes = codes // np.select([codes >= 10**9, codes >= 10**8], [100, 10], 1)
    lon_deg, lat_deg = mesh.centres(mesh.decode(km_codes, 1000), 1000)
    west, south, east, north = bounds_deg
    near_lon = (lon_deg > west - _MARGIN_DEG) & (lon_deg < east + _MARGIN_DEG)
    return near_lon & (lat_deg > south - _MARGIN_DEG) & (lat_deg < north + _MARGIN_DEG)


def _clip(cells: Cells, area: Sequence[Polygon], monitor: Monitor) -> Cells:
    # Whole 1 km cells, so that a cell missing from one is sea and never a neighbour's land:
    # census counts are shared over the land that is present.
    cells = coverage.clip(cells, area, 1000)
    # Coasts lack cells too, so only a whole missing first-level mesh suggests a missing file.
    wanted = coverage.centred_in(area, 1000).index()
    present = np.unique(mesh.parents(cells.index, cells.size_m, 1000))
    absent = np.setdiff1d(mesh.encode(wanted, 1000) // 10**4, mesh.encode(present, 1000) // 10**4)
    if len(absent):
        monitor.warn(
            "The area reaches into first-level meshes {meshes}, where the files have no cells. "
            "Unless that part is sea, add the files with those numbers.",
            meshes=listing([str(code) for code in absent]),
        )
    return cells
