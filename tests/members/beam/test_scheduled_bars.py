"""The scheduled bars of random beams, judged from IS 456 with statics and section strength apart from rcdoc's."""

import math
import random
from dataclasses import dataclass
from itertools import pairwise

import pytest
from support.fixing import Grades, centre_line, moments
from support.running import member, pinned, published, result, sheets

STEPS, COVER = 80, 25


def random_beam(seed):
    chance = random.Random(seed)
    count = chance.choice([1, 1, 2, 2, 3, 4])
    support = chance.choice(["simple", "simple", "simple", "fixed", "propped", *["cantilever"] * (count == 1)])
    choices = [1500, 2000, 2500] if support == "cantilever" else [2500, 3500, 4200, 5000, 6000, 7000]
    lengths = [chance.choice(choices) for _ in range(count)]
    point = chance.choice(
        [None, None, (chance.randrange(count), chance.choice([20, 45, 70]), chance.choice([0.3, 0.5]))]
    )
    case = {
        "lengths": lengths,
        "dead": chance.randint(5, 24),
        "live": chance.choice([0, 5, 10, 18]),
        "point": point and (point[0], point[1] * 1e3, round(point[2] * lengths[point[0]], -2)),
        "overhang": chance.choice([0, 0, 0, 1200, 1800]) if support in ("simple", "propped") else 0,
    }
    fields = {
        "method": chance.choice(["lsm", "lsm", "lsm", "wsm"]),
        "concrete": chance.choice(["M20", "M25", "M30"]),
        "steel": chance.choice(["Fe415", "Fe500", "Fe500", "Fe250"]),
        "width": chance.choice([230, 230, 300, 450]),
        "depth": chance.choice([450, 530, 600, 750]),
        "cover": COVER,
        "span": ", ".join(f"{length} mm" for length in lengths),
        "support": support,
        "support_width": chance.choice([None, 230, 300, 450]),
        "right_overhang": case["overhang"] / 1e3 or None,
        "dead_load": [case["dead"], point and f"{point[1]} kN at {case['point'][2]:g} mm on span {point[0] + 1}"],
        "live_load": case["live"] or None,
    }
    return fields, case


def diagrams(fields, case):
    """(x, M) along the beam, a list for each bay, under each pattern of 22.4.1."""
    lengths, overhang, factor = case["lengths"], case["overhang"], Grades.of(fields).factor
    dead = case["dead"] + 25e-6 * fields["width"] * fields["depth"]
    bays = range(len(lengths) + bool(overhang))
    fixed = fields["support"] in ("fixed", "propped"), fields["support"] == "fixed"
    for live in (bays[::2], bays[1::2], bays, *(bays[n : n + 2] for n in bays[:-1])):
        w = [factor * (dead + case["live"] * (n in live)) for n in bays]
        points = [
            [(factor * case["point"][1], case["point"][2])] if case["point"] and case["point"][0] == n else []
            for n in bays
        ]

        def free(n, length, w=w, points=points):
            along = (length * step / STEPS for step in range(STEPS + 1))
            return [-w[n] * (length - x) ** 2 / 2 - sum(P * max(a - x, 0) for P, a in points[n]) for x in along]

        if fields["support"] == "cantilever":
            found = [free(0, lengths[0])]
        else:
            tail = [free(-1, overhang)] if overhang else []
            loads = list(zip(w, points, strict=True))[: len(lengths)]
            found = moments(lengths, loads, fixed, STEPS, -tail[0][0] if tail else 0) + tail
        for n, row in enumerate(found):
            length = [*lengths, overhang][n]
            yield [(sum(lengths[:n]) + length * step / STEPS, M) for step, M in enumerate(row)]


@dataclass
class Judge:
    fields: dict
    case: dict
    bars: list
    link: int

    def __post_init__(self):
        self.grades, self.b, self.D = Grades.of(self.fields), self.fields["width"], self.fields["depth"]
        self.half = (self.fields["support_width"] or 0) / 2
        self.length = sum(self.case["lengths"]) + self.case["overhang"]
        self.free = bool(self.case["overhang"]) or self.fields["support"] == "cantilever"
        self.fixed = self.fields["support"] != "simple", self.fields["support"] == "fixed"

    def at(self, face, x):
        return [
            bar for bar in self.bars if bar.along and bar.along.face == face and bar.along.start <= x <= bar.along.end
        ]

    def depth(self, bar, there):
        outer = max(each.shape.diameter for each in there if each.along.layer == 1)
        inset = (bar.along.layer - 1) * (outer + max(15, outer))
        return self.D - COVER - self.link - inset - bar.shape.diameter / 2

    def anchorage(self, bar, x, right):
        """With what a bend or a hook is worth (26.2.2.1)."""
        shape, phi = bar.shape, bar.shape.diameter
        (x0, y0), (x1, y1) = shape.corners[-2:] if right else shape.corners[:2]
        leg = abs(y1 - y0) if x0 == x1 else 0
        extra = (leg - 2 * (shape.radius + phi) + 4 * phi if leg else 0) + (
            15 * phi - shape.radius if shape.hook else 0
        )
        return (bar.along.end - x if right else x - bar.along.start) + extra

    def lapped(self, bar, right):
        """Another bar of the same line takes over from this end."""
        own = bar.along
        for other in (each.along for each in self.bars if each.role == bar.role and each.along.face == own.face):
            first, second = (own, other) if right else (other, own)
            if first.start < second.start <= first.end < second.end:
                return True
        return False

    def reach(self, bar, x):
        """To the nearer end that is cut."""
        inside = bar.along.start > self.half + 1, bar.along.end < self.length - (150 if self.free else self.half + 1)
        ends = zip((x - bar.along.start, bar.along.end - x), inside, (False, True), strict=True)
        return min((away for away, cut, right in ends if cut and not self.lapped(bar, right)), default=math.inf)

    def share(self, bar, x):
        if self.reach(bar, x) < max(self.D - 100, 12 * bar.shape.diameter):
            return 0
        # 26.2.3.3 (c) rules at a simple end. In a fixing support the anchorage counts from the face.
        simple = (
            bar.along.start < self.half and not self.fixed[0],
            bar.along.end > self.length - self.half - 1 and not (self.fixed[1] or self.free),
        )
        x = min(max(x, self.half), self.length - (0 if self.free else self.half))
        lengths = [self.anchorage(bar, x, right) for right in (False, True) if not simple[right]]
        return min([1, *(length / self.grades.L_d(bar.shape.diameter) for length in lengths)])

    def resistance(self, face, x, shares=None):
        there = self.at(face, x)
        areas = [
            (bar.count * math.pi * bar.shape.diameter**2 / 4 * (shares or self.share)(bar, x), self.depth(bar, there))
            for bar in there
        ]
        if not (area := sum(A for A, _ in areas)):
            return 0
        d = sum(A * depth for A, depth in areas) / area
        return self.grades.resistance(area * 1000 / self.b, d) * self.b / 1000

    def concrete_shear(self, face, x):
        there = self.at(face, x)
        going_on = [bar for bar in there if self.reach(bar, x) >= self.D - 100]
        area = sum(bar.count * math.pi * bar.shape.diameter**2 / 4 for bar in going_on)
        d = max(self.depth(bar, there) for bar in going_on)
        table = published("is456_table23_tau_c_wsm" if self.grades.working else "is456_table19_tau_c_lsm")
        rows = sorted((float(row["pt"]), float(row[f"M{self.grades.fck}"])) for row in table)
        p = min(max(100 * area / (self.b * d), rows[0][0]), rows[-1][0])
        return next(
            low + (high - low) * (p - p0) / (p1 - p0) for (p0, low), (p1, high) in pairwise(rows) if p <= p1
        ) * self.b * d, d


def designed(seed):
    fields, case = random_beam(seed)
    (sheet,) = sheets(member("Beam", **fields))
    calculation = sheet.calculation
    link = next(bar.shape.diameter for bar in calculation.detail.bars if bar.role == "Stirrups")
    return Judge(fields, case, calculation.detail.bars, link), calculation


def assert_fits(judge):
    for bar in judge.bars:
        assert bar.shape.length <= 12000
        assert not bar.along or -0.51 <= bar.shape.length - centre_line(bar.shape) < 25
        if bar.along and judge.half:
            assert (
                bar.along.start >= COVER - judge.half
                and bar.along.end <= judge.length + (0 if judge.free else judge.half) - COVER
            )
    for face in ("top", "bottom"):
        for x in range(25, judge.length - 100, 50):
            there = judge.at(face, x)
            assert sum(bar.count for bar in there if bar.along.layer == 1) >= 2, "a corner has no bar"
            for layer in {bar.along.layer for bar in there}:
                row = [bar for bar in there if bar.along.layer == layer]
                # Of a lapped pair, one lies against or over the other.
                apart = [
                    bar
                    for bar in row
                    if not any(
                        other.role == bar.role
                        and other.count >= bar.count
                        and other.along.start < bar.along.start <= other.along.end < bar.along.end
                        for other in row
                    )
                ]
                gaps = (sum(bar.count for bar in apart) - 1) * max(25, *(bar.shape.diameter for bar in row))
                assert sum(bar.count * bar.shape.diameter for bar in apart) + gaps <= judge.b - 2 * (COVER + judge.link)


def assert_covers_the_envelope(judge, calculation):
    doubly = "compression bars" in calculation.provided
    stirrups = calculation.detail.views[0].draw.args[0].links
    for diagram in diagrams(judge.fields, judge.case):
        for x, M in diagram:
            face = "top" if M < 0 else "bottom"
            if abs(M) > 1e5 and not doubly:
                assert abs(M) <= 1.002 * judge.resistance(face, x), (face, x)
        for (x0, M0), (x1, M1) in pairwise(diagram):
            x, V = (x0 + x1) / 2, abs(M1 - M0) / (x1 - x0)
            rows = [(row, bars) for row, bars in stirrups if row.part != "hangers" and row.start <= x <= row.end]
            if rows and M0 * M1 > 0:
                row, bars = rows[0]
                V_c, d = judge.concrete_shear("top" if M0 < 0 else "bottom", x)
                legs = sum(2 * bar.count for bar in bars) / len(row.places)
                stress = min(judge.grades.stress, 230 if judge.grades.working else 0.87 * 415)
                spacing = max(b - a for a, b in pairwise((row.start, *row.places, row.end)))
                assert 1.01 * V_c + stress * legs * math.pi * bars[0].shape.diameter ** 2 / 4 * d / spacing >= V, x


SEEDS = range(40)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_bars_of_a_passing_beam_fit_and_cover_its_envelope(seed):
    judge, calculation = designed(seed)
    if calculation.passed:
        assert_fits(judge)
        assert_covers_the_envelope(judge, calculation)
    else:
        # No cage can mend a section that fails by itself, and no other failure is expected of chosen bars.
        assert not {check.id for check in calculation.checks if not check.passed} & {"strength-along", "cut-off-shear"}


def test_most_of_those_beams_pass_with_bars_cut_short():
    calculations = [designed(seed)[1] for seed in SEEDS[:10]]
    assert sum(each.passed and any("extra" in bar.role for bar in each.detail.bars) for each in calculations) >= 6


def test_the_judge_finds_bars_that_are_too_short():
    fields = {"size": "230 x 450", "cover": COVER, "span": "5, 5", "dead_load": 25, "support_width": 230}
    short = {"through_top_bars": "2-12", "extra_top_bars": "2-20 for 500"}
    (sheet,) = sheets(member("Beam", **fields, **short))
    whole = fields | {
        "width": 230,
        "depth": 450,
        "method": "lsm",
        "concrete": "M20",
        "steel": "Fe415",
        "support": "simple",
    }
    judge = Judge(
        whole,
        {"lengths": [5000, 5000], "dead": 25, "live": 0, "point": None, "overhang": 0},
        sheet.calculation.detail.bars,
        8,
    )
    assert not sheet.calculation.passed
    assert min(M for diagram in diagrams(whole, judge.case) for _, M in diagram) < -judge.resistance("top", 5000)


@pytest.mark.parametrize("seed", SEEDS[::3])
def test_a_pinned_cage_reads_back_the_same(seed):
    fields, _ = random_beam(seed)
    first = result("Beam", **fields)
    again = result("Beam", **pinned(fields, first))
    assert (again.bars, again.checks) == (first.bars, first.checks)
    assert not (first.provided and again.provided)
