"""Obeying the names of load cases: their signs, their factors, and whether they are whole."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from rcdoc.fields import Rows, Values
from rcdoc.fields.actions import ActionFields
from rcdoc.fields.common import METHOD
from rcdoc.fields.notes import SAGGING, says, says_factored, says_hogging
from rcdoc.fields.values import Reading
from rcdoc.members.kind import Kind
from rcdoc.model.combinations import Combination, combination_in

_UNFACTORED = "service(?:ability)?|sls|un-?factored|working|characteristic"


def obey_signs(kind: Kind[Any], values: Values, rows: Rows) -> None:
    """A moment hogs if its note or its case's name says so."""
    for action in kind.actions:
        for name, row in (("", values), *rows):
            if action.reverses(row):
                values.interpreted.append(row.at)
            # In `EQX -ve` the sign is the direction of the shaking.
            named = says_hogging(name) and not (combination_in(name).lateral and not says("hogg?\\w*", name))
            for reading in action.readings(row) if action.sign == "sags" else ():
                if reading.value > 0 and (says_hogging(reading.words) or (named and not says(SAGGING, reading.words))):
                    row.put(reading.field, -reading.value, reading)
                    values.interpreted.append(reading.at)


def obey_factors(kind: Kind[Any], values: Values, rows: Rows) -> Rows:
    """The rows as they are to be designed for."""
    named = {name: combination_in(name) for name, _ in rows}
    factored = {name for name in named if named[name].raised or says_factored(name)}

    def is_unfactored(name: str) -> bool:
        summed = len(named[name].shares) > 1 and any(each.raised for each in named.values())
        return name not in factored and bool(named[name].has_factors or summed or says(_UNFACTORED, name))

    unfactored = set(filter(is_unfactored, named))
    for name, row in rows:
        if name in factored and not _design_readings(kind, row):
            advice = (
                "give the service values under a name with no factor, or these in a column that is not a service one"
            )
            values.object(
                row.at,
                f"the name of case '{name}'",
                f"case '{name}' is factored, but its actions are given as service ones: {advice}",
            )
    served = _loads(named[name] for name in unfactored)
    covered = {name for name in factored if unfactored and (not served or _loads([named[name]]) <= served)}
    if values.get(METHOD) == "wsm":
        return [
            (name, row) for name, row in rows if name not in factored or _undo(kind, row, named[name], name in covered)
        ]
    strong = [name for name, row in rows if name not in unfactored and _design_readings(kind, row)]
    for name, row in rows:
        if name in unfactored:
            _take_as_service(kind, row, factored_here=not strong)
            if (
                strong
                and (missing := _loads([named[name]]) - _loads(named[each] for each in strong))
                and all(named[each].shares for each in strong)
            ):
                values.warn(
                    row.at,
                    f"no factored case holds the {' or '.join(sorted(missing))} of case '{name}', so it is not designed for in strength",
                )
        elif name in factored and kind.checks_service and not row.has(*(action.service for action in kind.actions)):
            _take_as_factored(kind, row, named[name], name in covered)
        elif (
            name not in factored and len(named[name].shares) > 1 and row.has(*(action.plain for action in kind.actions))
        ):
            advice = "write its factor in its name, as 1.5(DL+LL), or 1.0(DL+LL) for service values"
            values.warn(row.at, f"case '{name}' is taken as factored, though its name has no factor; {advice}")
    return rows


def _loads(combinations: Iterable[Combination]) -> set[str]:
    """A lateral load is known by its own name, as each direction is a load apart."""
    return {share.name.upper() if share.lateral else "gravity load" for each in combinations for share in each.shares}


def _design_readings(kind: Kind[Any], row: Values) -> list[tuple[ActionFields, Reading]]:
    return [
        (action, reading)
        for action in kind.actions
        for reading in action.readings(row)
        if reading.field is not action.service
    ]


def _take_as_service(kind: Kind[Any], row: Values, factored_here: bool) -> None:
    given = [(action, reading) for action, reading in _design_readings(kind, row) if not row.has(action.service)]
    for action, reading in given:
        if factored_here:
            del row.slots[reading.field.slot]
        if factored_here or kind.checks_service:
            row.put(action.service, reading.value, reading)
    if given:
        row.interpreted.append(row.at)
        use = "is factored here for strength" if factored_here else "is not factored again, as factored cases are given"
        row.remark(row.at, f"case '{row.name}' is unfactored, by its name, and {use}")


def _take_as_factored(kind: Kind[Any], row: Values, combination: Combination, covered: bool) -> None:
    if covered:
        row.in_service = False
    elif combination.raised and any(action.sign == "pushes" for action in kind.actions):
        row.factor = combination.least_factor
        if len({share.factor for share in combination.shares}) > 1:
            row.remark(
                row.at, f"the factors of case '{row.name}' differ, so the least, {row.factor:g}, is undone for the soil"
            )
    else:
        return
    row.interpreted.append(row.at)


def _undo(kind: Kind[Any], row: Values, combination: Combination, covered: bool) -> bool:
    """For working stress. False if the row is left out."""
    row.interpreted.append(row.at)
    if covered:
        row.remark(
            row.at, f"case '{row.name}' is factored, and is left out, as unfactored cases of its loads are given"
        )
    elif combination.raised:
        factor = combination.least_factor
        for action, reading in _design_readings(kind, row):
            row.put(reading.field, _scaled(reading.value, 1 / factor), replace(reading, note=f"divided by {factor:g}"))
            row.notes[action.plain.name] = f"divided by {factor:g}"
        row.remark(row.at, f"the actions of case '{row.name}' are divided by {factor:g}, the least factor in its name")
    else:
        advice = "give the service values, or write the factor in its name, as 1.5(DL+LL)"
        row.object(
            row.at,
            f"the name of case '{row.name}'",
            f"case '{row.name}' is factored, and working stress takes service actions: {advice}",
        )
    return not covered


def _scaled(value: float | tuple[float, ...], factor: float) -> float | tuple[float, ...]:
    return tuple(factor * end for end in value) if isinstance(value, tuple) else factor * value
