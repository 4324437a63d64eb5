"""A term as the two lines of a hand calculation, its formula and its substitution: a renderer for handcalcs."""

import math
from enum import IntEnum
from functools import lru_cache
from typing import Any, ClassVar

from rcdoc.calc.capture import Node, captured, rendering
from rcdoc.calc.formula import Term
from rcdoc.calc.numbers import FIGURES, GIVEN_FIGURES, MOST_FIGURES, rounded
from rcdoc.calc.page import maths
from rcdoc.calc.page.maths import THIN_SPACE, TIMES, Bracketed, Fraction, Maths, Number, Row, Scripted, Sign, row
from rcdoc.calc.units import NONE, System, Unit
from rcdoc.calc.value import Value

_RECOMPUTES_WITHIN = 0.001


class _Binding(IntEnum):
    """How tightly a piece holds together, which decides its brackets."""

    NEGATED = 0
    SUM = 1
    PRODUCT = 2
    STACKED = 3
    ATOM = 4


_Piece = tuple[Maths, _Binding]


class _Context:
    """handcalcs' own merges its settings afresh at each node, which is slow. Ours hold for a whole line."""

    def __init__(self, mode: str, system: System, figures: int = 0) -> None:
        self.current = rendering.RenderContext.sparse(current_mode=mode)
        self.system, self.figures = system, figures
        self.implied_products = mode == "sym" and system is not System.AS_WRITTEN


def symbolic_and_substituted(term: float, system: System) -> tuple[Maths, Maths]:
    nodes = captured(term)
    symbols, _ = _RENDERER.render(nodes, _Context("sym", system))
    numbers, _ = _RENDERER.render(nodes, _Context("num", system, _figures_to_recompute(term)))
    return symbols, numbers


def symbolic(term: float, system: System) -> Maths:
    symbols: Maths = _RENDERER.render(captured(term), _Context("sym", system))[0]
    return symbols


def with_unit(value: float, unit: Unit, shown_in: Unit) -> Maths:
    """`value` in the unit `shown_in`, keeping the digits that it has in `unit`."""
    return row(_scaled(value, unit, shown_in, FIGURES), THIN_SPACE, maths.Word(shown_in.label))


def _scaled(value: float, unit: Unit, shown_in: Unit, figures: int) -> Maths:
    if unit.force and unit.scale > shown_in.scale:
        return maths.number(value / unit.scale, figures, round(math.log10(unit.scale / shown_in.scale)))
    return maths.number(value / shown_in.scale, figures)


@lru_cache(maxsize=8192)
def _numeral(value: float, unit: Unit, system: System, figures: int) -> _Piece:
    printed = _scaled(value, unit, system.unit_for(unit), figures)
    if system is System.AS_WRITTEN and unit.label:
        printed = row(printed, THIN_SPACE, maths.Word(unit.label))
    if value < 0:
        return Bracketed(printed), _Binding.ATOM
    return printed, _Binding.PRODUCT if isinstance(printed, Row) else _Binding.ATOM


def _figures_to_recompute(term: float) -> int:
    """Four figures, or more where near-equal numbers are subtracted and four would not give the result."""
    for figures in range(FIGURES, MOST_FIGURES):
        try:
            if math.isclose(_keyed_in(term, figures), term, rel_tol=_RECOMPUTES_WITHIN):
                return figures
        except (ValueError, ZeroDivisionError, TypeError):  # Rounding left the formula's domain.
            continue
    return MOST_FIGURES


def _keyed_in(term: float, figures: int) -> float:
    if isinstance(term, Term):
        return term.formula(*(_keyed_in(argument, figures) for argument in term.arguments))
    if isinstance(term, Value):
        return float(rounded(term.shown, max(figures, term.figures))) * term.unit.scale
    return term


class _Renderer(rendering.BaseRenderer):  # type: ignore[misc]
    """It inherits no handlers and has no name, so it and a program's own renderers cannot affect each other."""

    node_handlers: ClassVar[dict[str, Any]] = {}
    rule_handlers: ClassVar[dict[str, Any]] = {}

    def name_symbol(self, written: str | _Piece, node: Node, context: _Context) -> _Piece:
        return (maths.symbol(written), _Binding.ATOM) if isinstance(written, str) else written

    def constant(self, node: Node, context: _Context) -> _Piece:
        value = node.value
        if isinstance(value, str):
            return self.name_symbol(value, node, context)
        unit, figures = (value.unit, value.figures) if isinstance(value, Value) else (NONE, GIVEN_FIGURES)
        return _numeral(float(value), unit, context.system, max(context.figures, figures))

    def negation(self, node: Node, context: _Context) -> _Piece:
        return row(Sign("−"), _held(self.render_node(node.operand, context), _Binding.PRODUCT)), _Binding.NEGATED

    def call(self, node: Node, context: _Context) -> _Piece:
        arguments = [self.render_node(argument, context)[0] for argument in node.args]
        return _call(node.function_name.identifier, arguments), _Binding.STACKED

    def operation(self, node: Node, context: _Context) -> _Piece:
        left, right = self.render_node(node.left, context), self.render_node(node.right, context)
        if node.symbol == "+":
            return row(left[0], Sign("+"), _held(right, _Binding.SUM)), _Binding.SUM
        if node.symbol == "-":
            return row(left[0], Sign("−"), _held(right, _Binding.PRODUCT)), _Binding.SUM
        if node.symbol == "/":
            return Fraction(left[0], right[0]), _Binding.STACKED
        if node.symbol == "**":
            return _power(_held(left, _Binding.ATOM), right[0]), _Binding.STACKED
        first, second = _held(left, _Binding.PRODUCT), _held(right, _Binding.PRODUCT)
        implied = context.implied_products and not _needs_times(first, second)
        return row(first, THIN_SPACE if implied else TIMES, second), _Binding.PRODUCT


_RENDERER = _Renderer()
for _kind, _handler in {
    "name": rendering.render_name,  # handcalcs itself puts the value in place of the symbol.
    "name:post": _Renderer.name_symbol,
    "constant": _Renderer.constant,
    "unary_op": _Renderer.negation,
    "function_call": _Renderer.call,
    **dict.fromkeys(("add_op", "sub_op", "mult_op", "div_op", "pow_op"), _Renderer.operation),
}.items():
    _RENDERER.register_handler(_kind, _handler)


def _held(piece: _Piece, binding: _Binding) -> Maths:
    return piece[0] if piece[1] >= binding else Bracketed(piece[0])


def _needs_times(left: Maths, right: Maths) -> bool:
    """Two numbers side by side would run together, and a number before a fraction reads as a mixed one."""
    before = left.items[-1] if isinstance(left, Row) else left
    after = right.items[0] if isinstance(right, Row) else right
    if isinstance(after, Scripted):
        after = after.base
    return isinstance(after, Number) or (isinstance(after, Fraction) and isinstance(before, Number | Fraction))


def _power(base: Maths, exponent: Maths) -> Maths:
    if not isinstance(base, Scripted):
        return Scripted(base, above=exponent)
    if base.above is None:
        return Scripted(base.base, base.below, exponent)
    return Scripted(Bracketed(base), above=exponent)


def _call(function: str, arguments: list[Maths]) -> Maths:
    if function == "sqrt":
        return maths.Root(arguments[0])
    if function == "abs":
        return Bracketed(arguments[0], "|", "|")
    name = Scripted(maths.Word("log"), Number("10")) if function == "log10" else maths.Word(function)
    listed = [item for argument in arguments for item in (Sign(","), argument)][1:]
    return row(name, Bracketed(row(*listed)))
