"""The Recipe's scaling relations, as Japanese reports print them, not from the original papers.

M0 is in N m, the area S in km² and the length L in km; log is base 10. No range is enforced here.
"""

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
    """M0 = 10^(1.5 Mw + 9.1), the inverse of `moment_magnitude`."""
    return 10 ** (1.5 * mw + 9.1)


def jma_magnitude_from_length(length_km: float) -> float:
    """Matsuda (1975): Mj = (log L + 2.9) / 0.6. Crustal, to about 80 km (limit unconfirmed)."""
    return (math.log10(length_km) + 2.9) / 0.6


def moment_from_jma_magnitude_nm(mj: float) -> float:
    """Takemura (1990): log M0 = 1.17 Mj + 10.72. Mj must not be rounded first."""
    return 10 ** (1.17 * mj + 10.72)


def area_stage(area_km2: float) -> int:
    """1 up to 400 km², 2 up to 1,800 km², else 3: the limits of SCEC's Broadband Platform."""
    return 1 + (area_km2 > STAGE_1_LIMIT_KM2) + (area_km2 > STAGE_2_LIMIT_KM2)


def moment_from_area_nm(area_km2: float, stage: int) -> float:
    """Moment of a crustal fault. Stages 1 and 2 do not meet: 7.6e18 and 8.9e18 at 400 km².

    1: M0 = 1e-7 (S / 2.23e-15)^1.5, Somerville et al. (1999). 2: M0 = 1e-7 (S / 4.24e-11)²,
    Irikura and Miyake (2001). 3: M0 = 1e17 S, Murotani et al. (2015).
    """
    if stage == 1:
        return (area_km2 / 2.23e-15) ** 1.5 / _DYNE_CM_PER_NM
    if stage == 2:
        return (area_km2 / 4.24e-11) ** 2 / _DYNE_CM_PER_NM
    return area_km2 * 1e17


def crack_moment_nm(area_km2: float, stress_drop_mpa: float) -> float:
    """Eshelby (1957), a circular crack: M0 = (16/7) Δσ (S / π)^1.5, with Δσ in Pa and S in m²."""
    return 16 / 7 * stress_drop_mpa * 1e6 * (area_km2 * 1e6 / math.pi) ** 1.5


def crack_stress_drop_mpa(moment_nm: float, area_km2: float) -> float:
    """Δσ = (7/16) M0 (π / S)^1.5, the inverse of `crack_moment_nm`."""
    return moment_nm / crack_moment_nm(area_km2, 1.0)


def jma_magnitude_from_moment(moment_nm: float) -> float:
    """Mj = (log M0 - 10.72) / 1.17, the inverse of `moment_from_jma_magnitude_nm`."""
    return (math.log10(moment_nm) - 10.72) / 1.17


def length_from_jma_magnitude_km(mj: float) -> float:
    """log L = 0.6 Mj - 2.9, the inverse of `jma_magnitude_from_length`."""
    return 10 ** (0.6 * mj - 2.9)


def area_from_moment_km2(moment_nm: float) -> float:
    """S = 2.23e-15 (1e7 M0)^(2/3) below 7.5e18 N m, else 4.24e-11 (1e7 M0)^0.5; no stage 3."""
    if moment_nm < _STAGE_1_LIMIT_NM:
        return 2.23e-15 * (moment_nm * _DYNE_CM_PER_NM) ** (2 / 3)
    return 4.24e-11 * (moment_nm * _DYNE_CM_PER_NM) ** 0.5


def short_period_level_nm_s2(moment_nm: float) -> float:
    """Dan et al. (2001): the acceleration source spectrum's level, A = 2.46e10 (1e7 M0)^(1/3)."""
    return 2.46e10 * (moment_nm * _DYNE_CM_PER_NM) ** (1 / 3)


def intraslab_level_nm_s2(moment_nm: float) -> float:
    """Sasatani et al. (2006): A = 9.84e10 (1e7 M0)^(1/3). The coefficient is unconfirmed."""
    return 9.84e10 * (moment_nm * _DYNE_CM_PER_NM) ** (1 / 3)


def intraslab_asperity_km2(moment_nm: float) -> float:
    """Sasatani et al. (2006): the asperities' combined area, Sa = 1.25e-16 (1e7 M0)^(2/3)."""
    return 1.25e-16 * (moment_nm * _DYNE_CM_PER_NM) ** (2 / 3)
