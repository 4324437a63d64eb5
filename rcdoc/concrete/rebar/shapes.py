"""The shapes of bars, and the lengths to which they are cut."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from rcdoc.calc.detail import Shape, ShapeName
from rcdoc.calc.numbers import round_up
from rcdoc.calc.page.drawing import Point
from rcdoc.codes.is2502 import bends
from rcdoc.model.materials import Steel

_LINK_HOOK = 135
_HELIX_END_TURNS = 1.5
"""At each end (IS 456, 26.5.3.2 d)."""


@dataclass(frozen=True, slots=True)
class Bender:
    """Bends bars of one grade and size.

    A length goes up to the next 25 mm only where a tail or a free leg can take the excess, so that no cover is lost.
    """

    steel: Steel
    diameter: int

    @property
    def radius(self) -> float:
        return bends.inside_radius(self.steel.kind, self.diameter)

    @property
    def least_leg(self) -> float:
        return round_up(bends.least_leg(self.radius, self.diameter), 5)

    def straight(self, length: float, in_tension: bool = True) -> Shape:
        return self.bent(((0, 0), (length, 0)), "straight", in_tension=in_tension)

    def with_legs(self, length: float, left: float, right: float, spare: float = 0.0) -> Shape:
        """A leg is upward if positive, and absent if 0."""
        ends = [(0.0, left)] if left else [], [(length, right)] if right else []
        name: ShapeName = "U" if left and right else "L" if left or right else "straight"
        return self.bent((*ends[0], (0, 0), (length, 0), *ends[1]), name, spare if left or right else 0.0)

    def bent(
        self, corners: Sequence[Point], name: ShapeName = "bent", spare: float = 0.0, in_tension: bool = True
    ) -> Shape:
        """`spare` is the room beyond a free end. A plain bar in tension is hooked (IS 456, 26.2.2.1)."""
        r, phi = self.radius, self.diameter
        length, hook, tail = _along(corners, r, phi), 0, 0
        if in_tension and not self.steel.deformed:
            hook, tail = 180, 4 * phi
            length, spare = length + 2 * bends.hook_allowance(math.pi, tail, r, phi), math.inf
        return replace(self._cut(name, corners, r, length, spare), hook=hook, tail=tail)

    def link(self, width: float, depth: float) -> Shape:
        return self.closed(((0, 0), (width, 0), (width, depth), (0, depth)), "stirrup")

    def closed(self, corners: Sequence[Point], name: ShapeName) -> Shape:
        """Through these outside corners, and hooked at the first."""
        return self._hooked(name, (*corners, corners[0]))

    def cross_tie(self, length: float) -> Shape:
        return self._hooked("cross-tie", ((0, 0), (length, 0)))

    def chair(self, height: float, seat: float, foot: float) -> Shape | None:
        """It carries no stress, so it is bent as tightly as a link. None if it is too low for that."""
        r = bends.LINK_RADIUS * self.diameter
        corners = (0, 0), (foot, 0), (foot, height), (foot + seat, height), (foot + seat, 0), (2 * foot + seat, 0)
        fits = height >= 2 * (r + self.diameter)
        return self._cut("chair", corners, r, _along(corners, r, self.diameter)) if fits else None

    def ring(self, outside: float, lap: float) -> Shape:
        length = math.pi * (outside - self.diameter) + lap
        return replace(self._cut("ring", ((0, 0), (outside, 0)), outside / 2 - self.diameter, length), tail=lap)

    def helix(self, outside: float, height: float, pitch: float, pieces: int = 1, lap: float = 0.0) -> Shape:
        """One of so many equal pieces, which between them have the end turns and the laps."""
        around, height = math.pi * (outside - self.diameter), height / pieces
        turns = height / pitch + (2 * _HELIX_END_TURNS + (pieces - 1) * lap / around) / pieces
        corners = (0, 0), (outside, 0), (outside, height)
        length = turns * math.hypot(around, pitch) + 8 * self.diameter
        return replace(self._cut("helix", corners, outside / 2 - self.diameter, length), turns=turns)

    def _hooked(self, name: ShapeName, corners: Sequence[Point]) -> Shape:
        phi = self.diameter
        r, tail = bends.LINK_RADIUS * phi, bends.link_tail(phi)
        length = _along(corners, r, phi) + 2 * bends.hook_allowance(math.radians(_LINK_HOOK), tail, r, phi)
        return replace(self._cut(name, corners, r, length), hook=_LINK_HOOK, tail=tail)

    def _cut(self, name: ShapeName, corners: Sequence[Point], r: float, exact: float, spare: float = math.inf) -> Shape:
        length = round_up(round(exact, 1), bends.CUTTING_STEP)
        if length - exact > spare:
            length = round(exact)
        steel, phi = self.steel, self.diameter
        return Shape(name, steel.name, steel.prefix, phi, tuple(corners), r, length, bends.kilograms(phi, length))


def _along(corners: Sequence[Point], r: float, phi: float) -> float:
    legs = [complex(*end) - complex(*start) for start, end in pairwise(corners)]
    length = sum(map(abs, legs))
    for before, after in pairwise(legs):
        turn = after / before
        angle = abs(math.atan2(turn.imag, turn.real))
        square = math.isclose(angle, math.pi / 2, abs_tol=1e-6)
        length -= bends.square_deduction(r, phi) if square else bends.skew_deduction(angle, r, phi)
    return length
