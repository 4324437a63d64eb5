"""A term as the two lines of a hand calculation: its formula, and its substitution."""

import math
from collections.abc import Callable
from enum import IntEnum

from rcdoc.calc import maths
from rcdoc.calc.expression import Call, Constant, Expression, Name, Negation, Operation
from rcdoc.calc.formula import Term
from rcdoc.calc.maths import THIN_SPACE, TIMES, Bracketed, Fraction, Maths, Number, Row, Scripted, Sign, row
from rcdoc.calc.numbers import FIGURES, GIVEN_FIGURES, MOST_FIGURES, rounded
from rcdoc.calc.units import System, Unit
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


def symbolic(term: float, system: System) -> Maths:
    def leaf(value: Value) -> _Piece:
        if value.symbol:
            return maths.symbol(value.symbol), _Binding.ATOM
        return _numeral(value, system, value.figures)

    return _Writer(leaf, implied_products=system is not System.AS_WRITTEN).write(term)[0]


def substituted(term: float, system: System) -> Maths:
    figures = _figures_to_recompute(term)
    writer = _Writer(lambda value: _numeral(value, system, max(figures, value.figures)), False)
    return writer.write(term)[0]


def with_unit(value: float, unit: Unit, shown_in: Unit) -> Maths:
    """`value` in the unit `shown_in`, keeping the digits that it has in `unit`."""
    return row(_scaled(value, unit, shown_in, FIGURES), THIN_SPACE, maths.Word(shown_in.label))


def _scaled(value: float, unit: Unit, shown_in: Unit, figures: int) -> Maths:
    if unit.force and unit.scale > shown_in.scale:
        return maths.number(value / unit.scale, figures, round(math.log10(unit.scale / shown_in.scale)))
    return maths.number(value / shown_in.scale, figures)


def _numeral(value: Value, system: System, figures: int) -> _Piece:
    printed = _scaled(value, value.unit, system.unit_for(value.unit), figures)
    if system is System.AS_WRITTEN and value.unit.label:
        printed = row(printed, THIN_SPACE, maths.Word(value.unit.label))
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


class _Writer:
    def __init__(self, leaf: Callable[[Value], _Piece], implied_products: bool) -> None:
        self.leaf = leaf
        self.implied_products = implied_products

    def write(self, term: float) -> _Piece:
        if isinstance(term, Term):
            arguments = dict(zip(term.formula.parameters, term.arguments, strict=True))
            return self._node(term.formula.expression, arguments)
        return self.leaf(term if isinstance(term, Value) else Value(term, figures=GIVEN_FIGURES))

    def _node(self, node: Expression, arguments: dict[str, float]) -> _Piece:
        match node:
            case Name("pi"):
                return maths.symbol("pi"), _Binding.ATOM
            case Name(name):
                return self.write(arguments[name])
            case Constant(number):
                return self.write(number)
            case Negation(operand):
                inner = _held(self._node(operand, arguments), _Binding.PRODUCT)
                return row(Sign("−"), inner), _Binding.NEGATED
            case Call(function, parts):
                return _call(function, [self._node(part, arguments)[0] for part in parts]), _Binding.STACKED
            case Operation(operator, left, right):
                return self._operation(operator, self._node(left, arguments), self._node(right, arguments))

    def _operation(self, operator: str, left: _Piece, right: _Piece) -> _Piece:
        if operator == "+":
            return row(left[0], Sign("+"), _held(right, _Binding.SUM)), _Binding.SUM
        if operator == "-":
            return row(left[0], Sign("−"), _held(right, _Binding.PRODUCT)), _Binding.SUM
        if operator == "/":
            return Fraction(left[0], right[0]), _Binding.STACKED
        if operator == "**":
            return _power(_held(left, _Binding.ATOM), right[0]), _Binding.STACKED
        first, second = _held(left, _Binding.PRODUCT), _held(right, _Binding.PRODUCT)
        implied = self.implied_products and not _needs_times(first, second)
        return row(first, THIN_SPACE if implied else TIMES, second), _Binding.PRODUCT


def _held(piece: _Piece, binding: _Binding) -> Maths:
    return piece[0] if piece[1] >= binding else Bracketed(piece[0])


def _needs_times(left: Maths, right: Maths) -> bool:
    """Two numbers side by side would run together, and a number before a fraction reads as a mixed one."""
    before, after = row(left).items[-1], row(right).items[0]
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
