"""Readers of what has a place along a beam: loads, bars and stirrups."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Generic

from rcdoc.calc.units import KN, KN_M, PERCENT, M
from rcdoc.fields import bars
from rcdoc.fields.diagnostics import Misread
from rcdoc.fields.field import Read
from rcdoc.fields.quantities import Measure, shared_unit, split_list
from rcdoc.fields.scope import Scope
from rcdoc.model import Load, Place, Zoning
from rcdoc.model.places import LEFT_OVERHANG, RIGHT_OVERHANG, THROUGHOUT

SPAN = Measure(M, 0.3, 60, 20)
_MOST_SPANS = 20
_POSITION = Measure(M, -60, 120)
_LENGTH = Measure(M, 0.05, 60)
_INTENSITY = Measure(KN_M, 0, 5000, 500)
_FORCE = Measure(KN, 0, 50_000, 5000)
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
    return tuple(SPAN(item, scope) for item in items)


def percentage(text: str, scope: Scope) -> float:
    share = Measure(PERCENT, 0, 30)(text.removesuffix("%").strip(), scope)
    if 0 < share < 1 and not text.endswith("%"):
        raise Misread(f"'{text}' could be a share or a percentage; write it as 15%")
    return share


def _position(text: str, scope: Scope, measure: Measure = _POSITION) -> float:
    return measure(text, replace(scope, unit=None, label="position"))


def load(text: str, scope: Scope) -> Load:
    text, place = split_place(text)
    if match := re.fullmatch(r"(?i)(.+?) ?(?: at |@) ?(.+)", text):
        return Load("point", _FORCE(match[1], scope), _position(match[2], scope), place=place)
    if match := re.fullmatch(r"(?i)(.+) from (.+) to (.+)", text):
        start, end = (_position(part, scope) for part in shared_unit([match[2], match[3]]))
        if start >= end:
            raise Misread("a partial load runs from left to right; write 'from 1 m to 3 m'")
        return Load("partial", _INTENSITY(match[1], scope), start, end, place)
    if match := re.fullmatch(r"(?i)(.+) total", text):
        return Load("total", _FORCE(match[1], scope), place=place)
    if match := re.fullmatch(r"(?i)(.+) triangular", text):
        return Load("triangular", _INTENSITY(match[1], scope), place=place)
    if match := re.fullmatch(r"(?i)(.+) trapezoidal(?: over (.+))?", text):
        if not match[2]:
            raise Misread("give the length of each ramp, as in '12 kN/m trapezoidal over 2 m'")
        return Load("trapezoidal", _INTENSITY(match[1], scope), 0.0, _position(match[2], scope, _LENGTH), place)
    try:
        return Load("uniform", _INTENSITY(re.sub(r"(?i) (udl|uniform)$", "", text), scope), place=place)
    except Misread as error:
        hint = {
            "is a force": "write '40 kN at 2 m' or '40 kN total'",
            "is a pressure": "multiply it by the width carried",
        }
        raise Misread("; ".join([str(error), *(words for key, words in hint.items() if key in str(error))])) from None


def zoning(text: str, scope: Scope) -> Zoning:
    match = re.fullmatch(r"(?i)(.+) for (.+?) (?:at|from) (?:the |both |each )?(?:ends?|supports?)", text)
    if not match:
        return Zoning(bars.stirrups(text, scope))
    ends = bars.stirrups(match[1], scope)
    if not ends.spacing:
        raise Misread("an end zone needs its spacing, as in '8 @ 100 for 1 m at ends'")
    return Zoning(None, ends, _position(match[2], scope, _LENGTH))
