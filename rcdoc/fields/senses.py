"""What words in a note, a title or a case's name claim of a member.

The names and values of fields are known from their declarations. A `Sense` adds words that mean the same as a field,
or something that rcdoc cannot do.
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from rcdoc.fields import common
from rcdoc.fields.field import Field, Fields
from rcdoc.fields.notes import says
from rcdoc.fields.values import Reading, Values
from rcdoc.model import Basis, Concrete, Steel

Model = TypeVar("Model")


@dataclass(frozen=True, slots=True)
class Said(Generic[Model]):
    """Words, and the member of which they were said."""

    words: str
    clause: str
    member: Model
    values: Values
    row: Values
    """The load case that they stand in or name; else the member's own fields."""
    reading: Reading | None
    """The field whose note they are in."""

    def on(self, *fields: Field[Any]) -> bool:
        return self.reading is not None and self.reading.field.slot in {declared.slot for declared in fields}

    def near(self, words: str) -> bool:
        return bool(says(words, self.clause))


@dataclass(frozen=True, slots=True)
class Sense(Generic[Model]):
    words: str
    """A pattern, for whole words in any case."""
    holds: Callable[[Said[Model]], object]
    advice: str
    """What to write if the words are right; `{}` stands for them."""
    only_on: Fields = ()
    """The fields in whose notes it is heard. With none, it is heard everywhere, titles included."""
    doubtful: bool = False
    """The words could mean something harmless, so they only draw a warning."""
    deniable: bool = False
    """After `no` or `not` they claim the opposite, and not just nothing."""
    certain: Callable[[Said[Model]], object] | None = None
    """Whether the member is surely what the words say, so that to deny them contradicts it."""


@dataclass(frozen=True)
class Wording(Generic[Model]):
    """How a kind is spoken of."""

    say: Callable[[Model], str]
    """The member as it was read, in plain words."""
    senses: Sequence[Sense[Any]]
    """The first whose words fit takes them, before any field's own."""
    implausible: Callable[[Model], Iterable[tuple[str, str]]]
    """The name of each field whose value is out of keeping with the member, and why."""
    headings: Mapping[str, str] = field(default_factory=dict)
    """Other names for the kind, as patterns, each with any field that it implies."""


def never(said: Said[Any]) -> bool:
    return False


def always(said: Said[Any]) -> bool:
    return True


def _steel_meant(said: Said[Any]) -> Steel:
    basis: Basis = said.member.basis
    own = said.reading.field.names if said.reading else ""
    return basis.link_steel if says(_LINKS, f"{said.clause} {own}") else basis.steel


def _is_the_steel(said: Said[Any]) -> bool:
    meant = _steel_meant(said)
    if not (digits := re.search(r"\d+", said.words)):
        return meant.deformed == bool(says("tmt|hysd|tor|deformed", said.words))
    return int(digits[0]) == meant.fy


def _is_the_concrete(said: Said[Any]) -> bool:
    grades = (r.value for r in said.values.every_reading if isinstance(r.value, Concrete))
    return int(re.sub(r"\D", "", said.words)) in {grade.fck for grade in grades} or said.near(
        "min(?:imum)?|least|above"
    )


_LINKS = "stirrups?|links?|ties|rings|helix|spiral"
_GIVE_STEEL = "write 'steel: {}', or 'stirrup steel: {}' for stirrups and ties"
COMMON: tuple[Sense[Any], ...] = (
    Sense(r"fe[ -]?\d{3} ?[ds]?|mild steel|m\.s\.?|ms|tmt|hysd|tor", _is_the_steel, _GIVE_STEEL),
    Sense(r"(?:plain|deformed)(?: round)? (?:bars?|steel)|plain round", _is_the_steel, "give the grade of that steel"),
    Sense(r"m[ -]?[1-8][05]", _is_the_concrete, "write 'concrete: {}'"),
    Sense(
        "limit state of (?:serviceability|collapse)|elastic(?: analysis| moments?| envelope)|simple bending", always, ""
    ),
    Sense(
        "pre-?stress(?:ed)?|post-?tensioned|pt|lightweight", never, "rcdoc designs ordinary reinforced concrete only"
    ),
    Sense(
        "coastal|marine|sea ?water|saline|aggressive|sulphates?",
        lambda said: said.values.get(common.EXPOSURE) not in (None, "mild", "moderate"),
        "give its 'exposure'",
        doubtful=True,
    ),
)
