"""What scheduled bars can do, worked from IS 456 and plain geometry with none of rcdoc's formulas."""

import cmath
import math
from dataclasses import dataclass
from itertools import pairwise

from support.running import member, published_column, sheets


def laid_out(kind, **fields):
    """The calculation, and what its first view draws."""
    (sheet,) = sheets(member(kind, **fields))
    return sheet.calculation, sheet.calculation.detail.views[0].draw.args[0]


@dataclass
class Grades:
    fck: int
    fy: int
    working: bool

    @classmethod
    def of(cls, fields):
        return cls(int(fields["concrete"][1:]), int(fields["steel"][2:]), fields["method"] == "wsm")

    @property
    def factor(self):
        return 1 if self.working else 1.5

    @property
    def stress(self):
        return {250: 140, 415: 230, 500: 275}[self.fy] if self.working else 0.87 * self.fy

    def L_d(self, phi):
        bond = ({20: 0.8, 25: 0.9, 30: 1.0} if self.working else {20: 1.2, 25: 1.4, 30: 1.5})[self.fck]
        stress = 130 if self.working and self.fy == 250 and phi > 20 else self.stress
        return phi * stress / (4 * bond * (1 if self.fy == 250 else 1.6))

    def resistance(self, area, d):
        """Of a metre's width. The stress block's lever arm is up to 0.5% less than Annex G's."""
        if not self.working:
            return 1.005 * self.stress * area * (d - 0.42 * self.stress * area / (0.36 * self.fck * 1000))
        concrete = published_column("is456_table21_wsm_concrete", "fck", "sigma_cbc")[self.fck] if area else 1
        ratio = 280 / (3 * concrete) * area / (1000 * d)
        x = d * (math.sqrt(ratio**2 + 2 * ratio) - ratio)
        return 1.0001 * min(self.stress * area, concrete * 500 * x) * (d - x / 3)


def area_in_a_metre(bar):
    return 250 * math.pi * bar.shape.diameter**2 / bar.spacing


def _legs(points):
    return [math.dist(*pair) for pair in pairwise(points)]


def end_values(laid):
    """What the scheduled shape adds beyond each end of the line (26.2.2.1), from where each curve starts."""
    shape, drawn = laid.bar.shape, _legs(laid.drawn)
    phi, curve, legs = shape.diameter, shape.radius + shape.diameter, _legs(shape.corners)
    assert len(legs) == len(drawn)
    if len(laid.line) == 2:  # Its shape may be its mirror image.
        legs = min(legs, legs[::-1], key=lambda own: sum((a - b) ** 2 for a, b in zip(own, drawn, strict=True)))
    first = laid.drawn.index(laid.line[0])
    last = first + len(laid.line) - 1
    assert all(abs(a - b) < 0.51 for a, b in zip(legs[first:last], _legs(laid.line), strict=True))
    values = []
    for own in (legs[:first][::-1], legs[last:]):
        assert all(leg > curve + 4 * phi - 1e-6 for leg in own)
        bend = 8 * phi * len(own) - curve + own[-1] - curve - 4 * phi if own else 0
        values.append(bend + (16 * phi - curve + shape.tail - 4 * phi if shape.hook else 0))
    return values


def anchorages(laid, x):
    """Either side of the first place where the line passes x, and its height there. None if it does not."""
    passed, whole, (left, right) = 0, sum(_legs(laid.line)), end_values(laid)
    for start, end in pairwise(laid.line):
        if start[0] <= x <= end[0]:
            share = (x - start[0]) / (end[0] - start[0])
            along = passed + share * math.dist(start, end)
            return along + left, whole - along + right, start[1] + share * (end[1] - start[1])
        passed += math.dist(start, end)
    return None


def centre_line(shape):
    """Straights and arcs. Dimensions are outside a right angle or a hook, and on the centre line of any other bend."""
    radius, legs = shape.radius + shape.diameter / 2, [complex(*b) - complex(*a) for a, b in pairwise(shape.corners)]
    straights, arcs = list(map(abs, legs)), 0
    for index, (before, after) in enumerate(pairwise(legs)):
        angle = abs(cmath.phase(after / before))
        setback = radius * math.tan(angle / 2) + (shape.diameter / 2 if abs(angle - math.pi / 2) < 1e-4 else 0)
        straights[index] -= setback
        straights[index + 1] -= setback
        arcs += radius * angle
    for index in (0, -1) if shape.hook else ():
        straights[index] -= radius + shape.diameter / 2
        arcs += math.pi * radius + shape.tail
    assert min(straights) > -1e-6, "a leg is too short for its bends"
    return sum(straights) + arcs


def assert_can_be_cut_and_spaced(calculation, layout):
    counts = {}
    for laid in layout.laid:
        counts[laid.bar.mark] = counts.get(laid.bar.mark, 0) + len(laid.seats)
        if not laid.bar.role.startswith("Distribution"):
            assert all(0 < b[0] - a[0] <= laid.bar.spacing + 1e-6 for a, b in pairwise(laid.seats))
    assert counts == {bar.mark: bar.count for bar in calculation.detail.bars if bar.role != "Chairs"}
    for bar in calculation.detail.bars:
        assert bar.count > 0 and bar.shape.length <= 12000
        assert -0.51 <= bar.shape.length - centre_line(bar.shape) < 25
    provided = {mark: row[1] for row in calculation.overview[0].rows for mark in row[3].split(", ")}
    assert provided == {
        bar.mark: bar.shape.size + (f" @ {bar.spacing:g}" if bar.spacing else "") for bar in calculation.detail.bars
    }


def moments(lengths, loads, fixed, steps=40, overhanging=0):
    """At each of the steps + 1 stations of each span, by slope-deflection. A span's loads are w, and (P, a) pairs.

    `overhanging` is a hogging moment at the right end.
    """

    def free(span, x):
        length, (w, points) = lengths[span], loads[span]
        return w * x * (length - x) / 2 + sum(P * min(x * (length - a), a * (length - x)) / length for P, a in points)

    held = [
        (
            -w * l**2 / 12 - sum(P * a * (l - a) ** 2 / l**2 for P, a in points),
            w * l**2 / 12 + sum(P * a**2 * (l - a) / l**2 for P, a in points),
        )
        for l, (w, points) in zip(lengths, loads, strict=True)  # noqa: E741
    ]
    turns = [0.0] * (len(lengths) + 1)

    def end(span, right):
        return held[span][right] + (4 * turns[span + right] + 2 * turns[span + 1 - right]) / lengths[span]

    for _ in range(40):
        for joint in range(fixed[0], len(turns) - fixed[1]):
            meeting = [(span, right) for span, right in ((joint - 1, 1), (joint, 0)) if 0 <= span < len(lengths)]
            unbalanced = sum(end(*each) for each in meeting) - overhanging * (joint == len(lengths))
            turns[joint] -= unbalanced / sum(4 / lengths[span] for span, _ in meeting)
    shares = [n / steps for n in range(steps + 1)]
    return [
        [free(span, share * length) + end(span, 0) * (1 - share) - end(span, 1) * share for share in shares]
        for span, length in enumerate(lengths)
    ]
