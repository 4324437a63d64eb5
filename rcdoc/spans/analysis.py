"""A beam of uniform section on rigid supports, by the three-moment equation. Sagging is positive."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal

from rcdoc.calc import Value
from rcdoc.calc.formula import difference, formula, product, total
from rcdoc.calc.solve import root
from rcdoc.model import Place
from rcdoc.spans.loads import Acting, Point, summed

_HAIR = 1e-6
"""In mm: how far to one side of a point load its shear is read."""
_TRIALS = 20


@formula()
def hogging_between(Z: float, M_a: float, M_c: float, l_a: float, l_b: float) -> float:
    """The three-moment equation, solved for the middle support."""
    M = (Z + M_a * l_a + M_c * l_b) / (2 * (l_a + l_b))
    return M


@formula()
def hogging_at_fixed_end(Z: float, M_far: float, span: float) -> float:
    M = (Z + M_far * span) / (2 * span)
    return M


@formula()
def end_shear(M_loads: float, M_left: float, M_right: float, span: float) -> float:
    V = (M_loads + M_right - M_left) / span
    return V


@formula()
def _end_slope(Z: float, span: float, M_near: float, M_far: float) -> float:
    theta = (Z + span * (2 * M_near + M_far)) / 6
    return theta


@formula()
def _sag(theta: float, x: float, M_left: float, V_left: float, Y: float) -> float:
    K = theta * x - M_left * x**2 / 2 - V_left * x**3 / 6 + Y
    return K


@dataclass(frozen=True)
class Bay:
    """A span or an overhang under one pattern of load, with x from its left end."""

    place: Place
    length: Value
    loads: tuple[Acting, ...]
    free_end: Literal["left", "right", None] = None
    left: float = 0.0
    right: float = 0.0
    """The moments at its ends."""
    clear: Value | None = None
    inset: float = 0.0
    """Where it was given by its clear length: that, and how far its left face is from its left end."""

    def force(self, x: float) -> float:
        return summed([load.force(x) for load in self.loads])

    def load_moment(self, x: float) -> float:
        return summed([load.moment(x) for load in self.loads])

    def rotation(self, right: bool) -> float:
        return summed([load.rotation(self.length, right) for load in self.loads])

    def root_moment(self) -> float:
        """The hogging moment at an overhang's support."""
        about_right = self.load_moment(self.length)
        return (
            about_right
            if self.free_end == "left"
            else difference.of(product.of(self.force(self.length), self.length), about_right)
        )

    @cached_property
    def left_shear(self) -> float:
        return end_shear(self.load_moment(self.length), self.left, self.right, self.length)

    def shear(self, x: float, after: bool = False) -> float:
        """Just left of x, or just right of it."""
        if x <= 0 and not after and self.free_end != "left":
            return self.left_shear  # With any point load that stands over the support.
        return self.left_shear - self.force(min(max(x + (_HAIR if after else -_HAIR), 0.0), self.length))

    def moment(self, x: float) -> float:
        return self.left + self.left_shear * x - self.load_moment(x)

    @cached_property
    def peak(self) -> float:
        """Where the shear changes sign, which is where the span sags most."""
        x = root(lambda x: self.force(x) - self.left_shear, 0.0, self.length)
        under = [float(load.at) for load in self.loads if isinstance(load, Point)]
        return max((*under, x), key=lambda x: round(self.moment(x), 3))

    def inflection(self, right: bool) -> float:
        """Where the hogging from one end stops; a hair short of it, so as to be outside any point load there."""
        if right:
            return min(root(lambda x: -self.moment(x), self.peak, self.length) + _HAIR, self.length)
        return max(root(self.moment, 0.0, self.peak) - _HAIR, 0.0)

    def end_slope(self, right: bool) -> float:
        """EI times the end's turn from the chord, positive as sagging turns it."""
        near, far = (self.right, self.left) if right else (self.left, self.right)
        return _end_slope.of(self.rotation(right), self.length, near, far)

    def sag(self, x: float, slope: float, shear: float) -> float:
        """EI times the deflection below the chord, by Macaulay's method, from the left end's slope and shear."""
        return _sag.of(slope, x, self.left, shear, summed([load.bending(x) for load in self.loads]))

    @cached_property
    def lowest(self) -> float:
        """Where the span deflects most. Hogging ends can lift parts of it, so the whole is searched first."""
        slope, best, step = self.end_slope(False), self.length / 2, self.length / _TRIALS
        for _ in range(2):
            trials = (best + n * step for n in sorted(range(-_TRIALS // 2, _TRIALS // 2 + 1), key=abs))
            best = max((x for x in trials if 0 <= x <= self.length), key=lambda x: self.sag(x, slope, self.left_shear))
            step /= _TRIALS / 2
        return best

    def shear_at_end(self, right: bool) -> float:
        """Positive where it presses on the support."""
        return -self.shear(self.length, after=True) if right else self.shear(0.0)


def solved(bays: Sequence[Bay], fixed_left: bool, fixed_right: bool) -> list[Bay]:
    """The bays with their end moments."""
    spans = [bay for bay in bays if not bay.free_end]
    ends = {bay.free_end: -bay.root_moment() for bay in bays if bay.free_end}
    count = len(spans)
    # One row (before, own, after, load) for each support; a fixed end has a span of no length beyond it.
    rows = []
    for index in range(count + 1):
        before, after = (spans[i] if 0 <= i < count else None for i in (index - 1, index))
        if (before or fixed_left) and (after or fixed_right) and spans:
            l_a, l_b = (bay.length if bay else 0.0 for bay in (before, after))
            rows.append([l_a, 2 * (l_a + l_b), l_b, -load_terms(before, after)])
        else:
            rows.append([0.0, 1.0, 0.0, ends.get("left" if after else "right", 0.0)])
    for above, row in pairwise(rows):
        share = row[0] / above[1]
        row[1], row[3] = row[1] - share * above[2], row[3] - share * above[3]
    moments = [0.0] * (count + 2)
    for index in range(count, -1, -1):
        moments[index] = (rows[index][3] - rows[index][2] * moments[index + 1]) / rows[index][1]
    return with_moments(bays, moments[:-1])


def load_terms(before: Bay | None, after: Bay | None) -> float:
    return total([bay.rotation(right) for bay, right in ((before, True), (after, False)) if bay])


def with_moments(bays: Sequence[Bay], moments: Sequence[float]) -> list[Bay]:
    """`moments` has one for each support."""
    padded = [0.0, *moments, 0.0] if bays[0].free_end == "left" else [*moments, 0.0]
    return [replace(bay, left=padded[index], right=padded[index + 1]) for index, bay in enumerate(bays)]


def support_moments(bays: Sequence[Bay]) -> list[float]:
    return at_supports(bays, [*(bay.left for bay in bays), bays[-1].right])


def at_supports(bays: Sequence[Bay], at_ends: list[float]) -> list[float]:
    """Of a value for each end of a bay, those that are not at a free end."""
    return at_ends[1 if bays[0].free_end == "left" else 0 : -1 if bays[-1].free_end == "right" else None]
