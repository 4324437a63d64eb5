"""Moments, shears and torsions: plain, factored or service."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from rcdoc.calc.units import KN, KNM
from rcdoc.fields.common import METHOD
from rcdoc.fields.field import Field
from rcdoc.fields.quantities import Measure
from rcdoc.fields.scope import Scope
from rcdoc.fields.values import Values
from rcdoc.model.actions import Action, LoadCase


@dataclass(frozen=True, slots=True)
class ActionFields:
    plain: Field[Any]
    factored: Field[Any]
    service: Field[Any]

    @property
    def all(self) -> tuple[Field[Any], ...]:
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


def action_fields(
    name: str, measure: Callable[[str, Scope], Any], example: str, help: str, symbol: str, *aliases: str, noun: str = ""
) -> ActionFields:
    """`noun` is a shorter name, for use after `service` or `factored`."""
    factored_names = (symbol, f"ultimate {name}", *(f"factored {alias}" for alias in (*aliases, noun) if alias))
    service_names = (f"working {name}", f"unfactored {name}", *(f"service {alias}" for alias in aliases))
    service_names += (f"service {name}", f"working {noun}") if noun else ()
    factored = Field(
        f"factored {name}", measure, example, "never in wsm", "", factored_names, fills=name, becomes={"factored": None}
    )
    service = Field(
        f"service {noun or name}",
        measure,
        example,
        "unfactored; lsm applies the larger load factor",
        "",
        service_names,
        becomes={"service": None},
    )
    plain_names = (*aliases, f"design {name}")
    plain = Field(name, measure, example, help, "", plain_names, becomes={"factored": factored, "service": service})
    return ActionFields(plain, factored, service)


MOMENT = action_fields(
    "moment", Measure(KNM, -1e5, 1e5, 20_000), "150", "factored in lsm, service in wsm; negative if it hogs",
    "Mu", "bending moment", "BM",
)  # fmt: skip
SHEAR = action_fields("shear", Measure(KN, -5e4, 5e4, 10_000), "100", "its sign is ignored", "Vu", "shear force", "SF")
TORSION = action_fields(
    "torsion", Measure(KNM, -2e4, 2e4, 5_000), "20", "its sign is ignored", "Tu", "torque", "twisting moment"
)
ACTIONS = (*MOMENT.all, *SHEAR.all, *TORSION.all)


def load_case(name: str, values: Values, working_stress: bool) -> LoadCase:
    for reading in (reading for declared in MOMENT.all for reading in values.readings(declared)):
        hogs, sags = (re.search(rf"(?i)\b{word}", reading.note) for word in ("(hogging|negative)", "sagging"))
        if reading.value and bool(hogs) != bool(sags) and bool(hogs) != (reading.value < 0):
            values.findings.error(
                reading.at,
                "the note and the sign disagree; write a hogging moment as negative, and a sagging one as positive",
            )
    return LoadCase(name, *(fields.read(values, working_stress) for fields in (MOMENT, SHEAR, TORSION)))


def load_cases(values: Values, rows: list[tuple[str, Values]]) -> tuple[LoadCase, ...]:
    """The cases of the member's table, or else the one that its fields give."""
    working_stress = values.get(METHOD) == "wsm"
    if not rows:
        return (load_case("", values, working_stress),)
    values.discard("the member has a table of load cases; put this action in the table", *ACTIONS)
    return tuple(load_case(name, row, working_stress) for name, row in rows)
