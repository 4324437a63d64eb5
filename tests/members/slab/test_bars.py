"""The scheduled bars of slabs, against statics and strengths that support/fixing.py works apart from the solver."""

import math
import random
from itertools import accumulate, pairwise

import pytest
from pytest import approx
from support.fixing import Grades, anchorages, area_in_a_metre, assert_can_be_cut_and_spaced, laid_out, moments
from support.generated import EDGES
from support.running import errors, member, pinned, published, result

ROOM = {"concrete": "M25", "steel": "Fe500", "thickness": 125, "live_load": 2, "finishes": 1}


def any_basis(chance):
    return {
        "method": chance.choice(["lsm", "lsm", "wsm"]),
        "concrete": chance.choice(["M20", "M25", "M30"]),
        "steel": chance.choice(["Fe415", "Fe500", "Fe500", "Fe250"]),
        "cover": chance.choice([20, 20, 25, 30]),
        "live_load": chance.choice([2, 4, 10]),
        "finishes": 1,
        "support_width": chance.choice([115, 230, 300, 450]),
        "bar_sizes": chance.choice([None, None, "10, 12, 16"]),
    }


def main_bars(layout, top, way=0):
    return [
        laid
        for laid in layout.laid
        if laid.way == way and (laid.line[0][1] > layout.thickness / 2) == top and "Distribution" not in laid.bar.role
    ]


def resistance(grades, bars, x, D, confined=1.0):
    """Each bar counts for the share of its stress that it has developed; lapped bars count once."""
    found = [(laid, held) for laid in bars if (held := anchorages(laid, x))]
    if not found:
        return 0
    bar, level = found[0][0].bar, found[0][1][2]
    share = sum(confined * min(held[:2]) for _, held in found) / grades.L_d(bar.shape.diameter)
    return min(share, 1) * grades.resistance(area_in_a_metre(bar), max(level, D - level))


def assert_within_covers(layout, fields, limits, fixed=()):
    cover, D = fields["cover"], fields["thickness"]
    for laid in layout.laid:
        half = laid.bar.shape.diameter / 2
        for x, y in laid.drawn:
            assert limits[laid.way][0] - 1e-6 <= x <= limits[laid.way][1] + 1e-6
            assert y + half <= D - cover + 1e-6 and (y - half >= cover - 1e-6 or x in fixed)


def bays_of(fields, lengths, clear, d):
    """22.2: where each effective span starts, from the first support's centre, and its length."""
    width, held = fields["support_width"], {"fixed": (1, 1), "propped": (1, 0)}.get(fields["support"], (0, 0))
    starts = list(accumulate((length + width * clear for length in lengths), initial=0))
    bays = []
    for n, length in enumerate(lengths):
        wide = (len(lengths) > 1 or any(held)) and width > length / 12
        inner = (n > 0 or held[0], n < len(lengths) - 1 or held[1])
        left, right = (0 if wide and own else min(d, width) / 2 for own in inner)
        bays.append((starts[n] + width / 2 - left, length + left + right) if clear else (starts[n], length))
    return bays, starts, held


def one_way_faults(seed):
    chance = random.Random(seed)
    lengths = [chance.randrange(1500, 4600, 100) for _ in range(chance.choice([1, 1, 2, 3, 4, 6]))]
    clear, wall = chance.random() < 0.4, chance.choice([0, 0, 8])
    fields = any_basis(chance) | {
        "clear_span" if clear else "span": ", ".join(f"{length / 1000} m" for length in lengths),
        "support": chance.choice(["simple", "simple", "fixed", "propped"]),
        "thickness": 5 * round(max(lengths) / 100) + chance.choice([0, 30]),
        "dead_load": f"{wall} kN/m at centre on span 1" if wall else None,
    }
    calculation, slab = laid_out("Slab", **fields)
    layout, grades, D, width = slab.layout, Grades.of(fields), fields["thickness"], fields["support_width"]
    assert_can_be_cut_and_spaced(calculation, layout)
    if not calculation.passed:
        return False
    bottom, top = main_bars(layout, False), main_bars(layout, True)
    d = D - fields["cover"] - min(laid.bar.shape.diameter for laid in bottom + top) / 2
    bays, centres, held = bays_of(fields, lengths, clear, d)
    ends = fields["cover"] - width / 2, centres[-1] + width / 2 - fields["cover"]
    assert_within_covers(layout, fields, [ends, (0, 1000)], [end for end, own in zip(ends, held, strict=True) if own])
    every = range(len(bays))
    for live in (every, every[::2], every[1::2], *(every[n : n + 2] for n in every[:-1])):
        loads = [(grades.factor * (D / 40 + 1 + fields["live_load"] * (n in live)), []) for n in every]
        loads[0][1].append((grades.factor * wall * 1e3, centres[1] / 2 - bays[0][0]))
        found = moments([length for _, length in bays], loads, held)
        for (start, length), stations in zip(bays, found, strict=True):
            for n, M in enumerate(stations):
                x = start + n * length / 40
                at_simple_end = (x < centres[1] / 2 and not held[0]) or (2 * x > sum(centres[-2:]) and not held[1])
                if M > 1:
                    assert resistance(grades, bottom, x, D, 1.3 if at_simple_end else 1) >= M, (seed, x)
                elif M < -1:
                    x = min(max(x, width / 2), centres[-1] - width / 2)
                    assert resistance(grades, top, x, D) >= -M, (seed, x)
                    past = max(d - 6, length / 16)  # 26.2.3.4
                    near = (min(max(x + way * past, ends[0]), ends[1]) for way in (-1, 1))
                    assert all(any(anchorages(laid, at) for laid in top) for at in near), (seed, x)
    L_d = grades.L_d(bottom[0].bar.shape.diameter)
    assert anchorages(bottom[0], width / 2)[0] >= L_d / 3 <= anchorages(bottom[-1], centres[-1] - width / 2)[1]
    return True


@pytest.mark.parametrize("batch", range(4))
def test_one_way_bars_fit_and_cover_the_envelope(batch):
    assert sum(map(one_way_faults, range(12 * batch, 12 * batch + 12))) >= 8


def cantilever_faults(seed):
    chance = random.Random(seed)
    length, tip_load = chance.randrange(400, 2100, 100), chance.choice([0, 3, 8])
    fields = any_basis(chance) | {
        "clear_projection": f"{length} mm",
        "thickness": max(5 * round(length / 35), 125),
        "dead_load": f"{tip_load} kN/m at tip" if tip_load else None,
        "slab_behind": chance.choice([None, "no"]),
    }
    calculation, slab = laid_out("Slab", **fields)
    assert_can_be_cut_and_spaced(calculation, slab.layout)
    if not calculation.passed:
        return False
    grades, D, half, (laid,) = (
        Grades.of(fields),
        fields["thickness"],
        fields["support_width"] / 2,
        main_bars(slab.layout, True),
    )
    root = -math.inf if not fields["slab_behind"] else fields["cover"] - half
    assert_within_covers(slab.layout, fields, [(root, half + length - fields["cover"]), (0, 1000)], [root])
    for s in range(100, length + 1, 50):
        M = grades.factor * ((D / 40 + 1 + fields["live_load"]) * s**2 / 2 + tip_load * 1e3 * s)
        assert resistance(grades, [laid], half + length - s, D) >= M, (seed, s)
    assert anchorages(laid, half)[0] >= grades.L_d(laid.bar.shape.diameter) - 1e-6
    assert fields["slab_behind"] or laid.line[0][0] <= -half - 1.5 * length
    return True


def test_a_cantilevers_bars_fit_and_are_anchored_behind():
    assert sum(map(cantilever_faults, range(24))) >= 18


def coefficient(case, sense, way, ratio):
    row = next(
        r for r in published("is456_table26_two_way_restrained") if (r["case"], r["moment"]) == (str(case), sense)
    )
    cells = [(float(name[3:]), float(cell or 0)) for name, cell in row.items() if name.startswith("ax_")]
    (low, below), (high, above) = next(pair for pair in pairwise(cells) if ratio <= pair[1][0])
    return float(row["ay"] or 0) if way else below + (above - below) * (ratio - low) / (high - low)


def panel_faults(seed):
    chance, case = random.Random(seed), seed % 9 + 1
    short = chance.randrange(2000, 7000, 100)
    sides = short, 100 * int(short * chance.uniform(1, 2) / 100)
    fields = any_basis(chance) | {
        "span": f"{sides[0]} x {sides[1]} mm",
        "discontinuous_edges": EDGES[case - 1],
        "thickness": 5 * round(short / 125) + 40,
    }
    calculation, panel = laid_out("Slab", **fields)
    layout, grades, D, half = panel.layout, Grades.of(fields), fields["thickness"], fields["support_width"] / 2
    assert_can_be_cut_and_spaced(calculation, layout)
    if not calculation.passed:
        return False
    free = [(0, 0), (0, 1), (1, 0), (1, 1), (0, 2), (2, 0), (1, 2), (2, 1), (2, 2)][case - 1]
    inset = half - fields["cover"]
    limits = [
        (-inset if n else -math.inf, side + inset if n > 1 else math.inf) for n, side in zip(free, sides, strict=True)
    ]
    assert_within_covers(layout, fields, limits)
    wl2 = grades.factor * (D / 40 + 1 + fields["live_load"]) * short**2
    for way, (span, breadth) in enumerate((sides, sides[::-1])):
        bottom, top = (main_bars(layout, face, way) for face in (False, True))
        pieces, strips = ([laid for laid in bottom if word in laid.bar.role] for word in ("bars: bottom", "Edge"))
        middle = pieces[0]
        sagging = coefficient(case, "positive", way, sides[1] / short) * wl2
        for n in range(1, 20):  # As on a simple span, which sags farther than any other.
            if half < (x := n * span / 20) < span - half:
                assert resistance(grades, pieces, x, D, 1.3) >= sagging * n * (20 - n) / 100, (seed, x)
        assert middle.seats[0][0] <= max(breadth / 8, half + 50) + 1e-6
        seats = sorted({seat for laid in (middle, *strips) for seat, _ in laid.seats})
        assert (seats[0], seats[-1]) == approx((half + 50, breadth - half - 50))
        assert all(25 < b - a <= 300 + 1e-6 for a, b in pairwise(seats)), seed
        assert all(area_in_a_metre(laid.bar) >= (1.5 if grades.fy == 250 else 1.2) * D for laid in strips)
        for end, (face, inward) in enumerate(((half, 1), (span - half, -1))):
            laid = [each for each in top if "Corner" not in each.bar.role][end]
            L_d, reach = grades.L_d(laid.bar.shape.diameter), inward * (laid.line[1 - end][0] - face)
            assert (laid.seats[0][0], laid.seats[-1][0]) == approx((seats[0], seats[-1]))
            assert anchorages(laid, face)[end] >= L_d - 1e-6
            assert anchorages(pieces[-end], face)[end] >= grades.L_d(middle.bar.shape.diameter) / 3
            if end < free[way]:  # D-1.6
                assert reach >= 0.1 * span and area_in_a_metre(laid.bar) >= area_in_a_metre(middle.bar) / 2 - 1e-6
            else:  # D-1.5
                hogging = coefficient(case, "negative", way, sides[1] / short) * wl2
                assert reach >= 0.3 * span and resistance(grades, [laid], face - inward * half, D) >= hogging, seed
        assert_corner_steel(
            grades, (bottom, top), way, free, sides, half, coefficient(case, "positive", 0, sides[1] / short) * wl2, D
        )
    return True


def assert_corner_steel(grades, faces, way, free, sides, half, M, D):
    """D-1.8 to D-1.10: three quarters of the midspan's steel, or half of that, or none."""
    for bars in faces:
        corners = [laid for laid in bars if "Corner" in laid.bar.role]
        for end, edge in ((0, 0), (0, 1), (1, 0), (1, 1)):
            x = abs(end * sides[way] - half - sides[0] / 5)
            here = [c for c in corners if anchorages(c, x) and (c.seats[0][0] > sides[1 - way] / 2) == edge]
            share = 0.375 * ((end < free[way]) + (edge < free[1 - way]))
            assert len(here) == bool(share)
            for laid in here:
                assert grades.resistance(area_in_a_metre(laid.bar) / share, D - 24) >= M
                assert laid.seats[-1][0] - laid.seats[0][0] >= sides[0] / 5 - 50 - 1e-6


@pytest.mark.parametrize("batch", range(3))
def test_a_panels_bars_fit_and_meet_annex_d(batch):
    assert sum(map(panel_faults, range(9 * batch, 9 * batch + 9))) >= 7


def test_a_one_way_slab_by_hand():
    """4230 + 230 - 2 × 20 long; 1000/150 is 7 bars; 3900 between the outer distribution bars is 16 gaps of 250."""
    bars = {"main_bars": "10 @ 150", "distribution_bars": "8 @ 250"}
    found = result("Slab", **ROOM | {"thickness": 175}, clear_span=4, support_width=230, **bars)
    assert [(bar["shape"], bar["count"], bar["length_mm"]) for bar in found.bars] == [
        ("straight", 7, 4420),
        ("straight", 17, 1000),
    ]
    steel = 7 * 4.42 * 0.6165 + 17 * 0.3946
    amounts = [found.quantities[key] for key in ("steel_kg", "concrete_m3", "formwork_m2")]
    assert amounts == approx([steel, 4.23 * 0.175, 4.23], rel=1e-4) and found.quantities["per"] == "metre of width"


def test_a_long_panel_is_scheduled_whole_and_its_long_bars_are_lapped():
    found = result("Slab", **ROOM, span="3 x 14 m", main_bars="8 @ 200", distribution_bars="8 @ 300")
    assert found.quantities["per"] == "member" and found.quantities["concrete_m3"] == approx(3 * 14 * 0.125)
    assert [(bar["count"], bar["length_mm"]) for bar in found.bars] == [
        (71, 3190),
        (20, 7200),
    ]  # (13960 + 400) / 2, rounded up


def test_top_bars_run_through_an_end_span_that_can_hog_all_along():
    """With live load on span 2 alone, the service moment is 17.6 kNm, so the first reaction is 4.95 - 8.0 kN."""
    fields = ROOM | {"thickness": 180, "live_load": 10, "finishes": None}
    _, slab = laid_out("Slab", **fields, span="2.2, 3.8")
    assert main_bars(slab.layout, True)[0].line[0][0] < 0


def test_a_span_longer_than_stock_has_a_doubled_lap():
    calculation, slab = laid_out("Slab", **ROOM | {"thickness": 750}, span=13, main_bars="20 @ 100")
    first, second = main_bars(slab.layout, False)
    assert first.line[-1][0] - second.line[0][0] >= 2 * 971 and second.line[0][0] > 0.7 * 13000
    assert_can_be_cut_and_spaced(calculation, slab.layout)


@pytest.mark.parametrize(("step", "multiple"), [(None, 25), (10, 10), (50, 50)])
def test_chosen_spacings_keep_the_step_and_pinning_keeps_the_bars(step, multiple):
    fields = ROOM | {"span": "3.9 x 4.7", "panel": "corner", "thickness": None, "spacing_step": step}
    calculation, _ = laid_out("Slab", **fields)
    assert all(bar.spacing % multiple == 0 for bar in calculation.detail.bars if (bar.spacing or 0) > 100)
    designed = result("Slab", **fields)
    again = result("Slab", **pinned(fields, designed))
    assert (again.bars, again.checks, again.provided) == (designed.bars, designed.checks, {})


def test_like_panels_choose_one_mesh_for_the_support_that_they_share():
    panels = (("3.6 x 4.2", "two adjacent"), ("2.5 x 4.2", "one short"))
    chosen = [result("Slab", **ROOM, span=span, discontinuous_edges=edges).provided for span, edges in panels]
    assert chosen[0]["short top bars"] == chosen[1]["short top bars"]


def test_chairs_stand_between_the_meshes_or_give_way_to_spacers():
    def chairs(thickness):
        detail = laid_out("Slab", **ROOM | {"thickness": thickness}, span="2, 2")[0].detail
        return [bar.shape.corners[2][1] for bar in detail.bars if bar.role == "Chairs"], "spacers" in " ".join(
            detail.notes
        )

    assert (chairs(125), chairs(100)) == (([125 - 2 * 20 - 2 * 8], False), ([], True))


def test_a_width_that_was_not_given_is_owned_up_to():
    assert "230 mm wide" in " ".join(result("Slab", **ROOM, span=3).assumptions)
    assert "wide," not in " ".join(result("Slab", **ROOM, span=3, support_width=300).assumptions).replace(
        "1 m wide,", ""
    )


def test_only_a_cantilever_has_a_slab_behind():
    (error,) = errors(member("Slab", **ROOM, span=3, slab_behind="no"))
    assert "no cantilever" in error.message
