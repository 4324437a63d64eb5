"""Readers of what has a place along a beam: spans, bars and stirrups."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Generic

from rcdoc.calc.units import PERCENT, M
from rcdoc.fields import bars
from rcdoc.fields.diagnostics import Misread
from rcdoc.fields.field import Read
from rcdoc.fields.quantities import Measure, split_list
from rcdoc.fields.scope import Scope
from rcdoc.model import Place, Zoning
from rcdoc.model.places import LEFT_OVERHANG, RIGHT_OVERHANG, THROUGHOUT

SPAN = Measure(M, 0.3, 60, 20)
_MOST_SPANS = 20
_LENGTH = Measure(M, 0.05, 60)
_PLACE = re.compile(r"(?i) (?:on|at|in|over) (?:the )?(?:(span|support) ?0*(\d{1,3})\b|(left|right) overhang)")


def split_place(text: str) -> tuple[str, Place]:
    """The text without its `on span 2`, and that place."""
    match = _PLACE.search(text)
    if not match:
        return text, THROUGHOUT
    if match[3]:
        place = LEFT_OVERHANG if match[3].lower() == "left" else RIGHT_OVERHANG
    else:
        place = (Place.span if match[1].lower() == "span" else Place.support)(int(match[2]))
    return text[: match.start()] + text[match.end() :], place


@dataclass(frozen=True, slots=True)
class Placed(Generic[Read]):
    """Reads values parted by semicolons, each with an optional place."""

    read: Callable[[str, Scope], Read]

    def __call__(self, text: str, scope: Scope) -> list[tuple[Place, Read]]:
        parts = (split_place(part.strip()) for part in text.split(";"))
        return [(place, self.read(part, scope)) for part, place in parts]


def lengths(text: str, scope: Scope) -> tuple[float, ...]:
    items = split_list(text)
    if len(items) > _MOST_SPANS:
        raise Misread(f"a beam may have {_MOST_SPANS} spans at most")
    if re.fullmatch(r"(?i)(?:[1-9][\d.]* ?m? ?[+x×*] ?)+[1-9][\d.]* ?m?", text):
        scope.warnings.append(
            f"{scope.label} '{text}' is read as one length; for a continuous member, part the spans by commas"
        )
    return tuple(SPAN(item, scope) for item in items)


def percentage(text: str, scope: Scope) -> float:
    share = Measure(PERCENT, 0, 30)(text.removesuffix("%").strip(), scope)
    if 0 < share < 1 and not text.endswith("%"):
        raise Misread(f"'{text}' could be a share or a percentage; write it as 15%")
    return share


def distance(text: str, scope: Scope, measure: Measure = _LENGTH) -> float:
    return measure(text, replace(scope, unit=None, label="position"))


def zoning(text: str, scope: Scope) -> Zoning:
    match = re.fullmatch(r"(?i)(.+) for (.+?) (?:at|from) (?:the |both |each )?(?:ends?|supports?)", text)
    if not match and (both := bars.two_spacings(text)):
        return Zoning(bars.stirrups(both[1], scope), bars.stirrups(both[0], scope))
    if not match:
        return Zoning(bars.stirrups(text, scope))
    ends = bars.stirrups(match[1], scope)
    if not ends.spacing:
        raise Misread("an end zone needs its spacing, as in '8 @ 100 for 1 m at ends'")
    return Zoning(None, ends, distance(match[2], scope))
