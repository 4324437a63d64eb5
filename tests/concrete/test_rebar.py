"""Cutting lengths against the worked examples of the detailing fact sheet, section 10, by its exact geometry."""

import pytest

from rcdoc.concrete.rebar.listing import BarList, bars_across, office_spacing, office_spacings, stock_pieces
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.model.basis import Basis
from rcdoc.model.materials import MILD, Concrete, Steel

FE500 = Steel("Fe500", 500, "deformed")


@pytest.mark.parametrize(
    ("phi", "length", "left", "right", "exact"),
    [
        (16, 4380, 144, 144, 4574),  # E1: a standard bend at each end
        (12, 4380, 0, 0, 4380),
        (16, 5000, 800, 800, 6506),  # E2
        (16, 850, 800, 0, 1603),
        (12, 2000, 400, 0, 2365),  # E3
    ],
)
def test_a_bar_held_between_covers_is_cut_to_its_exact_length(phi, length, left, right, exact):
    assert Bender(FE500, phi).with_legs(length, left, right).length == exact


def test_a_free_leg_takes_the_rounding():
    assert Bender(FE500, 12).with_legs(1900, 200, 200, spare=50).length == 2250  # E4: 2228 by IS 2502
    assert Bender(FE500, 12).with_legs(1900, 200, 200, spare=10).length == 2230


def test_a_bar_cranked_twice():
    corners = [(0, 618), (0, 138), (2000, 138), (2138, 0), (5862, 0), (6000, 138), (8000, 138), (8000, 618)]
    assert Bender(FE500, 12).bent(corners).length == 8995  # E5


@pytest.mark.parametrize(("width", "depth", "cut"), [(220, 370, 1350), (150, 550, 1550)])
def test_links_are_their_exact_length_rounded_up(width, depth, cut):
    """E1 is 1326 and E6 is 1546, with tails of 75."""
    link = Bender(FE500, 8).link(width, depth)
    assert (link.length, link.tail, link.hook) == (cut, 75, 135)


def test_plain_bars_are_hooked():
    """IS 2502, Table II, gives 145 a hook for 16 mm mild steel: 3290, and the next 25."""
    assert Bender(MILD, 16).straight(3000).length == 3300
    assert Bender(MILD, 16).straight(3000, in_tension=False).length == 3000


@pytest.mark.parametrize(("phi", "kg"), [(8, 0.395), (12, 0.888), (20, 2.466), (32, 6.313)])
def test_masses_are_those_of_sp_34(phi, kg):
    assert Bender(FE500, phi).straight(1000).kilograms == pytest.approx(kg, abs=6e-4)


def test_bars_at_a_spacing_include_both_ends():
    assert (bars_across(1400, 150), bars_across(1900, 150), bars_across(1500, 150)) == (11, 14, 11)  # E4


def test_a_long_run_is_lapped_within_stock():
    assert stock_pieces(12000, 500) == (1, 12000)
    assert stock_pieces(23500, 500) == (2, 12000)
    assert stock_pieces(23501, 500) == (3, 8175)


def test_spacings_as_an_office_writes_them():
    usual, fine = (Basis(Concrete(25), FE500, spacing_step=step) for step in (None, 10))
    assert [office_spacing(usual, widest) for widest in (78, 99, 124, 149, 290)] == [75, 90, 100, 125, 275]
    assert [office_spacing(fine, widest) for widest in (78, 124, 290)] == [70, 120, 290]
    assert office_spacings(usual, 80, 160) == [80, 90, 100, 125, 150]


def test_like_bars_share_a_mark():
    listed, link = BarList(), Bender(FE500, 8).link(180, 400)
    marks = [listed.add("stirrups", link, count, spacing).mark for count, spacing in ((5, 100), (9, 200), (5, 100))]
    assert marks == ["a", "b", "a"]
    assert [bar.count for bar in listed.bars] == [10, 9]
