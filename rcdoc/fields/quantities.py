"""Readers of numbers, lengths, forces and sizes."""

import re
from dataclasses import dataclass

from rcdoc.calc.numbers import plain
from rcdoc.calc.units import MM, NONE, M, Unit
from rcdoc.fields.arithmetic import NUMBER, describe
from rcdoc.fields.diagnostics import Misread
from rcdoc.fields.scope import Scope
from rcdoc.fields.units import unit_of

EITHER_SIGN = re.compile(r"(?:±|\+ ?/? ?-|- ?/? ?\+) ?")
_METRES_BELOW = 100
_USUAL_DIVISORS = (1.2, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 100, 1000)
_VALUE = r"[-+]? ?(\d+(?:\.\d+)?)(?: ?[A-Za-z][A-Za-z.-]*)?"


@dataclass(frozen=True, slots=True)
class Measure:
    """Reads a quantity into N and mm. Its limits are in `unit`, which a bare number takes."""

    unit: Unit
    low: float
    high: float
    usual: float | None = None
    """A larger value draws a warning."""

    def __call__(self, text: str, scope: Scope) -> float:
        if re.fullmatch(r"\d{4}-\d\d-\d\d|\d\d?[-/]\d\d?[-/]\d{4}", text):
            raise Misread(
                f"'{text}' is a date, perhaps one that a spreadsheet made; write {scope.label} again, with its unit"
            )
        text = re.sub(r"(?i) (?:thk\.?|thick)$", "", text)
        if (self.low < 0 or scope.signed) and (either := EITHER_SIGN.match(text)):
            text, scope.reverses = text[either.end() :], True
        if re.fullmatch(r"-?[\d.]+ ?-[\d.]+(?: ?[A-Za-z].*)?", text):
            raise Misread(f"'{text}' could be a range or a subtraction; write one value")
        quantity, unit = scope.evaluate(text)
        number, bare = float(quantity.term), quantity.dimension == (0, 0)
        if bare:
            unit = scope.unit or self._bare_unit(number)
            number *= unit.scale
        if unit.dimension != self.unit.dimension:
            wanted = f"{describe(self.unit.dimension)}" + (f", in {self.unit.label}" if self.unit.label else "")
            raise Misread(f"'{text}' is {describe(unit.dimension)}; {scope.label} is {wanted}")
        self._check_range(number, unit, bare, "/" in text and bare, scope)
        _object_to_lookalikes(text, scope)
        scope.show(quantity, float(quantity.term), NONE if bare else unit)
        return float(f"{number:.12g}")

    def _bare_unit(self, number: float) -> Unit:
        return MM if self.unit is M and abs(number) >= _METRES_BELOW else self.unit

    def _words(self, shown: float) -> str:
        return f"{plain(shown) if abs(shown) < 1e12 else f'{shown:.3g}'} {self.unit.label}".strip()

    def _check_range(self, number: float, unit: Unit, bare: bool, divided: bool, scope: Scope) -> None:
        shown = round(number / self.unit.scale, 9)
        if not self.low <= shown <= self.high:
            limits = f"{plain(self.low)} to {self._words(self.high)}"
            cause = self._likely_cause(number / unit.scale) if bare else ""
            cause = "; a / here divides, so give one value" if divided else cause
            raise Misread(
                f"{scope.label} of {self._words(shown)} is outside {limits}{cause or '; check the value and its unit'}"
            )
        if self.usual and abs(shown) > self.usual:
            scope.warnings.append(f"{scope.label} of {self._words(shown)} is unusually large; check its unit")

    def _likely_cause(self, number: float) -> str:
        guesses = {
            (0, 1): (("metres", "m", 1e3), ("inches", '"', 25.4), ("centimetres", "cm", 10.0)),
            (1, 0): (("newtons", "N", 1.0),),
            (1, 1): (("newton-millimetres", "Nmm", 1.0),),
        }.get(self.unit.dimension, ())
        fitting = [
            f"{plain(number)}{label if len(label) == 1 and not label.isalpha() else ' ' + label} for {name}"
            for name, label, scale in guesses
            if self.low <= number * scale / self.unit.scale <= self.high
        ]
        return f"; give the unit, as in {' or '.join(fitting)}" if fitting else ""


def _object_to_lookalikes(text: str, scope: Scope) -> None:
    """Arithmetic that an office would not mean as arithmetic."""
    if re.fullmatch(r"\( ?[\d,.]+ ?\)(?: ?[A-Za-z].*)?", text):
        bare = re.sub(r"[()]", "", text)
        scope.objections.append(f"brackets round a number can mean that it is negative; write {bare} or -{bare}")
    elif (pair := re.fullmatch(rf"{_VALUE} ?/ ?{_VALUE}( ?/ ?{_VALUE})*", text)) and (
        pair[3] or float(pair[2]) not in _USUAL_DIVISORS or float(pair[1]) <= 2 * float(pair[2]) or "/-" in text
    ):
        scope.objections.append(
            f"'{text}' was divided, but looks like several values; write the greatest alone, or ({pair[1]})/{pair[2]} to divide"
        )


def how_many(text: str, scope: Scope) -> int:
    number = Measure(NONE, 1, 10000)(re.sub(r"(?i) ?(?:nos?|numbers?|off)\.?$", "", text), scope)
    if number != int(number):
        raise Misread(f"{scope.label} must be a whole number")
    return int(number)


def shared_unit(parts: list[str]) -> list[str]:
    """`30 x 50 cm`: bare numbers take the unit of the last."""
    last = NUMBER.match(parts[-1].lstrip("-"))
    unit = parts[-1].lstrip("-")[last.end() :] if last else ""
    if not unit_of(unit):
        return parts
    return [part + unit if NUMBER.fullmatch(part.lstrip("-")) else part for part in parts]


def split_pair(text: str) -> list[str]:
    """The sides of `300 x 500`, as many as there are."""
    if bracketed := re.fullmatch(r"\(([^()]*)\) ?([A-Za-z]+)", text):
        text = f"{bracketed[1]} {bracketed[2]}"
    parts = re.split(
        r"(?i) ?× ?| [x] | by |(?:(?<=[\d\"' ])|(?<=\dmm)|(?<= mm)|(?<=\dcm)|(?<=\dm)|(?<=ft))x(?=[ \d.])", text
    )
    if len(parts) == 1 and text.count("*") == 1:
        parts = text.split("*")
    return shared_unit([part.strip() for part in parts])


def split_list(text: str) -> list[str]:
    """The items of `4, 5, 4 m`."""
    text = text.strip("[]")
    items = re.split(r"(?:[,;]| and )(?![^()]*\))", text)
    if re.search(r"\d,\d", text) and (re.search(r", |;", text) or re.search(r"\d,\d{3}\b", text)):
        items = re.split(r"(?:, |;| and )(?![^()]*\))", text)
    elif re.fullmatch(r"\d+,\d+ ?\D*", text):
        raise Misread(f"'{text}' could be one decimal or two values; write 4.5, or 4, 5 with a space")
    return shared_unit([item.strip() for item in items])
