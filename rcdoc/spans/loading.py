"""A beam's effective spans, and its loads span by span."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rcdoc.calc.formula import product, quotient, total
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.units import KN_M, MM, System
from rcdoc.calc.value import Value, amount
from rcdoc.codes.is456 import spans as code
from rcdoc.concrete.materials import Materials, load_factors, origin
from rcdoc.model.basis import Basis, Refusal
from rcdoc.model.spans import LEFT_OVERHANG, RIGHT_OVERHANG, Load, Spans
from rcdoc.spans.analysis import Bay
from rcdoc.spans.loads import Acting, Patch, Point, Spread, Trapezoid

LOAD_LETTERS = {"dead": "g", "live": "q", "factored": "f"}
_AT_THE_END = 0.5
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
    load: Load
    size: Value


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
    b_s = (
        sheet.given("Width of supports", "b_s", spans.support_width, MM, note=note("support width"))
        if spans.support_width
        else 0.0
    )
    depth = sheet.state("23.0", "Greatest effective depth, as found below", "d", d, MM) if spans.clear else d
    bays = []
    for index, length in enumerate(spans.lengths):
        name, mark = f"span {index + 1}", f"_{index + 1}" if spans.count > 1 else ""
        label = f"{'Clear' if spans.clear else 'Effective'} {name if mark else 'span'}"
        span = sheet.given(label, f"l_n{mark}" if spans.clear else f"l{mark}", length, MM, note=note("span"))
        if spans.clear:
            span = _from_clear(sheet, spans, index, span, depth, b_s, f"l{mark}")
        bays.append(Bay(name, span, (), "right" if spans.support == "cantilever" else None))
    if spans.left_overhang:
        bays.insert(0, Bay(LEFT_OVERHANG, sheet.given("Left overhang", "l_L", spans.left_overhang, MM), (), "left"))
    if spans.right_overhang:
        bays.append(Bay(RIGHT_OVERHANG, sheet.given("Right overhang", "l_R", spans.right_overhang, MM), (), "right"))
    return bays


def _from_clear(sheet: Sheet, spans: Spans, index: int, l_n: Value, d: float, b_s: float, symbol: str) -> Value:
    if spans.support == "cantilever":
        return sheet.step(code.cantilever_span, l_n, d, symbol=symbol)
    if not spans.continuous or not code.wide_support(b_s, l_n):
        return sheet.step(code.simple_span, l_n, d, b_s, symbol=symbol)
    if {index + 1, index + 2} <= set(spans.held_supports):
        return sheet.derive("22.2 (b)", "The supports are wider than a twelfth of the clear span", symbol, l_n, MM)
    return sheet.step(code.end_span, l_n, d, b_s, symbol=symbol)


def adds_self_weight(sheet: Sheet, basis: Basis, loads: tuple[Load, ...], stated: bool | None) -> bool:
    if stated is None and loads and all(load.kind == "factored" for load in loads):
        sheet.assumptions.append("Every load is factored, and they are taken to hold the self weight.")
        return False
    if stated is False:
        sheet.describe("Self weight", "not added", note=basis.note("self weight"))
    return stated is not False


Factors = dict[str, float | None]
"""By kind of load. None leaves a load as it is, and 0 leaves it out."""


def design_factors(sheet: Sheet, materials: Materials, listed: list[Listed]) -> Factors:
    if materials.working_stress or all(item.load.kind == "factored" for item in listed):
        return dict.fromkeys(LOAD_LETTERS)
    dead, live = load_factors(sheet, materials.basis)
    return {"dead": dead, "live": live, "factored": None}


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

    uniform: dict[str, list[tuple[str, float]]] = {bay.name: [] for bay in bays}
    others: dict[str, list[tuple[str, Acting]]] = {bay.name: [] for bay in bays}
    for item in listed:
        load, size = item.load, item.size
        if load.shape in ("uniform", "total"):
            for bay in _bays_of(load, bays):
                uniform[bay.name].append(
                    (load.kind, size if load.shape == "uniform" else quotient.of(size, bay.length))
                )
            continue
        if factors[load.kind] is not None:
            term = factored([(load.kind, size)])
            size = sheet.derive(clause, f"{kind} load", size.symbol + suffix, term, size.unit, System.KN_M)
        for bay, acting in _placed(load, size, bays):
            others[bay.name].append((load.kind, acting))
    alike = all(items == uniform[bays[0].name] for items in uniform.values())
    loaded: list[Loaded] = []
    for index, bay in enumerate(bays):
        if index == 0 or not alike:
            items, mark, where = uniform[bay.name], "" if alike else f"_{index + 1}", "" if alike else f", {bay.name}"

            def step(
                title: str, letter: str, chosen: list[tuple[str, float]], mark: str = mark, where: str = where
            ) -> Value:
                symbol = f"w{suffix}{letter}{mark}"
                if not chosen:
                    return amount(0, KN_M)
                return sheet.derive(clause, f"{kind} {title}{where}", symbol, factored(chosen), KN_M, System.KN_M)

            w = w_d = step("uniform load", "", items)
            w_l = None
            if len(bays) > 1 and any(name == "live" for name, _ in items):
                w_d = step("load that always acts", "_d", [pair for pair in items if pair[0] != "live"])
                w_l = step("live load", "_l", [pair for pair in items if pair[0] == "live"])
        everything = (*[Spread(w)] * bool(w), *(acting for _, acting in others[bay.name]))
        always = (*[Spread(w_d)] * bool(w_d), *(acting for name, acting in others[bay.name] if name != "live"))
        loaded.append(Loaded(replace(bay, loads=everything), always, w_l))
    return loaded


def _bays_of(load: Load, bays: list[Bay]) -> list[Bay]:
    if load.place:
        return [bay for bay in bays if bay.name == load.place]
    return [bay for bay in bays if load.shape == "uniform" or bay.name.startswith("span")]


def _placed(load: Load, size: Value, bays: list[Bay]) -> Iterator[tuple[Bay, Acting]]:
    field = f"{load.kind} load"
    if load.shape in ("triangular", "trapezoidal"):
        for bay in _bays_of(load, bays):
            if load.end > bay.length / 2 + _AT_THE_END:
                raise Refusal(field, f"the ramps of this load overlap: each may be {bay.length / 2000:.4g} m at most")
            yield bay, Trapezoid(size, amount(min(load.end or bay.length, bay.length / 2), MM), bay.length)
        return
    # Positions run from the left end of the load's own span, and may reach onto an overhang beside it.
    (own,) = _bays_of(load, bays)
    index = bays.index(own)
    reach = [bay for bay in bays[max(index - 1, 0) : index + 2] if bay is own or (bay.free_end and not own.free_end)]
    left = -sum(bay.length for bay in reach[: reach.index(own)])
    right, last = left + sum(bay.length for bay in reach), load.end if load.shape == "partial" else load.start
    if load.start < left - _AT_THE_END or last > right + _AT_THE_END:
        raise Refusal(field, f"a {field} lies off the beam, which runs from {left / 1e3:.4g} m to {right / 1e3:.4g} m")
    for bay in reach:
        start, end = (amount(min(max(at - left, 0.0), bay.length), MM) for at in (load.start, last))
        if load.shape == "partial" and end > start:
            yield bay, Patch(size, start, end)
        elif load.shape == "point" and load.start <= left + bay.length + (_AT_THE_END if bay is reach[-1] else 0):
            yield bay, Point(size, start)
            return
        left += bay.length
