"""Loads that vary evenly, against closed forms and against many small point loads."""

import math
import random

import pytest
from pytest import approx
from support.beams import BARE, beam

from rcdoc.calc import amount
from rcdoc.calc.units import KN_M, MM
from rcdoc.spans.loads import Slope


@pytest.mark.parametrize(
    ("support", "load", "sagging", "hogging", "shear"),
    [
        ("simple", "0 to 30 kN/m", 30 * 36 / (9 * math.sqrt(3)), 0, 60),
        ("simple", "varying from 30 kN/m to 0", 30 * 36 / (9 * math.sqrt(3)), 0, 60),
        ("simple", "10 to 10", 45, 0, 30),
        ("fixed", "0 to 30", None, 30 * 36 / 20, 7 * 30 * 6 / 20),
        ("propped", "30 to 0", 30 * 36 / (15 * math.sqrt(5)), 30 * 36 / 15, 2 * 30 * 6 / 5),
        ("propped", "0 to 30", None, 7 * 30 * 36 / 120, 11 * 30 * 6 / 40),
        ("cantilever", "4 to 10 from 3 to 6 m", None, 12 * 4.5 + 9 * 5, 21),
    ],
)
def test_closed_forms(support, load, sagging, hogging, shear):
    values = beam(**BARE, span=6, support=support, dead_load=load).values
    assert sagging is None or values["M_sag_kNm"] == approx(sagging, rel=1e-5)
    assert (values.get("M_hog_kNm", 0), values["V_kN"]) == approx((hogging, shear))


@pytest.mark.parametrize("seed", range(12))
def test_every_term_is_the_sum_of_its_slices(seed):
    chance, span, count = random.Random(seed), 6000.0, 2000
    first, last = chance.sample([0, 7, 20, 33], 2)
    start, end = chance.choice([0, 800, 2500]), chance.choice([3100, 4500, 6000])
    load = Slope(amount(first, KN_M), amount(last, KN_M), amount(start, MM), amount(end, MM))

    def integral(x, effect):
        width = max(min(x, end) - start, 0) / count
        middles = (start + (n + 0.5) * width for n in range(count))
        return sum((first + (last - first) * (s - start) / (end - start)) * width * effect(s) for s in middles)

    for x in (500, 2900, end, 5200, span):
        assert (load.force(x) or 0) == approx(integral(x, lambda s: 1), rel=1e-5)
        assert (load.moment(x) or 0) == approx(integral(x, lambda s, x=x: x - s), rel=1e-5)
        assert (load.bending(x) or 0) == approx(integral(x, lambda s, x=x: (x - s) ** 3 / 6), rel=1e-5)
    assert load.rotation(span, True) == approx(integral(span, lambda s: s * (span**2 - s**2) / span), rel=1e-5)
    assert load.rotation(span, False) == approx(
        integral(span, lambda s: s * (span - s) * (2 * span - s) / span), rel=1e-5
    )


def test_two_opposite_slopes_deflect_as_a_uniform_load():
    fields = {"size": "300 x 500", "span": 5, "bars": "4-20", "deflection": "calculate", "live_load": 5}
    sloped, level = (beam(**fields, dead_load=load).values for load in (["0 to 20", "20 to 0"], 20))
    assert sloped["deflection_mm"] == approx(level["deflection_mm"])
