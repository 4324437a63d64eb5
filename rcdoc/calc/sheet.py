"""The pad on which a design is worked. A search works on a sheet that it throws away."""

import math
from dataclasses import dataclass, field

from rcdoc.calc.formula import Formula
from rcdoc.calc.numbers import at_most
from rcdoc.calc.page.prose import Table
from rcdoc.calc.page.text import Comparison, Text, phrase
from rcdoc.calc.record import (
    Answer,
    Calculation,
    Check,
    Figure,
    Input,
    Item,
    Level,
    Note,
    Origin,
    Part,
    Step,
    Tabulation,
)
from rcdoc.calc.typed import as_input
from rcdoc.calc.units import NONE, System, Unit
from rcdoc.calc.value import Value


@dataclass
class Sheet:
    place: str = ""
    """Where along the member, or in which load case, the next checks are made."""
    id_prefix: str = ""
    reading: str = ""
    inputs: list[Input] = field(default_factory=list)
    overview: list[Figure | Table] = field(default_factory=list)
    working: list[Item] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    values: dict[str, float | str] = field(default_factory=dict)
    sections: list[dict[str, float | str]] = field(default_factory=list)
    reactions: list[dict[str, float | str]] = field(default_factory=list)
    not_checked: list[Text] = field(default_factory=list)
    assumptions: list[Text] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    @property
    def failed(self) -> frozenset[str]:
        """The ids of the checks that fail."""
        return frozenset(check.id for check in self.checks if not check.passed)

    def given(
        self, name: str, symbol: str, number: float, unit: Unit, origin: Origin = "given", note: Text = ""
    ) -> Value:
        value = as_input(number, symbol, unit)
        self.describe(name, value, origin, note)
        return value

    def describe(self, name: str, value: Text, origin: Origin = "given", note: Text = "") -> None:
        """List an input."""
        self.inputs.append(Input(name, value, origin, note))

    def part(self, title: Text) -> None:
        self.working.append(Part(title))

    def step(self, formula: Formula, *arguments: float, symbol: str = "", title: Text = "", clause: str = "") -> Value:
        """Work a formula and record it."""
        return self.derive(
            clause or formula.clause,
            title or formula.title,
            symbol or formula.symbol,
            formula.of(*arguments),
            formula.unit,
            formula.system,
        )

    def derive(
        self, clause: str, title: Text, symbol: str, term: float, unit: Unit, system: System = System.N_MM
    ) -> Value:
        """Record a term put together from formulas."""
        if not math.isfinite(term):
            raise ArithmeticError(f"{symbol} is not a finite number")
        result = Value(term, symbol, unit)
        self.working.append(Step(clause, title, term, result, system))
        return result

    def state(self, clause: str, text: Text, symbol: str, number: float, unit: Unit = NONE) -> Value:
        """Record a value that no formula gives: one read from a table, chosen, or found by trial."""
        value = Value(number, symbol, unit)
        self.working.append(Note(clause, text, value))
        return value

    def note(self, clause: str, text: Text, output: Text = "") -> None:
        self.working.append(Note(clause, text, output))

    def decide(self, clause: str, left: Value, right: Value, within: tuple[str, str], beyond: tuple[str, str]) -> bool:
        """Whether left ≤ right. Each outcome is its consequence and a word for the Output column."""
        holds = at_most(left, right)
        consequence, output = within if holds else beyond
        self.note(clause, (Comparison(left, right), ", so ", phrase(consequence), "."), output)
        return holds

    def check(
        self, id: str, clause: str, title: str, demand: Value, capacity: Value, remedy: Text, rated: bool = False
    ) -> bool:
        check = Check(self.id_prefix + id, clause, title, demand, capacity, remedy, rated, self.place)
        self.working.append(check)
        self.checks.append(check)
        return check.passed

    def tabulate(
        self, clause: str, title: Text, table: Table, defines: tuple[Value, ...] = (), least: Level = "standard"
    ) -> None:
        self.working.append(Tabulation(clause, title, table, defines, least))

    def report(self, **values: float | str | None) -> None:
        """Publish results under their JSON keys; a Value goes in its own unit."""
        for key, value in values.items():
            if value is not None:
                self.values[key] = value.shown if isinstance(value, Value) else value

    def absorb(self, other: "Sheet", in_full: bool = False, heading: str = "") -> None:
        """Take the checks and caveats of a sheet worked apart, and with `in_full` its working too."""
        self.checks += other.checks
        self.not_checked += other.not_checked
        self.assumptions += other.assumptions
        self.warnings += other.warnings
        if in_full:
            self.inputs += other.inputs
            self.working += [Part((heading, item.title)) if isinstance(item, Part) else item for item in other.working]

    def finish(self, mark: str, kind: str, method: str, basis: str, answer: Answer, count: int = 1) -> Calculation:
        if not self.checks:
            raise AssertionError(f"{mark} would pass with no check made")
        return Calculation(
            mark,
            kind,
            method,
            basis,
            answer.summary,
            answer.steel,
            answer.provided,
            self.reading,
            tuple(dict.fromkeys(self.inputs)),
            tuple(self.overview),
            tuple(self.working),
            tuple(self.checks),
            self.values,
            tuple(self.sections),
            tuple(dict.fromkeys(self.not_checked)),
            tuple(dict.fromkeys(self.assumptions)),
            tuple(dict.fromkeys(self.warnings)),
            answer.detail,
            count,
            tuple(self.reactions),
        )
