"""The plain sum over subfaults: the oracle for the fast synthesis, and a deep basin to try it in.

Geometry comes from geodesics and radiation from Aki and Richards' formulas. Attenuation and the
layer response are exact for each subfault, in double precision. Only the element spectra and the
random numbers are shared with the synthesiser.
"""

import numpy as np
from pyproj import Geod

from yure.core.measures.motion import Motion
from yure.core.site.column import Column, Material
from yure.core.site.layered import direct_delay_s, layer_response
from yure.core.waves.record import RecordPlan

# Synthetic: 3.2 km of J-SHIS's materials in eight layers.
BASIN = Column(
    (
        Material(2000, 600, 1900, 100, 100),
        Material(2200, 800, 2000, 100, 100),
        Material(2500, 1100, 2150, 150, 150),
        Material(3000, 1400, 2250, 150, 150),
        Material(3500, 1700, 2300, 150, 150),
        Material(4000, 2100, 2400, 200, 200),
        Material(5000, 2700, 2500, 200, 200),
        Material(5500, 3100, 2600, 300, 300),
    ),
    (200, 300, 400, 500, 500, 700, 600),
)


def aki_richards(strike, dip, rake, azimuth, takeoff):
    """SH and SV radiation coefficients; radians, with the take-off from straight down."""
    sin, cos, p, i = np.sin, np.cos, azimuth - strike, takeoff
    sh = (
        cos(rake) * cos(dip) * cos(i) * sin(p)
        + cos(rake) * sin(dip) * sin(i) * cos(2 * p)
        + sin(rake) * cos(2 * dip) * cos(i) * cos(p)
        - 0.5 * sin(rake) * sin(2 * dip) * sin(i) * sin(2 * p)
    )
    sv = (
        sin(rake) * cos(2 * dip) * cos(2 * i) * sin(p)
        - cos(rake) * cos(dip) * cos(2 * i) * cos(p)
        + 0.5 * cos(rake) * sin(dip) * sin(2 * i) * sin(2 * p)
        - 0.5 * sin(rake) * sin(2 * dip) * sin(2 * i) * (1 + sin(p) ** 2)
    )
    return sh, sv


def direct_motion(synthesiser, site, column, samples):
    source, random = synthesiser.source, synthesiser.realisations[0]
    path = synthesiser.path(site, column)
    plan = RecordPlan(samples, source, synthesiser.regions, synthesiser.settings)
    beta, rock = source.typical("beta_km_s"), column.materials[-1]
    f = plan.high.frequency_hz
    here = [np.full(len(source), value) for value in site]
    _, back, level_m = Geod(ellps="GRS80").inv(source["lon"], source["lat"], *here)
    azimuth = np.radians(back + 180)
    r = np.hypot(level_m / 1000, source["depth_km"])
    takeoff = np.pi - np.arctan2(level_m / 1000, source["depth_km"])
    sh, sv = aki_richards(
        *np.radians([source[k] for k in ("strike_deg", "dip_deg", "rake_deg")]), azimuth, takeoff
    )
    sv = -sv  # their SV of a rising ray points back to the source
    slowness = np.sin(takeoff) / (1000 * beta)
    # The synthesiser's arrivals, with the exact delay of the column for its interpolated one.
    time_s = (
        synthesiser.arrivals_s(path, random)
        - path.incidence.delay_s
        + direct_delay_s(column, slowness)
    )
    noise = np.exp(1j * random.element_phase(path.window_s, f, plan.randomness).astype(float))
    blend = np.clip(np.log10(5 / np.maximum(f, 1e-9)), 0, 1)
    q = synthesiser.settings.q0 * np.maximum(f, 1) ** synthesiser.settings.q_exponent
    impedance = np.sqrt(1e6 * source.typical("rho_g_cm3") * beta / (rock.rho_kg_m3 * rock.vs_m_s))
    spectrum = np.zeros((3, len(f)), complex)
    for j in np.array_split(np.arange(len(source)), len(source) // 8):
        region = source.region[j]
        wave = plan.plain[region] + random.signs[j, None] * plan.fill[region]
        wave = wave * np.exp(
            -2j * np.pi * f * time_s[j, None] - np.pi * f * r[j, None] / (q * beta)
        )
        wave *= impedance / r[j, None]
        h, v = (blend * c[j, None] + (1 - blend) * 0.445 * np.sign(c[j, None]) for c in (sh, sv))
        transverse, radial, up = layer_response(column, slowness[j], f) * wave
        transverse *= h * noise[region, 0]
        radial, up = radial * v * noise[region, 1], up * v * noise[region, 1]
        north, east = np.cos(azimuth[j, None]), np.sin(azimuth[j, None])
        spectrum += np.sum(
            [radial * north - transverse * east, radial * east + transverse * north, up], axis=1
        )
    return Motion(spectrum, plan.samples, 0.01, path.start_s)
