"""A footing's real bars. E4 is a published pad; the rest is worked by hand."""

import math
import random

import pytest
from support.generated import any_footing
from support.posts import assert_views_are_clear, bars_for, built, development, extent, listed
from support.running import HOUSE, errors, failed, member, pinned, result, sheets_at

PAD = {
    "concrete": "M25", "steel": "Fe500", "column": "230 x 380", "size": "1.5 x 2 m", "thickness": 350,
    "service_load": 300, "bearing_capacity": 200, "long_bars": "12 @ 150", "short_bars": "12 @ 150",
}  # fmt: skip


def footing(**fields):
    return built("Footing", **PAD | fields)


def test_the_published_pad():
    """E4: 2228 and 1728 by IS 2502, and 2230 and 1730 exactly. Legs with no room above them are not rounded up."""
    assert listed(footing(end_legs=200, thickness=300), "Long", "Short") == [(11, 12, 2230), (14, 12, 1730)]
    assert listed(footing(end_legs=200), "Long", "Short") == [(11, 12, 2250), (14, 12, 1750)]
    assert listed(footing(), "Long", "Short") == [(11, 12, 1900), (14, 12, 1400)]


def test_a_bend_is_worth_what_its_leg_allows():
    """Of 760 to the cover, 60 is in the bend, which with its tail of 48 is worth 96. No more than 96 is ever added."""

    def room(**fields):
        return next(check.capacity for check in footing(**fields).checks if check.id == "anchorage")

    assert [room(), room(end_legs=110), room(bent_ends="yes"), room(end_legs=230)] == [760, 700 + 96 + 2, 856, 856]


def test_dowels_follow_the_columns_bars():
    """350 - 50 - 24 in the pad and 1100 above it, with a foot of 450, less 47 for the bend."""
    under = footing(column_bars="4-16")
    assert listed(under, "Dowels") == [(4, 16, 1800)] and "dowels" not in under.provided and not under.warnings
    assert listed(footing(), "Dowels")[0][:2] == (4, 12) and "column bars" in str(footing().not_checked)


@pytest.mark.parametrize(
    ("fields", "checks"),
    [
        ({"column_bars": "8-12", "dowels": "4-16"}, {"dowel-size"}),
        ({"column_bars": "4-16", "dowels": "4-12", "moment_x": 10}, {"dowel-match"}),
        ({"column_bars": "4-16", "dowels": "8-12", "moment_x": 10}, set()),
        ({"column_bars": "4-16", "lap": 600}, {"lap"}),
        ({"end_legs": 100}, {"end-legs"}),
        ({"end_legs": 245}, {"bend"}),  # The upper layer has 350 - 100 - 12.
    ],
)
def test_each_check_can_fail(fields, checks):
    assert failed(result("Footing", **PAD | fields)) == checks


def test_dowels_lighter_than_the_columns_bars_draw_a_warning():
    (warning,) = result("Footing", **PAD, column_bars="4-16", dowels="4-12").warnings
    assert "less than the column's 4-T16" in warning


def test_too_few_column_bars_are_made_up_to_the_least():
    """0.5% of 500 x 500 is 1250."""
    pedestal = result("Footing", **PAD | {"column": "500 x 500"}, column_bars="8-12")
    assert (pedestal.status, pedestal.provided["dowels"]) == ("pass", "12-12")


def test_the_foot_anchors_a_column_that_bends():
    """Of Ld = 777, 276 - 80 is straight and the bend is worth 128, so the foot is 144 + 453."""
    (dowel,) = bars_for(footing(column_bars="4-16", moment_x=10), "Dowels")
    assert extent(dowel.shape)[0] == 600
    assert "at full tension" in str(footing(column_bars="4-25", moment_x=10).warnings)


def test_a_thick_pad_has_its_skin():
    """1388 and 1888 at 300 are 6 and 8 bars, and 1100 of side has 3 between its top and bottom."""
    skin = bars_for(footing(thickness=1200), "Top", "Level")
    assert [bar.count for bar in skin] == [6, 8, 6, 6]


def test_a_bar_longer_than_the_stock_is_lapped():
    (bar,) = bars_for(footing(size="1.5 x 14 m"), "Long")
    assert bar.count == 22 and 2 * bar.shape.length - 13900 >= 1.4 * development(12, "M25", "Fe500")


@pytest.mark.parametrize(
    ("fields", "says"),
    [
        ({"column_bars": "5-16"}, "even number"),
        ({"column_bars": "8-16", "column_bars_per_face": "2 x 3"}, "is 6 bars"),
        ({"column_bars": "4-25", "column_cover": 100}, "do not fit"),
        ({"column_cover": 30}, "goes with 'column bars'"),
    ],
)
def test_mistakes(fields, says):
    (error,) = errors(member("Footing", **PAD | fields))
    assert says in error.message


def _assert_starts(pad, column):
    """Bar for bar, and up to the foot of the crank."""
    mesh, dowels = bars_for(pad, "Long", "Short"), bars_for(pad, "Dowels")
    depth = pad.values["D_mm"] - 50 - sum(bar.shape.diameter for bar in mesh)
    standing = [(bar.count, bar.shape.diameter, extent(bar.shape)[1] - depth) for bar in dowels]
    lowest = bars_for(column, "Main")[: len(dowels)]
    assert standing == [(bar.count, bar.shape.diameter, bar.shape.corners[1][1]) for bar in lowest]
    assert bars_for(pad, "Ties")[0].shape == bars_for(column, "Ties")[0].shape


def test_the_houses_dowels_meet_its_columns():
    members = {each.calculation.mark: each.calculation for each in sheets_at(HOUSE)}
    for number in range(1, 6):
        pad, column = members[f"F{number}"], members[f"C{number}"]
        assert [bar[:2] for bar in listed(pad, "Dowels")] == [(int(n), int(size)) for n, size in _bars(column)]
        assert pad.values["lap_mm"] == column.values["lap_mm"] and not pad.warnings


def _bars(column):
    return [group.split("-T") for group in column.detail.rows[0]["Bars"].split(" + ")]


@pytest.mark.parametrize("batch", range(3))
def test_any_footing_can_be_fixed_as_listed(batch):
    for seed in range(700 + 10 * batch, 710 + 10 * batch):
        fields, chance = any_footing(seed), random.Random(seed)
        ring, step = "dia" in fields["column"], chance.choice([25, 25, 10])
        bars = chance.choice(["8-16", "10-20"] if ring else ["8-16", "4-20 + 6-16", "12-12"])
        fields |= {"column_bars": bars, "spacing_step": step}
        pad = built("Footing", **fields)
        assert_views_are_clear(pad)
        if not pad.passed:
            continue
        assert built("Footing", **pinned(fields, pad)).detail.bars == pad.detail.bars, seed
        L, B, D = (pad.values[key] for key in ("L_mm", "B_mm", "D_mm"))
        assert (pad.detail.concrete, pad.detail.formwork) == (L * B * D, 2 * (L + B) * D), seed
        beneath = 0
        for bar, checked, along, across in zip(
            bars_for(pad, "Long", "Short"), pad.sections, (L, B), (B, L), strict=True
        ):
            (length, leg), phi = extent(bar.shape), bar.shape.diameter
            assert length == along - 100 and beneath + leg <= D - 100, seed
            assert bar.count * math.pi * phi**2 / 4 >= checked["Ast_mm2"] - 0.01, seed
            assert phi + max(phi, 25) <= (across - 100 - phi) / (bar.count - 1) <= (bar.spacing or 300) + 1e-6, seed
            assert not bar.spacing or bar.spacing <= 100 or bar.spacing % step == 0, seed
            beneath = phi
        if "dowels" not in pad.provided:
            size = {"diameter": 450} if ring else {"size": fields["column"]}
            shared = {name: fields[name] for name in ("method", "steel")}
            _assert_starts(pad, built("Column", **size, **shared, length=3, bars=bars, axial_load=100))
