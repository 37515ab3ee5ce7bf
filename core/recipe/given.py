"""An asperity's own values, as models of great earthquakes are published."""

from __future__ import annotations

from dataclasses import astuple, dataclass, replace

from ..errors import Message
from ..source.fault import check_range


@dataclass(frozen=True)
class Given:
    """What is None follows the Recipe. The delay counts from the start of the earthquake."""

    area_km2: float | None = None
    moment_nm: float | None = None
    stress_mpa: float | None = None
    delay_s: float | None = None

    def __post_init__(self) -> None:
        ranges = (
            (Message("Area (km²)"), 0.01, 1e5),
            (Message("Seismic moment (N m)"), 1e14, 1e23),
            (Message("Effective stress (MPa)"), 0.1, 500),
            (Message("Rupture delay (s)"), 0, 600),
        )
        for value, (quantity, low, high) in zip(astuple(self), ranges):
            if value is not None:
                check_range(quantity, value, low, high)

    @property
    def has_size(self) -> bool:
        return bool(self.area_km2 or self.moment_nm or self.stress_mpa)

    def part(self, share: float) -> Given:
        area_km2, moment_nm = (v and v * share for v in (self.area_km2, self.moment_nm))
        return replace(self, area_km2=area_km2, moment_nm=moment_nm)
