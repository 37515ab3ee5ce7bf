"""What a fault table says outside the columns that are known by their headers."""

from __future__ import annotations

import re

from ...errors import listing
from ...monitor import Monitor
from ...tables.cells import repeats_above
from ...tables.columns import simplified
from ...tables.table import Batch
from .values import are_directions, event_type_in, titled_type

_SUBDUCTION = re.compile("海溝|プレート|スラブ")
_DIPPING = re.compile("[東西南北][側にへ]*(傾斜|傾く)")


def _others(batch: Batch) -> list[int]:
    table = batch.table
    pieces = {position for match in table.matches.values() for position in match.pieces}
    return sorted(set(range(len(table.header))) - set(table.positions.values()) - pieces)


def fill_down(batch: Batch) -> None:
    """Cases and earthquake types are also found by their values, under any header."""
    for position in _others(batch):
        for above, row in zip(batch.rows, batch.rows[1:]):
            if repeats_above(row[position]):
                row[position] = above[position]


def report_unused(batch: Batch, monitor: Monitor) -> list[int]:
    """Returns the positions of the columns that are known by their earthquake types, if at all."""
    table = batch.table
    others = _others(batch)
    texts = {position: {row[position] for row in batch.rows} for position in others}
    typed = [p for p in others if event_type_in(texts[p])]
    unused = [table.header[p] for p in others if table.header[p] and p not in typed]
    if unused:
        monitor.info(
            "{file}: these columns are not used: {columns}",
            file=table.name,
            columns=listing(unused, 20),
        )
    pattern = "m|mj(ma)?|.*(magnitude|マグニチュード|規模|mw).*"
    magnitudes = [name for name in unused if re.fullmatch(pattern, simplified(name))]
    if magnitudes and not {"mw", "segment_mw"} & table.positions.keys():
        monitor.warn(
            "{file}: column {column} is not used, and the magnitudes follow from the faults' size. "
            "If it holds moment magnitudes, rename it to Mw.",
            file=table.name,
            column=magnitudes[0],
        )
    for position in [] if "dip_direction" in table.positions else others:
        is_listed = "隆起" not in table.header[position] and are_directions(texts[position])
        is_stated = any(re.search("[nsew東西南北]", t, re.I) for t in batch.texts("dip_deg"))
        if is_listed or (any(map(_DIPPING.search, texts[position])) and not is_stated):
            monitor.warn(
                "{file}: column {column} holds directions, but is not used, and planes dip to the "
                "right of their strike. If it holds dip directions, rename it to dip_direction.",
                file=table.name,
                column=table.header[position] or f"#{position + 1}",
            )
    for position in [] if "event_type" in table.positions else sorted(set(others) - set(typed)):
        hints = (text for text in texts[position] if _SUBDUCTION.search(text))
        if hint := min(hints, default=""):
            monitor.warn(
                "{file}: column {column} has “{value}”, which is not a known earthquake type. "
                "For a subduction earthquake, give interplate or intraslab in a column event_type.",
                file=table.name,
                column=table.header[position],
                value=hint,
            )
    titles = [note for _, note in table.notes if _SUBDUCTION.search(note)]
    if not (typed or "event_type" in table.positions or any(map(titled_type, titles))) and titles:
        monitor.warn(
            "{file} says “{note}”, but its faults are taken as crustal. For a subduction "
            "earthquake, give interplate or intraslab in a column event_type.",
            file=table.name,
            note=titles[0][:60],
        )
    return typed
