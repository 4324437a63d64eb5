"""A tie's real bars, worked by hand. For 16 mm Fe415 in M20, Ld is 752.2 and the lap twice that."""

import random

from support.generated import any_tie
from support.posts import assert_views_are_clear, bars_for, built, extent, listed
from support.running import pinned

TIE = {"size": "250 x 250", "bars": "4-16", "tension": 200}


def test_bars_are_anchored_past_each_end():
    assert listed(built("Tie", **TIE, length=4), "") == [(4, 16, 4000 + 2 * 775), (17, 8, 1000)]


def test_with_no_length_it_is_given_for_a_metre():
    tie = built("Tie", **TIE, links="6 @ 200")
    assert tie.detail.per == "metre of length" and [bar[:2] for bar in listed(tie, "")] == [(4, 16), (5, 6)]


def test_laps_are_in_spirals():
    """Two pieces make 15550 and a lap of 1525."""
    tie = built("Tie", **TIE, length=14)
    (spiral,) = bars_for(tie, "Spirals")
    assert listed(tie, "Main") == [(8, 16, 8550)] and (spiral.count, extent(spiral.shape)[1]) == (4, 1525)


def test_any_tie_is_spanned_by_its_bars():
    for seed in range(16):
        fields = any_tie(seed) | {"length": random.Random(seed).choice([0.1, 3, 10.4, 17, 29])}
        tie = built("Tie", **fields)
        assert_views_are_clear(tie)
        for bar in bars_for(tie, "Main") if tie.passed else ():
            pieces = round(bar.count * bar.shape.diameter**2 * 0.7854 / tie.values["Ast_mm2"])
            reach = pieces * extent(bar.shape)[0] - (pieces - 1) * 2 * tie.values["Ld_mm"]
            assert reach >= 1000 * fields["length"] + 2 * tie.values["Ld_mm"] and bar.shape.length <= 12000, seed
            assert built("Tie", **pinned(fields, tie)).detail.bars == tie.detail.bars, seed
