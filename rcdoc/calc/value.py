"""A number that the sheet has defined."""

from typing import Self

from rcdoc.calc.numbers import FIGURES
from rcdoc.calc.units import NONE, Unit


class Value(float):
    """A float in N and mm that knows its symbol and the unit that it prints in.

    With no symbol it prints as a bare number, in a formula as well as in its substitution.
    """

    __slots__ = ("figures", "symbol", "unit")
    symbol: str
    unit: Unit
    figures: int

    def __new__(cls, number: float, symbol: str = "", unit: Unit = NONE, figures: int = FIGURES) -> Self:
        value = float.__new__(cls, number)
        value.symbol, value.unit, value.figures = symbol, unit, figures
        return value

    def __repr__(self) -> str:
        """All of it, as a member's fingerprint is made from its `repr`."""
        return f"Value({float(self)!r}, {self.symbol!r}, {self.unit.label!r}, {self.figures})"

    def __str__(self) -> str:
        return repr(float(self))

    @property
    def shown(self) -> float:
        """The number in its own unit."""
        return self / self.unit.scale


def amount(number: float, unit: Unit = NONE) -> Value:
    """A number with a unit and no symbol."""
    return Value(number, "", unit)
