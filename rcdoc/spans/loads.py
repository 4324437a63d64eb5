"""Downward loads on one span. Each result is a term, so it can be printed as it was computed."""

from dataclasses import dataclass

from rcdoc.calc import Value, amount
from rcdoc.calc.formula import Formula, difference, formula, product, quotient, total


@formula()
def _point_moment(P: float, x: float, a: float) -> float:
    M = P * (x - a)
    return M


@formula()
def _spread_moment(w: float, x: float) -> float:
    M = w * x**2 / 2
    return M


@formula()
def _patch_moment(w: float, x: float, a: float, b: float) -> float:
    M = w * (b - a) * (x - (a + b) / 2)
    return M


@formula()
def _ramp_force(w: float, r: float, u: float) -> float:
    W = w * u**2 / (2 * r)
    return W


@formula()
def _ramp_moment(w: float, r: float, u: float) -> float:
    M = w * u**3 / (6 * r)
    return M


@formula()
def _point_rotation(P: float, a: float, span: float) -> float:
    Z = P * a * (span**2 - a**2) / span
    return Z


@formula()
def _spread_rotation(w: float, span: float) -> float:
    Z = w * span**3 / 4
    return Z


@formula()
def _patch_rotation(w: float, a: float, b: float, span: float) -> float:
    Z = w * (b**2 - a**2) * (2 * span**2 - a**2 - b**2) / (4 * span)
    return Z


@formula()
def _trapezoid_rotation(w: float, r: float, span: float) -> float:
    Z = w * (span**3 - 2 * r**2 * span + r**3) / 4
    return Z


@formula()
def _wedge_rotation(w: float, c: float, p: float, q: float, span: float) -> float:
    """Of a triangle `c` long, which is nothing at `p` and `w` at `q`."""
    Z = w * c * (10 * span**2 * (p + 2 * q) - 3 * (p**3 + 2 * p**2 * q + 3 * p * q**2 + 4 * q**3)) / (60 * span)
    return Z


@formula()
def _whole_wedge_rotation(k: float, w: float, span: float) -> float:
    """`k` is 8 for the end at its peak, and 7 for the other."""
    Z = k * w * span**3 / 60
    return Z


@formula()
def _wedge_moment(w: float, c: float, u: float) -> float:
    """About a point `u` beyond its peak."""
    M = w * c * (u + c / 3) / 2
    return M


@formula()
def _point_bending(P: float, u: float) -> float:
    Y = P * u**3 / 6
    return Y


@formula()
def _spread_bending(w: float, u: float) -> float:
    Y = w * u**4 / 24
    return Y


@formula()
def _ramp_bending(w: float, r: float, u: float) -> float:
    Y = w * u**5 / (120 * r)
    return Y


# Each load gives its force to the left of x, that force's moment about x, that moment integrated twice
# (`bending`), and its term 6 A x̄ / l of the three-moment equation for the span's right or left end.
# None means that it gives nothing.


@dataclass(frozen=True, slots=True)
class Point:
    size: Value
    at: Value

    def force(self, x: float) -> float | None:
        return self.size if self.at <= x else None

    def moment(self, x: float) -> float | None:
        return _point_moment.of(self.size, x, self.at) if self.at < x else None

    def bending(self, x: float) -> float | None:
        return _point_bending.of(self.size, difference.of(x, self.at)) if self.at < x else None

    def rotation(self, span: float, right: bool) -> float:
        return _point_rotation.of(self.size, self.at if right else difference.of(span, self.at), span)


@dataclass(frozen=True, slots=True)
class Spread:
    """Uniform over the whole span."""

    size: Value

    def force(self, x: float) -> float | None:
        return product.of(self.size, x)

    def moment(self, x: float) -> float | None:
        return _spread_moment.of(self.size, x)

    def bending(self, x: float) -> float | None:
        return _spread_bending.of(self.size, x)

    def rotation(self, span: float, right: bool) -> float:
        return _spread_rotation.of(self.size, span)


@dataclass(frozen=True, slots=True)
class Patch:
    size: Value
    start: Value
    end: Value

    def force(self, x: float) -> float | None:
        return product.of(self.size, difference.of(min(x, self.end), self.start)) if x > self.start else None

    def moment(self, x: float) -> float | None:
        return _patch_moment.of(self.size, x, self.start, min(x, self.end)) if x > self.start else None

    def bending(self, x: float) -> float | None:
        if x <= self.start:
            return None
        onward, excess = (_spread_bending.of(self.size, difference.of(x, edge)) for edge in (self.start, self.end))
        return difference.of(onward, excess) if x > self.end else onward

    def rotation(self, span: float, right: bool) -> float:
        ends = (self.start, self.end) if right else (difference.of(span, self.end), difference.of(span, self.start))
        return _patch_rotation.of(self.size, *ends, span)


@dataclass(frozen=True, slots=True)
class Trapezoid:
    """A ramp from the left end, less one from each shoulder. A triangle's shoulders meet."""

    size: Value
    ramp: Value
    span: Value

    def _ramps(self, x: float, effect: Formula) -> float:
        term: float = effect.of(self.size, self.ramp, x)
        for shoulder in (self.ramp, difference.of(self.span, self.ramp)):
            if x > shoulder * (1 + 1e-9):
                term = difference.of(term, effect.of(self.size, self.ramp, difference.of(x, shoulder)))
        return term

    def force(self, x: float) -> float | None:
        if x == self.span:
            return product.of(self.size, difference.of(self.span, self.ramp))
        return self._ramps(x, _ramp_force)

    def moment(self, x: float) -> float | None:
        if x == self.span:
            return product.of(summed([self.force(x)]), quotient.of(self.span, 2))
        return self._ramps(x, _ramp_moment)

    def bending(self, x: float) -> float | None:
        return self._ramps(x, _ramp_bending)

    def rotation(self, span: float, right: bool) -> float:
        return _trapezoid_rotation.of(self.size, self.ramp, span)


@dataclass(frozen=True, slots=True)
class Slope:
    """Varying evenly: a patch of its first intensity, with a triangle added or taken away."""

    first: Value
    last: Value
    start: Value
    end: Value

    @property
    def size(self) -> Value:
        return max(self.first, self.last, key=float)

    @property
    def _patch(self) -> Patch:
        return Patch(self.first, self.start, self.end)

    @property
    def _wedge(self) -> tuple[float, float]:
        """The triangle's height and length."""
        lesser = min(self.first, self.last, key=float)
        return difference.of(self.size, lesser) if lesser else self.size, self._past_start(self.end)

    def _past_start(self, x: float) -> float:
        return difference.of(x, self.start) if self.start else x

    def _joined(self, patch: float | None, wedge: float) -> float:
        if not (self.first and patch):
            return wedge
        return total([patch, wedge]) if self.last > self.first else difference.of(patch, wedge)

    def force(self, x: float) -> float | None:
        if x >= self.end:
            sizes = total([size for size in (self.first, self.last) if size] or [self.first])
            return quotient.of(product.of(sizes, self._past_start(self.end)), 2)
        if x <= self.start:
            return None
        return self._joined(self._patch.force(x), _ramp_force.of(*self._wedge, self._past_start(x)))

    def moment(self, x: float) -> float | None:
        if x <= self.start:
            return None
        if x <= self.end:
            return self._joined(self._patch.moment(x), _ramp_moment.of(*self._wedge, self._past_start(x)))
        return self._joined(self._patch.moment(x), _wedge_moment.of(*self._wedge, difference.of(x, self.end)))

    def bending(self, x: float) -> float | None:
        if x <= self.start:
            return None
        (height, length), beyond = self._wedge, difference.of(x, self.end)
        wedge: float = _ramp_bending.of(height, length, self._past_start(x))
        if beyond > 0:
            excess = total([_ramp_bending.of(height, length, beyond), _spread_bending.of(height, beyond)])
            wedge = difference.of(wedge, excess)
        return self._joined(self._patch.bending(x), wedge)

    def rotation(self, span: float, right: bool) -> float:
        if not self.start and self.end == span:
            wedge = _whole_wedge_rotation.of(8 if right else 7, self._wedge[0], span)
            return self._joined(_spread_rotation.of(self.first, span), wedge)
        ends = (edge if right else amount(span - edge, edge.unit) for edge in (self.start, self.end))
        return self._joined(self._patch.rotation(span, right), _wedge_rotation.of(*self._wedge, *ends, span))


Acting = Point | Spread | Patch | Trapezoid | Slope


def sizes_of(load: Acting) -> tuple[Value, ...]:
    return (load.first, load.last) if isinstance(load, Slope) else (load.size,)


def summed(terms: list[float | None]) -> float:
    return total([term for term in terms if term is not None] or [0])
