"""Moments, shears and torsions: plain, factored or service."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any, Literal

from rcdoc.calc.units import KN, KNM, Unit
from rcdoc.fields.common import METHOD
from rcdoc.fields.field import Field, Fields
from rcdoc.fields.notes import REVERSING, says
from rcdoc.fields.quantities import Measure
from rcdoc.fields.scope import Scope
from rcdoc.fields.values import Reading, Rows, Values
from rcdoc.model import Action, LoadCase

Sign = Literal["sags", "hogs", "pushes", ""]
"""What a positive value does, where that matters."""


@dataclass(frozen=True, slots=True)
class ActionFields:
    plain: Field[Any]
    factored: Field[Any]
    service: Field[Any]
    unit: Unit
    sign: Sign

    @property
    def all(self) -> Fields:
        return self.plain, self.factored, self.service

    def read(self, values: Values, working_stress: bool, end: int = 0) -> Action:
        """Where a field has a value for each end of the member, `end` picks one."""

        def get(declared: Field[Any]) -> float | None:
            value: float | tuple[float, ...] | None = values.get(declared)
            return value[end] if isinstance(value, tuple) else value

        name = self.plain.name
        if working_stress:
            for reading in values.readings(self.factored):
                values.findings.error(
                    reading.at, f"working stress takes no factored actions; give the service value as '{name}'"
                )
            if values.has(self.plain) and values.has(self.service):
                values.refuse(
                    self.service, f"in working stress '{name}' is already the service value; keep one of them"
                )
            values.notes.setdefault(name, values.notes.get(self.service.name, ""))
            return Action(get(self.service if values.has(self.service) else self.plain))
        action = Action(get(self.plain if values.has(self.plain) else self.factored), get(self.service))
        design, service = action.design, action.service
        if design is not None and service is not None and (design * service < 0 or abs(service) > abs(design)):
            values.refuse(self.service, f"the service {name} must have the sign of the factored one, and be no larger")
        return action

    def readings(self, values: Values) -> list[Reading]:
        return [reading for declared in self.all for reading in values.readings(declared)]

    def reverses(self, values: Values) -> bool:
        return not values.literal and any(
            reading.scope.reverses or says(REVERSING, reading.words) for reading in self.readings(values)
        )


def action_fields(
    names: str, read: Callable[[str, Scope], Any], example: str, help: str, symbol: str, noun: str = "", sign: Sign = ""
) -> ActionFields:
    """`symbol` names the factored value. `noun` is a shorter name, for use after `service` or `factored`."""
    name, *aliases = names.split("|")
    factored_names = [f"factored {name}", symbol, f"ultimate {name}", *(f"factored {n}" for n in (*aliases, noun) if n)]
    service_names = [f"service {noun or name}", f"working {name}", f"unfactored {name}"]
    service_names += [f"service {n}" for n in aliases] + ([f"service {name}", f"working {noun}"] if noun else [])
    factored = Field("|".join(factored_names), read, example, "never in wsm", fills=name, becomes={"factored": None})
    unfactored = "unfactored; lsm applies the larger load factor"
    service = Field("|".join(service_names), read, example, unfactored, becomes={"service": None})
    plain = Field(f"{names}|design {name}", read, example, help, becomes={"factored": factored, "service": service})
    return ActionFields(plain, factored, service, KN if sign == "pushes" else getattr(read, "unit", KNM), sign)


def fields_of(actions: Iterable[ActionFields]) -> Fields:
    return tuple(declared for action in actions for declared in action.all)


BENDING = Measure(KNM, -1e5, 1e5, 20_000)
FORCE = Measure(KN, 0, 200_000, 30_000)
BY_METHOD = "factored in lsm, service in wsm"


MOMENT = action_fields(
    "moment|bending moment|BM", BENDING, "150", f"{BY_METHOD}; negative if it hogs", "Mu", sign="sags"
)
SHEAR = action_fields("shear|shear force|SF", Measure(KN, -5e4, 5e4, 10_000), "100", "its sign is ignored", "Vu")
TORSION = action_fields(
    "torsion|torque|twisting moment", Measure(KNM, -2e4, 2e4, 5_000), "20", "its sign is ignored", "Tu"
)
ACTIONS = (MOMENT, SHEAR, TORSION)
IN_THE_TABLE = "the member has a table of load cases; put this action in the table"


def load_case(name: str, values: Values, working_stress: bool) -> list[LoadCase]:
    moment, shear, torsion = (fields.read(values, working_stress) for fields in ACTIONS)
    return each_way(LoadCase(name, moment, shear, torsion, values.in_service), MOMENT.reverses(values))


def each_way(case: LoadCase, reverses: bool) -> list[LoadCase]:
    """A moment written with ± is two cases."""
    if not (reverses and case.moment.signed):
        return [case]
    turned = Action(*(None if size is None else -size for size in (case.moment.design, case.moment.service)))
    names = (
        ", ".join(filter(None, (case.name, "hogging" if M.signed < 0 else "sagging"))) for M in (case.moment, turned)
    )
    return [
        replace(case, name=name, moment=moment, unnamed=not case.name)
        for name, moment in zip(names, (case.moment, turned), strict=True)
    ]


def load_cases(values: Values, rows: Rows) -> tuple[LoadCase, ...]:
    """The cases of the member's table, or else the one that its fields give."""
    if rows:
        values.discard(IN_THE_TABLE, *fields_of(ACTIONS))
    working_stress = values.get(METHOD) == "wsm"
    return tuple(case for name, row in rows or [("", values)] for case in load_case(name, row, working_stress))
