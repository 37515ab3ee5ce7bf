"""The tool that builds a characterised source model."""

from __future__ import annotations

import re
from typing import Any

from ...core.formats.faults.asperities import read_asperities
from ...core.publish.pages.source_sheet import source_sheet
from ...core.publish.provenance.earthquake import RECORD, Earthquake
from ...core.recipe.asperity_plan import MOST_IN_A_ROW
from ...core.recipe.model import source_model
from ...core.recipe.options import SourceOptions
from ...core.recipe.outer import AsperityRule
from ...core.recipe.rupture import StartRule
from ...core.source.fault import MAX_DEPTH_KM, MAX_LENGTH_KM, MW_RANGE
from ...core.source.moment import MomentRule
from .. import about
from .. import parameters as p
from ..layers.kinds.faults import read_fault
from ..layers.kinds.subfaults import read_drawn_asperities, write_parameters, write_subfaults
from ..run import Run
from ..tool import Group, Tool
from ..translation import page_language, tr

_MOMENT_RULES = (
    None,
    MomentRule.LENGTH,
    MomentRule.AREA,
    MomentRule.AREA_STAGE_1,
    MomentRule.AREA_STAGE_2,
    MomentRule.AREA_STAGE_3,
    MomentRule.CRACK,
)
_ASPERITY_RULES = (None, AsperityRule.SHORT_PERIOD, AsperityRule.LONG_FAULT, AsperityRule.INTRASLAB)
_NUMBERS = {
    "lte_km": "EVALUATED_LENGTH",
    "drop_mpa": "STRESS_DROP",
    "net_km2": "NET_AREA",
    "beta_km_s": "S_VELOCITY",
    "rho_g_cm3": "DENSITY",
    "fmax_hz": "FMAX",
    "sub_l_km": "SUBFAULT_SIZE",
    "sub_w_km": "SUBFAULT_SIZE",
}
_LARGE_NUMBERS = {"m0_nm": "MOMENT", "a_nm_s2": "SHORT_PERIOD_LEVEL", "mu_pa": "RIGIDITY"}


class SourceModel(Tool):
    ID = "sourcemodel"
    GROUP = Group.FAULT

    def displayName(self) -> str:
        return tr("Source model (Recipe)")

    def help(self) -> list[str]:
        return [
            tr("Builds a fault's characterised source model by the national Recipe."),
            tr(
                "A fault does not slip evenly. A few patches, the asperities, slip about twice the "
                "mean and cause most of the strong shaking; the rest is the background. The Recipe "
                "of the Headquarters for Earthquake Research Promotion sets their size, slip and "
                "stress from the size of the fault. The plane is cut into subfaults of about 2 km, "
                "and rupture spreads over them from a starting point."
            ),
            tr(
                "With only a fault chosen, its own settings are used, and custom fills the gaps: "
                "one asperity in a segment up to 25 km long, two up to 50 km and three beyond, and "
                "a start at the lower edge of the largest. The sheet gives the rule for each value."
            ),
            tr(
                "Nobody knows beforehand where asperities lie or rupture starts, so studies "
                "compare several cases. In a case name, A or B is the order of the asperities "
                "along the fault, and 1, 2, … is the asperity where rupture starts, largest "
                "first."
            ),
            tr(
                "To place asperities yourself, draw polygons, or points for their centres, inside "
                "the fault's dashed outline. On a vertical fault, type positions in km along the "
                "strike and down the dip: 11,8 is a centre and 4-18,4-12 a block. Separate entries "
                "with semicolons, and put a segment's name first, as in north=11,8; south=20,10."
            ),
            tr(
                "A curved surface, such as the Nankai Trough, is cut into subfaults that follow "
                "it. Give the direction in which the plate goes under, and pick the start on the "
                "map. A great earthquake gets many asperities (strong-motion generation areas) of "
                "at most 2,000 km², by a rule of Yure's own."
            ),
            tr(
                "To follow a published model, give a table with a row for each asperity: lat, lon, "
                "and any of area_km2, m0_nm, stress_mpa and delay_s (after the start of the "
                "earthquake). Drawn asperities can have the same fields. The background takes the "
                "remaining moment."
            ),
        ]

    def parameters(self) -> list[Any]:
        cases = [tr("One case"), tr("All cases in one layer")]
        return [
            *p.fault_input(),
            p.number("MW", tr("Mw instead of the fault's own"), *MW_RANGE, optional=True),
            p.integer(
                "ASPERITY_COUNT", tr("Asperities in each segment"), 1, MOST_IN_A_ROW, optional=True
            ),
            p.features(
                "ASPERITIES",
                tr("Drawn asperities (polygons or points)"),
                p.GEOMETRIES,
                optional=True,
            ),
            p.added(p.files("ASPERITY_TABLE", tr("Table of asperities (CSV or Excel)"), True)),
            p.added(
                _optional(
                    "CONVERGENCE",
                    tr("Direction of plate convergence (degrees from north)"),
                    -360,
                    360,
                )
            ),
            p.point("START_POINT", tr("Rupture start on the map"), optional=True),
            p.choice("CASES", tr("Rupture cases"), cases),
            p.text("CASE_NAMES", tr("Only these cases (such as A1, B2)")),
            *map(p.advanced, [*_moment_parameters(), *_inner_parameters(), *_medium_parameters()]),
            p.sink("OUTPUT", tr("Subfaults"), p.POLYGONS),
            p.sink("PARAMETERS", tr("Table of source parameters"), p.TABLE, optional=True),
            p.page("SHEET", tr("Parameter sheet (HTML)")),
        ]

    def execute(self, run: Run) -> None:
        monitor = run.monitor
        layer, mw = run.required_vector("FAULT"), run.optional_number("MW")
        fault = read_fault(layer, run.text("FAULT_ID"), monitor.part(0, 0.05), mw)
        run.record(RECORD, Earthquake(fault).record())
        model = source_model(fault, _options(run), monitor.part(0.1, 0.3))
        combined = [inner.combined for inner in model.inner]
        area_km2 = sum(region.area_km2 for region in combined)
        monitor.info(
            "M0 {moment:.3g} N m (Mw {mw:.2f}); asperities of {area:,.0f} km² and {stress:.1f} "
            "MPa; {count:,} subfaults; cases: {cases}",
            moment=model.outer.moment_nm,
            mw=model.outer.mw,
            area=area_km2,
            stress=sum(region.stress_mpa * region.area_km2 for region in combined) / area_km2,
            count=model.count,
            cases=", ".join(case.name for case in model.cases),
        )
        if model.fault.surface is not None:
            start = model.cases[0].start
            monitor.info(
                "In case {name} rupture starts at {lat:.3f}° N, {lon:.3f}° E, {depth:.1f} km deep.",
                name=model.cases[0].name,
                lat=start.position.lat_deg,
                lon=start.position.lon_deg,
                depth=start.depth_km,
            )
        write_subfaults(run.outputs, model, monitor.part(0.3, 0.9))
        if run.outputs.wanted("PARAMETERS"):
            write_parameters(run.outputs, model)
        if run.outputs.wanted("SHEET"):
            sheet = source_sheet(model, run.warnings, f"Yure {about.version()}", page_language())
            run.outputs.file("SHEET", sheet.encode())


def _optional(name: str, label: str, low: float, high: float) -> Any:
    return p.number(name, label, low, high, optional=True)


def _moment_parameters() -> list[Any]:
    rules = [
        tr("The fault's own"),
        tr("From the length (Matsuda, Takemura)"),
        tr("From the area (three-stage relation of the Recipe)"),
        *(tr("From the area, by stage {number}").format(number=number) for number in (1, 2, 3)),
        tr("From the area and a stress drop (circular crack)"),
    ]
    return [
        p.choice("MOMENT_RULE", tr("Rule for the seismic moment"), rules),
        p.text("MOMENT", tr("Seismic moment (N m, such as 2.85e19)")),
        _optional(
            "EVALUATED_LENGTH", tr("Length in the long-term evaluation (km)"), 1, MAX_LENGTH_KM
        ),
        _optional("STRESS_DROP", tr("Stress drop of the crack (MPa)"), 0.1, 100),
        _optional("NET_AREA", tr("Net area of the fault (km²)"), 1, 1e6),
        p.added(
            p.text("SEGMENT_MOMENTS", tr("Segments' moments (N m, such as north=6e19; south=3e19)"))
        ),
    ]


def _inner_parameters() -> list[Any]:
    rules = [
        tr("The fault's own, or customary"),
        tr("From the short-period level"),
        tr("Long fault (22 % of the area)"),
        tr("Intraslab (Sasatani et al.)"),
    ]
    starts = [
        tr("The fault's own, or customary"),
        tr("Middle of the asperity's lower edge"),
        tr("Lower corner towards the start of the strike"),
        tr("Lower corner towards the end of the strike"),
    ]
    return [
        p.choice("ASPERITY_RULE", tr("Rule for the asperity area"), rules),
        p.text("SHORT_PERIOD_LEVEL", tr("Short-period level (N m/s², such as 1.6e19)")),
        p.text("ASPERITY_RATIOS", tr("Asperity area ratios (such as 2:1, or north=1; south=2:1)")),
        p.text("ASPERITY_POSITIONS", tr("Asperity positions (km, such as 4-18,4-12; 26-36,6-12)")),
        p.choice("START_RULE", tr("Where rupture starts"), starts),
        _optional("START_DEPTH", tr("Depth of the rupture start (km)"), 0, MAX_DEPTH_KM),
        p.text("START_POSITION", tr("Position of the rupture start (km, such as 11,12)")),
        _optional("RAKE", tr("Rake (degrees)"), -180, 360),
        _optional("SUBFAULT_SIZE", tr("Subfault size (km)"), 0.1, 50),
    ]


def _medium_parameters() -> list[Any]:
    return [
        _optional("S_VELOCITY", tr("S-wave velocity at the source (km/s)"), 1, 6),
        _optional("DENSITY", tr("Density at the source (g/cm³)"), 1.5, 4.5),
        p.text("RIGIDITY", tr("Rigidity (Pa, such as 3.12e10)")),
        _optional("FMAX", tr("High-cut frequency fmax (Hz)"), 1, 100),
    ]


def _options(run: Run) -> SourceOptions:
    rule = run.choice("ASPERITY_RULE", _ASPERITY_RULES)
    settings = {
        **{name: run.optional_number(parameter) for name, parameter in _NUMBERS.items()},
        **{name: run.large_number(parameter) for name, parameter in _LARGE_NUMBERS.items()},
        "asp_rule": None if rule is None else rule.value,
    }
    placed = read_drawn_asperities(run.vector("ASPERITIES"), run.monitor.part(0.05, 0.1))
    if paths := run.optional_paths("ASPERITY_TABLE"):
        placed += read_asperities(paths, run.monitor.part(0.1, 0.1))
    return SourceOptions(
        moment_rule=run.choice("MOMENT_RULE", _MOMENT_RULES),
        mw=run.optional_number("MW"),
        settings={name: value for name, value in settings.items() if value is not None},
        rake_deg=run.optional_number("RAKE"),
        asperity_count=run.integer("ASPERITY_COUNT") if run.is_set("ASPERITY_COUNT") else None,
        asperity_ratios=run.text("ASPERITY_RATIOS"),
        asperity_positions=run.text("ASPERITY_POSITIONS"),
        start_position=run.text("START_POSITION"),
        drawn_asperities=[shape for shape, _ in placed],
        asperity_values=[values for _, values in placed],
        segment_moments=run.text("SEGMENT_MOMENTS"),
        convergence_deg=run.optional_number("CONVERGENCE"),
        start_point=run.point("START_POINT")[0] if run.is_set("START_POINT") else None,
        start_rule=run.choice("START_RULE", list(StartRule)),
        start_depth_km=run.optional_number("START_DEPTH"),
        all_cases=run.choice("CASES", (False, True)),
        case_names=re.findall(r"[^\s,、，;]+", run.text("CASE_NAMES")),
    )
