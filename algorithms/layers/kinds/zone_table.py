"""Results by zone: each zone's own fields and outline, then the counts."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsGeometry

from ....core.impact.zones import Zones
from ....core.monitor import Monitor
from ....core.tables.columns import Column
from ...translation import render
from ..compat import WKB, is_text
from ..fields import Field, carried_fields
from ..read.areas import ALL_ZONES, OUTSIDE, Zone, read_zones
from ..read.inputs import VectorInput, as_text
from ..write.outputs import Outputs
from ..write.presentation import Look
from ..write.sinks import Row

_MUNICIPAL_CODE = Column("N03_007", ("n03007",))
_ZONE_NAME = Column("name", ("name|名称|名前", "sname", "n03004|cityname|市区?町村名"))


@dataclass(frozen=True)
class ZoneTable:
    """Without a layer there are no zones, and the table is one row of totals."""

    layer: VectorInput | None = None
    zones: Sequence[Zone] = field(default_factory=list)
    polygons: Zones | None = None
    code_field: int | None = None
    name_field: int | None = None

    @property
    def label_field(self) -> str:
        return "" if self.name_field is None else self.layer.field_names[self.name_field]

    def names(self) -> list[str]:
        """A label for each zone. Names that repeat, as wards' do, get their code or number."""
        names, codes = (
            ["" if n is None else as_text(zone.attributes[n]) for zone in self.zones]
            for n in (self.name_field, self.code_field)
        )
        uses = Counter(names)
        return [
            name if name and uses[name] == 1 else f"{name} ({code or number})".strip()
            for number, (name, code) in enumerate(zip(names, codes), 1)
        ]

    def write(
        self,
        outputs: Outputs,
        name: str,
        fields: Sequence[Field],
        counts: Sequence[Sequence[Any]],
        outside: bool,
        look: Look,
        monitor: Monitor,
        total: Sequence[Any] | None = None,
    ) -> None:
        """`counts` has a row for each zone, and a last one that is written if `outside` is set.

        `total` is a row for all the zones together.
        """
        if self.layer is None:
            outputs.features(name, fields, WKB.NoGeometry, [(QgsGeometry(), counts[0])], look)
            return
        carried = carried_fields(self.layer.fields.toList(), fields)

        def without_shape(label: str, values: Sequence[Any]) -> Row:
            named = (self.name_field, self.code_field)
            labels = [label if n in named and is_text(carried[n]) else None for n in carried]
            return QgsGeometry(), [*labels, *values]

        def rows() -> Iterator[Row]:
            for zone, own in zip(monitor.each(self.zones), counts):
                yield zone.outline(), [*(zone.attributes[n] for n in carried), *own]
            if total is not None:
                yield without_shape(render(ALL_ZONES), total)
            if outside:
                yield without_shape(render(OUTSIDE), counts[-1])

        outputs.features(name, [*carried.values(), *fields], WKB.MultiPolygon, rows(), look)


def read_zone_table(layer: VectorInput | None, chosen: str, monitor: Monitor) -> ZoneTable:
    if layer is None:
        return ZoneTable()
    code_field = layer.field_number(chosen, _MUNICIPAL_CODE)
    zones, polygons = read_zones(layer, code_field, monitor)
    return ZoneTable(layer, zones, polygons, code_field, name_field_of(layer, zones, code_field))


def name_field_of(layer: VectorInput, zones: Sequence[Zone], code_field: int | None) -> int | None:
    names = [name.lower() for name in layer.field_names]
    own = [n for n, name in enumerate(names) if name not in ("fid", "max_class")]
    texts = [n for n in own if is_text(layer.fields.at(n))]
    # A name that merged features do not share is gone, so such a field cannot label the zones.
    return next(
        (
            n
            for n in [*_ZONE_NAME.matches(layer.field_names), code_field, *texts]
            if n in own and sum(z.attributes[n] is not None for z in zones) > len(zones) / 2
        ),
        None,
    )
