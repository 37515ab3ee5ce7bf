"""The optional Recipe settings that travel with a fault, from its table to its layer."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeVar, Union

from ..errors import Message, YureError

_T = TypeVar("_T")

Settings = Mapping[str, Union[float, str]]


class RecipeField(NamedTuple):
    name: str  # in layers: at most ten characters
    column: str  # in tables
    label: Message
    numeric: bool = True
    per_segment: bool = False


RECIPE_FIELDS = (
    RecipeField("m0_rule", "moment_rule", Message("Rule for the seismic moment"), numeric=False),
    RecipeField("lte_km", "lte_length_km", Message("Length in the long-term evaluation (km)")),
    RecipeField("m0_nm", "m0_given_nm", Message("Given seismic moment (N m)")),
    RecipeField("drop_mpa", "stress_drop_mpa", Message("Given mean stress drop (MPa)")),
    RecipeField("a_nm_s2", "a_given_nm_s2", Message("Given short-period level (N m/s²)")),
    RecipeField("asp_rule", "asperity_rule", Message("Rule for the asperity area"), numeric=False),
    RecipeField("net_km2", "net_area_total_km2", Message("Net area of the fault (km²)")),
    RecipeField(
        "seg_km2", "net_area_segment_km2", Message("Net area of the segment (km²)"), True, True
    ),
    RecipeField("beta_km_s", "beta_km_s", Message("S-wave velocity at the source (km/s)")),
    RecipeField("rho_g_cm3", "rho_g_cm3", Message("Density at the source (g/cm³)")),
    RecipeField("mu_pa", "mu_pa", Message("Rigidity (Pa)")),
    RecipeField("fmax_hz", "fmax_hz", Message("High-cut frequency fmax (Hz)")),
    RecipeField("sub_l_km", "subfault_length_km", Message("Subfault length (km)"), True, True),
    RecipeField("sub_w_km", "subfault_width_km", Message("Subfault width (km)"), True, True),
    RecipeField("asp_ratios", "asperity_ratios", Message("Asperity area ratios"), False, True),
    RecipeField(
        "asp_km2", "asperity_grid_km2", Message("Asperity areas on the grid (km²)"), False, True
    ),
    RecipeField(
        "hypo_km", "hypocentre_depth_km", Message("Depths of rupture start (km)"), False, True
    ),
    RecipeField("asp_pos", "asperity_positions", Message("Asperity positions (km)"), False, True),
    RecipeField(
        "start_pos", "start_position", Message("Position of rupture start (km)"), False, True
    ),
    RecipeField(
        "entry_pos", "entry_position", Message("Position where rupture enters (km)"), False, True
    ),
    RecipeField(
        "seg_m0_nm", "segment_m0_nm", Message("Seismic moment of the segment (N m)"), True, True
    ),
)


def agreed(name: str, values: Sequence[_T | None]) -> _T | None:
    """The one value that a fault's segments give for `name`; some may leave it empty."""
    given = list(dict.fromkeys(value for value in values if value is not None and value != ""))
    if len(given) > 1:
        first, second = (getattr(value, "value", value) for value in given[:2])
        raise YureError(
            "The segments disagree on {name}: {first} and {second}. "
            "It describes the whole fault, so give every segment the same value.",
            name=name,
            first=first,
            second=second,
        )
    return given[0] if given else None


def summed_moment_nm(recipe: Sequence[Settings]) -> float | None:
    """Of the segments' own moments, if every one has its own."""
    given = [float(own["seg_m0_nm"]) for own in recipe if "seg_m0_nm" in own]
    for moment_nm in given:
        if not 1e14 <= moment_nm <= 1e24:
            raise YureError(
                "A segment's seismic moment is {value:g}. Give it in N m, such as 2.85e19.",
                value=moment_nm,
            )
    return sum(given) if given and len(given) == len(recipe) else None


def whole_fault_settings(recipe: Sequence[Settings]) -> dict[str, float | str]:
    """The settings that describe the fault as a whole."""
    settings = {
        spec.name: agreed(spec.name, [segment.get(spec.name) for segment in recipe])
        for spec in RECIPE_FIELDS
        if not spec.per_segment
    }
    if settings["net_km2"] is None and recipe and all("seg_km2" in own for own in recipe):
        settings["net_km2"] = sum(float(own["seg_km2"]) for own in recipe)
    return {name: value for name, value in settings.items() if value is not None}
