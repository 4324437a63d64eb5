"""A column's real bars. Lengths are worked by hand from the clause named; E3 is a published tie."""

import math
import random
from itertools import combinations, pairwise

import pytest
from pytest import approx
from support.generated import any_column
from support.posts import assert_views_are_clear, bars_for, built, development, extent, listed
from support.running import errors, failed, member, pinned, result

from rcdoc.calc.page.drawing import Circle, Polyline

PLAIN = {"concrete": "M25", "steel": "Fe500", "size": "400 x 400", "length": 2.6, "bars": "8-16", "axial_load": 1500}


def column(**fields):
    return built("Column", **PLAIN | fields)


def test_the_published_tie():
    """E3, 300 x 450 with 25 of cover, is 1392 with tails of 48. Tails of 75 make it 1446, and the next 25."""
    (tie,) = bars_for(column(size="300 x 450", cover=25), "Ties")
    assert (extent(tie.shape), tie.shape.length) == ((250, 400), 1450)


def test_a_storey_is_lapped_cranked_and_tied():
    """Ld = 777, so the lap is 800. Ties from 50 to the crank's middle at 888 are 6 spaces, and on to 2950 are 9."""
    one = column(storey_height=3)
    (bar,) = bars_for(one, "Main")
    assert bar.shape.corners == ((16, 0), (16, 800), (0, 975), (0, 3800))
    assert listed(one, "") == [(8, 16, 3825), (16, 8, 1450), (32, 8, 525)]
    assert (one.detail.concrete, one.detail.formwork) == (400 * 400 * 3000, 1600 * 3000)


def test_the_top_lift_turns_into_the_roof():
    """Of Ld = 777, 400 - 50 - 80 is straight and the bend is worth 128, so the leg is 144 + 379."""
    lower, upper = bars_for(column(storey_height="3, 3, 3 m", continues="no"), "Main")
    assert (lower.count, upper.count, upper.shape.corners[-1]) == (16, 8, (525, 2950))


def test_a_short_storey_has_no_joint_of_its_own():
    heights = [extent(bar.shape)[1] for bar in bars_for(column(storey_height="1, 3, 3 m"), "Main")]
    assert heights == [4800, 3800]
    pedestal = column(length=0.6, continues="no")
    assert listed(pedestal, "Main") == [(8, 16, 550)] and "add the anchorage below" in " ".join(pedestal.detail.notes)


@pytest.mark.parametrize(
    ("fields", "lap"),
    [
        ({}, 800),
        ({"bars": "12-16"}, 1100),  # 96 apart at centres, and 6 diameters clear is wanted: 1.4 x 777.
        ({"bars": "4-25", "size": "400 x 400"}, 1700),  # 48 of cover is under 2 diameters: 1.4 x 1214.
        ({"lap": "50 dia"}, 800),
        ({"lap": "0.9 m"}, 900),
    ],
)
def test_laps(fields, lap):
    assert column(**fields).values["lap_mm"] == lap


def test_a_lap_that_is_given_is_checked():
    """621.4 in compression, and 776.8 once the column bends."""
    verdicts = [
        failed(result("Column", **PLAIN, lap=lap, moment_x=moment))
        for lap, moment in ((620, None), (622, None), (776, 20), (777, 20))
    ]
    assert verdicts == [{"lap"}, set(), {"lap"}, set()]


def test_chosen_bars_suit_a_lap_that_is_given():
    fields = PLAIN | {"size": "300 x 450", "bars": None, "moment_x": 60, "axial_load": 1700}
    free = result("Column", **fields)
    held = result("Column", **fields, lap=free.values["lap_mm"] - 100)
    assert held.status == "pass" and held.provided["bars"] != free.provided["bars"]


def test_thick_bars_are_coupled():
    thick = column(bars="8-36", size="500 x 500", storey_height="3, 3")
    assert listed(thick, "Main") == [(16, 36, 3000)] and thick.detail.rows[0]["Joints"] == "couplers 600 up"


def test_a_thick_bars_crank_has_more_ties():
    """26.5.3.3: 1.5 x 804 / 10 = 121 mm² is three legs of 8. The zones hold 1 + 16 + 3 sets."""
    (ties,) = bars_for(column(bars="4-32", storey_height=3.2), "Ties")
    assert ties.count == 20 + 2


def test_crowded_laps_draw_a_warning():
    assert "lapped their gaps fall" in str(column(bars="20-20").warnings) and not column().warnings


def test_a_helix_is_cut_from_stock():
    """58 turns, 3 more at the ends, and 5 laps of 400, on a centre line of 312."""
    (helix,) = bars_for(column(size=None, diameter=400, helix="8 @ 50", storey_height=3), "Helix")
    assert helix.count == 6 and 6 * helix.shape.turns == approx(61 + 5 * 400 / (312 * math.pi))
    assert helix.shape.length == approx(helix.shape.turns * math.hypot(312 * math.pi, 50) + 64, abs=25)


def test_the_spacing_step_sets_the_pitch():
    pitches = [result("Column", **PLAIN | {"bars": "12-12"}, spacing_step=step).provided["ties"] for step in (None, 10)]
    assert pitches == ["8 @ 175", "8 @ 190"]


@pytest.mark.parametrize(
    ("fields", "says"),
    [
        ({"storey_height": 2.4}, "floor to floor"),
        ({"storey_height": "2 x 3 m"}, "each storey's height"),
        ({"lap": 50}, "50 dia"),
        ({"lap": 800, "bars": "2000 mm2"}, "only an area"),
    ],
)
def test_mistakes(fields, says):
    (error,) = errors(member("Column", **PLAIN | fields))
    assert says in error.message


def _drawn(view, kind, layer):
    return [shape for shape in view.draw(1.0).shapes if isinstance(shape, kind) and shape.layer == layer]


def _assert_bars_are_held(calculation, size, seed):
    """26.5.3.2 (b), from the drawing: a bar that is at no corner or hook of a tie is within 75 of one that is."""
    section = calculation.detail.views[1]
    bars, ties = _drawn(section, Circle, "bars"), _drawn(section, Polyline, "links")
    reach = 1.5 * max(bar.radius for bar in bars) + size + 3
    held = [bar for bar in bars if any(math.dist(bar.centre, at) <= reach for tie in ties for at in tie.points)]
    assert all(min(math.dist(bar.centre, each.centre) for each in held) <= 75.01 for bar in bars), seed
    sets = bars_for(calculation, "Ties")[0].count
    assert sum(bar.count for bar in bars_for(calculation, "Ties", "Cross", "Inner")) == sets * len(ties), seed


def _lap_gap(bars):
    """Each bar has its partner one diameter inside it: on the diagonal, square to its face, or on the radius."""
    centres = [complex(*bar.centre) for bar in bars]
    offsets = [at - sum(centres) / len(centres) for at in centres]
    wide, deep = max(at.real for at in offsets), max(at.imag for at in offsets)
    ring = len(bars) > 4 and max(map(abs, offsets)) - min(map(abs, offsets)) < 1e-6
    pairs = []
    for at, bar in zip(offsets, bars, strict=True):
        out = at if ring else complex(int(at.real / wide * 1.0001), int(at.imag / deep * 1.0001))
        pairs.append(((at, at - 2 * bar.radius * out / abs(out)), bar.radius))
    return min(abs(p - q) - r - s for (a, r), (b, s) in combinations(pairs, 2) for p in a for q in b)


@pytest.mark.parametrize("batch", range(4))
def test_any_column_can_be_fixed_as_listed(batch):
    for seed in range(900 + 10 * batch, 910 + 10 * batch):
        fields, chance = any_column(seed), random.Random(seed)
        storeys = [fields["length"] + 0.45, *chance.choices([0.9, 3, 4.2, 13], k=chance.randrange(3))][::-1]
        goes_on = chance.random() < 0.5
        fields |= {"storey_height": ", ".join(f"{h:g} m" for h in storeys), "continues": "yes" if goes_on else "no"}
        column = built("Column", **fields)
        assert_views_are_clear(column)
        if not (column.passed and column.detail.bars):
            continue
        assert built("Column", **pinned(fields, column)).detail.bars == column.detail.bars, seed
        assert max(bar.shape.length for bar in column.detail.bars) <= 12000, seed
        main, top, lap = bars_for(column, "Main"), 1000 * sum(storeys), column.values["lap_mm"]
        phi, dots = main[0].shape.diameter, _drawn(column.detail.views[1], Circle, "bars")
        assert lap >= max(development(phi, fields["concrete"], fields["steel"]), 30 * phi), seed
        lifts = sum(bar.count for bar in main) / len(dots)
        steel = sum(bar.count * math.pi * bar.shape.diameter**2 / 4 for bar in main) / lifts
        assert lifts == int(lifts) and steel >= column.values["Asc_mm2"] - 0.01, seed
        reach = sum(bar.count * extent(bar.shape)[1] for bar in main) / len(dots) - (lifts - 1) * lap
        assert reach == approx(top + lap) if goes_on else top - 60 <= reach <= top - 40, seed
        gap = _lap_gap(dots)
        assert gap >= max(phi, 25) - 1e-6 or "gaps fall" in str(column.warnings), seed
        assert gap >= max(6 * phi, 75) or lap >= 1.4 * development(phi, fields["concrete"], fields["steel"]), seed
        for ties in bars_for(column, "Ties"):
            levels = sorted(line.points[0][1] for line in _drawn(column.detail.views[0], Polyline, "links"))
            narrowest = min(column.values.get("b_mm", math.inf), column.values["D_mm"])
            widest = min(narrowest, 300, 16 * min(bar.shape.diameter for bar in main))
            assert max(b - a for a, b in pairwise(levels)) <= widest + 1e-6, seed
            assert levels[-1] - levels[0] == approx(top - 100) and ties.count >= len(levels), seed
            if "b_mm" in column.values:
                assert extent(ties.shape) == (column.values["b_mm"] - 80, column.values["D_mm"] - 80), seed
                _assert_bars_are_held(column, ties.shape.diameter, seed)
