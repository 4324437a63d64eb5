"""The engineer's own arithmetic, with units checked. It is parsed here and never run as Python."""

import math
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, field

from rcdoc.calc import Value, operations
from rcdoc.calc.formula import Formula, difference, greatest, least, product, quotient, total
from rcdoc.calc.numbers import GIVEN_FIGURES
from rcdoc.calc.units import KN, KNM, NONE, System, Unit
from rcdoc.fields.diagnostics import Misread, nearest, one_of
from rcdoc.fields.units import unit_of

LONGEST_EXPRESSION = 500
_MOST_OPERATIONS = 60
_DEEPEST = 20
_HIGHEST_POWER = 12
_LARGEST, _SMALLEST = 1e30, 1e-30
_DEGREES = Unit("°", scale=math.pi / 180)
_INCH = Unit("in", 0, 1, 25.4)

FUNCTIONS = ("sqrt", "min", "max", "abs", "sin", "cos", "tan")
NAME = re.compile(r"[^\W\d]\w*")
# Commas group thousands, in the Indian way or the Western.
NUMBER = re.compile(r"(?:[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?!\d)|[0-9]+)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|\.[0-9]+")
_PLAIN_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|\.[0-9]+")
_FEET_AND_INCHES = re.compile(
    r"(?:(?P<feet>\d+) ?(?:'|ft)-? ?(?:- )?|(?=\d+(?:[- ]\d/| ?[¼½¾])))(?P<inches>\d+(?:\.\d+)?)"
    r"(?:[- ](?P<top>\d)/(?P<bottom>[248]|16)| ?(?P<sign>[¼½¾]))? ?(?:\"|in(?:ch(?:es)?)?\b)"
)
_UNIT_TEXT = re.compile(r"""[A-Za-z'"](?:[A-Za-z0-9./^·'" ]|(?<=[A-Za-z])-(?=[A-Za-z])){0,30}""")
_OPERATOR = re.compile(r"\*\*|[-+*/^×·(),]")


@dataclass(frozen=True, slots=True)
class Quantity:
    term: float
    """In N and mm: a Value, or a Term that can be printed."""
    dimension: tuple[int, int] = (0, 0)


def describe(dimension: tuple[int, int]) -> str:
    names = {(0, 0): "a plain number", (0, 1): "a length", (0, 2): "an area", (1, 0): "a force", (1, 1): "a moment"}
    names |= {(1, -1): "a load per length", (1, -2): "a pressure or stress", (1, -3): "a unit weight"}
    return names.get(dimension) or f"a quantity in {System.KN_M.unit_for(Unit('', *dimension)).label}"


@dataclass
class Expression:
    """A parser for one expression. `lookup` gives the value of a name, or None."""

    text: str
    lookup: Callable[[str], Value | None]
    known: list[str]
    position: int = 0
    operations: int = 0
    arguments: int = 0
    """How many function calls are open, inside which a comma separates."""
    exponents: int = 0
    """How many powers are open. A unit after `10^6` belongs to the whole."""
    units: list[Unit] = field(default_factory=list)

    def evaluate(self) -> Quantity:
        if len(self.text) > LONGEST_EXPRESSION:
            raise Misread(f"this is longer than {LONGEST_EXPRESSION} characters; split it over lines of a calc block")
        result = self._sum(0)
        if rest := self.text[self.position :].strip():
            if re.match(r",\d", rest):
                raise Misread("a comma here could be a decimal point or a separator; write decimals as 12.5")
            raise Misread(f"'{rest}' is not a unit or an operator; a note goes in brackets after the value")
        return result

    def unit_for(self, dimension: tuple[int, int]) -> Unit:
        """The unit in which a result would be expected, from those that its parts were written in."""
        if dimension in (NONE.dimension, KN.dimension, KNM.dimension):
            return next(unit for unit in (NONE, KN, KNM) if unit.dimension == dimension)
        fine = not any(re.search(r"(?<![a-z])m(?![a-z])|Nm|ft|kPa", unit.label) for unit in self.units)
        system = System.N_MM if fine and dimension != (1, -1) else System.KN_M
        return system.unit_for(Unit("", *dimension))

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        start = len(self.text) - len(self.text[self.position :].lstrip())
        if match := pattern.match(self.text, start):
            self.position = match.end()
        return match

    def _operator(self, *wanted: str) -> str | None:
        before = self.position
        match = self._take(_OPERATOR) or self._take(re.compile(r"[xX](?![A-Za-z_])"))
        if match and match[0].lower() in wanted:
            return match[0]
        self.position = before
        return None

    def _apply(self, make: Callable[..., float], dimension: tuple[int, int], *parts: Quantity) -> Quantity:
        self.operations += 1
        if self.operations > _MOST_OPERATIONS:
            raise Misread(f"this has more than {_MOST_OPERATIONS} operations; split it over lines of a calc block")
        try:
            return Quantity(_in_range(make(*(part.term for part in parts))), dimension)
        except ZeroDivisionError:
            raise Misread("this divides by zero") from None
        except OverflowError:
            raise Misread("this number is too large to be meant") from None
        except (ValueError, TypeError):
            raise Misread("this takes a root of a negative number") from None

    def _sum(self, depth: int) -> Quantity:
        left = self._product(depth)
        while operator := self._operator("+", "-"):
            right = self._product(depth)
            make = (lambda *pair: total(pair)) if operator == "+" else difference.of
            left = self._apply(make, alike(left, right), left, right)
        return left

    def _product(self, depth: int) -> Quantity:
        left = self._signed(depth)
        while operator := self._operator("*", "×", "·", "x", "/"):
            right, sign = self._signed(depth), -1 if operator == "/" else 1
            (force, length), (more_force, more_length) = left.dimension, right.dimension
            dimension = force + sign * more_force, length + sign * more_length
            left = self._apply(quotient.of if sign < 0 else product.of, dimension, left, right)
        return left

    def _signed(self, depth: int) -> Quantity:
        if depth > _DEEPEST:
            raise Misread("the brackets are nested too deeply; split this over lines of a calc block")
        sign = self._operator("+", "-")
        if sign is None:
            return self._power(depth)
        operand = self._signed(depth + 1)
        if sign == "+":
            return operand
        if isinstance(value := operand.term, Value) and not value.symbol:
            return Quantity(Value(-value, "", value.unit, value.figures), operand.dimension)
        return self._apply(operations.negative.of, operand.dimension, operand)

    def _power(self, depth: int) -> Quantity:
        base = self._atom(depth)
        if not self._operator("^", "**"):
            return base
        self.exponents += 1
        exponent = self._signed(depth + 1)
        self.exponents -= 1
        if exponent.dimension != (0, 0) or abs(exponent.term) > _HIGHEST_POWER:
            raise Misread(f"a power must be a plain number, no larger than {_HIGHEST_POWER}")
        return self._with_unit(self._apply(operations.power.of, _raised(base.dimension, exponent.term), base, exponent))

    def _atom(self, depth: int) -> Quantity:
        if self._operator("("):
            inner = self._sum(depth + 1)
            self._close()
            return self._with_unit(inner)
        if match := self._take(_FEET_AND_INCHES):
            self.units.append(_INCH)
            part = unicodedata.numeric(match["sign"] or "0") + int(match["top"] or 0) / int(match["bottom"] or 1)
            inches = 12 * float(match["feet"] or 0) + float(match["inches"]) + part
            return Quantity(_in_range(_literal(inches, _INCH)), (0, 1))
        if match := self._take(_PLAIN_NUMBER if self.arguments else NUMBER):
            unit = self._unit() or NONE
            return Quantity(_in_range(_literal(float(match[0].replace(",", "")), unit)), unit.dimension)
        if match := self._take(NAME):
            return self._named(match[0], depth)
        rest = self.text[self.position :].strip()
        raise Misread(f"a number is wanted in place of '{rest}'" if rest else "a number is missing at the end")

    def _with_unit(self, inner: Quantity) -> Quantity:
        """`(10 + 5) kN`."""
        unit = self._unit() if inner.dimension == (0, 0) else None
        return self._apply(product.of, unit.dimension, inner, Quantity(_literal(1, unit))) if unit else inner

    def _close(self) -> None:
        if not self._operator(")"):
            raise Misread("a closing bracket is missing")

    def _unit(self) -> Unit | None:
        if self.exponents:
            return None
        if self._take(re.compile(r"°|deg(?:rees?)?\b")):
            return _DEGREES
        before = self.position
        match = self._take(_UNIT_TEXT)
        for end in range(match.end(), match.start(), -1) if match else ():
            assert match is not None
            text = self.text[match.start() : end]
            if not re.match(r"\w", self.text[end:]) and text == text.strip() and (unit := unit_of(text)):
                if clash := next((word for word in NAME.findall(text) if word in self.known), None):
                    raise Misread(
                        f"'{clash}' is both a unit and a name in a calc block; rename it, or write * before it"
                    )
                self.position = end
                self.units.append(unit)
                return unit
        self.position = before
        return None

    def _named(self, name: str, depth: int) -> Quantity:
        if name in FUNCTIONS and self._operator("("):
            self.arguments += 1
            parts = [self._sum(depth + 1)]
            while self._operator(","):
                parts.append(self._sum(depth + 1))
            self._close()
            self.arguments -= 1
            return self._call(name, parts)
        if name in ("pi", "π"):
            return Quantity(operations.half_turn.of())
        if (value := self.lookup(name)) is not None:
            self.units.append(value.unit)
            return Quantity(value, value.unit.dimension)
        if self._operator("("):
            raise Misread(f"'{name}' is not a function here; the functions are {one_of(FUNCTIONS)}")
        guess = nearest(name, self.known, 0.6)
        hint = f"did you mean '{guess}'?" if guess else "write a number, or define it in a calc block above"
        raise Misread(f"'{name}' is not a number or a known name; {hint}")

    def _call(self, name: str, parts: list[Quantity]) -> Quantity:
        if name in ("min", "max"):
            if len(parts) < 2:
                raise Misread(f"{name} takes two or more values")
            return self._apply(least if name == "min" else greatest, alike(*parts), *parts)
        if len(parts) != 1:
            raise Misread(f"{name} takes one value")
        (part,) = parts
        function: Formula = operations.FUNCTIONS[name]
        if name in ("sqrt", "abs"):
            return self._apply(function.of, _raised(part.dimension, 0.5 if name == "sqrt" else 1), part)
        if part.dimension != (0, 0) or abs(part.term) > 2 * math.pi + 1e-9:
            raise Misread(f"{name} takes an angle in radians, or in degrees as in {name}(30 deg)")
        return self._apply(function.of, (0, 0), part)


def alike(*parts: Quantity) -> tuple[int, int]:
    for other in parts[1:]:
        if other.dimension != parts[0].dimension:
            kinds = f"{describe(parts[0].dimension)} and {describe(other.dimension)}"
            raise Misread(f"{kinds} cannot be added or compared; check the unit of each part")
    return parts[0].dimension


def _literal(number: float, unit: Unit) -> Value:
    return Value(number * unit.scale, "", unit, GIVEN_FIGURES)


def _in_range(number: float) -> float:
    if not abs(number) < _LARGEST or 0 < abs(number) < _SMALLEST:
        raise Misread(f"this number is too {'small' if abs(number) < 1 else 'large'} to be meant")
    return number


def _raised(dimension: tuple[int, int], power: float) -> tuple[int, int]:
    force, length = (part * power for part in dimension)
    if abs(force - round(force)) + abs(length - round(length)) > 1e-9 or abs(force) + abs(length) > _HIGHEST_POWER:
        raise Misread(f"{describe(dimension)} cannot be raised to this power; divide by its unit first")
    return round(force), round(length)
