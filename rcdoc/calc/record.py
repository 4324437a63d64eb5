"""The record of one member's calculation, from which every output is made."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

from rcdoc.calc.detail import Detail
from rcdoc.calc.numbers import at_most
from rcdoc.calc.page.drawing import Drawing
from rcdoc.calc.page.prose import Table
from rcdoc.calc.page.text import Text
from rcdoc.calc.units import KN, KNM, System
from rcdoc.calc.value import Value

Level = Literal["summary", "standard", "full"]
LEVELS: tuple[Level, ...] = ("summary", "standard", "full")
Origin = Literal["given", "assumed", "chosen"]


@dataclass(frozen=True, slots=True)
class Input:
    name: str
    value: Text
    origin: Origin
    note: Text = ""


@dataclass(frozen=True, slots=True)
class Part:
    title: Text


@dataclass(frozen=True, slots=True)
class Step:
    clause: str
    title: Text
    term: float
    result: Value
    system: System


@dataclass(frozen=True, slots=True)
class Note:
    """A sentence of the working. If `output` is a Value, the sentence defines it."""

    clause: str
    text: Text
    output: Text = ""


@dataclass(frozen=True, slots=True)
class Tabulation:
    clause: str
    title: Text
    table: Table
    defines: tuple[Value, ...] = ()
    least: Level = "standard"
    """The shortest sheet that shows it for its own sake."""


@dataclass(frozen=True, slots=True)
class Figure:
    draw: Callable[[], Drawing]
    """Drawn only when a page is wanted."""
    least: Level = "summary"
    """The shortest sheet that shows it."""


@dataclass(frozen=True, slots=True)
class Check:
    """Passes when the demand is within the capacity."""

    id: str
    clause: str
    title: str
    demand: Value
    capacity: Value
    remedy: Text
    rated: bool = False
    """A check of strength or serviceability, whose ratio counts towards the utilisation."""
    place: str = ""
    sets_load: bool = False
    """It would be rated, but the load was found from it."""

    @property
    def is_rule(self) -> bool:
        """One of the Code's limits on sizes and bars, and no check of strength or serviceability, nor the engineer's own."""
        return bool(self.clause) and not (self.rated or self.sets_load or self.demand.unit in (KN, KNM))

    @property
    def passed(self) -> bool:
        return at_most(self.demand, self.capacity)

    @property
    def ratio(self) -> float:
        if self.capacity > 0:
            return self.demand / self.capacity
        return 0.0 if self.passed else math.inf

    @property
    def label(self) -> str:
        return f"{self.title}, {self.place}" if self.place else self.title


Item = Part | Step | Note | Tabulation | Figure | Check
Values = Mapping[str, float | str]


@dataclass(frozen=True, slots=True)
class Answer:
    """What a design comes to."""

    summary: Text
    steel: str
    provided: Mapping[str, str]
    """What was chosen, as fields."""
    detail: Detail | None = None
    """None for what is not built, as a Section."""


@dataclass(frozen=True, slots=True)
class Calculation:
    mark: str
    kind: str
    method: str
    basis: str
    """The code and method, in words."""
    summary: Text
    steel: str
    provided: Mapping[str, str]
    reading: str
    """The member as it was understood, in plain words."""
    inputs: tuple[Input, ...]
    overview: tuple[Figure | Table, ...]
    working: tuple[Item, ...]
    checks: tuple[Check, ...]
    values: Values
    sections: tuple[Values, ...]
    not_checked: tuple[Text, ...]
    assumptions: tuple[Text, ...]
    warnings: tuple[Text, ...]
    detail: Detail | None = None
    count: int = 1
    """How many alike there are."""
    reactions: tuple[Values, ...] = ()

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    @property
    def utilisation(self) -> float | None:
        return max((check.ratio for check in self.checks if check.rated), default=None)

    @property
    def governing(self) -> Check | None:
        return governing(self.checks)


def governing(checks: tuple[Check, ...] | list[Check]) -> Check | None:
    """The worst failure, strength before detailing; with none, the rated check nearest its limit."""
    candidates = [check for check in checks if check.rated or not check.passed]
    return max(candidates, key=lambda check: (not check.passed, check.rated, round(check.ratio, 9)), default=None)
