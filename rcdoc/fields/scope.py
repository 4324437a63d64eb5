"""The names that `calc` blocks define, and the steps that a member's arithmetic puts on its sheet."""

import re
from dataclasses import dataclass, field

from rcdoc.calc import Text, Value
from rcdoc.calc.formula import Term
from rcdoc.calc.numbers import at_most, figures_to_tell_apart
from rcdoc.calc.page.text import quoted
from rcdoc.calc.record import Check, Item, Note, Step
from rcdoc.calc.units import NONE, System, Unit
from rcdoc.fields.arithmetic import FUNCTIONS, NAME, Expression, Quantity, alike
from rcdoc.fields.diagnostics import Findings, Misread, Position
from rcdoc.fields.units import typed

_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "≤": "≤", "≥": "≥", "≠": "≠", "<": "<", ">": ">"}
_RELATION = re.compile("(" + "|".join(_RELATIONS) + ")")
_LONGEST_NAME = 30


@dataclass(frozen=True, slots=True, eq=False)
class Definition:
    """One line of a calc block."""

    line: int
    name: str
    value: Value | None
    """None if the line was wrong, or names nothing."""
    items: tuple[Item, ...]
    uses: tuple["Definition", ...]


class Unreadable(Exception):
    """A name whose own line has already been reported."""


@dataclass
class Scope:
    """What a value at one line can see, and what reading it gives rise to."""

    definitions: dict[str, list[Definition]] = field(default_factory=dict)
    line: int = 0
    unit: Unit | None = None
    """Stated beside the field's name, or in a table's header."""
    label: str = ""
    used: list[Definition] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    objections: list[str] = field(default_factory=list)
    """Why the value may well not mean what it was read as. Each fails the member."""
    implied: list[tuple[str, str]] = field(default_factory=list)
    """The names and values of other fields that this one gives, as `R6` gives the stirrups' steel."""
    signed: bool = False
    """A load that is only a part of a combination may pull."""
    reverses: bool = False
    """The value was written with ±."""
    converted: bool = False
    """A value was written in units that the sheet does not use."""
    note: str = ""
    """The words in brackets after the value, for the few readers whose value they complete."""

    def _lookup(self, name: str) -> Value | None:
        earlier = [definition for definition in self.definitions.get(name, ()) if definition.line < self.line]
        if not earlier:
            return None
        if earlier[-1].value is None:
            raise Unreadable
        self.used.append(earlier[-1])
        return earlier[-1].value

    def evaluate(self, text: str) -> tuple[Quantity, Unit]:
        """The quantity, and the unit to print it in."""
        known = [name for name, definitions in self.definitions.items() if definitions[0].line < self.line]
        expression = Expression(text, self._lookup, known)
        quantity = expression.evaluate()
        self.converted |= any(re.match(r"ft|in|t|kg", unit.label) for unit in expression.units)
        return quantity, expression.unit_for(quantity.dimension)

    def show(self, quantity: Quantity, result: float, unit: Unit) -> None:
        """Put a field's expression on the sheet, unless it is only a number."""
        term = quantity.term
        if isinstance(term, Term) or (isinstance(term, Value) and term.symbol):
            value = Value(result, "", unit)
            self.steps.append(Step("", self.label.capitalize(), term, value, System.AS_WRITTEN))

    def unmarked(self) -> "Scope":
        """For a trial reading, which must leave nothing behind."""
        return Scope(self.definitions, self.line, self.unit, self.label, signed=self.signed, note=self.note)


def define(text: str, at: Position, definitions: dict[str, list[Definition]], findings: Findings) -> Definition | None:
    """Read one line of a calc block."""
    source, _, remark = text.partition("#")
    source = typed(source).rstrip(";")
    if not source:
        return Definition(at.line, "", None, (Note("", remark.strip()),), ()) if remark.strip() else None
    source, note = split_note(source)
    assignment = re.fullmatch(rf"({NAME.pattern}) ?=(?!=) ?(.*)", source)
    name, scope = assignment[1] if assignment else "", Scope(definitions, at.line)
    value: Value | None = None
    items: tuple[Item, ...] = ()
    try:
        if name in (*FUNCTIONS, "pi") or len(name) > _LONGEST_NAME:
            raise Misread(f"'{name}' cannot be a name; choose another, of up to {_LONGEST_NAME} letters")
        value, items = _line(name, assignment[2] if assignment else source, remark.strip() or note, scope)
    except Misread as error:
        findings.error(at, str(error))
    except Unreadable:
        pass
    definition = Definition(at.line, name, value, items, tuple(scope.used))
    if name:
        definitions.setdefault(name, []).append(definition)
    return definition


def split_note(text: str) -> tuple[str, str]:
    """Part a value from the words in brackets that follow it."""
    depth = 0
    for index in range(len(text) - 1, -1, -1) if text.endswith(")") else ():
        depth += {")": 1, "(": -1}.get(text[index], 0)
        if depth == 0:
            value, note = text[:index].rstrip(), text[index + 1 : -1].strip()
            continues = re.search(rf"(?:^|[-+*/^×·,(=<>]|\b(?:{'|'.join(FUNCTIONS)})|[\d ]x)$", value)
            worded = re.search(r"[^\W\d]|\d:\d|^±$", note)
            return (value, note) if worded and not continues else (text, "")
    return text, ""


def _line(name: str, source: str, remark: str, scope: Scope) -> tuple[Value | None, tuple[Item, ...]]:
    parts = _RELATION.split(source)
    if len(parts) == 3:
        return _comparison(name, parts, remark, scope)
    if len(parts) > 3 or not name:
        raise Misread("write one 'name = expression', or one comparison, on each line of a calc block")
    value, step = _worked(name, source, remark, scope)
    return value, (step,)


def _worked(name: str, source: str, remark: str, scope: Scope) -> tuple[Value, Item]:
    quantity, unit = scope.evaluate(source)
    term = quantity.term
    if isinstance(term, Value) and not term.symbol:
        value = Value(term, name, term.unit, term.figures)
        return value, Note("", remark or "Given", value)
    value = Value(term, name, unit)
    return value, Step("", remark, term, value, System.AS_WRITTEN)


def _comparison(name: str, parts: list[str], remark: str, scope: Scope) -> tuple[Value | None, tuple[Item, ...]]:
    """A named comparison is 1 or 0. One that stands alone is a check of the engineer's own."""
    relation, items, sides = _RELATIONS[parts[1]], [], []
    for source, side in ((parts[0], "left"), (parts[2], "right")):
        quantity, _ = scope.evaluate(source)
        if isinstance(quantity.term, Value):
            sides.append(quantity.term)
        else:
            value, step = _worked(side, source, f"The {side} side of the comparison", scope)
            sides.append(value)
            items.append(step)
    alike(*(Quantity(side, side.unit.dimension) for side in sides))
    left, right = sides[0], Value(sides[1], sides[1].symbol, sides[0].unit)
    below, above = at_most(left, right), at_most(right, left)
    if not name:
        if relation in "=≠":
            raise Misread("a check that stands alone needs <= or >=; or give the comparison a name")
        if relation in "<>" and below and above:
            raise Misread("the two sides are equal; write <= or >= if that is to pass")
        demand, capacity = (left, right) if relation in "<≤" else (right, left)
        title = remark or "Engineer's own check"
        return None, (*items, Check(f"own-{scope.line}", "", title, demand, capacity, "This does not hold."))
    outcomes = {"≤": below, "≥": above, "<": not above, ">": not below, "=": below and above}
    holds = outcomes[relation] if relation != "≠" else not outcomes["="]
    figures = figures_to_tell_apart(left.shown, right.shown)
    sentence: Text = (
        f"{remark}: " if remark else "",
        "Is ",
        quoted(left, figures),
        f" {relation} ",
        quoted(right, figures),
    )
    value = Value(1 if holds else 0, name, NONE)
    return value, (*items, Note("", (sentence, "? Yes." if holds else "? No."), value))


def with_ancestors(definitions: list[Definition]) -> list[Definition]:
    """These lines and all that they rest on, in the order of the file."""
    found: set[Definition] = set()
    waiting = list(definitions)
    while waiting:
        if (definition := waiting.pop()) not in found:
            found.add(definition)
            waiting += definition.uses
    return sorted(found, key=lambda definition: definition.line)
