"""A table of mesh codes that is given as a layer of cells, such as a map of J-SHIS."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from ...arrays import Floats
from ...errors import BadValue, YureError, listing
from ...grid import mesh
from ...grid.merge import CodedRows
from ...measures.intensity import parse_intensity_class
from ...monitor import Monitor
from ...tables.columns import INTENSITY, MESH_CODE, Column
from ...tables.files import ARCHIVE_SUFFIXES, input_files
from ...tables.table import MESH_SUFFIXES, Batch, Table, tables_in
from ...tables.values import parse_number
from .intensity_map import jshis_name

CLASSES_RECORD = "classes"


def cell_tables(
    path: str | os.PathLike[str], part: str, column: Column | None, monitor: Monitor
) -> Iterator[Table]:
    """The tables of a file or archive, or only the member called `part`.

    As in QGIS, a workbook gives one sheet: the one called `part`, or else the first that fits.
    """
    files = (
        (file, share)
        for file, share in input_files([path], MESH_SUFFIXES, monitor)
        if file.named_by_user or (file.name.endswith(part) if part else "-FAULT-" not in file.name)
    )
    scenarios: set[str] = set()
    first = ""
    is_book = not os.fspath(path).lower().endswith(ARCHIVE_SUFFIXES)
    for table in tables_in(files, [MESH_CODE, *filter(None, [column])], monitor):
        if is_book and part and not table.name.endswith(f"[{part}]"):
            continue
        if is_book and first:
            monitor.warn(
                "{file} is not read, because a layer is one sheet: {first}. To use it, add that "
                "sheet to the project and choose its layer.",
                file=table.name,
                first=first,
            )
            continue
        first = first or table.name
        if (name := jshis_name(table.name)).startswith(("S", "C")):
            scenarios.add(name)
        if len(scenarios) > 1:
            raise YureError(
                "{file} holds several maps, such as {names}. Unpack it and choose one of them.",
                file=os.path.basename(path),  # noqa: PTH119
                names=listing(sorted(scenarios)),
            )
        yield table


def table_rows(
    table: Table, name: str | None, check: Callable[[Floats], Floats], monitor: Monitor
) -> list[CodedRows]:
    """The codes and the checked values of a column, in one part for each datum."""
    codes: dict[bool, list[CodedRows]] = {}
    count, has_classes = 0, False
    for batch in table.batches():
        own, tokyo_datum = batch.mesh_codes(MESH_CODE.name)
        mesh.check_count(count := count + len(own))
        values = {}
        if name is not None:
            numbers, worded = _numbers(batch, name)
            has_classes |= worded
            try:
                values[name] = check(numbers)
            except BadValue as error:
                raise error.at(batch.place(error.position, name)) from None
        codes.setdefault(tokyo_datum, []).append(CodedRows(table.name, own, values, tokyo_datum))
    if has_classes:
        report_classes(table.name, monitor)
    joined = []
    for parts in codes.values():
        values = {n: np.concatenate([part.values[n] for part in parts]) for n in parts[0].values}
        for intensity in values.values() if has_classes else ():
            intensity[np.isin(intensity, (1, 2, 3, 4, 7))] -= 0.5  # from batches of digits alone
        joined.append(
            replace(parts[0], codes=np.concatenate([p.codes for p in parts]), values=values)
        )
    return joined


def report_classes(source: str, monitor: Monitor) -> None:
    monitor.on_record(CLASSES_RECORD, {})
    monitor.info(
        "{layer} holds intensity classes. Each is read as its lowest intensity.", layer=source
    )


def _numbers(batch: Batch, name: str) -> tuple[Floats, bool]:
    """And whether some are intensity classes such as 6弱."""
    try:
        return batch.numbers(name), False
    except YureError:
        if name != INTENSITY.name:
            raise

    def parse(text: str) -> float:
        lowest = parse_intensity_class(text)
        return parse_number(text, batch.table.decimal_comma) if lowest is None else lowest

    texts, known = batch.texts(name), {}
    for row, text in enumerate(texts):
        if text not in known:
            known[text] = batch.parse(row, name, parse)
    return np.array([known[text] for text in texts]), True
