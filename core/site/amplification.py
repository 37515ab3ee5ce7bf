"""Amplification of peak velocity by the top 30 m of ground."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..errors import BadValue
from ..monitor import Monitor

AVS30_RANGE_M_S = (100.0, 1500.0)
AVS30_POSSIBLE_M_S = (30.0, 5000.0)


def pgv_amplification(avs30_m_s: Floats) -> Floats:
    """Fujimoto and Midorikawa (2006): log10 ARV = 2.367 - 0.852 log10 AVS30.

    ARV is the ratio of PGV to that on Vs = 600 m/s; J-SHIS's ARV column is relative to 400 m/s.
    The data span AVS30 of 100 to 1,500 m/s (unconfirmed); `report_avs30` warns outside that.
    """
    return np.exp(2.367 * np.log(10) - 0.852 * np.log(avs30_m_s))


def clean_avs30(avs30_m_s: Floats) -> Floats:
    """AVS30 of 30 to 5,000 m/s, with NaN for water and no data, which files mark by 0 or less."""
    low, high = AVS30_POSSIBLE_M_S
    if len(wrong := np.flatnonzero(((avs30_m_s > 0) & (avs30_m_s < low)) | (avs30_m_s > high))):
        raise BadValue(
            "AVS30 is {value:g}, but ground has {low:g} to {high:g} m/s. "
            "Check that the right column is chosen and that it is in m/s.",
            position=int(wrong[0]),
            value=avs30_m_s[wrong[0]],
            low=low,
            high=high,
        )
    return np.where(avs30_m_s > 0, avs30_m_s, np.nan)


def intensity_increment(pgv_base_cm_s: Floats, avs30_m_s: Floats) -> Floats:
    """Intensity added to that on 600 m/s: 2.603 a - 0.213 a² - 0.426 a log10 PGV, a = log10 ARV.

    This is the rise of Fujimoto and Midorikawa's (2005) branch for I ≥ 4, here used at any level.
    Akita Prefecture's study prints 0.203 for 0.213, which the algebra contradicts.
    """
    a = np.log10(pgv_amplification(avs30_m_s))
    return 2.603 * a - 0.213 * a**2 - 0.426 * a * np.log10(pgv_base_cm_s)


def report_avs30(avs30_m_s: Floats, monitor: Monitor) -> None:
    """Count the sites without AVS30, and warn of those outside the equation's data."""
    if count := np.count_nonzero(np.isnan(avs30_m_s)):
        monitor.info(
            "{count:,} of {total:,} sites have no AVS30 (water or no data) and get no intensity.",
            count=count,
            total=len(avs30_m_s),
        )
    low, high = AVS30_RANGE_M_S
    if count := np.count_nonzero((avs30_m_s < low) | (avs30_m_s > high)):
        monitor.warn(
            "At {count:,} sites AVS30 is outside the data of the amplification equation "
            "({low:g} to {high:g} m/s).",
            count=count,
            low=low,
            high=high,
        )
