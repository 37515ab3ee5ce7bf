"""A user's choices for a source model, and how they override the fault's own settings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..errors import YureError
from ..geodesy import Position
from ..grid.coverage import Polygon
from ..source.fault import Fault
from ..source.moment import MomentRule
from ..source.recipe_fields import Settings, whole_fault_settings
from .notation import by_segment, customary_ratios
from .rupture import StartRule

_START_SETTINGS = ("start_pos", "entry_pos", "hypo_km")


@dataclass(frozen=True)
class SourceOptions:
    """Whatever is left unset comes from the fault's own settings, or else follows custom."""

    moment_rule: MomentRule | None = None
    mw: float | None = None
    settings: Settings = field(default_factory=dict)  # numbers and rules, by their field names
    rake_deg: float | None = None
    asperity_count: int | None = None
    asperity_ratios: str = ""  # these three texts are in the notation of `by_segment`
    asperity_positions: str = ""
    start_position: str = ""
    drawn_asperities: Sequence[Position | Sequence[Polygon]] = ()
    start_point: Position | None = None
    start_rule: StartRule = StartRule.CUSTOMARY
    start_depth_km: float | None = None
    all_cases: bool = False
    case_names: Sequence[str] = ()

    def __post_init__(self) -> None:
        given_moment = "m0_nm" in self.settings
        if (
            (self.asperity_count and self.asperity_ratios)
            or (self.asperity_positions and self.drawn_asperities)
            or (self.start_position and (self.start_point or self.start_depth_km is not None))
        ):
            raise YureError(
                "The same thing is given in two ways. Give the asperities' count or their ratios, "
                "their layer or their positions, and the start by a point and depth or by a "
                "position."
            )
        if (self.mw is not None and (given_moment or self.moment_rule is not None)) or (
            given_moment and self.moment_rule not in (None, MomentRule.GIVEN)
        ):
            raise YureError("Give only one of Mw, a seismic moment and a rule that computes it.")

    def chosen_moment_rule(self) -> MomentRule | None:
        """The rule that these options name or imply."""
        if self.mw is not None:
            return MomentRule.MW
        if self.moment_rule is None:
            implied = {
                "m0_nm": MomentRule.GIVEN,
                "lte_km": MomentRule.LENGTH,
                "drop_mpa": MomentRule.CRACK,
            }
            return next((rule for name, rule in implied.items() if name in self.settings), None)
        return self.moment_rule


def stored_settings(fault: Fault) -> list[Settings]:
    return list(fault.recipe) or [{} for _ in fault.segments]


def merged_settings(fault: Fault, options: SourceOptions) -> tuple[Settings, list[Settings]]:
    """Settings of the whole fault and of each segment. An override also drops what it outdates."""
    whole = whole_fault_settings(stored_settings(fault))
    own = [dict(settings) for settings in stored_settings(fault)]
    if {"beta_km_s", "rho_g_cm3"} & set(options.settings):
        whole.pop("mu_pa", None)
    if options.chosen_moment_rule() not in (None, MomentRule.GIVEN) or "m0_nm" in options.settings:
        whole.pop("a_nm_s2", None)  # it was observed together with the stored moment
    ratios = options.asperity_ratios
    if options.asperity_count:
        ratios = ":".join(f"{ratio:g}" for ratio in customary_ratios(options.asperity_count))
    ratios_of = by_segment(ratios, fault.segments, for_all=True)
    positions_of = by_segment(options.asperity_positions, fault.segments, for_all=False)
    starts_of = by_segment(options.start_position, fault.segments, for_all=False)
    new_start = starts_of or options.start_point or options.start_rule is not StartRule.CUSTOMARY
    for number, settings in enumerate(own):
        outdated = ["seg_km2"] if "net_km2" in options.settings else []
        if new_start:
            outdated += _START_SETTINGS
        if options.start_depth_km is not None:
            outdated += ["hypo_km"]
        if number in positions_of or options.drawn_asperities:
            outdated += ["asp_pos", "asp_ratios", "asp_km2"]
        if number in ratios_of:
            outdated += ["asp_km2"]
            if str(settings.get("asp_pos", "")).count(";") != ratios_of[number].count(":"):
                outdated += ["asp_pos"]
        for name in outdated:
            settings.pop(name, None)
        settings.update(options.settings)
        for name, texts in (
            ("asp_ratios", ratios_of),
            ("asp_pos", positions_of),
            ("start_pos", starts_of),
        ):
            if number in texts:
                settings[name] = texts[number]
    return {**whole, **options.settings}, list(own)
