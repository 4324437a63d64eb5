"""A member as it was written, before its fields are read."""

from dataclasses import dataclass, field

from rcdoc.calc.page.prose import Block
from rcdoc.fields import Position
from rcdoc.fields.diagnostics import Doubt
from rcdoc.fields.entries import Entry
from rcdoc.fields.scope import Definition
from rcdoc.wording.prose import Passage

CASE_COLUMNS = ("case", "loadcase", "lc", "l/c", "combination", "loadcombination", "combo")
LONGEST_HEADING = 300


@dataclass(frozen=True, slots=True)
class Schedule:
    """The table that a member is a row of."""

    delimiter: str
    header: tuple[str, ...]
    header_line: int
    lines: tuple[int, ...]
    """Of every row below the header that is not blank."""
    decimal_commas: bool = False


@dataclass
class Draft:
    kind: str
    mark: str
    heading: str
    at: Position
    level: int
    entries: list[Entry] = field(default_factory=list)
    cases: list[tuple[str, Position, list[Entry]]] = field(default_factory=list)
    arithmetic: list[Definition] = field(default_factory=list)
    preface: list[Block] = field(default_factory=list)
    lead: list[Block] = field(default_factory=list)
    remarks: list[Block] = field(default_factory=list)
    appendix: list[Block] = field(default_factory=list)
    passages: list[Passage] = field(default_factory=list)
    """Its prose as it was typed, which may hold loads that were meant for its fields."""
    title: str = ""
    """The words of its heading, but for its kind and mark."""
    implied: list[tuple[str, str]] = field(default_factory=list)
    """The fields that its heading gives, as `Chajja` gives the support."""
    schedule: Schedule | None = None
    shared: list[Entry] = field(default_factory=list)
    """The fields above its schedule."""
    doubts: list[Doubt] = field(default_factory=list)
    """About its rows, such as that one is hidden."""
