"""The words for actions and bars, whatever they belong to."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from rcdoc.calc.numbers import plain
from rcdoc.calc.units import M, Unit
from rcdoc.fields import Fields
from rcdoc.fields.actions import ActionFields, fields_of
from rcdoc.fields.common import METHOD
from rcdoc.fields.notes import says_factored
from rcdoc.fields.senses import Said, Sense, never
from rcdoc.model import Action, ColumnCase, LoadCase
from rcdoc.model.actions import NO_ACTION
from rcdoc.model.combinations import combination_in

SLIGHT = 0.015
"""An action below this share of what a size suggests is more likely a slip than a design."""


def metres(*lengths: float, between: str = ", ") -> str:
    return between.join(plain(length / M.scale) for length in lengths) + " m"


def say_action(action: Action, unit: Unit, working_stress: bool, sense: str = "") -> str:
    """As in `120 kNm hogging, factored`."""
    sort = "service" if working_stress or action.design is None else "factored"
    return f"{plain(abs(action.signed) / unit.scale)} {unit.label}{f' {sense}' if sense else ''}, {sort}"


def greatest_action(actions: Iterable[Action]) -> Action:
    """A service action beside a factored one is taken at its usual factor, only to rank it."""
    return max(actions, key=lambda a: abs(a.signed) * (1.5 if a.design is None else 1), default=NO_ACTION)


def say_cases(cases: Sequence[LoadCase | ColumnCase]) -> list[str]:
    count = len({case.name for case in cases})
    return [f"the greatest of {count} load cases"] if count > 1 else []


def slight(field: str, action: Action, usual: float, unit: Unit) -> Iterator[tuple[str, str]]:
    if 0 < abs(action.signed) < SLIGHT * usual:
        size, suggested = (f"{plain(abs(each) / unit.scale, 3)} {unit.label}" for each in (action.signed, usual))
        yield (
            field,
            f"the {field}, {size}, is very small for a member that could carry about {suggested}; check it and its unit",
        )


def action_senses(actions: Sequence[ActionFields]) -> tuple[Sense[Any], ...]:
    every, plain_ones = fields_of(actions), tuple(action.plain for action in actions)

    def is_settled(said: Said[Any]) -> bool:
        stated = (
            said.reading is None or said.reading.field not in plain_ones or said.reading.written_as not in plain_ones
        )
        return (
            stated
            or said.values.get(METHOD) == "wsm"
            or combination_in(said.clause).raised
            or says_factored(said.clause)
        )

    def is_factored(said: Said[Any]) -> bool:
        service = said.reading is not None and any(said.reading.field is action.service for action in actions)
        return not (service or said.values.get(METHOD) == "wsm")

    return (
        Sense(
            r"(?:to be|before|without|needs?) factor(?:ed|ing|s)?|to be multiplied",
            lambda said: not is_factored(said),
            "write 'service' before the field's name",
            every,
        ),
        Sense(
            r"1\.[1-9]\d* ?[x×*]? ?[(\[]?(?=d|l|w|e|\d)\w*.*|.*\) ?[x×*] ?1\.[1-9]",
            is_factored,
            "write the service value, or remove 'service' in limit state",
            every,
        ),
        Sense(
            r"(?:dl?|dead(?: load)?) ?(?:\+|and|&) ?(?:l?l|il|live)|dl|ll|dead(?: load)?|live(?: load)?",
            is_settled,
            "it is taken as factored. If it is not, write 'service' before the field's name; if it is, write 'factored'",
            every,
            doubtful=True,
        ),
        Sense(
            r"per (?:floor|storey|story|level|m|metre|meter)|each (?:floor|storey|side)",
            never,
            "give the whole action",
            every,
            doubtful=True,
        ),
        Sense(r"[x×] ?\d+|\d+ nos?\.?|times", never, "write the product as the value", every, doubtful=True),
    )


def bar_senses(fields: Fields) -> tuple[Sense[Any], ...]:
    """For notes that would add bars, take them away or move them."""

    def is_given(said: Said[Any]) -> bool:
        written = re.findall(r"\d+", said.words)
        return any(
            " ".join(written) in " ".join(re.findall(r"\d+", r.text))
            for r in said.values.every_reading
            if r.field in fields
        )

    return (
        Sense(
            "curtailed|cut ?off|stopped|cranked|bent[ -]up|alternate",
            never,
            "give only the bars that reach the section",
            fields,
        ),
        Sense(
            r"\d+ ?(?:-|nos?\.? ?|(?=[ty#φ]))[ty#φ]? ?\d\d?|\d+ ?@ ?\d+",
            is_given,
            "give all the bars as the field's value",
            fields,
        ),
        Sense("bundled?|coated|epoxy", never, "rcdoc does not design such bars", fields),
    )
