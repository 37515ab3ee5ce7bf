"""Scaling relations between the size of a fault and its seismic moment (the Recipe's)."""

from __future__ import annotations

import math

STAGE_1_LIMIT_KM2 = 400.0
STAGE_2_LIMIT_KM2 = 1800.0
LENGTH_RULE_LIMIT_KM = 80.0
CRACK_STRESS_DROP_MPA = 3.0

_STAGE_1_LIMIT_NM = 7.5e18
_DYNE_CM_PER_NM = 1e7


def moment_magnitude(moment_nm: float) -> float:
    """Kanamori (1977): Mw = (log M0 - 9.1) / 1.5."""
    return (math.log10(moment_nm) - 9.1) / 1.5


def moment_from_mw_nm(mw: float) -> float:
    """The inverse of `moment_magnitude`."""
    return 10 ** (1.5 * mw + 9.1)


def jma_magnitude_from_length(length_km: float) -> float:
    """Matsuda (1975): Mj = (log L + 2.9) / 0.6, for crustal faults up to about 80 km."""
    return (math.log10(length_km) + 2.9) / 0.6


def moment_from_jma_magnitude_nm(mj: float) -> float:
    """Takemura (1990): log M0 = 1.17 Mj + 10.72. Mj must not be rounded first."""
    return 10 ** (1.17 * mj + 10.72)


def area_stage(area_km2: float) -> int:
    """Which of the three area relations a crustal fault of this size follows."""
    return 1 + (area_km2 > STAGE_1_LIMIT_KM2) + (area_km2 > STAGE_2_LIMIT_KM2)


def moment_from_area_nm(area_km2: float, stage: int) -> float:
    """Stage 1: Somerville et al. 1999. 2: Irikura and Miyake 2001. 3: Murotani et al. 2015."""
    if stage == 1:
        return (area_km2 / 2.23e-15) ** 1.5 / _DYNE_CM_PER_NM
    if stage == 2:
        return (area_km2 / 4.24e-11) ** 2 / _DYNE_CM_PER_NM
    return area_km2 * 1e17


def crack_moment_nm(area_km2: float, stress_drop_mpa: float) -> float:
    """Eshelby (1957), a circular crack: M0 = (16/7) stress drop (S / pi)^1.5."""
    return 16 / 7 * stress_drop_mpa * 1e6 * (area_km2 * 1e6 / math.pi) ** 1.5


def crack_stress_drop_mpa(moment_nm: float, area_km2: float) -> float:
    """The inverse of `crack_moment_nm`."""
    return moment_nm / crack_moment_nm(area_km2, 1.0)


def jma_magnitude_from_moment(moment_nm: float) -> float:
    """The inverse of `moment_from_jma_magnitude_nm`."""
    return (math.log10(moment_nm) - 10.72) / 1.17


def length_from_jma_magnitude_km(mj: float) -> float:
    """The inverse of `jma_magnitude_from_length`."""
    return 10 ** (0.6 * mj - 2.9)


def area_from_moment_km2(moment_nm: float) -> float:
    """The area that the Recipe's length route aims at: stage 1 inverted, or from 7.5e18 stage 2."""
    if moment_nm < _STAGE_1_LIMIT_NM:
        return 2.23e-15 * (moment_nm * _DYNE_CM_PER_NM) ** (2 / 3)
    return 4.24e-11 * (moment_nm * _DYNE_CM_PER_NM) ** 0.5


def short_period_level_nm_s2(moment_nm: float) -> float:
    """Dan et al. (2001): the level of the acceleration source spectrum."""
    return 2.46e10 * (moment_nm * _DYNE_CM_PER_NM) ** (1 / 3)


def intraslab_level_nm_s2(moment_nm: float) -> float:
    """Sasatani et al. (2006): four times the level of Dan et al."""
    return 9.84e10 * (moment_nm * _DYNE_CM_PER_NM) ** (1 / 3)


def intraslab_asperity_km2(moment_nm: float) -> float:
    """Sasatani et al. (2006): the combined area of the asperities."""
    return 1.25e-16 * (moment_nm * _DYNE_CM_PER_NM) ** (2 / 3)
