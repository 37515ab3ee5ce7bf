"""Whether a map's record is still its own, for every tool that would pass it on."""

from __future__ import annotations

from contextlib import suppress

from ...core.errors import Cancelled, YureError
from ...core.grid.cells import Cells
from ...core.monitor import Monitor
from ...core.publish.provenance.values import fits, sample_in
from ..layers.kinds import quantities
from ..layers.kinds.cells import read_cells
from ..run import Run
from .captions import origin_of


def drop_stale_record(run: Run, name: str, cells: Cells | None, monitor: Monitor) -> bool:
    """True if it was dropped. `cells` are those of the usual field, if they were read already."""
    layer = run.layers[name]
    sample, is_stale = sample_in(origin := origin_of(layer)), False
    with suppress(LookupError, TypeError, ValueError):  # no sample, or one edited by hand
        quantity = {"pl": quantities.PL, "intensity": quantities.INTENSITY}[sample["name"]]
        try:
            own = cells if cells and quantity.name in cells.values else None
            is_stale = not fits(sample, own or read_cells(layer, quantity, "", monitor.quiet()))
        except Cancelled:
            raise
        except YureError:  # a renamed field proves nothing, but the other kind of map does
            is_stale = cells is not None
    if is_stale:
        monitor.warn(
            "The values of {layer} are not those that its record (“{title}”) was written for, so "
            "the record is not used. The file was overwritten or edited. Calculate the map again.",
            layer=layer.name,
            title=origin.title,
        )
        layer.metadata.setHistory([])
        layer.metadata.setTitle("")
        run.outputs.disinherit(name)
    return is_stale
