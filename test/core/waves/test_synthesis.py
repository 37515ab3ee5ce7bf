"""The synthesis against a plain sum, and against what physics demands of it."""

from dataclasses import replace

import numpy as np
import pytest

from support import sources
from support.direct_sum import BASIN, direct_motion
from support.paths import reference
from support.sources import ORIGIN, band_model, band_source, model_of, site
from yure.core.detailed_method import detailed_shaking, mean_log_ratio
from yure.core.errors import Cancelled, YureError
from yure.core.geodesy import Position
from yure.core.monitor import Monitor
from yure.core.runs.runner import Runner
from yure.core.site.column import GENERIC, Column, Material
from yure.core.source.fault import EventType, Segment
from yure.core.waves.batches import bedrock_measures
from yure.core.waves.randomness import boore_envelope
from yure.core.waves.settings import Correction, WaveSettings
from yure.core.waves.spectra import correction
from yure.core.waves.subfaults import Subfaults
from yure.core.waves.synthesis import Synthesiser

ONCE = WaveSettings(realisations=1)
ROCK = Column((Material(5900, 3400, 2700, 1e6, 1e6),), ())
LOSSLESS = {"q0": 1e9}


def measures(synthesiser, places, column=GENERIC, **options):
    return bedrock_measures(synthesiser, *np.transpose(places), [column] * len(places), **options)


@pytest.mark.parametrize(
    ("subfault_km", "east_km", "north_km"),
    [
        (2, -2, 16),
        (2, 10, 10),
        (2, 25, 40),
        (2, -20, 0),
        (2, 100, 16),
        (0.444, 5, 16),
        (0.444, -60, 50),
    ],
)
def test_the_fast_sum_is_the_plain_sum_in_a_deep_basin(subfault_km, east_km, north_km):
    synthesiser, place = Synthesiser(band_source(subfault_km), ONCE), site(east_km, north_km)
    assert len(synthesiser.source) == (192 if subfault_km == 2 else 3888)
    fast = next(synthesiser.motions(place, BASIN))
    plain = direct_motion(synthesiser, place, BASIN, fast.samples)
    assert fast.pgv_cm_s() == pytest.approx(plain.pgv_cm_s(), rel=0.02)
    assert fast.pga_gal() == pytest.approx(plain.pga_gal(), rel=0.02)
    assert fast.intensity() == pytest.approx(plain.intensity(), abs=0.02)
    error = fast.velocity_cm_s - plain.velocity_cm_s
    assert error.std() < 0.1 * plain.velocity_cm_s.std()


@pytest.mark.parametrize("east_km", [5, 900])
def test_it_holds_for_the_strongest_attenuation_on_offer(east_km):
    synthesiser = Synthesiser(band_source(), replace(ONCE, q0=50, q_exponent=0))
    fast = next(synthesiser.motions(site(east_km), GENERIC))
    plain = direct_motion(synthesiser, site(east_km), GENERIC, fast.samples)
    assert fast.pga_gal() == pytest.approx(plain.pga_gal(), rel=0.05)


@pytest.mark.parametrize("thickness_m", [300, 600])
def test_a_record_is_long_enough_for_soft_ground_on_hard_rock_to_stop_ringing(thickness_m):
    synthesiser, column = (
        Synthesiser(band_source(), ONCE),
        Column(GENERIC.materials[::4], (thickness_m,)),
    )
    fast = next(synthesiser.motions(site(60), column))
    assert abs(fast.velocity_cm_s[:2, :150]).max() < 0.05 * fast.pgv_cm_s()
    endless = direct_motion(synthesiser, site(60), column, 65536)
    assert fast.pgv_cm_s() == pytest.approx(endless.pgv_cm_s(), rel=0.05)


def deepened(source, km):
    return replace(source, values={**source.values, "depth_km": source["depth_km"] + km})


def source_spectrum(source, settings, place, distance_km):
    """Frequencies, and root-mean-square N m/s² of both horizontals on lossless rock, times Rad."""
    motions = list(Synthesiser(source, settings).motions(place, ROCK))
    power = np.mean([(abs(m.spectrum[:2]) ** 2).sum(axis=0) for m in motions], axis=0)
    hz = motions[0].frequency_hz
    m_s = np.sqrt(power) * 0.01 / 100
    return hz, m_s * 4 * np.pi * 2700 * 3400**3 * 1000 * distance_km / 2 * np.sqrt(
        1 + (hz / 6) ** 4
    )


@pytest.mark.parametrize("kind", list(Correction))
@pytest.mark.parametrize("fill_sag", [True, False])
def test_the_spectrum_tends_to_the_moment_and_to_the_short_period_level(kind, fill_sag):
    # Vertical dip-slip radiates all of its S wave straight up.
    plane = Segment.from_origin(ORIGIN, 0, 90, 24, 16, 2, 90, "1")
    model = model_of(plane)
    source = deepened(Subfaults.from_model(model), 590)
    settings = WaveSettings(1, 8, kind, fill_sag, **LOSSLESS)
    hz, level = source_spectrum(source, settings, site(0, 12), 600)
    moment_nm = source["m0_nm"].sum()
    assert level[1] / (2 * np.pi * hz[1]) ** 2 == pytest.approx(moment_nm, rel=0.1)
    short_period = 2.46e10 * (moment_nm * 1e7) ** (1 / 3)  # Dan et al. (2001), as the Recipe has it
    high = np.sqrt(np.mean(level[(hz > 5) & (hz < 12)] ** 2)) / 0.63
    assert high == pytest.approx(short_period, rel=0.3)


@pytest.mark.parametrize("subfault_km", [2, 0.444])
def test_the_spectrum_has_no_deep_sag(subfault_km):
    source, powers = deepened(band_source(subfault_km), 100), []
    octaves = [(low, 2 * low) for low in (0.125, 0.25, 0.5, 1, 2, 4)]
    for east, north in [(8, 16), (50, 16), (-35, 16), (8, 60), (8, -30)]:
        distance_km = np.linalg.norm([east - 8, north - 16, 110])
        hz, level = source_spectrum(
            source, WaveSettings(**LOSSLESS), site(east, north), distance_km
        )
        moment_nm = source["m0_nm"].sum()
        short_period = 2.46e10 * (moment_nm * 1e7) ** (1 / 3)
        brune = 1 / (1 / short_period + 1 / (moment_nm * (2 * np.pi * np.maximum(hz, 1e-9)) ** 2))
        powers.append(
            [np.mean((level / 0.63 / brune)[(hz > a) & (hz < b)] ** 2) for a, b in octaves]
        )
    ratios = np.sqrt(np.mean(powers, axis=0))
    assert ratios.min() > 0.6 and ratios.max() < 1.5, ratios


def test_irikuras_correction_is_the_limit_of_his_sum():
    hz, n, steps = np.linspace(0, 10, 50), 7, 4000
    k = np.arange((n - 1) * steps)[:, None] / ((n - 1) * steps)
    total = 1 + np.exp(-k - 2j * np.pi * hz * k * 2.5).sum(axis=0) / (steps * (1 - 1 / np.e))
    assert correction(Correction.IRIKURA_1997, hz, n, 2.5) == pytest.approx(total, abs=2e-3)


def test_boores_envelope_peaks_at_a_fifth_and_ends_at_a_twentieth():
    time = np.linspace(0, 1, 101)
    envelope = boore_envelope(time)
    assert (time[envelope.argmax()], envelope.max(), envelope[-1]) == pytest.approx((0.2, 1, 0.05))


def test_halving_the_subfaults_hardly_moves_the_intensity():
    places = [site(east, north) for east in (-30, -5, 10, 40) for north in (-15, 16, 45)]
    coarse, fine = (
        measures(Synthesiser(band_source(km), WaveSettings()), places)["int_base"].mean()
        for km in (2, 1)
    )
    assert abs(coarse - fine) < 0.15


@pytest.mark.parametrize(("start_km", "ahead"), [(1, 0), (39, 1)])
def test_shaking_is_stronger_ahead_of_the_rupture(start_km, ahead):
    plane = Segment.from_origin(ORIGIN, 0, 90, 40, 16, 2, 0, "1")
    model = model_of(plane, asperity_positions="12-28,2-12", start_position=f"{start_km},8")
    synthesiser = Synthesiser(Subfaults.from_model(model), WaveSettings())
    pgv = measures(synthesiser, [site(1, 55), site(1, -15)])["pgv_base"]
    assert pgv[ahead] > 1.2 * pgv[1 - ahead]


def test_a_strike_slip_fault_shakes_across_its_strike_at_long_periods_only():
    plane = Segment.from_origin(ORIGIN, 0, 90, 20, 10, 2, 0, "1")
    synthesiser = Synthesiser(Subfaults.from_model(model_of(plane)), WaveSettings())
    motions = list(synthesiser.motions(site(0, 50), GENERIC))
    hz, power = motions[0].frequency_hz, sum(abs(m.spectrum) ** 2 for m in motions)
    north, east, _ = power[:, hz < 0.5].sum(axis=1)
    assert north < 1e-3 * east
    north, east, up = power[:, hz > 5].sum(axis=1)
    assert 0.25 < north / east < 4 and 0 < up < east


def test_duration_grows_with_distance():
    def duration_s(east_km):
        motion = next(synthesiser.motions(site(east_km, 3), ROCK))
        energy = np.cumsum((motion.acceleration_gal.astype(float) ** 2).sum(axis=0))
        return np.ptp(np.searchsorted(energy / energy[-1], [0.05, 0.95])) * 0.01

    plane = Segment.from_origin(ORIGIN, 0, 90, 6, 6, 5, 0, "1")
    synthesiser = Synthesiser(Subfaults.from_model(model_of(plane)), ONCE)
    assert duration_s(150) > duration_s(10) + 4


@pytest.mark.parametrize("kind", list(Correction))
@pytest.mark.parametrize("east_km", [60, 300])
def test_nothing_wraps_round_for_a_great_earthquake(kind, east_km):
    synthesiser = Synthesiser(sources.great_source(), replace(ONCE, correction=kind))
    motion = next(synthesiser.motions(site(east_km, -20), BASIN))
    assert np.ptp(motion.time_s) > 150
    for trace in (motion.acceleration_gal, motion.velocity_cm_s):
        assert abs(trace[:, np.r_[:100, -100:0]]).max() < 0.03 * abs(trace).max()


def test_the_first_wave_comes_when_an_s_wave_can():
    motion = next(Synthesiser(band_source(), ONCE).motions(site(12.7), ROCK))
    size = abs(motion.acceleration_gal).max(axis=0)
    onset_s = motion.time_s[np.argmax(size > 0.05 * size.max())]
    assert onset_s == pytest.approx((2 + 18 * np.sqrt(0.5)) / 3.4, abs=0.7)


def test_a_seed_fixes_the_result_whatever_the_threads_batches_order_or_extent():
    places = [site(east, north) for east in (-20, 3, 30) for north in (0, 9, 30)]

    def pgv(chosen, seed=7, **options):
        synthesiser = Synthesiser(band_source(), WaveSettings(seed, 2))
        return measures(synthesiser, chosen, BASIN, **options)["pgv_base"].tolist()

    expected = pgv(places, runner=Runner(1))
    assert pgv(places, runner=Runner(3), batch_sites=2) == expected
    assert pgv(places[::-1], runner=Runner(2), batch_sites=1) == expected[::-1]
    assert pgv(places[4:5]) == expected[4:5]
    assert pgv(places[4:5], seed=8) != expected[4:5]


def test_measures_are_averaged_and_not_waveforms():
    synthesiser = Synthesiser(band_source(), WaveSettings(realisations=3))
    each = [motion.pga_gal() for motion in synthesiser.motions(site(5), GENERIC)]
    assert len(set(each)) == 3
    assert measures(synthesiser, [site(5)])["pga_base"][0] == pytest.approx(np.mean(each))


def test_cancelling_stops_the_threads():
    def cancel(_):
        raise Cancelled

    with pytest.raises(Cancelled):
        measures(Synthesiser(band_source(), ONCE), [site(5)] * 10**5, monitor=Monitor(cancel))


def test_near_the_fault_it_agrees_with_nieds_programs():
    synthesiser = Synthesiser(band_source(), WaveSettings(1, 20, fmax_exponent=4.2))
    # Farther out on the footwall the radiation pattern, which those programs lack, has a node.
    for row in (row for row in reference("sgf_band.csv") if float(row["rrup_km"]) < 45):
        motions = synthesiser.motions(site(float(row["east_of_top_edge_km"])), GENERIC)
        peaks = [abs(np.array([m.acceleration_gal, m.velocity_cm_s])).max(-1) for m in motions]
        ratios = np.exp(np.log(peaks)[..., :2].mean(axis=(0, 2)))
        ratios /= [float(row["pga_gal"]), float(row["pgv_cm_s"])]
        assert abs(np.log(ratios)).max() < np.log(1.5)


def test_crustal_faults_of_the_catalogue_follow_si_and_midorikawa():
    means = {}
    for fault, source in sources.catalogue_sources():
        planes = source.fault()
        if fault.event_type is EventType.CRUSTAL and 6.5 <= planes.mw <= 7.3:
            places = sources.sites_around(planes, 30, by_area=True)
            result = detailed_shaking(source, *places, 600.0, monitor=sources.QUIET)
            means[fault.fault_id] = mean_log_ratio(planes, result["dist_km"], result["pgv_base"])
    assert len(means) > 20 and max(map(abs, means.values())) < 0.2, means


def test_subfaults_give_back_their_plane():
    (plane,), (original,) = band_source().fault().segments, band_model().fault.segments
    assert (*plane.start, *plane.end) == pytest.approx((*original.start, *original.end), abs=3e-4)
    assert (plane.top_km, plane.width_km) == pytest.approx((2, 24))


def test_an_endless_record_is_refused_before_it_is_allocated():
    column = Column(GENERIC.materials[::4], (80_000,))
    with pytest.raises(YureError, match="The record would last"):
        Synthesiser(band_source(), ONCE).path(Position(136, 35), column)
