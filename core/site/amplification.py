"""Amplification of peak velocity by the top 30 m of ground."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..errors import BadValue
from ..monitor import Monitor

AVS30_RANGE_M_S = (100.0, 1500.0)  # of the data behind the equation
AVS30_POSSIBLE_M_S = (30.0, 5000.0)


def pgv_amplification(avs30_m_s: Floats) -> Floats:
    """Fujimoto and Midorikawa (2006): log ARV = 2.367 - 0.852 log AVS30.

    The factor is relative to bedrock of Vs = 600 m/s. J-SHIS's ARV column is relative to 400 m/s.
    """
    return np.exp(2.367 * np.log(10) - 0.852 * np.log(avs30_m_s))


def clean_avs30(avs30_m_s: Floats) -> Floats:
    """AVS30 with NaN for water and no data, which files mark by 0 or a negative number."""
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
    """What the surface ground adds to the intensity on bedrock of 600 m/s.

    It is the rise of Fujimoto and Midorikawa's (2005) upper branch when PGV is amplified.
    """
    a = np.log10(pgv_amplification(avs30_m_s))
    return 2.603 * a - 0.213 * a**2 - 0.426 * a * np.log10(pgv_base_cm_s)


def report_avs30(avs30_m_s: Floats, monitor: Monitor) -> None:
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
