import numpy as np
import pytest

from yure.core.errors import YureError
from yure.core.geodesy import Position, course, travel
from yure.core.source import scaling
from yure.core.source.fault import EventType, Segment
from yure.core.source.moment import build_fault
from yure.core.source.trace import Hand, LineSettings, segments_from_lines

ORIGIN = Position(136.0, 35.0)
NORTHWARD = [ORIGIN, travel(ORIGIN, 0, 30)]
EAST, WEST = 90.0, 270.0


def segments(line, log, **settings):
    return segments_from_lines([(line, LineSettings(**settings))], log.monitor)


def test_a_surface_trace_is_followed_down_the_dip(log):
    (segment,) = segments(NORTHWARD, log, dip_deg=30, dip_side=EAST, top_km=3)
    assert course(ORIGIN, segment.start) == pytest.approx((90, 3 * np.sqrt(3)), abs=1e-6)
    assert segment.length_km == pytest.approx(30, abs=1e-3)
    assert segment.width_km == pytest.approx((18 - 3) * 2)


def test_a_top_edge_stays_where_it_is_drawn(log):
    (segment,) = segments(NORTHWARD, log, dip_deg=30, surface_trace=False, width_km=12)
    assert [segment.start, segment.end, segment.width_km] == [*NORTHWARD, 12]


def test_a_short_fault_is_no_wider_than_long(log):
    assert segments([ORIGIN, travel(ORIGIN, 0, 9)], log)[0].width_km == pytest.approx(9)


@pytest.mark.parametrize("seed", range(15))
def test_with_a_compass_side_the_drawing_direction_does_not_matter(seed, log):
    random, line = np.random.default_rng(seed), [ORIGIN]
    heading = random.uniform(0, 360)
    for turn in np.cumsum(random.normal(0, 4, 60)):
        line.append(travel(line[-1], heading + turn, 0.7))
    side = 45.0 * round((course(line[0], line[-1])[0] + random.choice([90, 270])) / 45)
    forward, backward = (segments(v, log, dip_deg=40, dip_side=side) for v in (line, line[::-1]))
    assert forward == backward
    assert len(forward) <= 5
    assert np.cos(np.radians(course(forward[0].start, forward[-1].end)[0] + 90 - side)) > 0.8


def test_left_of_a_northward_line_is_west(log):
    left, west = (segments(NORTHWARD, log, dip_deg=45, dip_side=s) for s in (Hand.LEFT, WEST))
    assert left == west
    assert left[0].strike_deg == pytest.approx(180, abs=0.1)


def test_a_compass_side_along_the_line_is_refused_unless_the_plane_is_vertical(log):
    with pytest.raises(YureError, match="lies along the line"):
        segments(NORTHWARD, log, dip_deg=45, dip_side=0.0)
    assert segments(NORTHWARD, log, dip_side=0.0) == segments(NORTHWARD[::-1], log, dip_side=0.0)


def test_a_finely_digitised_trace_keeps_only_its_bend(log):
    random, bend = np.random.default_rng(2), travel(ORIGIN, 0, 20)
    line = [travel(ORIGIN, 0, km) for km in np.arange(0, 20, 0.05)]
    line += [travel(bend, 40, km) for km in np.arange(0, 15.01, 0.05)]
    line = [travel(point, random.uniform(0, 360), 0.05) for point in line]
    first, second = segments(line, log)
    assert (first.length_km, second.length_km) == pytest.approx((20, 15), abs=0.3)
    assert second.strike_deg == pytest.approx(40, abs=1)
    assert not log.warnings


def test_the_earths_curve_is_not_taken_for_a_bend(log):
    assert len(segments([travel(ORIGIN, 60, km) for km in range(0, 600, 10)], log)) == 1


def test_too_few_segments_for_the_line_are_reported(log):
    line = [travel(ORIGIN, angle, 30) for angle in range(0, 180, 5)]
    assert len(segments(line, log, max_segments=2)) == 2
    assert "strays up to" in log.warnings


@pytest.mark.parametrize(
    ("line", "settings", "cause"),
    [
        ([*NORTHWARD, travel(ORIGIN, 90, 9), ORIGIN], {}, "open line"),
        (NORTHWARD, {"top_km": 20}, "above the bottom depth"),
        (NORTHWARD, {"dip_deg": 0}, "horizontal plane"),
        (NORTHWARD, {"width_km": 18000}, "not metres"),
    ],
)
def test_impossible_lines_are_refused(line, settings, cause, log):
    with pytest.raises(YureError, match=cause):
        segments(line, log, **settings)


def test_ikomas_published_moment_follows_from_its_length():
    mj = scaling.jma_magnitude_from_length(38)
    moment_nm = scaling.moment_from_jma_magnitude_nm(mj)
    assert moment_nm == pytest.approx(2.85e19, abs=0.005e19)
    assert (mj, scaling.moment_magnitude(moment_nm)) == pytest.approx((7.5, 6.9), abs=0.05)


@pytest.mark.parametrize(
    ("length_km", "width_km", "event_type", "moment_nm"),
    [
        (20, 20, EventType.CRUSTAL, 7.6e18),  # the top of stage 1
        (62, 18, EventType.CRUSTAL, 6.93e19),  # Biwako-seigan in Shiga's report
        (150, 26, EventType.CRUSTAL, 3.9e20),  # Sarobetsu in the Japan Sea project
        (130, 50, EventType.INTERPLATE, 6.85e20 * 3 / 3.183),  # Akita's offshore A, at 3 MPa
    ],
)
def test_the_customary_rule_gives_published_moments(length_km, width_km, event_type, moment_nm):
    segment = Segment.from_origin(ORIGIN, 0, 45, length_km, width_km, 2)
    fault = build_fault("f", "f", event_type, [segment])
    assert 10 ** (1.5 * fault.mw + 9.1) == pytest.approx(moment_nm, rel=2e-3)


def test_an_intraslab_fault_needs_its_magnitude():
    with pytest.raises(YureError, match="Give Mw"):
        build_fault("f", "f", EventType.INTRASLAB, [Segment.from_origin(ORIGIN, 0, 0, 40, 20, 90)])
