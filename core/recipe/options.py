"""A user's choices for a source model, and how they override the fault's own settings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..errors import Message, YureError
from ..geodesy import Position
from ..grid.coverage import Polygon
from ..source.fault import Fault, Segment
from ..source.moment import MomentRule
from ..source.recipe_fields import Settings, whole_fault_settings
from ..tables.values import parse_number
from .given import Given
from .notation import by_segment, customary_ratios
from .rupture import StartRule

_START_SETTINGS = ("start_pos", "entry_pos", "hypo_km")
_IMPLIED_RULES = {
    "m0_nm": MomentRule.GIVEN,
    "lte_km": MomentRule.LENGTH,
    "drop_mpa": MomentRule.CRACK,
}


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
    asperity_values: Sequence[Given] = ()  # one for each of `drawn_asperities`, or none
    segment_moments: str = ""  # in N m, in the notation of `by_segment`
    convergence_deg: float | None = None  # the azimuth in which the lower plate goes under

    def __post_init__(self) -> None:
        settings, placed = self.settings, self.asperity_positions or self.drawn_asperities
        start_given = self.start_position or self.start_point
        pairs = [
            (Message("Number of asperities"), self.asperity_count, self.asperity_ratios or placed),
            (Message("Asperity positions (km)"), self.asperity_positions, self.drawn_asperities),
            (
                Message("Rupture start"),
                self.start_position,
                self.start_point or self.start_depth_km is not None,
            ),
            (Message("Rupture start"), start_given, self.start_rule is not StartRule.CUSTOMARY),
            (Message("Rake"), self.rake_deg is not None, self.convergence_deg is not None),
            (Message("Rigidity"), "mu_pa" in settings, "rho_g_cm3" in settings),
        ]
        rule = self.chosen_moment_rule()
        for name, implied in _IMPLIED_RULES.items():
            # An evaluated length may stand beside any rule, as it does in the reports' tables.
            sets_moment = name in settings and name != "lte_km"
            pairs.append((Message("Seismic moment"), sets_moment, rule is not implied))
        pairs.append((Message("Seismic moment"), self.mw is not None, self.moment_rule is not None))
        for quantity, first, second in pairs:
            if first and second:
                raise YureError(
                    "“{quantity}” is given in two ways. Keep one of them.", quantity=quantity
                )

    def chosen_moment_rule(self) -> MomentRule | None:
        """The rule that these options name or imply."""
        if self.mw is not None:
            return MomentRule.MW
        implied = (rule for name, rule in _IMPLIED_RULES.items() if name in self.settings)
        return self.moment_rule or next(implied, None)


def stored_settings(fault: Fault) -> list[Settings]:
    return list(fault.recipe) or [{} for _ in range(len(fault.segments) or 1)]


def merged_settings(
    fault: Fault, planes: Sequence[Segment], options: SourceOptions
) -> tuple[Settings, list[Settings]]:
    """Settings of the whole fault and of each segment. An override also drops what it outdates."""
    whole = whole_fault_settings(stored_settings(fault))
    own = [dict(settings) for settings in stored_settings(fault)]
    if {"beta_km_s", "rho_g_cm3"} & set(options.settings):
        whole.pop("mu_pa", None)
    if options.chosen_moment_rule() is not None:
        whole.pop("m0_nm", None)
    ratios = options.asperity_ratios
    if options.asperity_count:
        ratios = ":".join(f"{ratio:g}" for ratio in customary_ratios(options.asperity_count))
    ratios_of = by_segment(ratios, planes, for_all=True)
    positions_of = by_segment(options.asperity_positions, planes, for_all=False)
    starts_of = by_segment(options.start_position, planes, for_all=False)
    moments_of = by_segment(options.segment_moments, planes, for_all=False)
    new_start = starts_of or options.start_point or options.start_rule is not StartRule.CUSTOMARY
    for number, settings in enumerate(own):
        # The published depth keeps placing the asperities when only the start is changed.
        settings["asp_depths"] = settings.get("hypo_km", "")
        outdated = ["seg_km2"] if "net_km2" in options.settings else []
        if new_start:
            outdated += _START_SETTINGS
        if options.start_depth_km is not None:
            outdated += ["hypo_km"]
        if number in positions_of or options.drawn_asperities:
            outdated += ["asp_pos", "asp_ratios", "asp_km2"]
        if positions_of or options.drawn_asperities:  # the stored starts were in the old asperities
            outdated += _START_SETTINGS
        if number in ratios_of:
            outdated += ["asp_km2"]
            if str(settings.get("asp_pos", "")).count(";") != ratios_of[number].count(":"):
                outdated += ["asp_pos"]
        for name in outdated:
            settings.pop(name, None)
        settings.update(options.settings)
        if number in moments_of:
            settings["seg_m0_nm"] = parse_number(moments_of[number])
        for name, texts in (
            ("asp_ratios", ratios_of),
            ("asp_pos", positions_of),
            ("start_pos", starts_of),
        ):
            if number in texts:
                settings[name] = texts[number]
    return {**whole, **options.settings}, list(own)
