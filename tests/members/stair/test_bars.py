"""The scheduled bars of stairs, against statics and geometry worked apart from the solver."""

import math
import random
from itertools import pairwise

import pytest
from pytest import approx
from support.fixing import Grades, anchorages, area_in_a_metre, assert_can_be_cut_and_spaced, laid_out


def stair_faults(seed):
    chance = random.Random(seed)
    R, T = chance.choice([(150, 300), (175, 250), (190, 230), (120, 400)])
    G, width = T * chance.randint(3, 14), chance.choice([115, 230, 450])
    landings = [chance.choice([0, 300, 500, 900, 1200, 2400]) for _ in range(2)]
    across = all(landings) and chance.random() < 0.35
    bearings = [min(landing / 2, 1000) if across else landing + width / 2 for landing in landings]
    span = G + sum(bearings)
    D, c = max(5 * round(span / 90), 125), chance.choice([20, 25, 30])
    fields = {
        "method": chance.choice(["lsm", "lsm", "wsm"]),
        "concrete": chance.choice(["M20", "M25", "M30"]),
        "steel": chance.choice(["Fe415", "Fe500", "Fe500", "Fe250"]),
        "landing": f"{landings[0] / 1000}, {landings[1] / 1000} m",
        "landings_span": "across" if across else None,
        "support_width": None if across else width,
        "live_load": chance.choice([3, 5]),
    }
    calculation, stair = laid_out("Stair", riser=R, tread=T, going=G / 1000, waist=D, cover=c, **fields)
    assert_can_be_cut_and_spaced(calculation, stair.layout)
    if not calculation.passed:
        return False
    grades, cos, floor = Grades.of(fields), T / math.hypot(R, T), G * R / T + R
    limits = [landing + (0 if across else width) for landing in landings]

    def depth(x, y):
        """Below the top of the waist or of a landing, square to it."""
        on_slope = (x * R / T - y) * cos
        return min(floor - y, max(on_slope, -y) if x < G / 2 and stair.profile.has_knee else on_slope)

    def above_soffit(x, y):
        return max(D - (floor - y), min(D - (x * R / T - y) * cos, D + y if stair.profile.has_knee else math.inf))

    bars = [laid for laid in stair.layout.laid if not laid.way]
    for laid in stair.layout.laid:
        inset = c + laid.bar.shape.diameter / 2 - 1e-6
        for x, y in laid.seats if laid.way else laid.line:
            assert c - limits[0] <= x <= G + limits[1] - c and above_soffit(x, y) >= inset, seed
            assert max(depth(x, y), -y) >= inset, seed
    phi, L_d = bars[0].bar.shape.diameter, grades.L_d(bars[0].bar.shape.diameter)
    d = D - c - phi / 2
    for laid in bars:  # 26.2.2.6: a bar turns towards the soffit only where it has left the tension face.
        for (a, b), (_, e) in pairwise(pairwise(laid.line)):
            if (e[1] - b[1]) / (e[0] - b[0]) < (b[1] - a[1]) / (b[0] - a[0]) - 1e-6:
                assert depth(*b) == approx(c + phi / 2), seed
    landing = grades.factor * (D / 40 + fields["live_load"])
    extra = grades.factor * (D / 40 / cos + R / 80) - grades.factor * D / 40
    left = landing * span / 2 + extra * G * (bearings[1] + G / 2) / span
    kink = (floor - d + d / cos) * T / R
    for x in (*(n * span / 60 - bearings[0] for n in range(1, 60)), kink - 1, kink + 1):
        s, loaded = x + bearings[0], min(max(x, 0), G)
        if s < span:
            M = left * s - landing * s**2 / 2 - extra * loaded * (x - loaded / 2)
            held = [each for laid in bars if (each := anchorages(laid, x)) and depth(x, each[2]) > d - 0.5]
            # 26.2.3.3 allows 30% more where a reaction confines the end, and nothing at the kink.
            ease = 1 if across or abs(x - kink) < 2 else 1.3
            share = sum(min(ease * a, b if x < kink < G + bearings[1] else ease * b) for a, b, _ in held) / L_d
            if abs(x - kink) < 2:
                assert kink >= G + bearings[1] or held[0][x < kink] >= L_d - 2, seed
            else:
                assert min(share, 1) * grades.resistance(area_in_a_metre(bars[0].bar), d) >= M, (seed, x)
    return True


@pytest.mark.parametrize("batch", range(3))
def test_a_stairs_bars_fit_cross_at_the_kink_and_cover_the_moment(batch):
    assert sum(map(stair_faults, range(20 * batch, 20 * batch + 20))) >= 14


def test_a_flight_by_hand():
    """A slope of 3 in 4. The bars' centres are 25 from a face, so each crosses 150 of depth in 250 of its length."""
    fields = {"concrete": "M25", "steel": "Fe500", "support_width": 230, "live_load": 3, "main_bars": "10 @ 100"}
    calculation, _ = laid_out("Stair", riser=180, tread=240, going=2.4, landing=1.2, waist=200, **fields)
    flight, landing, _ = calculation.detail.bars
    legs = [[math.dist(*leg) for leg in pairwise(bar.shape.corners)] for bar in (flight, landing)]
    knee = 175 * (1.25 - 1) / 0.75
    assert legs[0] == approx([1405 + knee, 1980 / 0.6 + 250, 490 - 250])  # Ld is 486.
    assert legs[1] == approx([490 - 250, 1405 - 240 - knee + 250])
    steps, level, waist = 10 * 180 * 240 / 2, 2 * 1315, 2400 * 250
    assert calculation.detail.concrete / 1000 == approx(steps + level * 200 + waist, rel=0.03)
