"""Effective spans, and the loads span by span."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rcdoc.calc import Sheet, Value, amount
from rcdoc.calc.formula import difference, product, quotient, total
from rcdoc.calc.units import KN_M, MM, System
from rcdoc.codes.is456 import spans as code
from rcdoc.concrete.materials import origin
from rcdoc.model import Basis, Load, Place, Refusal, Spans
from rcdoc.model.places import LEFT_OVERHANG, RIGHT_OVERHANG
from rcdoc.spans.analysis import Bay
from rcdoc.spans.loads import Acting, Patch, Point, Slope, Spread, Trapezoid

LOAD_LETTERS = {"dead": "g", "live": "q", "factored": "f"}
AT_THE_END = 0.5
"""In mm: a load this near beyond the end of a span is on it."""


@dataclass(frozen=True, slots=True)
class Loaded:
    """One bay and its loads: those that always act, and all of them."""

    bay: Bay
    always: tuple[Acting, ...]
    imposed: Value | None
    """The uniform part of the difference."""

    def under(self, live: bool) -> Bay:
        return self.bay if live else replace(self.bay, loads=self.always)


@dataclass(frozen=True, slots=True)
class Listed:
    """A load whose positions count from the left end of its effective span."""

    load: Load
    size: Value
    end_size: Value | None = None


def effective_spans(sheet: Sheet, spans: Spans, basis: Basis, d: float) -> list[Bay]:
    note = basis.note
    words = {
        "simple": "simple",
        "propped": "fixed on the left, simple on the right",
        "cantilever": "cantilever, fixed on the left",
    }
    sheet.describe(
        "End supports", words.get(spans.support, spans.support), origin(spans.stated_support), note("support")
    )
    width = spans.support_width
    b_s = sheet.given("Width of supports", "b_s", width, MM, note=note("support width")) if width else 0.0
    depth = sheet.state("23.0", "Greatest effective depth, as found below", "d", d, MM) if spans.clear else d
    bays = []
    for index, length in enumerate(spans.lengths):
        place, mark = Place.span(index + 1), f"_{index + 1}" if spans.count > 1 else ""
        label = f"{'Clear' if spans.clear else 'Effective'} {place if mark else 'span'}"
        span = sheet.given(label, f"l_n{mark}" if spans.clear else f"l{mark}", length, MM, note=note("span"))
        bay = Bay(place, span, (), "right" if spans.support == "cantilever" else None)
        if spans.clear:
            effective, inset = _from_clear(sheet, spans, place, span, depth, b_s, f"l{mark}")
            bay = replace(bay, length=effective, clear=span, inset=inset)
        bays.append(bay)
    if spans.left_overhang:
        bays.insert(0, Bay(LEFT_OVERHANG, sheet.given("Left overhang", "l_L", spans.left_overhang, MM), (), "left"))
    if spans.right_overhang:
        bays.append(Bay(RIGHT_OVERHANG, sheet.given("Right overhang", "l_R", spans.right_overhang, MM), (), "right"))
    return bays


def _from_clear(
    sheet: Sheet, spans: Spans, place: Place, l_n: Value, d: float, b_s: float, symbol: str
) -> tuple[Value, float]:
    """The effective span, and how much of it lies beyond the left face."""
    if spans.support == "cantilever":
        span = sheet.step(code.cantilever_span, l_n, d, symbol=symbol)
        return span, difference.of(span, l_n)
    if not spans.continuous or not code.wide_support(b_s, l_n):
        span = sheet.step(code.simple_span, l_n, d, b_s, symbol=symbol)
        return span, quotient.of(difference.of(span, l_n), 2)
    if {place.end(False), place.end(True)} <= set(spans.held_supports):
        return sheet.derive("22.2 (b)", "The supports are wider than a twelfth of the clear span", symbol, l_n, MM), 0.0
    span = sheet.step(code.end_span, l_n, d, b_s, symbol=symbol)
    return span, 0.0 if place.end(False) in spans.held_supports else difference.of(span, l_n)


Factors = dict[str, float | None]
"""By kind of load. None leaves a load as it is, and 0 leaves it out."""


def load_bays(
    sheet: Sheet, bays: list[Bay], listed: list[Listed], factors: Factors, suffix: str = "_u", kind: str = ""
) -> list[Loaded]:
    """Factor the loads and share them out. `suffix` marks their symbols, and `kind` names them."""
    kind = kind or ("Factored" if suffix else "Service")
    clause = "36.3.2" if kind == "Factored" else "19.9"

    def factored(items: list[tuple[str, float]]) -> float:
        groups = ((factors[name], [size for own, size in items if own == name]) for name in LOAD_LETTERS)
        return total(
            [total(sizes) if factor is None else product.of(factor, total(sizes)) for factor, sizes in groups if sizes]
            or [0]
        )

    def alone(load: Load, size: Value) -> Value:
        if factors[load.kind] is None or not size.symbol:
            return size
        term = factored([(load.kind, size)])
        return sheet.derive(clause, f"{kind} load", size.symbol + suffix, term, size.unit, System.KN_M)

    uniform: dict[Place, list[tuple[str, float]]] = {bay.place: [] for bay in bays}
    others: dict[Place, list[tuple[str, Acting]]] = {bay.place: [] for bay in bays}
    for item in listed:
        load, size = item.load, item.size
        if load.shape in ("uniform", "total"):
            for bay in bays_of(load, bays):
                uniform[bay.place].append(
                    (load.kind, size if load.shape == "uniform" else quotient.of(size, bay.length))
                )
            continue
        sizes = [size] if item.end_size is None else [size, item.end_size]
        for bay, acting in _placed(load, [alone(load, each) for each in sizes], bays):
            others[bay.place].append((load.kind, acting))
    alike = all(items == uniform[bays[0].place] for items in uniform.values())

    def summed(index: int, title: str, letter: str, items: list[tuple[str, float]]) -> Value:
        if not items:
            return amount(0, KN_M)
        mark, where = ("", "") if alike else (f"_{index + 1}", f", {bays[index].place}")
        return sheet.derive(
            clause, f"{kind} {title}{where}", f"w{suffix}{letter}{mark}", factored(items), KN_M, System.KN_M
        )

    loaded: list[Loaded] = []
    for index, bay in enumerate(bays):
        if index == 0 or not alike:
            items, w_l = uniform[bay.place], None
            w = w_d = summed(index, "uniform load", "", items)
            if len(bays) > 1 and any(name == "live" for name, _ in items):
                w_d = summed(index, "load that always acts", "_d", [pair for pair in items if pair[0] != "live"])
                w_l = summed(index, "live load", "_l", [pair for pair in items if pair[0] == "live"])
        everything = (*_spread(w), *(acting for _, acting in others[bay.place]))
        always = (*_spread(w_d), *(acting for name, acting in others[bay.place] if name != "live"))
        loaded.append(Loaded(replace(bay, loads=everything), always, w_l))
    return loaded


def _spread(w: Value) -> list[Spread]:
    return [Spread(w)] if w else []


def bays_of(load: Load, bays: list[Bay]) -> list[Bay]:
    if load.place:
        return [bay for bay in bays if bay.place == load.place]
    return [bay for bay in bays if load.shape == "uniform" or bay.place.is_span]


def reach_of(load: Load, bays: list[Bay]) -> tuple[Bay, list[Bay], float]:
    """A load's own bay; that with any overhang beside it, onto which the load may reach; and where those start."""
    (own,) = bays_of(load, bays)
    index = bays.index(own)
    reach = [bay for bay in bays[max(index - 1, 0) : index + 2] if bay is own or (bay.free_end and not own.free_end)]
    return own, reach, -sum(bay.length for bay in reach[: reach.index(own)])


def refusal_of(load: Load, message: str) -> Refusal:
    field, index = load.source
    return Refusal(field, message, index)


def _placed(load: Load, sizes: list[Value], bays: list[Bay]) -> Iterator[tuple[Bay, Acting]]:
    size = sizes[0]
    if load.shape in ("triangular", "trapezoidal"):
        for bay in bays_of(load, bays):
            if load.end > bay.length / 2 + AT_THE_END:
                raise refusal_of(load, f"the ramps of this load overlap: each may be {bay.length / 2000:.4g} m at most")
            yield bay, Trapezoid(size, amount(min(load.end or bay.length, bay.length / 2), MM), bay.length)
        return
    _, reach, left = reach_of(load, bays)
    last = load.start if load.shape == "point" else load.end
    for bay in reach:
        start, end = (amount(min(max(at - left, 0.0), bay.length), MM) for at in (load.start, last))
        if load.shape == "partial" and end > start:
            yield bay, Patch(size, start, end)
        elif load.shape == "varying" and end > start + AT_THE_END:
            if end - start < last - load.start - 2 * AT_THE_END:
                raise refusal_of(load, "a varying load cannot cross a support; give the part on each side of it")
            yield bay, Slope(size, sizes[-1], start, end)
        elif load.shape == "point" and (load.start <= left + bay.length or bay is reach[-1]):
            yield bay, Point(size, start)
            return
        left += bay.length


def only_uniform(bay: Bay) -> Value | None:
    return bay.loads[0].size if len(bay.loads) == 1 and isinstance(bay.loads[0], Spread) else None
