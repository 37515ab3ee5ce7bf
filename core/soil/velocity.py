"""S-wave velocity from the N value."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum

from .classes import SoilClass
from .log import FIRM_N

_ROAD_BRIDGE_CLAY_N = 25.0


class VsRule(Enum):
    OTA_GOTO = 0
    ROAD_BRIDGE = 1


@dataclass(frozen=True)
class VsSettings:
    rule: VsRule = VsRule.OTA_GOTO
    depth_exponent: float = 0.228
    highest_n: float = FIRM_N

    def vs_m_s(self, soil: SoilClass, n_value: float, depth_m: float) -> float:
        """Vs at depth H (m), with N at most `highest_n`; NaN if the rule needs N and has none.

        Ota and Goto (1978): 62.48 N^0.218 H^e F. e = 0.228 is unconfirmed: Sapporo prints 0.218.
        Road bridges: 100 N^(1/3) if cohesive (N to 25), else 80 N^(1/3) (N to 50). Both vanish at
        0, so Yure keeps N and H at 1 or more. A class without F has Sapporo's a + b N instead.
        """
        by_class = math.isnan(soil.ota_goto_f)
        if by_class and not soil.vs_per_n > 0:
            return soil.vs_m_s
        if math.isnan(n_value):
            return math.nan
        n_value = min(n_value, self.highest_n)
        if by_class:
            return soil.vs_m_s + soil.vs_per_n * n_value
        n_value = max(n_value, 1)
        if self.rule is VsRule.ROAD_BRIDGE:
            if soil.kind.cohesive:
                return 100 * min(n_value, _ROAD_BRIDGE_CLAY_N) ** (1 / 3)
            return 80 * min(n_value, FIRM_N) ** (1 / 3)
        return 62.48 * n_value**0.218 * max(depth_m, 1) ** self.depth_exponent * soil.ota_goto_f


DEFAULT_VS = VsSettings()
