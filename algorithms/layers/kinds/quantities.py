"""The quantities that tools read from cells, and what makes a value of each acceptable."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Floats
from ....core.errors import YureError, listing
from ....core.formats.ground import intensity_map, population
from ....core.grid.cells import Cells
from ....core.grid.merge import CodedRows, RepeatedCount, Repeats, merge_counts, merge_measurements
from ....core.impact.liquefaction import clean_pga, clean_pl
from ....core.measures.intensity import check_intensity, is_marker
from ....core.monitor import Monitor
from ....core.publish.provenance.history import read_history
from ....core.site.amplification import clean_avs30
from ....core.tables import columns
from ..read.inputs import InputLayer


@dataclass(frozen=True)
class Quantity:
    column: columns.Column
    clean: Callable[[Floats], Floats]  # raises BadValue
    by_position: bool = False  # may be read from shapes and pixels that are not mesh cells
    # Given the source, the column, all columns and the user's choice; raises if that is wrong.
    check_column: Callable[[str, str, Sequence[str], str, Monitor], None] = lambda *_: None

    @property
    def name(self) -> str:
        return self.column.name


AVS30 = Quantity(columns.AVS30, clean_avs30)
POPULATION = Quantity(
    population.COUNT, population.clean_counts, False, population.check_count_column
)
INTENSITY = Quantity(
    intensity_map.MAP_INTENSITY, check_intensity, True, intensity_map.check_intensity_column
)
LANDFORM = Quantity(columns.LANDFORM, lambda values: values)
PGA = Quantity(columns.PGA, clean_pga)
PL = Quantity(columns.PL, clean_pl)


def settled(
    layer: InputLayer, quantity: Quantity, values: Floats, names: Sequence[str], monitor: Monitor
) -> Floats:
    """All of a layer's values, with NaN for intensity's markers of no data."""
    if quantity is not INTENSITY:
        return values
    origin = read_history(layer.metadata.history())
    intensity_map.warn_of_hazard(layer.name, origin.of_map(intensity_map.JSHIS_RECORD), monitor)
    is_own = bool(origin.tool) or "pgv_base" in names  # a copy may have lost its record
    if (marked := is_marker(values, is_own)).any():
        monitor.warn(
            "{count:,} values of {layer} are not intensities but marks such as {values}, and are "
            "taken as no data.",
            count=np.count_nonzero(marked),
            layer=layer.name,
            values=listing([f"{value:g}" for value in np.unique(values[marked])[:4]], 3),
        )
        values = np.where(marked, np.nan, values)
    known = values[~np.isnan(values)]
    if not is_own and known.any() and known.min() >= 0 and known.max() <= 1:
        monitor.warn(
            "All values of {layer} lie between 0 and 1. Check that they are intensities and not "
            "probabilities.",
            layer=layer.name,
        )
    if (known >= 5).any() and (known == np.round(known)).all():
        monitor.warn(
            "{layer} holds only whole numbers. 5 is read as class 5+ and 6 as 6+; if they are "
            "rank codes, convert them to classes first.",
            layer=layer.name,
        )
    return values


def merged(parts: Sequence[CodedRows], quantity: Quantity | None, monitor: Monitor) -> Cells:
    if quantity is not POPULATION:
        return merge_measurements(parts, monitor)
    # Cutting cells along borders copies their counts, so repeats must not be added up.
    try:
        return merge_counts(parts, Repeats.MUST_AGREE, monitor)
    except RepeatedCount as error:
        raise YureError(
            "Mesh code {code} comes more than once in {layer}. Give each cell one feature, "
            "or save the table and merge the rows with “Import population”.",
            code=error.message.values["code"],
            layer=error.message.values["second"],
        ) from None
