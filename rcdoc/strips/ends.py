"""The shape of a slab's bar: its line, and the bends that anchor its ends."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from rcdoc.calc.detail import Shape, ShapeName
from rcdoc.calc.numbers import round_up
from rcdoc.calc.page.drawing import Point
from rcdoc.codes.is456.anchorage import BEND_DIAMETERS, HOOK_DIAMETERS, bend_anchorage, leg_to_add
from rcdoc.codes.is2502.bends import CUTTING_STEP
from rcdoc.concrete.rebar.shapes import Bender

Line = tuple[Point, ...]
"""A bar's centre line in a section, as far as the outside of any bend at its ends."""
_TAIL_DIAMETERS = 4
"""The straight that a standard bend or hook includes."""
_LEG_STEP = 5


@dataclass(frozen=True, slots=True)
class End:
    lacking: float = 0.0
    """The anchorage still needed where the line must stop."""
    room: float = 0.0
    """For a leg, square to the bar."""
    down: bool = False
    bent: bool = False
    """Even if nothing is lacking."""


STRAIGHT = End()


def length_of(line: Sequence[Point]) -> float:
    return sum(math.dist(*leg) for leg in pairwise(line))


def part_of(line: Sequence[Point], start: float, end: float) -> Line:
    """Between two distances along it."""
    points: list[Point] = []
    passed = 0.0
    for (x, y), (to_x, to_y) in pairwise(line):
        leg = math.hypot(to_x - x, to_y - y)
        first, last = max(start - passed, 0), min(end - passed, leg)
        if last > first:
            shares = [last / leg] if points else [first / leg, last / leg]
            points += [(x + (to_x - x) * share, y + (to_y - y) * share) for share in shares]
        passed += leg
    return tuple(points)


def _hook_value(bender: Bender, leg: float = 0.0) -> float:
    """What a U adds beyond its outside, with this leg after it or else the standard one."""
    phi, r = bender.diameter, bender.radius
    return bend_anchorage(leg or r + (1 + _TAIL_DIAMETERS) * phi, r, phi) + (HOOK_DIAMETERS - BEND_DIAMETERS) * phi


def legs_of(bender: Bender, end: End) -> tuple[float, ...]:
    """One for a right angle, and two for a U. A plain bar has its hook besides."""
    phi, curve, lacking, least = bender.diameter, bender.radius + bender.diameter, end.lacking, bender.least_leg
    if not bender.steel.deformed:
        lacking, least = lacking - _hook_value(bender), least + curve
        if end.room < math.inf or lacking <= 0:
            return ()
    elif lacking <= 0 and not end.bent:
        return ()
    leg = max(leg_to_add(lacking, bender.radius, phi), least)
    if round_up(leg, _LEG_STEP) <= max(end.room, least):
        return (round_up(leg, _LEG_STEP),)
    return 2 * curve, round_up(least + max(lacking - _hook_value(bender, least), 0), _LEG_STEP)


def leans(bender: Bender, end: End) -> bool:
    """Its bend is too tall to stand upright."""
    hook = 0 if bender.steel.deformed else 2 * (bender.radius + bender.diameter)
    return end != STRAIGHT and max(legs_of(bender, end)[:1], default=hook) > end.room


def with_ends(bender: Bender, line: Line, ends: tuple[End, End], as_fixed: bool = False) -> Line:
    """`as_fixed` foreshortens a bend that leans."""
    added = []
    for end, tip, before in ((ends[0], line[0], line[1]), (ends[1], line[-1], line[-2])):
        at = complex(*tip)
        outward = (at - complex(*before)) / math.dist(tip, before)
        square = outward * (1j if (outward.real > 0) != end.down else -1j)
        corners = []
        for leg, way in zip(legs_of(bender, end), (square, -outward), strict=False):
            if as_fixed and way is square:
                leg = min(leg, end.room) - bender.diameter if end.room else bender.diameter
            at += leg * way
            corners.append((at.real, at.imag))
        added.append(corners)
    return (*reversed(added[0]), *line, *added[1])


def shape_of(bender: Bender, line: Line, ends: tuple[End, End]) -> Shape:
    if len(line) == 2:
        # Bars that are mirror images are one shape.
        left, right = sorted((replace(end, down=False) for end in ends), key=lambda end: legs_of(bender, end))
        line, ends = ((0, 0), (round(length_of(line)), 0)), (right, left)
    legs = [legs_of(bender, end) for end in ends]
    names: tuple[ShapeName, ...] = ("straight", "L", "U")
    name = "bent" if len(line) > 2 or max(map(len, legs)) > 1 else names[sum(map(len, legs))]
    spare = (
        end.room - own[0] if len(own) == 1 and own[0] <= end.room else CUTTING_STEP
        for end, own in zip(ends, legs, strict=True)
        if own
    )
    shape = bender.bent(with_ends(bender, line, ends), name, max(spare, default=0.0))
    if bender.steel.deformed:
        return shape
    lacking = max(0.0 if own else end.lacking for end, own in zip(ends, legs, strict=True))
    longer = round_up(max(lacking - _hook_value(bender), 0), CUTTING_STEP)
    length = shape.length + 2 * longer
    return replace(shape, tail=shape.tail + longer, length=length, kilograms=shape.kilograms * length / shape.length)
