"""What the rest of rcdoc needs to know of a kind of member."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Generic, Protocol, TypeVar

from rcdoc.calc import Answer, Sheet
from rcdoc.calc.record import Calculation
from rcdoc.fields import Field, Fields, Rows, Values, common
from rcdoc.fields.actions import ActionFields, fields_of
from rcdoc.fields.senses import Wording
from rcdoc.model import Basis


class Member(Protocol):
    @property
    def mark(self) -> str: ...

    @property
    def basis(self) -> Basis: ...


Model = TypeVar("Model", bound=Member)


@dataclass(frozen=True, eq=False)
class Kind(Generic[Model]):
    name: str
    own_fields: Fields
    read: Callable[[str, Values, Rows], Model | None]
    design: Callable[[Sheet, Model], Answer]
    """Imports what it needs when it is first called, which keeps start-up short."""
    starter: tuple[str, ...]
    """The fields that `rcdoc new` fills in, besides the grades."""
    wording: Wording[Model]
    actions: tuple[ActionFields, ...] = ()
    """The columns that a table of load cases may have."""
    hints: Mapping[str, str] = field(default_factory=dict)
    """What to write in place of names, parted by spaces, that are not its fields."""
    checks_service: bool = False
    """Some of its checks take the service value of an action."""
    may_be_strip: bool = False
    """A metre wide, it takes actions and steel for a metre's width."""

    @property
    def fields(self) -> Fields:
        return *common.FIELDS, *self.own_fields

    @property
    def case_fields(self) -> Fields:
        return fields_of(self.actions)

    @cached_property
    def by_key(self) -> dict[str, Field[Any]]:
        return {key: declared for declared in self.fields for key in declared.keys}

    def calculate(self, sheet: Sheet, member: Model) -> Calculation:
        sheet.reading = self.wording.say(member)
        basis, answer = member.basis, self.design(sheet, member)
        if basis.count:
            sheet.describe("Number alike", str(basis.count), note=basis.note("count"))
        if basis.spacing_step:
            sheet.describe("Step of chosen spacings", f"{basis.spacing_step:g} mm", note=basis.note("spacing step"))
        return sheet.finish(member.mark, self.name, basis.method, basis.words, answer, basis.count or 1)
