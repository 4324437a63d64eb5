"""The words for an axial load, and the moments that go with it."""

from collections.abc import Callable, Sequence
from typing import Any

from rcdoc.calc.units import KN, KNM
from rcdoc.concrete.wording import action_senses, greatest_action, say_action, say_cases
from rcdoc.fields.actions import ActionFields, fields_of
from rcdoc.fields.axial import AXIAL
from rcdoc.fields.notes import says
from rcdoc.fields.senses import Said, Sense, never
from rcdoc.model import Basis, ColumnCase
from rcdoc.model.combinations import combination_in

_AXES = "x bends along the second size, and y along the first"


def say_axial(cases: Sequence[ColumnCase], basis: Basis) -> list[str]:
    wsm, load = basis.method == "wsm", greatest_action(case.load for case in cases)
    words = [say_action(load, KN, wsm, "compression") if load else "no load"]
    for index, axis in enumerate("xy"):
        moment = greatest_action(end for case in cases for end in case.moments[index])
        words += [say_action(moment, KNM, wsm, f"about {axis}")] if moment.signed else []
    return words + say_cases(cases)


def squash_estimate(area: float, basis: Basis) -> float:
    return (0.25 if basis.method == "wsm" else 0.4) * basis.concrete.fck * area


def is_bent(said: Said[Any]) -> bool:
    return any(case.bent for case in said.member.cases)


Plan = tuple[float | None, float | None]
"""The first size and the second; None where it is left to be chosen."""


def _bends_so(plans: Sequence[Plan], said: Said[Any]) -> bool:
    """To bend about the major axis is to bend along the longer side, and about the shorter."""
    longer = bool(says(r"major|strong\w*|long\w*|larger|length", said.words))
    if says("about", said.words) and not says(r"major|minor|strong\w*|weak\w*", said.words):
        longer = not longer
    along_second = said.reading is not None and said.reading.field.name.endswith("x")
    return all(
        first == second or (first and second and (second > first) == (longer == along_second))
        for first, second in plans
    )


def axial_senses(actions: Sequence[ActionFields], plans: Callable[[Any], Sequence[Plan]]) -> tuple[Sense[Any], ...]:
    """`plans` gives the rectangles of a member that have a longer side."""
    moments = fields_of(actions[1:])
    return (
        Sense(
            r"tension|tensile|uplift|upwards?|pull",
            never,
            "this load is compression; design a member in tension as a Tie",
        ),
        Sense(
            "- ?ve|negative|±",
            lambda said: combination_in(said.clause).lateral,
            "this load is compression; design a member in tension as a Tie",
            AXIAL.all,
        ),
        Sense(
            r"eccentric\w*|ecc\.?|e ?=|offset|off[ -]cent(?:re|er)",
            lambda said: is_bent(said) or said.near("min(?:imum)?|accidental"),
            "it is taken to act at the centre; give the load times its eccentricity as 'moment x' or 'moment y'",
        ),
        Sense(
            "bi-?axial",
            lambda said: any(all(case.moments) for case in said.member.cases),
            "give 'moment x' and 'moment y'",
            doubtful=True,
        ),
        Sense("uni-?axial|bending|moments?", is_bent, "give 'moment x' or 'moment y'", doubtful=True),
        Sense(
            "along (?:the )?(?:major|minor|strong|weak) axis",
            never,
            f"say which axis it bends about; {_AXES}",
            moments,
            doubtful=True,
        ),
        Sense(
            r"minor|major|weak(?:er)?|strong(?:er)?|(?:(?:about|along|parallel to|in) (?:the )?)?(?:long|short)(?:er)? "
            r"(?:side|direction|dir|dimension|axis|span|way|face|edge)|(?:along|parallel to) (?:the )?(?:length|width)",
            lambda said: _bends_so(plans(said.member), said),
            f"{_AXES}; give both sizes, and use the field that fits them",
            moments,
        ),
        Sense(
            "(?:about )?[xy](?:[ -]?[xy]| axis)|about [xy]",
            lambda said: said.reading and said.reading.field.name[-1] in said.words.lower().removesuffix("axis"),
            "use the field of that axis",
            moments,
        ),
        *action_senses(actions),
    )
