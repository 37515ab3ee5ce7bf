"""The parameters of the tools that count people: equal values give equal counts."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.grid.cells import Cells
from ...core.impact.exposure import DEFAULT_THRESHOLD
from ...core.measures.intensity import CLASSES
from ...core.monitor import Monitor
from .. import parameters as p
from ..layers.kinds import quantities
from ..layers.kinds.cells import read_cells
from ..layers.look.styles import class_label
from ..run import Run
from ..translation import tr


def population_parameters() -> list[Any]:
    classes = [class_label(name) for name in CLASSES]
    rare = [
        p.suggested_text(
            "POPULATION_FIELD", tr("Field or band of population, if not recognised"), "POPULATION"
        ),
        p.flag("INHABITED_ONLY", tr("Take the highest intensity from inhabited cells only")),
    ]
    return [
        p.cells("POPULATION", tr("Population layer")),
        p.features("ZONES", tr("Zones, such as municipalities"), p.POLYGONS, optional=True),
        p.field("ZONE_FIELD", tr("Field of zone codes"), "ZONES"),
        p.choice(
            "THRESHOLD", tr("Sum the people at or above this class"), classes, DEFAULT_THRESHOLD
        ),
        p.flag("BORDER_CELLS", tr("Give cells whose centre is outside to a zone that they touch")),
        *map(p.advanced, rare),
    ]


def count_options(run: Run) -> tuple[int, bool, bool]:
    """The threshold class, whether to keep border cells, and whether only inhabited ones count."""
    threshold = run.choice("THRESHOLD", range(len(CLASSES)))
    return threshold, run.flag("BORDER_CELLS"), run.flag("INHABITED_ONLY")


def read_residents(run: Run, monitor: Monitor) -> Cells:
    layer, chosen = run.layers["POPULATION"], run.text("POPULATION_FIELD")
    population = read_cells(layer, quantities.POPULATION, chosen, monitor)
    if count := np.count_nonzero(np.isnan(population.values["population"])):
        monitor.warn("{count:,} cells have no population and are taken as empty.", count=count)
    return population
