"""Support reactions and the table of loads. Expected values are closed forms, or by moment distribution."""

import random

import pytest
from pytest import approx
from support import beams
from support.running import member, result, sheets

from rcdoc.calc.page.text import plain_text
from rcdoc.calc.record import Step, Tabulation


def beam(**fields):
    return beams.beam(**beams.BARE | {"span": 6} | fields)


def column(found, key):
    return [each[key] for each in found.reactions]


@pytest.mark.parametrize(
    ("fields", "dead"),
    [
        ({"dead_load": 10}, [30, 30]),
        ({"dead_load": "30 kN at 2 m"}, [20, 10]),
        ({"dead_load": [10, "30 kN at 0 m"]}, [60, 30]),
        ({"dead_load": "12 kN/m triangular"}, [18, 18]),
        ({"support": "propped", "dead_load": 10}, [5 * 60 / 8, 3 * 60 / 8]),
        ({"support": "cantilever", "span": 2, "dead_load": [10, "5 kN at 2 m"]}, [25]),
        ({"right_overhang": 2, "dead_load": 9}, [24, 48]),
        ({"left_overhang": 2, "dead_load": 9}, [48, 24]),
        ({"span": "6, 6, 6", "dead_load": 10}, [24, 66, 66, 24]),
        ({"span": "6, 6, 6", "dead_load": 10, "analysis": "coefficients"}, [24, 66, 66, 24]),
    ],
)
def test_dead_reactions(fields, dead):
    assert column(beam(**fields), "dead_kN") == approx(dead)


def test_live_load_on_one_of_two_spans_lifts_the_far_end():
    found = beam(span="6, 6", dead_load=10, live_load=16)
    assert column(found, "live_kN") == approx([7 / 16 * 96, 10 / 8 * 96, 7 / 16 * 96])
    assert column(found, "live_min_kN") == approx([-96 / 16, 10 / 16 * 96, -96 / 16])


def test_a_fixed_end_has_its_moments():
    left, right = beam(support="propped", dead_load=10, live_load=4).reactions
    assert (left["dead_kNm"], left["live_kNm"]) == approx((45, 18)) and "dead_kNm" not in right


def test_a_factored_load_is_not_parted():
    found = result("Beam", size="300 x 600", span=6, factored_load=20, self_weight="no")
    assert found.reactions[0] == {"place": "support 1", "design_kN": 60}


def test_a_slab_and_a_stair_give_theirs_for_a_metre():
    slab = result("Slab", span=3, thickness=140, finishes=1, live_load=2)
    assert slab.reactions[1] == {"place": "support 2", "dead_kN": 6.75, "live_kN": 3, "design_kN": 14.625}
    stair = result("Stair", riser=150, tread=200, going="3 m", waist=200, live_load=4)
    # On plan, the waist weighs 5 × 250/200 and the steps 25 × 0.075.
    assert (column(stair, "dead_kN"), column(stair, "live_kN")) == (approx([1.5 * 8.125] * 2), approx([6, 6]))


def by_moment_distribution(lengths, loads):
    """The reactions of a continuous beam under a uniform load on each span. Its joints are relaxed in turn."""
    ends = [[-w * span**2 / 12, w * span**2 / 12] for span, w in zip(lengths, loads, strict=True)]
    for _ in range(80):
        for joint in range(len(lengths) + 1):
            meeting = [(n, side) for n, side in ((joint - 1, 1), (joint, 0)) if 0 <= n < len(lengths)]
            turn = -sum(ends[n][side] for n, side in meeting) / sum(4 / lengths[n] for n, _ in meeting)
            for n, side in meeting:
                ends[n][side] += 4 * turn / lengths[n]
                ends[n][1 - side] += 2 * turn / lengths[n]
    found = [0.0] * (len(lengths) + 1)
    for n, (span, w) in enumerate(zip(lengths, loads, strict=True)):
        found[n] += w * span / 2 - sum(ends[n]) / span
        found[n + 1] += w * span / 2 + sum(ends[n]) / span
    return found


@pytest.mark.parametrize("seed", range(4))
def test_unequal_spans_under_their_patterns(seed):
    dice = random.Random(seed)
    lengths, g, q = [dice.randint(25, 60) / 10 for _ in range(3)], dice.randint(5, 15), dice.randint(3, 12)
    found = result(
        "Beam", size="300 x 500", span=", ".join(map(str, lengths)), dead_load=g, live_load=q, self_weight="no"
    )
    dead = by_moment_distribution(lengths, [g] * 3)
    patterns = ((1, 0, 1), (0, 1, 0), (1, 1, 0), (0, 1, 1), (1, 1, 1))
    live = list(zip(*(by_moment_distribution(lengths, [q * on for on in each]) for each in patterns), strict=True))
    assert column(found, "dead_kN") == approx(dead, rel=1e-4)
    assert column(found, "live_kN") == approx(list(map(max, live)), rel=1e-4)
    assert column(found, "live_min_kN") == approx(list(map(min, live)), rel=1e-4)
    assert column(found, "design_kN") == approx([1.5 * (d + max(v)) for d, v in zip(dead, live, strict=True)], rel=1e-4)


def working_of(**fields):
    (sheet,) = sheets(member("Beam", size="300 x 600", self_weight="no", **fields))
    return sheet.calculation


def test_the_table_of_loads_holds_every_number():
    dead = [10, "12 kN total on span 2", "8 kN/m triangular on span 1", "20 kN at 2 m on span 2"]
    working = working_of(span="6, 4", dead_load=dead, live_load=[4, "2 kN/m triangular on span 1"]).working
    table = next(item.table for item in working if isinstance(item, Tabulation))
    assert [list(map(plain_text, row)) for row in table.rows] == [
        ["Span 1", "Uniform", "10", "4", "wu,1 = 21 kN/m, wu,d,1 = 15 kN/m, wu,l,1 = 6 kN/m"],
        ["Span 2", "Uniform", "10 + 12/4", "4", "wu,2 = 25.5 kN/m, wu,d,2 = 19.5 kN/m, wu,l,2 = 6 kN/m"],
        ["Span 1", "Triangle", "8", "2", "g3,u = 12 kN/m, q6,u = 3 kN/m"],
        ["Span 2", "Point, at 2 m", "20", "", "G4,u = 30 kN"],
    ]


@pytest.mark.parametrize(
    "fields",
    [
        {"span": "6, 4, 5"},
        {"span": "6, 4, 5", "redistribution": "15%"},
        {"span": 6, "support": "fixed"},
        {"span": 6, "support": "propped", "right_overhang": 1},
        {"span": 6, "left_overhang": 1},
        {"span": 3, "left_overhang": 2.5},
    ],
)
def test_one_line_proves_the_governing_moment(fields):
    calculation = working_of(dead_load=10, live_load=8, **fields)
    steps = [item.result for item in calculation.working if isinstance(item, Step)]
    (proved,) = (value.shown for value in steps if value.symbol in ("M_sag", "M_hog"))
    assert proved == approx(max(calculation.values["M_sag_kNm"], calculation.values["M_hog_kNm"]))
