"""A formula is written once: a plain function that can also be printed."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from typing import Self

from rcdoc.calc.units import NONE, System, Unit


@dataclass(frozen=True, eq=False)
class Formula:
    function: Callable[..., float]
    parameters: tuple[str, ...]
    symbol: str = ""
    clause: str = ""
    title: str = ""
    unit: Unit = NONE
    system: System = System.N_MM
    source: str = ""
    """Its one line, where the function has no source to read."""

    def __call__(self, *arguments: float) -> float:
        return self.function(*arguments)

    def of(self, *arguments: float) -> Term:
        """The formula with its arguments, to be printed in place inside another formula."""
        return Term(self, arguments)


class Term(float):
    """The result of a formula, which remembers how it was found."""

    __slots__ = ("arguments", "formula")
    formula: Formula
    arguments: tuple[float, ...]

    def __new__(cls, formula: Formula, arguments: tuple[float, ...]) -> Self:
        term = float.__new__(cls, formula.function(*arguments))
        term.formula, term.arguments = formula, arguments
        return term

    def __repr__(self) -> str:
        return f"{self.formula.function.__qualname__}{self.arguments!r}"


def formula(
    clause: str = "", title: str = "", unit: Unit = NONE, system: System = System.N_MM
) -> Callable[[Callable[..., float]], Formula]:
    """Declare a function of the form `symbol = expression; return symbol`."""

    def declare(function: Callable[..., float]) -> Formula:
        names, count = function.__code__.co_varnames, function.__code__.co_argcount
        return Formula(function, names[:count], names[count], clause, title, unit, system)

    return declare


def total(terms: Iterable[float]) -> float:
    return _gathered("sum", tuple(terms))


def greatest(*terms: float) -> float:
    return _gathered("max", terms)


def least(*terms: float) -> float:
    return _gathered("min", terms)


def _gathered(name: str, terms: tuple[float, ...]) -> float:
    return terms[0] if len(terms) == 1 else Term(_gathering(name, len(terms)), terms)


@cache
def _gathering(name: str, count: int) -> Formula:
    """A sum, maximum or minimum of any number of terms."""
    parameters = tuple(f"term{index}" for index in range(count))
    if name == "sum":
        return Formula(lambda *terms: sum(terms), parameters, source=f"whole = {' + '.join(parameters)}")
    return Formula(max if name == "max" else min, parameters, source=f"whole = {name}({', '.join(parameters)})")


@formula()
def product(a: float, b: float) -> float:
    c = a * b
    return c


@formula()
def quotient(a: float, b: float) -> float:
    c = a / b
    return c


@formula()
def difference(a: float, b: float) -> float:
    c = a - b
    return c


@formula()
def interpolated(x: float, x_1: float, x_2: float, y_1: float, y_2: float) -> float:
    y = y_1 + (y_2 - y_1) * ((x - x_1) / (x_2 - x_1))
    return y
