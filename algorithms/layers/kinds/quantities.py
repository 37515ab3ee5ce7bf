"""The quantities that tools read from cells, and what makes a value of each acceptable."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Floats
from ....core.formats.ground.population import clean_counts
from ....core.impact.liquefaction import clean_pga, clean_pl
from ....core.measures.intensity import clean_intensity
from ....core.monitor import Monitor
from ....core.site.amplification import clean_avs30
from ....core.tables import columns


@dataclass(frozen=True)
class Quantity:
    column: columns.Column
    clean: Callable[[Floats], Floats]  # raises BadValue
    by_position: bool = False  # may be read from shapes and pixels that are not mesh cells

    @property
    def name(self) -> str:
        return self.column.name


AVS30 = Quantity(columns.AVS30, clean_avs30)
POPULATION = Quantity(columns.POPULATION, clean_counts)
INTENSITY = Quantity(columns.INTENSITY, clean_intensity, by_position=True)
LANDFORM = Quantity(columns.LANDFORM, lambda values: values)
PGA = Quantity(columns.PGA, clean_pga)
PL = Quantity(columns.PL, clean_pl)


def warn_of_rank_codes(name: str, intensity: Floats, monitor: Monitor) -> None:
    """Published maps often number their classes, and such numbers look like intensities."""
    known = intensity[~np.isnan(intensity)]
    if (known >= 5).any() and (known == np.round(known)).all():
        monitor.warn(
            "{layer} holds only whole numbers. 5 is read as class 5+ and 6 as 6+; if they are "
            "rank codes, convert them to classes first.",
            layer=name,
        )
