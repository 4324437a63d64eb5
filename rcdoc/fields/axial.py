"""The axial load and end moments that a column carries and passes on."""

import re

from rcdoc.fields.actions import BY_METHOD, FORCE, IN_THE_TABLE, ActionFields, action_fields, fields_of
from rcdoc.fields.common import METHOD
from rcdoc.fields.diagnostics import Misread
from rcdoc.fields.scope import Scope
from rcdoc.fields.values import Rows, Values
from rcdoc.model import Action, ColumnCase


def _compression(text: str, scope: Scope) -> float:
    if not re.match(r"- ?[\d.]", text):
        return FORCE(text, scope)
    if scope.signed:
        return -FORCE(text[1:].strip(), scope)
    raise Misread("compression is positive; drop the sign, or design a member in tension as a Tie")


AXIAL = action_fields(
    "axial load|axial force|P", _compression, "1500", f"compression; {BY_METHOD}", "Pu", noun="load", sign="pushes"
)


def column_cases(values: Values, rows: Rows, moments: tuple[ActionFields, ActionFields]) -> tuple[ColumnCase, ...]:
    working_stress = values.get(METHOD) == "wsm"
    if rows:
        values.discard(IN_THE_TABLE, *fields_of((AXIAL, *moments)))

    def ends(fields: ActionFields, row: Values) -> tuple[Action, ...]:
        counts = {
            len(found) if isinstance(found, tuple) else 1 for f in fields.all if (found := row.get(f)) is not None
        }
        if len(counts) > 1:
            row.refuse(fields.service, f"give as many service values of {fields.plain.name} as factored ones")
        return tuple(fields.read(row, working_stress, end) for end in range(min(counts, default=0)))

    cases = []
    for name, row in rows or [("", values)]:
        bending = ends(moments[0], row), ends(moments[1], row)
        cases.append(ColumnCase(name, AXIAL.read(row, working_stress), bending, row.in_service, row.factor))
        if not row.has(*AXIAL.all) and (rows or any(cases[-1].moments)):
            row.require(AXIAL.plain)
    return tuple(cases)


AXIAL_HINTS = {
    "moment mu m mz muz bm servicemoment factoredmoment": (
        "it needs an axis; 'moment x' bends along the second size, and 'moment y' along the first"
    ),
    "load columnload loadfromcolumn loadoncolumn loadonfooting totalload verticalload reaction columnreaction": (
        "say which it is: 'service load' or 'factored load'"
    ),
}
